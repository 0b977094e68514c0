import { describe, expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { template } from '../hypermedia/helpers.js';
import { css, link, redirect, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, asked, address, shows, restore, isSameWindow } = site;
const { html, value, matches, focused, stall, until, events, ended } = site;

const TALL = '<div style="height:3000px"></div>';
const colourOf = (selector) =>
  page.evaluate((selector) => getComputedStyle(document.querySelector(selector)).color, selector);

describe('a visit', () => {
  it('replaces the body and the attributes, and applies instructions after it', async () => {
    server.route('/old', redirect('/b?x=1'));
    server.route(
      '/b',
      sitePage(
        'B',
        `<p id="note"></p>${template('mix-target="#note"', 'Noted')}<div c-app="{ n: 2 }"><b c-text="n"></b></div>`,
        {
          html: 'lang="fr" class="wide"',
          boost: 'mix-boost class="second"',
        },
      ),
    );
    await open(
      sitePage('A', link('/old#note'), {
        html: 'lang="en" class="narrow" data-a',
        boost: 'mix-boost id="first"',
        head: '<script mix-once>document.documentElement.classList.add("dark")</script>',
      }),
    );
    await send('#old');
    const state = await page.evaluate(() => [
      document.title,
      document.documentElement.cloneNode().outerHTML,
      document.body.cloneNode().outerHTML,
      document.querySelector(':target').textContent,
      document.querySelector('b').textContent,
      window.loads,
    ]);
    expect(state).toEqual([
      'B',
      '<html lang="fr" class="dark wide"></html>',
      '<body mix-boost="" class="second"></body>',
      'Noted',
      '2',
      ['/b'],
    ]);
    expect([await address(), asked()]).toEqual(['/b?x=1#note', ['GET /old', 'GET /b?x=1']]);
    expect(server.requests[0].headers['mix-visit']).toBe('true');
  });

  it('merges the head, and shows the body only once its style sheets have loaded', async () => {
    server.route('/base.css', css('h1 { color: rgb(1, 1, 1) }'));
    server.route('/a.css', css('h1 { color: rgb(2, 2, 2) } p { color: rgb(2, 2, 2) }'));
    server.route('/last.css', css('p { color: rgb(9, 9, 9) }'));
    const answer = stall('/deep/b.css');
    const sheets = (own) =>
      ['/base.css', own, '/last.css']
        .map((href) => `<link rel="stylesheet" href="${href}">`)
        .join('');
    const widget = `<script mix-once>document.head.append(Object.assign(document.createElement('style'), { id: 'widget' }))</script>`;
    const head = (name, own) =>
      `<meta name="csrf-token" content="${name}"><meta name="${name}">${widget}${sheets(own)}`;
    const pixel = '<noscript><img src="/pixel"></noscript>';
    server.route('/deep/b', sitePage('B', '<p>Text</p>', { head: pixel + head('b', 'b.css') }));
    await open(sitePage('A', link('/deep/b'), { head: head('a', '/a.css') }));
    const readHead = () =>
      page.evaluate(() =>
        [...document.head.querySelectorAll('meta[name],link,style')]
          .map((each) => each.content || each.name || each.id || new URL(each.href).pathname)
          .sort(),
      );
    const first = await readHead();

    await page.click('#deep');
    await until(() => site.sent().includes('GET /deep/b.css'));
    expect([await page.text('h1'), await address()]).toEqual(['A', '/']);
    await answer(0, css('h1 { color: rgb(3, 3, 3) } p { color: rgb(3, 3, 3) }'));
    await ended();
    expect([await colourOf('h1'), await colourOf('p')]).toEqual(['rgb(3, 3, 3)', 'rgb(9, 9, 9)']);
    expect(await readHead()).toEqual(['/base.css', '/deep/b.css', '/last.css', 'b', 'b', 'widget']);
    expect(site.sent().filter((each) => /base|pixel/.test(each))).toEqual(['GET /base.css']);

    await restore(-1);
    expect([await readHead(), await colourOf('h1')]).toEqual([first, 'rgb(2, 2, 2)']);
  });

  // WebKit gives no way to read the source of the page that it loaded.
  it.skipIf(browserName === 'webkit')(
    'keeps a style that a script added before the library loaded',
    async () => {
      const library = `<script mix-once>document.head.append(Object.assign(document.createElement('style'), { id: 'widget' }))</script>
      <script defer src="/dist/framework.min.js"></script>`;
      server.route('/b', sitePage('B', '', { library }));
      await open(sitePage('A', link('/b'), { library, head: '<style id="own"></style>' }));
      await send('#b');
      expect([await matches('#widget'), await matches('#own')]).toEqual([true, false]);
    },
  );

  it('scrolls and moves the focus as a page load would, and announces the title', async () => {
    server.route('/b', sitePage('B', `${link('/c')}${link('/d#old')}${TALL}`));
    server.route('/c', sitePage('C', '<input id="field" autofocus>'));
    server.route('/d', sitePage('D', `${TALL}<a name="old">Old</a>${TALL}`));
    await open(sitePage('A', `${TALL}${link('/b')}${TALL}`));
    await send('#b');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.waitFor(() => document.querySelector('[aria-live]').textContent === 'B');
    await page.press('Tab');
    expect(await focused()).toBe('c');
    await send('#c');
    expect(await focused()).toBe('field');
    await restore(-1);
    await send('#d');
    await page.waitFor(() => scrollY > 2900);
    await restore(-2);
    await page.waitFor(() => scrollY > 2000);
  });

  it('scrolls as mix-scroll says, but starts an error page at the top', async () => {
    const links = `<nav style="position:fixed;top:0;left:30%">${link('/keep', 'mix-scroll="false"')}
      ${link('/end', 'mix-scroll="bottom"')}${link('/gone', 'mix-scroll="false"')}
      ${link('/typo', 'mix-scroll="down"')}</nav>${TALL}`;
    for (const path of ['/keep', '/end', '/typo']) server.route(path, sitePage(path, links));
    server.route('/gone', { status: 404, body: sitePage('/gone', links) });
    await open(sitePage('A', links));
    const positionAfter = async (name) => {
      await send(`#${name}`);
      await shows(`/${name}`);
      return page.evaluate(() => scrollY);
    };
    await page.evaluate(() => scrollTo(0, 700));
    expect(await positionAfter('keep')).toBe(700);
    expect(await positionAfter('end')).toBeGreaterThan(2000);
    expect(await page.problems()).toEqual([]);
    expect(await positionAfter('typo')).toBe(0);
    expect(await page.problems()).toEqual([expect.stringContaining('mix-scroll="down"')]);
    await page.evaluate(() => scrollTo(0, 700));
    expect(await positionAfter('gone')).toBe(0);
  });

  it('makes declarative shadow roots, and brings them back', async () => {
    const host = (text) =>
      `<div id="host"><template shadowrootmode="open">${text}</template></div>`;
    const shadow = () => page.evaluate(() => document.querySelector('#host').shadowRoot?.innerHTML);
    server.route('/b', sitePage('B', host('b')));
    await open(sitePage('A', host('a') + link('/b')));
    await send('#b');
    expect(await shadow()).toBe('b');
    await restore(-1);
    expect(await shadow()).toBe('a');
    await restore(1);
    expect(await shadow()).toBe('b');
  });

  it('carries c-preserve elements over alive, and ends everything else', async () => {
    const player =
      '<div id="player" c-preserve><p c-app="{ n: 0 }"><button id="more" c-on:click="n++" c-text="n"></button></p></div>';
    const define = `<script mix-once>Framework.defineApp('old', () => ({ methods: { destroy: () => (window.isEnded = true) } }))</script>`;
    server.route('/b', sitePage('B', `<footer>${player}</footer>${link('/c')}`));
    server.route('/c', sitePage('C'));
    let isAborted = false;
    server.route('/slow', (_, response) => void response.on('close', () => (isAborted = true)));
    await open(
      sitePage(
        'A',
        `${player}<p c-app="old" mix-get="/slow" mix-trigger="load"></p><dialog>${link('/b')}</dialog>`,
        { head: define },
      ),
    );
    await page.click('#more');
    await page.evaluate(() => {
      window.player.isAlive = true;
      document.querySelector('dialog').showModal();
    });
    await page.click('#b');
    await shows('B');
    await page.click('footer #more');
    await until(() => isAborted);
    const read = () => [window.player.isAlive, window.more.textContent, window.isEnded];
    expect(await page.evaluate(read)).toEqual([true, '2', true]);
    await restore(-1);
    expect([await page.evaluate(read), await matches('dialog[open]')]).toEqual([
      [true, '2', true],
      false,
    ]);
  });

  it('morphs the page at the same address under mix-morph', async () => {
    let count = 0;
    const markup = () =>
      sitePage(
        'A',
        `<i>${count++}</i>${TALL}<div c-app="{ n: 0 }"><button id="more" c-on:click="n++" c-text="n"></button></div><input id="draft"><form method="post" action="/save"><input id="sent" name="text"></form>${TALL}`,
        { boost: 'mix-boost mix-morph' },
      );
    await open(markup());
    server.route('/', markup);
    server.route('/save', redirect('/'));
    await page.click('#more');
    await page.type('#draft', 'kept');
    await page.type('#sent', 'gone');
    const before = await page.evaluate(() => [scrollY, history.length]);
    await page.press('Enter');
    await ended();
    expect([
      await html('i'),
      await html('#more'),
      await value('#draft'),
      await value('#sent'),
    ]).toEqual(['1', '1', 'kept', '']);
    expect([await focused(), await page.evaluate(() => [scrollY, history.length])]).toEqual([
      'sent',
      before,
    ]);
  });

  it('is made by visit(), which can replace the entry, and is stopped by mix:visit', async () => {
    for (const name of 'bc') server.route(`/${name}`, sitePage(name));
    await open(sitePage('A', link('/c')));
    const outcome = await page.evaluate(async () => {
      const { length } = history;
      await Framework.visit('/b');
      await Framework.visit('/c', { replace: true });
      const shown = [document.title, history.length - length];
      document.addEventListener(
        'mix:visit',
        (event) => (shown.push(event.detail.url), event.preventDefault()),
      );
      await Framework.visit('/b');
      return [...shown, await Framework.visit('javascript:go()').catch(String)];
    });
    expect(outcome).toEqual([
      'c',
      1,
      `${server.origin}/b`,
      expect.stringContaining('http or https'),
    ]);
    await restore(-1);
    expect([await page.text('h1'), asked()]).toEqual(['A', ['GET /b', 'GET /c']]);
  });

  it('applies instructions as before, also on a page with an unmarked script', async () => {
    server.route('/like', template('mix-target="p"', 'Liked'));
    await open(
      sitePage(
        'A',
        '<p></p><form method="post" action="/like"><button>Like</button></form><script>const plain = 1</script>',
      ),
    );
    await send('button');
    expect([await html('p'), await address()]).toEqual(['Liked', '/']);
  });

  it('shows a bar while it is slow', async () => {
    const answer = stall('/b');
    await open(sitePage('A', link('/b')));
    await page.click('#b');
    await page.waitFor(() => document.querySelector('.mix-progress').offsetHeight === 3);
    await answer(0, sitePage('B'));
    await ended();
    expect(await matches('.mix-progress')).toBe(false);
  });

  it('changes the page inside a view transition, unless motion is reduced', async () => {
    const boost = 'mix-boost mix-transition';
    server.route('/b', sitePage('B', link('/c'), { boost }));
    server.route('/c', sitePage('C'));
    await open(sitePage('A', link('/b'), { boost }));
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      window.titles = [];
      document.startViewTransition = (change) =>
        start(
          () => (window.titles.push(document.title), change(), window.titles.push(document.title)),
        );
    });
    await send('#b');
    if (browserName === 'chromium') {
      await page.reduceMotion();
      await page.evaluate(() => Framework.visit('/c'));
      await page.reduceMotion(false);
    }
    expect(await page.evaluate(() => window.titles)).toEqual(['A', 'B']);
  });
});

