// Copies of live elements, as the server wrote them.
import { copyField } from './edits';
import { isFormField, type Field } from './fields';
import { contains, copyAttribute, isElement, parentOf, removeNode } from './nodes';
import { inertDocument } from './parsing';
import { leavingElements } from './removal';
import { markupCopies } from './widget-attributes';
import { ownedNodes } from './widgets';

/** Maps each node to its copy in a deep clone. */
function mapToClone(element: Element, clone: Element): Map<Node, Node> {
  const [lives, clones] = [element, clone].map((root) => document.createTreeWalker(root));
  const copies = new Map<Node, Node>([[element, clone]]);
  while (lives.nextNode()) copies.set(lives.currentNode, clones.nextNode()!);
  return copies;
}

function restoreAttributes(copy: Element, markup: Element): void {
  for (const name of [...copy.getAttributeNames(), ...markup.getAttributeNames()]) {
    copyAttribute(copy, markup, name);
  }
}

/**
 * A deep clone without leaving elements or what widgets added. Its fields hold what the live ones do.
 * @param undo Takes back other changes. It gets the clone while that has every node of the original.
 */
export function cloneAsWritten(element: Element, undo: (clone: Element) => void): Element {
  const clone = inertDocument().importNode(element, true);
  const copies = mapToClone(element, clone);
  const [markups, owned, leaving] = [markupCopies(), ownedNodes(), leavingElements()];
  for (const [live, copy] of copies) {
    if (markups.has(live)) restoreAttributes(copy as Element, markups.get(live)!);
    if (isElement(live) && isFormField(live)) copyField(live as Field, copy as Field);
  }
  undo(clone);
  for (const [live, copy] of copies) {
    const widgetElement = owned.get(live);
    if (widgetElement && contains(live, widgetElement)) {
      parentOf(copy)?.replaceChild(copies.get(widgetElement)!, copy);
    } else if (widgetElement || leaving.has(live)) removeNode(copy);
  }
  return clone;
}
