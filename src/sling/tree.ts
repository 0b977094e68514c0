// What the renderer is told about class components.
import type { Mounted, Part } from '../vdom/mounted';
import { nodePart } from '../vdom/nodes';
import { elementPart } from '../vdom/patch';
import { isVNode } from '../vdom/vnodes';
import { leave, renderSlingDirectives } from './directives';
import { componentPart, isComponent, positionsOfLives, type ComponentTree } from './life';
import { passAfter } from './passes';

function recognise(value: object): Part | undefined {
  if (isVNode(value)) return elementPart;
  if (isComponent(value)) return componentPart;
  return value instanceof Node ? nodePart : undefined;
}

function afterHandler(m: Mounted, result: unknown, isAttribute: boolean): void {
  if (isAttribute || (m.tree as ComponentTree).holder || positionsOfLives(m).length)
    passAfter(result);
}

export const slingHooks: Partial<ComponentTree> = {
  recognise,
  renderSlingDirectives,
  leave,
  afterHandler,
};
