// A class component on an element of the page. Its view's root element takes that element's place.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { ViewRoot, type FormerView, type RootOptions } from '../components/view-root';
import { printError } from '../core/console';
import { Owner } from '../core/owner';
import { isPlainObject } from '../core/values';
import { renderedElements } from '../dom/lifecycle';
import { idOf, isElement, removeNode } from '../dom/nodes';
import { Cursor } from '../vdom/cursor';
import { claimMountPoint } from '../vdom/mount-points';
import { firstLeaf, type Mounted, PartValue } from '../vdom/mounted';
import { build, dispose, patch } from '../vdom/patch';
import type { Skeleton } from '../vdom/skeleton';
import type { Component } from '../vdom/types';
import { isVNode, localNameOf } from '../vdom/vnodes';
import { attach, detach } from './globals';
import { callHook, endLife, isComponent, isSameKind, nameOf, queueAfterInit, viewOf } from './life';
import type { ComponentTree, Life } from './life';
import { discardOtherView } from './other-view';
import { attached, isAutomatic } from './passes';
import { slingHooks } from './tree';

function checkRoot(component: Component, view: unknown, host: Node): void {
  const isOneElement =
    view instanceof PartValue
      ? (view.part.check?.(view, host) as Skeleton | undefined)?.isSingle
      : isElement(view) ||
        isComponent(view) ||
        (isVNode(Object(view)) && localNameOf(view as never));
  if (!isOneElement) {
    throw new TypeError(`${nameOf(component)}'s view() must return exactly one root element.`);
  }
}

export class ComponentRoot extends ViewRoot<Component> {
  declare readonly tree: ComponentTree;
  /** The life whose hooks this root runs. A view from `update` has none. */
  life?: Life;
  private id: string | null;

  constructor(
    element: Element,
    view: Component,
    private readonly attachesDetector: boolean,
    options?: RootOptions,
  ) {
    if (!element.parentNode) document.createDocumentFragment().append(element);
    super(element, view, { ...options, hooks: { ...slingHooks, showsData: false } });
    this.tree.isStill = () => !(isAutomatic && attached.has(this));
    // A nested component that renders alone may replace the root element too.
    this.tree.afterDraw = () => this.follow();
    this.id = idOf(element);
  }

  protected override beforeFirstDraw(): void {
    if (this.attachesDetector) attach(this);
    callHook((this.life = { component: this.view, owner: new Owner() }), 'slOnInit', this.position);
    queueAfterInit(this.life);
  }

  protected override afterEnd(): void {
    if (this.life) endLife(this.life);
  }

  override end(): void {
    detach(this);
    super.end();
  }

  /** Objects with no class may be one view made twice, and plain elements have nothing to give away. */
  protected override mayAdopt({ view, isPlain }: FormerView): boolean {
    if (!isComponent(view)) return false;
    return isSameKind(view, this.view) || (isPlain && [view, this.view].every(isPlainObject));
  }

  protected override show(component: Component): void {
    const { element, tree } = this;
    const shown = tree.holder;
    if (IS_DEVELOPMENT) checks.viewStarts?.(this.position, component);
    const value = viewOf((tree.holder = component));
    if (IS_DEVELOPMENT) checks.viewEnds?.(this.position, value);
    const host = element.parentNode ?? this.position.host;
    checkRoot(component, value, host);
    // `update` has brought a component of another class. Plain objects often differ only in name.
    if (this.position.part && !isPlainObject(component) && !isSameKind(shown!, component)) {
      dispose(this.position);
      this.position = this.createPosition();
      this.holdsOtherView = true;
    }
    const { position } = this;
    // Other code may have moved the element, and the positions that hold it must know.
    for (let m: Mounted | undefined = position; m; m = m.node ? undefined : m.children?.[0]) {
      m.host = host;
    }
    if (position.part) patch(position, value);
    else {
      if (this.holdsOtherView) discardOtherView(element);
      const cursor = new Cursor(host, element, element.nextSibling);
      renderedElements.delete(element);
      build(position, value, cursor);
      // A nested component that failed leaves the page's element where it is.
      if (isElement(firstLeaf(position).node)) cursor.finish();
    }
    this.follow();
  }

  /** Moves to the view's present root element, and sees that it has an id. */
  private follow(): void {
    const { node } = firstLeaf(this.position);
    if (!isElement(node)) return;
    if (node !== this.element) {
      claimMountPoint(node, this.tree, this.element);
      removeNode(this.element);
      this.vacate();
      this.element = node;
      this.occupy();
    }
    renderedElements.add(node);
    const id = idOf(node);
    if (!id && this.id) node.setAttribute('id', this.id);
    else if (id !== this.id) {
      if (this.id) {
        printError(
          `The view mounted on "${this.id}" has the root id "${id}", and is now mounted under that.`,
        );
      }
      this.id = id;
    }
  }
}
