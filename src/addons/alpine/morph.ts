// `Alpine.morph`, on the library's morph. Its hooks run first, and what they skip is taken out of the
// difference between the two trees.
import { morphElement, parseHTML, writeAttribute } from 'blockframe';
import { bindingOf } from './bind';
import { findClosest, prefixed, type AlpineElement } from './elements';
import { stretchesOf } from './morph-blocks';
import { flushChanges } from './observer';

type Skip = () => void;

type NodeTest = (node: Node) => unknown;

/** The options of `Alpine.morph`. Only `updating` and `updated` hear of text and comments too. */
export interface MorphOptions {
  /**
   * What tells an element from its siblings.
   * @default its `key` attribute
   */
  key?(element: Element): unknown;
  /**
   * Keeps an element that is there unchanged further on, and adds those before it.
   * @default false
   */
  lookahead?: boolean;
  updating?(
    node: Node,
    next: Node,
    childrenOnly: Skip,
    skip: Skip,
    skipChildren: Skip,
    /** Leaves the siblings that follow as they are, up to the first that passes the test. */
    skipUntil: (test: NodeTest) => void,
  ): void;
  updated?(node: Node, next: Node): void;
  removing?(element: Element, skip: Skip): void;
  removed?(element: Element): void;
  adding?(element: Element, skip: Skip): void;
  added?(element: Element): void;
}

const keyAttributeOf = (element: Element): unknown => element.getAttribute('key');

/** The children that stand for markup, and not for what a directive shows. */
const markupNodes = (element: Element): ChildNode[] =>
  [...element.childNodes].filter((node) => !(node as AlpineElement)._x_isCopy);

function copyAttributes(live: Element, next: Element): void {
  for (const name of next.getAttributeNames())
    if (!live.hasAttribute(name)) next.removeAttribute(name);
  for (const { name, value } of live.attributes)
    if (next.getAttribute(name) !== value) writeAttribute(next, name, value);
}

function copyChildren(live: Element, next: Element): void {
  next.replaceChildren(...markupNodes(live).map(standInFor));
  if (live instanceof HTMLTemplateElement)
    (next as typeof live).content.replaceChildren(live.content.cloneNode(true));
}

/** An element that stands for the live one in the new tree, so that the morph changes nothing there. */
function standInFor(live: Node): Node {
  const copy = live.cloneNode();
  if (live instanceof Element) copyChildren(live, copy as Element);
  return copy;
}

/** The nodes after one in a list, up to the first that passes the test. */
function nodesUntil<T extends Node>(nodes: T[], start: T, test: NodeTest): T[] {
  const following = nodes.slice(nodes.indexOf(start) + 1);
  const end = following.findIndex((node) => test(node));
  return end < 0 ? following : following.slice(0, end);
}

const idsIn = (root: Element): Set<string> =>
  new Set([root, ...root.querySelectorAll('[id]')].map((each) => each.getAttribute('id') ?? ''));

/** The library leaves these as the user has, but in Alpine the markup decides. */
function followOpen(live: AlpineElement, next: Element): void {
  const isOpen = next.hasAttribute('open');
  if (isOpen === live.hasAttribute('open') || bindingOf(live, 'open')) return;
  if (live instanceof HTMLDialogElement && !isOpen) live.close();
  else live.toggleAttribute('open', isOpen);
}

/** One morph: it asks the hooks about each element, and then lets the library do the rest. */
class Morph {
  /** The calls of the hooks that come after the changes. */
  private readonly afterwards: (() => void)[] = [];
  /** The same name for both nodes of a pair, among siblings of which some come or go. */
  private readonly pairNames = new Map<Node, string>();
  private readonly liveIds: Set<string>;
  private readonly nextIds: Set<string>;

  constructor(
    private readonly root: Element,
    private readonly nextRoot: Element,
    private readonly options: MorphOptions,
  ) {
    this.liveIds = idsIn(root);
    this.nextIds = idsIn(nextRoot);
  }

  private keyOf(node: Node): string {
    return `${(node instanceof Element && (this.options.key ?? keyAttributeOf)(node)) || ''}`;
  }

  private nameOf(element: Element): string {
    return this.keyOf(element) || (this.pairNames.get(element) ?? '');
  }

  /** The library pairs what has a state by its order, but here it goes with the keyed element around it. */
  private placeOf(element: Element): string {
    const data = prefixed('data');
    if (!element.matches(`input,select,textarea,details,dialog,[${data}]`)) return '';
    const isRoot = (each: Element): boolean => each === this.root || each === this.nextRoot;
    const holder = findClosest(element, (each) => isRoot(each) || this.nameOf(each));
    if (!holder || isRoot(holder)) return '';
    return [this.nameOf(holder), element.getAttribute('name'), element.getAttribute(data)].join();
  }

  /** To the library, another id means another element. Here it does only if either id goes on elsewhere. */
  private followId(live: Element, next: Element): void {
    const [id, nextId] = [live.getAttribute('id'), next.getAttribute('id')];
    if (!id || this.nextIds.has(id) || bindingOf(live, 'id')) return;
    if (!nextId || !this.liveIds.has(nextId)) writeAttribute(live, 'id', nextId);
  }

  /** @returns What the hook gave to `skipUntil`. */
  visit(live: Node, next: Node): NodeTest | undefined {
    const { updating, updated } = this.options;
    let [keepsItself, keepsChildren] = [false, false];
    let until: NodeTest | undefined;
    updating?.(
      live,
      next,
      () => (keepsItself = true),
      () => (keepsItself = keepsChildren = true),
      () => (keepsChildren = true),
      (test) => (until = test),
    );
    const isLeftOut = keepsItself && keepsChildren;
    if (updated && !isLeftOut) this.afterwards.push(() => updated(live, next));
    if (!(live instanceof Element && next instanceof Element)) {
      if (isLeftOut) next.nodeValue = live.nodeValue;
      return until;
    }
    if (keepsItself) copyAttributes(live, next);
    else if (live.localName === next.localName && this.keyOf(live) === this.keyOf(next)) {
      this.followId(live, next);
      followOpen(live as AlpineElement, next);
    }
    if (keepsChildren) copyChildren(live, next);
    else this.visitChildren(markupNodes(live), next);
    return until;
  }

