import { beforeEach, describe, expect, it } from 'vitest';
import { js, LIBRARY, link, redirect, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, asked, address, shows, restore, isSameWindow, html } = site;

const note = (name) => `(window.runs ??= []).push('${name}');`;
const runs = () => page.evaluate(() => window.runs?.splice(0));
const FORM = '<form method="post" action="/save"><button>Save</button></form>';
const writes = () => asked().filter((request) => request.startsWith('POST'));

/** A page that shows a message to the first request alone, as servers do with a flash message. */
function withFlash(path, options, body = '') {
  let flash = 'Saved';
  server.route('/save', redirect(path));
  server.route(path, () => {
    const markup = sitePage('Done', `<p id="flash">${flash}</p>${body}`, options);
    flash = '';
    return markup;
  });
}

describe('marked scripts', () => {
  it('run in the order of a page load, once or with each visit, before islands start', async () => {
    server.route(
      '/slow.js',
      () => new Promise((resolve) => setTimeout(resolve, 30, js(note('slow')))),
    );
    server.route('/late.js', js(note('deferred')));
    const shared = `<script mix-once>${note('shared')}</script>`;
    const head = `${shared}<script mix-once defer src="/late.js"></script><script mix-once src="/slow.js"></script>`;
    const body = `<script type="application/json">{}</script><div c-app="probe"></div>
      <script mix-once>Framework.defineApp('probe', () => ({ methods: { init() { ${note('island')} } } }))</script>
      <script mix-rerun>${note('rerun')}</script>${link('/c')}`;
    server.route('/b', sitePage('B', body, { head }));
    server.route('/c', sitePage('C', body, { head }));
    await open(sitePage('A', link('/b'), { head: shared }));
    expect(await runs()).toEqual(['shared']);
    await send('#b');
    expect(await runs()).toEqual(['slow', 'rerun', 'deferred', 'island']);
    await send('#c');
    expect(await runs()).toEqual(['rerun', 'island']);
    await restore(-1);
    expect(await runs()).toEqual(['rerun', 'island']);
  });

  it('include unmarked ones under mix-boost="all"', async () => {
    const options = { boost: 'mix-boost="all"', head: `<script>${note('head')}</script>` };
    const body = `<script>${note('body')}</script>${link('/b')}`;
    server.route('/b', sitePage('B', body, options));
    await open(sitePage('A', body, options));
    await send('#b');
    await restore(-1);
    expect(await runs()).toEqual(['head', 'body', 'body', 'body']);
  });

  it.each(['', "'strict-dynamic'"])(
    "get the page's nonce only if they have their reply's, under Trusted Types %s",
    async (dynamic) => {
      const secured = (nonce, title, body, extra = dynamic) => ({
        headers: {
          'content-security-policy': `script-src 'self' 'nonce-${nonce}' ${extra}; style-src 'nonce-${nonce}'; require-trusted-types-for 'script'; trusted-types blockframe`,
        },
        body: sitePage(title, body, {
          library: LIBRARY.replace('<script', `<script nonce="${nonce}"`),
          head: `<style nonce="${nonce}">h1 { width: ${title.length}px }</style>`,
        }),
      });
      server.route('/own.js', js(note('file')));
      const own = `<script mix-rerun nonce="second">${note('own')}</script><script mix-once nonce="second" src="/own.js"></script>`;
      const injected = `<script mix-rerun>${note('bare')}</script><script mix-rerun nonce="first">${note('stale')}</script>`;
      server.route('/b', secured('second', 'Bee', own + link('/c')));
      server.route('/c', secured('third', 'C', injected));
      // 'strict-dynamic' would block the harness's own script in the first page.
      const { body, headers } = secured('first', 'A', link('/b'), '');
      await open(body, { headers });
      await send('#b');
      expect([
        await runs(),
        await page.evaluate(() => document.querySelector('h1').offsetWidth),
      ]).toEqual([['own', 'file'], 3]);
      expect(await page.problems()).toEqual([]);
      await send('#c');
      await restore(-1);
      expect(await runs()).toEqual(['own']);
      await page.problems();
    },
  );
});

