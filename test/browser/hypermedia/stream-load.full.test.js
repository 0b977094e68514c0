import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useHypermedia } from './helpers.js';

const { page, server, open, until } = useHypermedia();

const EVENT_STREAM = { 'content-type': 'text/event-stream' };

it('lets other tasks run between the messages of a backlog, and keeps their order', async () => {
  let stream;
  server.route('/live', (_, response) => void (stream = response.writeHead(200, EVENT_STREAM)));
  await open('<p mix-stream="/live" mix-target="this" mix-bottom></p>');
  await page.evaluate(() => {
    const feed = document.querySelector('p');
    window.seen = [];
    feed.addEventListener('mix:swap', () => {
      // Each swap costs as much as the morph of a big table.
      for (const began = performance.now(); performance.now() - began < 10;);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.seen.push(feed.childNodes.length);
      port2.postMessage(null);
    });
  });
  await until(() => stream);
  const numbers = Array.from({ length: 20 }, (_, index) => index + 1);
  stream.write(numbers.map((number) => `data: ${number};\n\n`).join(''));
  await page.waitFor(() => window.seen.length === 20);
  expect(await page.text('p')).toBe(numbers.join(';') + ';');
  expect(await page.evaluate(() => new Set(window.seen).size)).toBeGreaterThan(10);
});

// WebKit's driver opens each tab as a window, which is never hidden.
it.skipIf(browserName === 'webkit')(
  'loads pages in eight tabs that each have a stream, and a tab catches up when shown',
  async () => {
    const streams = new Set();
    const history = ['a'];
    server.route('/live', ({ headers }, response) => {
      response.writeHead(200, EVENT_STREAM);
      const from = Number(headers['last-event-id'] ?? 0);
      history
        .slice(from)
        .forEach((text, n) => response.write(`id: ${from + n + 1}\ndata: ${text}\n\n`));
      streams.add(response.on('close', () => streams.delete(response)));
    });
    const shows = (tab, text) =>
      tab.waitFor((text) => document.querySelector('p').textContent === text, text);
    const tabs = [];
    for (let index = 0; index < 8; index++) {
      tabs.push(index ? await page.newTab() : page);
      await tabs[index].open('<p mix-stream="/live" mix-target="this" mix-bottom></p>', {
        path: `/tab-${index}`,
      });
      await shows(tabs[index], 'a');
    }
    await until(() => streams.size === 1);
    history.push('b');
    await page.bringToFront();
    await shows(page, 'ab');
  },
  90_000,
);
