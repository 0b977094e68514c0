import { noteCodeBehind, noteUntrackedRead, untrackedReads } from '../core/untracked-reads';
import { isObject, isPlainObject } from '../core/values';
import { arrayMethods } from './arrays';
import { collectionHandler } from './collections';
import { untracked } from './graph';
import { KEYS, trackKey, trackKeyEverywhere, triggerKey } from './keys';
import { isKeptRaw, keepRaw, originals, toRaw } from './raw';
import { announceSplice } from './splices';

/** What sets a family of proxies apart from those of `reactive`. */
interface Rules {
  /** Asked before each write, which changes nothing if the answer is true. */
  refuses?(key: unknown): boolean;
  /** Its views stay as they are when stored, and every copy of the library follows them. */
  isReadOnly?: boolean;
  /** Whether a read-only view stands for its object here, as a writable one does. */
  unlocks?(view: unknown): boolean;
}

/** One family of proxies. */
export interface Access extends Rules {
  wrap<T>(value: T): T;
  unwrap<T>(value: T): T;
  trackKey(target: object, key: unknown): void;
}

type Target = Record<PropertyKey, unknown>;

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

function objectHandler(access: Access): ProxyHandler<Target> {
  const { wrap, unwrap, trackKey, refuses } = access;
  const methods = arrayMethods(access);
  const handler: ProxyHandler<Target> = {
    get(target, key, view) {
      const value = Reflect.get(target, key, view);
      if (typeof value === 'function' && Array.isArray(target) && key in Array.prototype) {
        return methods.get(key) ?? value;
      }
      trackKey(target, key);
      if (untrackedReads.isCounted) noteCodeBehind(target, key);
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
      if (refuses?.(key)) return true;
      const property = Reflect.getOwnPropertyDescriptor(target, key);
      // A setter gets the proxy as `this`, so its own writes are seen.
      if (property ? property.set : key in target) {
        return untracked(() => Reflect.set(target, key, value, view));
      }
      const length = Array.isArray(target) ? target.length : 0;
      const stored = unwrap(value);
      if (!Reflect.set(target, key, stored)) return false;
      if (property && Object.is(unwrap(property.value), stored)) return true;
      triggerKey(target, key, !property);
      if (!Array.isArray(target)) return true;
      announceSplice(target, () => {
        const start = property && typeof key === 'string' ? Number(key) : NaN;
        return start >= 0
          ? { array: view, start, removed: [wrap(property!.value)], added: [wrap(stored)] }
          : undefined;
      });
      if (target.length !== length) {
        triggerKey(target, 'length', true);
        for (let index = target.length; index < length; index++) triggerKey(target, String(index));
      }
      return true;
    },
    defineProperty(target, key, property) {
      if (refuses?.(key)) return true;
      triggerKey(target, key, true);
      announceSplice(target);
      return Reflect.defineProperty(target, key, property);
    },
    deleteProperty(target, key) {
      if (refuses?.(key)) return true;
      if (Object.hasOwn(target, key)) triggerKey(target, key, true);
      announceSplice(target);
      return Reflect.deleteProperty(target, key);
    },
  };
  if (access.isReadOnly) handler.setPrototypeOf = handler.preventExtensions = () => false;
  return handler;
}

/** What is read inside such an object goes unseen. */
function heldAsItIs<T>(value: T): T {
  noteUntrackedRead();
  return value;
}

/** Makes a function that gives deep, tracked views of objects. */
export function createWrapper(rules: Rules = {}): Access['wrap'] {
  const { isReadOnly, unlocks } = rules;
  const views = new WeakMap<object, object>();
  // A read-only view stays one when it is stored, or storing it would unlock it.
  const unwrap = <T>(value: T): T => (isKeptRaw(value) && !unlocks?.(value) ? value : toRaw(value));

  function wrap<T>(value: T): T {
    if (!isObject(value)) return value;
    let view = views.get(value);
    if (view) return view as T;
    const original = unwrap(value);
    if (original !== value) return wrap(original);
    if (isKeptRaw(value) || Object.isFrozen(value)) return heldAsItIs(value);
    if (value instanceof Map || value instanceof Set)
      view = new Proxy(value, collections as object);
    else if (isData(value)) view = new Proxy(value as Target, objects);
    else return heldAsItIs(value);
    views.set(value, view);
    originals.set(view, value);
    if (isReadOnly) keepRaw(view);
    return view as T;
  }

  const access = { ...rules, wrap, unwrap, trackKey: isReadOnly ? trackKeyEverywhere : trackKey };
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
