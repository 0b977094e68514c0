// The page's magics and filters. They may be defined after an expression has looked for them.
import { shared } from '../core/page';
import type { Dictionary } from '../core/values';
import { Source, track, trigger } from '../reactive/graph';
import type { Row } from './rows';
import type { Host } from './scope';

/** What is in reach where a magic is read. */
export interface Surroundings {
  readonly data: Dictionary;
  readonly apps: Host[];
  readonly rows: Row[];
}

interface Tables {
  /** By the name with its `$`. */
  magics: (element: Element, around: Surroundings) => unknown;
  filters: (...values: unknown[]) => unknown;
}

const tableOf = <Kind extends keyof Tables>(kind: Kind): Map<string, Tables[Kind]> =>
  shared(kind, () => new Map());

/** Followed by the bindings that have looked for a name in vain. */
const missing = /* @__PURE__ */ new Source();

export function findDefinition<Kind extends keyof Tables>(
  kind: Kind,
  name: string,
): Tables[Kind] | undefined {
  const definition = tableOf(kind).get(name);
  if (!definition) track(missing);
  return definition;
}

export function addDefinition<Kind extends keyof Tables>(
  kind: Kind,
  name: string,
  definition: Tables[Kind],
): void {
  tableOf(kind).set(name, definition);
  trigger(missing);
}
