import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { fitIdiomorph } from './scripts/fit-idiomorph.mjs';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './test/browser/support/find-browser.mjs';

// In CI the browser tests always run, and so fail where there is no browser.
const skipsBrowser = !findBrowser() && [undefined, '', 'false', '0'].includes(process.env.CI);

if (skipsBrowser) {
  const rule = '!'.repeat(100);
  process.once('exit', () => {
    console.error(`${rule}\nTHE BROWSER TESTS DID NOT RUN.\n${HOW_TO_GET_A_BROWSER}\n${rule}`);
  });
}

const project = (name, options) => ({
  plugins: [fitIdiomorph],
  test: { name, testTimeout: 60_000, hookTimeout: 180_000, ...options },
});

export default defineConfig({
  test: {
    // Browser tests spend much of their time waiting, so even two cores can run two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project('unit', {
        environment: 'happy-dom',
        // So that it is edited as it is for the bundles.
        server: { deps: { inline: ['idiomorph'] } },
        include: ['test/**/*.test.{js,ts}'],
        exclude: ['test/browser/**', 'test/package/**'],
      }),
      project('package', {
        include: ['test/package/*.test.js'],
        testTimeout: 180_000,
        hookTimeout: 600_000,
      }),
      ...(skipsBrowser
        ? []
        : [
            project('browser', {
              include: ['test/browser/**/*.test.js'],
              // A browser's driver sometimes stalls on a busy machine. The report names each retry.
              retry: 2,
              expect: { poll: { timeout: 20_000 } },
            }),
          ]),
    ],
  },
});
