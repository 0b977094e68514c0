import type { Dispose, Owner } from '../core/owner';
import { contains } from '../dom/nodes';
import { ownNode } from '../dom/widgets';

export type Own = (node: Node, element: Element) => Dispose;

/**
 * Makes the `own` of a directive or an app. The nodes that its widget leaves behind are removed
 * when the owner ends.
 * @param keepsContent Whether, at that time, those inside the widget's element stay. An element
 * that is animated out, or whose app has ended, goes on showing them.
 */
export function createOwn(owner: Owner, keepsContent: () => boolean): Own {
  const owned = new Map<Node, [element: Element, remove: Dispose]>();
  owner.add(() => {
    for (const [node, [element, remove]] of owned) {
      if (!(keepsContent() && contains(element, node))) remove();
    }
  });
  return (node, element) => {
    const remove = ownNode(node, element);
    if (owner.hasEnded) remove();
    else owned.set(node, [element, remove]);
    return () => void (owned.delete(node) && remove());
  };
}
