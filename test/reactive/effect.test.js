// @vitest-environment node
import { describe, expect, it, vi } from 'vitest';
import { effect, nextTick, reactive } from '../../src/index';
import { collectErrors } from './collect-errors.js';

const takeErrors = collectErrors();

function follow(read) {
  const seen = [];
  effect(() => seen.push(read()));
  return seen;
}

describe('effect', () => {
  it('runs now, and once more in a microtask for any number of changes', async () => {
    const state = reactive({ a: 1, b: 1 });
    const seen = follow(() => state.a + state.b);
    state.a = 2;
    state.a = 3;
    state.b = 4;
    expect(seen).toEqual([2]);
    await Promise.resolve();
    expect(seen).toEqual([2, 7]);
  });

  it('below order 0 goes first, also when another has just made it due', async () => {
    const state = reactive({ outer: 0, inner: 0 });
    const ran = [];
    effect(() => void ran.push(`plain ${state.outer}`));
    effect(() => void ran.push(`inner ${state.inner}`), { order: -1 });
    effect(() => void (state.inner = state.outer), { order: -2 });
    state.outer++;
    await nextTick();
    expect(ran.slice(2)).toEqual(['inner 1', 'plain 1']);
  });

  it('that ignores its own writes does so through another, and goes on', async () => {
    const state = reactive({ a: 0, b: 0 });
    effect(() => void (state.b = state.a + 1), { ignoresOwnWrites: true });
    effect(() => void (state.a = state.b + 1), { ignoresOwnWrites: true });
    await nextTick();
    for (const start of [10, 20]) {
      state.a = start;
      await nextTick();
      expect(state).toEqual({ a: start + 2, b: start + 1 });
    }
  });

  it('ignores what it did not read, and writes of the same value', async () => {
    const state = reactive({ read: NaN, unread: 1, inner: {} });
    const seen = follow(() => [state.read, state.inner]);
    const { inner } = state;
    Object.assign(state, { read: NaN, unread: 2, added: 3, inner });
    await nextTick();
    expect(seen).toHaveLength(1);
  });

  it('follows only the branch that it took last', async () => {
    const state = reactive({ left: true, a: 'a', b: 'b' });
    const seen = follow(() => (state.left ? state.a : state.b));
    for (const change of [{ left: false }, { a: 'A' }, { b: 'B' }]) {
      Object.assign(state, change);
      await nextTick();
    }
    expect(seen).toEqual(['a', 'b', 'B']);
  });

  it('does not follow what an effect inside it reads', async () => {
    const state = reactive({ inner: 0, outer: 0 });
    const seen = follow(() => (effect(() => state.inner), state.outer));
    state.inner++;
    await nextTick();
    expect(seen).toEqual([0]);
    state.outer++;
    await nextTick();
    expect(seen).toEqual([0, 1]);
  });

  it('stops, even with a run pending, and may be stopped twice', async () => {
    const state = reactive({ count: 0 });
    const task = vi.fn(() => state.count);
    const stop = effect(task);
    state.count++;
    stop();
    stop();
    await nextTick();
    state.count++;
    await nextTick();
    expect(task).toHaveBeenCalledOnce();
  });

  it('stays stopped when it stops itself and goes on to read and write', async () => {
    const state = reactive({ ready: false, count: 0 });
    const stop = effect(() => {
      if (!state.ready) return;
      stop();
      state.count++;
    });
    state.ready = true;
    await nextTick();
    expect(state.count).toBe(1);
  });

  it('can push to an array that another effect pushes to', async () => {
    const log = reactive([]);
    effect(() => log.push('a'));
    effect(() => log.push('b'));
    await nextTick();
    expect(log).toEqual(['a', 'b']);
  });

  it('runs again after its own write, until it settles', async () => {
    const state = reactive({ count: 0 });
    effect(() => state.count < 90 && state.count++);
    await nextTick();
    expect(state.count).toBe(90);
  });
});

describe('a faulty effect', () => {
  it('is reported once, stops no other, and recovers on good data', async () => {
    const state = reactive({ user: { name: 'Ann' } });
    const names = follow(() => state.user.name);
    const present = follow(() => state.user !== null);
    state.user = null;
    await nextTick();
    expect(takeErrors()).toEqual([expect.stringMatching(/^effect: .*null/)]);
    state.user = { name: 'Bo' };
    await nextTick();
    expect([names, present]).toEqual([
      ['Ann', 'Bo'],
      [true, false, true],
    ]);
  });

  it('recovers from a fault in its first run', async () => {
    const state = reactive({});
    const names = follow(() => state.user.name);
    expect(takeErrors()).toHaveLength(1);
    state.user = { name: 'Ann' };
    await nextTick();
    expect(names).toEqual(['Ann']);
  });

  it('is reported when its promise rejects', async () => {
    effect(() => Promise.reject(new Error('later')));
    await nextTick();
    expect(takeErrors()).toEqual(['effect: later']);
  });

  it('is stopped after 100 rounds of triggering itself, and its readers go on', async () => {
    const state = reactive({ count: 0 });
    const seen = follow(() => state.count);
    effect(() => state.count++);
    await nextTick();
    expect(takeErrors()).toEqual([expect.stringMatching(/triggering itself.*100 rounds/)]);
    expect([state.count, seen.at(-1)]).toEqual([101, 101]);
    state.count = 0;
    await nextTick();
    expect([state.count, seen.at(-1)]).toEqual([0, 0]);
  });

  it('is stopped when the loop passes through another effect', async () => {
    const state = reactive({ a: 0, b: 0 });
    effect(() => (state.a = state.b + 1));
    effect(() => (state.b = state.a + 1));
    await nextTick();
    expect(takeErrors()).toEqual([expect.stringContaining('triggering itself')]);
  });

  it('is not mistaken for one that runs often, or for a long chain', async () => {
    const cells = reactive(Array(151).fill(0));
    for (let index = 0; index < 150; index++) effect(() => (cells[index + 1] = cells[index]));
    for (let value = 1; value <= 150; value++) {
      cells[0] = value;
      await nextTick();
    }
    expect(cells[150]).toBe(150);
  });
});

describe('nextTick', () => {
  it('resolves when nothing is pending', async () => {
    await expect(nextTick()).resolves.toBeUndefined();
  });

  it('waits for effects that other effects cause, and for changes made just after the call', async () => {
    const state = reactive({ a: 0, b: 0, c: 0 });
    effect(() => (state.c = state.b));
    effect(() => (state.b = state.a));
    const result = nextTick().then(() => state.c);
    state.a = 1;
    expect(await result).toBe(1);
  });
});
