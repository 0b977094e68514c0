// A site on its way over: both syntaxes in one page, stored settings, and the order of the tags.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { ORIGINAL, OURS, plugin, POLICY, script, tags } from './compare.js';

const { page, server } = useBrowser();
const [LIBRARY, ADD_ON] = OURS;

const open = (body, head = tags(OURS), headers = POLICY) =>
  page.open(`<!doctype html><head>${head}</head><body>${body}`, { headers });

/** Waits until each selector's elements, joined by commas, have the text. */
const expectTexts = (expected) =>
  expect
    .poll(
      () =>
        page.evaluate(
          (selectors) =>
            Object.fromEntries(
              selectors.map((selector) => [
                selector,
                [...document.querySelectorAll(selector)].map((each) => each.textContent).join(),
              ]),
            ),
          Object.keys(expected),
        ),
      { timeout: 10_000 },
    )
    .toEqual(expected);

const MIXED = `
  <div c-app="{ outer: 1, n: 'island', rows: [{ id: 1, t: 'a' }] }">
    <p id="bare" x-text="outer" @click="outer++"></p>
    <div x-data="{ n: 1, list: [1] }">
      <button id="c" c-on:click="n++; list.push(n); rows = [{ id: 1, t: 'b' }]" c-text="n + ':' + outer"></button>
      <p id="inner" c-app="{ own: n * 10 }"><i c-text="own + n"></i>/<i x-text="own + n"></i></p>
      <template x-for="item in list"><b c-text="item + n"></b></template>
      <u c-for="row in rows" c-key="row.id" x-text="row.t + n"></u>
    </div>
    <s c-for="row in rows" c-key="row.id" x-data="{ first: row.t }" x-text="first + row.t"></s>
  </div>`;

describe('beside islands', () => {
  it.each([
    ['with the page', tags(OURS)],
    ['after the islands have started', tags([LIBRARY])],
  ])('each side reads and writes the data of the other, loaded %s', async (_, head) => {
    await open(MIXED, head, {});
    await page.evaluate((src) => {
      if (!window.Alpine)
        document.head.append(Object.assign(document.createElement('script'), { src }));
    }, ADD_ON);
    await expectTexts({ '#bare': '1', '#c': '1:1', '#inner': '11/11', b: '2', u: 'a1', s: 'aa' });
    await page.click('#bare');
    await page.click('#c');
    await expectTexts({ '#bare': '2', '#c': '2:2', '#inner': '12/12', b: '3,4', u: 'b2', s: 'ab' });
  });

  it('shares stores, and needs no c-app for c-* inside x-data', async () => {
    await open(`<p x-data="{ n: 1 }" x-init="Alpine.store('s', { v: 5 })">
      <b c-text="n + $store.s.v" @click="$store.s.v++; n++"></b></p>`);
    await expectTexts({ b: '6' });
    await page.click('b');
    await expectTexts({ b: '8' });
  });
});

describe('with swaps', () => {
  const counter = (row = 'n') => `<div x-data="{ n: 1, text: '' }">
    <button class="more" @click="n++" x-text="n" :class="{ big: n > 1 }" x-cloak>0</button>
    <template x-for="i in n"><b x-text="${row}"></b></template>
    <p x-show="n < 2" x-html="'<i>html</i>'">wait</p><input x-model="text"><u c-text="n"></u></div>`;

  it('starts the components of a reply, and ends those that it replaces', async () => {
    server.route('/part', counter());
    await open(`<button id="get" mix-get="/part" mix-target="#box">get</button>
      <div id="box"><p x-data="{ destroy() { document.title = 'ended' } }"></p></div>`);
    await page.click('#get');
    await page.click('.more');
    await expectTexts({ b: '2,2', u: '2', title: 'ended' });
  });

  it('keeps the state, the rows and what was typed through a morph', async () => {
    await open(`<main id="box">${counter()}</main>`);
    await page.click('.more');
    await page.type('input', 'typed');
    const morph = (html) =>
      page.evaluate(
        (reply) => window.Framework.swap(reply, { target: '#box', position: 'morph' }),
        html,
      );
    await page.evaluate(() => (document.querySelector('b').isKept = true));
    await morph(
      `<main id="box"><div x-data="{ n: 7 }"><s x-text="n"></s></div>${counter()}</main>`,
    );
    await expectTexts({
      s: '7',
      '.more.big:not([x-cloak])': '2',
      b: '2,2',
      u: '2',
      'p[style]': 'html',
    });
    const state = await page.evaluate(() => [
      document.activeElement.value,
      document.querySelector('b').isKept,
    ]);
    expect(state).toEqual(['typed', true]);
    await morph(`<main id="box">${counter('i')}</main>`);
    await page.click('.more');
    await expectTexts({ s: '', b: '1,2,3', u: '3' });
  });

  it('keeps the focus and the caret in a row that moves', async () => {
    await open(`<div x-data="{ l: [1, 2, 3] }" @keydown.enter="l.reverse()">
      <template x-for="n in l" :key="n"><p><b x-text="n"></b><input :id="'f' + n"></p></template></div>`);
    await page.type('#f3', 'ab');
    await page.press('Enter');
    await expectTexts({ b: '3,2,1' });
    expect(
      await page.evaluate(() => [document.activeElement.id, document.activeElement.selectionStart]),
    ).toEqual(['f3', 2]);
  });
});

