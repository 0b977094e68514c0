import { describe, expect, it, vi } from 'vitest';
import { defineApp, defineDirective, nextTick, reactive, watch } from '../../src/index';
import { $, PLACES, startPage, takeErrors, texts, useIslands } from '../islands/support.js';
import { createApp } from '../templates/support.js';

useIslands();

let count = 0;

/** Defines a directive under a name that no other test has used, and gives its attribute. */
function define(setup, options) {
  defineDirective(`made-${++count}`, setup, options);
  return `c-made-${count}`;
}

describe.each(PLACES)('a defined directive in %s', (_, bind) => {
  it('runs once for each element, in the page, with the parts of its attribute', () => {
    const seen = [];
    const name = define((element, { expression, argument, modifiers, isInitial }) =>
      seen.push([element.isConnected, element.id, expression, argument, modifiers, isInitial]),
    );
    const app = bind(
      `<p id="a" ${name}:top.slow.1.5s="{n}"><b id="b" ${name}></b></p><i id="c" c-if="on" ${name}></i>`,
    );
    app.render();
    app.setData({ on: true });
    expect(seen).toEqual([
      [true, 'a', '{n}', 'top', ['slow', '1.5s'], true],
      [true, 'b', '', '', [], true],
      [true, 'c', '', '', [], false],
    ]);
  });

  it('runs an effect again when what it evaluated changes, loop variables too', async () => {
    const seen = [];
    const name = define((element, { effect, evaluate }) => effect(() => seen.push(evaluate())));
    const app = bind(`<p c-for="row in rows" ${name}="row + n"></p>`, { rows: ['a'], n: 1 });
    for (const change of [{ other: 1 }, { n: 2 }, { rows: ['b'] }]) {
      app.setData(change);
      await nextTick();
    }
    expect(seen).toEqual(['a1', 'a2', 'b2']);
  });

  it('evaluates statements with more names, and the page follows', async () => {
    let run;
    const name = define((element, { evaluate }) => (run = evaluate));
    bind(`<p ${name}="n" c-text="n"></p>`, { n: 1 });
    run('n += step; $el.title = n', { step: 4 });
    await nextTick();
    expect([run(), $('p').textContent, $('p').title]).toEqual([5, '5', '5']);
  });

  it('ends its effects, watchers and clean-ups with its element', async () => {
    const log = [];
    const store = reactive({ n: 0 });
    const name = define((element, { effect, onCleanup }) => {
      effect(() => (log.push(`run ${store.n}`), () => log.push('undo')));
      watch(
        () => store.n,
        (n) => log.push(`watch ${n}`),
      );
      onCleanup(() => log.push('cleanup'));
    });
    const app = bind(`<p c-if="on" ${name}></p>`, { on: true });
    store.n++;
    await nextTick();
    app.setData({ on: false });
    store.n++;
    await nextTick();
    expect(log).toEqual(['run 0', 'watch 1', 'undo', 'run 1', 'cleanup', 'undo']);
  });

  it('starts on the elements that were waiting for it, and not on those that have left', () => {
    const name = `late-${++count}`;
    const app = bind(`<p c-for="n in rows" c-key="n" c-${name}="n"></p>`, { rows: [1, 2] });
    app.setData({ rows: [2] });
    const seen = [];
    defineDirective(name, (element, { evaluate }) => seen.push(evaluate()));
    app.setData({ rows: [2, 3] });
    expect(seen).toEqual([2, 3]);
  });

  it('reports its failures with their place, and stops nothing else', () => {
    const broken = define(() => {
      throw new Error('No widget');
    });
    const asking = define((element, { effect, evaluate }) => effect(() => evaluate()));
    const strict = define(() => {}, { modifiers: ['slow'] });
    bind(`<p ${broken} ${asking}="missing()" ${strict}.slwo c-text="'shown'"></p>`);
    expect(texts('p')).toEqual(['shown']);
    expect(takeErrors()).toEqual([
      expect.stringContaining(`${broken}="": No widget`),
      expect.stringContaining(`${asking}="missing()": missing is not a function`),
      expect.stringMatching(/"slwo" is no modifier of c-made-\d+\. It has \.slow\./),
    ]);
  });

  it('renders a template elsewhere, with the names of its place, until it leaves', async () => {
    const name = define((element, { renderTemplate }) => renderTemplate(element, document.body));
    const app = bind(
      `<div c-for="row in rows"><template ${name}><button c-on:click="n++" c-text="row + n"></button>
        <i c-if="n > 1">many</i></template></div>`,
      { rows: ['a'], n: 1 },
    );
    $('body > button').click();
    expect(texts('body > button, body > i')).toEqual(['a2', 'many']);
    app.setData({ rows: ['b'] });
    expect(texts('body > button')).toEqual(['b2']);
    app.setData({ rows: [] });
    expect([...document.body.childNodes]).toEqual([app.el]);
  });

  it('stands beside c-if on a template only if it renders the content itself', () => {
    const placing = define(
      (element, { renderTemplate }) => renderTemplate(element, document.body),
      {
        ownsContent: true,
      },
    );
    const other = define(() => {});
    bind(
      `<template c-if="true" ${placing}><b>away</b></template><template c-if="true" ${other}><i>here</i></template>`,
    );
    expect([texts('body > b'), texts('div > i')]).toEqual([['away'], ['here']]);
    expect(takeErrors()).toEqual([
      expect.stringContaining(`${other} belongs on an element inside`),
    ]);
  });

  it('removes the nodes that it owns, and binds nothing in content that it owns', () => {
    const name = define(
      (element, { own }) => own(element.parentNode.appendChild(document.createElement('hr'))),
      { ownsContent: true },
    );
    const app = bind(`<p c-if="on" ${name}><b c-text="on">raw</b></p>`, { on: true });
    expect([texts('b'), texts('hr')]).toEqual([['raw'], ['']]);
    app.setData({ on: false });
    expect($('hr')).toBe(null);
  });
});

it("lets a directive in an app's options come before one of the same name", () => {
  const directives = { 'c-html': (app, node) => node.append(node.getAttribute('c-html')) };
  const app = createApp('<p c-html="<b>{n}"></p>', { data: { n: 1 }, directives });
  expect(app.el.textContent).toBe('<b>1');
});

it('takes a name in camel case or with its prefix, and refuses what cannot work', () => {
  const setup = vi.fn();
  defineDirective('datePicker', setup);
  defineDirective('c-time-picker', setup);
  startPage('<p c-app c-date-picker c-time-picker></p>');
  expect(setup).toHaveBeenCalledTimes(2);
  expect(() => defineDirective('for', setup)).toThrow('cannot replace c-for');
  expect(() => defineDirective('a:b', setup)).toThrow('needs a name');
  expect(() => defineDirective('tip')).toThrow('needs a function');
});

it("evaluates an effect again after an island's handler if it read something not reactive", () => {
  let outside = 1;
  defineApp('reading', () => ({ methods: { read: () => outside, add: () => outside++ } }));
  startPage('<p c-app="reading" c-html="read()" c-on:click="add"></p>');
  $('p').click();
  expect(texts('p')).toEqual(['2']);
});

// Last, since the table is the page's.
it('replaces a built-in directive for the elements that are bound from then on', async () => {
  const markup = '<p c-app c-text="1"></p>';
  startPage(markup);
  defineDirective('text', (element, { evaluate }) => (element.textContent = `[${evaluate()}]`));
  document.body.insertAdjacentHTML('beforeend', markup);
  await vi.waitFor(() => expect(texts('p')).toEqual(['1', '[1]']));
});
