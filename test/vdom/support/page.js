import { afterEach, beforeEach, expect, vi } from 'vitest';
import {
  CHANGE_STRATEGY_AUTOMATIC,
  configure,
  detectChanges,
  mount,
  setDetectionStrategy,
  unmount,
} from '../../../src/index';

export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];

/**
 * Gives each test a page with `#app` and `#other`. A test fails if it leaves a reported error or a
 * console message that it did not take with the returned function.
 */
export function usePage() {
  const messages = [];
  const note = (message) => messages.push(message?.message ?? message);
  beforeEach(() => {
    document.body.innerHTML = '<div id="app"></div><div id="other"></div>';
    vi.spyOn(console, 'error').mockImplementation(note);
    vi.spyOn(console, 'warn').mockImplementation(note);
  });
  afterEach(() => {
    for (const element of $$('body *')) unmount(element);
    setDetectionStrategy(CHANGE_STRATEGY_AUTOMATIC);
    configure({ onError: undefined });
    vi.restoreAllMocks();
    expect(messages.splice(0)).toEqual([]);
  });
  return () => messages.splice(0);
}

/** Shows a value in `#app`. The result shows another in its place, and returns the HTML. */
export function show(first) {
  let value = first;
  const host = mount('app', () => value);
  return (next) => {
    value = next;
    detectChanges(host);
    return host.innerHTML;
  };
}
