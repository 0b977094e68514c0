/* global $, show */
import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useApp } from './support.js';

const { page } = useApp();

it('shows new text once after a translator has replaced the old', async () => {
  const shown = await page.evaluate(async () => {
    const { html, markup, nextTick, reactive } = Framework;
    const state = reactive({ text: 'old' });
    show(
      () =>
        html`<p>${state.text}</p><p>is ${state.text}.</p>${markup('p', { children: [state.text] })}`,
    );
    for (const paragraph of $('#app').children) {
      for (const text of [...paragraph.childNodes]) {
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'alt' }));
      }
    }
    state.text = 'new';
    await nextTick();
    return $('#app').innerHTML;
  });
  expect(shown).toBe('<p>new</p><p>is new.</p><p>new</p>');
});

it('goes on after other code removed a row and added a node of its own', async () => {
  const shown = await page.evaluate(async () => {
    const { each, html, nextTick, reactive } = Framework;
    const keys = reactive([...'abcd']);
    show(() => html`<ul>${each(keys, String, (key) => html`<li id=${key}>${key}</li>`)}</ul>`);
    $('#d').remove();
    $('ul').prepend(document.createElement('hr'));
    keys.reverse().push('e');
    await nextTick();
    const reordered = $('ul').textContent;
    keys.length = 0;
    await nextTick();
    return [reordered, $('ul').innerHTML];
  });
  expect(shown).toEqual(['cbae', '<hr>']);
});

it.each([
  ['a', 'dbc'],
  ['b', 'dca'],
  ['d', 'bca'],
])('lets the outer rows trade places after other code removed row %s', async (removed, left) => {
  const shown = await page.evaluate(async (removed) => {
    const { each, html, nextTick, reactive } = Framework;
    const keys = reactive([...'abcd']);
    show(() => html`<ul>${each(keys, String, (key) => html`<li id=${key}>${key}</li>`)}</ul>`);
    $(`#${removed}`).remove();
    keys.splice(0, 4, ...'dbca');
    await nextTick();
    return $('ul').textContent;
  }, removed);
  expect(shown).toBe(left);
});

it('keeps a mount that was moved, and ends one that was removed', async () => {
  const log = await page.evaluate(async () => {
    const calls = [];
    const root = Framework.mount('app', {
      view: () => Framework.markup('div'),
      slOnDestroy: () => calls.push('destroy'),
    });
    $('#outside').after(root);
    await null;
    calls.push('moved');
    root.remove();
    await null;
    return calls;
  });
  expect(log).toEqual(['moved', 'destroy']);
});

it.runIf(browserName === 'chromium')('lets removed rows and mounts be collected', async () => {
  await page.evaluate(async () => {
    const { each, html, markup, mount, nextTick, reactive } = Framework;
    const state = (window.state = reactive({ keys: [1, 2], text: 'a' }));
    const row = () => html`<p onclick=${() => {}}>${state.text}<i id="in"></i></p>`;
    show(() => each(state.keys, String, row));
    mount('in', { view: () => markup('b', { attrs: { onclick() {} }, children: [state.text] }) });
    window.removed = [...$('#app').querySelectorAll('*')].map((element) => new WeakRef(element));
    state.text = 'b';
    await nextTick();
    state.keys = [];
  });
  await expect
    .poll(async () => {
      await page.cdp.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => window.removed.filter((each) => each.deref()).length);
    })
    .toBe(0);
});

it.each([1, 2])(
  'stops a view that contains itself %i times, and mounts others later',
  async (times) => {
    const found = await page.evaluate((times) => {
      const loop = () => Framework.html`<b>${Array(times).fill(loop)}</b>`;
      let message;
      try {
        show(loop);
      } catch (error) {
        ({ message } = error);
      }
      const nest = (depth) =>
        depth ? Framework.markup('i', { children: [nest(depth - 1)] }) : 'deep';
      return [message, show(() => nest(400)).textContent];
    }, times);
    expect(found).toEqual([expect.stringMatching(/nested more than 500 levels/), 'deep']);
  },
);
