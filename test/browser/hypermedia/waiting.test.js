import { describe, expect, it } from 'vitest';
import { template, useHypermedia } from './helpers.js';

const { page, server, open, sent, started, ended, events, matches, html, focused, stall, until } =
  useHypermedia();

const frames = () =>
  page.evaluate(() => new Promise((r) => requestAnimationFrame(() => requestAnimationFrame(r))));

describe('the waiting state', () => {
  it('shows the indicator in place of the caller, and leaves no trace', async () => {
    const answer = stall('/a');
    await open(
      `<main><button id="go" mix-get="/a" mix-wait="i" mix-await="&lt;b&gt;Wait"><b>Go</b> on</button><i class="mix-hidden">…</i></main>`,
    );
    const before = await html('main');
    await page.evaluate(() => (window.bold = document.querySelector('b')));
    await page.click('#go');
    expect(await matches('#go.mix-hidden[disabled][aria-busy=true] + i:not(.mix-hidden)')).toBe(
      true,
    );
    expect(await page.text('#go')).toBe('<b>Wait');
    await answer(0);
    await ended();
    expect(await html('main')).toBe(before);
    expect(await page.evaluate(() => window.bold.isConnected)).toBe(true);
  });

  it.each([
    [
      'holds the indicator',
      '<p id="go" mix-get="/a" mix-wait="i">Go<i class="mix-hidden"></i></p>',
    ],
    ['is a field', '<input id="go" mix-get="/a" mix-wait="i"><i class="mix-hidden"></i>'],
    [
      'has a target',
      '<p id="go" mix-get="/a" mix-wait="i" mix-target="i">Go</p><i class="mix-hidden"></i>',
    ],
    ['names no indicator that exists', '<p id="go" mix-get="/a" mix-wait="i">Go</p>'],
  ])('keeps a caller in view that %s', async (_, markup) => {
    stall('/a');
    await open(markup);
    await page.click('#go');
    expect([await matches('[aria-busy]'), await matches('.mix-hidden')]).toEqual([true, false]);
  });

  it('shows a shared indicator until the last request ends', async () => {
    const answer = stall('/a');
    await open(
      `<button id="x" mix-post="/a" mix-wait="i">X</button><button id="y" mix-post="/a" mix-wait="i">Y</button><i class="mix-hidden"></i>`,
    );
    await page.click('#y');
    await page.click('#x');
    await answer(0);
    await ended();
    expect(await matches('i.mix-hidden')).toBe(false);
    await answer(1);
    await ended(2);
    expect(await matches('i.mix-hidden')).toBe(true);
  });

  it("changes the caption of a form's submitter, and sends the value that it had", async () => {
    const answer = stall('/a');
    await open(
      `<form mix-post="/a" mix-await="Wait" mix-default="Again"><button>No</button><input type="submit" name="op" value="Save"></form>`,
    );
    await page.click('input');
    expect(await matches('button:enabled + input[value=Wait]:disabled')).toBe(true);
    await answer(0);
    await ended();
    expect(await matches('input[value=Again]:enabled')).toBe(true);
    expect(server.requests[0].body).toBe('op=Save');
  });

  it.each(['mix-await="Wait"', 'mix-wait="i"'])(
    'gives the focus back after %s, and does not fire the caller',
    async (attribute) => {
      const answer = stall('/a');
      await open(`<button id="go" mix-get="/a" mix-focus mix-blur ${attribute}>Go</button><i></i>`);
      await page.focus('#go');
      await frames();
      await answer(0);
      await ended();
      await frames();
      expect([await focused(), await started()]).toEqual(['go', 1]);
    },
  );

  it("outlasts another reply's morph, and then shows that reply's markup", async () => {
    const answer = stall('/a');
    const form = (caption) => `<form mix-post="/a" mix-trigger="submit" mix-wait="i">
      <button mix-await="Wait">${caption}</button><i class="mix-hidden"></i></form>`;
    await open(`<main>${form('Old')}</main>`);
    await page.click('button');
    await page.evaluate(
      (html) => Framework.swap(html, { target: 'form', position: 'morph' }),
      form('New'),
    );
    expect(await matches('[aria-busy] > :disabled + :not(.mix-hidden)')).toBe(true);
    expect(await page.text('button')).toBe('Wait');
    await answer(0);
    await ended();
    expect(await html('main')).toBe(form('New'));
  });

  it('keeps its caption when an older read is dropped', async () => {
    const answer = stall('/a');
    await open('<button mix-get="/a" mix-await="Wait" mix-default="Done">Go</button>');
    await page.evaluate(() => void Framework.mixhtml(document.querySelector('button')));
    await until(() => sent().length);
    await page.evaluate(() => void Framework.mixhtml(document.querySelector('button')));
    await ended();
    expect(await page.text('button')).toBe('Wait');
    await answer(1);
    await ended(2);
    expect(await page.text('button')).toBe('Done');
  });

  it('leaves the focus where the user has moved it', async () => {
    const answer = stall('/a');
    await open('<button mix-get="/a" mix-await="Wait">Go</button><input id="next">');
    await page.focus('button');
    await page.press('Enter');
    await page.focus('#next');
    await answer(0);
    await ended();
    expect(await focused()).toBe('next');
  });
});

