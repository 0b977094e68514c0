// Adoption: hands a view the nodes that are in the page already.
import { isElement, isText, removeNode } from '../dom/nodes';
import { release } from '../dom/lifecycle';
import { isLeavingNode } from '../dom/removal';
import { savePlace } from '../dom/typing';
import { keepEarlyEdit } from './bind';

/** How many elements that match nothing are looked past, at the most. */
const MAX_LOOKAHEAD = 32;

/** Elements that no view may adopt: the rows of an earlier list, and the root of another view. */
export const unadoptable = new WeakSet<Node>();

/** Another view's elements that an `sl*` directive keeps, and only such a directive may adopt. */
export const keptByDirective = new WeakSet<Node>();

/** What portals have rendered into their targets. No view there adopts it, or removes it. */
export const placedByPortal = new WeakSet<Node>();

/** An element's children, but for those that a portal has put there. */
export const ownChildrenOf = (element: Element): ChildNode[] =>
  [...element.childNodes].filter((node) => !placedByPortal.has(node));

/** Walks the children of `host`, up to `end`. What it passes over is removed. */
export class Cursor {
  /** How many elements were asked for in vain since the last match. */
  private misses = 0;

  constructor(
    private readonly host: Node,
    public next: ChildNode | null = host.firstChild,
    private readonly end: Node | null = null,
  ) {}

  isOver(): boolean {
    return this.next === this.end;
  }

  /** Takes the next element of that name, if one is near. */
  element(name: string, hasSlingDirective = false): Element | undefined {
    let reach = Math.min(this.misses++ + 2, MAX_LOOKAHEAD);
    for (let node = this.next; node && node !== this.end && reach; node = node.nextSibling) {
      if (!isElement(node) || unadoptable.has(node) || isLeavingNode(node)) continue;
      if (placedByPortal.has(node) || (keptByDirective.has(node) && !hasSlingDirective)) continue;
      if (name === 'tr' && node.localName === 'tbody') {
        // The parser put this around rows that the view has directly in a table.
        const restorePlace = savePlace(node);
        this.finish(node);
        this.next = node.firstChild ?? node.nextSibling;
        node.replaceWith(...node.childNodes);
        restorePlace();
        return this.element(name, hasSlingDirective);
      }
      if (node.localName === name) {
        this.finish(node);
        this.next = node.nextSibling;
        this.misses = 0;
        keepEarlyEdit(node);
        return node;
      }
      reach--;
    }
  }

  /** Takes the next text node, or makes one. Server output has no marks between adjacent texts. */
  text(data: string): Text {
    const node = this.next;
    if (!data || node === this.end || !isText(node) || placedByPortal.has(node)) {
      return this.host.insertBefore(document.createTextNode(data), node);
    }
    if (!node.data.startsWith(data)) node.data = data;
    else if (node.length > data.length) node.splitText(data.length);
    this.next = node.nextSibling;
    return node;
  }

  /** Removes the nodes that nothing took. */
  finish(until = this.end): void {
    for (let node = this.next; node && node !== until; node = this.next) {
      const stays = placedByPortal.has(node);
      if (!stays) release(node);
      this.next = node.nextSibling;
      if (!stays) removeNode(node);
    }
  }
}

/** Removes the attributes that a view does not give to the element that it adopts. */
export function dropOtherAttributes(element: Element, names: string[]): void {
  // The browser mirrors what the user opened in `open`.
  const kept = ['open', ...names].map((name) => name.toLowerCase());
  for (const name of element.getAttributeNames()) {
    if (!kept.includes(name.toLowerCase())) element.removeAttribute(name);
  }
}

/** A template element keeps its children apart. */
export const contentOf = (element: Element): Node =>
  element instanceof HTMLTemplateElement ? element.content : element;
