import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from the layers below its own.
const LAYERS = [
  ['router', 'hypermedia', 'blocks'],
  ['templates', 'components', 'logic'],
  ['vdom', 'http'],
  ['reactive'],
  ['core'],
];

const layering = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const forbidden = LAYERS.slice(0, level + 1)
      .flat()
      .filter((other) => other !== folder);
    if (folder === 'hypermedia') forbidden.push('templates');
    const regex = `^(\\.\\./)+(${[...forbidden, 'api', 'global', 'start'].join('|')})(/|$)`;
    const message = `${folder} may import only from the layers below it.`;
    return {
      files: [`src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
    };
  }),
);

export default typescript.config(
  { ignores: ['dist', 'index.d.ts', '**/node_modules'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, Framework: 'readonly' } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', 'no-implied-eval': 'error' },
  },
  { files: ['**/*.ts', '**/*.mts', '**/*.cts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layering,
);
