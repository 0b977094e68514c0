// Reading and comparing the plain data that a block's value is made of.
import { isFunction, isPlainObject, type Dictionary } from '../core/values';

/** A plain object or an array. Positions are keys like any other. */
export type Container = Dictionary;

export const isArray = Array.isArray as (value: unknown) => value is Container & unknown[];

export const isContainer = (value: unknown): value is Container =>
  isArray(value) || isPlainObject(value);

export const shallowCopy = (container: Container): Container =>
  (isArray(container) ? [...container] : { ...container }) as Container;

/** The value if it is a container of the wanted kind, else an empty one. */
export const asContainer = (value: unknown, isList: boolean): Container =>
  (isList ? (isArray(value) ? value : []) : isPlainObject(value) ? value : {}) as Container;

/** The keys that may be written to. */
export const keysOf = (source: object): string[] =>
  Object.keys(source).filter((key) => key !== '__proto__');

/** Reads a key, but not an inherited method, so a field may be called `constructor` or `valueOf`. */
export function member(source: unknown, key: string): unknown {
  const found = (source as Container | undefined)?.[key];
  return isFunction(found) && !Object.hasOwn(source as object, key) ? undefined : found;
}

export const parsePath = (path: string): string[] => String(path).match(/[^.[\]]+/g) ?? [];

export function read(source: unknown, keys: string[]): unknown {
  for (const key of keys) source = member(source, key);
  return source;
}

/** Whether the container already has this very item at the key. */
export const holds = (container: Container, key: string, item: unknown): boolean =>
  Object.is(container[key], item) && (item !== undefined || key in container);

/** The previous container if the next has the same members, so that identity shows change. */
export function reuse(next: Container, previous: unknown): Container {
  if (next === previous || !isContainer(previous)) return next;
  let count = 0;
  for (const key in next) {
    if (!holds(previous, key, next[key])) return next;
    count++;
  }
  const isSame = isArray(next) === isArray(previous) && count === Object.keys(previous).length;
  return isSame ? previous : next;
}

/** Like `!==`, except that `NaN` equals `NaN`. */
export const differs = (a: unknown, b: unknown): boolean => a !== b && !Object.is(a, b);

/** Throws a `TypeError` that names what is `wanted`, unless the argument is valid. */
export function demand(isValid: unknown, wanted: string): asserts isValid {
  if (!isValid) throw new TypeError(`A logic block needs ${wanted}.`);
}

/** Checks the arguments of a helper that takes a function and the paths that it depends on. */
export function parseDependencies(fn: unknown, paths: readonly string[]): string[][] {
  demand(isFunction(fn) && isArray(paths), 'a function and then an array of paths');
  return paths.map(parsePath);
}
