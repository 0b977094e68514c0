import { beforeEach, expect, it } from 'vitest';
import { browserName, expectAccessible, useBrowser } from '../support/index.js';
import { read } from '../templates/support.js';

const { page } = useBrowser();

const titles = (row = 'li') => read(page, `${row} .title`, 'textContent');
const second = (part) => `li:nth-child(2) ${part}`;

async function chooseFilter(hash) {
  await page.click(`a[href="${hash}"]`);
  await page.waitFor(`a[href="${hash}"][aria-current]`);
}

beforeEach(async () => {
  await page.goto('/examples/todomvc/');
  await page.type('#new-todo', ' Milk \n  \n<b>{left}\nTea\n');
});

it('adds trimmed todos as text, and no empty one', async () => {
  expect(await titles()).toEqual(['Milk', '<b>{left}', 'Tea']);
  expect(await read(page, '#new-todo')).toEqual(['']);
  expect(await page.text('.todo-count')).toBe('3 items left');
});

it('completes one or all, and clears the completed', async () => {
  await page.click('#toggle-all');
  expect(await titles('.completed')).toHaveLength(3);
  await page.click(second('.toggle'));
  expect(await read(page, '#toggle-all', 'checked')).toEqual([false]);
  expect(await page.text('.todo-count')).toBe('1 item left');
  await page.click('.clear-completed');
  expect(await titles()).toEqual(['<b>{left}']);
  await page.click('.destroy');
  expect(await read(page, '.todo-count, #toggle-all')).toEqual([]);
});

it('saves an edit on Enter and on blur, and drops it on Escape', async () => {
  await page.click(second('.title'), { count: 2 });
  await page.waitFor('.edit:focus');
  await page.fill('.edit', ' Rye \n');
  await page.waitFor(second('.rename:focus'));
  await page.press('Enter');
  await page.type('.edit', ' bread');
  await page.click('h1');
  await page.click(second('.rename'));
  await page.type('.edit', ' rolls');
  await page.press('Escape');
  expect(await titles()).toEqual(['Milk', 'Rye bread', 'Tea']);
});

it('deletes a todo that is edited to nothing', async () => {
  await page.click(second('.rename'));
  await page.fill('.edit', ' \n');
  expect(await titles()).toEqual(['Milk', 'Tea']);
});

it('filters by the address, and keeps the list over a reload', async () => {
  await page.click(second('.toggle'));
  await chooseFilter('#/completed');
  expect(await titles()).toEqual(['<b>{left}']);
  await chooseFilter('#/active');
  await page.reload();
  expect(await titles()).toEqual(['Milk', 'Tea']);
  await page.back();
  await page.waitFor('a[href="#/completed"][aria-current]');
});

it('is accessible', async () => {
  await page.click('.toggle');
  await page.click(second('.rename'));
  await expectAccessible(page);
});

// Only Chromium's driver has an input method.
it.runIf(browserName === 'chromium')('leaves Enter to an input method that composes', async () => {
  const compose = (text) =>
    page.cdp.send('Input.imeSetComposition', { text, selectionStart: 2, selectionEnd: 2 });
  const commit = (text) => page.cdp.send('Input.insertText', { text });
  const enter = () =>
    page.cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });

  async function typeTwoWords() {
    await compose('ちゃ');
    await enter();
    await commit('茶');
    // Safari ends the composition before it sends the key.
    await compose('みず');
    await commit('水');
    await enter();
  }

  await typeTwoWords();
  expect(await read(page, '#new-todo')).toEqual(['茶水']);
  await page.click(second('.rename'));
  await page.fill('.edit', 'x');
  await typeTwoWords();
  expect(await read(page, '.edit')).toEqual(['x茶水']);
});
