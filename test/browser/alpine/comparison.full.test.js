import { describe, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { casesIn, expectSameAsAlpine, playPages } from './compare.js';
import { randomCases } from './random-pages.js';

const browser = useBrowser();

describe('behaves as Alpine does', { timeout: 200_000 }, () => {
  it.each([
    'structure',
    'fields',
    'expressions',
    'extending',
    'morph',
    'reference',
    'patterns',
    'corners',
  ])('%s', (name) => expectSameAsAlpine(browser, casesIn(name)));

  it('on whole pages, with real input', () =>
    expectSameAsAlpine(browser, casesIn('pages'), playPages));

  it('on random pages', () =>
    expectSameAsAlpine(browser, randomCases(Number(process.env.ALPINE_SEED ?? 1), 100)));
});
