import { describe, expect, it, vi } from 'vitest';
import { AppBlock, configure, nextTick, reactive } from '../../src/index';
import { createApp, find, takeErrors, templateOf, textOf, textsOf, useApps } from './support.js';

useApps();

describe('options', () => {
  it('has the defaults', () => {
    const app = createApp('<p>hello</p>');
    expect(app).toMatchObject({
      name: 'AppBlock',
      renderEngine: 'vdom',
      delimiters: ['{', '}'],
      allowBuiltins: [],
      debug: false,
      state: { loading: false, success: false, error: false },
      axiosConfig: { headers: { 'X-Requested-With': 'XMLHttpRequest' } },
    });
    expect(app.data).toEqual({});
    expect(app.template).toBeInstanceOf(DocumentFragment);
    expect(app.el.innerHTML).toBe('<p>hello</p>');
  });

  it.each([undefined, null, {}, { el: null }])(
    'logs and stays inert with the config %j',
    (config) => {
      const app = new AppBlock(config);
      expect(app.el).toBeUndefined();
      expect(takeErrors()).toEqual([expect.stringMatching(/^\[AppBlock\] .*el/)]);
      app.setData({ a: 1 });
      app.render();
      app.resetState();
      app.destroy();
    },
  );

  it('shares a template between apps, replaces what el held, and leaves the template as it was', () => {
    const markup = '<p c-for="n in data.list" title="{n}">{n}</p>';
    const template = templateOf(markup);
    const first = createApp('Loading', { template, data: { list: [1] } });
    const second = createApp('Loading', { template, data: { list: [2] } });
    expect(first.el.innerHTML + second.el.innerHTML).toBe('<p title="1">1</p><p title="2">2</p>');
    expect(template.innerHTML).toBe(markup);
  });

  it('manages only the children of el', () => {
    const app = createApp('{1 + 1}');
    app.el.title = '{a}';
    app.render();
    expect(app.el.outerHTML).toBe('<div title="{a}">2</div>');
  });

  it('keeps methods, filters and directives to their app', () => {
    const shared = { total: () => 1 };
    const first = createApp('', {
      methods: shared,
      filters: shared,
      directives: { 'c-a': () => false },
    });
    const second = createApp('<p c-a>{2|total}</p>', { methods: shared });
    expect(second.el.textContent).toBe('2');
    expect(takeErrors()).toHaveLength(1);
    expect(first.methods.Parent).toBe(first);
    expect(second.methods.Parent).toBe(second);
  });

  it('falls back from an unknown engine', () => {
    const app = createApp('{1 + 1}', { renderEngine: 'warp' });
    expect([app.renderEngine, app.el.textContent]).toEqual(['vdom', '2']);
    expect(takeErrors()).toEqual([expect.stringContaining('renderEngine')]);
  });

  it.each([['{}'], [['{']], [['', '}']], [[1, 2]], [['<', '>', '!']]])(
    'falls back from the delimiters %j',
    (delimiters) => {
      const app = createApp('{1 + 1}', { delimiters });
      expect([app.delimiters, app.el.textContent]).toEqual([['{', '}'], '2']);
      expect(takeErrors()).toEqual([expect.stringContaining('delimiters')]);
    },
  );

  it.each(['{missing}', '{a b}'])('warns about %s with debug only', (markup) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    createApp(markup);
    expect(warn).not.toHaveBeenCalled();
    createApp(markup, { debug: true });
    expect(warn).toHaveBeenCalledOnce();
    expect(String(warn.mock.calls[0][0])).toContain(markup.slice(1, -1));
  });

  it("sends errors to the page's onError, with their cause", () => {
    const onError = vi.fn();
    const cause = new Error('out of ink');
    const print = () => {
      throw cause;
    };
    configure({ onError });
    createApp('{print}', { methods: { print } });
    configure({ onError: undefined });
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0].cause).toBe(cause);
  });
});

