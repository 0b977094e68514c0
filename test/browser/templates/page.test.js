/* global app */
import { expect, it } from 'vitest';
import { STRICT_CSP, useBrowser } from '../support/index.js';
import { openApp, read, setData } from './support.js';

const { page, server } = useBrowser();

it('sets the global AppBlock', async () => {
  await page.open();
  expect(await page.evaluate(() => window.AppBlock === Framework.AppBlock)).toBe(true);
});

it('renders table rows, from loops and from markup', async () => {
  const markup = `<table><tbody><tr c-for="n in [1, 2]"><td c-if="n">{n}</td></tr>
    <template c-if="true">{row|asHTML}</template></tbody></table>`;
  await openApp(page, markup, () => ({ data: { row: '<tr><td>3</td></tr>' } }));
  expect(await read(page, 'tbody > tr > td', 'textContent')).toEqual(['1', '2', '3']);
});

it('renders SVG, and HTML inside it', async () => {
  const markup = `<svg c-bind:viewBox="'0 0 9 9'" c-bind:width="9" c-bind:class="{ on: true }">
    <circle c-for="r in [1, 2]" r="{r}" /><template c-if="true"><rect /></template>{shape|asHTML}
    <foreignObject><p c-if="true">a</p></foreignObject></svg>`;
  await openApp(page, markup, () => ({ data: { shape: '<line />' } }));
  const kinds = await page.evaluate(() =>
    [...app.el.querySelectorAll('svg.on *')].map((node) => node.constructor.name),
  );
  expect(kinds).toEqual([
    'SVGCircleElement',
    'SVGCircleElement',
    'SVGRectElement',
    'SVGLineElement',
    'SVGForeignObjectElement',
    'HTMLParagraphElement',
  ]);
  expect(await page.evaluate(() => app.el.firstChild.viewBox.baseVal.width)).toBe(9);
});

it('requests only the filled URL of an image', async () => {
  await openApp(page, '', () => {
    // Made by script, since Firefox preloads a page's images even from inside a template.
    const template = document.createElement('template');
    template.innerHTML = '<img src="{data.url}" alt="">';
    return { template, data: { url: '/cover.png' } };
  });
  await page.waitFor(() => document.querySelector('img').complete);
  await setData(page, {});
  expect(server.requests.map(({ url }) => url)).toEqual(['/cover.png']);
});

it('leaves styles, JSON and patterns as written', async () => {
  const markup = String.raw`<style>p{color:red}</style><script type="application/json">{"a":{"b":1}}</script><input pattern="\d{4}">`;
  await openApp(page, markup);
  expect(await read(page, '#app', 'innerHTML')).toEqual([markup]);
});

it('runs no script from asHTML', async () => {
  page.intends(/"markup" is in no scope/);
  await openApp(page, '{markup|asHTML}');
  await setData(page, { markup: '<b>a</b><script>window.ran = true</script>' });
  expect(await page.evaluate(() => [app.el.firstElementChild.localName, 'ran' in window])).toEqual([
    'b',
    false,
  ]);
});

it("does not run a script among el's children a second time", async () => {
  await page.open('<div id="app"><script>window.runs = (window.runs ?? 0) + 1</script></div>');
  const runs = await page.evaluate(() => {
    new Framework.AppBlock({ el: document.getElementById('app'), renderEngine: 'plain' }).render();
    return window.runs;
  });
  expect(runs).toBe(1);
});

it('works under a strict policy with Trusted Types', async () => {
  const markup =
    `<button c-on:click="list = [...list, list.length]" c-bind:style="{ width: '70px' }">Add</button>
    <p c-for="n in list.filter(n => n > 0)" c-mark c-show="n">{\`<b>\${n}</b>\`|asHTML}</p>`
      .replace('<b>', '&lt;b>')
      .replace('</b>', '&lt;/b>');
  const configure = () => ({
    data: { list: [0] },
    directives: { 'c-mark': (app, node) => app.utils.appendIn('<i>!</i>', node) },
  });
  await openApp(page, markup, configure, { headers: { 'content-security-policy': STRICT_CSP } });
  await page.click('button', { count: 2 });
  expect(await read(page, 'p', 'innerHTML')).toEqual(['<b>1</b><i>!</i>', '<b>2</b><i>!</i>']);
  expect(await read(page, 'button', 'offsetWidth')).toEqual([70]);
});

it('keeps an opened details open, and a scrolled box in place', async () => {
  page.intends(/"n" is in no scope/);
  const markup = `<details><summary>{n}</summary></details><p c-if="n">new</p>
    <div id="box" style="height: 20px; overflow: auto"><div style="height: 200px">{n}</div></div>`;
  await openApp(page, markup);
  await page.click('summary');
  await page.evaluate(() => (document.getElementById('box').scrollTop = 50));
  await setData(page, { n: 1 });
  expect([await read(page, 'details', 'open'), await read(page, '#box', 'scrollTop')]).toEqual([
    [true],
    [50],
  ]);
});

it('shows new text once after a translator has replaced the text nodes', async () => {
  await openApp(page, '<p>Total: {n}</p><p>{n}<b c-if="n > 1">!</b></p>', () => ({
    data: { n: 1 },
  }));
  await page.evaluate(() => {
    for (const text of [...app.el.children].flatMap((p) => [...p.childNodes])) {
      if (text.data)
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
    }
  });
  await setData(page, { n: 2 });
  expect(await read(page, 'p', 'textContent')).toEqual(['Total: 2', '2!']);
});

it('opens and closes a dialog with c-effect', async () => {
  const markup = `<button id="open" c-on:click="open = true">Open</button>
    <dialog c-effect="open ? $el.showModal() : $el.close()" c-on:close="open = false">
      <button id="close" c-on:click="open = false">Close</button></dialog>`;
  await openApp(page, markup, () => ({ data: Framework.reactive({ open: false }) }));
  await page.click('#open');
  expect(await read(page, 'dialog:modal', 'open')).toEqual([true]);
  await page.click('#close');
  expect(await read(page, 'dialog', 'open')).toEqual([false]);
});

it('does not close a menu with the click that opened it', async () => {
  const markup = `<button c-on:click="open = true">Open</button><h1>Title</h1>
    <menu c-if="open" c-on:click.outside="open = false">Menu</menu>`;
  await openApp(page, markup);
  await page.click('button');
  await page.click('menu');
  expect(await read(page, 'menu', 'textContent')).toEqual(['Menu']);
  await page.click('h1');
  expect(await read(page, 'menu')).toEqual([]);
});

it('delegates focus and blur', async () => {
  page.intends(/"log" is in no scope/);
  await openApp(page, '<input id="a"><input id="b"><p>{log}</p>', () => {
    const note = (event, field) =>
      app.setData({ log: `${app.data.log ?? ''}${event.type} ${field.id};` });
    return { events: { 'focus input': note, 'blur #a': note } };
  });
  await page.click('#a');
  await page.press('Tab');
  expect(await page.text('p')).toBe('focus a;blur a;focus b;');
});
