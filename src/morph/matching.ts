// Matches the children of two elements in linear time, however many there are.
import { contains, idOf, isElement, nameOf, parentOf } from '../dom/nodes';
import { markupCopies, markupIdOf } from '../dom/widget-attributes';
import type { Pairing } from './pairing';
import { canBecome } from './reach';

/** For each incoming node, the live node that becomes it, if any. */
export type Matches = (Node | undefined)[];

/** Whether two elements that are paired with no other may become a pair. An id is never changed. */
function mayMatch(live: Element, next: Element, pairing: Pairing): boolean {
  if (pairing.nexts.has(live) || !canBecome(live, next)) return false;
  const id = idOf(live) && markupIdOf(live);
  return !id || id === idOf(next);
}

/** Whether each live child matches the incoming one in its place, so that there is nothing to search. */
export function isAligned(lives: Node[], nexts: Node[], pairing: Pairing): boolean {
  if (lives.length !== nexts.length) return false;
  return nexts.every((next, index) => {
    const live = lives[index];
    if (!isElement(next)) return live.nodeType === next.nodeType;
    const paired = pairing.lives.get(next);
    if (paired) return paired === live;
    const wanted = pairing.wantedInside.get(next);
    return (
      isElement(live) && mayMatch(live, next, pairing) && (!wanted || contains(live, wanted[0]))
    );
  });
}

/** The live elements of one tag and id, by their index. */
interface Queue {
  /** Last first. */
  ahead: number[];
  passed: number[];
}

/**
 * Matches elements in four passes, each over what the earlier ones left:
 * 1. those that are paired, from anywhere in the target;
 * 2. those that hold the same paired elements;
 * 3. equal ones at both ends, so that a row added to a list without ids changes no other row;
 * 4. those of the same tag, in order.
 */
export function matchElements(lives: Node[], nexts: Node[], pairing: Pairing): Matches {
  const indexes = new Map(lives.map((live, index) => [live, index]));
  const matches: Matches = nexts.map((next) => pairing.lives.get(next));
  const free = new Set<Node | null>(
    lives.filter((live) => isElement(live) && !pairing.nexts.has(live)),
  );
  const isOpen = (index: number): boolean => !matches[index] && isElement(nexts[index]);
  const take = (index: number, live: Node | null | undefined): boolean => {
    const fits = free.has(live!) && mayMatch(live as Element, nexts[index] as Element, pairing);
    if (fits) free.delete((matches[index] = live!));
    return fits;
  };
  const childAround = (node: Node | null): Node | null => {
    while (node && !indexes.has(node)) node = parentOf(node);
    return node;
  };

  nexts.forEach((next, index) => {
    if (!isOpen(index)) return;
    pairing.wantedInside.get(next)?.some((wanted) => take(index, childAround(wanted)));
  });

  const open = [...nexts.keys()].filter(isOpen);
  const rest = [...free] as Node[];
  const takeIfEqual = (index: number | undefined, live: Node | undefined): boolean =>
    index !== undefined && isOpen(index) && !!live?.isEqualNode(nexts[index]) && take(index, live);
  for (let step = 0; takeIfEqual(open[step], rest[step]);) step++;
  for (let step = -1; takeIfEqual(open.at(step), rest.at(step));) step--;

  const copies = markupCopies();
  const queues = new Map<string, Queue>();
  for (const live of [...free].reverse() as Element[]) {
    const key = `${nameOf(live)} ${markupIdOf(live, copies) ?? ''}`;
    if (!queues.has(key)) queues.set(key, { ahead: [], passed: [] });
    queues.get(key)!.ahead.push(indexes.get(live)!);
  }
  let reached = -1;
  nexts.forEach((next, index) => {
    for (const id of isOpen(index) ? [idOf(next as Element) ?? '', ''] : []) {
      const queue = queues.get(`${nameOf(next)} ${id}`);
      if (!queue) continue;
      // One that lies behind the last match would have to move, so it is the second choice.
      while (queue.ahead.at(-1)! < reached) queue.passed.push(queue.ahead.pop()!);
      if (take(index, lives[queue.ahead.pop() ?? queue.passed.pop()!])) break;
    }
    reached = indexes.get(matches[index]!) ?? reached;
  });
  return matches;
}
