import { beforeEach, expect, it } from 'vitest';
import { template, useHypermedia, wholePage } from './helpers.js';

const { page, server, open, events, html, until } = useHypermedia();

let connections;

function accept(request, response) {
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1\n\n');
  const connection = { response, isOpen: true, headers: request.headers };
  response.on('close', () => (connection.isOpen = false));
  connections.push(connection);
}

beforeEach(() => {
  connections = [];
  server.route('/live', accept);
});

const FEED = '<div id="feed" mix-stream="/live" mix-target="this" mix-bottom></div>';
const shows = (text) =>
  page.waitFor((text) => document.querySelector('#feed').textContent === text, text);

async function insert(markup = FEED) {
  await open('<main></main><p></p>');
  await page.evaluate((markup) => (document.querySelector('main').innerHTML = markup), markup);
}

async function connection(index = 0) {
  await until(() => connections[index]);
  return connections[index].response;
}

/** Lets the shortest pause before a reconnection go by several times. */
const pauses = () => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));

it('applies each message as a reply', async () => {
  await insert();
  (await connection()).write(
    `: hello\n\ndata: ${template('mix-target="p"', 'Side')}\n\nevent: row\ndata:one\n\n`,
  );
  await shows('one');
  expect(await html('p')).toBe('Side');
  expect(connections[0].headers).toMatchObject({
    accept: 'text/event-stream',
    'mix-request': 'true',
  });
});

it('applies a message once and whole, however it is split', async () => {
  await insert();
  const response = await connection();
  for (const byte of Buffer.from('data: é\r\ndata:  😀\r\n\r\ndata: !\r\r')) {
    await new Promise((resolve) => response.write(Buffer.of(byte), () => setTimeout(resolve, 3)));
  }
  await shows('é\n 😀!');
  expect(await events('swap')).toHaveLength(2);
});

it('resumes after a restart, at growing intervals, from the last whole message', async () => {
  await insert();
  const response = await connection();
  response.write('id: 7\ndata: a\n\nid: 8\ndata: cut');
  await shows('a');
  const times = [];
  server.route('/live', (request, response) =>
    times.push(performance.now()) < 3 ? { status: 502 } : accept(request, response),
  );
  response.destroy();
  (await connection(1)).write('data: b\n\n');
  await shows('ab');
  expect(connections[1].headers['last-event-id']).toBe('7');
  expect(times[1] - times[0]).toBeGreaterThan(190);
  expect(times[2] - times[1]).toBeGreaterThan(390);
});

it.each([
  ['204', { status: 204 }, 0],
  ['a page', wholePage('Log in'), 1],
  ['403', { status: 403 }, 1],
])('gives up after %s', async (_, reply, errors) => {
  await insert();
  const response = await connection();
  server.route('/live', reply);
  response.end();
  await until(() => server.requests.length === 2);
  await until(async () => (await events('error')).length === errors);
  await pauses();
  expect(server.requests).toHaveLength(2);
  expect(await page.problems()).toHaveLength(errors);
});

it.each([
  ['the element is removed', () => document.querySelector('#feed').remove()],
  ['the element is swapped out', () => Framework.swap('', { target: 'main' })],
  ['the attribute goes', () => document.querySelector('#feed').removeAttribute('mix-stream')],
  ['the library is stopped', () => Framework.start()()],
  ['the page is left', () => void (location.href = '/away')],
])('closes when %s', async (_, action) => {
  server.route('/away', wholePage('Away'));
  await insert();
  await connection();
  await page.evaluate(action);
  await until(() => !connections[0].isOpen);
  await page.waitFor('body');
  await pauses();
  expect(connections).toHaveLength(1);
});

it('opens again when the page comes back', async () => {
  server.route('/away', wholePage('Away'));
  await open(FEED);
  await connection();
  await page.goto('/away');
  await page.back();
  (await connection(1)).write('data: back\n\n');
  await shows('back');
});

it('keeps its connection through a morph and a move, and changes it with the URL', async () => {
  await insert();
  const response = await connection();
  await page.evaluate((feed) => {
    Framework.swap(`<h1>New</h1>${feed}`, { target: 'main', position: 'morph update' });
    document.body.append(document.querySelector('#feed'));
  }, FEED);
  response.write('data: same\n\n');
  await shows('same');
  expect(connections).toHaveLength(1);
  await page.evaluate(() => document.querySelector('#feed').setAttribute('mix-stream', '/live?b'));
  await connection(1);
  await until(() => !connections[0].isOpen);
});
