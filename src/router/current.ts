// The current route, as applications read it.
import type { UntypedObject } from '../core/values';
import { Source, track, trigger } from '../reactive/graph';
import { keepRaw } from '../reactive/raw';
import type { Level } from './level';
import { pathInAddress } from './mode';
import { queryOf, segmentsOf } from './paths';

/** What a navigation carries besides its path. */
export interface Extras {
  params: object;
  /** The path that was wanted, if a redirect led here. */
  wanted?: string;
}

/** What the latest navigation that changed the address has shown. */
export interface Page extends Extras {
  /** Outermost first. */
  levels: Level[];
  /** As the address spells it. */
  path: string;
}

// Apart, so that a resource that reads one of them is not fetched again for a change of another.
const changes = /* @__PURE__ */ new Source();
const addressChanges = /* @__PURE__ */ new Source();
const levelChanges = /* @__PURE__ */ new Source();
const segments: string[] = [];
const NO_PARAMS = {};

export let current: Page | undefined;
let proposed: Extras | undefined;

export const noteAddressChange = (): void => trigger(addressChanges);

export function setCurrent(page: Page): void {
  if (page.levels !== current?.levels) trigger(levelChanges);
  current = page;
  trigger(changes);
  noteAddressChange();
  // One operation, so that an observable of the array notifies once.
  segments.splice(0, Infinity, ...segmentsOf(page.path));
}

/** Runs a task during which the getters give these extras or, for none, the current ones. */
export function withExtras<T>(extras: Extras | undefined, task: () => T): T {
  const outer = proposed;
  proposed = extras;
  try {
    return task();
  } finally {
    proposed = outer;
  }
}

/**
 * The path as the URL spells it now, less a leading `/`. It is `undefined` if the URL has no `#`
 * or, in path mode, is not under the base.
 * @example
 * route(getRoute() || 'shelf');
 */
export function getRoute(): string | undefined {
  track(addressChanges);
  return globalThis.location && pathInAddress();
}

export function shownPath(): string {
  track(changes);
  return current?.path ?? getRoute() ?? '';
}

/**
 * The decoded segments, such as `['book', '42']`. It is always the same array, changed in place.
 * @example
 * const [section] = getRouteSegments();
 */
export function getRouteSegments(): string[] {
  const path = shownPath();
  // The native method, because reading must not notify an observable.
  if (!current) Array.prototype.splice.call(segments, 0, Infinity, ...segmentsOf(path));
  return keepRaw(segments);
}

/**
 * The `URLSearchParams` of `path?query`.
 * @example
 * getRouteQuery().get('page');
 */
export function getRouteQuery(): URLSearchParams {
  return queryOf(shownPath());
}

/**
 * The named segments of the current route and its parents, decoded.
 * @example
 * const { isbn } = getPathParams(); // for the pattern book/:isbn
 */
export function getPathParams(): Record<string, string> {
  track(levelChanges);
  return current?.levels.at(-1)!.params ?? {};
}

/**
 * The object that was given to the latest navigation. It is not in the URL.
 * @example
 * const { notice } = getRouteParams();
 */
export function getRouteParams<T extends object = UntypedObject>(): T {
  track(changes);
  return ((proposed ?? current)?.params ?? NO_PARAMS) as T;
}

/**
 * The path that was wanted when a redirect led to this route. It survives a reload.
 * @example
 * navigate(getWantedPath() ?? 'home', { replace: true });
 */
export function getWantedPath(): string | undefined {
  track(changes);
  return (proposed ?? current)?.wanted;
}
