import { afterEach, expect } from 'vitest';
import { configure } from '../../src/index';

/** Collects what is reported, as `source: message`. A test must take all that it causes. */
export function collectErrors() {
  const errors = [];
  configure({ onError: (error, { source }) => errors.push(`${source}: ${error.message}`) });
  const take = () => errors.splice(0);
  afterEach(() => expect(take()).toEqual([]));
  return take;
}
