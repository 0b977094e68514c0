// Content that a directive shows away from where it was written, as `c-teleport` does.
import { findAll } from './nodes';

/** For the element of each such directive: the nodes that it shows, or showed last. */
export const placedNodes = new WeakMap<Node, () => Node[]>();

/** Like `findAll`, and then in what was placed elsewhere from inside the root. */
export function findWithPlaced<T extends Element = Element>(root: Node, selector: string): T[] {
  const placed = findAll(root, 'template').flatMap((each) => placedNodes.get(each)?.() ?? []);
  const inPlaced = placed.flatMap((node) => findWithPlaced<T>(node, selector));
  return [...new Set([...findAll<T>(root, selector), ...inPlaced])];
}
