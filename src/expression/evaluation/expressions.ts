// Turns each node of an expression into a closure.
import type { Evaluate } from '../scope';
import type { Expression } from '../syntax/tree';
import { compileAssign, compileDelete, compileIncrement } from './assignments';
import { AWAIT_OUT_OF_PLACE, awaiting, once } from './awaiting';
import { compileChain, compileItems, compileNew } from './calls';
import { compileComparison } from './comparisons';
import { deeper, fail, type Context } from './context';
import { compileFunction } from './functions';
import { compileObject } from './objects';
import { BINARY, PREFIX, type Operand } from './operators';
import { compileMember, compileName, compileMaybeMissing, isFreeName } from './references';

function closureFor(context: Context, node: Expression, members?: string[]): Evaluate {
  const operand = (part: Expression): Operand => context.compile(part) as Operand;
  const { isPlain } = context.unit;
  switch (node.type) {
    case 'value': {
      const { value } = node;
      return () => value;
    }
    case 'name':
      return compileName(context, node, members);
    case 'member':
      return (isPlain ? compileChain : compileMember)(context, node, members);
    case 'call':
      return compileChain(context, node);
    case 'binary':
      return (
        compileComparison(context, node) ??
        BINARY[node.operator](operand(node.left), operand(node.right))
      );
    case 'prefix':
      return PREFIX[node.operator](
        isPlain && node.operator === 'typeof' && isFreeName(context, node.operand)
          ? (compileMaybeMissing(node.operand) as Operand)
          : operand(node.operand),
      );
    case 'conditional': {
      const [test, ifTrue, ifFalse] = [node.test, node.ifTrue, node.ifFalse].map(operand);
      return (scope) => (test(scope) ? ifTrue(scope) : ifFalse(scope));
    }
    case 'template': {
      const [head, value] = [node.head, node.value].map(operand);
      const { text } = node;
      return (scope) => `${head(scope)}${value(scope)}${text}`;
    }
    case 'sequence': {
      const items = node.items.map(operand);
      return (scope) => items.reduce<unknown>((_previous, item) => item(scope), undefined);
    }
    case 'regexp':
      return () => new RegExp(node.pattern);
    case 'array':
      return compileItems(context, node.items);
    case 'object':
      return compileObject(context, node);
    case 'function':
      return compileFunction(context, node);
    case 'new':
      return compileNew(context, node);
    case 'assignment':
      return compileAssign(context, node);
    case 'increment':
      return compileIncrement(context, node);
    case 'delete':
      return compileDelete(context, node.operand, node.at);
    case 'await':
      if (!context.mayAwait) fail(context, node.at, AWAIT_OUT_OF_PLACE);
      return awaiting(operand(node.operand));
    case 'parameters':
      return fail(context, node.at, 'Expected "=>" after the parameters');
  }
}

/** The `compile` of every context. */
export function compileNode(this: Context, node: Expression, members?: string[]): Evaluate {
  return deeper(this, () => once(this, closureFor(this, node, members)));
}
