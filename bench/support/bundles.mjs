import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';

const ESM = fileURLToPath(new URL('../../dist/framework.mjs', import.meta.url));

/** `vdom/patch.ts` for a file of ours, and the package's name for a dependency. */
const shortName = (path) => path.replace(/^.*\/node_modules\/([^/]+).*|^.*\/src\//, '$1');

/** For each character of a minified bundle, the source file that it came from. */
export function filesOf(code, mapText, resolve = (entry) => entry) {
  const map = new SourceMap(JSON.parse(mapText));
  const files = code
    .split('\n')
    .flatMap((text, line) =>
      Array.from({ length: text.length + 1 }, (_, column) =>
        shortName(resolve(map.findEntry(line, column)).originalSource ?? 'the wrapper'),
      ),
    );
  return files.slice(0, code.length);
}

/** Tree-shakes and minifies an app that imports `names` from the ES module build. */
export async function bundleApp(names, esmMapText) {
  const source = `import { ${names} } from ${JSON.stringify(ESM)}; globalThis.app = [${names}];`;
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  const bundle = await rolldown({ input: 'app', plugins: [app] });
  const { output } = await bundle.generate({ minify: true, comments: false, sourcemap: 'hidden' });
  await bundle.close();
  const [{ code, map }] = output;
  const esmMap = new SourceMap(JSON.parse(esmMapText));
  const inSource = (entry) => esmMap.findEntry(entry.originalLine ?? 0, entry.originalColumn ?? 0);
  return { code, files: filesOf(code, map.toString(), inSource) };
}