describe('stored settings', () => {
  const SETTINGS = `<button x-data="{ n: $persist(0), o: $persist({ l: [] }).as('named') }"
    @click="n++; o.l.push(n)" x-text="n + ':' + o.l"></button>`;

  it('are there after the move, and after a move back', async () => {
    for (const [scripts, text] of [
      [ORIGINAL, '1:1'],
      [OURS, '2:1,2'],
      [ORIGINAL, '3:1,2,3'],
    ]) {
      await open(SETTINGS, tags(scripts, 'defer'), {});
      await page.click('button');
      await expectTexts({ button: text });
    }
  });

  it('that cannot be read are reported and kept', async () => {
    await open('');
    await page.evaluate(() => void (localStorage._x_n = '{broken'));
    await open(SETTINGS);
    await expectTexts({ button: '0:' });
    expect(await page.evaluate(() => localStorage._x_n)).toBe('{broken');
    expect(await page.problems()).toEqual([expect.stringContaining('"_x_n"')]);
  });
});

describe('the tags', () => {
  const APP = `window.heard = [];
    for (const type of ['init', 'initializing', 'initialized'])
      document.addEventListener('alpine:' + type, () => heard.push(type));
    document.addEventListener('alpine:init', () => Alpine.data('app', () => ({ n: 1, init() { heard.push('app') } })));
    document.addEventListener('DOMContentLoaded', () => heard.push('loaded'));`;

  it('work deferred or not, in either order, and twice', async () => {
    server.route('/app.js', script(APP));
    for (const head of [
      tags(['/app.js', ...OURS]),
      tags([...OURS, '/app.js']),
      tags(['/app.js']) + tags(OURS, 'defer'),
      tags([...OURS, '/app.js'], 'defer'),
      tags(['/app.js', ADD_ON]) + tags([LIBRARY], 'defer'),
      tags([...OURS, ADD_ON, '/app.js']) + tags([ADD_ON], 'defer'),
    ]) {
      await open('<p x-data="app"><b x-text="n"></b><b c-text="n"></b></p>', head);
      await expectTexts({ b: '1,1' });
      expect(await page.evaluate(() => window.heard.join()), head).toBe(
        'init,initializing,app,initialized,loaded',
      );
    }
  });

  it('serve a later deferred script that expects running components', async () => {
    server.route('/late.js', script("Alpine.$data(document.querySelector('p')).n++"));
    await open('<p x-data="{ n: 1 }" x-text="n"></p>', tags([...OURS, '/late.js'], 'defer'));
    await expectTexts({ p: '2' });
  });

  it('at the end of the body serve an inline script that reads a store', async () => {
    const define = "addEventListener('alpine:init', () => Alpine.store('s', { n: 1 }))";
    await open(
      `<p x-data x-text="$store.s.n"></p><script>${define}</script>${tags(OURS)}<script>Alpine.store('s').n++</script>`,
      '',
      {},
    );
    await expectTexts({ p: '2' });
  });

  it('of the plugins that are built in may stay', async () => {
    const markup = (text) => `<p x-data="{ n: $persist(1) }"><b x-text="n"></b><i>${text}</i></p>`;
    await open(markup('old'), tags(['persist', 'morph'].map(plugin)) + tags(OURS));
    await page.evaluate(
      (html) => void window.Alpine.morph(document.querySelector('p'), html),
      markup('new'),
    );
    await expectTexts({ b: '1', i: 'new' });
  });

  it('leave room for another prefix', async () => {
    server.route('/prefix.js', script("Alpine.prefix('data-x-')"));
    await open(
      '<p data-x-data="{ n: 1 }" :title="n"><b data-x-text="n"></b><b c-text="n"></b></p>',
      tags([...OURS, '/prefix.js']),
    );
    await expectTexts({ 'p[title="1"] b': '1,1' });
  });
});

it('waits for its start as a module, and takes plugins that are modules', async () => {
  const imports = {
    blockframe: '/dist/framework.mjs',
    'blockframe/alpine': '/dist/framework.alpine.mjs',
    mask: '/node_modules/@alpinejs/mask/dist/module.esm.js',
  };
  const app = `import Alpine from 'blockframe/alpine';
    import mask from 'mask';
    Alpine.plugin(mask);
    Alpine.data('app', () => ({ text: '1234' }));
    window.begin = Alpine.start;`;
  await open(
    '<p x-data="app"><input x-mask="99-99" x-model="text"><b x-text="text">idle</b></p>',
    `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${app}</script>`,
    {},
  );
  expect([await page.text('b'), await page.evaluate(() => 'Alpine' in window)]).toEqual([
    'idle',
    false,
  ]);
  await page.evaluate(() => window.begin());
  await expectTexts({ b: '12-34' });
});

it('takes the text of a loop from a function in an object of directives', async () => {
  await open(`<template x-data x-bind="{ 'x-for': () => 'n in 2' }"><b x-text="n"></b></template>`);
  await expectTexts({ b: '1,2' });
});

it('has every member that Alpine has', async () => {
  const membersOn = async (scripts) => {
    await open('', tags(scripts, 'defer'), {});
    return page.evaluate(() => Object.getOwnPropertyNames(window.Alpine).sort());
  };
  expect(await membersOn(OURS)).toEqual(await membersOn(ORIGINAL));
});

it('warns once of each thing that it does not support', async () => {
  const calls = 'Alpine.setEvaluator(); Alpine.onElRemoved(() => {})';
  await open(`<div x-data>${`<p x-sort x-init="${calls}"></p>`.repeat(2)}</div>`);
  expect(await page.problems()).toEqual(
    ['Alpine.setEvaluator', 'Alpine.onElRemoved', 'x-sort'].map((name) =>
      expect.stringContaining(name),
    ),
  );
});

it("says why it does not see a script's constant", async () => {
  await open('<script>const rows = []</script><p x-data x-text="rows"></p>', tags(OURS), {});
  const problems = [];
  await expect
    .poll(async () => (problems.push(...(await page.problems())), problems))
    .toEqual([
      expect.stringContaining('top-level const'),
      expect.stringContaining('rows is not defined'),
    ]);
});
