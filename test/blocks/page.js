import { afterEach, beforeEach, vi } from 'vitest';

/** Gives each test a page with no blocks, and catches what is written to the console. */
export function useEmptyPage() {
  const log = {};
  beforeEach(() => {
    delete globalThis[Symbol.for('blockframe')]?.blocks;
    for (const level of ['warn', 'error']) {
      log[level] = vi.spyOn(console, level).mockImplementation(() => {});
    }
  });
  afterEach(() => vi.restoreAllMocks());
  return log;
}

/** A second copy of the library, with a reactive core of its own. */
export function anotherCopy() {
  vi.resetModules();
  return import('../../src/index');
}
