// A real server behind a proxy, which serves the static files and notes what the server is sent.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from './servers.js';
import { buildFor } from '../../support/development.js';

const read = (path) => readFileSync(new URL(path, import.meta.url));

const LIBRARY = '/static/framework.min.js';
const FILES = {
  [LIBRARY]: buildFor('../../../../dist/framework.min.js'),
  '/static/probe.js': '../../support/probe.js',
  '/static/site.css': '../public/site.css',
  '/static/site.js': '../public/site.js',
  '/static/report.css': '../public/report.css',
  '/static/report.js': '../public/report.js',
};
/** Long enough for several frames, so that a page shown without this sheet would be noticed. */
const SLOW_FILES = { '/static/report.css': 150 };

/** Adds the script that collects console errors and CSP violations, with the page's own nonce. */
function withProbe(body, policy = '') {
  const [, nonce = ''] = /'nonce-([^']+)'/.exec(policy) ?? [];
  const probe = `<script src="/static/probe.js" nonce="${nonce}"></script>`;
  return body.toString().replace('<head>', `<head>${probe}`);
}

/** The names and values of a form, with a file's name, type and text. Any other body stays text. */
async function fieldsOf(body, type) {
  if (!/form/.test(type)) return body.toString();
  const form = await new Response(body, { headers: { 'content-type': type } }).formData();
  const describe = async (value) =>
    typeof value === 'string' ? value : [value.name, value.type, await value.text()];
  return Promise.all([...form].map(async ([name, value]) => [name, await describe(value)]));
}

/** @param hasLibrary If false, the library's file is empty, and the site is as it was without it. */
export async function startSite(kind, { hasLibrary = true } = {}) {
  const server = await startServer(kind);
  const requests = [];

  async function sendFile(path, response) {
    if (SLOW_FILES[path]) await sleep(SLOW_FILES[path]);
    response.setHeader('content-type', path.endsWith('.css') ? 'text/css' : 'text/javascript');
    response.end(path === LIBRARY && !hasLibrary ? '' : read(FILES[path]));
  }

  async function relay(request, response) {
    const { method, url, headers } = request;
    const body = await buffer(request);
    const isPageLoad = headers['sec-fetch-mode'] === 'navigate';
    const fields = await fieldsOf(body, headers['content-type']);
    const record = { method, url, headers, fields, isPageLoad };
    if (!url.startsWith('/static/')) requests.push(record);

    const outgoing = forward(server.origin + url, { method, headers, agent: false }).end(body);
    const [reply] = await once(outgoing, 'response');
    record.status = reply.statusCode;
    let content = await buffer(reply);
    if (isPageLoad && /^text\/html/.test(reply.headers['content-type'])) {
      content = withProbe(content, reply.headers['content-security-policy']);
    }
    for (const [name, value] of Object.entries(reply.headers)) {
      if (!/^(connection|content-length|transfer-encoding)$/.test(name)) {
        response.setHeader(name, value);
      }
    }
    response.writeHead(reply.statusCode).end(content);
  }

  async function handle(request, response) {
    const [path] = request.url.split('?');
    if (path === '/favicon.ico') return response.writeHead(204).end();
    if (path === '/expire-session') {
      const cookie = `${kind.sessionCookie}=; Path=/; Max-Age=0`;
      return response.writeHead(204, { 'set-cookie': cookie }).end();
    }
    return Object.hasOwn(FILES, path) ? sendFile(path, response) : relay(request, response);
  }

  // The browser sees a failure here as a broken connection, as it would with any proxy.
  const proxy = createServer((request, response) =>
    handle(request, response).catch(() => response.destroy()),
  );
  // A browser resends a request when an idle connection closes under it.
  proxy.keepAliveTimeout = 0;
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  return {
    ...server,
    origin: `http://127.0.0.1:${proxy.address().port}`,
    /** `{ method, url, headers, fields, isPageLoad, status }` of each request that the server got. */
    requests,
    stop() {
      proxy.close().closeAllConnections();
      return server.stop();
    },
  };
}

/** Makes the browser drop its session cookie, as it does when the cookie's time is up. */
export const expireSession = (page) =>
  page.evaluate(async () => void (await fetch('/expire-session', { cache: 'no-store' })));
