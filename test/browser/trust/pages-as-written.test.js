import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const SCRIPT = '<script src="/dist/framework.min.js"></script>';

const PAGE = `<!doctype html>
<html><head><meta charset="utf-8"><title>Shop</title>${SCRIPT}</head>
<body>
<div c-app="{ amount: 1, goods: ['tea', 'jam'] }">
  <button id="more" c-on:click.prevent="amount++; goods.push('oil')">More</button>
  <input id="field" c-model.number="amount" c-ref="field">
  <output c-text="amount + ' of ' + $refs.field?.type" c-bind:class="{ many: amount > 1 }"></output>
  <output c-if="amount > 9">lots</output>
  <output c-else-if="amount > 1">some</output>
  <output c-else>one</output>
  <output c-for="(thing, index) in goods" c-key="thing" c-text="index + thing"></output>
</div>
<div c-app="greeter({ person: 'Ann' })"><output c-text="person"></output></div>
<div id="app">
  <output c-for="index, thing in data.goods" c-if="index < 1" title="{thing}">{thing|loud}</output>
</div>
<div id="view"></div>
<section id="panel" class="panel">
  <form mix-post="/order" mix-target="closest section" mix-select="#answer" mix-bottom mix-wait="#busy">
    <input name="note" value="hello" mix-check="^h"><button id="send">Send</button>
  </form>
  <button id="ask" mix-get="/stock" mix-trigger="click keyup.escape" mix-target="this">Ask</button>
  <button id="part" mix-put="/part" mix-data="closest section">Part</button>
  <p id="busy" class="mix-hidden">Busy</p>
</section>
<div id="notes"></div>
<script>
addEventListener('load', () => {
  const { AppBlock, defineApp, html, mount } = Framework;
  defineApp('greeter', (props) => ({ data: props }));
  const filters = { loud: (app, text) => text.toUpperCase() };
  new AppBlock({ el: document.getElementById('app'), data: { goods: ['tea', 'jam'] }, filters });
  const count = Framework.reactive({ n: 0 });
  const kinds = { ready: true };
  mount('view', () => html\`<button id="count" onclick="\${() => count.n++}">Count</button>
    <output class="\${kinds} big" title="\${count.n}">\${count.n}</output>\`);
});
</script>
</body></html>`;

const REPLIES = {
  '/order': `<!doctype html>\n<html><body><output id="answer">ordered</output></body></html>\n`,
  '/stock': `<output>in stock</output>\n<template mix-target="#notes" mix-top>\n<output>noted</output>\n</template>`,
  '/part': `<template mix-bottom="#notes"><output>part</output></template>
    <template mix-dispatch="saved"></template>`,
};

const LOCAL = ['2 of text|many', 'some', '0tea', '1jam', '2oil', 'Ann', 'TEA|tea', '1|ready big|1'];

const inTags = (change) => (text) => text.replace(/<\/?[a-z](?:"[^"]*"|[^">])*>/g, change);
const inValues = (change) =>
  inTags((tag) =>
    tag.replace(
      / ((?:c|mix)-(?!check)\S+)="([^"]*)"/g,
      (_, name, text) => ` ${name}="${change(text)}"`,
    ),
  );
const withScript =
  (head, end = '') =>
  (text) =>
    text.replace(SCRIPT, head).replace(/(?<=<\/script>\n)(?=<\/body>)/, end);
const NAMES = {
  amount: 'количество',
  goods: '商品',
  thing: 'πράγμα',
  greeter: 'मेज़बान',
  loud: 'högt',
  notes: 'заметки',
};

const SPELLINGS = {
  'as it is': (text) => text,
  'with tags and attributes in upper case': inTags((tag) =>
    tag.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : part.toUpperCase())),
  ),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with a byte order mark': (text) => `\ufeff${text}`,
  'with spaces around values': inValues((text) => `  ${text} `),
  'with line breaks in values': inValues(
    (text) => `\r\n\t${text.replace(/'[^']*'| /g, (part) => (part === ' ' ? '\r\n\t' : part))}\r\n`,
  ),
  'with spaces around equals signs': inTags((tag) =>
    tag.replace(/ (\S+)=("[^"]*")/g, '\n $1 = $2'),
  ),
  'with names that are not Latin': (text) =>
    text.replace(new RegExp(Object.keys(NAMES).join('|'), 'g'), (name) => NAMES[name]),
  'with no doctype': (text) => text.replace('<!doctype html>\n', ''),
  'with the script last': withScript('', SCRIPT),
  'with the script deferred': withScript(SCRIPT.replace('>', ' defer>')),
  'with the script async': withScript(SCRIPT.replace('>', ' async>')),
  'with the script twice': withScript(SCRIPT, SCRIPT),
  'with the script twice, once deferred': withScript(SCRIPT.replace('>', ' defer>'), SCRIPT),
};

const outputs = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('output')].map(({ textContent, className, title }) =>
      [textContent, className, title].filter(Boolean).join('|'),
    ),
  );

it.each(Object.keys(SPELLINGS))('works the same in a page %s', async (name) => {
  const spell = SPELLINGS[name];
  server.route('/', spell(PAGE));
  for (const [path, reply] of Object.entries(REPLIES)) server.route(path, spell(reply));
  await page.goto('/');
  await page.evaluate(() => {
    addEventListener('saved', () => (document.title = 'Saved'));
    for (const button of document.querySelectorAll('button')) button.click();
  });
  const sorted = async () => (await outputs()).sort();
  await expect.poll(sorted).toEqual([...LOCAL, 'ordered', 'in stock', 'noted', 'part'].sort());
  const rest = await page.evaluate(() => [
    document.title,
    document.querySelector('#field').value,
    document.querySelector('#ask').textContent.replace(/[\r\n]/g, ''),
  ]);
  expect(rest).toEqual(['Saved', '2', 'in stock']);
  const requests = server.requests.map(({ method, url, body }) => [
    method,
    url,
    /hello/.test(body),
  ]);
  expect(requests.sort()).toEqual([
    ['GET', '/', false],
    ['GET', '/stock', false],
    ['POST', '/order', true],
    ['PUT', '/part?spa=yes', true],
  ]);
});

it('works the same in a page that is opened from a file, routes included', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'blockframe-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'my shop é.html');
  const bundle = new URL('../../../dist/framework.min.js', import.meta.url);
  await writeFile(file, PAGE.replace('/dist/framework.min.js', bundle.href));
  await page.goto(pathToFileURL(file).href);
  await page.click('#more');
  await page.click('#count');
  await expect.poll(outputs).toEqual(LOCAL);

  await page.evaluate(() => {
    const { addRoute, getPathParams, route } = Framework;
    addRoute('note/:name', { root: 'notes', component: () => getPathParams().name });
    route('note/first');
    route('note/second');
  });
  expect(await page.text('#notes')).toBe('second');
  await page.back();
  await expect.poll(() => page.text('#notes')).toBe('first');
});
