import { afterEach, describe, expect, it, vi } from 'vitest';
import { appOf, defineFilter, defineMagic, defineStore, nextTick, start } from '../../src/index';
import { createApp, takeErrors, useApps } from '../templates/support.js';

useApps();

let stop;
afterEach(() => stop?.());

function startWith(markup) {
  document.body.innerHTML = markup;
  stop = start();
  return appOf(document.querySelector('[c-app]'));
}

const all = (selector) => [...document.querySelectorAll(selector)];
const textsOf = (selector) => all(selector).map((element) => element.textContent);

async function click(selector) {
  document.querySelector(selector).click();
  await nextTick();
}

describe('$el, $root, $refs and $data', () => {
  it('work in bindings, rows, handlers and methods', async () => {
    const app =
      startWith(`<main id="outer" c-app="{ a: 1, seen: null }"><i id="far" c-ref="far"></i>
      <div id="inner" c-app="{ b: 2, look() { this.seen = [this.$el.id, this.$root.id, this.$refs.far.id] } }">
        <p id="plain" c-text="$el.id + ' ' + $root.id"></p>
        <p c-for="row in [3]" title="row" c-text="$el.title + ' ' + [$data.a, $data.b, $data.row]"></p>
        <button id="go" c-on:click="look(); $data.a++"></button>
      </div></main>`);
    await click('#go');
    expect(textsOf('p')).toEqual(['plain inner', 'row 2,2,3']);
    expect(app.data.seen).toEqual(['go', 'inner', 'far']);
  });

  it('come after the data, and cannot be assigned', async () => {
    startWith(`<p c-app="{ $root: 'mine' }" c-text="$root" c-on:click="$el = 1"></p>`);
    await click('p');
    expect(textsOf('p')).toEqual(['mine']);
    expect(takeErrors()).toEqual([expect.stringContaining('"$el" cannot be assigned')]);
  });
});

it('$dispatch can be cancelled, and takes options', async () => {
  const app =
    startWith(`<div c-app="{ heard: [], results: [] }" c-on:ask.prevent="heard.push($event.detail)">
    <b c-on:click="results = [$dispatch('ask', 1), $dispatch('ask', 2, { bubbles: false }),
      $dispatch('ask', 3, { cancelable: false })]"></b></div>`);
  await click('b');
  expect({ ...app.data }).toEqual({ heard: [1, 3], results: [false, true, true] });
});

describe('$watch', () => {
  it('follows a path or a getter at every depth, and stops with its element', async () => {
    const app =
      startWith(`<div c-app="{ on: true, n: 1, seen: [], user: { tags: [], when: null } }">
      <p c-if="on" c-init="$watch('user', (user) => seen.push(user.tags.length));
        $watch(() => n > 1, (now, before) => seen.push([now, before]))"></p></div>`);
    const { data } = app;
    const changes = [
      () => data.user.tags.push(new Map()),
      () => data.user.tags[0].set('self', data.user),
      () => (data.n = 2),
      () => (data.n = 3),
      () => (data.on = false),
      () => data.user.tags.pop(),
    ];
    for (const change of changes) {
      await nextTick();
      change();
    }
    await nextTick();
    expect(data.seen).toEqual([1, 1, [true, false]]);
  });

  it('stops with its island', async () => {
    const store = defineStore('watched', { n: 0, seen: [] });
    const app = startWith(`<p c-app="{ init() {
      this.$watch('$store.watched.n', (n) => this.$store.watched.seen.push(n))
    } }"></p>`);
    store.n++;
    await nextTick();
    app.destroy();
    store.n++;
    await nextTick();
    expect(store.seen).toEqual([1]);
  });

  it('follows plain data after each render, and shows what the callback changes', async () => {
    const app = createApp(
      `<p c-init="$watch('list', (list) => size = list.length)" c-on:click="list.push(1)">{size}</p>`,
      { data: { list: [], size: 0 } },
    );
    await click('p');
    await vi.waitFor(() => expect(app.el.textContent).toBe('1'));
  });

  it('reports what is no path, and a callback that fails', async () => {
    const app = startWith(`<div c-app="{ n: 1 }">
      <p c-init="$watch('n + 1', () => {})"></p><p c-init="$watch('n', () => boom())"></p></div>`);
    expect(takeErrors()).toEqual([expect.stringContaining('needs a path')]);
    app.data.n++;
    await vi.waitFor(() => expect(takeErrors()).toEqual(['boom is not a function.']));
  });
});

