import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from the layers below its own.
const LAYERS = [
  ['router', 'hypermedia', 'blocks', 'islands', 'app-block'],
  ['templates', 'sling', 'logic'],
  ['directives'],
  ['components'],
  ['vdom', 'morph', 'navigation', 'http', 'expression'],
  ['reactive', 'dom'],
  ['core'],
];

const layering = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const forbidden = LAYERS.slice(0, level + 1)
      .flat()
      .filter((other) => other !== folder);
    if (folder === 'hypermedia') forbidden.push('templates', 'directives');
    const regex = `^(\\.\\./)+(${[...forbidden, 'api', 'global', 'start', 'dev', 'addons'].join('|')})(/|$)`;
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
      'no-console': 'error',
      // These are newer than the oldest browsers in docs/install.md, and the compiler knows them.
      'no-restricted-properties': [
        'error',
        { object: 'URL', property: 'canParse' },
        { object: 'URL', property: 'parse' },
        { property: 'checkVisibility' },
      ],
    },
  },
  { files: ['src/core/console.ts'], rules: { 'no-console': 'off' } },
  ...layering,
  {
    files: ['src/addons/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!blockframe$|\\./|\\.\\./[\\w-]+$)',
              message: 'An add-on imports only the public API and its own files.',
            },
          ],
        },
      ],
    },
  },
);
