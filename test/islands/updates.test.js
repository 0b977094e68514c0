import { describe, expect, it } from 'vitest';
import { AppBlock, defineApp, defineMagic, nextTick, startIslands, toRaw } from '../../src/index';
import { $, fire, startPage, takeErrors, texts, useIslands } from './support.js';

useIslands();

// First, since `start` gives all later islands the members of an AppBlock.
it('under startIslands alone, an island is no AppBlock, and says what it lacks', () => {
  defineApp('lean', () => ({
    data: { n: 1 },
    events: {},
    methods: { add: (app) => app.data.n++ },
  }));
  const app = startPage('<p c-app="lean" c-on:click="add" c-text="n"></p>', startIslands);
  $('p').click();
  expect([texts('p'), app instanceof AppBlock]).toEqual([['2'], false]);
  expect(takeErrors()).toEqual([expect.stringContaining('"events" needs start()')]);
});

it('under start, an island has the requests, utilities and events of an AppBlock', () => {
  const events = {
    'click b'() {
      this.Parent.utils.getNode('b').append(typeof this.Parent.fetchRequest);
    },
  };
  defineApp('whole', () => ({ events }));
  startPage('<p c-app="whole"><b></b><i c-text="isLoading"></i></p>');
  $('b').click();
  expect(texts('b, i')).toEqual(['function', 'false']);
});

describe('after a handler', () => {
  const BUTTON = '<button c-on:click="n++" c-text="n"></button>';
  const COUNTED = '<i c-text="`${probe}`"></i>';

  it.each([
    ['in place', BUTTON + COUNTED.repeat(3)],
    ['in rows', `${BUTTON}<p c-for="row in 3">${COUNTED}</p>`],
    [
      'in one c-if',
      `<div c-if="n >= 0">${BUTTON}${COUNTED}<p c-for="row in 2">${COUNTED}</p></div>`,
    ],
    ['in the rows of a getter', `${BUTTON}<p c-for="row in some">${COUNTED}</p>`],
  ])('only the bindings that read the change are evaluated, %s', async (_, markup) => {
    const app = startPage(
      `<div c-app="{ n: 0, probe: 'x', get some() { return [1, 2, this.probe] } }">${markup}</div>`,
    );
    // A change behind the back of the reactive data shows only where a binding is evaluated again.
    toRaw(app.data).probe = 'y';
    $('button').click();
    expect(texts('button, i')).toEqual(['1', 'x', 'x', 'x']);
    await nextTick();
    expect(texts('i')).toEqual(['x', 'x', 'x']);
    app.render();
    expect(texts('i')).toEqual(['y', 'y', 'y']);
  });

  it('the render hooks run around the update', () => {
    const log = [];
    const note = () => log.push($('button').textContent);
    defineApp('hooked', () => ({
      data: { n: 0 },
      methods: { beforeRender: note, afterRender: note },
    }));
    startPage(`<p c-app="hooked">${BUTTON}</p>`);
    $('button').click();
    expect(log).toEqual(['', '0', '0', '1']);
  });

  it('a binding that read something not reactive is evaluated again', () => {
    let outside = 1;
    const date = new Date(1);
    class Counter {
      #value = 1;
      add = () => this.#value++;
      get value() {
        return this.#value;
      }
    }
    const counter = new Counter();
    const nested = {
      get now() {
        return outside;
      },
    };
    defineMagic('outside', () => outside);
    defineApp('impure', () => ({
      data: {
        date,
        dates: [date],
        byName: new Map([['a', date]]),
        counter,
        nested,
        read: () => outside,
      },
      filters: { plus: (app, value) => value + outside },
      methods: {
        method: () => outside,
        change(app) {
          date.setTime(++outside);
          counter.add();
          app.refs.field.value = outside;
        },
      },
    }));
    const expressions = [
      ...['method', 'read()', '0 | plus', '$outside', '$refs.field.value', 'nested.now'],
      ...['date.getTime()', "byName.get('a').getTime()", 'counter.value'],
    ];
    const all = expressions.map((each) => `<i c-text="${each}"></i>`).join('');
    startPage(`<div c-app="impure" c-on:click="change"><input c-ref="field" value="1">${all}
      <p c-if="true">${all}<i c-for="each in dates" c-text="each.getTime()"></i></p></div>`);
    $('div').click();
    expect(texts('i')).toEqual(Array(2 * expressions.length + 1).fill('2'));
  });

  it('a bound field that the user has changed shows the data again', () => {
    startPage(`<input c-app="{ q: '' }" c-bind:value="q" c-on:input="q = ''">`);
    $('input').value = 'x';
    fire($('input'), 'input');
    expect($('input').value).toBe('');
  });
});

describe('data with behaviour', () => {
  it('gives methods and getters own data, outer data and magics, as `this` and by name', async () => {
    startPage(`<div c-app="{ unit: 'kg' }"><p c-app="{
      n: 1,
      get label() { return this.n + this.unit },
      add(event) { this.n += event.detail; n *= 10; $refs.box.value = this.$el.localName },
    }"><input c-ref="box"><b c-on:add="add" c-text="label"></b></p></div>`);
    $('b').dispatchEvent(new CustomEvent('add', { detail: 1 }));
    expect([texts('b'), $('input').value]).toEqual([['20kg'], 'b']);
  });

  it("lets a script call the data's methods", () => {
    const app = startPage(`<p c-app="{ clear() { this.$refs.box.value = '' } }">
      <input c-ref="box" value="x"></p>`);
    app.data.clear();
    expect($('input').value).toBe('');
  });

  it('calls init before the directives inside, and destroy at the end, both with the refs', () => {
    const app = startPage(`<p c-app="{
      log: [],
      init() { this.log.push('init' + this.$refs.b.localName) },
      destroy() { this.log.push('destroy' + this.$refs.b.localName) },
    }"><b c-ref="b" c-init="log.push('inner')"></b></p>`);
    app.destroy();
    expect(app.data.log).toEqual(['initb', 'inner', 'destroyb']);
  });

  it('reports an init that rejects', async () => {
    startPage('<p c-app="{ async init() { await 0; boom() } }"></p>');
    await new Promise((resolve) => setTimeout(resolve));
    expect(takeErrors()).toEqual([expect.stringContaining('init failed: boom is not a function')]);
  });
});
