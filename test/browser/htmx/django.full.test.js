// A Django site that is written for htmx and Alpine. Only its script tags differ between the runs,
// and with ours its policy is `default-src 'self'`.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeOn, DJANGO, python, startServer } from '../sites/support/servers.js';
import { useBrowser } from '../support/index.js';

const BIRDS = { ...DJANGO, command: () => [python(), '-B', 'serve.py', 'birds'] };

describeOn(BIRDS, 'a Django site for htmx and Alpine', () => {
  const { page } = useBrowser();
  let site;
  beforeAll(async () => void (site = await startServer(BIRDS)));
  afterAll(() => site?.stop());

  const shows = (selector, text) =>
    page.waitFor(
      ([selector, text]) =>
        document.readyState === 'complete' &&
        document.querySelector(selector)?.textContent.trim() === text &&
        !document.querySelector('.htmx-settling,.htmx-added,.htmx-request'),
      [selector, text],
    );
  const heard = async () => JSON.parse(await page.text('#heard'));
  const address = async () => (await page.url()).replace(site.origin, '');
  const mark = () => page.evaluate(() => (window.isMarked = true));
  const isSamePage = () => page.evaluate(() => window.isMarked === true);
  async function enter(selector, text) {
    await page.type(selector, text);
    await page.press('Enter');
  }

  describe.each(['originals', 'ours'])('on %s', (scripts) => {
    const open = () => page.goto(`${site.origin}/use/${scripts}/`);

    it('adds, refuses, removes and searches', async () => {
      await open();
      await enter('#add input', 'Jay');
      await shows('#news', 'Jay,swapped,settled');
      expect(await address()).toBe('/?added');
      expect(await heard()).toEqual({
        'hx-request': 'true',
        'hx-trigger': 'add',
        'hx-target': 'birds',
        'hx-current-url': '/',
      });

      await enter('#add input', 'Jay');
      await shows('#fault', 'Jay is listed');

      page.answerDialogs('Flown');
      await page.click('#Jay b');
      await page.click('#Jay button');
      await page.waitFor(() => !document.querySelector('#Jay'));
      expect(await heard()).toMatchObject({ 'hx-prompt': 'Flown', 'hx-target': 'Jay' });

      await enter('#search', 'Wr');
      await shows('#birds b', 'Wren');
      expect(await address()).toBe('/?q=Wr');
      expect(await heard()).toMatchObject({ 'hx-trigger-name': 'q' });
    });

    it('boosts links, restores pages and follows the server’s redirects', async () => {
      await open();
      await mark();
      await page.click('#about');
      await shows('h1', 'About 2');
      expect(await heard()).toMatchObject({ 'hx-boosted': 'true' });
      await page.back();
      await shows('#birds b', 'Robin');
      await page.forward();
      await shows('h1', 'About 2');
      expect(await heard()).toMatchObject({ 'hx-history-restore-request': 'true' });
      await page.click('#home');
      await shows('#birds b', 'Robin');
      await page.click('#Location');
      await shows('h1', 'About 2');
      expect([await address(), await isSamePage()]).toEqual(['/about/', true]);

      await page.click('#home');
      await shows('#birds b', 'Robin');
      await page.click('#Refresh');
      await page.waitFor(() => !window.isMarked && document.readyState === 'complete');
      await mark();
      await page.click('#Redirect');
      await shows('h1', 'About 2');
      expect(await isSamePage()).toBe(false);
      // A saved page holds the style attributes that x-show wrote, which the policy then refuses.
      expect((await page.problems()).filter((each) => !each.includes('style-src-attr'))).toEqual(
        [],
      );
    });
  });

  it('works when it is half moved over', async () => {
    await page.goto(`${site.origin}/use/ours/`);
    await page.goto(`${site.origin}/mixed/`);
    for (const [button, selector, text] of [
      ['#outer-alpine', '#inner-island', '2'],
      ['#outer-island', '#inner-alpine', '2'],
      ['#rendered', '#rendered', 'Loaded'],
      ['#by-htmx', '#island', '1'],
      ['#island', '#island', '2'],
      ['#by-mix', '#component', '1'],
      ['#component', '#component', '2'],
      ['#brought', '#brought', 'Loaded'],
    ]) {
      await page.click(button);
      await shows(selector, text);
    }
  });
});