it('$nextTick waits for the render, with a callback or as a promise', async () => {
  const app = startWith(`<p c-app="{ n: 1, seen: [] }" c-text="n" c-on:click="
    await null; n++; $nextTick(() => seen.push($el.textContent))
    await $nextTick(); n++; await $nextTick(); seen.push($el.textContent)"></p>`);
  await click('p');
  await vi.waitFor(() => expect(app.data.seen).toEqual(['2', '3']));
});

it('$id is the same within an island or a row, and differs between them', async () => {
  const field = `<label c-bind:for="$id('f')"></label><input c-bind:id="$id('f')">`;
  const app = startWith(`<div c-app="{ keys: ['a b', 'a-b'] }">${field}
    <p c-for="key in keys" c-key="key">${field}<i c-for="n in 2">${field}</i></p>
    <p c-for="key in [...keys]" c-bind:id="$id('row')" >${field}<u c-text="$id('row')"></u></p>
    <b c-bind:id="$id('f', 1)"></b><div c-app>${field}</div></div>`);
  const ids = all('[id]').map(({ id }) => id);
  expect(new Set(ids).size).toBe(13);
  expect(ids.filter((id) => !/^[\w-]+$/.test(id))).toEqual([]);
  expect(all('label').map((label) => label.htmlFor)).toEqual(all('input').map(({ id }) => id));
  expect(textsOf('u')).toEqual(all('p[id]').map(({ id }) => id));
  const first = document.querySelector('p input');
  const { id } = first;
  app.data.keys.reverse();
  await nextTick();
  expect([first.id, all('p > input').indexOf(first)]).toEqual([id, 1]);
});

describe('definitions', () => {
  it('shares a store among islands and scripts, even one that is defined later', async () => {
    startWith(`<p c-app c-text="$store.cart.count ?? 'none'"></p>
      <b c-app c-on:click="$store.cart.add('Tea')"></b>`);
    expect(textsOf('p')).toEqual(['none']);
    const cart = defineStore('cart', {
      lines: [],
      get count() {
        return this.lines.length;
      },
      init() {
        this.add('Bag');
      },
      add(line) {
        this.lines.push(line);
      },
    });
    await click('b');
    expect([textsOf('p'), cart.lines]).toEqual([['2'], ['Bag', 'Tea']]);
  });

  it('shows a magic and a filter that are defined later', async () => {
    startWith(`<div c-app><p c-for="n in 2" c-text="$tag"></p><b c-text="2 | times(3)"></b></div>`);
    expect(takeErrors()).toEqual([expect.stringContaining('Unknown filter "times"')]);
    defineMagic('tag', (element, { data, rows }) => element.localName + data.n + rows[0].key);
    defineFilter('times', (value, factor) => value * factor);
    await nextTick();
    expect(textsOf('p, b')).toEqual(['p10', 'p21', '6']);
  });

  it("prefers an app's own filter", () => {
    defineFilter('who', () => 'page');
    const app = createApp(`<p c-text="1 | who('!')"></p>`, {
      filters: { who: (own, value, mark) => own.name + mark },
    });
    expect(app.el.textContent).toBe('AppBlock!');
  });

  it.each([
    [() => defineMagic('my-magic', () => 1), 'needs a name'],
    [() => defineMagic('now', new Date()), 'needs a function'],
    [() => defineFilter('a b', () => 1), 'needs a name'],
    [() => defineFilter('asHTML', () => 1), 'cannot replace'],
    [() => defineStore('dark', true), 'needs a name and an object'],
  ])('refuses %s', (define, message) => {
    expect(define).toThrow(message);
  });
});
