// Server templates mark each conditional or loop with two comments, and a morph pairs no nodes across them.

const START = '[if BLOCK]><![endif]';
const END = '[if ENDBLOCK]><![endif]';

const markerOf = (node: Node): unknown => node instanceof Comment && node.data;

function nameStretches(siblings: Node[]): Map<Node, string> {
  const stretches = new Map<Node, string>();
  /** For each open level, how many of its blocks have ended. */
  const counts = [0];
  for (const node of siblings) {
    if (markerOf(node) === START) counts.push(0);
    else if (markerOf(node) === END && counts.length > 1) {
      counts.pop();
      counts[counts.length - 1]++;
    }
    stretches.set(node, counts.join());
  }
  return stretches;
}

/**
 * For each list of siblings, names the stretch between markers that each node is in. A name does not
 * depend on what the blocks before it hold. Unless all lists have markers, there are no names.
 */
export function stretchesOf(...lists: Node[][]): Map<Node, string>[] {
  const areMarked = lists.every((nodes) => nodes.some((node) => markerOf(node) === START));
  return lists.map((nodes) => nameStretches(areMarked ? nodes : []));
}
