import { findOwner } from '../core/owner';
import { isObject } from '../core/values';
import { requireSetUp } from './set-up';

/** The key under which {@link provide} gives a value and {@link inject} finds it. */
export interface ContextKey<T> {
  /** What `inject` gives where nothing was provided. */
  readonly defaultValue: T;
}

/**
 * Makes a key for a value that components hand down without props.
 * @example
 * const Theme = createContext('light');
 */
export function createContext<T>(defaultValue: T): ContextKey<T>;
export function createContext<T = unknown>(): ContextKey<T | undefined>;
export function createContext(defaultValue?: unknown): ContextKey<unknown> {
  return Object.freeze({ defaultValue });
}

function checkKey(caller: string, key: unknown): void {
  if (isObject(key) && 'defaultValue' in key) return;
  throw new TypeError(`${caller}() needs a key from createContext(), not "${String(key)}".`);
}

/**
 * Gives a value to this component and those below it. For one that changes, give reactive state.
 * @example
 * provide(Theme, 'dark');
 */
export function provide<T>(key: ContextKey<T>, value: NoInfer<T>): void {
  const owner = requireSetUp('provide');
  checkKey('provide', key);
  (owner.provided ??= new Map()).set(key, value);
}

/**
 * The value that the nearest component above has provided, or else the key's default.
 * @example
 * const theme = inject(Theme);
 */
export function inject<T>(key: ContextKey<T>): T {
  const own = requireSetUp('inject');
  checkKey('inject', key);
  const provider = findOwner(own, (owner) => owner.provided?.has(key));
  return provider ? (provider.provided!.get(key) as T) : key.defaultValue;
}
