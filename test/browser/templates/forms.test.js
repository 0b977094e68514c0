/* global app */
import { describe, expect, it } from 'vitest';
import { browserName, useBrowser } from '../support/index.js';
import { dataOf, openApp, read, setData } from './support.js';

const { page } = useBrowser();

describe('c-model', () => {
  it.each([
    ['plain', () => ({ data: { text: 'ac' } })],
    ['reactive', () => ({ data: Framework.reactive({ text: 'ac' }) })],
  ])('keeps the caret while typing, with %s data', async (name, configure) => {
    await openApp(page, '<input c-model="text"><p>{text}</p>', configure);
    await page.focus('input');
    await page.press('ArrowLeft');
    await page.type('input', 'b');
    expect(await read(page, 'p', 'textContent')).toEqual(['abc']);
    expect(await read(page, 'input', 'selectionStart')).toEqual([2]);
  });

  it('binds a textarea both ways, and shows null as empty', async () => {
    await openApp(page, '<textarea c-model="note.text"></textarea>', () => ({
      data: { note: { text: 'a' } },
    }));
    await page.type('textarea', '\nb');
    expect(await dataOf(page)).toEqual({ note: { text: 'a\nb' } });
    await setData(page, { note: { text: null } });
    expect(await read(page, 'textarea')).toEqual(['']);
  });

  it('has stored the value when a handler runs, and follows what that sets', async () => {
    const markup = `<input c-on:input="seen = text; text = ''" c-model="text">`;
    await openApp(page, markup, () => ({ data: Framework.reactive({ text: '' }) }));
    await page.type('input', 'x');
    expect(await read(page, 'input')).toEqual(['']);
    expect(await dataOf(page)).toEqual({ text: '', seen: 'x' });
  });

  it('stores a number, or null when empty, and leaves the spelling alone', async () => {
    await openApp(page, '<input type="number" c-model="n"><p>{n}</p>');
    await page.type('input', '1.0');
    expect([await dataOf(page), await read(page, 'input')]).toEqual([{ n: 1 }, ['1.0']]);
    await page.fill('input', '');
    expect(await dataOf(page)).toEqual({ n: null });
    await page.type('input', '-2e1');
    expect(await dataOf(page)).toEqual({ n: -20 });
  });

  it('binds a range whose limits are bound too', async () => {
    await openApp(page, '<input type="range" c-model="n" c-bind:max="500">', () => ({
      data: { n: 300 },
    }));
    await page.focus('input');
    await page.evaluate(() => app.render());
    const [before] = await read(page, 'input', 'valueAsNumber');
    await page.press('ArrowLeft');
    expect([before, await dataOf(page)]).toEqual([300, { n: 299 }]);
  });

  it('binds a date as text', async () => {
    await openApp(page, '<input type="date" c-model="day">', () => ({
      data: { day: '2024-02-29' },
    }));
    expect(await read(page, 'input')).toEqual(['2024-02-29']);
  });

  it('trims and converts without disturbing the typing', async () => {
    await openApp(page, '<input id="a" c-model.trim="a"><input id="b" c-model.number="b">');
    await page.type('#a', ' x y ');
    expect(await read(page, '#a')).toEqual([' x y ']);
    await page.type('#b', '1.50');
    expect(await read(page, '#b')).toEqual(['1.50']);
    expect(await dataOf(page)).toEqual({ a: 'x y', b: 1.5 });
  });

  it('waits for the change with .lazy, and keeps the draft through a render', async () => {
    await openApp(page, '<input c-model.lazy="text"><button>Next</button>', () => ({
      data: { text: 'a' },
    }));
    await page.type('input', 'b');
    await setData(page, {});
    expect([await dataOf(page), await read(page, 'input')]).toEqual([{ text: 'a' }, ['ab']]);
    await page.press('Tab');
    expect(await dataOf(page)).toEqual({ text: 'ab' });
  });

  it('binds a checkbox to a boolean', async () => {
    await openApp(page, '<input type="checkbox" c-model="on" c-on:click="clicks = 1">', () => ({
      data: { on: false },
    }));
    await page.click('input');
    expect(await dataOf(page)).toEqual({ on: true, clicks: 1 });
    await setData(page, { on: false });
    expect(await read(page, 'input', 'checked')).toEqual([false]);
  });

  it('binds checkboxes to an array, keeping the type of bound values', async () => {
    const markup = `<input type="checkbox" c-for="n in [1, 2]" id="n{n}" c-model="picked" c-bind:value="n">
      <input type="checkbox" id="x" value="x" c-model="picked">`;
    await openApp(page, markup, () => ({ data: { picked: ['x'] } }));
    for (const box of ['#n1', '#n2', '#x']) await page.click(box);
    expect(await dataOf(page)).toEqual({ picked: [1, 2] });
    await setData(page, { picked: [2] });
    expect(await read(page, 'input', 'checked')).toEqual([false, true, false]);
  });

  it('binds radio buttons', async () => {
    const markup = `<input type="radio" name="size" c-for="n in [1, 2]" id="n{n}" c-bind:value="n" c-model="size">`;
    await openApp(page, markup, () => ({ data: { size: 2 } }));
    expect(await read(page, 'input', 'checked')).toEqual([false, true]);
    await page.click('#n1');
    expect(await dataOf(page)).toEqual({ size: 1 });
    await setData(page, { size: null });
    expect(await read(page, 'input', 'checked')).toEqual([false, false]);
  });

  it('selects an option that arrives later, and leaves the state alone', async () => {
    const markup =
      '<select c-model="town"><option c-for="town in towns">{town.name}</option></select>';
    await openApp(page, markup, () => ({ data: Framework.reactive({ town: 'b', towns: [] }) }));
    await page.evaluate(() => app.data.towns.push({ name: 'a' }, { name: 'b' }));
    expect(await read(page, 'select')).toEqual(['b']);
    await page.evaluate(() => app.data.towns.reverse());
    expect(await read(page, 'select')).toEqual(['b']);
    await page.select('select', 'a');
    expect((await dataOf(page)).town).toBe('a');
  });

  it('stores the bound values of a multiple select', async () => {
    const markup =
      '<select multiple c-model="picked"><option c-for="n in [1, 2, 3]" c-bind:value="n">{n}</option></select>';
    await openApp(page, markup, () => ({ data: { picked: [1, 3] } }));
    expect(await read(page, 'option', 'selected')).toEqual([true, false, true]);
    await page.select('select', '2', '3');
    expect(await dataOf(page)).toEqual({ picked: [2, 3] });
  });

  it("writes to a loop's item, and never reads the app's name", async () => {
    const markup = '<input c-for="row in rows" c-model="row.text"><input id="name" c-model="name">';
    await openApp(page, markup, () => ({ data: { rows: [{ text: 'a' }] } }));
    expect(await read(page, 'input')).toEqual(['a', '']);
    await page.type('input', 'b');
    await page.type('#name', 'Ann');
    expect(await dataOf(page)).toEqual({ rows: [{ text: 'ab' }], name: 'Ann' });
  });

  it('reports a path that cannot be assigned, and keeps what is typed', async () => {
    await openApp(page, '<input c-model="a + b">');
    await page.type('input', 'x');
    await setData(page, {});
    expect(await read(page, 'input')).toEqual(['x']);
    expect(await page.problems()).toEqual([expect.stringContaining('c-model')]);
  });

  it("recalculates a logic instance's derived fields", async () => {
    await openApp(page, '<input type="number" c-model="order.qty"><p>{order.total}</p>', () => {
      const { Block, value, fields } = Framework;
      const order = Block({ qty: value(1), total: fields((qty) => qty * 12, ['qty']) })();
      return { data: { order: order.state } };
    });
    await page.type('input', '0');
    expect(await read(page, 'p', 'textContent')).toEqual(['120']);
  });

  it.runIf(browserName === 'chromium')(
    'does not write to a field while an input method composes',
    async () => {
      await openApp(page, '<input c-model="text">', () => ({ data: { text: '' } }));
      await page.focus('input');
      await page.cdp.send('Input.imeSetComposition', {
        text: 'にほ',
        selectionStart: 2,
        selectionEnd: 2,
      });
      await setData(page, { text: 'other' });
      expect(await read(page, 'input')).toEqual(['にほ']);
      await page.cdp.send('Input.insertText', { text: '日本' });
      expect([await read(page, 'input'), await dataOf(page)]).toEqual([['日本'], { text: '日本' }]);
    },
  );
});

