import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useHypermedia } from './helpers.js';

const { page, server, open, until } = useHypermedia();

const raw = (text) => Buffer.from(text).toString('latin1');

const DISPOSITIONS = [
  'attachment',
  'attachment; filename="say \\"hi\\".csv"',
  "attachment; filename*=iso-8859-1'en'%A3%20rates.csv",
  raw('attachment; filename="résumé 日本.csv"'),
  'attachment; filename = "a.csv"',
  'attachment; filename=my report.csv; size=3',
  'attachment; filename="a;b.csv"',
  'attachment; filename="%C3%A9%20a.csv"',
  'attachment; filename="100%.csv"',
  'attachment; filename="=?UTF-8?B?w6kuY3N2?="',
  'attachment; filename="../../up.csv"',
  "attachment; filename*=UTF-8''%E2%82%AC.csv; filename=e.csv",
  "attachment; filename=e.csv; filename*=UTF-8''%E2.csv",
  'file; filename=other.csv',
];

// Only Chromium's driver tells a download's name.
it.runIf(browserName === 'chromium')('names a download as the browser does', async () => {
  server.route('/the%20list.csv', ({ url }, response) => {
    const disposition = DISPOSITIONS[/n=(\d+)/.exec(url)[1]];
    response.writeHead(200, { 'content-type': 'text/csv', 'content-disposition': disposition });
    response.end(Buffer.from('a,b'));
  });
  const link = (index) => `href="/the%20list.csv?n=${index}"`;
  await open(
    DISPOSITIONS.map(
      (_, n) => `<a id="native${n}" ${link(n)}>N</a> <a id="ours${n}" ${link(n)} mix-get>O</a>`,
    ).join('<br>'),
  );
  const names = [];
  page.cdp.on('Page.downloadWillBegin', ({ suggestedFilename }) => names.push(suggestedFilename));
  await page.cdp.send('Page.enable');
  await page.cdp.send('Page.setDownloadBehavior', { behavior: 'deny' });
  async function nameOf(selector) {
    await page.click(selector);
    await until(() => names.length);
    return names.pop();
  }
  for (const [index, disposition] of DISPOSITIONS.entries()) {
    // Chromium drops a page's downloads past ten in a second.
    if (index % 4 === 0) await sleep(index && 1000);
    expect.soft(await nameOf(`#ours${index}`), disposition).toBe(await nameOf(`#native${index}`));
  }
});

it("gives a script an error's text", async () => {
  server.route('/a', { status: 422, body: { errors: ['Too short'] } });
  await open('');
  const text = await page.evaluate(() => Framework.slPost('/a').catch(({ response }) => response));
  expect(JSON.parse(text)).toEqual({ errors: ['Too short'] });
});

it('asks for JSON from scripts, and for HTML from callers', async () => {
  server.route('/a', { body: {} });
  await open('<div id="app"></div>');
  await page.evaluate(async () => {
    await Framework.slPost('/a', new FormData());
    await Framework.slGet('/a');
    const app = new Framework.AppBlock({ el: document.querySelector('#app') });
    await new Promise((success) => app.fetchRequest('/a', {}, { success }));
    await Framework.send('GET', '/a');
    await Framework.slRequest('/a', 'GET', { headers: { accept: 'text/csv' } });
  });
  expect(server.requests.map(({ headers }) => headers.accept.split(',')[0])).toEqual([
    ...Array(3).fill('application/json'),
    'text/html',
    'text/csv',
  ]);
});
