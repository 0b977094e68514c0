// The scroll position and the focus in a page that a visit has shown.
import { attempt } from '../../core/errors';
import { announce, focusPage } from '../../navigation/focus';
import { currentEntry } from '../../navigation/history';
import { goToFragment, restoreScrollUntil, scrollToTop } from '../../navigation/scroll';
import { isOff } from '../elements';
import { scrollAfterSwap } from '../reply/scroll';

/** Does what a page load would. `ready` settles when the page's scripts have run. */
export function placeUserAtStart(ready: Promise<unknown>, followsFragment: boolean): void {
  const { body } = document;
  scrollToTop();
  focusPage();
  announce(document.title);
  if (!followsFragment || goToFragment() || !location.hash) return;
  // A script or an island may make the element that the fragment names.
  void ready.then(() => body.isConnected && !scrollY && goToFragment());
}

/** Applies `mix-scroll`. `before` is where the page that was left had been scrolled to. */
export function scrollAsAsked(
  value: string,
  before: [x: number, y: number],
  ready: Promise<unknown>,
  signal: AbortSignal,
): void {
  if (isOff(value)) {
    const entry = currentEntry();
    entry.scroll = before;
    restoreScrollUntil(entry, ready, signal);
  } else attempt(() => scrollAfterSwap(value, document.body, 'morph', []), 'mix-scroll');
}
