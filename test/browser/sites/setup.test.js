// The samples of the set-up pages are excerpts of the sites that the other tests here run.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { anchorsOf, relativeLinksOf, sectionsOf } from '../support/markdown.js';

const DOCS = fileURLToPath(new URL('../../../docs/servers', import.meta.url));
const read = (file) => readFileSync(file, 'utf8');
const unindented = (code) => code.replace(/^ +/gm, '').trim();

it.each(readdirSync(DOCS))('%s shows code that runs, and has no broken link', (name) => {
  const markdown = read(join(DOCS, name));
  const links = relativeLinksOf(markdown);
  const site = join(
    DOCS,
    links.find((link) => link.includes('/test/')),
  );
  const sources = readdirSync(site, { recursive: true })
    .map((file) => join(site, file))
    .filter((file) => statSync(file).isFile())
    .map((file) => unindented(read(file)));

  const samples = sectionsOf(markdown).flatMap((section) => section.samples);
  const isInSite = ({ code }) => sources.some((source) => source.includes(unindented(code)));
  expect(samples.length).toBeGreaterThan(0);
  expect(samples.filter((sample) => !isInSite(sample))).toEqual([]);

  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = join(DOCS, path);
    return !existsSync(target) || (anchor && !anchorsOf(read(target)).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});
