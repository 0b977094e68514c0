import { expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page } = useBrowser();

it.each([
  ['#view', '#component'],
  ['#component', '#view'],
])('counts in %s by mouse and keyboard, and leaves %s alone', async (counter, other) => {
  await page.goto('/examples/counter/');
  await page.click(`${counter} button:last-child`);
  await page.press('Enter');
  expect(await page.text(`${counter} output`)).toBe('2');
  await page.click(`${counter} button:first-child`);
  expect(await page.text(`${counter} output`)).toBe('1');
  expect(await page.text(`${other} output`)).toBe('0');
});

it('is accessible', async () => {
  await page.goto('/examples/counter/');
  await expectAccessible(page);
});
