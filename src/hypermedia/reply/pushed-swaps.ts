// `mix-push-url` on callers: history entries whose content comes back on Back and Forward.
//
// A step lies between a pushed entry and the one before it, and holds the side that is not shown:
// a copy of each region that the reply changed, and the title. Crossing it, either way, trades
// those for what is in the page. So with entries A, B, C and C shown, going back to A crosses
// step C and then step B, whichever regions each of them changed. Back may have to
// fetch a page first. Until then its steps are pending: they stay so even if their entries are lost.
import { idOf, isElement } from '../../dom/nodes';
import { fragmentOf } from '../../dom/parsing';
import type { SavedFields } from '../../dom/saved-fields';
import { writeCount } from '../../http/writes';
import { currentEntry, isInHistory, pushEntry, replaceEntry } from '../../navigation/history';
import type { Entry } from '../../navigation/history';
import { shownPage } from '../visit/page';
import type { Freshness, StorageRule } from '../visit/storage';
import { finishAdding } from './added';
import type { Swap } from './commit';
import { locate, type Finder } from './locate';
import { isAddress } from './pages';
import { restoreEdits, saveEdits, saveRegion } from './saving';
import { parentFor, place, removedBy, type Position } from './swaps';

const REMEMBERED_STEPS = 10;

interface Region {
  find: Finder;
  /** Whether the element itself is traded, and not only its children. */
  isWhole: boolean;
  copy: Element;
  edits: SavedFields;
}

/** For a boosted link or form: how to take the part that it selects from a page fetched again. */
export interface Selection {
  target: string;
  select: string;
  position: Position;
}

/** One side of a step. */
interface Side extends Freshness {
  title: string;
  /** Names the content. An entry's `mixvisit` names the content that it should show. */
  version: number;
}

export interface Step {
  /** The id of the page whose regions it changes. */
  pageId: number;
  entry: Entry;
  /** Whether the page shows the pushed side. */
  isApplied: boolean;
  /** Whether it should, at the current entry. */
  isWanted: boolean;
  /** In the order in which they were last changed. */
  regions: Region[];
  hidden: Side;
  selection?: Selection;
  /** The caller, or its id, whose `input` events share the entry. */
  typist?: WeakRef<Element> | string;
}

export interface Push {
  url: string;
  /** Of the side that is left. */
  freshness: Freshness;
  /** Of the reply. */
  storage: StorageRule;
  selection?: Selection;
  /** The caller, if an `input` event fired it. */
  typist?: Element;
}

let steps: Step[] = [];

const isTypist = ({ typist }: Step, element: Element): boolean =>
  typeof typist === 'string' ? typist === idOf(element) : typist?.deref() === element;

/** A way to swap that saves each region first. */
const savingInto =
  (regions: Region[]): Swap =>
  (target, position, content, submitted) => {
    const isWhole = /^(replace|morph)$/.test(position) && content.childElementCount === 1;
    const region = isWhole ? target : parentFor(target, position);
    if (!isElement(region)) {
      // A shadow root cannot be copied. With a region that is never found, Back loads the page.
      regions.push({ find: () => undefined } as Region);
      return place(target, position, content, submitted);
    }
    const edits = saveEdits(region);
    const copy = saveRegion(region, removedBy(target, position));
    const nodes = place(target, position, content, submitted);
    regions.push({
      find: locate(isWhole ? (nodes.find(isElement) ?? region) : region),
      isWhole,
      copy,
      edits,
    });
    return nodes;
  };

const shownSide = (freshness?: Freshness): Side => ({
  storage: shownPage().storage,
  writes: writeCount(),
  ...freshness,
  title: document.title,
  version: shownPage().version,
});

/** The steps to cross, in order, for the shown page to be the current entry's. */
export function pendingSteps(): Step[] {
  const { id } = shownPage();
  const pending = steps.filter((step) => step.pageId === id && step.isApplied !== step.isWanted);
  const undone = pending.filter((step) => step.isApplied).reverse();
  return [...undone, ...pending.filter((step) => !step.isApplied)];
}

/** Notes that the step has been crossed from one side, and gives the other. */
function turn(step: Step, left: Side): Side {
  const reached = step.hidden;
  step.hidden = left;
  step.isApplied = !step.isApplied;
  step.regions.reverse();
  return reached;
}

/** @returns False if the region is no longer in the page. */
function trade(region: Region): boolean {
  const live = region.find();
  if (!live) return false;
  const { copy, edits, isWhole } = region;
  const position = isWhole ? 'replace' : 'update';
  region.edits = saveEdits(live);
  region.copy = saveRegion(live, removedBy(live, position));
  place(live, position, fragmentOf(isWhole ? [copy] : copy.childNodes));
  finishAdding();
  if (isWhole) region.find = locate(copy);
  restoreEdits(region.find(), edits);
  return true;
}

/** @returns False if a region is no longer in the page. */
export function crossPendingSteps(): boolean {
  const page = shownPage();
  let side = shownSide();
  for (const step of pendingSteps()) {
    side = turn(step, side);
    if (!step.regions.every(trade)) return false;
    document.title = side.title;
    page.version = side.version;
    page.storage = side.storage;
  }
  return true;
}

/**
 * Moves to the address before the reply is swapped in, so that its relative URLs resolve there.
 * @returns The way to swap that lets Back undo it.
 */
export function pushSwap({ url, freshness, storage, selection, typist }: Push): Swap {
  const page = shownPage();
  const here = currentEntry();
  const pending = pendingSteps();
  const isTyping = typist && steps.some((step) => step.entry === here && isTypist(step, typist));
  if (isAddress(url)) {
    crossPendingSteps();
    return place;
  }
  if (isTyping && !pending.length) {
    replaceEntry(url);
    return place;
  }
  // The reply is for what is shown, so pending steps are not crossed now, but when this is undone.
  let hidden = shownSide(freshness);
  for (const step of pending) hidden = turn(step, hidden);
  replaceEntry(location.href, { mixpage: page.id, mixvisit: hidden.version, ...here.state });
  page.version = Math.random();
  page.storage = storage;
  const step: Step = {
    pageId: page.id,
    entry: pushEntry(url, { mixpage: page.id, mixvisit: page.version }, 'swap'),
    isApplied: true,
    isWanted: true,
    regions: pending.flatMap(({ regions }) => regions).reverse(),
    hidden,
    selection: pending.at(-1)?.selection ?? selection,
    typist: typist && (idOf(typist) ?? new WeakRef(typist)),
  };
  steps = [...steps, step].filter(isNeeded).slice(-REMEMBERED_STEPS);
  return savingInto(step.regions);
}

const isNeeded = ({ entry, isApplied, isWanted }: Step): boolean =>
  isInHistory(entry) || isApplied !== isWanted;

/** Call it when Back or Forward has reached the entry. The steps on the way there become pending. */
export function wantStepsTo({ index }: Entry): void {
  steps = steps.filter(isNeeded);
  for (const step of steps) if (isInHistory(step.entry)) step.isWanted = step.entry.index <= index;
}

/** False if a step on the way to the entry is forgotten. */
export function canReach({ state }: Entry): boolean {
  const { id, version } = shownPage();
  const wanted = state.mixvisit ?? version;
  return (
    wanted === version ||
    steps.some(({ pageId, hidden }) => pageId === id && hidden.version === wanted)
  );
}

/** Call it when a page is replaced by another rendering of itself. */
export function forgetSteps(pageId: number): void {
  steps = steps.filter((step) => step.pageId !== pageId);
}
