import { beforeEach, expect, it } from 'vitest';
import { template, useHypermedia } from './helpers.js';

const { page, server, open, send, sent, started } = useHypermedia();

const section = (id, url) =>
  `<section id="${id}" class="page" mix-on-url="${url}" mix-push-url="${url}" mix-title="${id}" mix-hide=".page" mix-show="#${id}">${id}</section>`;
const APP = `<a id="to-home" href="/" mix-get>Home</a> <a id="to-map" href="/map?z=1" mix-get>Map</a>
  <button id="post" mix-post="/map?z=1">Post</button><main>${section('home', '/')}</main>`;

const state = () =>
  page.evaluate(() => [
    [...document.querySelectorAll('.page')]
      .flatMap((each) => (each.offsetHeight ? each.id : []))
      .join(),
    document.title,
    location.pathname + location.search,
  ]);
const MAP = ['map', 'map', '/map?z=1'];
const HOME = ['home', 'home', '/'];

beforeEach(() => {
  const extra = '<i mix-on-url="/map?z=1" mix-push-url="/second"></i>';
  server.route('/map', template('mix-bottom="main"', section('map', '/map?z=1') + extra));
});

it('fetches each page once, and adds one entry for each activation', async () => {
  await open(APP);
  const length = await page.evaluate(() => history.length);
  expect(await state()).toEqual(['home', 'Test', '/']);
  await send('#to-map');
  expect(await state()).toEqual(MAP);
  expect(
    await page.evaluate(() => [history.state.mixonurl, document.querySelector('#home').className]),
  ).toEqual(['/map?z=1', 'page hidden mix-hidden']);
  await page.click('#to-map');
  await page.click('#to-home');
  expect(await state()).toEqual(HOME);
  expect(await page.evaluate(() => history.length)).toBe(length + 2);
  expect(sent()).toEqual(['GET /map?z=1&spa=yes']);
});

it('follows Back and Forward with no request, and leaves onpopstate free', async () => {
  await open(APP);
  await send('#to-map');
  await page.back();
  expect(await state()).toEqual(HOME);
  await page.forward();
  expect(await state()).toEqual(MAP);
  expect([await started(), await page.evaluate(() => window.onpopstate)]).toEqual([1, null]);
});

it('loads the address of an entry whose page is gone', async () => {
  await open(APP);
  await send('#to-map');
  await page.click('#to-home');
  await page.reload();
  server.route('/map', '<h1>Whole map</h1>');
  await page.back();
  await page.waitFor(() => document.querySelector('h1').textContent === 'Whole map');
});

it('activates nothing for a change of fragment', async () => {
  await open(`${APP}<a id="jump" href="#home">Jump</a>`);
  await page.click('#jump');
  await page.back();
  expect(await state()).toEqual(['home', 'Test', '/']);
});

it('always sends a write, and activates its page only if the reply brought it', async () => {
  await open(APP);
  await send('#post');
  expect(await state()).toEqual(MAP);
  await page.click('#to-home');
  server.route('/map', '');
  await send('#post');
  expect(await state()).toEqual(HOME);
});

it('has functions to activate a page and to fetch it again', async () => {
  await open(APP);
  await send('#to-map');
  await page.evaluate(() => Framework.mixonurl('/', false));
  expect(await state()).toEqual(['home', 'home', '/map?z=1']);
  await page.evaluate(() => Framework.mixonurl('/'));
  expect(await state()).toEqual(HOME);
  server.route('/map', '');
  await page.evaluate(() => Framework.mix_fetch_data(document.querySelector('#to-map')));
  expect([await state(), await started()]).toEqual([MAP, 2]);
});

it('names the first entry by mix_replace_url', async () => {
  await open(`<script>const mix_replace_url = '/'</script>${APP}`, { path: '/start' });
  expect(await page.evaluate(() => [location.pathname, history.state.mixonurl])).toEqual([
    '/',
    '/',
  ]);
});
