import { it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { casesIn, expectSameAsAlpine } from './compare.js';

const browser = useBrowser();

it.each(['data', 'bind'])(
  'behaves as Alpine does: %s',
  (name) => expectSameAsAlpine(browser, casesIn(name)),
  120_000,
);
