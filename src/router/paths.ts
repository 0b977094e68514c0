// Paths, their segments, and the patterns that match them.
import { decode, type Dictionary } from '../core/values';

/** Stands in for an encoded `/` during a match, since that does not divide a segment. */
const INNER_SLASH = '\uffff';

export const trimSlash = (path: string): string => path.replace(/^\//, '');

/** The path in an address, as it is spelled there. */
export function pathIn(href: string): string | undefined {
  const start = href.indexOf('#');
  return start < 0 ? undefined : trimSlash(href.slice(start + 1));
}

/** The page's address with that path. It is absolute, since a `<base>` would move a bare fragment. */
export function addressOf(path: string): string {
  const url = new URL(location.href);
  // A path that starts with a slash needs another, because reading it drops one.
  url.hash = (path[0] === '/' ? '#/' : '#') + path;
  return url.href;
}

export function segmentsOf(path: string): string[] {
  const [route] = path.split('?');
  return route ? route.split('/').map(decode) : [];
}

export const queryOf = (path: string): URLSearchParams =>
  new URLSearchParams(path.replace(/^[^?]*/, ''));

export interface Pattern {
  /** Holds no parameter's name, so `book/:id` and `book/:isbn` have the same one. */
  source: string;
  /** The named parts of the path, if it matches. */
  match(path: string): Dictionary<string> | undefined;
}

/** The pattern as a regular expression. The names of its parameters are added to `names`. */
export function sourceOf(pattern: string, names: string[] = []): string {
  if (typeof pattern !== 'string') throw new TypeError('A route pattern must be a string.');
  return trimSlash(pattern).replace(
    /(?<!\(\?):([^/]+)/g,
    (_part, name) => `(?<part${names.push(name) - 1}>[^/]+)`,
  );
}

export function compile(pattern: string): Pattern {
  const names: string[] = [];
  const source = sourceOf(pattern, names);
  // Compiled alone first, or the added brackets would make `a)(b` valid.
  const expression = new RegExp(`^(?:${new RegExp(source).source})$`, 's');
  return {
    source,
    match(path) {
      const segments = segmentsOf(path).map((segment) => segment.replaceAll('/', INNER_SLASH));
      const found = expression.exec(segments.join('/'));
      if (!found) return;
      const parts: Dictionary<string> = {};
      names.forEach((name, index) => {
        const part = found.groups![`part${index}`];
        if (part) parts[name] = part.replaceAll(INNER_SLASH, '/');
      });
      return parts;
    },
  };
}
