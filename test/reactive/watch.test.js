// @vitest-environment node
import { expect, it, vi } from 'vitest';
import { nextTick, reactive, watch } from '../../src/index';
import { collectErrors } from './collect-errors.js';

const takeErrors = collectErrors();

function watched(getter, callback) {
  const spy = vi.fn(callback);
  return { calls: spy.mock.calls, stop: watch(getter, spy) };
}

it('calls back once for a batch, with the next and the previous value', async () => {
  const state = reactive({ count: 0 });
  const { calls } = watched(() => state.count);
  state.count = 1;
  state.count = 2;
  expect(calls).toEqual([]);
  await nextTick();
  state.count = 3;
  await nextTick();
  expect(calls).toEqual([
    [2, 0],
    [3, 2],
  ]);
});

it('is silent when the value ends up the same', async () => {
  const state = reactive({ count: 1 });
  const { calls } = watched(() => state.count > 0);
  state.count = -1;
  state.count = 5;
  await nextTick();
  expect(calls).toEqual([]);
});

it('does not follow what the callback reads', async () => {
  const state = reactive({ count: 0, other: 0 });
  const { calls } = watched(
    () => [state.count],
    () => state.other,
  );
  state.count++;
  await nextTick();
  state.other++;
  await nextTick();
  expect(calls).toHaveLength(1);
});

it('sees a correction that its callback makes', async () => {
  const state = reactive({ count: 0 });
  const { calls } = watched(
    () => state.count,
    (count) => (state.count = Math.min(count, 10)),
  );
  state.count = 50;
  await nextTick();
  expect(calls).toEqual([
    [50, 0],
    [10, 50],
  ]);
});

it('stops, even with a call pending', async () => {
  const state = reactive({ count: 0 });
  const { calls, stop } = watched(() => state.count);
  state.count++;
  stop();
  await nextTick();
  expect(calls).toEqual([]);
});

it('reports a getter that throws, and goes on from the last good value', async () => {
  const state = reactive({ user: { name: 'Ann' } });
  const { calls } = watched(() => state.user.name);
  state.user = null;
  await nextTick();
  expect(takeErrors()).toHaveLength(1);
  state.user = { name: 'Bo' };
  await nextTick();
  expect(calls).toEqual([['Bo', 'Ann']]);
});

it('reports a callback that throws, and calls it again', async () => {
  const state = reactive({ count: 0 });
  watched(
    () => state.count,
    (count) => {
      throw new Error(`at ${count}`);
    },
  );
  for (state.count of [1, 2]) await nextTick();
  expect(takeErrors()).toEqual(['effect: at 1', 'effect: at 2']);
});

it('is stopped when its callback keeps changing the value', async () => {
  const state = reactive({ count: 0 });
  const { calls } = watched(
    () => state.count,
    () => state.count++,
  );
  state.count++;
  await nextTick();
  expect(calls).toHaveLength(100);
  expect(takeErrors()).toEqual([expect.stringContaining('100 rounds')]);
});
