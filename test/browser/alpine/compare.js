// Plays cases on Alpine and on the add-on, and compares what happens. A case is:
//
//   # its name, ending in "(alone)" if it needs the page to itself
//   its HTML, in which `$log(…)` records values
//   > action selector words & action selector words
//
// player.js has the actions. `> before code` runs before the HTML enters the page. The cases of
// pages.txt are played by `playPages`.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const script = (body) => ({ headers: { 'content-type': 'text/javascript' }, body });
export const tags = (paths, attributes = '') =>
  paths.map((path) => `<script ${attributes} src="${path}"></script>`).join('');
export const plugin = (name) => `/node_modules/@alpinejs/${name}/dist/cdn.js`;

export const ORIGINAL = [
  ...['persist', 'collapse', 'intersect', 'focus', 'morph'].map(plugin),
  '/node_modules/alpinejs/dist/cdn.js',
];
export const OURS = ['/dist/framework.site.min.js', '/dist/framework.alpine.min.js'];

/** No `unsafe-eval`. The cases have `style` attributes. */
export const POLICY = {
  'content-security-policy':
    "default-src 'self'; style-src 'unsafe-inline'; require-trusted-types-for 'script'; trusted-types blockframe",
};

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

export const casesIn = (name) =>
  read(`cases/${name}.txt`)
    .split(/^# /m)
    .slice(1)
    .map((text) => {
      const [title, ...lines] = text.trim().split('\n');
      const steps = lines.filter((line) => line.startsWith('> ')).map((line) => line.slice(2));
      return { title, steps, html: lines.filter((line) => !line.startsWith('> ')).join('\n') };
    });

const quote = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

const templateOf = ({ title, steps, html }) =>
  `<template title="${quote(title)}" data-steps="${quote(JSON.stringify(steps))}">${html}</template>`;

async function play({ page, server }, cases, scripts, headers) {
  server.route('/player.js', script(read('player.js')));
  const head = tags(['/player.js', plugin('mask'), plugin('resize')]) + tags(scripts, 'defer');
  await page.open(`<!doctype html><head>${head}</head><body>${cases.map(templateOf).join('')}`, {
    headers,
  });
  await page.evaluate(() => {
    localStorage.clear();
    window.playAll().then(
      (records) => (window.outcome = { records }),
      (error) => (window.outcome = { failure: String(error) }),
    );
  });
  const { records, failure } = await page.waitFor(() => window.outcome, 0, { timeout: 100_000 });
  expect(failure).toBeUndefined();
  await page.evaluate(() => sessionStorage.clear());
  // The errors of expressions are in the records.
  expect((await page.problems()).filter((text) => text.startsWith('CSP'))).toEqual([]);
  return records;
}

/** Loads each case as a page, with its scripts. Its steps are methods of `page`, so the input is real. */
export async function playPages({ page, server }, cases, scripts) {
  server.route('/player.js', script(read('player.js')));
  const head = tags(['/player.js', plugin('mask')]) + tags(scripts, 'defer');
  const records = {};
  for (const { title, html, steps } of cases) {
    await page.open(`<!doctype html><head>${head}</head><body>${html}`);
    records[title] = [await page.evaluate(() => window.look())];
    for (const step of steps) {
      const [action, ...words] = step.split(' ');
      await page[action](...words);
      records[title].push(`${step}: ${await page.evaluate(() => window.look())}`);
    }
  }
  return records;
}

export async function expectSameAsAlpine(browser, cases, playAll = play) {
  const expected = await playAll(browser, cases, ORIGINAL);
  const actual = await playAll(browser, cases, OURS, POLICY);
  expect(Object.keys(expected)).toHaveLength(cases.length);
  for (const { title } of cases) {
    // A case that fails on Alpine by accident would compare nothing.
    expect.soft(expected[title].join('\n'), title).not.toContain('never true: ');
    if (!/error|random/.test(title))
      expect.soft(expected[title].join('\n'), title).not.toMatch(/Error in |> no /);
    expect.soft(actual[title], title).toEqual(expected[title]);
  }
}
