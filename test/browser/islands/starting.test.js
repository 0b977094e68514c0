/* global app, before, First, kept, store */
import { describe, expect, it } from 'vitest';
import { useIslands } from './support.js';

const { page, server, open, swap, morph, log, texts, property, isShown, data, assign, shows } =
  useIslands();

const COUNTER = '<p id="p" c-app="counter"><button c-on:click="n++" c-text="n"></button></p>';

const defineCounter = () =>
  Framework.defineApp('counter', () => ({
    data: { n: 0 },
    methods: { init: () => log.push('init'), destroy: () => log.push('destroy') },
  }));

describe('c-app', () => {
  it('makes an AppBlock with reactive data on the elements that the server sent', async () => {
    await open(
      `<div c-app="{ open: false }" c-bind:title="open" c-on:click="open = !open" c-cloak>
        <button>Open</button><p c-show="open">Panel</p></div>`,
      () => (window.before = [...document.querySelectorAll('main *')]),
    );
    expect(await isShown('p')).toBe(false);
    await page.click('button');
    expect([await isShown('p'), await property('div', 'title')]).toEqual([true, 'true']);
    await assign('p', { open: false });
    expect(await isShown('p')).toBe(false);
    const facts = await page.evaluate(() => [
      Framework.appOf(before[1]) instanceof Framework.AppBlock,
      before.every((element) => element.isConnected && !element.hasAttribute('c-cloak')),
      Framework.appOf(document.body) === undefined,
    ]);
    expect(facts).toEqual([true, true, true]);
  });

  it('may be empty, and an assignment then creates the key', async () => {
    await open('<p c-app><button c-on:click="n = 1">Set</button><b c-text="n"></b></p>');
    await page.click('button');
    expect(await page.text('b')).toBe('1');
  });

  it('takes a name, with or without props, defined before or after the element', async () => {
    page.intends(/"late" has not started/);
    await open(
      `<p c-app="early" c-text="max"></p><p c-app="early({ max: 3 })" c-text="max"></p>
      <div c-app="late({ max: 4 })"><div c-app><p c-app="{ own: max }" c-text="own"></p></div></div>`,
      () => Framework.defineApp('early', ({ max = 1 }) => ({ data: { max } })),
    );
    expect(await texts('p')).toEqual(['1', '3', '']);
    await page.evaluate(() => Framework.defineApp('late', (props) => ({ data: props })));
    expect(await texts('p')).toEqual(['1', '3', '4']);
  });

  it('allows the usual built-ins and no other global', async () => {
    page.intends(/global of that name is hidden/);
    const names = 'Math Number String Boolean Date JSON parseInt parseFloat encodeURIComponent';
    await open(
      `<div c-app>${`${names} window fetch Object`
        .split(' ')
        .map((name) => `<i c-if="${name}">${name}</i>`)
        .join('')}</div>`,
    );
    expect((await texts('i')).join(' ')).toBe(names);
  });

  it('gives an undefined c-model path the value that the server printed', async () => {
    await open(`<form c-app="{ set: 'data' }"><b c-text="name"></b>
      <input c-model="name" value="Ann"><input id="set" c-model="set" value="markup">
      <input c-model="qty" type="number" value="2"><textarea c-model="note">Hi</textarea>
      <input c-model="agreed" type="checkbox" checked>
      <input c-model="tags" type="checkbox" value="a"><input c-model="tags" type="checkbox" value="b" checked>
      <input c-model="size" name="s" type="radio" value="S"><input c-model="size" name="s" type="radio" value="M" checked>
      <select c-model="city"><option>Rome<option selected>Oslo</select></form>`);
    expect(await data('form')).toEqual({
      ...{ set: 'data', name: 'Ann', qty: 2, note: 'Hi' },
      ...{ agreed: true, tags: ['b'], size: 'M', city: 'Oslo' },
    });
    expect([await page.text('b'), await property('#set', 'value')]).toEqual(['Ann', 'data']);
  });

  it('reports a broken island once, and starts the others', async () => {
    await open(
      `<p c-app="{ a: }"></p><p c-app="faulty"></p><b c-app="{ n: 1 }" c-text="n"></b>`,
      () =>
        Framework.defineApp('faulty', () => {
          Framework.effect(() => log.push((window.store ??= Framework.reactive({ n: 0 })).n));
          throw new Error('No options today');
        }),
    );
    await page.evaluate(() => (store.n++, Framework.defineApp('other', () => ({}))));
    expect(await page.text('b')).toBe('1');
    expect(await log()).toEqual([0]);
    expect(await page.problems()).toEqual([
      expect.stringContaining('c-app="{ a: }"'),
      expect.stringContaining('No options today'),
    ]);
  });
});

