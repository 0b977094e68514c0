import { shared } from '../core/page';

/** The object behind each proxy. */
export const originals = new WeakMap<object, object>();

let pageOpaque: WeakSet<object> | undefined;

/** Objects that `reactive` neither wraps nor unwraps, in any copy of the library. */
const opaque = (): WeakSet<object> => (pageOpaque ??= shared('opaque', () => new WeakSet()));

export const isKeptRaw = (value: unknown): boolean => opaque().has(value as object);

/** Makes reactive state hold the object as it is. */
export function keepRaw<T extends object>(value: T): T {
  opaque().add(value);
  return value;
}

/** The plain object behind a reactive one. Any other value is returned as it is. */
export function toRaw<T>(value: T): T {
  return (originals.get(value as object) as T) ?? value;
}