describe('falling back', () => {
  beforeEach(() => page.intends(/became a page load/));

  it('has the browser load a page with an unmarked script, a refresh or a new deployment', async () => {
    const tracked = (release) => `<meta name="release" content="${release}" mix-track>`;
    const heads = {
      script: `${tracked(1)}<script>${note('plain')}</script>`,
      refresh: `${tracked(1)}<meta http-equiv="refresh" content="600">`,
      deployment: tracked(2),
    };
    const reasons = [];
    for (const [name, head] of Object.entries(heads)) {
      server.route(`/${name}`, sitePage(name, '', { head }));
      await open(sitePage('A', link(`/${name}`), { head: tracked(1) }));
      await page.evaluate(() =>
        addEventListener('mix:fallback', ({ detail }) => (sessionStorage.reason = detail.reason)),
      );
      await page.click('a');
      await shows(name);
      reasons.push([await isSameWindow(), await page.evaluate(() => sessionStorage.reason)]);
    }
    expect(reasons).toEqual(
      ['inline script', 'refresh', 'mix-track'].map((text) => [
        false,
        expect.stringContaining(text),
      ]),
    );
  });

  it('leaves links and forms to the browser on a page with an unmarked script file', async () => {
    server.route('/plain.js', js(''));
    withFlash('/done');
    await open(sitePage('A', `${FORM}<script src="/plain.js"></script>`));
    await page.click('button');
    await shows('Done');
    expect([asked(), server.requests.some(({ headers }) => headers['mix-request'])]).toEqual([
      ['POST /save', 'GET /done'],
      false,
    ]);
  });

  it('still applies instructions on such a page, if it has other attributes of the library', async () => {
    server.route('/plain.js', js(''));
    server.route('/save', '<template mix-target="h1">Saved</template>');
    const more = '<button mix-get="/more" mix-target="h1">More</button>';
    await open(sitePage('A', `${FORM}${more}<script src="/plain.js"></script>`));
    await page.click('form button');
    await shows('Saved');
    expect([asked(), await isSameWindow()]).toEqual([['POST /save'], true]);
  });

  const WAITING = `<script>const state = []; document.addEventListener('DOMContentLoaded', () => state.push('ready'));
    onload = () => (document.querySelector('h1').textContent += ' ' + state)</script>`;

  it('shows the answer to a write with its scripts working, and loads the page after it', async () => {
    server.route('/save', { status: 422, body: sitePage('Wrong', WAITING + link('/b')) });
    server.route('/b', sitePage('B'));
    await open(
      sitePage('A', FORM, {
        head: `<script mix-once>addEventListener('load', () => { ${note('load')} })</script>`,
      }),
    );
    await page.click('button');
    await shows('Wrong ready');
    expect([await runs(), await address(), asked()]).toEqual([['load'], '/', ['POST /save']]);
    await page.click('#b');
    await shows('B');
    expect(await isSameWindow()).toBe(false);
  });

  it('shows an answer in a new window if this one has run the same scripts', async () => {
    server.route('/save', sitePage('Wrong', WAITING));
    await open(sitePage('A', FORM + WAITING));
    await page.click('button');
    await shows('Wrong ready');
    const rest = await page.evaluate(() => [
      document.title,
      document.forms.length,
      document.querySelector('plaintext'),
    ]);
    expect([rest, await isSameWindow(), writes()]).toEqual([
      ['Wrong', 0, null],
      false,
      ['POST /save'],
    ]);
  });

  it('keeps the flash message of a redirect into a new deployment, under a policy with nonces', async () => {
    let [count, flash] = [0, 'Saved'];
    const secured = (title, release, body) => {
      const nonce = `nonce${count++}`;
      return {
        headers: {
          'content-security-policy': `script-src 'self' 'nonce-${nonce}'; require-trusted-types-for 'script'`,
        },
        body: sitePage(title, body, {
          library: LIBRARY.replace('<script', `<script nonce="${nonce}"`),
          head: `<script mix-once mix-track nonce="${nonce}">const release = ${release}; window.shown = [release, typeof Framework.start]</script>`,
        }),
      };
    };
    server.route('/save', redirect('/done'));
    server.route('/done', () =>
      secured('Done', 2, `<p c-app c-text="'${[flash, (flash = '')][0]}'"></p>`),
    );
    const { body, headers } = secured('A', 1, FORM);
    await open(body, { headers });
    await page.click('button');
    await shows('Done');
    expect([await html('p'), await page.evaluate(() => window.shown), writes()]).toEqual([
      'Saved',
      [2, 'function'],
      ['POST /save'],
    ]);
  });

  it.each([
    ['with no script', '', undefined],
    ['with an unmarked script', `<script>${note('plain')}</script>`, undefined],
    [
      'with an unmarked script, to a page without the library',
      `<script>${note('plain')}</script>`,
      '',
    ],
  ])(
    "keeps the flash message of any caller's redirect from a page %s",
    async (_, script, library) => {
      withFlash('/done', { boost: '', library });
      await open(
        sitePage('A', `<button mix-post="/save" mix-target="this">Save</button>${script}`, {
          boost: '',
        }),
      );
      await page.click('button');
      await shows('Done');
      expect([await html('#flash'), await address(), writes()]).toEqual([
        'Saved',
        '/done',
        ['POST /save'],
      ]);
      await page.evaluate(() => history.back());
      await shows('A');
    },
  );
});

describe('mix-scripts', () => {
  it("runs the scripts of that caller's replies in order, before its events", async () => {
    server.route('/file.js', js(note('file')));
    server.route(
      '/part',
      `<script mix-once>${note('once')}</script><script src="/file.js"></script><div c-pre><script>${note('user')}</script></div>
      <template mix-bottom="aside"><script>${note('inline')}</script></template><template mix-dispatch="done"></template>`,
    );
    const caller = (id, extra) =>
      `<button id="${id}" mix-get="/part" mix-target="main" ${extra}>Go</button>`;
    await open(
      `${caller('with', 'mix-scripts')}${caller('without', '')}<main></main><aside></aside><script>addEventListener('done', () => { ${note('done')} })</script>`,
    );
    for (const [id, expected] of [
      ['without', ['done']],
      ['with', ['once', 'file', 'inline', 'done']],
      ['with', ['file', 'inline', 'done']],
    ]) {
      await send(`#${id}`);
      expect(await runs()).toEqual(expected);
    }
  });
});
