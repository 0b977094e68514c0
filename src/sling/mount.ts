import { findTarget, lookUpTarget, type Target } from '../components/targets';
import {
  endRootAt,
  removeRootAt,
  rootAt,
  roots,
  ViewRoot,
  whenVacant,
  type RootOptions,
} from '../components/view-root';
import { printError } from '../core/console';
import { untracked } from '../reactive/graph';
import { createTree, firstLeaf, Mounted, PartValue } from '../vdom/mounted';
import { build } from '../vdom/patch';
import { isRendering, render, whenIdle } from '../vdom/render';
import type { Component, FunctionView, Renderable, VNode } from '../vdom/types';
import { detach } from './globals';
import { isComponent, type ComponentTree } from './life';
import { looseTrees } from './lists';
import { ComponentRoot } from './mount-root';
import { attached, runPass } from './passes';
import { slingHooks } from './tree';

/**
 * Renders a view at once. A component's root becomes the target; a function view renders inside it.
 * HTML that is there already is adopted.
 * @param attachDetector Whether passes render the component.
 * @returns The root element, or `undefined` if there is no such target.
 * @example
 * mount('count', () => html`<b>${state.count}</b>`);
 */
export function mount(
  target: Target,
  view: Component | FunctionView | Renderable,
  attachDetector = true,
): Element | undefined {
  const element = findTarget(target, 'mount');
  if (!element) return undefined;
  if (view instanceof PartValue) return mount(element, () => view);
  if (typeof view !== 'function' && !isComponent(view)) {
    throw new TypeError('mount needs a function, or an object with a view() method.');
  }
  return mountView(element, view, { attachDetector });
}

/** `mount` for the router, which gives a view an owner and an identity. */
export function mountView(
  element: Element,
  view: Component | FunctionView,
  { attachDetector = true, ...options }: RootOptions & { attachDetector?: boolean },
): Element {
  let created: ViewRoot | undefined;
  whenVacant(element, (vacant) => {
    created =
      typeof view === 'function'
        ? new ViewRoot(vacant, view, { ...options, hooks: slingHooks })
        : new ComponentRoot(vacant, view, attachDetector, options);
    created.start();
  });
  return created?.element ?? element;
}

/**
 * Runs the destroy hooks of the view on the target, and stops its listeners and effects.
 * The target stays in the page, empty.
 */
export function unmount(target: Target): void {
  removeRootAt(lookUpTarget(target));
}

/** Renders a component's view into the target at once, without its hooks and without attaching it. */
export function update(target: Target, component: Component): void {
  const element = findTarget(target, 'update');
  if (!element) return;
  if (typeof rootAt(element)?.view === 'function') endRootAt(element);
  const current = (rootAt(element) ??
    new ComponentRoot(element, component, false)) as ComponentRoot;
  if (!current.life) current.view = component;
  current.refresh(true, component);
}

/**
 * Takes over server-rendered HTML, with the view that printed it. Without one, the element's
 * `slssrclass` names a component's class, which is looked up on `window` and then on `this`.
 * @example
 * hydrate('app', App);
 * hydrate.call({ Cart }, 'cart');
 */
export function hydrate(
  this: unknown,
  target: Target,
  viewOrAttach: FunctionView | Renderable | boolean = true,
): Element | undefined {
  if (typeof viewOrAttach === 'function' || viewOrAttach instanceof PartValue)
    return mount(target, viewOrAttach);
  const element = findTarget(target, 'hydrate');
  if (!element) return undefined;
  const name = element.getAttribute('slssrclass');
  const Class = [window, this]
    .map((holder) => (holder as Record<string, new () => Component> | undefined)?.[name!])
    // `Image`, `Comment` and other names of the browser's own must not hide the page's classes.
    .find(
      (candidate) => typeof candidate === 'function' && !/\[native code]/.test(String(candidate)),
    );
  if (name && Class)
    return mount(
      element,
      untracked(() => new Class()),
      viewOrAttach as boolean,
    );
  const cause = name
    ? `there is no class "${name}" on window or this`
    : 'it has no slssrclass attribute';
  printError(`Cannot hydrate "${String(target)}": ${cause}.`);
}

/**
 * Makes an element that is not in the document. Its handlers work, but it is never rendered again.
 * @param isDetached Spares its components `slAfterInit` and `slOnDestroy` when it becomes an `slfor` row.
 */
export function renderElement(vnode: VNode | Component, isDetached = false): HTMLElement {
  const host = document.createDocumentFragment();
  const hooks: Partial<ComponentTree> = { ...slingHooks, waiting: [], isStill: () => true };
  const tree = createTree(host, hooks);
  const root = new Mounted(null, host, tree);
  render(tree, () => build(root, vnode, null), true);
  const element = host.removeChild(firstLeaf(root).node as HTMLElement);
  if (!isDetached) looseTrees.set(element, root);
  return element;
}

/** Renders at once, under either strategy: the view on that target, or all that are attached. */
export function detectChanges(target?: Target | null): void {
  if (target != null) return rootAt(lookUpTarget(target))?.refresh(true);
  for (const each of [...roots.values()]) if (typeof each.view === 'function') each.refresh(true);
  if (isRendering()) whenIdle(runPass);
  else runPass(true);
}

/** Whether passes render a component on that target. */
export function isDetectorAttached(target: Target): boolean {
  return attached.has(rootAt(lookUpTarget(target))!);
}

/** Makes passes skip the component on that target. Its DOM and handlers stay. */
export function detachDetector(target: Target): void {
  detach(rootAt(lookUpTarget(target))!);
}
