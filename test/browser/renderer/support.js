import { beforeEach } from 'vitest';
import { useBrowser } from '../support/index.js';

/**
 * Opens a page with `#app` for each test. In it, `$` finds an element, and `show(view)` mounts a
 * function view on `#app`.
 */
export function useApp(options) {
  const { page, server } = useBrowser();
  beforeEach(async () => {
    await page.open('<div id="app"></div><button id="outside">outside</button>', options);
    await page.evaluate(() => {
      window.$ = (selector) => document.querySelector(selector);
      window.show = (view) => Framework.mount('app', view);
    });
  });
  return { page, server };
}
