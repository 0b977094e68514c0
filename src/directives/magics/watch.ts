import { isFunction, isObject, isPlainObject, type Dictionary } from '../../core/values';
import { watch as watchValue } from '../../reactive/effects';
import { reactive } from '../../reactive/proxies';
import { toRaw } from '../../reactive/raw';
import type { Magic } from './context';

const PATH = /^[\p{IDC}$]+(\??\.[\p{IDC}$]+|\[\d+\])*$/u;

function getterOf(source: unknown, data: Dictionary): () => unknown {
  if (isFunction(source)) return () => source.call(data);
  if (typeof source !== 'string' || !PATH.test(source.trim()))
    throw new TypeError(
      `$watch needs a path such as 'user.name' or a function, not "${String(source)}".`,
    );
  const keys = source.match(/[\p{IDC}$]+/gu)!;
  return () => keys.reduce<unknown>((owner, key) => (owner as Dictionary)?.[key], data);
}

/** Every key and value at every depth, in one list. Reading them all is what makes a watch deep. */
function contentsOf(root: unknown): unknown[] {
  const contents: unknown[] = [];
  const seen = new Set<unknown>();
  for (const queue = [root]; queue.length;) {
    const value = queue.pop();
    const isState = toRaw(value) !== value;
    const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
    if (!isObject(value) || !(isState || isCollection || isPlainObject(value)) || seen.has(value)) {
      contents.push(value instanceof Date ? value.getTime() : seen.has(value) || value);
      continue;
    }
    seen.add(value);
    const parts: unknown[] = isCollection ? [...value] : Object.entries(value);
    // A getter may make a plain object anew each time, so only one in reactive state counts itself.
    contents.push(isState && value, parts.length);
    for (const part of parts) queue.push(part);
  }
  return contents;
}

const areSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

type Callback = (next: unknown, previous: unknown) => unknown;

/**
 * `$watch(path or getter, callback)`: calls back after a change at any depth, and stops with the
 * element. It returns nothing, since a handler would call a function that it returned.
 */
export const watch: Magic = (_element, context) => (source: unknown, callback: Callback) => {
  const { data, apps } = context;
  const getter = getterOf(source, data);
  if (!isFunction(callback)) throw new TypeError('$watch needs a callback.');
  // Plain data announces no change, so it is looked at again after each render.
  const renders = reactive({ count: 0 });
  const hasPlainData = apps.some((app) => toRaw(app.data) === app.data);
  if (hasPlainData) context.onRender(() => (renders.count = toRaw(renders).count + 1));
  let latest: { value: unknown; contents: unknown[] } | undefined;

  /** Gives the same object until something has changed. */
  function look(): NonNullable<typeof latest> {
    void renders.count;
    const value = getter();
    const contents = contentsOf(value);
    if (!latest || !areSame(contents, latest.contents)) latest = { value, contents };
    return latest;
  }

  const stop = watchValue(look, (next, previous) =>
    context.run(() => callback.call(data, next.value, previous?.value)),
  );
  context.onCleanup(stop);
};
