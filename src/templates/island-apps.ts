// Which kind of app an island is. `start` makes it an AppBlock; `startIslands` alone leaves that code out.
import { logError } from '../core/app-errors';
import type { Dictionary } from '../core/values';
import { App } from './app';
import { Runtime } from './runtime';
import type { CoreOptions } from './types';

export type IslandOptions = CoreOptions<Dictionary, never>;

function createCoreApp(element: Element, options: IslandOptions): Runtime {
  const app = new App(options);
  for (const name of ['events', 'directives', 'axiosConfig'].filter((each) => each in options)) {
    logError(app, `The option "${name}" needs start(), and not startIslands()`, undefined, element);
  }
  return new Runtime(app, element, {});
}

export const islandApps = { create: createCoreApp };
