// Walks the live and the incoming tree together. Equal subtrees are skipped, children that are
// aligned need no matching, small trees go to Idiomorph, and other children are matched as a list.
import { noteMove, renderedElements } from '../dom/lifecycle';
import { contains, focusIn, isElement, nameOf, parentOf } from '../dom/nodes';
import { longestRun, pin } from '../dom/order';
import { fragmentOf } from '../dom/parsing';
import { beforeRearrange } from '../dom/rearranging';
import { removeElement, removeElements } from '../dom/removal';
import { markupCopies } from '../dom/widget-attributes';
import { ownedNodes } from '../dom/widgets';
import { morphAttributes } from './attributes';
import { isAligned, matchElements, type Matches } from './matching';
import type { Pairing } from './pairing';
import { hasForeignContent, isCustom } from './reach';
import { runIdiomorph, suitsIdiomorph } from './small-trees';

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Unlike `insertBefore`, `moveBefore` keeps focus, frames and animations. */
export function moveNode(parent: Node, node: Node, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Node['insertBefore'] };
  const move = (parent.isConnected && node.isConnected && moveBefore) || parent.insertBefore;
  move.call(parent, node, before);
  noteMove(node);
}

export class Walk {
  /** The nodes whose attributes, text or children were changed. */
  readonly changed = new Set<Node>();
  /** Unmatched nodes that are, or hold, an element that a later list may still take. */
  private readonly leftOver = new Set<Node>();
  private readonly owned = ownedNodes();
  private readonly copies = markupCopies();

  /**
   * @param counterparts Gets the live node of each incoming one. The incoming tree then stays whole.
   * @param added Gets each node that is new in the page.
   */
  constructor(
    private readonly pairing: Pairing,
    private readonly counterparts?: Map<Node, Node>,
    private readonly added?: (node: Node) => void,
  ) {}

  /**
   * Turns some neighbouring children of `parent` into the incoming nodes.
   * @returns The live nodes that stand for those.
   */
  run(parent: Node, lives: Node[], nexts: Node[]): Node[] {
    const nodes = this.morphList(parent, lives, nexts);
    for (const node of this.leftOver) removeElement(node);
    return nodes.filter((node) => contains(parent, node));
  }

