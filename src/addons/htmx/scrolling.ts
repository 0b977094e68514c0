// Where the user is after a swap: the focus and the scroll position.
import { config } from './config';
import { select } from './selectors';
import type { SwapSpec } from './types';

/** @returns A function that gives the focus to the element that has taken over the focused one's id. */
export function followFocus({ focusScroll = config.defaultFocusScroll }: SwapSpec): () => void {
  const focused = document.activeElement as HTMLInputElement | null;
  const { selectionStart, selectionEnd } = focused ?? {};
  return () => {
    if (!focused || focused.isConnected) return;
    const next = document.getElementById(focused.getAttribute('id') ?? '') as typeof focused | null;
    // It is null for the kinds of field that have no selection.
    if (selectionStart && next?.selectionStart != null) {
      next.setSelectionRange(selectionStart, selectionEnd!);
    }
    next?.focus({ preventScroll: !focusScroll });
  };
}

export function scrollAfterSwap(elements: Element[], spec: SwapSpec): void {
  const { scroll, scrollTarget, show, showTarget } = spec;
  const elementAt = (edge: string, selector?: string | null): Element | undefined =>
    (selector ? select(elements[0] ?? document, selector) : undefined) ??
    elements.at(edge === 'top' ? 0 : -1);

  // The restored page needs a layout first.
  if (scroll && typeof scroll === 'number') setTimeout(() => scrollTo(0, scroll));
  if (scroll === 'top' || scroll === 'bottom') {
    const element = elementAt(scroll, scrollTarget);
    if (element) element.scrollTop = scroll === 'top' ? 0 : element.scrollHeight;
  }
  if (show === 'top' || show === 'bottom') {
    elementAt(show, showTarget === 'window' ? 'body' : showTarget)?.scrollIntoView({
      block: show === 'top' ? 'start' : 'end',
      behavior: config.scrollBehavior,
    });
  }
}
