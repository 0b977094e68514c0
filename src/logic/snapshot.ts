import { descend } from '../core/limits';
import { holds, isContainer, keysOf, shallowCopy } from './data';

/** For each state view, a function that gives what it shows now. Unset until there is a view. */
let shown: WeakMap<object, () => unknown> | undefined;

export function registerView(view: object, current: () => unknown): void {
  (shown ??= new WeakMap()).set(view, current);
}

/**
 * Replaces each state view in the data by what it shows. A view follows its path, so one that was
 * stored (`state.lines = state.lines.filter(...)`) would show another item, or itself, afterwards.
 */
export function snapshot(data: unknown, seen?: Map<unknown, unknown>): unknown {
  if (!shown || !isContainer(data)) return data;
  const known = shown.get(data)?.() ?? seen?.get(data);
  if (known) return known;
  let result = data;
  (seen ??= new Map()).set(data, data);
  for (const key of keysOf(data)) {
    const item = descend('Objects', () => snapshot(data[key], seen));
    if (holds(data, key, item)) continue;
    if (result === data) seen.set(data, (result = shallowCopy(data)));
    result[key] = item;
  }
  return result;
}
