// HTML lower-cases attribute names, so `c-on:itemAdded` arrives as `itemadded`. The DOM has no way
// to listen in any letter case, so the window listens for the spellings that the name may have had.

type Listening = (spelling: string) => void;

/** For each lower-case name, the targets that listen to it. */
const listeningByName = new Map<string, WeakMap<EventTarget, Set<Listening>>>();

/** A longer name has too many spellings, and needs the modifier `camel`. */
const MAX_LENGTH = 40;

export const isBrowserEvent = (type: string): boolean =>
  `on${type}` in window ||
  `on${type}` in document ||
  /^(focus|composition|touch)[a-z]+$/.test(type);

/** The name with up to `count` more capitals, at least two letters apart, from the index `from` on. */
function withCapitals(name: string, count: number, from = 0): string[] {
  const spellings: string[] = [];
  for (let index = from; count && index < name.length - 1; index++) {
    const spelling = name.slice(0, index) + name[index].toUpperCase() + name.slice(index + 1);
    if (spelling !== name)
      spellings.push(spelling, ...withCapitals(spelling, count - 1, index + 2));
  }
  return spellings;
}

function listeningTo(name: string): WeakMap<EventTarget, Set<Listening>> {
  const known = listeningByName.get(name);
  if (known) return known;
  const targets = new WeakMap<EventTarget, Set<Listening>>();
  listeningByName.set(name, targets);
  // While the event is on its way down, the targets on its path get listeners for its spelling.
  const notice = (event: Event): void => {
    for (const target of event.composedPath())
      targets.get(target)?.forEach((add) => add(event.type));
  };
  for (const spelling of name.length > MAX_LENGTH ? [] : withCapitals(name, 2)) {
    window.addEventListener(spelling, notice, true);
  }
  return targets;
}

/**
 * Calls `add` just before an event reaches the target whose type is `name` with one or two capitals.
 * @returns A function that stops this.
 */
export function onOtherSpelling(target: EventTarget, name: string, add: Listening): () => void {
  const targets = listeningTo(name);
  const all = targets.get(target) ?? new Set();
  targets.set(target, all.add(add));
  return () => void all.delete(add);
}
