import { expect, it, vi } from 'vitest';
import { boundary, component, configure, html, mount, nextTick, reactive } from '../../src/index';
import { usePage } from '../vdom/support/page.js';

usePage();

const cause = new RangeError('broken');
function fail() {
  throw cause;
}

class Panel {
  view() {
    fail();
  }
}

it.each([
  ['the view on #app', () => fail()],
  [
    'Sidebar in the view on #app',
    () =>
      html`<p>${function Sidebar() {
        fail();
      }}</p>`,
  ],
  [
    'Row in the view on #app',
    () =>
      component(function Row() {
        return () => fail();
      })(),
  ],
  [
    'Card in the view on #app',
    () =>
      component(function Card() {
        fail();
      })(),
  ],
  ['Panel in the view on #app', () => html`<p>${new Panel()}</p>`],
])('an error names %s, and has the original as its cause', async (name, broken) => {
  const onError = vi.fn();
  const state = reactive({ isBroken: false });
  configure({ onError });
  mount('app', () => (state.isBroken ? broken() : 'fine'));
  state.isBroken = true;
  await nextTick();
  const [[error]] = onError.mock.calls;
  expect(error).toBeInstanceOf(RangeError);
  expect(error.message).toBe(`broken (in ${name})`);
  expect(error.cause).toBe(cause);
});

it('gives a boundary the original', () => {
  const fallback = vi.fn(() => 'sorry');
  mount('app', () => boundary(fail, fallback));
  expect(fallback.mock.calls[0][0]).toBe(cause);
});
