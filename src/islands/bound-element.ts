// What an island has bound in the page: one element's directives, or a region.
import type { Dispose } from '../core/owner';
import { BoundKeys } from '../directives/bind-object';
import { inDraft, isDrafting, moveTo } from '../directives/drafts';
import type { Counterpart } from '../dom/behaviours';
import { isReleased, onDisconnect } from '../dom/lifecycle';
import { contains, isElement } from '../dom/nodes';
import type { Evaluate } from '../expression';
import type { Runtime } from '../templates/runtime';
import { Mounted } from '../vdom/mounted';
import { dispose, draw } from '../vdom/patch';
import { render } from '../vdom/render';
import { boundKeys, sources } from './sources';

/** What the bindings of one island share. */
export interface Binder {
  runtime: Runtime;
  boundElements: Set<BoundElement>;
  /** Made by the first morph of a part of the island, so that it and later ones need no look at the rest. */
  byNode?: WeakMap<Node, BoundElement[]>;
}

/** Those that the draft under way has made. */
let drafted: BoundElement[] = [];

/** An element's own bindings, or a region. It lasts as long as its node is in the page. */
export class BoundElement {
  private stopWatching?: Dispose;
  private readonly m: Mounted;
  private isDraft = isDrafting;

  constructor(
    private readonly binder: Binder,
    private readonly view: Evaluate,
    private readonly source: Node | undefined,
    host: Node,
    place: Node | null,
  ) {
    this.m = new Mounted(null, host, binder.runtime.tree);
    draw(this.m, view, binder.runtime.scope, 0, place);
    binder.boundElements.add(this);
    if (this.isDraft) drafted.push(this);
    else this.settle();
  }

  get node(): Node {
    return this.m.node ?? this.m.children![0].node!;
  }

  get isSettled(): boolean {
    return !!this.stopWatching;
  }

  update(): void {
    if (!this.isDraft) draw(this.m, this.view, this.binder.runtime.scope, 0);
  }

  /** Moves from a draft to the page. */
  moveTo(live: Counterpart): void {
    moveTo(this.m, live);
    this.isDraft = false;
    this.settle();
  }

  /** Stops watching its node, which a morph is about to remove or to make into something else. */
  unsettle(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
    if (!this.source) return;
    sources.delete(this.node);
    boundKeys.delete(this.node);
  }

  /** Watches its node, to stop when that leaves the page. */
  settle(): void {
    if (this.binder.byNode) addToIndex(this.binder.byNode, this);
    if (this.source) sources.set(this.node, this.source);
    const memory = isElement(this.source) ? (this.m.state as unknown[]) : undefined;
    const keys = memory?.find((each) => each instanceof BoundKeys);
    if (keys) boundKeys.set(this.node, keys);
    // An island that leaves stops its bindings itself, so that `destroy` still has the refs.
    this.stopWatching = onDisconnect(
      this.node,
      () => isReleased(this.binder.runtime.app.el) || this.stop(),
    );
  }

  stop(): void {
    this.binder.boundElements.delete(this);
    this.stopWatching?.();
    this.stopWatching = undefined;
    dispose(this.m);
  }
}

/** Binds nodes that are off the page, and gives what it has bound. */
export function bindDraft({ runtime }: Binder, bind: () => void): BoundElement[] {
  const outer = drafted;
  const made = (drafted = []);
  render(runtime.tree, () => inDraft(bind));
  drafted = outer;
  return made;
}

function addToIndex(byNode: NonNullable<Binder['byNode']>, bound: BoundElement): void {
  const others = byNode.get(bound.node)?.filter((each) => each.isSettled && each !== bound) ?? [];
  byNode.set(bound.node, [...others, bound]);
}

/** What an island has bound at a node in the page and inside it. */
export function boundElementsIn(root: Node, binder: Binder): BoundElement[] {
  const isThere = (bound: BoundElement): boolean => bound.isSettled && contains(root, bound.node);
  if (contains(root, binder.runtime.app.el)) return [...binder.boundElements].filter(isThere);
  if (!binder.byNode) {
    binder.byNode = new WeakMap();
    for (const bound of binder.boundElements) addToIndex(binder.byNode, bound);
  }
  const found: BoundElement[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT);
  for (let node: Node | null = root; node; node = walker.nextNode())
    found.push(...(binder.byNode.get(node) ?? []));
  return found.filter(isThere);
}
