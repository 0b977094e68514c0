// The manual as `npm start` serves it.
import { expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page } = useBrowser();

const showsPage = (title) => expect.poll(() => page.text('h1')).toBe(title);
const isShown = (selector) =>
  page.evaluate((query) => document.querySelector(query).offsetHeight > 0, selector);
const overflow = () =>
  page.evaluate(
    ({ scrollWidth, clientWidth } = document.documentElement) => scrollWidth - clientWidth,
  );

it('goes from page to page, searches and goes back, with no page load', async () => {
  await page.resize(1366, 768);
  await page.goto('/');
  await showsPage('blockframe');
  await page.evaluate(() => (window.isFirstLoad = true));
  await expectAccessible(page);

  await page.click('main [href="/manual/tutorials/site"]');
  await showsPage('Tutorial: a site');
  expect(await page.text('[aria-current]')).toBe('Tutorial: a site');
  await expectAccessible(page);

  await page.click('[href="/manual/search"]');
  await page.type('[name=q]', 'overlapping mix-sync');
  await expect.poll(page.url).toMatch(/q=overlapping\+mix-sync$/);
  await expectAccessible(page);
  await page.click('#found a');
  await showsPage('Hypermedia');
  const headingTop = () =>
    document.querySelector('#overlapping-requests').getBoundingClientRect().top;
  await expect.poll(() => page.evaluate(headingTop)).toBeLessThan(50);

  await page.evaluate(() => history.back());
  await showsPage('Search');
  expect(await page.text('#found a')).toBe('Overlapping requests');
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
});

it('fits a phone, where a button opens the list of pages', async () => {
  await page.resize(360, 740);
  await page.goto('/manual/');
  expect([await isShown('#contents'), await overflow()]).toEqual([false, 0]);
  await page.click('[aria-controls=contents]');
  await page.click('#contents [href="/manual/reference/events"]');
  await showsPage('Events');
  expect([await isShown('#contents'), await overflow()]).toEqual([false, 0]);
  await expectAccessible(page);

  await page.evaluate(() => history.back());
  await showsPage('blockframe');
  expect(await isShown('#contents')).toBe(false);
});
