// One navigation, from the guards to the mounted view. It is synchronous unless it meets a promise.
import { endMount, mount } from '../components/mount';
import { causePass } from '../components/passes';
import { attempt, isThenable } from '../core/errors';
import { restoreScroll } from '../core/history';
import { isFunction } from '../core/values';
import { untracked } from '../reactive/graph';
import { acceptAddress, restoreAddress } from './address';
import { announce, focusView } from './arrival';
import { current, setCurrent, withParams } from './location';
import { addressOf, pathIn, trimSlash } from './paths';
import {
  load,
  routes,
  type Route,
  type RouteComponent,
  type RouteDefinition,
  type RouteGuard,
} from './table';

/** The component; `null` for no route, root or component; `undefined` if refused or not yet done. */
export type RouteResult = RouteComponent | null | undefined;

const MAX_REDIRECTS = 20;

let latest = 0;
/** How many navigations led to the code that is running. */
let redirects = 0;
let hasShownView = false;
export let hasVisitedEmptyPath = false;

/** Stops the navigation that is waiting for a guard or a load, if there is one. */
export const cancelNavigation = (): number => ++latest;

export function navigate(target: unknown, given?: object, attachDetector = true): RouteResult {
  const path = trimSlash(String(target ?? ''));
  const params = given ?? {};
  if (redirects > MAX_REDIRECTS) {
    throw new Error(`More than ${MAX_REDIRECTS} redirects on the way to "${path}".`);
  }
  const depth = redirects + 1;
  const number = cancelNavigation();
  const isOvertaken = (): boolean => number !== latest;
  const address = addressOf(path);
  const spelling = pathIn(address)!;
  let isWaiting: boolean;

  /** Runs the steps up to the next promise. If they stop short, a link's address is taken back. */
  function run(steps: () => RouteResult): RouteResult {
    const outer = redirects;
    redirects = depth;
    isWaiting = false;
    try {
      return withParams(undefined, () => untracked(steps));
    } finally {
      redirects = outer;
      if (!isWaiting && !isOvertaken()) restoreAddress();
    }
  }

  function wait(
    promise: PromiseLike<unknown>,
    next: (value: unknown) => RouteResult,
    fail: (error: unknown) => RouteResult,
  ): undefined {
    const resume = (steps: typeof next) => (value: unknown) =>
      isOvertaken() || run(() => steps(value));
    isWaiting = true;
    attempt(() => promise.then(resume(next), resume(fail)), 'route');
  }

  function ask(
    definition: RouteDefinition | undefined,
    guard: RouteGuard | undefined,
    next: (isAllowed?: unknown) => RouteResult,
  ): RouteResult {
    const answer = !guard || withParams(params, () => guard.call(definition!, path));
    if (isThenable(answer)) return wait(answer, next, () => next(false));
    return isOvertaken() ? undefined : next(answer);
  }

  function enter(): RouteResult {
    const route = routes.find(({ match }) => match(spelling));
    if (!route) return null;
    const { definition } = route;
    return ask(definition, definition.onActivationCheck ?? definition.authGuard, (isAllowed) => {
      if (isAllowed) return prepare(route);
      const redirect = definition.onActivationFail ?? definition.authFail;
      if (redirect) navigate(redirect.route, redirect.params, redirect.attachDetector);
    });
  }

  function prepare(route: Route): RouteResult {
    const { definition } = route;
    const component = definition.component ?? route.loaded;
    if ((component || definition.load) && !document.getElementById(definition.root!)) {
      console.error(`Route "${path}" has no root: no element has the id "${definition.root}".`);
      return null;
    }
    if (!component && definition.load) {
      return wait(
        load(route, path),
        () => prepare(route),
        (error) => {
          throw error;
        },
      );
    }
    withParams(params, () => definition.onBeforeRoute?.());
    return isOvertaken() ? undefined : show(route, component);
  }

  function show(route: Route, component: RouteComponent | undefined): RouteResult {
    const { definition } = route;
    const { root: id = '', title } = definition;
    const findRoot = (): HTMLElement | null | undefined => component && document.getElementById(id);
    const focused = document.activeElement;
    const root = findRoot();
    if (root) endMount(root);
    if (isOvertaken()) return;

    const revisited = acceptAddress(address);
    hasVisitedEmptyPath ||= !spelling;
    setCurrent({ route, path: spelling, parts: route.match(spelling)!, params });
    if (isOvertaken()) return;

    if (component) {
      mount(id, component, attachDetector);
      if (isOvertaken()) return;
    }
    if (title) document.title = isFunction(title) ? title.call(definition) : title;
    causePass();

    if (routes.some((each) => each.definition.title))
      announce(hasShownView && title ? document.title : '');
    const view = findRoot();
    if (view && hasShownView) focusView(view, focused);
    if (revisited) restoreScroll(revisited);
    hasShownView = true;
    return component ?? null;
  }

  const leaving = current?.route.definition;
  return run(() =>
    ask(leaving, leaving?.onCanDeactivate, (isAllowed) => (isAllowed ? enter() : undefined)),
  );
}
