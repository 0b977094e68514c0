import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { PATIENCE, SCRIPT_LIMIT } from './limits.js';

// The driver cannot choose a free port, and one chosen for it may be taken before it listens. All
// of 127.0.0.0/8 is loopback on Linux, so each process uses the address that its id spells.
const HOST = `127.${128 + (process.pid >> 16)}.${(process.pid >> 8) & 255}.${process.pid & 255}`;
const PORT = 4444;

/** Starts a virtual display, which picks a free number itself: `{ name, kill }`. */
async function startDisplay() {
  const child = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1400x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(child, 'spawn').catch((cause) => {
    throw new Error('WebKit needs Xvfb (Debian: apt-get install xvfb).', { cause });
  });
  const [number] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) });
  return { name: `:${parseInt(number)}`, kill: () => child.kill() };
}

/** Starts a WebDriver server on a virtual display. Errors of `send` carry the protocol's `code`. */
export async function startWebDriver(path, folder) {
  const display = await startDisplay();
  const child = spawn(path, [`--host=${HOST}`, `--port=${PORT}`], {
    // A process group of its own, so that the browser ends with it.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      XDG_CACHE_HOME: folder,
      XDG_DATA_HOME: folder,
      // With no graphics card, painting directly is cheaper than emulating one.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    },
  });
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-2000)));
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  function kill() {
    if (isRunning()) process.kill(-child.pid, 'SIGKILL');
    display.kill();
  }

  async function send(method, route, body = method === 'POST' ? {} : undefined) {
    const response = await fetch(`http://${HOST}:${PORT}${route}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(SCRIPT_LIMIT + PATIENCE),
    }).catch((cause) => {
      throw new Error(`WebKit's driver did not answer ${method} ${route}:\n${log}`, { cause });
    });
    const { value } = await response.json();
    if (response.ok) return value;
    throw Object.assign(new Error(`${value.error}: ${value.message}`), { code: value.error });
  }

  const deadline = Date.now() + PATIENCE;
  while (!(await send('GET', '/status').catch(() => false))) {
    if (!isRunning() || Date.now() > deadline) {
      kill();
      throw new Error(`${path} did not become ready:\n${log}`);
    }
    await sleep(50);
  }
  return { send, kill };
}
