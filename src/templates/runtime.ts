// A running app: its element, its names, and when it renders.
import { guard, logError } from '../core/app-errors';
import { loopBreaker } from '../core/limits';
import { Owner, type Dispose } from '../core/owner';
import { isFunction, type Dictionary } from '../core/values';
import { isReactive, isUntrackedObject, rendering, runtimes } from '../directives/app';
import type { AppRuntime, Compiler, PlacedContent } from '../directives/app';
import { createOwn, type Own } from '../directives/owned-nodes';
import { onDisconnect } from '../dom/lifecycle';
import { onMorph } from '../dom/widgets';
import { appScope, variablesOf, type Host, type Scope } from '../expression';
import { Source, trigger, untracked } from '../reactive/graph';
import { reactive } from '../reactive/proxies';
import { createTree, type Tree } from '../vdom/mounted';
import { isRendering, render } from '../vdom/render';
import { drawAll, runWaitingJobs } from './isolation';
import { APP, type AppElement, type RunningApp } from './nesting';
import { placeContent } from './placed-content';

/** What an app draws. */
export interface View {
  /** Called inside a render. */
  draw(): void;
  /** Releases all that `draw` started. The DOM stays. */
  stop(): void;
}

export interface RuntimeOptions extends Pick<Compiler, 'delimiters' | 'appDirectives'> {
  /** Whether each render makes all elements anew. */
  rebuilds?: boolean;
}

type Callback = (() => unknown) | undefined;

export const runtimeOf = (app: object): Runtime | undefined => runtimes.get(app) as Runtime;

const callAll = (callbacks: unknown[]): void =>
  callbacks.filter(isFunction).forEach((each) => each());

export class Runtime implements AppRuntime {
  readonly owner = new Owner();
  readonly app: RunningApp;
  readonly tree: Tree;
  readonly scope: Scope;
  readonly compiler: Compiler;
  readonly untracked: Source | undefined;
  /** While an island is being bound, finds the refs that are yet to come. */
  findRefs: ((refs: Dictionary) => void) | undefined;
  /** Whether `own` or `onMorph` has been called. */
  hasWidget = false;
  private madeRefs: Dictionary<Element | undefined> | undefined;
  private ownNode: Own | undefined;
  private readonly rebuilds: boolean | undefined;
  private view: View | undefined;
  private hasDrawn = false;
  /** The data of the last render that evaluated every binding. */
  private drawnData: unknown;
  private stopWatching: Dispose | undefined;
  /** The callbacks of the renders that were asked for during the DOM update, while one is under way. */
  private waiting: Callback[] | undefined;
  /** Whether a render that is due must evaluate every binding, and not only those that may have changed. */
  private isAllDue = false;
  private renderCallbacks: Set<() => void> | undefined;
  private readonly runRound = loopBreaker((ending) =>
    logError(this.app, `Each render asked for another: ${ending}`),
  );

  /** With no `delimiters`, the app is an island. */
  constructor(app: object, element: AppElement, options: RuntimeOptions) {
    const { rebuilds, delimiters, appDirectives } = options;
    const isIsland = !delimiters;
    this.app = app as RunningApp;
    this.app.el = element;
    this.rebuilds = rebuilds;
    this.tree = createTree(element);
    this.scope = appScope(app as Host, { isIsland });
    const rendersWhole = !isIsland && (rebuilds || !isReactive(this.app.data));
    this.compiler = { app: this.app, delimiters, appDirectives, rendersWhole };
    this.untracked = rendersWhole ? undefined : new Source();
    runtimes.set(app, this);
    // An element has one app, so an earlier one ends here.
    element[APP]?.destroy();
    element[APP] = this.app;
  }

  /** Made on first need, since most islands have none. */
  get refs(): Dictionary<Element | undefined> {
    if (this.madeRefs) return this.madeRefs;
    const refs = {};
    this.findRefs?.(refs);
    // A rebuild sets every ref again, which must not ask for another render.
    return (this.madeRefs = this.rebuilds ? refs : reactive(refs));
  }

