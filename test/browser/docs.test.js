// The manual, run as it is written. The samples under one heading share a page: first the HTML, then
// each script as a module. Those marked `js server` run in Node.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { DOCS, read, ROOT } from '../manual/files.js';
import { IS_DEV_BUILD } from './support/development.js';
import { browserName, useBrowser } from './support/index.js';
import { sectionsOf } from './support/markdown.js';

const VALUES = Object.keys(createRequire(import.meta.url)('../../dist/framework.min.js'));

// By manual/tutorials, islands/recipes, presence/widgets and sites/setup, with their servers and packages.
const RUN_ELSEWHERE = /^docs\/(tutorials|recipes|widgets|servers)\b/;

const codeOf = ({ samples }, wanted) =>
  samples.filter(({ language }) => language === wanted).map(({ code }) => code);

/** `[file, sections]` for the sections that have a sample in one of the languages. */
const samplesIn = (...languages) =>
  DOCS.filter((file) => !RUN_ELSEWHERE.test(file))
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
        const paths = codeOf(section, 'js').map((code) => {
          const path = `/sample-${++scripts}.js`;
          serveScript(path, code);
          return path;
        });
        // The development build wants definitions to come before the page has loaded.
        const early = IS_DEV_BUILD ? paths : [];
        const tags = early.map((path) => `<script type="module" src="${path}"></script>`);
        if (tags.length) tags.unshift('<script>Framework.start()</script>');
        await page.open([...codeOf(section, 'html'), ...tags].join(''), {
          head: '<script type="importmap">{ "imports": { "blockframe": "/blockframe.js" } }</script>',
        });
        const problems = [];
        for (const path of paths) {
          await page
            .evaluate(async (url) => void (await import(url)), path)
            .catch(({ message }) => early.includes(path) || problems.push(message));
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
        const problems = await run(sectionWith(language, code));
        const inEveryBuild = problems.filter((each) => !each.includes('[blockframe] '));
        expect(inEveryBuild).toEqual([expect.stringContaining(problem)]);
      }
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
});
