import { describe, expect, it, vi } from 'vitest';
import { nextTick, reactive } from '../../src/index';
import { createApp, find, takeErrors, textOf, textsOf, useApps } from './support.js';

useApps();

it('hides with c-show, and gives the element its own display back', () => {
  const app = createApp('<p c-show="on" style="display: flex; color: red"></p>');
  const paragraph = find(app, 'p');
  expect(paragraph.style.display).toBe('none');
  app.setData({ on: true });
  expect(find(app, 'p')).toBe(paragraph);
  expect([paragraph.style.display, paragraph.style.color]).toEqual(['flex', 'red']);
});

it.each(['style="color: {color}"', 'c-bind:style="{ color }"'])(
  'stays hidden when %s changes',
  (style) => {
    const app = createApp(`<p c-show="false" ${style}></p>`, { data: { color: 'red' } });
    app.setData({ color: 'blue' });
    expect(find(app, 'p').style).toMatchObject({ display: 'none', color: 'blue' });
  },
);

it('sets text with c-text', () => {
  const app = createApp('<p c-text="value">old <b>text</b></p>');
  const shown = ['<b>{a}', 0, false, null].map(
    (value) => (app.setData({ value }), app.el.textContent),
  );
  expect(shown).toEqual(['<b>{a}', '0', 'false', '']);
});

describe('c-bind', () => {
  it.each([
    ['title', null, null],
    ['title', undefined, null],
    ['title', false, null],
    ['title', '', ''],
    ['tabindex', 0, '0'],
    ['disabled', false, null],
    ['aria-expanded', false, 'false'],
    ['aria-expanded', true, 'true'],
    ['draggable', false, 'false'],
    ['spellcheck', false, 'false'],
    ['list', 'towns', 'towns'],
    ['form', 'order', 'order'],
  ])('makes %s bound to %j %j', (name, value, text) => {
    const app = createApp(`<input c-bind:${name}="value">`, { data: { value: 'first' } });
    app.setData({ value });
    expect(find(app, 'input').getAttribute(name)).toBe(text);
  });

  it('adds a string, an array or an object to the static class', () => {
    const app = createApp('<p class="card {size}" c-bind:class="value"></p>', {
      data: { size: 'big' },
    });
    const classes = ['a b', ['a', null, { b: true }], { a: false, b: 1 }, null].map((value) => {
      app.setData({ value });
      return [...find(app, 'p').classList].join();
    });
    expect(classes).toEqual(['card,big,a,b', 'card,big,a,b', 'card,big,b', 'card,big']);
  });

  it('sees a change inside the same object', () => {
    const app = createApp('<p c-bind:class="flags"></p>', { data: { flags: { a: true } } });
    app.data.flags.b = true;
    app.render();
    expect(find(app, 'p').className).toBe('a b');
  });

  it('adds a string or an object to the static style', () => {
    const app = createApp('<p style="color: red" c-bind:style="value"></p>');
    const { style } = find(app, 'p');
    app.setData({ value: { fontSize: '2px', '--gap': 0 } });
    expect([style.color, style.fontSize, style.getPropertyValue('--gap')]).toEqual([
      'red',
      '2px',
      '0',
    ]);
    app.setData({ value: 'top: 1px' });
    expect([style.color, style.fontSize, style.top]).toEqual(['red', '', '1px']);
  });

  it('never makes a handler of a string', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const app = createApp('<p c-bind:onclick="code"></p>', { data: { code: 'go()' } });
    takeErrors();
    expect(find(app, 'p').hasAttribute('onclick')).toBe(false);
  });
});

describe('c-effect and c-ref', () => {
  it('runs once the element is in the page, with $el and $refs', () => {
    const note = vi.fn();
    const markup =
      '<p c-if="true" c-effect="note($el.isConnected, $el.textContent, $refs.later.id)">{1 + 1}</p><b id="b" c-ref="later"></b>';
    createApp(markup, { data: { note } });
    expect(note.mock.calls).toEqual([[true, '2', 'b']]);
  });

  it('runs again after the render that follows a change to what it read', async () => {
    const note = vi.fn();
    const data = reactive({ a: 1, b: 1, note });
    createApp('<p c-effect="note(a, $el.textContent)">{a}{b}</p>', { data });
    data.b = 2;
    await nextTick();
    data.a = 3;
    await nextTick();
    expect(note.mock.calls).toEqual([
      [1, '11'],
      [3, '32'],
    ]);
  });

  it('follows plain data too', () => {
    const app = createApp('<p c-effect="$el.title = a"></p>', { data: { a: 1 } });
    app.setData({ a: 2 });
    expect(find(app, 'p').title).toBe('2');
  });

  it('stops when its element leaves', async () => {
    const note = vi.fn();
    const data = reactive({ on: true, a: 1, note });
    createApp('<p c-if="on" c-effect="note(a)"></p>', { data });
    Object.assign(data, { on: false, a: 2 });
    await nextTick();
    data.a = 3;
    await nextTick();
    expect(note.mock.calls).toEqual([[1]]);
  });

  it('reports a failure, and recovers', async () => {
    const data = reactive({ word: null });
    const app = createApp('<p c-effect="$el.title = word.trim()"></p>', { data });
    expect(takeErrors()).toEqual([expect.stringContaining('c-effect')]);
    data.word = ' a ';
    await nextTick();
    expect(find(app, 'p').title).toBe('a');
  });

  it('keeps app.refs current', () => {
    const markup = '<p c-if="n === 1" c-ref="it"></p><b c-if="n === 2" c-ref="it"></b>';
    const app = createApp(markup);
    const names = [1, 2, 1, 0].map((n) => (app.setData({ n }), app.refs.it?.localName));
    expect(names).toEqual(['p', 'b', 'p', undefined]);
  });
});

