import { afterEach, expect, it } from 'vitest';
import { appOf, defineApp, nextTick, start } from '../../src/index';
import { useApps } from './support.js';

useApps();

let stop;
afterEach(() => stop());

function startWith(markup) {
  document.body.innerHTML = markup;
  stop = start();
  return [...document.querySelectorAll('[c-app]')].map(appOf);
}

it("calls an outer island's methods and filters with that island", () => {
  defineApp('shop', () => ({
    data: { currency: '€', price: 3 },
    methods: { total: (app, count) => app.data.price * count },
    filters: { money: (app, amount) => amount + app.data.currency },
  }));
  startWith('<div c-app="shop"><p c-app="{ price: 5 }" c-text="total(price) | money"></p></div>');
  expect(document.body.textContent).toBe('15€');
});

it('assigns to the nearest data that has the key, else to its own', async () => {
  const [outer, inner] = startWith(`<div c-app="{ a: 1, b: 1 }">
    <button c-app="{ b: 5 }" c-on:click="a++; b++; c = typeof name"></button></div>`);
  document.querySelector('button').click();
  await nextTick();
  expect([outer.data, inner.data]).toEqual([
    { a: 2, b: 1 },
    { b: 6, c: 'undefined' },
  ]);
});

it("makes the undefined objects on a c-model's path, and leaves null alone", () => {
  const [app] = startWith(`<form c-app="{ editing: null }">
    <input c-model="user.address.town" value="Porto"><input c-model="editing.title"></form>`);
  expect(app.data).toEqual({ editing: null, user: { address: { town: 'Porto' } } });
});
