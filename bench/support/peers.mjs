import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const benchPath = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const readJson = (path) => JSON.parse(readFileSync(benchPath(path), 'utf8'));

const versions = readJson('package.json').dependencies;

export const release = (name) => `${name} ${versions[name]}`;

/** The peers have a package of their own, so that the project's `npm ci` stays small. */
export function installPeers() {
  const isInstalled = ([name, version]) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(benchPath(manifest)) && readJson(manifest).version === version;
  };
  if (Object.entries(versions).every(isInstalled)) return;
  console.error('Installing the peers in bench/node_modules');
  execSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: benchPath(''),
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

/** A production build of one file of bench/, as a classic script. */
export async function bundle(path, { globalName, minify, alias }) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [benchPath(path)],
    bundle: true,
    write: false,
    // Keeps the project's compiler options away from the peers' code.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    globalName,
    minify,
    alias,
  });
  return outputFiles[0].text;
}
