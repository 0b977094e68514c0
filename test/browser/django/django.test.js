// A server that we did not write: Django with its own CSRF middleware, login, forms and paginator.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { describeOn, DJANGO_NOTES, python } from '../sites/support/servers.js';
import { startSite } from '../sites/support/site.js';
import { useBrowser } from '../support/index.js';

describeOn(DJANGO_NOTES, 'a Django site with mix-boost and mix-select', () => {
  const { page } = useBrowser();
  let site, database, origin;

  beforeAll(async () => {
    site = await startSite(DJANGO_NOTES);
    origin = site.origin;
    database = join(site.data, 'db.sqlite3');
  });
  afterAll(() => site?.stop());

  const titled = (title) =>
    page.waitFor((title) => document.title === title && document.readyState === 'complete', title);
  const address = async () => (await page.url()).replace(origin, '');
  const isSamePage = () => page.evaluate(() => window.isMarked === true);
  const startsWith = (title) =>
    page.waitFor((title) => document.querySelector('li b').textContent === title, title);

  async function logIn() {
    await titled('Log in');
    await page.type('[name=username]', 'reader');
    await page.type('[name=password]', 'open sesame');
    await page.press('Enter');
  }

  function expireSessions() {
    const code = `import sqlite3, sys
with sqlite3.connect(sys.argv[1]) as db: db.execute("update django_session set expire_date = '2000-01-01'")`;
    expect(spawnSync(python(), ['-c', code, database]).status).toBe(0);
  }

  beforeEach(async () => {
    // Some browsers keep the last test's cookies for this port.
    expireSessions();
    await page.goto(`${origin}/notes/`);
    await logIn();
    await titled('Notes, page 1');
    await page.evaluate(() => (window.isMarked = true));
  });

  it('pages, and goes back and forward, without loading a page', async () => {
    await page.click('#next');
    await titled('Notes, page 2');
    await page.click('#next');
    await startsWith('Note 2');
    expect(await address()).toBe('/notes/?page=3');
    await page.back();
    await startsWith('Note 7');
    await page.back();
    await titled('Notes, page 1');
    await page.forward();
    await startsWith('Note 7');
    expect([await address(), await isSamePage()]).toEqual(['/notes/?page=2', true]);
  });

  it('shows a failed submit, follows a good one, and deletes with the CSRF cookie', async () => {
    await page.click('#new');
    await page.type('[name=title]', 'Note 3');
    await page.press('Enter');
    expect(await page.text('.errorlist')).toContain('already exists');
    expect(await address()).toBe('/notes/new/');

    await page.type('[name=title]:focus', ' & é');
    await page.press('Enter');
    await startsWith('Note 3 & é');
    expect(await address()).toBe('/notes/');

    await page.click('li button');
    await startsWith('Note 12');
    await page.back();
    await titled('New note');
    expect(await isSamePage()).toBe(true);
  });

  it('goes to the login page when the session has expired, and on from there', async () => {
    expireSessions();
    await page.click('#next');
    await titled('Log in');
    expect(await address()).toBe('/accounts/login/?next=/notes/%3Fpage%3D2');
    await logIn();
    await titled('Notes, page 2');
  });

  it('goes to the login page after a submit too', async () => {
    await page.click('#new');
    await page.type('[name=title]', 'Too late');
    expireSessions();
    await page.press('Enter');
    await logIn();
    await titled('New note');
  });
});
