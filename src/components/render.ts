import type { Dispose } from '../core/owner';
import { PartValue } from '../vdom/mounted';
import type { FunctionView, Renderable } from '../vdom/types';
import { findTarget, type Target } from './targets';
import { removeRootAt, ViewRoot, whenVacant } from './view-root';

/**
 * Renders a view inside the target, and again when reactive state that it read changes. HTML that
 * is there is adopted. Unlike `mount`, it brings no code for class components.
 * @returns A function that stops the view and empties the target.
 * @example
 * const stop = render('count', () => html`<b>${state.count}</b>`);
 */
export function render(target: Target, view: FunctionView | Renderable): Dispose {
  if (view instanceof PartValue) return render(target, () => view);
  if (typeof view !== 'function') {
    throw new TypeError('render needs a function that returns a view. For a class, use mount.');
  }
  const element = findTarget(target, 'render');
  let root: ViewRoot | undefined;
  let isWanted = true;
  if (element)
    whenVacant(element, (vacant) => isWanted && (root = new ViewRoot(vacant, view)).start());
  return () => {
    isWanted = false;
    if (root?.isRunning) removeRootAt(root.element);
  };
}
