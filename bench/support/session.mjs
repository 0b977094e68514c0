import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../test/browser/support/find-browser.mjs';
import { CONTENDERS } from '../contenders.mjs';
import { benchPath, bundle } from './peers.mjs';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

export function launch(engineFlags = '') {
  const found = findBrowser({ ...process.env, BROWSER: 'chromium' });
  if (!found)
    throw new Error('The benchmarks need Chromium or Chrome: install one, or set CHROMIUM_PATH.');
  return puppeteer.launch({
    executablePath: found.path,
    args: [
      `--js-flags=--expose-gc ${engineFlags}`,
      // Each lane's window would otherwise start renderers for an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI',
      // Chromium refuses to run as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    defaultViewport: { width: 1000, height: 800 },
    protocolTimeout: 300_000,
  });
}

/** A browser, and a server on loopback with ways to put pages and scripts on it. */
export async function startSession({ isReadable }) {
  const routes = new Map();
  const ownHeaders = new Map();
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const content = routes.get(url.pathname);
    response.writeHead(content === undefined ? 404 : 200, {
      'Content-Type': `${TYPES[extname(url.pathname)] ?? 'text/html'}; charset=utf-8`,
      'Cache-Control': 'no-store',
      ...ownHeaders.get(url.pathname),
    });
    response.end(typeof content === 'function' ? content(url.searchParams) : content);
  });
  const browser = await launch();
  await once(server.listen(0, '127.0.0.1'), 'listening');

  // Each of these returns the path that it serves.
  const serve = (path, content, headers) => {
    routes.set(path, content);
    ownHeaders.set(path, headers);
    return path;
  };
  const serveFile = (path) => serve(`/${path.replace('../', '')}`, readFileSync(benchPath(path)));
  const library = serveFile(`../dist/framework.${isReadable ? 'umd' : 'min'}.js`);
  const style = serveFile('pages/style.css');

  return {
    browser,
    origin: `http://127.0.0.1:${server.address().port}`,
    library,
    serve,
    serveFile,
    /** A page that runs `pages/<driver>.js`. */
    async servePage(path, driver, body = '<div id="root"></div>') {
      const script = serve(`/pages/${driver}.js`, await bundle(`pages/${driver}.js`, {}));
      return serve(
        path,
        `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="${style}">` +
          `<script src="${script}"></script><body>${body}`,
      );
    },
    /** The scripts of a contender's app. */
    async serveApp(id) {
      const code = await bundle(`apps/${id}.js`, { globalName: 'benchApp', minify: !isReadable });
      const app = serve(`/apps/${id}.js`, code);
      return CONTENDERS[id].isOurs ? [library, app] : [app];
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
