import { descend } from './limits';

export type Dictionary<T = unknown> = Record<string, T>;

/**
 * A value whose type only the user knows, such as the one at a path or in a reply. With `unknown`,
 * every ordinary callback would need a cast. For public signatures only.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** An object of the user's whose type was not given. */
export type UntypedObject = Dictionary<Untyped>;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

/** Whether the value is an object literal or has no prototype, whichever realm made it. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Copies arrays, plain objects, Dates, Maps and Sets at every depth. Cycles stay cycles. */
export function deepClone<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (copies.has(value)) return copies.get(value) as T;
  if (value instanceof Date) return new Date(value) as T;
  const remember = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);
  const clone = (item: unknown): unknown => descend('Objects', () => deepClone(item, copies));
  if (value instanceof Map) {
    const copy = remember(new Map());
    for (const [key, item] of value) copy.set(key, clone(item));
    return copy as T;
  }
  if (value instanceof Set) {
    const copy = remember(new Set());
    for (const item of value) copy.add(clone(item));
    return copy as T;
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  // Spreading first makes a `__proto__` key an own property, which is then safe to assign.
  const copy = remember(Array.isArray(value) ? [...value] : { ...value }) as Dictionary;
  for (const key of Object.keys(copy)) copy[key] = clone(copy[key]);
  return copy as T;
}

/** Percent-decodes the text, or returns it as it is written if it cannot be decoded. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
