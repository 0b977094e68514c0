import { describe, expect, it } from 'vitest';
import { effect, nextTick, reactive, toRaw } from '../../src/index';
import { collectErrors } from './collect-errors.js';

collectErrors();

/** What an effect reads at first, and after each change that makes it run. */
async function readings(read, ...changes) {
  const seen = [];
  const stop = effect(() => seen.push(read()));
  for (const change of changes) {
    change();
    await nextTick();
  }
  stop();
  return seen;
}

describe('an object', () => {
  it('has one view, which writes through to it', () => {
    const plain = { inner: { count: 0 } };
    const state = reactive(plain);
    expect(reactive(plain)).toBe(state);
    expect(reactive(state)).toBe(state);
    expect(reactive(plain.inner)).toBe(state.inner);
    state.inner.count++;
    expect(plain.inner.count).toBe(1);
  });

  it('is given back by toRaw, which leaves other values alone', () => {
    const plain = { inner: {} };
    const state = reactive(plain);
    state.alias = state.inner;
    expect(toRaw(state)).toBe(plain);
    expect(plain.alias).toBe(plain.inner);
    expect(structuredClone(toRaw(state))).toEqual({ inner: {}, alias: {} });
    for (const value of [plain, null, undefined, 0, 'text']) expect(toRaw(value)).toBe(value);
  });

  it.each([null, undefined, 3, 'text'])('is required, and %s is named in the error', (value) => {
    expect(() => reactive(value)).toThrow(`needs an object, not ${value}`);
  });

  it('is followed at any depth, and not after it was replaced', async () => {
    const state = reactive({ a: { b: { c: 1 } } });
    const old = state.a.b;
    expect(
      await readings(
        () => state.a.b.c,
        () => old.c++,
        () => (state.a = { b: { c: 7 } }),
        () => old.c++,
      ),
    ).toEqual([1, 2, 7]);
  });

  it('tells readers of its keys about new and deleted ones only', async () => {
    const state = reactive({ a: 1 });
    const changes = [
      () => state.a++,
      () => (state.b = undefined),
      () => delete state.a,
      () => delete state.z,
    ];
    expect(await readings(() => Object.keys(state).join(), ...changes)).toEqual(['a', 'a,b', 'b']);
  });

  it('runs the accessors and methods of a class on the view', async () => {
    class Temperature {
      celsius = 0;
      get kelvin() {
        return this.celsius + 273;
      }
      set kelvin(value) {
        this.celsius = value - 273;
      }
      warm() {
        this.celsius++;
      }
    }
    const state = reactive(new Temperature());
    expect(state).toBeInstanceOf(Temperature);
    expect(
      await readings(
        () => state.kelvin,
        () => state.warm(),
        () => (state.kelvin = 300),
      ),
    ).toEqual([273, 274, 300]);
  });

  it('may hold itself, symbols, and keys that objects inherit', async () => {
    const key = Symbol();
    const state = reactive({});
    state.self = state;
    expect(state.self.self).toBe(state);
    expect(
      await readings(
        () => state[key],
        () => (state[key] = 1),
      ),
    ).toEqual([undefined, 1]);
    expect(
      await readings(
        () => state.constructor,
        () => (state.constructor = 'x'),
      ),
    ).toEqual([Object, 'x']);
  });

  it('can still be read after it is frozen', () => {
    const state = reactive({ inner: { count: 1 } });
    Object.freeze(state);
    expect(state.inner.count).toBe(1);
  });
});

