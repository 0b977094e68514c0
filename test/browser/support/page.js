import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as inPage from './in-page.js';

const PATIENCE = 20_000;

const documentOf = (body, head) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8">${
    /<title/i.test(head) ? '' : '<title>Test</title>'
  }<script src="/dist/framework.min.js"></script>${head}</head><body>${body}</body></html>`;

/** Source that runs a function in the page and gives its outcome as JSON. */
function callOf(task, values) {
  // Vitest rewrites `import()` in test files.
  const source = String(task).replaceAll('__vite_ssr_dynamic_import__', 'import');
  const list = values.map((value) => JSON.stringify(value) ?? 'undefined').join();
  const call = typeof task === 'function' ? `(${source})(${list})` : `(${source})`;
  return `(async () => ${call})()
    .then((value) => JSON.stringify({ value }, (_, item) => item instanceof Node ? item.nodeName : item))
    .catch((error) => JSON.stringify({ error: String(error) }))`;
}

/** One interface to every browser. Each method returns a promise; selectors are waited for. */
export function createPage(server) {
  let tab;
  let earlierProblems;
  let dialogAnswer;

  async function poll(what, task, values, timeout = PATIENCE) {
    const deadline = Date.now() + timeout;
    for (let pause = 5; ; pause = Math.min(pause * 2, 100)) {
      let outcome;
      try {
        const value = await page.evaluate(task, ...values);
        if (value) return value;
        outcome = `it gave ${JSON.stringify(value)}`;
      } catch (error) {
        outcome = error.message; // Not there yet, or the page is being replaced.
      }
      if (Date.now() > deadline) throw new Error(`Timed out waiting ${what}: ${outcome}`);
      await sleep(pause);
    }
  }

  const locate = (selector) => poll(`to point at ${selector}`, inPage.pointOf, [selector]);

  async function collectProblems() {
    const [problems] = await poll('for the page', inPage.takeProblems, []);
    earlierProblems.push(...problems);
  }

  async function holding(keys, action) {
    for (const key of keys) await tab.keyDown(key);
    await action?.();
    for (const key of keys.toReversed()) await tab.keyUp(key);
  }

  async function travel(steps) {
    // The page may be gone before it can answer.
    await page.evaluate(inPage.travel, steps).catch(() => {});
    await poll('for the history to move', inPage.hasArrived, []);
  }

  const page = {
    /** The messages of the alerts, confirms and prompts so far. */
    dialogs: [],
    /** Chromium only: a DevTools session, as in `page.cdp.send('HeapProfiler.collectGarbage')`. */
    cdp: undefined,

    /**
     * Serves and loads a page with this body. Its head has the bundle, then `head`. Markup that
     * starts with a doctype is served as it is. `path` may have a query and a hash.
     */
    async open(body = '', { head = '', headers = {}, path = '/' } = {}) {
      const url = new URL(path, server.origin);
      const isWhole = /^\s*<!doctype/i.test(body);
      server.route(url.pathname, { headers, body: isWhole ? body : documentOf(body, head) });
      const index = server.requests.length;
      // A change of hash alone would load nothing.
      if (url.hash && (await page.url()) !== 'about:blank') await page.goto('about:blank');
      await page.goto(url.href);
      const own = server.requests.findIndex(
        (request, at) => at >= index && request.url === url.pathname + url.search,
      );
      if (own >= 0) server.requests.splice(own, 1);
    },

    /** Loads a path of the test server, or a whole URL. */
    async goto(path) {
      await collectProblems();
      await tab.navigate(new URL(path, server.origin).href);
    },
    back: () => travel(-1),
    forward: () => travel(1),
    reload: () => travel(0),
    /** The whole address, origin included. */
    url: () => poll('for the address', () => location.href, []),

    /** Calls a function in the page. Arguments and result are JSON; a node comes back as its name. */
    async evaluate(task, ...values) {
      const { value, error } = JSON.parse(await tab.run(callOf(task, values)));
      if (error !== undefined) throw new Error(error);
      return value;
    },

    /** Waits, across navigations, until a function gives something truthy or a selector matches. */
    waitFor(condition, value, { timeout } = {}) {
      if (typeof condition === 'function') {
        return poll(`for ${condition}`, condition, [value], timeout);
      }
      return poll(
        `for ${condition}`,
        (query) => document.querySelector(query),
        [condition],
        timeout,
      );
    },

    /** The trimmed `textContent` of the first match. */
    text: async (selector) => (await poll(`to read ${selector}`, inPage.textOf, [selector]))[0],

    /** A real click. `button` is 'left', 'middle' or 'right'; `modifiers` is like ['Control']. */
    async click(selector, { button = 'left', modifiers = [], count = 1 } = {}) {
      const [x, y] = await locate(selector);
      await holding(modifiers, () => tab.click(x, y, button, count));
    },
    hover: async (selector) => tab.mouseMove(...(await locate(selector))),

    /** Presses the mouse on one element, moves it in steps to another, and lets go. */
    async drag(from, to, { steps = 10 } = {}) {
      const [endX, endY] = await locate(to);
      const [x, y] = await locate(from);
      await tab.mouseMove(x, y);
      await tab.mouseDown();
      for (let step = 1; step <= steps; step++) {
        const between = (start, end) => Math.round(start + ((end - start) * step) / steps);
        await tab.mouseMove(between(x, endX), between(y, endY));
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
      await tab.mouseUp();
    },

    async focus(selector) {
      const { needsEndKey } = await poll(`to focus ${selector}`, inPage.focus, [selector]);
      if (needsEndKey) await page.press('End');
    },

    /** Real key presses: at the caret if the field has the focus, otherwise at its end. */
    async type(selector, text) {
      await page.focus(selector);
      await tab.type(text);
    },

    /** Types over whatever the field holds. */
    async fill(selector, text) {
      await page.focus(selector);
      await page.evaluate(inPage.selectContent);
      await (text ? tab.type(text) : page.press('Backspace'));
    },

    /** Presses a key, named as in `KeyboardEvent.key`: 'Enter', 'Shift+Tab', 'Control+k', 'Space'. */
    press: (chord) => holding(chord.split(/\+(?!$)/).map((key) => (key === 'Space' ? ' ' : key))),

    /** Chooses options by value. No driver reaches the native list, so the events are synthetic. */
    async select(selector, ...values) {
      await poll(`to choose in ${selector}`, inPage.choose, [selector, values.flat()]);
    },

    async upload(selector, paths) {
      await page.waitFor(selector);
      await tab.upload(
        selector,
        [paths].flat().map((path) => resolve(path)),
      );
    },

    /** How to answer dialogs from now on: true (the default), false, or text for a prompt. */
    answerDialogs(answer) {
      dialogAnswer = answer;
    },

    screenshot: async (path) => void (await tab.screenshot(path)),
    /** The viewport starts at 1024 by 768. WebKit's toolbar keeps it at least about 450 wide. */
    resize: (width, height) => tab.resize(width, height),

    /**
     * Takes the problems so far, as strings that start with "console.error:", "console.warn:",
     * "uncaught:", "unhandled rejection:" or "CSP violation:". Failed requests are not among them.
     */
    async problems() {
      await collectProblems();
      return earlierProblems.splice(0);
    },
  };

  function attach(freshTab) {
    tab = freshTab;
    earlierProblems = [];
    dialogAnswer = true;
    page.cdp = tab.cdp;
    page.dialogs.length = 0;
    tab.onDialog = (message) => {
      page.dialogs.push(message);
      return dialogAnswer;
    };
  }

  return { page, attach };
}
