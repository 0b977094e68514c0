// @vitest-environment node
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createBlock, effect, nextTick, reactive } from '../../src/index';
import { anotherCopy, useEmptyPage } from './page.js';

const log = useEmptyPage();
const initial = () => ({ n: 0, user: { name: 'Ann' }, list: [1], tags: new Set(), ids: new Map() });
let shop, remote;

beforeEach(() => {
  shop = createBlock('shop').initState(initial());
  remote = createBlock('shell').connect('shop');
});

function watch(getter, handle = remote) {
  const callback = vi.fn();
  handle.watchState(getter).do(callback);
  return callback.mock.calls;
}

describe('creating and connecting', () => {
  it('allows any string as a name, once', () => {
    for (const name of ['constructor', '__proto__', '']) {
      expect(createBlock(name).name).toBe(name);
      expect(() => createBlock(name)).toThrow(`"${name}" already exists`);
    }
    expect(() => createBlock()).toThrow(/needs a string/);
  });

  it('gives one handle for each name, which works once the block exists', async () => {
    const early = shop.connect('late');
    expect(shop.connect('late')).toBe(early);
    expect(early.initState).toBeUndefined();
    expect(() => early.setState('x', () => {})).toThrow(/"late" has no state/);
    expect(() => early.watchState(() => {})).toThrow(/"late" has no state/);
    const seen = [];
    effect(() => seen.push(early.state?.n ?? early.state));
    createBlock('late').initState({ n: 1 });
    await nextTick();
    expect(seen).toEqual([null, 1]);
  });

  it('initialises the state once, with an object', () => {
    expect(() => shop.initState({})).toThrow(/"shop" already/);
    expect(() => createBlock('odd').initState(null)).toThrow(/"odd" needs an object/);
  });
});

describe('state', () => {
  it('reads like the data', () => {
    expect({ ...remote.state.user }).toEqual({ name: 'Ann' });
    expect(Array.isArray(remote.state.list)).toBe(true);
    expect(JSON.stringify(remote.state)).toBe(JSON.stringify(initial()));
  });

  it('refuses every write with one warning', () => {
    const { state } = shop;
    state.n = 1;
    delete state.user.name;
    state.list.push(2);
    state.tags.add('x');
    state.ids.set(1, 2);
    expect(log.warn).toHaveBeenCalledTimes(5);
    expect(log.warn.mock.calls[0][0]).toContain('"shop"');
    expect(state).toEqual(initial());
    expect(() => (remote.state = {})).toThrow(/"shop"/);
  });
});

describe('setState', () => {
  it('writes at once, also after an await, and resolves after the watchers', async () => {
    const calls = watch((s) => s.n);
    const done = remote.setState('count', async (s) => {
      s.n = 1;
      await new Promise((resolve) => setTimeout(resolve));
      return (s.n = 2);
    });
    expect(shop.state.n).toBe(1);
    expect(await done).toBeUndefined();
    expect(calls.join(' ')).toBe('1,0 2,1');
  });

  it('rejects when the setter fails, and keeps its writes', async () => {
    const setter = (s) => {
      s.n = 1;
      throw new Error('halfway');
    };
    await expect(shop.setState('fail', setter)).rejects.toThrow('halfway');
    expect(shop.state.n).toBe(1);
  });

  it('refuses an empty action, and private state to a connected block', async () => {
    const setter = vi.fn();
    const vault = createBlock('vault').initState({ n: 0 }, true);
    await expect(shop.setState('', setter)).rejects.toThrow(/"shop"/);
    await expect(shop.connect('vault').setState('rob', setter)).rejects.toThrow(/"vault".*private/);
    expect(setter).not.toHaveBeenCalled();
    await vault.setState('save', (s) => s.n++);
    expect(shop.connect('vault').state.n).toBe(1);
  });

  it.each([
    ['returned', () => {}],
    ['resolved', () => Promise.resolve()],
    ['rejected', () => Promise.reject(new Error('halfway'))],
  ])('refuses writes through the view of a setter that has %s', async (_, finish) => {
    let kept;
    await shop.setState('keep', (s) => ((kept = { s, ...s }), finish())).catch(() => {});
    kept.s.n = 1;
    delete kept.user.name;
    kept.list.push(2);
    kept.tags.add('x');
    kept.ids.set(1, 2);
    expect(log.warn).toHaveBeenCalledTimes(5);
    expect(shop.state).toEqual(initial());
  });

  it('closes the view as soon as a synchronous setter returns', () => {
    let kept;
    shop.setState('keep', (s) => void (kept = s));
    kept.n = 1;
    expect(log.warn).toHaveBeenCalledTimes(1);
    expect(shop.state.n).toBe(0);
  });

  it('lets a setter go on writing after another has finished', async () => {
    const slow = shop.setState('slow', async (s) => {
      await shop.setState('quick', (other) => other.n++);
      s.n++;
    });
    await slow;
    expect(shop.state.n).toBe(2);
  });

  it('finds, stores and changes an item that was read from the state', async () => {
    await shop.setState('fill', (s) => (s.list = [{ qty: 1 }, { qty: 2 }]));
    const [first] = shop.state.list;
    await shop.setState('choose', (s) => {
      s.n = s.list.indexOf(first);
      s.tags.add(first);
      s.chosen = first;
      s.chosen.qty = 5;
    });
    expect(shop.state).toMatchObject({ n: 0, list: [{ qty: 5 }, { qty: 2 }] });
    expect(shop.state.tags.has(first)).toBe(true);
  });

  it("does not unlock another block's state by storing it", async () => {
    const vault = createBlock('vault').initState({ box: { n: 0 } }, true);
    await shop.setState('store', (s) => (s.box = vault.state.box));
    await shop.setState('change', (s) => {
      s.box.n++;
      s.again = shop.state.box;
      s.again.n++;
    });
    expect(log.warn).toHaveBeenCalledTimes(2);
    expect(vault.state.box.n).toBe(0);
  });

  it('does not subscribe the effect that calls it', async () => {
    effect(() => shop.setState('count', (s) => s.n++));
    await nextTick();
    expect(shop.state.n).toBe(1);
  });
});

