// The value of a `c-for`: what it repeats over, and the names that each row gets.
import { isObject } from '../core/values';
import { cached, compilePipeline, contextFor, parse, type EvaluateAt } from './compile';
import type { Context } from './evaluation/context';
import { declare, enter, localsOf, readLocal, withLocals } from './evaluation/locals';
import { compilePattern } from './evaluation/patterns';
import { withList, type Loop } from './rows';
import { withVariable, type Scope } from './scope';
import { pipeline, primary } from './syntax/expressions';
import type { Parser } from './syntax/parser';
import type { Expression, Pipeline } from './syntax/tree';

/** A longer range is a mistake, such as an id or a price, and would freeze the page. */
const MAX_RANGE = 100_000;

const FORMS = 'Expected "item in source", "key, item in source" or "(item, key) in source"';
const PATTERN_START = /[[{\p{IDS}$_]/uy;

function loopRule(parser: Parser): [item: Expression, key: Expression | undefined, Pipeline] {
  const pattern = (): Expression =>
    parser.peek(PATTERN_START) && !parser.peek(/in\s/y) ? primary(parser) : parser.fail(FORMS);
  const hasParentheses = parser.take('(');
  const patterns = [pattern()];
  if (parser.take(',')) patterns.push(pattern());
  if (hasParentheses && !parser.take(')')) parser.fail(FORMS);
  if (!parser.takeWord('in') && !parser.takeWord('of')) parser.fail(FORMS);
  const [item, key] = hasParentheses ? patterns : patterns.reverse();
  return [item, key, pipeline(parser)];
}

/** Gives a new frame, under which are the variables of the pattern. */
function compileVariables(
  outer: Context,
  pattern: Expression,
): (scope: Scope, value: unknown) => Scope {
  if (pattern.type === 'name') {
    const { name } = pattern;
    return (scope, value) => withVariable(scope, name, value);
  }
  const context = withLocals(outer);
  declare(context, pattern, 'const', 0);
  const locals = localsOf(context);
  const bind = compilePattern(context, pattern, { at: 0, initialises: true });
  return (scope, value) => {
    const bound = enter(scope, locals);
    bind(bound, value);
    return locals.reduce(
      (row, local) => withVariable(row, local.name, readLocal(bound, local)),
      withVariable(scope, '#(item)', value),
    );
  };
}

function range(count: number): number[] {
  if (count > MAX_RANGE) throw new RangeError(`A range may go up to ${MAX_RANGE}, not ${count}.`);
  return Array.from({ length: count }, (_, index) => index + 1);
}

export interface CompiledLoop {
  /** Evaluates what it repeats over. */
  itemsOf: EvaluateAt;
  /**
   * Makes the scope of each row.
   * @param start The position of the first item, where they are only a part of the list.
   */
  rowsFor(scope: Scope, items: unknown, start?: number): Scope[];
  /** Whether a row's scope gives its index, under a name or in a `$id`. */
  takesIndex(): boolean;
}

const compileParts = /* @__PURE__ */ cached((text) => {
  const [item, key, source] = parse(text, loopRule);
  const context = contextFor(text, false);
  return {
    itemsOf: compilePipeline(context, source),
    withItem: compileVariables(context, item),
    withKey: key && compileVariables(context, key),
  };
});

export function compileLoop(text: string): CompiledLoop {
  const { itemsOf, withItem, withKey } = compileParts(text);
  const loop: Loop = { text, usesPositions: !!withKey };

  function rowsFor(scope: Scope, items: unknown, start = 0): Scope[] {
    const value = typeof items === 'number' ? range(items) : (items ?? []);
    const isIterable = Symbol.iterator in Object(value);
    if (!isIterable && !isObject(value))
      throw new TypeError(`Cannot iterate over this ${typeof value}.`);
    const hasKeys = !isIterable || (withKey && value instanceof Map);
    const rows: Scope[] = [];
    const list = withList(scope, loop, rows, start);
    for (const entry of isIterable ? (value as Iterable<unknown>) : Object.entries(value)) {
      const outer = withKey
        ? withKey(list, hasKeys ? (entry as unknown[])[0] : start + rows.length)
        : list;
      rows.push(withItem(outer, hasKeys ? (entry as unknown[])[1] : entry));
    }
    return rows;
  }

  return { itemsOf, rowsFor, takesIndex: () => loop.usesPositions };
}
