export {
  getPathParams,
  getRoute,
  getRouteParams,
  getRouteQuery,
  getRouteSegments,
} from './location';
export type { RouteResult } from './navigation';
export { addRoute, route } from './router';
export { removeRoute } from './table';
export type { RouteComponent, RouteDefinition, RouteGuard, RouteRedirect } from './table';
