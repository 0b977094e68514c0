import { describe, expect, it, vi } from 'vitest';
import { add, Framework, log, pageOf, shown, useFreshRouter } from './support.js';

useFreshRouter();

describe('route', () => {
  it('takes its steps in order, each seeing the address and params that it should', () => {
    const { getRoute, getRouteParams, getRouteSegments, Observable, route } = Framework;
    const note = (step) => () => log.push(`${step} #${getRoute()} ${getRouteParams().id}`);
    add('old', {
      onCanDeactivate: note('leave'),
      component: pageOf('old', { slOnDestroy: note('destroy') }),
    });
    const { component } = add('new', {
      onActivationCheck: note('enter'),
      onBeforeRoute: note('before'),
      component: pageOf('new', { slOnInit: note('init'), slAfterInit: note('after') }),
    });
    route('old', { id: 1 });
    Observable(getRouteSegments()).subscribe(note('segments'));
    log.length = 0;
    expect(route('new', { id: 2 })).toBe(component);
    expect(log).toEqual([
      'leave #old 2',
      'enter #old 2',
      'before #old 2',
      'destroy #old 1',
      'segments #new 2',
      'init #new 2',
      'after #new 2',
    ]);
    expect(shown()).toBe('new');
  });

  it('starts the component anew for the same path, with no new history entry', () => {
    add('café');
    Framework.route('café');
    const { length } = history;
    Framework.route('/café');
    expect(log).toEqual(['init café', 'destroy café', 'init café']);
    expect(history.length).toBe(length);
  });

  it('changes only the address for a route with no component', () => {
    add('shelf');
    Framework.addRoute('print', {});
    Framework.route('shelf');
    expect(Framework.route('print')).toBeNull();
    expect([location.hash, shown(), log]).toEqual(['#print', 'shelf', ['init shelf']]);
  });

  it('changes nothing for an unknown path or a missing root, and names the root', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [params, onBeforeRoute] = [{}, vi.fn()];
    add('shelf');
    add('lost', { root: 'nowhere', onBeforeRoute });
    Framework.route('shelf', params);
    expect([Framework.route('unknown', { a: 1 }), Framework.route('lost', { a: 1 })]).toEqual([
      null,
      null,
    ]);
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"nowhere"'));
    expect(onBeforeRoute).not.toHaveBeenCalled();
    expect(Framework.getRouteParams()).toBe(params);
    expect([location.hash, shown()]).toEqual(['#shelf', 'shelf']);
  });

  it('leaves a component on another root mounted and attached', () => {
    add('shelf');
    add('help', { root: 'side', component: pageOf('help', {}, 'aside') });
    Framework.route('shelf');
    Framework.route('help', {}, false);
    expect([shown(), shown('side'), log]).toEqual(['shelf', 'help', ['init shelf', 'init help']]);
    expect(['page', 'side'].map(Framework.isDetectorAttached)).toEqual([true, false]);
  });

  it("mounts in an outlet of another route's view, and ends with that view", () => {
    const { markup, route } = Framework;
    const view = () =>
      markup('main', { children: ['book ', markup('p', { attrs: { id: 'tab' } })] });
    add('book', { component: pageOf('book', { view }) });
    add('book/notes', { root: 'tab', component: pageOf('notes', {}, 'p') });
    add('shelf');
    route('book');
    route('book/notes');
    Framework.detectChanges();
    expect(shown()).toBe('book notes');
    route('shelf');
    expect(log).toEqual(['init book', 'init notes', 'destroy notes', 'destroy book', 'init shelf']);
  });

  it('renders other components before it returns, unless the strategy is manual', () => {
    const { getRoute, markup, mount, route } = Framework;
    add('.*');
    mount('menu', { view: () => markup('div', { children: [getRoute()] }) });
    route('shelf');
    expect(shown('menu')).toBe('shelf');
    Framework.setDetectionStrategy(Framework.CHANGE_STRATEGY_MANUAL);
    route('loans');
    expect(shown('menu')).toBe('shelf');
  });

  it('moves between function views and components', async () => {
    const state = Framework.reactive({ count: 1 });
    const view = vi.fn(() => Framework.html`<p>${state.count}</p>`);
    add('count', { component: view });
    add('shelf');
    Framework.route('shelf');
    expect(Framework.route('count')).toBe(view);
    state.count++;
    await Framework.nextTick();
    expect(shown()).toBe('2');
    Framework.route('shelf');
    view.mockClear();
    state.count++;
    await Framework.nextTick();
    expect(shown()).toBe('shelf');
    expect(view).not.toHaveBeenCalled();
  });

  it('sets the title from a string or a function, and otherwise leaves it', () => {
    add('shelf', { title: 'Shelf' });
    add('book/:isbn', { title: () => `Book ${Framework.getPathParams().isbn}` });
    add('help');
    const titles = ['shelf', 'book/42', 'help'].map(
      (path) => Framework.route(path) && document.title,
    );
    expect(titles).toEqual(['Shelf', 'Book 42', 'Book 42']);
  });
});

