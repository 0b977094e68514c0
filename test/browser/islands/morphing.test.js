import { describe, expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useIslands } from './support.js';

const { page, server, open, swap, morph, log, texts, property, data, assign, shows, caret } =
  useIslands();

const counter = (attributes = '') =>
  `<button ${attributes} c-app="{ n: 0 }" c-on:click="n++" c-text="n"></button>`;

describe('a morph recognises an island', () => {
  it('inside another that has no id, under an element that has one', async () => {
    const markup = `<div id="card"><div c-app>${counter()}</div></div>`;
    await open(markup);
    await page.click('button');
    await morph(markup);
    expect(await texts('button')).toEqual(['1']);
  });

  it('by its position, if it has no id', async () => {
    await open(counter() + counter());
    await page.click('button + button');
    await morph(`<button>Plain</button><p>${counter()}</p>${counter()}${counter()}`);
    expect(await texts('button')).toEqual(['Plain', '0', '1', '0']);
  });

  it('by its position in the nearest element that has an id', async () => {
    const rows = (ids) => [...ids].map((id) => `<p id="${id}">${counter()}</p>`).join('');
    await open(rows('ab'));
    await page.click('#b button');
    await morph(rows('bca'));
    expect(await texts('button')).toEqual(['1', '0', '0']);
  });

  it('by its id, when it moves to another island', async () => {
    const board = (left, right) => `<div id="left" c-app="{ side: 'L' }">${left}</div>
      <div id="right" c-app="{ side: 'R' }">${right}</div>`;
    const card = '<button id="card" c-app="{ n: 0 }" c-on:click="n++" c-text="side + n"></button>';
    await open(board(card, ''));
    await page.click('button');
    await morph(board('', card));
    expect(await page.text('#right button')).toBe('R1');
    await morph(board(card, ''));
    expect(await page.text('#left button')).toBe('L1');
  });

  it('whose id is bound', async () => {
    const html = counter(`c-bind:id="'at' + n"`);
    await open(html);
    await page.click('button');
    await morph(html);
    expect(await page.text('#at1')).toBe('1');
  });

  it('by the key of its c-for row', async () => {
    const list = (rows) => `<div c-app="{ rows: ${rows} }">
      <p c-for="row in rows" c-key="row"><i c-text="row"></i>${counter()}</p></div>`;
    await open(list('[7, 8]'));
    await page.click('p + p button');
    await morph(list('[8, 9, 7]'));
    await page.click('p button');
    expect(await texts('p')).toEqual(['82', '90', '70']);
  });

  it('that is the target, in a row of an AppBlock whose names it keeps', async () => {
    const island = (label) => `<p id="p" c-app="{ n: 0 }">${label}
      <button c-on:click="n++" c-text="row + title + n"></button></p>`;
    await open(`<div id="app"><div c-for="row in data.rows">${island('Old')}</div></div>`, () => {
      new Framework.AppBlock({
        el: document.getElementById('app'),
        data: { rows: ['a'], title: 'T' },
      });
    });
    await page.click('button');
    await swap(island('New'), '#p', 'morph');
    expect(await page.text('p')).toMatch(/New\s+aT1/);
  });

  it('that is a form with controls named like its members', async () => {
    const form = (label) => `<form c-app="{ n: 0 }"><input name="id"><input name="matches">
      <input name="closest"><input name="contains"><b c-on:click="n++" c-text="'${label}' + n"></b></form>`;
    await open(form('a'));
    await page.click('b');
    await morph(form('b'));
    await swap(form('c'), 'form', 'morph');
    await swap('<i c-text="n"></i>', 'form', 'bottom');
    expect(await texts('b, i')).toEqual(['c1', '1']);
  });

  it('as another, if its id or its definition differs, or as none', async () => {
    await open(counter('id="a"'), () => Framework.defineApp('five', () => ({ data: { n: 5 } })));
    await page.click('button');
    await morph(counter('id="b"'));
    expect(await page.text('button')).toBe('0');
    await morph(counter('id="b"').replace('{ n: 0 }', 'five'));
    expect(await page.text('button')).toBe('5');
    await morph('<button id="b">Plain</button>');
    await page.click('button');
    expect(await page.text('button')).toBe('Plain');
  });
});

