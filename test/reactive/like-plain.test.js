// @vitest-environment node
// Reactive values go through random edits beside plain twins. Each edit must return the same, and
// an effect for each way of reading must end up having seen what the twin now gives.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { effect, nextTick, reactive } from '../../src/index';
import { collectErrors } from './collect-errors.js';

collectErrors();

/** Plain data that differs whenever the values do: in holes, order, NaN or undefined. */
function snapshot(value) {
  if (value instanceof Map || value instanceof Set) return [...value].map(snapshot);
  if (typeof value !== 'object' || value === null) return value;
  return Reflect.ownKeys(value).map((key) => [key, snapshot(value[key])]);
}

const visits = (collection) => {
  const seen = [];
  collection.forEach((value, key) => seen.push([key, value]));
  return seen;
};
const rank = (item) => Number(item?.count ?? item) || 0;
const bump = (item) => (item?.count === undefined ? undefined : item.count++);
const KEYS = [0, 1, 2, 3];
const eachKey = (read) => KEYS.map((key) => (value) => read(value, key));

const KINDS = {
  array: {
    create: () => [1, { count: 0 }, 2],
    edits: {
      set: (list, key, item) => (list[key * 2] = item),
      delete: (list, key) => delete list[key],
      length: (list, key) => (list.length = key),
      push: (list, key, item) => list.push(item, key),
      pop: (list) => list.pop(),
      shift: (list) => list.shift(),
      unshift: (list, key, item) => list.unshift(item),
      remove: (list, key) => list.splice(key, 2),
      insert: (list, key, item) => list.splice(key, 0, item),
      sort: (list) => list.sort((a, b) => rank(a) - rank(b)),
      reverse: (list) => list.reverse(),
      fill: (list, key, item) => list.fill(item, key),
      copyWithin: (list, key) => list.copyWithin(0, key),
      bump: (list, key) => bump(list[key]),
    },
    reads: [
      ...eachKey((list, key) => list[key]),
      ...eachKey((list, key) => key in list),
      (list) => list.length,
      (list) => list.at(-1),
      (list) => [...list],
      (list) => [...list.entries()],
      (list) => Object.keys(list),
      (list) => list.map(rank),
      (list) => list.concat(list).slice(1),
      (list) => list.includes(NaN),
      (list) => list.indexOf(undefined),
      (list) => list.lastIndexOf(1),
      (list) => list.indexOf(list[1]),
      visits,
      JSON.stringify,
    ],
  },
  object: {
    create: () => ({ 1: { count: 0 } }),
    edits: {
      set: (object, key, item) => (object[key] = item),
      delete: (object, key) => delete object[key],
      assign: (object, key, item) => Object.assign(object, { [key]: item, name: key }),
      alias: (object, key) => (object[key] = object[1]),
      define: (object, key, value) =>
        Object.defineProperty(object, key, {
          value,
          configurable: true,
          writable: true,
          enumerable: !value,
        }),
      bump: (object, key) => bump(object[key]),
    },
    reads: [
      ...eachKey((object, key) => object[key]),
      ...eachKey((object, key) => key in object),
      ...eachKey(Object.hasOwn),
      (object) => ({ ...object }),
      Object.keys,
      Object.values,
      JSON.stringify,
    ],
  },
  Map: {
    create: () => new Map([[1, { count: 0 }]]),
    edits: {
      set: (map, key, item) => map.set(key, item),
      setOddKey: (map, key, item) => map.set(item, key),
      setFirstKey: (map, key, item) => map.set([...map.keys()][0], item),
      delete: (map, key) => map.delete(key),
      deleteByPlace: (map, key) => map.delete([...map.keys()][key]),
      clear: (map) => map.clear(),
      bump: (map, key) => bump(map.get(key)),
    },
    reads: [
      ...eachKey((map, key) => map.get(key)),
      ...eachKey((map, key) => map.has(key)),
      (map) => [map.get(NaN), map.get(undefined), map.get(null)],
      (map) => map.size,
      (map) => [...map],
      (map) => [...map.keys()],
      (map) => [...map.values()],
      visits,
    ],
  },
  Set: {
    create: () => new Set([1, { count: 0 }]),
    edits: {
      add: (set, key, item) => set.add(item),
      addAgain: (set, key) => set.add([...set][key]),
      delete: (set, key, item) => set.delete(item),
      deleteByPlace: (set, key) => set.delete([...set][key]),
      clear: (set) => set.clear(),
      bump: (set, key) => bump([...set][key]),
    },
    reads: [
      ...eachKey((set, key) => set.has(key)),
      (set) => [set.has(NaN), set.has(undefined), set.has(null)],
      (set) => set.size,
      (set) => [...set],
      (set) => [...set.keys()],
      (set) => [...set.entries()],
      visits,
    ],
  },
};

const items = fc.oneof(
  fc.constantFrom(...KEYS, undefined, null, NaN, ''),
  fc.record({ count: fc.nat(3) }),
);

it.each(Object.keys(KINDS))('a reactive %s behaves like a plain one', async (kind) => {
  const { create, edits, reads } = KINDS[kind];
  const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.constantFrom(...KEYS), items);
  const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 12 });

  const property = fc.asyncProperty(batches, async (batches) => {
    const plain = create();
    const state = reactive(create());
    const seen = reads.map(() => []);
    reads.forEach((read, index) => effect(() => seen[index].push(snapshot(read(state)))));

    for (const batch of batches) {
      for (const [name, key, item] of batch) {
        const apply = (target) => snapshot(edits[name](target, key, structuredClone(item)));
        expect(apply(state)).toEqual(apply(plain));
      }
      await nextTick();
      // The reading from before the batch stays only if the effect did not run; it ran at most once.
      expect(Math.max(...seen.map(({ length }) => length))).toBeLessThanOrEqual(2);
      for (const readings of seen) readings.splice(0, readings.length - 1);
      expect(seen).toEqual(reads.map((read) => [snapshot(read(plain))]));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