describe('a navigation begun during another', () => {
  it.each(['onActivationCheck', 'onBeforeRoute'])('wins from %s', (callback) => {
    add('first', { [callback]: () => Framework.route('second') });
    add('second');
    expect(Framework.route('first')).toBeUndefined();
    expect([location.hash, shown(), log]).toEqual(['#second', 'second', ['init second']]);
  });

  it.each(['slOnInit', 'slAfterInit'])('wins from %s', (hook) => {
    add('first', {
      title: 'First',
      component: pageOf('first', { [hook]: () => Framework.route('second') }),
    });
    add('second', { title: 'Second' });
    Framework.route('first');
    Framework.detectChanges();
    expect([location.hash, shown(), document.title]).toEqual(['#second', 'second', 'Second']);
    expect(log.slice(-2)).toEqual(['destroy first', 'init second']);
  });

  it('wins from slOnDestroy, which runs once', () => {
    const slOnDestroy = vi.fn(() => Framework.route('third'));
    add('first', { component: pageOf('first', { slOnDestroy }) });
    add('second');
    add('third');
    Framework.route('first');
    Framework.route('second');
    expect([location.hash, shown(), log]).toEqual([
      '#third',
      'third',
      ['init first', 'init third'],
    ]);
    expect(slOnDestroy).toHaveBeenCalledOnce();
  });

  it('wins from a listener of the segments', () => {
    add('first');
    add('second');
    Framework.Observable(Framework.getRouteSegments()).subscribe(
      ([name]) => name === 'first' && Framework.route('second'),
    );
    Framework.route('first');
    expect([location.hash, log]).toEqual(['#second', ['init second']]);
  });
});

describe('the getters', () => {
  it('read the address before the first navigation', () => {
    const { getRoute, getRouteParams, getRouteQuery, getRouteSegments } = Framework;
    expect([getRoute(), getRouteSegments(), getRouteParams()]).toEqual([undefined, [], {}]);
    history.replaceState(null, '', '#/caf%C3%A9/%?q=a%20b');
    expect([getRoute(), getRouteSegments()]).toEqual(['caf%C3%A9/%?q=a%20b', ['café', '%']]);
    expect(getRouteQuery().get('q')).toBe('a b');
  });

  it('give the parts, the query and the very params of a navigation', () => {
    const params = { from: 'search' };
    add('book/:isbn');
    Framework.route('book/a%2Fb?tab=notes&why=how?', params);
    expect(Framework.getRouteSegments()).toEqual(['book', 'a/b']);
    expect(Framework.getPathParams()).toEqual({ isbn: 'a/b' });
    expect([...Framework.getRouteQuery()]).toEqual([
      ['tab', 'notes'],
      ['why', 'how?'],
    ]);
    expect(Framework.getRouteParams()).toBe(params);
    Framework.route('book/1');
    expect(Framework.getRouteParams()).toEqual({});
  });

  it('keep one array of segments, which notifies once for each navigation', () => {
    const [segments, seen] = [Framework.getRouteSegments(), []];
    Framework.Observable(segments).subscribe((parts) => seen.push([...parts]));
    add('.*');
    expect(Framework.getRouteSegments()).toBe(segments);
    ['a/b/c', 'd', ''].forEach((path) => Framework.route(path));
    expect(seen).toEqual([['a', 'b', 'c'], ['d'], []]);
    expect(Framework.getRoute()).toBe('');
  });

  it.each(['getRoute', 'getRouteSegments', 'getRouteParams', 'getRouteQuery', 'getPathParams'])(
    'are reactive: %s',
    async (name) => {
      const read = vi.fn(Framework[name]);
      add('shelf');
      Framework.effect(read);
      Framework.route('shelf');
      await Framework.nextTick();
      expect(read).toHaveBeenCalledTimes(2);
    },
  );

  it('do not subscribe an effect that only navigates', async () => {
    add('shelf', { onActivationCheck: () => Framework.getRoute() !== 'closed' });
    Framework.effect(() => Framework.route('shelf'));
    await Framework.nextTick();
    expect(log).toEqual(['init shelf']);
  });
});
