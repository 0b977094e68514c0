// The one module that writes to the browser's history and follows it. It numbers the entries in
// `history.state`, which is what lets a refused Back be undone.
import { attempt } from './errors';
import type { Dispose } from './scope';

/** A history entry. The same object stands for it until the page is reloaded. */
export interface Entry {
  index: number;
  href: string;
  /** Where the page was scrolled to when the entry was last left. */
  scroll?: [x: number, y: number];
  /** The browser's own name for the entry's place in the list, where it gives one. */
  slot?: string;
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

const NUMBER = 'blockframe';

const listeners = new Set<(move: Move) => void>();
const entries: Entry[] = [];
let current: Entry | undefined;
let knownLength = 0;

const currentSlot = (): string | undefined =>
  (window as { navigation?: { currentEntry?: { key: string } | null } }).navigation?.currentEntry
    ?.key;

function enter(index: number): Entry {
  knownLength = history.length;
  current = entries[index] ??= { index, href: '' };
  return Object.assign(current, { href: location.href, slot: currentSlot() });
}

/** The entry that the browser is at. One that a link or another script made gets its number here. */
export function currentEntry(): Entry {
  let index: number | undefined = history.state?.[NUMBER];
  if (index === undefined) {
    index = current?.index ?? 0;
    const isReplaced = current?.slot
      ? current.slot === currentSlot()
      : current?.href === location.href;
    if (current && !isReplaced) entries.length = ++index;
    history.replaceState({ ...history.state, [NUMBER]: index }, '');
  }
  return enter(index);
}

/**
 * Adds an entry. It notes the scroll position of the one that is left, so call it before changing
 * the page.
 */
export function pushEntry(url: string, state?: object): Entry {
  const from = currentEntry();
  const index = from.index + 1;
  from.scroll = [scrollX, scrollY];
  history.pushState({ ...state, [NUMBER]: index }, '', url);
  entries.length = index;
  return enter(index);
}

/** Changes the current entry's address, and adds to its state. */
export function replaceEntry(url: string, state?: object): Entry {
  const { index } = currentEntry();
  history.replaceState({ ...history.state, ...state }, '', url);
  return enter(index);
}

/** False once a new entry has taken the place of this one, or of one before it. */
export const isInHistory = (entry: Entry): boolean => entries[entry.index] === entry;

/** Call it once the entry's content is back in the page. */
export function restoreScroll({ scroll }: Entry): void {
  if (scroll) scrollTo({ left: scroll[0], top: scroll[1], behavior: 'instant' });
}

function notice(): void {
  const from = current!;
  const { href } = from;
  const isUnnumbered = history.state?.[NUMBER] === undefined;
  const hasGrown = history.length > knownLength;
  const to = currentEntry();
  // One move fires both events.
  if (to === from && to.href === href) return;
  const isNew = isUnnumbered || to === from;
  from.scroll = [scrollX, scrollY];
  const undo = (origin = from): void => {
    if (isNew) replaceEntry(origin === to ? href : origin.href);
    // A new entry may have come from `location.replace`, and then going back could leave the site.
    if (to !== origin && (!isNew || hasGrown || to.slot)) history.go(origin.index - to.index);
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