describe('errors', () => {
  const FORM =
    '<form method="post" action="/save"><textarea name="text"></textarea><button>Save</button></form>';

  it('shows error pages, also static and bare ones, unless mix:error is cancelled', async () => {
    const head = '<meta name="release" content="1" mix-track>';
    server.route('/gone', {
      status: 404,
      body: '<!doctype html><title>404</title><h1>Not found</h1>',
    });
    server.route('/bare', { status: 403, body: '<h1>Forbidden</h1>' });
    await open(sitePage('A', link('/gone') + link('/bare'), { head }));
    for (const [id, heading] of [
      ['gone', 'Not found'],
      ['bare', 'Forbidden'],
    ]) {
      await send(`#${id}`);
      expect([await page.text('h1'), await address()]).toEqual([heading, `/${id}`]);
      await restore(-1);
    }
    await page.evaluate(() => addEventListener('mix:error', (event) => event.preventDefault()));
    await send('#gone');
    expect([await page.text('h1'), await address(), (await events('error')).length]).toEqual([
      'A',
      '/',
      3,
    ]);
  });

  it('keeps the address for the page that answers a form, and the text within reach', async () => {
    server.route('/save', { status: 419, body: sitePage('Expired') });
    await open(sitePage('A', FORM));
    server.route('/', redirect('/login'));
    server.route('/login', sitePage('Log in'));
    await page.type('textarea', 'A long text');
    await send('button');
    expect([await page.text('h1'), await address()]).toEqual(['Expired', '/']);
    await restore(-1);
    expect([await value('textarea'), await address()]).toEqual(['A long text', '/']);
  });

  it('fires mix:leave before a redirect takes typed text away', async () => {
    server.route('/save', redirect('/login'));
    server.route('/login', sitePage('Log in'));
    await open(sitePage('A', FORM));
    await page.evaluate(() =>
      addEventListener(
        'mix:leave',
        (event) => ((window.left = event.detail.url), event.preventDefault()),
      ),
    );
    await page.type('textarea', 'Text');
    await send('button');
    expect([await page.evaluate(() => window.left), await value('textarea')]).toEqual([
      `${server.origin}/login`,
      'Text',
    ]);
  });

  it('keeps a form when the network fails, and hands a link to the browser', async () => {
    const drop = (request) => void request.socket.destroy();
    server.route('/save', drop);
    server.route('/b', (request) =>
      request.headers['mix-request'] ? drop(request) : sitePage('B'),
    );
    await open(sitePage('A', FORM + link('/b')));
    await page.type('textarea', 'Text');
    await send('button');
    expect([await value('textarea'), (await events('error'))[0].status]).toEqual(['Text', 0]);
    expect(await page.problems()).toHaveLength(1);
    await page.click('#b');
    await shows('B');
    expect(await isSameWindow()).toBe(false);
  });

  it('leaves files to the browser, and sends no write twice for one', async () => {
    const text = { headers: { 'content-type': 'text/plain' }, body: '<b>plain</b>' };
    server.route('/notes', text);
    server.route('/save', text);
    await open(sitePage('A', FORM + link('/notes')));
    for (const selector of ['#notes', 'button']) {
      await page.click(selector);
      await page.waitFor(() => document.body.textContent === '<b>plain</b>');
      await page.goto('/');
    }
    expect(asked().filter((each) => each.startsWith('POST'))).toEqual(['POST /save']);
  });
});

