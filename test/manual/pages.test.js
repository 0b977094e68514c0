// @vitest-environment node
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { readContents } from '../../examples/manual-pages.mjs';
import { anchorsOf, relativeLinksOf, sectionsOf } from '../browser/support/markdown.js';
import { DOCS, PAGES, read, ROOT } from './files.js';

const brokenLinks = (file, markdown) =>
  relativeLinksOf(markdown).filter((link) => {
    const [path, anchor] = decodeURI(link).split('#');
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && !anchorsOf(read(target)).includes(anchor);
  });

it.each(PAGES)('has no broken link in %s', (file) => {
  expect(brokenLinks(file, read(file))).toEqual([]);
});

it('notices a broken link', () => {
  const links = '[`a`](gone.md) [b](views.md#gone) [c](views.md#holes) [d](#gone) `[e](code)`';
  expect(brokenLinks('docs/state.md', links)).toEqual(['gone.md', 'views.md#gone', '#gone']);
});

it('lists each page once in the README, which gives the served manual its menu', async () => {
  const listed = (await readContents()).flatMap(({ pages }) => pages.map(({ file }) => file));
  expect(listed.sort()).toEqual(DOCS.toSorted());
});

it('marks every sample with a language that is run or is not JavaScript', () => {
  // A tutorial's samples also name their files, and have a test of their own.
  const languages = PAGES.filter((file) => !file.startsWith('docs/tutorials/'))
    .flatMap((file) => sectionsOf(read(file)))
    .flatMap(({ samples }) => samples)
    .map(({ language }) => language);
  const escapes = /^(|javascript|mjs|js (?!server$).*|html .*)$/;
  expect(languages.filter((language) => escapes.test(language))).toEqual([]);
});
