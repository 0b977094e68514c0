// Statements. They are generators, so that the same code serves with and without `await`.
import { withVariable, type Evaluate, type Scope } from '../scope';
import type {
  Declaration,
  Expression,
  Iteration,
  Loop,
  Statement,
  Switch,
  Try,
} from '../syntax/tree';
import { AWAIT_OUT_OF_PLACE, resuming, type Steps } from './awaiting';
import { deeper, fail, type Context } from './context';
import { compileCallWithEvent } from './handlers';
import { declare, declareName, enter, findLocal, frameOf, localsOf, withLocals } from './locals';
import { compilePattern } from './patterns';
import { isFreeName } from './references';

/** How a statement ended, if not by running to its end. */
type Jump = undefined | 'break' | 'continue' | { returned: unknown };

export type Execute = (scope: Scope) => Steps<Jump>;

/** Under this name, the statements of an attribute keep the value of the last expression. */
export const RESULT = '(result)';

/** Compiles a part of a statement, which may await if the statement does. */
function part<Values extends unknown[]>(
  context: Context,
  { awaits }: Statement,
  compile: (context: Context) => (scope: Scope, ...values: Values) => unknown,
): (scope: Scope, ...values: Values) => Steps<unknown> {
  const run = compile({ ...context, isResumed: awaits });
  if (awaits) return (outer, ...values) => resuming((scope) => run(scope, ...values), outer);
  // eslint-disable-next-line require-yield
  return function* (scope, ...values) {
    return run(scope, ...values);
  };
}

const value = (
  context: Context,
  node: Statement,
  expression: Expression,
): ((scope: Scope) => Steps<unknown>) => part(context, node, (inner) => inner.compile(expression));

/** Outside functions, a bare name is called with the event. */
export const compileExpressionStatement = (context: Context, node: Expression): Evaluate =>
  !context.isInFunction && !context.unit.isPlain && isFreeName(context, node)
    ? compileCallWithEvent(context, node)
    : context.compile(node);

function expressionStatement(context: Context, node: Statement & { value: Expression }): Execute {
  const run = part(context, node, (inner) => compileExpressionStatement(inner, node.value));
  const result = context.isInFunction ? undefined : findLocal(context, RESULT);
  return function* (scope) {
    const computed = yield* run(scope);
    if (result) frameOf(scope, result).value = computed;
  } as Execute;
}

export function declareAll(context: Context, { items, kind, at }: Declaration): void {
  for (const [target] of items) declare(context, target, kind, at);
}

function declaration(context: Context, node: Declaration & Statement): Execute {
  const site = { at: node.at, initialises: node.kind !== 'var' };
  const run = part(context, node, (inner) => {
    const items = node.items.filter(([, initial]) => initial || site.initialises);
    const compiled = items.map(
      ([target, initial]) =>
        [compilePattern(inner, target, site), initial && inner.compile(initial)] as const,
    );
    return (scope) => compiled.forEach(([bind, initial]) => bind(scope, initial?.(scope)));
  });
  return run as Execute;
}

/** The statements of a block or a `switch`, with what they declare. */
function statementList(
  outer: Context,
  nodes: Statement[],
): {
  context: Context;
  open(scope: Scope): Scope;
  runFrom(scope: Scope, start: number): Steps<Jump>;
} {
  const context = withLocals(outer);
  for (const node of nodes) {
    if (node.type === 'function') declareName(context, node.name!, 'var', node.at);
    else if (node.type === 'declaration' && node.kind !== 'var') declareAll(context, node);
  }
  const locals = localsOf(context);
  // A function can be called above its declaration.
  const functions = nodes
    .filter((node) => node.type === 'function')
    .map(({ name, ...node }) => [findLocal(context, name!)!, context.compile(node)] as const);
  const statements = nodes.map(
    (node) => node.type !== 'function' && compileStatement(context, node),
  );
  return {
    context,
    open(around) {
      const scope = enter(around, locals);
      for (const [local, create] of functions) frameOf(scope, local).value = create(scope);
      return scope;
    },
    *runFrom(scope, start) {
      for (let index = start; index < statements.length; index++) {
        const execute = statements[index];
        const jump = execute && (yield* execute(scope));
        if (jump) return jump;
      }
    },
  };
}

export function compileBlock(context: Context, nodes: Statement[]): Execute {
  const { open, runFrom } = statementList(context, nodes);
  return (scope) => runFrom(open(scope), 0);
}

/** The body of an `if` or a loop. A declaration there is in a block of its own. */
const branch = (context: Context, node: Statement): Execute =>
  node.type === 'declaration' || node.type === 'function'
    ? compileBlock(context, [node])
    : compileStatement(context, node);

const loopBody = (context: Context, node: Statement): Execute =>
  branch({ ...context, mayBreak: true, mayContinue: true }, node);

/** The jump that leaves a loop or a `switch` too. */
const beyond = (jump: Jump): Jump => (jump === 'break' ? undefined : jump);

