// Keyboard and screen-reader users keep their place.
import { focusIn, idOf, is, isElement } from '../core/dom';
import { FIELDS } from '../core/fields';
import { quietly } from '../core/typing';
import { has } from './elements';

export const hasLostFocus = (): boolean => document.activeElement === document.body;

/** The focused element, inside a shadow tree if `near` is in one. */
export const focusedNear = (near: Node): HTMLInputElement | null =>
  hasLostFocus() ? null : (focusIn(near) as HTMLInputElement);

/** The library's own moves of the focus fire no caller. */
export const focus = (element: Element, preventScroll = true): void =>
  quietly(() => HTMLElement.prototype.focus.call(element, { preventScroll }));

/** Focuses a region that cannot take the focus as it is, without adding it to the tab order. */
function focusRegion(region: Element): void {
  focus(region);
  if (!hasLostFocus() || region === document.body || has(region, 'tabindex')) return;
  region.setAttribute('tabindex', '-1');
  focus(region);
  const undo = (): void => region.removeAttribute('tabindex');
  region.addEventListener('blur', undo, { once: true });
}

/** The field that the user went to while waiting for the reply that is being applied. */
let chosenField: Element | undefined;

/** Notes the focus as a request starts. The result runs its swaps, sparing a field entered since. */
export function spareTyping(): (swaps: () => void) => void {
  const before = document.activeElement;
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
export function followFocus(target: Element): (region: Node, autofocus?: Element | null) => void {
  const root = target.getRootNode() as Document;
  const focused = focusedNear(target);
  const { selectionStart, selectionEnd } = focused ?? {};
  return (region, autofocus) => {
    const isLost = focused && hasLostFocus();
    if (autofocus && chosenField !== document.activeElement) focus(autofocus, false);
    if (!isLost) return;
    const heir = root.getElementById(idOf(focused) ?? '') as HTMLInputElement | null;
    for (const next of [heir, region]) if (isElement(next) && hasLostFocus()) focusRegion(next);
    if (selectionStart != null && heir?.selectionStart != null && heir === root.activeElement) {
      heir.setSelectionRange(selectionStart, selectionEnd!);
    }
  };
}
