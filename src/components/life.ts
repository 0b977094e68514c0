// A component's life: from `slOnInit`, through its renders, to `slOnDestroy`.
import { isThenable, report } from '../core/errors';
import { endScope, inScope, type Scope } from '../core/scope';
import { isObject, isPlainObject, type Dictionary } from '../core/values';
import { untracked } from '../reactive/graph';
import type { Context, Mounted, Part } from '../vdom/mounted';
import { disposeChildren, draw, ownKey, wrap } from '../vdom/patch';
import { afterRender, fail } from '../vdom/render';
import type { Component } from '../vdom/types';
import { causePass } from './passes';

export interface Life {
  /** The latest instance, whose hooks run. */
  component: Component;
  /** The effects and watchers that its hooks started. */
  scope: Scope;
  isOver?: boolean;
}

/** What components add to a tree's context. */
export interface ComponentContext extends Context {
  /** The component whose view is the root of the tree. */
  holder?: Component;
  /** Holds the `slAfterInit` calls of a tree that is not in the page yet. */
  waiting?: (() => void)[];
}

export const isComponent = (value: unknown): value is Component =>
  isObject(value) && typeof (value as Component).view === 'function';

export const nameOf = (component: object): string =>
  isPlainObject(component) ? 'A component' : component.constructor.name;

export function callHook(life: Life, hook: Exclude<keyof Component, 'view'>): void {
  try {
    const result = untracked(() => inScope(life.scope, () => life.component[hook]?.()));
    if (isThenable(result)) result.then(undefined, (error) => report(error, hook));
  } catch (error) {
    fail(error);
  }
}

/** Queues `slAfterInit`. A parent is queued before its children, so it is called before them. */
export function queueAfterInit(life: Life, waiting?: (() => void)[]): void {
  if (!life.component.slAfterInit) return;
  const call = (): void => {
    if (life.isOver) return;
    callHook(life, 'slAfterInit');
    causePass();
  };
  if (waiting) waiting.push(call);
  else afterRender(call);
}

export function endLife(life: Life): void {
  if (life.isOver) return;
  life.isOver = true;
  callHook(life, 'slOnDestroy');
  endScope(life.scope);
}

export function viewOf(component: Component): unknown {
  const view = component.view();
  if (view === undefined) throw new TypeError(`${nameOf(component)}'s view() returned nothing.`);
  return view;
}

/** Components with no class are of one kind when they share their view. */
const kindOf = (component: Component): unknown =>
  isPlainObject(component) ? component.view : component.constructor;

export const isSameKind = (a: Component, b: Component): boolean => kindOf(a) === kindOf(b);

/** The lives around a position, innermost first. */
export function positionsOfLives(m: Mounted | null): Mounted[] {
  const found: Mounted[] = [];
  for (; m; m = m.parent) if (m.part === componentPart) found.push(m);
  return found;
}

export const redraw = (m: Mounted): void =>
  draw(m.children![0], viewOf, (m.state as Life).component, 0);

export const componentPart: Part<Component> = {
  create(m, component, place) {
    const life: Life = (m.state = { component, scope: [] });
    callHook(life, 'slOnInit');
    queueAfterInit(life, (m.context as ComponentContext).waiting);
    draw(wrap(m), viewOf, component, 0, place);
  },
  update(m, component) {
    const life = m.state as Life;
    if (life.component !== component) {
      const key = ownKey(component as object);
      if (!isSameKind(life.component, component)) return false;
      // A list has matched the keys already, but a hole or a view's result has not.
      if (key !== undefined && key !== ownKey(life.component as object)) return false;
      // Arguments are fresh, and what `slOnInit` stored carries over.
      const heir = component as unknown as Dictionary;
      for (const [key, value] of Object.entries(life.component)) {
        if (heir[key] === undefined) Reflect.set(heir, key, value);
      }
      life.component = component;
    }
    redraw(m);
  },
  remove(m) {
    disposeChildren(m);
    endLife(m.state as Life);
  },
};
