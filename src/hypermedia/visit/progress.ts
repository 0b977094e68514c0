// The bar at the top of the window while a page is slow to come.
import type { Dispose } from '../../core/owner';

const DELAY = 500;

/** Shows the bar after a while, until the result is called or the navigation is overtaken. */
export function showProgress(signal: AbortSignal): Dispose {
  const bar = document.createElement('div');
  bar.className = 'mix-progress';
  bar.setAttribute('role', 'progressbar');
  bar.setAttribute('aria-label', 'Loading');
  // Outside the body, which is saved and replaced.
  const timer = setTimeout(() => document.documentElement.append(bar), DELAY);
  const hide = (): void => {
    clearTimeout(timer);
    bar.remove();
    signal.removeEventListener('abort', hide);
  };
  signal.addEventListener('abort', hide);
  return hide;
}