describe('overlapping requests', () => {
  it("applies only the newest of a caller's reads, and stays busy until it ends", async () => {
    const answer = stall('/a');
    await open('<input name="q" mix-get="/a" mix-trigger="input" mix-target="p"><p></p>');
    await page.type('input', 'a');
    await until(() => server.requests.length);
    await page.type('input', 'b');
    await ended();
    expect(await matches('[aria-busy]')).toBe(true);
    await answer(1, 'ab');
    await answer(0, 'a');
    await ended(2);
    expect([await page.text('p'), await events('error'), await matches('[aria-busy]')]).toEqual([
      'ab',
      [],
      false,
    ]);
  });

  it.each(['mix-update', 'mix-replace'])(
    "keeps one caller's slow read from overwriting another's newer one: %s",
    async (position) => {
      const answer = stall('/slow');
      server.route('/fast', '<b id="out">fast</b>');
      await open(`<button id="slow" mix-get="/slow" mix-target="#out" ${position}>1</button>
        <button id="fast" mix-get="/fast" mix-target="#out" ${position}>2</button><b id="out"></b>`);
      await page.click('#slow');
      await page.click('#fast');
      await ended();
      await answer(0, '<b id="out">slow</b>');
      await ended(2);
      expect(await page.text('#out')).toBe('fast');
    },
  );

  it('sends a double click once, and a later click again', async () => {
    const answer = stall('/a');
    await open('<form mix-post="/a"><button>Go</button></form>');
    await page.click('button', { count: 2 });
    await answer(0);
    await ended();
    expect(await started()).toBe(1);
    await page.click('button');
    await answer(1);
    await ended(2);
    expect(sent()).toHaveLength(2);
  });

  it.each(['input', 'keyup'])(
    'sends the edits made during a save once, afterwards: %s',
    async (type) => {
      const answer = stall('/a');
      await open(`<input name="t" mix-post="/a" mix-trigger="${type}">`);
      await page.type('input', 'abcd');
      expect(await started()).toBe(1);
      await answer(0);
      await answer(1);
      await ended(2);
      expect(await started()).toBe(2);
      expect(server.requests.map(({ body }) => body)).toEqual(['t=a', 't=abcd']);
    },
  );

  it('saves an edit even if the first reply replaces the field', async () => {
    const answer = stall('/a');
    await open('<p><input name="t" mix-post="/a" mix-trigger="input"></p>');
    await page.type('input', 'ab');
    await answer(0, template('mix-target="p"', '<input name="t" value="a">'));
    await answer(1);
    expect(server.requests[1].body).toBe('t=ab');
  });

  it('takes the second click on a checkbox for an edit', async () => {
    const answer = stall('/a');
    await open('<input type="checkbox" name="on" mix-post="/a">');
    await page.click('input');
    await page.click('input');
    await answer(0);
    await answer(1);
    expect(server.requests.map(({ body }) => body)).toEqual(['on=on', '']);
  });

  it('does not follow a submit with the debounced request for the same edit', async () => {
    server.route('/a', '');
    await open('<form mix-post="/a" mix-trigger="input.debounce.30"><input name="t"></form>');
    await page.evaluate(async () => {
      document.querySelector('input').dispatchEvent(new Event('input', { bubbles: true }));
      document.forms[0].requestSubmit();
      await new Promise((resolve) => setTimeout(resolve, 60));
    });
    await ended();
    expect(await started()).toBe(1);
  });
});

describe('faults', () => {
  const FAULTS = {
    'a dropped connection': [0, (request) => void request.socket.destroy()],
    'a timeout': [0, () => new Promise(() => {})],
    'a cut-off reply': [
      0,
      (request, response) => {
        response.writeHead(200, { 'content-length': 500 });
        response.write('<b>Half', () => request.socket.destroy());
      },
    ],
    'an error page': [500, { status: 500, body: '<h1>Server error</h1>' }],
    'an empty reply': [200, ''],
    'an empty 422': [422, { status: 422 }],
  };

  it.each(Object.entries(FAULTS))(
    'keeps the page after %s, and a retry works',
    async (name, [status, route]) => {
      server.route('/a', route);
      await open(`<main><form mix-post="/a" mix-target="main" mix-wait="i"><input name="t">
      <button mix-await="Wait">Go</button><i class="mix-hidden"></i></form></main>`);
      const configure = (timeout) =>
        page.evaluate((timeout) => Framework.configure({ timeout }), timeout);
      if (name === 'a timeout') await configure(100);
      const before = await html('main');
      await page.type('input', 'typed');
      await page.click('button');
      await ended();
      expect(await html('main')).toBe(before);
      expect(await events('error')).toMatchObject([
        { status, message: expect.stringContaining('POST /a') },
      ]);
      expect(await events('end')).toMatchObject([{ status, ok: status === 200 }]);
      expect(await page.problems()).toHaveLength(status === 500 ? 0 : 1);
      expect(await started()).toBe(1);

      await configure(0);
      server.route('/a', ({ body }) => body);
      await page.click('button');
      await ended(2);
      expect(await html('main')).toBe('t=typed');
    },
  );
});
