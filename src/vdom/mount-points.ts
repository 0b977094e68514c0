import { renderedElements } from '../dom/lifecycle';
import type { Tree } from './mounted';

/** Where a view is mounted. The view around it finds the element here, even after a replacement. */
export interface MountPoint {
  element: Element;
  tree: Tree;
}

export const mountPoints = new WeakMap<Node, MountPoint>();

/** Marks the element as that tree's own. It takes the mount point of the element that it replaces. */
export function claimMountPoint(element: Element, tree: Tree, replaced = element): void {
  const mountPoint = Object.assign(mountPoints.get(replaced) ?? {}, { element, tree });
  mountPoints.set(element, mountPoint);
  renderedElements.add(element);
}
