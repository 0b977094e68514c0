import { expect, it } from 'vitest';
import { STRICT_CSP } from '../support/index.js';
import { useIslands } from './support.js';

const { page, server, open, morph, texts, data, shows, caret } = useIslands();
const strict = { headers: { 'content-security-policy': STRICT_CSP } };

const TREE = `<template c-define="tree-node" c-props="{ node: {}, value: '', mark: '' }" c-app="{ open: false }">
  <button type="button" class="toggle" c-if="node.children" c-on:click="open = !open"
    c-bind:data-for="node.name" c-bind:aria-expanded="open">+</button>
  <button type="button" class="pick" c-on:click="value = node.name" c-bind:data-for="node.name"
    c-text="(value === node.name ? mark : '') + node.name"></button>
  <slot name="note"><i>none</i></slot>
  <ul c-if="open">
    <li c-for="child in node.children" c-key="child.name">
      <tree-node c-bind:node="child" c-bind:mark="mark" c-model="value">
        <i slot="note" c-text="'in ' + node.name"></i>
      </tree-node>
    </li>
  </ul>
  <slot></slot>
</template>`;

const folder = (name, ...children) => ({ name, children });

const treePage = (root, mark, label) => `${TREE}
  <form c-app='{ chosen: "", root: ${JSON.stringify(root)} }'>
    <tree-node c-bind:node="root" mark="${mark}" c-model="chosen">
      <b slot="note" c-text="'${label} ' + chosen"></b><input name="free">
    </tree-node>
  </form>`;

it('renders a recursive tree whose state survives a morph and Back, under a strict policy', async () => {
  const LINK = '<a href="/next" mix-get mix-target="#region" mix-push-url>Next</a>';
  server.route('/next', '<h1>Next</h1>');
  const src = folder('src', folder('lib', { name: 'a' }), { name: 'b' });
  await open(
    treePage(folder('root', src, folder('docs')), '*', 'Chosen:') + LINK,
    undefined,
    strict,
  );
  for (const name of ['root', 'src', 'lib']) await page.click(`.toggle[data-for=${name}]`);
  await page.click('.pick[data-for=a]');
  expect(await texts('.pick')).toEqual(['root', 'src', 'lib', '*a', 'b', 'docs']);
  expect(await texts('b, i')).toEqual([
    'Chosen: a',
    'in root',
    'in src',
    'in lib',
    'in src',
    'in root',
  ]);

  await page.type('[name=free]', 'typed');
  await page.evaluate(() => (window.kept = document.querySelector('[data-for=a]')));
  src.children[0].children.push({ name: 'c' });
  await morph(treePage(folder('root', folder('new', { name: 'hidden' }), src), '>', 'Now:') + LINK);
  const after = ['root', 'new', 'src', 'lib', '>a', 'c', 'b'];
  expect([await texts('.pick'), await texts('b')]).toEqual([after, ['Now: a']]);
  expect(await caret()).toEqual(['free', 'typed', 5]);
  expect(await page.evaluate(() => window.kept.isConnected)).toBe(true);

  await page.click('a');
  await page.waitFor('h1');
  await page.back();
  await shows('b', 'Now: a');
  expect(await texts('.pick')).toEqual(after);
  await page.click('.pick[data-for=c]');
  await shows('b', 'Now: c');
  expect((await data('form')).chosen).toBe('c');
});

it('keeps what depends on c-model through a morph, and lets an attribute take over from c-bind', async () => {
  const island = (label) => `
    <template c-define="x-note" c-props="{ value: false, label: '' }">
      <input c-if="value" name="text"><b c-text="label"></b></template>
    <div c-app="{ on: true }"><x-note c-model="on" ${label}></x-note></div>`;
  await open(island('c-bind:label="[1]"'));
  await page.type('input', 'typed');
  await morph(island('label="plain"'));
  expect([await caret(), await texts('b')]).toEqual([['text', 'typed', 5], ['plain']]);
});

it('morphs a component that stands outside any island, and takes a new template', async () => {
  const counter = (sign, step, label) => `
    <template c-define="step-counter" c-props="{ step: 1 }" c-app="{ n: 0 }">
      <button c-on:click="n += step" c-text="'${sign}' + n"></button><slot></slot></template>
    <step-counter step="${step}"><u>${label}</u></step-counter>`;
  await open(counter('#', 1, 'old'), undefined, strict);
  await page.click('button');
  await morph(counter('№', 10, 'new') + '<step-counter></step-counter>');
  await page.click('button');
  expect(await texts('button, u')).toEqual(['№11', 'new', '№0']);
});
