import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const names = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('#contacts strong')].map((name) => name.textContent),
  );
const hasRows = (count) =>
  page.waitFor((count) => document.querySelectorAll('#contacts strong').length === count, count);
const says = (selector, text) =>
  page.waitFor(
    ([selector, text]) => document.querySelector(selector).textContent.includes(text),
    [selector, text],
  );

beforeEach(async () => {
  await page.goto('/examples/contacts/');
  await expect
    .poll(() => server.requests.some(({ url }) => url.endsWith('/events')), { timeout: 20_000 })
    .toBe(true);
});

it('searches as the user types, with an address that survives Back and a reload', async () => {
  await page.type('#search', 'ada');
  await hasRows(7);
  expect(await page.url()).toContain('?q=ada');
  await page.back();
  await hasRows(20);
  expect(await page.evaluate(() => document.querySelector('#search').value)).toBe('');
  await page.forward();
  await page.reload();
  await hasRows(7);
  await page.type('#search', '<x');
  await says('#contacts', 'Nobody matches “ada<x”');
});

it('edits a row in place, and shows what the server refuses', async () => {
  await page.click('#edit-70');
  await page.waitFor('[name=name]:focus');
  await page.fill('[name=name]', 'Ada <b>King');
  await page.fill('[name=email]', 'bram.berg@example.com');
  await page.press('Enter');
  await says('#contact-70', 'Another contact has this address.');
  await page.waitFor('[name=email][aria-invalid]:focus');
  await expectAccessible(page);
  await page.fill('[name=email]', 'ada@example.com');
  await page.press('Enter');
  expect(await page.text('#contact-70 strong')).toBe('Ada <b>King');
});

it('deletes a row once the user has confirmed', async () => {
  page.answerDialogs(false);
  await page.click('#contact-69 .danger');
  expect(await names()).toHaveLength(20);
  expect(page.dialogs).toEqual(['Delete Bram Berg?']);
  page.answerDialogs(true);
  await page.click('#contact-70 .danger');
  await says('#total', '69 contacts');
  await page.waitFor(() => !document.querySelector('#contact-70'));
  expect((await names())[0]).toBe('Bram Berg');
});

it('loads more rows as the user scrolls, each once', async () => {
  for (const count of [40, 60, 70]) {
    await page.evaluate(() => document.querySelector('#more').scrollIntoView({ block: 'end' }));
    await hasRows(count);
  }
  expect(new Set(await names()).size).toBe(70);
});

it('imports a file, and shows the progress', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'contacts-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'people.csv'), 'Zoë Quist,zoe@example.com\nno address\n');
  await page.upload('#file', join(folder, 'people.csv'));
  await page.click('#import button');
  await says('#import-result', 'Added 1 of 2.');
  expect((await names())[0]).toBe('Zoë Quist');
  expect(await page.evaluate(() => document.querySelector('#progress').value)).toBe(1);
});

it("shows other people's changes, but not over a row that is being edited", async () => {
  const change = (method, id, fields) =>
    fetch(`${server.origin}/examples/contacts/contacts/${id}`, {
      method,
      body: new URLSearchParams(fields),
    });
  await page.click('#edit-68');
  await page.fill('[name=name]', 'Mine');
  await change('PUT', 68, { name: 'Theirs', email: 'theirs@example.com' });
  await change('PUT', 70, { name: 'Ada Lund', email: 'lund@example.com' });
  await change('DELETE', 69);
  await says('#contact-70', 'Ada Lund');
  await page.waitFor(() => !document.querySelector('#contact-69'));
  await says('#activity', 'Bram Berg was deleted.');
  expect(await page.evaluate(() => document.querySelector('[name=name]:focus').value)).toBe('Mine');
});

it('fits a phone', async () => {
  await page.resize(375, 700);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await expectAccessible(page);
});

it('does not bring a deleted row back on Back, and keeps an editor that was open', async () => {
  await page.evaluate(() => document.querySelector('#more').scrollIntoView({ block: 'end' }));
  await hasRows(40);
  await page.click('#edit-68');
  await page.fill('[name=name]', 'Mine');
  await page.type('#search', 'ada');
  await hasRows(7);
  await page.click('#contact-70 .danger');
  await hasRows(6);
  await page.back();
  await page.waitFor(
    () => document.querySelector('#contact-69') && !document.querySelector('#contact-70'),
  );
  await page.waitFor('#contact-31');
  expect(await page.evaluate(() => document.querySelector('[name=name]').value)).toBe('Mine');
});
