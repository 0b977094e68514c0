// What the server wrote, where a binding has put something else.
import { descend } from '../core/limits';
import type { BoundKeys } from '../directives/bind-object';
import { isElement, writeAttribute } from '../dom/nodes';

/** The comments around a region. The second marks its end, however the region has changed. */
export const REGION_START = '[';
export const REGION_END = ']';

/** For a region's first comment, its nodes. For an element, a copy with its `class` and `style`. */
export const sources = new WeakMap<Node, Node>();

/** For an element that has `c-bind="object"`. */
export const boundKeys = new WeakMap<Node, BoundKeys>();

type Visit = (live: Element, copy: Element) => void;

/** Makes `copy`, a deep clone of `live` or `live` itself, what the server wrote. */
export function restoreSource(live: Element, copy: Element, visit?: Visit): void {
  const own = sources.get(live) as Element | undefined;
  for (const name of own ? ['class', 'style'] : [])
    writeAttribute(copy, name, own!.getAttribute(name));
  for (const [name, { original }] of (own && boundKeys.get(live)) ?? [])
    writeAttribute(copy, name, original);
  visit?.(live, copy);
  restoreChildren(live, copy, visit);
}

export function restoreChildren(live: Element, copy: Element, visit?: Visit): void {
  const copies = [...copy.childNodes];
  let isInRegion = false;
  [...live.childNodes].forEach((node, index) => {
    const source = !isElement(node) && sources.get(node);
    if (source) copy.insertBefore(source.cloneNode(true), copies[index]);
    if (source || isInRegion) {
      copy.removeChild(copies[index]);
      isInRegion = !(node.nodeType === 8 && node.nodeValue === REGION_END);
    } else if (isElement(node)) {
      descend('Elements', () => restoreSource(node, copies[index] as Element, visit));
    }
  });
}
