import type { BlockFactory, Definition } from './types';

/** Reads a factory's definition. It is a property, so factories from other copies of the library work. */
export const definitionOf = (entry: unknown): Definition | undefined =>
  typeof entry === 'function' ? (entry as BlockFactory).$block : undefined;

/** Whether the value is a factory, as `Block` and the changers return. */
export const isBlock = (value: unknown): value is BlockFactory => !!definitionOf(value);
