// What the renderer is told about components.
import { isThenable } from '../core/errors';
import { createContext, type Mounted } from '../vdom/mounted';
import { nodePart } from '../vdom/nodes';
import { render, whenIdle } from '../vdom/render';
import { direct, leave } from './directives';
import {
  componentPart,
  isComponent,
  positionsOfLives,
  redraw,
  type ComponentContext,
} from './life';
import { isAutomatic, passAfter } from './passes';

function afterHandler(m: Mounted, result: unknown, isAttribute: boolean): void {
  const context: ComponentContext = m.context;
  const outermost = positionsOfLives(m).pop();
  if (isAttribute || outermost || context.holder) passAfter(result);
  if (!outermost || context.holder || context.waiting) return;
  // Passes do not reach into a function view, so a component there renders by itself.
  const refresh = (): void => {
    if (isAutomatic && outermost.part === componentPart) render(context, () => redraw(outermost));
  };
  if (isThenable(result)) result.then(refresh, refresh);
  whenIdle(refresh);
}

export const componentContext = (
  root: Node,
  extras?: Partial<ComponentContext>,
): ComponentContext =>
  createContext(root, {
    recognise: (value) =>
      isComponent(value) ? componentPart : value instanceof Node ? nodePart : undefined,
    direct,
    leave,
    afterHandler,
    ...extras,
  });
