import { expect, it } from 'vitest';
import { addressOf } from '../../../examples/manual-markdown.mjs';
import { PAGES } from '../../manual/files.js';
import { browserName, expectAccessible, useBrowser } from '../support/index.js';

const { page } = useBrowser();

// The other tests see the light colours, and the menu, which is the same on every page.
it.runIf(browserName === 'chromium')(
  'shows every page accessibly on a phone, in the dark',
  { timeout: 240_000 },
  async () => {
    const setScheme = (value) =>
      page.cdp.send('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-color-scheme', value }],
      });
    await page.resize(360, 740);
    await setScheme('dark');
    try {
      for (const file of PAGES) {
        await page.goto(addressOf(file));
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect.soft(width, file).toBeLessThanOrEqual(360);
        // Contrast is slow to check, and these two pages have every colour.
        const enabled = /README|tutorials\/site/.test(file);
        await expectAccessible(page, { rules: { 'color-contrast': { enabled } } });
      }
    } finally {
      await setScheme('');
    }
  },
);
