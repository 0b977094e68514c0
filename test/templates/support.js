import { afterEach, beforeEach, expect, vi } from 'vitest';
import { AppBlock } from '../../src/index';

let apps = [];
let errors;

/** Gives each test an empty page. A logged error that the test did not take fails it. */
export function useApps() {
  beforeEach(() => {
    errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    for (const app of apps) app.destroy();
    apps = [];
    document.body.replaceChildren();
    const untaken = takeErrors();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    vi.useRealTimers();
    expect(untaken).toEqual([]);
  });
}

/** The messages that were logged since the last call. */
export function takeErrors() {
  const messages = errors.mock.calls.map(([error]) => error?.message ?? error);
  errors.mockClear();
  return messages;
}

/** An app on a new element, whose children are the markup or the node. */
export function createApp(content, config = {}) {
  const el = document.body.appendChild(document.createElement('div'));
  if (typeof content === 'string') el.innerHTML = content;
  else el.append(content);
  const app = new AppBlock({ el, ...config });
  apps.push(app);
  return app;
}

export function templateOf(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return template;
}

export const textOf = (markup, data, config) =>
  createApp(markup, { data, ...config }).el.textContent;

export const find = (app, selector) => app.el.querySelector(selector);

export const textsOf = (app, selector) =>
  [...app.el.querySelectorAll(selector)].map((element) => element.textContent);

export function fire(element, type, options) {
  const Type = type.startsWith('key') ? KeyboardEvent : Event;
  const event = new Type(type, { bubbles: true, cancelable: true, ...options });
  element.dispatchEvent(event);
  return event;
}

function paragraphWith(name, value) {
  const paragraph = document.createElement('p');
  paragraph.setAttribute(name, value);
  return paragraph;
}

/** The value that an expression gives in a template. */
export function evaluate(expression, data = {}, config = {}) {
  let result;
  const filters = { ...config.filters, keep: (app, value) => void (result = value) };
  createApp(paragraphWith('c-if', `${expression} | keep`), {
    ...config,
    data,
    filters,
  }).el.remove();
  return result;
}

/** The data after the statements have run as a click's handler. */
export function run(statements, data = {}, config = {}) {
  const app = createApp(paragraphWith('c-on:click', statements), { ...config, data });
  find(app, 'p').click();
  return app.data;
}
