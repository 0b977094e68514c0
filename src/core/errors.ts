import { checks } from './checks';
import { IS_DEVELOPMENT } from './development';
import { printError } from './console';
import { configuration } from './config';

/** Hands an error to the page's `onError`. Never throws. */
export function report(error: unknown, source: string, element?: Element): void {
  if (IS_DEVELOPMENT) checks.reported?.(error, source, element);
  const { onError } = configuration();
  try {
    if (onError) onError(error, { source, element });
    else printError(error);
  } catch (failure) {
    printError(error, failure);
  }
}

/** Hands the task's failure, now or as a rejected promise, to `fail`. */
export function catching(task: () => unknown, fail: (error: unknown) => void): void {
  try {
    const result = task();
    if (isThenable(result)) result.then(undefined, fail);
  } catch (error) {
    fail(error);
  }
}

/** Runs users' code so that its failure is reported and stops nothing else. */
export const attempt = (task: () => unknown, source: string, element?: Element): void =>
  catching(task, (error) => report(error, source, element));

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const messageOf = (error: unknown): string => (error as Error)?.message ?? String(error);
