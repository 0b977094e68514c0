import { describe, expect, it } from 'vitest';
import { useHypermedia } from './helpers.js';

const { page, server, open, send, sent, started, ended, matches, html, focused, stall } =
  useHypermedia();

describe('busy indicators beside bindings', () => {
  const set = (values) =>
    page.evaluate(async (values) => {
      Object.assign(Framework.appOf(document.querySelector('[c-app]')).data, values);
      await Framework.nextTick();
    }, values);

  it('stay while the request is pending, and then leave what was bound meanwhile', async () => {
    const answer = stall('/a');
    await open(`<div c-app="{ done: false, label: 'Save' }">
      <button id="go" mix-post="/a" mix-target="p" mix-await="Wait" mix-wait="i" mix-disable="input"
        c-bind:disabled="done" c-bind:aria-busy="done" c-text="label"></button>
      <input c-bind:disabled="!done"><i class="mix-hidden" c-bind:class="{ done }"></i><p></p></div>`);
    await page.click('#go');
    await set({ done: true, label: 'Saved' });
    expect(await matches('#go:disabled + input:disabled + i.done:not(.mix-hidden)')).toBe(true);
    expect(await page.evaluate(() => document.querySelector('#go').innerText)).toBe('Wait');
    await answer(0);
    await ended();
    expect(await matches('#go:disabled[aria-busy=true] + :enabled + i.done.mix-hidden')).toBe(true);
    expect(await html('#go')).toBe('Saved');

    await set({ done: false, label: 'Again' });
    await page.click('#go');
    await set({ done: true });
    await set({ done: false });
    expect(await matches('#go:disabled[aria-busy=true]')).toBe(true);
    await answer(1);
    await ended(2);
    expect(await matches('#go:enabled[aria-busy=false] + :disabled')).toBe(true);
    expect(await html('#go')).toBe('Again');
  });

  it('do the same in an html template', async () => {
    const answer = stall('/a');
    await open('<main></main>');
    await page.evaluate(() => {
      const { html, mount, reactive } = Framework;
      const state = (window.state = reactive({ done: false }));
      const caption = () => (state.done ? html`<b>Sent</b>` : 'Send');
      // prettier-ignore
      mount(document.querySelector('main'), () =>
        html`<button mix-post="/a" mix-await="Wait" disabled=${state.done}>${caption()}</button>`);
    });
    await page.click('button');
    await page.evaluate(() => ((window.state.done = true), Framework.nextTick()));
    expect(await page.evaluate(() => document.querySelector('button').innerText)).toBe('Wait');
    await answer(0);
    await ended();
    expect([await matches(':disabled > b'), await page.text('button')]).toEqual([true, 'Sent']);
  });
});

it('disables controls, still sends their values, and gives the focus back', async () => {
  const answer = stall('/a');
  server.route('/b', '');
  await open(`<form mix-post="/a" mix-disable="this, #far"><input id="t" name="t"><button>Go</button>
    <input name="off" disabled></form><select id="far"></select><b mix-put="/b" mix-data="form">B</b>`);
  const before = await html('form');
  await page.type('#t', 'ab');
  await page.press('ArrowLeft');
  await page.press('Enter');
  expect(await matches(':enabled')).toBe(false);
  await page.evaluate(() => Framework.mixhtml(document.querySelector('b')));
  expect(server.requests.find(({ method }) => method === 'PUT').body).toMatch(/name="t"\s+ab/);
  await answer(0);
  await ended(2);
  expect([await html('form'), await matches('#far:enabled')]).toEqual([before, true]);
  expect([await focused(), await page.evaluate(() => window.t.selectionStart)]).toEqual(['t', 1]);
});

it('keeps text that is typed while its form is being sent', async () => {
  const answer = stall('/a');
  const form = `<form mix-post="/a" mix-target="this" mix-morph><input id="a" name="a"><input id="b" name="b"><button>Go</button></form>`;
  await open(form);
  await page.type('#a', 'sent');
  await page.press('Enter');
  await page.type('#b', 'later');
  await answer(0, form);
  await ended();
  expect(await page.evaluate(() => [window.a.value, window.b.value])).toEqual(['', 'later']);
});

