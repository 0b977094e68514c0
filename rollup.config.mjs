import { readFileSync } from 'node:fs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { fitIdiomorph } from './scripts/fit-idiomorph.mjs';
import { INTERNAL_NAMES } from './scripts/internal-names.mjs';
import { shortenDeclarations } from './scripts/shorten-declarations.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const { version } = JSON.parse(read('package.json'));
const BUNDLED = ['alien-signals', 'idiomorph'];
const banner = `/*! blockframe ${version} | MIT | includes ${BUNDLED.join(' and ')}: see LICENSES.txt */`;

const licences = {
  name: 'licences',
  generateBundle() {
    const source = [
      `blockframe\n\n${read('LICENSE')}`,
      ...BUNDLED.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`),
    ].join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source });
  },
};

// Only strips the types, which is several times quicker than a compile. `npm run typecheck` checks them.
const { compilerOptions } = JSON.parse(read('tsconfig.json'));
const stripTypes = {
  name: 'strip-types',
  transform: (code, fileName) =>
    fileName.endsWith('.ts')
      ? ts.transpileModule(code, { compilerOptions, fileName }).outputText
      : null,
};

// The UMD build has no default export.
const withoutDefault = {
  name: 'without-default',
  renderChunk: (code) => code.replace(/, \w+ as default\b/, ''),
};

const compile = () => [resolve({ extensions: ['.ts', '.mjs', '.js'] }), fitIdiomorph, stripTypes];

const minify = terser({
  ecma: 2022,
  // A function that is moved into its one caller is made anew on every call, which slows updates.
  compress: { passes: 2, reduce_funcs: false },
  mangle: { properties: { builtins: true, regex: `^(${INTERNAL_NAMES.join('|')})$` } },
});

const umd = { format: 'umd', name: 'Framework', exports: 'named', esModule: false, banner };

export default [
  {
    input: 'src/index.ts',
    plugins: [...compile(), licences],
    output: { file: 'dist/framework.mjs', format: 'es', banner },
  },
  {
    input: 'src/global.ts',
    plugins: compile(),
    output: [
      { ...umd, file: 'dist/framework.umd.js' },
      {
        ...umd,
        file: 'dist/framework.min.js',
        plugins: [shortenDeclarations, minify],
      },
    ],
  },
  {
    input: 'src/index.ts',
    plugins: [dts()],
    output: [
      { file: 'dist/framework.d.mts' },
      { file: 'index.d.ts', footer: 'export as namespace Framework;', plugins: [withoutDefault] },
    ],
  },
];
