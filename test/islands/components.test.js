import { describe, expect, it, vi } from 'vitest';
import { appOf, defineApp, nextTick } from '../../src/index';
import { createApp } from '../templates/support.js';
import { $, startPage, takeErrors, texts, useIslands } from './support.js';

useIslands();

const RATING = `<template c-define="star-rating" c-props="{ value: 0, max: 5 }" c-app="{ hover: 0 }">
  <slot name="label">Rating</slot>
  <button c-for="n in max" c-on:click="value = n" c-text="n <= (hover || value) ? '★' : '☆'"></button>
</template>`;

const starsOf = (tag) => [...tag.querySelectorAll('button')].map((b) => b.textContent).join('');

const CARD = `<template c-define="info-card" c-props="{ open: true }" c-app="{ own: 'card' }">
  <h2><slot name="title"><u c-text="own"></u></slot></h2>
  <div c-if="open"><slot>Empty</slot></div><s c-text="typeof secret"></s>
</template>`;

describe('props', () => {
  const PROBE = `<template c-define="prop-probe"
    c-props="{ count: 1, isOn: false, label: 'none', items: [], onPick: null }"></template>`;
  const propsOf = () => ({ ...appOf($('prop-probe')).data });

  it('reads an attribute by the type of its default, and follows it', async () => {
    startPage(`${PROBE}<prop-probe count="10" is-on label="10" items="[1]"></prop-probe>`);
    expect(propsOf()).toEqual({ count: 10, isOn: true, label: '10', items: [1], onPick: null });
    $('prop-probe').setAttribute('count', '2');
    $('prop-probe').removeAttribute('is-on');
    await vi.waitFor(() => expect(propsOf()).toMatchObject({ count: 2, isOn: false }));
  });

  it('takes any bound value as it is, and follows it', async () => {
    const app = startPage(`${PROBE}<div c-app="{ rows: [{}], n: 3, pick: () => 1 }">
      <prop-probe c-bind:items="rows" c-bind:label="n" c-bind:onPick="pick" c-bind="{ isOn: n }">
      </prop-probe></div>`);
    expect(propsOf().items).toBe(app.data.rows);
    expect(propsOf()).toMatchObject({ label: 3, isOn: 3, onPick: app.data.pick });
    expect($('prop-probe').hasAttribute('items')).toBe(false);
    app.data.n = undefined;
    await nextTick();
    await vi.waitFor(() => expect(propsOf()).toMatchObject({ label: 'none', isOn: false }));
  });

  it('reports an attribute that is no value of its type, and takes the default', () => {
    startPage(`${PROBE}<prop-probe count="many"></prop-probe>`);
    expect(propsOf().count).toBe(1);
    expect(takeErrors()).toEqual([expect.stringContaining('"count" takes a number, not "many"')]);
  });

  it('are in reach of c-app, which may name a definition', () => {
    defineApp('ticker', ({ from }) => ({
      data: { n: from },
      methods: { twice: (app) => 2 * app.data.n },
    }));
    startPage(`<template c-define="x-ticker" c-props="{ start: 0 }" c-app="ticker({ from: start })">
      <b c-text="twice + start"></b></template><x-ticker start="4"></x-ticker>`);
    expect(texts('b')).toEqual(['12']);
  });
});

describe('c-model on the tag', () => {
  it('binds the prop `value` both ways', async () => {
    const app = startPage(`${RATING}<div c-app="{ score: 3 }"><star-rating max="4" c-model="score">
      <b slot="label" c-text="'You gave ' + score"></b></star-rating></div>`);
    expect([starsOf($('star-rating')), texts('b')]).toEqual(['★★★☆', ['You gave 3']]);
    $('button').click();
    await nextTick();
    expect([app.data.score, starsOf($('star-rating')), texts('b')]).toEqual([
      1,
      '★☆☆☆',
      ['You gave 1'],
    ]);
    app.data.score = 3;
    await nextTick();
    expect(starsOf($('star-rating'))).toBe('★★★☆');
  });

  it('takes the printed value for an undefined path, and yields to a setter', async () => {
    const app =
      startPage(`${RATING}<p c-app="{ kept: 1, get low() { return this.kept }, set low(n) {} }">
      <star-rating value="2" c-model="fresh"></star-rating><star-rating id="low" c-model="low"></star-rating></p>`);
    $('#low button:last-of-type').click();
    await nextTick();
    expect([app.data.fresh, starsOf($('#low'))]).toEqual([2, '★☆☆☆☆']);
  });

  it("works in an AppBlock's rows, with plain data and placeholders in the slots", async () => {
    startPage(RATING);
    const data = {
      films: [
        { name: 'A', score: 1 },
        { name: 'B', score: 2 },
      ],
    };
    const template = document.createElement('template');
    template.innerHTML = `<star-rating c-for="film in films" max="2" c-model="film.score">
      <b slot="label">{film.name}{film.score}</b></star-rating>`;
    const shelf = createApp('', { data, template });
    $('star-rating:last-of-type button').click();
    await nextTick();
    expect(texts('b')).toEqual(['A1', 'B1']);
    shelf.setData({ films: [{ name: 'C', score: 2 }] });
    await nextTick();
    expect([texts('b'), starsOf($('star-rating'))]).toEqual([['C2'], '★★']);
  });

  it('is reported if there is no such prop', () => {
    startPage(`${CARD}<p c-app="{ n: 1 }"><info-card c-model="n"></info-card></p>`);
    expect(takeErrors()).toEqual([expect.stringContaining('c-model needs a prop "value"')]);
  });
});

