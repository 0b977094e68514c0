import { beforeEach, expect, it } from 'vitest';
import { useBrowser } from './support/index.js';

const { page, server } = useBrowser();

function application() {
  const { addRoute, getRoute, html, reactive, route } = Framework;
  const state = reactive({ count: 0 });
  window.mayLeave = true;
  for (const name of ['', 'shelf', 'edit']) {
    addRoute(name, {
      root: 'page',
      component: () =>
        html`<h1>${name || 'home'}</h1><button onclick=${() => state.count++}>${state.count}</button>`,
      onCanDeactivate: () => window.mayLeave,
    });
  }
  route(getRoute());
  Framework.start();
}

const BODY = `
  <a href="#shelf">Shelf</a> <a href="#edit">Edit</a>
  <a href="/news" mix-get mix-target="#side" mix-push-url>News</a>
  <a href="/about" mix-get mix-target="#all" mix-push-url>About</a>
  <aside id="side">none</aside><div id="all"><main id="page"></main></div>
  <script>(${application})()</script>`;

const follow = (href) => page.click(`a[href="${href}"]`);
const read = () => [
  location.pathname + location.hash,
  document.querySelector('h1').textContent,
  document.querySelector('#side').textContent,
];
const expectAt = (...state) =>
  expect.poll(() => page.evaluate(read), { timeout: 20_000 }).toEqual(state);

beforeEach(async () => {
  server.route('/news', '<p>news</p>');
  server.route('/about', '<h1>about</h1>');
  await page.open(BODY, { path: '/app' });
});

it('goes Back and Forward through entries of both kinds', async () => {
  const states = [
    ['/app', 'home', 'none'],
    ['/app#shelf', 'shelf', 'none'],
    ['/news', 'shelf', 'news'],
    ['/news#edit', 'edit', 'news'],
  ];
  for (const [index, href] of ['#shelf', '/news', '#edit'].entries()) {
    await follow(href);
    await expectAt(...states[index + 1]);
  }
  await page.evaluate(() => history.go(-3));
  await expectAt(...states[0]);
  for (const state of states.slice(1)) {
    await page.forward();
    await expectAt(...state);
  }
  expect(server.requests.map(({ url }) => url)).toEqual(['/news']);
});

it('puts both back when a guard refuses a jump across a pushed page', async () => {
  await follow('#shelf');
  await follow('/news');
  await expectAt('/news', 'shelf', 'news');
  await follow('#edit');
  await page.evaluate(() => {
    window.moves = 0;
    addEventListener('popstate', () => window.moves++);
    window.mayLeave = false;
    history.go(-2);
  });
  await page.waitFor(() => window.moves === 2);
  await expectAt('/news#edit', 'edit', 'news');
});

it("brings a route's view back to life when a pushed page had replaced its root", async () => {
  await follow('#shelf');
  await follow('/about');
  await expectAt('/about', 'about', 'none');
  await page.back();
  await expectAt('/app#shelf', 'shelf', 'none');
  await page.click('button');
  await page.waitFor(() => document.querySelector('button').textContent === '1');
  await page.forward();
  await expectAt('/about', 'about', 'none');
  await page.evaluate(() => history.go(-2));
  await expectAt('/app', 'home', 'none');
});
