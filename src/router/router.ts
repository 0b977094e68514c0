// The functions that define routes and navigate.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { followHistory } from '../navigation/history';
import { trimSlash } from '../navigation/locations';
import { storeScrollOnLeaving } from '../navigation/stored-scroll';
import { untracked } from '../reactive/graph';
import { nextTick } from '../reactive/scheduler';
import { followClicks } from './clicks';
import { current, shownPath } from './current';
import { routeLocation, usesRealPaths } from './mode';
import { followMove, followVisit } from './moves';
import { awaitNavigation, reloadPage, startNavigation, type RouteResult } from './navigation';
import { withQuery } from './paths';
import { define, hasView } from './table';
import type { PathParams, RouteDefinition, RouteQuery, TypedRoute } from './types';

/** The options of {@link navigate}. */
export interface NavigateOptions<Keys extends string = string> {
  /**
   * Takes the place of the current history entry.
   * @default false
   */
  replace?: boolean;
  /** Is added to the path's own query. */
  query?: RouteQuery<Keys>;
}

/**
 * Appends a route, and from then on follows links, Back and Forward. It does not navigate.
 * @param pattern A regular expression for the whole path, in which `:name` stands for a segment
 * and `:name?` for an optional one.
 * @example
 * addRoute('book/:isbn', {
 *   root: 'page',
 *   data: ({ params, signal }) => getBook(params.isbn, signal),
 *   title: ({ data }) => data.title,
 *   component: Book,
 * });
 */
export function addRoute<Pattern extends string, Result, Results, InnerResults, Tree>(
  pattern: Pattern,
  definition: TypedRoute<PathParams<Pattern>, Result, Results, InnerResults, Tree>,
): void;
export function addRoute(pattern: string, definition: object): void {
  define(pattern, definition);
  followHistory(followMove);
  addEventListener('mix:load', followVisit);
  followClicks();
  storeScrollOnLeaving();
}

/**
 * Navigates: at once, unless a guard, `load` or `data` returns a promise.
 * @param params What `getRouteParams` returns afterwards. It is not put in the URL.
 * @example
 * route('book/42', { from: 'search' });
 */
export function route(
  path?: string | null,
  params?: object,
  attachDetector?: boolean,
): RouteResult {
  const { root, component } = (params ?? {}) as RouteDefinition;
  if (typeof root === 'string' && hasView(component)) return void addRoute(path!, params!);
  return startNavigation(path, { params, attachDetector, updatesPage: 'changed' });
}

async function whenRendered(ended: Promise<boolean>): Promise<boolean> {
  const result = await ended;
  await nextTick();
  return result;
}

/**
 * Navigates, and resolves when the page is shown. A failure is reported, and does not reject.
 * @returns `false` if the navigation was refused, redirected or overtaken, or could not be made.
 * @example
 * await navigate('issues', { query: { status: 'open' } });
 */
export function navigate<Keys extends string>(
  path = '',
  options: NavigateOptions<Keys> = {},
): Promise<boolean> {
  const { replace, query } = options;
  if (IS_DEVELOPMENT) checks.navigateOptions?.(options);
  return whenRendered(awaitNavigation(withQuery(String(path), query), { replace }));
}

/**
 * Changes those keys of the query, and nothing else: no guard is asked, and the view, the focus and
 * the scroll position stay. Resolves when the route's `data` has come again.
 * @example
 * setRouteQuery({ q: field.value || null, page: null }, { replace: true });
 */
export function setRouteQuery<Keys extends string>(
  changes: RouteQuery<Keys>,
  { replace }: Pick<NavigateOptions, 'replace'> = {},
): Promise<boolean> {
  const path = untracked(shownPath) + (usesRealPaths() ? location.hash : '');
  const options = { replace, params: current?.params, updatesPage: 'always' } as const;
  return whenRendered(awaitNavigation(`/${withQuery(path, changes)}`, options));
}

/**
 * Runs the `data` of the current route and its parents again, while the page stays.
 * @returns `false` if a navigation or another reload cut it short.
 * @example
 * await saveIssue(issue);
 * await reloadRoute();
 */
export function reloadRoute(): Promise<boolean> {
  return whenRendered(reloadPage());
}

/**
 * The address for a link to a path, in either mode.
 * @example
 * html`<a href=${href('issues', { page: 2 })}>Next</a>`;
 */
export function href<Keys extends string>(path = '', query?: RouteQuery<Keys>): string {
  return routeLocation.linkTo(withQuery(trimSlash(String(path)), query));
}
