import { expect, it, vi } from 'vitest';
import { add, Framework, settle, shown, useFreshRouter } from './support.js';

useFreshRouter();

const usePaths = (base) => Framework.configureRouter({ mode: 'path', base });

it('gives the address of a link in either mode', () => {
  const { href } = Framework;
  const links = () => [href(''), href('/a/b'), href('a?x=1', { y: [1, 2], z: null })];
  expect(links()).toEqual(['#/', '#a/b', '#a?x=1&y=1&y=2']);
  usePaths('/app');
  expect(links()).toEqual(['/app/', '/app/a/b', '/app/a?x=1&y=1&y=2']);
  expect(href('a#end', new URLSearchParams('q=1'))).toBe('/app/a?q=1#end');
});

it("keeps a link on the page's origin, whatever the path", () => {
  usePaths();
  for (const path of ['//a.test', '///a.test', '\\a.test', '\t/a.test', 'https://a.test']) {
    expect(new URL(Framework.href(path), location.href).origin, path).toBe(location.origin);
  }
});

it('routes real paths with the same functions, and none outside the base', () => {
  history.replaceState(null, '', '/app/');
  usePaths('/app/');
  add('.*');
  const { length } = history;
  Framework.route(Framework.getRoute() || 'café/a%2Fb?q=1');
  expect([location.pathname + location.search, history.length]).toEqual([
    '/app/caf%C3%A9/a%2Fb?q=1',
    length,
  ]);
  expect([Framework.getRouteSegments(), shown()]).toEqual([['café', 'a/b'], '.*']);
  expect(Framework.route('../application')).toBeNull();
});

it.each([
  [{ mode: 'history' }, '"hash" or "path"'],
  [{ base: '/app/' }, 'needs mode'],
  [{ mode: 'path', base: 'app' }, 'such as "/app/"'],
  [{ mode: 'path', root: '/' }, 'no option "root"'],
])('refuses the options %j', (options, message) => {
  expect(() => Framework.configureRouter(options)).toThrow(message);
});

it.each(['hash', 'path'])(
  'marks route-active links in %s mode, as they come and change',
  async (mode) => {
    const { configureRouter, href, html, mount, reactive, route } = Framework;
    const state = reactive({ late: null });
    const marked = () => [...document.querySelectorAll('[aria-current=page]')].map(({ id }) => id);
    configureRouter({ mode });
    add('.*');
    mount(
      'menu',
      () => html`
    <a id="exact" route-active href=${href('team', { tab: 1 })}></a>
    <a id="prefix" route-active="prefix" href=${href('team')}></a>
    <a id="unmarked" href=${href('team')}></a>
    ${state.late && html`<p><a id="late" route-active href=${href(state.late)}></a></p>`}`,
    );
    const paths = ['team?x=1', 'teams', 'team/red'];
    expect(paths.map((path) => route(path) && marked())).toEqual([
      ['exact', 'prefix'],
      [],
      ['prefix'],
    ]);
    state.late = 'team/red';
    await vi.waitFor(() => expect(marked()).toEqual(['prefix', 'late']));
    state.late = 'team/blue';
    await settle();
    await vi.waitFor(() => expect(marked()).toEqual(['prefix']));
  },
);
