// Functions, and the statements of a whole attribute, which run as a function's do.
import { widenedThis } from '../data';
import { withVariable, type Evaluate, type Scope } from '../scope';
import type { Body, FunctionLiteral, Name, Statement } from '../syntax/tree';
import { runAsync, type Steps } from './awaiting';
import type { Context } from './context';
import { declare, declareName, enter, findLocal, frameOf, localsOf, withLocals } from './locals';
import { arrayPattern } from './patterns';
import { compileBlock, compileExpressionStatement, declareAll, RESULT } from './statements';

/** Most bodies are a few expressions and perhaps a `return`. Those need no generator. */
function compileSimpleBody(context: Context, statements: Statement[]): Evaluate | undefined {
  const isLast = (index: number): boolean => index === statements.length - 1;
  const isSimple = (node: Statement, index: number): node is Statement & { type: 'return' } =>
    node.type === 'expression' || (node.type === 'return' && isLast(index));
  if (!statements.every((node, index) => isSimple(node, index) && !node.awaits)) return undefined;
  const steps = statements
    .filter(isSimple)
    .map(({ type, value }) =>
      type === 'return' ? context.compile(value) : compileExpressionStatement(context, value),
    );
  const hasResult = !context.isInFunction || statements.at(-1)?.type === 'return';
  if (steps.length === 1 && hasResult) return steps[0];
  return (scope) => {
    let result: unknown;
    for (const step of steps) result = step(scope);
    return hasResult ? result : undefined;
  };
}

/** The result is what is returned. Outside functions it is otherwise the last expression's value. */
function compileSteps(outer: Context, body: Body): (scope: Scope) => Steps<unknown> {
  const context = withLocals(outer);
  for (const node of body.hoisted) declareAll(context, node);
  // A `var` with the name of a parameter is that parameter.
  for (const name of outer.locals?.own.keys() ?? []) context.locals!.own.delete(name);
  const result = context.isInFunction ? undefined : declareName(context, RESULT, 'var');
  const locals = localsOf(context);
  const execute = compileBlock(context, body.statements);
  return function* (around) {
    const scope = enter(around, locals);
    const jump = yield* execute(scope);
    return typeof jump === 'object' ? jump.returned : result && frameOf(scope, result).value;
  };
}

function compileSyncBody(context: Context, body: Body): Evaluate {
  const simple = compileSimpleBody(context, body.statements);
  if (simple) return simple;
  const steps = compileSteps(context, body);
  return (scope) => steps(scope).next().value;
}

/** The statements of an attribute. The result is a promise if they hold an `await`. */
export function compileProgram(context: Context, body: Body): Evaluate {
  if (!body.awaits) return compileSyncBody(context, body);
  const steps = compileSteps(context, body);
  return (scope) => runAsync(() => steps(scope));
}

/** Gives the scope in which the body runs. */
function compileParameters(
  context: Context,
  { parameters, at }: FunctionLiteral,
): (scope: Scope, values: unknown[]) => Scope {
  const areNames = parameters.every(({ type }) => type === 'name');
  for (const parameter of parameters) declare(context, parameter, areNames ? 'var' : 'let', at);
  const locals = localsOf(context);
  if (areNames) {
    const variables = parameters.map((node) => findLocal(context, (node as Name).name)!.variable);
    return (scope, values) => {
      for (let index = 0; index < variables.length; index++)
        scope = withVariable(scope, variables[index], values[index]);
      return scope;
    };
  }
  const bind = arrayPattern({ ...context, mayAwait: false }, parameters, { at, initialises: true });
  return (around, values) => {
    const scope = enter(around, locals);
    bind(scope, values);
    return scope;
  };
}

function compileCall(
  outer: Context,
  node: FunctionLiteral,
): (scope: Scope, values: unknown[]) => unknown {
  const context = withLocals(outer);
  const bind = compileParameters(context, node);
  if (node.isAsync) {
    const steps = compileSteps(context, node);
    return (scope, values) => runAsync(() => steps(bind(scope, values)));
  }
  const body = compileSyncBody(context, node);
  return (scope, values) => body(bind(scope, values));
}

/** Outside strict mode, `this` is always an object. */
const looseThis = (receiver: unknown): unknown => Object(widenedThis(receiver) ?? globalThis);

export function compileFunction(
  { unit, compile, locals }: Context,
  node: FunctionLiteral,
): Evaluate {
  const outer = {
    unit,
    compile,
    locals,
    mayAssign: true,
    mayAwait: node.isAsync,
    isInFunction: true,
  };
  if (node.isArrow) {
    const call = compileCall(outer, node);
    return (scope) =>
      (...values: unknown[]) =>
        call(scope, values);
  }
  const context = withLocals(outer);
  const self = declareName(context, 'this', 'var');
  const all = declareName(context, 'arguments', 'var');
  const own = node.name ? declareName(context, node.name, 'const', node.at) : undefined;
  const call = compileCall(context, node);
  const selfFor = unit.isPlain ? looseThis : widenedThis;
  return (around) =>
    function interpreted(this: unknown, ...values: unknown[]) {
      let scope = around;
      if (self.isUsed) scope = withVariable(scope, self.variable, selfFor(this));
      if (all.isUsed) scope = withVariable(scope, all.variable, values);
      if (own?.isUsed) scope = withVariable(scope, own.variable, interpreted);
      return call(scope, values);
    };
}
