import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { STRICT_CSP, useBrowser } from './support/index.js';

/* global shell, env, log */

const { page, server } = useBrowser();

const file = (type) => (body) => ({ headers: { 'content-type': type }, body });
const [script, sheet] = [file('text/javascript'), file('text/css')];
const fetched = (url) => server.requests.filter((request) => request.url === url).length;
const colour = (wanted) => getComputedStyle(document.querySelector('#app')).color === wanted;
const configure = (assets) => page.evaluate((given) => env.config({ assets: given }), assets);
const attemptLoad = (name) =>
  page.evaluate((wanted) => shell.load(wanted).then(() => 'loaded', String), name);

async function openShell(policy) {
  const headers = policy ? { 'content-security-policy': policy } : {};
  await page.open('<div id="app">waiting</div>', { headers });
  await page.evaluate(() => {
    window.log = [];
    window.shell = Framework.createBlock('shell');
    shell.run((given) => (window.env = given));
  });
}

describe('assets, under a strict policy', () => {
  beforeEach(() => openShell(STRICT_CSP));

  it('runs scripts in order and applies styles, fetching once for two loads', async () => {
    server.route('/first.js', script('log.push("first")'));
    server.route('/a.js', script('log.push("a"); Framework.createBlock("a")'));
    server.route('/a.css', sheet('#app { color: rgb(1, 2, 3) }'));
    await configure({ a: { js: ['/first.js', '/a.js'], css: ['/a.css'] } });
    await page.evaluate(() => Promise.all([shell.load('a'), shell.activate('a')]));
    await page.waitFor(colour, 'rgb(1, 2, 3)');
    expect(await page.evaluate(() => log)).toEqual(['first', 'a']);
    expect(['/first.js', '/a.js', '/a.css'].map(fetched)).toEqual([1, 1, 1]);
  });

  it('sets the properties of an item, and its other keys as attributes', async () => {
    server.route('/m.js', script('log.push(typeof import.meta)'));
    await configure({
      'lib:m': {
        js: [{ src: '/m.js', type: 'module', async: false, 'data-team': 'blue' }],
        css: [{ rel: 'help', href: '/help' }],
      },
    });
    expect(await attemptLoad('lib:m')).toBe('loaded');
    const found = await page.evaluate(() => {
      const { async, dataset } = document.body.lastChild;
      return [log, async, dataset.team, document.head.lastChild.rel];
    });
    expect(found).toEqual([['object'], false, 'blue', 'help']);
  });

  it('does not wait for a script that the browser skips', async () => {
    await configure({
      'lib:x': {
        js: [
          { src: '/old.js', noModule: true },
          { src: '/t', type: 'text/template' },
        ],
      },
    });
    expect(await attemptLoad('lib:x')).toBe('loaded');
  });

  it('rejects with the URL of a missing file, and can try again', async () => {
    await configure({ a: { js: ['/a.js'] } });
    server.route('/a.js', { status: 503 });
    expect(await attemptLoad('a')).toContain(`${server.origin}/a.js`);
    server.route('/a.js', script('Framework.createBlock("a")'));
    expect(await attemptLoad('a')).toBe('loaded');
  });

  it('loads a page, with its markup, styles and scripts', async () => {
    server.route(
      '/a/',
      '<link rel="stylesheet" href="a.css"><p>outside</p><div id="app"><b>inside</b><script src="a.js"></script></div>',
    );
    server.route('/a/a.css', sheet('#app { color: rgb(1, 2, 3) }'));
    server.route(
      '/a/a.js',
      script('log.push(document.body.innerText); Framework.createBlock("a")'),
    );
    await page.evaluate(() => env.use(Framework.loadHtml({ entries: { a: '/a/#app' } })));
    expect(await attemptLoad('a')).toBe('loaded');
    await page.waitFor(colour, 'rgb(1, 2, 3)');
    expect(await page.evaluate(() => log.map((text) => text.trim()))).toEqual(['inside']);
  });
});

it('runs inline scripts under Trusted Types', async () => {
  await openShell("require-trusted-types-for 'script'; trusted-types blockframe");
  server.route('/x.html', '<script>log.push("page")</script>');
  await configure({ 'lib:y': { js: [{ text: 'log.push("item")' }] } });
  await page.evaluate(async () => {
    env.use(Framework.loadHtml({ entries: { 'lib:x': '/x.html' } }));
    await shell.relyOn(['lib:x']).activate('shell');
    await shell.load('lib:y');
  });
  expect(await page.evaluate(() => log)).toEqual(['page', 'item']);
});

