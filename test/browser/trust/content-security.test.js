/* global ways */
import { describe, expect, it } from 'vitest';
import { STRICT_CSP, useBrowser } from '../support/index.js';
import { HOSTILE, SCRIPT_URLS } from './hostile.js';
import { defineWays } from './ways.js';

const { page, server } = useBrowser();
const strict = { headers: { 'content-security-policy': STRICT_CSP } };
const REFUSED = /^console.warn: .*(was left out|is code)/;

/** Shows each text in each way, in a first render and in an update, and reads the page back. */
async function showEverywhere(texts) {
  const found = [];
  for (const [way, show] of Object.entries(ways)) {
    for (const text of texts) {
      for (const first of [text, 'blue']) {
        const host = document.body.appendChild(document.createElement('div'));
        const state = Framework.reactive({ text: first });
        const update = show(host, state);
        state.text = text;
        if (first !== text) update?.();
        await Framework.nextTick();
        const $ = (selector) => host.querySelector(selector);
        const all = [...host.querySelectorAll('*')];
        found.push({
          way,
          text,
          elements: all.map((element) => element.localName).join(' '),
          handlers: all.flatMap((e) => e.getAttributeNames()).filter((name) => /^on/.test(name)),
          texts: ['p', 'pre', 'li', 'text'].map((selector) => $(selector)?.textContent),
          attributes: [$('p')?.title, $('p')?.dataset.part],
          values: [$('textarea')?.value, $('input')?.value],
          links: [...host.querySelectorAll('a')].map((link) => link.getAttribute('href')),
          classes: [...($('b')?.classList ?? [])],
          style: [...($('i')?.style ?? [])],
        });
        host.remove();
      }
    }
  }
  return found;
}

describe.each([
  ['a strict policy', strict],
  ['no policy', {}],
])('under %s', (_, options) => {
  it('keeps hostile text as text, in every place and every way of writing', async () => {
    await page.open('', options);
    await page.evaluate(defineWays, options !== strict);
    const found = await page.evaluate(showEverywhere, [...HOSTILE, ...SCRIPT_URLS]);
    expect((await page.problems()).filter((problem) => !REFUSED.test(problem))).toEqual([]);
    expect(found).toHaveLength(12 * 2 * (HOSTILE.length + SCRIPT_URLS.length));
    for (const { way, text: given, ...shown } of found) {
      // The HTML parser reads a carriage return as a line feed.
      const text = /string/.test(way) ? given.replaceAll('\r', '\n') : given;
      const isPrinted = /string|hydrated/.test(way);
      const link = SCRIPT_URLS.includes(given) ? null : text;
      expect(shown, `${way}: ${JSON.stringify(text)}`).toEqual({
        elements: 'div p pre textarea input a b i ul li li svg text a',
        handlers: [],
        texts: [text, `${text}!`, text, text],
        attributes: [text, `(${text})`],
        values: [text.replaceAll('\r', '\n'), text.replace(/[\r\n]/g, '')],
        links: [link, link],
        classes: [...new Set(['own', ...text.match(/[^ \t\r\n]+/g)])],
        style: isPrinted && options === strict ? [] : ['order'],
      });
    }
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(server.requests).toEqual([]);
  });
});

it('leaves a script address out of every attribute and property that could run it', async () => {
  await page.open('<div id="app"></div>', strict);
  const kept = await page.evaluate((urls) => {
    const { AppBlock, html, markup, mount, renderToString, swap } = Framework;
    const host = () => document.body.appendChild(document.createElement('div'));
    const places = [
      ['a', 'HREF'],
      ['area', 'href'],
      ['iframe', 'src'],
      ['embed', 'src'],
      ['object', 'data'],
      ['form', 'action'],
      ['button', 'formAction'],
      ['a', 'xlink:href', 'svg'],
      ['set', 'to', 'svg'],
      ['animate', 'from', 'svg'],
      ['animate', 'values', 'svg'],
    ];
    let printed = '';
    for (const url of urls) {
      for (const [tag, name, parent = 'div'] of places) {
        const node = markup(parent, { children: [markup(tag, { attrs: { [name]: url } })] });
        mount(host(), () => node);
        printed += renderToString(node);
        const el = host();
        const inner = `<${tag} c-bind:${name}="url"></${tag}>`;
        swap(`<${parent}>${inner}</${parent}>`, { target: el });
        new AppBlock({ el, data: { url } });
      }
      const [start, end] = [url.slice(0, 5), url.slice(5)];
      // prettier-ignore
      const view = html`<a href="${start}${end}"></a><a .href=${url}></a><a href=${[url]}></a>
        <a href=${{ toString: () => url }}></a><iframe .src=${url}></iframe>
        <button .formAction=${url}></button><object .data=${url}></object>
        <svg><animate values="#a;${url}" /></svg>`;
      mount(host(), () => view);
      printed += renderToString(view);
    }
    return (document.body.innerHTML + printed).match(/<[^<]*ran=1/g);
  }, SCRIPT_URLS);
  expect(kept).toBeNull();
  expect((await page.problems()).filter((problem) => !REFUSED.test(problem))).toEqual([]);
});

