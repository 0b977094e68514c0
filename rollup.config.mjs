// The type declarations. rolldown.config.mjs makes the scripts.
import { dts } from 'rollup-plugin-dts';

// The UMD build has no default export.
const withoutDefault = {
  name: 'without-default',
  renderChunk: (code) => code.replace(/, \w+ as default\b/, ''),
};

export default [
  {
    input: 'src/index.ts',
    plugins: [dts()],
    output: [
      { file: 'dist/framework.d.mts' },
      { file: 'index.d.ts', footer: 'export as namespace Framework;', plugins: [withoutDefault] },
    ],
  },
  // It adds to the declarations above, so that the classes of both builds are the same types.
  {
    input: 'src/dev/api.ts',
    external: (id, importer) => id === '../api' && importer.endsWith('api.ts'),
    makeAbsoluteExternalsRelative: false,
    plugins: [dts()],
    output: {
      file: 'dist/framework.dev.d.mts',
      paths: { '../api': './framework.mjs' },
      footer: "export { default } from './framework.mjs';",
    },
  },
  ...['alpine', 'htmx'].map((name) => ({
    input: `src/addons/${name}/index.ts`,
    external: 'blockframe',
    plugins: [dts()],
    output: { file: `dist/framework.${name}.d.mts` },
  })),
];
