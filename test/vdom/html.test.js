import { describe, expect, it, vi } from 'vitest';
import { html, markup, mount, nextTick, reactive, svg, unmount, unsafeHTML } from '../../src/index';
import { $, show, usePage } from './support/page.js';

const takeMessages = usePage();

describe('templates', () => {
  it('parses a literal once, and keeps its elements across updates', () => {
    const view = (text) => html`<h1>${text}</h1><p>and ${text}</p>`;
    const next = show(view('a'));
    const heading = $('h1');
    const createElement = vi.spyOn(document, 'createElement');
    expect(next(view('b'))).toBe('<h1>b</h1><p>and b</p>');
    expect($('h1')).toBe(heading);
    next([view('c'), view('d')]);
    expect(createElement).not.toHaveBeenCalled();
  });

  it('makes SVG elements with svg', () => {
    show(html`<svg>${svg`<circle r=${2} />`}</svg>`);
    expect($('circle').namespaceURI).toMatch(/svg$/);
    expect($('circle').getAttribute('r')).toBe('2');
  });

  it('is a valid child of markup, and a valid view of a component', () => {
    mount('app', {
      view: () => html`<div>${markup('p', { children: [html`<b>${1}</b>`] })}</div>`,
    });
    expect($('#app').innerHTML).toBe('<p><b>1</b></p>');
  });
});

describe('a child hole', () => {
  const kinds = () => [
    ['<i>', '&lt;i&gt;'],
    [0, '0'],
    [null, ''],
    [undefined, ''],
    [true, ''],
    [false, ''],
    [html`<b>1</b><b>2</b>`, '<b>1</b><b>2</b>'],
    [markup('u'), '<u></u>'],
    [{ view: () => html`<s></s>` }, '<s></s>'],
    [document.createElement('em'), '<em></em>'],
    [['a', [html`<br>`]], 'a<br>'],
    [unsafeHTML('<i>raw</i>'), '<i>raw</i>'],
    [() => 'nested', 'nested'],
  ];

  it.each([
    ['alone in an element', (value) => html`<p>${value}</p>`, (shown) => `<p>${shown}</p>`],
    ['among text', (value) => html`<p>(${value})</p>`, (shown) => `<p>(${shown})</p>`],
    ['at the top', (value) => html`${value}<hr>`, (shown) => `${shown}<hr>`],
  ])('goes from any kind of value to any other, %s', (_, view, expected) => {
    const next = show(view(''));
    for (const [from] of kinds()) {
      for (const [to, shown] of kinds()) {
        next(view(from));
        expect(next(view(to))).toBe(expected(shown));
      }
    }
  });

  it('shows a Date as its text', () => {
    const date = new Date(0);
    show(html`<p>${date}</p>`);
    expect($('p').textContent).toBe(String(date));
  });

  it('moves a DOM node between holes, and leaves a text node to its owner', () => {
    const text = document.createTextNode('old');
    const view = (a, b) => html`<p>${a}</p><div>${b}</div>`;
    const next = show(view(null, text));
    text.data = 'new';
    expect(next(view(text, 'x'))).toBe('<p>new</p><div>x</div>');
    expect(next(view('y', text))).toBe('<p>y</p><div>new</div>');
  });

  it('renders a nested function alone', async () => {
    const state = reactive({ count: 0 });
    const outer = vi.fn(() => html`<p>${() => state.count}</p>`);
    mount('app', outer);
    state.count++;
    await nextTick();
    expect($('p').textContent).toBe('1');
    expect(outer).toHaveBeenCalledOnce();
  });
});

