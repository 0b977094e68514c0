// `x-data`, stores, and the small directives that only evaluate or name something.
import { allStores, provideNames, toRaw } from 'blockframe';
import type { Use } from './attributes';
import { addScopeToNode, closestDataStack, closestRoot, type AlpineElement } from './elements';
import { evaluate, evaluateLater, isBlank } from './evaluation';
import { initInterceptors } from './interceptors';
import { injectMagics, mergeNames } from './names';
import { isObject, reactive } from './reactivity';
import { islandLayers, type Directive } from './tree';
import type { Any, Names } from './types';

/** What `Alpine.data` was given, by name. */
export const dataProviders: Names = /* @__PURE__ */ Object.create(null);

/** Lets the `c-*` directives inside an element see its data, up to the next island's. */
export function showToIslands(element: AlpineElement): void {
  const stack = closestDataStack(element);
  const end = stack.findIndex((layer) => islandLayers.has(layer));
  provideNames(element, mergeNames(end < 0 ? stack : stack.slice(0, end)));
}

/** The data of each `x-data` that has just ended. If the attribute was only changed, it goes on. */
const justEnded = new WeakMap<Element, Names>();

/** Makes the object that the element's directives follow equal to a new one. */
function takeOver(data: Names, next: Names): Names {
  for (const key of Object.keys(data)) if (!Object.hasOwn(next, key)) delete data[key];
  return Object.defineProperties(data, Object.getOwnPropertyDescriptors(toRaw(next)));
}

function startData(element: AlpineElement, use: Use): void {
  const written =
    !isBlank(use.expression) && evaluate(element, use.expression, { scope: dataProviders });
  const given = isObject(written) ? written : {};
  const former = justEnded.get(element);
  const data = injectMagics(former ? takeOver(former, given) : reactive(given), element);
  initInterceptors(data, (callback) => use.cleanup(callback));
  const ownStack = element._x_dataStack;
  addScopeToNode(element, data);
  showToIslands(element);
  if (data.init) evaluate(element, data.init);
  use.cleanup(() => {
    if (data.destroy) evaluate(element, data.destroy);
    // The element may come back somewhere else, under other names.
    element._x_dataStack = ownStack;
    justEnded.set(element, data);
    queueMicrotask(() => justEnded.delete(element));
  });
}

/** Reads a store, or with a value, makes one. Islands have the same stores. */
export function store(name: string, value?: Any): Any {
  const stores = allStores();
  if (value === undefined) return stores[name];
  stores[name] = value;
  if (!isObject(value)) return;
  if (value._x_interceptor) stores[name] = value.initialize(stores, name, name, () => {});
  else initInterceptors(stores[name]);
  if (Object.hasOwn(value, 'init') && typeof value.init === 'function') stores[name].init();
}

const idCounts = new Map<string, number>();

export function nextId(name: string): number {
  idCounts.set(name, (idCounts.get(name) ?? 0) + 1);
  return idCounts.get(name)!;
}

export const basicDirectives: Record<string, Directive> = {
  data: { start: startData },
  init: {
    start: (element, { expression }) => isBlank(expression) || evaluate(element, expression),
  },
  effect: { start: (element, use) => use.effect(evaluateLater(element, use.expression)) },
  cloak: { start: (element, use) => queueMicrotask(() => element.removeAttribute(use.original)) },
  ignore: {
    prepare(element, use) {
      const mark = use.has('self') ? '_x_ignoreSelf' : '_x_ignore';
      element[mark] = true;
      use.cleanup(() => (element[mark] = false));
    },
  },
  ref: {
    prepare(element, use) {
      const root = closestRoot(element);
      if (!root) return;
      const refs = (root._x_refs ??= {});
      refs[use.expression] = element;
      use.cleanup(() => refs[use.expression] === element && delete refs[use.expression]);
    },
  },
  id: {
    start(element, { expression }) {
      const ids = (element._x_ids ??= {});
      for (const name of evaluate(element, expression)) ids[name] ??= nextId(name);
    },
  },
};
