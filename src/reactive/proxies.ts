import { isObject, isPlainObject } from '../core/values';
import { collectionHandler } from './collections';
import { untracked } from './graph';
import { CONTENT, KEYS, trackKey, trackKeyEverywhere, triggerKey } from './keys';
import { isKeptRaw, keepRaw, originals, toRaw } from './raw';

/** One family of proxies: the writable one, or one that refuses writes. */
export interface Access {
  wrap<T>(value: T): T;
  unwrap(value: unknown): unknown;
  trackKey(target: object, key: unknown): void;
  refuse?(key: unknown): void;
}

type Target = Record<PropertyKey, unknown>;
type ArrayMethod = (this: unknown[], ...args: unknown[]) => unknown;

export const ARRAY_MUTATORS = [
  'push',
  'pop',
  'shift',
  'unshift',
  'splice',
  'sort',
  'reverse',
  'fill',
  'copyWithin',
] as const;

/** A proxy cannot reach `#private` fields, so the methods of such a class would throw on it. */
function hasPrivateFields(value: object): boolean {
  for (let type = value.constructor; type; type = Object.getPrototypeOf(type)) {
    if (typeof type === 'function' && /\.#/.test(String(type))) return true;
  }
  return false;
}

const isData = (value: object): boolean =>
  Array.isArray(value) ||
  (Object.prototype.toString.call(value) === '[object Object]' &&
    (isPlainObject(value) || !(value instanceof EventTarget || hasPrivateFields(value))));

function arrayMethods({ wrap, trackKey, refuse }: Access): Map<PropertyKey, ArrayMethod> {
  const native = Array.prototype as unknown as Record<string, ArrayMethod>;
  const methods = new Map<PropertyKey, ArrayMethod>();
  for (const name of ARRAY_MUTATORS) {
    // These read the array as they write it, and an effect that pushes must not follow the length.
    // A sort settles, so it can follow what it compares.
    methods.set(name, function (...args) {
      const mutate = (): unknown => native[name].apply(this, args);
      if (!refuse) return name === 'sort' ? mutate() : untracked(mutate);
      refuse(name);
      return native[name].apply([...this], args);
    });
  }
  for (const name of ['includes', 'indexOf', 'lastIndexOf']) {
    // Finds an item by its plain object as well as by its proxy.
    methods.set(name, function (item, ...rest) {
      const target = toRaw(this);
      trackKey(target, CONTENT);
      return native[name].call(target.map(wrap), wrap(item), ...rest);
    });
  }
  // One subscription for the whole array, in place of one for each index.
  return methods.set(Symbol.iterator, function* () {
    const target = toRaw(this);
    trackKey(target, CONTENT);
    for (const item of target) yield wrap(item);
  });
}

function objectHandler(access: Access): ProxyHandler<Target> {
  const { wrap, unwrap, trackKey, refuse } = access;
  const methods = arrayMethods(access);
  const handler: ProxyHandler<Target> = {
    get(target, key, view) {
      const value = Reflect.get(target, key, view);
      if (typeof value === 'function' && Array.isArray(target) && key in Array.prototype) {
        return methods.get(key) ?? value;
      }
      trackKey(target, key);
      if (!isObject(value) || key === '__proto__') return value;
      // A proxy must report a fixed property as it is.
      const property = Reflect.getOwnPropertyDescriptor(target, key);
      return property?.writable === false && !property.configurable ? value : wrap(value);
    },
    has(target, key) {
      trackKey(target, key);
      return key in target;
    },
    ownKeys(target) {
      trackKey(target, KEYS);
      return Reflect.ownKeys(target);
    },
    getOwnPropertyDescriptor(target, key) {
      trackKey(target, KEYS);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
    set(target, key, value, view) {
      const property = Reflect.getOwnPropertyDescriptor(target, key);
      // A setter gets the proxy as `this`, so its own writes are seen.
      if (property ? property.set : key in target) {
        return untracked(() => Reflect.set(target, key, value, view));
      }
      const length = Array.isArray(target) ? target.length : 0;
      const stored = unwrap(value);
      if (!Reflect.set(target, key, stored)) return false;
      if (!property || !Object.is(unwrap(property.value), stored))
        triggerKey(target, key, !property);
      if (Array.isArray(target) && target.length !== length) {
        triggerKey(target, 'length', true);
        for (let index = target.length; index < length; index++) triggerKey(target, String(index));
      }
      return true;
    },
    defineProperty(target, key, property) {
      triggerKey(target, key, true);
      return Reflect.defineProperty(target, key, property);
    },
    deleteProperty(target, key) {
      if (Object.hasOwn(target, key)) triggerKey(target, key, true);
      return Reflect.deleteProperty(target, key);
    },
  };
  if (refuse) {
    handler.set =
      handler.deleteProperty =
      handler.defineProperty =
        (_target, key) => {
          refuse(key);
          return true;
        };
    handler.setPrototypeOf = handler.preventExtensions = () => false;
  }
  return handler;
}

/**
 * Makes a function that gives deep, tracked views of objects. With `refuse` they are read-only:
 * a write changes nothing and calls it with the key. Every copy of the library follows those.
 */
export function createWrapper(refuse?: Access['refuse']): Access['wrap'] {
  const views = new WeakMap<object, object>();
  // A read-only view stays one when it is stored, or storing it would unlock it.
  const unwrap = (value: unknown): unknown => (!refuse && isKeptRaw(value) ? value : toRaw(value));

  function wrap<T>(value: T): T {
    if (!isObject(value)) return value;
    let view = views.get(value);
    if (view) return view as T;
    if (isKeptRaw(value)) return value;
    if (originals.has(value)) return wrap(toRaw(value));
    if (Object.isFrozen(value)) return value;
    if (value instanceof Map || value instanceof Set)
      view = new Proxy(value, collections as object);
    else if (isData(value)) view = new Proxy(value as Target, objects);
    else return value;
    views.set(value, view);
    originals.set(view, value);
    if (refuse) keepRaw(view);
    return view as T;
  }

  const access = { wrap, unwrap, refuse, trackKey: refuse ? trackKeyEverywhere : trackKey };
  const objects = objectHandler(access);
  const collections = collectionHandler(access);
  return wrap;
}

const wrap = /* @__PURE__ */ createWrapper();

/**
 * A deep reactive view of an object, array, Map or Set. Views and effects that read it follow its
 * changes. Dates, DOM nodes, frozen objects and objects with `#private` fields are held as they are.
 * @example
 * const cart = reactive({ lines: [] });
 */
export function reactive<T extends object>(value: T): T {
  if (!isObject(value)) throw new TypeError(`reactive() needs an object, not ${String(value)}.`);
  return wrap(value);
}
