import { expect, it } from 'vitest';
import { checkRandomViews } from '../../vdom/support/random-views.js';
import { useBrowser } from '../support/index.js';

const { page } = useBrowser();

it.each([
  ['on a page left alone', null],
  ['after normalize()', 'normalize'],
  ['after a translator', 'translate'],
])('patches, writes and adopts random views like a fresh render, %s', async (_, meddle) => {
  await page.open();
  expect(await page.evaluate(checkRandomViews, 1000, 150, meddle)).toBe(null);
});
