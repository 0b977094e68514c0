// A source for each key of each object, kept only while something reads it.
import { isTracking, Source, track, trigger } from './graph';

/** Stands for the set of keys: read by `size` and `Object.keys`, changed by adding and deleting. */
export const KEYS = Symbol();

/** Stands for all of the content: read by iteration, changed by any write. */
export const CONTENT = Symbol();

class KeySource extends Source {
  constructor(
    private readonly siblings: Map<unknown, Source>,
    private readonly key: unknown,
  ) {
    super();
    siblings.set(key, this);
  }

  override unwatched(): void {
    this.siblings.delete(this.key);
  }
}

const sourcesOf = new WeakMap<object, Map<unknown, Source>>();

export function trackKey(target: object, key: unknown): void {
  if (!isTracking()) return;
  let sources = sourcesOf.get(target);
  if (!sources) sourcesOf.set(target, (sources = new Map()));
  track(sources.get(key) ?? new KeySource(sources, key));
}

export function triggerKey(target: object, key: unknown, isAddedOrDeleted?: boolean): void {
  const sources = sourcesOf.get(target);
  if (!sources) return;
  trigger(sources.get(key));
  trigger(sources.get(CONTENT));
  if (isAddedOrDeleted) trigger(sources.get(KEYS));
}
