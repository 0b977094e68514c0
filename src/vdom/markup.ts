import type { Attributes, Child, VNode } from './types';

/** Holds the spelling of a tag in mixed case, which matters in SVG. */
export const SPELLING = /* @__PURE__ */ Symbol();

export type SpelledVNode = VNode & { [SPELLING]?: string };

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
      return { tagName, attrs, children, [SPELLING]: tag } as SpelledVNode;
    }
    upperCase.set(tag, tagName);
  }
  return { tagName, attrs, children };
}

/** The value as text. */
export function textNode(value: unknown): string {
  return String(value);
}

const lowerCase = new Map<string, string>();

/** The tag in lower case. Throws if no element can have that name. */
export function localNameOf({ tagName }: VNode): string {
  let name = lowerCase.get(tagName);
  if (name === undefined) {
    if (!/^[a-z][\w.:\u00b7-\uffff-]*$/i.test(tagName)) {
      throw new Error(`Invalid tag name "${tagName.toLowerCase()}".`);
    }
    lowerCase.set(tagName, (name = tagName.toLowerCase()));
  }
  return name;
}

export const isVNode = (value: object): value is VNode =>
  typeof (value as VNode).tagName === 'string' && (value as VNode).attrs !== undefined;

export const childrenOf = ({ children }: VNode): readonly unknown[] =>
  Array.isArray(children) ? children : [children];
