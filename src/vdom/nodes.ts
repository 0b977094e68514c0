// DOM nodes as children of a view.
import type { Mounted, Part, Place } from './mounted';
import { insert, leafAt } from './patch';

const holders = new WeakMap<Node, Mounted>();

export function placeNodes(m: Mounted, nodes: ChildNode[], place: Place, isOwn = false): void {
  m.children = (nodes.length ? nodes : [document.createTextNode('')]).map((node) => {
    // A node can be in one place only. The position that loses it keeps an empty text.
    const former = holders.get(node);
    if (former?.parent!.part && former.node === node && node.parentNode === former.host) {
      former.host.insertBefore((former.node = document.createTextNode('')), node);
      former.parent!.type = null;
    }
    if (node !== place) insert(m.host, node, place);
    const leaf = leafAt(m, m.host, node);
    // A text node's data is its owner's to change, so none is remembered.
    if (isOwn) leaf.value = null;
    holders.set(node, leaf);
    return leaf;
  });
}

export const nodePart: Part<Node> = {
  create(m, node, place) {
    m.type = node;
    placeNodes(m, node.nodeType === 11 ? [...node.childNodes] : [node as ChildNode], place, true);
  },
  update: (m, node) => m.type === node,
};
