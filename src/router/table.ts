// The routes that have been defined.
import { isFunction, isObject } from '../core/values';
import type { Component, FunctionView } from '../vdom/types';
import { compile, sourceOf, type Pattern } from './paths';

/** What a route shows: a component, or a function view. */
export type RouteComponent = Component | FunctionView;

/** Gets the proposed path. A falsy result refuses, and so does a promise of one, or a rejection. */
export type RouteGuard = (this: RouteDefinition, path: string) => unknown;

/** Where to go when a guard refuses. */
export interface RouteRedirect {
  route: string;
  /** @default {} */
  params?: object;
  /** @default true */
  attachDetector?: boolean;
}

type Loadable = RouteComponent | (new () => RouteComponent);

/** The second argument of {@link addRoute}. */
export interface RouteDefinition {
  /** The id of the element that the component is mounted on. */
  root?: string;
  /** The same one serves every visit. Without it or `load`, the route mounts nothing. */
  component?: RouteComponent;
  /** Fetches the component, or its class, on first use: `() => import('./page.js')`. */
  load?(): PromiseLike<Loadable | { default: Loadable }>;
  /** The document's title. A function is called once the view is mounted. */
  title?: string | ((this: RouteDefinition) => string);
  /** Asked before leaving this route. */
  onCanDeactivate?: RouteGuard;
  /** Asked before entering this route. */
  onActivationCheck?: RouteGuard;
  /** Where to go when `onActivationCheck` refuses. */
  onActivationFail?: RouteRedirect;
  /** Called once the guards have agreed, before the URL or the page changes. */
  onBeforeRoute?(this: RouteDefinition): unknown;
  /** The older name of `onActivationCheck`. */
  authGuard?: RouteGuard;
  /** The older name of `onActivationFail`. */
  authFail?: RouteRedirect;
}

export interface Route extends Pattern {
  definition: RouteDefinition;
  loading?: Promise<void>;
  loaded?: RouteComponent;
}

export const routes: Route[] = [];

export const hasView = (value: unknown): boolean => isFunction((value as { view?: unknown })?.view);

const isClass = (value: unknown): value is new () => RouteComponent =>
  isFunction(value) && hasView(value.prototype);

function checkComponent(value: unknown, pattern: string): RouteComponent {
  if (isFunction(value) ? !isClass(value) : hasView(value)) return value as RouteComponent;
  throw new TypeError(`Route "${pattern}" needs a component instance or a function view.`);
}

export function define(pattern: string, definition: RouteDefinition): void {
  if (!isObject(definition)) throw new TypeError(`Route "${pattern}" needs a definition.`);
  if (definition.component) checkComponent(definition.component, pattern);
  routes.push({ ...compile(pattern), definition });
}

/** Navigations that overlap share one load. One that failed is tried again by the next. */
export function load(route: Route, path: string): Promise<void> {
  const fetchComponent = async (): Promise<void> => {
    const result = await route.definition.load!();
    const found = (result as { default?: Loadable })?.default ?? result;
    route.loaded = checkComponent(isClass(found) ? new found() : found, path);
  };
  return (route.loading ??= fetchComponent().finally(() => (route.loading = undefined)));
}

/** Removes the first route that was added with that pattern. What is on the page stays. */
export function removeRoute(pattern: string): void {
  const index = routes.findIndex(({ source }) => source === sourceOf(pattern));
  if (index >= 0) routes.splice(index, 1);
}
