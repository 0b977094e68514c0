import { expect, it } from 'vitest';
import { Block, value } from '../../src/logic';

it('does not look into the items that a list already had when one is pushed', () => {
  let reads = 0;
  const line = () => ({
    get qty() {
      return ++reads;
    },
  });
  const { state } = Block({ lines: value(Array.from({ length: 100 }, line)) })();
  state.lines.push({ qty: 1 });
  expect([state.lines.length, reads]).toEqual([101, 0]);
});

it('stores the data behind views, however deep, shared or cyclic their place is', () => {
  const order = Block({ lines: value([{ id: 1 }, { id: 2 }]), log: value([]) })();
  const [first, second] = order().lines;
  const entry = { about: [order.state.lines[0]] };
  const loop = {};
  loop.self = loop;
  order.state.log.push(entry, entry, loop);
  order.state.lines = [order.state.lines[1], first];
  const { lines, log } = order();
  expect(lines[0]).toBe(second);
  expect(log[0].about[0]).toBe(first);
  expect(log[1]).toBe(log[0]);
  expect(log[2]).toBe(loop);
});
