// The parts of a path: its segments and its query.
import { decode, isObject } from '../core/values';
import { usesRealPaths } from './mode';
import type { RouteQuery } from './types';

export function segmentsOf(path: string): string[] {
  const [route] = path.split('?');
  return route ? route.split('/').map(decode) : [];
}

/** The query as it is spelled, with its `?`. */
export const searchOf = (path: string): string => path.replace(/^[^?]*/, '');

export const queryOf = (path: string): URLSearchParams => new URLSearchParams(searchOf(path));

function changesIn(query: RouteQuery): [key: string, value: unknown][] {
  if (query instanceof URLSearchParams) {
    return [...new Set(query.keys())].map((key) => [key, query.getAll(key)]);
  }
  if (isObject(query)) return Object.entries(query);
  throw new TypeError(`A query is an object, such as { page: 2 }, not "${query}".`);
}

/** The path with those keys of its query changed. The others keep their values and their order. */
export function withQuery(path: string, changes?: RouteQuery): string {
  if (changes == null) return path;
  const fragment = usesRealPaths() ? path.replace(/^[^#]*/, '') : '';
  const rest = path.slice(0, path.length - fragment.length);
  const query = queryOf(rest);
  for (const [key, given] of changesIn(changes)) {
    const [first, ...others] = [given].flat().filter((value) => value != null);
    if (first === undefined) query.delete(key);
    else query.set(key, String(first));
    for (const value of others) query.append(key, String(value));
  }
  return rest.split('?')[0] + `?${query}`.replace(/^\?$/, '') + fragment;
}
