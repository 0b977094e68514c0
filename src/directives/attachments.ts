// The state of a directive on one element. The element holds it, so it outlives a morph that binds
// the element anew.
import { Owner } from '../core/owner';
import type { Scope } from '../expression';
import { listenerBinding } from '../vdom/bindings';
import { createBinding, type Binding } from '../vdom/skeleton';
import { runtimeAt } from './app';
import { isDrafting } from './drafts';

export class Attachment extends Owner {
  /** How many bindings hold it: two, while a morph hands it over. */
  holders = 0;
  /** Runs each time that its element is rendered. */
  update?: () => void;
  hear?: (event: Event) => void;

  constructor(public scope: Scope) {
    super(runtimeAt(scope).owner);
  }
}

const attachments = new WeakMap<Element, Map<string, Attachment>>();

/** Text and numbers among the keys of the rows that a scope is in, as one string. */
export function rowKeysOf(scope: Scope | undefined, until?: Scope): string {
  let keys = '';
  for (; scope && scope !== until; scope = scope.outer) {
    if (typeof scope.key === 'string' || typeof scope.key === 'number') keys += ',' + scope.key;
  }
  return keys;
}

/** Tells an element from its like: by the directives that keep state on it, and the keys of its rows. */
export function identityOf(element: Element): string {
  let identity = '';
  for (const [key, { scope }] of attachments.get(element) ?? []) identity += key + rowKeysOf(scope);
  return identity;
}

/**
 * Calls `start` once for each live element, and ends the attachment when the last binding lets go.
 * @param key The directive as it was written. The same key on the same element is the same attachment.
 */
export const attachedBinding = (
  node: Element,
  key: string,
  start: (element: Element, attachment: Attachment) => void,
  isLate?: boolean,
): Binding =>
  createBinding({
    node,
    isLate,
    isAttached: true,
    write(element: Element, scope: Scope, previous) {
      let attachment = attachments.get(element)?.get(key);
      // A morph may give an element to another app.
      if (attachment?.scope.app !== scope.app) {
        attachment = new Attachment(scope);
        attachments.set(element, (attachments.get(element) ?? new Map()).set(key, attachment));
      }
      attachment.scope = scope;
      if (isDrafting) return scope;
      if (attachment !== previous && !attachment.holders++) start(element, attachment);
      attachment.update?.();
      return attachment;
    },
    release(attachment: unknown, element: Element) {
      if (!(attachment instanceof Attachment) || --attachment.holders) return;
      const held = attachments.get(element)!;
      if (held.get(key) === attachment) held.delete(key);
      attachment.end();
    },
  });

/** Passes events to an attachment through the renderer's listener, so directives hear them in order. */
export const forwardBinding = (node: Element, type: string, key: string): Binding =>
  listenerBinding(node, type, {}, (event, element) =>
    attachments.get(element)?.get(key)?.hear?.(event),
  );
