// A template's static DOM, which is cloned for each use, and the bindings that are filled in the clone.
import { findAll, isElement } from '../dom/nodes';
import { keepShapes } from '../reactive/shapes';
import { PartValue, type Mounted, type Part } from './mounted';
import { isInert } from './vnodes';

/** One changing place in a skeleton. */
export interface Binding {
  /** The node of the skeleton that it belongs to. */
  node: Node;
  /** Works the value out from the template's input. Without it, the value is `input[index]`. */
  read: ((input: never, target: never) => unknown) | null;
  /** With neither, the value is the input itself. */
  index: number;
  /**
   * Called when the value is not what the previous call returned. So a binding that must look at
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
  /** A copy of the root in the page's own document, if that can neither load nor run anything. */
  ownCopy: Node | null;
  bindings: Binding[];
  /** Pairs of a node already reached, by its number, and the move from there to the next node. */
  steps: number[];
  /** For each binding, the number of its node. The root is 0. */
  stops: number[];
}

export const FIRST_CHILD = 0;
export const NEXT_SIBLING = 1;
export const FIRST_ELEMENT = 2;
export const NEXT_ELEMENT = 3;

/** Gives every binding the same fields in the same order, so the patch loop sees one shape. */
export const createBinding = (
  binding: Pick<Binding, 'node' | 'write'> & Partial<Binding>,
): Binding => ({
  node: binding.node,
  read: binding.read ?? null,
  index: binding.index ?? -1,
  write: binding.write,
  release: binding.release,
  holds: binding.holds,
  attribute: binding.attribute,
  isLate: binding.isLate,
  isAttached: binding.isAttached,
  event: binding.event,
  handle: binding.handle,
});

export const inWritingOrder = (bindings: Binding[]): Binding[] =>
  bindings.sort((a, b) => Number(!!a.isLate) - Number(!!b.isLate));

const isInertElement = (element: Element): boolean =>
  isInert(element.localName) && !element.hasAttribute('is');

/** Works out, once, the shortest walk from the root of a clone to the nodes of the bindings. */
export function createSkeleton(content: DocumentFragment, bindings: Binding[]): Skeleton {
  keepShapes(new PartValue({} as Part<PartValue>, null, null));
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
    ownCopy: findAll(content, '*').every(isInertElement) ? document.importNode(root, true) : null,
    bindings: inWritingOrder(bindings),
    steps,
    stops: bindings.map(({ node }) => reach(node)),
  };
}
