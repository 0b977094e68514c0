/* global $, show */
import { describe, expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useApp } from './support.js';

const { page } = useApp();

const readFocused = () =>
  page.evaluate(() => {
    const { id, value, selectionStart, selectionEnd } = document.activeElement;
    return [id, value, selectionStart, selectionEnd];
  });

function mountField(way, first) {
  const { html, markup, mount, reactive } = Framework;
  const state = (window.state = reactive({ text: first }));
  const oninput = ({ target }) => (state.text = target.value.replace('x', ''));
  const views = {
    html: () => html`<input id="field" value=${state.text} oninput=${oninput}>`,
    textarea: () => html`<textarea id="field" oninput=${oninput}>${state.text}</textarea>`,
    markup: () => markup('input', { attrs: { id: 'field', value: state.text, oninput } }),
  };
  mount('app', { view: () => markup('div', { children: [state.text, views[way]()] }) });
}

describe.each(['html', 'textarea', 'markup'])('a field bound with %s', (way) => {
  it('keeps the caret', async () => {
    await page.evaluate(mountField, way, 'ac');
    await page.focus('#field');
    await page.press('ArrowLeft');
    await page.type('#field', 'b');
    expect(await readFocused()).toEqual(['field', 'abc', 2, 2]);
  });

  it('is emptied when a handler refuses what was typed', async () => {
    await page.evaluate(mountField, way, '');
    await page.type('#field', 'x');
    expect(await readFocused()).toEqual(['field', '', 0, 0]);
  });

  it.runIf(browserName === 'chromium')('is not written during a composition', async () => {
    await page.evaluate(mountField, way, '');
    await page.focus('#field');
    await page.cdp.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.evaluate(() => void (window.state.text = 'other'));
    expect((await readFocused())[1]).toBe('に');
    await page.cdp.send('Input.insertText', { text: '日' });
    expect((await readFocused())[1]).toBe('日');
  });
});

it('empties a field when a handler changes state and changes it back', async () => {
  await page.evaluate(() => {
    const state = Framework.reactive({ text: '' });
    const oninput = ({ target }) => {
      state.text = target.value;
      state.text = '';
    };
    show(() => Framework.html`<input id="field" value=${state.text} oninput=${oninput}>`);
  });
  await page.type('#field', 'x');
  expect((await readFocused())[1]).toBe('');
});

it('shows 1.0 as it was typed while the state holds 1', async () => {
  await page.evaluate(() => {
    const state = Framework.reactive({ amount: null });
    const oninput = ({ target }) => (state.amount = Number(target.value));
    show(() => Framework.html`<input type="number" value=${state.amount} oninput=${oninput}>`);
  });
  await page.type('input', '1.05');
  expect((await readFocused())[1]).toBe('1.05');
});

it.each(['html', 'nested', 'markup'])('selects an option that arrives later (%s)', async (way) => {
  const chosen = await page.evaluate(async (way) => {
    const { html, markup, nextTick, reactive } = Framework;
    const names = reactive(['a']);
    const options = () => names.map((name) => markup('option', { children: [name] }));
    const views = {
      html: () => html`<select value=${'b'}>${options()}</select>`,
      nested: () => html`<select value=${'b'}>${options}</select>`,
      markup: () => markup('select', { attrs: { value: 'b' }, children: options() }),
    };
    show(views[way]);
    names.push('b', 'c');
    await nextTick();
    return $('select').value;
  }, way);
  expect(chosen).toBe('b');
});

it('keeps the user’s choice in a markup select when an option renders alone', async () => {
  await page.evaluate(() => {
    const { markup, reactive } = Framework;
    window.state = reactive({ label: 'B' });
    const option = (value, label) => markup('option', { attrs: { value }, children: [label] });
    const children = [option('a', 'A'), { view: () => option('b', window.state.label) }];
    show(() => markup('select', { attrs: { value: 'a' }, children }));
  });
  await page.select('select', 'b');
  await page.evaluate(() => void (window.state.label = 'Bee'));
  expect(await page.evaluate(() => $('select').value)).toBe('b');
});

describe.each([true, false])('a keyed list, where moveBefore may be used: %s', (mayMove) => {
  async function mountRows() {
    await page.evaluate((mayMove) => {
      if (!mayMove) delete Element.prototype.moveBefore;
      const { each, html, reactive } = Framework;
      const heard = (window.heard = []);
      const hear = ({ type }) => heard.push(type);
      window.rows = reactive(['a', 'b', 'c']);
      const row = (key) => html`
        <div>
          <input id=${key} onblur=${hear} onfocusout=${hear} onchange=${hear}>
          <button id="go-${key}" onblur=${hear}>go</button>
          <div id="box-${key}" style=${{ height: '20px', overflow: 'auto' }}>1<br>2<br>3<br>4</div>
        </div>`;
      show(() => each(window.rows, String, row));
    }, mayMove);
  }
  const reverse = () => page.evaluate(() => void window.rows.reverse());

  it('keeps the focus and selection of a field, and fires nothing', async () => {
    await mountRows();
    await page.type('#a', 'text');
    await page.press('Shift+ArrowLeft');
    await reverse();
    expect(await readFocused()).toEqual(['a', 'text', 3, 4]);
    await page.evaluate(() => void window.rows.pop());
    expect(await page.evaluate(() => window.heard)).toEqual([]);
  });

  it.each(['a', 'c'])('keeps the focus of button %s, and scroll positions', async (key) => {
    await mountRows();
    await page.evaluate(async (key) => {
      $(`#go-${key}`).focus();
      $(`#box-${key}`).scrollTop = 10;
      await new Promise((done) => ($(`#box-${key}`).onscroll = done));
    }, key);
    await reverse();
    expect(
      await page.evaluate(
        (key) => [document.activeElement.id, $(`#box-${key}`).scrollTop, window.heard],
        key,
      ),
    ).toEqual([`go-${key}`, 10, []]);
  });

  it.each(['a', 'c'])('keeps the scroll position in row %s, which has no focus', async (key) => {
    await mountRows();
    await page.evaluate(async (key) => {
      $(`#box-${key}`).scrollTop = 10;
      await new Promise((done) => ($(`#box-${key}`).onscroll = done));
    }, key);
    await reverse();
    const read = (key) => [$('input').id, $(`#box-${key}`).scrollTop];
    expect(await page.evaluate(read, key)).toEqual(['c', 10]);
  });
});
