// Brings the rows of a keyed list into their new order with the fewest moves.
import { contains, focusIn, isElement } from '../core/dom';
import { savePlace, scrolled } from '../core/typing';
import { leavesOf, type Mounted } from './mounted';
import { nodeAt } from './repair';

/**
 * Marks a longest increasing subsequence, passing over zeros. For the old positions 3 1 2 0 4 it
 * marks 1, 2 and 4: those rows are in order among themselves, so only the row from 3 has to move.
 */
function longestRun(positions: Int32Array): Uint8Array {
  // `ends[n]` is the index that ends the best run of length n + 1 found so far.
  const ends: number[] = [];
  const before = new Int32Array(positions.length);
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index];
    if (position === 0) continue;
    let high = ends.length;
    // Most rows only lengthen the best run, and need no search.
    let low = high > 0 && positions[ends[high - 1]] < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    before[index] = low > 0 ? ends[low - 1] : -1;
    ends[low] = index;
  }
  const marks = new Uint8Array(positions.length);
  for (let index = ends.at(-1)!; index >= 0; index = before[index]) marks[index] = 1;
  return marks;
}

/** Any move ends an input method's composition, so the row being typed in stays and others go round it. */
function pinTypingRow(rows: (Mounted | undefined)[], positions: Int32Array, host: Node): void {
  const focused = focusIn(host);
  if (!contains(host, focused) || !focused!.matches(':read-write')) return;
  const pinned = rows.findIndex(
    (row) => row && leavesOf(row).some(({ node }) => contains(node!, focused)),
  );
  if (pinned < 0) return;
  positions.forEach((position, index) => {
    if (index < pinned !== position < positions[pinned]) positions[index] = 0;
  });
}

/** Unlike `insertBefore`, it keeps focus, frames and animations, but in Firefox no scroll positions. */
const moveBeforeOf = (host: Node): Node['insertBefore'] | false | undefined =>
  host.isConnected && (host as { moveBefore?: Node['insertBefore'] }).moveBefore;

/** Lets two elements trade places, unless the user or other code has had a hand in either. */
export function exchange(first: Node | null, last: Node | null, host: Node): boolean {
  const focused = focusIn(host);
  const isIdle = (node: Node | null): node is Element =>
    isElement(node) && node.parentNode === host && !scrolled.has(node) && !contains(node, focused);
  if (!isIdle(first) || !isIdle(last)) return false;
  const move = moveBeforeOf(host) || host.insertBefore;
  const end = last.nextSibling;
  move.call(host, last, first);
  move.call(host, first, end);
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
