// `Alpine.morph`, on the library's morph. Its hooks run first, and what they skip is taken out of the
// difference between the two trees.
import { morphElement, parseHTML, writeAttribute } from 'blockframe';
import { bindingOf } from './bind';
import { findClosest, prefixed, type AlpineElement } from './elements';
import { warnUnsupported } from './messages';
import { flushChanges } from './observer';

type Skip = () => void;

/** The options of `Alpine.morph`. The hooks hear of elements, and not of text. */
export interface MorphOptions {
  /**
   * What tells an element from its siblings.
   * @default its `key` attribute
   */
  key?(element: Element): unknown;
  /** It makes no difference: the morph always looks ahead. */
  lookahead?: boolean;
  updating?(
    element: Element,
    next: Element,
    childrenOnly: Skip,
    skip: Skip,
    skipChildren: Skip,
    /** It only warns. */
    skipUntil: Skip,
  ): void;
  updated?(element: Element, next: Element): void;
  removing?(element: Element, skip: Skip): void;
  removed?(element: Element): void;
  adding?(element: Element, skip: Skip): void;
  added?(element: Element): void;
}

const keyAttributeOf = (element: Element): unknown => element.getAttribute('key');

/** The children that stand for markup, and not for what a directive shows. */
const markupNodes = (element: Element): Node[] =>
  [...element.childNodes].filter((node) => !(node as AlpineElement)._x_isCopy);

const markupChildren = (element: Element): Element[] =>
  markupNodes(element).filter((node) => node instanceof Element);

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

  private keyOf(element: Element): string {
    return `${(this.options.key ?? keyAttributeOf)(element) || ''}`;
  }

  /** The library pairs what has a state by its order, but here it goes with the keyed element around it. */
  private placeOf(element: Element): string {
    const data = prefixed('data');
    if (!element.matches(`input,select,textarea,details,dialog,[${data}]`)) return '';
    const isRoot = (each: Element): boolean => each === this.root || each === this.nextRoot;
    const holder = findClosest(element, (each) => isRoot(each) || this.keyOf(each));
    if (!holder || isRoot(holder)) return '';
    return [this.keyOf(holder), element.getAttribute('name'), element.getAttribute(data)].join();
  }

  /** To the library, another id means another element. Here it does only if either id goes on elsewhere. */
  private followId(live: Element, next: Element): void {
    const [id, nextId] = [live.getAttribute('id'), next.getAttribute('id')];
    if (!id || this.nextIds.has(id) || bindingOf(live, 'id')) return;
    if (!nextId || !this.liveIds.has(nextId)) writeAttribute(live, 'id', nextId);
  }

  visit(live: Element, next: Element): void {
    const { updating, updated } = this.options;
    let [keepsAttributes, keepsChildren] = [false, false];
    updating?.(
      live,
      next,
      () => (keepsAttributes = true),
      () => (keepsAttributes = keepsChildren = true),
      () => (keepsChildren = true),
      () => warnUnsupported('skipUntil in Alpine.morph'),
    );
    if (keepsAttributes) copyAttributes(live, next);
    else if (live.localName === next.localName && this.keyOf(live) === this.keyOf(next)) {
      this.followId(live, next);
      followOpen(live as AlpineElement, next);
    }
    if (!keepsAttributes || !keepsChildren) this.afterwards.push(() => updated?.(live, next));
    if (keepsChildren) copyChildren(live, next);
    else this.visitChildren(markupChildren(live), next);
  }

  visitChildren(children: Element[], next: Element): void {
    const { removing, removed, adding } = this.options;
    const describe = (element: Element): string => `${element.localName} ${this.keyOf(element)}`;
    const unmatched = new Map<string, Element[]>();
    for (const child of children)
      if (!unmatched.get(describe(child))?.push(child)) unmatched.set(describe(child), [child]);
    const counterparts = new Map<Element, Element>();
    for (const child of [...next.children]) {
      const match = unmatched.get(describe(child))?.shift();
      if (match) this.visit(match, counterparts.set(match, child).get(match)!);
      else if (isSkipped(adding, child)) child.remove();
    }
    let previous: Node | undefined;
    for (const child of children) {
      if (counterparts.has(child)) previous = counterparts.get(child);
      else if (isSkipped(removing, child))
        previous = next.insertBefore(
          standInFor(child),
          previous ? previous.nextSibling : next.firstChild,
        );
      else {
        // Its key is gone, so no other element may take over its state.
        if (this.keyOf(child)) child.remove();
        this.afterwards.push(() => removed?.(child));
      }
    }
  }

  finish(): void {
    const { afterwards, options } = this;
    morphElement(this.root, this.nextRoot, {
      keyOf: (element) => this.keyOf(element) || this.placeOf(element),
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
  run.visitChildren(
    nodes.slice(first, last).filter((node) => node instanceof Element),
    next,
  );
  next.prepend(...nodes.slice(0, first).map(standInFor));
  next.append(...nodes.slice(last).map(standInFor));
  run.finish();
}