describe('nested islands', () => {
  it("see their parent's names, after their own, and assign to the nearest", async () => {
    await open(`<div c-app="{ a: 'outer', b: 'outer' }"><i c-text="a + b"></i>
      <p c-app="{ a: 'inner' }"><button c-on:click="a = 1; b = 2; c = 3" c-text="a + b"></button></p></div>`);
    expect(await page.text('button')).toBe('innerouter');
    await page.click('button');
    expect(await texts('i, button')).toEqual(['outer2', '3']);
    expect(await data('p')).toEqual({ a: 1, c: 3 });
  });

  it('leave c-if and c-for on their element to the app around them', async () => {
    await open(
      `<div c-app="{ rows: ['a', 'b'], on: true }">
        <button c-for="row in rows" c-key="row" c-if="on" c-app="row({ label: row })"
          c-on:click="on = false" c-text="label + row + on"></button></div>`,
      () =>
        Framework.defineApp('row', ({ label }) => ({
          data: { label, on: true },
          methods: { destroy: () => log.push(label) },
        })),
    );
    await page.click('button');
    await assign('div', { rows: ['c', 'a'] });
    expect(await texts('button')).toEqual(['cctrue', 'aafalse']);
    await assign('div', { on: false });
    expect([await texts('button'), (await log()).sort()]).toEqual([[], ['a', 'b', 'c']]);
  });

  it('are neither filled nor reset by an AppBlock around them', async () => {
    await open(
      `<div id="app"><h1>{data.title}</h1><p c-app="{ n: 0 }">
        <button c-on:click="n++" c-text="title + n"></button><i>{data.title}</i></p></div>`,
      () =>
        (window.app = new Framework.AppBlock({
          el: document.getElementById('app'),
          data: { title: 'A' },
        })),
    );
    await page.click('button');
    await page.evaluate(() => app.setData({ title: 'B' }));
    expect(await texts('h1, button, i')).toEqual(['B', 'B1', '{data.title}']);
  });
});

describe('fragments inside an island', () => {
  it.each(['update', 'replace', 'top', 'bottom', 'before', 'after', 'morph', 'morph update'])(
    'bind to it in the position "%s"',
    async (position) => {
      await open('<div c-app="{ n: 1 }"><p id="spot"></p></div>');
      const html = `<b c-if="n > 1">many</b><b c-else>one</b><button c-on:click="n++" c-text="n"></button>`;
      await swap(html, '#spot', position);
      expect(await texts('b, button')).toEqual(['one', '1']);
      await page.click('button');
      expect(await texts('b, button')).toEqual(['many', '2']);
    },
  );

  it('bind no directive as raw HTML, though islands in them start', async () => {
    await open('<div c-app="{ n: 1 }"><div id="view"></div></div>');
    await page.evaluate(() => {
      const raw = '<b c-text="n">raw</b><i c-app="{ m: 2 }" c-text="m"></i>';
      Framework.mount('view', () => Framework.unsafeHTML(raw));
    });
    expect(await texts('b, i')).toEqual(['raw', '2']);
  });

  it('may replace or remove a row of a c-for, and the list goes on', async () => {
    await open(`<ul c-app="{ rows: [1, 2, 3] }">
      <li c-for="row in rows" c-bind:id="'r' + row" c-text="row"></li></ul>`);
    await swap('', '#r2', 'replace');
    await assign('ul', { rows: [3, 1, 4] });
    expect(await texts('li')).toEqual(['3', '1', '4']);
  });
});

