import { mountAt } from '../components/mounts';
import { attempt } from '../core/errors';
import { followHistory, type Move } from '../core/history';
import { findAnchor, withoutFragment } from '../core/urls';
import { setUnsettled, unsettled } from './address';
import { current, notifyReaders } from './location';
import { cancelNavigation, hasVisitedEmptyPath, navigate, type RouteResult } from './navigation';
import { pathIn } from './paths';
import { define, hasView, routes, type RouteDefinition } from './table';

/** Whether the fragment asks for a navigation, and is not a place in the page that is showing. */
function leadsAway(path: string, { isNew }: Move): boolean {
  // A reload forgets the visit, but Back must still find the home page.
  const knowsEmptyPath = hasVisitedEmptyPath || (!isNew && routes.some(({ source }) => !source));
  if (path === current?.path || !(location.hash || knowsEmptyPath)) return false;
  return routes.some(({ source, match }) => match(path) && !(source === '.*' && findAnchor()));
}

/** Whether the current route's root is a copy of its markup, which no view keeps alive. */
function isRootLifeless(): boolean {
  const root = document.getElementById(current!.route.definition.root!);
  return !!root && !mountAt(root);
}

function settle(move: Move, isOtherPage?: boolean): void {
  const path = pathIn(location.href);
  // Another page's address with no fragment says nothing about routes.
  const isDue =
    !(isOtherPage && path === undefined) &&
    (leadsAway(path ?? '', move) || (isOtherPage && path === current?.path && isRootLifeless()));
  if (isDue) {
    setUnsettled(move);
    // `navigate` drops a leading slash, and the path has lost one already.
    navigate(`/${path ?? ''}`);
  } else if (unsettled) {
    setUnsettled(undefined);
    cancelNavigation();
  }
}

function follow(move: Move): void {
  notifyReaders();
  if (withoutFragment(move.from.href) === withoutFragment(move.to.href)) settle(move);
  // The content of a `mix-push-url` entry may hold the root, so it has to come back first.
  else queueMicrotask(() => attempt(() => settle(move, true), 'route'));
}

/**
 * Appends a route, and from then on follows links, Back and Forward. It does not navigate.
 * @param pattern A regular expression for the whole path, in which `:name` stands for a segment.
 * @example
 * addRoute('book/:isbn', { root: 'page', component: new Book(), title: 'Book' });
 */
export function addRoute(pattern: string, definition: RouteDefinition): void {
  define(pattern, definition);
  followHistory(follow);
}

/**
 * Navigates: at once, unless a guard returns a promise or the component has yet to be loaded.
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
  if (typeof root !== 'string' || !hasView(component))
    return navigate(path, params, attachDetector);
  addRoute(path!, params!);
}
