import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { browserName, expectAccessible, STRICT_CSP, useBrowser } from './support/index.js';

const { page, server } = useBrowser();
const strict = { headers: { 'content-security-policy': STRICT_CSP } };
const valueOf = (selector) =>
  page.evaluate((query) => document.querySelector(query).value, selector);

/** Notes the given properties of each such event in `window.seen`. */
const record = (types, properties) =>
  page.evaluate(
    (types, properties) => {
      window.seen = [];
      for (const type of types) {
        addEventListener(type, (event) => window.seen.push(properties.map((key) => event[key])));
      }
    },
    types,
    properties,
  );
const seen = () => page.evaluate(() => window.seen);

describe('pages', () => {
  it('have the bundle, and no trace of the probe', async () => {
    await page.open('<p> Grüße </p>', strict);
    expect(await page.text('p')).toBe('Grüße');
    expect(
      await page.evaluate(() => [
        typeof Framework.reactive,
        document.scripts.length,
        document.compatMode,
      ]),
    ).toEqual(['function', 1, 'CSS1Compat']);
    expect(server.requests).toEqual([]);
  });

  it('run async functions with JSON values, and pass on what they throw', async () => {
    await page.open('', strict);
    expect(await page.evaluate(async ({ list }) => [...list, null], { list: [1] })).toEqual([
      1,
      null,
    ]);
    expect(
      await page.evaluate(async () => typeof (await import('/dist/framework.mjs')).watch),
    ).toBe('function');
    await expect(page.evaluate(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  });

  it('say what was waited for in vain', async () => {
    await page.open();
    await expect(page.waitFor('#never', null, { timeout: 50 })).rejects.toThrow('#never');
  });

  it('go back and forward, within a document and between two', async () => {
    server.route('/second', '<!doctype html><h1>Second</h1>');
    await page.open(
      '<h1>First</h1><a id="hash" href="#x">x</a> <a id="next" href="/second">next</a>',
    );
    await page.click('#hash');
    await page.click('#next');
    await page.waitFor(() => document.querySelector('h1').textContent === 'Second');
    await page.back();
    expect([await page.text('h1'), await page.url()]).toEqual(['First', `${server.origin}/#x`]);
    await page.back();
    expect(await page.url()).toBe(`${server.origin}/`);
    await page.forward();
    await page.forward();
    expect(await page.text('h1')).toBe('Second');
    await page.goto('/');
    await page.evaluate(() => document.querySelector('h1').append('!'));
    await page.reload();
    expect(await page.text('h1')).toBe('First');
  });

  it.each([1, 2])('start with no cookies, storage or history (%i)', async () => {
    for (const origin of server.origins) {
      await page.open('', { path: `${origin}/deep/` });
      const found = await page.evaluate((isFirst) => {
        const found = [isFirst ? document.cookie : '', localStorage.length, sessionStorage.length];
        document.cookie = 'left=over';
        document.cookie = 'deep=down; path=/deep';
        localStorage.left = sessionStorage.left = 'over';
        return found;
      }, origin === server.origin);
      expect(found).toEqual(['', 0, 0]);
    }
    expect(await page.evaluate(() => history.length)).toBeLessThanOrEqual(3);
  });

  it('open further tabs, which share cookies and take the keys in turn', async () => {
    await page.open('<input>');
    await page.evaluate(() => (document.cookie = 'shared=yes'));
    const other = await page.newTab();
    await other.open('<input>');
    await other.type('input', 'two');
    await page.type('input', 'one');
    const look = () => [document.querySelector('input').value, document.cookie, document.hidden];
    expect(await page.evaluate(look)).toEqual(['one', 'shared=yes', false]);
    expect((await other.evaluate(look)).slice(0, 2)).toEqual(['two', 'shared=yes']);
  });

  it.runIf(browserName === 'chromium').each([1, 2])('can ask for less motion (%i)', async () => {
    const isReduced = () => matchMedia('(prefers-reduced-motion: reduce)').matches;
    await page.open();
    expect(await page.evaluate(isReduced)).toBe(false);
    await page.reduceMotion();
    expect(await page.evaluate(isReduced)).toBe(true);
  });

  it('load any file of node_modules', async () => {
    await page.open('<script src="/node_modules/sortablejs/Sortable.min.js"></script>');
    expect([await page.evaluate(() => typeof Sortable), server.requests]).toEqual(['function', []]);
  });

  it.each([1, 2])('start at the usual size, with no name and no hover (%i)', async () => {
    await page.open('<p style="height: 200px">Text</p>');
    const look = async () => {
      await new Promise(requestAnimationFrame);
      return [innerWidth, innerHeight, name, document.referrer, document.querySelector('p:hover')];
    };
    expect(await page.evaluate(look)).toEqual([1024, 768, '', '', null]);
    await page.evaluate(() => (window.name = 'named'));
    await page.resize(800, 600);
    await page.hover('p');
  });

  it('take the size of a phone', async () => {
    await page.open();
    expect(await page.evaluate(() => [innerWidth, innerHeight])).toEqual([1024, 768]);
    await page.resize(480, 667);
    expect(await page.evaluate(() => [innerWidth, innerHeight])).toEqual([480, 667]);
    await page.resize(375, 600);
    expect(await page.evaluate(() => innerWidth)).toBeLessThan(480);
  });

  it('can be saved as a picture', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blockframe-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await page.open('<h1>Smile</h1>');
    await page.screenshot(join(folder, 'page.png'));
    expect(readFileSync(join(folder, 'page.png'), 'latin1')).toMatch(/^.PNG/);
  });

  it.runIf(browserName === 'chromium')('have a DevTools session in Chromium', async () => {
    await page.open();
    expect((await page.cdp.send('Memory.getDOMCounters')).nodes).toBeGreaterThan(0);
  });
});

describe('input', () => {
  it('types at the end of a field, at the caret, and over its content', async () => {
    await page.open('<input value="ab"><input id="mail" type="email" value="a@b">');
    await page.type('input', 'C d!é');
    await page.press('ArrowLeft');
    await page.type('input', '+');
    expect(await valueOf('input')).toBe('abC d!+é');
    await page.fill('input', 'new');
    expect(await valueOf('input')).toBe('new');
    await page.type('#mail', '.c');
    expect(await valueOf('#mail')).toBe('a@b.c');
    await page.fill('#mail', '');
    expect(await valueOf('#mail')).toBe('');
  });

  it('presses real keys with modifiers', async () => {
    await page.open('<input>');
    await page.focus('input');
    await record(['keydown'], ['key', 'ctrlKey', 'isTrusted']);
    for (const chord of ['Control+y', 'Enter', 'Space', 'Escape']) await page.press(chord);
    expect((await seen()).slice(1)).toEqual([
      ['y', true, true],
      ['Enter', false, true],
      [' ', false, true],
      ['Escape', false, true],
    ]);
  });

  it('clicks with any button and modifiers, below the fold too', async () => {
    await page.open('<div style="height: 3000px"></div><button>Go</button>');
    await record(['mousedown'], ['button', 'shiftKey', 'isTrusted']);
    await page.click('button', { modifiers: ['Shift'] });
    await page.click('button', { button: 'middle' });
    expect(await seen()).toEqual([
      [0, true, true],
      [1, false, true],
    ]);
  });

  it('follows an element that moves before the press, and presses nothing else', async () => {
    await page.open('<p><button id="other" hidden>Other</button></p><button id="go">Go</button>');
    await page.evaluate(() => {
      const other = document.querySelector('#other');
      other.style = 'width: 200px; height: 200px';
      window.seen = [];
      document.onmousemove = () => void (other.hidden = false);
      document.onmousedown = document.onclick = ({ target }) => void window.seen.push(target.id);
    });
    await page.click('#go');
    expect(await seen()).toEqual(['go', 'go']);
  });

  it('double-clicks only when asked to', async () => {
    await page.open('<button>Go</button>');
    await record(['click', 'dblclick'], ['type']);
    await page.click('button', { count: 2 });
    await page.click('button');
    await page.click('button');
    expect((await seen()).flat()).toEqual(['click', 'click', 'dblclick', 'click', 'click']);
  });

  it('drags from one element to another', async () => {
    await page.open('<p id="from">from</p><p id="to">to</p>');
    await page.evaluate(() => {
      window.seen = [];
      window.onmousedown = window.onmouseup = ({ target }) => void window.seen.push(target.id);
    });
    await page.drag('#from', '#to');
    expect(await seen()).toEqual(['from', 'to']);
  });

  it('submits a chosen option and a file', async () => {
    server.route('/save', (request) => `<!doctype html><h1>${request.method}</h1>`);
    await page.open(`<form method="post" action="/save" enctype="multipart/form-data">
      <select name="size"><option>small<option>large</select>
      <input type="file" name="file"><button>Save</button></form>`);
    await page.select('select', 'large');
    await page.upload('input', 'LICENSE');
    await page.click('button');
    expect(await page.text('h1')).toBe('POST');
    expect(server.requests[0].body).toMatch(/large.*filename="LICENSE".*MIT/s);
  });

  it('answers dialogs, whether a click or a script opened them', async () => {
    await page.open(`<button onclick="this.textContent = confirm('Sure?')">Ask</button>`);
    await page.click('button');
    expect(await page.text('button')).toBe('true');
    page.answerDialogs(false);
    expect(await page.evaluate(() => confirm('Really?'))).toBe(false);
    expect(page.dialogs).toEqual(['Sure?', 'Really?']);
  });
});

describe('problems', () => {
  it('are noted under a strict policy, outlive the page, and are taken once', async () => {
    server.route('/faulty.js', {
      headers: { 'content-type': 'text/javascript' },
      body: `console.warn('careful', { a: 1 }); console.error(new Error('logged'));
        Promise.reject(new Error('rejected')); throw new Error('thrown');`,
    });
    server.route('/next', '<!doctype html><h1>Next</h1>');
    await page.open(
      '<p style="color: red"></p><script src="/faulty.js"></script><a href="/next">on</a>',
      strict,
    );
    await page.click('a');
    await page.waitFor('h1');
    expect((await page.problems()).sort()).toEqual([
      expect.stringMatching(/^CSP violation: style-src/),
      'console.error: Error: logged',
      'console.warn: careful {"a":1}',
      'uncaught: Error: thrown',
      'unhandled rejection: Error: rejected',
    ]);
    expect(await page.problems()).toEqual([]);
  });

  it('include a string given to an HTML sink under Trusted Types', async () => {
    await page.open('', strict);
    await expect(page.evaluate(() => (document.body.innerHTML = '<b></b>'))).rejects.toThrow();
    await expect.poll(() => page.problems()).toEqual([expect.stringContaining('trusted-types')]);
  });

  it.fails('fail the test that leaves them', async () => {
    await page.open('<script>console.error("left")</script>');
  });
});

describe('the server', () => {
  it('records requests, and has a second origin', async () => {
    server.route('/closed', 'secret');
    server.route('/open', { headers: { 'access-control-allow-origin': '*' }, body: { ok: 1 } });
    await page.open();
    const read = (path) =>
      page.evaluate(
        (url) =>
          fetch(url, { method: 'POST', body: 'hi' }).then(
            (reply) => reply.text(),
            () => 'refused',
          ),
        server.otherOrigin + path,
      );
    expect([await read('/open?a=1'), await read('/closed')]).toEqual(['{"ok":1}', 'refused']);
    expect(server.requests[0]).toMatchObject({ method: 'POST', url: '/open?a=1', body: 'hi' });
  });

  it('leaves HTML that a script fetches as it is', async () => {
    server.route('/part', '<p>part</p>');
    await page.open();
    expect(await page.evaluate(async () => (await fetch('/part')).text())).toBe('<p>part</p>');
  });
});

it('finds accessibility faults under a strict policy', async () => {
  const head = '<link rel="stylesheet" href="/examples/style.css">';
  await page.open('<main><h1>Form</h1><label>Name <input></label><button>Go</button></main>', {
    ...strict,
    head,
  });
  await expectAccessible(page);
  await page.evaluate(() => document.querySelector('label').firstChild.remove());
  await expect(expectAccessible(page)).rejects.toThrow('accessibility');
});
