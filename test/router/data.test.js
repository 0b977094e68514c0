import { beforeEach, describe, expect, it, vi } from 'vitest';
import { add, deferred, Framework, log, settle, shown, useFreshRouter } from './support.js';

useFreshRouter();

/** The calls of the loaders that `loader` made, each with a way to answer it. */
let calls;
let onError;

beforeEach(() => {
  calls = [];
  onError = vi.fn();
  Framework.configure({ onError });
});

const loader = (name) => (request) => {
  calls.push({ name, ...request, ...deferred() });
  return calls.at(-1).promise;
};

async function answer(value, call = calls.at(-1)) {
  if (value instanceof Error) call.reject(value);
  else call.resolve(value);
  await settle();
}

const reported = () => onError.mock.calls.map(([error]) => error.message);
const where = () => [location.hash, shown()];
const errorView = (error, retry) =>
  Framework.html`<button onclick=${retry}>${error.message}</button>`;

async function retry() {
  document.querySelector('button').click();
  await settle();
}

function addList(members) {
  const component = Framework.component((props) => {
    log.push('set up');
    return () => `${props.data} ${props.query}`.trim();
  });
  return add('list', { component, data: loader('list'), ...members });
}

async function showList(members) {
  addList(members);
  Framework.route('list');
  await answer('first');
}

function addShop({ shop, item } = {}) {
  add('shop/:shop', {
    data: loader('shop'),
    component: ({ data }) => [`${data};`, Framework.outlet()],
    children: { ':item': { data: loader('item'), component: ({ data }) => data, ...item } },
    ...shop,
  });
}

describe('data', () => {
  it('runs after the guards, for all levels and beside load, while the old page stays', async () => {
    const guard = deferred();
    add('home');
    addShop({
      shop: { onActivationCheck: () => guard.promise },
      item: { component: undefined, load: loader('load') },
    });
    Framework.route('home');
    const arrival = Framework.navigate('shop/a/1', { query: { x: 1 } });
    expect([calls, Framework.isNavigating()]).toEqual([[], true]);
    await answer(true, guard);
    expect(calls.map(({ name, params, query }) => [name, params, query?.get('x')])).toEqual([
      ['shop', { shop: 'a' }, '1'],
      ['load', undefined, undefined],
      ['item', { shop: 'a', item: '1' }, '1'],
    ]);
    await answer('A', calls[0]);
    await answer('one', calls[2]);
    expect(where()).toEqual(['#home', 'home']);
    calls[1].resolve({ default: ({ data }) => data });
    expect(await arrival).toBe(true);
    expect([...where(), Framework.isNavigating()]).toEqual(['#shop/a/1?x=1', 'A;one', false]);
  });

  it('that is no promise leaves the navigation synchronous, and a value there is no loader', () => {
    addList({ data: () => 'now' });
    add('old', { data: { mine: 1 } });
    expect(['list', 'old'].map((path) => Framework.route(path) && shown())).toEqual(['now', 'old']);
  });

  it('of a parent that stays runs again only for another query', async () => {
    addShop({ shop: { data: ({ query }) => log.push(`${query}`) }, item: { data: () => 'item' } });
    for (const path of ['shop/a/1', 'shop/a/2', 'shop/a/3?x=1']) await Framework.navigate(path);
    expect([log, shown()]).toEqual([['', 'x=1'], '2;item']);
  });

  it('is aborted by a newer navigation, but not once it has come', async () => {
    add('home');
    await showList();
    Framework.route('home');
    const arrival = Framework.navigate('list');
    Framework.route('home');
    await answer('late');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
    expect([await arrival, ...where(), Framework.isNavigating()]).toEqual([
      false,
      '#home',
      'home',
      false,
    ]);
  });

  it('is given to a title, which follows the state that it reads until the route is left', async () => {
    const state = Framework.reactive({ unread: 0 });
    add('home', { title: 'Home' });
    await showList({ title: ({ data }) => `${data} (${state.unread})` });
    state.unread++;
    await settle();
    expect(document.title).toBe('first (1)');
    Framework.route('home');
    state.unread++;
    await settle();
    expect(document.title).toBe('Home');
  });
});

