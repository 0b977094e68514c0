// What is known while a syntax tree is turned into closures.
import { MAX_DEPTH } from '../../core/limits';
import type { Evaluate } from '../scope';
import { syntaxError, TOO_DEEP } from '../syntax/scanner';
import type { Expression } from '../syntax/tree';
import type { Locals } from './locals';

/** One text that is being compiled, and what has been found in it. */
export interface Unit {
  source: string;
  /** It is plain JavaScript, without this language's departures from it. */
  isPlain: boolean;
  depth: number;
  needsElement: boolean;
  reads: string[][];
  writes: string[];
}

/** Where a node stands. */
export interface Context {
  unit: Unit;
  /**
   * Compiles an expression here. Its parts are compiled in other files, which cannot import it.
   * @param members The fixed members that are read from its value, as `b` and `c` in `a.b.c`.
   */
  compile(node: Expression, members?: string[]): Evaluate;
  /** The variables that the text itself declares. */
  locals?: Locals;
  mayAssign: boolean;
  mayAwait: boolean;
  /** The expression holds an `await`, and so is run again each time that one ends. */
  isResumed?: boolean;
  isInFunction?: boolean;
  mayBreak?: boolean;
  mayContinue?: boolean;
}

export function fail({ unit }: Context, at: number, problem?: string): never {
  throw syntaxError(unit.source, at, problem);
}

/** Compiles one level of the tree. A long chain is flat to the parser, but deep when it runs. */
export function deeper<T>(context: Context, compile: () => T): T {
  if (++context.unit.depth > MAX_DEPTH) fail(context, 0, TOO_DEEP);
  const result = compile();
  context.unit.depth--;
  return result;
}
