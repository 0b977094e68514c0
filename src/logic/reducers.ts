import { isFunction, type Untyped, type UntypedObject } from '../core/values';
import { demand, differs, isArray, parseDependencies, parsePath, read } from './data';
import type { Calculate, Link, Reducer, ReducerFunction, Widened } from './types';

/** Makes a reducer from a function of the values at some paths, the own value and the draft. */
interface DerivingReducer {
  <Result = Untyped>(fn: (...args: Untyped[]) => Result, paths: readonly string[]): Reducer<Result>;
  <Result, Deps extends unknown[], T = UntypedObject>(
    fn: (...args: [...Deps, ownValue: Result, draft: T]) => Result,
    paths: readonly string[],
  ): Reducer<Result, T>;
}

function reducer<Result, T>($reducer: Calculate): Reducer<Result, T> {
  const call = (draft: T, oldValue: unknown, path: string, link?: Link): Result => {
    const keys = parsePath(path);
    return $reducer(read(draft, keys), draft, oldValue, keys, path, link) as Result;
  };
  return Object.assign(call, { $reducer });
}

/** Whether the value is a reducer, built in or made by `createFieldReducer`. */
export const isFieldReducer = (value: unknown): value is Reducer =>
  isFunction(value) && '$reducer' in value;

/**
 * A custom reducer. `oldValue` is the block's previous value, `undefined` in the first run.
 * @example
 * const runs = createFieldReducer((draft, oldValue) => (oldValue?.runs ?? 0) + 1);
 */
export function createFieldReducer<Result = Untyped, T = UntypedObject>(
  fn: ReducerFunction<Result, T>,
): Reducer<Result, T> {
  demand(isFunction(fn), 'a function for a reducer');
  return reducer((_own, draft, oldValue, _keys, path, link) =>
    fn(draft as T, oldValue as T, path, link),
  );
}

/**
 * A field that keeps what it is given. The fallback serves in the first run only.
 * @example
 * Block({ seats: value(1), id: value(() => crypto.randomUUID()) });
 */
export function value<Result = Untyped, T = UntypedObject>(
  fallback?: Result | ((draft: T) => Result),
): Reducer<Widened<Result>, T> {
  return reducer((own, draft, oldValue) =>
    oldValue || own !== undefined ? own : isFunction(fallback) ? fallback(draft) : fallback,
  );
}

function derive(fn: unknown, paths: readonly string[], isMemo?: boolean): Reducer {
  const dependencies = parseDependencies(fn, paths);
  return reducer((own, draft, oldValue) => {
    const inputs: unknown[] = [];
    let isStale = !isMemo || !oldValue;
    for (const keys of dependencies) {
      const input = read(draft, keys);
      isStale ||= differs(input, read(oldValue, keys));
      inputs.push(input);
    }
    if (!isStale) return own;
    inputs.push(own, draft);
    return (fn as (...args: unknown[]) => unknown)(...inputs);
  });
}

/**
 * A field that is `fn(...valuesAtPaths, ownValue, draft)` in every run.
 * @example
 * Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
 */
export const fields = ((fn: unknown, paths: string[]) => derive(fn, paths)) as DerivingReducer;

/**
 * Like `fields`, but calculated only when a value at one of the paths changes. Until then the
 * field keeps what it is given.
 * @example
 * Block({ title: value(''), slug: memo((title) => title.toLowerCase(), ['title']) });
 */
export const memo = ((fn: unknown, paths: string[]) => derive(fn, paths, true)) as DerivingReducer;

/** A field that is `fn(draft, ownValue)` in every run. */
export function reduce<Result = Untyped, T = UntypedObject>(
  fn: (draft: T, ownValue: Result) => Result,
): Reducer<Result, T> {
  demand(isFunction(fn), 'a function for a reducer');
  return reducer((own, draft) => fn(draft as T, own as Result));
}

/**
 * A field that accepts only the allowed values. Any other leaves it as it was.
 * @example
 * Block({ size: option('m', ['s', 'm', 'l']) });
 */
export function option<const Result>(
  fallback: Result,
  allowed: readonly Result[],
): Reducer<Result> {
  demand(isArray(allowed), 'an array of the values that an option allows');
  return reducer((own, _draft, oldValue, keys) => {
    if (allowed.includes(own as Result)) return own;
    const previous = read(oldValue, keys);
    return oldValue && allowed.includes(previous as Result) ? previous : fallback;
  });
}
