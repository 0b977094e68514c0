import { useBrowser } from '../support/index.js';

/** The harness, with the steps that tests of islands keep taking. */
export function useIslands() {
  const { page, server } = useBrowser();
  const settle = () => page.evaluate(() => Framework.nextTick());

  async function swap(html, target, position) {
    await page.evaluate((...args) => Framework.swap(...args), html, { target, position });
    await settle();
  }

  return {
    page,
    server,
    swap,
    /** Morphs the children of #region into this markup. */
    morph: (html) => swap(html, '#region', 'morph update'),

    /** Opens a page whose #region holds the markup. `setup` runs before the islands start. */
    async open(html, setup = () => {}, options) {
      server.route('/setup.js', {
        headers: { 'content-type': 'text/javascript' },
        body: `window.log = []; (${setup})();`,
      });
      await page.open(`<main id="region">${html}</main><script src="/setup.js"></script>`, options);
      await settle();
    },

    /** What the page's scripts have pushed onto `log`. */
    log: () => page.evaluate(() => window.log),
    texts: (selector) =>
      page.evaluate(
        (query) => [...document.querySelectorAll(query)].map((each) => each.textContent.trim()),
        selector,
      ),
    property: (selector, name) =>
      page.evaluate((query, key) => document.querySelector(query)[key], selector, name),
    isShown: (selector) =>
      page.evaluate((query) => !!document.querySelector(query)?.getClientRects().length, selector),
    /** The data of the nearest app. */
    data: (selector) =>
      page.evaluate((query) => Framework.appOf(document.querySelector(query)).data, selector),
    async assign(selector, values) {
      await page.evaluate(
        (query, next) => Object.assign(Framework.appOf(document.querySelector(query)).data, next),
        selector,
        values,
      );
      await settle();
    },
    /** Waits until the first match has this text. */
    shows: (selector, text) =>
      page.waitFor(
        ([query, wanted]) => document.querySelector(query).textContent.trim() === wanted,
        [selector, text],
      ),
    /** The focused field's name, text and caret. */
    caret: () =>
      page.evaluate(() => {
        const { name, value, selectionStart } = document.activeElement;
        return [name, value, selectionStart];
      }),
  };
}
