import { contains, focusIn, parentOf } from './nodes';
import { longestRun, pin } from './order';
import { fragmentOf } from './parsing';
import { savePlace, scrolled } from './typing';
import { ownedNodes } from './widgets';

/**
 * Puts nodes after an element, in their order, with the fewest moves. As in a `c-for`, the focus, the
 * caret and scroll positions stay. They become the element's own, so morphs leave them alone.
 * @example
 * arrangeNodes(template, rows.map((row) => row.element));
 */
export function arrangeNodes(anchor: Element, nodes: Node[]): void {
  const parent = parentOf(anchor)!;
  let previous: Node = anchor;
  let start = 0;
  while (start < nodes.length && previous.nextSibling === nodes[start]) previous = nodes[start++];
  const rest = nodes.slice(start);
  if (!rest.length) return;

  const oldPositions = new Map<Node, number>();
  for (let node = previous.nextSibling; node; node = node.nextSibling)
    oldPositions.set(node, oldPositions.size + 1);
  const positions = Int32Array.from(rest, (node) => oldPositions.get(node) ?? 0);
  const restorePlace = positions.some(Boolean) && savePlace(parent, scrolled.has(parent));
  // Any move ends an input method's composition, so the others go round the focused node.
  const focused = focusIn(parent);
  if (restorePlace && contains(parent, focused) && focused!.matches(':read-write')) {
    const pinned = rest.findIndex((node, index) => positions[index] && contains(node, focused));
    if (pinned >= 0) pin(positions, pinned);
  }
  const stays = longestRun(positions);
  const owned = ownedNodes();
  const { moveBefore = parent.insertBefore } = parent as { moveBefore?: Node['insertBefore'] };
  for (let index = 0; index < rest.length; previous = rest[index++]) {
    const first = index;
    if (parentOf(rest[index]) !== parent) {
      while (index + 1 < rest.length && parentOf(rest[index + 1]) !== parent) index++;
      const run = rest.slice(first, index + 1);
      for (const node of run) owned.set(node, owned.get(anchor) ?? anchor);
      parent.insertBefore(fragmentOf(run, document), previous.nextSibling);
    } else if (!stays[index] && previous.nextSibling !== rest[index]) {
      moveBefore.call(parent, rest[index], previous.nextSibling);
    }
  }
  if (restorePlace) restorePlace();
}
