// Users test their own pages in a simulated DOM, with a stub in the place of `fetch`.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { addRoute, mixhtml, mixonurl, removeRoute, route, start, swap } from '../../src/index';

const $ = (selector) => document.querySelector(selector);
const template = (attributes, content = '') => `<template ${attributes}>${content}</template>`;
const heard = (name, target = document) =>
  new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));

let stop;
let errors;

function open(body, reply = '') {
  const respond = typeof reply === 'function' ? reply : () => new Response(reply);
  vi.stubGlobal(
    'fetch',
    vi.fn(async (...request) => respond(...request)),
  );
  document.body.innerHTML = body;
  stop = start();
}

/** Does something that fires a caller, and waits for the request to end. */
async function send(action) {
  const end = heard('mix:end', window);
  action();
  await end;
}

const click = (selector) => send(() => $(selector).click());

beforeEach(() => {
  history.replaceState(null, '', '/');
  errors = vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  const logged = errors.mock.calls.flat();
  stop();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(logged).toEqual([]);
});

describe('callers', () => {
  it('send one request for a click, and apply the reply', async () => {
    open(
      '<a href="/a?b=1" mix-get><b>Go</b></a><p id="out"></p>',
      template('mix-target="#out"', 'A'),
    );
    await click('b');
    expect(fetch.mock.calls).toMatchObject([
      ['/a?b=1&spa=yes', { method: 'GET', headers: { 'Mix-Request': 'true' } }],
    ]);
    expect($('#out').innerHTML).toBe('A');
    expect(location.pathname).toBe('/');
  });

  it('are where their events come from', async () => {
    open('<form mix-post="/a"><button></button></form>');
    const targets = [];
    $('form').addEventListener('mix:request', ({ target }) => targets.push(target.localName));
    await click('button');
    expect(targets).toEqual(['form']);
  });

  it("send a form's fields and its submitter", async () => {
    open(`<form action="/a" mix-post><input name="a" value="1"><input name="b" value="2" disabled>
      <select name="c"><option>x</option><option selected>y</option></select>
      <button name="op" value="save"></button></form>`);
    await click('button');
    expect(`${fetch.mock.calls[0][1].body}`).toBe('a=1&c=y&op=save');
  });

  it('send the fields inside the mix-data element', async () => {
    open(`<p id="row"><input name="a" value="1"><input name="b" disabled><textarea name="c">t</textarea>
      <input type="checkbox" name="d"><select name="e"><option selected>x</option></select></p>
      <button mix-put="/a" mix-data="#row"></button>`);
    await click('button');
    expect([...fetch.mock.calls[0][1].body].join(' ')).toBe('a,1 c,t e,x');
  });

  it('send nothing until each enabled field passes its check', async () => {
    open(`<form id="f"><input name="a" mix-check="^.+$"><input mix-check="^.+$" disabled></form>
      <button mix-post="/a" mix-data="#f"></button>`);
    await mixhtml($('button'));
    expect(fetch).not.toHaveBeenCalled();
    expect($('input').className).toBe('mix-error');
    $('input').value = 'x';
    await click('button');
    expect(fetch.mock.calls[0][1].body.get('a')).toBe('x');
  });

  it('fire on their triggers', async () => {
    open(
      `<input id="a" mix-get="/a" mix-blur><input id="b" name="q" mix-get="/b" mix-trigger="input">
      <select name="s" mix-get="/c" mix-target="p"><option>x</option></select><p></p>`,
      'x',
    );
    await send(() => ($('#a').focus(), $('#a').blur()));
    await send(() => $('#b').dispatchEvent(new Event('input', { bubbles: true })));
    await send(() => $('select').dispatchEvent(new Event('change', { bubbles: true })));
    await send(() =>
      $('p').insertAdjacentHTML('afterend', '<i mix-get="/d" mix-trigger="load"></i>'),
    );
    const urls = fetch.mock.calls.map(([url]) => url);
    expect(urls).toEqual(['/a?spa=yes', '/b?q=&spa=yes', '/c?s=x', '/d?spa=yes']);
  });

  it('are found by mixhtml() from the event that is being handled', async () => {
    open('<p mix-get="/a"><input></p>');
    $('input').addEventListener('change', () => mixhtml());
    $('input').dispatchEvent(new Event('change', { bubbles: true }));
    expect(fetch).toHaveBeenCalledOnce();
    await heard('mix:end', window);
  });

  it('show that they are waiting', async () => {
    open('<button mix-post="/a" mix-await="Wait">Save</button>');
    const end = mixhtml($('button'));
    expect($('button')).toMatchObject({ disabled: true, textContent: 'Wait' });
    await end;
    expect($('button').outerHTML).toBe('<button mix-post="/a" mix-await="Wait">Save</button>');
  });

  it('do not fire when the library gives the focus back', async () => {
    const field = '<input id="a" mix-get="/a" mix-focus>';
    open(
      field,
      () => new Response(fetch.mock.calls.length > 1 ? '' : template('mix-replace="#a"', field)),
    );
    await send(() => $('#a').focus());
    expect(document.activeElement).toBe($('#a'));
    expect(fetch).toHaveBeenCalledOnce();
  });

  it('take a stub that has no more than the text', async () => {
    const text = async () => template('mix-target="p"', 'A');
    open('<button mix-get="/a"></button><p></p>', () => ({ ok: true, status: 200, text }));
    await click('button');
    expect($('p').innerHTML).toBe('A');
  });
});

