import { expect, it } from 'vitest';
import * as Framework from '../../src/index';
import { usePage } from './support/page.js';
import { checkRandomViews } from './support/random-views.js';

usePage();

it('patches, writes and adopts random views to the same DOM as a fresh render', () => {
  expect(checkRandomViews(1, 60, null, Framework)).toBe(null);
});
