import { expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const { component, createContext, each, html, inject, mount, nextTick, portal, provide } =
  Framework;
const { reactive, render, swap, unmount } = Framework;
const takeMessages = usePage();

it('renders elsewhere, with the context and the life of its place', async () => {
  const Name = createContext();
  const state = reactive({ rows: [1, 2] });
  const clicked = vi.fn();
  const Row = component(({ n }) => {
    const name = inject(Name);
    return () => html`<b onclick=${clicked}>${name}${n}</b>`;
  });
  const App = component(() => {
    provide(Name, 'row');
    return () =>
      html`<p>${portal('#other', () => each(state.rows, String, (n) => Row({ n })))}</p>`;
  });
  $('#other').innerHTML = '<i>theirs</i>';
  mount('app', App);
  state.rows = [3, 1];
  await nextTick();
  $('b').click();
  expect(clicked).toHaveBeenCalledOnce();
  expect([$('#app').innerHTML, $('#other').textContent]).toEqual(['<p></p>', 'theirsrow3row1']);
  swap('<i>morphed</i>', { target: '#other', position: 'morph update' });
  expect($('#other').textContent).toBe('morphedrow3row1');
  unmount('app');
  expect($('#other').innerHTML).toBe('<i>morphed</i>');
});

it('finds a target that the same render makes, and follows another target', async () => {
  const state = reactive({ target: '.late' });
  mount('app', () => html`<div>${portal(state.target, 'text')}<p class="late"></p></div>`);
  expect($('.late').textContent).toBe('text');
  state.target = $('#other');
  await nextTick();
  expect([$('.late').textContent, $('#other').textContent]).toEqual(['', 'text']);
  state.target = '#none';
  await nextTick();
  expect(takeMessages()).toEqual([expect.stringContaining('no element "#none"')]);
});

it('keeps its nodes apart from the views that come and go in its target', async () => {
  const state = reactive({ label: 'a' });
  mount('app', () => portal('#other', () => [state.label, html`<input id="secret" />`]));
  const secret = $('#secret');
  secret.value = 'typed';
  const content = () => [...$('#other').childNodes].map((node) => node.id ?? node.data);

  render('other', () => ['first', html`<input id="find" />`]);
  expect([content(), $('#find').value]).toEqual([['first', 'find', 'a', 'secret'], '']);
  const stop = render('other', () => html`<input id="next" />`);
  expect(content()).toEqual(['next', 'a', 'secret']);
  stop();
  state.label = 'b';
  await nextTick();
  expect([content(), $('#secret'), secret.value]).toEqual([['b', 'secret'], secret, 'typed']);
});

it.each([
  ['the root', '#app', '<div id="slot"></div><p>after</p><b>sent</b>'],
  ['an element further on', '#slot', '<div id="slot"><b>sent</b></div><p>after</p>'],
])("shows in %s while the server's HTML is adopted", (_name, target, expected) => {
  $('#app').innerHTML = '<div id="slot"></div><p>after</p>';
  const printed = $('#app p');
  render('app', () => [
    portal(target, html`<b>sent</b>`),
    html`<div id="slot"></div>`,
    html`<p>after</p>`,
  ]);
  expect([$('#app').innerHTML, $('#app p')]).toEqual([expected, printed]);
});
