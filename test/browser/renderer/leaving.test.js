/* global $ */
import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page } = useApp({
  head: `<style>
    .out { animation: out 1000s }
    .spin { animation: out 1s infinite }
    @keyframes out { to { opacity: 0 } }
  </style>`,
});

/** Mounts rows. In the page, `change(keys)` renders others and gives the text. */
function mountRows(way, className) {
  const { detectChanges, markup, mount, renderElement } = Framework;
  window.destroyed = [];
  const label = {
    view() {
      return this.text;
    },
    slOnDestroy() {
      window.destroyed.push(this.text);
    },
  };
  const row = (key) =>
    markup('p', {
      attrs: { key, id: key, slanimatedestroy: className },
      children: [{ ...label, text: key }],
    });
  const list = (window.list = {
    keys: ['a', 'b'],
    make: (key) => (way === 'detached rows' ? renderElement(row(key), true) : row(key)),
    edit() {},
    view: () =>
      way === 'children'
        ? markup('div', { children: list.keys.map(row) })
        : markup('div', { attrs: { slfor: 'rows:keys:make:edit' } }),
  });
  mount('app', list);
  window.change = (keys) => {
    list.keys = [...keys];
    detectChanges();
    return $('#app').textContent;
  };
}
const change = (keys) => page.evaluate((keys) => window.change(keys), keys);
const finishAnimations = () =>
  page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));

it.each(['children', 'slfor rows', 'detached rows'])(
  'keeps one of the %s until its animation ends, out of all matching',
  async (way) => {
    await page.evaluate(mountRows, way, 'out');
    expect(await change('a')).toBe('ab');
    expect(await page.evaluate(() => [$('#b').className, window.destroyed.join()])).toEqual([
      'out',
      way === 'detached rows' ? '' : 'b',
    ]);
    expect(await change('ab')).toBe('abb');
    await finishAnimations();
    await expect.poll(() => page.text('#app')).toBe('ab');
    expect(await page.evaluate(() => $('.out'))).toBe(null);
  },
);

it.each(['still', 'spin'])('does not wait for the class "%s"', async (className) => {
  await page.evaluate(mountRows, 'children', className);
  expect(await change('')).toBe('');
});

it('does not hand a leaving element to the next mount', async () => {
  await page.evaluate(mountRows, 'children', 'out');
  await change('a');
  await page.evaluate(async () => {
    window.list.keys.push('b');
    Framework.mount('app', window.list);
    await new Promise(requestAnimationFrame);
  });
  expect(await page.text('#app')).toBe('ab');
});

it('does not wait when an ancestor is removed', async () => {
  await page.evaluate(mountRows, 'children', 'out');
  const text = await page.evaluate(() => {
    window.list.view = () => Framework.markup('nav');
    return window.change('');
  });
  expect(text).toBe('');
});
