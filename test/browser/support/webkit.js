import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROBE_PATH } from './inject-probe.js';
import { FAR_CORNER, PATIENCE, SCRIPT_LIMIT, VIEWPORT } from './limits.js';
import { startWebDriver } from './webdriver.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const key = (type, name) => ({ type, value: KEYS[name] ?? name });
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
const button = (type, name = 'left') => ({ type, button: BUTTONS[name] });

/** The few primitives on which page.js builds the rest. `send` addresses the tab's window. */
function tabOf(send, session) {
  let runs = 0;

  /** WebDriver announces no dialog: it refuses the next command until the dialog is answered. */
  async function command(method, route, body) {
    try {
      return await send(method, route, body);
    } catch (error) {
      if (error.code !== 'unexpected alert open') throw error;
      const answer = tab.onDialog(await send('GET', '/alert/text'));
      if (typeof answer === 'string') await send('POST', '/alert/text', { text: answer });
      await send('POST', answer === false ? '/alert/dismiss' : '/alert/accept');
      return command(method, route, body);
    }
  }

  const execute = (script) => command('POST', '/execute/sync', { script, args: [] });
  const act = (type, actions) =>
    command('POST', '/actions', { actions: [{ type, id: type, actions }] });

  /** A dialog makes a script return null early, so the outcome is also kept in the page. */
  async function run(expression) {
    const outcome = `window[Symbol.for('test.outcome')]`;
    const id = ++runs;
    let result = await execute(`return (${outcome} = { ${id}: ${expression} })[${id}]`);
    while (result === null) {
      result = await execute(`return ${outcome}?.[${id}] ?? Promise.reject('The page has gone.')`);
    }
    return result;
  }

  async function resize(width, height) {
    const deadline = Date.now() + PATIENCE;
    const measure = () => execute('return [innerWidth, innerHeight, outerWidth, outerHeight]');
    const [innerWidth, innerHeight, outerWidth, outerHeight] = await measure();
    if (innerWidth === width && innerHeight === height) return;
    const frame = [outerWidth - innerWidth, outerHeight - innerHeight];
    await command('POST', '/window/rect', { width: width + frame[0], height: height + frame[1] });
    // The page learns of its new size a moment later.
    for (;;) {
      const now = await measure();
      if (now[2] - now[0] === frame[0] && now[3] - now[1] === frame[1]) return;
      if (Date.now() > deadline) throw new Error(`The page did not follow the window: ${now}`);
      await sleep(10);
    }
  }

  async function upload(selector, files) {
    const found = await command('POST', '/element', { using: 'css selector', value: selector });
    await command('POST', `/element/${Object.values(found)[0]}/value`, { text: files.join('\n') });
  }

  const tab = {
    navigate: (url) => command('POST', '/url', { url }),
    run,
    // Each tab is a window, and is never hidden.
    activate() {},
    resize,
    upload,
    screenshot: async (file) => writeFile(file, await command('GET', '/screenshot'), 'base64'),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((name) => [key('keyDown', name), key('keyUp', name)]),
      ),
    keyDown: (name) => act('key', [key('keyDown', name)]),
    keyUp: (name) => act('key', [key('keyUp', name)]),
    mouseMove: (x, y) => act('pointer', [moveTo(x, y)]),
    mouseAway: () => tab.mouseMove(...FAR_CORNER),
    mouseDown: () => act('pointer', [button('pointerDown')]),
    mouseUp: () => act('pointer', [button('pointerUp')]),
    click(x, y, name, count) {
      // The driver never lets go of another button, and from then on mistypes and drags.
      session.needsRestart ||= name !== 'left';
      const press = [button('pointerDown', name), button('pointerUp', name)];
      return act('pointer', [moveTo(x, y), ...Array(count).fill(press).flat()]);
    },
  };
  return tab;
}

/** Drives WebKitGTK. See browser.js for what a driver does. */
export async function launchWebKit({ path }, folder) {
  const driver = await startWebDriver(path, folder);
  const { sessionId } = await driver.send('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        unhandledPromptBehavior: 'ignore',
        timeouts: { script: SCRIPT_LIMIT, pageLoad: SCRIPT_LIMIT },
      },
    },
  });
  const send = (method, route, body) => driver.send(method, `/session/${sessionId}${route}`, body);
  // The session ends with its last window, so this one stays.
  const home = await send('GET', '/window');
  let current = home;
  let parked;
  const session = { openTab, reset, kill: driver.kill, needsRestart: false };

  const sendTo = (handle) => async (method, route, body) => {
    if (current !== handle) await send('POST', '/window', { handle });
    current = handle;
    return send(method, route, body);
  };

  async function openTab() {
    const { handle } = await sendTo(home)('POST', '/window/new', { type: 'window' });
    const tab = Object.assign(tabOf(sendTo(handle), session), { handle });
    await tab.resize(VIEWPORT.width, VIEWPORT.height);
    return tab;
  }

  async function reset(keptTab, origin) {
    for (const handle of await send('GET', '/window/handles')) {
      if (handle !== home && handle !== keptTab?.handle) await sendTo(handle)('DELETE', '/window');
    }
    // WebDriver deletes the cookies of the current page's host, whatever their port and path.
    await (parked ??= sendTo(home)('POST', '/url', { url: origin + PROBE_PATH }));
    await sendTo(home)('DELETE', '/cookie');
  }

  return session;
}