it('pushes a swap among the children of a shadow root, and takes False for no', async () => {
  server.route('/a', '<p>new</p>');
  await open(`<div><template shadowrootmode="open"><a href="/a" mix-get mix-target="this" mix-after
    mix-push-url mix-confirm="False" mix-scroll="None">Go</a></template></div>`);
  await page.evaluate(() => {
    window.root = document.querySelector('div').shadowRoot;
    Framework.start(window.root);
    return Framework.mixhtml(window.root.firstChild);
  });
  expect(await page.evaluate(() => location.pathname + window.root.textContent)).toBe('/aGonew');
  expect(page.dialogs).toEqual([]);
});

it('finds relative targets, in a shadow root first', async () => {
  server.route('/a', { status: 204 });
  await open(`<p id="first"></p><section id="around"><p id="before"></p><i id="left"></i>
    <div id="go"><b id="child"><p id="inside"></p></b></div><i id="right"></i></section>
    <p id="1.after"></p><u id="outer"></u>`);
  const targetsOf = (cases, isInShadow) =>
    page.evaluate(
      async (selectors, isInShadow) => {
        let source = document.querySelector('#go');
        if (isInShadow) {
          const root = source.attachShadow({ mode: 'open' });
          root.innerHTML = '<b id="own"></b><p id="shadow"></p>';
          source = root.firstChild;
        }
        for (const target of selectors) await Framework.send('GET', '/a', { source, target });
      },
      Object.keys(cases),
      isInShadow,
    );
  const light = {
    'find p': 'inside',
    'find > *': 'child',
    'next p': '1.after',
    'next #1.after': '1.after',
    next: 'right',
    'previous p': 'before',
    'previous section, #first': 'first',
    previous: 'left',
    'closest main, section': 'around',
    'find nav, next u': 'outer',
    '[title="a, next b"], u': 'outer',
  };
  const shadow = {
    p: 'shadow',
    u: 'outer',
    'next p': 'shadow',
    'previous p': 'before',
    'closest section': 'around',
  };
  await targetsOf(light, false);
  await targetsOf(shadow, true);
  expect(server.requests.map(({ headers }) => headers['mix-target'])).toEqual(
    [light, shadow].flatMap(Object.values),
  );
});

it('hears triggers on the elements of mix-from, also on later ones, and not on itself', async () => {
  for (const path of ['/a', '/b', '/c', '/d']) server.route(path, '');
  await open(`<main><input id="q" name="q"></main>
    <p id="search" mix-get="/a" mix-from="main input" mix-trigger="input" mix-data="main"><input id="own"></p>
    <p mix-get="/b" mix-from="#plain, #pick" mix-target="this"></p>
    <form id="plain" action="/away"><button>Go</button></form>
    <select id="pick"><option>1<option>2</select>
    <p mix-get="/c" mix-from="#save" mix-target="this"></p>
    <form mix-post="/d"><button id="save">Save</button></form>`);
  await page.type('#own', 'x');
  await page.type('#q', 'a');
  await ended();
  await page.evaluate(() => (document.querySelector('main').innerHTML = '<input id="r" name="r">'));
  await page.type('#r', 'b');
  await ended(2);
  await send('#plain button');
  await page.select('#pick', '2');
  await ended(4);
  await page.click('#save');
  await ended(6);
  expect([await started(), ...sent().sort()]).toEqual([
    6,
    'GET /a?q=a&spa=yes',
    'GET /a?r=b&spa=yes',
    'GET /b',
    'GET /b',
    'GET /c',
    'POST /d?spa=yes',
  ]);
});

it('sends bound objects as values and headers, and refuses a file in JSON', async () => {
  server.route('/a', '');
  await open(`<div c-app="{ n: 1 }" c-bind:mix-headers="{ 'X-N': n }"><b c-on:click="n++">More</b>
    <form mix-post="/a" mix-json c-bind:mix-vals="{ n, list: [n] }">
    <input type="file" name="photo"><textarea name="t">a\nb</textarea><button>Go</button></form></div>`);
  await page.click('b');
  await send('button');
  expect(server.requests).toMatchObject([
    { body: '{"t":"a\\nb","n":2,"list":[2]}', headers: { 'x-n': '2' } },
  ]);
  await page.upload('input', 'LICENSE');
  await page.click('button');
  expect([await started(), await page.problems()]).toEqual([
    1,
    [expect.stringContaining('"photo" cannot be sent as JSON')],
  ]);
});
