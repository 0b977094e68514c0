// A component starts with new elements where another view was, but for those that a directive keeps.
import { release } from '../dom/lifecycle';
import { is, isElement } from '../dom/nodes';
import { keptByDirective, unadoptable } from '../vdom/cursor';

/** Sling programs carry a menu or a map from one route to the next in such an element. */
const KEEPS_CHILDREN = '[sldirective=useexisting],[sldirective=onlyself],[sluseexisting]';
const KEPT = `${KEEPS_CHILDREN},[sldirective=onlychildren],[slnochanges]`;

function discardChildren(element: Element): void {
  if (is(element, KEEPS_CHILDREN)) return;
  if (!element.querySelector(KEPT)) {
    element.childNodes.forEach(release);
    return element.replaceChildren();
  }
  for (const child of [...element.childNodes].filter(isElement)) {
    if (is(child, KEPT)) keptByDirective.add(child);
    if (is(child, KEPT) || child.querySelector(KEPT)) discardChildren(child);
    else {
      // An empty one holds the place, since adoption goes by order.
      release(child);
      element.replaceChild(document.createElementNS(child.namespaceURI, child.localName), child);
    }
  }
}

export function discardOtherView(root: Element): void {
  if (is(root, KEPT)) keptByDirective.add(root);
  else if (!root.querySelector(KEPT)) unadoptable.add(root);
  discardChildren(root);
}
