// `$persist`. It stores JSON under the keys that Alpine's plugin does, so users keep their settings.
import { interceptor } from './interceptors';
import { warnOnce } from './messages';
import { effect } from './reactivity';
import type { Accessor, Any, Stop } from './types';

export type PersistStorage = Pick<Storage, 'getItem' | 'setItem'> & Partial<Storage>;

/** Gives the value what is stored, and stores each change. If storage fails, the page goes on without. */
export function persist(key: string, { get, set }: Accessor, storage?: PersistStorage): Stop {
  const attempt = (task: (storage: PersistStorage) => void): boolean => {
    try {
      task(storage ?? localStorage);
      return true;
    } catch (error) {
      warnOnce(`$persist cannot use what is stored under "${key}".`, error);
      return false;
    }
  };
  let mayWrite = attempt((from) => {
    const json = from.getItem(key);
    if (json != null) set(JSON.parse(json));
  });
  return effect(() => {
    const json = JSON.stringify(get());
    // What could not be read stays until the value changes.
    if (mayWrite)
      attempt((to) => (json === undefined ? to.removeItem?.(key) : to.setItem(key, json)));
    mayWrite = true;
  });
}

export function persistMagic(value: unknown): Any {
  let alias: string | undefined;
  let storage: PersistStorage | undefined;
  return interceptor(
    (initial, get, set, path, _key, cleanup) => {
      set(initial);
      cleanup(persist(alias || `_x_${path}`, { get, set }, storage));
      return get();
    },
    (placeholder) => {
      placeholder.as = (key: string) => ((alias = key), placeholder);
      placeholder.using = (given: PersistStorage) => ((storage = given), placeholder);
    },
  )(value);
}
