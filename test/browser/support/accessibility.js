import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';

/** Fails if axe-core finds a violation in the page as it stands. `options` go to `axe.run`. */
export async function expectAccessible(page, options = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'));
    // Through the driver, since the page's policy may refuse a new script element.
    await page.evaluate(`(() => { ${source}\n })()`);
  }
  const violations = await page.evaluate(async (options) => {
    // Colours are judged as they end up, not halfway through a transition.
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
    await Promise.allSettled(ending.map((animation) => animation.finished));
    const { violations } = await window.axe.run(document, { preload: false, ...options });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
  }, options);
  expect(violations, 'accessibility violations').toEqual([]);
}
