/* global gone */
import { describe, expect, it } from 'vitest';
import { browserName, STRICT_CSP } from '../support/index.js';
import { useIslands } from './support.js';

const { page, server, open, swap, morph, log, texts, property, data, shows, isShown } =
  useIslands();
const strict = { headers: { 'content-security-policy': STRICT_CSP } };

const LINK = '<a href="/next" mix-get mix-target="#region" mix-push-url>Next</a>';

async function leaveAndReturn() {
  server.route('/next', '<h1>Next</h1>');
  await page.click('a');
  await page.waitFor('h1');
  await page.back();
  await page.waitFor('a');
}

it('gives the data the defaults of a form that is reset, unless that is cancelled', async () => {
  const fields = `<input name="q" value="tea" c-model="q"><input type="number" c-model.debounce.5s="n" value="1">
    <input type="checkbox" value="a" c-model="tags" checked><input id="b" type="checkbox" value="b" c-model="tags">
    <select c-model="size"><option>S<option selected>M</select><button type="reset">Reset</button>`;
  await open(
    `<div c-app="{ keeps: true }" c-on:reset="if (keeps) $event.preventDefault(); keeps = false">
      <form id="island">${fields}</form></div>
    <div id="app"><form c-on:dblclick="$el.reset()"><input value="tea" c-model="q"><p>{q}</p></form></div>`,
    () => new Framework.AppBlock({ el: document.getElementById('app'), data: { q: 'tea' } }),
  );
  await page.type('[name=q]', 'pot');
  await page.click('#b');
  await page.select('select', 'S');
  await page.type('[type=number]', '0');
  await page.click('button');
  expect(await data('#island')).toMatchObject({ q: 'teapot', n: 10, tags: ['a', 'b'], size: 'S' });
  await page.click('button');
  await page.evaluate(() => Framework.appOf(document.forms[0]).render());
  expect(await data('#island')).toMatchObject({ q: 'tea', n: 1, tags: ['a'], size: 'M' });
  expect([await property('[name=q]', 'value'), await property('#b', 'checked')]).toEqual([
    'tea',
    false,
  ]);

  await page.type('#app input', 'pot');
  await page.click('#app p', { count: 2 });
  expect([await page.text('#app p'), await property('#app input', 'value')]).toEqual([
    'tea',
    'tea',
  ]);
});

it('adds up class, style, c-bind and c-show on one element, in place and in a template', async () => {
  const style = (bound) => `c-bind:style="{ ${bound} left: n + 'px' }" c-show="on"`;
  const all = `<p style="color:red;display:none" ${style('top: 0,')}></p>
    <p style="DISPLAY : none !important; color: red" ${style('top: 0,')}></p>
    <p style="color: red" ${style("display: 'flex', top: 0,")}></p>
    <p style="color: red; display: grid" class="a" c-bind:class="'b'" ${style('')}
      c-bind="{ class: { c: n }, style: { top: 0 } }"></p>`;
  await open(`<div c-app="{ on: true, n: 0 }">${all}<template c-if="true">${all}</template></div>`);
  const seen = await page.evaluate(() => {
    const paragraphs = [...document.querySelectorAll('p')];
    const displays = [{}, { on: false }, { n: 1 }, { on: true }, { n: 2 }].map((change) => {
      Framework.appOf(paragraphs[0]).setData(change);
      return paragraphs.map(({ style }) => style.display).join();
    });
    const rest = paragraphs.map(({ style }) => style.color + style.top + style.left);
    return [displays, [...new Set(rest)], paragraphs.at(-1).className, paragraphs[3].className];
  });
  const [shown, hidden] = [',,flex,grid,,,flex,grid', Array(8).fill('none').join()];
  expect(seen).toEqual([[shown, hidden, hidden, shown, shown], ['red0px2px'], 'a b c', 'a b c']);
});

it('fires visible and hidden as an element scrolls in and out', async () => {
  await open(
    `<div c-app="{ log: [] }"><hr style="margin-bottom: 3000px">
      <p c-on:visible="log.push('in')" c-on:visible.once="log.push('first')" c-on:hidden="log.push('out')">p</p>
      <b c-text="log.join()"></b></div>`,
  );
  for (const [top, seen] of [
    [3000, 'in,first'],
    [0, 'in,first,out'],
    [3000, 'in,first,out,in'],
  ]) {
    await page.evaluate((y) => scrollTo(0, y), top);
    await shows('b', seen);
  }
});

it('keeps c-html, properties and hiding right through a morph, under a strict policy', async () => {
  const island = (more) => `<div c-app="{ text: '<b>bold</b>', rows: [1], on: false }">${more}
    <p c-html="text">Loading</p><x-grid c-bind:rows.prop="rows"></x-grid>
    <i c-bind:style="{ top: 0 }" c-show.important="on">i</i><u c-bind="{ title: rows.length }"></u></div>`;
  await open(island(''), undefined, strict);
  await page.evaluate(() => (window.kept = document.querySelector('b')));
  await morph(island('<x-grid c-bind:rows.prop="[2]"></x-grid>'));
  const facts = await page.evaluate(() => [
    window.kept.isConnected,
    [...document.querySelectorAll('x-grid')].map((grid) => grid.rows),
  ]);
  expect(facts).toEqual([true, [[2], [1]]]);
  expect([await texts('p'), await isShown('i'), await property('u', 'title')]).toEqual([
    ['bold'],
    false,
    '1',
  ]);
});

