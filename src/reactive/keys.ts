// A source for each key of each object, kept only while something reads it.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { cores, isTracking, Source, track, trigger } from './graph';

/** Stands for the set of keys: read by `size` and `Object.keys`, changed by adding and deleting. */
export const KEYS = Symbol();

/** Stands for all of the content: read by iteration, changed by any write. */
export const CONTENT = Symbol();

class KeySource extends Source {
  /** Whether another copy of the library has read it. */
  isShared = false;

  constructor(
    private readonly siblings: Map<unknown, Source>,
    private readonly key: unknown,
  ) {
    super();
    siblings.set(key, this);
  }

  override unwatched(): void {
    if (!this.isShared) this.siblings.delete(this.key);
  }
}

const sourcesOf = new WeakMap<object, Map<unknown, KeySource>>();

function sourceOf(target: object, key: unknown): KeySource {
  let sources = sourcesOf.get(target);
  if (!sources) sourcesOf.set(target, (sources = new Map()));
  return sources.get(key) ?? new KeySource(sources, key);
}

export function trackKey(target: object, key: unknown): void {
  if (IS_DEVELOPMENT) checks.keyRead?.(target, key);
  if (isTracking()) track(sourceOf(target, key));
}

/** Like `trackKey`, but also for an effect that is running in another copy of the library. */
export function trackKeyEverywhere(target: object, key: unknown): void {
  trackKey(target, key);
  for (const core of cores()) {
    if (core.isTracking !== isTracking && core.isTracking()) {
      const source = sourceOf(target, key);
      source.isShared = true;
      core.follow(source);
    }
  }
}

/** The indexes of an array, from `start` up to `end`, that something follows. */
export function followedIndexes(target: unknown[], start: number, end: number): number[] {
  const sources = sourcesOf.get(target);
  if (!sources) return [];
  // Whichever is shorter is searched: the range, or the keys that are followed.
  const candidates =
    end - start < sources.size
      ? Array.from({ length: end - start }, (_, at) => start + at)
      : [...sources.keys()].map((key) => (typeof key === 'string' ? Number(key) : NaN));
  return candidates.filter((index) => index >= start && sources.has(`${index}`));
}

function announce(source: KeySource | undefined): void {
  trigger(source);
  if (source?.isShared) for (const core of cores()) core.notify(source);
}

export function triggerKey(target: object, key: unknown, isAddedOrDeleted?: boolean): void {
  if (IS_DEVELOPMENT) checks.keyChanged?.(target, key);
  const sources = sourcesOf.get(target);
  if (!sources) return;
  announce(sources.get(key));
  announce(sources.get(CONTENT));
  if (isAddedOrDeleted) announce(sources.get(KEYS));
}
