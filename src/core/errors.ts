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

/** Runs users' code so that its failure, now or as a rejected promise, stops nothing else. */
export function attempt(task: () => unknown, source: string, element?: Element): void {
  const fail = (error: unknown): void => report(error, source, element);
  try {
    const result = task();
    if (isThenable(result)) result.then(undefined, fail);
  } catch (error) {
    fail(error);
  }
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const messageOf = (error: unknown): string => (error as Error)?.message ?? String(error);
