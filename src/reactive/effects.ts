import { attempt } from '../core/errors';
import { own, type Dispose } from '../core/scope';
import { Derived, Effect } from './graph';
import { keepRaw } from './raw';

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

/**
 * Runs the function now, and again after what it read changes.
 * @returns A function that stops it.
 * @example
 * effect(() => localStorage.setItem('theme', settings.theme));
 */
export function effect(task: () => unknown): Dispose {
  const subscription: Effect = new Effect(() => attempt(() => subscription.read(task), 'effect'));
  subscription.rerun();
  return own(() => subscription.stop());
}

/**
 * Calls back after the getter's value changes.
 * @returns A function that stops it.
 * @example
 * watch(() => form.country, (next, previous) => loadCities(next));
 */
export function watch<T>(getter: () => T, callback: (next: T, previous: T) => unknown): Dispose {
  let value: T;
  const subscription: Effect = new Effect(() => {
    const previous = value;
    value = subscription.read(getter);
    if (!Object.is(value, previous)) attempt(() => callback(value, previous), 'effect');
  });
  attempt(() => void (value = subscription.read(getter)), 'effect');
  return own(() => subscription.stop());
}
