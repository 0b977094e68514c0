import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ATTRIBUTES, EVENT_MODIFIERS } from '../../src/dev/attributes';
import { installDirectives } from '../../src/directives/built-in';
import { directiveNamed } from '../../src/directives/table';
import { parseTrigger } from '../../src/dom/modifiers';
import { POSITIONS } from '../../src/hypermedia/reply/swaps';

const NAMES = Object.keys(ATTRIBUTES);

function namesIn(folder, skipped, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => /\.(ts|md)$/.test(file) && !skipped.test(file),
  );
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  return new Set(text.match(pattern));
}

describe('the list of attributes', () => {
  const CLASSES = ['mix-added', 'mix-error', 'mix-hidden', 'mix-progress'];
  const PLACEHOLDERS = ['c-name', 'c-date-picker'];

  it('has those that the source reads, and no others', () => {
    const found = namesIn('src', /^(dev|addons)\b/, /(?<![\w-])(c|mix)-[a-z-]*[a-z]/g);
    for (const position of POSITIONS) found.add(`mix-${position}`);
    for (const name of [...CLASSES, ...PLACEHOLDERS]) found.delete(name);
    expect([...found].sort()).toEqual(NAMES.toSorted());
  });

  it('has those that the manual describes, and no others', () => {
    const mentioned = namesIn('docs', /^development/, /(?<![\w-])(c|mix)-[a-z-]*[a-z]/g);
    expect(NAMES.filter((name) => !mentioned.has(name))).toEqual([]);
    const inTables = namesIn('docs', /^development/, /(?<=^\| `)(c|mix)-[a-z-]*[a-z]/gm);
    expect([...inTables].filter((name) => ![...NAMES, ...CLASSES].includes(name))).toEqual([]);
  });

  it('has the modifiers that the directives accept', () => {
    installDirectives();
    for (const name of NAMES.filter((each) => each.startsWith('c-') && each !== 'c-on')) {
      const { modifiers = [] } = directiveNamed(name.slice(2));
      expect(ATTRIBUTES[name].modifiers ?? [], name).toEqual(modifiers);
    }
    for (const word of EVENT_MODIFIERS) expect(() => parseTrigger(`click.${word}`)).not.toThrow();
  });
});

describe("the editors' data", () => {
  const { getLanguageService, newHTMLDataProvider, TextDocument } = createRequire(
    resolve('package.json'),
  )('vscode-html-languageservice');
  let service;
  let webTypes;

  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'editor-data-'));
    const read = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
    execFileSync(process.execPath, ['scripts/editor-data.mjs', folder]);
    const provider = newHTMLDataProvider('blockframe', read('blockframe.html-data.json'));
    service = getLanguageService({ customDataProviders: [provider] });
    webTypes = read('web-types.json');
    rmSync(folder, { recursive: true });
  });

  /** Calls the service with the caret at `|`. */
  function ask(method, marked) {
    const file = TextDocument.create('file:///page.html', 'html', 0, marked.replace('|', ''));
    const caret = file.positionAt(marked.indexOf('|'));
    return service[method](file, caret, service.parseHTMLDocument(file));
  }
  const labelsAt = (marked) => ask('doComplete', marked).items.map(({ label }) => label);

  it('lets VS Code complete every attribute, its common forms and its values', () => {
    expect(labelsAt('<button |>')).toEqual(
      expect.arrayContaining([...NAMES, 'c-on:click', 'c-bind:class', 'c-model.trim']),
    );
    expect(labelsAt('<a mix-scroll="|">')).toEqual(['top', 'bottom', 'show']);
    const inserted = (name) =>
      ask('doComplete', '<p |>').items.find(({ label }) => label === name).textEdit.newText;
    expect([inserted('c-else'), inserted('c-if')]).toEqual(['c-else', 'c-if="$1"']);
  });

  it('lets VS Code describe every attribute on hover', () => {
    for (const [name, { description }] of Object.entries(ATTRIBUTES)) {
      const { contents } = ask('doHover', `<p ${name.replace('-', '-|')}="">`);
      expect(contents.value).toContain(description);
    }
    expect(ask('doHover', '<p c-on:cl|ick="">').contents.value).toContain('`.prevent`');
  });

  it('describes every attribute in web-types.json', () => {
    const { attributes } = webTypes.contributions.html;
    expect(webTypes).toMatchObject({ name: 'blockframe', version: expect.any(String) });
    expect(attributes.map(({ name }) => name)).toEqual(expect.arrayContaining(NAMES));
    const matches = (name) =>
      attributes.some(({ pattern }) => pattern && new RegExp(`^${pattern.regex}$`).test(name));
    expect(['c-on:keydown.enter', 'c-bind:data-id', 'c-text:x'].map(matches)).toEqual([
      true,
      true,
      false,
    ]);
  });
});
