// Effects, watchers and ticks with Alpine's rules, on the library's reactive state.
import { effect as libraryEffect, reactive as libraryReactive } from 'blockframe';
import type { Accessor, Any, Stop } from './types';

export const isObject = (value: unknown): value is Record<string, Any> =>
  typeof value === 'object' && value !== null;

export const reactive = <T>(value: T): T => (isObject(value) ? libraryReactive(value) : value);

interface Gate {
  isOpen: boolean;
}

/** While a transaction is under way, the effects that come due follow this and nothing else. */
let gate: Gate | undefined;

/** @param order Of the effects that are due together, the lower runs first. */
export function effect(task: () => unknown, order?: number): Stop {
  let isFirst = true;
  function run(): void {
    if (!isFirst && gate && !gate.isOpen) return;
    isFirst = false;
    task();
  }
  return libraryEffect(run, { order, ignoresOwnWrites: true });
}

/** Holds the effects until the task's promise has settled. */
export async function transaction(task: () => unknown): Promise<void> {
  const own = (gate = reactive<Gate>({ isOpen: false }));
  try {
    await task();
  } finally {
    if (gate === own) gate = undefined;
    own.isOpen = true;
  }
}

const stops = new WeakMap<() => void, Stop>();

/** An effect of a page or a plugin. Calling the result runs it again, and `release` ends it. */
export function runnerOf(task: () => unknown): () => void {
  let stop: Stop | undefined = effect(task);
  function runner(): void {
    if (!stop) return void task();
    stop();
    stop = effect(task);
  }
  stops.set(runner, () => (stop = void stop?.()));
  return runner;
}

export const release = (runner: () => void): void => stops.get(runner)?.();

/** Calls back after the value, or anything inside it, has changed. */
export function watch<T>(read: () => T, callback: (value: T, previous: T) => unknown): Stop {
  let last: { value: T; json: string } | undefined;
  return effect(() => {
    const before = last;
    const value = read();
    // Making the JSON reads every depth, and is also the copy that becomes the previous value.
    last = { value, json: JSON.stringify(value) };
    if (!before || (typeof value !== 'object' && value === before.value)) return;
    const previous = isObject(before.value) ? JSON.parse(before.json) : before.value;
    queueMicrotask(() => callback(value, previous));
  });
}

const copyOf = (value: unknown): unknown =>
  isObject(value) ? JSON.parse(JSON.stringify(value)) : value;

/** Keeps two values equal. The outer one wins at first, and when both have changed. */
export function entangle(outer: Accessor, inner: Accessor): Stop {
  let agreed: string | null = null;
  return effect(() => {
    const [outerValue, innerValue] = [outer.get(), inner.get()];
    const json = JSON.stringify(outerValue);
    if (json !== agreed) inner.set(copyOf(outerValue));
    else if (json !== JSON.stringify(innerValue)) outer.set(copyOf(innerValue));
    agreed = JSON.stringify(outer.get());
    // A copy is a new object, whose inside has yet to be followed.
    JSON.stringify(inner.get());
  });
}

const ticks: (() => void)[] = [];
let areTicksHeld = false;

/** A transition holds them until its element shows, so that a callback can focus or measure that. */
export const holdTicks = (): void => void (areTicksHeld = true);

export function releaseTicks(): void {
  areTicksHeld = false;
  while (ticks.length) ticks.shift()!();
}

/** Calls back in a task after the pending effects. */
export function nextTick(callback?: () => unknown): Promise<void> {
  queueMicrotask(() => areTicksHeld || setTimeout(releaseTicks));
  return new Promise((resolve) => {
    ticks.push(() => {
      callback?.();
      resolve();
    });
  });
}

type Callback = (this: Any, ...values: Any[]) => unknown;

export function debounce(callback: Callback, wait?: number): Callback {
  let timer: number | undefined;
  return function (...values) {
    clearTimeout(timer);
    timer = setTimeout(() => callback.apply(this, values), wait);
  };
}

export function throttle(callback: Callback, wait?: number): Callback {
  let isResting = false;
  return function (...values) {
    if (isResting) return;
    callback.apply(this, values);
    isResting = true;
    setTimeout(() => (isResting = false), wait);
  };
}
