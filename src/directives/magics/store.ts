import { attempt } from '../../core/errors';
import { runWithOwner } from '../../core/owner';
import { shared } from '../../core/page';
import { isFunction, isObject, type Dictionary, type UntypedObject } from '../../core/values';
import { reactive } from '../../reactive/proxies';
import type { Magic } from './context';

/**
 * The stores by name. It is reactive itself, so that a binding sees a store that is defined after it.
 * @example
 * allStores().cart.lines.length;
 */
export const allStores = (): UntypedObject => reactive(shared('stores', () => ({})));

/** `$store`: what {@link defineStore} made, by name. */
export const store: Magic = allStores;

/**
 * Makes state that every island reads as `$store.name`. It may come before or after them. If the
 * object has an `init` method, that is called once.
 * @returns The store, for scripts.
 * @example
 * const cart = defineStore('cart', { lines: [], get count() { return this.lines.length; } });
 * cart.lines.push('Tea');
 */
export function defineStore<T extends object>(name: string, object: T): T {
  if (typeof name !== 'string' || name === '__proto__' || !isObject(object))
    throw new TypeError(`defineStore("${String(name)}") needs a name and an object.`);
  const state = reactive(object);
  allStores()[name] = state;
  const { init } = state as Dictionary;
  // A store outlives the island or view that defines it, and so do the effects that it starts.
  if (isFunction(init)) attempt(() => runWithOwner(undefined, () => init.call(state)), 'handler');
  return state;
}
