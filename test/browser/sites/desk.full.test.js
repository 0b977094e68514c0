// One help desk with marked scripts, on each server, under a policy with nonces and Trusted Types.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { browserName, useBrowser } from '../support/index.js';
import { logIn, nextDownload } from './support/desk.js';
import { compareJourneys } from './support/journey.js';
import { describeOn, DESKS, DJANGO, LARAVEL, RAILS } from './support/servers.js';
import { expireSession } from './support/site.js';

const { page } = useBrowser();
const click = (selector) => () => page.click(selector);
const follow = (path) => click(`a[href="${path}"]`);

/** What each server answers to a form whose session has gone. */
const EXPIRED = new Map([
  [DJANGO, 'Please log in'],
  [RAILS, 'Error 422'],
  [LARAVEL, 'Error 419'],
]);

/** Runs in the page, and lists the frames that lack a style sheet which their content needs. */
function listUnstyledFrames() {
  window.unstyledFrames = [];
  const isStyled = (element, display) => !element || getComputedStyle(element).display === display;
  (function check() {
    const report = document.getElementById('report');
    if (!isStyled(document.body, 'flow-root') || !isStyled(report, 'grid')) {
      window.unstyledFrames.push(
        `${document.title}: ${[...document.styleSheets].map(({ href }) => href)}`,
      );
    }
    requestAnimationFrame(check);
  })();
}

async function journey(kind, { site, step, hasLibrary }) {
  // Rails answers a refused form in place, so the browser shows the form's action. A visit keeps the address.
  const refusedAt = (address) => (kind === RAILS ? { address } : undefined);

  await step('open', () => page.goto(`${site.origin}/tickets`), 'Please log in');
  await page.evaluate(listUnstyledFrames);
  await step('mistype the password', () => logIn(page, 'sesame'), 'Wrong name or password.');
  await step('log in', () => logIn(page), 'Welcome back.');
  await step('use the script of the first page', click('#count'), 'Clicks: 1');

  await page.type('[name=q]', 'Fault');
  await step(
    'search',
    () => page.press('Enter').then(() => page.waitFor(() => location.search)),
    '40 open',
  );
  await step('scroll, and open a ticket', follow('/tickets/38'), 'About Fault 38');
  await step('Back to the place in the list', page.back, '40 open tickets');
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await step('Forward', page.forward, 'About Fault 38');

  await step('open the report', follow('/report'), 'Drawn for the desk');
  await step('use the script once more', click('#count'), 'Clicks: 1');
  await step('leave the report', follow('/tickets/new'), 'Describe the fault');
  await step('Back to the report', page.back, 'A chart of 40 tickets');
  await step('Forward to the form', page.forward, 'Describe the fault');

  await page.type('[name=details]', 'It hums.\nLoudly & often: 5 €');
  const form = refusedAt('/tickets/new');
  await step('send a form that fails', click('#save'), 'Give the ticket a title.', form);
  await page.type('[name=title]', 'Lamp');
  writeFileSync(join(site.data, 'größe.txt'), 'Twelve bytes');
  await page.upload('[name=attachment]', join(site.data, 'größe.txt'));
  await step('send it again, with a file', click('#save'), 'größe.txt, 12 bytes');
  expect(await page.text('.flash')).toBe('The ticket was opened.');
  await step('see the report run again', follow('/report'), 'A chart of 41 tickets');

  // Only Chromium's driver tells of downloads.
  if (browserName === 'chromium') {
    const download = async () =>
      expect(await nextDownload(page, follow('/export'))).toBe('Büro tickets.csv');
    await step('download', download, 'A chart of 41 tickets');
  }

  await step('meet a 404', follow('/tickets/999'), 'Error 404');
  await step('meet a 500', follow('/broken'), 'Error 500');
  await step('Back to the 404', page.back, 'Error 404');

  await step('start another ticket', follow('/tickets/new'), 'Describe the fault');
  await page.type('[name=title]', 'Too late');
  await page.type('[name=details]', 'A long story');
  await expireSession(page);
  const expired = kind === DJANGO ? undefined : { address: '/tickets/new' };
  await step('send it after the session has expired', click('#save'), EXPIRED.get(kind), expired);
  await step('Back to the typed text', page.back, 'Describe the fault');
  expect(await page.evaluate(() => document.querySelector('textarea').value)).toBe('A long story');
  await step('be sent to the login', follow('/report'), 'Please log in');
  await step('log in, and come back', () => logIn(page), 'A chart of 41 tickets');
  if (hasLibrary) expect(await page.evaluate(() => window.unstyledFrames)).toEqual([]);

  site.deploy(2);
  await step('meet a new deployment', follow('/tickets'), 'Release 2');
  await step('open a private page', follow('/tickets/41'), 'About Lamp');
  await step('log out', click('#log-out'), 'You are logged out.');
  expect(await page.evaluate(() => 'unstyledFrames' in window)).toBe(false);
}

for (const kind of DESKS) {
  describeOn(kind, `a help desk on ${kind.name}`, () => {
    it('shows the same and sends the same, with few page loads', { timeout: 300_000 }, async () => {
      const pageLoads = await compareJourneys(page, kind, (tools) => journey(kind, tools));
      expect(pageLoads).toEqual(['open', 'meet a new deployment']);

      // The browser alone would show the private page from its cache.
      await page.back();
      await page.waitFor(() => location.pathname === '/login');
      expect(await page.text('h1')).toBe('Please log in');
    });
  });
}
