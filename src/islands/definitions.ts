// The options that `defineApp` has named.
import { shared } from '../core/page';
import type { Dictionary } from '../core/values';
import type { IslandOptions } from '../templates/island-apps';

export type Definition = (props: Dictionary) => IslandOptions | undefined;

export const definitions = (): Map<string, Definition> => shared('apps', () => new Map());

/** For each island whose definition has yet to come, the function that tries it again. */
export const waiting = (): Map<Element, () => void> => shared('waitingApps', () => new Map());

export function addDefinition(name: string, define: Definition): void {
  definitions().set(name, define);
  for (const retry of [...waiting().values()]) retry();
}
