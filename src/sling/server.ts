import { componentWriters } from '../components/strings';
import { Owner, runWithOwner } from '../core/owner';
import { untracked } from '../reactive/graph';
import { escapeText } from '../vdom/attributes';
import { stringify, type StringHooks } from '../vdom/string';
import { templateWriters } from '../vdom/template-strings';
import type { Child, Component } from '../vdom/types';
import { directiveOf, trustedHTML } from './directives';
import { isComponent, viewOf } from './life';
import { listOf } from './lists';

/**
 * Writes a component, template or function view as HTML. It needs no DOM, and mounts nothing.
 * @example
 * response.end(renderToString(new Cart()));
 */
export function renderToString(view: Child): string {
  const started: Component[] = [];
  const around: Component[] = [];
  const owner = new Owner();
  const hooks: StringHooks = {
    writers: new Map([...templateWriters(), ...componentWriters()]),
    object(value, namespace, write) {
      if (!isComponent(value)) {
        const { nodeType, outerHTML, textContent } = value as Element;
        return nodeType && typeof Node === 'function' && value instanceof Node
          ? (outerHTML ??
              (nodeType === 11
                ? write([...value.childNodes], namespace)
                : escapeText(textContent!)))
          : undefined;
      }
      started.push(value);
      value.slOnInit?.();
      around.unshift(value);
      const html = write(viewOf(value), namespace);
      around.shift();
      return html;
    },
    content(vnode, namespace, write) {
      const attrs = vnode.attrs ?? {};
      const list = listOf(attrs, around[0]);
      if (list)
        return write(
          list.items.map((item) => list.make(item)),
          namespace,
        );
      return directiveOf(attrs) === 'trustchildren' ? trustedHTML(vnode) : undefined;
    },
  };
  try {
    return runWithOwner(owner, () => untracked(() => stringify(view, hooks)));
  } finally {
    for (const component of started) component.slOnDestroy?.();
    owner.end();
  }
}
