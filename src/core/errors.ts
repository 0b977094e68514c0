import { configuration } from './config';

/** Hands an error to the page's `onError`. Never throws. */
export function report(error: unknown, source: string, element?: Element): void {
  const { onError } = configuration();
  try {
    if (onError) onError(error, { source, element });
    else console.error(error);
  } catch (failure) {
    console.error(error, failure);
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
