// @vitest-environment node
import { expect, it } from 'vitest';
import { defineInvoice } from '../../examples/invoice/rules.mjs';
import * as library from '../../src/logic';

const Invoice = defineInvoice(library);
const invoiceOf = (price, discount = '', quantity = '1') =>
  Invoice({ customer: 'Ann', discount, lines: [{ description: 'Tea', quantity, price }] })();

it.each([
  ['12.50', 1250],
  ['12,50', 1250],
  [' 12,5 ', 1250],
  ['12.', 1200],
  [',5', 50],
  ['0', 0],
  ['€12.50', 1250],
  ['12,50 €', 1250],
  ['１２．５', 1250],
  ['1,250.00', 125000],
  ['1.250,00', 125000],
  ['1\u202f250', 125000],
  ["1'250.5", 125050],
  ['1,250,000', 125000000],
])('reads the price %j', (price, cents) => {
  expect(invoiceOf(price)).toMatchObject({ amounts: [cents], problems: [] });
});

it.each(['', '.', '€', '-1', '1e3', '1,2,3', '1.250.00', '12 50', '$5', '10000000'])(
  'refuses the price %j',
  (price) => expect(invoiceOf(price).problems).toEqual(['Give a price such as 12.50.']),
);

it.each(['1,250', '1.250', '0.125'])('does not guess what %j means', (price) => {
  expect(invoiceOf(price).problems).toEqual([expect.stringContaining('with two decimals')]);
});

it.each([
  ['12.5', 2500],
  ['12,5 %', 2500],
  ['100', 20000],
  [' ', 0],
])('reads the discount %j', (discount, cents) => {
  expect(invoiceOf('200', discount)).toMatchObject({ totals: { discount: cents }, problems: [] });
});

it('refuses a discount over 100 and part of an item', () => {
  expect(invoiceOf('1', '100.5', '1.5').problems).toEqual([
    'Give a quantity from 1 to 9999.',
    'Give a discount from 0 to 100, such as 12.5.',
  ]);
});