describe('fields without c-model', () => {
  it('keeps what the user entered where the template has no say', async () => {
    page.intends(/"n" is in no scope/);
    const markup = `<p c-if="n">{n}</p><input id="text" value="a" title="{n}"><input id="box" type="checkbox">
      <textarea>b</textarea><select><option>x</option><option>y</option></select>`;
    await openApp(page, markup);
    await page.click('#box');
    await page.select('select', 'y');
    await page.type('textarea', '2');
    await page.type('#text', '1');
    await setData(page, { n: 1 });
    expect(await read(page, '#text, textarea, select')).toEqual(['a1', 'b2', 'y']);
    expect(await read(page, '#box:checked, :focus', 'id')).toEqual(['text', 'box']);
  });

  it('puts back a value that has a placeholder, although the data did not change', async () => {
    await openApp(page, '<input value="{text}"><textarea>{text}!</textarea>', () => ({
      data: { text: 'a' },
    }));
    await page.type('input', 'x');
    await page.type('textarea', 'x');
    await setData(page, {});
    expect(await read(page, 'input, textarea')).toEqual(['a', 'a!']);
  });

  it('puts back checked and selected where they have a placeholder or a condition', async () => {
    const markup = `<input id="a" type="checkbox" checked="{false}"><input id="b" type="checkbox" c-if="true" checked>
      <input id="c" type="checkbox" c-ifnot="false">
      <select><option c-for="n in [1, 2, 3]" selected="{n === 2}">{n}</option></select>`;
    await openApp(page, markup);
    for (const box of ['#a', '#b', '#c']) await page.click(box);
    await page.select('select', '3');
    await setData(page, {});
    expect(await read(page, 'input', 'checked')).toEqual([false, true, false]);
    expect(await read(page, 'select')).toEqual(['2']);
  });

  it('keeps focus, selection and text when a keyed list is reversed, and fires no blur', async () => {
    const markup = '<p c-for="n in list" c-key="n"><input id="n{n}" c-on:blur="blurred = n"></p>';
    await openApp(page, markup, () => ({ data: { list: [1, 2, 3] } }));
    await page.type('#n1', 'abc');
    await page.press('Shift+ArrowLeft');
    for (const list of [
      [3, 2, 1],
      [1, 2, 3],
    ]) {
      await setData(page, { list });
      const place = await page.evaluate(() => {
        const { id, value, selectionStart, selectionEnd } = document.activeElement;
        return [id, value, selectionStart, selectionEnd];
      });
      expect([place, await dataOf(page)]).toEqual([['n1', 'abc', 2, 3], { list }]);
    }
  });

  it('keeps the typing in an element with a custom directive', async () => {
    const markup =
      '<p c-mark><input id="a" c-model="text"><input id="b"><input id="c" value="{text}"></p>';
    await openApp(page, markup, () => ({
      data: { text: 'ac' },
      directives: { 'c-mark': (app, node) => node.append(app.data.text) },
    }));
    await page.type('#b', 'free');
    await page.type('#c', 'x');
    await page.focus('#a');
    await page.press('ArrowLeft');
    await page.type('#a', 'bb');
    expect(await read(page, 'input')).toEqual(['abbc', 'free', 'abbc']);
    expect(await page.text('p')).toBe('abbc');
  });
});
