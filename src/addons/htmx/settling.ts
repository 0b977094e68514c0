// New elements look like the old ones at first, so that CSS can animate the change when they settle.
import { isElement } from './attributes';
import { removeClass } from './classes';
import { config } from './config';
import { fire } from './events';
import { processing } from './state';
import type { Settling } from './types';

export const startSettling = (target: Element): Settling => ({ tasks: [], elts: [target] });

export const runTasks = (tasks: Settling['tasks']): void => tasks.forEach((task) => task());

/** The top nodes of swaps that have not settled. They are processed when they do. */
export const unsettled = new WeakSet<Node>();

/** A binding owns the element's class or style, and would take a passing value for the server's. */
export const isBound = (element: Element): boolean =>
  element.getAttributeNames().some((name) => /-show$|:(class|style)$/.test(name));

function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

function namesakeOf(next: Element, parent: ParentNode, root: Document | Element): Element | null {
  const id = next.getAttribute('id');
  if (!id) return null;
  // The root's index is quick, but it gives only the first of that id, and a loose tree has none.
  if (!isElement(root)) {
    const first = root.getElementById(id);
    if (!first) return null;
    if (first.tagName === next.tagName && first !== parent && parent.contains(first)) return first;
  }
  return parent.querySelector(`${CSS.escape(next.localName)}#${CSS.escape(id)}`);
}

/** Until they settle, new elements get the attributes of those in `parent` with their tag and id. */
export function keepOldAttributes(
  parent: Node,
  content: DocumentFragment,
  settling: Settling,
): void {
  const root = parent.getRootNode() as Document | Element;
  for (const next of content.querySelectorAll('[id]')) {
    const old = namesakeOf(next, parent as ParentNode, root);
    if (!old) continue;
    for (const name of config.attributesToSettle) {
      const [before, after] = [old.getAttribute(name), next.getAttribute(name)];
      if (before === after || isBound(next)) continue;
      writeAttribute(next, name, before);
      settling.tasks.push(() => writeAttribute(next, name, after));
    }
  }
}

function focusIn(element: Element): void {
  const field = element.hasAttribute('autofocus') ? element : element.querySelector('[autofocus]');
  (field as HTMLElement | null)?.focus();
}

export function loadOnSettling(nodes: Node[], settling: Settling): void {
  // One search of the whole tree spares most swaps a search of each element.
  let hasAutofocus: boolean | undefined;
  for (const element of nodes.filter(isElement)) {
    unsettled.add(element);
    settling.tasks.push(() => {
      unsettled.delete(element);
      removeClass(element, config.addedClass);
      processing.process(element);
      hasAutofocus ??=
        !element.isConnected ||
        !!(element.getRootNode() as ParentNode).querySelector('[autofocus]');
      if (hasAutofocus) focusIn(element);
      fire(element, 'htmx:load');
    });
  }
}
