import { CONTENT, trackKey, triggerKey } from '../reactive/keys';
import { ARRAY_MUTATORS } from '../reactive/arrays';
import { keepRaw, toRaw } from '../reactive/raw';
import { subscribable, type Emit, type Subscribable } from './subscribable';

/** Watches an array. Listeners get it after each operation that changes it. */
export interface Observable<T> extends Subscribable<T[]> {
  /** A live view of the array. Views and effects that read it follow it. */
  getData(): T[];
}

/** What all the observables of one array share. */
interface Watch<T> {
  view: T[];
  emitters: Emit<T[]>[];
}

const watches = new WeakMap<object, unknown>();

function watchArray<T>(array: T[]): Watch<T> {
  const emitters: Emit<T[]>[] = [];
  const notify = <Result>(result: Result): Result => {
    triggerKey(array, 'length', true);
    for (const emit of [...emitters]) emit(array);
    return result;
  };
  // Own methods are the only way to hear of calls on the original array.
  for (const name of ARRAY_MUTATORS) {
    const native = Reflect.get(array, name) as (...args: unknown[]) => unknown;
    Reflect.defineProperty(array, name, {
      configurable: true,
      writable: true,
      value(this: T[], ...args: unknown[]) {
        const result = notify(native.apply(array, args));
        return result === array ? this : result;
      },
    });
  }
  const view = new Proxy(array, {
    get(_array, key) {
      // An effect that only pushes must not follow the array.
      if (!ARRAY_MUTATORS.includes(key as string)) trackKey(array, CONTENT);
      return Reflect.get(array, key);
    },
    ownKeys() {
      trackKey(array, CONTENT);
      return Reflect.ownKeys(array);
    },
    set: (_array, key, value) => notify(Reflect.set(array, key, value)),
    deleteProperty: (_array, key) => notify(Reflect.deleteProperty(array, key)),
  });
  const watch = { view: keepRaw(view), emitters };
  watches.set(array, watch).set(view, watch);
  return watch;
}

/**
 * Watches the array, without copying it.
 * @example
 * const shelf = Observable(['Emma']).subscribe((titles) => console.log(titles.length));
 * shelf.getData().push('Persuasion');
 */
export function Observable<T>(array: T[]): Observable<T> {
  if (!Array.isArray(array)) throw new TypeError('Observable() needs an array.');
  array = toRaw(array);
  const { view, emitters } = (watches.get(array) as Watch<T> | undefined) ?? watchArray(array);
  return subscribable<T[], Observable<T>>((emit) => {
    emitters.push(emit);
    return { getData: () => view };
  });
}
