/* eslint-disable no-console -- htmx logs its errors, and pages and their tests expect them there. */

export const printError = (...parts: unknown[]): void => console.error(...parts);

/** For `htmx.logAll`. */
export const printMessage = (...parts: unknown[]): void => console.log(...parts);
