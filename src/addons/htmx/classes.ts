import { isElement } from './attributes';

export function addClass(node: unknown, name: string): void {
  if (isElement(node)) node.classList.add(name);
}

/** Leaves no empty attribute behind. */
export function removeClass(node: unknown, name: string): void {
  if (!isElement(node)) return;
  if (node.getAttribute('class') !== name) {
    node.classList.remove(name);
    if (node.classList.length) return;
  }
  node.removeAttribute('class');
}