describe('with no policy', () => {
  beforeEach(() => openShell());

  it('inserts an element as it is, and one like it for another try', async () => {
    server.route('/a.js', { status: 503 });
    await page.evaluate(() => {
      window.given = Object.assign(document.createElement('script'), { src: '/a.js' });
      env.config({ assets: { a: { js: [window.given] } } });
    });
    expect(await attemptLoad('a')).toContain('/a.js');
    expect(await page.evaluate(() => window.given.isConnected)).toBe(true);
    server.route('/a.js', script('Framework.createBlock("a")'));
    expect(await attemptLoad('a')).toBe('loaded');
  });

  it('takes from a page what the filter keeps, in order, each script once', async () => {
    server.route('/team/a', { status: 302, headers: { location: '/team/a/' } });
    server.route(
      '/team/a/',
      `<!doctype html><style>#app { color: rgb(4, 5, 6) }</style>
      <noscript><style>#app { color: red !important }</style></noscript>
      <script src="/one.js" data-n="1"></script><script data-skip>log.push('skipped')</script>
      <section id="café">new<script>log.push('two'); Framework.createBlock('a')</script></section>`,
    );
    server.route('/team/a/one.js', script('log.push(document.currentScript.dataset.n)'));
    await page.evaluate(() => {
      const filter = (element) => !('skip' in element.dataset);
      const entries = { a: '/team/a#caf%C3%A9' };
      env.use(Framework.loadHtml({ entries, filter, regardHtmlPathAsRoot: true }));
    });
    expect(await attemptLoad('a')).toBe('loaded');
    await page.waitFor(colour, 'rgb(4, 5, 6)');
    expect(await page.evaluate(() => log)).toEqual(['1', 'two']);
    expect(await page.text('body > section')).toBe('new');
  });

  it('offers ctx.loadHtml to later middleware, through the given fetch', async () => {
    const results = await page.evaluate(async () => {
      const pages = { '/empty#none': '<p>text</p>', '/styled': '<style></style>' };
      env.use(Framework.loadHtml({ fetch: async (url) => new Response(pages[url]) }));
      env.use(async (ctx) =>
        log.push(...(await Promise.all(Object.keys(pages).map(ctx.loadHtml)))),
      );
      await shell.load('lib:x');
      return log;
    });
    expect(results).toEqual([false, true]);
  });

  it('rejects with the URL of a page that fails, and leaves the document alone', async () => {
    server.route('/error', { status: 500, body: '<div id="app">oops</div>' });
    server.route('/cut', (_request, response) => void response.destroy());
    await page.evaluate(() =>
      env.use(Framework.loadHtml({ entries: { a: '/error#app', b: '/cut' } })),
    );
    expect(await attemptLoad('a')).toMatch(/\/error#app.*500/);
    expect(await attemptLoad('b')).toContain('/cut');
    expect(await page.text('#app')).toBe('waiting');
  });
});

describe('two bundles, each with its own copy of the library', () => {
  const BASKET = `
    const basket = Framework.createBlock('basket').initState({ items: [] }, true);
    basket.onActivate(() => basket.addMethods({
      add: (sku) => basket.setState('add', (state) => state.items.push(sku)),
    }));
    window.order = Framework.Block({
      qty: Framework.value(1),
      total: Framework.fields((qty) => qty * 3, ['qty']),
    })();`;
  const library = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8');

  beforeEach(() => openShell(STRICT_CSP));

  it.each([
    ['UMD', () => `${library('framework.min.js')};\n{${BASKET}}`, ''],
    ['ESM', () => `import Framework from '/dist/framework.mjs';${BASKET}`, 'module'],
  ])(
    'renders a view again when another bundle (%s) changes its state',
    async (_kind, bundle, type) => {
      server.route('/basket.js', script(bundle()));
      await configure({ basket: { js: [{ src: '/basket.js', type }] } });
      await page.evaluate(async () => {
        const { html, mount, reactive } = Framework;
        const basket = shell.connect('basket');
        const data = reactive({ order: null });
        const add = () => basket.methods.add('tea');
        mount(
          'app',
          () => html`<p>${basket.state?.items.join() ?? 'none'}/${data.order?.total}</p>
          <button id="add" onclick=${add}>Add</button>
          <button id="more" onclick=${() => data.order.qty++}>More</button>`,
        );
        log.push(document.querySelector('p').textContent);
        await shell.activate('basket');
        data.order = window.order.state;
      });
      await page.click('#add');
      await page.waitFor(() => document.querySelector('p').textContent === 'tea/3');
      await page.click('#more');
      await page.waitFor(() => document.querySelector('p').textContent === 'tea/6');
      expect(await page.evaluate(() => log)).toEqual(['none/']);

      const refusal = await page.evaluate(() => {
        shell.connect('basket').state.items.pop();
        return shell
          .connect('basket')
          .setState('empty', (state) => state.items.pop())
          .catch(String);
      });
      expect(refusal).toContain('private');
      expect(await page.problems()).toEqual([expect.stringMatching(/console.warn:.*"basket"/)]);
      expect(await page.text('p')).toBe('tea/6');
    },
  );

  it('binds an island to the block and the logic instance of the other bundle', async () => {
    server.route('/basket.js', script(`import Framework from '/dist/framework.mjs';${BASKET}`));
    await configure({ basket: { js: [{ src: '/basket.js', type: 'module' }] } });
    server.route(
      '/island',
      `<div id="app"><div c-app="checkout">
        <input type="number" c-model="order.qty">
        <button c-on:click="basket.methods.add('tea')">Add</button>
        <p c-text="basket.state.items.length + '/' + order.total"></p>
      </div></div>`,
    );
    await page.evaluate(async () => {
      await shell.activate('basket');
      const data = { basket: shell.connect('basket'), order: window.order.state };
      Framework.defineApp('checkout', () => ({ data }));
      env.use(Framework.loadHtml({ entries: { 'lib:island': '/island#app' } }));
      await shell.load('lib:island');
    });
    await page.waitFor(() => document.querySelector('p').textContent === '0/3');
    await page.fill('input', '12');
    await page.click('button');
    await page.waitFor(() => document.querySelector('p').textContent === '1/36');
  });
});

it('renders a view again when a block and a logic instance of its own copy change', async () => {
  await openShell(STRICT_CSP);
  const texts = await page.evaluate(async () => {
    const { Block, fields, html, mount, nextTick, value } = Framework;
    const order = Block({ qty: value(1), total: fields((qty) => qty * 3, ['qty']) })();
    shell.initState({ user: 'Ann' });
    mount('app', () => html`${shell.state.user} ${order.state.total}`);
    const note = () => log.push(document.querySelector('#app').textContent);
    await shell.setState('sign in', (state) => (state.user = 'Bo'));
    note();
    order({ qty: 2 });
    await nextTick();
    note();
    return log;
  });
  expect(texts).toEqual(['Bo 3', 'Bo 6']);
});
