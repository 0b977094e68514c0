// Where in the address a route's path is kept: in the fragment, or in the real path.
import { withoutFragment } from '../core/urls';

export interface RouteLocation {
  /** The path in an address, as it is spelled there; `undefined` if the address holds none. */
  pathIn(href: string): string | undefined;
  /** The absolute address of a path. */
  addressOf(path: string): string;
  /** The address as a link would be written. It needs no page. */
  linkTo(path: string): string;
}

export const trimSlash = (path: string): string => path.replace(/^\//, '');

export const hashLocation: RouteLocation = {
  pathIn(href) {
    const start = href.indexOf('#');
    return start < 0 ? undefined : trimSlash(href.slice(start + 1));
  },
  addressOf(path) {
    const url = new URL(location.href);
    // A path that starts with a slash needs another, because reading it drops one.
    url.hash = (path[0] === '/' ? '#/' : '#') + path;
    return url.href;
  },
  linkTo(path) {
    // A bare `#` is left to the browser, and a `<base>` would send a bare fragment to another page.
    const fragment = (/^(\/|$)/.test(path) ? '#/' : '#') + path;
    if (!globalThis.document) return fragment;
    const page = withoutFragment(location.href);
    return withoutFragment(document.baseURI) === page ? fragment : page + fragment;
  },
};

/** Stands in for the page's origin where only the rest of an address matters. */
const ANY_ORIGIN = 'http://origin';

/** Paths under `base`, such as `/app/`. A path has the address's query, and not its fragment. */
export function pathLocation(base: string): RouteLocation {
  const prefix = new URL(ANY_ORIGIN + base).pathname.replace(/\/?$/, '/');
  // Joined as text, so that a path such as `//host` or `https://host` stays on this origin.
  const join = (origin: string, path: string): string => new URL(origin + prefix + path).href;
  return {
    pathIn(href) {
      const { origin, pathname, search } = new URL(href);
      if (origin !== location.origin || !`${pathname}/`.startsWith(prefix)) return;
      return pathname.slice(prefix.length) + search;
    },
    addressOf: (path) => join(location.origin, path),
    // In a link, two slashes at the start would name a host.
    linkTo: (path) => join(ANY_ORIGIN, path).slice(ANY_ORIGIN.length).replace(/^\/\//, '/.//'),
  };
}
