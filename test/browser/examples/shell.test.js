import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const shows = (selector, text) =>
  page.waitFor(
    ([query, wanted]) => document.querySelector(query).textContent.includes(wanted),
    [selector, text],
  );
const scripts = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('body script')].map(({ src }) => src.split('/').pop()),
  );

beforeEach(() => page.goto('/examples/shell/'));

it('loads each block when it is first needed, and follows the basket', async () => {
  expect(await scripts()).toEqual([]);
  await page.click('[data-opens=catalogue]');
  await page.waitFor(() => getComputedStyle(document.querySelector('.tea')).display === 'grid');
  expect(await scripts()).toEqual(['catalogue.js']);

  await page.click('[aria-label="Add Assam"]');
  await shows('.badge', '1');
  await page.click('[aria-label="Add Assam"]');
  await page.click('[aria-label="Add Sencha"]');
  await shows('#total', '€21.70');
  await shows('.badge', '3');
  expect(await scripts()).toEqual(['catalogue.js', 'basket.mjs']);
  await expectAccessible(page);

  await page.click('[aria-label="Remove Assam"]');
  await shows('.badge', '1');
});

it('opens the basket alone', async () => {
  await expectAccessible(page);
  await page.click('[data-opens=basket]');
  await shows('#basket', 'Your basket is empty.');
  await page.waitFor(() => document.activeElement.id === 'basket-title');
  expect(await scripts()).toEqual(['basket.mjs']);
});

it('says when a block cannot be loaded, and loads it at the next try', async () => {
  const path = '/examples/shell/catalogue.js';
  server.route(path, { status: 503 });
  await page.click('[data-opens=catalogue]');
  await shows('[role=alert]', 'The catalogue could not be loaded.');

  const body = readFileSync(new URL(`../../..${path}`, import.meta.url));
  server.route(path, { headers: { 'content-type': 'text/javascript' }, body });
  await page.click('[data-opens=catalogue]');
  await shows('#catalogue', 'Assam');
  await page.waitFor(() => !document.querySelector('[role=alert]').textContent);
});

it('loads a module and its style sheet at the next try too', async () => {
  let isDown = true;
  for (const [name, type] of Object.entries({ 'basket.mjs': 'javascript', 'basket.css': 'css' })) {
    const path = `/examples/shell/${name}`;
    const body = readFileSync(new URL(`../../..${path}`, import.meta.url));
    const headers = { 'content-type': `text/${type}` };
    server.route(path, () => (isDown ? { status: 503 } : { headers, body }));
  }
  await page.click('[data-opens=catalogue]');
  await page.click('[aria-label="Add Assam"]');
  await shows('[role=alert]', 'The basket could not be loaded.');
  isDown = false;
  await page.click('[aria-label="Add Assam"]');
  await shows('#total', '€6.40');
  await page.waitFor(
    () => getComputedStyle(document.querySelector('.basket-line')).display === 'grid',
  );
});
