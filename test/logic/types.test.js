// @vitest-environment node
import { expect, it } from 'vitest';
import { typeErrors } from './type-errors.js';

it('infers the value of a block from its scheme', () => {
  expect(typeErrors(new URL('inference.ts', import.meta.url))).toEqual([]);
});
