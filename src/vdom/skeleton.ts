// A template's static DOM, which is cloned for each use, and the slots that are filled in the clone.
import { isElement } from '../core/dom';
import type { Mounted } from './mounted';

/** One changing place in a skeleton. */
export interface Slot {
  /** The node of the skeleton that it belongs to. */
  node: Node;
  /** Works the value out from the template's input. Without it, the value is `input[index]`. */
  read: ((input: never) => unknown) | null;
  /** With neither, the value is the input itself. */
  index: number;
  /**
   * Called when the value is not what the previous call returned. So a slot that must look at
   * every render, or that keeps state, returns something other than the value.
   */
  write(target: never, value: never, previous: unknown, m: Mounted): unknown;
  release?(remembered: never, target: never): void;
  /** `'child'` stands for an empty text node, and `'content'` for all that is in an element. */
  holds?: 'child' | 'content';
  /** The attribute that it writes. */
  attribute?: string;
  /** It waits for the others: a select needs its options first, and an input its type. */
  isLate?: boolean;
  /** It belongs to an element in the page, and does nothing in a draft. */
  isAttached?: boolean;
  event?: string;
  handle?(event: Event, element: Element, value: unknown): unknown;
}

export interface Skeleton {
  /** Whether the root is one element, and not a fragment. */
  isSingle: boolean;
  root: Node;
  slots: Slot[];
  /** Pairs of a node already reached, by its number, and the move from there to the next node. */
  steps: number[];
  /** For each slot, the number of its node. The root is 0. */
  stops: number[];
}

export const FIRST_CHILD = 0;
export const NEXT_SIBLING = 1;
export const FIRST_ELEMENT = 2;
export const NEXT_ELEMENT = 3;

/** Gives every slot the same fields in the same order, so the patch loop sees one shape. */
export const createSlot = (slot: Pick<Slot, 'node' | 'write'> & Partial<Slot>): Slot => ({
  node: slot.node,
  read: slot.read ?? null,
  index: slot.index ?? -1,
  write: slot.write,
  release: slot.release,
  holds: slot.holds,
  attribute: slot.attribute,
  isLate: slot.isLate,
  isAttached: slot.isAttached,
  event: slot.event,
  handle: slot.handle,
});

export const inWritingOrder = (slots: Slot[]): Slot[] =>
  slots.sort((a, b) => Number(!!a.isLate) - Number(!!b.isLate));

/** Works out, once, the shortest walk from the root of a clone to the nodes of the slots. */
export function createSkeleton(content: DocumentFragment, slots: Slot[]): Skeleton {
  // Every position needs a node, to show where it is.
  if (!content.firstChild) content.append(document.createTextNode(''));
  const isSingle = content.childNodes.length === 1 && isElement(content.firstChild);
  const root = isSingle ? content.firstChild! : content;
  const steps: number[] = [];
  const numbers = new Map<Node, number>([[root, 0]]);

  function reach(node: Node): number {
    // Element steps pass over white space without making a script object for it.
    const before = (of: Node): Node | null =>
      isElement(of) ? of.previousElementSibling : of.previousSibling;
    const path: Node[] = [];
    for (let step = node; !numbers.has(step); step = before(step) ?? step.parentNode!)
      path.push(step);
    for (const step of path.reverse()) {
      const sibling = before(step);
      const move = (isElement(step) ? FIRST_ELEMENT : FIRST_CHILD) + (sibling ? NEXT_SIBLING : 0);
      steps.push(numbers.get(sibling ?? step.parentNode!)!, move);
      numbers.set(step, numbers.size);
    }
    return numbers.get(node)!;
  }

  return {
    isSingle,
    root,
    slots: inWritingOrder(slots),
    steps,
    stops: slots.map(({ node }) => reach(node)),
  };
}
