import { expect, it } from 'vitest';
import { useHypermedia } from '../hypermedia/helpers.js';

const { page, server, open, send, value, ended, stall } = useHypermedia();

const morph = (html) =>
  page.evaluate((html) => Framework.swap(html, { target: '#x', position: 'morph' }), html);

it('gives an untouched field of any kind what a new one would hold', async () => {
  await open('<div id="x"></div>');
  const wrong = await page.evaluate(() =>
    [
      ['<input type="color" value="#FF0000">', '<input type="color" value="#0000FF">'],
      ['<input type="color">', '<input type="color" value="#00ff00">'],
      ['<input type="range">', '<input type="range" value="20">'],
      ['<input type="range" value="700">', '<input type="range" value="700" max="900">'],
      ['<input type="range" value="3" step="2">', '<input type="range" max="20">'],
      ['<input type="number" value="1,5">', '<input type="number" value="2">'],
      ['<input type="date" value="None">', '<input type="date" value="2024-02-29">'],
      [
        '<input type="datetime-local" value="2024-01-01 10:00:00">',
        '<input type="datetime-local" value="2025-01-01 10:00">',
      ],
      ['<input type="email" value=" a@b.c ">', '<input type="email" value="d@e.f">'],
      ['<input value="a&#10;b">', '<input value="c">'],
      ['<textarea>a&#13;&#10;b</textarea>', '<textarea>c</textarea>'],
      ['<textarea>a</textarea>', '<textarea></textarea>'],
      [
        '<select><optgroup disabled><option>a</optgroup><option>b<option>c</select>',
        '<select><optgroup disabled><option>a</optgroup><option>b<option selected>c</select>',
      ],
      [
        '<select><option>a<option selected>b</select>',
        '<select><option>c<option>a<option>b</select>',
      ],
    ].filter(([before, after]) => {
      const x = document.querySelector('#x');
      x.innerHTML = before;
      Framework.swap(after, { target: x, position: 'morph update' });
      const morphed = x.firstChild.value;
      x.innerHTML = after;
      return morphed !== x.firstChild.value;
    }),
  );
  expect(wrong).toEqual([]);
});

it('forgets an edit on reset, and gives none to another field', async () => {
  const form = (field) => `<form id="x">${field}<button type="reset">Reset</button></form>`;
  await open(form('<input name="q" value="tea">'));
  await page.type('input', 'pot');
  await page.click('button');
  await morph(form('<input name="q" value="milk">'));
  expect(await value('input')).toBe('milk');

  await page.type('input', 'y');
  await morph(form('<input name="other">'));
  expect(await value('input')).toBe('');
});

const chat = (extra = '') =>
  `<form id="x" mix-post="/say" mix-target="this" mix-morph>
    <input name="text"><input name="to"><input type="checkbox" name="loud">${extra}<button>Say</button></form>`;
const entered = () =>
  page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);

it("keeps what was entered while the form's own submit was pending, and clears what was sent", async () => {
  const answer = stall('/say');
  await open(chat());
  await page.type('[name=text]', 'one');
  await page.click('button');
  await morph(chat('<p>A poll came in between.</p>'));
  await page.type('[name=to]', 'Ann');
  await page.click('[name=loud]');
  await answer(0, chat());
  await ended();
  expect(await entered()).toBe('text=&to=Ann&loud=on');

  await page.type('[name=text]', 'ok');
  await page.click('button');
  await page.evaluate(() => document.forms[0].reset());
  await page.type('[name=text]', 'ok');
  await answer(1, chat());
  await ended(2);
  expect(await entered()).toBe('text=ok&to=');
});

it('lets a later morph change what was sent, but not what failed to be sent', async () => {
  const form = (text) =>
    `<form id="x" mix-post="/save"><input name="a" value="${text}"><button>Save</button></form>`;
  server.route('/save', { status: 204 });
  await open(form('a'));
  await page.type('input', 'b');
  await send('button');
  await morph(form('a'));
  expect(await value('input')).toBe('ab');
  await morph(form('AB'));
  expect(await value('input')).toBe('AB');

  server.route('/save', { status: 500 });
  await page.type('input', 'c');
  await send('button');
  await morph(form('other'));
  expect(await value('input')).toBe('ABc');
  await page.problems();
});
