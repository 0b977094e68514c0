import { elementPart } from './patch';
import type { Attributes, Child, VNode } from './types';
import { MadeVNode, SPELLING } from './vnodes';

const upperCase = new Map<string, string>();

/**
 * Describes an element.
 * @example
 * markup('button', { attrs: { onclick: save }, children: ['Save'] });
 */
export function markup(
  tag: string,
  { attrs = {}, children = [] }: { attrs?: Attributes; children?: Child[] } = {},
): VNode {
  let tagName = upperCase.get(tag);
  if (tagName === undefined) {
    if (typeof tag !== 'string') throw new TypeError(`Invalid tag name: ${String(tag)}.`);
    tagName = tag.toUpperCase();
    if (tag !== tagName && tag !== tag.toLowerCase()) {
      const vnode = new MadeVNode(tagName, attrs, children, elementPart);
      return Object.assign(vnode, { [SPELLING]: tag });
    }
    upperCase.set(tag, tagName);
  }
  return new MadeVNode(tagName, attrs, children, elementPart);
}

/** The value as text. */
export function textNode(value: unknown): string {
  return String(value);
}
