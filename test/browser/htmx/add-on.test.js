// The htmx add-on by itself: how it loads, and where it differs from htmx on purpose.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const MAIN = '/dist/framework.site.min.js';
const ADD_ON = '/dist/framework.htmx.min.js';
const tag = (url, attributes = '') => `<script src="${url}" ${attributes}></script>`;
const CALLER = '<button hx-get="/a" hx-swap="beforeend">Go</button>';

describe('the htmx add-on', () => {
  const { page, server } = useBrowser();
  const shows = (selector, text) =>
    page.waitFor(
      ([selector, text]) => document.querySelector(selector).textContent === text,
      [selector, text],
    );
  const open = (head, body, options) =>
    page.open(
      `<!doctype html><html><head><meta charset="utf-8">${head}</head><body>${body}</body></html>`,
      options,
    );

  async function expectOneRequest() {
    server.route('/a', '!');
    await page.click('button');
    await shows('button', 'Go!');
    expect(server.requests.map(({ url }) => url)).toEqual(['/a']);
  }

  it.each([
    ['after the library', tag(MAIN) + tag(ADD_ON)],
    ['before the library', tag(ADD_ON) + tag(MAIN)],
    ['deferred, before the library', tag(ADD_ON, 'defer') + tag(MAIN, 'defer')],
    ['deferred', tag(MAIN, 'defer') + tag(ADD_ON, 'defer')],
    ['before a deferred library', tag(MAIN, 'defer') + tag(ADD_ON)],
    ['with a library that is not started', tag(MAIN, 'data-manual') + tag(ADD_ON)],
    ['twice', tag(MAIN) + tag(ADD_ON) + tag(ADD_ON, 'defer')],
  ])('loads %s', async (_, head) => {
    await open(head, CALLER);
    await expectOneRequest();
  });

  it('loads into a page that has started', async () => {
    await open(tag(MAIN), CALLER);
    await page.evaluate(
      (src) => void document.head.append(Object.assign(document.createElement('script'), { src })),
      ADD_ON,
    );
    await page.waitFor(() => !!window.htmx);
    await expectOneRequest();
  });

  it('starts as a module, once', async () => {
    await open(
      `<script type="importmap">{"imports":{"blockframe":"/dist/framework.mjs"}}</script>
      <script type="module">
        import { startHtmx } from '/dist/framework.htmx.mjs';
        window.seen = [typeof htmx, startHtmx() === htmx, startHtmx() === htmx];
      </script>`,
      CALLER,
    );
    await expectOneRequest();
    expect(await page.evaluate(() => window.seen)).toEqual(['undefined', true, true]);
  });

  it('gives the indicator’s style its nonce', async () => {
    await open(
      `<meta name="htmx-config" content='{"inlineStyleNonce":"abc"}'>` + tag(MAIN) + tag(ADD_ON),
      '<p class="htmx-indicator"></p>',
      { headers: { 'content-security-policy': "style-src 'nonce-abc'" } },
    );
    const look = () => [
      document.querySelector('style').nonce,
      getComputedStyle(document.querySelector('p')).opacity,
    ];
    expect(await page.evaluate(look)).toEqual(['abc', '0']);
  });

  it('keeps a reply’s comments, and reads a filter as plain JavaScript', async () => {
    server.route('/a', '<!--note-->!');
    await open(
      tag(MAIN) + tag(ADD_ON),
      '<button hx-get="/a" hx-trigger="click[/^CL/i.test(type)]">Go</button>',
    );
    await page.click('button');
    await shows('button', '!');
    expect(await page.evaluate(() => document.querySelector('button').innerHTML)).toBe(
      '<!--note-->!',
    );
  });

  it('swaps a preserved element that is its own target', async () => {
    const button = (text) =>
      `<button id="b" hx-preserve hx-get="/a" hx-swap="outerHTML">${text}</button>`;
    server.route('/a', button('New'));
    await open(tag(MAIN) + tag(ADD_ON), `<p>${button('Old')}</p>`);
    await page.click('button');
    await shows('p', 'New');
  });

  it('goes back after a reload, and tells those that wait for it', async () => {
    const html = (text) =>
      `<!doctype html>${tag(MAIN) + tag(ADD_ON)}<i hx-trigger="restored" hx-on::restored="this.append('Back')"></i>
      <main hx-history-elt><button hx-get="/next" hx-push-url="true">${text}</button></main>`;
    server.route('/next', ({ headers }) => (headers['hx-request'] ? 'Next' : html('Reloaded')));
    await page.open(html('First'));
    await page.click('button');
    await shows('button', 'Next');
    await page.reload();
    await shows('button', 'Reloaded');
    await page.back();
    await shows('button', 'First');
    expect(await page.text('i')).toBe('Back');
  });

  it('names a top-level constant that an attribute cannot see', async () => {
    await open(
      `${tag(MAIN) + tag(ADD_ON)}<script>const total = 1;</script>`,
      '<button hx-on:click="this.append(total)">Go</button>',
    );
    await page.click('button');
    expect(await page.problems()).toEqual([
      expect.stringContaining('window.total'),
      expect.stringContaining('total is not defined'),
    ]);
  });

  it('reads its meta tag, and evaluates and swaps under a strict policy', async () => {
    server.route('/a', (request) => `<p id="reply">${request.body}</p>`);
    await open(
      `<meta name="htmx-config" content='{"defaultSwapStyle":"afterend"}'>` +
        tag(MAIN) +
        tag(ADD_ON),
      `<button hx-post="/a" hx-trigger="click[!ctrlKey]" hx-vals="js:{n: 1 + 1}" hx-on::after-request="this.textContent = 'Sent'">Go</button>`,
      {
        headers: {
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        },
      },
    );
    await page.click('button');
    await shows('button', 'Sent');
    expect(await page.text('button + #reply')).toBe('n=2');
  });

  it('takes a stream’s messages, and closes it when any script removes its element', async () => {
    let noteClosed;
    const closed = new Promise((resolve) => (noteClosed = resolve));
    server.route('/events', (_, response) => {
      response.on('close', noteClosed);
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: Hello\n\n');
    });
    await open(
      tag(MAIN) + tag(ADD_ON),
      '<p hx-ext="sse" sse-connect="/events" sse-swap="message"></p>',
    );
    await shows('p', 'Hello');
    await page.evaluate(() => document.querySelector('p').remove());
    await closed;
  });

  it('warns once of each thing that it does not support', async () => {
    await open(tag(MAIN) + tag(ADD_ON), '<p hx-ext="absent" hx-ws="send"></p>'.repeat(2));
    await page.evaluate(() => window.htmx._('swap'));
    expect(await page.problems()).toEqual([
      expect.stringContaining('hx-ws'),
      expect.stringContaining('"absent"'),
      expect.stringContaining('htmx._'),
    ]);
  });
});
