// Runs cases on htmx and on the add-on, and expects the same events, requests and DOM of both.
//
// A case is `{ html, replies, config, head, before, act, given }`, or only its HTML. `before` runs
// ahead of processing, and `act` after it; by default that clicks #go. Both run in the page, and get
// the actions of recorder.js and `given`.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const RECORDER = readFileSync(new URL('recorder.js', import.meta.url), 'utf8');
const DEFAULT_REPLIES = { '/a': '<b>A</b>', '/b': '<i>B</i>', '/c': 'C', '/': 'Home' };
const BATCH = 25;

export const ORIGINAL = ['/node_modules/htmx.org/dist/htmx.js'];
export const OURS = ['/dist/framework.site.min.js', '/dist/framework.htmx.min.js'];

export const scriptOf = (extension) =>
  extension === 'morph'
    ? '/node_modules/idiomorph/dist/idiomorph-ext.js'
    : `/node_modules/htmx-ext-${extension}/${extension}.js`;

const javascript = (body) => ({ headers: { 'content-type': 'text/javascript' }, body });

/** A method's source has its name already. */
const memberOf = (name, task) =>
  new RegExp(`^(async )?${name}\\(`).test(task) ? `${task}` : `${name}: ${task}`;

function sourceOf(given) {
  const { before, act, replies, ...data } = typeof given === 'string' ? { html: given } : given;
  const json = JSON.stringify({ ...data, replies: { ...DEFAULT_REPLIES, ...replies } });
  return `{ ...${json}, ${memberOf('before', before)}, ${memberOf('act', act)} }`;
}

function reply(request, response) {
  const replies = JSON.parse(decodeURIComponent(request.headers['test-replies']));
  const found = replies[request.url.split('?')[0]];
  if (found === 'no reply') return void response.destroy();
  const { headers, ...rest } = typeof found === 'string' ? { body: found } : found;
  return { ...rest, headers: { 'cache-control': 'no-store', ...headers } };
}

const tagsOf = (urls) => urls.map((url) => `<script src="${url}"></script>`).join('');

async function open({ page, server }, scripts, cases, markup) {
  server.route('/recorder.js', javascript(RECORDER));
  server.route('/cases.js', javascript(`window.cases = [${cases.map(sourceOf).join(',\n')}];`));
  const tags = tagsOf(['/recorder.js', ...scripts, '/cases.js']);
  await page.open(`<!doctype html><meta charset="utf-8"><title>Test</title>${tags}${markup}`);
  for (const path of Object.keys(DEFAULT_REPLIES)) server.route(path, reply);
}

/** Errors are in the logs. The warnings are of an undefined name, and from extensions for htmx 1. */
async function expectNoOtherProblem(page) {
  const problems = await page.problems();
  expect(
    problems.filter((problem) => !/^uncaught|top-level|htmx 1 extension/.test(problem)),
  ).toEqual([]);
}

async function logsInOnePage(browser, scripts, cases) {
  await open(browser, scripts, cases, '<body>');
  const logs = [];
  for (let start = 0; start < cases.length; start += BATCH) {
    const run = (start, end) => window.runCases(window.cases.slice(start, end));
    logs.push(...(await browser.page.evaluate(run, start, start + BATCH)));
  }
  await expectNoOtherProblem(browser.page);
  return logs;
}

async function logsOfPages(browser, scripts, cases) {
  const logs = [];
  for (const each of cases) {
    await open(browser, scripts, [each], each.html ?? each);
    logs.push(await browser.page.evaluate(() => window.runPage(window.cases[0])));
    await browser.page.evaluate(() => sessionStorage.clear());
    await expectNoOtherProblem(browser.page);
  }
  return logs;
}

/**
 * @param cases By their names.
 * @param arePages Loads each by itself, with its HTML right after the script tags.
 */
export async function expectSame(
  browser,
  cases,
  { original = ORIGINAL, ours = OURS, arePages } = {},
) {
  const logsOn = arePages ? logsOfPages : logsInOnePage;
  const expected = await logsOn(browser, original, Object.values(cases));
  const actual = await logsOn(browser, ours, Object.values(cases));
  const differences = Object.keys(cases).flatMap((name, index) => {
    const [want, got] = [expected[index], actual[index]];
    const failure = want.find((line) => line.startsWith('the case failed'));
    if (failure) return `${name}: ${failure}`;
    const at = [...want, 'the end'].findIndex((line, at) => line !== (got[at] ?? 'the end'));
    if (at < 0) return [];
    // Lines are long, so each is shown from just before the difference.
    const column = [...(want[at] ?? '')].findIndex(
      (letter, column) => letter !== got[at]?.[column],
    );
    const cut = (line = 'the end') =>
      column > 80 ? `${line.slice(0, 30)}…${line.slice(column - 50)}` : line;
    return `${name}, line ${at}\n  htmx: ${cut(want[at])}\n  ours: ${cut(got[at])}`;
  });
  expect(differences.length, differences.join('\n')).toBe(0);
}
