// Reading the page. A form's controls hide its members of the same name (`form.getAttribute`),
// so these helpers take the methods from the prototype.
import { printWarning } from '../core/console';
import { is, isElement, parentOf } from '../dom/nodes';
import { isFormField } from '../dom/fields';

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

/** The element and its ancestors, nearest first, across the hosts of shadow roots. */
export function ancestryOf(element: Element): Element[] {
  const ancestry: Element[] = [];
  for (let node: Node | null = element; node; node = parentOrHost(node)) {
    if (isElement(node)) ancestry.push(node);
  }
  return ancestry;
}

const parentOrHost = (node: Node): Node | null =>
  node instanceof ShadowRoot ? node.host : parentOf(node);

/** Whether a value says no, as any server's templates print it. */
export const isOff = (value: string | null | undefined): boolean =>
  /^\s*(false|0|no|off|none|null|nil|undefined)\s*$/i.test(value ?? '');

/** Whether a value says only yes. XHTML and Rails repeat the attribute's name. */
export const isYes = (value: string | null | undefined): boolean =>
  value != null && /^\s*(true|1|yes|on|mix-[a-z-]+)?\s*$/i.test(value);

/** Reads a yes/no attribute. Any other value counts as yes, with a warning. */
export function isOn(element: Element, name: string): boolean {
  const value = attribute(element, name);
  if (value === null || isOff(value)) return false;
  if (!isYes(value)) warnOnce(`${name}="${value}" is read as "true". Write "true" or "false".`);
  return true;
}

const warnings = new Set<string>();

/** Attributes are read at each event, and one mistake needs one message. */
export function warnOnce(message: string): void {
  if (!warnings.has(message)) printWarning(message);
  warnings.add(message);
}

/** Fires `name`, and tells whether nobody cancelled it. */
export type Emit = (name: string, detail: unknown) => boolean;

/** Events come from the element or, once it has left, from its nearest former ancestor. */
export function emitterOf(element?: Element): Emit {
  const path: Node[] = [];
  for (let node: Node | null | undefined = element; node; node = parentOrHost(node))
    path.push(node);
  return (name, detail) =>
    (path.find((node) => node.isConnected) ?? document).dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, cancelable: true, composed: true }),
    );
}
