import { beforeEach, expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const showsDue = (amount) =>
  page.waitFor((text) => document.querySelector('#due').textContent === text, amount);
const inLine = (number, selector) => `.line:nth-child(${number}) ${selector}`;
const save = async (body) => {
  const url = `${server.origin}/examples/invoice/invoices`;
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  return [response.status, await response.json()];
};

beforeEach(() => page.goto('/examples/invoice/'));

it('works out the totals while the user types', async () => {
  await showsDue('€844.90');
  await page.fill(inLine(2, '[name=quantity]'), '100');
  await page.type('[name=discount]', '10');
  await page.select('[name=taxRate]', '7');
  await showsDue('€572.99');
  expect(await page.text(inLine(2, 'output'))).toBe('€115.00');
  await expectAccessible(page);
});

it('adds and removes lines, and saves', async () => {
  await page.click('#add');
  await page.type(inLine(3, '[name=description]'), 'Delivery');
  await page.type(inLine(3, '[name=price]'), '20.5');
  await page.click(inLine(1, 'button'));
  await showsDue('€298.10');
  await page.fill(inLine(2, '[name=quantity]'), '2');
  await page.click('#save');
  await page.waitFor(() => document.querySelector('#notice').textContent);
  expect(await page.text('#notice')).toBe('Invoice 1001 over €322.49 was saved.');
});

it('shows the errors, moves to the first and sends nothing', async () => {
  await page.fill(inLine(2, '[name=price]'), 'cheap');
  await page.click('#save');
  await page.waitFor(() => document.activeElement.value === 'cheap');
  expect(await page.text(inLine(2, '.error'))).toBe('Give a price such as 12.50.');
  expect(server.requests.filter(({ method }) => method === 'POST')).toEqual([]);
  await expectAccessible(page);
});

it('has the server apply the same rules, whatever totals it is sent', async () => {
  const lines = [{ description: 'Tea', quantity: '2', price: '5' }];
  const forged = { customer: 'Ann', lines, totals: { due: 1 }, problems: [] };
  expect(await save(forged)).toEqual([201, { number: 1001, due: 1190 }]);
  expect(await save({ ...forged, customer: ' ' })).toEqual([
    422,
    { problems: ['Name the customer.'] },
  ]);
  expect((await save({ lines: 5 }))[0]).toBe(400);
});

it('reads a decimal comma and a discount with a fraction, and says what it cannot read', async () => {
  await page.fill(inLine(1, '[name=price]'), '12,50');
  await page.type('[name=discount]', '12.5');
  await showsDue('€252.51');
  await page.type('[name=discount]', 'x');
  await expect
    .poll(() => page.text('#discount-error'))
    .toBe('Give a discount from 0 to 100, such as 12.5.');
});
