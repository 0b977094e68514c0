// @vitest-environment node
import { expect, it } from 'vitest';
import { resolveAll } from '../../src/index';

it('gives one outcome for each input, in input order, and never rejects', async () => {
  const error = new Error('No such book');
  const slow = new Promise((resolve) => setTimeout(resolve, 0, 'slow'));
  expect(await resolveAll([slow, Promise.reject(error), 7])).toEqual([
    { status: 'fulfilled', result: 'slow', error: null },
    { status: 'rejected', result: null, error },
    { status: 'fulfilled', result: 7, error: null },
  ]);
});

it('resolves to an empty list for no input', async () => {
  expect(await resolveAll([])).toEqual([]);
});
