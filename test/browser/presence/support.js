import { STRICT_CSP, useBrowser } from '../support/index.js';

/** Runs in the page: short names for the tests. */
function defineHelpers() {
  window.$ = (selector) => document.querySelector(selector);
  window.$$ = (selector) => [...document.querySelectorAll(selector)];
  window.settled = () => new Promise((resolve) => setTimeout(resolve));
  /** Changes the first island's data. */
  window.set = (data) => {
    Object.assign(Framework.appOf(window.$('[c-app]')).data, data);
    return window.settled();
  };
  window.morph = (html, target = 'main') => {
    Framework.swap(html, { target, position: 'morph update' });
    return window.settled();
  };
  /** Moves every animation to that share of its time. */
  window.seek = async (share) => {
    await Promise.all(document.getAnimations().map(({ ready }) => ready));
    for (const each of document.getAnimations()) {
      each.currentTime = share * each.effect.getComputedTiming().endTime;
    }
  };
  window.finish = async () => {
    for (const each of document.getAnimations()) each.finish();
    await new Promise(requestAnimationFrame);
    await window.settled();
  };
}

/** Pages under the strict policy, with the body in a `<main>` and a link that replaces it. */
export function useStrictPage() {
  const { page, server } = useBrowser();
  async function open(body, { css = '', head = '', policy = STRICT_CSP } = {}) {
    server.route('/style.css', { headers: { 'content-type': 'text/css' }, body: css });
    server.route('/away', '<h1>Away</h1>');
    const link =
      '<a id="away" href="/away" mix-get="/away" mix-target="main" mix-push-url>Away</a>';
    await page.open(`<nav>${link}</nav><main>${body}</main>`, {
      head: `<link rel="stylesheet" href="/style.css">${head}`,
      headers: { 'content-security-policy': policy },
    });
    await page.evaluate(defineHelpers);
  }
  async function leaveAndReturn() {
    await page.evaluate(() => document.querySelector('#away').click());
    await page.waitFor('main h1');
    await page.back();
    await page.waitFor(() => !document.querySelector('main h1'));
    await page.evaluate(() => window.settled());
  }
  return { page, server, open, leaveAndReturn };
}
