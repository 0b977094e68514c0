/* global html, addRoute, route, navigate, outlet, redirect, takeMessages */
import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { pageWith } from './support.js';

const { page, server } = useBrowser();

const take = () => page.evaluate(() => takeMessages());
const matching = (...patterns) => patterns.map((each) => expect.stringMatching(each));

/** Puts each piece of markup in the page, and compares its messages. */
async function expectMessages(cases, head) {
  await page.open(pageWith('<main></main>', head));
  for (const [markup, ...expected] of cases) {
    await page.evaluate((text) => void (document.querySelector('main').innerHTML = text), markup);
    expect.soft(await take(), markup).toEqual(matching(...expected));
  }
}

// prettier-ignore
it('names the mistakes in islands and callers', () =>
  expectMessages([
    ['<div id="a" c-app="{ n: 1 }"><b c-for="i in 3" c-txet="n"></b></div>', /^In the island on <div#a>: "c-txet" is no directive\. Did you mean "c-text"\?.* @b$/],
    ['<div c-app><b c-on-click="1"></b></div>', /Did you mean "c-on:click"/],
    ['<div c-app><b c-on:click.prevnt="1"></b></div>', /"prevnt" is no modifier.*"prevent"\? @b$/],
    ['<div c-app><i c-for="n in 3" c-on:keyup.entr="1"></i></div>', /"entr".*"enter"\? @i$/],
    ['<div c-app><p c-if="true"><i c-text="nope"></i></p></div>', /"nope".*c-text="nope"\. @i$/],
    ['<div c-app><p c-if="true"><i c-show="on" c-on:click="on = !on"></i></p></div>'],
    ['<div c-app><b c-on:clik="1"></b></div>', /Did you mean "click"/],
    ['<div c-app="{ a: 1 }"><input c-model.trimm="a"></div>', /"trimm".*"trim"\? @input$/],
    ['<div c-app><b c-text="$ref.a"></b></div>', /"\$ref" is no magic\. Did you mean "\$refs"\?.* @b$/],
    ['<div c-app><b c-text="1 | mony"></b></div>', /"mony" is no filter\. Did you mean "money"\?.* @b$/],
    ['<div c-app="{ count: 1 }"><b c-text="cuont"></b></div>', /"cuont" is in no scope.*"count"\?.*c-text="cuont"\. @b$/],
    ['<div c-app="{ count: 1 }"><b c-init="cuont++"></b></div>', /"cuont" is in no scope, so changing it.*"count"\?.*c-init="cuont\+\+"\. @b$/],
    ['<div c-app="{ init() { this.text += 1 } }"></div>', /"text" is in no scope, so changing it.* @div$/],
    ['<div c-app="{ open: false }"><b c-init="opne = !opne"></b></div>', /"opne".*no other directive uses.*"open"\?.* @b$/],
    ['<div c-app="{ items: [] }"><b c-init="item = 1; timer = 2; seen ??= 3"></b><i c-if="item"></i></div>'],
    ['<div c-app><b @click="1" :class="2"></b></div>', /Write "c-on:click"\. @b$/, /Write "c-bind:class"\. @b$/],
    ['<div c-app><b c-for="n in 2" c-bind:key="n"></b></div>', /write c-key\. @b$/],
    ['<div c-app><template c-teleport="body"><i c-text="far"></i></template></div>', /"far".*c-text="far"\. @i$/],
    ['<template c-define="x-y"><i c-text="own"></i></template><x-y></x-y>', /^In the component <x-y>: "own"/],
    ['<div c-app><b c-text="localStorage.a"></b></div>', /hidden.*configure\(\{ globals: \['localStorage'\] \}\).* @b$/],
    ['<div c-app="countr"><b c-text="n"></b></div>', /c-app="countr" has not started.*"counter"\?.* @div$/],
    ['<b c-text="n"></b>', /c-text on <b> is outside any island.* @b$/],
    ['<p x-data="{}"><b x-text="1"></b></p>', /x-data on <p>.*framework\.alpine\.min\.js.* @p$/],
    ['<a hx-get="/a"></a>', /hx-get on <a>.*framework\.htmx\.min\.js.* @a$/],
    ['<a mix-get="/a" mix-taget="#b"></a>', /"mix-taget".*Did you mean "mix-target"\? @a$/],
    ['<a mix-get="/a" mix-trigger="clik"></a>', /"clik" in mix-trigger.*"click"\? @a$/],
    ['<a mix-get="/a" mix-trigger="input.debonce.300"></a>', /"debonce".*"debounce"\? @a$/],

    ['<div c-app><b c-show="open" c-on:click="open = !open" c-on:saved="1" c-on:keydown.enter="1"></b><input c-model="q"><i c-text="q"></i></div>'],
    ['<div c-app="counter"><b c-text="Math.max(n, 1) | money" c-tip></b></div>'],
    ['<p c-preserve x-webkit-airplay="allow"></p><p c-pre><b c-text="a" mix-nothing></b></p>'],
    ['<a mix-get="/a" mix-trigger="keyup changed delay:1s, saved from:body, every.100s"></a>'],
  ], `<script>defineFilter('money', String); defineApp('counter', () => ({ data: { n: 1 } })); defineDirective('tip', () => {});</script>`));

it('waits for the definitions that come before the page has loaded', async () => {
  server.route('/late.js', {
    headers: { 'content-type': 'text/javascript' },
    body: `defineApp('late', () => ({})); defineMagic('now', () => 1); defineDirective('tip', () => {});`,
  });
  await page.open(
    pageWith(
      '<p c-app="late"></p><p c-app c-tip c-text="$now"></p><script>start()</script><script async src="/late.js"></script>',
    ),
  );
  expect(await take()).toEqual([]);
});

it('names the mistakes of replies, and traces what happens', async () => {
  const island = '<p id="box" c-app="{ n: 0 }"><b c-on:click="n++" c-text="n"></b></p>';
  server.route('/box', island);
  server.route('/twice', '<ul id="list"><li id="a"></li><li id="a"></li></ul>');
  await page.open(
    pageWith(`${island}<ul id="list"></ul>
      <button id="lost" mix-get="/box" mix-target="box">a</button>
      <button id="twice" mix-get="/twice" mix-target="#list" mix-morph>b</button>
      <button id="morph" mix-get="/box" mix-target="#box" mix-morph>c</button>
      <button id="replace" mix-get="/box" mix-target="#box" mix-replace>d</button>`),
  );
  const fire = (id) =>
    page.evaluate(async (id) => {
      const ended = new Promise((resolve) => addEventListener('mix:end', resolve));
      document.getElementById(id).click();
      await ended;
      return takeMessages();
    }, id);
  expect(await fire('lost')).toEqual(matching(/target "box" of <button#lost>.*"#box"\? @button$/));
  expect(await fire('twice')).toEqual(matching(/id "a" in the new markup.*<ul#list>/));
  expect(await fire('replace')).toEqual([]);
  await page.click('#box b');
  expect(await fire('morph')).toEqual([]);
  await page.evaluate(() => {
    window.lines = [];
    console.info = (text) => window.lines.push(text);
    Framework.configure({ trace: true });
  });
  expect(await fire('replace')).toEqual(
    matching(/<p#box>: .*lost its state: n\..*mix-morph.* @p$/),
  );
  await page.evaluate(() => {
    addRoute('old', { onActivationCheck: () => redirect('new') });
    addRoute('new', {});
    route('old');
  });
  expect(await page.evaluate(() => window.lines)).toEqual([
    '[blockframe] request: GET /box, caused by click on <button#replace>',
    '[blockframe] reply: 200, to GET /box from <button#replace>',
    '[blockframe] swap: replace at <p#box>, caused by GET /box from <button#replace>',
    '[blockframe] navigation: "old", caused by a script',
    '[blockframe] navigation: "new", caused by a redirect from "old"',
  ]);
});

it.each([
  ['inline', '<script>window.a = 1</script>'],
  ['external', '<script src="/plain.js"></script>'],
])(
  'names the %s script that turned a visit into a page load, on the next page',
  async (_, script) => {
    const marked = (body) =>
      pageWith(body)
        .replaceAll('<script>', '<script mix-once>')
        .replace('<body>', '<body mix-boost>') + script;
    server.route('/plain.js', { headers: { 'content-type': 'text/javascript' }, body: '' });
    server.route('/next', marked('<h1>Next</h1>'));
    await page.open(marked('<a href="/next">Next</a>'));
    await page.click('a');
    await page.waitFor(() => document.readyState === 'complete' && document.querySelector('h1'));
    expect(await take()).toEqual(
      matching(
        /visit to .*\/next became a page load: .*(window\.a = 1|plain\.js).* Mark it mix-once/,
      ),
    );
  },
);

it("names the router's mistakes", async () => {
  await page.open(pageWith('<main id="page"></main><h2 id="place"></h2>'));
  const after = async (task) => (await page.evaluate(task), take());
  expect(
    await after(() => {
      const component = () => html`<p>Page</p>`;
      addRoute('login', { root: 'page', component, section: 'own value' });
      addRoute('admin', { root: 'page', component, onActivationCheck: () => 'login' });
      addRoute('named', { root: 'page', component, onActivationCheck: () => 'Ann' });
      addRoute('team', { root: 'page', component, children: { a: { component } } });
      addRoute('club', { root: 'page', component: outlet, children: { a: { component } } });
      ['named', 'club/a', 'login'].forEach((path) => route(path));
      location.hash = 'place';
    }),
  ).toEqual([]);
  expect(await after(() => addRoute('a', { root: 'page', titel: 'A', beforeEnter() {} }))).toEqual(
    matching(/route "a" has "titel".*"title"\? @main$/, /guards nothing.*"onActivationCheck"/),
  );
  expect(await after(() => navigate('login', { replce: true }))).toEqual(matching(/"replace"\?/));
  expect(await after(() => route('logn'))).toEqual(matching(/No route.*"logn".*"login"\?/));
  await page.evaluate(
    () => new Promise((resolve) => ((onhashchange = () => resolve()), (location.hash = 'nowhere'))),
  );
  expect(await take()).toEqual(matching(/No route.*"nowhere".*The routes are "login", /));
  expect(await after(() => void route('admin'))).toEqual(
    matching(/route "admin" returned the path "login".*redirect\('login'\)/),
  );
  expect(await after(() => void route('team/a'))).toEqual(
    matching(/^In the route "team": .*no outlet\(\).* @p$/),
  );
});

it("knows the directives of an AppBlock's template", async () => {
  await page.open(
    pageWith(`<div id="app"><input c-model="made"><b c-text="made + lost"></b></div>
      <script>new AppBlock({ el: document.getElementById('app') })</script>`),
  );
  const { bindings } = await page.evaluate(() =>
    Framework.inspect(document.querySelector('input')),
  );
  expect(bindings).toEqual([{ name: 'c-model', expression: 'made' }]);
  expect(await take()).toEqual(matching(/"lost" is in no scope.*c-text="made \+ lost"\. @b$/));
});

it('inspects islands, components and callers', async () => {
  await page.open(
    pageWith(
      `<template c-define="star-rating" c-props="{ max: 5 }" c-app="{ hover: 0 }"><i c-text="max"></i></template>
      <star-rating max="10"></star-rating>
      <ul id="list" c-app="list({ size: 2 })">
        <li c-for="n in size"><a c-text="n * 10" c-on:click="size++" c-bind:mix-get="'/rows/' + n" mix-target="closest ul"></a></li>
      </ul>`,
      `<script>defineApp('list', ({ size }) => ({ data: { size } }))</script>`,
    ),
  );
  const inspect = (selector) =>
    page.evaluate((query) => Framework.inspect(document.querySelector(query)), selector);
  expect(await inspect('li:last-of-type a')).toEqual({
    name: 'the island "list" on <ul#list>',
    data: { size: 2 },
    props: { size: 2 },
    variables: { n: 2 },
    bindings: [
      { name: 'c-text', expression: 'n * 10', value: 20 },
      { name: 'c-on:click', expression: 'size++' },
      { name: 'c-bind:mix-get', expression: "'/rows/' + n", value: '/rows/2' },
    ],
    caller: {
      element: 'A',
      method: 'GET',
      url: `${server.origin}/rows/2`,
      target: 'UL',
      position: 'update',
      trigger: 'click',
    },
  });
  expect(await inspect('star-rating i')).toMatchObject({
    data: { hover: 0 },
    props: { max: 10 },
    bindings: [{ name: 'c-text', value: 10 }],
  });
  expect(await inspect('body')).toEqual({ bindings: [] });
});