describe('slots', () => {
  it('see the place of use, which the template does not', async () => {
    const app = startPage(`${CARD}<main c-app="{ secret: 1, rows: ['a'], on: true }">
      <info-card c-bind:open="on"><template slot="title"><b c-text="typeof own"></b></template>
        <i c-for="row in rows" c-text="row + secret"></i><em c-app c-text="secret"></em></info-card></main>`);
    expect(texts('h2, i, em, s')).toEqual(['undefined', 'a1', '1', 'undefined']);
    expect(appOf($('i'))).toBe(app);
    app.setData({ on: false });
    await nextTick();
    expect(texts('i')).toEqual([]);
    app.setData({ on: true, rows: ['b', 'c'] });
    await nextTick();
    expect(texts('i')).toEqual(['b1', 'c1']);
  });

  it('show their fallback when nothing is given', () => {
    startPage(`${CARD}<info-card> <!-- nothing --> </info-card>`);
    expect([texts('h2, div'), $('slot')]).toEqual([['card', 'Empty'], null]);
  });

  it('bind nothing outside an island, though islands and components in them start', async () => {
    startPage(`${CARD}${RATING}<info-card><b c-text="own">raw</b><p><i c-app c-text="typeof own"></i></p>
      <star-rating max="1"></star-rating></info-card>`);
    await vi.waitFor(() => expect(texts('b, i, button')).toEqual(['raw', 'undefined', '☆']));
  });

  it('may be passed on to another component', () => {
    startPage(`${CARD}<template c-define="alert-card"><info-card><slot slot="title"></slot></info-card></template>
      <p c-app="{ word: 'Stop' }"><alert-card><b c-text="word"></b></alert-card></p>`);
    expect(texts('h2')).toEqual(['Stop']);
  });
});

describe('definitions', () => {
  it('may come after their tags, in place and in rows', async () => {
    const app =
      startPage(`<div c-app="{ n: 1 }"><late-box c-bind:size="[n]"><b c-text="n"></b></late-box>
      <late-box c-for="row in [7]" c-bind:size="[row]"><b c-text="row + n"></b></late-box></div>`);
    const template = `<template c-define="late-box" c-props="{ size: [] }"><i c-text="size[0]"></i><slot></slot></template>`;
    document.body.insertAdjacentHTML('beforeend', template);
    await vi.waitFor(() => expect(texts('i, b')).toEqual(['1', '1', '7', '8']));
    app.data.n = 2;
    await nextTick();
    expect(texts('i, b')).toEqual(['2', '2', '7', '9']);
  });

  it('are reported when they cannot work, and are not read under c-pre', () => {
    startPage(`<template c-define="rating"></template><div c-define="not-template"></div>
      <div c-pre><template c-define="user-made">made</template></div><user-made></user-made>`);
    expect(texts('user-made')).toEqual(['']);
    expect(takeErrors()).toEqual([
      expect.stringContaining('needs a name with a dash'),
      expect.stringContaining('belongs on a <template>'),
    ]);
  });

  it('stop a component that always holds itself', async () => {
    startPage(
      `<template c-define="no-end"><no-end></no-end><no-end></no-end></template><no-end></no-end>`,
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(takeErrors()).toEqual([expect.stringContaining('Each component held another')]);
    expect(texts('no-end').length).toBeLessThan(300);
  });
});