describe('the life of an island', () => {
  it('ends its effects, watchers, timers and listeners when it leaves', async () => {
    await open(
      `<p c-app="busy" c-on:ping.window="note('ping')" c-effect="note('c-effect' + store.n)">
        <b c-on:click.debounce.50="note('late')"></b></p>`,
      () => {
        const store = (window.store = Framework.reactive({ n: 0 }));
        Framework.defineApp('busy', () => {
          Framework.effect(() => log.push('effect' + store.n));
          const init = () => Framework.watch(() => store.n, log.push.bind(log));
          return { data: { store }, methods: { init, note: (app, text) => log.push(text) } };
        });
      },
    );
    await page.evaluate(async () => {
      document.querySelector('b').click();
      document.querySelector('p').remove();
      await Promise.resolve();
      store.n++;
      dispatchEvent(new Event('ping'));
      // A later timer of the same length fires after the debounced call would have.
      await new Promise((resolve) => setTimeout(resolve, 50));
    });
    expect(await log()).toEqual(['effect0', 'c-effect0']);
  });

  it.each(['a swap', 'a morph', 'a script'])(
    'has its refs in init and in destroy, when %s removes it',
    async (how) => {
      await open('<div c-app="chart"><p><canvas c-ref="canvas"></canvas></p></div>', () => {
        const note = (app) => log.push(app.refs.canvas?.localName);
        Framework.defineApp('chart', () => ({ methods: { init: note, destroy: note } }));
      });
      if (how === 'a script') await page.evaluate(() => document.querySelector('div').remove());
      else await swap('<hr>', '#region', how === 'a swap' ? 'update' : 'morph update');
      expect(await log()).toEqual(['canvas', 'canvas']);
    },
  );

  it('goes on through a move, and starts afresh when put back later or replaced', async () => {
    page.intends(/lost its state/);
    await open(COUNTER, defineCounter);
    await page.click('button');
    await page.evaluate(() => document.body.append((window.kept = document.getElementById('p'))));
    expect([await page.text('button'), await log()]).toEqual(['1', ['init']]);
    await page.evaluate(() => kept.remove());
    await page.evaluate(() => document.body.append(kept));
    await page.click('button');
    expect([await page.text('button'), await log()]).toEqual(['1', ['init', 'destroy', 'init']]);
    await swap(COUNTER, '#p', 'replace');
    expect([await page.text('button'), (await log()).length]).toEqual(['0', 5]);
  });

  it('gets its c-if, c-for and classes back as written when it starts again', async () => {
    await open(`<div c-app="{ on: false }"><button class="a" c-bind:class="{ b: on }" c-show="!on"
      c-on:click="on = true">Go</button><i c-if="on">on</i><i c-for="n in [1, 2]" c-text="n"></i></div>`);
    await page.click('button');
    await page.evaluate(() => (window.kept = document.querySelector('div')).remove());
    await page.evaluate(() => document.body.append(kept));
    expect([await texts('i'), await property('button', 'className')]).toEqual([['1', '2'], 'a']);
    await page.click('button');
    expect(await texts('i')).toEqual(['on', '1', '2']);
  });

  it('follows start and its stop, each called twice', async () => {
    await open(COUNTER, defineCounter);
    await page.evaluate(() => [Framework.start(), Framework.start()].forEach((stop) => stop()));
    await page.click('button');
    expect([await page.text('button'), await log()]).toEqual(['0', ['init', 'destroy']]);
    await page.evaluate(() => void (Framework.start(), Framework.start()));
    await page.click('button');
    expect([await page.text('button'), await log()]).toEqual(['1', ['init', 'destroy', 'init']]);
  });

  it('outlasts the stop of one root while another still holds it', async () => {
    await open(COUNTER, defineCounter);
    await page.evaluate(() => Framework.start(document.getElementById('region'))());
    await page.click('button');
    expect([await page.text('button'), await log()]).toEqual(['1', ['init']]);
  });
});

describe('two copies of the script', () => {
  it('start an island once', async () => {
    await open(COUNTER, defineCounter, { head: '<script src="/dist/framework.min.js"></script>' });
    await page.click('button');
    expect([await page.text('button'), await log()]).toEqual(['1', ['init']]);
  });

  it('let the later one swap and morph islands, around views of either', async () => {
    await open(COUNTER + '<div id="view"></div>', defineCounter);
    await page.click('button');
    await page.evaluate(async () => {
      const script = Object.assign(document.createElement('script'), {
        src: '/dist/framework.min.js',
      });
      window.First = Framework;
      delete window.Framework;
      await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
      First.mount('view', () => 'mounted');
    });
    await morph(COUNTER + '<div id="view"></div>');
    expect(await texts('button, #view')).toEqual(['1', 'mounted']);
    await swap('<b c-text="n"></b>', '#p', 'bottom');
    await page.click('button');
    await shows('b', '2');
    expect(await log()).toEqual(['init']);
  });
});

describe('Back', () => {
  const LINK = '<a href="/next" mix-get mix-target="#region" mix-push-url>Next</a>';

  async function leaveAndReturn(meanwhile = () => {}) {
    await page.click('a');
    await page.waitFor('h1');
    await page.evaluate(meanwhile);
    await page.back();
    await page.waitFor('a');
  }

  it('restores the data of nested islands, also in rows', async () => {
    server.route('/next', '<h1>Next</h1>');
    const counter = '<button c-app="{ n: 0 }" c-on:click="n++" c-text="n"';
    await open(`<div c-app="{ rows: ['a', 'b'] }">${counter} id="static"></button>
      <p c-for="row in rows" c-key="row" c-bind:id="row" c-app="{ row }">${counter}></button></p></div>${LINK}`);
    for (const each of ['#static', '#b button', '#b button']) await page.click(each);
    await assign('div', { rows: ['b', 'a'] });
    await leaveAndReturn();
    expect(await texts('button')).toEqual(['1', '2', '0']);
  });

  it('does not turn back a store that islands share', async () => {
    server.route('/next', '<h1>Next</h1>');
    await open(
      `<b c-app="whole" c-text="n"></b><b c-app="part" c-text="store.n"></b>${LINK}`,
      () => {
        window.store = Framework.reactive({ n: 1 });
        Framework.defineApp('whole', () => ({ data: store }));
        Framework.defineApp('part', () => ({ data: { store } }));
      },
    );
    await leaveAndReturn(() => store.n++);
    expect(await texts('b')).toEqual(['2', '2']);
  });
});
