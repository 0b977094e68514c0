// What applications write to define routes.
import type { Untyped } from '../core/values';
import type { Child, Component } from '../vdom/types';
import type { Redirect } from './redirect';

type ParamOfSegment<Segment> = Segment extends `${string}(?:${infer Rest}`
  ? ParamOfSegment<Rest>
  : Segment extends `${string}:${infer Name}`
    ? Name extends `${infer Optional}?`
      ? { [Key in Optional]?: string }
      : { [Key in Name]: string }
    : object;

/** The parameters that a pattern names: `{ id: string; tab?: string }` for `issue/:id/:tab?`. */
export type PathParams<Pattern> = string extends Pattern
  ? Record<string, string>
  : Pattern extends `${infer Segment}/${infer Rest}`
    ? ParamOfSegment<Segment> & PathParams<Rest>
    : ParamOfSegment<Pattern>;

/** What a route's view and its `title` function get. */
export interface RouteProps<Params = Record<string, string>, Data = Untyped> {
  /** The named segments of this route and its parents, decoded. */
  params: Params;
  query: URLSearchParams;
  /** What the route's `data` gave. */
  data: Data;
}

/** What a route's `data` gets. */
export interface RouteRequest<Params = Record<string, string>> {
  params: Params;
  query: URLSearchParams;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

type QueryValue = string | number | boolean | null | undefined;

/** Values for a query. An array repeats its key; `null` and `undefined` remove it. */
export type RouteQuery<Keys extends string = string> =
  { [Key in Keys]?: QueryValue | readonly QueryValue[] } | URLSearchParams;

/** What a route shows: a class component's instance, a function view or a `component(…)`. */
export type RouteComponent<Props = Untyped> = Component | ((props: Props) => Child);

/**
 * Gets the proposed path. A falsy result refuses, and so does a promise of one, or a rejection.
 * `redirect(path)` goes elsewhere. Any other value admits, a string too.
 */
export type RouteGuard = (this: RouteDefinition, path: string) => unknown;

/** Where to go when a guard refuses. */
export interface RouteRedirect {
  route: string;
  /** @default {} */
  params?: object;
  /** @default true */
  attachDetector?: boolean;
}

type Loadable<Props> = RouteComponent<Props> | (new () => RouteComponent<Props>);

/** An inline `component(…)` is checked while the result is still open, which then reads as `never`. */
type DataOf<Result> = unknown extends Result
  ? Untyped
  : [Result] extends [never]
    ? Untyped
    : Exclude<Awaited<Result>, Redirect>;

type PropsOf<Params, Result> = NoInfer<RouteProps<Params, DataOf<Result>>>;

/** What a route at any level may have. `Result` is what its `data` returns. */
export interface RouteOptions<Params = Untyped, Result = Untyped> {
  /** The same one serves every visit. Without it or `load`, the route shows only its child. */
  component?: RouteComponent<PropsOf<Params, Result>>;
  /** Fetches the component, or its class, on first use: `() => import('./page.js')`. */
  load?(): PromiseLike<
    Loadable<PropsOf<Params, Result>> | { default: Loadable<PropsOf<Params, Result>> }
  >;
  /** Fetches what the view needs, while the old page stays. It may return `redirect(path)`. */
  data?: (request: RouteRequest<Params>) => Result;
  /** Shows in place of this route, or of one below it, whose `data`, `load` or view has failed. */
  error?: (error: Untyped, retry: () => void) => Child;
  /** The document's title. A function follows the state that it reads. */
  title?: string | ((this: RouteDefinition, props: PropsOf<Params, Result>) => string);
  /** Asked before leaving this route. */
  onCanDeactivate?: RouteGuard;
  /** Asked before entering this route, or any route below it. */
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

/** The second argument of {@link addRoute}. */
export interface RouteDefinition extends RouteOptions {
  /** The id of the element that the component is mounted on. A child has none. */
  root?: string;
  /** Routes that show in this one's `outlet()`, by the pattern for the rest of the path. */
  children?: Record<string, RouteDefinition>;
}

// TypeScript infers one thing for each key of an object, so `children` is read three times: for
// what each child's `data` returns, for what each grandchild's does, and for all the patterns.
type ChildRoutes<Params, Results> = {
  [Pattern in keyof Results]: RouteOptions<Params & PathParams<Pattern>, Results[Pattern]>;
};

type GrandchildRoutes<Params, Results> = {
  [Pattern in keyof Results]: {
    children?: ChildRoutes<Params & PathParams<Pattern>, Results[Pattern]>;
  };
};

/** No result is inferred if every child has only inline functions. Their keys are still known. */
type KnownKeys = { [Key in keyof RouteOptions]?: unknown };

/** `Above` has an item for each level that one of the two types before has checked. */
type DeeperRoutes<Params, Tree, Above = [1, 2]> = {
  [Pattern in keyof Tree]: (Above extends []
    ? RouteOptions<Params & PathParams<Pattern>, unknown>
    : KnownKeys) & {
    children?: DeeperRoutes<
      Params & PathParams<Pattern>,
      Tree[Pattern],
      Above extends [unknown, ...infer Rest] ? Rest : []
    >;
  };
};

/** A {@link RouteDefinition} whose `params` come from its pattern, and its `data` from its loader. */
export interface TypedRoute<Params, Result, Results, InnerResults, Tree> extends RouteOptions<
  Params,
  Result
> {
  /** The id of the element that the component is mounted on. */
  root?: string;
  /** Routes that show in this one's `outlet()`, by the pattern for the rest of the path. */
  children?: ChildRoutes<Params, Results> &
    GrandchildRoutes<Params, InnerResults> &
    DeeperRoutes<Params, Tree>;
}
