// A component's life: from `slOnInit`, through its renders, to `slOnDestroy`.
import { isThenable, report } from '../core/errors';
import { Owner, runWithOwner } from '../core/owner';
import { isObject, isPlainObject, type Dictionary } from '../core/values';
import { untracked } from '../reactive/graph';
import type { Tree, Mounted } from '../vdom/mounted';
import { disposeChildren, draw, ownKey, wrap } from '../vdom/patch';
import { afterRender, fail, render } from '../vdom/render';
import type { Component } from '../vdom/types';
import { attach, detach } from './globals';
import { causePass } from './passes';
import { nameOfView, type ViewPart } from '../vdom/view-names';

export interface Life {
  /** The latest instance, whose hooks run. */
  component: Component;
  /** Holds the effects and watchers that its hooks started. */
  owner: Owner;
  isOver?: boolean;
}

/** What components add to a tree. */
export interface ComponentTree extends Tree {
  /** The component whose view is the root of the tree. */
  holder?: Component;
  /** Holds the `slAfterInit` calls of a tree that is not in the page yet. */
  waiting?: (() => void)[];
}

export const isComponent = (value: unknown): value is Component =>
  isObject(value) && typeof (value as Component).view === 'function';

export const nameOf = (component: object): string =>
  isPlainObject(component) ? 'A component' : component.constructor.name;

export function callHook(life: Life, hook: Exclude<keyof Component, 'view'>, m?: Mounted): void {
  try {
    const result = untracked(() => runWithOwner(life.owner, () => life.component[hook]?.()));
    if (isThenable(result)) result.then(undefined, (error) => report(error, hook));
  } catch (error) {
    fail(error, m);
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
  life.owner.end();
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

const redraw = (m: Mounted): void => draw(m.children![0], viewOf, (m.state as Life).component, 0);

/** Passes do not reach into a function view, so the outermost component there joins them by itself. */
function attachIfOutermost(m: Mounted, life: Life): void {
  const tree: ComponentTree = m.tree;
  if (tree.holder || tree.waiting || positionsOfLives(m.parent).length) return;
  const member = { refresh: (throws?: boolean) => render(tree, () => redraw(m), throws) };
  attach(member);
  life.owner.add(() => detach(member));
}

export const componentPart: ViewPart<Component> = {
  viewName: (m) => nameOfView((m.state as Life | null)?.component),
  create(m, component, place) {
    const life: Life = (m.state = { component, owner: new Owner() });
    attachIfOutermost(m, life);
    callHook(life, 'slOnInit', m);
    queueAfterInit(life, (m.tree as ComponentTree).waiting);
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
