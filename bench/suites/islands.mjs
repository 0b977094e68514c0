import { titleOf } from '../contenders.mjs';
import { figure, table } from '../support/markdown.mjs';
import { release } from '../support/peers.mjs';
import { atMost, timeTables } from '../support/report.mjs';

const ISLANDS = 1000;
const SIZES = [100, 10_000];

const DIALECTS = {
  blockframe: { script: (session) => session.library, prefix: 'c', data: 'c-app' },
  site: {
    script: (session) => session.serveFile('../dist/framework.site.min.js'),
    prefix: 'c',
    data: 'c-app',
  },
  alpine: {
    script: (session) => session.serveFile('node_modules/alpinejs/dist/cdn.min.js'),
    prefix: 'x',
    data: 'x-data',
  },
};

async function startLane(session, id) {
  const { script, prefix, data } = DIALECTS[id];
  const island = (_, count) => `
    <section ${data}="{ open: false, count: ${count} }">
      <button ${prefix}-on:click="open = !open" ${prefix}-bind:aria-expanded="open">Details</button>
      <button ${prefix}-on:click="count++">Add</button>
      <p ${prefix}-show="open">In the basket: <output ${prefix}-text="count"></output></p>
    </section>`;
  const body = Array.from({ length: ISLANDS }, island).join('');
  return {
    id,
    path: await session.servePage(`/${id}`, 'islands', body),
    options: { scripts: [script(session)] },
  };
}

async function clickLane(session, id, bindings) {
  const { script, prefix, data } = DIALECTS[id];
  const label = (_, index) => `<span ${prefix}-text="word + ' ${index + 1}'"></span>`;
  const body = `
    <section ${data}="{ count: 0, word: 'Item' }">
      <button ${prefix}-on:click="count++">Add</button><output ${prefix}-text="count"></output>
      <p hidden>${Array.from({ length: bindings }, label).join('')}</p>
    </section>`;
  return {
    id: `${id} at ${bindings}`,
    path: await session.servePage(`/${id}-${bindings}`, 'island-click', body),
    options: { scripts: [script(session)], bindings },
  };
}

const clickTimes = (results, id) => SIZES.map((size) => results[`${id} at ${size}`]?.click.script);

function startReport(results, contenders) {
  if (!results[contenders[0]]) return [];
  return [
    'Loading the script into a page with 1,000 islands, each with its own data, two listeners ' +
      `and three bindings. The peer is ${release('alpinejs')}.`,
    ...timeTables(Object.fromEntries(contenders.map((id) => [id, results[id]])), 'alpine'),
  ];
}

function clickReport(results, contenders) {
  if (!clickTimes(results, contenders[0])[0]) return [];
  return [
    'Script time in milliseconds for 200 clicks that each change one binding of one island.',
    table(
      ['', '100 bindings', '10,000 bindings', 'Ratio'],
      contenders.map((id) => {
        const [few, many] = clickTimes(results, id);
        return [titleOf(id), figure(few, 1), figure(many, 1), figure(many / few, 2)];
      }),
    ),
  ];
}

export default {
  title: 'Islands',
  contenders: ['blockframe', 'site', 'alpine'],
  operations: ['start', 'click'],
  samples: 7,

  async run({ session, compare, contenders, operations, samples }) {
    const results = {};
    async function add(operation, makeLanes, plan) {
      if (!operations.includes(operation)) return;
      const lanes = await Promise.all(contenders.flatMap(makeLanes));
      Object.assign(results, await compare({ lanes, operations: [operation], samples, ...plan }));
    }
    await add('start', (id) => startLane(session, id), { warmUps: 1, reloads: true });
    await add('click', (id) => SIZES.map((size) => clickLane(session, id, size)), { warmUps: 3 });
    return results;
  },

  report: (results, contenders) => [
    ...startReport(results, contenders),
    ...clickReport(results, contenders),
  ],

  targets(results) {
    const { alpine } = results;
    const start = (id) =>
      results[id] &&
      alpine &&
      atMost(
        `${id} / alpine, start, script time`,
        results[id].start.script / alpine.start.script,
        0.333,
      );
    const [few, many] = clickTimes(results, 'blockframe');
    return [
      start('blockframe'),
      start('site'),
      few &&
        atMost('blockframe, a click among 10,000 bindings / 100, script time', many / few, 1.5),
    ].filter(Boolean);
  },
};