describe('a change of the query', () => {
  it('updates the props at once and the data later, with no guard and no new set-up', async () => {
    const guard = vi.fn(() => true);
    await showList({ onCanDeactivate: guard, onActivationCheck: guard, onBeforeRoute: guard });
    guard.mockClear();
    Framework.route('list?a=1');
    const done = Framework.setRouteQuery({ b: [2, 3] });
    await settle();
    expect([...where(), Framework.isNavigating()]).toEqual([
      '#list?a=1&b=2&b=3',
      'first a=1&b=2&b=3',
      true,
    ]);
    await answer('new');
    await answer('old', calls[1]);
    expect([await done, shown(), calls[1].signal.aborted]).toEqual([true, 'new a=1&b=2&b=3', true]);
    expect([guard.mock.calls, log]).toEqual([[], ['set up']]);
  });

  it("keeps the field of a lone function view, which shows each path's query", () => {
    const { getRouteQuery, html, route } = Framework;
    add('shelf', { component: () => html`<input value=${getRouteQuery().get('q') ?? ''}>` });
    route('shelf');
    const field = document.querySelector('input');
    field.focus();
    const values = ['shelf?q=austen', 'shelf'].map((path) => route(path) && field.value);
    expect([values, document.activeElement === field]).toEqual([['austen', ''], true]);
  });

  it('by setRouteQuery keeps any view, and the other keys', async () => {
    const params = { row: 1 };
    add('shelf');
    Framework.route('shelf?a=1&b=2&c=3', params);
    const { length } = history;
    await Framework.setRouteQuery({ a: 'x&y #é', b: null, d: 0 }, { replace: true });
    expect([location.hash, history.length, log]).toEqual([
      '#shelf?a=x%26y+%23%C3%A9&c=3&d=0',
      length,
      ['init shelf'],
    ]);
    expect(Framework.getRouteParams()).toBe(params);
    await Framework.setRouteQuery({ a: null, c: undefined, d: [] });
    expect([location.hash, history.length]).toEqual(['#shelf', length + 1]);
    expect(() => Framework.setRouteQuery('a=1')).toThrow('A query is an object');
  });

  it('as the view is mounted leaves the arrival as it is', () => {
    const component = Framework.component((props) => {
      Framework.onMount(() => void Framework.setRouteQuery({ page: 1 }, { replace: true }));
      return () => `${props.query}`;
    });
    add('home');
    add('list', { component, title: 'List' });
    Framework.route('home');
    Framework.route('list');
    expect([location.hash, document.title, document.activeElement.id]).toEqual([
      '#list?page=1',
      'List',
      'page',
    ]);
  });

  it('gets its data after all, if the navigation that stopped it comes to nothing', async () => {
    add('broken', { data: loader('broken') });
    await showList();
    Framework.setRouteQuery({ a: 1 });
    Framework.route('broken');
    expect(calls[1].signal.aborted).toBe(true);
    await answer(new Error('Broken'));
    await answer('second');
    expect([...where(), reported()]).toEqual(['#list?a=1', 'second a=1', ['Broken']]);
  });

  it('that fails does not leave the old data under the new address', async () => {
    await showList();
    Framework.setRouteQuery({ a: 1 });
    await answer(new Error('Offline'));
    expect([shown(), reported()]).toEqual([
      expect.stringContaining('could not be shown'),
      ['Offline'],
    ]);
  });
});

