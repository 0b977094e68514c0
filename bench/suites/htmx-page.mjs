import { release } from '../support/peers.mjs';
import { atMost, timeTables } from '../support/report.mjs';

const ROWS = 1000;
const LIMIT = 0.5;

const SCRIPTS = {
  blockframe: (session) => [session.library, session.serveFile('../dist/framework.htmx.min.js')],
  htmx: (session) => [session.serveFile('node_modules/htmx.org/dist/htmx.min.js')],
};

const row = (part, revision) =>
  `<tr id="row-${part}"><td>Part ${part}</td><td>${revision}</td>` +
  `<td><button hx-get="/open?part=${part}" hx-target="#opened">Open</button></td></tr>`;

const rows = (revision) => Array.from({ length: ROWS }, (_, at) => row(at + 1, revision)).join('');

export default {
  title: 'A page written for htmx',
  contenders: ['blockframe', 'htmx'],
  operations: ['swap'],
  samples: 7,

  async run({ session, compare, contenders, operations, samples }) {
    let revision = 0;
    session.serve('/htmx-page/rows', () => rows(++revision));
    session.serve('/open', (query) => `Opened ${query.get('part')}`);
    const path = await session.servePage(
      '/htmx-page',
      'hypermedia',
      '<button id="swap" hx-get="/htmx-page/rows" hx-target="#rows">Swap</button>' +
        `<output id="opened"></output><table><tbody id="rows">${rows(0)}</tbody></table>`,
    );
    const options = { endEvent: 'htmx:afterSettle', rowCount: ROWS, isStarted: true };
    const lanes = contenders.map((id) => ({
      id,
      path,
      options: { ...options, scripts: SCRIPTS[id](session) },
    }));
    return compare({ lanes, operations, samples, warmUps: 3 });
  },

  report: (results) => [
    `The same page on the add-on and on ${release('htmx.org')} fetches 1,000 rows in place of ` +
      '1,000, each with a caller. Both fire the same events, and tracing those adds to both times.',
    ...timeTables(results, 'htmx'),
  ],

  targets: ({ blockframe: ours, htmx }) =>
    ours && htmx
      ? [atMost('The add-on / htmx, swap, script time', ours.swap.script / htmx.swap.script, LIMIT)]
      : [],
};