describe('watchState', () => {
  it('calls back once for a stretch of changes, even with the same result', async () => {
    const calls = watch((s) => s.n > 5);
    await shop.setState('no change', (s) => (s.n = 0));
    shop.setState('one', (s) => s.n++);
    await shop.setState('two', (s) => s.n++);
    expect(calls).toEqual([[false, false]]);
  });

  it('follows only what its latest run read, and hands on read-only state', async () => {
    const calls = watch((s) => (s.n ? s.list.length : s.user));
    await shop.setState('unread', (s) => [(s.user.name = 'Bo'), s.list.push(2)]);
    await shop.setState('branch', (s) => s.n++);
    await shop.setState('now read', (s) => s.list.push(3));
    expect(calls.map(([result]) => result)).toEqual([2, 3]);
    calls[0][1].name = 'Cy';
    expect(shop.state.user.name).toBe('Bo');
  });

  it('follows keys, Maps and Sets', async () => {
    const calls = watch((s) => [Object.keys(s.user), s.tags.size, [...s.ids.values()]].join('|'));
    await shop.setState('key', (s) => delete s.user.name);
    await shop.setState('set', (s) => s.tags.add('x'));
    await shop.setState('map', (s) => s.ids.set('a', 7));
    expect(calls.map(([result]) => result)).toEqual(['|0|', '|1|', '|1|7']);
  });

  it('stops, even for a change that was already made', async () => {
    const getter = vi.fn((s) => s.n);
    const watcher = remote.watchState(getter);
    await shop.setState('as an effect', (s) => s.n++);
    const stop = watcher.do(getter);
    const done = shop.setState('too late', (s) => s.n++);
    stop();
    watcher.unwatch();
    await done;
    expect(getter).toHaveBeenCalledTimes(2);
  });

  it('reports a later failure and goes on', async () => {
    const calls = watch((s) => (s.n === 1 ? s.missing.key : s.n));
    remote.watchState((s) => s.n).do((n) => n === 1 && Promise.reject(new Error('callback')));
    await shop.setState('bad', (s) => s.n++);
    await shop.setState('good', (s) => s.n++);
    expect(log.error).toHaveBeenCalledTimes(2);
    expect(calls).toEqual([[2, 0]]);
  });

  it('throws the failure of the first run, and leaves no watcher', async () => {
    const getter = vi.fn((s) => s.n.missing.key);
    expect(() => remote.watchState(getter)).toThrow(TypeError);
    await shop.setState('count', (s) => s.n++);
    expect(getter).toHaveBeenCalledTimes(1);
  });
});

describe.each(['this', 'another'])('in %s copy of the library', (which) => {
  const getCopy = () => (which === 'this' ? { createBlock, effect, reactive } : anotherCopy());

  it('stays live and read-only inside reactive state', async () => {
    const copy = await getCopy();
    const data = copy.reactive({ shop, list: shop.state.list });
    data.user = remote.state.user;
    const seen = [];
    copy.effect(() => seen.push(`${data.shop.state.n} ${data.list} ${data.user.name}`));
    data.shop.state.n = 9;
    data.list.push(9);
    data.user.name = 'Zed';
    for (const setter of [(s) => s.n++, (s) => s.list.push(2), (s) => (s.user.name = 'Bo')]) {
      await data.shop.setState('change', setter);
    }
    expect(seen).toEqual(['0 1 Ann', '1 1 Ann', '1 1,2 Ann', '1 1,2 Bo']);
    expect(log.warn).toHaveBeenCalledTimes(3);
  });

  it('shares names, and tells watchers of just the changes that they read', async () => {
    const copy = await getCopy();
    expect(() => copy.createBlock('shop')).toThrow(/exists/);
    const foreign = copy.createBlock('guest').connect('shop');
    const [theirs, ours] = [watch((s) => s.n, foreign), watch((s) => s.n)];
    remote.watchState((s) => s.n).unwatch();
    await shop.setState('unread', (s) => s.list.pop());
    await shop.setState('from here', (s) => s.n++);
    await foreign.setState('from there', (s) => s.n++);
    expect(theirs.join(' ')).toBe('1,0 2,1');
    expect(ours).toEqual(theirs);
  });

  it('goes on watching after the last watcher of the owner has stopped', async () => {
    const local = shop.watchState((s) => s.n);
    const calls = watch((s) => s.n, (await getCopy()).createBlock('guest').connect('shop'));
    local.unwatch();
    await shop.setState('count', (s) => s.n++);
    expect(calls).toEqual([[1, 0]]);
  });
});
