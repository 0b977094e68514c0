import { titleOf } from '../contenders.mjs';
import { figure } from '../support/markdown.mjs';
import { release } from '../support/peers.mjs';
import { atMost, below, timeTables } from '../support/report.mjs';

const CALLERS = 5000;
const ROWS = 1000;
const LIMITS = { start: 0.5, swap: 0.5, morph: 0.4 };

const DIALECTS = {
  blockframe: {
    scripts: (session) => [session.library],
    get: (url, target) => `mix-get="${url}" mix-target="${target}"`,
    morph: 'mix-morph mix-update',
    endEvent: 'mix:end',
  },
  htmx: {
    scripts: (session) => [session.serveFile('node_modules/htmx.org/dist/htmx.min.js')],
    morphScripts: (session) => [
      session.serveFile('node_modules/idiomorph/dist/idiomorph-ext.min.js'),
    ],
    get: (url, target) => `hx-get="${url}" hx-target="${target}"`,
    morph: 'hx-ext="morph" hx-swap="morph:innerHTML"',
    // It wires up the new callers when it settles, after the swap.
    endEvent: 'htmx:afterSettle',
  },
};

async function lane(session, id, isStarted) {
  const { scripts, morphScripts, get, morph, endEvent } = DIALECTS[id];
  const rows = (count, revision) =>
    Array.from({ length: count }, (_, index) => index + 1)
      .map(
        (part) =>
          `<tr id="row-${part}"><td>Part ${part}</td><td>${revision}</td>` +
          `<td><button ${get(`/open?part=${part}`, '#opened')}>Open</button></td></tr>`,
      )
      .join('');

  let revision = 0;
  const refresh = get(
    session.serve(`/${id}/rows`, () => rows(ROWS, ++revision)),
    '#rows',
  );
  session.serve('/open', (query) => `Opened ${query.get('part')}`);
  const buttons = `<button id="swap" ${refresh}>Swap</button><button id="morph" ${refresh} ${morph}>Morph</button>`;
  const body =
    `${isStarted ? buttons : ''}<output id="opened"></output>` +
    `<table><tbody id="rows">${rows(isStarted ? ROWS : CALLERS, 0)}</tbody></table>`;
  const urls = [...scripts(session), ...((isStarted && morphScripts?.(session)) || [])];
  return {
    id,
    path: await session.servePage(`/${id}`, 'hypermedia', body),
    options: { scripts: urls, endEvent, rowCount: ROWS, isStarted },
  };
}

async function countListeners(tab) {
  const before = await tab.listeners();
  return async () => ({ listeners: (await tab.listeners()) - before });
}

export default {
  title: 'Hypermedia',
  contenders: ['blockframe', 'htmx'],
  operations: ['start', 'swap', 'morph'],
  samples: 7,

  async run({ session, compare, contenders, operations, samples }) {
    const results = {};
    async function add(isStarted, plan) {
      const chosen = operations.filter((name) => (name !== 'start') === isStarted);
      if (!chosen.length) return;
      const lanes = await Promise.all(contenders.map((id) => lane(session, id, isStarted)));
      const part = await compare({ lanes, operations: chosen, samples, ...plan });
      for (const id in part) results[id] = { ...results[id], ...part[id] };
    }
    await add(false, { warmUps: 1, reloads: true, observe: countListeners });
    await add(true, { warmUps: 3 });
    return results;
  },

  report: (results, contenders) => [
    '`start` loads the script into a page with 5,000 callers. `swap` and `morph` fetch 1,000 ' +
      'rows in place of 1,000, each with a caller and a changed cell. ' +
      `The peer is ${release('htmx.org')}, with the extension of ${release('idiomorph')}. ` +
      'It fires events on every caller, and tracing those adds to its time.',
    ...timeTables(results, 'htmx'),
    contenders
      .filter((id) => results[id].start)
      .map((id) => `Starting ${titleOf(id)} adds ${figure(results[id].start.listeners)} listeners.`)
      .join(' '),
  ],

  targets: ({ blockframe: ours, htmx }) => [
    ...Object.keys((htmx && ours) ?? {}).map((name) =>
      atMost(
        `blockframe / htmx, ${name}, script time`,
        ours[name].script / htmx[name].script,
        LIMITS[name],
      ),
    ),
    ...(ours?.start ? [below('Listeners for each caller', ours.start.listeners / CALLERS, 1)] : []),
  ],
};
