// A random user hurries through a boosted site while its server is slow, fails or hangs up. For a
// long run:
//
//   SOAK_STEPS=5000 SOAK_SEED=7 npx vitest run --project browser test/browser/visits/soak.full.test.js
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { css, redirect, sitePage, useSite } from './support.js';

const { page, server, open, isSameWindow } = useSite();

const STEPS = Number(process.env.SOAK_STEPS ?? 200);
const SEED = Number(process.env.SOAK_SEED ?? 1);
const STEPS_BETWEEN_CALMS = 10;
const PAGES = 5;

/** Browsers stop a page that changes its history a hundred times in ten seconds. */
const SHORTEST_STEP = 40;

const CUT_OFF = 'HTTP/1.1 200 OK\r\ncontent-type: text/html\r\ncontent-length: 999\r\n\r\n<p';

function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The same luck for the same request of a run, in whichever order the requests arrive. */
function createLuck() {
  const counts = new Map();
  return ({ method, url }) => {
    const key = `${method} ${url}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    const random = seeded(
      [...`${key} ${counts.get(key)}`].reduce(
        (sum, each) => Math.imul(sum, 31) + each.charCodeAt(0),
        SEED,
      ),
    );
    random();
    return random;
  };
}

function markup(number, note = '') {
  const links = Array.from(
    { length: PAGES },
    (_, at) => `<a id="to-${at}" href="/p/${at}">${at}</a>`,
  );
  return sitePage(
    `Page ${number}`,
    `${links.join(' ')}<p>${note}</p><div id="player" c-preserve></div>
    <b c-app="{ number: ${number} }" c-text="number"></b>
    <form method="post" action="/save?from=${number}"><input name="write"></form>
    <button id="plain" mix-post="/note?from=${number}" mix-target="#out" mix-data="form"></button><i id="out">${number}</i>
    <u></u><script mix-rerun>document.querySelector('u').addEventListener('ping', (event) => event.detail.push(${number}))</script>`,
    {
      head: `<meta name="number" content="${number}"><link rel="stylesheet" href="/p/${number}.css">`,
      boost: `mix-boost mix-prefetch ${number % 2 ? 'mix-transition' : ''}`,
    },
  );
}

/** Runs in the page. */
function installUser() {
  const user = (window.user = { pending: 0, sent: [], writes: 0, player: window.player });
  addEventListener('mix:request', ({ detail }) => {
    user.pending++;
    if (detail.method === 'POST') user.sent.push(detail.body.get('write'));
  });
  addEventListener('mix:end', () => user.pending--);
  const write = () => (document.forms[0].write.value = `write-${++user.writes}`);
  const first = history.state.blockframe;
  let last = first;
  history.pushState = (...values) => {
    History.prototype.pushState.apply(history, values);
    last = history.state.blockframe;
  };
  user.actions = {
    link: (number) => window[`to-${number}`].click(),
    press: (number) =>
      window[`to-${number}`].dispatchEvent(new PointerEvent('pointerdown', { bubbles: true })),
    script: (number) => void Framework.visit(`/p/${number}`, { replace: number === 0 }),
    submit: () => (write(), document.forms[0].requestSubmit()),
    plain: () => (write(), window.plain.click()),
    travel: (number) =>
      new Promise((resolve) => {
        const steps = [-1, -1, -2, 1, 1][number];
        const wanted = history.state.blockframe + steps;
        // Browsers forget the oldest entries.
        if (wanted > last || wanted < Math.max(first, last - 20)) return resolve();
        addEventListener('popstate', () => resolve(), { once: true });
        // The browser drops a move if a pending visit adds its entry first.
        setTimeout(resolve, 1000);
        history.go(steps);
      }),
  };
}

/** Runs in the page: the number of the page, as each of its parts tells it. */
function readNumbers() {
  const heard = [];
  document.querySelector('u').dispatchEvent(new CustomEvent('ping', { detail: heard }));
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read).join();
  const parts = {
    address: location.pathname.slice(3),
    title: document.title.slice(5),
    heading: all('h1', (each) => each.textContent.slice(5)),
    meta: all('meta[name=number]', (each) => each.content),
    sheets: all('link', (each) => /\d(?=\.css)/.exec(each.href)),
    style: getComputedStyle(document.body).order,
    island: all('b', (each) => each.textContent),
    swap: all('#out', (each) => each.textContent),
    listeners: heard.join(),
  };
  const isBusy = window.user.pending || document.querySelector('[aria-busy], .mix-progress');
  const isSound = !isBusy && window.player === window.user.player;
  return isSound && Object.values(parts).every((each) => each === parts.address)
    ? 'sound'
    : { ...parts, isBusy };
}

it(
  `stays sound for ${STEPS} random steps with seed ${SEED}`,
  { timeout: 120_000 + STEPS * 1000 },
  async () => {
    const luckOf = createLuck();
    const met = { slow: 0, failed: 0, dropped: 0, refused: 0 };
    const received = [];

    const unreliable = (answer) => async (request, response) => {
      const random = luckOf(request);
      const isWrite = request.method === 'POST';
      const number = Number(/\d/.exec(request.url));
      if (isWrite) received.push(/write-\d+/.exec(request.body)[0]);
      const isSlow = random() < 0.35;
      met.slow += isSlow;
      await sleep(random() * (isSlow ? 400 : 20));
      const luck = random();
      // A link that fails is the browser's, and would end the run.
      if (isWrite && luck < 0.15) return void (met.dropped++, response.socket?.end(CUT_OFF));
      if (isWrite && luck < 0.4 && request.url.startsWith('/save')) {
        return (met.refused++, { status: 422, body: markup(number, 'Refused') });
      }
      if (luck > 0.85 && /^\/p\/\d$/.test(request.url))
        return (met.failed++, { status: 503, body: markup(number, 'Unavailable') });
      return answer(number);
    };
    for (let number = 0; number < PAGES; number++) {
      server.route(`/p/${number}`, unreliable(markup));
      server.route(
        `/p/${number}.css`,
        unreliable((own) => css(`body { order: ${own} }`)),
      );
    }
    server.route(
      '/save',
      unreliable((from) => redirect(`/p/${(from + 1) % PAGES}`)),
    );
    server.route('/note', unreliable(String));
    await open(markup(0), { path: '/p/0' });
    // `open` has put its own page at that path.
    server.route('/p/0', unreliable(markup));
    await page.evaluate(installUser);

    const random = seeded(SEED);
    const actions = [
      'link',
      'link',
      'link',
      'press',
      'script',
      'submit',
      'submit',
      'plain',
      'travel',
      'travel',
      'travel',
    ];
    const trail = [];
    for (let step = 1; step <= STEPS; step++) {
      const action = [actions[Math.floor(random() * actions.length)], Math.floor(random() * PAGES)];
      trail.push(action.join(' '));
      await page.evaluate((name, number) => window.user.actions[name](number), ...action);
      await sleep(SHORTEST_STEP + random() * 40);
      if (step % STEPS_BETWEEN_CALMS && step < STEPS) continue;
      const message = `step ${step}, after: ${trail.slice(-15).join(', ')}`;
      await expect
        .poll(() => page.evaluate(readNumbers), { timeout: 20_000, message })
        .toBe('sound');
    }

    const sent = await page.evaluate(() => window.user.sent);
    expect([received.toSorted(), await isSameWindow()]).toEqual([[...new Set(sent)].sort(), true]);
    expect((await page.problems()).filter((problem) => !/POST \S+ failed/.test(problem))).toEqual(
      [],
    );
    expect(
      Object.keys(met).filter((kind) => !met[kind]),
      'what the run never met',
    ).toEqual([]);
  },
);