describe('boosting with mix-select', () => {
  const boost = 'mix-boost mix-select="main"';
  const selected = (title, body = '', options) =>
    sitePage(title, `<nav>${options?.nav ?? ''}</nav><main>${title} ${body}</main>`, {
      boost,
      ...options,
    });

  it('pushes, shows error pages, and fetches a saved page again after a write', async () => {
    let count = 0;
    const nav = `${link('/b')}${link('/gone')}${link('/crash')}<button mix-post="/save">Save</button>`;
    server.route('/b', () => selected('B', `<i>${count}</i><input name="draft">`));
    server.route('/gone', { status: 404, body: selected('Gone') });
    server.route('/crash', { status: 500, body: '<!doctype html><h1>Crash</h1>' });
    server.route('/save', () => (count++, ''));
    await open(selected('A', '', { nav }));
    await send('#b');
    await page.type('input', 'draft');
    await send('#gone');
    expect([
      await page.text('main'),
      await address(),
      await page.evaluate(() => document.title),
    ]).toEqual(['Gone', '/gone', 'Gone']);
    await send('button');
    await page.back();
    await page.waitFor(() => document.querySelector('i').textContent === '1');
    expect(await value('input')).toBe('draft');
    await send('#crash');
    expect([await page.text('h1'), await isSameWindow()]).toEqual(['Crash', true]);
  });

  it('takes the new CSRF token after a login', async () => {
    const withToken = (token, nav) =>
      selected('A', '', { nav, head: `<meta name="csrf-token" content="${token}">` });
    server.route('/login', redirect('/home'));
    server.route('/home', withToken('new'));
    await open(
      withToken(
        'old',
        '<form method="post" action="/login"><input type="hidden" name="_token" value="old"><button>Go</button></form>',
      ),
    );
    await send('button');
    await send('button');
    const { headers, body } = server.requests[2];
    expect([headers['x-csrf-token'], body]).toEqual(['new', '_token=new']);
  });
});

