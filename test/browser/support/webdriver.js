import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a WebDriver server on a virtual display. Errors of `send` carry the protocol's `code`. */
export async function startWebDriver(path) {
  const port = await freePort();
  const child = spawn('xvfb-run', ['-a', '-s', '-screen 0 1920x1400x24', path, `--port=${port}`], {
    // A process group of its own, so that the display and the browser end with it.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...process.env,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
    },
  });
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-2000)));
  await once(child, 'spawn').catch((cause) => {
    throw new Error('WebKit needs xvfb-run (Debian: apt-get install xvfb xauth).', { cause });
  });

  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const kill = () => isRunning() && process.kill(-child.pid);
  process.once('exit', kill);

  async function send(method, route, body = method === 'POST' ? {} : undefined) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (response.ok) return value;
    throw Object.assign(new Error(`${value.error}: ${value.message}`), { code: value.error });
  }

  while (!(await send('GET', '/status').catch(() => false))) {
    if (!isRunning()) throw new Error(`${path} ended before it was ready:\n${log}`);
    await sleep(50);
  }

  async function stop() {
    process.off('exit', kill);
    if (kill()) await once(child, 'exit');
  }
  return { send, stop };
}