describe("a morph and an island's data", () => {
  it('compares each key with what the server last sent, as JSON', async () => {
    const island = (object) => `<p c-app="${object}"></p>`;
    await open(island('{ a: 1, list: [1] }'));
    await assign('p', { a: 5, list: [] });
    await morph(island('{list:[1],a:1,b:2}'));
    expect(await data('p')).toEqual({ a: 5, list: [], b: 2 });
    await morph(island('{ a: 2, list: [1] }'));
    await assign('p', { a: 6 });
    await morph(island('{ a: 2, list: [2] }'));
    expect(await data('p')).toEqual({ a: 6, list: [2], b: 2 });
  });

  it('assigns nothing when the attribute is the same, whatever it would give now', async () => {
    const html = `<div c-app="{ title: 'A' }"><input c-app="{ draft: title }" c-model="draft"></div>`;
    await open(html);
    await page.type('input', 'x');
    await assign('div', { title: 'B' });
    await morph(html);
    expect(await property('input', 'value')).toBe('Ax');
  });

  it('gives a changed prop to the key of the same name', async () => {
    const island = (max) => `<p c-app="picker({ max: ${max}, other: ${max} })" c-text="max"></p>`;
    await open(island(3), () => Framework.defineApp('picker', ({ max }) => ({ data: { max } })));
    await morph(island(4));
    expect([await page.text('p'), await data('p')]).toEqual(['4', { max: 4 }]);
  });

  it('lets the server close what c-bind opened, and leaves what the user opened', async () => {
    const island = (open) => `<div c-app="{ open: ${open} }">${open ? '' : '<p></p><hr>'}
      <details><summary>Mine</summary></details><p></p><details id="bound" c-bind:open="open"></details></div>`;
    await open(island(true));
    await page.click('summary');
    await morph(island(false));
    expect(await property('#bound', 'open')).toBe(false);
    expect(await property('details', 'open')).toBe(true);
  });
});

