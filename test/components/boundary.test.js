import { expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const { boundary, component, each, html, mount, nextTick, onCleanup, onMount, portal } = Framework;
const { reactive, renderToString } = Framework;
const takeMessages = usePage();

const fallback = (error, retry) => html`<button onclick=${retry}>${error.message}</button>`;
const failIf = (isBroken) => {
  if (isBroken) throw new Error('broken');
  return 'fine';
};

it.each([
  ['a view', (state) => () => html`<p>${failIf(state.isBroken)}</p>`],
  ['a nested view', (state) => html`<p>${() => failIf(state.isBroken)}</p>`],
  ['a row', (state) => () => each([1], String, () => failIf(state.isBroken))],
  ['an attribute', (state) => html`<p title=${() => failIf(state.isBroken)}>fine</p>`],
  ['a portal', (state) => ['fine', portal('other', () => failIf(state.isBroken))]],
  [
    'a set-up',
    (state) => {
      const Part = component(() => (failIf(state.isBroken), () => 'fine'));
      return () => Part({ key: state.isBroken });
    },
  ],
])(
  'shows the fallback when %s throws, at first or later, until a retry works',
  async (_, viewOf) => {
    const state = reactive({ isBroken: true, n: 0 });
    const view = viewOf(state);
    mount('app', () => html`${state.n}${boundary(view, fallback)}!`);
    for (const n of [0, 1]) {
      $('button').click();
      expect($('#app').textContent).toBe(`${n}broken!`);
      state.isBroken = false;
      state.n++;
      await nextTick();
      expect($('#app').textContent).toBe(`${n + 1}broken!`);
      $('button').click();
      expect($('#app').textContent).toBe(`${n + 1}fine!`);
      state.isBroken = true;
      await nextTick();
    }
  },
);

it('cleans up the siblings of what failed, and never mounts them', () => {
  const [mounted, cleaned] = [vi.fn(), vi.fn()];
  const Sibling = component(() => (onMount(mounted), onCleanup(cleaned), () => 'sibling'));
  mount('app', boundary([Sibling(), () => failIf(true)], fallback));
  expect([$('#app').textContent, mounted.mock.calls.length, cleaned.mock.calls.length]).toEqual([
    'broken',
    0,
    1,
  ]);
});

it('hands the error of a fallback to the boundary around it', () => {
  const inner = boundary(
    () => failIf(true),
    () => JSON.parse('{'),
  );
  mount(
    'app',
    boundary(inner, (error) => error.name),
  );
  expect($('#app').textContent).toBe('SyntaxError');
});

it('leaves the errors of handlers to onError', () => {
  mount('app', boundary(html`<a onclick=${() => failIf(true)}>link</a>`, fallback));
  $('a').click();
  expect([$('#app').textContent, takeMessages()]).toEqual(['link', ['broken']]);
});

it('prints the fallback on the server', () => {
  expect(renderToString(boundary(() => failIf(true), fallback))).toBe('<button>broken</button>');
});
