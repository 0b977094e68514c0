// @vitest-environment node
import { describe, expect, it, vi } from 'vitest';
import {
  Block,
  createFieldReducer,
  createHandler,
  fields,
  isBlock,
  isFieldReducer,
  isHandler,
  reduce,
  updateArray,
  value,
} from '../../src/index';

const Ticket = Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });

function started(scheme, initial) {
  const instance = Block(scheme)(initial);
  return [instance, instance()];
}

function deepFreeze(data) {
  if (typeof data === 'object' && data) Object.values(Object.freeze(data)).forEach(deepFreeze);
  return data;
}

describe('an instance', () => {
  it('calculates nothing until it is called, and shares nothing with another', () => {
    const calculate = vi.fn(() => 1);
    const Counter = Block({ count: value(0), calculate });
    const [first, second] = [Counter(), Counter()];
    expect(calculate).not.toHaveBeenCalled();
    first({ count: 5 });
    expect(second()).toEqual({ count: 0, calculate: 1 });
  });

  it('merges the first changes into the initial value, and never uses that again', () => {
    const ticket = Ticket({ seats: 2, note: 'aisle' });
    expect(ticket({ seats: 3 })).toEqual({ seats: 3, price: 36, note: 'aisle' });
    expect(ticket().seats).toBe(3);
    expect(ticket(null).seats).toBe(3);
  });

  it('calls an updater once, with undefined before the first run', () => {
    const ticket = Ticket({ seats: 2 });
    const updater = vi.fn((current) => current && { seats: current.seats + 1 });
    const first = ticket(updater);
    expect(ticket(updater).price).toBe(36);
    expect(updater.mock.calls).toEqual([[undefined], [first]]);
  });

  it.each([[5], ['x'], [false], [[1]], [new Date(0)], [() => 5], [async () => ({})]])(
    'refuses %o as changes and keeps its value',
    (changes) => {
      const ticket = Ticket();
      ticket({ seats: 4 });
      expect(() => ticket(changes)).toThrow(/changes as an object/);
      expect(ticket().seats).toBe(4);
    },
  );

  it('reports every run but the first to handleUpdate, which may start another', () => {
    const seen = [];
    const ticket = Ticket(undefined, {
      handleUpdate: ({ seats }) => seen.push(seats) && seats > 9 && ticket({ seats: 9 }),
    });
    ticket();
    ticket();
    expect(ticket({ seats: 20 }).seats).toBe(20);
    expect(ticket().seats).toBe(9);
    expect(seen).toEqual([1, 20, 9, 9]);
  });

  it('keeps its value when a reducer throws, in the first run too', () => {
    const handleUpdate = vi.fn();
    const check = ({ n }) => {
      if (n < 0) throw new RangeError('negative');
    };
    const instance = Block({ n: value(1), check: reduce(check) })({ n: 2 }, { handleUpdate });
    expect(() => instance({ n: -1 })).toThrow('negative');
    expect(instance().n).toBe(2);
    expect(() => instance({ n: -1, extra: true })).toThrow('negative');
    expect(handleUpdate).not.toHaveBeenCalled();
    expect(instance()).toStrictEqual({ n: 2, check: undefined });
  });

  it('refuses a call from its own reducer', () => {
    const instance = Block({ n: value(1), bad: reduce(({ n }) => n > 1 && instance({ n: 3 })) })();
    instance();
    expect(() => instance({ n: 2 })).toThrow(/own reducer/);
    expect(instance().n).toBe(1);
  });
});

describe('the scheme', () => {
  it('is evaluated in key order, with no sorting', () => {
    const [instance, first] = started({
      early: fields((late) => late, ['late']),
      late: fields((early = 0) => early + 1, ['early']),
    });
    expect(first).toStrictEqual({ early: undefined, late: 1 });
    expect(instance()).toEqual({ early: 1, late: 2 });
    expect(instance({ late: 10 })).toEqual({ early: 10, late: 11 });
  });

  it('overwrites constants and calls functions with no arguments', () => {
    const date = new Date(0);
    const [instance] = started({ date, none: null, count: (...args) => args.length, a: {}, b: [] });
    const result = instance({ date: 1, none: 2, count: 3 });
    expect(result).toEqual({ date, none: null, count: 0, a: {}, b: [] });
    expect(result.date).toBe(date);
  });

  it('nests groups and lists, and reads paths from the root in both spellings', () => {
    const [instance] = started({
      trip: {
        stops: [{ city: value('Oslo'), sign: fields((city) => `${city}!`, ['trip.stops.0.city']) }],
      },
      echo: fields((...args) => args.slice(0, 2), ['trip.stops[0].sign', 'no.such.path']),
    });
    expect(instance({ trip: { stops: [{ city: 'Rome' }] } }).echo).toEqual(['Rome!', undefined]);
  });

  it('rebuilds a group or list that a change replaced, and keeps unknown keys', () => {
    const [instance] = started({ group: { a: value(1), b: 2 }, list: [value(1), 2] });
    expect(instance({ group: { extra: 3 } }).group).toEqual({ a: 1, b: 2, extra: 3 });
    expect(instance({ group: null, list: 'xy' })).toStrictEqual({
      group: { a: undefined, b: 2 },
      list: [undefined, 2],
    });
  });

  it('allows field names with dots and those of inherited methods', () => {
    const [instance, first] = started({ 'a.b': value(1), constructor: value(2), valueOf: value() });
    expect(Object.values(first)).toEqual([1, 2, undefined]);
    expect(instance({ 'a.b': 5 })['a.b']).toBe(5);
  });

  it('must be a plain object, with a function for a handler', () => {
    expect(() => Block([])).toThrow(/plain object/);
    expect(() => Block({}, 'handler')).toThrow(/function for a handler/);
  });
});

