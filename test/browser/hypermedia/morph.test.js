import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useHypermedia } from './helpers.js';

const { page, server, open, send, html, value, focused, matches, ended, started } = useHypermedia();

const morph = (markup, position = 'morph') =>
  page.evaluate(
    (markup, position) => Framework.swap(markup, { target: '#x', position }),
    markup,
    position,
  );
const mark = (selector) =>
  page.evaluate((s) => void (document.querySelector(s).isOld = true), selector);
const isOld = (selector) => page.evaluate((s) => !!document.querySelector(s).isOld, selector);

it('keeps the elements that both sides have, and takes the new attributes', async () => {
  await open('<main><ul id="x" class="a" title="t"><li id="a">1</li><li id="b">2</li></ul></main>');
  await mark('#x');
  await mark('#b');
  const next = '<ul id="x" class="b"><li id="b">3</li><li id="c">4</li></ul>';
  await morph(`\n${next}\n`);
  expect([await html('main'), await isOld('#x'), await isOld('#b')]).toEqual([next, true, true]);
});

it('morphs only the children with mix-update', async () => {
  server.route('/a', '<b>2</b>');
  await open(
    '<p id="x" aria-live="polite"><b>1</b></p><button mix-get="/a" mix-target="#x" mix-morph mix-update>Go</button>',
  );
  await mark('b');
  await send('button');
  expect([await page.text('[aria-live]'), await isOld('b')]).toEqual(['2', true]);
});

it('keeps the focus and the caret of a field whose row moves', async () => {
  const list = (ids) =>
    `<ul id="x">${[...ids].map((id) => `<li id="${id}"><input id="in-${id}" mix-get="/a" mix-trigger="blur change"></li>`).join('')}</ul>`;
  await open(list('abc'));
  await page.type('#in-a', 'ac');
  await page.press('ArrowLeft');
  await morph(list('cba'));
  expect(await focused()).toBe('in-a');
  await page.type('#in-a', 'b');
  expect([await value('#in-a'), await started()]).toEqual(['abc', 0]);
});

const form = (
  extra = '',
  attributes = '',
) => `<form id="x" mix-post="/a" mix-target="this" mix-morph ${attributes}>${extra}
  <input name="text"><textarea name="long"></textarea><input type="checkbox" name="box">
  <select name="pick"><option>a<option>b</select><button>Go</button></form>`;
const entered = () =>
  page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
const EDITED = 'text=one&long=two&box=on&pick=b';

async function edit() {
  await page.type('[name=text]', 'one');
  await page.type('textarea', 'two');
  await page.click('[name=box]');
  await page.select('select', 'b');
}

it('keeps edits, also where the markup around the fields changes', async () => {
  await open(form());
  await edit();
  await morph(form('<p>Note</p><input name="added" value="new">'));
  expect(await entered()).toBe(`added=new&${EDITED}`);
});

it('clears a form under the reply to its own submit, and no other form', async () => {
  const both = `<div id="all">${form().replace('"this"', '"#all"')}<form><input id="other"></form></div>`;
  server.route('/a', both);
  await open(both);
  await page.type('#other', 'kept');
  await edit();
  await send('button');
  expect([await entered(), await value('#other')]).toEqual(['text=&long=&pick=a', 'kept']);
});

it("keeps edits under the reply to the form's other events", async () => {
  const markup = form('', 'mix-trigger="check"');
  server.route('/a', markup);
  await open(markup);
  await edit();
  await page.evaluate(() => document.forms[0].dispatchEvent(new Event('check')));
  await ended();
  expect(await entered()).toBe(EDITED);
});

it('gives untouched fields the new values', async () => {
  const fields = (n) =>
    `<form id="x"><input name="a" value="${n}"><textarea name="b">${n}</textarea><input type="checkbox" name="c" ${n > 1 ? 'checked' : ''}>
     <select name="d"><option>1<option ${n > 1 ? 'selected' : ''}>2</select></form>`;
  await open(fields(1));
  await page.focus('input');
  await morph(fields(2));
  expect(await entered()).toBe('a=2&b=2&c=on&d=2');
});

it.runIf(browserName === 'chromium')('does not disturb a composition', async () => {
  await open('<p id="x"><input></p>');
  await page.focus('input');
  await page.cdp.send('Input.imeSetComposition', {
    text: 'に',
    selectionStart: 1,
    selectionEnd: 1,
  });
  await morph('<p id="x"><input value="server"><b></b></p>');
  await page.cdp.send('Input.insertText', { text: '日本' });
  expect(await value('input')).toBe('日本');
});

it('keeps what the browser and other scripts hold', async () => {
  const region = (
    text,
  ) => `<div id="x"><details><summary>${text}</summary></details><div c-preserve id="chart"></div>
    <div id="pane" style="height:50px;overflow:auto"><p style="height:500px">${text}</p></div></div>`;
  await open(region('old'));
  await page.click('summary');
  await page.evaluate(() => {
    document.querySelector('#chart').innerHTML = '<canvas></canvas>';
    document.querySelector('#pane').scrollTop = 100;
    document.querySelector('summary').innerHTML = '<font>alt</font>';
  });
  await morph(region('new'));
  expect([await html('details[open] summary'), await matches('canvas')]).toEqual(['new', true]);
  expect(await page.evaluate(() => document.querySelector('#pane').scrollTop)).toBe(100);
});
