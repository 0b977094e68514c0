// Values such as `$persist(1)`, which learn their place in the data and then give the real value.
import { toRaw } from 'blockframe';
import { isObject } from './reactivity';
import type { Any, Names, Stop } from './types';

type OnCleanup = (callback: Stop) => void;

type Intercept = (
  initial: Any,
  get: () => Any,
  set: (value: Any) => void,
  path: string,
  key: string,
  cleanup: OnCleanup,
) => unknown;

const isInterceptor = (value: unknown): value is Names => isObject(value) && value._x_interceptor;

/** @param extend Gets the placeholder, to add methods such as `as`. */
export function interceptor(intercept: Intercept, extend?: (placeholder: Names) => void) {
  return (given: unknown): Any => {
    const placeholder = {
      _x_interceptor: true,
      initialValue: given,
      initialize(data: Names, path: string, key: string, cleanup: OnCleanup): unknown {
        const initial = isInterceptor(given) ? given.initialize(data, path, key, cleanup) : given;
        const outerKeys = path.slice(0, -key.length).split('.').slice(0, -1);
        const holder = (): Names => outerKeys.reduce((outer, name) => (outer[name] ??= {}), data);
        const set = (value: unknown): unknown => (holder()[key] = value);
        return intercept(initial, () => holder()[key], set, path, key, cleanup);
      },
    };
    extend?.(placeholder);
    return placeholder;
  };
}

/** Replaces each placeholder in the data, at any depth outside arrays, with its value. */
export function initInterceptors(data: Names, cleanup: OnCleanup = () => {}): void {
  const seen = new Set<object>();
  function visit(object: Names, prefix: string): void {
    const raw = toRaw(object);
    if (seen.has(raw) || Array.isArray(raw) || raw instanceof EventTarget) return;
    seen.add(raw);
    for (const key of Object.keys(raw)) {
      // A getter is not called.
      const { value } = Object.getOwnPropertyDescriptor(raw, key) ?? {};
      if (isInterceptor(value)) object[key] = value.initialize(data, prefix + key, key, cleanup);
      else if (isObject(value) && !ArrayBuffer.isView(value))
        visit(object[key], `${prefix}${key}.`);
    }
  }
  if (isObject(data)) visit(data, '');
}