describe('odd values', () => {
  class Account {
    #balance = 5;
    balance() {
      return this.#balance;
    }
  }

  it.each([
    ['a Date', new Date(0), (date) => date.getTime(), 0],
    ['a DOM node', document.createElement('p'), (node) => node.localName, 'p'],
    ['a frozen object', Object.freeze({ list: [1] }), (object) => object.list[0], 1],
    ['a RegExp', /a/, (pattern) => pattern.test('a'), true],
    ['a typed array', Uint8Array.of(7), (bytes) => bytes.at(0), 7],
    ['a WeakMap', new WeakMap(), (map) => map.has(Object), false],
    ['a promise', Promise.resolve(1), (promise) => promise.then((value) => value), 1],
    ['an object with private fields', new Account(), (account) => account.balance(), 5],
    ['one that inherits them', new (class extends Account {})(), (account) => account.balance(), 5],
  ])('%s is held as it is, and works', async (_, value, use, result) => {
    const state = reactive({ value, list: [value], map: new Map([[1, value]]) });
    for (const held of [state.value, ...state.list, state.map.get(1)]) expect(held).toBe(value);
    expect(await use(state.value)).toBe(result);
  });
});

describe('an array', () => {
  it('holds the same objects, wrapped once, after 1,000 sorts', () => {
    const items = [3, 1, 2].map((rank) => ({ rank }));
    const list = reactive([...items]);
    const views = [...list];
    for (let turn = 0; turn < 1000; turn++)
      list.sort((a, b) => (a.rank - b.rank) * (turn % 2 ? 1 : -1));
    [1, 2, 0].forEach((from, index) => {
      expect(list[index]).toBe(views[from]);
      expect(toRaw(list)[index]).toBe(items[from]);
    });
  });

  it('finds an item by its view or by its plain object, also after a filter', () => {
    const item = {};
    const state = reactive({ list: [{}, item] });
    expect([state.list.indexOf(item), state.list.lastIndexOf(state.list[1])]).toEqual([1, 1]);
    state.list = state.list.filter((_, index) => index > 0);
    expect(state.list.includes(item)).toBe(true);
    expect(toRaw(state.list[0])).toBe(item);
  });

  it('tells the reader of an index that a shorter length removes', async () => {
    const list = reactive(['a', 'b']);
    expect(
      await readings(
        () => list[1],
        () => (list[0] = 'A'),
        () => (list.length = 1),
      ),
    ).toEqual(['b', undefined]);
  });

  it('is followed when its items are functions', async () => {
    const steps = reactive([Math.floor]);
    expect(
      await readings(
        () => steps[0](1.5),
        () => (steps[0] = Math.ceil),
      ),
    ).toEqual([1, 2]);
  });

  it('is sorted again, by an effect that sorts it, when what the order rests on changes', async () => {
    const state = reactive({ list: [1, 2], direction: 1 });
    effect(() => state.list.sort((a, b) => (a - b) * state.direction));
    state.direction = -1;
    await nextTick();
    expect(state.list).toEqual([2, 1]);
    state.list.push(3);
    await nextTick();
    expect(state.list).toEqual([3, 2, 1]);
  });
});

describe('a Map or a Set', () => {
  it('tells the reader of one key about that key alone', async () => {
    const map = reactive(new Map());
    const changes = [
      () => map.set('b', 1),
      () => map.set('a', 1),
      () => map.set('a', 1),
      () => map.clear(),
    ];
    expect(await readings(() => map.get('a'), ...changes)).toEqual([undefined, 1, undefined]);
  });

  it('has reactive content, however that is reached', () => {
    const item = {};
    const map = reactive(new Map([[item, item]]));
    const set = reactive(new Set([item]));
    const reached = [map.get(item), ...map.keys(), ...map.values(), ...[...map][0], ...set];
    map.forEach((value, key) => reached.push(value, key));
    expect(reached).toHaveLength(8);
    for (const view of reached) expect(view).toBe(reactive(item));
  });

  it('takes an object and its view for the same key', () => {
    const item = {};
    for (const first of [item, reactive(item)]) {
      const set = reactive(new Set([first]));
      expect(set.add(item).add(reactive(item)).size).toBe(1);
      expect([set.delete(item), set.has(reactive(item))]).toEqual([true, false]);
    }
  });

  it('is still a Map or a Set', () => {
    const { map, set } = reactive({ map: new Map([['a', 1]]), set: new Set([1]) });
    expect([map instanceof Map, set instanceof Set]).toEqual([true, true]);
    expect([Object.fromEntries(map), new Set(set)]).toEqual([{ a: 1 }, new Set([1])]);
  });
});
