import { printError } from '../core/console';
import { isElement } from '../dom/nodes';

/** An element, or its id. */
export type Target = string | Element;

export const lookUpTarget = (target: Target): Element | null =>
  typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;

/** Says so on the console if the page has no such element. */
export function findTarget(target: Target, action: string): Element | undefined {
  const element = lookUpTarget(target);
  if (isElement(element)) return element;
  printError(`Cannot ${action}: the page has no element "${String(target)}".`);
}