  /** Takes what it draws from now on. It does not render yet. */
  setView(view: View): void {
    this.view = view;
    this.owner.add(() => {
      this.view = undefined;
      this.stopView(view);
      delete (this.app.el as AppElement)[APP];
    });
  }

  private stopView(view: View): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
    view.stop();
  }

  private draw(view: View): void {
    const { app, tree, isAllDue } = this;
    this.isAllDue = false;
    const { isIsland } = this.scope;
    const isCurrent =
      isIsland || (this.untracked && this.stopWatching && this.drawnData === app.data);
    if (!isAllDue && isCurrent) {
      trigger(this.untracked);
      // All that an AppBlock has outside its lists is one position.
      if (!isIsland) render(tree, view.draw);
      return runWaitingJobs(tree);
    }
    this.drawnData = app.data;
    // An AppBlock whose element has left the page holds nothing, and its next render starts it again.
    this.stopWatching ??= onDisconnect(app.el, () =>
      isIsland ? app.destroy() : this.stopView(view),
    );
    const isInitial = !this.hasDrawn && !isRendering();
    this.hasDrawn = true;
    if (isInitial) rendering.isInitial = true;
    render(tree, () => drawAll(view.draw));
    if (isInitial) rendering.isInitial = false;
    app.el.removeAttribute('c-cloak');
  }

  private callHook(name: string): void {
    const { app } = this;
    if (app.methods[name])
      guard(app, `${name} failed`, () => untracked(() => app.methods[name]!(app)));
  }

  render(callback?: Callback, isAll = true): void {
    this.isAllDue ||= isAll;
    if (this.waiting) return void this.waiting.push(callback);
    if (!this.view) return;
    this.runRound(() => {
      // What `beforeRender` sets is shown by the update that follows it.
      const early = (this.waiting = []);
      this.callHook('beforeRender');
      const asked = (this.waiting = []);
      if (this.view) this.draw(this.view);
      this.waiting = undefined;
      this.callHook('afterRender');
      if (this.renderCallbacks) callAll([...this.renderCallbacks]);
      if (callback || early.length) callAll([callback, ...early]);
      if (asked.length) this.render(() => callAll(asked), false);
    });
  }

  own(node: Node, element = this.app.el): Dispose {
    this.hasWidget = true;
    return (this.ownNode ??= createOwn(this.owner, () => true))(node, element);
  }

  onMorph(callback: () => unknown): Dispose {
    const element = this.app.el;
    this.hasWidget = true;
    const stop = onMorph(element, () => guard(this.app, 'onMorph failed', callback, element));
    this.owner.add(stop);
    return stop;
  }

  onRender(callback: () => void): Dispose {
    (this.renderCallbacks ??= new Set()).add(callback);
    return () => void this.renderCallbacks!.delete(callback);
  }

  readonly renderPlainApps = (): void => {
    for (let frame: Scope | undefined = this.scope; frame; frame = frame.outer) {
      if (!frame.variable && !isReactive(frame.app.data)) (frame.app as RunningApp).render();
    }
  };

  renderAfterSetup(): void {
    if (!(this.rebuilds && isRendering())) this.renderPlainApps();
  }

  renderAfterHandler(): void {
    const { app, scope } = this;
    // A handler may have changed such an object in the row around the island, and no binding is told.
    const isAll = Object.values(variablesOf(scope)).some(isUntrackedObject);
    if (isReactive(app.data)) this.render(undefined, isAll);
    this.renderPlainApps();
  }

  placeContent(
    content: DocumentFragment,
    scope: Scope,
    writtenAt: Element,
    parent: Node,
    before: Node | null,
  ): PlacedContent {
    return placeContent(content, this, scope, { writtenAt, parent, before });
  }
}
