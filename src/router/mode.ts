// Whether routes live in the fragment or in real paths.
import { hashLocation, pathLocation, type RouteLocation } from '../navigation/locations';

/** The options of {@link configureRouter}. */
export interface RouterOptions {
  /** @default 'hash' */
  mode?: 'hash' | 'path';
  /**
   * In path mode, the part of the address before the routes' paths.
   * @default '/'
   */
  base?: string;
}

export let routeLocation: RouteLocation = hashLocation;

export const usesRealPaths = (): boolean => routeLocation !== hashLocation;

/** The path that the address holds now. */
export const pathInAddress = (): string | undefined => routeLocation.pathIn(location.href);

/**
 * Chooses where routes live. Call it before the first navigation.
 * @example
 * configureRouter({ mode: 'path', base: '/app/' });
 */
export function configureRouter({ mode = 'hash', base, ...others }: RouterOptions): void {
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`configureRouter() has no option "${unknown}".`);
  if (mode !== 'hash' && mode !== 'path') {
    throw new TypeError(`The router's mode is "hash" or "path", not "${mode}".`);
  }
  if (base !== undefined && (mode !== 'path' || !/^\/(?!\/)/.test(base))) {
    throw new TypeError(`The router's base is a path such as "/app/", and needs mode: "path".`);
  }
  routeLocation = mode === 'path' ? pathLocation(base ?? '/') : hashLocation;
}
