// The routes that have been defined.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { isFunction, isObject } from '../core/values';
import { compile, shapeOf, type Matched, type Matcher } from './patterns';
import type { RouteComponent, RouteDefinition } from './types';

export interface Route {
  /** With those of its parents before it. For messages. */
  name: string;
  definition: RouteDefinition;
  loading?: Promise<void>;
  loaded?: RouteComponent;
}

/** A route and its parents, outermost first. */
interface Branch {
  routes: Route[];
  matcher: Matcher;
}

export interface Match extends Matched {
  route: Route;
}

/** What each call of `addRoute` added. Children come before their parent. */
const table: { shape: string; branches: Branch[] }[] = [];

export const hasView = (value: unknown): boolean => isFunction((value as { view?: unknown })?.view);

const isClass = (value: unknown): value is new () => RouteComponent =>
  isFunction(value) && hasView(value.prototype);

export const componentOf = (route: Route): RouteComponent | undefined =>
  route.definition.component ?? route.loaded;

/** Whether a route at the top puts anything on its root. */
export const needsRoot = ({ definition }: Route): boolean =>
  !!(definition.component || definition.load || definition.children);

function checkComponent(value: unknown, name: string): RouteComponent {
  if (isFunction(value) ? !isClass(value) : hasView(value)) return value as RouteComponent;
  throw new TypeError(`Route "${name}" needs a component instance or a function view.`);
}

function checkDefinition({ name, definition }: Route, isChild: boolean): void {
  if (!isObject(definition)) throw new TypeError(`Route "${name}" needs a definition.`);
  const { component, children, root } = definition;
  if (component) checkComponent(component, name);
  if (children && (!isObject(children) || Array.isArray(children))) {
    throw new TypeError(`The children of route "${name}" are an object: { 'pattern': { … } }.`);
  }
  if (isChild && root) {
    throw new TypeError(`Route "${name}" shows in its parent's outlet(), so it takes no root.`);
  }
}

function branchesOf(patterns: string[], definition: RouteDefinition, parents: Route[]): Branch[] {
  const route = { name: patterns.filter(Boolean).join('/'), definition };
  checkDefinition(route, parents.length > 0);
  if (IS_DEVELOPMENT) checks.routeDefined?.(route);
  const routes = [...parents, route];
  const below = Object.entries(definition.children ?? {}).flatMap(([pattern, child]) =>
    branchesOf([...patterns, pattern], child, routes),
  );
  return [...below, { routes, matcher: compile(patterns) }];
}

export function define(pattern: string, definition: RouteDefinition): void {
  table.push({ shape: shapeOf(pattern), branches: branchesOf([pattern], definition, []) });
}

/** The first route that matches the path, after its parents. */
export function match(path: string): Match[] | undefined {
  for (const { branches } of table) {
    for (const { routes, matcher } of branches) {
      const matched = matcher(path);
      if (matched) return matched.map((each, depth) => ({ ...each, route: routes[depth] }));
    }
  }
}

const isDefault = ({ name }: Route): boolean => shapeOf(name) === '.*';

/** Whether a route matches the path, other than one with the pattern `.*`. */
export const hasOwnRoute = (path: string): boolean =>
  table.some(({ branches }) =>
    branches.some(({ routes, matcher }) => !isDefault(routes.at(-1)!) && matcher(path)),
  );

/** Whether a route has the pattern `''`, and does not merely match it as `.*` does. */
export const hasRouteForEmptyPath = (): boolean => table.some(({ shape }) => !shape);

export const routeNames = (): string[] =>
  table.flatMap(({ branches }) => branches.map(({ routes }) => routes.at(-1)!.name));

export const hasTitles = (): boolean =>
  table.some(({ branches }) => branches.some(({ routes }) => routes.at(-1)!.definition.title));

/** Navigations that overlap share one load. One that failed is tried again by the next. */
export function loadComponent(route: Route): Promise<void> | undefined {
  if (componentOf(route) || !route.definition.load) return;
  const fetchComponent = async (): Promise<void> => {
    const result = await route.definition.load!();
    const found = (result as { default?: unknown })?.default ?? result;
    route.loaded = checkComponent(isClass(found) ? new found() : found, route.name);
  };
  return (route.loading ??= fetchComponent().finally(() => (route.loading = undefined)));
}

/**
 * Removes the first route that was added with that pattern, with its children. What is on the page
 * stays.
 * @example
 * removeRoute('book/:isbn');
 */
export function removeRoute(pattern: string): void {
  const index = table.findIndex(({ shape }) => shape === shapeOf(pattern));
  if (index >= 0) table.splice(index, 1);
}
