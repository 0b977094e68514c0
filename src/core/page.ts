const RECORD = /* @__PURE__ */ Symbol.for('blockframe');

/**
 * An entry of the record that every copy of the library on the page shares.
 * Later releases read these entries, so they hold only plain data and functions.
 */
export function shared<T>(name: string, create: () => T): T {
  const host = globalThis as unknown as Record<symbol, Record<string, unknown> | undefined>;
  const record = (host[RECORD] ??= {});
  return (record[name] ??= create()) as T;
}
