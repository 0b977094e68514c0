import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** What the compiler says about a file, with the project's settings. */
export function typeErrors(url) {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([fileURLToPath(url)], options);
  const file = program.getSourceFile(fileURLToPath(url));
  return ts.getPreEmitDiagnostics(program, file).map(({ start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start ?? 0);
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
