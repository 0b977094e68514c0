import { expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const { configure, detectChanges, html, markup, mount, nextTick, reactive, unmount } = Framework;
const takeMessages = usePage();

it('renders inside an element or an id, and returns the element', () => {
  expect(mount($('#app'), () => html`<b>1</b><i>2</i>`)).toBe($('#app'));
  expect(mount('other', () => 'text').outerHTML).toBe('<div id="other">text</div>');
  expect($('#app').innerHTML).toBe('<b>1</b><i>2</i>');
});

it.each([
  ['nothing', ''],
  ['other content', '<p>Loading</p>'],
])('inserts the rows of a first render whole, in an element that holds %s', (_, content) => {
  $('#app').innerHTML = content;
  const observer = new MutationObserver(() => {});
  observer.observe($('#app'), { childList: true, subtree: true });
  mount('app', () => html`<ul>${[1, 2].map((n) => html`<li><b>${n}</b></li>`)}</ul>`);
  const changed = observer.takeRecords().map(({ target }) => target.localName);
  expect($('#app').innerHTML).toBe('<ul><li><b>1</b></li><li><b>2</b></li></ul>');
  expect(changed.filter((name) => name !== 'ul' && name !== 'div')).toEqual([]);
});

it('renders once, in a microtask, for any number of changes', async () => {
  const state = reactive({ count: 0 });
  const view = vi.fn(() => state.count);
  mount('app', view);
  state.count++;
  state.count++;
  expect($('#app').textContent).toBe('0');
  await nextTick();
  expect($('#app').textContent).toBe('2');
  expect(view).toHaveBeenCalledTimes(2);
});

it('renders at once on detectChanges, and not again for the same change', async () => {
  const state = reactive({ count: 0 });
  const view = vi.fn(() => state.count);
  mount('app', view);
  state.count++;
  detectChanges();
  expect($('#app').textContent).toBe('1');
  await nextTick();
  expect(view).toHaveBeenCalledTimes(2);
});

it('renders parents before children, so that a child never sees state that removes it', async () => {
  const state = reactive({ user: { name: 'Ann' } });
  mount('app', () => state.user && html`<p>${() => state.user.name}</p>`);
  state.user = null;
  await nextTick();
  expect($('#app').innerHTML).toBe('');
});

it('has nothing to do with passes, the strategy or the timers', async () => {
  const { setTimeout, fetch } = globalThis;
  const state = reactive({ count: 0 });
  const view = vi.fn(() => state.count);
  mount('app', view);
  expect([globalThis.setTimeout, globalThis.fetch]).toEqual([setTimeout, fetch]);
  Framework.wrapWithChangeDetector(() => {})();
  expect(view).toHaveBeenCalledOnce();
  Framework.setDetectionStrategy(Framework.CHANGE_STRATEGY_MANUAL);
  state.count++;
  await nextTick();
  expect($('#app').textContent).toBe('1');
});

it('renders a component in it after that component’s handler', () => {
  class Tally {
    count = 0;
    view() {
      return html`<button onclick=${() => this.count++}>${this.count}</button>`;
    }
  }
  const tally = new Tally();
  mount('app', () => html`<p>${tally}</p>`);
  $('button').click();
  expect($('button').textContent).toBe('1');
});

it('keeps its last good DOM when it throws, reports that, and recovers', async () => {
  const onError = vi.fn();
  configure({ onError });
  const state = reactive({ user: { name: 'Ann' } });
  mount('app', () => html`<p>${state.user.name}</p>`);
  state.user = null;
  await nextTick();
  expect($('#app').innerHTML).toBe('<p>Ann</p>');
  expect(onError.mock.calls).toEqual([
    [expect.any(TypeError), { source: 'view', element: $('#app') }],
  ]);
  state.user = { name: 'Bo' };
  await nextTick();
  expect($('#app').innerHTML).toBe('<p>Bo</p>');
});

it('says so when it returns nothing, and leaves the page as it is', () => {
  $('#app').innerHTML = '<p>served</p>';
  expect(() => mount('app', () => {})).toThrow(/#app returned nothing/);
  expect($('#app').innerHTML).toBe('<p>served</p>');
});

it('adopts its own server output', () => {
  const state = reactive({ a: 'a', b: 'b' });
  const view = () => html`<p>${state.a}${''}${state.b}</p>`;
  $('#app').innerHTML = Framework.renderToString(view);
  const served = $('p');
  mount('app', view);
  Object.assign(state, { a: 'x', b: 'y' });
  detectChanges('app');
  expect($('p')).toBe(served);
  expect(served.textContent).toBe('xy');
});

it('stops a chain of renders that each ask for the next', () => {
  const view = vi.fn(() => (detectChanges(), detectChanges('app'), ''));
  mount('app', view);
  expect(view.mock.calls.length).toBeLessThanOrEqual(101);
  expect(takeMessages()).toEqual([expect.stringMatching(/stopped after 100/)]);
});

it('releases hooks, listeners and effects on unmount', async () => {
  const state = reactive({ count: 0 });
  const [listener, slOnDestroy, read] = [vi.fn(), vi.fn(), vi.fn(() => state.count)];
  const child = {
    slOnInit: () => Framework.effect(read),
    slOnDestroy,
    view: () => markup('b', { attrs: { onclick: listener } }),
  };
  mount('app', () => html`<p onclick=${listener}>${read}${child}</p>`);
  const inner = $('b');
  unmount('app');
  read.mockClear();
  state.count++;
  document.body.append(inner.parentNode);
  inner.click();
  await nextTick();
  expect([slOnDestroy, listener, read].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
  expect($('#app').innerHTML).toBe('');
});
