/** Opens a page with one app, `window.app`. `configure` runs in the page and gives its config. */
export async function openApp(page, markup, configure = () => ({}), options) {
  await page.open(`<div id="app"></div><template id="view">${markup}</template>`, options);
  await page.evaluate(`void (window.app = new Framework.AppBlock({
    el: document.getElementById('app'),
    template: document.getElementById('view'),
    ...(${configure})(),
  }))`);
}

export const dataOf = (page) => page.evaluate(() => window.app.data);

export const setData = (page, data) => page.evaluate((data) => window.app.setData(data), data);

/** A property of each match, once pending renders are done. */
export const read = (page, selector, property = 'value') =>
  page.evaluate(
    async (selector, property) => {
      await Framework.nextTick();
      return [...document.querySelectorAll(selector)].map((element) => element[property]);
    },
    selector,
    property,
  );
