/* global shop */
import { describe, expect, it } from 'vitest';
import { STRICT_CSP } from '../support/index.js';
import { useIslands } from './support.js';

const { page, server, open, log, texts, property, isShown, data, shows, caret } = useIslands();

const STRICT = { headers: { 'content-security-policy': STRICT_CSP } };
const REFRESH = '<button id="refresh" mix-get="/next" mix-target="#list" mix-morph>Go</button>';

describe('islands and server HTML, under a strict CSP', () => {
  it('lets the user type in an open panel while a poll morphs the region', async () => {
    let polls = 0;
    const board = () => `
      <section id="board" mix-get="/board" mix-trigger="every.200" mix-target="this" mix-morph>
        ${'<div>News</div>'.repeat(polls % 3)}<output>${polls}</output>
        <div c-app="{ open: false, note: '' }" c-cloak>
          <button c-on:click="open = !open" c-bind:aria-expanded="open">Panel</button>
          ${'<p>Notice</p>'.repeat(polls % 2)}
          <p class="secret" c-show="!open">Closed ${polls}</p>
          <p class="raw" c-if="!open">Closed</p>
          <div c-show="open"><input name="note" c-model="note"><input name="free"></div>
          <b c-text="note">raw</b><i>${polls}</i>
        </div>
      </section>`;
    server.route('/board', () => (polls++, board()));
    await open(board(), undefined, STRICT);
    // By key, since each poll moves the button from under the mouse.
    await page.focus('button');
    await page.press('Enter');
    await page.evaluate(() => {
      const isFlash = (node) =>
        node.matches?.('.raw, [c-cloak]') || (node.matches?.('.secret') && !node.style.display);
      new MutationObserver((records) => {
        for (const { target, addedNodes, attributeName, oldValue } of records) {
          if ([target, ...addedNodes].some(isFlash)) log.push('shown');
          if (attributeName === 'style' && target.matches('.secret') && !oldValue) log.push('was');
          if (oldValue === 'raw' || [...addedNodes].some(({ data }) => data === 'raw'))
            log.push('raw');
        }
      }).observe(document.body, {
        subtree: true,
        childList: true,
        attributeOldValue: true,
        characterDataOldValue: true,
      });
    });

    for (const name of ['note', 'free']) {
      await page.type(`[name=${name}]`, '<>');
      await page.press('ArrowLeft');
      for (const key of 'abcd') {
        await page.press(key);
        const seen = Number(await page.text('output'));
        await page.waitFor((count) => document.querySelector('i').textContent > count, seen);
      }
      expect(await caret()).toEqual([name, '<abcd>', 5]);
    }
    expect(await page.text('b')).toBe('<abcd>');
    expect(await property('button', 'ariaExpanded')).toBe('true');
    expect([await isShown('input'), await isShown('.secret')]).toEqual([true, false]);
    expect(await log()).toEqual([]);
  });

  it('keeps each island of a list by its id, and destroys removed ones once', async () => {
    const list = (ids) =>
      `<ul id="list">${[...ids]
        .map(
          (id) =>
            `<li id="${id}" c-app="row"><button c-on:click="n++" c-text="'${id}' + n"></button></li>`,
        )
        .join('')}</ul>`;
    server.route('/next', list('cda'));
    const setup = () =>
      Framework.defineApp('row', () => ({
        data: { n: 0 },
        methods: {
          init: (app) => log.push('+' + app.el.id),
          destroy: (app) => log.push('-' + app.el.id),
        },
      }));
    await open(list('abc') + REFRESH, setup, STRICT);
    for (const id of 'abbccc') await page.click(`#${id} button`);
    await page.click('#refresh');
    await page.click('#d button');
    await page.click('#a button');
    expect(await texts('li')).toEqual(['c3', 'd1', 'a2']);
    expect(await log()).toEqual(['+a', '+b', '+c', '-b', '+d']);
  });

  it('binds a row that a reply adds, and sends a bound mix-delete from a c-for row', async () => {
    server.route('/row', '<li id="new" c-on:click="picked = 9" c-text="picked">raw</li>');
    server.route('/parts/2', { status: 204 });
    await open(
      `<div c-app="{ picked: 0, parts: [{ id: 1 }, { id: 2 }] }">
        <ul><li c-for="part in parts" c-bind:id="'p' + part.id">
          <button c-bind:mix-delete="'/parts/' + part.id" c-text="part.id"
            c-on:mix:end="parts = parts.filter((other) => other !== part)"></button>
        </li></ul>
        <button id="add" mix-get="/row" mix-target="ul" mix-bottom>Add</button>
      </div>`,
      undefined,
      STRICT,
    );
    await page.click('#add');
    await shows('#new', '0');
    await page.click('#new');
    await page.click('#p2 button');
    await page.waitFor(() => !document.getElementById('p2'));
    expect(await texts('li')).toEqual(['1', '9']);
    const deletes = server.requests.filter(({ method }) => method === 'DELETE');
    expect(deletes.map(({ url }) => url)).toEqual(['/parts/2?spa=yes']);
  });

  it.each(['mix-update', 'mix-morph mix-update'])(
    'brings back content, scroll position and data on Back, after %s',
    async (position) => {
      server.route('/second', '<h1>Second</h1><p c-app="{ n: 7 }" c-text="n"></p>');
      await open(
        `<h1>First</h1>${'<br>'.repeat(100)}
        <div c-app="{ n: 0, marks: [], text: '' }" class="box" c-bind:class="{ odd: n % 2 }">
          <button c-on:click="n++; marks.push(n)" c-text="n"></button>
          <i c-for="mark in marks" c-text="mark"></i>
          <input c-model="text">
          <a href="/second" mix-get mix-target="#region" ${position} mix-push-url>Next</a>
        </div>${'<br>'.repeat(100)}`,
        undefined,
        STRICT,
      );
      await page.click('button');
      await page.type('input', 'kept');
      const top = await page.evaluate(() => scrollY);
      expect(top).toBeGreaterThan(500);
      await page.click('a');
      await shows('p', '7');
      await page.back();
      await shows('h1', 'First');
      await page.waitFor((wanted) => Math.abs(scrollY - wanted) < 2, top);
      expect(await property('input', 'value')).toBe('kept');
      await page.click('button');
      expect(await texts('button, i')).toEqual(['2', '1', '2']);
      expect(await property('.box', 'className')).toBe('box');
      expect(server.requests.filter(({ url }) => url === '/second')).toHaveLength(1);
    },
  );

  it('leaves a component alone in a morph, and destroys it in a swap', async () => {
    const list = (text) => `<div id="list" c-app><div id="clock"></div><p>${text}</p></div>`;
    server.route('/next', list('new'));
    server.route('/empty', '<p>gone</p>');
    await open(
      `${list('old')}${REFRESH}<button id="clear" mix-get="/empty" mix-target="#list">x</button>`,
      undefined,
      STRICT,
    );
    await page.evaluate(() => {
      const { markup, mount } = Framework;
      mount('clock', {
        ticks: 0,
        slOnDestroy: () => log.push('destroyed'),
        view() {
          const attrs = { id: 'clock', onclick: () => this.ticks++ };
          return markup('button', { attrs, children: [`Ticks ${this.ticks}`] });
        },
      });
    });
    await page.click('#clock');
    await page.click('#refresh');
    await shows('p', 'new');
    await page.click('#clock');
    await shows('#clock', 'Ticks 2');
    expect(await log()).toEqual([]);
    await page.click('#clear');
    await shows('p', 'gone');
    expect(await log()).toEqual(['destroyed']);
  });

  it('starts and stops an island with the routed view that holds it', async () => {
    await open('<div id="outlet"></div>', undefined, STRICT);
    await page.evaluate(() => {
      const { addRoute, defineApp, html, route } = Framework;
      defineApp('counter', () => ({
        data: { n: 0 },
        methods: { init: () => log.push('init'), destroy: () => log.push('destroy') },
      }));
      addRoute('count', {
        root: 'outlet',
        component: () =>
          html`<p c-app="counter"><button c-on:click="n++" c-text="n"></button></p>
            <a href="#away">Away</a>`,
      });
      addRoute('away', { root: 'outlet', component: () => html`<h1>Away</h1>` });
      route('count');
    });
    await page.click('button');
    await shows('button', '1');
    await page.click('a');
    await shows('h1', 'Away');
    expect(await log()).toEqual(['init', 'destroy']);
    await page.back();
    await shows('button', '0');
    expect(await log()).toEqual(['init', 'destroy', 'init']);
  });

  it('shares a block and a logic instance between an island, a component and a form', async () => {
    server.route('/quote', ({ url }) => url.split('?')[1].replaceAll('&', ' '));
    const setup = () => {
      const { Block, createBlock, defineApp, fields, markup, mount, value } = Framework;
      const shop = (window.shop = createBlock('shop').initState({ currency: 'EUR' }));
      const order = Block({ qty: value(1), total: fields((qty) => qty * 5, ['qty']) })();
      defineApp('order', () => ({ data: { order: order.state, shop: shop.state } }));
      mount('summary', {
        view: () =>
          markup('p', {
            attrs: { id: 'summary', onclick: () => order({ qty: 10 }) },
            children: [`${order.state.total} ${shop.state.currency}`],
          }),
      });
    };
    await open(
      `<form c-app="order" mix-get="/quote" mix-target="#quote">
        <input name="qty" type="number" c-model="order.qty">
        <input name="total" type="hidden" c-bind:value="order.total">
        <input name="currency" type="hidden" c-bind:value="shop.currency">
        <button>Quote</button>
      </form><p id="summary"></p><p id="quote"></p>`,
      setup,
      STRICT,
    );
    await page.fill('[name=qty]', '3');
    await page.evaluate(() => shop.setState('convert', (state) => (state.currency = 'CHF')));
    await shows('#summary', '15 CHF');
    await page.press('Enter');
    await shows('#quote', 'qty=3 total=15 currency=CHF');
    await page.click('#summary');
    await page.click('button');
    await shows('#quote', 'qty=10 total=50 currency=CHF');
  });

  it("runs nothing in users' comments, at the start, in a swap or in a morph", async () => {
    const comment = `<div c-pre><b c-text="secret" c-on:click="secret = 0" mix-get="/hit">plain</b>
      <u c-if="false" mix-get="/hit" mix-trigger="load" mix-ttl="1">kept</u>
      <s c-app="{ n: 1 }" c-text="n">idle</s></div><q title="{secret}">{secret} {{ secret }}</q>`;
    const list = (count) =>
      `<div id="list" c-app="{ secret: 42 }"><i>${count}</i>${comment.repeat(count)}</div>`;
    server.route('/next', list(2));
    server.route('/more', comment);
    await open(
      `${list(1)}${REFRESH}<button id="more" mix-get="/more" mix-target="#list" mix-bottom>+</button>`,
      undefined,
      STRICT,
    );
    await page.click('b');
    await page.click('#refresh');
    await shows('i', '2');
    await page.click('#more');
    await page.waitFor('q:nth-of-type(3)');
    await page.click('div:nth-of-type(3) b');
    const one = ['plain', 'kept', 'idle', '{secret} {{ secret }}'];
    expect(await texts('b, u, s, q')).toEqual([...one, ...one, ...one]);
    expect(await property('q', 'title')).toBe('{secret}');
    expect(await data('#list')).toEqual({ secret: 42 });
    expect(server.requests.filter(({ url }) => url.startsWith('/hit'))).toEqual([]);
  });

  it('takes the key that the server changed, and keeps what the user did to the rest', async () => {
    const list = (stock) => `<div id="list" c-app="{ stock: ${stock}, name: 'Ann', tags: ['a'] }">
      <input c-model="name"><b c-on:click="tags.push('b'); stock--" c-text="stock"></b></div>`;
    server.route('/next', list(9));
    await open(list(5) + REFRESH, undefined, STRICT);
    await page.type('input', 'e');
    await page.click('b');
    await page.click('#refresh');
    await shows('b', '9');
    expect(await data('#list')).toEqual({ stock: 9, name: 'Anne', tags: ['a', 'b'] });
    expect(await property('input', 'value')).toBe('Anne');
  });
});
