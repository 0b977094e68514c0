// The entry points of the language. Each throws a SyntaxError that names the place.
import { compileItems } from './evaluation/calls';
import type { Context } from './evaluation/context';
import { compileNode } from './evaluation/expressions';
import { compileProgram } from './evaluation/functions';
import { compileCallWithEvent } from './evaluation/handlers';
import { isForbidden, isFreeName } from './evaluation/references';
import { compileModelLocation, compileOwnerOfTarget } from './evaluation/targets';
import { applyFilter } from './filters';
import { writeProperty } from './properties';
import type { Evaluate, Scope } from './scope';
import { scriptScope } from './script';
import { chain, expression, pipeline } from './syntax/expressions';
import { Parser } from './syntax/parser';
import { END } from './syntax/scanner';
import { block, program } from './syntax/statements';
import type { Body, Expression, Name, Pipeline } from './syntax/tree';

/** Servers print values into expressions, so a long-lived page meets ever new ones. */
export const CACHE_SIZE = 2000;

/** An expression with filters. Those report without failing, so they are told where it stands. */
export type EvaluateAt = (scope: Scope, place?: string) => unknown;

/** What is known of a text before it runs. */
export interface Facts {
  /** It names a magic or `this`, so its scope should come from `atElement`. */
  needsElement: boolean;
  /** The names that it reads from the scope, each with the fixed members after it. No magics. */
  reads: string[][];
  /** The names that it assigns in the scope. */
  writes: string[];
}

export interface CompiledExpression extends EvaluateAt, Facts {
  /** Set if the whole expression is a fixed member of a name. */
  path?: [name: string, key: string];
  /** `asHTML` is among its filters. */
  isHTML: boolean;
}

export function cached<T>(compile: (text: string) => T): (text: string) => T {
  const cache = new Map<string, T>();
  return (text) => {
    if (cache.size > CACHE_SIZE) cache.clear();
    if (!cache.has(text)) cache.set(text, compile(text));
    return cache.get(text)!;
  };
}

export function parse<T>(text: string, rule: (parser: Parser) => T, isPlain = false): T {
  const parser = new Parser(text, block);
  parser.isPlain = isPlain;
  const tree = rule(parser);
  parser.expect(END);
  return tree;
}

const parseProgram = (text: string, isPlain?: boolean): Body =>
  parse(text, (parser) => parser.body(() => program(parser)), isPlain);

export const contextFor = (source: string, takesStatements: boolean, isPlain = false): Context => ({
  unit: { source, isPlain, depth: 0, needsElement: false, reads: [], writes: [] },
  compile: compileNode,
  mayAssign: takesStatements,
  mayAwait: takesStatements,
});

export function withFacts({ unit }: Context, evaluate: EvaluateAt): EvaluateAt & Facts {
  const { needsElement, reads, writes } = unit;
  return Object.assign(evaluate, { needsElement, reads, writes });
}

export function compilePipeline(context: Context, { value, filters }: Pipeline): EvaluateAt {
  let result: EvaluateAt = context.compile(value);
  for (const [name, items] of filters) {
    if (name === 'asHTML') continue;
    const input = result;
    const evaluateItems = compileItems(context, items);
    result = (scope, place) =>
      applyFilter(scope, name, input(scope, place), evaluateItems(scope), place);
  }
  return result;
}

function pathOf(context: Context, node: Expression): CompiledExpression['path'] {
  if (node.type !== 'member' || typeof node.key !== 'string') return undefined;
  const isPath = !isForbidden(context, node.key) && isFreeName(context, node.owner);
  return isPath ? [(node.owner as Name).name, node.key] : undefined;
}

/** An expression with its filters. Outside its functions it can neither assign nor await. */
export const compileExpression = /* @__PURE__ */ cached((text): CompiledExpression => {
  const tree = parse(text, pipeline);
  const context = contextFor(text, false);
  return Object.assign(withFacts(context, compilePipeline(context, tree)), {
    isHTML: tree.filters.some(([name]) => name === 'asHTML'),
    path: tree.filters.length ? undefined : pathOf(context, tree.value),
  });
});

/** Statements. The result is that of the last expression, or a promise of it if they await. */
export const compileStatements = /* @__PURE__ */ cached((text): Evaluate & Facts => {
  const context = contextFor(text, true);
  return withFacts(context, compileProgram(context, parseProgram(text)));
});

/** Like `compileStatements`, but one expression whose value is a function is called with `$event`. */
export const compileHandler = /* @__PURE__ */ cached((text): Evaluate & Facts => {
  const body = parseProgram(text);
  const context = contextFor(text, true);
  const [only] = body.statements.length === 1 && !body.awaits ? body.statements : [];
  const node = only?.type === 'expression' ? only.value : only?.type === 'function' && only;
  // The value of `onDone = () => …` is a function too, but not one to call now.
  const mayCall = node && node.type !== 'assignment';
  return withFacts(
    context,
    mayCall ? compileCallWithEvent(context, node) : compileProgram(context, body),
  );
});

/** A statement cannot start with an object or a nameless function, but a script may be just that. */
function parseScript(text: string): Body {
  if (!/^\s*(\{|(async\s+)?function)/.test(text)) return parseProgram(text, true);
  const returned = (parser: Parser): Body =>
    parser.body(() => [{ type: 'return', value: expression(parser), awaits: parser.awaits > 0 }]);
  try {
    return parse(text, returned, true);
  } catch {
    return parseProgram(text, true);
  }
}

/** Runs compiled text. It sees the keys of `names` before the globals, and `self` as `this`. */
export type Script = (names?: object, self?: unknown) => unknown;

/**
 * Compiles plain JavaScript without `eval`: one expression, or else statements. It sees every global,
 * has no filters, and throws where JavaScript would outside strict mode. Its value is that of the last
 * expression or of a `return`, or a promise of that if it awaits.
 * @example
 * compileScript('this.value * price')({ price: 3 }, field);
 */
export const compileScript = /* @__PURE__ */ cached((text): Script => {
  const evaluate = compileProgram(contextFor(text, true, true), parseScript(text));
  return (names = {}, self) => evaluate(scriptScope(names, self));
});

/** Writes to a path, and makes the objects along it that are undefined. */
export interface Assign {
  (scope: Scope, value: unknown): void;
  /** Reads the path. Unlike an expression, it never gives the app's own `name` or `state`. */
  read: Evaluate;
}

/** The path of a `c-model`. */
export const compileAssignment = /* @__PURE__ */ cached((text): Assign => {
  const node = parse(text, chain);
  const context = { ...contextFor(text, true), mayAwait: false };
  const read = compileOwnerOfTarget(context, node, 'model');
  const locate = compileModelLocation(context, node);
  return Object.assign((scope: Scope, value: unknown) => writeProperty(...locate(scope), value), {
    read,
  });
});
