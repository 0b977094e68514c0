// `await`, without a second evaluator. An expression that reaches an `await` is abandoned, and run
// again from its start when the promise has settled. Each step that it had finished then gives its
// remembered result, so nothing happens twice. In `a() + await b()`, the first run calls `a` and `b`;
// the second calls neither, and adds.
import { withVariable, type Evaluate, type Scope } from '../scope';
import type { Context } from './context';

/** A computation that yields what it awaits, and is sent the result. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

export const AWAIT_OUT_OF_PLACE = '"await" needs an async function';

type Step = (scope: Scope, ...values: never[]) => unknown;

/** Thrown to abandon a run. No user's code lies between where it is thrown and where it is caught. */
class Suspension {
  constructor(
    readonly step: Step,
    readonly awaited: unknown,
  ) {}
}

/** An expression adds no frames, so its steps all get the one that holds their results. */
const resultsOf = (scope: Scope): Map<Step, unknown> => scope.value as Map<Step, unknown>;

/** Makes a step happen only once in an expression that holds an `await`. */
export function once<T extends Step>({ isResumed }: Context, step: T): T {
  if (!isResumed) return step;
  return ((scope, ...values) => {
    const results = resultsOf(scope);
    if (!results.has(step)) results.set(step, step(scope, ...values));
    return results.get(step);
  }) as T;
}

export function awaiting(operand: Evaluate): Evaluate {
  const step: Evaluate = (scope) => {
    if (!resultsOf(scope).has(step)) throw new Suspension(step, operand(scope));
    return resultsOf(scope).get(step);
  };
  return step;
}

/** Runs an expression that was compiled with `isResumed`. */
export function* resuming<T>(run: (scope: Scope) => T, outer: Scope): Steps<T> {
  const scope = withVariable(outer, '#(results)', new Map());
  for (;;) {
    try {
      return run(scope);
    } catch (thrown) {
      if (!(thrown instanceof Suspension)) throw thrown;
      resultsOf(scope).set(thrown.step, yield thrown.awaited);
    }
  }
}

/** Runs the steps as an async function would: at once, up to the first `await`. */
export async function runAsync(start: () => Steps<unknown>): Promise<unknown> {
  const steps = start();
  let next = steps.next();
  while (!next.done) {
    let result: unknown;
    try {
      result = await next.value;
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
  return next.value;
}