describe('data', () => {
  it('keeps the object, and shows direct changes at the next render', async () => {
    const data = { shelf: { books: [{ title: 'Tides' }] } };
    const app = createApp('<p c-for="book in shelf.books">{book.title}</p>', { data });
    expect(app.data).toBe(data);
    data.shelf.books[0].title = 'Dunes';
    await nextTick();
    expect(app.el.textContent).toBe('Tides');
    expect(app.render()).toBeUndefined();
    expect(app.el.textContent).toBe('Dunes');
  });

  it('copies top-level keys in setData, but never __proto__', () => {
    const data = { a: 1, b: { c: 2 } };
    const app = createApp('{a} {b.c} {b.d}', { data });
    expect(app.setData(JSON.parse('{"b":{"d":3},"__proto__":{"admin":1}}'))).toBeUndefined();
    expect(app.el.textContent).toBe('1  3');
    expect(app.data).toBe(data);
    expect(data.admin).toBeUndefined();
  });

  it('replaces the data on request', () => {
    const app = createApp('{a}{b}', { data: { a: 1 } });
    const next = { b: 2 };
    app.setData(next, true);
    expect(app.data).toBe(next);
    expect(app.el.textContent).toBe('2');
  });

  it('works with Dates, Maps and Sets in reactive data', async () => {
    const data = reactive({ day: new Date(5), stock: new Map([['a', 1]]), tags: new Set() });
    const app = createApp('{day.getTime()} {stock.get("a")} {tags.has("x")}', { data });
    data.stock.set('a', 2);
    data.tags.add('x');
    await nextTick();
    expect(app.el.textContent).toBe('5 2 true');
  });

  it('renders reactive data once for a batch of changes, a new key included', async () => {
    const data = reactive({ a: 1 });
    const afterRender = vi.fn();
    const app = createApp('{a}{b}', { data, methods: { afterRender } });
    expect(app.data).toBe(data);
    data.b = 2;
    data.b = 3;
    await nextTick();
    expect(app.el.textContent).toBe('13');
    expect(afterRender).toHaveBeenCalledTimes(2);
  });

  it('does not render reactive data again after setData', async () => {
    const afterRender = vi.fn();
    const app = createApp('{a}', { data: reactive({ a: 1 }), methods: { afterRender } });
    app.setData({ a: 2 });
    await nextTick();
    expect(afterRender).toHaveBeenCalledTimes(2);
  });

  it('renders a reactive row alone', async () => {
    const data = reactive({ rows: [{ n: 1 }, { n: 2 }] });
    const show = vi.fn((app, row) => row.n);
    const app = createApp('<p c-for="row in rows">{show(row)}</p>', { data, methods: { show } });
    show.mockClear();
    data.rows[1].n = 5;
    await nextTick();
    expect(textsOf(app, 'p')).toEqual(['1', '5']);
    expect(show).toHaveBeenCalledOnce();
  });

  it('stops rendering and listening when it is destroyed', async () => {
    const data = reactive({ rows: [{ n: 1 }] });
    const heard = vi.fn();
    const markup =
      '<p c-for="row in rows" c-on:click="heard" c-on:resize.window="heard">{heard(row.n)}</p>';
    const app = createApp(markup, { data, methods: { heard }, events: { 'click p': heard } });
    const paragraph = find(app, 'p');
    heard.mockClear();
    app.destroy();
    data.rows[0].n++;
    data.rows.push({ n: 3 });
    paragraph.click();
    window.dispatchEvent(new Event('resize'));
    await nextTick();
    expect(heard).not.toHaveBeenCalled();
  });
});

