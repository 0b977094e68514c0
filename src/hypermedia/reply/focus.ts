// Keyboard and screen-reader users keep their place.
import { contains, focusIn, idOf, is, isElement, parentElementOf } from '../../dom/nodes';
import { leavingElements } from '../../dom/removal';
import { FIELDS } from '../../dom/fields';
import { withoutFocusEvents } from '../../dom/typing';
import { has } from '../elements';

export const hasLostFocus = (): boolean => document.activeElement === document.body;

/** The focused element, inside a shadow tree if `near` is in one. */
export const focusedNear = (near: Node): HTMLInputElement | null =>
  hasLostFocus() ? null : (focusIn(near) as HTMLInputElement);

/** The library's own moves of the focus fire no caller. */
export const focus = (element: Element, preventScroll = true): void =>
  withoutFocusEvents(() => HTMLElement.prototype.focus.call(element, { preventScroll }));

/** Focuses a region that cannot take the focus as it is, without adding it to the tab order. */
function focusRegion(region: Element): void {
  focus(region);
  if (!hasLostFocus() || region === document.body || has(region, 'tabindex')) return;
  region.setAttribute('tabindex', '-1');
  focus(region);
  const undo = (): void => region.removeAttribute('tabindex');
  if (hasLostFocus()) undo();
  else region.addEventListener('blur', undo, { once: true });
}

const isOnItsWayOut = (element: Element): boolean =>
  [...leavingElements()].some((leaving) => contains(leaving, element));

/** Where the focus may go, best first: the region, what is around it, then the body's other parts. */
function* refugesNear(region: Element, neighbours: (Element | null)[]): Iterable<Element | null> {
  for (let step: Element | undefined = region; step; step = parentElementOf(step)) {
    if (step === document.body) break;
    yield step;
  }
  yield* neighbours;
  yield* document.body.children;
}

/** The field that the user went to while waiting for the reply that is being applied. */
let chosenField: Element | undefined;

/**
 * Notes the focus as a request starts. The result runs its swaps, sparing a field entered since.
 * @param before With `null`, any field is spared.
 */
export function spareTyping(before = document.activeElement): (swaps: () => void) => void {
  return (swaps) => {
    const now = document.activeElement;
    if (now && now !== before && is(now, `${FIELDS},[contenteditable]`)) chosenField = now;
    swaps();
    chosenField = undefined;
  };
}

/**
 * Notes the focus before a swap. The result gives it to the `autofocus` element. Failing that, if
 * the swap took it away, it goes to the new element of the same id, or else to the region.
 */
export function followFocus(
  target: Element,
): (region: Element, autofocus?: Element | null) => void {
  const root = target.getRootNode() as Document;
  const focused = focusedNear(target);
  const { selectionStart, selectionEnd } = focused ?? {};
  const neighbours = focused ? [target.nextElementSibling, target.previousElementSibling] : [];
  return (region, autofocus) => {
    if (focused && isOnItsWayOut(focused)) withoutFocusEvents(() => focused.blur());
    const isLost = focused && hasLostFocus();
    if (autofocus && chosenField !== document.activeElement) focus(autofocus, false);
    if (!isLost) return;
    const successor = root.getElementById(idOf(focused) ?? '') as HTMLInputElement | null;
    const tryToFocus = (next: Element | null): boolean => {
      if (isElement(next) && hasLostFocus() && !isOnItsWayOut(next)) focusRegion(next);
      return !hasLostFocus();
    };
    if (!tryToFocus(successor)) {
      for (const next of refugesNear(region, neighbours)) if (tryToFocus(next)) break;
    }
    if (
      selectionStart != null &&
      successor?.selectionStart != null &&
      successor === root.activeElement
    ) {
      successor.setSelectionRange(selectionStart, selectionEnd!);
    }
  };
}
