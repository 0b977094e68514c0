import { attempt } from '../core/errors';
import { isFunction, type Dictionary, type UntypedObject } from '../core/values';
import { demand, differs, parseDependencies, read } from './data';
import type { At, BlockHandler, Changes, HandlerFunction, Setup, UpdateFunction } from './types';

/** A block's own `update` can also say what the latest value is. */
export type Update<T = Dictionary> = UpdateFunction<T> & { latest(): T };

/** Calls a handler function. An exception reaches the caller, and a rejected promise is reported. */
export function callHandler<T>(
  handle: HandlerFunction<T>,
  update: Update<T>,
  oldValue: T | undefined,
): void {
  const result = handle(update.latest(), update, oldValue as T);
  if (result) attempt(() => result, 'handler');
}

export function checkHandler<Fn>(fn: Fn): Fn {
  demand(isFunction(fn), 'a function for a handler, and from the setup of one');
  return fn;
}

/** Whether the value was made by one of the handler creators. */
export const isHandler = (value: unknown): value is BlockHandler =>
  isFunction(value) && '$handler' in value;

/**
 * A handler with a private closure: `setup` is called once for each instance.
 * @example
 * wrapHandler(() => {
 *   let timer;
 *   return (value) => { clearTimeout(timer); timer = setTimeout(save, 500, value); };
 * });
 */
export function wrapHandler<T = UntypedObject>(setup: Setup<T>): BlockHandler<T> {
  checkHandler(setup);
  return Object.assign(() => checkHandler(setup()), { $handler: true as const });
}

/**
 * A handler that calls the function in every pass.
 * @example
 * createHandler((value, update) => { if (value.seats > 9) update({ seats: 9 }); });
 */
export function createHandler<T = UntypedObject>(fn: HandlerFunction<T>): BlockHandler<T> {
  checkHandler(fn);
  return wrapHandler(() => fn);
}

/** A handler that calls the function once for each instance, in the first pass of its first run. */
export function onCreateHandler<T = UntypedObject>(fn: HandlerFunction<T>): BlockHandler<T> {
  checkHandler(fn);
  return wrapHandler(() => {
    let passes = 0;
    return (...args) => passes++ || fn(...args);
  });
}

type Inputs<T, Deps, Paths extends readonly string[]> = Deps extends unknown[]
  ? Deps
  : { -readonly [Index in keyof Paths]: At<T, Paths[Index]> };

/**
 * A handler that calls `fn(...valuesAtPaths, update, value, oldValue)` when one of those changes.
 * @example
 * memoHandler(async (code, update) => update({ status: await lookUp(code) }), ['code']);
 */
export function memoHandler<
  T = UntypedObject,
  Deps extends unknown[] | undefined = undefined,
  const Paths extends readonly string[] = readonly string[],
>(
  fn: NoInfer<
    (...args: [...Inputs<T, Deps, Paths>, update: UpdateFunction<T>, value: T, old: T]) => unknown
  >,
  paths: Paths,
): BlockHandler<T> {
  const dependencies = parseDependencies(fn, paths);
  return wrapHandler(() => {
    let seen: unknown[] = [];
    return (value, update, oldValue) => {
      const before = seen;
      seen = dependencies.map((keys) => read(value, keys));
      return (
        seen.some((input, index) => differs(input, before[index])) &&
        (fn as (...args: unknown[]) => unknown)(...seen, update, value, oldValue)
      );
    };
  });
}

/** One handler that calls the items from left to right. Each sees the updates of those before it. */
export function composeHandlers<T = UntypedObject>(
  ...items: (HandlerFunction<T> | BlockHandler<T>)[]
): BlockHandler<T> {
  items.forEach(checkHandler);
  return wrapHandler(() => {
    const handlers = items.map((item) => (isHandler(item) ? item() : item) as HandlerFunction<T>);
    return (value, update, oldValue) => {
      // An outer handler may pass an `update` of its own, whose results then show the latest value.
      const relay =
        'latest' in update
          ? (update as Update<T>)
          : Object.assign((changes?: Changes<T>) => (value = update(changes)), {
              latest: () => value,
            });
      for (const handle of handlers) callHandler(handle, relay, oldValue);
    };
  });
}
