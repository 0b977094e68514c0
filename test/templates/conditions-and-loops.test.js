import { describe, expect, it, vi } from 'vitest';
import { createApp, find, takeErrors, templateOf, textOf, textsOf, useApps } from './support.js';

useApps();

describe('conditions', () => {
  it('keeps an element by c-if and c-ifnot, without the attributes', () => {
    const app = createApp('<p c-if="on">a</p><p c-ifnot="on">b</p>', { data: { on: 1 } });
    expect(app.el.innerHTML).toBe('<p>a</p>');
    app.setData({ on: 0 });
    expect(app.el.innerHTML).toBe('<p>b</p>');
  });

  it('needs both to agree on one element', () => {
    expect(textOf('<p c-for="n in [0, 1, 2]" c-ifnot="n > 1" c-if="n">{n}</p>')).toBe('1');
  });

  it.each(['go()', 'a b'])('counts the faulty condition %s as falsy', (condition) => {
    expect(textOf(`<p c-if="${condition}">a</p><p c-ifnot="${condition}">b</p>`)).toBe('b');
    expect(takeErrors()).toEqual([
      expect.stringContaining('c-if'),
      expect.stringContaining('c-ifnot'),
    ]);
  });

  it('computes no key for a row that is left out', () => {
    const markup = '<p c-for="row in rows" c-if="row" c-key="row.id.trim()">{row.id}</p>';
    expect(textOf(markup, { rows: [{ id: 'a' }, null, { id: 'b' }] })).toBe('ab');
  });

  it('keeps the element for an empty attribute', () => {
    expect(textOf('<p c-if="">a</p><p c-ifnot>b</p><p c-if=" ">c</p>')).toBe('abc');
  });

  it('does not read the value of a directive for placeholders', () => {
    expect(textOf(`<p c-if="'{n}'.length === 3" c-text="'{n}'"></p>`, { n: 1 })).toBe('{n}');
  });

  it('takes one branch of c-if, c-else-if and c-else', () => {
    const app = createApp(`<p c-if="n > 1">many</p> <!-- or -->
      <p c-else-if="n > 0">one</p> <p c-else-if="n > -1">none</p> <p c-else>owed</p>`);
    const shown = [2, 1, 0, -1, 2].flatMap((n) => (app.setData({ n }), textsOf(app, 'p')));
    expect(shown).toEqual(['many', 'one', 'none', 'owed', 'many']);
  });

  it('reports a c-else that follows no c-if, and renders the rest', () => {
    expect(textOf('<p c-else>a</p><b>{1 + 1}</b>')).toContain('2');
    expect(takeErrors()).toEqual([expect.stringContaining('c-else')]);
  });

  it('renders the content of a template with no wrapper', () => {
    const markup = `<template c-for="n in list"><dt>{n}</dt><template c-if="n > 1"><dd>a</dd>b</template></template>`;
    const app = createApp(markup, { data: { list: [1, 2] } });
    expect(app.el.innerHTML).toBe('<dt>1</dt><dt>2</dt><dd>a</dd>b');
    app.setData({ list: [3] });
    expect(app.el.innerHTML).toBe('<dt>3</dt><dd>a</dd>b');
  });
});

