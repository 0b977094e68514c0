import { useHypermedia } from '../hypermedia/helpers.js';

export const LIBRARY = '<script src="/dist/framework.min.js"></script>';

/** A page of a boosted site. Its heading is its title. */
export const sitePage = (title, body = '', options = {}) => {
  const { head = '', html = 'lang="en"', boost = 'mix-boost', library = LIBRARY } = options;
  return `<!doctype html><html ${html}><head><meta charset="utf-8"><title>${title}</title>${library}${head}</head><body ${boost}><h1>${title}</h1>${body}</body></html>`;
};

export const link = (path, attributes = '') =>
  `<a id="${path.match(/\w+/)?.[0] ?? 'home'}" href="${path}" ${attributes}>${path}</a> `;

export const redirect = (location) => ({ status: 303, headers: { location } });
export const css = (body) => ({ headers: { 'content-type': 'text/css' }, body });
export const js = (body) => ({ headers: { 'content-type': 'text/javascript' }, body });

export function useSite() {
  const tools = useHypermedia();
  const { page, server } = tools;
  return {
    ...tools,

    /** Loads the first page, and marks its window. */
    async open(markup, options) {
      await tools.open(markup, options);
      await page.evaluate(() => {
        window.isFirstWindow = true;
        window.loads = [];
        document.addEventListener('mix:load', () => window.loads.push(location.pathname));
      });
    },

    isSameWindow: () => page.evaluate(() => window.isFirstWindow === true),
    address: async () => (await page.url()).replace(server.origin, ''),
    shows: (heading) =>
      page.waitFor(
        (text) =>
          document.querySelector('h1').textContent === text && document.readyState === 'complete',
        heading,
      ),

    /** Goes Back or Forward, and waits until the page there is restored. */
    async restore(steps) {
      const before = await page.evaluate(() => window.loads.length);
      await page.evaluate((steps) => history.go(steps), steps);
      await page.waitFor((before) => window.loads.length > before, before);
    },

    /** The requests for pages, without those for style sheets and scripts. */
    asked: () => tools.sent().filter((request) => !/\.(css|js)\b/.test(request)),
  };
}
