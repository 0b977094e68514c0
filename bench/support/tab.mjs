/**
 * Opens a lane: one contender on one page, `{ id, path, options }`. It gets a browser context,
 * and so a process and a heap, of its own.
 */
export async function openTab({ browser, origin }, lane) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const cdp = await page.createCDPSession();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  /** Calls the page's driver. Any error that the page has had fails the call. */
  async function call(method, ...args) {
    await page
      .evaluate((method, args) => window.driver[method](...args), method, args)
      .catch((error) => errors.push(error.message));
    if (!errors.length) return;
    const step = typeof args[0] === 'string' ? args[0] : method;
    throw new Error(`${lane.id}, ${step}: ${[...new Set(errors)].join('\n')}`);
  }

  const collectGarbage = () =>
    page.evaluate(() => window.gc({ type: 'major', execution: 'async' }));

  return {
    lane,
    cdp,
    call,
    collectGarbage,
    async load() {
      await page.goto(origin + lane.path);
      await call('setUp', lane.options);
    },
    /** The JavaScript heap in use, in MB. */
    async heap() {
      // The second collection takes what only the first one's dead DOM nodes held.
      await collectGarbage();
      await collectGarbage();
      return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6;
    },
    listeners: async () => (await page.metrics()).JSEventListeners,
    close: () => context.close(),
  };
}
