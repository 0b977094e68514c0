import puppeteer from 'puppeteer-core';
import { FAR_CORNER, SCRIPT_LIMIT, VIEWPORT } from './limits.js';

const OPTIONS = {
  chromium: {
    browser: 'chrome',
    pipe: true,
    networkEnabled: false,
    waitForInitialPage: false,
    ignoreDefaultArgs: ['about:blank'],
    args: [
      '--no-startup-window',
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-pings',
      // Each window would otherwise start renderers for an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI',
      // One renderer serves page after page.
      '--disable-features=SpareRendererForSitePerProcess,RenderDocument',
      '--disable-site-isolation-trials',
      // Work that each page load would start, and that no page can see.
      '--disable-features=ScriptStreaming,AutofillServerCommunication,HttpsUpgrades,SafeBrowsing',
      '--disable-features=SegmentationPlatform,LensOverlay,Glic,PageContentAnnotations',
      '--animation-duration-scale=0',
      // While it holds the last page's picture, Chromium drops input to the new page.
      '--disable-features=PaintHolding',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    // With no toolbars to paint.
    args: ['--kiosk'],
    networkEnabled: false,
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      // One content process serves every tab, and outlives it.
      'dom.ipc.processPrelaunch.enabled': false,
      'dom.ipc.processCount': 1,
      'dom.ipc.keepProcessesAlive.web': 1,
      'fission.webContentIsolationStrategy': 0,
      // What a person would want of a browser, and no test does.
      'places.history.enabled': false,
      'browser.cache.disk.enable': false,
      'browser.formfill.enable': false,
      'browser.sessionstore.max_tabs_undo': 0,
      'browser.tabs.remote.warmup.enabled': false,
      'browser.chrome.site_icons': false,
      'browser.pagethumbnails.capturing_disabled': true,
    },
  },
};

/** The few primitives on which page.js builds the rest. */
function tabOf(page, isChromium) {
  const { keyboard, mouse } = page;
  const tab = {
    // In Firefox, `goto` waits for ever once a page has come from the back/forward cache.
    navigate: (url) =>
      isChromium ? page.goto(url) : page.mainFrame().browsingContext.navigate(url, 'complete'),
    run: (expression) => page.evaluate(expression),
    activate: () => page.bringToFront(),
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: (file) => page.screenshot({ path: file, fullPage: true }),
    upload: async (selector, files) => (await page.$(selector)).uploadFile(...files),
    type: (text) => keyboard.type(text),
    keyDown: (key) => keyboard.down(key),
    keyUp: (key) => keyboard.up(key),
    mouseMove: (x, y) => mouse.move(x, y),
    // Firefox refuses a point outside the viewport.
    mouseAway: () => (isChromium ? mouse.move(-1, -1) : mouse.move(...FAR_CORNER)),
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

/** Hides the window's toolbars, whose painting takes a tenth of a short test's time. */
async function fillScreen(cdp) {
  const { windowId } = await cdp.send('Browser.getWindowForTarget');
  await cdp.send('Browser.setWindowBounds', { windowId, bounds: { windowState: 'fullscreen' } });
}

/** Drives Chromium or Firefox. See browser.js for what a driver does. */
export async function launchPuppeteer({ name, path }, folder) {
  const isChromium = name === 'chromium';
  const browser = await puppeteer.launch({
    ...OPTIONS[name],
    // Puppeteer changes the list that it is given.
    args: [...OPTIONS[name].args],
    executablePath: path,
    userDataDir: folder,
    defaultViewport: VIEWPORT,
    handleSIGTERM: false,
    timeout: 2 * SCRIPT_LIMIT,
    protocolTimeout: 2 * SCRIPT_LIMIT,
  });
  // Chromium keeps such a context in memory. Firefox would start a process for each of its tabs.
  const context = isChromium
    ? await browser.createBrowserContext()
    : browser.defaultBrowserContext();
  const initialPages = await context.pages();
  const pages = new WeakMap();

  async function openTab() {
    const page = await context.newPage();
    const tab = tabOf(page, isChromium);
    pages.set(tab, page);
    if (isChromium) {
      await fillScreen((tab.cdp = await page.createCDPSession()));
      tab.forgetHistory = () => tab.cdp.send('Page.resetNavigationHistory');
    }
    return tab;
  }

  async function reset(keptTab) {
    const kept = pages.get(keptTab);
    const others = (await context.pages()).filter(
      (page) => ![kept, ...initialPages].includes(page),
    );
    await Promise.all(others.map((page) => page.close()));
    if (others.length) await kept?.bringToFront();
    if (!isChromium) return browser.connection.send('storage.deleteCookies', {});
    await keptTab.cdp.send('Network.clearBrowserCookies');
    // What a test emulated or enabled ends with its session.
    await keptTab.cdp.detach();
    keptTab.cdp = await kept.createCDPSession();
  }

  // Except on Windows, Puppeteer gives the browser a process group of its own.
  const { pid } = browser.process();
  const kill = () => process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  return { openTab, reset, kill };
}
