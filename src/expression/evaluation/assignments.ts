// `=` and its kin, `++`, `--` and `delete`.
import type { Evaluate } from '../scope';
import type { Assignment, Expression } from '../syntax/tree';
import { once } from './awaiting';
import { fail, type Context } from './context';
import { BINARY, type Operand } from './operators';
import { compilePattern } from './patterns';
import { isFreeName } from './references';
import { compileTarget } from './targets';

export function compileAssign(context: Context, node: Assignment): Evaluate {
  const { operator, at } = node;
  if (node.isShorthand) fail(context, at);
  if (!operator && (node.target.type === 'array' || node.target.type === 'object')) {
    const bind = compilePattern(context, node.target, { at, initialises: false });
    const evaluate = context.compile(node.value);
    return (scope) => {
      const value = evaluate(scope);
      bind(scope, value);
      return value;
    };
  }
  const target = compileTarget(context, node.target, at, { isRead: !!operator });
  const locate = once(context, target.locate);
  const read = once(context, target.read);
  const right = context.compile(node.value) as Operand;
  const combine = BINARY[operator];
  const isLogical = operator === '&&' || operator === '||' || operator === '??';
  return (scope) => {
    const location = locate(scope);
    const write = (value: unknown): number => (
      target.write(scope, location, value),
      value as number
    );
    if (!combine) return write(right(scope));
    const left = (() => read(scope, location)) as Operand;
    // `a ||= b` is `a || (a = b)`: it writes only if it gets as far as `b`.
    return isLogical
      ? combine(left, () => write(right(scope)))(scope)
      : write(combine(left, right)(scope));
  };
}

export function compileIncrement(
  context: Context,
  { operator, target, isPrefix, at }: Expression & { type: 'increment' },
): Evaluate {
  const { locate, read, write } = compileTarget(context, target, at, { isRead: true });
  return (scope) => {
    const location = locate(scope);
    let value = read(scope, location) as number;
    const previous = operator === '++' ? value++ : value--;
    write(scope, location, value);
    return isPrefix ? value : previous;
  };
}

export function compileDelete(context: Context, operand: Expression, at: number): Evaluate {
  const { isPlain } = context.unit;
  if (operand.type !== 'member' && !(isPlain && isFreeName(context, operand)))
    fail(context, at, 'Only a member can be deleted');
  const { locate } = compileTarget(context, operand, at);
  const maySkip = operand.type === 'member' && operand.maySkip;
  return (scope) => {
    const [holder, key] = locate(scope);
    // Outside strict mode, a member that cannot be deleted gives `false`.
    if (isPlain && holder != null) return Reflect.deleteProperty(Object(holder), key);
    return isPlain && !maySkip ? delete holder[key] : delete holder?.[key];
  };
}
