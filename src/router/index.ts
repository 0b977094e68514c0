export {
  getPathParams,
  getRoute,
  getRouteParams,
  getRouteQuery,
  getRouteSegments,
  getWantedPath,
} from './current';
export { onBeforeLeave } from './guards';
export { configureRouter, type RouterOptions } from './mode';
export type { RouteResult } from './navigation';
export { isNavigating } from './progress';
export { redirect, type RedirectResult as Redirect } from './redirect';
export { addRoute, href, navigate, reloadRoute, route, setRouteQuery } from './router';
export type { NavigateOptions } from './router';
export { removeRoute } from './table';
export type {
  PathParams,
  RouteComponent,
  RouteDefinition,
  RouteGuard,
  RouteProps,
  RouteQuery,
  RouteRedirect,
  RouteRequest,
} from './types';
export { outlet } from './views';
