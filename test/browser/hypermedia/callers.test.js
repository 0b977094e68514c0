import { beforeEach, describe, expect, it } from 'vitest';
import { template, useHypermedia } from './helpers.js';

const { page, server, open, send, sent, started, ended, events, matches } = useHypermedia();

beforeEach(() => {
  for (const path of ['/a', '/b']) server.route(path, '');
});

describe('the request', () => {
  it.each([
    ['<button id="x" mix-get="/a">', 'GET /a?spa=yes'],
    ['<button id="x" mix-get="/a?page=2&q=%20#top">', 'GET /a?page=2&q=%20&spa=yes'],
    ['<button id="x" mix-patch="/a">', 'PATCH /a?spa=yes'],
    ['<button id="x" mix-delete="/b" mix-put="/a" mix-get="/a">', 'DELETE /b?spa=yes'],
    ['<a id="x" href="/a" mix-post>', 'POST /a?spa=yes'],
    ['<a id="x" href="/a" mix-get="/b">', 'GET /a?spa=yes'],
    ['<a id="x" href="#top" mix-get="/b">', 'GET /b?spa=yes'],
    ['<a id="x" href="/a" mix-get="/b" mix-trigger="click">', 'GET /b?spa=yes'],
    ['<a id="x" href="/a" mix-get="/b" mix-target="#out">', 'GET /b'],
    ['<form mix-post><button id="x">', 'POST /?spa=yes'],
    ['<form action="/a" mix-post><button id="x" formaction="/b">', 'POST /b?spa=yes'],
    [
      '<form mix-get="/a?old=1"><input name="q" value="é"><button id="x">',
      'GET /a?q=%C3%A9&spa=yes',
    ],
    [
      '<form mix-delete="/a?id=1"><input name="q" value="z"><button id="x">',
      'DELETE /a?id=1&q=z&spa=yes',
    ],
    ['<input id="x" mix-get="/a?in=all" name="q" value="z">', 'GET /a?in=all&q=z&spa=yes'],
  ])('%s sends %s', async (markup, request) => {
    await open(`<p id="out"></p>${markup}Go`);
    await send('#x');
    expect(sent()).toEqual([request]);
    expect(await page.url()).toBe(`${server.origin}/`);
  });

  it('reports a caller with no URL', async () => {
    await open('<button mix-get>Go</button>');
    await page.click('button');
    expect(await page.problems()).toEqual([expect.stringContaining('mix-get needs a URL')]);
    expect(await started()).toBe(0);
  });

  it('sends Mix-Request and CSRF tokens to its own origin only', async () => {
    server.route('/a', { headers: { 'access-control-allow-origin': '*' } });
    await open(
      `<button id="own" mix-post="/a">Go</button><button id="moved" mix-post="/a">Go</button>
       <button id="other" mix-post="${server.otherOrigin}/a">Go</button>`,
      { head: '<meta name="csrf-token" content="secret">' },
    );
    await page.evaluate((origin) => {
      document.cookie = 'csrftoken=late';
      document.querySelector('#moved').addEventListener('mix:request', ({ detail }) => {
        detail.url = `${origin}/a`;
      });
    }, server.otherOrigin);
    for (const id of ['#own', '#other', '#moved']) await send(id);
    const names = ['mix-request', 'x-csrf-token', 'x-csrftoken'];
    expect(server.requests.map(({ headers }) => names.flatMap((n) => headers[n] ?? []))).toEqual([
      ['true', 'secret', 'late'],
      [],
      [],
    ]);
  });

  it('lets mix:request change or stop it', async () => {
    await open('<button id="x" mix-get="/a">Go</button><button id="y" mix-get="/a">Go</button>');
    await page.evaluate(() =>
      document.addEventListener('mix:request', (event) => {
        if (event.target.id === 'y') return event.preventDefault();
        Object.assign(event.detail, { url: '/b', method: 'PUT', body: 'text' });
        event.detail.headers['X-Extra'] = '1';
      }),
    );
    await send('#x');
    await send('#y');
    expect(server.requests).toMatchObject([
      { method: 'PUT', url: '/b', body: 'text', headers: { 'x-extra': '1' } },
    ]);
  });

  it('asks first with mix-confirm', async () => {
    await open('<button mix-delete="/a" mix-confirm="Sure?">Go</button>');
    page.answerDialogs(false);
    await page.click('button');
    expect(await started()).toBe(0);
    page.answerDialogs(true);
    await send('button');
    expect(page.dialogs).toEqual(['Sure?', 'Sure?']);
  });
});

