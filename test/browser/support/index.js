import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './find-browser.mjs';
import { createPage } from './page.js';
import { launchPuppeteer } from './puppeteer.js';
import { createTestServer } from './server.js';
import { launchWebKit } from './webkit.js';

export { STRICT_CSP } from '../../../examples/handler.mjs';
export { expectAccessible } from './accessibility.js';

const browser = findBrowser();

/** 'chromium', 'firefox' or 'webkit'. Set `BROWSER` to choose. */
export const browserName = browser?.name;

/**
 * Gives a test file one browser and one loopback server: see page.js and server.js for what they
 * do. Each test starts on a blank page, with no cookies, storage, routes or recorded requests, so
 * set those up in the test or in `beforeEach`. A test fails if it leaves a problem that it did not
 * take with `page.problems()`.
 */
export function useBrowser() {
  const server = createTestServer();
  const { page, attach } = createPage(server);
  let driver;

  beforeAll(async () => {
    if (!browser) throw new Error(HOW_TO_GET_A_BROWSER);
    await server.start();
    driver = await (browser.name === 'webkit' ? launchWebKit : launchPuppeteer)(browser);
  });

  beforeEach(async () => {
    await server.reset();
    attach(await driver.openTab());
  });

  afterEach(async () => {
    const problems = [];
    try {
      problems.push(...(await page.problems()));
    } finally {
      await driver.closeTab();
    }
    expect([...problems, ...server.failures], 'problems that the test did not take').toEqual([]);
  });

  afterAll(async () => {
    await driver?.quit();
    await server.stop();
  });

  return { page, server };
}
