// Markup and replies that sites have by accident or by habit, and what a page load makes of them.
import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { js, LIBRARY, link, redirect, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, address, isSameWindow, asked, shows, restore } = site;
const { stall, started, until, html } = site;

const TALL = '<div style="height: 3000px"></div>';
const form = (attributes = '', content = '') =>
  `<form method="post" ${attributes}>${content}<button id="go">Go</button></form>`;

it('takes a button in a link for the link, and leaves an editable link alone', async () => {
  server.route('/b', sitePage('B'));
  await open(
    sitePage(
      'A',
      `<p contenteditable>${link('/c')}</p><a href="/b"><button type="button">B</button></a>`,
    ),
  );
  await page.click('#c');
  await send('button');
  expect([await address(), asked(), await isSameWindow()]).toEqual(['/b', ['GET /b'], true]);
});

it('leaves a submit by a button with mix-boost="false" to the browser', async () => {
  server.route('/b', sitePage('B'));
  await open(sitePage('A', form('action="/b"', '<button mix-boost="false">Pay</button>')));
  await page.click('button');
  await shows('B');
  expect(await isSameWindow()).toBe(false);
});

it('asks the question of mix-confirm on a page whose scripts rule out a visit', async () => {
  server.route('/old.js', js(''));
  await open(sitePage('A', form('mix-confirm="Delete?"') + '<script src="/old.js"></script>'));
  page.answerDialogs(false);
  await page.click('#go');
  expect([page.dialogs, asked()]).toEqual([['Delete?'], []]);
});

it.each([
  ['action="#end"', '/b#end'],
  ['action="/b#end"', '/#end'],
])('goes to the fragment of a form with %s', async (action, expected) => {
  await open(sitePage('A', form(action)));
  server.route('/', redirect('/b'));
  server.route('/b', sitePage('B', `${TALL}<p id="end">End</p>`));
  await send('#go');
  expect([await address(), await page.evaluate(() => scrollY > 0)]).toEqual([expected, true]);
});

it('keeps the targets of links and forms in an answer that is shown at the old address', async () => {
  server.route('/notes/new', sitePage('New', form() + link('help') + link('#top')));
  await open(sitePage('A', form('action="/notes/new"')));
  await send('#go');
  await send('#go');
  const links = await page.evaluate(() => [...document.links].map((a) => a.pathname + a.hash));
  expect(links).toEqual(['/notes/help', '/#top']);
  expect(asked()).toEqual(['POST /notes/new', 'POST /notes/new']);
});

it('shows a page with no doctype, a warning before it, or its encoding in a meta tag', async () => {
  const next = (path) => `<p mix-boost>${link(path)}</p>`;
  const latin = sitePage('Café').replace('utf-8', 'iso-8859-1');
  server.route('/b', `<title>B</title><h1>B</h1>${next('/c')}`);
  server.route('/c', `<br><b>Warning</b>${sitePage('C', next('/d'))}`);
  server.route('/d', {
    headers: { 'content-type': 'text/html' },
    body: Buffer.from(latin, 'latin1'),
  });
  await open(sitePage('A', link('/b')));
  for (const selector of ['#b', '#c', '#d']) await send(selector);
  expect([await page.text('h1'), await isSameWindow()]).toEqual(['Café', true]);
});

it('says why a fragment is not shown, and hands an empty error to the browser', async () => {
  server.route('/thanks', 'Thanks');
  server.route('/b', ({ headers }) => (headers['mix-request'] ? { status: 403 } : sitePage('B')));
  await open(sitePage('A', form('action="/thanks"') + link('/b')));
  await send('#go');
  expect(await page.problems()).toEqual([expect.stringContaining('/thanks is not shown')]);
  await page.click('#b');
  await shows('B');
});

