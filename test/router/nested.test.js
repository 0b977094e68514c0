import { describe, expect, it, vi } from 'vitest';
import { Framework, log, pageOf, shown, useFreshRouter } from './support.js';

useFreshRouter();

/** A component that logs its life, and shows its name and parameters before its outlet. */
function view(name, setUp = () => {}) {
  const { component, html, onCleanup, onMount, outlet } = Framework;
  return component((props) => {
    setUp(props);
    onMount(() => void log.push(`mount ${name}`));
    onCleanup(() => log.push(`end ${name}`));
    return () =>
      html`<div class=${name}>${[name, ...Object.values(props.params)].join(' ')};<input>${outlet()}</div>`;
  });
}

function addTeam({ team, member, overview } = {}) {
  Framework.addRoute('team/:team', {
    root: 'page',
    title: 'Team',
    component: view('team'),
    children: {
      '': { component: view('overview'), ...overview },
      'member/:id': {
        component: view('member'),
        title: ({ params }) => `Member ${params.id}`,
        children: { ':tab': { component: view('tab') } },
        ...member,
      },
    },
    ...team,
  });
}

const find = (selector) => document.querySelector(selector);

describe('children', () => {
  it('show at once from a deep link, with the parameters of their parents and the nearest title', () => {
    addTeam();
    Framework.route('team/red/member/7/notes');
    expect([shown(), document.title]).toEqual([
      'team red;member red 7;tab red 7 notes;',
      'Member 7',
    ]);
    expect(Framework.getPathParams()).toEqual({ team: 'red', id: '7', tab: 'notes' });
    expect(log).toEqual(['mount tab', 'mount member', 'mount team']);
    Framework.route('team/red');
    expect([shown(), document.title]).toEqual(['team red;overview red;', 'Team']);
    Framework.route('team/red/member/7');
    expect(shown()).toBe('team red;member red 7;');
  });

  it("leave their parent's elements, and start afresh for other parameters", () => {
    addTeam();
    Framework.route('team/red/member/7');
    const [team, member] = [find('.team'), find('.member')];
    log.length = 0;
    Framework.route('team/red/member/8');
    expect([find('.team') === team, find('.member') === member]).toEqual([true, false]);
    expect(log.splice(0)).toEqual(['end member', 'mount member']);
    Framework.route('team/blue/member/8');
    expect(find('.team')).not.toBe(team);
    expect(log).toEqual(['end member', 'end team', 'mount member', 'mount team']);
  });

  it('end while the getters still give their own parameters', () => {
    const { getPathParams, onCleanup, route } = Framework;
    const seen = [];
    const component = view('member', () => onCleanup(() => seen.push(getPathParams().id)));
    addTeam({ member: { component } });
    ['team/red/member/7', 'team/red/member/8', 'team/blue'].forEach((path) => route(path));
    expect(seen).toEqual(['7', '8']);
  });

  it("get their parent's context, also in an outlet that appears later", async () => {
    const { addRoute, component, createContext, inject, outlet, provide, reactive } = Framework;
    const [Theme, state] = [createContext('none'), reactive({ isOpen: false })];
    addRoute('a', {
      root: 'page',
      component: component(() => (provide(Theme, 'dark'), () => state.isOpen && outlet())),
      children: {
        b: {
          component: component(() =>
            (
              (theme) => () =>
                theme
            )(inject(Theme)),
          ),
        },
      },
    });
    Framework.route('a');
    Framework.route('a/b');
    state.isOpen = true;
    await Framework.nextTick();
    expect(shown()).toBe('dark');
  });

  it('may be class components, and have one as their parent', () => {
    const { addRoute, detectChanges, markup, outlet, route } = Framework;
    const first = pageOf('first', {
      text: 'one',
      view: () => markup('p', { children: [first.text] }),
    });
    addRoute('a', {
      root: 'page',
      component: pageOf('a', { view: () => markup('main', { children: ['a ', outlet()] }) }),
      children: { first: { component: first }, second: { component: pageOf('second', {}, 'p') } },
    });
    expect(route('a/first')).toBe(first);
    first.text = 'two';
    detectChanges();
    expect(shown()).toBe('a two');
    route('a/second');
    expect(shown()).toBe('a second');
    expect(log).toEqual(['init a', 'init first', 'destroy first', 'init second']);
  });

  it('may be grouped under a route with no view', () => {
    const children = { in: { children: { ':x': { component: view('x') } } } };
    Framework.addRoute('', { root: 'page', children });
    Framework.route('in/1');
    expect(shown()).toBe('x 1;');
  });

  it.each(['set-up', 'onMount', 'onCleanup'])('lose to a navigation from their %s', (place) => {
    const { route } = Framework;
    const go = () => void route('team/red/member/9');
    const component = view('overview', () => (place === 'set-up' ? go() : Framework[place](go)));
    addTeam({ overview: { component } });
    route('team/red/member/1');
    route('team/red');
    if (place === 'onCleanup') route('team/red/member/2');
    expect([location.hash, shown(), document.title]).toEqual([
      '#team/red/member/9',
      'team red;member red 9;',
      'Member 9',
    ]);
  });

  it('name the mistake in a definition, and in an outlet that is in no route', () => {
    const { addRoute, mount, outlet } = Framework;
    expect(() => addRoute('a', { children: [{}] })).toThrow('are an object');
    expect(() => addRoute('a', { children: { b: null } })).toThrow('"a/b" needs a definition');
    expect(() => addRoute('a', { children: { b: { root: 'x' } } })).toThrow('takes no root');
    expect(() => mount('side', outlet)).toThrow("belongs in a route's view");
  });
});

