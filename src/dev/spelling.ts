// Finds the name that a misspelt one was meant to be.
import { isBrowserEvent } from '../dom/event-names';

/** How many letters must be added, dropped, changed or exchanged with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isExchanged = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const exchanged = isExchanged ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, exchanged);
    }
  }
  return rows[a.length][b.length];
}

/** @param limit The greatest distance that counts as near. */
export function nearest(
  name: string,
  known: Iterable<string>,
  limit = name.length > 4 ? 2 : 1,
): string | undefined {
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const steps = distance(name.toLowerCase(), candidate.toLowerCase());
    if (steps > limit) continue;
    best = candidate;
    limit = steps - 1;
  }
  return best;
}

/** A sentence that starts with a space, or nothing. */
export const suggest = (name: string | undefined): string =>
  name ? ` Did you mean "${name}"?` : '';

const MISNAMED_EVENTS = new Map([
  ['hover', 'mouseenter'],
  ['doubleclick', 'dblclick'],
  ['keypressed', 'keydown'],
]);

let browserEvents: string[] | undefined;

/**
 * The event that was meant, if the type looks like a slip. Any other may be one of the page's own,
 * and so may a past tense or a plural, such as `changed`.
 * @param others More names that are known at this place.
 */
export function eventMeantBy(type: string, others: string[] = []): string | undefined {
  const name = type.toLowerCase();
  if (isBrowserEvent(name) || others.includes(name)) return undefined;
  if (name.startsWith('on') && isBrowserEvent(name.slice(2))) return name.slice(2);
  if (MISNAMED_EVENTS.has(name)) return MISNAMED_EVENTS.get(name);
  browserEvents ??= Object.getOwnPropertyNames(HTMLElement.prototype)
    .filter((key) => key.startsWith('on'))
    .map((key) => key.slice(2));
  const meant = nearest(name, [...browserEvents, ...others], 1);
  const isWordOfItsOwn = /[-:_]/.test(name) || name === `${meant}d` || name === `${meant}s`;
  // Many short words are one letter apart, as `pay` and `play` are.
  return isWordOfItsOwn || name.length < 4 ? undefined : meant;
}