describe('merging', () => {
  it('merges plain objects, ignores undefined, and replaces anything else by reference', () => {
    const [instance] = started({ user: value({ name: 'Ann', tags: ['a'], home: { zip: 1 } }) });
    const [tags, seen] = [['b'], new Map()];
    const { user } = instance({ user: { name: undefined, tags, seen, home: { city: 'Oslo' } } });
    expect(user).toEqual({ name: 'Ann', tags, seen, home: { zip: 1, city: 'Oslo' } });
    expect(user.tags).toBe(tags);
    expect(user.seen).toBe(seen);
    expect(instance({ user: null }).user).toBeNull();
    expect(instance({ user: { name: 'Bo' } }).user).toEqual({ name: 'Bo' });
  });

  it('applies an array to a list by position, and replaces the items past its end', () => {
    const [instance] = started({ list: [value('a'), { n: value(1), m: value(2) }] });
    expect(instance({ list: [undefined, { n: 5 }, 'x', 'y'] }).list).toEqual([
      'a',
      { n: 5, m: 2 },
      'x',
      'y',
    ]);
    expect(instance({ list: ['b'] }).list).toEqual(['b', { n: 5, m: 2 }]);
  });

  it('changes one position with updateArray, at any depth', () => {
    expect(updateArray(2, 'x')).toStrictEqual([undefined, undefined, 'x']);
    const [instance, first] = started(
      { grid: value([[1, 2], [3]]), list: [value(0)] },
      { made: { here: updateArray(1, 'x') }, list: [1, 2, 3] },
    );
    expect(first.made.here).toEqual([undefined, 'x']);
    const next = instance({ grid: updateArray(1, updateArray(1, 4)), list: updateArray(1, 9) });
    expect(next.grid.join('|')).toBe('1,2|3,4');
    expect(next.grid[0]).toBe(first.grid[0]);
    expect(next.list).toEqual([1, 9, 3]);
    expect(() => updateArray(-1, 0)).toThrow(/position, not -1/);
  });

  it('changes no prototype', () => {
    const hostile = () =>
      JSON.parse('{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}}}');
    const instance = Block({ ...hostile(), data: value({}) })(hostile());
    const result = instance({ ...hostile(), data: hostile() });
    instance.state['__proto__'] = { hit: 1 };
    for (const object of [{}, result, result.data, instance()]) {
      expect(object.hit).toBeUndefined();
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
      expect(Object.hasOwn(object, '__proto__')).toBe(false);
    }
  });

  it('accepts data that refers to itself', () => {
    const node = { name: 'loop' };
    node.self = node;
    const [instance] = started({ node: value() });
    expect(instance({ node }).node.self.self.name).toBe('loop');
  });

  it('modifies nothing that it was given or has returned', () => {
    const scheme = {
      data: value(deepFreeze({ list: [1] })),
      rows: [Ticket],
      group: { n: value() },
    };
    const instance = Block(deepFreeze(scheme))(deepFreeze({ group: { n: 1 } }));
    const results = [2, 3, 4].map((n) => {
      const changes = { data: { list: updateArray(0, n) }, rows: [{ seats: n }], group: { n } };
      return deepFreeze(instance(deepFreeze(changes)));
    });
    expect(results.map(({ data, rows }) => data.list[0] + rows[0].price)).toEqual([26, 39, 52]);
  });

  it('returns a new object whose unchanged branches keep their identity', () => {
    const [instance, first] = started({
      group: { fixed: 1, n: value(NaN) },
      list: [value(1), Ticket],
      ticket: Ticket,
      data: value({ a: { b: 1 }, c: 1 }),
    });
    const same = instance({ group: { fixed: 2 }, list: [1], ticket: { price: 0 }, data: { c: 1 } });
    expect(same).not.toBe(first);
    for (const key of Object.keys(first)) expect(same[key]).toBe(first[key]);
    const next = instance({ list: [2], data: { c: 2 } });
    expect(next.list[1]).toBe(first.list[1]);
    expect(next.data.a).toBe(first.data.a);
  });

  it('does not look inside data that a run leaves alone', () => {
    const look = vi.fn(Reflect.ownKeys);
    const big = new Proxy({ a: 1 }, { ownKeys: look });
    const [instance] = started({ data: value({ big, n: 1 }), rows: value([big]), n: value(0) });
    instance({ n: 1, data: { n: 2 } });
    expect(look).not.toHaveBeenCalled();
  });
});

it('tells factories, handlers and reducers apart', () => {
  const samples = [
    Ticket,
    createHandler(() => {}),
    createFieldReducer(() => 1),
    Ticket(),
    {},
    null,
  ];
  expect(samples.map(isBlock)).toEqual([true, false, false, false, false, false]);
  expect(samples.map(isHandler)).toEqual([false, true, false, false, false, false]);
  expect(samples.map(isFieldReducer)).toEqual([false, false, true, false, false, false]);
});
