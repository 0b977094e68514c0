// Reads the elements that `markup` describes.
import { toRaw } from '../reactive/raw';
import type { Part } from './mounted';
import type { Attributes, Child, VNode } from './types';

/** Holds the spelling of a tag in mixed case, which matters in SVG. */
export const SPELLING = /* @__PURE__ */ Symbol();

export type SpelledVNode = VNode & { [SPELLING]?: string };

/** A base class that makes a plain object, to which a subclass then adds its fields. */
class Plain {
  constructor() {
    // An empty literal has room for four fields, so the part needs no second allocation.
    return {};
  }
}

/** What `markup` makes. Its part is a private field, which leaves it plain and which no JSON can have. */
export class MadeVNode extends Plain implements VNode {
  readonly #part: Part<VNode>;

  constructor(
    public tagName: string,
    public attrs: Attributes,
    public children: Child[],
    part: Part<VNode>,
  ) {
    super();
    this.#part = part;
  }

  static partOf(value: object): Part<VNode> | undefined {
    return #part in value ? value.#part : undefined;
  }
}

/** The part of an element that `markup` made. One written as a plain object has none. */
export const partOfVNode = (vnode: VNode): Part<VNode> | undefined =>
  MadeVNode.partOf(vnode) ?? MadeVNode.partOf(toRaw(vnode));

/** For data that only looks like an element. */
export const notMadeByMarkup = (): Error =>
  new TypeError(
    'Cannot render this Object: it looks like an element, but markup() did not make it.',
  );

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
