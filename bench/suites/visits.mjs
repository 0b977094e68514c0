import { figure } from '../support/markdown.mjs';
import { bundle, release } from '../support/peers.mjs';
import { atMost, timeTables } from '../support/report.mjs';
import { launch } from '../support/session.mjs';
import { openTab } from '../support/tab.mjs';

const ROWS = 1000;
const SMALL_PAGE_ROWS = 20;
const VISITS = 2000;

/** By then the saved pages are at their limit. */
const SETTLING_VISITS = 200;

/** Machine code counts as heap, and the engine goes on making more of it for thousands of visits. */
const INTERPRETER_ONLY = '--no-opt --no-maglev --no-sparkplug';

const DIALECTS = {
  blockframe: { script: (session) => session.library, endEvent: 'mix:load' },
  turbo: {
    script: (session) => session.serveFile('node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'),
    endEvent: 'turbo:load',
  },
};

async function lane(session, id, rowCount, extra = '') {
  const { script, endEvent } = DIALECTS[id];
  const driver = session.serve('/pages/visits.js', await bundle('pages/visits.js', {}));
  const head =
    '<link rel="icon" href="data:,"><link rel="stylesheet" href="/pages/style.css">' +
    `<script mix-once src="${driver}"></script><script src="${script(session)}"></script>`;
  const path = `/${id}/${rowCount}`;
  function page(query) {
    const number = Number(query.get('page'));
    const row = (_, at) =>
      `<tr><td>Part ${at + 1}</td><td>${number}</td><td><a href="/parts/${at + 1}">Open</a></td></tr>`;
    return (
      `<!doctype html><html><head><title>Page ${number}</title>${head}</head><body mix-boost>` +
      `<a id="next" href="${path}?page=${number + 1}">Next</a>` +
      extra +
      `<table><tbody>${Array.from({ length: rowCount }, row).join('')}</tbody></table></body></html>`
    );
  }
  session.serve(path, page, { 'Cache-Control': 'no-cache' });
  return { id, path, options: { endEvent, rowCount } };
}

async function weighVisits(session) {
  const island = '<p c-app="{ n: 1 }" c-text="n" mix-get="/never" mix-trigger="every.600s"></p>';
  const smallPage = await lane(session, 'blockframe', SMALL_PAGE_ROWS, island);
  const browser = await launch(INTERPRETER_ONLY);
  const tab = await openTab({ ...session, browser }, smallPage);
  const heapAfter = async (count) => {
    for (let done = 0; done < count; done += SETTLING_VISITS) await tab.call('prepare', 'many');
    return tab.heap();
  };
  try {
    await tab.load();
    return { early: await heapAfter(SETTLING_VISITS), late: await heapAfter(VISITS) };
  } finally {
    await browser.close();
  }
}

export default {
  title: 'Visits',
  contenders: ['blockframe', 'turbo'],
  operations: ['visit', 'back', 'heap'],
  samples: 9,

  async run({ session, compare, contenders, operations, samples }) {
    const timed = operations.filter((name) => name !== 'heap');
    const lanes = await Promise.all(contenders.map((id) => lane(session, id, ROWS)));
    const weighs = operations.includes('heap') && contenders.includes('blockframe');
    return {
      times: timed.length ? await compare({ lanes, operations: timed, samples, warmUps: 3 }) : null,
      heap: weighs ? await weighVisits(session) : null,
    };
  },

  report: ({ times, heap }) => [
    '`visit` follows a link from one page of 1,000 rows to another, and `back` returns to the ' +
      `first. The peer is ${release('@hotwired/turbo')}. blockframe copies the page that it has ` +
      'left 300 ms later, which is after the sample; Turbo does so within it.',
    ...(times ? timeTables(times, 'turbo') : []),
    ...(heap
      ? [
          `With the engine's compilers off, the heap is ${figure(heap.early, 2)} MB after ` +
            `${SETTLING_VISITS} visits to a small page, ` +
            `and ${figure(heap.late, 2)} MB after ${figure(VISITS)} more.`,
        ]
      : []),
  ],

  targets: ({ times, heap }) => [
    ...Object.keys((times?.turbo && times.blockframe) ?? {}).map((name) =>
      atMost(
        `blockframe / Turbo, ${name}, script time`,
        times.blockframe[name].script / times.turbo[name].script,
        0.5,
      ),
    ),
    ...(heap ? [atMost('The heap after 2,000 visits / before', heap.late / heap.early, 1.1)] : []),
  ],
};
