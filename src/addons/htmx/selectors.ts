// CSS selectors, with the words that htmx adds to them.
import { has, holderOf, inherited, nearest } from './attributes';
import { printError } from './console';
import { stateOf } from './state';

export const resolve = <T>(target: T | string): T | Element =>
  typeof target === 'string' ? document.querySelector(target)! : target;

/** A selector may be written as `<div/>`, and then a comma in it does not end it. */
const LIST_ITEM = /(?:<.*?\/>|[^,])+/gs;

const unwrap = (selector: string): string => selector.trim().replace(/^<(.*)\/>$/s, '$1');

type Lookup = (origin: Element, root: ParentNode) => unknown;

const WORDS: Record<string, Lookup> = {
  next: (origin) => origin.nextElementSibling,
  nextElementSibling: (origin) => origin.nextElementSibling,
  previous: (origin) => origin.previousElementSibling,
  previousElementSibling: (origin) => origin.previousElementSibling,
  document: () => document,
  window: () => window,
  body: () => document.body,
  root: (_, root) => root,
  host: (origin) => (origin.getRootNode() as ShadowRoot).host,
};

function findRelative(origin: Element, root: ParentNode, word: string, css: string): unknown {
  if (word === 'closest') return origin.closest?.(css);
  if (word === 'find') return origin.querySelector(css);
  const matches = [...root.querySelectorAll(css)];
  const isNext = word === 'next';
  // An ancestor or a descendant has a further bit set, and is neither next nor previous.
  const position = isNext ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (!isNext) matches.reverse();
  return matches.find((match) => origin.compareDocumentPosition(match) === position);
}

/** The document and the window can be among the results too. */
export function selectAll(from: Node, selector: string): Element[] {
  const origin = from as Element;
  const list = selector.replace(/^global /, '');
  const root = origin.getRootNode({ composed: list !== selector }) as ParentNode;
  const found: unknown[] = [];
  const plain: string[] = [];
  for (const item of (list.match(LIST_ITEM) ?? []).map(unwrap)) {
    const [, word, css] = /^(closest|find|next|previous) (.*)/s.exec(item) ?? [];
    if (word) found.push(findRelative(origin, root, word, unwrap(css)));
    else if (Object.hasOwn(WORDS, item)) found.push(WORDS[item](origin, root));
    else plain.push(item);
  }
  const matches = plain.length ? root.querySelectorAll(plain.join()) : [];
  return [...(found.filter(Boolean) as Element[]), ...matches];
}

export const select = (from: Node, selector: string): Element | undefined =>
  selectAll(from, selector)[0];

/** The one element that an inherited attribute's selector names. */
export const selectFor = (element: Element, name: string, selector: string): Element | undefined =>
  selector === 'this' ? holderOf(element, name)! : select(element, selector);

export function targetOf(element: Element): Element | undefined {
  const selector = inherited(element, 'hx-target');
  if (selector) return selectFor(element, 'hx-target', selector);
  return stateOf(element).boosted ? document.body : element;
}

/** The elements that an inherited attribute lists, or nothing if there is no such attribute. */
export function listedIn(element: Element, name: string): Element[] | undefined {
  const selector = inherited(element, name);
  if (!selector) return;
  if (selector === 'this') return [holderOf(element, name)!];
  const elements = selectAll(element, selector);
  if (selector.split(',').some((item) => item.trim() === 'inherit')) {
    const above = nearest(element.parentElement, (each) => has(each, name));
    const outer = above && listedIn(above, name);
    // If those match nothing, that has been reported.
    if (outer) return [...elements, ...outer];
  }
  if (!elements.length) printError(`${name}="${selector}" matches nothing.`);
  return elements;
}
