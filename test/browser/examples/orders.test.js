import { beforeEach, expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();
const DESK = '/examples/orders/';

const shows = (selector, text) => expect.poll(() => page.text(selector)).toBe(text);
const valueOf = (selector) =>
  page.evaluate((query) => document.querySelector(query).value, selector);
const lists = (...ids) =>
  expect
    .poll(() =>
      page.evaluate(() =>
        [...document.querySelectorAll('#orders [id^=order]')].map(({ id }) => id),
      ),
    )
    .toEqual(ids.map((id) => `order-${id}`));
const post = (path, fields) =>
  fetch(server.origin + DESK + path, { method: 'POST', body: new URLSearchParams(fields) });

async function open(id) {
  await page.click(`#order-${id} a`);
  await shows('#editor h2', `Order ${id}`);
}

beforeEach(async () => {
  await page.goto(DESK);
  await shows('#live', 'Live');
});

it('filters the list, and keeps the filters and the focus while others change it', async () => {
  await expectAccessible(page);
  await page.select('#status', 'New');
  await page.type('#search', 'ki');
  await lists(1006);
  expect(await page.text('#filtered')).toBe('Showing new orders that match “ki”.');

  await post('orders/1005', { customer: 'Kite Club', sku: 'cups', quantity: '1' });
  await lists(1006, 1005);
  expect(await page.evaluate(() => document.activeElement.id)).toBe('search');
  await page.type('#search', 't');
  await lists(1005);

  await page.click('#step-1005');
  await shows('#orders', 'No order matches.');
});

it('works out totals while the user types, and the server comes to the same', async () => {
  await open(1005);
  await shows('#total', '€42.90');
  await page.click('#add');
  await page.fill('.line:nth-child(3) input', '10');
  await shows('#total', '€247.86');
  await shows('#state', 'Unsaved changes');
  await expectAccessible(page);

  await page.click('#save');
  await shows('#state', 'All changes saved');
  await shows('#order-1005.open .number', '€247.86');
  await page.reload();
  await shows('#total', '€247.86');
});

it('refuses on the server what the editor calls wrong', async () => {
  const message = 'Give each line a product and a quantity from 1 to 999.';
  await open(1002);
  await page.fill('.line input', 'many');
  await shows('#state', message);
  for (const line of [
    { sku: 'cups', quantity: 'many' },
    { sku: 'constructor', quantity: '1' },
  ]) {
    const response = await post('orders/1002', { customer: 'Ann', ...line });
    expect([response.status, await response.text()]).toEqual([422, message]);
  }
});

it('keeps unsaved edits across other orders, the report and Back', async () => {
  await open(1001);
  await page.type('[name=note]', 'Ring twice');
  await open(1002);
  await page.click('#to-report');
  await page.waitFor('#report table');
  await page.back();
  await page.back();
  await shows('#editor h2', 'Order 1001');
  expect(await valueOf('[name=note]')).toBe('Ring twice');
  await page.click('#close');
  await page.waitFor('#editor.empty');
  await open(1001);
  expect(await valueOf('[name=note]')).toBe('Ring twice');
});

it("shows a customer's name as it was typed, whatever it holds", async () => {
  const name = `<b>"{a}" \\ &amp; '); $& \${1}`;
  await open(1001);
  await page.fill('[name=customer]', name);
  await page.press('Enter');
  await shows('#state', 'All changes saved');
  await shows('#order-1001 strong', name);
  await page.reload();
  await shows('#state', 'All changes saved');
  expect(await valueOf('[name=customer]')).toBe(name);
});

it('loads the report on first use, routes it and keeps it up to date', async () => {
  const isLoaded = () => page.evaluate(() => !!document.querySelector('script[src$="report.js"]'));
  expect(await isLoaded()).toBe(false);
  await page.click('#to-report');
  await shows('#report tbody th', 'The Reading Room');
  expect(await isLoaded()).toBe(true);
  await expectAccessible(page);

  await page.click('[href="#report/product"]');
  await shows('#report tbody .number', '€480.00');
  await post('orders');
  await shows('#report tbody .number', '€624.00');
  await page.reload();
  await shows('#report tbody th', 'Espresso, 1 kg');
});

it('shows the desk again on Back from a report that was reloaded', async () => {
  await page.click('#to-report');
  await page.waitFor('#report table');
  await page.reload();
  await page.waitFor('#report table');
  await page.back();
  await open(1003);
  expect(await page.text('#report')).toBe('');
});

it('says when a save fails, and keeps what was typed', async () => {
  server.route(`${DESK}orders/1001`, { status: 503 });
  await open(1001);
  await page.type('[name=note]', 'Side door');
  await page.click('#save');
  await shows('#problem span', 'That did not go through. Please check and try again.');
  await shows('#state', 'Unsaved changes');
  expect(await valueOf('[name=note]')).toBe('Side door');
  await expectAccessible(page);
});

it('takes the message away once a save goes through, and not for a change by others', async () => {
  let isDown = true;
  server.route(`${DESK}orders/1001`, () => ({ status: isDown ? 503 : 204 }));
  await open(1001);
  await page.click('#save');
  await shows('#problem span', 'That did not go through. Please check and try again.');
  await post('orders');
  await page.waitFor('#order-1007');
  expect(await page.text('#problem span')).not.toBe('');
  isDown = false;
  await page.click('#save');
  await shows('#problem span', '');
});

it.each([
  ['#keep-mine', { customer: 'Harbour Bakery', note: 'Mine' }],
  ['#take-theirs', { customer: 'Theirs', note: '' }],
])('asks before it undoes what another tab saved: %s', async (choice, outcome) => {
  const content = async () => ({
    customer: await valueOf('[name=customer]'),
    note: await valueOf('[name=note]'),
  });
  await open(1001);
  await page.type('[name=note]', 'Mine');
  await post('orders/1001', { customer: 'Theirs', sku: 'cups', quantity: '1' });
  await shows('#order-1001 strong', 'Theirs');
  await page.click('#save');
  await shows('#theirs', 'Theirs: 1 × Cups, 100');
  expect([await page.text('#order-1001 strong'), await valueOf('[name=note]')]).toEqual([
    'Theirs',
    'Mine',
  ]);
  expect(await page.text('#problem span')).toBe('');
  await expectAccessible(page);

  await page.click(choice);
  await shows('#state', 'All changes saved');
  expect(await content()).toEqual(outcome);
  await page.reload();
  await shows('#state', 'All changes saved');
  expect(await content()).toEqual(outcome);
});

it('sees no conflict in its own saves, or in a change of status', async () => {
  await open(1005);
  await page.click('#step-1005');
  await shows('#step-1005', 'Ship');
  for (const letter of 'ab') {
    await page.type('[name=note]', letter);
    await shows('#state', 'Unsaved changes');
    await page.click('#save');
    await shows('#state', 'All changes saved');
  }
  await page.reload();
  expect(await valueOf('[name=note]')).toBe('ab');
});

it('sees no conflict in its own save whose reply was lost', async () => {
  await open(1001);
  await page.type('[name=note]', 'a');
  await page.evaluate(() =>
    addEventListener('mix:response', function lose(event) {
      if (!event.target.matches('#editor form')) return;
      event.preventDefault();
      window.isLost = true;
      removeEventListener('mix:response', lose);
    }),
  );
  await page.click('#save');
  await page.waitFor(() => window.isLost && !document.querySelector('#save:disabled'));
  expect(await page.text('#state')).toBe('Unsaved changes');
  await page.type('[name=note]', 'b');
  await page.click('#save');
  await shows('#state', 'All changes saved');
  await page.reload();
  expect(await valueOf('[name=note]')).toBe('ab');
});

it('takes a double click on Pack for one step, and never steps back', async () => {
  await page.click('#step-1005');
  await shows('#step-1005', 'Ship');
  const isSent = await page.evaluate(() => {
    let isSent = false;
    addEventListener('mix:request', ({ target }) => (isSent ||= target.id === 'step-1005'));
    // The second click of the pair, which comes after the server's answer.
    const second = new MouseEvent('click', { bubbles: true, cancelable: true, detail: 2 });
    document.querySelector('#step-1005').dispatchEvent(second);
    return isSent;
  });
  expect(isSent).toBe(false);
  expect((await post('orders/1005/status?to=Packed')).status).toBe(204);
  expect((await post('orders/1001/status?to=Packed')).status).toBe(409);
});
