// Reads attributes, each with or without `data-`, and follows their inheritance.
import { printWarning } from 'blockframe';
import { config } from './config';
import { printError } from './console';

export const isElement = (value: unknown): value is Element => value instanceof Element;

/** An empty attribute gives way to its spelling with `data-`. */
export const own = (element: Element, name: string): string | null =>
  element.getAttribute(name) || element.getAttribute('data-' + name);

export const has = (element: Element, name: string): boolean =>
  element.hasAttribute(name) || element.hasAttribute('data-' + name);

export const selectorFor = (...names: string[]): string =>
  names.map((name) => `[${name}],[data-${name}]`).join();

/** The element or its nearest ancestor that passes the test. */
export function nearest(
  element: Element | null,
  test: (element: Element) => unknown,
): Element | null {
  while (element && !test(element)) element = element.parentElement;
  return element;
}

/** The element that `this` means in an inherited attribute. */
export const holderOf = (element: Element | null, name: string): Element | null =>
  nearest(element, (each) => own(each, name));

function lists(element: Element, list: string, name: string): boolean {
  const names = own(element, list);
  return names === '*' || !!names?.split(' ').includes(name);
}

function passedDown(ancestor: Element, name: string): string | null {
  if (config.disableInheritance) {
    return lists(ancestor, 'hx-inherit', name) ? own(ancestor, name) : null;
  }
  return lists(ancestor, 'hx-disinherit', name) ? 'unset' : own(ancestor, name);
}

export function inherited(element: Element, name: string): string | null | undefined {
  let value = own(element, name);
  for (let above = element.parentElement; above && !value; above = above.parentElement) {
    value = passedDown(above, name);
  }
  return value === 'unset' ? undefined : value;
}

let disabling: [configured: string, selector: string] | undefined;

/** `c-pre` marks users' HTML, where no attribute may act. */
export function isDisabled(element: Element): boolean {
  const { disableSelector: configured } = config;
  // A large swap asks thousands of times, and the browser would have to read each new string.
  if (disabling?.[0] !== configured) disabling = [configured, configured + ',[c-pre]'];
  return !!element.closest(disabling[1]);
}

/** Milliseconds, from a number that may end in `ms`, `s` or `m`. */
export function parseInterval(text?: string): number | undefined {
  const unit = text?.endsWith('m') ? 60_000 : /(?<!m)s$/.test(text ?? '') ? 1000 : 1;
  const interval = parseFloat(text ?? '') * unit;
  return isNaN(interval) ? undefined : interval;
}

/** Logs a fault, and gives null for it. */
export function parseJson<T>(text: string | null): T | null {
  try {
    return JSON.parse(text ?? 'null');
  } catch (error) {
    printError(error);
    return null;
  }
}

const warnings = new Set<string>();

export function warnUnsupported(what: string): void {
  if (!warnings.has(what)) printWarning(`The htmx add-on does not support ${what}.`);
  warnings.add(what);
}
