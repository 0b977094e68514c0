import { afterEach } from 'vitest';
import { appOf, start } from '../../src/index';
import { createApp, useApps } from '../templates/support.js';

export { fire, takeErrors } from '../templates/support.js';

let stop;

/** Gives each test an empty page, and stops the islands that it started. */
export function useIslands() {
  useApps();
  afterEach(() => stop?.());
}

export const $ = (selector) => document.querySelector(selector);

export const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => element.textContent.trim());

/** Starts a page with this body. The result is its first island. */
export function startPage(markup, begin = start) {
  document.body.innerHTML = markup;
  stop = begin();
  return appOf($('[c-app]:not(template)'));
}

/** The two ways to bind markup to data that is given as an expression and as an object. */
export const PLACES = [
  [
    'an island',
    (markup, data = {}) => startPage(`<div c-app='${JSON.stringify(data)}'>${markup}</div>`),
  ],
  ['an AppBlock with plain data', (markup, data = {}) => createApp(markup, { data })],
];
