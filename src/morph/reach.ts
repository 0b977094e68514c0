// Which nodes a morph may touch.
import { renderedElements } from '../dom/lifecycle';
import { contains, findAll, isElement, nameOf, parentOf } from '../dom/nodes';
import { ownedNodes } from '../dom/widgets';

const isPreserved = (element: Element): boolean => element.hasAttribute('c-preserve');

/** Whether the element's children are a view's or another script's. */
export const hasForeignContent = (element: Element): boolean =>
  renderedElements.has(element) || isPreserved(element);

export const isCustom = (element: Element): boolean =>
  nameOf(element).includes('-') || element.hasAttribute('is');

/** Whether a live element may be kept for an incoming one. */
export function canBecome(live: Element, next: Element): boolean {
  const name = nameOf(live);
  if (name !== nameOf(next)) return false;
  // Editing a script could make it run, while a new one from the parser never does.
  if (name === 'SCRIPT' || name === 'script') return live.isEqualNode(next);
  return !isPreserved(live) || isPreserved(next) || renderedElements.has(live);
}

/** Makes a test for the nodes under `root` that are neither a widget's nor in foreign content. */
export function reachOf(root: Node): (node: Node) => boolean {
  const owned = ownedNodes();
  const known = new Map<Node | null, boolean>([
    [root, true],
    [null, true],
  ]);
  /** The elements that a widget has wrapped in nodes of its own, each with that wrapper. */
  const wrappers = new Map<Node, Node>();

  function reachesChildren(parent: Node | null): boolean {
    let reaches = known.get(parent);
    if (reaches === undefined) {
      reaches = isInReach(parent!) && !(isElement(parent) && hasForeignContent(parent));
      known.set(parent, reaches);
    }
    return reaches;
  }

  function isInReach(node: Node): boolean {
    if (node === root) return true;
    const widgetElement = owned.get(node);
    if (widgetElement && contains(node, widgetElement)) wrappers.set(widgetElement, node);
    if (widgetElement) return false;
    if (reachesChildren(parentOf(node))) return true;
    return wrappers.has(node) && reachesChildren(parentOf(wrappers.get(node)!));
  }

  return isInReach;
}

export const findInReach = <T extends Element>(root: Node, selector: string): T[] =>
  findAll<T>(root, selector).filter(reachOf(root));
