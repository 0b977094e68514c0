/** How long, in milliseconds, the harness waits for anything before it calls it a failure. */
export const PATIENCE = 20_000;

/** The size at which each test starts. */
export const VIEWPORT = { width: 1024, height: 768 };

/** Where the mouse rests between tests, if it cannot leave the viewport. */
export const FAR_CORNER = [VIEWPORT.width - 1, VIEWPORT.height - 1];

/** How long, in milliseconds, one script may run in a page. */
export const SCRIPT_LIMIT = 60_000;

/** Settles as the promise does, or rejects once the milliseconds have passed. */
export function within(limit, promise) {
  let timer;
  const lateness = new Promise((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`The browser gave no answer in ${limit} ms.`)),
      limit,
    );
  });
  return Promise.race([promise, lateness]).finally(() => clearTimeout(timer));
}
