// The same pages on htmx and on the add-on.
import { describe, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { attributes } from './cases/attributes.js';
import { extensionDetails } from './cases/extension-details.js';
import { extensions } from './cases/extensions.js';
import { corners } from './cases/corners.js';
import { functions } from './cases/functions.js';
import { history } from './cases/history.js';
import { navigation } from './cases/navigation.js';
import { oddities } from './cases/oddities.js';
import { otherExtensions } from './cases/other-extensions.js';
import { pages } from './cases/pages.js';
import { patterns } from './cases/patterns.js';
import { protocol } from './cases/protocol.js';
import { scripts } from './cases/scripts.js';
import { requests } from './cases/requests.js';
import { swaps } from './cases/swaps.js';
import { triggers } from './cases/triggers.js';
import { expectSame, ORIGINAL, OURS, scriptOf } from './support/compare.js';
import { each } from './support/each.js';
import { randomCase } from './support/random-pages.js';

const FIRST_SEED = Number(process.env.HTMX_SEED ?? 1);
const SEEDS = Array.from({ length: 50 }, (_, index) => FIRST_SEED + index);

describe('the htmx add-on beside htmx', { timeout: 90_000 }, () => {
  const browser = useBrowser();

  it.each(
    Object.entries({
      requests,
      triggers,
      swaps,
      functions,
      scripts,
      corners,
      attributes,
      protocol,
      patterns,
      oddities,
    }),
  )('has the same %s', (_, cases) => expectSame(browser, cases));

  // WebKit lets a page write to its history 100 times in 10 seconds.
  it.each([0, 1, 2, 3, 4, 5])('has the same history, part %i', (part) =>
    expectSame(
      browser,
      Object.fromEntries(
        [history, navigation].flatMap(Object.entries).filter((_, at) => at % 6 === part),
      ),
    ),
  );

  it('starts pages in the same way', () => expectSame(browser, pages, { arePages: true }));

  it.each(Object.entries(extensionDetails))('has the details of %s', (name, cases) =>
    expectSame(browser, cases, { original: [...ORIGINAL, scriptOf(name)] }),
  );

  it.each(Object.entries(extensions))('has the extension %s built in', (name, cases) =>
    expectSame(browser, cases, { original: [...ORIGINAL, scriptOf(name)] }),
  );

  it.each(Object.entries(extensions))('runs the published script of %s', (name, cases) =>
    expectSame(browser, cases, {
      original: [...ORIGINAL, scriptOf(name)],
      ours: [...OURS, scriptOf(name)],
    }),
  );

  it('runs other extensions', () => {
    const urls = Object.keys(otherExtensions).map(
      (name) => `/node_modules/htmx.org/dist/ext/${name}.js`,
    );
    return expectSame(browser, otherExtensions, {
      original: [...ORIGINAL, ...urls],
      ours: [...OURS, ...urls],
    });
  });

  it('does the same on random pages', () => expectSame(browser, each(SEEDS, 'seed', randomCase)));
});
