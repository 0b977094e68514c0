// Showing and hiding an element that stays in the page goes through here, so that it can animate.
import type { Dispose } from '../core/owner';
import { shared } from '../core/page';
import { noteDeparted, whenDeparted } from './departures';
import { findAll } from './nodes';
import { isLeavingNode, leavingElements } from './removal';
import { noteBoundChange } from './widget-attributes';

/**
 * Calls `apply`, which shows or hides the element, now or later. After a later change, `apply` does
 * nothing. The hook may return a function that ends its animation early, which a morph calls.
 */
export type ToggleHook = (isShown: boolean, apply: () => void) => Dispose | void;

const hooks = new WeakMap<Element, ToggleHook>();
let hookCount = 0;

/** The elements that have yet to be shown or hidden, each with the function that applies it now. */
export const pendingToggles = (): Map<Element, Dispose> =>
  shared('pendingToggles', () => new Map());

/** Sets the element's one toggle hook. The result takes it away again. */
export function onToggle(element: Element, hook: ToggleHook): Dispose {
  if (!hooks.has(element)) hookCount++;
  hooks.set(element, hook);
  return () => {
    if (hooks.get(element) !== hook) return;
    hooks.delete(element);
    hookCount--;
    pendingToggles().get(element)?.();
  };
}

const isDeparting = (element: Element): boolean =>
  pendingToggles().has(element) || isLeavingNode(element);

/** Calls back once the elements inside have been animated out, as the panel in a backdrop is. */
function afterInnerLeaves(element: Element, callback: () => void): void {
  // Most pages animate nothing, and are spared the search.
  const inner = hookCount || leavingElements().size ? findAll(element, '*') : [];
  const animated = inner.filter(
    (each) => each !== element && (hooks.has(each) || isLeavingNode(each)),
  );
  function next(): void {
    while (animated.length && !isDeparting(animated.at(-1)!)) animated.pop();
    if (animated.length) whenDeparted(animated.pop()!, next);
    else callback();
  }
  // The update under way may have yet to reach them.
  if (animated.length) queueMicrotask(next);
  else callback();
}

/** Call it for each change after the first render. With no hook on or in the element, `apply` runs at once. */
export function toggleElement(element: Element, isShown: boolean, apply: () => void): void {
  const pending = pendingToggles();
  const writeIfLatest = (): void => {
    if (pending.get(element) !== finish) return;
    pending.delete(element);
    const before = element.getAttribute('style');
    apply();
    noteBoundChange(element, 'style', before, element.getAttribute('style'));
    noteDeparted(element);
  };
  const finish = (): void => {
    if (typeof endEarly === 'function') endEarly();
    writeIfLatest();
  };
  // After an animation of its own it must go at once, or it would come back into view.
  let waitsForInner = !isShown;
  const write = (): void =>
    waitsForInner ? afterInnerLeaves(element, writeIfLatest) : writeIfLatest();
  pending.set(element, finish);
  const hook = hooks.get(element);
  const endEarly = hook ? hook(isShown, write) : write();
  waitsForInner = false;
}
