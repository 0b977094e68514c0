// Statements that stand for a call with the event, as `c-on:click="save"` does.
import { isFunction } from '../../core/values';
import { resolve } from '../names';
import type { Evaluate } from '../scope';
import type { Expression } from '../syntax/tree';
import { compileCallee, invoke, notA } from './calls';
import type { Context } from './context';
import { isFreeName } from './references';

/** Calls the expression's value with the event, if it is a function. A name that nothing has fails. */
export function compileCallWithEvent(context: Context, node: Expression): Evaluate {
  const findCallee = compileCallee(context, node);
  const name = isFreeName(context, node) && node.name;
  return (scope) => {
    const callee = findCallee(scope);
    if (isFunction(callee.value)) return invoke(callee, [resolve(scope, '$event')]);
    if (name && callee.value === undefined && !callee.self) throw notA('function', scope, name);
    return callee.value;
  };
}
