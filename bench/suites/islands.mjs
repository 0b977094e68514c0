import { release } from '../support/peers.mjs';
import { atMost, timeTables } from '../support/report.mjs';

const ISLANDS = 1000;

const DIALECTS = {
  blockframe: { script: (session) => session.library, prefix: 'c', data: 'c-app' },
  alpine: {
    script: (session) => session.serveFile('node_modules/alpinejs/dist/cdn.min.js'),
    prefix: 'x',
    data: 'x-data',
  },
};

async function lane(session, id) {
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

export default {
  title: 'Islands',
  contenders: ['blockframe', 'alpine'],
  operations: ['start'],
  samples: 7,

  async run({ session, compare, contenders, operations, samples }) {
    const lanes = await Promise.all(contenders.map((id) => lane(session, id)));
    return compare({ lanes, operations, samples, warmUps: 1, reloads: true });
  },

  report: (results) => [
    'Loading the script into a page with 1,000 islands, each with its own data, two listeners ' +
      `and three bindings. The peer is ${release('alpinejs')}.`,
    ...timeTables(results, 'alpine'),
  ],

  targets: ({ blockframe: ours, alpine }) =>
    ours && alpine
      ? [atMost('blockframe / alpine, script time', ours.start.script / alpine.start.script, 0.333)]
      : [],
};
