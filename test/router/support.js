import { afterEach, beforeEach, vi } from 'vitest';

/** The library, loaded afresh for each test, since a page has only one router. */
export let Framework;

/** The hooks that the components of `pageOf` have been through, such as `'init shelf'`. */
export const log = [];

export function useFreshRouter() {
  let listen;
  beforeEach(async () => {
    vi.resetModules();
    log.length = 0;
    history.pushState(null, '', '/');
    document.body.innerHTML =
      '<div id="menu"></div><main id="page"></main><aside id="side"></aside>';
    listen = vi.spyOn(globalThis, 'addEventListener');
    Framework = await import('../../src/index');
  });
  afterEach(() => {
    for (const [type, listener] of listen.mock.calls) removeEventListener(type, listener);
    for (const element of [...document.body.children]) Framework.unmount(element);
    Framework.configure({ onError: undefined });
    vi.restoreAllMocks();
  });
}

export function pageOf(name, members = {}, tag = 'main') {
  return {
    slOnInit: () => log.push(`init ${name}`),
    slOnDestroy: () => log.push(`destroy ${name}`),
    view: () => Framework.markup(tag, { children: [name] }),
    ...members,
  };
}

/** Adds a route whose view shows its pattern, and returns the definition. */
export function add(pattern, members = {}) {
  const definition = { root: 'page', component: pageOf(pattern), ...members };
  Framework.addRoute(pattern, definition);
  return definition;
}

export const shown = (id = 'page') => document.getElementById(id).textContent;

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Waits until the promise callbacks that are due have run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));
