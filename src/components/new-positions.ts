// Tells transitions and portals of new positions below them. A tree that has neither pays nothing.
import type { Mounted } from '../vdom/mounted';

function tellAncestors(made: Mounted): void {
  for (let m = made.parent; m !== null; m = m.parent) m.part?.onMadeBelow?.(m, made);
}

/** From now on, `onMadeBelow` is called in the tree of this position. */
export function followNewPositions({ tree }: Mounted): void {
  tree.onMade = tellAncestors;
}
