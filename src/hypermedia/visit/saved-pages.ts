// The pages that Back and Forward can show at once, and which history entry belongs to which.
import type { SavedFields } from '../../dom/saved-fields';
import { currentEntry, isInHistory, replaceEntry, type Entry } from '../../navigation/history';
import { copyRegion } from '../reply/saving';
import { isFirstPage, shown, type Page } from './page';
import { fillPlaceholders } from './preserve';
import type { Scrollers } from './scrollers';
import type { Freshness } from './storage';

const REMEMBERED_PAGES = 10;
const COPY_DELAY = 300;

export interface SavedPage extends Freshness {
  page: Page;
  title: string;
  /** Gives an inert copy of its body. */
  readBody(): HTMLElement;
  edits: SavedFields;
  scrollers: Scrollers;
}

/** By the page's id, oldest first. */
export const savedPages = new Map<number, SavedPage>();

/** The entries at which visits have begun a page, in the order of the history. */
let firstEntries: [entry: Entry, pageId: number][] = [];

/**
 * Copies a body that has left the page: once the next page has been painted, or when Back needs it.
 * The old nodes, with the listeners that scripts put on them, are let go then.
 */
export function copyLater(old: Element | undefined, preserved: Element[]): SavedPage['readBody'] {
  const mayHaveRoots = isFirstPage();
  let copy: Element;
  const read = (): HTMLElement => {
    if (old) fillPlaceholders((copy = copyRegion(old, mayHaveRoots ? [old] : [])), preserved);
    old = undefined;
    return copy as HTMLElement;
  };
  const wait = (): unknown => setTimeout(read, COPY_DELAY);
  // A hidden tab has no frames.
  if (document.hidden) wait();
  else requestAnimationFrame(() => requestAnimationFrame(wait));
  return read;
}

export function savePage(saved: SavedPage): void {
  savedPages.delete(saved.page.id);
  savedPages.set(saved.page.id, saved);
  if (savedPages.size > REMEMBERED_PAGES) savedPages.delete(savedPages.keys().next().value!);
}

/** Writes the shown page's id in the current entry. After a reload, nothing else tells whose it is. */
export function markEntry(): void {
  if (!currentEntry().state.mixpage) replaceEntry(location.href, { mixpage: shown().page.id });
}

const firstEntriesUpTo = (index: number): typeof firstEntries =>
  firstEntries.filter(([entry]) => isInHistory(entry) && entry.index <= index);

/** The id is kept here too, since the page's own `replaceState` may wipe the entry's state. */
export function noteFirstEntry(entry: Entry, pageId: number): void {
  firstEntries = [...firstEntriesUpTo(entry.index - 1).slice(-REMEMBERED_PAGES), [entry, pageId]];
}

/** An entry that a router or another script has made belongs to the page that it was made in. */
export function pageIdOf({ state, index }: Entry): number {
  return (state.mixpage as number) ?? firstEntriesUpTo(index).at(-1)?.[1] ?? shown().first.id;
}