it('makes no handler of text, and shows the text of srcdoc as text', async () => {
  await page.open('<div id="views"></div><div id="app"></div><div id="island"></div>', strict);
  await page.evaluate((text) => {
    const { AppBlock, html, markup, mount, swap } = Framework;
    mount('views', () => [
      markup('button', { attrs: { onClick: 'ran=1', onpointerdown: ['ran=1'] } }),
      markup('iframe', { attrs: { srcdoc: text } }),
      html`<iframe srcdoc=${text}></iframe><iframe srcDoc="${text}${''}"></iframe>`,
    ]);
    const bound = `<button c-bind:onclick="'ran=1'"></button><iframe c-bind:srcdoc="text"></iframe>`;
    swap(bound, { target: '#app' });
    new AppBlock({ el: document.getElementById('app'), data: { text } });
    Framework.defineApp('framed', () => ({ data: { text } }));
    swap(`<div c-app="framed">${bound}</div>`, { target: '#island' });
  }, HOSTILE[0]);
  const frames = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('iframe')].map((f) => f.contentDocument.body?.textContent),
    );
  await expect.poll(frames).toEqual(Array(5).fill(HOSTILE[0]));
  expect(await page.evaluate(() => document.querySelector('[onclick],[onpointerdown]'))).toBeNull();
  expect(await page.problems()).toEqual(Array(4).fill(expect.stringMatching(REFUSED)));
});

it('prints data in a script so that the page after it is still there', async () => {
  await page.open('', strict);
  const printed = await page.evaluate((texts) => {
    const attrs = { type: 'application/json' };
    return Framework.renderToString(
      texts.map((text) => Framework.markup('script', { attrs, children: [JSON.stringify(text)] })),
    );
  }, HOSTILE);
  await page.open(printed, strict);
  const read = () => [...document.body.children].map((script) => JSON.parse(script.textContent));
  expect(await page.evaluate(read)).toEqual(HOSTILE);
});

it('hands over route parameters, queries and titles as they were given', async () => {
  await page.open('<main id="page"></main>', strict);
  const found = await page.evaluate(async (texts) => {
    const { addRoute, getPathParams, getRouteQuery, html, nextTick, route } = Framework;
    addRoute('user/:name', {
      root: 'page',
      title: () => getPathParams().name,
      component: () => html`<p>${getPathParams().name}</p><p>${getRouteQuery().get('q')}</p>`,
    });
    const shown = [];
    for (const text of texts) {
      route(`user/${encodeURIComponent(text)}?${new URLSearchParams({ q: text })}`);
      await nextTick();
      const places = document.querySelectorAll('main *, title');
      shown.push([location.pathname, ...[...places].map((place) => place.textContent)]);
    }
    return shown;
  }, HOSTILE);
  expect(found).toEqual(HOSTILE.map((text) => ['/', text, text, text]));
});

