// @vitest-environment node
import { expect, it } from 'vitest';
import { typeErrors } from '../logic/type-errors.js';

it('types the members of a block from its declaration', () => {
  expect(typeErrors(new URL('declarations.ts', import.meta.url))).toEqual([]);
});
