// `$focus`: finds the elements that take the focus, and moves it among them.
import type { Names } from './types';

const FOCUSABLE =
  'a[href],button,input:not([type=hidden]),select,textarea,[tabindex],audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),details>summary:first-of-type,details:not(:has(>summary))';

/** Whether or not they are shown. */
export const focusablesIn = (root: Element): HTMLElement[] =>
  [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(isEnabled);

const isEnabled = (element: Element): boolean =>
  !element.matches(':disabled') && !element.closest('[inert]') && !isFolded(element);

const isFolded = (element: Element): boolean =>
  element.matches('details:not([open]) *') && !element.matches('details>summary:first-of-type');

export const isFocusable = (element: Element): boolean =>
  element.matches(`${FOCUSABLE},iframe`) &&
  isEnabled(element) &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === 'visible' &&
  !element.matches('details:not([open]) > :not(summary), details:not([open]) > :not(summary) *');

let current: Element | null | undefined;
let previous: typeof current;

export function followFocus(): void {
  addEventListener('focusin', () => {
    previous = current;
    current = document.activeElement;
  });
}

export function focusMagic(element: Element): Names {
  let within: Element | HTMLElement[] = element;
  let wraps = false;
  let preventScroll = false;
  const all = (): HTMLElement[] => (Array.isArray(within) ? within : focusablesIn(within));

  function neighbour(step: number): HTMLElement | undefined {
    const list = all();
    const index = list.indexOf(document.activeElement as HTMLElement);
    if (index >= 0) return wraps ? list.at((index + step) % list.length) : list[index + step];
  }

  function focus(target?: HTMLElement): void {
    if (!target) return;
    setTimeout(() => {
      if (!target.hasAttribute('tabindex')) target.tabIndex = 0;
      target.focus({ preventScroll });
    });
  }

  const wrap = (): Names => ((wraps = true), magic);
  const noscroll = (): Names => ((preventScroll = true), magic);
  const magic: Names = {
    within: (given: typeof within) => ((within = given), magic),
    wrap,
    withWrapAround: wrap,
    noscroll,
    withoutScrolling: noscroll,
    focus,
    focusable: isFocusable,
    focusables: all,
    all,
    focused: () => current,
    lastFocused: () => previous,
    previouslyFocused: () => previous,
    isFirst: (other: Element) => all()[0] === other,
    isLast: (other: Element) => all().at(-1) === other,
    getFirst: () => all()[0],
    getLast: () => all().at(-1),
    getNext: () => neighbour(1),
    getPrevious: () => neighbour(-1),
    first: () => focus(all()[0]),
    last: () => focus(all().at(-1)),
    next: () => focus(neighbour(1)),
    previous: () => focus(neighbour(-1)),
    prev: () => focus(neighbour(-1)),
  };
  return magic;
}
