// Where the page is scrolled to after a navigation.
import { findAnchor, namesTop } from '../core/urls';
import { repeatFragment, restoreScroll, type Entry } from './history';

export { restoreScroll };

export const scrollToTop = (): void => scrollTo({ left: 0, top: 0, behavior: 'instant' });

/**
 * Goes to the place that the address's fragment names. The browser does it, so `:target` matches,
 * a closed `<details>` opens and Tab goes on from there.
 * @returns Whether there is such a place.
 */
export function goToFragment(): boolean {
  if (!findAnchor() && !namesTop()) return false;
  repeatFragment();
  return true;
}

/** How many milliseconds late Firefox may apply the position that it restored by itself. */
const LATE_RESTORATION = 1000;

/** Call it when the browser has restored a position, which the old content may have cut short. */
function overruleBrowser(entry: Entry, signal: AbortSignal): void {
  const restored = scrollY;
  if (!restored) return;
  const undo = (): unknown => scrollY === restored && !signal.aborted && restoreScroll(entry);
  addEventListener('scroll', undo, { signal: AbortSignal.timeout(LATE_RESTORATION) });
}

/**
 * Restores the entry's position now, and again each time that the page's height changes until
 * `ready` settles. It stops when the user scrolls, or when the navigation is overtaken.
 */
export function restoreScrollUntil(
  entry: Entry,
  ready: PromiseLike<unknown>,
  signal: AbortSignal,
): void {
  let height: number | undefined;
  let top = 0;
  let isReady = false;

  function restoreAgain(): void {
    const { scrollHeight } = document.documentElement;
    // A change of height can move the page too, so only a move without one is the user's.
    const hasUserScrolled = scrollHeight === height && Math.abs(scrollY - top) > 1;
    const goesOn = !signal.aborted && !hasUserScrolled;
    if (goesOn) restoreScroll(entry);
    [height, top] = [scrollHeight, scrollY];
    if (goesOn && !isReady) requestAnimationFrame(restoreAgain);
    else entry.awaitsContent = false;
  }

  const noteReady = (): boolean => (isReady = true);
  ready.then(noteReady, noteReady);
  entry.awaitsContent = true;
  restoreScroll(entry);
  // Always once more: the browser restores a position of its own after `popstate`.
  setTimeout(() => {
    overruleBrowser(entry, signal);
    restoreAgain();
  });
}
