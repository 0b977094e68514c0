import { isActive, type Behaviour, type Root } from '../../core/behaviours';
import { parentOf } from '../../core/dom';
import type { UntypedObject } from '../../core/values';
import { refreshSelection } from '../../vdom/bind';
import { render } from '../../vdom/render';
import type { AppBlock } from '../app-block';
import { APP, type AppElement } from '../nesting';
import type { AppOptions } from '../types';
import { bindChildren, restoreSource } from './binding';
import {
  definitions,
  islandAt,
  islands,
  islandsIn,
  saveIsland,
  startIsland,
  waiting,
} from './island';
import { expandIslands } from './morphing';
import { savedIslands } from './saving';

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
      if (island) savedIslands.set(copy, saveIsland(island));
    }),
};

export function stopIslands(root: Root): void {
  for (const { app } of islandsIn(root)) if (!isActive(app.el)) app.destroy();
}

/**
 * Names an island's options, for `c-app="name"` or `c-app="name({ max: 3 })"`. It may come before or
 * after the elements. Effects and watchers made in the function or in `init` stop with the island.
 * @example
 * defineApp('counter', ({ start = 0 }) => ({ data: { count: start } }));
 */
export function defineApp<
  Data extends object = UntypedObject,
  Props extends object = UntypedObject,
>(name: string, define: (props: Props) => AppOptions<Data, AppBlock<Data>>): void {
  if (typeof define !== 'function')
    throw new TypeError(`defineApp("${name}") needs a function that returns the options.`);
  definitions().set(name, define as never);
  for (const retry of [...waiting().values()]) retry();
}

/** The island or AppBlock that the element is in, or is the root of. */
export function appOf<Data extends object = UntypedObject>(
  element: Node | null,
): AppBlock<Data> | undefined {
  while (element && !(element as AppElement)[APP]) element = parentOf(element);
  return (element as AppElement | null)?.[APP] as AppBlock<Data> | undefined;
}
