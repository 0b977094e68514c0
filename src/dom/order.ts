// Finds the fewest moves that bring nodes into a new order.

/**
 * Marks a longest increasing subsequence, passing over zeros. For the old positions 3 1 2 0 4 it
 * marks 1, 2 and 4: those nodes are in order among themselves, so only the one from 3 has to move.
 */
export function longestRun(positions: Int32Array): Uint8Array {
  // `ends[n]` is the index that ends the best run of length n + 1 found so far.
  const ends: number[] = [];
  const before = new Int32Array(positions.length);
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index];
    if (position === 0) continue;
    let high = ends.length;
    // Most nodes only lengthen the best run, and need no search.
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

/** Zeroes the positions that cross the one at `pinned`, so that every longest run includes it. */
export function pin(positions: Int32Array, pinned: number): void {
  positions.forEach((position, index) => {
    if (index < pinned !== position < positions[pinned]) positions[index] = 0;
  });
}
