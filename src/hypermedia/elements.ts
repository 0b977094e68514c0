// Reading the page. A form's controls hide its members of the same name (`form.getAttribute`),
// so these helpers take the methods from the prototype.
import { closest, is, parentOf } from '../core/dom';
import { isFormField } from '../core/fields';

export const attribute = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const has = (element: Element, name: string): boolean => attribute(element, name) !== null;

export const isForm = (element: unknown): element is HTMLFormElement =>
  element instanceof HTMLFormElement;

export const LINK = 'a[href],area[href]';

export const isButton = (element: Element): element is HTMLButtonElement =>
  is(element, 'button,input:is([type=submit],[type=image],[type=button],[type=reset])');

export const isSubmitButton = (element: Element): element is HTMLButtonElement =>
  isButton(element) && /^(submit|image)$/.test(element.type);

export const isField = (element: Element): boolean => isFormField(element) && !isButton(element);

/** The matches under `root`. `#` and any id that HTML allows is a selector too. */
export function selectAll(selector: string, root: ParentNode = document): Element[] {
  const asId = selector.replace(/(?<=^#).+/, CSS.escape);
  try {
    return [
      ...root.querySelectorAll(asId !== selector && root.querySelector(asId) ? asId : selector),
    ];
  } catch (cause) {
    throw new Error(`"${selector}" is not a valid selector.`, { cause });
  }
}

/** The element that a selector, `this` or `closest SELECTOR` names, seen from `origin`. */
export function lookUp(selector: string, origin?: Element, self = origin): Element | undefined {
  selector = selector.trim();
  if (selector === 'this') return self;
  if (/^closest\s/.test(selector)) {
    return (origin && closest(origin, selector.slice(8))) ?? undefined;
  }
  const root = origin?.getRootNode();
  const inShadow = root instanceof ShadowRoot ? selectAll(selector, root)[0] : undefined;
  return inShadow ?? selectAll(selector)[0];
}

/** Fires `name`, and tells whether nobody cancelled it. */
export type Emit = (name: string, detail: unknown) => boolean;

/** Events come from the element or, once it has left, from its nearest former ancestor. */
export function emitterOf(element?: Element): Emit {
  const path: Node[] = [];
  for (let node: Node | null | undefined = element; node; node = parentOf(node)) path.push(node);
  return (name, detail) =>
    (path.find((node) => node.isConnected) ?? document).dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, cancelable: true, composed: true }),
    );
}
