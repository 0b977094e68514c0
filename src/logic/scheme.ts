import type { BlockFactory, Definition } from './types';

// Marks are properties, so that a block from another copy of the library is recognised too.
export const definitionOf = (entry: unknown): Definition | undefined =>
  typeof entry === 'function' ? (entry as BlockFactory).$block : undefined;

/** Whether the value is a factory, as `Block` and the changers return. */
export const isBlock = (value: unknown): value is BlockFactory => !!definitionOf(value);
