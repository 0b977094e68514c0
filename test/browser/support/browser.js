// One browser serves all the test files of a worker. Its driver has `openTab()`, `kill()`, and
// `reset(keptTab, origin)`, which deletes the cookies and closes every other tab. `spareTab` is
// where the kept tab waits for the next test. With `needsRestart` set, it serves no further test.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './find-browser.mjs';

export const browser = findBrowser();

// Modules are loaded afresh for each test file; the global object stays.
const worker = (globalThis[Symbol.for('test.browser')] ??= {});

async function launch() {
  if (!browser) throw new Error(HOW_TO_GET_A_BROWSER);
  const start =
    browser.name === 'webkit'
      ? (await import('./webkit.js')).launchWebKit
      : (await import('./puppeteer.js')).launchPuppeteer;
  const folder = mkdtempSync(join(tmpdir(), 'blockframe-browser-'));
  const driver = await start(browser, folder);

  // Vitest ends a worker with SIGTERM, and has no hook for that.
  function onSignal() {
    worker.quit();
    process.kill(process.pid);
  }
  worker.quit = () => {
    process.off('SIGTERM', onSignal).off('exit', worker.quit);
    worker.driver = worker.quit = undefined;
    driver.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('SIGTERM', onSignal).on('exit', worker.quit);
  return driver;
}

/** The worker's driver, launched if there is none. */
export const getDriver = () => (worker.driver ??= launch());

/** Ends the browser, so that the next test gets a new one. */
export const quitBrowser = () => worker.quit?.();
