/* global $, $$, set, morph */
import { expect, it } from 'vitest';
import { useStrictPage } from './support.js';

const { page, open, leaveAndReturn } = useStrictPage();

const focused = () => page.evaluate(() => document.activeElement.id);
const inert = () =>
  page.evaluate(() =>
    $$('[inert]')
      .map((each) => each.id || each.localName)
      .join(),
  );

async function tabs(...keys) {
  const ids = [];
  for (const key of keys) {
    await page.press(key);
    ids.push(await focused());
  }
  return ids.join();
}

const dialogs = (extra = '') => `<div c-app="{ outer: false, inner: false }">${extra}
  <button id="open" c-on:click="outer = true">Open</button>
  <section id="outer" c-show="outer" c-trap="outer" c-on:keydown.esc="outer = false">
    <button disabled>No</button><input id="a"><button id="more" c-on:click="inner = true">More</button><input hidden>
    <template c-teleport="body">
      <div id="inner" c-if="inner" c-trap="true" c-on:keydown.esc="inner = false"><input id="b"><input id="c" autofocus></div>
    </template>
  </section></div>`;

it('keeps the focus inside, nests, survives a morph and gives the focus back', async () => {
  await open(dialogs());
  await page.focus('#open');
  await page.press('Enter');
  expect([await focused(), await inert()]).toEqual(['a', 'nav,open']);
  expect(await tabs('Tab', 'Tab', 'Shift+Tab', 'Enter')).toBe('more,a,more,c');
  expect(await inert()).toBe('nav,main');
  expect(await tabs('Tab', 'Shift+Tab', 'Escape')).toBe('b,c,more');

  await page.evaluate((html) => morph(html), dialogs('<a id="new" href="/">New</a>'));
  expect([await focused(), await inert()]).toEqual(['more', 'nav,new,open']);
  expect(await tabs('Escape')).toBe('open');
  expect(await inert()).toBe('');
  expect(await page.evaluate(() => document.documentElement.children.length)).toBe(2);
});

it('lets go when traps end out of order, or their page is left', async () => {
  await open(dialogs('<p id="own" inert></p>'));
  await page.focus('#open');
  await page.evaluate(() => set({ outer: true }).then(() => set({ inner: true })));
  await page.evaluate(() => set({ outer: false }).then(() => set({ inner: false })));
  expect([await focused(), await inert()]).toEqual(['open', 'own']);

  await page.evaluate(() => set({ outer: true }));
  await leaveAndReturn();
  expect(await inert()).toBe('nav,own,open');
  await page.evaluate(() => set({ outer: false }));
  expect(await inert()).toBe('own');
});

it('holds the focus on an element with nothing to focus', async () => {
  await open('<div c-app><p id="note" c-trap="true">Wait</p></div>');
  expect(await tabs('Tab', 'Shift+Tab')).toBe('note,note');
});

const teleporter = (label, target = 'body') => `<div c-app="{ rows: ['x', 'y'], count: 0 }">
  <template c-teleport="${target}"><form id="far"><b>${label}</b><input name="q">
    <i c-for="row in rows" c-text="row + count" c-on:click="count++"></i></form></template></div>`;
const far = () =>
  page.evaluate(() =>
    $$('#far').map((form) => form.parentNode.localName + form.textContent.replace(/\s/g, '')),
  );

it('teleports content that has the names of its place, through morphs and Back', async () => {
  await open(teleporter('A'));
  await page.click('i');
  await page.type('[name=q]', 'typed');
  expect(await far()).toEqual(['bodyAx1y1']);

  const nav = await page.evaluate(() => $('nav').outerHTML);
  await page.evaluate((html) => morph(html, 'body'), `${nav}<main>${teleporter('B')}</main><hr>`);
  await page.type('[name=q]', '!');
  await page.click('i');
  expect([await far(), await page.evaluate(() => $('[name=q]').value)]).toEqual([
    ['bodyBx2y2'],
    'typed!',
  ]);

  await leaveAndReturn();
  expect(await far()).toEqual(['bodyBx2y2']);
  await page.evaluate(() => morph(''));
  expect(await far()).toEqual([]);
});

