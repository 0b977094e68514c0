import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { bundle, run, runTool } from './install.js';

const TYPED_MODULES = [
  'typed.mts',
  'typed-manual.mts',
  'typed-logic-block.mts',
  'typed-rallie.mts',
];

describe.each(Object.entries(inject('installed')))('installed from %s', (_, project) => {
  const node = async (...args) => (await run(project.folder, process.execPath, ...args)).trim();
  const list = (path) =>
    readdirSync(join(project.folder, path))
      .filter((name) => name[0] !== '.')
      .sort();

  const SCRIPTS =
    'min.js mjs umd.js site.min.js dev.js dev.mjs alpine.min.js alpine.mjs htmx.min.js htmx.mjs'.split(
      ' ',
    );

  it('brings the bundles, their types and licences, and no other package', () => {
    expect(list('node_modules')).toEqual(['blockframe']);
    expect(list('node_modules/blockframe').filter((name) => name !== 'README.md')).toEqual([
      'LICENSE',
      'dist',
      'index.d.ts',
      'package.json',
    ]);
    expect(list('node_modules/blockframe/dist')).toEqual([
      'LICENSES.txt',
      'blockframe.html-data.json',
      ...[
        ...['alpine.d.mts', 'd.mts', 'dev.d.mts', 'htmx.d.mts'],
        ...SCRIPTS.flatMap((name) => [name, `${name}.map`]),
      ]
        .map((name) => `framework.${name}`)
        .sort(),
      'web-types.json',
    ]);
  });

  it('works through import', async () => {
    expect(await node('import.mjs')).toBe('<p>24</p> true');
  });

  it('works through require', async () => {
    expect(await node('require.cjs')).toBe('<p>24</p>');
  });

  it.each(['import', 'require'])('touches no global and starts nothing on %s', async (way) => {
    expect(JSON.parse(await node('side-effects.mjs', way))).toEqual([]);
  });

  it('works in a Vite build', async () => {
    writeFileSync(join(project.folder, 'built.mjs'), await bundle(project.folder, 'import.mjs'));
    expect(await node('built.mjs')).toBe('<p>24</p> true');
  });

  it.each([
    ['nodenext', 'nodenext', [...TYPED_MODULES, 'typed.cts', 'typed-global.ts'], []],
    ['bundler', 'preserve', [...TYPED_MODULES, 'typed-development.mts'], ['development']],
  ])(
    'passes strict TypeScript with %s resolution',
    async (moduleResolution, module, files, customConditions) => {
      const compilerOptions = {
        module,
        moduleResolution,
        customConditions,
        moduleDetection: 'legacy',
        target: 'es2022',
        strict: true,
        exactOptionalPropertyTypes: true,
        noEmit: true,
        types: [],
      };
      writeFileSync(
        join(project.folder, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files }),
      );
      expect(await runTool(project.folder, 'typescript/bin/tsc')).toBe('');
    },
  );
});
