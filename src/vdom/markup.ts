import { toRaw } from '../reactive/raw';
import type { Attributes, Child, VNode } from './types';

/** Holds the spelling of a tag in mixed case, which matters in SVG. */
export const SPELLING = /* @__PURE__ */ Symbol();

export type SpelledVNode = VNode & { [SPELLING]?: string };

/** A base class that makes a plain object, to which a subclass then adds its fields. */
class Plain {
  constructor() {
    // An empty literal has room for four fields, so the mark needs no second allocation.
    return {};
  }
}

/** What `markup` makes. A private field marks it but leaves it plain, and no JSON can have one. */
class Made extends Plain implements VNode {
  #isMade: undefined;

  constructor(
    public tagName: string,
    public attrs: Attributes,
    public children: Child[],
  ) {
    super();
  }

  static has(value: object): boolean {
    return #isMade in value;
  }
}

/** Throws for data that only looks like an element. */
export function checkMade(vnode: VNode): void {
  if (Made.has(vnode) || Made.has(toRaw(vnode))) return;
  throw new TypeError(
    'Cannot render this Object: it looks like an element, but markup() did not make it.',
  );
}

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
      return Object.assign(new Made(tagName, attrs, children), { [SPELLING]: tag });
    }
    upperCase.set(tag, tagName);
  }
  return new Made(tagName, attrs, children);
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

const INERT =
  /^(a|b|i|p|u|s|em|br|hr|h[1-6]|t[drh]|d[dlt]|[ou]l|li|div|span|small|strong|code|time|label|button|article|section|header|footer|svg|path|g)$/;
const inertness = new Map<string, boolean>();

/** Whether such an element is all in its markup: it loads nothing, runs nothing and holds no value. */
export function isInert(name: string): boolean {
  let answer = inertness.get(name);
  if (answer === undefined) inertness.set(name, (answer = INERT.test(name)));
  return answer;
}

export const isVNode = (value: object): value is VNode =>
  typeof (value as VNode).tagName === 'string' && (value as VNode).attrs !== undefined;

export const childrenOf = ({ children }: VNode): readonly unknown[] =>
  Array.isArray(children) ? children : [children];