function loop(outer: Context, node: Loop & Statement): Execute {
  const context = withLocals(outer);
  if (node.first?.type === 'declaration' && node.first.kind !== 'var')
    declareAll(context, node.first);
  const locals = localsOf(context);
  const first = node.first && compileStatement(context, node.first);
  const test = node.test && value(context, node, node.test);
  const update = node.update && value(context, node, node.update);
  const body = loopBody(context, node.body);
  return function* (around) {
    // Each round has its own copy of the variables, for the functions that it makes.
    const copyOf = (scope: Scope): Scope =>
      locals.reduce(
        (copy, local) => withVariable(copy, local.variable, frameOf(scope, local).value),
        around,
      );
    let scope = enter(around, locals);
    if (first) yield* first(scope);
    scope = copyOf(scope);
    for (
      let skipsTest = node.testsLast;
      skipsTest || !test || (yield* test(scope));
      skipsTest = false
    ) {
      const jump = yield* body(scope);
      if (jump && jump !== 'continue') return beyond(jump);
      scope = copyOf(scope);
      if (update) yield* update(scope);
    }
  };
}

function* keysIn(object: unknown): Iterable<string> {
  for (const key in object as object) yield key;
}

async function* awaitEach(source: unknown): AsyncGenerator<unknown, void> {
  for await (const item of source as AsyncIterable<unknown>) yield item;
}

function iteration(outer: Context, node: Iteration & Statement): Execute {
  const { head, kind, at } = node;
  if (kind === 'await' && !outer.mayAwait) fail(outer, at, AWAIT_OUT_OF_PLACE);
  const context = withLocals(outer);
  const initialises = head.type === 'declaration' && head.kind !== 'var';
  if (initialises) declareAll(context, head);
  const locals = localsOf(context);
  const target = head.type === 'declaration' ? head.items[0][0] : head;
  const bind = part(context, node, (inner) => compilePattern(inner, target, { at, initialises }));
  const source = value(context, node, node.source);
  const body = loopBody(context, node.body);

  /** @returns The jump that ends the loop, if there is one. */
  function* round(around: Scope, item: unknown): Steps<Jump> {
    const scope = enter(around, locals);
    yield* bind(scope, item);
    const jump = yield* body(scope);
    return jump === 'continue' ? undefined : jump;
  }

  return function* (scope) {
    const items = yield* source(enter(scope, locals));
    let jump: Jump;
    if (kind !== 'await') {
      for (const item of kind === 'in' ? keysIn(items) : (items as unknown[]))
        if ((jump = yield* round(scope, item))) break;
      return beyond(jump);
    }
    const iterator = awaitEach(items);
    try {
      while (!jump) {
        const next = (yield iterator.next()) as IteratorResult<unknown>;
        if (next.done) break;
        jump = yield* round(scope, next.value);
      }
    } finally {
      yield iterator.return();
    }
    return beyond(jump);
  };
}

function switchStatement(outer: Context, node: Switch & Statement): Execute {
  const choose = value(outer, node, node.value);
  const { context, open, runFrom } = statementList({ ...outer, mayBreak: true }, node.statements);
  const cases = node.cases.map(
    ([test, start]) => [test && value(context, node, test), start] as const,
  );
  const defaultStart = cases.find(([test]) => !test)?.[1] ?? Infinity;
  return function* (around) {
    const chosen = yield* choose(around);
    const scope = open(around);
    for (const [test, start] of cases) {
      if (test && (yield* test(scope)) === chosen) return beyond(yield* runFrom(scope, start));
    }
    return beyond(yield* runFrom(scope, defaultStart));
  };
}

function tryStatement(outer: Context, node: Try & Statement): Execute {
  const { caught, at } = node;
  const body = compileStatement(outer, node.body);
  const context = withLocals(outer);
  if (caught) declare(context, caught, 'let', at);
  const locals = localsOf(context);
  const bind =
    caught &&
    part(context, node, (inner) => compilePattern(inner, caught, { at, initialises: true }));
  const handler = node.handler && compileStatement(context, node.handler);
  const finalizer = node.finalizer && compileStatement(outer, node.finalizer);
  return function* (around) {
    try {
      return yield* body(around);
    } catch (error) {
      if (!handler) throw error;
      const scope = enter(around, locals);
      if (bind) yield* bind(scope, error);
      return yield* handler(scope);
    } finally {
      const jump = finalizer && (yield* finalizer(around));
      // eslint-disable-next-line no-unsafe-finally -- A jump in the user's `finally` wins too.
      if (jump) return jump;
    }
  };
}

function anyStatement(context: Context, node: Statement): Execute {
  switch (node.type) {
    case 'expression':
      return expressionStatement(context, node);
    case 'declaration':
      return declaration(context, node);
    case 'return':
    case 'throw': {
      const evaluate = value(context, node, node.value);
      return function* (scope) {
        const returned = yield* evaluate(scope);
        if (node.type === 'throw') throw returned;
        return { returned };
      };
    }
    case 'break':
    case 'continue': {
      if (!(node.type === 'break' ? context.mayBreak : context.mayContinue))
        fail(context, node.at, `"${node.type}" is outside a loop`);
      return part(context, node, () => () => node.type) as Execute;
    }
    case 'if': {
      const test = value(context, node, node.test);
      const ifTrue = branch(context, node.ifTrue);
      const ifFalse = node.ifFalse && branch(context, node.ifFalse);
      return function* (scope) {
        const chosen = (yield* test(scope)) ? ifTrue : ifFalse;
        return chosen && (yield* chosen(scope));
      };
    }
    case 'loop':
      return loop(context, node);
    case 'iteration':
      return iteration(context, node);
    case 'switch':
      return switchStatement(context, node);
    case 'try':
      return tryStatement(context, node);
    default:
      return compileBlock(context, node.statements);
  }
}

const compileStatement = (context: Context, node: Statement): Execute =>
  deeper(context, () => anyStatement(context, node));