describe('attribute holes', () => {
  it('takes a whole value, or values among text', () => {
    const view = (a, b) => html`<p title=${a} lang="${b}" data-x='a &amp; ${a} "${b}"'></p>`;
    const next = show(view(0, 'en'));
    expect([$('p').title, $('p').lang, $('p').dataset.x]).toEqual(['0', 'en', 'a & 0 "en"']);
    next(view(null, false));
    expect($('p').getAttributeNames()).toEqual(['data-x']);
  });

  it('takes an object for class and style, and sees changes inside it', () => {
    const [classes, style] = [
      { a: true, b: false },
      { fontSize: '2px', '--myGap': 0, color: null },
    ];
    const view = () => html`<p class=${classes} style=${style}></p><b class="x ${classes}"></b>`;
    const next = show(view());
    expect($('p').className).toBe('a');
    expect($('p').style.cssText).toBe('font-size: 2px; --myGap: 0;');
    classes.b = true;
    next(view());
    expect([$('p').className, $('b').className]).toEqual(['a b', 'x a b']);
  });

  it('does not let a style value add declarations', () => {
    show(html`<p style=${{ color: 'red; position: fixed', top: '1px' }}></p>`);
    expect($('p').style.cssText).toBe('top: 1px;');
  });

  it('makes value and checked follow the live property', () => {
    const view = () => html`<input value=${''}><input id="box" type="checkbox" checked=${false}>`;
    const next = show(view());
    $('input').value = 'x';
    $('#box').checked = true;
    next(view());
    expect([$('input').value, $('#box').checked]).toEqual(['', false]);
  });

  it('sets a property in its letter case, to that very value', () => {
    const rows = [];
    show(html`<x-grid .dataRows=${rows}></x-grid>`);
    expect($('x-grid').dataRows).toBe(rows);
    expect($('x-grid').getAttributeNames()).toEqual([]);
  });
});

describe('listeners', () => {
  it.each([
    ['click', (listener) => html`<p onclick=${listener}></p>`],
    ['mouseenter', (listener) => html`<p onMouseEnter=${listener}></p>`],
    ['cart:itemAdded', (listener) => html`<p oncart:itemAdded=${listener}></p>`],
  ])('calls the latest listener for %s, and none for a nullish value', (type, view) => {
    const [first, second] = [vi.fn(), vi.fn()];
    const next = show(view(null));
    for (const listener of [first, second, undefined]) {
      next(view(listener));
      $('p').dispatchEvent(new Event(type));
    }
    expect([first.mock.contexts, second.mock.contexts]).toEqual([[$('p')], [$('p')]]);
  });

  it.each(['go()', false, 0, {}])('refuses %o', (value) => {
    expect(() => show(html`<p onclick=${value}></p>`)).toThrow(/"onclick" takes a function/);
  });

  it('reports a listener that throws or rejects', async () => {
    const fail = (message) => {
      throw new Error(message);
    };
    show(html`<p onclick=${async () => fail('later')}><b onclick=${() => fail('now')}></b></p>`);
    $('b').click();
    await nextTick();
    expect(takeMessages()).toEqual(['now', 'later']);
  });
});

describe('ref', () => {
  it('gets the element once it is in the document, and null when it leaves', () => {
    const calls = [];
    const view = () => html`<p ref=${(element) => calls.push(element && element.isConnected)}></p>`;
    const next = show(view());
    next(view());
    expect(calls).toEqual([true]);
    next('');
    next(view());
    unmount('app');
    expect(calls).toEqual([true, null, true, null]);
  });

  it('gets null when the hole no longer holds a function', () => {
    const ref = vi.fn();
    const view = (callback) => html`<p ref=${callback}></p>`;
    const next = show(view(ref));
    next(view(null));
    next(view(ref));
    expect(ref.mock.calls).toEqual([[$('p')], [null], [$('p')]]);
  });
});

describe('a hole where none can be', () => {
  it.each([
    ['a tag name', html`<${'p'}></p>`],
    ['an end tag', html`<p></${'p'}>`],
    ['an attribute name of <p>', html`<p ${'hidden'}></p>`],
    ['a comment', html`<!-- ${1} -->`],
    ['<script>', html`<script>${'go()'}</script>`],
    ['<template>', html`<template>${1}</template>`],
    ['"onclick" takes one value', html`<p onclick="go(${1})"></p>`],
    ['use unsafeHTML', html('<p></p>')],
  ])('says: %s', (message, template) => {
    const next = show('before');
    expect(() => next(template)).toThrow(message);
    expect($('#app').innerHTML).toBe('before');
  });
});