describe('clicks', () => {
  it('fires the innermost caller, from a descendant', async () => {
    await open('<div mix-get="/a"><p mix-get="/b"><b>Go</b></p></div>');
    await send('b');
    expect(await started()).toBe(1);
    expect(sent()).toEqual(['GET /b?spa=yes']);
  });

  it('does not take the submit of a form for a click on the caller around it', async () => {
    await open('<div mix-get="/a"><form mix-post="/b"><input><button>Go</button></form></div>');
    await page.click('input');
    await send('button');
    expect(sent()).toEqual(['POST /b?spa=yes']);
  });

  it('keeps a submit button from submitting, and lets a checkbox toggle', async () => {
    await open(`<form action="/b"><button mix-get="/a">Go</button></form>
      <div mix-post="/a"><label><span>Tick</span><input type="checkbox"></label></div>`);
    await send('button');
    await send('span');
    expect(await matches(':checked')).toBe(true);
    expect(await started()).toBe(2);
    expect(sent()).toEqual(['GET /a?spa=yes', 'POST /a?spa=yes']);
  });

  it.each([
    ['', { ctrlKey: true }],
    ['', { metaKey: true }],
    ['', { shiftKey: true }],
    ['', { altKey: true }],
    ['', { button: 1 }],
    ['target="_blank"', {}],
    ['download', {}],
  ])('leaves a link to the browser: %s %j', async (attributes, init) => {
    await open(`<a href="/a" mix-get ${attributes}><b>Go</b></a>`);
    const wasPrevented = await page.evaluate((init) => {
      let prevented;
      addEventListener('click', (event) => {
        prevented = event.defaultPrevented;
        event.preventDefault();
      });
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, ...init });
      document.querySelector('b').dispatchEvent(click);
      return prevented;
    }, init);
    expect([wasPrevented, await started()]).toEqual([false, 0]);
  });

  it("runs after the element's handlers, even if an ancestor stops the event", async () => {
    await open(`<div onclick="event.stopPropagation()">
      <button mix-get="/a" onclick="this.setAttribute('mix-get', '/b')">Go</button></div>`);
    await send('button');
    expect(sent()).toEqual(['GET /b?spa=yes']);
  });

  it('works in the task that inserted the caller', async () => {
    await open('');
    await page.evaluate(() => {
      document.body.innerHTML = '<button mix-get="/a"></button>';
      document.querySelector('button').click();
    });
    await ended();
    expect(sent()).toEqual(['GET /a?spa=yes']);
  });

  it('finds no caller under c-pre', async () => {
    await open(`<div c-pre><button mix-get="/a">Go</button>
      <p mix-get="/a" mix-trigger="load" mix-ttl="0" mix-stream="/b"></p></div>
      <i mix-ttl="50"></i>`);
    await page.click('button');
    await page.waitFor(() => !document.querySelector('i'));
    expect([await started(), await matches('p'), sent()]).toEqual([0, true, []]);
  });
});

