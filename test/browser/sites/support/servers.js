// Starts Django, Rails and Laravel on loopback. Each picks a free port itself and prints its address.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

export const python = () =>
  ['/usr/bin/python3', 'python3'].find((command) => succeeds(command, '-c', 'import django'));

const django = (site) => ({
  name: 'Django',
  packages: 'python3-django',
  isInstalled: () => Boolean(python()),
  folder: 'django/project',
  command: () => [python(), '-B', 'serve.py', site],
  sessionCookie: 'sessionid',
});

export const DJANGO = django('desk');
export const DJANGO_ADMIN = django('shop');
export const DJANGO_NOTES = django('notes');

export const RAILS = {
  name: 'Rails',
  packages: 'ruby-railties ruby-actionpack puma',
  isInstalled: () => succeeds('ruby', '-e', 'gem "railties"; gem "actionpack"; gem "puma"'),
  folder: 'rails',
  command: () => ['puma', '--environment', 'production', '--bind', 'tcp://127.0.0.1:0'],
  sessionCookie: '_desk_session',
};

export const LARAVEL = {
  name: 'Laravel',
  packages: 'php-cli php-laravel-framework',
  isInstalled: () => succeeds('php', '-r', 'require "Illuminate/autoload.php";'),
  folder: 'laravel',
  command: () => ['php', '-S', '127.0.0.1:0', '-t', 'public', 'public/index.php'],
  sessionCookie: 'laravel_session',
};

/** The three that serve the same help desk. */
export const DESKS = [DJANGO, RAILS, LARAVEL];

/** `describe`, for tests that need a server. Without it they are skipped, or in CI they fail. */
export function describeOn(kind, title, define) {
  const isInstalled = kind.isInstalled();
  if (!isInstalled) {
    const message = `${kind.name} is missing. On Debian, install: ${kind.packages}`;
    if (![undefined, '', 'false', '0'].includes(process.env.CI)) throw new Error(message);
    process.stderr.write(`\nSKIPPING "${title}". ${message}\n\n`);
  }
  describe.skipIf(!isInstalled)(title, define);
}

/** Resolves once the server listens. Its files go to a new folder, `data`, which `stop` removes. */
export async function startServer(kind) {
  const data = mkdtempSync(join(tmpdir(), 'blockframe-site-'));
  const deploy = (release) => writeFileSync(join(data, 'release'), String(release));
  deploy(1);

  const [command, ...args] = kind.command();
  const child = spawn(command, args, {
    cwd: fileURLToPath(new URL(`../../${kind.folder}`, import.meta.url)),
    env: { ...process.env, SITE_DATA: data, SITE_SECRET: randomBytes(16).toString('hex') },
  });
  const ended = once(child, 'close').finally(() => rmSync(data, { recursive: true, force: true }));

  let log = '';
  const origin = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        const [address] = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\D)/.exec(log) ?? [];
        if (address) resolve(address);
      });
    }
    ended.then(() => reject(new Error(`${kind.name} did not start:\n${log}`)), reject);
  });

  return {
    origin,
    data,
    /** Changes the version in the addresses of the site's scripts and style sheets. */
    deploy,
    async stop() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}
