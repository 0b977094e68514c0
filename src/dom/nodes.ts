import { trusted } from './trusted';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

export function isElement(node: unknown): node is Element {
  const type: unknown = (node as Node)?.nodeType;
  // A form gives its control of that name.
  return type === 1 || (typeof type === 'object' && node instanceof HTMLFormElement);
}

export const isText = (node: unknown): node is Text => (node as Node)?.nodeType === 3;

// A form's controls hide its members of the same name: `form.id`, `form.remove` and so on.
export const idOf = (element: Element): string | null => element.getAttribute('id');
export function nameOf({ nodeName }: Node): string {
  return typeof nodeName === 'string' ? nodeName : 'FORM';
}
export const parentOf = (node: Node): Node | null =>
  Reflect.get(Node.prototype, 'parentNode', node);
export function parentElementOf(node: Node): Element | undefined {
  const parent = parentOf(node);
  return isElement(parent) ? parent : undefined;
}
export const removeNode = (node: Node): unknown => parentOf(node)?.removeChild(node);
export const is = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);
export const closest = (element: Element, selector: string): HTMLElement | null =>
  Element.prototype.closest.call(element, selector) as HTMLElement | null;
/** Like `closest`, but never the node itself. */
export function closestAround(node: Node, selector: string): Element | null | undefined {
  const parent = parentElementOf(node);
  return parent && closest(parent, selector);
}
export const contains = (outer: Node, inner: Node | null): boolean =>
  Node.prototype.contains.call(outer, inner);

/** The focused element, as seen from the node's document or shadow tree. */
export const focusIn = (node: Node): Element | null =>
  (node.getRootNode() as Document).activeElement;

/** The elements that match, in document order, starting with the root itself. */
export function findAll<T extends Element = Element>(root: Node, selector: string): T[] {
  const found = [...((root as Element).querySelectorAll?.<T>(selector) ?? [])];
  if (isElement(root) && is(root, selector)) found.unshift(root as T);
  return found;
}

/** The namespace of an element of that name, among nodes of the `outer` one. */
export const namespaceOf = (name: string, outer: string): string =>
  name === 'svg' ? SVG : name === 'math' ? MATHML : outer;

/** The namespace that the parser gives to the children of such an element. */
export const namespaceInside = (namespace: string | null, name: string): string =>
  namespace === HTML || /^(foreignObject|desc|title|m[inos]|mtext)$/.test(name)
    ? HTML
    : (namespace ?? HTML);

// `instanceof` spares the common case two calls into the DOM.
export const namespaceIn = (parent: Node): string =>
  parent instanceof HTMLElement || !isElement(parent)
    ? HTML
    : namespaceInside(parent.namespaceURI, parent.localName);

type WriteFollower = (element: Element, name: string, text: string | null) => void;

let beforeWrite: WriteFollower | undefined;

/** Sets the one function that hears of each `writeAttribute`, just before it. */
export function followWrites(follower: WriteFollower): void {
  beforeWrite = follower;
}

/**
 * Sets an attribute, or removes it for `null`. The text is trusted as it is.
 * @example
 * writeAttribute(element, 'style', 'color: red');
 */
export function writeAttribute(element: Element, name: string, text: string | null): void {
  beforeWrite?.(element, name, text);
  if (text === null) element.removeAttribute(name);
  // `style-src` forbids writing the attribute, but not the declarations behind it.
  else if (name === 'style') (element as HTMLElement).style.cssText = text;
  else if (name === 'xlink:href')
    element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, /^srcdoc$/i.test(name) ? trusted().createHTML(text) : text);
}

/** Gives an element another's attribute, or its absence, also where `setAttribute` refuses the name. */
export function copyAttribute(element: Element, source: Element, name: string): void {
  const text = source.getAttribute(name);
  if (text === element.getAttribute(name)) return;
  if (text === null || name === 'style' || name === 'srcdoc') writeAttribute(element, name, text);
  else element.setAttributeNode(source.getAttributeNode(name)!.cloneNode() as Attr);
}
