// The scripts in dist/. rollup.config.mjs makes their type declarations.
import { readFileSync } from 'node:fs';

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

// Without this comment on its one call, bundlers keep Idiomorph even where nothing morphs.
const annotateIdiomorph = {
  name: 'annotate-idiomorph',
  renderChunk: (code) => ({
    code: code.replace('var Idiomorph = ', '$&/* @__PURE__ */ '),
    map: null,
  }),
};

const withChecks = {
  name: 'with-checks',
  transform: {
    filter: { id: /core[\\/]development\.ts$/ },
    handler: (code) => ({
      code: code.replace(/(IS_DEVELOPMENT\b.* = )false/, '$1true '),
      map: null,
    }),
  },
};

// In ASCII, a script means the same in a page of any encoding.
const esm = { format: 'es', charset: 'ascii', banner, sourcemap: true, comments: { jsdoc: false } };
// The directive stands inside the wrapper, or it would apply to scripts that are joined to this one.
const script = { ...esm, strict: false, intro: "'use strict';", generatedCode: { symbols: false } };
const umd = { ...script, format: 'umd', name: 'Framework', exports: 'named', esModule: false };
const minified = { minify: true, comments: false, banner: undefined, postBanner: banner };

const build = (input, file, output, options) => ({
  input: `src/${input}.ts`,
  output: { ...output, file: `dist/framework.${file}` },
  transform: { target: 'es2022' },
  // The paths of dependencies in comments would differ from one checkout to the next.
  experimental: { attachDebugInfo: 'none' },
  resolve: { symlinks: false },
  ...options,
});

// An add-on's tag may run before a deferred tag of the library, so each name is read on its first use.
const LATE_GLOBAL = `Object.create(new Proxy({}, {
  get: (_, name, self) => Object.defineProperty(self, name, { value: Framework[name] })[name],
}))`;

const addOn = (name) => [
  build(`addons/${name}/index`, `${name}.mjs`, esm, { external: 'blockframe' }),
  build(
    `addons/${name}/global`,
    `${name}.min.js`,
    { ...script, ...minified, format: 'iife', globals: { blockframe: LATE_GLOBAL } },
    { external: 'blockframe' },
  ),
];

export default [
  build('index', 'mjs', esm, { plugins: [annotateIdiomorph, licences] }),
  build('global', 'umd.js', umd),
  build('global', 'min.js', { ...umd, ...minified }),
  build('site', 'site.min.js', { ...umd, ...minified }),
  build('dev/index', 'dev.mjs', esm, { plugins: [withChecks, annotateIdiomorph] }),
  build('dev/global', 'dev.js', umd, { plugins: [withChecks] }),
  ...['alpine', 'htmx'].flatMap(addOn),
];
