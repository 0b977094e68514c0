import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { EXAMPLES } from '../../../examples/catalogue.mjs';
import { expectAccessible, STRICT_CSP, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const ROOT = new URL('../../../examples/', import.meta.url);
const folders = readdirSync(ROOT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const shownSource = () => page.evaluate(() => document.querySelector('pre')?.textContent);
const frameAddress = () =>
  page.evaluate(() => document.querySelector('iframe')?.contentWindow.location.pathname);

it('lists every folder, and every file in it', () => {
  expect(EXAMPLES.map(({ folder }) => folder).sort()).toEqual(folders.toSorted());
  for (const { folder, files } of EXAMPLES) {
    expect(files.toSorted()).toEqual(readdirSync(new URL(folder, ROOT)).sort());
  }
});

it.each(['', ...folders.map((folder) => `${folder}/`)])(
  'runs /examples/%s under the strict policy, accessibly, and fits it on a phone',
  async (path) => {
    const { headers } = await fetch(`${server.origin}/examples/${path}`);
    expect(headers.get('content-security-policy')).toBe(STRICT_CSP);
    await page.goto(`/examples/${path}`);
    await page.waitFor('main :is(a, button, input)');
    // The framed example is checked as a page of its own.
    await expectAccessible(page, { iframes: false });
    await page.resize(360, 740);
    const overflow = ({ scrollWidth, clientWidth } = document.documentElement) =>
      scrollWidth - clientWidth;
    await expect.poll(() => page.evaluate(overflow)).toBe(0);
    expect(await page.problems()).toEqual([]);
  },
);

it.each(EXAMPLES)('shows $folder beside the exact text of its files', async ({ folder, files }) => {
  await page.goto('/examples/');
  await page.click(`#menu [href="#${folder}"]`);
  await expect.poll(frameAddress).toBe(`/examples/${folder}/`);
  for (const [index, file] of files.entries()) {
    await page.click(`[aria-label=Files] button:nth-of-type(${index + 1})`);
    await expect.poll(shownSource).toBe(readFileSync(new URL(`${folder}/${file}`, ROOT), 'utf8'));
  }
});

it('opens a deep link, and goes back to it in one step', async () => {
  await page.goto('/examples/#invoice');
  await expect.poll(frameAddress).toBe('/examples/invoice/');
  await page.click('#menu [href="#counter"]');
  await expect.poll(frameAddress).toBe('/examples/counter/');
  await page.back();
  await expect.poll(frameAddress).toBe('/examples/invoice/');
  expect(await page.text('#menu [aria-current]')).toBe('Invoice');
});

it('says so when a file cannot be loaded', async () => {
  server.route('/examples/orders/index.html', { status: 503 });
  await page.goto('/examples/#orders');
  await expect
    .poll(shownSource)
    .toBe('/examples/orders/index.html could not be loaded: the server answered 503.');
});
