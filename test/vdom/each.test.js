import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { each, html, markup, mount, nextTick, reactive } from '../../src/index';
import { $, $$, show, usePage } from './support/page.js';

const takeMessages = usePage();
const byId = ({ id }) => id;
const rowsOf = (keys) => each(keys, String, (key) => html`<li>${key}</li>`);

it('calls render for every row, with its index, when the enclosing view renders', () => {
  const items = [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ];
  const view = () => each(items, byId, ({ name }, index) => html`<p>${index}${name}</p>`);
  const next = show(view());
  const [first] = $$('p');
  items.reverse()[0].name = 'c';
  expect(next(view())).toBe('<p>0c</p><p>1a</p>');
  expect($$('p')[1]).toBe(first);
});

it('renders alone a row that reads reactive state, until the row goes', async () => {
  const items = reactive([
    { id: 1, qty: 1 },
    { id: 2, qty: 1 },
  ]);
  const render = vi.fn((item) => html`<p>${item.qty}</p>`);
  mount('app', () => each(items, byId, render));
  render.mockClear();
  items[1].qty++;
  await nextTick();
  expect($('#app').textContent).toBe('12');
  expect(render).toHaveBeenCalledOnce();

  const gone = items.pop();
  await nextTick();
  render.mockClear();
  gone.qty++;
  await nextTick();
  expect(render).not.toHaveBeenCalled();
});

it('renders a row once when it and its list change together', async () => {
  const items = reactive([{ id: 1, qty: 1 }]);
  const render = vi.fn((item) => item.qty);
  mount('app', () => each(items, byId, render));
  render.mockClear();
  items[0].qty = 5;
  items.push({ id: 2, qty: 6 });
  await nextTick();
  expect(render).toHaveBeenCalledTimes(2);
});

it('takes any iterable, and null for none', () => {
  const next = show(markup('ul', { children: [rowsOf(new Set('ab')), '.'] }));
  expect($('ul').textContent).toBe('ab.');
  expect(next(markup('ul', { children: [rowsOf(null), '.'] }))).toBe('<ul>.</ul>');
});

it('names a missing function, and items that are no list', () => {
  expect(() => each([], String)).toThrow(/a key function and a render function/);
  expect(() => each({}, String, String)).toThrow(/cannot iterate/);
});

it('shows every row of duplicate keys, and warns', () => {
  const next = show(rowsOf([1, 2]));
  next(rowsOf([1, 1, 2]));
  expect($('#app').textContent).toBe('112');
  expect(takeMessages()).toEqual([expect.stringMatching(/Duplicate key/)]);
  expect(next(rowsOf([2]))).toBe('<li>2</li>');
});

it('reports once a fault that the rows of one render share, and recovers', async () => {
  const state = reactive({ unit: { name: 'kg' } });
  mount('app', () => {
    const { unit } = state;
    return each([1, 2], String, (count) => count + unit.name);
  });
  state.unit = null;
  await nextTick();
  expect($('#app').textContent).toBe('1kg2kg');
  expect(takeMessages()).toHaveLength(1);
  state.unit = { name: 'g' };
  await nextTick();
  expect($('#app').textContent).toBe('1g2g');
});

describe.each([
  ['each', (keys) => html`<ul>${rowsOf(keys)}</ul>`],
  [
    'markup',
    (keys) =>
      markup('ul', {
        children: keys.map((key) => markup('li', { attrs: { key }, children: [key] })),
      }),
  ],
])('the moves of a list from %s', (_, view) => {
  function countMoves(from, to) {
    const next = show(view(from));
    const before = new Set($$('li'));
    const observer = new MutationObserver(() => {});
    observer.observe($('ul'), { childList: true });
    next(view(to));
    const added = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
    observer.disconnect();
    expect($$('li').map((row) => row.textContent)).toEqual(to.map(String));
    return added.filter((node) => before.has(node)).length;
  }

  it.each([
    ['abcdef', 'aecdbf', 2],
    ['abcdef', 'fabcde', 1],
    ['abcdef', 'bcdefa', 1],
    ['abcdef', 'fedcba', 5],
    ['abcdef', 'xacyfz', 0],
    ['abcde', 'adxbe', 1],
  ])('from %s to %s are %i', (from, to, moves) => {
    expect(countMoves([...from], [...to])).toBe(moves);
  });

  it('are the fewest possible', () => {
    const keys = fc.shuffledSubarray([...'abcdefghijkl']);
    const property = fc.property(keys, keys, (from, to) => {
      const positions = to.map((key) => from.indexOf(key)).filter((position) => position >= 0);
      const runs = [];
      for (const position of positions) {
        runs.push(1 + Math.max(0, ...runs.filter((_, index) => positions[index] < position)));
      }
      expect(countMoves(from, to)).toBe(positions.length - Math.max(0, ...runs));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
