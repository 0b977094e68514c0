// A random user works at the order desk while the server misbehaves. For a long run:
//
//   SOAK_STEPS=5000 SOAK_SEED=7 npx vitest run test/browser/soak.full.test.js
//
// The seed fixes each step's choices and each request's delay or fault. It cannot fix the machine's
// speed, so a failure also prints the last steps and requests.
import { expect, it, vi } from 'vitest';
import { diceFor } from './soak/dice.js';
import { createWeather } from './soak/weather.js';
import { busySigns, describeBoth, installWitness, loadAfresh } from './soak/witness.js';
import { choose } from './support/in-page.js';
import { useBrowser } from './support/index.js';

const { page, server } = useBrowser();

const STEPS = Number(process.env.SOAK_STEPS ?? 200);
const SEED = Number(process.env.SOAK_SEED ?? 1);
if (!Number.isInteger(STEPS) || STEPS < 100 || !Number.isInteger(SEED)) {
  throw new Error('SOAK_SEED must be a whole number, and SOAK_STEPS one of at least 100.');
}

const DESK = '/examples/orders/';
const STEPS_BETWEEN_CALMS = 100;
const LOGGED_LINES = 80;
const MOST_ORDERS = 20;
const WORDS = ['a', 'e', 'ro', '10', 'Zoë', 'x y', '<b>', '{q}', '"\\', '&amp;'];
const IN_SIGHT = '#desk:not([style*=none])';
/** Faults of the network are reported on the console by design. Nothing else may be. */
const NETWORK_FAULT =
  /^console\.error:.*((GET|POST) \S+ failed: .*(fetch|network|load failed|content-length|input stream)|Could not load the script)/is;

let random;
const pick = (items) => items[Math.floor(random() * items.length)];
const weather = createWeather(SEED);
let ordersTaken = 6;

const look = () => page.evaluate(() => window.witness.look());
const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 100 });

/** A reply may take the element away first, and then the user hits the heading. */
const orMiss = (selector) => `${selector}, body:not(:has(${selector})) h1`;
const click = (selector, options) => page.click(orMiss(selector), options);
const clickInDesk = (selector) => click(`${IN_SIGHT} ${selector}`);

async function write(selector) {
  if (random() < 0.5) return clickInDesk(selector);
  await page.evaluate(() => (window.witness.doubleClick = []));
  // With the reply held back, the second click always finds the first one's write pending.
  await (weather.held = click(`${IN_SIGHT} ${selector}`, { count: 2 }));
  await page.evaluate(() => delete window.witness.doubleClick);
}

/** Every key must reach the field, unless a navigation takes the field away meanwhile. */
async function type(selector, text, { over = false } = {}) {
  const before = await page.evaluate(
    (selector, over) => {
      const field = (window.witness.field = document.querySelector(selector));
      if (!field?.offsetHeight) return null;
      field.focus();
      field.setSelectionRange(over ? 0 : field.value.length, field.value.length);
      return over ? '' : field.value;
    },
    selector,
    over,
  );
  if (before === null) return;
  // <head> cannot take the focus, so the keys go to whatever has it.
  await (text ? page.type('head', text) : page.press('Backspace'));
  const after = await page.evaluate(() =>
    window.witness.field.offsetHeight ? window.witness.field.value : null,
  );
  if (after !== null) expect(after, `the text of ${selector}`).toBe(before + text);
}

const inLine = ({ lines }, selector) =>
  `.line:nth-of-type(${Math.ceil(random() * lines)}) ${selector}`;
const always = () => true;
const atDesk = (seen) => seen.showsDesk;
const atRow = (seen) => seen.showsDesk && seen.orders.length;
const inEditor = (seen) => seen.showsDesk && seen.hasEditor;
const atLine = (seen) => inEditor(seen) && seen.lines;
const hasRoom = () => ordersTaken < MOST_ORDERS;

function takeOrder() {
  ordersTaken++;
  return write('#sample');
}

/** Someone at another desk. What becomes of their request does not matter here. */
async function changeElsewhere() {
  const path = `orders/${1001 + Math.floor(random() * 6)}/status?to=${pick(['New', 'Packed'])}`;
  const options = { method: 'POST', headers: { from: 'elsewhere' } };
  fetch(server.origin + DESK + path, options)
    .then((reply) => reply.text())
    .catch(() => {});
}

/** Each action's weight, when it is possible, and what it does. */
const ACTIONS = {
  search: [3, atDesk, () => type('#search', pick(WORDS.slice(0, 5)), { over: random() < 0.5 })],
  'clear the search': [4, atDesk, () => type('#search', '', { over: true })],
  filter: [2, atDesk, () => page.select('#status', pick(['', '', '', 'New', 'Packed', 'Shipped']))],
  open: [7, atRow, ({ orders }) => clickInDesk(`#order-${pick(orders)} a`)],
  'pack or ship': [3, atRow, ({ orders }) => write(`#step-${pick(orders)}`)],
  'take an order': [1, (seen) => atDesk(seen) && hasRoom(), takeOrder],
  name: [4, inEditor, () => type('[name=customer]', pick(WORDS), { over: random() < 0.3 })],
  note: [4, inEditor, () => type('[name=note]', pick(WORDS), { over: random() < 0.3 })],
  quantity: [
    3,
    atLine,
    (seen) => type(inLine(seen, 'input'), pick(['2', '15', '120', '7', 'x']), { over: true }),
  ],
  product: [
    2,
    atLine,
    (seen) =>
      // The line may have gone.
      page.evaluate(choose, inLine(seen, 'select'), [pick(['decaf', 'cups'])]).catch(() => {}),
  ],
  'add a line': [2, (seen) => inEditor(seen) && seen.lines < 4, () => clickInDesk('#add')],
  'remove a line': [1, atLine, (seen) => clickInDesk(inLine(seen, 'button'))],
  save: [4, inEditor, () => write('#save')],
  'press Enter': [1, inEditor, () => page.press('Enter')],
  close: [1, inEditor, () => clickInDesk('#close')],
  report: [1, atDesk, () => click('#to-report')],
  regroup: [
    3,
    (seen) => !atDesk(seen),
    () => click(`#report [href$=${pick(['product', 'status'])}]`),
  ],
  desk: [3, (seen) => !atDesk(seen), () => click('#to-orders')],
  back: [3, (seen) => seen.mayGoBack, () => page.back()],
  forward: [1, always, () => page.evaluate(() => history.forward())],
  'change elsewhere': [2, always, changeElsewhere],
};

