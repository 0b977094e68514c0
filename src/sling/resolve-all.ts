/** How one of the promises given to {@link resolveAll} ended. */
export type Outcome<T> =
  | { status: 'fulfilled'; result: T; error: null }
  | { status: 'rejected'; result: null; error: unknown };

/**
 * Waits for all of the promises, and never rejects. The outcomes are in the order given.
 * @example
 * const [books, loans] = await resolveAll([slGet('/books'), slGet('/loans')]);
 */
export function resolveAll<T>(promises: Iterable<T>): Promise<Outcome<Awaited<T>>[]> {
  return Promise.all(
    [...promises].map(async (promise): Promise<Outcome<Awaited<T>>> => {
      try {
        return { status: 'fulfilled', result: await promise, error: null };
      } catch (error) {
        return { status: 'rejected', result: null, error };
      }
    }),
  );
}
