import { findAll, isElement } from '../core/dom';
import { FIELDS, resetField, type Field } from '../core/fields';
import { release } from '../core/lifecycle';
import { untracked } from '../reactive/graph';
import { forgetHandlers } from '../vdom/events';
import { firstLeaf, Mounted } from '../vdom/mounted';
import { build } from '../vdom/patch';
import { isRendering, render, whenIdle } from '../vdom/render';
import type { Component, FunctionView, VNode } from '../vdom/types';
import { componentContext } from './context';
import { callHook, isComponent, isSameKind, queueAfterInit } from './life';
import { looseTrees } from './lists';
import { Mount, mountAt, mounts } from './mounts';
import { attached, runPass } from './passes';

/** An element, or its id. */
export type Target = string | Element;

const lookUp = (target: Target): Element | null =>
  typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;

function find(target: Target, action: string): Element | undefined {
  const element = lookUp(target);
  if (isElement(element)) return element;
  console.error(`Cannot ${action}: the page has no element "${String(target)}".`);
}

/** The view that each element last showed, once that has ended. */
const formerViews = new WeakMap<Element, Component | FunctionView>();

/** Ends what is mounted on the element, and all inside it. The DOM stays for the next mount to adopt. */
export function endMount(element: Element): void {
  const former = mountAt(element);
  if (!former) return;
  if (former.context.renders && former.isDrawn) return whenIdle(() => former.end());
  formerViews.set(element, former.view);
  [...element.childNodes].forEach(release);
  former.end();
}

/**
 * What was typed into one view must not turn up in the fields of another. Nor may a frame pass on:
 * giving it another address adds a history entry, and Back would undo only that.
 */
function resetAfterOtherView(element: Element, view: Component | FunctionView): void {
  const former = formerViews.get(element);
  formerViews.delete(element);
  if (!former || former === view) return;
  if (isComponent(former) && isComponent(view) && isSameKind(former, view)) return;
  for (const kept of findAll(element, `${FIELDS},iframe`)) {
    if (kept.closest('[sldirective],[sluseexisting]')) continue;
    if (kept.localName !== 'iframe') resetField(kept as Field);
    else if (kept !== element) kept.remove();
  }
}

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
  view: Component | FunctionView,
  attachDetector = true,
): Element | undefined {
  const element = find(target, 'mount');
  if (!element) return undefined;
  if (typeof view !== 'function' && !isComponent(view)) {
    throw new TypeError('mount needs a function, or an object with a view() method.');
  }
  endMount(element);
  const former = mountAt(element);
  if (former) {
    // A hook of the view that is rendering there has asked for this one.
    if (former.context.renders) whenIdle(() => mount(former.element, view, attachDetector));
    else return mount(former.element, view, attachDetector);
    return element;
  }
  resetAfterOtherView(element, view);
  const created = new Mount(element, view);
  render(
    created.context,
    () => {
      if (typeof view !== 'function') {
        if (attachDetector) created.attach();
        callHook((created.life = { component: view, scope: [] }), 'slOnInit');
        queueAfterInit(created.life);
      }
      if (mounts.has(created)) created.draw();
    },
    true,
  );
  return created.element;
}

/**
 * Runs the destroy hooks of the view on the target, and stops its listeners and effects.
 * The target stays in the page, empty.
 */
export function unmount(target: Target): void {
  const former = mountAt(lookUp(target));
  if (!former) return;
  if (former.context.renders) return whenIdle(() => unmount(former.element));
  const { element } = former;
  endMount(element);
  findAll(element, '*').forEach(forgetHandlers);
  element.replaceChildren();
}

/** Renders a component's view into the target at once, without its hooks and without attaching it. */
export function update(target: Target, component: Component): void {
  const element = find(target, 'update');
  if (!element) return;
  if (typeof mountAt(element)?.view === 'function') endMount(element);
  const current = mountAt(element) ?? new Mount(element, component);
  if (!current.life) current.view = component;
  current.refresh(true, component);
}

/**
 * Takes over server-rendered HTML. The element's `slssrclass` names the component's class, which is
 * looked up on `window` and then on `this`.
 * @example
 * hydrate.call({ Cart }, 'cart');
 */
export function hydrate(this: unknown, target: Target, attachDetector = true): Element | undefined {
  const element = find(target, 'hydrate');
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
      attachDetector,
    );
  const cause = name
    ? `there is no class "${name}" on window or this`
    : 'it has no slssrclass attribute';
  console.error(`Cannot hydrate "${String(target)}": ${cause}.`);
}

/**
 * Makes an element that is not in the document. Its handlers work, but it is never rendered again.
 * @param isDetached Spares its components `slAfterInit` and `slOnDestroy` when it becomes an `slfor` row.
 */
export function renderElement(vnode: VNode | Component, isDetached = false): HTMLElement {
  const host = document.createDocumentFragment();
  const context = componentContext(host, { waiting: [], isStill: () => true });
  const tree = new Mounted(null, host, context);
  render(context, () => build(tree, vnode, null), true);
  const element = host.removeChild(firstLeaf(tree).node as HTMLElement);
  if (!isDetached) looseTrees.set(element, tree);
  return element;
}

/** Renders at once, under either strategy: the view on that target, or all that are attached. */
export function detectChanges(target?: Target | null): void {
  if (target != null) return mountAt(lookUp(target))?.refresh(true);
  for (const each of [...mounts]) if (typeof each.view === 'function') each.refresh(true);
  if (isRendering()) whenIdle(runPass);
  else runPass(true);
}

/** Whether passes render a component on that target. */
export function isDetectorAttached(target: Target): boolean {
  return attached.has(mountAt(lookUp(target))!);
}

/** Makes passes skip the component on that target. Its DOM and handlers stay. */
export function detachDetector(target: Target): void {
  mountAt(lookUp(target))?.detach();
}
