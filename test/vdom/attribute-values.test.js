import { describe, expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, show, usePage } from './support/page.js';

const { html, markup, mount, nextTick, reactive, renderToString, unmount } = Framework;
usePage();

it.each([
  ['download', true, ''],
  ['download', 'true', 'true'],
  ['popover', true, ''],
  ['popover', false, null],
  ['translate', false, 'no'],
  ['translate', true, 'yes'],
  ['writingsuggestions', false, 'false'],
  ['autocomplete', false, 'off'],
  ['autocorrect', false, 'off'],
  ['inert', false, null],
])('writes %s=%j as %j', (name, value, text) => {
  const view = markup('a', { attrs: { [name]: value } });
  mount('app', () => view);
  expect($('a').getAttribute(name)).toBe(text);
  expect(renderToString(view)).toBe(text === null ? '<a></a>' : `<a ${name}="${text}"></a>`);
});

describe('a function in an attribute', () => {
  it('is a binding of its own, which stops with its element', async () => {
    const state = reactive({ n: 1 });
    const title = vi.fn(() => state.n);
    const view = vi.fn(
      () =>
        html`<input title=${title} class="a ${() => 'n' + state.n}" value=${() => state.n} .onpick=${title}>`,
    );
    mount('app', view);
    state.n++;
    await nextTick();
    const input = $('input');
    expect([input.title, input.className, input.value, input.onpick]).toEqual([
      '2',
      'a n2',
      '2',
      title,
    ]);
    unmount('app');
    state.n++;
    await nextTick();
    expect([view.mock.calls.length, title.mock.calls.length]).toEqual([1, 2]);
  });

  it('may give way to a value, and come back', async () => {
    const state = reactive({ n: 1 });
    const view = (title) => html`<p title=${title}></p>`;
    const next = show(view(() => state.n));
    next(view('fixed'));
    state.n++;
    await nextTick();
    expect($('p').title).toBe('fixed');
    expect(next(view(() => state.n))).toBe('<p title="2"></p>');
  });
});

it('spreads attributes, properties, listeners and a ref, and takes back those that go', () => {
  const [first, second, ref] = [vi.fn(), vi.fn(), vi.fn()];
  const view = (attributes) => html`<a class="link" ${attributes}></a>`;
  const next = show(
    view({ title: 't', class: { on: true }, '.rows': [1], onclick: first, ref, children: 'x' }),
  );
  const link = $('a');
  link.click();
  expect([link.title, [...link.classList].sort(), link.rows]).toEqual(['t', ['link', 'on'], [1]]);
  expect(next(view({ onclick: second }))).toBe('<a class="link"></a>');
  link.click();
  next(view(null));
  link.click();
  expect([first, second].map((each) => each.mock.calls.length)).toEqual([1, 1]);
  expect(ref.mock.calls).toEqual([[link], [null]]);
});

it('keeps the declarations that other code set when a bound style changes', () => {
  const view = (style) => html`<p style=${style}></p>`;
  const next = show(view({ color: 'red', top: '1px' }));
  $('p').style.display = 'none';
  next(view({ color: 'blue' }));
  const { color, top, display } = $('p').style;
  expect([color, top, display]).toEqual(['blue', '', 'none']);
});
