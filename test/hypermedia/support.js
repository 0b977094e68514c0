import { afterEach, beforeEach, expect, vi } from 'vitest';
import { startHypermedia } from '../../src/hypermedia';

export const $ = (selector) => document.querySelector(selector);

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/**
 * Starts `mix-*` with a stub for `fetch`. Each of `requests` stays pending until its `answer` is
 * called. A test fails if it leaves a console message that it did not take with `messages()`.
 */
export function useCallers() {
  const requests = [];
  const printed = [];
  let stop;

  beforeEach(() => {
    requests.length = 0;
    history.replaceState(null, '', '/');
    for (const level of ['error', 'warn']) {
      vi.spyOn(console, level).mockImplementation((what) => printed.push(what?.message ?? what));
    }
    vi.stubGlobal(
      'fetch',
      (url, options) =>
        new Promise((resolve, reject) => {
          options.signal.addEventListener('abort', () => reject(options.signal.reason));
          const answer = (body = null, init = { status: body === null ? 204 : 200 }) => {
            resolve(new Response(body, init));
            return settle();
          };
          requests.push({ ...options, url, answer });
        }),
    );
    stop = startHypermedia();
  });

  afterEach(async () => {
    stop();
    for (const { answer } of requests) await answer();
    document.head.innerHTML = document.body.innerHTML = '';
    vi.useRealTimers();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    expect(printed.splice(0)).toEqual([]);
  });

  return {
    requests,
    urls: () => requests.map(({ url }) => url.replace(/[?&]spa=yes/, '')),
    messages: () => printed.splice(0),
    async open(body) {
      document.body.innerHTML = body;
      await settle();
    },
  };
}
