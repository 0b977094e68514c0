import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as inPage from './in-page.js';
import { PATIENCE, SCRIPT_LIMIT, VIEWPORT, within } from './limits.js';
import { isIntended } from './development.js';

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

/**
 * One interface to a tab of any browser. Each method returns a promise; selectors are waited for.
 * `tabs` has `open()`, which gives another such page, and `activate(tab)`.
 */
export function createPage(server, tabs) {
  let tab;
  let earlierProblems;
  let intendedMistakes;
  let dialogAnswer;
  let hasUsedMouse;
  let isResized;

  async function poll(what, task, values, timeout = PATIENCE) {
    const deadline = Date.now() + timeout;
    for (let pause = 5; ; pause = Math.min(pause * 2, 100)) {
      let outcome;
      try {
        const value = await within(SCRIPT_LIMIT, page.evaluate(task, ...values));
        if (value) return value;
        outcome = `it gave ${JSON.stringify(value)}`;
      } catch (error) {
        outcome = error.message; // Not there yet, or the page is being replaced.
      }
      if (Date.now() > deadline) throw new Error(`Timed out waiting ${what}: ${outcome}`);
      await sleep(pause);
    }
  }

  async function locate(selector, isGuarded) {
    hasUsedMouse = true;
    await page.bringToFront();
    return poll(`to point at ${selector}`, inPage.pointOf, [selector, isGuarded]);
  }

  /** A page that is leaving may not answer, but then the click has reached something. */
  const hasMissed = () => within(3000, page.evaluate(inPage.endGuard)).catch(() => false);

  async function collectProblems() {
    const [problems] = await poll('for the page', inPage.takeProblems, []);
    earlierProblems.push(...problems);
  }

  async function holding(keys, action) {
    await page.bringToFront();
    for (const key of keys) await tab.keyDown(key);
    await action?.();
    for (const key of keys.toReversed()) await tab.keyUp(key);
  }

  /** Runs a function that leaves the page, and waits for the next one. */
  async function leave(task, value) {
    await poll('for the page', inPage.markDeparture, []);
    // The page may be gone before it can answer. If it stays, the error says why.
    const failure = await page.evaluate(task, value).catch((error) => ` (${error})`);
    await poll(`to arrive after ${task.name}(${value})${failure ?? ''}`, inPage.hasArrived, [
      value === 'about:blank',
    ]);
  }

  const travel = (steps) => leave(inPage.travel, steps);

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
      const { href } = new URL(path, server.origin);
      const { isBlank } = tab;
      tab.isBlank = false;
      if (!isBlank) await collectProblems();
      // With one entry in its history, such a tab can serve the next test too.
      // No script may take a page to a file.
      if (isBlank && !tab.forgetHistory && !href.startsWith('file:'))
        await leave(inPage.replacePage, href);
      else await tab.navigate(href);
    },

    /** Opens a blank tab in front, with the same cookies and storage, and gives its page. */
    newTab: () => tabs.open(),
    /** Shows this tab, which hides the others. The mouse and the keyboard do this by themselves. */
    bringToFront: () => tabs.activate(tab),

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
      const deadline = Date.now() + PATIENCE;
      do {
        if (Date.now() > deadline)
          throw new Error(`${selector} keeps moving from under the mouse.`);
        const [x, y] = await locate(selector, true);
        await holding(modifiers, () => tab.click(x, y, button, count));
      } while (await hasMissed());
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
      await page.bringToFront();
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
    async resize(width, height) {
      isResized = true;
      await tab.resize(width, height);
    },

    /** Chromium only: makes `prefers-reduced-motion: reduce` match, or no longer match. */
    async reduceMotion(isReduced = true) {
      if (!tab.cdp) throw new Error('Only Chromium can emulate reduced motion.');
      const value = isReduced ? 'reduce' : 'no-preference';
      await tab.cdp.send('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value }],
      });
    },

    /**
     * Takes the problems so far, as strings that start with "console.error:", "console.warn:",
     * "uncaught:", "unhandled rejection:" or "CSP violation:". Failed requests are not among them.
     */
    async problems() {
      await collectProblems();
      return earlierProblems.splice(0).filter((problem) => !isIntended(problem, intendedMistakes));
    },

    /** Declares a mistake that the test makes on purpose, by the development build's message. */
    intends: (pattern) => void intendedMistakes.push(pattern),
  };

  function attach(freshTab) {
    tab = freshTab;
    earlierProblems = [];
    intendedMistakes = [];
    dialogAnswer = true;
    hasUsedMouse = isResized = false;
    tab.isBlank = true;
    page.cdp = tab.cdp;
    page.dialogs.length = 0;
    tab.onDialog = (message) => {
      page.dialogs.push(message);
      return dialogAnswer;
    };
  }

  /** Makes the tab like a new one and gives it, if the browser can: that costs half as much. */
  async function recycle() {
    dialogAnswer = true;
    if (!tab.forgetHistory && (await poll('for the page', () => history.length, [])) > 1) return;
    if (isResized) await tab.resize(VIEWPORT.width, VIEWPORT.height);
    if (hasUsedMouse) await tab.mouseAway();
    if (!tab.isBlank) await leave(inPage.replacePage, 'about:blank');
    await tab.forgetHistory?.();
    return tab;
  }

  return { page, attach, recycle };
}
