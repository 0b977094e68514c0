import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createHandler } from '../../../examples/handler.mjs';
import { injectProbe, PROBE_PATH } from './inject-probe.js';
import { buildFor } from './development.js';

const PROBE = readFileSync(new URL('probe.js', import.meta.url));
const UNRECORDED =
  /^\/(dist\/|vendor\/|(bench\/)?node_modules\/|favicon\.ico$|examples\/.*\.(css|js|svg)$)/;

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.cjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Storage and caches belong to an origin, so no port serves one browser twice. */
const usedPorts = (globalThis[Symbol.for('test.usedPorts')] ??= new Set());

async function listenAtNewOrigin(listener) {
  // A browser resends a request when an idle connection closes under it.
  listener.keepAliveTimeout = 0;
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const { port } = listener.address();
  if (usedPorts.has(port)) return listenAtNewOrigin(listener.close());
  usedPorts.add(port);
  return `http://127.0.0.1:${port}`;
}

async function packageFile(path) {
  const body = await readFile(new URL(`../../..${path}`, import.meta.url));
  const type = TYPES[extname(path)] ?? 'application/octet-stream';
  return { headers: { 'content-type': `${type}; charset=utf-8` }, body };
}

function send(response, reply) {
  const {
    status = 200,
    headers = {},
    body = '',
  } = typeof reply === 'string' ? { body: reply } : reply;
  const isJson = typeof body !== 'string' && !ArrayBuffer.isView(body);
  response.setHeader('content-type', isJson ? 'application/json' : 'text/html; charset=utf-8');
  response.writeHead(status, headers).end(isJson ? JSON.stringify(body) : body);
}

const isReply = (value) => typeof value === 'string' || value?.constructor === Object;

/** The request with its body read into `body`, and still readable as a stream. */
async function readRequest(incoming, response) {
  const { method, url, headers, socket } = incoming;
  const bytes = await buffer(incoming);
  const request = Readable.from([bytes], { objectMode: false });
  response.on('close', () => request.destroy());
  return Object.assign(request, { method, url, headers, socket, body: bytes.toString() });
}

export function createTestServer() {
  const routes = new Map();
  let listeners = [];
  let serveExamples;

  async function respond(request, response) {
    const { method, url, headers, body } = request;
    const [path] = url.split('?');
    if (path === PROBE_PATH) {
      return send(response, { headers: { 'content-type': 'text/javascript' }, body: PROBE });
    }
    if (!UNRECORDED.test(path)) server.requests.push({ method, url, headers, body });
    if (headers['sec-fetch-mode'] === 'navigate') injectProbe(response);

    const route = routes.get(url) ?? routes.get(path);
    if (route === undefined && path.startsWith('/dist/')) request.url = buildFor(url);
    if (route === undefined && /^(\/bench)?\/node_modules\//.test(path)) {
      return send(response, await packageFile(path));
    }
    if (route === undefined) return serveExamples(request, response);
    const reply = typeof route === 'function' ? await route(request, response) : route;
    if (isReply(reply) && !response.headersSent) send(response, reply);
  }

  async function handle(incoming, response) {
    const request = await readRequest(incoming, response).catch(() => null);
    if (!request) return; // The browser gave up while it was sending.
    try {
      await respond(request, response);
    } catch (error) {
      server.failures.push(`server: ${request.method} ${request.url}: ${error.stack}`);
      response.destroy();
    }
  }

  const server = {
    /** Node's two servers, for a test that accepts WebSockets. They are new for each test. */
    get listeners() {
      return listeners;
    },
    /** `http://127.0.0.1:port`, with a new port for each test. */
    origin: '',
    /** A second origin, with the same routes. `headers.host` tells which one a request went to. */
    otherOrigin: '',
    /**
     * `{ method, url, headers, body }` of each request so far, apart from the page that
     * `page.open` loads, the bundle, files of /node_modules, and the examples' scripts and
     * styles. `body` is text.
     */
    requests: [],
    /** What route handlers threw. Any of these fails the test. */
    failures: [],

    /**
     * Answers requests for a path, with any query and any method. A reply is a string of HTML or
     * `{ status, headers, body }`, where a body that is an object is sent as JSON. A function gets
     * Node's request (with `request.body` as text) and response, and either writes the response,
     * now or later, or returns a reply.
     */
    route(path, reply) {
      routes.set(path, reply);
    },

    get origins() {
      return [server.origin, server.otherOrigin];
    },

    async start() {
      routes.clear();
      server.requests.length = server.failures.length = 0;
      serveExamples = createHandler();
      listeners = [createServer(handle), createServer(handle)];
      [server.origin, server.otherOrigin] = await Promise.all(listeners.map(listenAtNewOrigin));
    },

    stop() {
      for (const listener of listeners) listener.close().closeAllConnections();
    },
  };
  return server;
}
