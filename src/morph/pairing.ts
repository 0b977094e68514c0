// Which live element is which incoming one, wherever either stands: by id, or because a caller says so.
import { closestAround, contains, findAll, idOf, parentOf } from '../dom/nodes';
import { markupCopies, markupIdOf } from '../dom/widget-attributes';
import { canBecome, findInReach } from './reach';

function addAncestors(set: Set<Node>, node: Node, root: Node): void {
  while (node !== root && (node = parentOf(node)!) && !set.has(node)) set.add(node);
}

export class Pairing {
  /** The live element of each paired incoming one. */
  readonly lives = new Map<Node, Element>();
  /** The incoming element of each paired live one. */
  readonly nexts = new Map<Node, Element>();
  /** For each incoming element, the live elements that are paired with its descendants. */
  readonly wantedInside = new Map<Node, Element[]>();
  /** The live elements that have a paired descendant. */
  readonly holders = new Set<Node>();
  /** Elements of either side whose markup does not tell all about what is inside them. */
  readonly mustVisit = new Set<Node>();

  /** @param isTargetKept Whether only the target's children are morphed. */
  constructor(
    private readonly target: Element,
    private readonly incoming: DocumentFragment,
    private readonly isTargetKept: boolean,
  ) {}

  /** Pairs two elements that have no id. The first pairing of an element stands. */
  pair(live: Element, next: Element): void {
    if (markupIdOf(live) || idOf(next) || !this.add(live, next)) return;
    addAncestors(this.mustVisit, live, this.target);
    addAncestors(this.mustVisit, next, this.incoming);
  }

  /** Pairs the elements whose id is on each side once. Call it when the incoming nodes are final. */
  pairIds(): void {
    const lives = this.indexById(this.target);
    for (const [id, next] of this.indexById(this.incoming)) {
      const live = lives.get(id);
      if (live && next) this.add(live, next);
    }
    // `isEqualNode` does not look into templates.
    for (const template of findAll(this.incoming, 'template')) {
      addAncestors(this.mustVisit.add(template), template, this.incoming);
    }
  }

  /** An id that is there more than once gives `null`. */
  private indexById(root: Node): Map<string, Element | null> {
    const copies = markupCopies();
    const elements = new Map<string, Element | null>();
    for (const element of findInReach(root, '[id]')) {
      const id = markupIdOf(element, copies);
      if (!id) continue;
      const isRepeated = elements.has(id);
      if (isRepeated) addAncestors(this.mustVisit, element, root);
      elements.set(id, isRepeated ? null : element);
    }
    return elements;
  }

  private add(live: Element, next: Element): boolean {
    const isTaken = this.nexts.has(live) || this.lives.has(next);
    if (isTaken || (this.isTargetKept && live === this.target) || !canBecome(live, next)) {
      return false;
    }
    this.lives.set(next, live);
    this.nexts.set(live, next);
    addAncestors(this.holders, live, this.target);
    for (let up = parentOf(next); up && up !== this.incoming; up = parentOf(up)) {
      if (!this.wantedInside.get(up)?.push(live)) this.wantedInside.set(up, [live]);
    }
    return true;
  }
}

/** The id of the nearest element around this one, inside a morph of `target`. */
export function placeOf(element: Element, target: Element): string {
  const holder = closestAround(element, '[id]');
  if (!holder || contains(holder, target)) return '';
  const id = markupIdOf(holder);
  return id === null ? placeOf(holder, target) : id === idOf(target) ? '' : id;
}

/** Pairs those that have the same tag and description: first with first, and so on. */
export function zipAlike<T extends Element>(
  live: T[],
  incoming: T[],
  describe: (element: T) => string,
): [live: T, incoming: T][] {
  const waiting = new Map<string, T[]>();
  for (const element of live.reverse()) {
    const description = element.localName + describe(element);
    if (!waiting.get(description)?.push(element)) waiting.set(description, [element]);
  }
  return incoming.flatMap((element) => {
    const counterpart = waiting.get(element.localName + describe(element))?.pop();
    return counterpart ? [[counterpart, element]] : [];
  });
}

/** Pairs the elements that have no id, in the same place, unless their description is empty. */
export function pairByOrder<T extends Element>(
  target: Element,
  incoming: Node,
  selector: string,
  describe: (element: T) => string,
): [live: T, incoming: T][] {
  const copies = markupCopies();
  const unnamed = (root: Node): T[] =>
    findInReach<T>(root, selector).filter((each) => !markupIdOf(each, copies) && describe(each));
  const lives = unnamed(target);
  if (!lives.length) return [];
  return zipAlike(lives, unnamed(incoming), (each) => describe(each) + placeOf(each, target));
}