it('sends hostile values and headers as they are, and lets none add a header', async () => {
  server.route('/save', { status: 204 });
  await page.open('<form mix-post="/save"><textarea name="text"></textarea></form>', strict);
  const texts = HOSTILE.filter((text) => /^[ -~]+$/.test(text));
  const outcomes = await page.evaluate(async (values) => {
    const { AppBlock, configure, mixhtml, slPost } = Framework;
    const form = document.querySelector('form');
    const app = new AppBlock({ el: document.body.appendChild(document.createElement('p')) });
    const send = async (text) => {
      configure({ headers: { 'X-Note': text } });
      form.elements.text.value = text;
      await mixhtml(form);
      await slPost('/save', { text }).catch(() => {});
      const options = { method: 'POST', body: JSON.stringify({ text }) };
      await new Promise((done) => app.fetchRequest('/save', options, { finally: done }));
    };
    for (const text of values) await send(text);
    await send('a\r\nX-Added: 1');
    return [form.getAttribute('aria-busy'), app.state.loading, app.state.error];
  }, texts);
  const received = server.requests.map(({ headers, body }) => [
    headers['x-note'],
    body[0] === '{' ? JSON.parse(body).text : new URLSearchParams(body).get('text'),
  ]);
  expect(received).toEqual(texts.flatMap((text) => Array(3).fill([text, text])));
  expect(outcomes).toEqual([null, false, true]);
  expect(await page.problems()).toContainEqual(expect.stringMatching(/^console.error/));
});

it('takes no data for an element, in a hole, a row or a function view', async () => {
  await page.open('', strict);
  const found = await page.evaluate(async () => {
    const { configure, each, html, markup, mount, nextTick, reactive, renderToString } = Framework;
    const errors = [];
    configure({ onError: (error) => errors.push(error.message) });
    const posed = JSON.parse('{ "tagName": "B", "attrs": {}, "children": ["posed"] }');
    const views = [
      (value) => html`<p>${value}</p>`,
      (value) => html`<p>a ${[[value]]}</p>`,
      (value) => html`${value}`,
      (value) => each([0], String, () => value),
      (value) => markup('p', { children: [() => value] }),
      (value) => value,
    ];
    const shown = [];
    for (const view of views) {
      const hosts = [posed, markup('b', { children: ['made'] })].map((value) => {
        const host = document.body.appendChild(document.createElement('div'));
        const state = reactive({ value });
        try {
          mount(host, () => view(state.value));
        } catch (error) {
          errors.push(error.message);
        }
        state.value = posed;
        return host;
      });
      await nextTick();
      try {
        shown.push(renderToString(() => view(posed)));
      } catch (error) {
        errors.push(error.message);
      }
      shown.push(hosts.map((host) => host.querySelector('b')?.textContent ?? ''));
    }
    return { shown, errors };
  });
  expect(found.shown).toEqual(Array(6).fill(['', 'made']));
  expect(found.errors).toEqual(Array(18).fill(expect.stringContaining('markup() did not make')));
});

it('takes no page and no check from HTML under c-pre', async () => {
  server.route('/next', { status: 204 });
  const users = '<p mix-on-url="/next" mix-title="Taken" mix-hide="main"><input mix-check="x"></p>';
  await page.open(
    `<main><a href="/next" mix-get></a><form mix-post="/next"><div c-pre>${users}</div></form></main>`,
    strict,
  );
  const found = await page.evaluate(async () => {
    for (const caller of document.querySelectorAll('a, form')) await Framework.mixhtml(caller);
    return [document.title, document.querySelector('main').className];
  });
  expect(found).toEqual(['Test', '']);
  expect(server.requests.map(({ method }) => method)).toEqual(['GET', 'POST']);
});

it('lets no key in data reach a prototype', async () => {
  await page.open('<div id="app"></div>', strict);
  const polluted = await page.evaluate(() => {
    const { AppBlock, Block, Stream, createBlock, reactive, swap, value } = Framework;
    const text = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';
    const data = () => JSON.parse(text);
    const app = new AppBlock({ el: document.getElementById('app'), data: reactive({}) });
    app.setData(data());
    const logic = Block({ a: value(1) })(data());
    Object.assign(logic.state, data());
    createBlock('shell').run((env) => env.config(data()));
    const target = document.body.appendChild(document.createElement('div'));
    for (const json of ['{}', text]) {
      swap(`<p c-app='${json}'></p>`, { target, position: 'morph update' });
    }
    const results = [{}, app.data, app.utils.deepClone(data()), logic({ nested: data() })];
    results.push(Stream().push(data()).getData()[0], Framework.appOf(target.firstChild).data);
    return results.map((result) => 'polluted' in result);
  });
  expect(polluted).toEqual(Array(6).fill(false));
});
