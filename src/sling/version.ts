export const VERSION = '1.0.0';

/** The library's version. */
export function version(): string {
  return VERSION;
}
