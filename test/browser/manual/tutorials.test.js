// The README's samples and the tutorials, followed as a reader would: in a folder beside the bundle.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { read, ROOT } from '../../manual/files.js';
import { browserName, expectAccessible, useBrowser } from '../support/index.js';
import { sectionsOf } from '../support/markdown.js';

function applyDiff(text, diff) {
  const lines = diff.replace(/\n$/, '').split('\n');
  const without = (mark) =>
    lines.flatMap((line) => (line.startsWith(mark) ? [] : `${line.slice(1)}\n`)).join('');
  const parts = `\n${text}`.split(`\n${without('+')}`);
  expect(parts.length - 1, `the places where this applies:\n${diff}`).toBe(1);
  return parts.join(`\n${without('-')}`).slice(1);
}

// The other engines run the features themselves.
describe.runIf(browserName === 'chromium')('a reader', () => {
  const { page, server } = useBrowser();
  let folder;
  let logged;

  beforeEach(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), 'blockframe-'));
    fs.copyFileSync(join(ROOT, 'dist/framework.min.js'), join(folder, 'framework.min.js'));
    // These pages do not come from the test server, which would add its probe.
    const messages = (logged = []);
    for (const event of ['Runtime.consoleAPICalled', 'Runtime.exceptionThrown']) {
      page.cdp.on(event, (message) => messages.push(message));
    }
    await page.cdp.send('Runtime.enable');
  });

  afterEach(() => {
    fs.rmSync(folder, { recursive: true });
    expect(logged).toEqual([]);
  });

  const openFile = () => page.goto(pathToFileURL(join(folder, 'index.html')).href);
  const textsOf = (selector) =>
    [...document.querySelectorAll(selector)].map((element) => element.textContent.trim());
  const shows = (selector, ...texts) =>
    expect.poll(() => page.evaluate(textsOf, selector).catch(String)).toEqual(texts);

  /** Takes each step that changes a file, then runs its check. A step with no check is a fault. */
  async function follow(tutorial, checks) {
    const steps = sectionsOf(read(tutorial)).filter(({ samples }) => samples.length);
    expect(steps.map(({ title }) => title)).toEqual(Object.keys(checks));
    for (const { title, samples } of steps) {
      for (const { language, code } of samples.filter(({ language }) => language !== 'sh')) {
        const [kind, name] = language.split(' ');
        const file = join(folder, name);
        fs.writeFileSync(
          file,
          kind === 'diff' ? applyDiff(fs.readFileSync(file, 'utf8'), code) : code,
        );
      }
      await checks[title]();
    }
  }

  it("runs the README's site and app", async () => {
    const [site, app] = sectionsOf(read('README.md'))[1].samples.map(({ code }) => code);
    server.route('/framework.min.js', {
      status: 302,
      headers: { location: '/dist/framework.min.js' },
    });
    server.route('/books?q=Em', '<li>Emma</li>');
    server.route('/books', '');
    await page.open(`<!doctype html>${site}`);
    await page.type('input', 'Em');
    await shows('#books li', 'Emma');
    await page.click('button');
    await shows('b', '1');

    fs.writeFileSync(join(folder, 'index.html'), app);
    await openFile();
    await page.click('button');
    await shows('button', 'Clicks: 1');
  });

  it('builds the site', async () => {
    async function restart() {
      const env = { ...process.env, PORT: '0' };
      const node = spawn(process.execPath, ['server.mjs'], {
        cwd: folder,
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      onTestFinished(() => void node.kill());
      await page.goto(String(await once(node.stdout, 'data')).trim());
      await page.evaluate(() => (window.isFirstLoad = true));
    }
    const hasLoadedAgain = () => page.evaluate(() => !window.isFirstLoad);
    async function add(title) {
      await page.click('[href="/new"]');
      await page.type('[name=title]', title);
      await page.press('Enter');
    }

    await follow('docs/tutorials/site.md', {
      async 'Start with a plain site'() {
        await restart();
        await add('<b>Ulysses');
        await shows('cite', 'Emma', 'Middlemarch', 'Persuasion', '<b>Ulysses');
        await page.type('[name=q]', 'per');
        await page.press('Enter');
        await shows('cite', 'Persuasion');
        expect(await hasLoadedAgain()).toBe(true);
      },
      async 'Drop the page loads'() {
        await restart();
        await add('Ulysses');
        await shows('#count', '4');
        await page.evaluate(() => history.back());
        await shows('title', 'Add a book');
        await page.fill('[name=title]', 'Emma');
        await page.press('Enter');
        await shows('[role=alert]', 'You have that one already.');
        expect(await hasLoadedAgain()).toBe(false);
      },
      async 'Search as the user types'() {
        await restart();
        await page.type('[name=q]', 'ma');
        await shows('cite', 'Emma', 'Middlemarch');
        await expect.poll(page.url).toMatch(/\/\?q=ma$/);
        expect(await page.evaluate(() => document.activeElement.selectionStart)).toBe(2);
        await page.reload();
        await shows('cite', 'Emma', 'Middlemarch');
      },
      async 'Remove a row in place'() {
        await restart();
        await page.click('li:nth-child(2) button');
        await shows('cite, #count', 'Emma', 'Persuasion', '2');
        expect(page.dialogs).toEqual(['Remove it?']);
        expect(await hasLoadedAgain()).toBe(false);
        await expectAccessible(page);
      },
      async 'Add state in the browser'() {
        await restart();
        await page.click('[href="/new"]');
        await shows('output, button:disabled', '40', 'Save');
        await page.type('[name=title]', 'Emma');
        await page.click('button');
        await shows('output, [role=alert]', '36', 'You have that one already.');
        await page.type('[name=title]', ' 2');
        await shows('output', '34');
        await expectAccessible(page);
      },
    });
  });

  it('builds the app', async () => {
    async function add(title) {
      await page.type('form input', title);
      await page.click('form button');
    }

    await follow('docs/tutorials/app.md', {
      async 'Show some state'() {
        await openFile();
        await shows('li, p', 'Emma', 'Middlemarch', 'Still to read: 1');
        await page.click('li:last-child input');
        await shows('p', 'Still to read: 0');
      },
      async 'Add a form'() {
        await page.reload();
        await add('<b>Bold</b> ');
        await shows('button:disabled, li:last-child, p', 'Add', '<b>Bold</b>', 'Still to read: 2');
      },
      async 'Keep it after a reload'() {
        await page.reload();
        await add('Ulysses');
        await shows('li:last-child', 'Ulysses');
        await page.reload();
        await shows('li', 'Emma', 'Middlemarch', 'Ulysses');
      },
      async 'Give each book a screen'() {
        await page.reload();
        await page.click('[href="#book/3"]');
        await page.type('textarea', 'Long');
        await page.reload();
        await shows('h1', 'Ulysses');
        expect(await page.evaluate(() => document.querySelector('textarea').value)).toBe('Long');
        await page.evaluate(() => history.back());
        await shows('h1', 'Reading list');
        await expectAccessible(page);
        await page.evaluate(() => (location.hash = 'book/9'));
        await shows('h1', 'No such book');
        await page.evaluate(() => localStorage.clear());
      },
    });
  });
});
