// Brings the rows of a keyed list into their new order with the fewest moves.
import { contains, focusIn, isElement } from '../dom/nodes';
import { longestRun, pin } from '../dom/order';
import { savePlace, scrolled } from '../dom/typing';
import { firstLeaf, leavesOf, type Mounted } from './mounted';
import { nodeAt } from './repair';

/** The rows in the order that the page has them: the same array, unless other code has moved some. */
export function inPageOrder(rows: Mounted[], host: Node): Mounted[] {
  let reached: Node | null | undefined;
  for (const row of rows) {
    const node = firstLeaf(row).node!;
    let next: Node | null | undefined = reached?.nextSibling;
    if (next !== node) {
      if (node.parentNode !== host) continue;
      while (next && next !== node) next = next.nextSibling;
      if (next === null) return sortByPage(rows, host);
    }
    reached = node;
  }
  return rows;
}

function sortByPage(rows: Mounted[], host: Node): Mounted[] {
  const indexOfNode = new Map([...host.childNodes].map((node, index) => [node, index]));
  // A row that was taken away stays behind the row that it followed.
  let last = -1;
  return rows
    .map((row) => ({ row, index: (last = indexOfNode.get(firstLeaf(row).node!) ?? last) }))
    .sort((a, b) => a.index - b.index)
    .map(({ row }) => row);
}

/** Any move ends an input method's composition, so the row being typed in stays and others go round it. */
function pinTypingRow(rows: (Mounted | undefined)[], positions: Int32Array, host: Node): void {
  const focused = focusIn(host);
  if (!contains(host, focused) || !focused!.matches(':read-write')) return;
  const pinned = rows.findIndex(
    (row) => row && leavesOf(row).some(({ node }) => contains(node!, focused)),
  );
  if (pinned >= 0) pin(positions, pinned);
}

/** Unlike `insertBefore`, it keeps focus, frames and animations, but in Firefox no scroll positions. */
const moveBeforeOf = (host: Node): Node['insertBefore'] | false | undefined =>
  host.isConnected && (host as { moveBefore?: Node['insertBefore'] }).moveBefore;

function onlyNodeOf(row: Mounted): Node | null {
  const leaves = leavesOf(row);
  return leaves.length === 1 ? leaves[0].node : null;
}

/** Lets two rows of one element each trade places, unless the user or other code has had a hand in either. */
export function exchange(rows: Mounted[], index: number, laterIndex: number, host: Node): boolean {
  const first = onlyNodeOf(rows[index]);
  const last = onlyNodeOf(rows[laterIndex]);
  const focused = focusIn(host);
  const isIdle = (node: Node | null): node is Element =>
    isElement(node) && node.parentNode === host && !scrolled.has(node) && !contains(node, focused);
  if (!isIdle(first) || !isIdle(last)) return false;
  const move = moveBeforeOf(host) || host.insertBefore;
  const end = last.nextSibling;
  move.call(host, last, first);
  move.call(host, first, end);
  [rows[index], rows[laterIndex]] = [rows[laterIndex], rows[index]];
  return true;
}

/**
 * @param rows The rows in their new order, with a gap for each one that has yet to be made.
 * @param positions The old position of each, counted from 1.
 * @param end The node that follows them all.
 */
export function reorder(
  rows: (Mounted | undefined)[],
  positions: Int32Array,
  host: Node,
  end: Node | null,
): void {
  pinTypingRow(rows, positions, host);
  const stays = longestRun(positions);
  const moveBefore = moveBeforeOf(host);
  const hasScrolled = scrolled.has(host);
  const restorePlace = moveBefore && !hasScrolled ? undefined : savePlace(host, hasScrolled);
  let following: Mounted | undefined;
  for (let index = rows.length - 1; index >= 0; index--) {
    const row = rows[index];
    if (row === undefined) continue;
    if (!stays[index]) {
      if (following) end = leavesOf(following).map(nodeAt)[0];
      following = undefined;
      for (const leaf of leavesOf(row).reverse()) {
        if (nodeAt(leaf) !== leaf.node) continue;
        if (leaf.node !== end) (moveBefore || host.insertBefore).call(host, leaf.node!, end);
        end = leaf.node;
      }
    } else following = row;
  }
  restorePlace?.();
}
