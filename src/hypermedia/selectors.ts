// The selectors of `mix-*` attributes: CSS, or a keyword that starts from an element.
import { closest, contains } from '../dom/nodes';

/** Searches one tree: the document or a shadow root. */
type Search = (
  origin: Element,
  selector: string,
  tree: ParentNode,
) => (Element | null | undefined)[];

const isBefore = (first: Node, second: Node): boolean =>
  !contains(first, second) &&
  !contains(second, first) &&
  !!(Node.prototype.compareDocumentPosition.call(first, second) & Node.DOCUMENT_POSITION_FOLLOWING);

const SEARCHES: Record<string, Search> = {
  closest: (origin, selector, tree) => [withCss(selector, tree, (css) => closest(origin, css))],
  next: (origin, selector, tree) => [
    selector
      ? selectAll(selector, tree).find((match) => isBefore(origin, match))
      : origin.nextElementSibling,
  ],
  previous: (origin, selector, tree) => [
    selector
      ? selectAll(selector, tree)
          .reverse()
          .find((match) => isBefore(match, origin))
      : origin.previousElementSibling,
  ],
  '': (_, selector, tree) => selectAll(selector, tree),
};

const KEYWORD = /^(this$|(?:closest|find)(?=\s)|(?:next|previous)(?=\s|$))?\s*([^]*)/;

/** A comma in a list that mixes keywords, as in `this, find input`. Other commas are CSS's own. */
const SEPARATOR =
  /,(?![^[]*\])(?=\s*(?:this\s*(?:,|$)|(?:closest|find|next|previous)\s))|(?<=(?:^|,)\s*this\s*),/;

/** Runs a query with the selector as CSS. `#` and any id that HTML allows is a selector too. */
function withCss<T>(selector: string, root: ParentNode, query: (css: string) => T): T {
  const asId = selector.replace(/(?<=^#).+/, CSS.escape);
  try {
    return query(asId !== selector && root.querySelector(asId) ? asId : selector);
  } catch (cause) {
    throw new Error(`"${selector}" is not a valid selector.`, { cause });
  }
}

/** The matches of a CSS selector under `root`. */
export const selectAll = (selector: string, root: ParentNode = document): Element[] =>
  withCss(selector, root, (css) => [...root.querySelectorAll(css)]);

/** Whether what the selector names depends on the element that it starts from. */
export const isRelative = (selector: string): boolean => !!KEYWORD.exec(selector.trim())![1];

function lookUpPart(part: string, origin?: Element, self?: Element): Element[] {
  const [, keyword = '', selector] = KEYWORD.exec(part.trim())!;
  if (keyword === 'this') return self ? [self] : [];
  if (!origin) return keyword ? [] : selectAll(selector);
  if (keyword === 'find') return selectAll(selector.replace(/^>/, ':scope>'), origin);
  // A shadow root is searched first, and then the tree around its host.
  const root = origin.getRootNode();
  const host = root instanceof ShadowRoot ? root.host : undefined;
  const tree = (host || keyword ? root : document) as ParentNode;
  const matches = SEARCHES[keyword](origin, selector, tree).filter((match) => !!match);
  return matches.length || !host ? matches : lookUpPart(part, host);
}

/**
 * The elements that a selector names, seen from `origin`. Beside CSS it may be `this`, or start with
 * `closest`, `find`, `next` or `previous`. Throws if it is invalid.
 * @param self What `this` means.
 */
export const lookUpAll = (selector: string, origin?: Element, self = origin): Element[] =>
  selector.split(SEPARATOR).flatMap((part) => lookUpPart(part, origin, self));

/** The first of {@link lookUpAll}. Plain CSS stops at its first match, as a reply may have thousands. */
export function lookUp(selector: string, origin?: Element, self = origin): Element | undefined {
  const isInShadow = origin?.getRootNode() instanceof ShadowRoot;
  if (isInShadow || isRelative(selector) || SEPARATOR.test(selector)) {
    return lookUpAll(selector, origin, self)[0];
  }
  return withCss(selector.trim(), document, (css) => document.querySelector(css)) ?? undefined;
}