it('obeys the headers of a reply that is JSON or a download', async () => {
  const download = { 'content-disposition': 'attachment', 'mix-dispatch': 'saved' };
  server.route('/export', { headers: download, body: 'a,b' });
  server.route('/save', { headers: { 'mix-redirect': '/b' }, body: { ok: true } });
  server.route('/b', sitePage('B'));
  await open(sitePage('A', form('action="/save"', '<button formaction="/export">Export</button>')));
  await page.evaluate(() => {
    addEventListener('saved', () => (window.saved = true));
    // No file is left behind.
    HTMLAnchorElement.prototype.click = () => (window.isDownloaded = true);
  });
  await send('button');
  expect(await page.evaluate(() => [window.isDownloaded, window.saved])).toEqual([true, true]);
  await page.click('#go');
  await shows('B');
});

it('gives the browser a PDF that answers a form, and sends the form once', async () => {
  const headers = {
    'content-type': 'application/pdf',
    'content-disposition': 'inline; filename=a.pdf',
  };
  server.route('/print', { headers, body: Buffer.from('%PDF-1.4') });
  await open(sitePage('A', form('action="/print"')));
  // No driver can read the browser's viewer, so this stands for a browser without one.
  await page.evaluate(() => {
    Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false, configurable: true });
    HTMLAnchorElement.prototype.click = async function () {
      const file = await (await fetch(this.href)).blob();
      window.file = [this.download, file.type, await file.text()];
    };
  });
  await send('#go');
  expect(await page.waitFor(() => window.file)).toEqual(['a.pdf', 'application/pdf', '%PDF-1.4']);
  expect(asked()).toEqual(['POST /print']);
  if (browserName !== 'chromium') return;
  await page.evaluate(() => delete navigator.pdfViewerEnabled);
  await page.click('#go');
  await page.waitFor(() => document.contentType === 'application/pdf');
  expect(asked()).toEqual(['POST /print', 'POST /print']);
});

it('runs inline modules before islands and mix:load, and reports no data block', async () => {
  const secured = (nonce, title, body, head) => ({
    headers: {
      'content-security-policy': `script-src 'self' 'nonce-${nonce}'; require-trusted-types-for 'script'`,
    },
    body: sitePage(title, body, { head, library: LIBRARY.replace('>', ` nonce="${nonce}">`) }),
  });
  const data = '<script type="application/ld+json">{}</script>';
  const module = `<script type="module" nonce="two" mix-once>
    import word from '/word.js'; Framework.defineApp('late', () => ({ data: { word } }))</script>`;
  server.route('/word.js', js('export default "ready"'));
  server.route('/b', secured('two', 'B', `<p c-app="late" c-text="word"></p>${module}`, data));
  const { body, headers } = secured('one', 'A', link('/b') + data);
  await open(body, { headers });
  await page.evaluate(() => {
    addEventListener('mix:load', () => (window.seen ??= document.querySelector('p').textContent));
  });
  await send('#b');
  expect(await page.evaluate(() => window.seen)).toBe('ready');
  await restore(-1);
  expect(await page.text('script[type]')).toBe('{}');
});

it('goes on after inline modules that are at fault, and runs them again for Forward', async () => {
  const module = (code) => `<script type="module" mix-rerun>${code}</script>`;
  const codes = ['import "/gone.js"', '(', 'throw 1', 'window.runs = (window.runs ?? 0) + 1'];
  server.route('/gone.js', { status: 404 });
  server.route('/b', sitePage('B', codes.map(module).join('')));
  await open(sitePage('A', link('/b')));
  await send('#b');
  await restore(-1);
  await restore(1);
  expect(await page.evaluate(() => window.runs)).toBe(2);
  expect((await page.problems()).every((each) => each.startsWith('uncaught'))).toBe(true);
});

it('binds each body to an island on <html>', async () => {
  const rows = `<ul><li c-for="n in count" c-text="n" c-on:click="count++"></li></ul>${link('/b')}`;
  const options = { html: 'c-app="{ count: 2 }"' };
  server.route('/b', sitePage('B', rows, options));
  await open(sitePage('A', rows, options));
  await send('#b');
  await page.click('li');
  await restore(-1);
  expect(await page.text('ul')).toBe('123');
});

