import { MAX_DEPTH, tooDeep } from '../core/limits';
import { isFunction, isPlainObject } from '../core/values';
import {
  asContainer,
  demand,
  holds,
  isArray,
  keysOf,
  member,
  reuse,
  shallowCopy,
  type Container,
} from './data';
import { definitionOf } from './scheme';
import { snapshot } from './snapshot';

/**
 * A change for one position of an array. The item is merged there, and the other positions stay.
 * @example
 * week({ hours: updateArray(1, 4) }); // { hours: [8, 4, 8] }
 */
export function updateArray<Item>(atIndex: number, item: Item): (Item | undefined)[] {
  demand(Number.isInteger(+atIndex) && atIndex >= 0, `an array position, not ${atIndex}`);
  const items = Array<Item | undefined>(+atIndex + 1).fill(undefined);
  items[+atIndex] = item;
  return Object.defineProperty(items, '$update', { value: true });
}

/** Changes that put `item` at a path of `current`, and leave the arrays on the way otherwise alone. */
export function placeAt(current: unknown, [key, ...rest]: string[], item: unknown): unknown {
  if (key === undefined) return item;
  const inner = placeAt(member(current, key), rest, item);
  return !isPlainObject(current) && +key >= 0 ? updateArray(+key, inner) : { [key]: inner };
}

/** Turns whatever an instance accepts into a partial value. */
export function resolveChanges(changes: unknown, current: unknown): Container {
  const partial = (isFunction(changes) ? changes(current) : changes) ?? {};
  const kind = Object.prototype.toString.call(partial);
  demand(kind === '[object Object]', `its changes as an object, not ${kind.slice(8, -1)}`);
  return partial as Container;
}

/**
 * Merges a change into `current` without modifying either, copying only the branches that change.
 * It goes down into nested blocks too, so their part of the draft is ready when their turn comes.
 * @param scheme The scheme's entry at this place, which tells lists from other arrays.
 * @param previous The previous result at this place, for a nested block's updater.
 * @param writableCopy A copy of `current` that nothing else refers to.
 * @param ancestors The changes that contain this one. One that contains itself is stored unmerged.
 */
export function merge(
  current: unknown,
  change: unknown,
  scheme: unknown,
  previous?: unknown,
  writableCopy?: Container,
  ancestors: unknown[] = [],
): unknown {
  if (change === undefined || change === current) return current;
  const block = definitionOf(scheme);
  if (block) {
    change = { ...resolveChanges(change, previous) };
    scheme = block.scheme;
  }
  const isList = isArray(change);
  const isPositional = isList && '$update' in (change as object);
  const isMerged = isList ? isPositional || isArray(scheme) : isPlainObject(change);
  if (!isMerged || ancestors.includes(change)) return snapshot(change, current);

  const changes = change as Container & unknown[];
  const base = asContainer(current, isList);
  let result = writableCopy ?? base;
  let keys: string[];
  if (isPositional) {
    keys = [String(changes.length - 1)];
  } else if (isList) {
    // Past the end of the scheme's list, items are data and replace those that were there.
    const { length } = scheme as unknown[];
    const head = Array.from({ length }, (_, index) => base[index]);
    result = asContainer(head.concat(snapshot(changes.slice(length))), true);
    keys = keysOf(changes.slice(0, length));
  } else {
    keys = keysOf(changes);
  }
  if (ancestors.push(change) > MAX_DEPTH) throw tooDeep('Objects');
  for (const key of keys) {
    const old = member(base, key);
    const item = merge(
      old,
      changes[key],
      member(scheme, key),
      member(previous, key),
      undefined,
      ancestors,
    );
    if (item === undefined || holds(base, key, item)) continue;
    if (result === base) result = shallowCopy(base);
    result[key] = item;
  }
  ancestors.pop();
  return isList && !isPositional ? reuse(result, current) : result;
}
