// Ways to make a factory from others. A source is a factory or a scheme.
import { report } from '../core/errors';
import { isPlainObject, type Dictionary } from '../core/values';
import { Block } from './block';
import { demand, keysOf } from './data';
import { composeHandlers, isHandler, wrapHandler } from './handlers';
import { definitionOf } from './scheme';
import type { BlockFactory, BlockHandler, Extended, ExtendedAll, Setup, ValueOf } from './types';

function schemeOf(source: unknown): Dictionary {
  const scheme = definitionOf(source)?.scheme ?? source;
  demand(isPlainObject(scheme), 'a factory or a scheme to start from');
  return scheme;
}

function mergeSchemes(base: Dictionary, added: Dictionary): Dictionary {
  const merged = { ...base };
  for (const key of keysOf(added)) {
    const [old, entry] = [base[key], added[key]];
    merged[key] = isPlainObject(old) && isPlainObject(entry) ? mergeSchemes(old, entry) : entry;
  }
  return merged;
}

const combine = <T>(sources: unknown[], handler?: unknown): BlockFactory<T> =>
  Block(sources.map(schemeOf).reduce(mergeSchemes, {}), handler as undefined) as BlockFactory<T>;

/**
 * A factory with the schemes of all the sources, later ones winning, and no handler.
 * @example
 * const Return = extend(Ticket, { returnDate: value(null) });
 */
export function extend<Sources extends object[]>(
  ...sources: Sources
): BlockFactory<ExtendedAll<Sources>> {
  return combine(sources);
}

/** A new factory with the same scheme and handler. */
export function copy<T>(factory: BlockFactory<T>): BlockFactory<T> {
  return combine([factory], definitionOf(factory)?.setup);
}

/** Extends the parent and keeps its handler. `handler` runs after that one. */
export function inherit<Parent extends object, Extension extends object>(
  parent: Parent,
  extension: Extension,
  handler?: BlockHandler<NoInfer<Extended<ValueOf<Parent>, ValueOf<Extension>>>>,
): BlockFactory<Extended<ValueOf<Parent>, ValueOf<Extension>>> {
  const own: unknown = handler;
  demand(own === undefined || isHandler(own), 'a handler made by a creator such as createHandler');
  const inherited = definitionOf(parent)?.setup;
  return combine(
    [parent, extension],
    inherited && own ? composeHandlers(wrapHandler(inherited), own) : (inherited ?? own),
  );
}

/** A factory with the scheme of the source and only this handler. */
export function withHandler<Source extends object>(
  source: Source,
  handler: Setup<NoInfer<ValueOf<Source>>>,
): BlockFactory<ValueOf<Source>> {
  try {
    schemeOf(source);
  } catch (error) {
    report(error, 'withHandler');
    return source as BlockFactory<ValueOf<Source>>;
  }
  return combine([source], handler);
}