describe('other events', () => {
  it('sends on focus and blur in place of a click', async () => {
    await open('<input mix-get="/a" mix-focus mix-blur><button>Away</button>');
    await send('input');
    await page.click('input');
    expect(await started()).toBe(1);
    await send('button');
    expect(await started()).toBe(2);
  });

  it('sends a field with a target on change', async () => {
    await open('<input name="q" mix-get="/a" mix-target="p"><p></p><button>Away</button>');
    await page.click('input');
    await page.type('input', 'ab');
    expect(await started()).toBe(0);
    await send('button');
    expect(sent()).toEqual(['GET /a?q=ab']);
  });

  it('sends the last of a burst within the debounce', async () => {
    await open('<input name="q" mix-get="/a" mix-trigger="input.debounce.100">');
    await page.evaluate(() => {
      const field = document.querySelector('input');
      for (const letter of 'abcde') {
        field.value += letter;
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
    });
    await ended();
    expect(sent()).toEqual(['GET /a?q=abcde&spa=yes']);
  });

  it('applies key, once and window modifiers, and hears events that do not bubble', async () => {
    await open(`<input id="key" mix-get="/a" mix-trigger="keydown.enter">
      <p id="hover" mix-get="/a" mix-trigger="mouseenter.once">Here</p>
      <i id="one" mix-get="/a" mix-trigger="refresh.window"></i>
      <i id="two" mix-get="/a" mix-trigger="refresh.window"></i>`);
    await page.type('#key', 'x');
    await page.press('Enter');
    for (const selector of ['#hover', '#key', '#hover']) await page.hover(selector);
    await page.evaluate(() => dispatchEvent(new Event('refresh')));
    expect((await events('request')).map(({ from }) => from)).toEqual([
      'key',
      'hover',
      'one',
      'two',
    ]);
    await ended(4);
  });

  it('reports a bad trigger once, and keeps the others', async () => {
    page.intends(/"entre" is no modifier/);
    await open('<button mix-get="/a" mix-trigger="click.entre click">Go</button>');
    await send('button');
    expect(await page.problems()).toEqual([expect.stringContaining('"entre"')]);
  });

  it('loads on entering the page, and not again when a morph keeps the element', async () => {
    const lazy = (url) =>
      `<div id="box"><p id="lazy" mix-get="${url}" mix-trigger="load"></p></div>`;
    const morph = (html) => Framework.swap(html, { target: '#box', position: 'morph' });
    await open('<div id="box"></div>');
    await page.evaluate(morph, lazy('/a'));
    await ended();
    await page.evaluate(morph, lazy('/a'));
    expect(await started()).toBe(1);
    await page.evaluate(morph, lazy('/b'));
    await ended(2);
    expect(sent()).toEqual(['GET /a?spa=yes', 'GET /b?spa=yes']);
  });

  it('waits until the caller is seen', async () => {
    await open(`<div style="height:4000px"></div><p mix-get="/a" mix-trigger="visible">End</p>`);
    await page.evaluate(() => new Promise((r) => requestAnimationFrame(() => setTimeout(r))));
    expect(sent()).toEqual([]);
    await page.evaluate(() => document.querySelector('p').scrollIntoView());
    await ended();
    expect(sent()).toEqual(['GET /a?spa=yes']);
  });
});

describe('polling', () => {
  /** Lets several periods of a 10 ms poll go by, by the page's own clock. */
  const periods = () =>
    page.evaluate(async () => {
      for (let turn = 0; turn < 6; turn++) await new Promise((resolve) => setTimeout(resolve, 10));
    });
  const POLL = '<p mix-get="/a" mix-trigger="every.10"></p>';
  const insert = () => page.evaluate((html) => (document.body.innerHTML = html), POLL);

  it('never overlaps itself', async () => {
    server.route('/a', () => new Promise(() => {}));
    await open('');
    await insert();
    await page.waitFor('[aria-busy]');
    await periods();
    expect(await started()).toBe(1);
  });

  it.each([
    ['the element leaves', () => document.querySelector('p').remove()],
    ['the attribute goes', () => document.querySelector('p').removeAttribute('mix-trigger')],
    ['the tab is hidden', () => void Object.defineProperty(document, 'hidden', { value: true })],
    ['the library is stopped', () => Framework.start()()],
  ])('stops when %s', async (_, stop) => {
    await open('');
    await insert();
    await ended(3);
    await page.evaluate(stop);
    const count = await started();
    await periods();
    expect(await started()).toBe(count);
  });
});

describe('functions', () => {
  it.each(['mixhtml(); return false', 'mixhtml(this)', 'mix_convert()'])(
    'sends one request with onclick="%s"',
    async (code) => {
      await open(`<a href="/a" mix-get onclick="${code}"><b>Go</b></a>`);
      await send('b');
      expect(await started()).toBe(1);
    },
  );

  it('sends one request with two copies of the library', async () => {
    await open(
      `<script>first = Framework</script><script src="/dist/framework.min.js"></script>
       <button mix-get="/a" onclick="first.mixhtml(); Framework.mixhtml()">Go</button>`,
    );
    await send('button');
    expect(await started()).toBe(1);
  });

  it('fires the caller around the target of another event', async () => {
    await open('<form mix-post="/a"><select name="s" onchange="mixhtml()"><option>1<option>2');
    await page.select('select', '2');
    await ended();
    expect(server.requests).toMatchObject([{ body: 's=2' }]);
  });

  it('resolves once the reply is applied, and never rejects', async () => {
    server.route('/a', template('mix-target="p"', 'Done'));
    await open('<p></p><button mix-get="/a"></button><a mix-get></a>');
    const text = await page.evaluate(async () => {
      for (const selector of ['a', 'p', 'q', 'button']) {
        await Framework.mixhtml(document.querySelector(selector));
      }
      return document.querySelector('p').textContent;
    });
    expect(text).toBe('Done');
    expect(await page.problems()).toHaveLength(3);
  });

  it('adds no listener to callers on starting, and stops and starts again', async () => {
    await open('<button mix-get="/a" mix-trigger="click">Go</button>'.repeat(50));
    await page.evaluate(() => Framework.start()());
    await page.click('button');
    expect(await started()).toBe(0);
    const listeners = await page.evaluate(() => {
      let count = 0;
      Element.prototype.addEventListener = () => count++;
      Framework.start();
      delete Element.prototype.addEventListener;
      return count;
    });
    expect(listeners).toBe(0);
    await send('button');
  });

  it('works in a shadow root that is started', async () => {
    server.route('/a', 'Inside');
    await open('<div></div><p></p>');
    await page.evaluate(() => {
      const root = document.querySelector('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<form mix-post="/a" mix-target="p"><button></button></form><p></p>';
      Framework.start(root);
      root.querySelector('button').click();
    });
    await ended();
    expect(await page.evaluate(() => document.querySelector('div').shadowRoot.textContent)).toBe(
      'Inside',
    );
    expect(await started()).toBe(1);
  });
});
