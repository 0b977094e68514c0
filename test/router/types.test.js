// @vitest-environment node
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

it("compiles the tracker and sound routes strictly, and refuses routes' mistakes", () => {
  const folder = resolve('examples/tracker');
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const files = [...fileNames, resolve('test/router/typed-routes.mts')];
  const paths = { blockframe: [resolve('src/index.ts')] };
  const program = ts.createProgram(files, { ...options, paths });
  const faults = files
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map((fault) => ts.formatDiagnostic(fault, ts.createCompilerHost(options)));
  expect([options.strict, fileNames.length > 0]).toEqual([true, true]);
  expect(faults).toEqual([]);
});
