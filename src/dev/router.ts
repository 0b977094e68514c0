// Checks routes, their guards and their views.
import { isObject } from '../core/values';
import { findAnchor, namesTop } from '../core/urls';
import { isElement } from '../dom/nodes';
import { trimSlash } from '../navigation/locations';
import { resourcesSettled } from '../reactive/resource';
import { isShown, rootElementOf, type Level } from '../router/level';
import { usesRealPaths } from '../router/mode';
import { componentOf, hasOwnRoute, match, routeNames, type Route } from '../router/table';
import { nodesOf } from '../router/views';
import { warn, whenLoaded } from './messages';
import { nearest, suggest } from './spelling';

const OPTIONS =
  'root component load data error title children onCanDeactivate onActivationCheck onActivationFail onBeforeRoute authGuard authFail'.split(
    ' ',
  );

/** What other routers call them. */
const OTHER_NAMES: [RegExp, option: string][] = [
  [/^(guard|beforeEnter|(on)?canActivate|onActivat(e|ion))$/i, 'onActivationCheck'],
  [/^(beforeLeave|onBeforeLeave|canDeactivate|onDeactivate)$/i, 'onCanDeactivate'],
  [/^(loader|resolve)$/, 'data'],
  [/^(view|element|render)$/, 'component'],
  [/^lazy$/, 'load'],
  [/^(errorElement|onError)$/, 'error'],
  [/^routes$/, 'children'],
];

/** A route may hold values of the page's own, so only a name that is near an option is a mistake. */
export function checkRoute(route: Route): void {
  const { name, definition } = route;
  for (const key of Object.keys(definition).filter((each) => !OPTIONS.includes(each))) {
    const meant =
      OTHER_NAMES.find(([names]) => names.test(key))?.[1] ??
      nearest(key, OPTIONS, key.length > 6 ? 2 : 1);
    if (!meant || meant in definition) continue;
    const risk = /Check|Guard|Deactivate/.test(meant) ? ', so it guards nothing' : '';
    warn(
      `The route "${name}" has "${key}", which is no option${risk}.${suggest(meant)}`,
      globalThis.document && rootElementOf(route),
    );
  }
}

export function checkNavigateOptions(options: object): void {
  const known = ['replace', 'query'];
  for (const key of Object.keys(isObject(options) ? options : {})) {
    if (known.includes(key)) continue;
    warn(
      `navigate() has no option "${key}".${suggest(nearest(key, known)) || ' It has replace and query.'}`,
    );
  }
}

const linkTo = (path: string): Element | undefined =>
  [...document.links].find((link) => link.href.endsWith(path) && path !== '');

export function warnOfNoRoute(path: string): void {
  const names = routeNames();
  const advice =
    suggest(nearest(path.split('?')[0], names)) ||
    ` The routes are ${names.map((name) => `"${name}"`).join(', ') || 'yet to be added'}. For a "not found" page, add ".*" last.`;
  warn(`No route matches the path "${path}", so the page stays as it is.${advice}`, linkTo(path));
}

/** A fragment may also name a place in the page. */
export function checkAddress(path: string): void {
  if (path && !usesRealPaths() && !match(path) && !findAnchor() && !namesTop()) warnOfNoRoute(path);
}

export function checkGuardAnswer(answer: unknown, path: string): void {
  if (typeof answer !== 'string' || !answer || answer === path) return;
  if (!/^#?\//.test(answer) && !hasOwnRoute(trimSlash(answer.replace(/^#/, '')))) return;
  const routes = match(path) ?? [];
  const name = routes.at(-1)?.route.name ?? path;
  warn(
    `A guard on the way to the route "${name}" returned the path "${answer}". Any text counts as yes, so the user was let through. To send them there, return redirect('${answer}').`,
    routes[0] && rootElementOf(routes[0].route),
  );
}

/** A view may show its outlet only once its data has come. */
export function checkOutlets(levels: Level[]): void {
  const check = (): void => {
    const level = levels.find(({ child, outlet, failure }) => child && !outlet && !failure);
    if (!level || !isShown(level) || !componentOf(levels.at(-1)!.route)) return;
    const element = nodesOf(level).find(isElement) ?? rootElementOf(levels[0].route);
    warn(
      `The route "${level.route.name}" has children, but its view has no outlet(), so they cannot show. Put \${outlet()} where they belong.`,
      element,
    );
  };
  if (levels.length > 1) void resourcesSettled().then(() => whenLoaded(check));
}
