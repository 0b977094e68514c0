import { expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const { component, each, html, mount, nextTick, reactive, resource, selector, unmount } = Framework;
usePage();

const settled = () => new Promise((resolve) => setTimeout(resolve));
const stateOf = ({ value, error, loading }) => [value, error, loading];

/** A resource of `state.id` whose runs the test answers. */
function controlled(options) {
  const state = reactive({ id: 1 });
  const runs = [];
  const load = (signal) =>
    new Promise((resolve, reject) => runs.push({ id: state.id, signal, resolve, reject }));
  return { state, runs, loaded: resource(load, options) };
}

it('aborts an older run, whose answer never wins', async () => {
  const { state, runs, loaded } = controlled();
  state.id++;
  await nextTick();
  runs[1].resolve('new');
  runs[0].resolve('old');
  await settled();
  expect(runs.map(({ id, signal }) => [id, signal.aborted])).toEqual([
    [1, true],
    [2, false],
  ]);
  expect(stateOf(loaded)).toEqual(['new', undefined, false]);
});

it.each([
  [{}, undefined],
  [{ keep: true }, 'first'],
])('with %j has %j while other state loads', async (options, kept) => {
  const { state, runs, loaded } = controlled(options);
  runs[0].resolve('first');
  await settled();
  state.id++;
  await nextTick();
  expect(stateOf(loaded)).toEqual([kept, undefined, true]);
});

it('keeps its value through a reload that fails, and forgets the error at the next', async () => {
  const { runs, loaded } = controlled();
  runs[0].resolve('first');
  await settled();
  const reloading = loaded.reload();
  expect(stateOf(loaded)).toEqual(['first', undefined, true]);
  runs[1].reject('down');
  await reloading;
  expect(stateOf(loaded)).toEqual(['first', 'down', false]);
  loaded.reload();
  expect(loaded.error).toBeUndefined();
});

it('has a deeply reactive value that may be assigned', async () => {
  const loaded = resource(async () => ({ tags: ['a'] }));
  mount('app', () => `${loaded.value?.tags}`);
  await settled();
  loaded.value.tags.push('b');
  await nextTick();
  expect($('#app').textContent).toBe('a,b');
  loaded.value = { tags: ['c'] };
  await nextTick();
  expect($('#app').textContent).toBe('c');
});

it('takes a synchronous exception as its error', async () => {
  const loaded = resource(() => JSON.parse('{'));
  await settled();
  expect(loaded.error.name).toBe('SyntaxError');
});

it('ends with its component', async () => {
  let made;
  mount(
    'app',
    component(() => ((made = controlled()), () => null)),
  );
  unmount('app');
  made.state.id++;
  await nextTick();
  expect(made.runs.map(({ signal }) => signal.aborted)).toEqual([true]);
});

it('selector renders only the rows of the old and the new key', async () => {
  const state = reactive({ id: 2 });
  const isSelected = selector(() => state.id);
  const row = vi.fn((id) => html`<p class=${{ on: isSelected(id) }}>${id}</p>`);
  mount('app', () => each([1, 2, 3, 4], Number, row));
  row.mockClear();
  state.id = 4;
  expect([isSelected(2), isSelected(4)]).toEqual([false, true]);
  await nextTick();
  expect(row.mock.calls.map(([id]) => id).sort()).toEqual([2, 4]);
  expect($('.on').textContent).toBe('4');
});
