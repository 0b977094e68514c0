// Every element that the library takes off the page goes through here, so that it can animate out.
import { catching, isThenable, report } from '../core/errors';
import type { Dispose } from '../core/owner';
import { shared } from '../core/page';
import { noteDeparted } from './departures';
import { release } from './lifecycle';
import { isElement, parentOf, removeNode } from './nodes';
import { beforeRearrange } from './rearranging';
import { withoutFocusEvents } from './typing';

/** Returns a promise to keep the element in the page until that settles. */
export type LeaveHook = (element: Element) => unknown;

let hooks: WeakMap<Node, LeaveHook> | undefined;

/** Released elements that stay in the page until their hook has finished. */
export const leavingElements = (): Set<Node> => shared('leaving', () => new Set());

/** Whether the node only waits for its leave hook. Adoption, morphs and saved pages skip it. */
export const isLeavingNode = (node: Node): boolean => leavingElements().has(node);

export const hasLeaveHook = (node: Node): boolean => hooks !== undefined && hooks.has(node);

/**
 * Sets the element's one leave hook. It runs when the element itself is removed, and not when an
 * ancestor is.
 * @returns A function that takes the hook away again.
 */
export function onLeave(element: Element, hook: LeaveHook): Dispose {
  (hooks ??= new WeakMap()).set(element, hook);
  return () => void (hooks!.get(element) === hook && hooks!.delete(element));
}

/** Removes a leaving element now, without waiting for its hook. */
export function finishLeaving(node: Node): void {
  if (!leavingElements().delete(node)) return;
  const parent = parentOf(node);
  if (parent) {
    beforeRearrange(parent);
    withoutFocusEvents(() => removeNode(node));
  }
  noteDeparted(node);
}

/**
 * Releases what is tied to a node, runs its leave hook, and removes it once that has finished.
 * With no hook, or one that returns no promise, the node is gone on return.
 * @param hook Runs in place of the one from `onLeave`.
 */
export function removeElement(node: Node, hook: LeaveHook | undefined = hooks?.get(node)): void {
  release(node);
  if (hook === undefined || !isElement(node) || !node.isConnected) return void removeNode(node);
  if (isLeavingNode(node)) return;
  leavingElements().add(node);
  let result: unknown;
  catching(
    () => (result = hook(node)),
    (error) => report(error, 'leave', node),
  );
  const finish = (): void => finishLeaving(node);
  if (isThenable(result)) result.then(finish, finish);
  else finish();
}

/** Removes several nodes. If they are all that their parent holds and none has a hook, that is one call. */
export function removeElements(nodes: Node[], parent: Node): void {
  const isAll =
    nodes.length > 1 &&
    nodes.length === parent.childNodes.length &&
    nodes.every((node) => node.parentNode === parent && !hasLeaveHook(node));
  if (!isAll) return nodes.forEach((node) => removeElement(node));
  nodes.forEach(release);
  parent.textContent = '';
}
