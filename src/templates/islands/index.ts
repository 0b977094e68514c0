import type { Behaviour, Root } from '../../core/behaviours';
import { deepClone, type Dictionary } from '../../core/values';
import { isKeptRaw, toRaw } from '../../reactive/raw';
import { refreshSelection } from '../../vdom/bind';
import { render } from '../../vdom/render';
import { isReactive } from '../app';
import type { AppBlock } from '../app-block';
import { APP, type AppElement } from '../nesting';
import type { AppOptions } from '../types';
import { bindChildren, restoreSource } from './binding';
import {
  definitions,
  islandAt,
  islands,
  islandsIn,
  savedData,
  startIsland,
  waiting,
} from './island';
import { expandIslands } from './morphing';

/** A copy of the data as it is now. State that the island shares with others stays shared. */
function copyData(data: Dictionary): Dictionary {
  const entries = Object.entries(Object.getOwnPropertyDescriptors(toRaw(data)))
    .filter(([, { writable }]) => writable)
    .map(([key, { value }]) => [
      key,
      isReactive(value) || isKeptRaw(value) ? value : deepClone(value),
    ]);
  return Object.fromEntries(entries);
}

export const islandBehaviour: Behaviour = {
  attributes: ['c-app'],
  enter: startIsland,
  expand: expandIslands,
  swapped(nodes) {
    const parent = nodes[0].parentNode!;
    const island = islandAt(parent);
    if (island) render(island.compiler.context, () => bindChildren(nodes, island));
    refreshSelection(parent);
  },
  save: (live, clone) =>
    restoreSource(live, clone, (element, copy) => {
      const island = islands.get(element);
      if (island) savedData.set(copy, copyData(island.app.data));
    }),
};

export function stopIslands(root: Root): void {
  for (const { app } of islandsIn(root)) app.destroy();
}

/**
 * Names an island's options, for `c-app="name"` or `c-app="name({ max: 3 })"`. It may come before or
 * after the elements. Effects and watchers made in the function or in `init` stop with the island.
 * @example
 * defineApp('counter', ({ start = 0 }) => ({ data: { count: start } }));
 */
export function defineApp<Data extends object = Dictionary, Props extends object = Dictionary>(
  name: string,
  define: (props: Props) => AppOptions<Data, AppBlock<Data>>,
): void {
  if (typeof define !== 'function')
    throw new TypeError(`defineApp("${name}") needs a function that returns the options.`);
  definitions().set(name, define as never);
  for (const retry of [...waiting().values()]) retry();
}

/** The island or AppBlock that the element is in, or is the root of. */
export function appOf<Data extends object = Dictionary>(
  element: Node | null,
): AppBlock<Data> | undefined {
  while (element && !(element as AppElement)[APP]) element = element.parentNode;
  return (element as AppElement | null)?.[APP] as AppBlock<Data> | undefined;
}
