// @vitest-environment node
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { STRICT_CSP } from '../../examples/handler.mjs';

const SERVE = ['examples/serve.mjs'];
const withPort = (PORT) => ({ env: { ...process.env, PORT }, encoding: 'utf8' });
let server;
let address;

/** Sends the path as it is written, where `fetch` would resolve its dots. */
async function ask(path, method = 'GET') {
  const [response] = await once(request(address, { path, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

beforeAll(async () => {
  server = spawn(process.execPath, SERVE, withPort('0'));
  address = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
});
afterAll(() => void server.kill());

it('prints an address on loopback, to which the root leads', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect((await ask('/')).headers.location).toBe(address.pathname);
});

it('serves the examples under the strict policy', async () => {
  expect(await ask('/examples/style.css?v=2')).toMatchObject({
    status: 200,
    headers: { 'content-type': 'text/css; charset=utf-8', 'content-security-policy': STRICT_CSP },
  });
});

it.each(['/dist/framework.min.js', '/vendor/Sortable.min.js'])('serves %s', async (path) => {
  const { status, headers } = await ask(path);
  expect([status, headers['content-type']]).toEqual([200, 'text/javascript; charset=utf-8']);
});

it('adds the slash to a folder, and keeps the query', async () => {
  expect((await ask('/examples?a=1')).headers.location).toBe('/examples/?a=1');
});

it.each([
  '/package.json',
  '/examples/../package.json',
  '/examples/%2e%2e/package.json',
  '/examples/x%2f..%2f..%2fpackage.json',
  '/examples/x\\..\\..\\package.json',
  '/vendor/../package.json',
  '/node_modules/vite/package.json',
  '/examples/%',
  '/examples/%00.css',
  '/examples/missing/',
  '/examples/style.css/more.css',
  '//examples',
])('answers %s with 404', async (path) => {
  expect((await ask(path)).status).toBe(404);
});

it('refuses to write to a file', async () => {
  expect((await ask('/examples/style.css', 'POST')).status).toBe(405);
});

it('says what is wrong with a port', () => {
  const start = (port) => spawnSync(process.execPath, SERVE, withPort(port));
  expect(start('http')).toMatchObject({ status: 1, stderr: expect.stringContaining('"http"') });
  expect(start(address.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
});
