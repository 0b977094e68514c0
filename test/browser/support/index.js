import { afterEach, beforeEach, expect } from 'vitest';
import { browser, getDriver, quitBrowser } from './browser.js';
import { SCRIPT_LIMIT, within } from './limits.js';
import { createPage } from './page.js';
import { createTestServer } from './server.js';

export { STRICT_CSP } from '../../../examples/handler.mjs';
export { expectAccessible } from './accessibility.js';

/** 'chromium', 'firefox' or 'webkit'. Set `BROWSER` to choose. */
export const browserName = browser?.name;

/**
 * Gives a test file a page and a loopback server: see page.js and server.js for what they do. Each
 * test starts on a blank page at a new origin, with no cookies, storage, history, routes or
 * recorded requests, so set those up in the test or in `beforeEach`. A test fails if it leaves a
 * problem that it did not take with `page.problems()`.
 */
export function useBrowser() {
  const server = createTestServer();
  let driver;
  let pages;
  let front;

  const tabs = {
    async open({ page, attach } = createPage(server, tabs)) {
      front = driver.spareTab ?? (await driver.openTab());
      driver.spareTab = undefined;
      attach(front);
      pages.push(page);
      return page;
    },
    async activate(tab) {
      if (front !== tab) await (front = tab).activate();
    },
  };
  const first = createPage(server, tabs);

  async function cleanUp() {
    await first.page.bringToFront();
    driver.spareTab = await first.recycle();
    await driver.reset(driver.spareTab, server.origin);
  }

  beforeEach(async () => {
    pages = [];
    await server.start();
    driver = await getDriver();
    await tabs.open(first);
  });

  afterEach(async ({ signal }) => {
    const problems = [];
    try {
      for (const page of pages) problems.push(...(await page.problems()));
      // A test that ran out of time may have left a key down, or a command unanswered.
      if (signal.aborted || driver.needsRestart) quitBrowser();
      else await within(SCRIPT_LIMIT, cleanUp());
    } catch (error) {
      // The browser is in no known state.
      quitBrowser();
      throw error;
    } finally {
      server.stop();
    }
    expect([...problems, ...server.failures], 'problems that the test did not take').toEqual([]);
  });

  return { page: first.page, server };
}
