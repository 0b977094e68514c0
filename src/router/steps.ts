// Runs a generator like an async function, but without waiting for what is no promise. That is how
// one piece of code navigates synchronously for as long as it can.
import { attempt, isThenable } from '../core/errors';

/** `yield` gives back its value, or what a promise resolves to. */
export type Steps<Result = void> = Generator<unknown, Result, unknown>;

/**
 * Takes no further step once the signal has aborted. An error reaches the caller, or is reported if
 * the steps have waited.
 * @param around Runs each stretch between two promises.
 * @returns The result, if the steps ended without waiting.
 */
export function runSteps<Result>(
  steps: Steps<Result>,
  signal: AbortSignal,
  around: <T>(stretch: () => T) => T,
): Result | undefined {
  function advance(method: 'next' | 'throw', given?: unknown): Result | undefined {
    if (signal.aborted) return;
    const { done, value } = steps[method](given);
    if (done) return value;
    if (!isThenable(value)) return advance('next', value);
    const resume = (next: typeof method) => (outcome: unknown) =>
      attempt(() => void around(() => advance(next, outcome)), 'route');
    Promise.resolve(value).then(resume('next'), resume('throw'));
  }
  return around(() => advance('next'));
}