it('teleports again when a swap replaces the target, and names what is wrong', async () => {
  await open(`<aside id="a.b"></aside>${teleporter('A', '#a.b')}
    <div c-app><template c-teleport="#none"></template><p c-teleport="body"></p><p c-trap></p></div>`);
  await page.evaluate(() =>
    Framework.swap('<header id="a.b"></header>', { target: 'aside', position: 'replace' }),
  );
  expect(await far()).toEqual(['headerAx0y0']);
  const problems = (await page.problems()).join();
  for (const cause of ['no element for "#none"', 'not on a <p>', 'needs a condition']) {
    expect(problems).toContain(cause);
  }
});

const MODAL = `<template c-define="x-modal" c-props="{ value: false }">
  <template c-teleport="body"><div c-show="value" c-trap="value"><slot></slot></div></template>
  </template><template c-define="x-card"><slot></slot></template>`;

it('takes the focus into slotted content that the same click shows', async () => {
  await open(`${MODAL}<div c-app="{ on: false }"><button c-on:click="on = true">Open</button>
    <x-card><p c-show="on" c-trap="on"><input id="name"></p></x-card></div>`);
  await page.click('button');
  expect(await focused()).toBe('name');
});

it("keeps what was typed in a component's teleported slot, through a morph and Back", async () => {
  const markup = (label) => `${MODAL}<div c-app="{ on: true }">
    <x-modal c-model="on"><label>${label}<input id="name"></label></x-modal></div>`;
  const shown = () => page.evaluate(() => $$('label').map((e) => e.textContent + e.control.value));
  await open(markup('Old: '));
  await page.type('#name', 'Ann');
  await page.evaluate((html) => morph(html), markup('New: '));
  expect([await shown(), await focused()]).toEqual([['New: Ann'], 'name']);
  await leaveAndReturn();
  expect(await shown()).toEqual(['New: Ann']);
});

it('keeps the islands in teleported content, through a morph and Back', async () => {
  const markup = (sign) => `<div c-app><template c-teleport="body"><section>
    <p c-for="key in 2" c-key="key" c-app="{ n: 0 }">
      <button c-on:click="n++">+</button><i c-for="each in n">${sign}</i></p>
    </section></template></div>`;
  const shown = () => page.evaluate(() => $$('p').map((p) => p.textContent.trim()));
  await open(markup('a'));
  await page.click('p + p button');
  await page.evaluate((html) => morph(html), markup('b'));
  await page.click('p + p button');
  expect(await shown()).toEqual(['+', '+bb']);
  await leaveAndReturn();
  expect(await shown()).toEqual(['+', '+bb']);
});

it('unbinds after Back what c-bind="object" had bound before', async () => {
  await open(`<p c-app="{ all: { lang: 'de', title: 'Bound' } }" title="Own" c-bind="all"></p>`);
  await leaveAndReturn();
  await page.evaluate(() => set({ all: {} }));
  expect(await page.evaluate(() => [$('p').lang, $('p').title])).toEqual(['', 'Own']);
  await page.evaluate(() => set({ all: { 'c-on:click': 'go()' } }));
  expect(await page.problems()).toEqual([expect.stringContaining('on the element itself')]);
});

it('lets the inner of two traps hold the focus when both start together', async () => {
  await open(`<div c-app="{ outer: true, inner: true }"><div c-trap="outer"><input id="below">
    <template c-teleport="body"><p c-trap="inner"><input id="above"></p></template></div></div>`);
  expect(await focused()).toBe('above');
  await page.evaluate(() => set({ inner: false }));
  expect(await focused()).toBe('below');
  await page.evaluate(() => set({ outer: false }));
  expect(await page.evaluate(() => $$('[inert]').length)).toBe(0);
});