describe('a morph and directives', () => {
  it('applies those that the server adds, changes and removes', async () => {
    await open(`<div c-app="{ n: 1 }"><button c-on:click="n++" c-bind:title="n">Go</button>
      <i c-show="n > 5">A</i><b c-if="n" c-text="n"></b></div>`);
    await morph(`<div c-app="{ n: 1 }" c-bind:lang="n"><button c-on:click="n += 10">Go</button>
      <i>A</i><b c-for="m in [n, n]" c-text="m"></b></div>`);
    await page.click('button');
    expect(await texts('b')).toEqual(['11', '11']);
    expect(await property('button', 'title')).toBe('');
    expect([await property('div', 'lang'), await property('i', 'outerHTML')]).toEqual([
      '11',
      '<i>A</i>',
    ]);
  });

  it('writes nothing but passing ids when the markup is the same', async () => {
    const html = `<div id="a" c-app="{ n: 1 }" class="x" c-bind:class="{ y: n }"><i c-show="!n"></i>
      <template c-for="m in [1, 2]"><b c-text="m"></b>,</template>
      <svg><circle c-for="r in [1]" c-bind:r="r"/></svg><u c-if="!n"></u></div>`;
    await open(html);
    const changes = await page.evaluate((markup) => {
      const observer = new MutationObserver(() => {});
      const all = { subtree: true, childList: true, attributes: true, characterData: true };
      observer.observe(document.body, all);
      Framework.swap(markup, { target: '#a', position: 'morph' });
      const records = observer.takeRecords().filter(({ attributeName }) => attributeName !== 'id');
      return records.map(({ type, target }) => `${type} ${target.nodeName}`);
    }, html);
    expect(changes).toEqual([]);
  });

  describe.each([
    ['in place', (html) => html],
    ['in a c-if', (html) => `<template c-if="true">${html}</template>`],
    ['in a c-for row', (html) => `<div c-for="row in [1]">${html}</div>`],
  ])('%s, while the server shifts the elements around them', (_, wrap) => {
    const setup = () =>
      Framework.defineApp('noting', () => ({
        data: { n: 0 },
        methods: { note: (app, text) => log.push(text) },
      }));
    const island = (html, before = '') =>
      `<div c-app="noting">${before}${wrap(before + html)}<hr></div>`;

    it('remembers that .once has fired', async () => {
      const button = '<button class="once" c-on:click.once="n++">Once</button>';
      await open(island(button), setup);
      await page.click('.once');
      await morph(island(button, '<button>New</button>'));
      await page.click('.once');
      expect(await data('hr')).toEqual({ n: 1 });
    });

    it('lets a debounced call through, once', async () => {
      const field = `<input c-on:input.debounce.100="note('sent')">`;
      await open(island(field), setup);
      await page.evaluate(
        (html) => {
          document.querySelector('input').dispatchEvent(new Event('input', { bubbles: true }));
          Framework.swap(html, { target: '#region', position: 'morph update' });
          return new Promise((resolve) => setTimeout(resolve, 100));
        },
        island(field, '<hr><input>'),
      );
      expect(await log()).toEqual(['sent']);
    });

    it('runs c-effect again only for a change, and keeps refs', async () => {
      const html = `<p c-ref="own" c-effect="note(n + $refs.own.textContent)">own</p>`;
      await open(island(html), setup);
      await morph(island(html, '<p>other</p>'));
      await morph(island(html));
      await assign('hr', { n: 1 });
      expect(await log()).toEqual(['0own', '1own']);
    });

    it('keeps a modal dialog open, and the caret in it', async () => {
      const html = `<dialog c-effect="$el.showModal()"><input name="q" c-model="q"></dialog>`;
      await open(island(html), setup);
      await page.type('input', 'ac');
      await page.press('ArrowLeft');
      await morph(island(html, '<hr><p>News</p>'));
      await page.press('b');
      await morph(island(html));
      expect(await caret()).toEqual(['q', 'abc', 2]);
      await page.waitFor('dialog:modal');
    });

    it('leaves c-preserve alone, and its directives working', async () => {
      const html = `<ul c-preserve><li c-on:click="note('a')">a</li><li c-on:click="note('b')">b</li></ul>`;
      await open(island(html), setup);
      await page.evaluate(() => {
        const list = document.querySelector('ul');
        list.append(document.createElement('canvas'));
      });
      await morph(island(html, '<ul></ul>'));
      await morph(island(html));
      await page.click('li');
      await page.click('li + li');
      expect([await texts('li + canvas'), await log()]).toEqual([[''], ['a', 'b']]);
    });
  });

  it('keeps directives on their own elements when other code reorders a c-preserve', async () => {
    const html = `<div c-app="{ log: [] }"><ul c-preserve><li c-on:click="log.push('a')">a</li><li c-on:click="log.push('b')">b</li></ul></div>`;
    await open(html);
    await page.evaluate(() => {
      const list = document.querySelector('ul');
      list.prepend(document.createElement('canvas'), list.lastChild);
    });
    await morph(html);
    await page.click('canvas + li');
    await page.click('li + li');
    expect([await texts('li'), (await data('ul')).log]).toEqual([
      ['b', 'a'],
      ['b', 'a'],
    ]);
  });

  it('runs custom directives on the new markup, with the listeners of their first run', async () => {
    const island = (label, more = '') =>
      `<div c-app="badged"><b c-badge>${label}<i c-text="n"></i></b>${more}</div>`;
    await open(island('a'), () =>
      Framework.defineApp('badged', () => ({
        data: { n: 0 },
        directives: {
          'c-badge'(app, node) {
            node.append('!');
            node.addEventListener('click', () => app.data.n++);
          },
        },
      })),
    );
    await page.click('b');
    await morph(island('b', '<u c-badge>new</u>'));
    await page.click('b');
    await page.click('u');
    expect(await texts('b, u')).toEqual(['b3!', 'new!']);
  });

  it('binds nothing inside an AppBlock that lives in the island', async () => {
    const html = '<div c-app="{ n: 1 }"><section><b c-text="n"></b></section></div>';
    await open(html, () => {
      new Framework.AppBlock({ el: document.querySelector('section'), data: { n: 7 } });
    });
    await morph(html);
    await assign('div', { n: 2 });
    expect(await page.text('b')).toBe('7');
  });

  it('keeps rows live through many shuffles by the server and by the user', async () => {
    const list = (rows, before) => `<div c-app="{ rows: [${rows}], n: 0 }">${before}
      <template c-for="row in rows" c-key="row"><b c-if="row % 2" c-text="row + n"></b><i c-else
        c-bind:id="'r' + row" c-text="row + n"></i></template>${before}</div>`;
    const rowsAt = (step) =>
      [1, 2, 3, 4, 5, 6].map((row) => (row * step) % 7).slice(step % 4, 6 - (step % 3));
    await open(list(rowsAt(1), ''));
    for (const step of [2, 3, 4, 5, 6, 8, 9, 10, 11]) {
      await morph(list(rowsAt(step), ['<!-- note -->', 'text<u></u>', ''][step % 3]));
      expect(await texts('b, i')).toEqual(rowsAt(step).map(String));
      await assign('div', { rows: [9, ...rowsAt(step).reverse()], n: 10 });
      expect(await texts('b, i')).toEqual([9, ...rowsAt(step).reverse()].map((n) => `${n + 10}`));
      await assign('div', { n: 0 });
    }
  });
});

