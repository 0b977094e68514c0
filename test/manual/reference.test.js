// @vitest-environment node
// The reference has a row for each name in the source, and for no other.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { lexer } from 'marked';
import { expect, it } from 'vitest';
import { createAnchors, plainText } from '../../examples/manual-markdown.mjs';
import { codeWordsOf } from '../browser/support/markdown.js';
import { filesIn, read, ROOT } from './files.js';

const sorted = (names) => [...new Set(names)].sort();
const allMatches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.at(-1));

/** The code of the main bundle in a folder, without comments. */
const codeIn = (folder) =>
  filesIn(folder, '.ts')
    .filter((file) => !/^src\/(addons|dev)\//.test(file))
    .map((file) => read(file).replace(/^\s*(\/\/|\/\*|\*).*/gm, ''))
    .join('\n');

const rowsOf = (page) =>
  lexer(read(`docs/reference/${page}.md`)).flatMap((token) => token.rows ?? []);
const codeOf = (cell) =>
  cell.tokens
    .flatMap(({ tokens = [], ...token }) => [token, ...tokens])
    .filter(({ type }) => type === 'codespan')
    .map(({ text }) => text);

/** The names in the first column of a page's tables. */
const listed = (page, pattern) =>
  sorted(
    allMatches(
      rowsOf(page)
        .flatMap(([cell]) => codeOf(cell))
        .join(' '),
      pattern,
    ),
  );

/** The values and types that a module exports. */
function exportsOf(module) {
  const file = existsSync(join(ROOT, `${module}.ts`)) ? `${module}.ts` : `${module}/index.ts`;
  const code = read(file);
  return [
    ...allMatches(code, /^export (?:type )?\* from '(.+)'/gm).flatMap((path) =>
      exportsOf(posix.join(posix.dirname(file), path)),
    ),
    ...allMatches(code, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
      allMatches(list, /(\w+)\s*(?=,|$)/g),
    ),
    ...allMatches(code, /^export (?:async )?(?:function|const|class|interface|type) (\w+)/gm),
  ];
}

/** The text under a heading, with its subsections. Without an anchor, the whole page. */
function sectionAt(link) {
  const [path, anchor] = link.split('#');
  const tokens = lexer(read(posix.join('docs/reference', path)));
  const anchorOf = createAnchors();
  const isWanted = (token) => token.depth && anchorOf(plainText(token.tokens)) === anchor;
  const [heading, ...rest] = tokens.slice(anchor ? tokens.findIndex(isWanted) : 0);
  const end = rest.findIndex(({ depth }) => depth <= heading.depth);
  return rest
    .slice(0, end < 0 ? undefined : end)
    .map(({ raw }) => raw)
    .join('');
}

const source = codeIn('src');

it('lists every mix-* attribute and class', () => {
  const pattern = /\bmix-[a-z]+(?:-[a-z]+)*/g;
  const composed = allMatches(codeIn('src/hypermedia'), /const (?:METHODS|POSITIONS) = \[([^\]]+)/g)
    .flatMap((list) => list.match(/\w+/g))
    .map((name) => `mix-${name}`);
  expect(listed('attributes', pattern)).toEqual(sorted([...source.match(pattern), ...composed]));
});

it('lists the attributes of the script tag and of links', () => {
  const tag = read('src/script-tag.ts');
  expect(listed('attributes', /\b(?:data|route)-[a-z-]+/g)).toEqual(
    sorted([
      ...allMatches(tag, /'(data-[a-z-]+)'/g),
      ...allMatches(tag, /dataset\.(\w+)/g).map((name) => `data-${name}`),
      ...source.match(/(?<![\w/-])route-[a-z-]+/g),
    ]),
  );
});

it('lists every directive', () => {
  const code = codeIn('src/directives');
  const names = [
    ...allMatches(code, /\{\s+name: '([a-z-]+)'/g),
    ...allMatches(code, /READ_BY_COMPILER = '(.+)'/g).flatMap((list) => list.split(' ')),
  ];
  expect(listed('directives', /\bc-([a-z-]+)/g)).toEqual(sorted(names));
});

it('lists every magic', () => {
  const [list] = allMatches(read('src/directives/magics/index.ts'), /BUILT_IN = \{([^}]+)/g);
  expect(listed('directives', /\$(\w+)/g)).toEqual(sorted([...list.match(/\w+/g), 'event']));
});

it('lists every event', () => {
  const pattern = /\bmix:[a-z-]+/g;
  expect(listed('events', pattern)).toEqual(sorted(source.match(pattern)));
});

it('lists every header', () => {
  const pattern = /\bMix-[\w-]+/g;
  expect(listed('headers', pattern)).toEqual(sorted(source.match(pattern)));
});

it('lists every option of configure', () => {
  const [options] = allMatches(
    read('src/core/config.ts'),
    /interface Configuration \{([^]+?)^\}/gm,
  );
  expect(listed('configuration', /\w+/g)).toEqual(
    expect.arrayContaining(allMatches(options, /^ {2}(\w+)\?:/gm)),
  );
});

it('lists every export once', () => {
  const rows = rowsOf('exports');
  expect(rows.flatMap(([values, types]) => [...codeOf(values), ...codeOf(types)]).sort()).toEqual(
    sorted(exportsOf('src/api')),
  );
});

it('leads from each exported value to a section that names it', () => {
  const missing = rowsOf('exports').flatMap(([values, , section]) => {
    const words = codeWordsOf(sectionAt(section.tokens[0].href));
    return codeOf(values).filter((name) => !words.includes(name));
  });
  expect(missing).toEqual([]);
});