describe('mix-prefetch', () => {
  const prefetches = () =>
    server.requests
      .filter(({ headers }) => headers['mix-prefetch'] === 'true')
      .map(({ url }) => url);

  it('fetches when the pointer rests, and the click uses the reply for ten seconds', async () => {
    const boost = 'mix-boost mix-prefetch';
    const never = `${link('/ask', 'mix-confirm="Sure?"')}${link('/off', 'mix-prefetch="False"')}${link('/write', 'mix-post')}${link('/file', 'download')}`;
    server.route('/b', sitePage('B', link('/c'), { boost }));
    server.route('/c', sitePage('C'));
    await open(sitePage('A', never + link('/b'), { boost }));
    await page.evaluate(() => {
      for (const each of document.querySelectorAll('a:not(#b)')) {
        each.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
      }
    });
    await page.hover('#b');
    await until(() => prefetches().length);
    await send('#b');
    expect([
      await page.text('h1'),
      asked()[0],
      asked().filter((each) => each === 'GET /b').length,
    ]).toEqual(['B', 'GET /b', 1]);

    await page.hover('#c');
    await until(() => prefetches().includes('/c'));
    await page.evaluate(() => {
      const later = Date.now() + 10_000;
      Date.now = () => later;
      return Framework.mixhtml(document.querySelector('#c'));
    });
    expect(server.requests.at(-1).headers['mix-prefetch']).toBeUndefined();
  });
});
