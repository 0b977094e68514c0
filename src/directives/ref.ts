import { untracked } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import type { Binding } from '../vdom/skeleton';
import { runtimeAt } from './app';
import { attachedBinding } from './attachments';
import type { Directive } from './types';

export const refBinding = (node: Element, name: string): Binding =>
  attachedBinding(node, `c-ref=${name}`, (element, attachment) => {
    const { refs } = runtimeAt(attachment.scope);
    const plainRefs = toRaw(refs);
    untracked(() => (refs[name] = element));
    // Rows that share a name take it in turn on each render. Announcing that would never end.
    attachment.update = () => (plainRefs[name] = element);
    attachment.add(() => plainRefs[name] === element && delete refs[name]);
  });

/** `c-ref`: names the element in `$refs` and `app.refs`. */
export const ref: Directive = {
  name: 'ref',
  modifiers: [],
  order: -1,
  compile: ({ expression }, { node, early }) => early.push(refBinding(node, expression.trim())),
};
