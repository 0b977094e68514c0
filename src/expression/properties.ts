// Values that become a getter and a setter where they are stored, as `$persist(…)` does.
import { markInterpreted } from '../core/untracked-reads';

const DESCRIBE = /* @__PURE__ */ Symbol.for('blockframe.property');

/** Gives the getter and the setter for a key. They must keep their value in reactive state. */
export type DescribeProperty = (key: string) => { get(): unknown; set?(value: unknown): void };

type PropertyValue = (() => never) & { [DESCRIBE]: DescribeProperty };

/** It is a function, so that other values are told from it without being read. */
export function asProperty(describe: DescribeProperty): unknown {
  const refuse = (): never => {
    throw new TypeError('This value is meant for a key of the data, as in { key: $magic(…) }.');
  };
  return Object.assign(refuse, { [DESCRIBE]: describe, toString: refuse });
}

export const isPropertyValue = (value: unknown): value is PropertyValue =>
  typeof value === 'function' && DESCRIBE in value;

/** The descriptor that a key gets for a value. */
export function descriptorFor(key: PropertyKey, value: unknown): PropertyDescriptor {
  const open = { enumerable: true, configurable: true };
  if (!isPropertyValue(value)) return { ...open, value, writable: true };
  const { get, set } = value[DESCRIBE](String(key));
  return { ...open, get: markInterpreted(get), set };
}

export function writeProperty(holder: object, key: PropertyKey, value: unknown): void {
  if (isPropertyValue(value)) Object.defineProperty(holder, key, descriptorFor(key, value));
  else (holder as Record<PropertyKey, unknown>)[key] = value;
}
