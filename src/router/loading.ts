// Fetches the components and the data of a chain of levels, all at once.
import { isThenable } from '../core/errors';
import { withExtras, type Extras } from './current';
import type { Level } from './level';
import { Redirect } from './redirect';
import type { Steps } from './steps';
import { loadComponent } from './table';

export interface Loaded {
  data: Map<Level, unknown>;
  /** The outermost level that failed. Those below it have no data. */
  failure?: { level: Level; error: unknown };
}

/** Rejections are read in order, and not at all after the first, so they are marked as handled. */
function start(task: () => unknown): unknown {
  try {
    const result = task();
    if (!isThenable(result)) return result;
    const promise = Promise.resolve(result);
    promise.catch(() => {});
    return promise;
  } catch (error) {
    return start(() => Promise.reject(error));
  }
}

/** A parent's outcome counts before its child's, so its redirect wins over the child's failure. */
export function* loadLevels(
  levels: Level[],
  search: string,
  extras: Extras,
  overtaken: AbortSignal,
): Steps<Loaded | Redirect> {
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort();
  overtaken.addEventListener('abort', abort);

  const tasks = levels.map((level) => {
    const { definition, params } = level;
    const fetches = level.needsData(search);
    const request = { params, query: new URLSearchParams(search), signal };
    const component = start(() => loadComponent(level.route));
    const data = fetches && start(() => withExtras(extras, () => definition.data!(request)));
    return { level, fetches, component, data };
  });

  const loaded: Loaded = { data: new Map() };
  for (const { level, fetches, component, data } of tasks) {
    try {
      const value = yield data;
      if (value instanceof Redirect) throw value;
      if (fetches) loaded.data.set(level, value);
      yield component;
    } catch (error) {
      abort();
      return error instanceof Redirect ? error : { ...loaded, failure: { level, error } };
    }
  }
  // What the data still streams or fetches is not cut off by the next navigation.
  overtaken.removeEventListener('abort', abort);
  return loaded;
}
