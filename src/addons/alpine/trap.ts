// `x-trap`. Unlike `c-trap`, it leaves the rest of the page open to the mouse.
import type { Use } from './attributes';
import { evaluateLater } from './evaluation';
import { focusablesIn, isFocusable } from './focus';
import { setStyles } from './styling';
import type { Directive } from './tree';
import type { Stop } from './types';

/** The elements whose trap is on. Only the last one holds the focus. */
const trapped: Element[] = [];

/** The time that `x-show` gets to show the element, before the focus goes there. */
const SHOWING_TIME = 15;

/** The bits of `compareDocumentPosition`. */
const PRECEDING = 2;
const FOLLOWING = 4;

/** Tab passes over the other radio buttons of a group that has a ticked one. */
function tabStopsIn(element: Element): HTMLElement[] {
  const all = focusablesIn(element) as HTMLInputElement[];
  const isPassedOver = ({ type, name, checked }: HTMLInputElement): boolean =>
    type === 'radio' && !checked && all.some((other) => other.name === name && other.checked);
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 2 ** 15);
  return all
    .filter((each) => !each.matches('[tabindex^="-"]') && isFocusable(each) && !isPassedOver(each))
    .sort((a, b) => rank(a) - rank(b));
}

function focus(element: HTMLElement): void {
  if (element === document.activeElement) return;
  element.focus();
  if (element instanceof HTMLInputElement) element.select();
}

function hideRestFromReaders(element: Element): Stop {
  const hidden = new Map<Element, string | null>();
  for (let inner = element; inner !== document.body && inner.parentElement;) {
    for (const other of inner.parentElement.children)
      if (other !== inner) hidden.set(other, other.getAttribute('aria-hidden'));
    inner = inner.parentElement;
  }
  for (const other of hidden.keys()) other.setAttribute('aria-hidden', 'true');
  return () => {
    for (const [other, former] of hidden) {
      if (former === null) other.removeAttribute('aria-hidden');
      // Another trap may have hidden it, and have let it go since.
      else if (former !== 'true') other.setAttribute('aria-hidden', former);
    }
  };
}

/** Padding takes the place of the scroll bar, so that the page does not shift. */
function stopScrolling(): Stop {
  const root = document.documentElement;
  const keepsGutter = /stable/.test(getComputedStyle(root).scrollbarGutter);
  const padding = !keepsGutter && { paddingRight: `${innerWidth - root.clientWidth}px` };
  return setStyles(root, { overflow: 'hidden', ...padding });
}

function holdFocus(element: HTMLElement, use: Use): Stop {
  const opener = document.activeElement as HTMLElement;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const isHolding = (): boolean => trapped.at(-1) === element;
  const firstStop = (): HTMLElement =>
    element.querySelector<HTMLElement>('[autofocus]') ?? tabStopsIn(element)[0] ?? element;
  let lastInside: HTMLElement | undefined;

  function onFocus(event: FocusEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    if (event.composedPath().includes(element)) lastInside = target;
    else if (isHolding()) {
      event.stopImmediatePropagation();
      focus(lastInside?.isConnected ? lastInside : firstStop());
    }
  }

  function onKey(event: KeyboardEvent): void {
    // WebKit on Linux has no name for the key while Shift is held.
    if ((event.key !== 'Tab' && event.code !== 'Tab') || !isHolding()) return;
    const stops = tabStopsIn(element);
    if (event.shiftKey) stops.reverse();
    const target = event.target as HTMLElement;
    const isInside = element.contains(target) && target !== element;
    const onward = event.shiftKey ? PRECEDING : FOLLOWING;
    // The focus may be on an element that Tab passes over, such as a heading.
    const hasNext = stops.includes(target)
      ? target !== stops.at(-1)
      : stops.some((stop) => target.compareDocumentPosition(stop) & onward);
    if (isInside && hasNext) return;
    event.preventDefault();
    focus(stops[0] ?? element);
  }

  trapped.push(element);
  document.addEventListener('focusin', onFocus, options);
  document.addEventListener('keydown', onKey, options);
  const showRest = use.has('inert') && hideRestFromReaders(element);
  // A transition shows the element a frame later.
  const enter = (): void => {
    const keepsFocus =
      element.contains(document.activeElement) && !element.querySelector('[autofocus]');
    if (isHolding() && !keepsFocus) focus(firstStop());
  };
  if (!use.has('noautofocus')) {
    if (element.getClientRects().length) setTimeout(enter);
    else requestAnimationFrame(() => setTimeout(enter));
  }
  return () => {
    trapped.splice(trapped.indexOf(element), 1);
    listening.abort();
    if (showRest) showRest();
    if (!use.has('noreturn')) setTimeout(() => focus(opener));
  };
}

export const trap: Directive = {
  start(element, use) {
    const read = evaluateLater(element, use.expression);
    const stops: Stop[] = [];
    function toggle(isOn: unknown): void {
      if (!isOn) return stops.splice(0).forEach((stop) => stop());
      if (stops.length) return;
      const timer = setTimeout(() => stops.push(holdFocus(element, use)), SHOWING_TIME);
      stops.push(() => clearTimeout(timer));
      if (use.has('noscroll')) stops.push(stopScrolling());
    }
    use.effect(() => read(toggle));
    use.cleanup(() => toggle(false));
  },
};
