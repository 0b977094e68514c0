// `mix-push-url` on callers: history entries whose content comes back on Back and Forward.
//
// A step lies between a pushed entry and the one before it, and holds the side that is not shown:
// a copy of each region that the reply changed, and the title. Crossing it, either way, trades
// those for what is in the page. So with entries A, B, C and C shown, going back to A crosses
// step C and then step B, whichever regions each of them changed.
import { saveSource } from '../core/behaviours';
import { idOf, isElement, parentElementOf } from '../core/dom';
import { currentEntry, isInHistory, pushEntry, replaceEntry, restoreScroll } from '../core/history';
import type { Entry, Move } from '../core/history';
import { fragmentOf } from '../core/html';
import { isAddress } from './pages';
import type { Place } from './replies';
import { parentFor, place } from './swaps';
import { withoutSigns } from './waiting';

const REMEMBERED_STEPS = 10;

interface Region {
  find(): Element | undefined;
  /** Whether the element itself is traded, and not only its children. */
  isWhole: boolean;
  copy: Element;
}

interface Step {
  entry: Entry;
  regions: Region[];
  title: string;
  visit: number;
  /** The caller, or its id, whose `input` events share the entry. */
  typist?: Element | string;
}

let steps: Step[] = [];

/** Names what the page shows. An entry's `mixvisit` names what it should show. */
let shown: number;

/** Counts Back and Forward, so that a slow reply can tell that the user has moved on. */
export let moves = 0;

export function beginVisits(): void {
  shown ??= history.state?.mixvisit ?? Math.random();
}

const save = (element: Element): Element => withoutSigns(element, () => saveSource(element));

const childrenOf = (element: Element): Element[] => [...element.childNodes].filter(isElement);

/** Finds an element again, also once an outer region has been traded for a copy. */
function locate(element: Element): Region['find'] {
  const id = idOf(element);
  const parent = parentElementOf(element);
  const index = parent && !id ? childrenOf(parent).indexOf(element) : -1;
  const findParent = index < 0 ? undefined : locate(parent!);
  return () => {
    if (element.isConnected) return element;
    const holder = findParent?.();
    return holder ? childrenOf(holder)[index] : (document.getElementById(id ?? '') ?? undefined);
  };
}

/**
 * Moves to the address before the reply is swapped in, so that its relative URLs resolve there.
 * @returns The way to swap that lets Back undo it.
 */
export function beginVisit(url: string, typist?: Element | string): Place {
  beginVisits();
  const here = currentEntry();
  if (isAddress(url)) return place;
  if (typist && steps.some((step) => step.entry === here && step.typist === typist)) {
    replaceEntry(url);
    return place;
  }
  const regions: Region[] = [];
  const visit = Math.random();
  replaceEntry(location.href, { mixvisit: shown });
  const entry = pushEntry(url, { mixvisit: visit });
  steps.push({ entry, regions, title: document.title, visit: shown, typist });
  steps = steps.filter((step) => isInHistory(step.entry)).slice(-REMEMBERED_STEPS);
  shown = visit;

  return (target, position, content, submitted) => {
    const isWhole = /^(replace|morph)$/.test(position) && content.childElementCount === 1;
    const region = isWhole ? target : parentFor(target, position);
    const copy = save(region);
    const nodes = place(target, position, content, submitted);
    regions.push({ find: locate(isWhole ? nodes.find(isElement)! : region), isWhole, copy });
    return nodes;
  };
}

function cross(step: Step): void {
  // What was changed last is put back first.
  for (const region of step.regions.reverse()) {
    const live = region.find();
    if (!live) return location.reload();
    const { copy, isWhole } = region;
    region.copy = save(live);
    place(live, isWhole ? 'replace' : 'update', fragmentOf(isWhole ? [copy] : copy.childNodes));
    if (isWhole) region.find = locate(copy);
  }
  [document.title, step.title] = [step.title, document.title];
  [shown, step.visit] = [step.visit, shown];
}

/** Brings back the content of the entry that Back or Forward has reached. */
export function returnToVisit({ from, to }: Move): void {
  moves++;
  steps = steps.filter((step) => isInHistory(step.entry));
  const wanted: number = history.state?.mixvisit ?? shown;
  if (wanted !== shown && !steps.some(({ visit }) => visit === wanted)) return location.reload();
  const between = steps.filter(({ entry }) => entry.index > from.index !== entry.index > to.index);
  (to.index < from.index ? between.reverse() : between).forEach(cross);
  if (between.length) restoreScroll(to);
}
