import { contains } from '../dom/nodes';
import { isLeavingNode } from '../dom/removal';
import { ownedNodes } from '../dom/widgets';

/** Whether the node is on its way out, or a widget's own. A wrapper around the widget's element is neither. */
export function isForeign(node: Node): boolean {
  const widgetElement = ownedNodes().get(node);
  return widgetElement ? !contains(node, widgetElement) : isLeavingNode(node);
}
