import puppeteer from 'puppeteer-core';

const OPTIONS = {
  chromium: {
    browser: 'chrome',
    pipe: true,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-pings',
      // Each window would otherwise start renderers for an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  },
};

/** Drives Chromium or Firefox. A tab is the few primitives on which page.js builds the rest. */
export async function launchPuppeteer({ name, path }) {
  const browser = await puppeteer.launch({
    ...OPTIONS[name],
    executablePath: path,
    defaultViewport: { width: 1024, height: 768 },
    timeout: 80_000,
  });
  let context;

  async function openTab() {
    context = await browser.createBrowserContext();
    const page = await context.newPage();
    const { keyboard, mouse } = page;
    const tab = {
      cdp: name === 'chromium' ? await page.createCDPSession() : undefined,
      // In Firefox, `goto` waits for ever once a page has come from the back/forward cache.
      navigate: (url) =>
        name === 'firefox'
          ? page.mainFrame().browsingContext.navigate(url, 'complete')
          : page.goto(url),
      run: (expression) => page.evaluate(expression),
      resize: (width, height) => page.setViewport({ width, height }),
      screenshot: (file) => page.screenshot({ path: file, fullPage: true }),
      upload: async (selector, files) => (await page.$(selector)).uploadFile(...files),
      type: (text) => keyboard.type(text),
      keyDown: (key) => keyboard.down(key),
      keyUp: (key) => keyboard.up(key),
      mouseMove: (x, y) => mouse.move(x, y),
      mouseDown: () => mouse.down(),
      mouseUp: () => mouse.up(),
      click: (x, y, button, count) => mouse.click(x, y, { button, count }),
    };
    page.on('dialog', (dialog) => {
      const answer = tab.onDialog(dialog.message());
      const text = typeof answer === 'string' ? answer : undefined;
      // The tab may close first.
      (answer === false ? dialog.dismiss() : dialog.accept(text)).catch(() => {});
    });
    return tab;
  }

  return { openTab, closeTab: () => context.close(), quit: () => browser.close() };
}
