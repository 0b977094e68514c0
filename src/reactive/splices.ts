// A reactive array tells the lists that show it what was done to it, so they need not compare all rows.

/** One change to an array. The items are as its proxy gives them. */
export interface Splice {
  /** The proxy that it was made through. */
  array: unknown[];
  start: number;
  removed: unknown[];
  added: unknown[];
}

/** Gets `undefined` for a change that is no splice. */
export type SpliceListener = (splice: Splice | undefined) => void;

const listenersOf = new WeakMap<object, Set<SpliceListener>>();

export function followSplices(target: unknown[], listener: SpliceListener): () => void {
  const listeners = listenersOf.get(target) ?? new Set();
  listenersOf.set(target, listeners.add(listener));
  return () => void listeners.delete(listener);
}

/** @param describe Is called only if a list follows the array. */
export function announceSplice(target: object, describe?: () => Splice | undefined): void {
  const listeners = listenersOf.get(target);
  if (!listeners?.size) return;
  const splice = describe?.();
  for (const listener of listeners) listener(splice);
}
