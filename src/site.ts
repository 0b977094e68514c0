// The entry of the build for server-rendered sites: islands, hypermedia and reactive state.
import type { Dispose } from './core/owner';
import { startedRoots, type Root } from './dom/behaviours';
import { mix_convert, mix_fetch_data, mixhtml, mixonurl, startHypermedia } from './hypermedia';
import { startIslands } from './islands';
import { startFromScriptTag } from './script-tag';

export * from './core';
export * from './directives';
export * from './islands';
export * from './apps';
export * from './extending';
export * from './hypermedia';
export { computed, effect, nextTick, reactive, toRaw, watch } from './reactive';
export { version } from './sling/version';

/** Turns on islands and `mix-*` attributes in a root. */
export function start(root: Root = document): Dispose {
  startIslands(root);
  startHypermedia(root);
  return startedRoots().get(root)!;
}

startFromScriptTag(start, { mixhtml, mixonurl, mix_fetch_data, mix_convert });