describe('patterns', () => {
  it.each([
    ['post/:slug?', { post: {}, 'post/a': { slug: 'a' }, 'post/': null, 'post/a/b': null }],
    [':lang?/about', { about: {}, 'fr/about': { lang: 'fr' }, '': null }],
    [':a?/:b?', { '': {}, x: { a: 'x' }, 'x/y': { a: 'x', b: 'y' } }],
    ['a/:b?/c', { 'a/c': {}, 'a/b/c': { b: 'b' }, ac: null }],
    ['(\\w)-\\1', { 'x-x': {}, 'x-y': null }],
  ])('%s', (pattern, cases) => {
    Framework.addRoute(pattern, { root: 'page', component: () => '' });
    for (const [path, params] of Object.entries(cases)) {
      expect(Framework.route(path) && Framework.getPathParams(), path).toEqual(params);
    }
  });

  it('let a parent give a segment back to its child, and keep alternatives within a level', () => {
    const children = { 'help|faq': { component: view('help') }, '.*': { component: view('lost') } };
    Framework.addRoute(':lang?', { root: 'page', children });
    const pages = ['fr/faq', 'help', 'fr/x/y'].map((path) => Framework.route(path) && shown());
    expect(pages).toEqual(['help fr;', 'help;', 'lost fr;']);
  });
});

describe('guards', () => {
  const logging = (name) => ({
    onCanDeactivate: () => log.push(`leave ${name}`),
    onActivationCheck: () => log.push(`enter ${name}`),
    onBeforeRoute: () => log.push(`before ${name}`),
  });

  it('are asked to leave from the inside out, and to enter from the outside in', () => {
    addTeam({ team: logging('team'), member: logging('member'), overview: logging('overview') });
    const stepsTo = (path) => {
      log.length = 0;
      Framework.route(path);
      return log.filter((step) => !/^(mount|end)/.test(step)).join();
    };
    stepsTo('team/red/member/1');
    expect(stepsTo('team/red')).toBe('leave member,enter team,enter overview,before overview');
    expect(stepsTo('team/blue')).toBe(
      'leave overview,leave team,enter team,enter overview,before team,before overview',
    );
  });

  it('of components are asked only before a navigation that removes them', async () => {
    const { addRoute, navigate, onBeforeLeave } = Framework;
    const [team, member] = [vi.fn(() => true), vi.fn(async () => false)];
    addTeam({
      team: { component: view('team', () => onBeforeLeave(team)) },
      member: { component: view('member', () => onBeforeLeave(member)) },
    });
    addRoute('help', { root: 'side', component: () => 'help' });
    await navigate('team/red/member/1');
    expect([await navigate('team/red/member/1?tab=2'), await navigate('help')]).toEqual([
      true,
      true,
    ]);
    expect(await navigate('team/red')).toBe(false);
    expect(member.mock.calls).toEqual([['team/red']]);
    member.mockImplementation(() => true);
    await navigate('team/red');
    expect(team).not.toHaveBeenCalled();
    await navigate('team/blue');
    expect([team.mock.calls.length, member.mock.calls.length]).toEqual([1, 2]);
    expect(() => onBeforeLeave(team)).toThrow("belongs in a component's set-up");
  });
});

describe('another route starts with new elements', () => {
  const typed = () => Framework.html`<div><input></div>`;
  it.each([
    ['a function view', () => typed],
    ['a component', () => Framework.component(() => typed)],
    ['an instance', () => ({ view: typed })],
  ])('with %s on both', (_name, make) => {
    const component = make();
    const children = { c: { component }, d: { component } };
    Framework.addRoute('a', { root: 'page', component });
    Framework.addRoute('b', { root: 'page', component });
    Framework.addRoute('in', { root: 'page', children });
    for (const path of ['a', 'b', 'in/c', 'in/d', 'a']) {
      Framework.route(path);
      expect(find('input').value, path).toBe('');
      expect(find('input').isOld, path).toBeUndefined();
      Object.assign(find('input'), { value: 'secret', isOld: true });
    }
  });
});

describe('a layout', () => {
  it('shows the next child after a boundary around its outlet has taken an error', () => {
    const { addRoute, boundary, outlet, route } = Framework;
    addRoute('', {
      root: 'page',
      component: () => boundary(outlet(), () => 'failed'),
      children: { bad: { component: () => JSON.parse('{') }, good: { component: () => 'good' } },
    });
    expect(['bad', 'good', 'bad'].map((path) => (route(path), shown()))).toEqual([
      'failed',
      'good',
      'failed',
    ]);
  });

  it('prints with an empty outlet', () => {
    const { html, outlet, renderToString } = Framework;
    expect(renderToString(html`<main>${outlet()}</main>`)).toBe('<main></main>');
  });

  it('asks a component that is mounted apart, only if the navigation removes it', () => {
    const { onBeforeLeave, render, route } = Framework;
    addTeam();
    route('team/red/member/7');
    const guard = vi.fn(() => false);
    const Draft = Framework.component(() => (onBeforeLeave(guard), () => 'draft'));
    for (const selector of ['#side', '.team', '.member'])
      render(document.querySelector(selector).appendChild(document.createElement('p')), Draft);
    route('team/red');
    expect(location.hash).toBe('#team/red/member/7');
    guard.mockClear().mockReturnValue(true);
    route('team/red');
    expect([location.hash, guard.mock.calls.length]).toEqual(['#team/red', 1]);
  });

  it('gives the focus to the autofocus field of the new child', () => {
    addTeam({ overview: { component: () => Framework.html`<p><input id="q" autofocus></p>` } });
    Framework.route('team/red/member/7');
    Framework.route('team/red');
    expect(document.activeElement.id).toBe('q');
  });
});
