import { allStores } from 'blockframe';
import { ownUseOf } from './attributes';
import { nextId } from './data';
import { closestRoot, dispatch, findClosest, type AlpineElement } from './elements';
import { evaluateLater, valueOf } from './evaluation';
import { dataAt, mergeNames } from './names';
import { nextTick, watch } from './reactivity';
import type { Expression, Names } from './types';

const knownRefs = new WeakMap<Element, { stack: Names[]; merged: Names }>();

/** An element that has left the page keeps the refs that it saw last, for a handler that awaits. */
function refsAt(element: AlpineElement): Names {
  const known = knownRefs.get(element);
  if (known && !element.isConnected) return known.merged;
  const stack = known?.stack ?? [];
  stack.length = 0;
  findClosest(element, ({ _x_refs: refs }) => void (refs && stack.push(refs)));
  if (!known) knownRefs.set(element, { stack, merged: mergeNames(stack) });
  return knownRefs.get(element)!.merged;
}

/** The number is that of the nearest `x-id` with the name, or else a new one for this element. */
function idAt(element: AlpineElement, name: string, key?: unknown): string {
  const suffix = key ? `-${key}` : '';
  const number = (): number =>
    findClosest(element, (each) => each._x_ids?.[name])?._x_ids![name] ?? nextId(name);
  if (!element._x_id) ownUseOf(element).cleanup(() => (element._x_id = undefined));
  return ((element._x_id ??= {})[name + suffix] ??= `${name}-${number()}${suffix}`);
}

export const basicMagics: Record<string, (element: AlpineElement) => unknown> = {
  el: (element) => element,
  root: (element) => closestRoot(element),
  data: dataAt,
  refs: refsAt,
  store: () => allStores(),
  nextTick: () => nextTick,
  dispatch: (element) => dispatch.bind(null, element),
  id: (element) => idAt.bind(null, element),
  watch: (element) => (path: Expression, callback: () => unknown) => {
    const read = evaluateLater(element, path);
    ownUseOf(element).cleanup(watch(() => valueOf(read), callback));
  },
};
