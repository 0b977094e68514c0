// Islands and AppBlocks meet here: under `start`, the app of an island is an AppBlock.
import type { AppBlock, AppOptions } from './app-block';
import type { UntypedObject } from './core/values';
import { addDefinition } from './islands/definitions';
import { appAt } from './templates/nesting';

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
  addDefinition(name, define as never);
}

/**
 * The island or AppBlock that the element is in, or is the root of.
 * @example
 * appOf(document.getElementById('cart')).data.open = true;
 */
export function appOf<Data extends object = UntypedObject>(
  element: Node | null,
): AppBlock<Data> | undefined {
  return appAt(element) as AppBlock<Data> | undefined;
}
