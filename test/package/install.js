import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// What npm and git set for their scripts and hooks would point a child back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|git_)/i.test(name)),
);

/** Runs a program and gives its output. If it fails, the output is in the error. */
export async function run(cwd, program, ...args) {
  const shell = program === 'npm' && process.platform === 'win32';
  try {
    return (await promisify(execFile)(program, args, { cwd, env, shell })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** Runs a file of one of the project's development tools. */
export const runTool = (cwd, file, ...args) =>
  run(cwd, process.execPath, join(ROOT, 'node_modules', file), ...args);

const SOURCES = {
  async tarball(folder) {
    const output = await run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder);
    return join(folder, JSON.parse(output)[0].filename);
  },

  /** A repository of the tracked files as they are now, so that no commit is needed to test them. */
  async git(folder) {
    const repository = join(folder, 'repository');
    for (const file of (await run(ROOT, 'git', 'ls-files', '-z')).split('\0')) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
    }
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const git = (...args) =>
      run(repository, 'git', ...settings.flatMap((pair) => ['-c', pair]), ...args);
    await git('init', '--quiet');
    await git('add', '--all', '--force');
    await git('commit', '--quiet', '--message', 'Snapshot');
    return `git+${pathToFileURL(repository)}`;
  },
};

/**
 * Installs the package, offline, from a 'tarball' or a 'git' URL, into a copy of consumer/ outside
 * the checkout. `folder` is that copy and `source` is what npm was given.
 */
export async function installPackage(kind) {
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'blockframe-')));
  const source = await SOURCES[kind](temporary);
  const folder = join(temporary, 'consumer');
  cpSync(join(ROOT, 'test/package/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', source);
  return { source, folder, remove: () => rmSync(temporary, { recursive: true, force: true }) };
}

/** Builds one of the consumer's scripts with Vite, as an application, and gives the code. */
export async function bundle(folder, entry, { minify = true, condition = 'production' } = {}) {
  const { build } = await import('vite');
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    // Vite would choose by NODE_ENV, which is "test" here.
    resolve: { conditions: ['module', 'browser', condition] },
    build: { write: false, minify, rollupOptions: { input: join(folder, entry) } },
  });
  return output[0].code;
}
