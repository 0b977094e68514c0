// Fires events in both of their spellings, and shows them to the logger and to extensions.
import { replaceable } from './config';
import { printError } from './console';
import { withExtensions } from './extensions';
import { resetState } from './state';
import type { Values } from './types';

const kebabNames = new Map<string, string>();

function kebabOf(name: string): string {
  const known = kebabNames.get(name);
  if (known) return known;
  const kebab = name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
  // A page's own names may be ever new.
  if (name.startsWith('htmx:')) kebabNames.set(name, kebab);
  return kebab;
}

export const createEvent = (name: string, detail: unknown): CustomEvent =>
  new CustomEvent(name, { bubbles: true, cancelable: true, composed: true, detail });

/** @returns False if a listener or an extension has cancelled it. */
export function fire(target: EventTarget, name: string, given?: object | null): boolean {
  const detail: Values = given ?? {};
  detail.elt = target;
  if (name !== 'htmx:afterProcessNode') replaceable.logger?.(target, name, detail);
  if (detail.error) {
    printError(`${detail.error}${detail.target ? `, ${detail.target}` : ''}`);
    fire(target, 'htmx:error', { errorInfo: detail });
  }
  const event = createEvent(name, detail);
  const kebab = kebabOf(name);
  let goesOn =
    target.dispatchEvent(event) &&
    (kebab === name || target.dispatchEvent(createEvent(kebab, detail)));
  withExtensions(target, (extension) => {
    goesOn &&= extension.onEvent(name, event) !== false && !event.defaultPrevented;
  });
  return goesOn;
}

/** Also logs it, and fires `htmx:error` first. */
export function fireError(target: EventTarget, name: string, detail?: object): void {
  fire(target, name, { error: name, ...detail });
}

/** Announces that a node and the elements in it are about to go, and ends what they hold. */
export function cleanUp(node: Node): void {
  const element = node as Element;
  fire(node, 'htmx:beforeCleanupElement');
  resetState(element);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    cleanUp(child);
  }
}
