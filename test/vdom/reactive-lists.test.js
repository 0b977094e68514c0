import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, $$, usePage } from './support/page.js';

const { each, effect, html, mount, nextTick, reactive, toRaw } = Framework;
const takeMessages = usePage();

let lastId = 0;
const item = () => ({ id: ++lastId, text: 'a' });
const items = (count) => Array.from({ length: count }, item);
const idOf = (row) => row.id;

it.each([
  ['push', (rows) => rows.push(item()), 1],
  ['unshift', (rows) => rows.unshift(item(), item()), 2],
  ['splice', (rows) => rows.splice(3, 1), 0],
  ['push and shift', (rows) => (rows.push(item()), rows.shift()), 1],
  ['an assignment', (rows) => (rows[5] = item()), 1],
  ['a new item for a key', (rows) => (rows[5] = { ...rows[5] }), 1],
  ['an exchange', (rows) => ([rows[1], rows[18]] = [rows[18], rows[1]]), 2],
])('draws only the rows concerned after %s', async (_, change, drawn) => {
  const rows = reactive(items(20));
  let count = 0;
  const row = ({ id }) => (count++, html`<p>${id}</p>`);
  const view = vi.fn(() => each(rows, idOf, row));
  mount('app', view);
  count = 0;
  change(rows);
  await nextTick();
  expect([count, view.mock.calls.length]).toEqual([drawn, 1]);
  expect($$('p').map((p) => Number(p.textContent))).toEqual(rows.map(idOf));
});

it('exchanges two components without drawing the other rows', async () => {
  const rows = reactive(items(20));
  const Row = Framework.component(
    ({ id }) =>
      () =>
        html`<p>${id}</p>`,
  );
  const row = vi.fn(({ id }) => Row({ id }));
  mount('app', () => each(rows, idOf, row));
  row.mockClear();
  [rows[1], rows[18]] = [rows[18], rows[1]];
  await nextTick();
  expect(row).toHaveBeenCalledTimes(2);
  expect($$('p').map((p) => Number(p.textContent))).toEqual(rows.map(idOf));
});

it('warns of a key that a push doubles', async () => {
  const rows = reactive(items(2));
  mount('app', () => each(rows, idOf, (row) => row.text));
  rows.push({ ...rows[0] });
  await nextTick();
  expect([$('#app').textContent, takeMessages()]).toEqual([
    'aaa',
    [expect.stringContaining('Duplicate key')],
  ]);
});

const CHANGES = [
  (rows) => rows.push(item()),
  (rows) => rows.pop(),
  (rows) => rows.shift(),
  (rows) => rows.unshift(item()),
  (rows, a, b) => rows.splice(a - 2, b % 3, ...items(a % 3)),
  (rows, a, b) => rows.splice(b, 0, ...rows.splice(a, 1)),
  (rows, a, b) => rows[a] && rows[b] && ([rows[a], rows[b]] = [rows[b], rows[a]]),
  (rows, a) => rows[a] && (rows[a] = item()),
  (rows, a) => rows[a] && (rows[a] = { id: rows[a].id, text: 'replaced' }),
  (rows, a) => rows[a] && (rows[a].id = ++lastId),
  (rows, a) => rows[a] && (rows[a].text += '!'),
  (rows, a) => (rows.length = Math.min(rows.length, a)),
  (rows) => rows.reverse(),
];
const index = fc.nat(7);
const batches = fc.array(
  fc.array(fc.tuple(fc.constantFrom(...CHANGES), index, index), { maxLength: 3 }),
);

it.each([
  ['the item', (row) => html`<p id=${'r' + row.id}>${row.text}</p>`, (row) => row.text],
  ['the index', (row, at) => html`<p id=${'r' + row.id}>${at}</p>`, (_, at) => at],
  ['several nodes', (row) => html`<p id=${'r' + row.id}></p>${row.text}`, (row) => row.text],
])(
  'follows any changes, and keeps the element of each key, for rows that show %s',
  (_, view, textOf) =>
    fc.assert(
      fc.asyncProperty(batches, async (all) => {
        const rows = reactive(items(6));
        let third;
        const stop = effect(() => void (third = rows[2]));
        mount('app', () => html`(${each(rows, idOf, view)})`);
        for (const batch of all) {
          const before = new Map($$('p').map((p) => [p.id, p]));
          for (const [change, a, b] of batch) change(rows, a, b);
          await nextTick();
          expect($('#app').textContent).toBe(`(${toRaw(rows).map(textOf).join('')})`);
          expect($$('p').map((p) => p.id)).toEqual(rows.map((row) => 'r' + row.id));
          expect($$('p').every((p) => (before.get(p.id) ?? p) === p)).toBe(true);
          expect(third).toBe(rows[2]);
        }
        stop();
      }),
      { seed: 19, numRuns: 100 },
    ),
);