it('interprets nothing under c-pre', () => {
  const inside = '{n}<b c-if="false" title="{n}">{n}</b>';
  const app = createApp(`<p c-pre>${inside}</p>`, { data: { n: 1 } });
  expect(find(app, '[c-pre]').innerHTML).toBe(inside);
});

it.each(['vdom', 'plain'])('leaves c-preserve alone with the %s engine', (renderEngine) => {
  const app = createApp('<b>{n}</b><div c-preserve></div>', { data: { n: 1 }, renderEngine });
  const chart = find(app, 'div').appendChild(document.createElement('canvas'));
  app.setData({ n: 2 });
  expect(find(app, 'canvas')).toBe(chart);
});

it('removes c-cloak, from el too', () => {
  const app = createApp('<p c-cloak></p>');
  expect(app.el.innerHTML).toBe('<p></p>');
  app.destroy();
  app.el.setAttribute('c-cloak', '');
  new app.constructor({ el: app.el }).destroy();
  expect(app.el.hasAttribute('c-cloak')).toBe(false);
});

describe('custom directives', () => {
  it('gets the app, the rendered element and the pointers, on every render', () => {
    const seen = [];
    const note = (app, node, pointers) => seen.push([app.name, node.outerHTML, pointers]);
    const markup =
      '<p c-note="{a}" c-for="i, n in [7, 8]" c-if="n > 7"><b>{n}</b></p><i c-note></i>';
    createApp(markup, { data: { a: 1 }, directives: { 'c-note': note } }).render();
    const round = [
      ['AppBlock', '<p c-note="1"><b>8</b></p>', { i: 1, n: 8 }],
      ['AppBlock', '<i c-note=""></i>', {}],
    ];
    expect(seen).toEqual([...round, ...round]);
  });

  it('leaves the element out for false alone', () => {
    const directives = { 'c-keep': (app) => app.data.result };
    const app = createApp('<p c-keep>a</p>z', { directives });
    const shown = [true, false, undefined, 0, false].map(
      (result) => (app.setData({ result }), app.el.textContent),
    );
    expect(shown).toEqual(['az', 'z', 'az', 'az', 'z']);
  });

  it('shows its changes, which do not pile up, on the same node', () => {
    const heard = vi.fn();
    const badge = (app, node) => {
      node.append('!');
      node.classList.add(`n${app.data.n}`);
      node.addEventListener('click', () => heard());
    };
    const app = createApp('<p c-badge><b>{n}</b></p>', {
      data: { n: 1 },
      directives: { 'c-badge': badge },
    });
    const [paragraph, bold] = app.el.querySelectorAll('*');
    app.setData({ n: 2 });
    expect(app.el.innerHTML).toBe('<p c-badge="" class="n2"><b>2</b>!</p>');
    expect(app.el.contains(paragraph) && app.el.contains(bold)).toBe(true);
    paragraph.click();
    expect(heard).toHaveBeenCalledOnce();
  });

  it('runs each directive of an element, and those inside it, once', () => {
    const append = (text) => vi.fn((app, node) => node.append(text));
    const directives = { 'c-a': append('a'), 'c-b': append('b') };
    const app = createApp('<p c-a c-b><b c-a></b></p>', { directives });
    app.render();
    expect(app.el.textContent).toBe('aab');
    expect(directives['c-a']).toHaveBeenCalledTimes(4);
  });

  it('keeps listeners, refs and loops inside its element working', async () => {
    const markup =
      '<div c-wrap c-ref="box"><p c-for="n in list" c-on:click="list = [...list, n + 1]">{n}</p></div>';
    const directives = { 'c-wrap': (app, node) => node.prepend(document.createElement('hr')) };
    const app = createApp(markup, { data: { list: [1] }, directives });
    for (let round = 0; round < 3; round++) {
      find(app, 'p:last-child').click();
      await nextTick();
    }
    expect(textsOf(app, 'p')).toEqual(['1', '2', '3', '4']);
    expect(app.refs.box).toBe(find(app, 'div'));
  });

  it('keeps its node when the id changes', () => {
    const directives = { 'c-keep': () => true };
    const app = createApp('<p c-keep id="n{n}"></p>', { data: { n: 1 }, directives });
    const paragraph = find(app, 'p');
    app.setData({ n: 2 });
    expect(find(app, '#n2')).toBe(paragraph);
  });

  it('may replace the content that the template gave', () => {
    const directives = { 'c-flat': (app, node) => (node.textContent += '!') };
    const markup = '<p c-flat><b c-for="n in [n]" c-on:click="n++">{n}</b><input value="{n}"></p>';
    const app = createApp(markup, { data: { n: 1 }, directives });
    app.setData({ n: 2 });
    expect(app.el.innerHTML).toBe('<p c-flat="">2!</p>');
  });

  it('follows reactive data', async () => {
    const data = reactive({ a: 1, b: 1 });
    const directives = { 'c-b': (app, node) => node.append(app.data.b) };
    const app = createApp('<p c-b><i c-for="n in [0]">{a}</i></p>', { data, directives });
    for (const key of ['a', 'b', 'a']) {
      data[key]++;
      await nextTick();
    }
    expect(app.el.textContent).toBe('32');
  });

  it('logs one that throws, and leaves its element out', () => {
    const directives = { 'c-bad': (app) => app.data.missing.key };
    expect(textOf('<p c-bad>a</p>z', {}, { directives })).toBe('z');
    expect(takeErrors()).toEqual([expect.stringMatching(/^\[AppBlock\] .*c-bad.*undefined/)]);
  });
});
