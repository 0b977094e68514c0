// The rows of a long list are made by cloning a neighbour, which must never show.
import { afterEach, beforeEach, expect, it } from 'vitest';
import { markup, mount, renderToString, unmount } from '../../src/index';

const numbers = Array.from({ length: 60 }, (_, index) => index);
let host;

beforeEach(() => {
  host = document.body.appendChild(document.createElement('div'));
});

afterEach(() => {
  unmount(host);
  host.remove();
});

const list = (row) => () => markup('ul', { children: numbers.map(row) });

it('gives each row its own attributes and children, however they differ from the row before', () => {
  const view = list((n) =>
    markup(n % 11 ? 'li' : 'p', {
      attrs: { key: n, class: `row-${n % 2}`, title: n % 3 ? null : `row ${n}` },
      children: [
        n % 4 ? markup('b', { children: [n] }) : `text ${n}`,
        n % 5 ? null : [markup('i'), 'more'],
        ...(n % 7 ? [] : [markup('input', { attrs: { value: n } })]),
      ],
    }),
  );
  mount(host, view);
  const expected = document.createElement('div');
  expected.innerHTML = renderToString(view);
  expect(host.innerHTML).toBe(expected.innerHTML);
});

it('gives each row its own handlers, and none that only its neighbour has', () => {
  const clicked = [];
  const handlers = (n) => (n % 3 ? { onclick: () => clicked.push(n) } : {});
  mount(
    host,
    list((n) => markup('li', { children: [markup('button', { attrs: handlers(n) })] })),
  );
  for (const button of host.querySelectorAll('button')) button.click();
  expect(clicked).toEqual(numbers.filter((n) => n % 3));
});

it('shows a custom element only its own attributes', () => {
  const seen = [];
  customElements.define(
    'row-badge',
    class extends HTMLElement {
      static observedAttributes = ['count'];
      attributeChangedCallback(_name, _old, value) {
        seen.push(Number(value));
      }
    },
  );
  mount(
    host,
    list((count) => markup('li', { children: [markup('row-badge', { attrs: { count } })] })),
  );
  expect(seen).toEqual(numbers);
});
