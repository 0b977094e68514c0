// The manual, run as it is written. The samples under one heading share a page: first the HTML, then
// each script as a module. Those marked `js server` run in Node.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { VALUES } from '../package/public-names.js';
import { browserName, useBrowser } from './support/index.js';
import { anchorsOf, codeWordsOf, relativeLinksOf, sectionsOf } from './support/markdown.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const read = (file) => fs.readFileSync(join(ROOT, file), 'utf8');

const DOCS = fs
  .readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const FILES = ['README.md', ...DOCS];
// islands/recipes.test.js runs these, each with its server.
const RUN_ELSEWHERE = ['docs/recipes.md'];

const codeOf = ({ samples }, wanted) =>
  samples.filter(({ language }) => language === wanted).map(({ code }) => code);

/** `[file, sections]` for the sections that have a sample in one of the languages. */
const samplesIn = (...languages) =>
  FILES.filter((file) => !RUN_ELSEWHERE.includes(file))
    .map((file) => [
      file,
      sectionsOf(read(file)).filter(({ samples }) =>
        samples.some(({ language }) => languages.includes(language)),
      ),
    ])
    .filter(([, sections]) => sections.length);

const sectionWith = (language, code) => sectionsOf(`\`\`\`${language}\n${code}\n\`\`\``)[0];

