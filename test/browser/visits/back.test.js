import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { link, redirect, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, asked, address, shows, restore, isSameWindow, html, value } =
  site;

const FIELDS = `<form><input id="text" name="text" value="a"><textarea id="area" name="area"></textarea>
  <input id="box" name="box" type="checkbox" checked><input id="one" name="r" type="radio" checked><input id="two" name="r" type="radio">
  <select id="single" name="single"><option>a<option>b</select>
  <select id="several" name="several" multiple><option selected>a<option>b<option>c</select>
  <input id="number" name="number" type="number"><input id="secret" name="secret" type="password">
  <input id="code" name="code" autocomplete="off"></form>`;

const AFTER_NATIVE_BACK =
  'text=a12&area=12&r=on&single=b&several=b&several=c&number=12&secret=&code= true';

async function fillIn() {
  for (const id of ['text', 'area', 'number', 'secret', 'code']) await page.type(`#${id}`, '12');
  await page.click('#box');
  await page.click('#two');
  await page.select('#single', 'b');
  await page.select('#several', 'b', 'c');
}

const readForm = () =>
  page.evaluate(
    () => `${new URLSearchParams(new FormData(document.forms[0]))} ${window.two.checked}`,
  );

describe('Back', () => {
  it('shows in every kind of field what it shows without the library', async () => {
    server.route('/b', sitePage('B', '<main></main>'));
    const outcomes = [];
    for (const [index, boost] of [
      '',
      'mix-boost',
      'mix-boost mix-select="main" mix-push-url',
    ].entries()) {
      // A page that holds a lock or has an unload listener is not kept alive for Back.
      const notKept = boost
        ? ''
        : '<script>onunload = () => {}; navigator.locks.request("a", () => new Promise(() => {})).catch(() => {})</script>';
      await open(sitePage('A', `<main>${FIELDS}${link('/b')}</main>${notKept}`, { boost }), {
        path: `/a${index}`,
      });
      await fillIn();
      await page.click('#b');
      await page.waitFor(() => !document.forms.length && document.readyState === 'complete');
      await page.back();
      await page.waitFor(() => window.text.value === 'a12');
      outcomes.push([await isSameWindow(), await readForm()]);
    }
    const [[wasKeptAlive, native], ...ours] = outcomes;
    if (!wasKeptAlive) expect(native).toBe(AFTER_NATIVE_BACK);
    expect(ours).toEqual([
      [true, AFTER_NATIVE_BACK],
      [true, AFTER_NATIVE_BACK],
    ]);
  });

  it.each([
    ['mix-boost', 'c-app'],
    ['mix-boost mix-select="main" mix-push-url', 'c-app'],
    ['mix-boost mix-select="main" mix-push-url c-app', ''],
  ])('treats fields that an island renders like any other: %s', async (boost, island) => {
    const inRow = FIELDS.replace('<form>', '<form><p c-for="n in 1"><span c-if="n">');
    const body = `<main><div ${island}>${inRow.replace('</form>', '</span></p></form>')}</div>${link('/b')}</main>`;
    const save = '<main><button id="save" mix-post="/save">Save</button></main>';
    server.route('/b', sitePage('B', save, { boost }));
    server.route('/save', { status: 204 });
    await open(sitePage('A', body, { boost }));
    await fillIn();
    for (const isStale of [false, true]) {
      await send('#b');
      if (isStale) await send('#save');
      await page.back();
      await page.waitFor('#text');
      await expect.poll(readForm).toBe(AFTER_NATIVE_BACK);
    }
  });

  it.each(['mix-boost', 'mix-boost mix-select="main" mix-push-url'])(
    'brings back data, files and each widget once: %s',
    async (boost) => {
      const head = `<script mix-once src="/node_modules/tom-select/dist/js/tom-select.complete.js"></script>
        <script mix-once>Framework.defineApp('picker', () => { let widget; return { methods: {
          init(app) { widget = new TomSelect(app.el.querySelector('select')) }, destroy() { widget.destroy() } } } })</script>`;
      const body = `<main><div c-app="picker"><select id="pick"><option>a<option>b</select></div><input type="file" id="file">
        <div id="list" c-app="{ items: [{}, {}], chosen: null }"><button id="choose" c-on:click="chosen = items[1]" c-text="items.indexOf(chosen)"></button></div>${link('/b')}</main>`;
      server.route('/b', sitePage('B', '<main></main>', { boost, head }));
      await open(sitePage('A', body, { boost, head }));
      await page.evaluate(() => window.pick.tomselect.setValue('b'));
      await page.upload('#file', fileURLToPath(import.meta.url));
      await page.click('#choose');
      await page.evaluate(() => Framework.mixhtml(window.b));
      await page.back();
      await page.waitFor('.ts-wrapper');
      const state = await page.evaluate(() => [
        document.querySelectorAll('.ts-wrapper').length,
        window.pick.tomselect.getValue(),
        window.file.files[0]?.name,
        window.choose.textContent,
      ]);
      expect([state, asked()]).toEqual([[1, 'b', 'back.test.js', '1'], ['GET /b']]);
    },
  );

  it('fetches a page again after a write, and keeps what was typed in it', async () => {
    let count = 0;
    const list = () => sitePage('List', `<i>${count}</i><input name="q">${link('/new')}`);
    await open(list());
    server.route('/', list);
    server.route(
      '/new',
      sitePage('New', '<form method="post" action="/save"><button>Save</button></form>'),
    );
    server.route('/save', () => (count++, redirect('/done')));
    server.route('/done', sitePage('Done'));
    await page.type('input', 'tea');
    await send('#new');
    await send('button');
    await restore(-2);
    expect([await html('i'), await value('input'), asked().at(-1)]).toEqual(['1', 'tea', 'GET /']);
    const sentSoFar = asked().length;
    await restore(2);
    expect([await page.text('h1'), asked().length]).toEqual(['Done', sentSoFar]);
  });

  it('never shows a no-store page from a copy', async () => {
    let isLoggedIn = true;
    const headers = { 'cache-control': 'no-store' };
    const secret = (title) => () =>
      isLoggedIn
        ? { headers, body: sitePage(title, link('/second') + link('/logout')) }
        : redirect('/login');
    await open(secret('First')().body, { headers });
    server.route('/', secret('First'));
    server.route('/second', secret('Second'));
    server.route('/logout', () => ((isLoggedIn = false), sitePage('Goodbye')));
    server.route('/login', sitePage('Log in'));
    await send('#second');
    await send('#logout');
    // WebKit gives no way to learn the headers of the page that it loaded.
    for (let step = browserName === 'webkit' ? 1 : 2; step--;) {
      await restore(-1);
      expect([await page.text('h1'), await address()]).toEqual(['Log in', '/login']);
    }
  });

  it('finds its way through fragments, pushed swaps, forgotten pages and a reload', async () => {
    const numbered = (n) =>
      sitePage(
        `Page ${n}`,
        `<a id="next" href="/p?n=${n + 1}">Next</a> <a id="jump" href="#tabs">Jump</a> <a id="tab" href="/tab" mix-target="#tabs" mix-push-url>Tab</a><p id="tabs">first</p>`,
      );
    server.route('/p', ({ url }) => numbered(Number(/\d+/.exec(url))));
    server.route('/tab', 'second');
    await open(numbered(0), { path: '/p?n=0' });
    server.route('/p', ({ url }) => numbered(Number(/\d+/.exec(url))));
    const state = async () => [await page.text('h1'), await html('#tabs'), await address()];
    await page.click('#jump');
    await send('#tab');
    await send('#next');
    await restore(-2);
    expect(await state()).toEqual(['Page 0', 'first', '/p?n=0#tabs']);
    await restore(2);
    await restore(-1);
    expect([await state(), asked().length]).toEqual([['Page 0', 'second', '/tab'], 2]);

    await page.evaluate(async () => {
      for (let n = 1; n <= 12; n++) await Framework.visit(`/p?n=${n}`);
    });
    await restore(-11);
    expect([await page.text('h1'), asked().at(-1), await isSameWindow()]).toEqual([
      'Page 1',
      'GET /p?n=1',
      true,
    ]);
    await page.reload();
    await page.evaluate(() => history.go(-2));
    await shows('Page 0');
  });

  // WebKit lacks the Navigation API, which alone tells of entries that were passed unseen.
  it.skipIf(browserName === 'webkit')(
    'jumps to any of the entries that the page pushed itself',
    async () => {
      server.route('/b', sitePage('B'));
      await open(sitePage('A', `<input id="text">${link('/b')}`), { path: '/a' });
      await page.type('#text', 'draft');
      await page.evaluate(() => {
        for (const tab of [1, 2, 3]) history.pushState({ tab }, '', `?tab=${tab}`);
      });
      await send('#b');
      await page.evaluate(() => history.go(-3));
      await shows('A');
      expect([await address(), await value('#text')]).toEqual(['/a?tab=1', 'draft']);
      expect(await page.evaluate(() => history.state.tab)).toBe(1);
      await page.evaluate(() => history.go(3));
      await shows('B');
      expect([asked(), await isSameWindow()]).toEqual([['GET /b'], true]);
    },
  );

  it
    .runIf(browserName === 'chromium')
    .each(['mix-boost', 'mix-boost mix-select="main" mix-push-url'])(
    'keeps no old live DOM: %s',
    async (boost) => {
      const markup = (n) =>
        sitePage(
          'A',
          `<main><div c-app="{ n: 1 }"><b c-text="n"></b></div><a id="next" href="/p?n=${n + 1}">Next</a></main>`,
          { boost },
        );
      server.route('/p', ({ url }) => markup(Number(/\d+/.exec(url))));
      await open(markup(0));
      await page.evaluate(async () => {
        window.old = [];
        for (let step = 0; step < 4; step++) {
          window.old.push(new WeakRef(document.querySelector('b')));
          await Framework.mixhtml(document.querySelector('#next'));
        }
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      });
      const countAlive = async () => {
        await page.cdp.send('HeapProfiler.collectGarbage');
        return page.evaluate(() => window.old.filter((each) => each.deref()).length);
      };
      await expect.poll(countAlive, { timeout: 20_000 }).toBe(0);
    },
  );
});
