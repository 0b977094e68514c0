// With `DEV_BUILD=1`, the browser tests run on the development build, and its messages are problems.
export const IS_DEV_BUILD = !!process.env.DEV_BUILD;

/** The file to serve in place of one in dist/. */
export const buildFor = (path) =>
  IS_DEV_BUILD
    ? path
        .replace(/framework\.(min|umd)\.js(?=$|\?)/, 'framework.dev.js')
        .replace(/framework\.mjs(?=$|\?)/, 'framework.dev.mjs')
    : path;

/** Whether a problem is a message of the development build that one of the patterns matches. */
export const isIntended = (problem, patterns) =>
  problem.startsWith('console.warn: [blockframe] ') &&
  patterns.some((pattern) => pattern.test(problem));
