// @vitest-environment node
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  Block,
  composeHandlers,
  createHandler,
  fields,
  memo,
  memoHandler,
  onCreateHandler,
  option,
  value,
  wrapHandler,
} from '../../src/index';

const scheme = { n: value(0), double: fields((n) => n * 2, ['n']) };
const catchErrors = () => vi.spyOn(console, 'error').mockImplementation(() => {});

afterEach(() => vi.restoreAllMocks());

describe('creators', () => {
  it('sets up a handler when each instance is created, also from a bare function', () => {
    const setup = vi.fn(() => () => {});
    Block(scheme, wrapHandler(setup))();
    Block(scheme, setup)();
    expect(setup).toHaveBeenCalledTimes(2);
    expect(() => Block(scheme, () => {})()).toThrow(/setup/);
  });

  it('calls onCreateHandler once for each instance', () => {
    const Counter = Block(
      scheme,
      onCreateHandler(({ n }, update) => update({ n: n + 1 })),
    );
    const counter = Counter();
    expect([counter().n, counter().n, Counter()().n]).toEqual([1, 1, 1]);
  });

  it('calls memoHandler when a dependency differs from what it last saw', () => {
    const fn = vi.fn();
    const instance = Block({ code: value() }, memoHandler(fn, ['code']))();
    const first = instance();
    const second = instance({ code: 'X' });
    instance({ other: 1 });
    expect(fn.mock.calls).toEqual([['X', expect.any(Function), second, first]]);
  });

  it('shows composed items the updates before them, and one old value', () => {
    const seen = [];
    const instance = Block(
      scheme,
      composeHandlers(
        ({ n }, update) => n === 1 && update({ n: 2 }),
        createHandler(({ n }) => n === 2 && instance({ n: 3 })),
        memoHandler((n, _update, _value, old) => seen.push([n, old?.n]), ['n']),
      ),
    )();
    instance();
    instance({ n: 1 });
    expect(seen).toEqual([
      [0, undefined],
      [3, 0],
    ]);
  });

  it('lets a composed handler work with an update of the caller', () => {
    const last = vi.fn();
    composeHandlers((_value, update) => update({ n: 1 }), last)()({ n: 0 }, (changes) => changes);
    expect(last.mock.calls[0][0]).toEqual({ n: 1 });
  });
});

describe('an update during a pass', () => {
  it('adds up, causes another pass, and shows the caller only the result', () => {
    const [passes, results, handleUpdate] = [[], [], vi.fn()];
    const handler = createHandler(({ n }, update, old) => {
      passes.push([n, old?.n]);
      if (n === 1) results.push(update({ n: 2 }).double, update((v) => ({ n: v.n + 1 })).double);
    });
    const instance = Block(scheme, handler)(undefined, { handleUpdate });
    instance();
    expect(instance({ n: 1 })).toEqual({ n: 3, double: 6 });
    expect(results).toEqual([4, 6]);
    expect(passes.join(' ')).toBe('0, 1,0 3,1');
    expect(handleUpdate.mock.calls).toEqual([[{ n: 3, double: 6 }]]);
    expect(instance().n).toBe(3);
  });

  it('is not a first run for the reducers', () => {
    const calculate = vi.fn();
    const instance = Block(
      { n: value(1), cached: memo(calculate, ['n']), size: option('s', ['s', 'l']) },
      onCreateHandler((_value, update) => update({ size: 'xl' })),
    )({ size: 'l' });
    expect(instance().size).toBe('l');
    expect(calculate).toHaveBeenCalledTimes(1);
  });

  it('stops after 100 passes, with one report that names the fields of the loop', () => {
    const errors = catchErrors();
    const handler = composeHandlers(
      onCreateHandler((_value, update) => update({ innocent: true })),
      ({ n }, update) => update({ n: n + 1, [n % 2 ? 'ping' : 'pong']: n }),
    );
    expect(Block(scheme, handler)()().n).toBe(100);
    expect(errors).toHaveBeenCalledTimes(1);
    expect(errors.mock.calls[0][0].message).toMatch(/\(n, pong, ping\).*100 passes/);
  });

  it('is undone when the handler throws', () => {
    const handler = createHandler(({ n }, update) => {
      if (n === 1) update({ n: 2 });
      if (n === 2) throw new Error('no');
    });
    const instance = Block(scheme, handler)();
    instance();
    for (const n of [1, 2]) {
      expect(() => instance({ n })).toThrow('no');
      expect(instance()).toEqual({ n: 0, double: 0 });
    }
  });
});

describe('a later update', () => {
  it('is a run of its own, from the value of that moment', async () => {
    const answer = Promise.resolve('found');
    const handleUpdate = vi.fn();
    const lookUp = async (code, update) => {
      if (!code) return;
      update({ status: 'searching' });
      update({ status: await answer });
    };
    const Parcel = Block({ code: value(''), status: value('idle') }, memoHandler(lookUp, ['code']));
    const parcel = Parcel(undefined, { handleUpdate });
    parcel();
    parcel({ code: 'X7' });
    parcel({ note: 'fragile' });
    await answer;
    expect(handleUpdate.mock.calls.map(([{ status, note }]) => [status, note])).toEqual([
      ['searching', undefined],
      ['searching', 'fragile'],
      ['found', 'fragile'],
    ]);
  });

  it('has its failure reported once', async () => {
    const errors = catchErrors();
    const failure = new Error('offline');
    const handler = composeHandlers(memoHandler(() => Promise.reject(failure), ['n']));
    expect(Block(scheme, handler)()().n).toBe(0);
    await vi.waitFor(() => expect(errors.mock.calls).toEqual([[failure]]));
  });
});