describe('reloadRoute', () => {
  it('runs the data again while the page stays, and keeps the page if that fails', async () => {
    await showList();
    const done = Framework.reloadRoute();
    await answer('second');
    expect([await done, shown(), log]).toEqual([true, 'second', ['set up']]);
    Framework.reloadRoute();
    await answer(new Error('Offline'));
    expect([shown(), reported(), calls.length]).toEqual(['second', ['Offline'], 3]);
  });

  it('does not cancel a navigation', async () => {
    add('slow', { data: loader('slow') });
    await showList();
    Framework.route('slow');
    Framework.reloadRoute();
    await answer('', calls[1]);
    expect([...where(), calls[2].signal.aborted]).toEqual(['#slow', 'slow', true]);
  });
});

describe('redirect', () => {
  const toLogin = () => Framework.redirect('login', { why: 'list' });
  const fail = () => {
    throw toLogin();
  };

  it.each([
    ['a guard', { onActivationCheck: toLogin }],
    ['a slow guard', { onActivationCheck: async () => toLogin() }],
    ['a guard that throws it', { onActivationCheck: fail }],
    ['data', { data: async () => toLogin() }],
    ['data that throws it', { data: async () => fail() }],
  ])(
    'from %s makes one entry, asks once to leave, and tells the wanted path',
    async (_name, members) => {
      const onCanDeactivate = vi.fn(() => true);
      add('home', { onCanDeactivate });
      add('login', { data: async () => log.push(`wanted ${Framework.getWantedPath()}`) });
      addList(members);
      Framework.route('home');
      const { length } = history;
      expect(await Framework.navigate('list?a=1')).toBe(false);
      expect([...where(), history.length - length]).toEqual(['#login?why=list', 'login', 1]);
      expect([Framework.getWantedPath(), log[1]]).toEqual(['list?a=1', 'wanted list?a=1']);
      expect(onCanDeactivate).toHaveBeenCalledOnce();
      Framework.route('home');
      expect(Framework.getWantedPath()).toBeUndefined();
    },
  );

  it("replaces the entry of a deep link, and outranks a child's failure", async () => {
    history.replaceState(null, '', '#shop/a/1');
    const { length } = history;
    add('login');
    addShop({ shop: { error: errorView } });
    Framework.route(Framework.getRoute());
    await answer(new Error('Forbidden'), calls[1]);
    await answer(Framework.redirect('login'), calls[0]);
    expect([...where(), history.length]).toEqual(['#login', 'login', length]);
  });

  it('that is refused after a reload asks only once', async () => {
    const onCanDeactivate = vi.fn(() => false);
    add('login');
    await showList({ onCanDeactivate });
    Framework.reloadRoute();
    await answer(Framework.redirect('login'));
    expect([shown(), calls.length, onCanDeactivate.mock.calls.length]).toEqual(['first', 2, 1]);
  });

  it('in a circle is reported, also between queries', async () => {
    const next = async ({ query }) =>
      query.has('n') && Framework.redirect('list', { n: +query.get('n') + 1 });
    addList({ data: next });
    expect(await Framework.navigate('list?n=1')).toBe(false);
    await Framework.navigate('list');
    expect(await Framework.navigate('list?n=1')).toBe(false);
    expect(reported()).toEqual(Array(2).fill(expect.stringContaining('20 redirects')));
  });

  it('or navigate to a path with no route says so', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    addList({ onActivationCheck: () => Framework.redirect('lgoin') });
    expect([await Framework.navigate('lsit'), await Framework.navigate('list')]).toEqual([
      false,
      false,
    ]);
    expect(error.mock.calls).toEqual([['No route matches "lsit".'], ['No route matches "lgoin".']]);
  });
});