describe('swaps', () => {
  it.each([
    ['', '<ul><li>new</li></ul>'],
    ['mix-replace', '<li>new</li>'],
    ['mix-top', '<ul><li>new</li><li>old</li></ul>'],
    ['mix-bottom', '<ul><li>old</li><li>new</li></ul>'],
    ['mix-before', '<li>new</li><ul><li>old</li></ul>'],
    ['mix-after', '<ul><li>old</li></ul><li>new</li>'],
    ['mix-morph mix-update', '<ul><li>new</li></ul>'],
  ])('follow the position "%s"', (position, expected) => {
    open('<ul><li>old</li></ul>');
    swap(template(`mix-target="ul" ${position}`, '<li>new</li>'));
    expect(document.body.innerHTML).toBe(expected);
  });

  it('keep rows intact', () => {
    open('<table><tbody id="rows"></tbody></table>');
    swap(template('mix-bottom="#rows"', '<tr><td>1</td></tr>'));
    swap('<tr><td>2</td></tr>', { target: '#rows', position: 'bottom' });
    expect($('#rows').innerHTML).toBe('<tr><td>1</td></tr><tr><td>2</td></tr>');
  });

  it('take no template inside another for an instruction', () => {
    open('<div id="a"></div><p id="b"></p>');
    swap(template('mix-target="#a"', template('mix-target="#b"', 'B')));
    expect($('#b').innerHTML).toBe('');
  });

  it('replace a form, and the children of a form or a select', () => {
    open('<form id="a"></form><form id="b"><i></i></form><select><option>old</option></select>');
    swap('<p>A</p>', { target: '#a', position: 'replace' });
    swap('<input name="b">', { target: '#b' });
    swap('<option>new</option>', { target: 'select' });
    expect(document.body.innerHTML).toBe(
      '<p>A</p><form id="b"><input name="b"></form><select><option>new</option></select>',
    );
    expect($('input').parentNode).toBe($('#b'));
  });

  it('move the focus to a form that replaces the focused element', () => {
    open('<button></button>');
    $('button').focus();
    swap('<form id="new"></form>', { target: 'button', position: 'replace' });
    expect(document.activeElement.id).toBe('new');
  });

  it('call a global function', () => {
    open('');
    vi.stubGlobal('notify', vi.fn());
    swap(template('mix-function="notify"', 'Saved'));
    expect(window.notify).toHaveBeenCalledWith('Saved');
  });

  it('bring elements that remove themselves', async () => {
    open('<div></div>');
    swap('<p mix-ttl="1"></p>', { target: 'div' });
    expect($('p')).not.toBeNull();
    await expect.poll(() => $('p')).toBeNull();
  });

  it('keep the edits and the data of a morphed island', () => {
    const island = (
      text,
    ) => `<div id="a" c-app="{ n: 1 }"><h1>${text}</h1><form><input name="q"></form>
      <button c-on:click="n++" c-text="n"></button></div>`;
    open(island('Old'));
    const input = $('input');
    input.focus();
    input.value = 'typed';
    $('button').click();
    swap(island('New'), { target: '#a', position: 'morph' });
    expect([$('h1').textContent, $('button').textContent, $('input').value]).toEqual([
      'New',
      '2',
      'typed',
    ]);
    expect(document.activeElement).toBe(input);
  });
});

describe('history', () => {
  it('follows a boosted link, and comes back', async () => {
    open(
      '<div mix-boost mix-select="main" mix-push-url><main><a href="/b">B</a></main></div>',
      '<!doctype html><html><head><title>Bee</title></head><body><main>Bee</main></body></html>',
    );
    await click('a');
    expect([location.pathname, document.title, $('main').innerHTML]).toEqual(['/b', 'Bee', 'Bee']);
    history.back();
    await expect.poll(() => $('main').textContent).toBe('B');
  });

  it('shows the page for a URL, and comes back', async () => {
    const page = (url, id) =>
      `<p id="${id}" mix-on-url="${url}" mix-push-url="${url}" mix-hide="p" mix-show="#${id}"></p>`;
    open(page('/', 'home') + page('/map', 'map'));
    mixonurl('/map');
    expect([location.pathname, $('.hidden').id]).toEqual(['/map', 'home']);
    history.back();
    await expect.poll(() => $('.hidden').id).toBe('map');
  });

  it('is shared with the router', async () => {
    open('<div id="page"></div>');
    for (const name of ['a', 'b']) addRoute(name, { root: 'page', component: () => name });
    route('a');
    location.hash = 'b';
    await expect.poll(() => $('#page').textContent).toBe('b');
    history.back();
    await expect.poll(() => $('#page').textContent).toBe('a');
    ['a', 'b'].forEach(removeRoute);
  });
});
