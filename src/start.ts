import { useAppBlockForIslands } from './app-block/islands';
import { startedRoots, type Root } from './dom/behaviours';
import type { Dispose } from './core/owner';
import { startHypermedia } from './hypermedia/start';
import { startIslands } from './islands';

/**
 * Turns on islands and `mix-*` attributes in a root, now and for whatever enters it later.
 * The script-tag build calls it by itself. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { start } from 'blockframe';
 * start();
 */
export function start(root: Root = document): Dispose {
  useAppBlockForIslands();
  startIslands(root);
  startHypermedia(root);
  return startedRoots().get(root)!;
}
