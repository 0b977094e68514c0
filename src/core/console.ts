// All of the library's console output goes through here.

/**
 * For a mistake that the library works around.
 * @example
 * printWarning('data-chart needs a height.', element);
 */
export const printWarning = (...parts: unknown[]): void => console.warn(...parts);

/** For the development build's trace. */
export const printInfo = (...parts: unknown[]): void => console.info(...parts);

/** For a failure that does not go to the page's `onError`. */
export const printError = (...parts: unknown[]): void => console.error(...parts);
