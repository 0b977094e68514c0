import type { Dispose } from '../../core/owner';
import { parentOf } from '../../dom/nodes';

/** The node's ancestors, inner ones first, out through any shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const parent = node instanceof ShadowRoot ? node.host : parentOf(node);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Calls back after the children of any present ancestor have changed. */
export function observeAncestors(node: Node, callback: () => void): Dispose {
  const observer = new MutationObserver(callback);
  for (const ancestor of ancestorsOf(node)) observer.observe(ancestor, { childList: true });
  return () => observer.disconnect();
}
