import { attempt } from '../core/errors';
import { currentOwner, runCleanups, runWithOwner, stopWithOwner } from '../core/owner';
import type { Cleanups, Dispose } from '../core/owner';
import { isFunction } from '../core/values';
import { Derived, Effect, untracked } from './graph';
import { keepRaw } from './raw';
import { causesItself } from './scheduler';

/** A value that follows the state that it is computed from. */
export interface Computed<T> {
  readonly value: T;
}

/**
 * A lazy, cached value.
 * @example
 * const total = computed(() => cart.lines.length);
 * total.value;
 */
export function computed<T>(compute: () => T): Computed<T> {
  const derived = new Derived(compute);
  return keepRaw({
    get value(): T {
      return derived.get();
    },
  });
}

/** The options of {@link effect}. */
export interface EffectOptions {
  /**
   * Of the effects that are due together, the lower runs first. Views come after 0.
   * @default 0, or in a component, just before its view
   */
  order?: number;
  /**
   * What it writes during a run does not make it run again, not even by way of other effects.
   * @default false
   */
  ignoresOwnWrites?: boolean;
}

/**
 * Runs the function now, and again after what it read changes. A function that it returns is called
 * before its next run, and when it stops. An effect made in a view or a set-up stops with that.
 * @returns A function that stops it.
 * @example
 * effect(() => localStorage.setItem('theme', settings.theme));
 */
export function effect(task: () => unknown, options?: EffectOptions): Dispose {
  const owner = currentOwner();
  const cleanups: Cleanups = [];
  let isStopped = false;
  const cleanUp = (): void => untracked(() => runCleanups(cleanups));
  const run = (): unknown => {
    cleanUp();
    if (isStopped) return;
    const result = runWithOwner(owner, () => subscription.read(task));
    if (options?.ignoresOwnWrites) subscription.takeChange();
    if (isFunction(result)) cleanups.push(result);
    // The run may have stopped its own effect.
    if (isStopped) cleanUp();
    return result;
  };
  const isEcho = (): boolean => !!options?.ignoresOwnWrites && causesItself(subscription);
  const subscription: Effect = new Effect(
    () => isEcho() || attempt(run, 'effect'),
    options?.order ?? owner?.order,
  );
  subscription.rerun();
  return stopWithOwner(() => {
    isStopped = true;
    subscription.stop();
    cleanUp();
  });
}

/**
 * Calls back after the getter's value changes.
 * @returns A function that stops it.
 * @example
 * watch(() => form.country, (next, previous) => loadCities(next));
 */
export function watch<T>(getter: () => T, callback: (next: T, previous: T) => unknown): Dispose {
  const owner = currentOwner();
  let value: T;
  const subscription: Effect = new Effect(() => {
    const previous = value;
    value = subscription.read(getter);
    if (Object.is(value, previous)) return;
    attempt(() => runWithOwner(owner, () => callback(value, previous)), 'effect');
  }, owner?.order);
  attempt(() => void (value = subscription.read(getter)), 'effect');
  return stopWithOwner(() => subscription.stop());
}
