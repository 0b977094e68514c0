// Directives that keep state. The element owns it, so it outlives a morph that binds the element anew.
import { endScope, type Scope } from '../core/scope';
import { createSlot, type Slot } from '../vdom/skeleton';
import { isDrafting } from './drafts';
import type { Names } from './names';

export class Attachment {
  names!: Names;
  readonly scope: Scope = [];
  /** The slots that hold it: two, while a morph hands it over. */
  holders = 0;
  /** Runs on every render. */
  update?: () => void;
  hear?: (event: Event) => void;
}

const attachments = new WeakMap<Element, Map<string, Attachment>>();

export const attachmentOf = (element: Element, key: string): Attachment | undefined =>
  attachments.get(element)?.get(key);

/** Tells an element from its like: by the directives that keep state on it, and the keys of its rows. */
export function identityOf(element: Element): string {
  let identity = '';
  for (const [key, attachment] of attachments.get(element) ?? []) {
    identity += key;
    for (let names: Names | undefined = attachment.names; names; names = names.outer) {
      if (typeof names.key === 'string' || typeof names.key === 'number')
        identity += ',' + names.key;
    }
  }
  return identity;
}

/** @param key The directive as it was written. The same key on the same element is the same attachment. */
export const attachedSlot = (
  node: Element,
  key: string,
  start: (element: Element, attachment: Attachment) => void,
): Slot =>
  createSlot({
    node,
    isLate: true,
    isAttached: true,
    write(element: Element, names: Names, previous) {
      let attachment = attachmentOf(element, key);
      if (!attachment) {
        attachment = new Attachment();
        attachments.set(element, (attachments.get(element) ?? new Map()).set(key, attachment));
      }
      attachment.names = names;
      if (isDrafting) return names;
      if (attachment !== previous && !attachment.holders++) start(element, attachment);
      attachment.update?.();
      return attachment;
    },
    release(attachment: unknown, element: Element) {
      if (!(attachment instanceof Attachment) || --attachment.holders) return;
      attachments.get(element)!.delete(key);
      endScope(attachment.scope);
    },
  });
