// A view on an element of the page, from its first render to its end.
import { idOf, isElement, removeNode } from '../core/dom';
import { owners, release, tie } from '../core/lifecycle';
import type { Dispose } from '../core/scope';
import { Effect } from '../reactive/graph';
import { Cursor } from '../vdom/cursor';
import { isVNode, localNameOf } from '../vdom/markup';
import { firstLeaf, Mounted, PartValue } from '../vdom/mounted';
import { build, dispose, patch } from '../vdom/patch';
import { afterRender, fail, render, whenIdle } from '../vdom/render';
import { takeSeat } from '../vdom/seats';
import type { Skeleton } from '../vdom/skeleton';
import type { Component, FunctionView } from '../vdom/types';
import { componentContext } from './context';
import { restoreGlobals, wrapGlobals } from './globals';
import { endLife, isComponent, nameOf, viewOf, type ComponentContext, type Life } from './life';
import { attached, isAutomatic } from './passes';

export const mounts = new Set<Mount>();

export const mountAt = (element: Element | null): Mount | undefined =>
  [...mounts].find((mount) => mount.element === element);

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

export class Mount {
  readonly context: ComponentContext;
  /** The life whose hooks this mount runs. A function view has none, nor has a view from `update`. */
  life?: Life;
  /** Until then, only the component's own `slOnInit` has run, and it can be ended at any time. */
  isDrawn = false;
  private readonly root: Mounted;
  private readonly effect: Effect;
  private id: string | null;
  private wasConnected = false;
  private untie?: Dispose;

  /** A component's root becomes the element, while a function view renders inside it. */
  constructor(
    public element: Element,
    public view: Component | FunctionView,
  ) {
    const isInside = typeof view === 'function';
    const isStill = (): boolean => !isInside && !(isAutomatic && attached.has(this));
    // A nested component that renders alone may replace the root element too.
    const afterDraw = isInside ? undefined : () => this.follow();
    if (!element.parentNode) document.createDocumentFragment().append(element);
    this.context = componentContext(element, { isStill, afterDraw, showsData: isInside });
    this.root = new Mounted(null, isInside ? element : element.parentNode!, this.context);
    this.effect = new Effect(() => isStill() || this.refresh(), 1);
    this.id = idOf(element);
    mounts.add(this);
    this.occupy();
  }

  attach(): void {
    attached.add(this);
    wrapGlobals();
  }

  detach(): void {
    attached.delete(this);
    if (!attached.size) restoreGlobals();
  }

  /** Renders at once, or right after the render of this tree that is under way. */
  refresh(throws?: boolean, view = this.view): void {
    if (this.context.renders) whenIdle(() => this.refresh(false, view));
    else if (this.wasConnected && !this.element.isConnected) release(this.element);
    else if (mounts.has(this)) render(this.context, () => this.draw(view), throws);
  }

  /** Call it inside a render. A view that throws has touched nothing. */
  draw(view = this.view): void {
    this.isDrawn = true;
    try {
      this.effect.read(() =>
        typeof view === 'function' ? this.drawInside(view) : this.drawOver(view),
      );
    } catch (error) {
      fail(error, { host: this.element });
    }
  }

  /** Runs the destroy hooks and stops everything. The DOM stays. */
  end(): void {
    if (!mounts.delete(this)) return;
    this.detach();
    this.vacate();
    this.effect.stop();
    render(this.context, () => {
      dispose(this.root);
      if (this.life) endLife(this.life);
    });
  }

  private drawInside(view: FunctionView): void {
    const { root, element } = this;
    const value = view();
    if (value === undefined) throw new TypeError(`The view on #${this.id} returned nothing.`);
    if (root.part) return patch(root, value);
    const cursor = new Cursor(element);
    build(root, value, cursor);
    cursor.finish();
  }

  private drawOver(component: Component): void {
    const { root, element } = this;
    const value = viewOf((this.context.holder = component));
    checkRoot(component, value, root.host);
    // Other code may have moved the element, and the positions that hold it must know.
    for (let m: Mounted | undefined = root; m; m = m.node ? undefined : m.children?.[0]) {
      m.host = element.parentNode ?? m.host;
    }
    if (root.part) patch(root, value);
    else {
      const cursor = new Cursor(root.host, element, element.nextSibling);
      owners.delete(element);
      build(root, value, cursor);
      // A nested component that failed leaves the page's element where it is.
      if (isElement(firstLeaf(root).node)) cursor.finish();
    }
    this.follow();
  }

  /** Moves to the view's present root element, and sees that it has an id. */
  private follow(): void {
    const { node } = firstLeaf(this.root);
    if (!isElement(node)) return;
    if (node !== this.element) {
      takeSeat(node, this.context, this.element);
      removeNode(this.element);
      this.vacate();
      this.element = node;
      this.occupy();
    }
    owners.add(node);
    const id = idOf(node);
    if (!id && this.id) node.setAttribute('id', this.id);
    else if (id !== this.id) {
      if (this.id)
        console.error(
          `The view mounted on "${this.id}" has the root id "${id}", and is now mounted under that.`,
        );
      this.id = id;
    }
  }

  private occupy(): void {
    const { element } = this;
    this.untie?.();
    this.wasConnected = element.isConnected;
    takeSeat(element, this.context);
    this.untie = tie(element, () => {
      if (!this.context.renders) return this.end();
      // The view itself is replacing its root, unless it turns out to have none in the page.
      afterRender(() => (this.element === element || !this.element.isConnected) && this.end());
    });
  }

  private vacate(): void {
    this.untie?.();
    owners.delete(this.element);
  }
}
