// The data of islands on a page that Back may return to.
import { deepClone, type Dictionary } from '../../core/values';
import { isKeptRaw, toRaw } from '../../reactive/raw';
import { isReactive } from '../app';

export interface Saved {
  /** The data itself. An island that starts with this very object shares it with others. */
  original: Dictionary;
  copy: Dictionary;
  /** The islands directly inside, by their identity. Those in rows have no element on a saved page. */
  inner: [identity: string, saved: Saved][];
}

/** What an element of a saved page starts with. */
export const savedIslands = new WeakMap<Node, Saved>();

/** A copy of the data as it is now. State that the island shares with others stays shared. */
export function copyData(data: Dictionary): Dictionary {
  const entries = Object.entries(Object.getOwnPropertyDescriptors(toRaw(data)))
    .filter(([, { writable }]) => writable)
    .map(([key, { value }]) => [
      key,
      isReactive(value) || isKeptRaw(value) ? value : deepClone(value),
    ]);
  return Object.fromEntries(entries);
}

/** Takes out what was saved for the first inner island with this identity. */
export function takeInner({ inner }: Saved, identity: string): Saved | undefined {
  const index = inner.findIndex(([each]) => each === identity);
  return index < 0 ? undefined : inner.splice(index, 1)[0][1];
}
