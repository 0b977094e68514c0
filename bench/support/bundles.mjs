import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import builds from '../../rollup.config.mjs';

const ESM = fileURLToPath(new URL('../../dist/framework.mjs', import.meta.url));

/** `vdom/patch.ts` for a file of ours, and the package's name for a dependency. */
const shortName = (id) =>
  id.replaceAll('\\', '/').replace(/^.*\/node_modules\/([^/]+).*|^.*\/src\//, '$1');

/** For each line of the ES module build, the source file that it came from. */
export async function traceLines() {
  const built = readFileSync(ESM, 'utf8');
  // Later plugins edit within lines, so the modules are looked for in the code as it was joined.
  let joined;
  const keepJoined = { name: 'keep-joined', renderChunk: (code) => void (joined = code) };
  const plugins = [keepJoined, ...builds[0].plugins];
  const bundle = await rollup({ ...builds[0], plugins, logLevel: 'silent' });
  const [chunk] = (await bundle.generate(builds[0].output)).output;
  await bundle.close();
  if (chunk.code !== built) throw new Error('dist/ is stale: run "npm run build" first.');

  const files = [];
  let position = 0;
  for (const id of chunk.moduleIds) {
    const code = chunk.modules[id].code?.trim();
    if (!code) continue;
    position = joined.indexOf(code, position);
    if (position < 0) throw new Error(`Could not find ${id} in the bundle.`);
    const first = joined.slice(0, position).split('\n').length - 1;
    code.split('\n').forEach((_, line) => (files[first + line] = shortName(id)));
    position += code.length;
  }
  return files;
}

/**
 * Tree-shakes and minifies an app that imports `names` from the ES module build, or all of it.
 * @returns The code, and the source file of each of its characters.
 */
export async function bundleApp(names, lineFiles) {
  const from = JSON.stringify(ESM);
  const entry = names
    ? `import { ${names} } from ${from}; globalThis.app = [${names}];`
    : `export * from ${from};`;
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? entry : null),
  };
  const bundle = await rollup({ input: 'app', plugins: [app], logLevel: 'silent' });
  const minify = terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } });
  const { output } = await bundle.generate({
    format: 'es',
    sourcemap: 'hidden',
    plugins: [minify],
  });
  await bundle.close();

  const { code } = output[0];
  const map = new SourceMap(JSON.parse(output[0].map.toString()));
  const files = code.split('\n').flatMap((text, line) =>
    Array.from({ length: text.length + 1 }, (_, column) => {
      const { originalSource, originalLine } = map.findEntry(line, column);
      return (originalSource?.endsWith('framework.mjs') && lineFiles[originalLine]) || 'exports';
    }),
  );
  // The list of exports has no mappings, and would count for the file before it.
  if (!names) files.fill('exports', code.lastIndexOf('export{'));
  return { code, files: files.slice(0, code.length) };
}