// The other engines run the features themselves.
describe.runIf(browserName === 'chromium')('the manual', () => {
  describe('in a browser', () => {
    const { page, server } = useBrowser();
    const serveScript = (path, body) =>
      server.route(path, { headers: { 'content-type': 'text/javascript' }, body });
    let scripts = 0;

    /** Edits every field and presses every button, so that the samples' handlers run too. */
    async function useControls() {
      addEventListener('submit', (event) => event.preventDefault());
      for (const field of document.querySelectorAll('input:not([type=file]), textarea')) {
        field.value = '3';
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
      await Framework.nextTick();
      for (const button of document.querySelectorAll('button')) button.click();
    }

    /** Gives a function that runs a section and resolves with its problems. */
    async function createRunner() {
      // The page's own copy of the library, as with a single bundle.
      serveScript(
        '/blockframe.js',
        `export const { ${VALUES} } = Framework; export default Framework;`,
      );
      server.route('/framework.min.js', {
        status: 302,
        headers: { location: '/dist/framework.min.js' },
      });
      server.route('/books', { body: [{ isbn: '42' }] });
      server.route('/loans', { body: [] });

      const pending = new Map();
      page.cdp.on('Network.requestWillBeSent', ({ requestId, type, request }) => {
        if (type === 'XHR' || type === 'Fetch') pending.set(requestId, request.url);
      });
      for (const end of ['Network.loadingFinished', 'Network.loadingFailed']) {
        page.cdp.on(end, ({ requestId }) => pending.delete(requestId));
      }
      // What a page sent as it was being left, such as a debounced search, has no end.
      page.cdp.on('Page.frameNavigated', () => pending.clear());
      await Promise.all([page.cdp.send('Network.enable'), page.cdp.send('Page.enable')]);

      return async (section) => {
        await page.open(codeOf(section, 'html').join(''), {
          head: '<script type="importmap">{ "imports": { "blockframe": "/blockframe.js" } }</script>',
        });
        const problems = [];
        for (const code of codeOf(section, 'js')) {
          const path = `/sample-${++scripts}.js`;
          serveScript(path, code);
          await page
            .evaluate(async (url) => void (await import(url)), path)
            .catch(({ message }) => problems.push(message));
        }
        await page.evaluate(useControls);
        await expect.poll(() => [...pending.values()]).toEqual([]);
        return [...problems, ...(await page.problems())];
      };
    }

    it.each(samplesIn('html', 'js'))(
      'runs the samples of %s',
      { timeout: 180_000 },
      async (_, sections) => {
        const run = await createRunner();
        for (const section of sections) expect.soft(await run(section), section.title).toEqual([]);
      },
    );

    it('notices a faulty sample', { timeout: 180_000 }, async () => {
      const run = await createRunner();
      for (const [language, code, problem] of [
        ['js', "import { mistake } from 'blockframe';", 'mistake'],
        ['js', "console.warn('mistake');", 'console.warn: mistake'],
        ['js', "Framework.slGet('/books').then(() => mistake);", 'unhandled rejection'],
        ['html', '<script>mistake();</script>', 'uncaught'],
        ['html', '<button c-app c-on:click="mistake()">Go</button>', 'mistake'],
      ]) {
        expect(await run(sectionWith(language, code))).toEqual([expect.stringContaining(problem)]);
      }
    });

    it('has a first page that works as a file beside the bundle', async () => {
      const folder = fs.mkdtempSync(join(tmpdir(), 'blockframe-'));
      onTestFinished(() => fs.rmSync(folder, { recursive: true }));
      const [firstPage] = sectionsOf(read('README.md')).flatMap((each) => codeOf(each, 'html'));
      fs.writeFileSync(join(folder, 'index.html'), firstPage);
      fs.copyFileSync(join(ROOT, 'dist/framework.min.js'), join(folder, 'framework.min.js'));

      // No server is there to add the probe.
      const messages = [];
      for (const event of [
        'Runtime.consoleAPICalled',
        'Runtime.exceptionThrown',
        'Log.entryAdded',
      ]) {
        page.cdp.on(event, (message) => messages.push(message));
      }
      await Promise.all([page.cdp.send('Runtime.enable'), page.cdp.send('Log.enable')]);

      const shown = () =>
        page.evaluate(() => ({
          items: [...document.querySelectorAll('li')].map((item) => item.textContent),
          draft: document.querySelector('input').value,
        }));
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      await expect.poll(shown).toEqual({ items: ['Tea'], draft: '' });
      await page.type('input', 'Milk');
      await page.press('Enter');
      await page.type('input', '<b>Jam');
      await page.click('button');
      await expect.poll(shown).toEqual({ items: ['Tea', 'Milk', '<b>Jam'], draft: '' });
      expect(messages).toEqual([]);
    });
  });

  describe('on a server', () => {
    function run(section) {
      const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
        cwd: ROOT,
        input: codeOf(section, 'js server').join('\n'),
        encoding: 'utf8',
        timeout: 50_000,
      });
      return { status, stderr };
    }

    it.each(samplesIn('js server'))('runs the samples of %s', (_, sections) => {
      for (const section of sections) {
        expect.soft(run(section), section.title).toEqual({ status: 0, stderr: '' });
      }
    });

    it('notices a faulty sample', () => {
      expect(run(sectionWith('js server', 'document.title;')).stderr).toMatch('is not defined');
    });
  });

  describe('as text', () => {
    const brokenLinks = (file, markdown) =>
      relativeLinksOf(markdown).filter((link) => {
        const [path, anchor] = decodeURI(link).split('#');
        const target = path ? join(dirname(file), path) : file;
        if (!fs.existsSync(join(ROOT, target))) return true;
        return anchor && !anchorsOf(read(target)).includes(anchor);
      });

    it.each(FILES)('has no broken link in %s', (file) => {
      expect(brokenLinks(file, read(file))).toEqual([]);
    });

    it('notices a broken link', () => {
      const links = '[`a`](gone.md) [b](views.md#gone) [c](views.md#holes) [d](#gone) `[e](code)`';
      expect(brokenLinks('docs/state.md', links)).toEqual(['gone.md', 'views.md#gone', '#gone']);
    });

    it('marks every sample with a language that is run or is not JavaScript', () => {
      const languages = FILES.flatMap((file) => sectionsOf(read(file)))
        .flatMap(({ samples }) => samples)
        .map(({ language }) => language);
      const escapes = /^(|javascript|mjs|js (?!server$).*|html .*)$/;
      expect(languages.filter((language) => escapes.test(language))).toEqual([]);
    });

    it('names every export', () => {
      const words = new Set(DOCS.flatMap((file) => codeWordsOf(read(file))));
      expect(VALUES.filter((name) => !words.has(name))).toEqual([]);
    });
  });
});
