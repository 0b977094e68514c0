// Keyboard and screen-reader users keep their place.
import { idOf } from '../core/dom';
import { quietly } from '../core/typing';
import { has } from './elements';

export const hasLostFocus = (): boolean => document.activeElement === document.body;

/** The focused element, inside a shadow tree if `near` is in one. */
export const focusedNear = (near: Node): HTMLInputElement | null =>
  hasLostFocus() ? null : ((near.getRootNode() as Document).activeElement as HTMLInputElement);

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

/**
 * Notes the focus before a swap. If the swap takes it away, the result hands it to the new element
 * of the same id, with the caret where it was, or else to the region.
 */
export function followFocus(target: Element): (region: Element | null) => void {
  const root = target.getRootNode() as Document;
  const focused = focusedNear(target);
  const { selectionStart, selectionEnd } = focused ?? {};
  return (region) => {
    if (!focused || !hasLostFocus()) return;
    const heir = root.getElementById(idOf(focused) ?? '') as HTMLInputElement | null;
    if (heir) {
      focusRegion(heir);
      if (selectionStart != null && heir.selectionStart != null) {
        heir.setSelectionRange(selectionStart, selectionEnd!);
      }
    }
    if (region && hasLostFocus()) focusRegion(region);
  };
}
