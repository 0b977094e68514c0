// The one module that writes to the browser's history and follows it. It numbers the entries in
// `history.state`, which is what lets a refused Back be undone.
import { attempt } from '../core/errors';
import type { Dispose } from '../core/owner';
import { isPlainObject, type Dictionary } from '../core/values';
import { browserEntriesSince, currentBrowserKey } from './browser-entries';
import { beginNavigation } from './newest';

/** Which part of the library made an entry: a route, a visit, a pushed swap or `mix-on-url`. */
export type EntryOwner = 'router' | 'visit' | 'swap' | 'page';

/** A history entry. The same object stands for it until the page is reloaded. */
export interface Entry {
  index: number;
  href: string;
  /** There is none for an entry that the browser or another script made. */
  owner?: EntryOwner;
  /** Read this, not `history.state`, where the page may have put a value that cannot take keys. */
  state: Dictionary;
  /** Where the page was scrolled to when the entry was last left. */
  scroll?: [x: number, y: number];
  /** True until its content is back. The page's scroll position is not the entry's meanwhile. */
  awaitsContent?: boolean;
  /** The browser's own name for the entry's place in the list, where it gives one. */
  browserKey?: string;
}

/** A change of entry that the library did not make. */
export interface Move {
  from: Entry;
  to: Entry;
  /** True for a link to a fragment, false for Back and Forward. */
  isNew: boolean;
  /** Returns to `from`, or to an earlier move's. The listeners hear of that as a move of its own. */
  undo(origin?: Entry): void;
}

const INDEX_KEY = 'blockframe';
const OWNER_KEY = 'blockframeOwner';

/** Browsers keep 100 at most, so one from longer ago is out of reach. */
const REMEMBERED_ENTRIES = 200;

const listeners = new Set<(move: Move) => void>();
const entries: Entry[] = [];
let current: Entry | undefined;
let knownLength = 0;
/** The entry that an `undo` is on its way to. */
let undoTarget: Entry | undefined;
let isRepeatingFragment = false;

/** False if the page keeps a string, an array or the like there, which must stay as it is. */
const canTakeKeys = (): boolean => history.state == null || isPlainObject(history.state);

const storedIndex = (): number | undefined => history.state?.[INDEX_KEY];

const withOwner = (state?: object, owner?: EntryOwner): Dictionary =>
  owner ? { ...state, [OWNER_KEY]: owner } : { ...state };

/** Makes the entry at that index the current one, and copies into it what the browser has. */
function enter(index: number, addedState?: Dictionary): Entry {
  knownLength = history.length;
  current = entries[index] ??= { index, href: '', state: {} };
  const state = canTakeKeys() ? { ...history.state } : { ...current.state, ...addedState };
  const browserKey = currentBrowserKey();
  return Object.assign(current, {
    href: location.href,
    state,
    owner: state[OWNER_KEY],
    browserKey,
  });
}

/** Finds the entry that the browser is at, when its state has no number. */
function recognise(mayHaveTravelled: boolean): Entry | undefined {
  if (!current) return;
  const browserKey = currentBrowserKey();
  if (browserKey) return entries.find((entry) => entry?.browserKey === browserKey);
  if (current.href === location.href) return current;
  // A link to a fragment makes an entry with no state, so one that has a state is an old one.
  if (!mayHaveTravelled || history.state == null) return;
  const distance = ({ index }: Entry): number => Math.abs(index - current!.index);
  return entries
    .filter(({ href }) => href === location.href)
    .sort((first, second) => distance(first) - distance(second))[0];
}

/** Counts first the entries that another script has pushed unseen, since Back can jump to them. */
function nextIndex(): number {
  if (!current) return 0;
  entries.length = current.index + 1;
  for (const { key, url } of browserEntriesSince(current.browserKey)) {
    entries.push({ index: entries.length, href: url ?? '', state: {}, browserKey: key });
  }
  return entries.length;
}

/** Gives a number to an entry that a link or another script made, or whose state was replaced. */
function enterUnnumbered(known: Entry | undefined): Entry {
  const index = known?.index ?? nextIndex();
  if (canTakeKeys()) history.replaceState({ ...history.state, [INDEX_KEY]: index }, '');
  return enter(index);
}

/** The entry that the browser is at. */
export function currentEntry(): Entry {
  const index = storedIndex();
  return index === undefined ? enterUnnumbered(recognise(false)) : enter(index);
}

function noteScroll(entry: Entry): void {
  if (!entry.awaitsContent) entry.scroll = [scrollX, scrollY];
  entry.awaitsContent = false;
}

/**
 * Adds an entry. It notes the scroll position of the one that is left, so call it before changing
 * the page.
 */
export function pushEntry(url: string, state?: object, owner?: EntryOwner): Entry {
  const from = currentEntry();
  const index = from.index + 1;
  noteScroll(from);
  history.pushState({ ...withOwner(state, owner), [INDEX_KEY]: index }, '', url);
  entries.length = index;
  delete entries[index - REMEMBERED_ENTRIES];
  return enter(index);
}

/** Changes the current entry's address, and adds to its state. */
export function replaceEntry(url: string, state?: object, owner?: EntryOwner): Entry {
  const { index } = currentEntry();
  const added = withOwner(state, owner);
  history.replaceState(canTakeKeys() ? { ...history.state, ...added } : history.state, '', url);
  return enter(index, added);
}

/** The entries that this page has been at, by their index. */
export const knownEntries = (): readonly (Entry | undefined)[] => entries;

/** False once a new entry has taken the place of this one, or of one before it. */
export const isInHistory = (entry: Entry): boolean => entries[entry.index] === entry;

/**
 * Has the browser go to the fragment that the address has already, with no new entry. The browser
 * may clear the entry's state and fire `popstate` for that, as for any link to a fragment.
 */
export function repeatFragment(): void {
  const { state } = history;
  isRepeatingFragment = true;
  location.replace(location.href);
  history.replaceState(state, '');
  isRepeatingFragment = false;
}

function notice(): void {
  if (isRepeatingFragment) return;
  const from = current!;
  const { href } = from;
  const isNumbered = storedIndex() !== undefined;
  const known = isNumbered ? undefined : recognise(true);
  const hasGrown = history.length > knownLength;
  const to = isNumbered ? currentEntry() : enterUnnumbered(known);
  // One move fires both events.
  if (to === from && to.href === href) return;
  const isNew = !(isNumbered || known) || to === from;
  noteScroll(from);
  if (!isNew && to !== undoTarget) beginNavigation();
  undoTarget = undefined;
  const undo = (origin = from): void => {
    if (isNew) replaceEntry(origin === to ? href : origin.href);
    // A new entry may have come from `location.replace`, and then going back could leave the site.
    if (to === origin || (isNew && !hasGrown && !to.browserKey)) return;
    undoTarget = origin;
    history.go(origin.index - to.index);
  };
  for (const listener of listeners) attempt(() => listener({ from, to, isNew, undo }), 'history');
}

/** Tells the listener of Back, Forward and changes of the fragment. */
export function followHistory(listener: (move: Move) => void): Dispose {
  currentEntry();
  listeners.add(listener);
  addEventListener('popstate', notice);
  addEventListener('hashchange', notice);
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    removeEventListener('popstate', notice);
    removeEventListener('hashchange', notice);
  };
}

/** Call it once the entry's content is back in the page. */
export function restoreScroll({ scroll }: Entry): void {
  if (scroll) scrollTo({ left: scroll[0], top: scroll[1], behavior: 'instant' });
}