describe('rendering', () => {
  it('runs beforeRender, the update, afterRender and the callback, in order', () => {
    const seen = [];
    const note = (step) => (app) => seen.push(`${step} ${app.el.textContent}`);
    const methods = { beforeRender: note('before'), afterRender: note('after') };
    const app = createApp('', { template: templateOf('{n}'), data: { n: 1 }, methods });
    app.data.n = 2;
    app.render(() => seen.push('callback'));
    expect(seen).toEqual(['before ', 'after 1', 'before 1', 'after 2', 'callback']);
  });

  it('shows what beforeRender changes', () => {
    const methods = { beforeRender: (app) => (app.data.double = app.data.n * 2) };
    expect(textOf('{double}', { n: 2 }, { methods })).toBe('4');
  });

  it('runs a render that is asked for during the update right after it', () => {
    const load = (app) => void (app.data.n || app.setData({ n: 1 }));
    expect(textOf('{n}{load}{n}', { n: 0 }, { methods: { load } })).toBe('11');
  });

  it('stops a render that keeps asking for another', () => {
    const again = (app) => app.setData({ n: app.data.n + 1 });
    createApp('{again}', { data: { n: 0 }, methods: { again } });
    expect(takeErrors()).toHaveLength(1);
  });

  it('mirrors the state in built-in methods, and resets it without a render', () => {
    const app = createApp('{isLoading} {isSuccessful} {hasError}');
    Object.assign(app.state, { loading: true, error: true });
    app.render();
    app.resetState();
    expect(app.el.textContent).toBe('true false true');
    expect(app.state).toEqual({ loading: false, success: false, error: false });
  });

  it('lets the built-in methods be overridden', () => {
    expect(textOf('{isLoading}', {}, { methods: { isLoading: () => 'busy' } })).toBe('busy');
  });

  it('rebuilds every child with the plain engine', () => {
    const app = createApp('<p>{n}</p>', { data: { n: 1 }, renderEngine: 'plain' });
    const paragraph = find(app, 'p');
    app.setData({ n: 2 });
    expect(find(app, 'p')).not.toBe(paragraph);
    expect(app.el.innerHTML).toBe('<p>2</p>');
  });

  it.each(['vdom', 'Idiomorph'])(
    'keeps elements as their siblings come and go with %s',
    (renderEngine) => {
      const markup = '<p c-if="on">a</p><p c-for="n in list">{n}</p><p id="last">{on}</p>';
      const app = createApp(markup, { data: { on: false, list: [1] }, renderEngine });
      const [row, last] = app.el.children;
      app.setData({ on: true, list: [2, 3] });
      expect(textsOf(app, 'p')).toEqual(['a', '2', '3', 'true']);
      expect(app.el.children[1]).toBe(row);
      expect(app.el.children[3]).toBe(last);
      expect(app.renderEngine).toBe(renderEngine);
    },
  );

  it('touches nothing when nothing has changed', () => {
    const markup =
      '<p c-for="n in [1, 2]" class="a{n}" c-show="n" c-bind:title="n">{n}<b c-if="n">b</b></p>';
    const app = createApp(markup);
    const observer = new MutationObserver(() => {});
    observer.observe(app.el, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    app.render();
    expect(observer.takeRecords()).toEqual([]);
    observer.disconnect();
  });

  it('survives nodes that other code adds and removes', () => {
    const markup = '<ul><li c-for="n in list">{n}</li></ul><p c-if="on">on</p><b>{on}</b>';
    const app = createApp(markup, { data: { list: [1, 2, 3], on: false } });
    find(app, 'li').after(document.createElement('hr'));
    find(app, 'li:last-child').remove();
    app.el.prepend('foreign');
    app.setData({ list: [4], on: true });
    expect(textsOf(app, 'li, p, b')).toEqual(['4', 'on', 'true']);
  });

  it('leaves an app alone that renders into one of its empty elements', () => {
    const outer = createApp('<b>{n}</b><div></div>', { data: { n: 1 } });
    const inner = new AppBlock({
      el: find(outer, 'div'),
      template: templateOf('{n}'),
      data: { n: 7 },
    });
    outer.setData({ n: 2 });
    expect(outer.el.textContent).toBe('27');
    inner.destroy();
  });
});

describe('utils', () => {
  it('finds nodes in its own app only', () => {
    createApp('<p>other</p><b></b>');
    const app = createApp('<p c-for="n in list">{n}</p>', { data: { list: [1, 2] } });
    const nodes = app.utils.getNodes('p');
    app.setData({ list: [1] });
    expect(app.utils.getNode('p').textContent).toBe('1');
    expect(app.utils.getNode('b')).toBeNull();
    expect(nodes).toHaveLength(2);
  });

  it('inserts HTML around the children of a node', () => {
    const { utils } = createApp('<p><b>b</b></p>');
    const [paragraph, bold] = utils.getNodes('*');
    expect(utils.appendIn('<i>c</i>', paragraph)).toBe('<b>b</b><i>c</i>');
    expect(utils.prependIn('a', paragraph)).toBe('a<b>b</b><i>c</i>');
    expect(utils.getNode('b')).toBe(bold);
  });

  it('tests and copies values', () => {
    const { hasOwn, isObject, deepClone } = createApp('').utils;
    expect([hasOwn({ a: undefined }, 'a'), hasOwn({}, 'toString')]).toEqual([true, false]);
    expect([{}, new Date(), [], null, 1].map(isObject)).toEqual([true, true, false, false, false]);
    const value = { list: [{ day: new Date(5) }], map: new Map([[1, {}]]), set: new Set([1]) };
    const [copy] = [value].map(deepClone);
    expect(copy).toEqual(value);
    expect(copy.list[0].day).not.toBe(value.list[0].day);
  });
});
