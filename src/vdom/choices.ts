// Which boxes and options a bound value has chosen. Thousands of them may ask about one array.
import { isObject } from '../core/values';
import { Derived } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import { afterRender } from './render';

/** Equal for two values that stand for the same choice: an object is itself, and 1 is "1". */
export const choiceKey = (value: unknown): unknown =>
  isObject(value) ? toRaw(value) : String(value ?? '');

const keySets = new WeakMap<unknown[], Derived<Set<unknown>>>();

/** The keys of an array's items, or of a single value. An array's are worked out once for each change. */
export function choicesIn(value: unknown): Set<unknown> {
  if (!Array.isArray(value)) return new Set([choiceKey(value)]);
  const known = keySets.get(value);
  if (known) return known.get();
  const derived = new Derived(() => new Set([...value].map(choiceKey)));
  const keys = derived.get();
  keySets.set(value, derived);
  // A plain array announces no change, so its keys hold only for this render.
  if (!derived.deps) afterRender(() => keySets.delete(value));
  return keys;
}

/** The list with or without the value. It is the same array if that changes nothing. */
export function withChoice(list: unknown[], value: unknown, isChosen: boolean): unknown[] {
  const key = choiceKey(value);
  if (choicesIn(list).has(key) === isChosen) return list;
  return isChosen ? [...list, value] : [...list].filter((item) => choiceKey(item) !== key);
}
