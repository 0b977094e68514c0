// @vitest-environment node
import { expect, it } from 'vitest';
import { typeErrors } from '../logic/type-errors.js';

it('refuses wrong props, a wrong bind key and a wrong context value', () => {
  expect(typeErrors(new URL('props.ts', import.meta.url))).toEqual([]);
});
