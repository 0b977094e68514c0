import { startedRoots, watchRoot, type Root } from './core/behaviours';
import { endScope, type Dispose } from './core/scope';
import { followUser } from './core/typing';
import { hypermedia, startHypermedia } from './hypermedia/start';
import { islandBehaviour, stopIslands } from './templates/islands';

/**
 * Turns on islands and `mix-*` attributes in a root, now and for whatever enters it later.
 * The script-tag build calls it by itself. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { start } from 'blockframe';
 * start();
 */
export function start(root: Root = document): Dispose {
  const started = startedRoots();
  if (!started.has(root)) {
    const scope: Dispose[] = [() => started.delete(root)];
    started.set(root, () => endScope(scope));
    followUser();
    scope.push(watchRoot(root, [islandBehaviour, hypermedia]), startHypermedia(root), () =>
      stopIslands(root),
    );
  }
  return started.get(root)!;
}
