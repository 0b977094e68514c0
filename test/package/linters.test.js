import { publint } from 'publint';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runTool, useInstalledPackage } from './install.js';

const project = useInstalledPackage('tarball');

it('gives publint nothing to warn of', async () => {
  const tarball = Uint8Array.from(readFileSync(project.source)).buffer;
  const { messages } = await publint({ pack: { tarball }, level: 'warning' });
  expect(messages).toEqual([]);
});

it('has the right types under every module resolution', async () => {
  const attw = '@arethetypeswrong/cli/dist/index.js';
  const report = await runTool(project.folder, attw, project.source, '--no-definitely-typed');
  expect(report).toContain('No problems found');
});
