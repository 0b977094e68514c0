import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { bundle } from './install.js';

const project = inject('installed').tarball;

/** For each part, words that a minifier must keep. */
const TRACES = {
  dom: /\b(document|window|createElement|addEventListener)\b/,
  idiomorph: /morphStyle/,
  templates: /c-model/,
  hypermedia: /mix-target/,
  router: /onCanDeactivate/,
  requests: /X-CSRFToken/i,
  logic: /handleUpdate/,
  blocks: /relyOn/,
};

function build(source) {
  writeFileSync(join(project.folder, 'entry.mjs'), source);
  return bundle(project.folder, 'entry.mjs');
}

/** The same for the features that the small imports must leave out. */
const FEATURES = {
  'class components': /slAfterInit/,
  'sl* directives': /useexisting|slanimatedestroy/,
  'timer wrapping': /\[\WsetTimeout\W,\s*\WsetInterval\W\]/,
  'markup elements': /Invalid tag name/,
  'string output': /selected=\\?"\\?"/,
  islands: /c-cloak|c-else/,
  hypermedia: /mix-target|mix-trigger/,
  "AppBlock's requests": /axios is not loaded/,
  "AppBlock's utilities": /prependIn/,
  "AppBlock's event maps": /The handler of/,
};

const builds = new Map();

async function partsIn(imports, traces = TRACES) {
  const source = `import ${imports} from 'blockframe'; console.log(${imports});`;
  if (!builds.has(source)) builds.set(source, await build(source));
  return Object.keys(traces).filter((part) => traces[part].test(builds.get(source)));
}

it('keeps every part for the default export', async () => {
  expect(await partsIn('Framework')).toEqual(Object.keys(TRACES));
  expect(await partsIn('Framework', FEATURES)).toEqual(Object.keys(FEATURES));
});

it.each([
  ['{ markup, textNode, mount }', ['dom']],
  ['{ html, each, mount, reactive }', ['dom']],
  ['{ reactive, effect, computed }', []],
  ['{ Block }', ['logic']],
])('keeps for %s only %j', async (imports, parts) => {
  expect(await partsIn(imports)).toEqual(parts);
});

it.each([
  ['{ render, html, each, reactive }', []],
  ['{ startIslands }', ['islands']],
  ['{ startHypermedia }', ['hypermedia']],
])('keeps for %s, of the larger features, only %j', async (imports, features) => {
  expect(await partsIn(imports, FEATURES)).toEqual(features);
});

it('keeps next to nothing for a constant', async () => {
  const code = await build(
    `import { CHANGE_STRATEGY_MANUAL } from 'blockframe'; console.log(CHANGE_STRATEGY_MANUAL);`,
  );
  expect(code.length, code).toBeLessThan(500);
});

it('gives the development build, and add-ons on that same copy, under the development condition', async () => {
  const source = `import { start } from 'blockframe'; import Alpine from 'blockframe/alpine';
    import { startHtmx } from 'blockframe/htmx'; console.log(start, Alpine, startHtmx);`;
  writeFileSync(join(project.folder, 'entry.mjs'), source);
  for (const condition of ['development', 'production']) {
    const code = await bundle(project.folder, 'entry.mjs', { condition });
    expect(code.includes('blockframe-dev:page-load')).toBe(condition === 'development');
    expect(code.match(/A computed value depends on itself/g)).toHaveLength(1);
  }
});
