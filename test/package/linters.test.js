import { publint } from 'publint';
import { readFileSync } from 'node:fs';
import { expect, inject, it } from 'vitest';
import { runTool } from './install.js';

const project = inject('installed').tarball;

it('gives publint nothing to warn of', async () => {
  const tarball = Uint8Array.from(readFileSync(project.source)).buffer;
  const { messages } = await publint({ pack: { tarball }, level: 'warning' });
  expect(messages).toEqual([]);
});

const checkTypes = (...options) =>
  runTool(
    project.folder,
    '@arethetypeswrong/cli/dist/index.js',
    project.source,
    '--no-definitely-typed',
    ...options,
  );

it('has the right types under every module resolution', async () => {
  expect(await checkTypes('--exclude-entrypoints', 'alpine', 'htmx')).toContain(
    'No problems found',
  );
});

it('has the right types for the add-ons, which are ES modules', async () => {
  const report = await checkTypes('--profile', 'esm-only', '--entrypoints', 'alpine', 'htmx');
  expect(report).toMatch(/node16 \(from ESM\).*🟢.*🟢/);
  expect(report).toMatch(/bundler.*🟢.*🟢/);
});
