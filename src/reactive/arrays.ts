// The methods of a reactive array that cannot simply run on its proxy.
import { untracked } from './graph';
import { CONTENT, followedIndexes, trackKeyEverywhere, triggerKey } from './keys';
import type { Access } from './proxies';
import { toRaw } from './raw';
import { announceSplice } from './splices';

type ArrayMethod = (this: unknown[], ...args: unknown[]) => unknown;

const native = Array.prototype as unknown as Record<string, ArrayMethod>;

export const ARRAY_MUTATORS: readonly string[] = [
  'push',
  'pop',
  'shift',
  'unshift',
  'splice',
  'sort',
  'reverse',
  'fill',
  'copyWithin',
];

export const ARRAY_SEARCHES = ['includes', 'indexOf', 'lastIndexOf'];

export const isReactiveArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && toRaw(value) !== value;

/** Makes the running effect follow every change to a reactive array. */
export const trackContent = (array: unknown[]): void => trackKeyEverywhere(toRaw(array), CONTENT);

/** Splices the plain array. On the proxy, every item after the change would pass through its traps. */
function splice({ wrap, unwrap }: Access, array: unknown[], args: unknown[]): unknown[] {
  const target = toRaw(array);
  const { length } = target;
  const from = Math.trunc(Number(args[0])) || 0;
  const start = from < 0 ? Math.max(length + from, 0) : Math.min(from, length);
  const added = args.slice(2).map(unwrap);
  const followed = followedIndexes(target, start, length + added.length);
  const before = followed.map((index) => [index in target, target[index]]);
  const removed = native.splice.apply(target, args.slice(0, 2).concat(added)) as unknown[];

  followed.forEach((index, at) => {
    const [wasThere, item] = before[at];
    if (wasThere !== index in target || !Object.is(item, target[index]))
      triggerKey(target, `${index}`);
  });
  const isResized = target.length !== length;
  if (isResized || added.some((item, at) => !Object.is(item, removed[at]))) {
    announceSplice(target, () => ({
      array,
      start,
      removed: removed.map(wrap),
      added: added.map(wrap),
    }));
    triggerKey(target, isResized ? 'length' : CONTENT, isResized);
  }
  return removed.map(wrap);
}

type Splicer = (splice: (args: unknown[]) => unknown[], length: number, args: unknown[]) => unknown;

const SPLICERS: Record<string, Splicer> = {
  push: (splice, length, items) => (splice([length, 0, ...items]), length + items.length),
  unshift: (splice, length, items) => (splice([0, 0, ...items]), length + items.length),
  pop: (splice) => splice([-1, 1])[0],
  shift: (splice) => splice([0, 1])[0],
  splice: (splice, _length, args) => splice(args),
};

export function arrayMethods(access: Access): Map<PropertyKey, ArrayMethod> {
  const { wrap, trackKey, refuses } = access;
  const methods = new Map<PropertyKey, ArrayMethod>();
  for (const name of ARRAY_MUTATORS) {
    methods.set(name, function (...args) {
      if (refuses?.(name)) return native[name].apply([...this], args);
      const splicer = SPLICERS[name];
      if (splicer) return splicer((given) => splice(access, this, given), toRaw(this).length, args);
      // The others read the array as they write it, which an effect that calls them must not follow.
      // A sort settles, so it can follow what it compares.
      const mutate = (): unknown => native[name].apply(this, args);
      return name === 'sort' ? mutate() : untracked(mutate);
    });
  }
  for (const name of ARRAY_SEARCHES) {
    // Finds an item by its plain object as well as by any view of it.
    methods.set(name, function (item, ...rest) {
      const target = toRaw(this);
      trackKey(target, CONTENT);
      return native[name].call(target.map(toRaw), toRaw(item), ...rest);
    });
  }
  // One subscription for the whole array, in place of one for each index.
  return methods.set(Symbol.iterator, function* () {
    const target = toRaw(this);
    trackKey(target, CONTENT);
    for (const item of target) yield wrap(item);
  });
}
