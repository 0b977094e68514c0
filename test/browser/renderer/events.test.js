/* global $, show */
import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page } = useApp();
const heard = () => page.evaluate(() => window.heard.splice(0).join(' '));

it('gives template listeners the native order, currentTarget, this and stopPropagation', async () => {
  await page.evaluate(() => {
    window.heard = [];
    function hear(event) {
      window.heard.push(`${this.id}:${event.currentTarget.id}`);
      if (this.id === window.stopAt) event.stopPropagation();
    }
    show(
      () => Framework.html`
        <div id="a" onclick=${hear}><p id="b"><button id="c" onclick=${hear}><i>go</i></button></p></div>`,
    );
    for (const id of ['#b', '#app']) $(id).addEventListener('click', hear);
  });
  for (const [stopAt, expected] of [
    [null, 'c:c b:b a:a app:app'],
    ['c', 'c:c'],
    ['b', 'c:c b:b'],
  ]) {
    await page.evaluate((id) => void (window.stopAt = id), stopAt);
    await page.click('i');
    expect(await heard()).toBe(expected);
  }
});

it('adds no listener to rows that nobody touches', async () => {
  const added = await page.evaluate(() => {
    const { addEventListener } = EventTarget.prototype;
    let count = 0;
    EventTarget.prototype.addEventListener = function (...args) {
      if (this instanceof Element) count++;
      addEventListener.apply(this, args);
    };
    show(() => [1, 2, 3].map(() => Framework.html`<p onclick=${() => {}}></p>`));
    return count;
  });
  expect(added).toBe(0);
});

it('hears events in a closed shadow root', async () => {
  const count = await page.evaluate(() => {
    let clicks = 0;
    const host = $('#app')
      .attachShadow({ mode: 'closed' })
      .appendChild(document.createElement('p'));
    Framework.mount(host, () => Framework.html`<b onclick=${() => clicks++}></b>`);
    host.firstChild.click();
    return clicks;
  });
  expect(count).toBe(1);
});

it('prevents the default when a handler from attrs returns false', async () => {
  await page.evaluate(() => {
    const attrs = { href: '#followed', onclick: () => false };
    show(() => Framework.markup('a', { attrs, children: ['link'] }));
  });
  await page.click('a');
  expect(await page.url()).not.toContain('#');
});

it('lets a ref focus its element, and a handler hear that', async () => {
  await page.click('#outside');
  await page.evaluate(() => {
    window.heard = [];
    const hear = ({ type }) => window.heard.push(type);
    show(() => Framework.html`<input ref=${(field) => field?.focus()} onfocus=${hear}>`);
  });
  expect(await heard()).toBe('focus');
});

it('keeps one click to one call across nested mounts, and frees them together', async () => {
  await page.evaluate(() => {
    const { html, mount, reactive } = Framework;
    const state = (window.state = reactive({ isOpen: true, clicks: 0 }));
    window.heard = [];
    show(
      () =>
        state.isOpen && html`<p onclick=${() => state.clicks++}><i id="in"></i>${state.clicks}</p>`,
    );
    mount('in', {
      view: () => html`<button onclick=${() => window.heard.push('inner')}>in</button>`,
      slOnDestroy: () => window.heard.push(`destroy:${!!$('#in')}`),
    });
  });
  await page.click('#in');
  await page.click('#in');
  expect(await page.text('p')).toBe('in2');
  await page.evaluate(() => void (window.state.isOpen = false));
  expect(await heard()).toBe('inner inner destroy:true');
});
