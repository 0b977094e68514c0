// Finds the renderer's place again after other code, such as a page translator, changed its nodes.
import { isElement, isText, removeNode } from '../dom/nodes';
import { leavesOf, Mounted } from './mounted';
import { mountPoints } from './mount-points';

/** Translators wrap their text in `font` elements. */
const isForeignText = (node: Node): boolean => isText(node) || node.nodeName === 'FONT';

/** The nodes that belong in the host of `leaf`, in order, with their text as it was rendered. */
function expectedNodes(leaf: Mounted): Node[] {
  let top = leaf;
  while (top.parent?.host === leaf.host) top = top.parent;
  const { parent } = top;
  const entries = parent
    ? (parent.part?.siblingsOf?.(parent, top) ?? parent.children ?? [])
    : [top];
  return entries.flatMap((entry) =>
    entry instanceof Mounted
      ? (entry.part ? leavesOf(entry) : []).map(({ node, value }) => {
          if (isText(node) && value !== null && node.data !== value) node.data = value as string;
          return node!;
        })
      : entry,
  );
}

/**
 * Puts the text around a leaf back as it was rendered. An element that other code took away stays away.
 * @returns The leaf's node, or else the first node after its place.
 */
function repair(leaf: Mounted): Node | null {
  const { host } = leaf;
  const node = (leaf.node = mountPoints.get(leaf.node!)?.element ?? leaf.node!);
  if (isElement(node) && node.parentNode === host) return node;
  const expected = expectedNodes(leaf);
  const isThere = (each: Node): boolean => each.parentNode === host;
  if (!expected.every((each) => isElement(each) || isThere(each))) {
    // Comments fence in a region whose host is shared with the server's own markup.
    const isFenced = !leaf.tree.recognise && expected[0].nodeType === 8 && isThere(expected[0]);
    const last = isFenced ? expected.at(-1) : null;
    const ours = new Set(expected);
    const strays: Node[] = [];
    let each = isFenced ? expected[0] : host.firstChild;
    for (; each && each !== last; each = each.nextSibling) {
      if (isForeignText(each) && !ours.has(each)) strays.push(each);
    }
    strays.forEach(removeNode);
    expected.reduceRight((next: Node | null, each) => {
      if (!isElement(each) && !isThere(each)) host.insertBefore(each, next);
      return isThere(each) ? each : next;
    }, null);
  }
  return expected.slice(expected.indexOf(node)).find(isThere) ?? null;
}

/** The node before which to insert, in order to stand before the leaf. */
export function nodeAt(leaf: Mounted): Node | null {
  const { node, value } = leaf;
  // `normalize()` leaves the first of adjacent texts in place, holding them all.
  const isMerged = isText(node) && value !== null && node.data !== value;
  return node!.parentNode !== leaf.host || isMerged ? repair(leaf) : node;
}

/** The node before which to insert, in order to stand after the leaf. */
export function nodeAfter(leaf: Mounted): Node | null {
  const found = nodeAt(leaf);
  return found === leaf.node ? found!.nextSibling : found;
}
