import { expect, it } from 'vitest';
import { useApp } from '../renderer/support.js';

const head = `<style>
  .fade-enter-active, .fade-leave-active { transition: opacity 100s linear; }
  .fade-enter-from, .fade-leave-to { opacity: 0; }
</style>`;
const { page } = useApp({ head });

const shown = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('#app li, #app b')].map((each) =>
      `${each.firstChild.data} ${each.className}`.trim(),
    ),
  );
const finish = () => page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
const assign = (values) =>
  page.evaluate((values) => void Object.assign(window.state, values), values);

it('animates what enters and leaves after the first render, and removes it at the end', async () => {
  await page.evaluate(() => {
    const { each, html, reactive, transition } = Framework;
    const state = (window.state = reactive({ rows: ['a', 'b'] }));
    const row = (name) => html`<li>${name}${html`<b>!</b>`}</li>`;
    window.show(() => transition('fade', () => html`<ul>${each(state.rows, String, row)}</ul>`));
  });
  expect(await shown()).toEqual(['a', '!', 'b', '!']);

  await assign({ rows: ['b', 'c'] });
  await expect
    .poll(shown)
    .toEqual([
      'a fade-leave-active fade-leave-to',
      '!',
      'b',
      '!',
      'c fade-enter-active fade-enter-to',
      '!',
    ]);
  await finish();
  await expect.poll(shown).toEqual(['b', '!', 'c', '!']);

  // A row that comes back while it is leaving is not doubled.
  await assign({ rows: ['b'] });
  await expect.poll(shown).toContain('c fade-leave-active fade-leave-to');
  await assign({ rows: ['b', 'c'] });
  await expect.poll(async () => (await finish(), shown())).toEqual(['b', '!', 'c', '!']);
});

it('lets a component leave while one with another key enters', async () => {
  await page.evaluate(() => {
    const { component, html, reactive, transition } = Framework;
    const state = (window.state = reactive({ key: 'a' }));
    const Slide = component((props) => () => html`<b>${props.key}</b>`);
    window.show(() => transition('fade', Slide({ key: state.key })));
  });
  await assign({ key: 'b' });
  await expect
    .poll(shown)
    .toEqual(['a fade-leave-active fade-leave-to', 'b fade-enter-active fade-enter-to']);
});
