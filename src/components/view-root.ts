// A view on an element of the page, from its first render to its end.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { Owner, runWithOwner, type Dispose } from '../core/owner';
import { onDisconnect, release, renderedElements } from '../dom/lifecycle';
import { findAll, removeNode } from '../dom/nodes';
import { removeElement } from '../dom/removal';
import { Effect } from '../reactive/graph';
import { Cursor, ownChildrenOf } from '../vdom/cursor';
import { forgetHandlers } from '../vdom/events';
import { claimMountPoint, mountPoints } from '../vdom/mount-points';
import { createTree, leavesOf, Mounted, type Part, type Tree } from '../vdom/mounted';
import { nodePart } from '../vdom/nodes';
import { build, dispose, patch } from '../vdom/patch';
import { afterRender, fail, render, whenIdle } from '../vdom/render';
import type { FunctionView } from '../vdom/types';
import { nameOfView, rootNames } from '../vdom/view-names';

/** The running views, by their element. */
export const roots = new Map<Node | null, ViewRoot>();

export const rootAt = (element: Node | null): ViewRoot | undefined => roots.get(element);

export interface FormerView {
  view: unknown;
  identity: unknown;
  /** Whether it rendered only text and elements that hold no state. */
  isPlain: boolean;
}

/** The view that each element last showed, once that has ended. */
const formerViews = new WeakMap<Element, FormerView>();

const recognise = (value: object): Part | undefined =>
  value instanceof Node ? nodePart : undefined;

export interface RootOptions {
  hooks?: Partial<Tree>;
  /** Gives the view its context, and takes its errors. */
  owner?: Owner;
  /** Tells two uses of one view apart, such as two routes. Neither adopts the other's elements. */
  identity?: unknown;
  /** What messages call the view. By default, that is its own name and its element. */
  name?: string;
}

/** Renders a function view inside its element. Class components extend it. */
export class ViewRoot<View = unknown> {
  readonly tree: Tree;
  /** Until then, only a component's own `slOnInit` has run, and it can be ended at any time. */
  isDrawn = false;
  position: Mounted;
  /** Whether what the element holds was rendered for another view, and so must not be adopted. */
  protected holdsOtherView: boolean;
  private readonly effect: Effect;
  private wasConnected = false;
  private stopWatching?: Dispose;

  constructor(
    public element: Element,
    public view: View,
    private readonly options: RootOptions = {},
  ) {
    const former = formerViews.get(element);
    const isSame = former && former.identity === options.identity && this.mayAdopt(former);
    this.holdsOtherView = mountPoints.has(element) && !isSame;
    formerViews.delete(element);
    this.tree = createTree(element, { recognise, showsData: true, ...options.hooks });
    this.position = this.createPosition();
    this.effect = new Effect(() => this.tree.isStill?.() || this.refresh(), 1);
    this.occupy();
  }

  get isRunning(): boolean {
    return roots.get(this.element) === this;
  }

  /** Renders for the first time. The first error reaches the caller. */
  start(): void {
    const work = (): void => {
      this.beforeFirstDraw();
      if (this.isRunning) this.draw(this.view);
    };
    render(this.tree, work, true);
  }

  /** Renders at once, or right after the render of this tree that is under way. */
  refresh(throws?: boolean, view: View = this.view): void {
    if (this.tree.renders) whenIdle(() => this.refresh(false, view));
    else if (this.wasConnected && !this.element.isConnected) release(this.element);
    else if (this.isRunning) render(this.tree, () => this.draw(view), throws);
  }

  /** Removes the children that other code, such as the parser, added after the first render. */
  removeForeignChildren(): void {
    if (!this.isRunning) return;
    const rendered = new Set(leavesOf(this.position).map(({ node }) => node));
    for (const node of ownChildrenOf(this.element)) if (!rendered.has(node)) removeElement(node);
  }

  /** Runs the clean-ups and stops everything. The DOM stays. */
  end(): void {
    if (!this.isRunning) return;
    const { view, options, position } = this;
    formerViews.set(this.element, { view, identity: options.identity, isPlain: position.isPlain });
    this.vacate();
    this.effect.stop();
    render(this.tree, () => {
      dispose(this.position);
      this.afterEnd();
    });
  }

  protected createPosition(): Mounted {
    const position = new Mounted(null, this.element, this.tree);
    if (this.options.owner) position.owner = new Owner(this.options.owner);
    rootNames.set(position, () => this.options.name ?? this.describe());
    return position;
  }

  private describe(): string {
    const { id, localName = 'shadow-root' } = this.element;
    return `${nameOfView(this.view) || 'the view'} on ${id ? `#${id}` : `<${localName}>`}`;
  }

  protected beforeFirstDraw(): void {}

  protected afterEnd(): void {}

  protected mayAdopt(former: FormerView): boolean {
    return former.view === this.view;
  }

  protected show(view: View): void {
    const { position, element } = this;
    if (IS_DEVELOPMENT) checks.viewStarts?.(position, view);
    const value = (view as FunctionView)();
    if (IS_DEVELOPMENT) checks.viewEnds?.(position, value);
    if (value === undefined) throw new TypeError(`The view on #${element.id} returned nothing.`);
    if (position.part) return patch(position, value);
    if (this.holdsOtherView) new Cursor(element).finish();
    const cursor = new Cursor(element);
    build(position, value, cursor);
    cursor.finish();
  }

  protected occupy(): void {
    const { element } = this;
    roots.set(element, this);
    this.wasConnected = element.isConnected;
    claimMountPoint(element, this.tree);
    this.stopWatching = onDisconnect(element, () => {
      if (!this.tree.renders) return this.end();
      // The view itself is replacing its root, unless it turns out to have none in the page.
      afterRender(() => (this.element === element || !this.element.isConnected) && this.end());
    });
  }

  protected vacate(): void {
    if (this.isRunning) roots.delete(this.element);
    this.stopWatching?.();
    renderedElements.delete(this.element);
  }

  /** A view that throws has touched nothing. */
  private draw(view: View): void {
    this.isDrawn = true;
    try {
      this.effect.read(() => runWithOwner(this.position, () => this.show(view)));
    } catch (error) {
      fail(error, this.position, this.element);
    }
  }
}

/** Ends the view on the element, and all inside it. The DOM stays, for that same view to adopt. */
export function endRootAt(element: Element): void {
  const former = rootAt(element);
  if (!former) return;
  if (former.tree.renders && former.isDrawn) return whenIdle(() => former.end());
  ownChildrenOf(element).forEach(release);
  former.end();
}

/** Ends the view on the element, and empties it. */
export function removeRootAt(target: Element | null): void {
  const former = rootAt(target);
  if (!former) return;
  if (former.tree.renders) return whenIdle(() => former.isRunning && removeRootAt(former.element));
  const { element } = former;
  endRootAt(element);
  forgetHandlers(element);
  for (const node of ownChildrenOf(element)) {
    findAll(node, '*').forEach(forgetHandlers);
    removeNode(node);
  }
}

/** Ends the view on the element, and calls back: at once, unless that view is rendering. */
export function whenVacant(element: Element, use: (element: Element) => void): void {
  endRootAt(element);
  const former = rootAt(element);
  if (!former) use(element);
  else if (former.tree.renders) whenIdle(() => whenVacant(former.element, use));
  // A clean-up of the view that ended has mounted yet another.
  else whenVacant(former.element, use);
}
