// The data in reach of a scope, and the magics after it: what `this` and `$data` stand for.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { noteUntrackedRead } from '../core/untracked-reads';
import { isObject, isPlainObject, type Dictionary } from '../core/values';
import { originals, toRaw } from '../reactive/raw';
import { findDefinition } from './definitions';
import { writeProperty } from './properties';
import { rowsAround } from './rows';
import { appFrameOf, atElement, elementOf, framesOf, isNamedFrame } from './scope';
import type { Scope } from './scope';

export const isMagic = (name: string): boolean =>
  name[0] === '$' && !!findDefinition('magics', name);

/** These give reactive state, or a value that never changes. */
const TRACKED_MAGICS = ['$store', '$data', '$id'];

export function readMagic(scope: Scope, name: string): unknown {
  if (!TRACKED_MAGICS.includes(name)) noteUntrackedRead();
  return findDefinition('magics', name)!(elementOf(scope)!, {
    get data() {
      return dataInReach(scope);
    },
    get apps() {
      return framesOf(scope).flatMap((frame) => (frame.variable ? [] : frame.app));
    },
    get rows() {
      return rowsAround(scope);
    },
  });
}

/** `in` sees a class's getters, and subscribes to a reactive key that is not there yet. */
export const has = (object: unknown, key: string): boolean =>
  isObject(object) && key in object && (!(key in Object.prototype) || Object.hasOwn(object, key));

/** What an app's frame keeps as its value, about the data that it had last. */
interface Receiver {
  data: Dictionary;
  /** The `this` of the data's getters and setters. */
  self: Dictionary;
  isReactive: boolean;
}

function receiverOf(frame: Scope): Receiver {
  const { data } = frame.app;
  const known = frame.value as Receiver | undefined;
  if (known && known.data === data) return known;
  // The methods of a class may use `#private` fields, which only the instance itself has.
  const self = isPlainObject(data) ? dataInReach(frame) : data;
  return (frame.value = { data, self, isReactive: toRaw(data) !== data });
}

const selfOf = (frame: Scope): Dictionary => receiverOf(frame).self;

export const hasReactiveData = (frame: Scope): boolean => receiverOf(frame).isReactive;

/** The `this` of a method of an app's data. Its magics get the element where it is called. */
export function selfForCall(frame: Scope, caller: Scope): Dictionary {
  const self = selfOf(frame);
  const element = elementOf(caller);
  const isElsewhere = element && element !== frame.app.el && self !== frame.app.data;
  return isElsewhere ? dataInReach(atElement(frame, element)) : self;
}

export const readData = (frame: Scope, key: PropertyKey): unknown =>
  Reflect.get(frame.app.data, key, selfOf(frame));

/**
 * The frame whose data an assignment to the name goes to: the nearest that has the key. It reads
 * no reactive state, since an effect must not follow what it only writes.
 */
export function frameToAssign(scope: Scope, name: string): Scope | undefined {
  for (let frame: Scope | undefined = scope; frame; frame = frame.outer) {
    if (frame.variable === name) throw cannotAssign(name);
    if (!frame.variable && has(toRaw(frame.app.data), name)) return frame;
  }
}

export const cannotAssign = (name: string): Error =>
  new TypeError(`"${name}" cannot be assigned, only its members.`);

const hasSetter = (frame: Scope, key: PropertyKey): boolean =>
  !!Object.getOwnPropertyDescriptor(toRaw(frame.app.data), key)?.set;

/** The object through which a key of an app's data is assigned, so that a setter gets its `this`. */
export const holderOf = (frame: Scope, key: string): Dictionary =>
  hasSetter(frame, key) ? selfOf(frame) : frame.app.data;

/** One object with the loop variables, the data of each app in reach, and the magics. */
export function dataInReach(scope: Scope): Dictionary {
  const own = appFrameOf(scope);
  const frameWith = (key: PropertyKey): Scope | undefined => {
    let frame = typeof key === 'string' ? scope : undefined;
    while (frame && !(frame.variable ? frame.variable === key : has(frame.app.data, key as string)))
      frame = frame.outer;
    return frame;
  };
  const frameToWrite = (key: PropertyKey): Scope =>
    (typeof key === 'string' && frameToAssign(scope, key)) || own;
  const keysOf = (frame: Scope): string[] =>
    isNamedFrame(frame) ? [frame.variable!] : frame.variable ? [] : Object.keys(frame.app.data);

  const view: Dictionary = new Proxy(
    {},
    {
      get(_target, key) {
        const frame = frameWith(key);
        if (frame) return frame.variable ? frame.value : readData(frame, key);
        return typeof key === 'string' && isMagic(key) ? readMagic(scope, key) : readData(own, key);
      },
      set(_target, key, value) {
        const frame = frameToWrite(key);
        const { data } = frame.app;
        if (IS_DEVELOPMENT && !(key in toRaw(data))) checks.nameMade?.(scope, String(key));
        if (hasSetter(frame, key)) return Reflect.set(data, key, value, selfOf(frame));
        writeProperty(data, key, value);
        return true;
      },
      has: (_target, key) => !!frameWith(key) || key in own.app.data,
      ownKeys: () => [...new Set(framesOf(scope).flatMap(keysOf))],
      getOwnPropertyDescriptor(_target, key) {
        const get = (): unknown => view[key as string];
        return frameWith(key) && { get, enumerable: true, configurable: true };
      },
      defineProperty: (_target, key, property) =>
        Reflect.defineProperty(frameToWrite(key).app.data, key, property),
      deleteProperty: (_target, key) => Reflect.deleteProperty(frameToWrite(key).app.data, key),
    },
  );
  // Stored in reactive state, or given to `toRaw`, it stands for the app's own data.
  originals.set(view, toRaw(own.app.data));
  return view;
}

const appFrames = new WeakMap<object, Scope>();

/** Lets a script call `app.data.method()`, and the method still see outer data and magics. */
export function registerData(scope: Scope): void {
  if (isObject(scope.app.data)) appFrames.set(scope.app.data, appFrameOf(scope));
}

/** The `this` that a function written in an expression gets, when it is called with `receiver`. */
export function widenedThis(receiver: unknown): unknown {
  const frame = appFrames.get(receiver as object);
  return frame && frame.app.data === receiver ? selfOf(frame) : receiver;
}
