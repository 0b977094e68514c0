// `row.id === selected` in a list. The row follows the answer and not `selected`, so a new selection
// wakes the two rows concerned.
import { keyEquals } from '../../reactive/comparisons';
import { nameEquals } from '../names';
import type { Evaluate, Scope } from '../scope';
import { comparedHolderOf } from '../script';
import type { Expression } from '../syntax/tree';
import type { Context } from './context';
import { isForbidden, isFreeName } from './references';

type Equals = (scope: Scope, value: unknown) => boolean;

interface Side {
  evaluate: Evaluate;
  /** The names that it reads from the scope. */
  names: string[];
  /** Compares this side with a value. Only a path has it. */
  equals: Equals | undefined;
}

/** Whether the node is a name from the scope, with nothing after it but fixed members. */
const isPath = (context: Context, node: Expression): boolean =>
  node.type === 'member'
    ? typeof node.key === 'string' && !isForbidden(context, node.key) && isPath(context, node.owner)
    : isFreeName(context, node);

function compileEquals(context: Context, path: Expression, evaluate: Evaluate): Equals {
  if (path.type !== 'member') {
    const { name } = path as Expression & { type: 'name' };
    return (scope, value) => nameEquals(scope, name, value) ?? evaluate(scope) === value;
  }
  const key = path.key as string;
  // The whole path has noted what it reads already.
  const owner = context.compile.call(
    { ...context, unit: { ...context.unit, reads: [] } },
    path.owner,
  );
  return (scope, value) => {
    const holder = owner(scope);
    return holder == null ? evaluate(scope) === value : keyEquals(holder, key, value);
  };
}

function compileSide(context: Context, node: Expression): Side {
  const { reads } = context.unit;
  const start = reads.length;
  const evaluate = context.compile(node);
  const equals = isPath(context, node) ? compileEquals(context, node, evaluate) : undefined;
  return { evaluate, names: reads.slice(start).map(([name]) => name), equals };
}

/** `left === right`. The side that does not read the innermost loop variable is the one that rows share. */
function compileEquality(context: Context, nodes: Expression[]): Evaluate {
  const [left, right] = nodes.map((node) => compileSide(context, node));
  const compare: Evaluate = (scope) => left.evaluate(scope) === right.evaluate(scope);
  const comparisons: { variable: string; own: Evaluate; equals: Equals }[] = [];
  for (const [own, { equals, names }] of [
    [left, right],
    [right, left],
  ]) {
    // The shared side is read last, which an assignment in the other could tell.
    const mayShare = equals && (own.equals || !context.mayAssign);
    for (const variable of own.names) {
      if (mayShare && !names.includes(variable))
        comparisons.push({ variable, own: own.evaluate, equals });
    }
  }
  if (!comparisons.length) return compare;
  return (scope) => {
    for (let frame = scope; frame.variable; frame = frame.outer!) {
      for (let index = 0; index < comparisons.length; index++) {
        const { variable, own, equals } = comparisons[index];
        if (variable === frame.variable) return equals(scope, own(scope));
      }
    }
    return compare(scope);
  };
}

/** In plain JavaScript, a path against a bare name, whose holder the script's names may tell. */
function compilePlainEquality(context: Context, nodes: Expression[]): Evaluate | undefined {
  const shared = nodes.find((node) => isFreeName(context, node));
  const path = nodes.find((node) => node.type === 'member' && isPath(context, node));
  if (!shared || !path) return;
  const [readShared, readPath] = [context.compile(shared), context.compile(path)];
  return (scope) => {
    const holder = comparedHolderOf(scope, shared.name);
    const value = readPath(scope);
    return holder ? keyEquals(holder, shared.name, value) : readShared(scope) === value;
  };
}

/** Compiles `===` or `!==`. The result is `undefined` for any node that is left to the plain operators. */
export function compileComparison(
  context: Context,
  { operator, left, right }: Expression & { type: 'binary' },
): Evaluate | undefined {
  if (operator !== '===' && operator !== '!==') return;
  // A function, such as that of a `filter`, compares many values for one reader.
  if (context.isInFunction || context.isResumed) return;
  const isEqual = (context.unit.isPlain ? compilePlainEquality : compileEquality)(context, [
    left,
    right,
  ]);
  return !isEqual || operator === '===' ? isEqual : (scope) => !isEqual(scope);
}
