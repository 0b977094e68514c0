import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { appOf, defineApp, defineStore, nextTick, reactive } from '../../src/index';
import { startIslands, toRaw } from '../../src/index';
import { $, takeErrors, texts, useIslands } from '../islands/support.js';
import { createApp } from './support.js';

useIslands();

let lastId = 0;
const item = () => ({ id: ++lastId, text: 'a' });
const items = (count) => Array.from({ length: count }, item);
const paragraphs = () => [...document.querySelectorAll('p')];

let appCount = 0;
let stopIslands;
afterEach(() => stopIslands?.());

function startIsland(markup, config) {
  const name = `listed${++appCount}`;
  defineApp(name, () => config);
  stopIslands?.();
  document.body.innerHTML = `<div c-app="${name}">${markup}</div>`;
  stopIslands = startIslands();
  return appOf($('[c-app]'));
}

const startAppBlock = (markup, config) =>
  createApp(markup, { ...config, data: reactive(config.data) });

describe.each([
  ['an island', startIsland],
  ['an AppBlock with reactive data', startAppBlock],
])('in %s', (_, start) => {
  const BUTTON = '<button c-on:click="act"></button>';

  /** Starts an app whose button runs a change. Rows that are drawn show a text that changed unseen. */
  function startCounting(attributes, data, methods) {
    let change;
    const app = start(
      `${BUTTON}<p c-for="row in rows" c-key="row.id" ${attributes}><i c-text="mark"></i></p>`,
      {
        data: { rows: items(20), mark: 'old', ...data },
        methods: { act: (own) => change(own.data), ...methods },
      },
    );
    toRaw(app.data).mark = 'new';
    const click = (next) => {
      change = next;
      $('button').click();
    };
    return { app, click, drawn: () => texts('i').filter((text) => text === 'new').length };
  }

  it.each([
    ['push', (rows) => rows.push(item()), 1],
    ['unshift', (rows) => rows.unshift(item(), item()), 2],
    ['splice', (rows) => rows.splice(3, 1), 0],
    ['an exchange', (rows) => ([rows[1], rows[18]] = [rows[18], rows[1]]), 2],
    ['a new item for a key', (rows) => (rows[4] = { ...rows[4] }), 1],
    ['a change to a key', (rows) => (rows[4].id = ++lastId), 20],
    ['nothing', () => {}, 0],
  ])('c-for draws only the rows concerned after %s', async (_, change, count) => {
    for (const isInHandler of [true, false]) {
      const { app, click, drawn } = startCounting('c-bind:title="row.id"');
      if (isInHandler) click(({ rows }) => change(rows));
      else await nextTick(change(app.data.rows));
      expect(paragraphs().map((p) => Number(p.title))).toEqual(app.data.rows.map(({ id }) => id));
      await nextTick();
      expect(drawn()).toBe(count);
      app.destroy();
      app.el.remove();
    }
  });

  it.each([
    ['row.id === selected', (data, row) => (data.selected = row.id)],
    ['selected === row.id', (data, row) => (data.selected = row.id)],
    ['!(row.id !== ui.selected)', (data, row) => (data.ui.selected = row.id)],
    ['data.ui.unset === row.id', (data, row) => (data.ui.unset = row.id)],
    ['row.id === ui.selected', (data, row) => (data.ui = { selected: row.id }), 20],
    ['row === selected', (data, row) => (data.selected = row)],
    ['`r${row.id}` === selected', (data, row) => (data.selected = `r${row.id}`)],
    ['row.id === $store.picked.id', (_data, row, store) => (store.id = row.id)],
    ['row.id === current', (data, row) => (data.selected = row.id), 20],
  ])('%s wakes the rows whose answer changes', async (test, select, count = 2) => {
    const store = defineStore('picked', { id: 0 });
    const data = { selected: 0, ui: { selected: 0 } };
    const methods = { current: (app) => app.data.selected };
    const { app, click, drawn } = startCounting(`c-bind:hidden="${test}"`, data, methods);
    const hidden = () => paragraphs().flatMap((p, index) => (p.hidden ? index : []));
    click(() => select(app.data, app.data.rows[3], store));
    expect(hidden()).toEqual([3]);
    await nextTick(select(app.data, app.data.rows[7], store));
    expect([hidden(), drawn()]).toEqual([[7], count]);
  });

  it('a render that is asked for shows a selection that was made unseen', () => {
    const { app, drawn } = startCounting('c-bind:hidden="row.id === selected"', { selected: 0 });
    toRaw(app.data).selected = app.data.rows[0].id;
    app.render();
    expect([$('p').hidden, drawn()]).toEqual([true, 20]);
  });

  it('the render hooks run around what a handler changed', () => {
    const log = [];
    const note = () => log.push(paragraphs().filter((p) => !p.hidden).length);
    const { click } = startCounting(
      'c-bind:hidden="row.id === selected"',
      { selected: 0 },
      { beforeRender: note, afterRender: note },
    );
    click((data) => {
      data.selected = data.rows[0].id;
      data.rows.pop();
    });
    expect(log.slice(2)).toEqual([20, 18]);
  });

  it('rows that read something not reactive are evaluated again after a handler', () => {
    const date = new Date(1);
    const rows = ['dates', '[1]'].map(
      (list) => `<i c-for="each in ${list}" c-text="+each * 0 + date.getTime()"></i>`,
    );
    start(
      `${BUTTON}${rows.join('')}<i c-for="each in dates" c-text="each.getTime()"></i>
      <p c-for="each in numbers"><i c-text="time"></i></p>
      <input c-for="each in numbers" c-bind:value="each">`,
      {
        data: { date, dates: [date], numbers: [5] },
        methods: { act: () => date.setTime(2), time: () => date.getTime() },
      },
    );
    $('input').value = 'typed';
    $('button').click();
    expect([texts('i'), $('input').value]).toEqual([['2', '2', '2', '2'], '5']);
  });

  it('ids that come from positions stay apart', async () => {
    const app = start(`<p c-for="row in rows" c-bind:id="$id('row')"></p>`, {
      data: { rows: items(3) },
    });
    await nextTick(app.data.rows.shift());
    await nextTick(app.data.rows.push(item()));
    expect(new Set(paragraphs().map((p) => p.id)).size).toBe(3);
  });

  it('an item that does not fit the pattern is reported, and the list recovers', async () => {
    const app = start('<p c-for="[a] in rows" c-key="a" c-text="a"></p>', {
      data: { rows: [[1], [2]] },
    });
    await nextTick(app.data.rows.push(null));
    expect(takeErrors()).toEqual([expect.stringContaining('c-for="[a] in rows"')]);
    await nextTick((app.data.rows[2] = [3]));
    expect(texts('p')).toEqual(['1', '2', '3']);
  });

  const CHANGES = [
    ({ rows }) => rows.push(item()),
    ({ rows }) => rows.pop(),
    ({ rows }) => rows.unshift(item()),
    ({ rows }, a, b) => rows.splice(a - 2, b % 3, ...items(a % 3)),
    ({ rows }, a, b) => rows.splice(b, 0, ...rows.splice(a, 1)),
    ({ rows }, a, b) => rows[a] && rows[b] && ([rows[a], rows[b]] = [rows[b], rows[a]]),
    ({ rows }, a) => rows[a] && (rows[a] = item()),
    ({ rows }, a) => rows[a] && (rows[a] = { id: rows[a].id, text: 'replaced' }),
    ({ rows }, a) => rows[a] && (rows[a].id = ++lastId),
    ({ rows }, a) => rows[a] && (rows[a].text += '!'),
    ({ rows }) => rows.reverse(),
    (data, a) => (data.rows = data.rows.slice(a % 2)),
    (data, a) => (data.selected = data.rows[a]?.id),
  ];
  const step = fc.tuple(fc.constantFrom(...CHANGES), fc.nat(6), fc.nat(6));
  const batches = fc.array(fc.tuple(fc.array(step, { maxLength: 3 }), fc.boolean()));

  it.each([
    ['with keys', 'c-for="row in rows" c-key="row.id"', () => ''],
    ['with keys and an index', 'c-for="(row, at) in rows" c-key="row.id"', (at) => at],
    ['without keys', 'c-for="row in rows"', () => ''],
  ])('c-for %s follows any changes', (_, loop, indexOf) =>
    fc.assert(
      fc.asyncProperty(batches, async (all) => {
        let batch;
        const act = ({ data }) => batch.forEach(([change, a, b]) => change(data, a, b));
        const app = start(
          `${BUTTON}<p ${loop} c-bind:title="row.id"><b c-if="row.id === selected">*</b><i c-text="row.text + (at ?? '')"></i></p>`,
          { data: { rows: items(5), selected: 0 }, methods: { act } },
        );
        for (const [steps, isInHandler] of all) {
          const before = new Map(paragraphs().map((p) => [p.title, p]));
          batch = steps;
          if (isInHandler) $('button').click();
          else await nextTick(act(app));
          const { rows, selected } = app.data;
          expect(paragraphs().map((p) => p.title + p.textContent)).toEqual(
            rows.map(
              ({ id, text }, at) => `${id}${id === selected ? '*' : ''}${text}${indexOf(at)}`,
            ),
          );
          if (loop.includes('c-key'))
            expect(paragraphs().every((p) => (before.get(p.title) ?? p) === p)).toBe(true);
        }
        app.destroy();
        app.el.remove();
      }),
      { seed: 19, numRuns: 40 },
    ),
  );
});

describe('an AppBlock with reactive data', () => {
  it('runs its render hooks around a change that a script made to the array', async () => {
    const log = [];
    const note = () => log.push(texts('p').join(''));
    const app = startAppBlock('<p c-for="n in rows" c-key="n">{n}</p>', {
      data: { rows: [1] },
      methods: { beforeRender: note, afterRender: note },
    });
    await nextTick(app.data.rows.push(2));
    expect(log.slice(2)).toEqual(['1', '12']);
  });

  it('shows in its rows the state, the fields and the data that a handler changed', () => {
    const app = startAppBlock(
      `<button c-on:click="act"></button><p c-for="n in rows">{state.loading}</p>
      <b c-for="n in rows">{word}</b><textarea c-for="n in rows">{n}</textarea>`,
      { data: { rows: [1], word: 'a' }, methods: { act: (own) => (own.state.loading = true) } },
    );
    $('textarea').value = 'typed';
    $('button').click();
    expect([texts('p'), $('textarea').value]).toEqual([['true'], '1']);
    app.data = reactive({ rows: app.data.rows, word: 'b' });
    $('button').click();
    expect(texts('b')).toEqual(['b']);
  });
});