async function expectSound() {
  const seen = await look();
  expect(seen.shown, 'what the fields show').toEqual(seen.entered);
  return seen;
}

const expectIdle = () =>
  eventually(async () => expect(await page.evaluate(busySigns), 'busy signs').toEqual([]));

async function expectLikeFreshLoad(selector) {
  await page.evaluate(loadAfresh);
  await eventually(async () => {
    const [used, fresh] = await page.evaluate(describeBoth, selector);
    expect(used, 'the page, against a fresh load').toEqual(fresh);
  });
  await page.evaluate(() => document.querySelector('iframe').remove());
}

/** The user answers the page's notices, and does nothing that it has not asked for. */
async function heedNotices() {
  await click('#problem:not([style*=none]) button');
  await click('#report .notice button');
  await clickInDesk('#filters .notice:not([style*=none]) button');
}

async function expectWritesOnce() {
  const { asked, sent } = await page.evaluate(() => ({ ...window.witness, field: null }));
  const received = {};
  for (const { method, url, headers } of server.requests) {
    const path = url.slice(DESK.length).replace(/.spa=yes/, '');
    if (method === 'POST' && !headers.from) received[path] = (received[path] ?? 0) + 1;
  }
  expect(received, 'the writes that arrived').toEqual(sent);
  const doubled = Object.keys(received).filter((path) => received[path] > (asked[path] ?? 0));
  expect(doubled, 'writes that arrived more often than they were asked for').toEqual([]);
  return Object.values(received).reduce((sum, count) => sum + count, 0);
}

async function calmDown() {
  weather.isCalm = true;
  weather.log.push('Calm');
  await eventually(() => expect(weather.isQuiet()).toBe(true));
  await expectIdle();
  await heedNotices();
  await expectIdle();
  if (!(await expectSound()).showsDesk) {
    await expectLikeFreshLoad('header, #report');
    await click('#to-orders');
    await page.waitFor(IN_SIGHT);
    await heedNotices();
  }
  await expectLikeFreshLoad('header, #report, #list');

  const { hasEditor, lines } = await expectSound();
  if (hasEditor) {
    if (!lines) await clickInDesk('#add');
    await type('[name=customer]', 'z');
    for (let line = 1; line <= lines; line++) {
      const selector = `.line:nth-of-type(${line}) input`;
      const isValid = await page.evaluate(
        (query) => /^\d+$/.test(document.querySelector(query).value),
        selector,
      );
      if (!isValid) await type(selector, '3', { over: true });
    }
    await clickInDesk('#save');
    await eventually(async () => expect(await page.text('#state')).toBe('All changes saved'));
  }
  await expectLikeFreshLoad('header, main');
  await expectIdle();
  expect((await page.problems()).filter((problem) => !NETWORK_FAULT.test(problem))).toEqual([]);
  return expectWritesOnce();
}

it(
  `stays sound for ${STEPS} random steps with seed ${SEED}`,
  { timeout: 120_000 + STEPS * 2000 },
  async () => {
    const orders = Array.from({ length: 100 }, (_, index) => `orders/${1001 + index}`);
    const paths = [
      '',
      'events',
      'sales',
      'report.js',
      'orders',
      ...orders.flatMap((path) => [path, `${path}/status`]),
    ];
    for (const path of paths) server.route(DESK + path, weather.handle);
    await page.resize(1200, 900);
    await page.goto(DESK);
    await page.evaluate(installWitness);

    let writes;
    try {
      for (let step = 1; step <= STEPS; step++) {
        random = diceFor(SEED, step);
        weather.isCalm = false;
        const seen = await expectSound();
        const choices = Object.entries(ACTIONS).flatMap(([name, [weight, isPossible]]) =>
          Array(isPossible(seen) ? weight : 0).fill(name),
        );
        const name = pick(choices);
        weather.log.push(`Step ${step}, at ${seen.place}: ${name}`);
        await ACTIONS[name][2](seen);
        if (step % STEPS_BETWEEN_CALMS === 0 || step === STEPS) writes = await calmDown();
        if (step % 500 === 0) console.info(`${step} steps done`);
      }
    } catch (error) {
      console.error(`${weather.log.slice(-LOGGED_LINES).join('\n')}\nAt ${await page.url()}`);
      throw error;
    }

    const met = { writes, ...weather.counts };
    console.info(`Seed ${SEED}, ${STEPS} steps: ${JSON.stringify(met)}`);
    expect(
      Object.keys(met).filter((kind) => !met[kind]),
      'what the run never met',
    ).toEqual([]);
  },
);