it('brings back inner scroll positions, chosen files, and an entry whose state was replaced', async () => {
  const body = `<main style="height: 99px; overflow: auto">${TALL}</main><input type="file">`;
  server.route('/b', sitePage('B', body + link('/c')));
  server.route('/c', sitePage('C'));
  server.route('/save', { status: 204 });
  await open(sitePage('A', link('/b')));
  await send('#b');
  await page.upload('input', 'LICENSE');
  await page.evaluate(() => {
    history.replaceState(null, '', '?tab=2');
    const main = document.querySelector('main');
    return new Promise((resolve) =>
      Object.assign(main, { onscroll: () => resolve(), scrollTop: 200 }),
    );
  });
  const read = () => [
    document.querySelector('main').scrollTop,
    document.querySelector('input').files.length,
  ];
  await send('#c');
  await restore(-1);
  expect(await page.evaluate(read)).toEqual([200, 1]);
  await restore(1);
  await page.evaluate(() => Framework.send('POST', '/save'));
  await restore(-1);
  expect([await page.evaluate(read), asked().at(-1)]).toEqual([[200, 1], 'GET /b?tab=2']);
});

it('starts a selected part at the top of the page, and announces its title', async () => {
  const selected = (title) =>
    sitePage(title, `<main>${TALL}${link('/b')}</main>`, { boost: 'mix-boost mix-select="main"' });
  server.route('/b', selected('B'));
  await open(selected('A'));
  await send('#b');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.waitFor(() => document.querySelector('[aria-live]').textContent === 'B');
});

it('sends the headers of the boosting element for visit() and for Back', async () => {
  const options = { boost: `mix-boost mix-headers='{"X-Shop": "north"}'` };
  server.route('/b', sitePage('B', '', options));
  server.route('/save', { status: 204 });
  await open(sitePage('A', '', options));
  await page.evaluate(async () => {
    await Framework.visit('/b');
    await Framework.send('POST', '/save', {
      values: 'a=1&a=2',
      headers: new Headers({ 'X-Shop': 'own' }),
    });
  });
  await restore(-1);
  expect(server.requests.map(({ headers, body }) => headers['x-shop'] + body)).toEqual([
    'north',
    'owna=1&a=2',
    'north',
  ]);
});

it('does not prefetch the page that is shown', async () => {
  server.route('/b', sitePage('B'));
  await open(sitePage('A', link('/') + link('/b'), { boost: 'mix-boost mix-prefetch' }));
  await page.evaluate(() => {
    for (const a of document.links) a.dispatchEvent(new PointerEvent('pointerdown'));
  });
  await until(() => asked().length);
  expect(asked()).toEqual(['GET /b']);
});

it('lets no header of an automatic request cancel a click', async () => {
  const [answerPart, answerPage] = [stall('/part'), stall('/b')];
  await open(sitePage('A', link('/b')));
  await page.click('#b');
  await page.evaluate(() =>
    Framework.swap('<p mix-get="/part" mix-trigger="load" mix-target="this"></p>', {
      target: 'h1',
    }),
  );
  await answerPart(0, { headers: { 'mix-push-url': '/other' }, body: 'Part' });
  await page.waitFor(() => location.pathname === '/other');
  await answerPage(0, sitePage('B'));
  await shows('B');
  expect([await address(), await started()]).toEqual(['/b', 2]);
});

it('fires mix:leave for text in an editable element', async () => {
  server.route('/save', redirect('/login'));
  server.route('/login', sitePage('Login'));
  await open(sitePage('A', form('action="/save"', '<p contenteditable></p>')));
  await page.evaluate(() => addEventListener('mix:leave', (event) => event.preventDefault()));
  await page.type('p', 'draft');
  await send('#go');
  expect(await html('h1')).toBe('A');
});
