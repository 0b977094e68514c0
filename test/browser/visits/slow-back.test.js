// After a write, Back and Forward fetch their page. Whatever comes meanwhile, none of them reloads.
import { expect, it } from 'vitest';
import { link, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, address, isSameWindow, stall, until, asked, value, focused } =
  site;

const PART = 'mix-boost mix-select="main" mix-push-url';
const markup = (text, boost = PART) =>
  sitePage(
    'Site',
    `<main>${text}</main>${['/a', '/b', '/c', '/nothing'].map((path) => link(path)).join('')}
    <a id="route" href="#other">Route</a><div id="root"></div><input id="note">
    <button id="save" mix-post="/save">Save</button>`,
    { boost },
  );
const serve = (path, headers) => server.route(path, { headers, body: markup(path) });
const showsPart = (text) =>
  page.waitFor((text) => document.querySelector('main').textContent === text, text);

/** Ends at /b, with a stale copy of /a before it. */
async function arrive({ boost, headers } = {}) {
  for (const path of ['/a', '/b']) server.route(path, { headers, body: markup(path, boost) });
  serve('/c');
  server.route('/save', { status: 204 });
  server.route('/nothing', { status: 404, body: '' });
  await open(markup('/', boost));
  await page.evaluate(() => {
    for (const path of ['', 'other']) {
      Framework.addRoute(path, { root: 'root', component: () => Framework.html`<i>${path}</i>` });
    }
    Framework.route('');
  });
  await send('#a');
  await page.type('#note', 'typed');
  await send('#b');
  await send('#save');
}

/** Travels to the path, and gives the way to answer the requests for it. */
async function travelSlowly(direction, path) {
  const answer = stall(path);
  const count = asked().length;
  await page[direction]();
  await until(() => asked().length > count);
  return answer;
}

async function expectJourney(...stops) {
  for (const [direction, text] of stops) {
    await page[direction]();
    await showsPart(text);
  }
  expect([await isSameWindow(), await value('#note')]).toEqual([true, 'typed']);
}

it.each([
  ['a link to a route', () => page.click('#route')],
  ['a route from a script', () => page.evaluate(() => void Framework.route('other'))],
])('finishes Back under %s', async (_, overtake) => {
  await arrive();
  const answer = await travelSlowly('back', '/a');
  await overtake();
  await answer(0, markup('fresh'));
  await showsPart('fresh');
  expect([await address(), await page.text('#root')]).toEqual(['/a#other', 'other']);
  await expectJourney(['back', 'fresh'], ['back', '/']);
});

it('finishes Back after a link that leads nowhere, or that a route overtakes', async () => {
  await arrive();
  const answer = await travelSlowly('back', '/a');
  await page.evaluate(() => addEventListener('mix:error', (event) => event.preventDefault()));
  await send('#nothing');
  await until(() => asked().at(-1) === 'GET /a');
  stall('/c');
  await page.click('#c');
  await page.click('#route');
  await answer(2, markup('fresh'));
  await showsPart('fresh');
  await expectJourney(['back', 'fresh'], ['back', '/']);
});

it('keeps each entry its own content when a link overtakes Back or Forward', async () => {
  await arrive();
  await travelSlowly('back', '/a');
  await send('#c');
  serve('/a');
  await expectJourney(['back', '/a'], ['forward', '/c'], ['back', '/a']);
  await send('#save');
  await travelSlowly('forward', '/c');
  await send('#b');
  serve('/c');
  await page.click('#route');
  await expectJourney(['back', '/b'], ['back', '/c'], ['back', '/a'], ['forward', '/c']);
});

it('takes a link to the address that Back is fetching for that entry', async () => {
  await arrive();
  await travelSlowly('back', '/a');
  server.route('/a', markup('fresh'));
  await page.evaluate(() => (window.a.href = location.href));
  await send('#a');
  await showsPart('fresh');
  await expectJourney(['forward', '/b'], ['back', 'fresh']);
});

it('keeps both entries their own content when a reply that replaces the address comes', async () => {
  await arrive();
  await travelSlowly('back', '/a');
  await page.evaluate(() => window.c.setAttribute('mix-replace-url', ''));
  await send('#c');
  serve('/a');
  await expectJourney(['back', '/a'], ['forward', '/c']);
  expect(await address()).toBe('/c');
});

it('saves the page that a link to the address that Back is fetching leaves', async () => {
  await arrive({ boost: 'mix-boost' });
  await page.type('#note', 'typed');
  await travelSlowly('back', '/a');
  server.route('/a', markup('fresh', 'mix-boost'));
  await send('#a');
  await expectJourney(['forward', '/b']);
});

it.each([PART, 'mix-boost'])(
  'sends a form to its own page while Back fetches: %s',
  async (boost) => {
    await arrive({ boost });
    await travelSlowly('back', '/a');
    server.route('/b', { status: 204 });
    await page.evaluate(() => {
      const forms =
        '<form method="post"><button id="one"></button><button id="two" formaction="?x">';
      Framework.swap(forms, { target: 'main', position: 'bottom' });
    });
    await send('#one');
    await send('#two');
    expect(
      asked()
        .filter((each) => each.startsWith('POST'))
        .slice(1),
    ).toEqual(['POST /b', 'POST /b?x']);
  },
);

it('leaves the focus in a field that the user types in while Back fetches', async () => {
  await arrive();
  await page.focus('#note');
  const answer = await travelSlowly('back', '/a');
  await answer(0, markup('<b tabindex="-1" autofocus>fresh</b>'));
  await showsPart('fresh');
  expect(await focused()).toBe('note');
});

it('fetches a stale entry that a second Back has skipped', async () => {
  await arrive();
  await travelSlowly('back', '/a');
  server.route('/a', markup('fresh'));
  await expectJourney(['back', '/'], ['forward', 'fresh']);
});

it.each([
  [PART, { status: 503 }],
  [PART, 'A fragment'],
  [PART, (request, response) => void response.destroy()],
  ['mix-boost', (request, response) => void response.destroy()],
])('shows the copy if no page comes: %s, %o', async (boost, reply) => {
  await arrive({ boost });
  server.route('/a', reply);
  await expectJourney(['back', '/a']);
});

it('shows no copy of a no-store page, even if the server fails', async () => {
  await arrive({ headers: { 'cache-control': 'no-store' } });
  server.route('/a', { status: 503, body: sitePage('Down', '<main>Down</main>') });
  await page.back();
  await showsPart('Down');
});