  /** Nodes can be a pair only if this is the same: their kind, and their key, id or block. */
  private describe(node: Node, stretch = ''): string {
    const id = node instanceof Element && node.getAttribute('id');
    const lastingId = id && this.liveIds.has(id) && this.nextIds.has(id) && `#${id}`;
    return `${node.nodeName} ${this.keyOf(node) || lastingId || stretch}`;
  }

  /** Whether the live element is there unchanged further on, so that `next` must be a new one. */
  private comesLater(live: Node, next: Node): boolean {
    if (!this.options.lookahead || !(live instanceof Element) || this.keyOf(live)) return false;
    let equal: Node | null = next;
    while (equal && !equal.isEqualNode(live)) equal = equal.nextSibling;
    return !!equal && equal !== next;
  }

  visitChildren(children: ChildNode[], next: Element): void {
    const nextChildren = [...next.childNodes];
    const [stretches, nextStretches] = stretchesOf(children, nextChildren);
    const unmatched = new Map<string, ChildNode[]>();
    for (const child of children) {
      const description = this.describe(child, stretches.get(child));
      if (!unmatched.get(description)?.push(child)) unmatched.set(description, [child]);
    }
    const counterparts = new Map<Node, Node>();
    const newTags = new Set<string>();
    for (const child of nextChildren) {
      // `skipUntil` may have dealt with nodes on either side.
      if (child.parentNode !== next) continue;
      const candidates = unmatched.get(this.describe(child, nextStretches.get(child))) ?? [];
      while (counterparts.has(candidates[0])) candidates.shift();
      const match = !this.comesLater(candidates[0], child) && candidates.shift();
      if (match) {
        counterparts.set(match, child);
        const until = this.visit(match, child);
        if (!until) continue;
        for (const node of nodesUntil(nextChildren, child, until)) node.remove();
        const kept = nodesUntil(children, match, until);
        for (const node of kept) counterparts.set(node, standInFor(node));
        child.after(...kept.map((node) => counterparts.get(node)!));
      } else if (child instanceof Element) {
        if (isSkipped(this.options.adding, child)) child.remove();
        else newTags.add(child.nodeName);
      }
    }
    const elements = children.filter((node) => node instanceof Element);
    if (!newTags.size && elements.every((each) => counterparts.has(each))) return;
    this.visitLeavers(elements, next, counterparts, newTags);
    // The library would look for equal elements, and so choose other pairs than the hooks heard of.
    for (const [live, other] of counterparts) {
      const name = `pair ${this.pairNames.size}`;
      this.pairNames.set(live, name).set(other, name);
    }
  }

  private visitLeavers(
    children: Element[],
    next: Element,
    counterparts: Map<Node, Node>,
    newTags: Set<string>,
  ): void {
    const { removing, removed } = this.options;
    let previous: Node | undefined;
    for (const child of children) {
      if (!counterparts.has(child) && isSkipped(removing, child)) {
        const place = previous ? previous.nextSibling : next.firstChild;
        counterparts.set(child, next.insertBefore(standInFor(child), place));
      }
      previous = counterparts.get(child) ?? previous;
      if (counterparts.has(child)) continue;
      // No new element may take over its state, unless an id says so.
      const holdsLastingId = [...idsIn(child)].some((id) => id && this.nextIds.has(id));
      if (this.keyOf(child) || (newTags.has(child.nodeName) && !holdsLastingId)) child.remove();
      this.afterwards.push(() => child.isConnected || removed?.(child));
    }
  }

  finish(): void {
    const { afterwards, options } = this;
    morphElement(this.root, this.nextRoot, {
      keyOf: (element) => this.nameOf(element) || this.placeOf(element),
      added: (node) => node instanceof Element && afterwards.push(() => options.added?.(node)),
    });
    flushChanges();
    for (const call of afterwards) call();
  }
}

function isSkipped(hook: MorphOptions['adding'], element: Element): boolean {
  let answer = false;
  hook?.(element, () => (answer = true));
  return answer;
}

export function morph(from: Element, to: string | Element, options: MorphOptions = {}): Element {
  const next = typeof to === 'string' ? parseHTML(to).firstElementChild : to;
  if (!next) throw new TypeError('Alpine.morph needs the HTML of an element.');
  const run = new Morph(from, next, options);
  run.visit(from, next);
  run.finish();
  return from;
}

/** Morphs the nodes between two siblings into the HTML, or into the children of an element. */
export function morphBetween(
  start: ChildNode,
  end: ChildNode,
  to: string | Element,
  options: MorphOptions = {},
): void {
  const parent = start.parentElement!;
  const nodes = markupNodes(parent);
  const [first, last] = [nodes.indexOf(start) + 1, nodes.indexOf(end)];
  if (last < first) throw new TypeError('Alpine.morphBetween needs two siblings, in their order.');
  const next = parent.cloneNode() as Element;
  next.append(...(typeof to === 'string' ? parseHTML(to, parent.namespaceURI!) : to).childNodes);
  const run = new Morph(parent, next, options);
  run.visitChildren(nodes.slice(first, last), next);
  next.prepend(...nodes.slice(0, first).map(standInFor));
  next.append(...nodes.slice(last).map(standInFor));
  run.finish();
}
