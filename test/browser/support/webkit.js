import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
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

/** Drives WebKitGTK. A tab is the few primitives on which page.js builds the rest. */
export async function launchWebKit({ path }) {
  const driver = await startWebDriver(path);
  let session;
  let tab;
  let runs = 0;
  let frame;

  const send = (method, route, body) => driver.send(method, session + route, body);

  /** WebDriver announces no dialog: it refuses the next command until the dialog is answered. */
  async function command(method, route, body) {
    for (;;) {
      try {
        return await send(method, route, body);
      } catch (error) {
        if (error.code !== 'unexpected alert open') throw error;
        const answer = tab.onDialog(await send('GET', '/alert/text'));
        if (typeof answer === 'string') await send('POST', '/alert/text', { text: answer });
        await send('POST', answer === false ? '/alert/dismiss' : '/alert/accept');
      }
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
    const measure = () => execute('return [outerWidth - innerWidth, outerHeight - innerHeight]');
    frame ??= await measure();
    await command('POST', '/window/rect', { width: width + frame[0], height: height + frame[1] });
    // The page learns of its new size a moment later.
    while (String(await measure()) !== String(frame)) await sleep(10);
  }

  async function upload(selector, files) {
    const found = await command('POST', '/element', { using: 'css selector', value: selector });
    await command('POST', `/element/${Object.values(found)[0]}/value`, { text: files.join('\n') });
  }

  async function openTab() {
    // A session is a new browser, with cookies and storage that last only as long as it does.
    const { sessionId } = await driver.send('POST', '/session', {
      capabilities: {
        alwaysMatch: { unhandledPromptBehavior: 'ignore', timeouts: { script: 60_000 } },
      },
    });
    session = `/session/${sessionId}`;
    await resize(1024, 768);
    return (tab = {
      navigate: (url) => command('POST', '/url', { url }),
      run,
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
      mouseDown: () => act('pointer', [button('pointerDown')]),
      mouseUp: () => act('pointer', [button('pointerUp')]),
      click(x, y, name, count) {
        const press = [button('pointerDown', name), button('pointerUp', name)];
        return act('pointer', [moveTo(x, y), ...Array(count).fill(press).flat()]);
      },
    });
  }

  return { openTab, closeTab: () => send('DELETE', ''), quit: driver.stop };
}