it('runs a directive once through morphs that keep its attribute, and tells it of changes', async () => {
  const island = (value, label) =>
    `<div c-app="{ n: 0 }" c-init="n++"><p c-badge="${value}">${label}</p><i c-text="n"></i></div>${LINK}`;
  await open(island(1, 'a'), () =>
    Framework.defineDirective('badge', (element, { expression, own, onMorph, onCleanup }) => {
      const badge = Object.assign(document.createElement('sup'), { textContent: expression });
      element.after(badge);
      own(badge);
      log.push(`start ${expression}`);
      onMorph(() => log.push(`morph ${element.textContent}`));
      onCleanup(() => log.push(`end ${expression}`));
    }),
  );
  await morph(island(1, 'a'));
  await morph(island(1, 'b'));
  await swap('c', 'p', 'update');
  expect(await log()).toEqual(['start 1', 'morph b', 'morph c']);
  await morph(island(2, 'c'));
  await leaveAndReturn();
  expect((await log()).filter((entry) => !entry.startsWith('morph'))).toEqual([
    ...['start 1', 'end 1', 'start 2', 'end 2', 'start 2'],
  ]);
  expect(await texts('sup, i')).toEqual(['2', '1']);
});

it("keeps the widget of an island's init through a morph, and does not double it on Back", async () => {
  const island = (option) =>
    `<div c-app="picker"><select c-ref="select"><option>${option}</option></select></div>${LINK}`;
  await open(island('a'), () =>
    Framework.defineApp('picker', () => ({
      data: { widget: null },
      methods: {
        init(app) {
          const { select } = app.refs;
          const list = Object.assign(document.createElement('ul'), { textContent: select.value });
          select.hidden = true;
          select.after(list);
          app.data.widget = { list };
          app.own(list);
          app.onMorph(() => (app.data.widget.list.textContent = select.value));
        },
      },
    })),
  );
  await morph(island('b'));
  expect([await texts('ul'), await isShown('select')]).toEqual([['b'], false]);
  await leaveAndReturn();
  await morph(island('c'));
  expect([await texts('ul'), await isShown('select')]).toEqual([['c'], false]);
});

it('keeps, after Back, what was entered in fields that rows and components render', async () => {
  await open(`<template c-define="x-note"><textarea></textarea></template>
    <form c-app><p c-for="n in 2" c-bind:id="'row' + n"><input name="b"><input type="checkbox" checked></p>
      <x-note></x-note></form>${LINK}`);
  await page.type('#row2 input', 'second');
  await page.click('#row1 [type=checkbox]');
  await page.type('textarea', 'note');
  await leaveAndReturn();
  const states = await page.evaluate(() =>
    [...document.forms[0]].map((field) =>
      field.type === 'checkbox' ? field.checked : field.value,
    ),
  );
  expect(states).toEqual(['', false, 'second', true, 'note']);
});

describe('data with behaviour', () => {
  const island = (sign, limit) => `<div c-app="{
    items: [{ n: 1 }, { n: 2 }], sel: null, limit: ${limit}, timer: 0,
    totals: { by: 2, get twice() { return this.by * 2 }, count() { return items.length } },
    get label() { return '${sign}' + this.items.length + '/' + this.limit },
    add() { items.push({ n: 3 }); this.sel = this.items[0] },
    init() { this.timer = $root.ownerDocument.defaultView.log.push('init') },
    destroy() { $root.ownerDocument.defaultView.log.push('destroy ' + this.timer); this.items = [] },
  }"><button c-on:click="add" c-text="label"></button>
    <b c-text="[sel === items[0], totals.twice, totals.count()].join()"></b>
    <i c-for="item in items" c-key="item.n" c-app="{ item }" c-text="item === items[0]"></i></div>${LINK}`;

  it('stays whole through a morph and Back, and so does what was one object', async () => {
    await open(island('a', 5));
    await page.click('button');
    await morph(island('b', 6));
    expect(await texts('button')).toEqual(['b3/6']);
    await leaveAndReturn();
    expect(await texts('button, b, i')).toEqual(['b3/6', 'true,4,3', 'true', 'false', 'false']);
    await page.evaluate(() => Framework.appOf(document.querySelector('b')).data.items.pop());
    await page.click('button');
    await page.evaluate(() => Framework.appOf(document.querySelector('b')).data.items.shift());
    expect(await texts('button, b')).toEqual(['b2/6', 'false,4,2']);
    await morph('');
    expect(await log()).toEqual(['init', 'destroy 1', 'init', 'destroy 3']);
  });
});

it.runIf(browserName === 'chromium')(
  'lets an island be collected, though its plans are cached and its page is saved',
  async () => {
    server.route('/next', '<h1>Next</h1>');
    await open(`<template c-define="x-box" c-props="{ value: 0 }"><slot></slot></template>
      <div c-app="{ n: 1, list: [], get m() { return this.n }, add() { n++ } }" c-effect="n" c-init="n">
        <input c-model="n" c-ref="a" c-on:keydown.once="add" c-bind="{ title: n }" c-bind:class="n" c-show="n">
        <p c-html="m" c-bind:x.prop="n"></p><b c-for="i in 2" c-text="i"></b>
        <x-box c-model="n"><i c-text="n"></i></x-box></div>${LINK}`);
    await page.evaluate(() => {
      const elements = [...document.querySelectorAll('[c-app], x-box')];
      window.gone = [...elements, ...elements.map(Framework.appOf)].map(
        (each) => new WeakRef(each),
      );
    });
    await page.click('a');
    await page.waitFor('h1');
    await expect
      .poll(async () => {
        await page.cdp.send('HeapProfiler.collectGarbage');
        return page.evaluate(() => gone.map((each) => !each.deref()));
      })
      .toEqual([true, true, true, true]);
  },
);
