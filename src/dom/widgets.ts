// The nodes that a widget has added to the server's markup. Morphs leave them alone, and saved
// pages leave them out.
import { attempt } from '../core/errors';
import type { Dispose } from '../core/owner';
import { shared } from '../core/page';
import { contains, parentOf } from './nodes';
import { removeElement } from './removal';

export { keepWidgetAttributes } from './widget-attributes';

/** The nodes that widgets made, each with the element that its widget was started on. */
export const ownedNodes = (): WeakMap<Node, Element> => shared('ownedNodes', () => new WeakMap());

/**
 * Marks a node that the widget on `element` made: beside it, inside it, around it or elsewhere.
 * @returns A function for when the widget ends. It removes the node, if the widget has not.
 * @example
 * ownNode(element.appendChild(canvas), element);
 */
export function ownNode(node: Node, element: Element): Dispose {
  if (typeof node?.nodeType !== 'number' || node === element) {
    const given = node === element ? 'the element itself: use c-preserve for that' : String(node);
    throw new TypeError(`own() needs a node that the widget made, but got ${given}.`);
  }
  ownedNodes().set(node, element);
  return () => {
    if (!ownedNodes().delete(node)) return;
    if (contains(node, element)) parentOf(node)?.insertBefore(element, node);
    removeElement(node);
  };
}

/** Whether the node is in the element, or in a node that a widget in the element made elsewhere. */
export function isWithin(node: Node, element: Element): boolean {
  if (contains(element, node)) return true;
  for (let up: Node | null = node; up; up = parentOf(up)) {
    const widgetElement = ownedNodes().get(up);
    if (widgetElement && !contains(up, widgetElement)) return isWithin(widgetElement, element);
  }
  return false;
}

const morphCallbacks = (): WeakMap<Node, Set<() => unknown>> =>
  shared('morphCallbacks', () => new WeakMap());

/**
 * Calls back after each morph or swap that has changed the element or anything inside it.
 * @example
 * onMorph(select, () => picker.sync());
 */
export function onMorph(element: Element, callback: () => unknown): Dispose {
  const callbacks = morphCallbacks().get(element) ?? new Set();
  const call = (): unknown => callback();
  morphCallbacks().set(element, callbacks.add(call));
  return () => void callbacks.delete(call);
}

/** Runs the `onMorph` callbacks of the changed nodes and of their ancestors, once each. */
export function notifyMorphed(changed: Iterable<Node>): void {
  const callbacks = morphCallbacks();
  const reached = new Set<Node>();
  for (const start of changed) {
    for (let node: Node | null = start; node && !reached.has(node); node = parentOf(node)) {
      reached.add(node);
    }
  }
  for (const node of reached) {
    callbacks.get(node)?.forEach((callback) => attempt(callback, 'onMorph', node as Element));
  }
}
