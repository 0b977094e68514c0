import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './test/browser/support/find-browser.mjs';

// In CI the browser tests always run, and so fail where there is no browser.
const skipsBrowser = !findBrowser() && [undefined, '', 'false', '0'].includes(process.env.CI);

if (skipsBrowser) {
  const rule = '!'.repeat(100);
  process.once('exit', () => {
    console.error(`${rule}\nTHE BROWSER TESTS DID NOT RUN.\n${HOW_TO_GET_A_BROWSER}\n${rule}`);
  });
}

// Slow journeys run in .ci/full, or when the command names one.
const runsSlowTests =
  process.env.FULL_TESTS || process.argv.some((word) => word.includes('.full.'));

const project = (name, options) => ({
  test: { name, testTimeout: 60_000, hookTimeout: 180_000, ...options },
});

/** Test files share a worker, and so a browser. */
const SHARED_WORKER = { isolate: false, setupFiles: 'test/fresh-modules.js' };

/** It tests the installed package, in a browser. */
const PACKAGE_IN_BROWSER = 'test/browser/package.test.js';

export default defineConfig({
  test: {
    // Browser tests spend much of their time waiting, so even two cores can run two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project('unit', {
        isolate: false,
        setupFiles: ['test/fresh-modules.js', 'test/fresh-globals.js'],
        environment: './test/window-per-file.js',
        include: ['test/**/*.test.{js,ts}'],
        exclude: ['test/browser/**', 'test/package/**'],
      }),
      project('package', {
        ...SHARED_WORKER,
        include: ['test/package/*.test.js', ...(skipsBrowser ? [] : [PACKAGE_IN_BROWSER])],
        globalSetup: 'test/package/install-once.js',
        testTimeout: 180_000,
      }),
      project('browser', {
        ...SHARED_WORKER,
        include: skipsBrowser ? [] : ['test/browser/**/*.test.js'],
        exclude: [PACKAGE_IN_BROWSER, ...(runsSlowTests ? [] : ['**/*.full.test.js'])],
        expect: { poll: { timeout: 20_000 } },
      }),
    ],
  },
});
