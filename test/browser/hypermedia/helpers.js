import { expect } from 'vitest';
import { useBrowser } from '../support/index.js';

/** Runs in the page: notes each `mix:*` event in `window.log`. */
function record() {
  window.log = [];
  for (const name of ['request', 'progress', 'response', 'swap', 'error', 'end']) {
    document.addEventListener(`mix:${name}`, ({ target, detail }) => {
      const { status, ok, error, loaded, total } = detail;
      const from = target.getAttribute?.('id');
      window.log.push({ name, from, status, ok, loaded, total, message: error?.message });
    });
  }
}

const POLICY =
  "script-src 'self' 'nonce-n0nce'; require-trusted-types-for 'script'; trusted-types blockframe default";

/** Lets a test write markup as a string, but not the library. */
const TESTS_POLICY = `<script nonce="n0nce" mix-once>window.trustedTypes?.createPolicy('default', {
  createHTML: (html) => (Error().stack.includes('/dist/') ? null : html),
})</script>`;

const NEEDS_LAX_POLICY = /<!doctype|<script|\son[a-z]+=/i;

export const template = (attributes, content = '') =>
  `<template ${attributes}>${content}</template>`;

export const wholePage = (body, title = 'Page') =>
  `<!doctype html><html><head><title>${title}</title></head><body>${body}</body></html>`;

export function useHypermedia() {
  const { page, server } = useBrowser();
  const events = (name) => page.evaluate((name) => window.log.filter((e) => e.name === name), name);

  /** Waits until this many requests have ended since the page was opened. */
  const ended = (count = 1) =>
    page.waitFor((count) => window.log.filter((e) => e.name === 'end').length >= count, count);

  const until = (condition) =>
    expect.poll(condition, { timeout: 20_000, interval: 10 }).toBeTruthy();

  return {
    page,
    server,
    events,
    ended,
    until,

    /** For a plain body with no inline code or headers of its own, nonces and Trusted Types are in force. */
    async open(body = '', options = {}) {
      const isPlain = !options.headers && !NEEDS_LAX_POLICY.test(body + (options.head ?? ''));
      await page.open(
        body,
        isPlain
          ? {
              ...options,
              head: TESTS_POLICY + (options.head ?? ''),
              headers: { 'content-security-policy': POLICY },
            }
          : options,
      );
      await page.evaluate(record);
    },

    /** Clicks, and waits for one more request to end. */
    async send(selector) {
      const before = (await events('end')).length;
      await page.click(selector);
      await ended(before + 1);
    },

    /** The requests so far, as "GET /path". */
    sent: () => server.requests.map(({ method, url }) => `${method} ${url}`),

    /** How many requests callers have started. A request starts in the event that fires it. */
    started: async () => (await events('request')).length,

    html: (selector) => page.evaluate((s) => document.querySelector(s).innerHTML, selector),
    value: (selector) => page.evaluate((s) => document.querySelector(s).value, selector),
    matches: (selector) => page.evaluate((s) => !!document.querySelector(s), selector),
    focused: () => page.evaluate(() => document.activeElement.getAttribute('id') ?? 'nothing'),

    /** Holds the requests for a path. The result answers the one of that index, once it has come. */
    stall(path) {
      const waiting = [];
      server.route(path, () => new Promise((resolve) => waiting.push(resolve)));
      return async (index, reply = '') => {
        await until(() => waiting[index]);
        waiting[index](reply);
      };
    },
  };
}
