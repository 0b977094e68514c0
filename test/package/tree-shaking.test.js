import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bundle, useInstalledPackage } from './install.js';

const project = useInstalledPackage('tarball');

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

async function partsIn(imports) {
  const code = await build(`import ${imports} from 'blockframe'; console.log(${imports});`);
  return Object.keys(TRACES).filter((part) => TRACES[part].test(code));
}

it('keeps every part for the default export', async () => {
  expect(await partsIn('Framework')).toEqual(Object.keys(TRACES));
});

it.each([
  ['{ markup, textNode, mount }', ['dom']],
  ['{ html, each, mount, reactive }', ['dom']],
  ['{ reactive, effect, computed }', []],
  ['{ Block }', ['logic']],
])('keeps for %s only %j', async (imports, parts) => {
  expect(await partsIn(imports)).toEqual(parts);
});

it('keeps next to nothing for a constant', async () => {
  const code = await build(
    `import { CHANGE_STRATEGY_MANUAL } from 'blockframe'; console.log(CHANGE_STRATEGY_MANUAL);`,
  );
  expect(code.length, code).toBeLessThan(500);
});