describe('loops', () => {
  const map = new Map([
    ['a', 1],
    ['b', 2],
  ]);
  const inheriting = Object.assign(Object.create({ hidden: 0 }), { a: 1, b: 2 });
  const iterable = {
    *[Symbol.iterator]() {
      yield* 'ab';
    },
  };

  it.each([
    ['an array', ['a', 'b'], 'a;b;', '0=a;1=b;'],
    ['a Set', new Set('ab'), 'a;b;', '0=a;1=b;'],
    ['a string', 'a😀', 'a;😀;', '0=a;1=😀;'],
    ['an iterable', iterable, 'a;b;', '0=a;1=b;'],
    ['a Map', map, 'a,1;b,2;', 'a=1;b=2;'],
    ['an object', inheriting, '1;2;', 'a=1;b=2;'],
    ['null', null, '', ''],
    ['undefined', undefined, '', ''],
  ])('goes over %s', (name, source, one, two) => {
    expect(textOf('<p c-for="item in source">{item};</p>', { source })).toBe(one);
    expect(textOf('<p c-for="key, item in source">{key}={item};</p>', { source })).toBe(two);
    expect(textOf('<p c-for="(item, key) in source">{key}={item};</p>', { source })).toBe(two);
  });

  it.each(['n in true', 'n', '', 'in list', 'a, b, c in list', 'a.b in list', 'n in', 'n in go()'])(
    'renders nothing for c-for="%s", and logs once',
    (value) => {
      const app = createApp(`<p c-for="${value}">a</p><b>rest</b>`, { data: { list: [1] } });
      app.render();
      expect(app.el.innerHTML).toBe('<b>rest</b>');
      expect(takeErrors()).toEqual([expect.stringContaining('c-for')]);
    },
  );

  it('takes any expression, white space and name', () => {
    const filters = { reversed: (app, list) => list.toReversed() };
    const markup = `<p c-for="\n  i ,\n 値  in\n list.filter(n => n in list) | reversed ">{i}{値}</p>`;
    expect(textOf(markup, { list: [0, 1, 5] }, { filters })).toBe('0110');
  });

  it('nests, stays in its place and keeps pointers to itself', () => {
    const markup =
      'a<p c-for="n in rows" title="{n.length}"><b c-for="n in n">{n}</b>{n.length}</p>z{n}';
    const app = createApp(markup, { data: { rows: [[7, 8], [9]] } });
    expect(app.el.innerHTML).toBe('a<p title="2"><b>7</b><b>8</b>2</p><p title="1"><b>9</b>1</p>z');
  });

  it('applies c-for before c-if, whatever their order', () => {
    expect(textOf('<p c-if="n % 2" c-for="n in [1, 2, 3]">{n}</p>')).toBe('13');
  });

  it.each([
    ['c-key', 'c-key="row"', [2, 1, 0]],
    ['a filled id', 'id="row-{row}"', [2, 1, 0]],
    ['a bound id', 'c-bind:id="row"', [2, 1, 0]],
    ['position', '', [0, 1, 2]],
  ])('matches rows by %s', (name, attribute, order) => {
    const app = createApp(`<p c-for="row in rows" ${attribute}>{row}</p>`, {
      data: { rows: [...'abc'] },
    });
    const before = [...app.el.children];
    app.setData({ rows: [...'cba'] });
    expect(app.el.textContent).toBe('cba');
    expect([...app.el.children].map((row) => before.indexOf(row))).toEqual(order);
  });

  it.each(['c-key="keyOf(row)"', 'id="{keyOf(row)}"'])('computes %s once a render', (attribute) => {
    const keyOf = vi.fn((_, row) => row);
    const app = createApp(`<p c-for="row in rows" ${attribute}>{row}</p>`, {
      data: { rows: [...'abc'] },
      methods: { keyOf },
    });
    app.setData({ rows: [...'cxa'] });
    expect(keyOf.mock.calls.map(([, row]) => row)).toEqual([...'abccxa']);
  });

  it('does not compute the id of a row that is left out', () => {
    const markup = '<p c-for="(word, i) in words" c-if="word" id="{word.trim()}">{i}</p>';
    const app = createApp(markup, { data: { words: [null, 'a'] } });
    expect(app.el.innerHTML).toBe('<p id="a">1</p>');
  });

  it('takes a pointer with combining marks, and a source with no space before it', () => {
    expect(textOf('<p c-for="नाम in[1, 2]">{नाम}</p>')).toBe('12');
  });

  it('renders repeated keys, and leaves no stray row', () => {
    const app = createApp('<p c-for="n in list" c-key="n">{n}</p>', { data: { list: [1, 1, 2] } });
    expect(app.el.textContent).toBe('112');
    app.setData({ list: [2, 1] });
    expect(app.el.textContent).toBe('21');
  });

  it('gives moved rows their new index', () => {
    const template = templateOf(
      '<p c-for="(n, i) in list" c-key="n" c-on:click="picked = i">{i}{n}</p>',
    );
    const app = createApp('', { template, data: { list: [...'ab'] } });
    app.setData({ list: [...'ba'] });
    find(app, 'p').click();
    expect([app.el.textContent, app.data.picked]).toEqual(['0b1a', 0]);
  });
});
