// Whatever is about to add, remove or move an element's children says so here, so that they can glide.

let listener: ((parent: Node) => void) | undefined;

/** Sets the one function that hears `beforeRearrange`. */
export function followRearranging(follower: (parent: Node) => void): void {
  listener = follower;
}

/** Call it while the children are still where they were. Calling it again for one change is harmless. */
export function beforeRearrange(parent: Node): void {
  if (listener !== undefined) listener(parent);
}