  /** The children that stand for markup. A wrapper that a widget made stands for the element in it. */
  markupChildren(parent: Node): Node[] {
    const children: Node[] = [];
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      const widgetElement = this.owned.get(child);
      if (!widgetElement) children.push(child);
      else if (contains(child, widgetElement)) children.push(widgetElement);
    }
    return children;
  }

  private morphNode(live: Node, next: Node): void {
    this.counterparts?.set(next, live);
    if (!isElement(live) || !isElement(next)) {
      if (live.nodeValue === next.nodeValue) return;
      live.nodeValue = next.nodeValue;
      return void this.changed.add(live);
    }
    const { pairing } = this;
    const markup = this.copies.get(live);
    const isForeign = hasForeignContent(live);
    const mustVisit = markup || pairing.mustVisit.has(next) || pairing.mustVisit.has(live);
    if (!isForeign && !mustVisit && live.isEqualNode(next)) return this.mapChildren(live, next);
    // The attributes of a custom element that renders a view are its props.
    const takesAttributes = !isForeign || (renderedElements.has(live) && isCustom(live));
    if (takesAttributes && morphAttributes(live, next, markup)) this.changed.add(live);
    if (isForeign) return this.mapChildren(live, next);
    if (live instanceof HTMLTemplateElement) return this.morphTemplate(live, next as typeof live);

    const [lives, nexts] = [this.markupChildren(live), childrenOf(next)];
    if (isAligned(lives, nexts, pairing)) {
      for (let index = 0; index < nexts.length; index++) this.morphNode(lives[index], nexts[index]);
    } else if (suitsIdiomorph(live, next, pairing)) {
      runIdiomorph(live, next, this.changed, this.added);
      this.mapChildren(live, next);
    } else this.morphList(live, lives, nexts);
  }

  private morphTemplate(live: HTMLTemplateElement, next: HTMLTemplateElement): void {
    if (live.innerHTML === next.innerHTML) return;
    live.content.replaceChildren(next.content.cloneNode(true));
    this.changed.add(live);
  }

  /** Notes the counterparts in two trees of the same shape. Foreign content may differ anywhere. */
  private mapChildren(live: Node, next: Node): void {
    if (!this.counterparts) return;
    // A copy lacks the shadow root that the markup declared.
    const { shadowRoot } = next as Element;
    if (shadowRoot instanceof ShadowRoot && !(live as Element).shadowRoot) {
      (live as Element).attachShadow(shadowRoot).append(...shadowRoot.childNodes);
    }
    const lives = childrenOf(live);
    childrenOf(next).forEach((child, index) => {
      if (!lives[index] || nameOf(lives[index]) !== nameOf(child)) return;
      this.counterparts!.set(child, lives[index]);
      this.mapChildren(lives[index], child);
    });
  }

  private morphList(parent: Node, lives: Node[], nexts: Node[]): Node[] {
    const isInPlace = isAligned(lives, nexts, this.pairing);
    const matches = isInPlace ? lives : matchElements(lives, nexts, this.pairing);
    const nodes = isInPlace ? lives : this.arrange(parent, lives, nexts, matches);
    nexts.forEach((next, index) => {
      if (matches[index]) this.morphNode(nodes[index], next);
      else if (this.pairing.wantedInside.has(next))
        this.morphList(nodes[index], [], childrenOf(next));
    });
    return nodes;
  }

  /**
   * Removes, moves and inserts children, and adds the texts and comments that stay to `matches`.
   * Each step may run a custom element's code, so a node is checked before it serves as a place.
   */
  private arrange(parent: Node, lives: Node[], nexts: Node[], matches: Matches): Node[] {
    beforeRearrange(parent);
    const stays = this.findStaying(parent, lives, nexts, matches);
    const kept = new Set(matches);
    // What follows the list is not the morph's, and stays where it is.
    const end = lives.length ? this.withWidgetNodes(lives.at(-1)!).at(-1)!.nextSibling : null;
    const gone: Node[] = [];
    for (const live of lives) {
      if (kept.has(live)) continue;
      if (this.pairing.nexts.has(live) || this.pairing.holders.has(live)) this.leftOver.add(live);
      else gone.push(live);
    }
    removeElements(gone, parent);

    const nodes = nexts.map((next, index) => matches[index] ?? this.create(next));
    let stop = 0;
    /** The node that the one at `index` goes before: the next that stays, and is still there. */
    const placeFor = (index: number): Node | null => {
      for (stop = Math.max(stop, index); stop < nodes.length; stop++) {
        const first = stays[stop] ? this.withWidgetNodes(nodes[stop])[0] : undefined;
        if (first && parentOf(first) === parent) return first;
      }
      return end && parentOf(end) === parent ? end : null;
    };
    for (let index = 0; index < nodes.length; index++) {
      if (stays[index]) continue;
      if (matches[index]) {
        this.leftOver.delete(nodes[index]);
        this.changed.add(parentOf(nodes[index]) ?? parent);
        for (const node of this.withWidgetNodes(nodes[index]))
          moveNode(parent, node, placeFor(index));
      } else {
        // A run of new nodes is one insertion: a select looks over all its options after each.
        const start = index;
        while (index + 1 < nodes.length && !matches[index + 1]) index++;
        const run = nodes.slice(start, index + 1);
        parent.insertBefore(fragmentOf(run, run[0].ownerDocument!), placeFor(index));
        if (this.added) for (const node of run) this.added(node);
      }
      this.changed.add(parent);
    }
    if (lives.some((live) => !kept.has(live))) this.changed.add(parent);
    return nodes;
  }

  /** Marks the matches that need not move. A text or a comment stays if what is before it does. */
  private findStaying(parent: Node, lives: Node[], nexts: Node[], matches: Matches): Uint8Array {
    const oldPositions = new Map(lives.map((live, index) => [live, index + 1]));
    const positions = Int32Array.from(matches, (live) => oldPositions.get(live!) ?? 0);
    // Any move ends an input method's composition, so the others go round the focused element.
    const focused = focusIn(parent);
    const pinned = matches.findIndex((live, index) => positions[index] && contains(live!, focused));
    if (pinned >= 0) pin(positions, pinned);
    const stays = longestRun(positions);
    nexts.forEach((next, index) => {
      if (isElement(next) || (index && !stays[index - 1])) return;
      const position = index ? positions[index - 1] : 0;
      if (lives[position]?.nodeType !== next.nodeType) return;
      matches[index] = lives[position];
      positions[index] = position + 1;
      stays[index] = 1;
    });
    return stays;
  }

  /** A node, or the wrapper that its widget made, and that widget's nodes on both sides. */
  private withWidgetNodes(node: Node): Node[] {
    if (!this.copies.has(node)) return [node];
    const isOwn = (other: Node | null): other is Node => this.owned.get(other!) === node;
    const nodes = [node];
    for (let up = parentOf(node); up; up = parentOf(up)) if (isOwn(up)) nodes[0] = up;
    while (isOwn(nodes[0].previousSibling)) nodes.unshift(nodes[0].previousSibling);
    while (isOwn(nodes.at(-1)!.nextSibling)) nodes.push(nodes.at(-1)!.nextSibling!);
    return nodes;
  }

  /** A node for the page. One that will hold live elements starts empty. */
  private create(next: Node): Node {
    const isWhole = !this.pairing.wantedInside.has(next);
    if (isWhole && !this.counterparts) return next;
    const copy = document.importNode(next, isWhole);
    this.counterparts?.set(next, copy);
    this.mapChildren(copy, next);
    return copy;
  }
}
