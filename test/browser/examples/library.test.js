import { expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page } = useBrowser();

const eventually = (read) => expect.poll(() => page.evaluate(read), { timeout: 20_000 });
const expectAt = (hash, heading) =>
  eventually(() => [location.hash, document.querySelector('h2')?.textContent]).toEqual([
    hash,
    heading,
  ]);

it('keeps a search in the address, through a book and Back', async () => {
  await page.goto('/examples/library/');
  await expectAt('#shelf', 'Shelf');
  await expectAccessible(page);
  await page.type('[name=q]', 'austen');
  await page.press('Enter');
  await expectAt('#shelf?q=austen', 'Shelf');
  expect(await page.evaluate(() => document.activeElement.name)).toBe('q');
  await page.click('a[href="#book/emma"]');
  await expectAt('#book/emma', 'Emma');
  await page.back();
  await expectAt('#shelf?q=austen', 'Shelf');
  expect(await page.text('[role=status]')).toBe('2 of 9 books');
  await page.back();
  await eventually(() => document.querySelector('[name=q]').value).toBe('');
});

it('opens deep links, also to what does not exist', async () => {
  await page.goto('/examples/library/#book/les-mis%C3%A9rables');
  await eventually(() => document.title).toBe('Les Misérables');
  await expectAccessible(page);
  for (const hash of ['#book/unknown', '#nowhere']) {
    await page.evaluate((hash) => void (location.hash = hash), hash);
    await expectAt(hash, 'Not found');
  }
});

it('sends a visitor to sign in before the loans, then lends and takes back a book', async () => {
  await page.goto('/examples/library/#loans');
  await expectAt('#sign-in', 'Sign in');
  expect(await page.text('.notice')).toBe('Loans are for members.');
  await expectAccessible(page);
  await page.type('[name=member]', 'Ann');
  await page.press('Enter');
  await expectAt('#loans', 'Loans of Ann');
  await page.click('nav a[href="#shelf"]');
  await page.click('a[href="#book/dracula"]');
  await page.click('#borrow');
  await eventually(() => document.querySelector('[aria-current]')?.textContent).toBe('Loans (1)');
  await expectAccessible(page);
  await page.click('[aria-label="Return Dracula"]');
  await eventually(() => document.querySelector('[aria-current]').textContent).toBe('Loans (0)');
});

it('asks before Back discards a suggestion', async () => {
  await page.goto('/examples/library/');
  await page.click('a[href="#suggest"]');
  await page.type('[name=title]', 'Ulysses');
  await expectAccessible(page);
  page.answerDialogs(false);
  await page.evaluate(() => history.back());
  await expect.poll(() => page.dialogs, { timeout: 20_000 }).toEqual(['Discard your suggestion?']);
  await expectAt('#suggest', 'Suggest a book');
  expect(await page.evaluate(() => document.querySelector('[name=title]').value)).toBe('Ulysses');
  page.answerDialogs(true);
  await page.evaluate(() => history.back());
  await expectAt('#shelf', 'Shelf');
});

it('fetches the report only when it is opened', async () => {
  const hasFetched = () =>
    performance.getEntriesByType('resource').some(({ name }) => name.endsWith('/report.js'));
  await page.goto('/examples/library/');
  await expectAt('#shelf', 'Shelf');
  expect(await page.evaluate(hasFetched)).toBe(false);
  await page.click('a[href="#report"]');
  await expectAt('#report', 'Report');
  await eventually(hasFetched).toBe(true);
  await expectAccessible(page);
});
