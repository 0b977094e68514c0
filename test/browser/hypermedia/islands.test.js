import { expect, it } from 'vitest';
import { useHypermedia } from './helpers.js';

const { page, server, open, send, sent, ended, stall } = useHypermedia();

const counter = (text) => `<div id="app" c-app="{ n: 0 }"><h1>${text}</h1>
  <button id="add" c-on:click="n++" c-text="n"></button><p c-if="n">Counted</p></div>`;
const shows = (selector, text) =>
  page.waitFor(
    ([selector, text]) => document.querySelector(selector).textContent === text,
    [selector, text],
  );

it.each(['mix-replace', 'mix-morph'])(
  "brings back an island's data on Back: %s",
  async (position) => {
    server.route('/next', '<main>Next</main>');
    await open(
      `<a href="/next" mix-get mix-target="main" ${position} mix-push-url>Go</a><main>${counter('One')}</main>`,
    );
    await page.click('#add');
    await shows('#add', '1');
    await send('a');
    await page.back();
    await shows('p', 'Counted');
    await page.click('#add');
    await shows('#add', '2');
  },
);

it('fires callers that a template rendered, with their bound values', async () => {
  server.route('/parts', '');
  await open(
    `<p c-app="{ ids: [1, 2] }"><button c-for="id in ids" c-bind:mix-delete="'/parts?id=' + id">Go</button></p>`,
  );
  await send('button + button');
  expect(sent()).toEqual(['DELETE /parts?id=2&spa=yes']);
});

it('loads once for each rendered row, and never for the template', async () => {
  server.route('/parts', '');
  await open('<main></main>');
  await page.evaluate(
    (html) => Framework.swap(html, { target: 'main' }),
    `<p c-app="{ ids: [1, 2] }"><i c-for="id in ids" c-bind:mix-get="'/parts?id=' + id" mix-trigger="load"></i></p>`,
  );
  await ended(2);
  expect(sent().sort()).toEqual(['GET /parts?id=1&spa=yes', 'GET /parts?id=2&spa=yes']);
});

it("keeps a button's bound content alive behind its waiting caption", async () => {
  const answer = stall('/a');
  await open(`<p c-app="{ n: 0 }"><button id="go" mix-post="/a" mix-await="Wait"><b c-text="n"></b></button>
    <button id="add" c-on:click="n++">Add</button></p>`);
  await page.click('#go');
  await page.click('#add');
  expect(await page.evaluate(() => document.querySelector('#go').innerText)).toBe('Wait');
  await answer(0);
  await ended();
  await page.click('#add');
  await shows('#go', '2');
});
