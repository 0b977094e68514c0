import { readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const STRICT_CSP =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types blockframe";

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The only files of node_modules that are served. */
const VENDOR = new Map([
  ['/vendor/Sortable.min.js', 'sortablejs/Sortable.min.js'],
  ['/vendor/axios.min.js', 'axios/dist/axios.min.js'],
]);

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.txt': 'text/plain; charset=utf-8',
};

const inspect = (path) => stat(path).catch(() => undefined);

function refuse(response, status, message) {
  response.writeHead(status, { 'content-type': TYPES['.txt'] }).end(`${message}\n`);
}

/** The decoded parts of a path, or nothing if one is malformed, hidden or leads elsewhere. */
function segmentsOf(path) {
  try {
    const segments = path.split('/').slice(1).map(decodeURIComponent);
    return segments.some((segment) => /^\.|[/\\\0]/.test(segment)) ? undefined : segments;
  } catch {
    return undefined;
  }
}

async function sendFile(file, request, response) {
  const type = TYPES[extname(file)];
  if (!type || !(await inspect(file))?.isFile()) return refuse(response, 404, 'Not found');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('allow', 'GET, HEAD');
    return refuse(response, 405, 'Method not allowed');
  }
  const body = await readFile(file);
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(body);
}

async function loadBackend(example) {
  const file = join(ROOT, 'examples', example, 'server.mjs');
  if (await inspect(file)) return (await import(pathToFileURL(file).href)).default();
}

/**
 * Makes a request handler for /manual, /examples, /dist and /vendor. An example's server.mjs sees
 * the requests under its folder first, and keeps its state for as long as this handler lives.
 */
export function createHandler() {
  const backends = new Map();

  return async (request, response) => {
    const [, path, query] = /^([^?]*)(.*)/.exec(request.url);
    const redirect = (to) => void response.writeHead(302, { location: to + query }).end();
    if (path === '/' || path === '/manual') return redirect('/manual/');
    if (path === '/favicon.ico') return void response.writeHead(204).end();

    response.setHeader('x-content-type-options', 'nosniff');
    if (VENDOR.has(path)) {
      return sendFile(join(ROOT, 'node_modules', VENDOR.get(path)), request, response);
    }
    const segments = segmentsOf(path) ?? [];
    const [folder, example] = segments;
    if (!['manual', 'examples', 'dist'].includes(folder)) return refuse(response, 404, 'Not found');

    response.setHeader('content-security-policy', STRICT_CSP);
    if (folder === 'manual') return (await import('./manual.mjs')).serveManual(request, response);
    if (folder === 'examples' && segments.length > 2) {
      if (!backends.has(example)) backends.set(example, loadBackend(example));
      const backend = await backends.get(example);
      if (await backend?.(request, response)) return;
    }

    const file = join(ROOT, ...segments);
    if (path.endsWith('/')) return sendFile(join(file, 'index.html'), request, response);
    if ((await inspect(file))?.isDirectory()) return redirect(`${path}/`);
    return sendFile(file, request, response);
  };
}
