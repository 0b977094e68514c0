import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nextTick, reactive } from '../../src/index';
import { createApp, templateOf, useApps } from './support.js';

useApps();

const structure = fc.constantFrom(
  '',
  'c-if="a"',
  'c-ifnot="b"',
  'c-for="n in list"',
  'c-for="n in list" c-ifnot="n === b" c-if="a"',
  'c-for="n in list" c-key="n"',
  'c-for="(n, i) in list" c-key="n" c-if="n !== a"',
);
const binding = fc.constantFrom(
  '',
  'title="{a}{n}"',
  'c-bind:title="b || null"',
  'c-mark',
  'c-odd',
  'c-on:click="clicks.push([n, i].join())"',
);

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('x', '{a}', '{n}{i}', `{b ? markup : ''|asHTML}`, '<i c-text="b"></i>'),
    {
      weight: 3,
      arbitrary: fc
        .tuple(structure, binding, tie('content'))
        .map(([first, second, inside]) => `<div ${first} ${second}>${inside}</div>`),
    },
    fc
      .tuple(structure.filter(Boolean), tie('content'))
      .map(([directive, inside]) => `<template ${directive}>${inside}</template>`),
    fc
      .tuple(tie('content'), tie('content'))
      .map(([one, other]) => `<div c-if="a > b">${one}</div><template c-else>${other}</template>`),
  ),
}));

const state = fc.record(
  { a: fc.nat(2), b: fc.nat(2), list: fc.array(fc.nat(3), { maxLength: 3 }) },
  { requiredKeys: [], noNullPrototype: true },
);

const directives = {
  'c-mark': (app, node) => node.prepend(`(${app.data.b})`),
  'c-odd': (app, node, { n = app.data.a }) => n % 2 === 1,
};

/** The markup, and what a click on each element does. */
function observe(app) {
  const clicks = [];
  const markup = app.el.innerHTML;
  app.methods.clicks = () => clicks;
  for (const element of app.el.querySelectorAll('div')) element.click();
  return { markup, clicks };
}

it.each(['plain', 'reactive'])('updates %s data to what a fresh render gives', async (kind) => {
  const property = fc.asyncProperty(
    content,
    fc.array(state, { minLength: 1, maxLength: 4 }),
    async (markup, changes) => {
      const template = templateOf(markup);
      const values = { a: 1, b: 1, list: [1, 2], markup: '<b>1</b>2' };
      const data = kind === 'plain' ? { ...values } : reactive({ ...values });
      const app = createApp('', { template, directives, data });
      let last;
      for (const change of changes) {
        last?.destroy();
        Object.assign(data, change);
        if (kind === 'plain') app.render();
        await nextTick();
        last = createApp('', { template, directives, data: Object.assign(values, change) });
        expect(app.el.innerHTML).toBe(last.el.innerHTML);
      }
      expect(observe(app)).toEqual(observe(last));
      for (const each of [app, last]) each.destroy();
      document.body.replaceChildren();
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 200 });
});
