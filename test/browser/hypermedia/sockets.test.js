import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { WebSocketServer } from 'ws';
import { template, useHypermedia } from './helpers.js';

const { page, server, open, events, matches, value, until } = useHypermedia();

/** A chat server that can go down and come back on the same port. */
const chat = {
  async start() {
    chat.http = createServer();
    chat.sockets = new WebSocketServer({ server: chat.http });
    chat.sockets.on('connection', (socket) => {
      chat.connections++;
      socket.on('message', (data) => {
        chat.received.push(JSON.parse(data));
        chat.say(`<li>${JSON.parse(data).text}</li>`);
      });
    });
    await once(chat.http.listen(chat.port, '127.0.0.1'), 'listening');
    chat.port = chat.http.address().port;
  },
  say: (message) => chat.sockets.clients.forEach((client) => client.send(message)),
  async stop() {
    chat.sockets.clients.forEach((client) => client.terminate());
    await new Promise((resolve) => chat.http.close(resolve));
  },
};

beforeEach(() => Object.assign(chat, { port: 0, connections: 0, received: [] }).start());
afterEach(() => chat.stop());

const ROOM = (url) => `<div id="room" mix-socket="${url}" mix-target="ul" mix-bottom
    c-app="{ online: false }" c-on:mix:open="online = true" c-on:mix:close="online = false"
    c-bind:data-online="online" mix-vals='{"room": 7}'><ul></ul>
  <form mix-send mix-wait="i" c-on:mix:end="$event.detail.ok && $el.reset()">
    <input name="text" required><button>Send</button></form><i class="mix-hidden">Sending</i>
  <button id="wave" type="button" mix-send name="text" value="wave">Wave</button></div>`;

const isOnline = (online) => page.waitFor(`[data-online=${online}]`);
const shows = (lines) =>
  page.waitFor(
    (lines) => [...document.querySelectorAll('li')].map((li) => li.textContent).join() === lines,
    lines,
  );

async function openRoom() {
  const origin = `ws://127.0.0.1:${chat.port}`;
  const policy = `default-src 'self'; script-src 'nonce-n0nce' 'self'; connect-src ${origin};
    require-trusted-types-for 'script'; trusted-types blockframe`.replace(/\s+/g, ' ');
  await open(ROOM(origin), { headers: { 'content-security-policy': policy } });
  await isOnline(true);
}

async function say(text) {
  await page.type('input', text);
  await page.press('Enter');
}

it('loses and doubles nothing in a chat whose server restarts', async () => {
  await openRoom();
  await say('one');
  await page.click('#wave');
  await shows('one,wave');

  await chat.stop();
  await isOnline(false);
  for (const text of ['two', 'two', 'three']) await say(text);
  await page.type('input', 'draft');
  expect([
    await matches('form[aria-busy] + i:not(.mix-hidden)'),
    await matches('li + li + li'),
  ]).toEqual([true, false]);

  await chat.start();
  await shows('one,wave,two,two,three');
  await page.press('Enter');
  await shows('one,wave,two,two,three,draft');
  expect(chat.received).toEqual(
    ['one', 'wave', 'two', 'two', 'three', 'draft'].map((text) => ({ text, room: 7 })),
  );
  expect([chat.connections, await matches('[aria-busy]')]).toEqual([2, false]);
  expect((await events('error'))[0]).toMatchObject({ from: 'room', status: 0 });
});

it('refuses the 101st waiting message, keeps its text, and tells of those never sent', async () => {
  await openRoom();
  await chat.stop();
  await isOnline(false);
  await page.evaluate(() => {
    for (let count = 1; count <= 101; count++) {
      document.querySelector('input').value = count;
      document.forms[0].requestSubmit();
    }
  });
  expect(await value('input')).toBe('101');
  expect((await events('error')).filter(({ from }) => from !== 'room')).toMatchObject([
    { message: expect.stringContaining('100 messages already wait') },
  ]);
  await page.evaluate(() => document.querySelector('#room').remove());
  expect(await page.problems()).toEqual([
    expect.stringContaining('100 messages already wait'),
    expect.stringContaining('unsent: 100'),
  ]);
});

it('lets a morph clear the form that was sent, but not what is typed afterwards', async () => {
  const form = '<form mix-send><input name="text"></form>';
  await open(
    `<div mix-socket="ws://127.0.0.1:${chat.port}" mix-target="ul" mix-bottom><ul></ul>${form}</div>`,
  );
  const morph = (line) => chat.say(`<li>${line}</li>${template('mix-morph="form"', form)}`);
  await say('hi');
  await shows('hi');
  morph('a');
  await shows('hi,a');
  expect(await value('input')).toBe('');
  await page.type('input', 'hi');
  morph('b');
  await shows('hi,a,b');
  expect(await value('input')).toBe('hi');
});

it('stops when the server refuses it, and says why', async () => {
  await openRoom();
  chat.sockets.clients.forEach((client) => client.close(1008, 'Log in first.'));
  await isOnline(false);
  await say('kept');
  expect([await value('input'), await page.problems()]).toEqual([
    'kept',
    [expect.stringContaining('Log in first.'), expect.stringContaining('is closed')],
  ]);
});

it('takes a path, keeps its connection through a morph, and closes when it leaves', async () => {
  const sockets = new WebSocketServer({ server: server.listeners[0], path: '/live' });
  const room = '<div id="room" mix-socket="/live"><p></p><input name="t" mix-send></div>';
  const connected = once(sockets, 'connection');
  await open(`<main>${room}</main><button mix-send>Lost</button>`);
  const [socket] = await connected;
  await page.evaluate((room) => Framework.swap(room, { target: '#room', position: 'morph' }), room);
  socket.send(Buffer.from(template('mix-target="p"', 'é')));
  await page.waitFor(() => document.querySelector('p').textContent === 'é');

  const message = once(socket, 'message');
  await page.type('input', 'a');
  await page.click('button');
  expect(`${(await message)[0]}`).toBe('{"t":"a"}');
  expect(await page.problems()).toEqual([expect.stringContaining('mix-send needs mix-socket')]);
  await page.evaluate(() => Framework.swap('', { target: 'main' }));
  await until(() => !sockets.clients.size);
});
