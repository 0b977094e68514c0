// The current route, as applications read it.
import type { Dictionary, UntypedObject } from '../core/values';
import { Source, track, trigger } from '../reactive/graph';
import { keepRaw } from '../reactive/raw';
import { pathIn, queryOf, segmentsOf } from './paths';
import type { Route } from './table';

/** A navigation that has changed the address. */
export interface Visit {
  route: Route;
  /** As the address spells it. */
  path: string;
  parts: Dictionary<string>;
  params: object;
}

const changes = /* @__PURE__ */ new Source();
const segments: string[] = [];
const NO_PARAMS = {};

export let current: Visit | undefined;
let proposedParams: object | undefined;

export const notifyReaders = (): void => trigger(changes);

export function setCurrent(visit: Visit): void {
  current = visit;
  notifyReaders();
  // One operation, so that an observable of the array notifies once.
  segments.splice(0, Infinity, ...segmentsOf(visit.path));
}

/** Runs a task during which `getRouteParams` gives these params or, for none, the current ones. */
export function withParams<T>(params: object | undefined, task: () => T): T {
  const outer = proposedParams;
  proposedParams = params;
  try {
    return task();
  } finally {
    proposedParams = outer;
  }
}

/**
 * The path as the URL spells it now, less a leading `/`; `undefined` if the URL has no `#`.
 * @example
 * route(getRoute() || 'shelf');
 */
export function getRoute(): string | undefined {
  track(changes);
  return globalThis.location && pathIn(location.href);
}

function shownPath(): string {
  const inAddress = getRoute();
  return current?.path ?? inAddress ?? '';
}

/** The decoded segments, such as `['book', '42']`. It is always the same array, changed in place. */
export function getRouteSegments(): string[] {
  const path = shownPath();
  // The native method, because reading must not notify an observable.
  if (!current) Array.prototype.splice.call(segments, 0, Infinity, ...segmentsOf(path));
  return keepRaw(segments);
}

/** The `URLSearchParams` of `#path?query`. */
export function getRouteQuery(): URLSearchParams {
  return queryOf(shownPath());
}

/** The named parts of the current route's pattern, decoded: `{ isbn: '42' }` for `book/:isbn`. */
export function getPathParams(): Record<string, string> {
  track(changes);
  return current?.parts ?? {};
}

/** The object that was given to the latest navigation. It is not in the URL. */
export function getRouteParams<T extends object = UntypedObject>(): T {
  track(changes);
  return (proposedParams ?? current?.params ?? NO_PARAMS) as T;
}
