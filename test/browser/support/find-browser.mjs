import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSERS = {
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    mac: [
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Chromium.app/Contents/MacOS/Chromium',
      'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
    windows: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
  },
  firefox: {
    commands: ['firefox', 'firefox-esr'],
    mac: ['Firefox.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
  },
  webkit: { commands: ['WebKitWebDriver'], mac: [], windows: [] },
};

export const HOW_TO_GET_A_BROWSER = `No browser was found for the browser tests.
Install Chrome, Chromium, Edge or Firefox (Debian: apt-get install chromium), or give the path of
one in CHROMIUM_PATH, FIREFOX_PATH or WEBKIT_PATH. WebKit needs Linux, with the packages
webkit2gtk-driver and xvfb. BROWSER=chromium, firefox or webkit chooses among them.`;

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

const within = (folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

function locate(name, env) {
  const variable = `${name.toUpperCase()}_PATH`;
  if (env[variable]) {
    if (isFile(env[variable])) return env[variable];
    throw new Error(`${variable} is "${env[variable]}", which is not a file.`);
  }
  const { commands, mac, windows } = BROWSERS[name];
  return [
    ...within((env.PATH ?? '').split(delimiter), commands),
    ...within(['/Applications', env.HOME && join(env.HOME, 'Applications')], mac),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], windows),
  ].find(isFile);
}

/** The browser that `BROWSER` names, or else the first one installed: `{ name, path }`. */
export function findBrowser(env = process.env) {
  // Desktops and editors set BROWSER too, to a program that opens links. That is no choice of ours.
  const names = Object.hasOwn(BROWSERS, env.BROWSER) ? [env.BROWSER] : Object.keys(BROWSERS);
  for (const name of names) {
    const path = locate(name, env);
    if (path) return { name, path };
  }
}
