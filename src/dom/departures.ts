// Tells those who wait for an element that is on its way out, to be removed or hidden.

const callbacks = new WeakMap<Node, (() => void)[]>();

export function whenDeparted(node: Node, callback: () => void): void {
  if (!callbacks.get(node)?.push(callback)) callbacks.set(node, [callback]);
}

/** Call it when the node has gone, or has turned back. */
export function noteDeparted(node: Node): void {
  for (const callback of callbacks.get(node)?.splice(0) ?? []) callback();
}
