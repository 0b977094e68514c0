// Binds the server's elements where they stand. Only `c-if`, `c-for` and their kin become skeletons.
import type { Counterpart } from '../../core/behaviours';
import { isElement, writeAttribute } from '../../core/dom';
import { fragmentOf } from '../../core/html';
import { isLeaving, owners, tie } from '../../core/lifecycle';
import { descend } from '../../core/limits';
import type { Dispose } from '../../core/scope';
import { ADOPTED } from '../../vdom/bind';
import { Mounted, PartValue, type Part } from '../../vdom/mounted';
import { dispose, draw, fillSlots, releaseSlots } from '../../vdom/patch';
import type { Compiler } from '../app';
import { compilerAt, compileTemplate, hasOwnContent, isRegion } from '../compiler';
import { isDrafting, moveTo } from '../drafts';
import type { Evaluate } from '../expression';
import type { Names } from '../names';
import { chainOf } from '../structure';
import { planFor, type Plan } from './plans';

/** What the bindings of one island share. */
export interface Binder {
  names: Names;
  compiler: Compiler;
  bindings: Set<Binding>;
}

/** The comments around a region. The second marks its end, however the region has changed. */
const REGION_START = '[';
const REGION_END = ']';

/** What the server wrote, where a binding has put something else: a region's nodes, or `class` and `style`. */
const sources = new WeakMap<Node, Node>();

/** An element's own slots, or a region. It lasts as long as its node is in the page. */
export class Binding {
  private untie?: Dispose;

  constructor(
    private readonly binder: Binder,
    private readonly m: Mounted,
    private readonly view: Evaluate,
    private readonly source: Node | undefined,
    place: Node | null,
  ) {
    draw(m, view, binder.names, 0, place);
    binder.bindings.add(this);
    if (!isDrafting) this.settle();
  }

  get node(): Node {
    return this.m.node ?? this.m.children![0].node!;
  }

  update(): void {
    draw(this.m, this.view, this.binder.names, 0);
  }

  /** Moves from a draft to the page. */
  moveTo(live: Counterpart): void {
    moveTo(this.m, live);
    this.settle();
  }

  /** A morph is about to remove its nodes, or make them into something else. */
  unsettle(): void {
    this.untie?.();
    sources.delete(this.node);
  }

  settle(): void {
    if (this.source) sources.set(this.node, this.source);
    // An island that leaves stops its bindings itself, so that `destroy` still has the refs.
    this.untie = tie(this.node, () => isLeaving(this.binder.compiler.app.el) || this.stop());
  }

  stop(): void {
    this.binder.bindings.delete(this);
    this.untie?.();
    dispose(this.m);
  }
}

/** Slots on an element that exists, which is given as the place. */
const inPlacePart: Part<PartValue<Plan, Names>> = {
  create(m, { source: plan, input }, element) {
    const memory: unknown[] = (m.state = []);
    m.node = element as Element;
    m.value = plan;
    plan.slots.forEach(() => memory.push(element, ADOPTED));
    fillSlots(m, input);
  },
  update: (m, { input }) => fillSlots(m, input),
  remove: releaseSlots,
};

function bindRegion(first: Element, binder: Binder, compiler: Compiler): void {
  const host = first.parentNode!;
  const chain = chainOf(first);
  const end = chain.at(-1)!.nextSibling;
  const source = fragmentOf([]);
  // The text between the branches goes with them, so that the source can be put back whole.
  for (let node: Node | null = first; node !== end;) {
    const next: Node | null = node!.nextSibling;
    source.append(node!);
    node = next;
  }
  const fenced = fragmentOf([
    document.createComment(REGION_START),
    source.cloneNode(true),
    document.createComment(REGION_END),
  ]);
  new Binding(
    binder,
    new Mounted(null, host, compiler.context),
    compileTemplate(fenced, compiler),
    source,
    end,
  );
}

/** Binds an element and all inside it, but for other islands and what other views own. */
export function bindElement(element: Element, binder: Binder, outer = binder.compiler): void {
  const compiler = compilerAt(element, outer);
  const plan = planFor(element, compiler);
  if (element.firstElementChild && !hasOwnContent(element) && !owners.has(element)) {
    const children: Element[] = [];
    for (
      let child: Element | null = element.firstElementChild;
      child;
      child = child.nextElementSibling
    ) {
      children.push(child);
    }
    descend('Elements', () => bindChildren(children, binder, compiler));
  }
  if (!plan) return;
  element.removeAttribute('c-cloak');
  if (!plan.slots.length) return;
  const view: Evaluate = (names) => new PartValue(inPlacePart, plan, names);
  const m = new Mounted(null, element.parentNode ?? element, compiler.context);
  new Binding(binder, m, view, plan.source, element);
}

export function bindChildren(nodes: Node[], binder: Binder, compiler = binder.compiler): void {
  const parent = nodes[0]?.parentNode;
  for (const node of nodes) {
    // A `c-else` has gone with its `c-if`.
    if (!isElement(node) || node.parentNode !== parent) continue;
    if (isRegion(node, compiler)) bindRegion(node, binder, compiler);
    else if (!node.hasAttribute('c-app')) bindElement(node, binder, compiler);
  }
}

/** Makes `copy`, a deep clone of `live` or `live` itself, what the server wrote. */
export function restoreSource(
  live: Element,
  copy: Element,
  visit?: (live: Element, copy: Element) => void,
): void {
  const own = sources.get(live) as Element | undefined;
  for (const name of own ? ['class', 'style'] : [])
    writeAttribute(copy, name, own!.getAttribute(name));
  visit?.(live, copy);
  const copies = [...copy.childNodes];
  let isInRegion = false;
  [...live.childNodes].forEach((node, index) => {
    const source = !isElement(node) && sources.get(node);
    if (source) copy.insertBefore(source.cloneNode(true), copies[index]);
    if (source || isInRegion) {
      copy.removeChild(copies[index]);
      isInRegion = !(node.nodeType === 8 && node.nodeValue === REGION_END);
    } else if (isElement(node)) {
      descend('Elements', () => restoreSource(node, copies[index] as Element, visit));
    }
  });
}