describe('failures', () => {
  it("of data show the nearest error view in the failed route's place, and can be retried", async () => {
    addShop({
      shop: { error: errorView, title: 'Shop' },
      item: { title: ({ data }) => data.trim() },
    });
    Framework.route('shop/a/1');
    await answer('A', calls[0]);
    await answer(new Error('Offline'), calls[1]);
    expect([...where(), document.title]).toEqual(['#shop/a/1', 'A;Offline', 'Shop']);
    await retry();
    await answer('A', calls[2]);
    await answer('one', calls[3]);
    expect([shown(), document.title, reported()]).toEqual(['A;one', 'one', []]);
  });

  it('of a lazy page on a deep link show a message, whose button loads it again', async () => {
    add('lazy', { component: undefined, load: loader('load') });
    Framework.route('lazy');
    await answer(new Error('Offline'));
    expect([...where(), reported()]).toEqual([
      '#lazy',
      expect.stringContaining('Try again'),
      ['Offline'],
    ]);
    await retry();
    await answer(() => 'lazy');
    expect(shown()).toBe('lazy');
  });

  describe.each(['at the top', 'in an outlet'])('of a view %s', (place) => {
    const path = place === 'at the top' ? 'bad' : 'in/bad';
    const kinds = {
      function: (view) => view,
      component: (view) => Framework.component(() => view),
      'set-up': (view) => Framework.component(() => (view(), view)),
      instance: (view) => ({ view }),
    };
    function addBad(kind, error) {
      const state = Framework.reactive({ isBroken: true });
      const component = kinds[kind](() => {
        if (state.isBroken) throw new Error('Broken');
        return Framework.html`<p>mended</p>`;
      });
      add('home');
      add('bad', { component, error, title: 'Bad' });
      add('in', { component: undefined, error, children: { bad: { component, title: 'Bad' } } });
      Framework.route('home');
      return state;
    }

    it.each(Object.keys(kinds))('show the error view, at first and later: %s', async (kind) => {
      const state = addBad(kind, errorView);
      Framework.route(path);
      expect(where()).toEqual([`#${path}`, 'Broken']);
      state.isBroken = false;
      await retry();
      expect(shown()).toBe('mended');
      state.isBroken = true;
      await settle();
      expect([shown(), reported()]).toEqual(['Broken', []]);
    });

    it.each(Object.keys(kinds))('never leave the old page under the new address: %s', (kind) => {
      addBad(kind);
      expect(() => Framework.route(path)).toThrow('Broken');
      expect([...where(), document.title]).toEqual([
        `#${path}`,
        expect.stringContaining('could not be shown'),
        'Bad',
      ]);
      Framework.route('home');
      expect(shown()).toBe('home');
    });
  });

  it('of a lone function view end when its state lets it render', async () => {
    const state = Framework.reactive({ book: null });
    add('book', { component: () => Framework.html`<p>${state.book.title}</p>` });
    expect(() => Framework.route('book')).toThrow(TypeError);
    state.book = { title: 'Emma' };
    await settle();
    expect(shown()).toBe('Emma');
  });

  it('of an error view are reported, and leave a message', async () => {
    add('home');
    addList({ error: () => JSON.parse('{') });
    Framework.route('home');
    Framework.route('list');
    await answer(new Error('Offline'));
    expect([shown(), reported().length]).toEqual([
      expect.stringContaining('could not be shown'),
      1,
    ]);
  });
});

describe('the page that is showing', () => {
  it('does not fetch again for a new query, or while a link waits for its data', async () => {
    const { component, getPathParams, resource, route, setRouteQuery } = Framework;
    const load = vi.fn(() => getPathParams().id);
    add('book/:id', { component: component(() => (resource(load), () => 'book')) });
    add('slow', { data: loader('slow') });
    route('book/1');
    await setRouteQuery({ tab: 'notes' });
    location.hash = '#slow';
    await vi.waitFor(() => expect(calls).toHaveLength(1));
    await settle();
    expect([shown(), load.mock.calls.length]).toEqual(['book', 1]);
  });

  it('loses the title of its former data when that of a new query fails', async () => {
    const list = { data: loader('list'), title: ({ data }) => data, component: () => 'list' };
    add('', { component: undefined, title: 'Shop', error: errorView, children: { list } });
    Framework.route('list');
    await answer('Teas');
    Framework.setRouteQuery({ kind: 'coffee' });
    await answer(new Error('Down'));
    expect([document.title, shown()]).toEqual(['Shop', 'Down']);
  });
});
