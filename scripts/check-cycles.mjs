// Fails if modules import each other in a circle. Imports of types alone do not count.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import ts from 'typescript';

const compilerOptions = { target: 'esnext', module: 'esnext' };

const typescript = {
  name: 'typescript',
  resolveId(path, importer) {
    if (!importer) return null;
    if (!path.startsWith('.')) return false;
    const base = resolve(dirname(importer), path);
    return [`${base}.ts`, resolve(base, 'index.ts')].find(existsSync);
  },
  transform: (source) => ts.transpileModule(source, { compilerOptions }).outputText,
};

await rollup({
  input: process.argv.slice(2),
  plugins: [typescript],
  treeshake: false,
  onwarn({ code, message }) {
    if (code !== 'CIRCULAR_DEPENDENCY') return;
    console.error(message);
    process.exitCode = 1;
  },
});
