import { describe, expect, it, vi } from 'vitest';
import { configure, nextTick } from '../../src/index';
import { $, fire, PLACES, startPage, takeErrors, texts, useIslands } from '../islands/support.js';
import { createApp } from '../templates/support.js';

useIslands();

describe.each(PLACES)('in %s', (_, bind) => {
  it('c-init runs once, outer elements first, and the page follows', async () => {
    const app = bind(
      `<p c-init="log.push('outer' + $refs.b.localName)"><b c-ref="b" c-init="log.push('inner')"></b></p>
      <i c-text="log.join()"></i>`,
      { log: [] },
    );
    app.render();
    await nextTick();
    expect(texts('i')).toEqual(['outerb,inner']);
  });

  it('c-init finds what a c-html inside it shows', () => {
    bind(`<p c-for="n in 2" c-init="$el.title = $el.textContent"><b c-html="'<i>' + n"></b></p>`);
    expect([...document.querySelectorAll('p')].map(({ title }) => title)).toEqual(['1', '2']);
  });

  it('c-on and c-init may await, and a rejection is reported with its element', async () => {
    const onError = vi.fn();
    configure({ onError });
    bind(`<p c-init="n = await 1" c-text="n"></p><b c-on:click="await 0; n = 2; boom()"></b>`);
    await vi.waitFor(() => expect(texts('p')).toEqual(['1']));
    $('b').click();
    await vi.waitFor(() => expect(texts('p')).toEqual(['2']));
    configure({ onError: undefined });
    const [[error, { element }], ...others] = onError.mock.calls;
    expect([element, others]).toEqual([$('b'), []]);
    expect(error.message).toContain('c-on:click="await 0; n = 2; boom()"');
  });

  it('c-html shows markup, binds none of it, and keeps its nodes while the text is the same', async () => {
    const app = bind('<p c-html="text">Loading</p>', { text: '<b c-text=1>bold</b> rest' });
    const bold = $('b');
    app.render();
    expect([texts('p'), $('b')]).toEqual([['bold rest'], bold]);
    app.setData({ text: null });
    expect($('p').innerHTML).toBe('');
  });

  it('c-bind with an object binds each key, and gives back what the markup had', () => {
    const app = bind('<input title="plain" c-bind="extra">', {
      extra: { title: 'bound', required: 1, value: 'v' },
    });
    const state = () => [$('input').title, $('input').required, $('input').value];
    expect(state()).toEqual(['bound', true, 'v']);
    app.setData({ extra: { required: 0 } });
    expect(state()).toEqual(['plain', false, '']);
    app.setData({ extra: 'title' });
    expect(takeErrors()).toEqual([expect.stringContaining('c-bind="extra": It needs an object')]);
  });

  it('c-bind with .prop sets a property to the very value', () => {
    const app = bind('<x-grid c-bind:row-data.prop="rows"></x-grid>', { rows: [1] });
    expect($('x-grid').rowData).toBe(app.data.rows);
    expect($('x-grid').hasAttribute('row-data')).toBe(false);
  });

  it('calls a function that c-text or c-bind is given', () => {
    const app = bind('<p c-text="label" c-bind:title="label"></p>', { n: 1 });
    app.setData({
      label() {
        return `n${this.n}`;
      },
    });
    expect([$('p').textContent, $('p').title]).toEqual(['n1', 'n1']);
  });

  it('c-for takes a range, "of" and patterns', () => {
    bind(
      '<b c-for="n in 3" c-text="n"></b><i c-for="{ id, name } of rows" c-key="id" c-text="id + name"></i>',
      { rows: [{ id: 1, name: 'a' }] },
    );
    expect(texts('b, i')).toEqual(['1', '2', '3', '1a']);
  });

  it('gives $el to every directive', () => {
    bind(`<p id="p" c-text="$el.id" c-bind:title="$el.localName" c-show="$el.id !== 'p'"></p>`);
    expect([$('p').textContent, $('p').title, $('p').style.display]).toEqual(['p', 'p', 'none']);
  });

  it('c-show.important wins over a style sheet', () => {
    const app = bind('<p c-show.important="on"></p>');
    expect($('p').style.getPropertyPriority('display')).toBe('important');
    app.setData({ on: true });
    expect($('p').style.display).toBe('');
  });

  it('c-effect does not run again for what it only wrote', async () => {
    const app = bind('<p c-effect="n = m" c-on:click="n = 5"></p>', { n: 0, m: 1 });
    $('p').click();
    await nextTick();
    expect(app.data.n).toBe(5);
    app.setData({ m: 2 });
    await nextTick();
    expect(app.data.n).toBe(2);
  });

  it('finds a ref from the start, wherever it stands', () => {
    bind(`<p c-text="$refs.a.value.trim()"><input c-ref="a" value="in"></p>
      <p c-text="$refs.b.value.trim()"></p><input c-ref="b" value="after">`);
    expect(texts('p')).toEqual(['in', 'after']);
  });

  it('finds a ref that a later c-if brings', async () => {
    const app = bind('<p c-text="$refs.a?.value"></p><input c-if="on" c-ref="a" value="now">');
    app.setData({ on: true });
    await nextTick();
    expect(texts('p')).toEqual(['now']);
  });

  it.each([
    ['c-text.trim', '"trim" is no modifier of c-text. It has none.'],
    ['c-show.imp', '"imp" is no modifier of c-show. It has .important.'],
    ['c-bind:title.camle', '"camle" is no modifier of c-bind'],
    ['c-model.lzay', '"lzay" is no modifier of c-model'],
    ['c-if.not', '"not" is no modifier of c-if'],
    ['c-html.safe', '"safe" is no modifier of c-html'],
    ['c-show:fast', 'c-show takes nothing after a colon'],
    ['c-on', 'c-on needs an event'],
    ['c-bind.prop', '.prop needs a name'],
  ])('names what is wrong with %s', (attribute, message) => {
    bind(`<input ${attribute}="n">`);
    expect(takeErrors()).toEqual([expect.stringContaining(message)]);
  });

  it('hears an event whose name was written with capitals', () => {
    const app = bind(`<p c-on:itemAdded="n++"><b c-on:click="$dispatch('itemAdded')"></b></p>`, {
      n: 0,
    });
    $('b').click();
    expect(app.data.n).toBe(1);
  });

  describe('c-model', () => {
    function enter(field, text, type = 'input') {
      field.value = text;
      fire(field, type);
    }

    it('.boolean stores true and false', () => {
      const app = bind('<input c-model.boolean="on">', { on: false });
      expect($('input').value).toBe('false');
      enter($('input'), 'True');
      expect(app.data.on).toBe(true);
    });

    it('.debounce stores after a pause, or at once on change, and no render undoes the text', () => {
      vi.useFakeTimers();
      const app = bind('<input c-model.debounce.300="q">', { q: '' });
      enter($('input'), 'a');
      vi.advanceTimersByTime(299);
      enter($('input'), 'ab');
      vi.advanceTimersByTime(299);
      app.render();
      expect([app.data.q, $('input').value]).toEqual(['', 'ab']);
      vi.advanceTimersByTime(1);
      expect(app.data.q).toBe('ab');
      enter($('input'), 'abc');
      fire($('input'), 'change');
      expect(app.data.q).toBe('abc');
    });

    it('.throttle stores the first text at once, and the last at the end', () => {
      vi.useFakeTimers();
      const app = bind('<input c-model.throttle.1s="q">', { q: '' });
      for (const text of ['a', 'ab', 'abc']) enter($('input'), text);
      expect(app.data.q).toBe('a');
      vi.advanceTimersByTime(1000);
      expect(app.data.q).toBe('abc');
    });
  });
});

it('leaves out any boolean attribute whose placeholder is false', () => {
  const app = createApp('<video inert="{on}" controls="{on}" title="{on}"></video>', {
    data: { on: false },
  });
  expect(app.el.firstChild.getAttributeNames()).toEqual(['title']);
});

it('reports a failing c-effect for each island that has it', () => {
  startPage('<p c-app c-effect="boom()"></p><p c-app c-effect="boom()"></p>');
  expect(takeErrors()).toHaveLength(2);
});

it('does not render without end for a c-init where each render makes the elements anew', () => {
  const app = createApp('<p c-init="n++"></p>', { data: { n: 0 }, renderEngine: 'plain' });
  expect(app.data.n).toBe(1);
});
