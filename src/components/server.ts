import { endScope, inScope, type Scope } from '../core/scope';
import { untracked } from '../reactive/graph';
import { escapeText } from '../vdom/attributes';
import { stringify, type StringHooks } from '../vdom/string';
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
  const scope: Scope = [];
  const hooks: StringHooks = {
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
      inScope(scope, () => value.slOnInit?.());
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
    return untracked(() => stringify(view, hooks));
  } finally {
    for (const component of started) component.slOnDestroy?.();
    endScope(scope);
  }
}
