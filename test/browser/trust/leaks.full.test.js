/* global cycle, running, shared */
import { describe, expect, it } from 'vitest';
import { browserName, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();
const CYCLES = 1000;

/** Runs in the page before the library, and keeps the timers and observers that are on. */
function followResources() {
  window.running = new Set();
  const { setTimeout: after, setInterval: every, clearTimeout: clear } = window;
  window.setTimeout = (task, delay, ...values) => {
    const id = after(() => (running.delete(id), task(...values)), delay);
    return (running.add(id), id);
  };
  window.setInterval = (...values) => {
    const id = every(...values);
    return (running.add(id), id);
  };
  window.clearTimeout = window.clearInterval = (id) => (running.delete(id), clear(id));
  for (const { prototype } of [MutationObserver, IntersectionObserver, ResizeObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...values) {
      running.add(this);
      observe.apply(this, values);
    };
    prototype.disconnect = function () {
      running.delete(this);
      disconnect.call(this);
    };
  }
}

async function open(script = '') {
  await page.open(
    `<!doctype html><script>(${followResources})()</script>
    <script src="/dist/framework.min.js" ${script}></script><main id="app"></main>`,
  );
  // State that outlives every cycle, and so would keep alive whatever went on following it.
  await page.evaluate(() => void (window.shared = Framework.reactive({ n: 0, rows: [1, 2, 3] })));
}

async function count() {
  // The browser holds on to removed nodes until it has drawn a frame.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await page.cdp.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await page.cdp.send('Memory.getDOMCounters');
  return { nodes, jsEventListeners, running: await page.evaluate(() => running.size) };
}

async function repeat(times) {
  await page.evaluate(async (total) => {
    for (let turn = 0; turn < total; turn++) await cycle(turn);
  }, times);
}

/** The first cycles fill caches, such as parsed templates and the last ten pages. */
async function countAfterWarmUp() {
  await repeat(20);
  let [before, now] = [undefined, await count()];
  while (JSON.stringify(before) !== JSON.stringify(now)) [before, now] = [now, await count()];
  return now;
}

async function expectNoLeak(times = CYCLES) {
  const before = await countAfterWarmUp();
  for (let done = 0; done < times; done += 100) await repeat(100);
  await expect.poll(count).toEqual(before);
  return before;
}

const DIRECTIVES = `
  <button c-on:click="shared.n++" c-on:keydown.window="0" c-on:click.outside="0" c-ref="go"
    c-on:ping.debounce.600s="0" c-effect="$dispatch('ping', shared.n)" c-text="shared.n"></button>
  <input c-model="shared.n"><p c-if="shared.n % 2" c-on:scroll.window="0">odd</p>
  <ul><li c-for="row in shared.rows" c-key="row" c-bind:title="shared.n">
    <b c-app="{ own: 1 }" c-on:resize.window="own++" c-text="row + shared.n"></b></li></ul>`;

const island = (id) => `<div id="${id}" c-app="follower">${DIRECTIVES}</div>`;

const CALLERS = `<p mix-get="/never" mix-trigger="every.600s keyup.window click.outside">poll</p>
  <p mix-get="/never" mix-trigger="visible" hidden></p><p mix-ttl="600000">notice</p>`;

function defineFollower() {
  Framework.defineApp('follower', () => {
    const own = Framework.reactive({ seen: 0 });
    const init = ({ el }) => Framework.effect(() => (el.title = shared.n));
    Framework.watch(
      () => shared.n,
      () => own.seen++,
    );
    return { data: { shared }, methods: { init } };
  });
}

function defineViews() {
  const { each, effect, html, markup } = Framework;
  const bump = () => shared.n++;
  class Part {
    slAfterInit() {
      const element = document.querySelector('i');
      effect(() => (element.title = shared.n));
    }
    view = () => markup('i', { attrs: { onclick: bump }, children: [shared.n] });
  }
  const row = (key) => html`<li onmouseenter=${bump} ref=${() => {}}>${key + shared.n}</li>`;
  window.functionView = () =>
    html`<button onclick=${bump}>${() => shared.n}</button><input value=${shared.n} />
      <select value=${shared.n}><option>1</option></select>
      <ul>${each(shared.rows, String, row)}</ul>${new Part()}`;
  window.component = {
    view: () => markup('main', { attrs: { id: 'app' }, children: [window.functionView] }),
  };
}

describe.runIf(browserName === 'chromium')(`after ${CYCLES} cycles`, { timeout: 300_000 }, () => {
  it('the counts show what a page leaks on purpose', async () => {
    await open();
    await page.evaluate(() => {
      window.cycle = () => {
        const element = document.createElement('p');
        addEventListener('resize', () => element.remove());
        setInterval(() => {}, 600_000);
      };
    });
    const { nodes, jsEventListeners, running: timers } = await countAfterWarmUp();
    await repeat(CYCLES);
    await expect.poll(count).toEqual({
      nodes: nodes + CYCLES,
      jsEventListeners: jsEventListeners + CYCLES,
      running: timers + CYCLES,
    });
  });

  it.each(['functionView', 'component'])('mounting a %s has left nothing', async (name) => {
    await open('data-manual');
    await page.evaluate(defineViews);
    await page.evaluate((view) => {
      window.cycle = async (turn) => {
        const element = Framework.mount('app', window[view]);
        document.querySelector('button').click();
        await Framework.nextTick();
        if (turn % 2) return Framework.unmount('app');
        element.replaceWith(Object.assign(document.createElement('main'), { id: 'app' }));
        await Framework.nextTick();
      };
    }, name);
    expect((await expectNoLeak()).running).toBe(0);
  });

  it('AppBlocks have left nothing, destroyed or only removed', async () => {
    await open();
    await page.evaluate((source) => {
      window.cycle = async (turn) => {
        const template = Object.assign(document.createElement('template'), { innerHTML: source });
        const el = document.body.appendChild(document.createElement('div'));
        const app = new Framework.AppBlock({
          el,
          template,
          data: { shared },
          events: { 'click button'() {} },
          directives: { 'c-own': () => true },
        });
        app.refs.go.click();
        await Framework.nextTick();
        if (turn % 2) app.destroy();
        el.remove();
      };
    }, `${DIRECTIVES}<p c-own c-on:keyup.window="0">{shared.n}</p>`);
    await expectNoLeak();
  });

  it('route changes have left nothing', async () => {
    await open();
    await page.evaluate(defineViews);
    await page.evaluate(() => {
      const { addRoute, nextTick, route } = Framework;
      addRoute('view/:n', { root: 'app', title: 'View', component: window.functionView });
      addRoute('component', { root: 'app', title: 'Component', component: window.component });
      addRoute('empty', { root: 'app', component: () => '' });
      window.cycle = async (turn) => {
        for (const path of [`view/${turn}`, 'component', 'empty']) {
          route(path);
          shared.n++;
          await nextTick();
        }
      };
    });
    await expectNoLeak();
  });

  it.each(['update', 'morph update'])('swaps by "%s" have left nothing', async (position) => {
    await open();
    await page.evaluate(defineFollower);
    const replies = [island('kept') + CALLERS, island('other') + island('kept'), ''];
    await page.evaluate(
      (texts, options) => {
        window.cycle = async () => {
          for (const text of texts) {
            Framework.swap(text, options);
            shared.n++;
            await Framework.nextTick();
          }
        };
      },
      replies,
      { target: '#app', position },
    );
    // What stays on is the one observer of `start`.
    expect((await expectNoLeak()).running).toBe(1);
  });

  it('morphs of an island that stays have added nothing to it', async () => {
    await open();
    await page.evaluate(defineFollower);
    await page.evaluate(
      (text) => {
        window.cycle = async (turn) => {
          Framework.swap(text, { target: '#app', position: 'morph update' });
          shared.n = turn % 2;
          await Framework.nextTick();
        };
      },
      island('kept') + CALLERS,
    );
    await expectNoLeak();
  });

  it('islands that other code adds and removes have left nothing', async () => {
    await open();
    await page.evaluate(defineFollower);
    await page.evaluate(
      (text) => {
        window.cycle = async () => {
          document.querySelector('#app').innerHTML = `${text}<p c-app="neverDefined"></p>`;
          await Framework.nextTick();
          document.querySelector('button').click();
          document.querySelector('#app').innerHTML = '';
          await Framework.nextTick();
        };
      },
      island('own') + CALLERS,
    );
    expect((await expectNoLeak()).running).toBe(1);
    expect(await page.evaluate(() => shared.n)).toBe(CYCLES + 20);
  });

  it('starting and stopping has left nothing', async () => {
    await open('data-manual');
    await page.evaluate(defineFollower);
    await page.evaluate(
      (text) => {
        window.cycle = async () => {
          document.querySelector('#app').innerHTML = text;
          const stop = Framework.start();
          await Framework.nextTick();
          stop();
        };
      },
      island('own') + CALLERS,
    );
    expect((await expectNoLeak()).running).toBe(0);
  });

  it('requests that push a page have left only the last ten', async () => {
    const link = (n) => `<a href="/next?${n}" mix-get mix-target="#app" mix-push-url></a>`;
    let served = 0;
    server.route('/next', () => link(++served) + island('own'));
    await open();
    await page.evaluate(defineFollower);
    await page.evaluate((text) => {
      Framework.swap(text, { target: '#app' });
      window.cycle = () => ((shared.n = 0), Framework.mixhtml(document.querySelector('a')));
    }, link(0));
    await expectNoLeak();
    expect(served).toBe(CYCLES + 20);
  });

  it('streams have left no connection', async () => {
    const connections = new Set();
    server.route('/events', (request, response) => {
      connections.add(response.on('close', () => connections.delete(response)));
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.write('data: <template mix-dispatch="heard"></template>\n\n');
    });
    await open();
    await page.evaluate(() => {
      window.cycle = async (turn) => {
        Framework.swap('<p mix-stream="/events"></p>', { target: '#app' });
        // The others are removed while they are still connecting.
        if (turn % 10 === 0) {
          await new Promise((done) => addEventListener('heard', done, { once: true }));
        }
        Framework.swap('', { target: '#app' });
      };
    });
    await expectNoLeak();
    await expect.poll(() => connections.size).toBe(0);
  });
});
