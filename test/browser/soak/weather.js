// The examples' server, with replies that are late, out of order, refused or cut off.
import { createHandler } from '../../../examples/handler.mjs';
import { diceFor } from './dice.js';

const CUT_OFF = 'HTTP/1.1 200 OK\r\ncontent-type: text/html\r\ncontent-length: 999\r\n\r\n<p';

export function createWeather(seed) {
  const serve = createHandler();
  const pending = new Set();
  const repeats = new Map();

  function diceOf({ method, url }) {
    const request = `${method} ${url}`;
    repeats.set(request, (repeats.get(request) ?? 0) + 1);
    return diceFor(seed, request, repeats.get(request));
  }

  function finishLate(response, random, finish) {
    const pause = random() < 0.3 ? 200 + random() * 700 : random() * 60;
    pending.add(response);
    setTimeout(async () => {
      await weather.held;
      if ([...pending][0] !== response) weather.counts.reordered++;
      pending.delete(response);
      finish();
    }, pause);
  }

  const weather = {
    isCalm: true,
    /** A promise that keeps replies back until it settles. */
    held: undefined,
    counts: { delayed: 0, reordered: 0, failed: 0, dropped: 0 },
    /** What has happened, for the message of a failure. */
    log: [],
    isQuiet: () => !pending.size,

    async handle(request, response) {
      const { method, url, headers } = request;
      const name = `${method} ${url} (${headers['mix-trigger'] ?? headers['sec-fetch-mode']})`;
      weather.log.push(`    ${name}`);
      response.on('close', () => {
        const outcome = response.writableFinished ? response.statusCode : 'cut off';
        weather.log.push(`    ${name}: ${outcome}`);
      });
      // The browser's own error page would say nothing about the library.
      if (weather.isCalm || headers['sec-fetch-mode'] === 'navigate') {
        return serve(request, response);
      }
      const random = diceOf(request);
      // When a request for a page fails, the library leaves that page to the browser too.
      const isForPage =
        method === 'GET' && /\/(\?|$)/.test(url) && headers['mix-trigger'] !== 'filters';
      const luck = isForPage ? 1 : random();
      const end = response.end.bind(response);
      if (luck < 0.12) {
        weather.counts.failed++;
        response.writeHead(503, { 'content-type': 'text/html' });
        return finishLate(response, random, () => end('<!doctype html><h1>Unavailable</h1>'));
      }
      if (headers.accept === 'text/event-stream') {
        setTimeout(() => weather.isCalm || response.destroy(), random() * 8000).unref();
        return serve(request, response);
      }
      // The server does its work first, so a write whose reply is dropped has still happened. The
      // cut comes after the head: with no bytes at all, browsers send even a POST again themselves.
      const isDropped = luck < 0.24;
      weather.counts[isDropped ? 'dropped' : 'delayed']++;
      response.end = (body) =>
        finishLate(response, random, () => (isDropped ? response.socket?.end(CUT_OFF) : end(body)));
      return serve(request, response);
    },
  };
  return weather;
}
