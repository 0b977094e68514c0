// What follows a new view: the announcement, the focus and the scroll position.
import { isElement } from '../dom/nodes';
import { announce, focusView } from '../navigation/focus';
import { currentEntry, type Entry } from '../navigation/history';
import { goToFragment, restoreScrollUntil, scrollToTop } from '../navigation/scroll';
import { recallScroll } from '../navigation/stored-scroll';
import { resourcesSettled } from '../reactive/resource';
import { rootElementOf, type Level } from './level';
import { usesRealPaths } from './mode';
import { hasTitles, needsRoot } from './table';
import { nodesOf } from './views';

export interface Arrival {
  /** The outermost level that is new. */
  level: Level;
  hasTitle: boolean;
  /** What had the focus before the old view ended. */
  focused: Element | null;
  /** The entry that Back or Forward has reached. */
  revisited?: Entry;
  signal: AbortSignal;
}

let hasShownView = false;

/** The root or, for a child, the first element of its view, unless the focus is in another. */
function elementOf(level: Level): HTMLElement | null {
  if (!level.parent) return needsRoot(level.route) ? rootElementOf(level.route) : null;
  const elements = nodesOf(level).filter(isElement) as HTMLElement[];
  const holder = elements.find((element) => element.contains(document.activeElement));
  return holder ?? elements[0] ?? elementOf(level.parent);
}

export function focusLevel(level: Level, focused: Element | null): void {
  const element = elementOf(level);
  if (!element) return;
  focusView(element, focused);
  // The browser itself follows `autofocus` only once for a page.
  for (const field of element.querySelectorAll<HTMLElement>('[autofocus]')) {
    if (document.activeElement === element) field.focus({ preventScroll: true });
  }
}

/** Restores the entry's position, as far as the page's height lets it until `ready` resolves. */
export function restorePosition(
  entry: Entry,
  signal: AbortSignal,
  ready?: Promise<unknown>,
): boolean {
  recallScroll(entry);
  if (entry.scroll)
    restoreScrollUntil(entry, Promise.resolve(ready).then(resourcesSettled), signal);
  return !!entry.scroll;
}

/** Starts at the fragment or the top, as a page load does. The fragment may come with a resource. */
function scrollLikePageLoad(signal: AbortSignal): void {
  if (goToFragment()) return;
  if (hasShownView) scrollToTop();
  if (!location.hash) return;
  void resourcesSettled().then(() => signal.aborted || scrollY || goToFragment());
}

export function arrive({ level, hasTitle, focused, revisited, signal }: Arrival): void {
  if (hasTitles()) announce(hasShownView && hasTitle ? document.title : '');
  if (hasShownView) focusLevel(level, focused);
  const entry = hasShownView ? revisited : currentEntry();
  const isRestored = entry && restorePosition(entry, signal);
  if (!isRestored && usesRealPaths()) scrollLikePageLoad(signal);
  hasShownView = true;
}
