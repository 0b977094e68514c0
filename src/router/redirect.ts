import { withQuery } from './paths';
import type { RouteQuery } from './types';

const MAX_REDIRECTS = 20;

/** How many navigations led to the code that is running. */
export let redirects = 0;

export function withRedirects<T>(count: number, task: () => T): T {
  const outer = redirects;
  redirects = count;
  try {
    return task();
  } finally {
    redirects = outer;
  }
}

export function checkRedirects(path: string): void {
  if (redirects <= MAX_REDIRECTS) return;
  throw new Error(`More than ${MAX_REDIRECTS} redirects on the way to "${path}".`);
}

export class Redirect {
  /** Keeps data that happens to have a `path` from passing for one in TypeScript. */
  declare private readonly brand: never;

  constructor(readonly path: string) {}
}

/** What {@link redirect} returns. As an alias, it is public as a type and not as a class. */
export type RedirectResult = Redirect;

/**
 * Return it, or throw it, from a guard or from `data` to go elsewhere. The path that was wanted
 * gets no history entry, and the target reads it with `getWantedPath`.
 * @example
 * addRoute('loans', { onActivationCheck: () => session.member ?? redirect('sign-in') });
 */
export function redirect<Keys extends string>(path: string, query?: RouteQuery<Keys>): Redirect {
  if (typeof path !== 'string') throw new TypeError(`redirect() needs a path, not ${path}.`);
  return new Redirect(withQuery(path, query));
}