describe('a morph and fields', () => {
  const form = (trigger, { text = '', size = 'S', label = 'old' } = {}) => `
    <form mix-post="/save" ${trigger} mix-target="this" mix-morph>
      <input name="text" c-model="text" value="${text}"><input name="free" value="${text}">
      <input name="tag" type="checkbox" value="a" c-model="tags"><input name="tag" type="checkbox" value="b" c-model="tags">
      <select name="size" c-model="size">${['S', 'M', 'L']
        .map((each) => `<option ${each === size ? 'selected' : ''}>${each}</option>`)
        .join('')}</select>
      <button>${label}</button><output c-text="text"></output></form>`;

  async function fillIn(html) {
    await open(`<div c-app>${html}<input id="other" c-model="other"></div>`);
    await page.type('#other', 'mine');
    await page.click('[value=b]');
    await page.select('select', 'M');
    await page.type('[name=free]', 'free');
    await page.type('[name=text]', 'typed');
  }

  it.each([
    ['in place', (html) => html],
    ['in a c-if', (html) => `<template c-if="true">${html}</template>`],
  ])("takes the new markup's values in reply to a submit, %s", async (_, wrap) => {
    server.route('/save', form('', { size: 'L', label: 'new' }));
    await fillIn(wrap(form('')));
    await page.press('Enter');
    await shows('button', 'new');
    expect(await data('form')).toEqual({ text: '', tags: [], size: 'L', other: 'mine' });
    expect([await caret(), await property('[name=free]', 'value')]).toEqual([['text', '', 0], '']);
    await page.press('x');
    expect([await caret(), await page.text('output')]).toEqual([['text', 'x', 1], 'x']);
  });

  it('overwrites no edit in reply to any other event', async () => {
    const trigger = 'mix-trigger="keydown.escape"';
    server.route('/save', form(trigger, { text: 'server', size: 'L', label: 'new' }));
    await fillIn(form(trigger));
    await page.press('ArrowLeft');
    await page.press('Escape');
    await shows('button', 'new');
    expect(await data('form')).toEqual({ text: 'typed', tags: ['b'], size: 'M', other: 'mine' });
    expect(await caret()).toEqual(['text', 'typed', 4]);
    expect(await property('[name=free]', 'value')).toBe('free');
    expect(await property('select', 'value')).toBe('M');
  });

  it('counts text that was typed and deleted again as an edit, until the server agrees', async () => {
    await open('<input name="q" value="">');
    await page.type('input', 'a');
    await page.press('Backspace');
    await morph('<input name="q" value="a">');
    expect(await property('input', 'value')).toBe('');
    await morph('<input name="q" value="">');
    await morph('<input name="q" value="b">');
    expect(await property('input', 'value')).toBe('b');
  });

  it('keeps the caret of a c-model field when only the printed value changes', async () => {
    const html = (value) => `<input name="q" c-app c-model="q" value="${value}">`;
    await open(html('abc'));
    await page.focus('input');
    await page.press('ArrowLeft');
    await morph(html('other'));
    expect(await caret()).toEqual(['q', 'abc', 2]);
  });

  it('keeps what is typed in a .lazy field, and commits it afterwards', async () => {
    const html = `<p c-app="{ q: '' }"><input name="q" c-model.lazy="q"><b c-text="q"></b><input></p>`;
    await open(html);
    await page.type('input', 'ab');
    await morph(html);
    expect([await caret(), await page.text('b')]).toEqual([['q', 'ab', 2], '']);
    await page.press('Tab');
    expect(await page.text('b')).toBe('ab');
  });

  it('keeps the focus in its c-for row when the server reorders the rows', async () => {
    const list = (rows) => `<div c-app="{ rows: ${rows}, notes: {} }">
      <p c-for="row in rows" c-key="row"><input c-model="notes[row]"></p></div>`;
    await open(list('[1, 2]'));
    await page.type('input', 'a');
    await morph(list('[2, 1]'));
    await page.press('b');
    expect((await data('div')).notes).toEqual({ 1: 'ab', 2: '' });
  });

  it('selects the bound option once the server sends it', async () => {
    const html = (options) => `<select c-app="{ v: 'b' }" c-model="v">${options}</select>`;
    await open(html('<option>a'));
    await morph(html('<option>a<option>b'));
    expect([await property('select', 'value'), await data('select')]).toEqual(['b', { v: 'b' }]);
  });

  it.runIf(browserName === 'chromium')('does not interrupt an input method', async () => {
    const html = (label) => `<p c-app="{ q: '' }">${label}<input name="q" c-model="q"></p>`;
    await open(html('old'));
    await page.focus('input');
    await page.cdp.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await morph(html('<b>new</b>'));
    await page.cdp.send('Input.insertText', { text: '日本' });
    expect([await caret(), await data('p')]).toEqual([['q', '日本', 2], { q: '日本' }]);
  });
});

it('keeps every kind of c-model following the data after a morph', async () => {
  const fields = `<input c-model="text"><input type="checkbox" value="a" c-model="list">
    <select c-model="chosen.name"><option>x<option>y</select><x-value c-model="text"></x-value>`;
  const markup = `<template c-define="x-value" c-props="{ value: '' }"><b c-text="value"></b></template>
    <div c-app="{ text: 'old', list: [], chosen: { name: 'x' } }">
    ${fields}<p c-if="true">${fields}</p><p c-for="n in 1"><input c-model="text"></p>
    <button c-on:click="text = 'new'; list.push('a'); chosen.name = 'y'">Change</button></div>`;
  await open(markup);
  await morph(markup);
  await page.click('button');
  const shown = await page.evaluate(() =>
    [...document.querySelectorAll('input, select, b')].map((each) =>
      each.type === 'checkbox' ? each.checked : (each.value ?? each.textContent),
    ),
  );
  expect(shown).toEqual(['new', true, 'y', 'new', 'new', true, 'y', 'new', 'new']);
});
