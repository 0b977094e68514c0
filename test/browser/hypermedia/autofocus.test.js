import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

it.each([
  ['leaves the focus in a field that the user has gone to meanwhile', '#outside', 'outside'],
  ['takes the focus if that field is swapped away', '#inside', 'new'],
  ['takes the focus from the field that sent the request', '#caller', 'new'],
])("a late reply's autofocus %s", async (_, field, focused) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  server.route('/form', () => held.then(() => '<input id="new" autofocus>'));
  await page.open(`
    <input id="caller" mix-get="/form" mix-trigger="keydown.enter" mix-target="main">
    <input id="outside"><main><input id="inside"></main>`);
  await page.focus('#caller');
  await page.press('Enter');
  await page.type(field, 'a');
  release();
  await page.waitFor('#new');
  // The browser's own autofocus comes with the next frame.
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  expect(await page.evaluate(() => document.activeElement.id)).toBe(focused);
});
