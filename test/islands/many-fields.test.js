// Counts the work for many bound fields, which must grow with their number and no faster.
import { expect, it, vi } from 'vitest';
import { defineApp, nextTick } from '../../src/index';
import { createApp } from '../templates/support.js';
import { $, fire, startPage, useIslands } from './support.js';

useIslands();

const SIZE = 200;
const numbers = Array.from({ length: SIZE }, (_, index) => index);

/** An array of all the numbers that counts the reads of its items. */
function countedArray() {
  const counted = { reads: 0 };
  counted.list = new Proxy([...numbers], {
    get: (target, key) => (/^\d/.test(String(key)) && counted.reads++, target[key]),
  });
  return counted;
}

it('looks for the groups of checkboxes once when an island starts', () => {
  const search = vi.spyOn(Element.prototype, 'querySelectorAll');
  const boxes = numbers.map((n) => `<input type="checkbox" c-model="box${n}" checked>`);
  const app = startPage(`<div c-app>${boxes.join('')}</div>`);
  expect(Object.values(app.data)).toEqual(numbers.map(() => true));
  expect(search.mock.calls.filter(([selector]) => selector === 'input').length).toBeLessThan(2);
});

const BOXES = numbers.map((n) => `<input type="checkbox" value="${n}" c-model="list">`).join('');
const SELECT = `<select multiple c-model="list">${numbers.map((n) => `<option>${n}</option>`).join('')}</select>`;

it.each([
  ['checkboxes', BOXES],
  ['a multiple select', SELECT],
])('reads the array of %s a few times for a render, and not once for each', async (_, markup) => {
  const [inIsland, inAppBlock] = [countedArray(), countedArray()];
  defineApp('many', () => ({ data: { list: inIsland.list } }));
  const island = startPage(`<div c-app="many">${markup}</div>`);
  const appBlock = createApp(markup, { data: { list: inAppBlock.list } });
  expect(Math.max(inIsland.reads, inAppBlock.reads)).toBeLessThan(4 * SIZE);

  const chosen = (app) =>
    [...app.el.querySelectorAll('input, option')].filter((each) => each.checked ?? each.selected);
  for (const app of [island, appBlock]) app.data.list.pop();
  appBlock.render();
  await nextTick();
  expect([chosen(island).length, chosen(appBlock).length]).toEqual([SIZE - 1, SIZE - 1]);
});

it('keeps the other boxes when one of many is cleared', async () => {
  const app = startPage(`<div c-app="{ list: [${numbers}] }">${BOXES}</div>`);
  $('input').checked = false;
  fire($('input'), 'change');
  await nextTick();
  expect(app.data.list).toEqual(numbers.slice(1));
});
