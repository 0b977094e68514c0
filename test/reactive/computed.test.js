// @vitest-environment node
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { computed, effect, nextTick, reactive } from '../../src/index';
import { collectErrors } from './collect-errors.js';

collectErrors();

it('computes when read, and again only after a change', () => {
  const state = reactive({ count: 1 });
  const compute = vi.fn(() => state.count * 2);
  const double = computed(compute);
  expect(compute).not.toHaveBeenCalled();
  expect([double.value, double.value]).toEqual([2, 2]);
  state.count = 2;
  state.count = 3;
  expect(compute).toHaveBeenCalledOnce();
  expect(double.value).toBe(6);
  expect(compute).toHaveBeenCalledTimes(2);
});

it('spares its readers when its value stays the same', async () => {
  const state = reactive({ count: 1 });
  const isOdd = computed(() => state.count % 2 === 1);
  const seen = [];
  effect(() => seen.push(isOdd.value));
  for (state.count of [3, 4, 6]) await nextTick();
  expect(seen).toEqual([true, false]);
});

it('still tells its readers when someone else read the new value first', async () => {
  const state = reactive({ count: 1 });
  const double = computed(() => state.count * 2);
  const seen = [];
  effect(() => seen.push(double.value));
  state.count = 2;
  expect(double.value).toBe(4);
  await nextTick();
  expect(seen).toEqual([2, 4]);
});

it('stays current after its last reader has stopped', () => {
  const state = reactive({ count: 1 });
  const double = computed(() => state.count * 2);
  effect(() => double.value)();
  state.count = 2;
  expect(double.value).toBe(4);
});

it('throws its fault at whoever reads it, and recovers on good data', () => {
  const state = reactive({ user: null });
  const name = computed(() => state.user.name);
  expect(() => name.value).toThrow(TypeError);
  expect(() => name.value).toThrow(TypeError);
  state.user = { name: 'Ann' };
  expect(name.value).toBe('Ann');
});

it('says so when it depends on itself', () => {
  const first = computed(() => second.value);
  const second = computed(() => first.value);
  expect(() => first.value).toThrow('depends on itself');
});

it('works from inside reactive state, and cannot be assigned', () => {
  const state = reactive({ count: 1, double: computed(() => state.count * 2) });
  state.count = 4;
  expect(state.double.value).toBe(8);
  expect(() => (state.double.value = 1)).toThrow(TypeError);
});

it('agrees with plain functions in any graph, under any writes, reads and stops', async () => {
  const INPUTS = 4;
  const formulas = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 12,
  });
  const action = fc.constantFrom('write', 'write', 'read', 'follow', 'stop', 'tick');
  const steps = fc.array(fc.tuple(action, fc.nat(), fc.nat(3)), { maxLength: 60, size: 'max' });

  // Each node picks one of two earlier ones by a third, so what it depends on keeps changing.
  function build(inputs, formulas, cache) {
    const nodes = Array.from({ length: INPUTS }, (_, index) => () => inputs[index]);
    for (const picks of formulas) {
      const [test, odd, even] = picks.map((pick) => nodes[pick % nodes.length]);
      nodes.push(cache(() => (test() % 2 ? odd() + 1 : even()) % 3));
    }
    return nodes;
  }

  const property = fc.asyncProperty(formulas, steps, async (formulas, steps) => {
    const plain = Array(INPUTS).fill(0);
    const state = reactive([...plain]);
    const expected = build(plain, formulas, (compute) => compute);
    const actual = build(state, formulas, (compute) => {
      const cached = computed(compute);
      return () => cached.value;
    });
    const followers = [];
    for (const [action, pick, value] of [...steps, ['tick']]) {
      const index = pick % actual.length;
      if (action === 'write') plain[pick % INPUTS] = state[pick % INPUTS] = value;
      if (action === 'read') expect(actual[index]()).toBe(expected[index]());
      if (action === 'stop') followers.splice(pick % followers.length, 1)[0]?.stop();
      if (action === 'follow') {
        const follower = { index };
        follower.stop = effect(() => (follower.seen = actual[index]()));
        followers.push(follower);
      }
      if (action === 'tick') {
        await nextTick();
        for (const { index, seen } of followers) expect(seen).toBe(expected[index]());
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
