/**
 * An entry of the record that every copy of the library on the page shares.
 * Later releases read these entries, so they hold only plain data and functions.
 */
export function shared<T>(name: string, create: () => T): T {
  const host = globalThis as unknown as Record<symbol, Record<string, unknown> | undefined>;
  const record = (host[Symbol.for('blockframe')] ??= {});
  return (record[name] ??= create()) as T;
}
