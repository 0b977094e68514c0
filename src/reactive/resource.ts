// A value that is fetched, and fetched again when the state that the fetch read changes.
import { currentOwner, stopWithOwner } from '../core/owner';
import type { Untyped } from '../core/values';
import { Effect, untracked } from './graph';
import { reactive } from './proxies';
import { keepRaw } from './raw';
import { nextTick } from './scheduler';

/** What {@link resource} returns. Views and effects that read it follow it. */
export interface Resource<T> {
  /** Deeply reactive, and `undefined` until it has come. Assign to it for an optimistic update. */
  value: T | undefined;
  /** Why the latest run failed, or `undefined`. */
  readonly error: Untyped;
  readonly loading: boolean;
  /** Fetches again, and keeps the value meanwhile. Resolves when that has ended, and never rejects. */
  reload(): Promise<void>;
}

/** The options of {@link resource}. */
export interface ResourceOptions {
  /**
   * Keeps the value while a change of state fetches the next, as a search does with its results.
   * @default false
   */
  keep?: boolean;
}

/** Each settles when its run has ended or was aborted. */
const pendingRuns = new Set<Promise<void>>();

/** Resolves once no resource is loading, and the views have shown what came. */
export async function resourcesSettled(): Promise<void> {
  do {
    await Promise.all(pendingRuns);
    await nextTick();
  } while (pendingRuns.size);
}

/**
 * Runs the function now, and again when state that it read before its first `await` changes.
 * An older run is aborted through its signal, and its result is never used.
 * @example
 * const user = resource((signal) => fetch(`/users/${props.id}`, { signal }).then((r) => r.json()));
 */
export function resource<T>(
  load: (signal: AbortSignal) => T | PromiseLike<T>,
  { keep = false }: ResourceOptions = {},
): Resource<T> {
  if (typeof load !== 'function')
    throw new TypeError('resource() needs a function that returns a promise.');
  const state = reactive({
    value: undefined as T | undefined,
    error: undefined as unknown,
    loading: true,
  });
  let pending: AbortController | undefined;
  let isStopped = false;
  const subscription = new Effect(() => {
    if (!keep) state.value = undefined;
    void run();
  }, currentOwner()?.order);
  let isStarting = false;
  /** A run that followed its own outcome, as one that adds a page to the value, would never end. */
  const readable = (): typeof state => (isStarting ? untracked(() => ({ ...state })) : state);

  function start(signal: AbortSignal): T | PromiseLike<T> {
    isStarting = true;
    try {
      return subscription.read(() => load(signal));
    } finally {
      isStarting = false;
    }
  }

  function run(): Promise<void> {
    if (isStopped) return Promise.resolve();
    untracked(() => pending?.abort());
    const { signal } = (pending = new AbortController());
    state.error = undefined;
    state.loading = true;
    const ended: Promise<void> = new Promise<void>((resolve) => {
      const finish = (outcome: Partial<typeof state>): void => {
        if (signal.aborted) return;
        pending = undefined;
        Object.assign(state, outcome, { loading: false });
        resolve();
      };
      signal.addEventListener('abort', () => resolve());
      new Promise<T>((give) => give(start(signal))).then(
        (value) => finish({ value }),
        (error) =>
          finish({ error: error ?? new Error('The resource failed, and gave no reason.') }),
      );
    }).then(() => void pendingRuns.delete(ended));
    pendingRuns.add(ended);
    return ended;
  }

  void run();
  stopWithOwner(() => {
    isStopped = true;
    subscription.stop();
    pending?.abort();
  });
  return keepRaw({
    get value() {
      return readable().value;
    },
    set value(value) {
      state.value = value;
    },
    get error() {
      return readable().error;
    },
    get loading() {
      return readable().loading;
    },
    reload: run,
  });
}
