// Runs one journey on a site without the library and then with it, and compares them at each step.
import { expect, onTestFinished } from 'vitest';
import { startSite } from './site.js';

const TOKENS = ['csrfmiddlewaretoken', 'authenticity_token', '_token'];

/** Runs in the page. What the user sees, once two frames have been painted. */
async function readView() {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const isShown = (element) => element.getClientRects().length > 0;
  const valueOf = (field) => (/checkbox|radio/.test(field.type) ? field.checked : field.value);
  // The library's announcements for screen readers are clipped from view, but are in `innerText`.
  const textOf = (element) =>
    isShown(element) && !element.matches('[aria-live]') ? element.innerText : '';
  return {
    address: location.href.slice(location.origin.length),
    title: document.title,
    text: [...document.body.children].map(textOf).join('\n').trim(),
    fields: [...document.querySelectorAll('input, select, textarea')]
      .filter(isShown)
      .map((field) => [field.name, valueOf(field)]),
    bodyClass: document.body.className,
    styleSheets: [...document.styleSheets].flatMap(({ href }) =>
      href ? href.slice(location.origin.length) : [],
    ),
    scrollY: Math.round(scrollY),
  };
}

/** Firefox moves a position between two pixels by one a moment later, before or after the click. */
const withinAPixel = (top) =>
  expect.toSatisfy((other) => Math.abs(other - top) <= 1, `within a pixel of ${top}`);

const writesOf = (requests) =>
  requests
    .filter(({ method }) => method !== 'GET')
    .map(({ method, url, fields, status }) => ({
      request: `${method} ${url}`,
      // Tokens are random. That the server took them shows in the status.
      fields: fields.filter(([name]) => !TOKENS.includes(name)),
      status,
    }));

async function travel(page, site, journey, afterStep) {
  let seen = 0;
  /**
   * Takes a step, and waits for a page that has the text `shows`.
   * @param differences The parts of the view that the library is meant to change, if it is there.
   */
  async function step(name, action, shows, differences) {
    await action();
    await page
      .waitFor(
        (text) => document.readyState === 'complete' && document.body.innerText.includes(text),
        shows,
      )
      .catch(async () => {
        const { address, text } = await page.evaluate(readView);
        const problems = (await page.problems()).join('\n');
        throw new Error(`"${name}" never showed "${shows}" at ${address}:\n${text}\n${problems}`);
      });
    await afterStep({ name, differences, requests: () => site.requests.slice(seen) });
    seen = site.requests.length;
  }
  await journey({ site, step });
  expect(await page.problems()).toEqual([]);
}

/**
 * @param journey Gets `{ site, step, hasLibrary }`, and is called once for each side.
 * @returns The names of the steps that asked for a page load, with the library there.
 */
export async function compareJourneys(page, kind, journey) {
  const [plain, boosted] = await Promise.all(
    [false, true].map(async (hasLibrary) => {
      const site = await startSite(kind, { hasLibrary });
      onTestFinished(() => site.stop());
      return site;
    }),
  );

  const expected = [];
  await travel(
    page,
    plain,
    (tools) => journey({ ...tools, hasLibrary: false }),
    async ({ requests }) => {
      const view = await page.evaluate(readView);
      expected.push({ ...view, scrollY: withinAPixel(view.scrollY), writes: writesOf(requests()) });
    },
  );

  const pageLoads = [];
  await travel(
    page,
    boosted,
    (tools) => journey({ ...tools, hasLibrary: true }),
    async ({ name, differences, requests }) => {
      const outcome = async () => ({
        ...(await page.evaluate(readView)),
        writes: writesOf(requests()),
      });
      await expect
        .poll(outcome, { message: name })
        .toEqual({ ...expected.shift(), ...differences });
      if (requests().some(({ isPageLoad }) => isPageLoad)) pageLoads.push(name);
    },
  );
  return pageLoads;
}
