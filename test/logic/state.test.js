// @vitest-environment node
import { expect, it, vi } from 'vitest';
import { Block, createHandler, effect, fields, nextTick, reactive, value } from '../../src/index';

const Order = Block({
  lines: value([
    { sku: 'tea', qty: 1 },
    { sku: 'jam', qty: 2 },
  ]),
  buyer: { name: value('Ann'), city: value('Oslo') },
  count: fields((lines) => lines.reduce((sum, { qty }) => sum + qty, 0), ['lines']),
});

function createOrder() {
  const runs = [];
  const order = Order(undefined, { handleUpdate: (result) => runs.push(result) });
  return { order, state: order.state, runs };
}

function record(read, start = effect) {
  const seen = [];
  start(() => seen.push(read()));
  return seen;
}

it('makes the first run when it is read, and reads like the value', () => {
  const { order, state, runs } = createOrder();
  expect(runs).toEqual([]);
  expect(order.state).toBe(state);
  expect(JSON.stringify(state)).toBe(JSON.stringify(order()));
  expect(Array.isArray(state.lines) && 'count' in state).toBe(true);
  expect({ ...state.buyer }).toEqual({ name: 'Ann', city: 'Oslo' });
  expect(Object.keys(state.lines)).toEqual(['0', '1']);
  expect([...state.lines].map(({ sku }) => sku)).toEqual(['tea', 'jam']);
});

it('turns an assignment at any depth into one run, and changes no earlier value', () => {
  const { order, state, runs } = createOrder();
  const before = order();
  state.lines[1].qty = 5;
  state.buyer.name = 'Bo';
  expect(runs.map(({ count, buyer }) => count + buyer.name)).toEqual(['3Ann', '6Ann', '6Bo']);
  expect(before.lines[1].qty).toBe(2);
  expect(runs[2].lines[0]).toBe(before.lines[0]);
});

it('sends null for delete and for undefined', () => {
  const { order, state } = createOrder();
  delete state.buyer.name;
  state.buyer.city = undefined;
  expect(order().buyer).toEqual({ name: null, city: null });
});

it('makes one run of each write to an array', () => {
  const { state, runs } = createOrder();
  const { lines } = state;
  expect(lines.push({ sku: 'oat', qty: 4 })).toBe(3);
  expect(lines.reverse()).toBe(lines);
  expect(lines.splice(1, 1)).toEqual([{ sku: 'jam', qty: 2 }]);
  lines[0] = { qty: 9 };
  expect(runs.at(-1).lines[0]).toEqual({ qty: 9 });
  lines.length = 0;
  expect(runs.map(({ count }) => count)).toEqual([7, 7, 5, 10, 0]);
});

it('finds an item by its view and by its data', () => {
  const { order, state } = createOrder();
  expect(state.lines.indexOf(state.lines[1])).toBe(1);
  expect(state.lines.includes(order().lines[1])).toBe(true);
});

it('stores data, never a view', () => {
  const { order, state } = createOrder();
  const [tea, jam] = order().lines;
  state.lines = [...state.lines].reverse();
  expect(order().lines[0]).toBe(jam);
  order({ lines: state.lines.filter(({ sku }) => sku === 'tea') });
  state.lines.push({ qty: 0, buyer: state.buyer });
  state.buyer.name = 'Bo';
  expect(order().lines).toEqual([tea, { qty: 0, buyer: { name: 'Ann', city: 'Oslo' } }]);
});

it('follows a path into whatever value is current', () => {
  const { order, state } = createOrder();
  const [first, second] = state.lines;
  order({ lines: [{ sku: 'oat', qty: 1 }] });
  expect([first.sku, second.sku]).toEqual(['oat', undefined]);
});

it('reruns a reader once after runs that changed the value, and not after others', async () => {
  const { order, state } = createOrder();
  const seen = record(() => state.count);
  order({ buyer: { name: 'Ann' } });
  await nextTick();
  state.lines[0].qty = 2;
  order({ lines: [] });
  await nextTick();
  expect(seen).toEqual([3, 0]);
});

it('does not subscribe an effect that only writes', async () => {
  const order = Order();
  const seen = record(() => (order.state.note = 'rush'));
  order({ note: 'calm' });
  await nextTick();
  expect(seen).toHaveLength(1);
});

it('runs the handler, which may use the view too', () => {
  const limit = createHandler(() => counter.state.n > 9 && (counter.state.n = 9));
  const counter = Block({ n: value(20) }, limit)();
  expect(counter.state.n).toBe(9);
  counter.state.n = 30;
  expect(counter.state.n).toBe(9);
});

it.each(['this', 'another'])('stays live inside reactive state of %s copy', async (which) => {
  vi.resetModules();
  const copy = which === 'this' ? { reactive, effect, nextTick } : await import('../../src/index');
  const { order, state, runs } = createOrder();
  const data = copy.reactive({ order: state, instance: order });
  expect(data.order).toBe(state);
  const seen = record(() => `${data.order.count} ${data.instance.state.count}`, copy.effect);
  data.order.lines.shift();
  await copy.nextTick();
  expect(runs).toHaveLength(1);
  expect(seen).toEqual(['3 3', '2 2']);
});

it('nests a block that another copy made', async () => {
  vi.resetModules();
  const other = await import('../../src/index');
  const shop = other.Block({ order: Order })();
  expect(shop({ order: { lines: other.updateArray(0, { qty: 5 }) } }).order.count).toBe(5);
});
