import { deepClone, isFunction, isObject, type Dictionary } from '../../core/values';
import { reactive } from '../../reactive/proxies';
import { toRaw } from '../../reactive/raw';
import type { Magic } from './context';
import { keep, type StorageOption } from './storage';

/** `$persist(value, key, storage)`: as a value of the data, keeps that key of it in storage. */
export const persistMagic: Magic =
  (_element, { asProperty }) =>
  (initial: unknown, key?: string | null, ...rest: [StorageOption?]) =>
    asProperty((dataKey) => {
      // An expression that cannot see the global `sessionStorage` passes `undefined`, which must fail.
      const storage = rest.length ? rest[0]! : 'local';
      const state = reactive({ value: initial });
      const fallback = deepClone(toRaw(initial));
      keep(key ?? dataKey, storage, {
        read: () => state.value,
        write: (stored) => (state.value = stored === undefined ? deepClone(fallback) : stored),
      });
      return { get: () => state.value, set: (value) => (state.value = value) };
    });

/** An object's own values, without its getters and methods. */
const valuesOf = (object: object): Dictionary =>
  Object.fromEntries(
    Object.keys(object).flatMap((key) => {
      const { writable, value } = Object.getOwnPropertyDescriptor(object, key)!;
      return writable && !isFunction(value) ? [[key, (object as Dictionary)[key]]] : [];
    }),
  );

/** Gives an object exactly these values. Its getters and methods stay. */
function replaceValues(object: Dictionary, values: Dictionary): void {
  const old = valuesOf(object);
  for (const key in old) if (!Object.hasOwn(values, key)) delete object[key];
  for (const key in values)
    if (Object.hasOwn(old, key) || !(key in object)) object[key] = values[key];
}

/**
 * Makes an object reactive, keeps its values in storage, and follows what other tabs store. Keys
 * that the stored object lacks keep the value given here.
 * @param storage `'local'` by default.
 * @example
 * const settings = persist('settings', { theme: 'light' });
 * settings.theme = 'dark';
 */
export function persist<T extends object>(
  key: string,
  object: T,
  storage: StorageOption = 'local',
): T {
  const isArray = Array.isArray(object);
  if (
    typeof key !== 'string' ||
    !isObject(object) ||
    object instanceof Map ||
    object instanceof Set
  )
    throw new TypeError(`persist("${String(key)}") needs a key, and an object or an array.`);
  const state = reactive(object);
  const defaults: object = deepClone(isArray ? toRaw(object) : valuesOf(toRaw(object)));
  keep(key, storage, {
    read: () => (isArray ? state : valuesOf(state)),
    write(stored: unknown = deepClone(defaults)) {
      if (!isObject(stored) || Array.isArray(stored) !== isArray)
        throw new TypeError(`It is not ${isArray ? 'an array' : 'an object'}.`);
      if (isArray) Object.assign(state, stored, { length: (stored as unknown[]).length });
      else replaceValues(state as Dictionary, { ...deepClone(defaults), ...stored });
    },
  });
  return state;
}
