import { titleOf } from '../contenders.mjs';
import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';
import { medians } from '../support/statistics.mjs';
import { openTab } from '../support/tab.mjs';
import { appLane } from './table.mjs';

async function weigh(session, lane) {
  const tab = await openTab(session, lane);
  try {
    await tab.load();
    await tab.call('show', false);
    const empty = await tab.heap();
    await tab.call('prepare', 'create-many');
    await tab.call('sample', 'create-many', 'heap');
    return { empty, full: await tab.heap() };
  } finally {
    await tab.close();
  }
}

export default {
  title: 'Heap',
  contenders: ['dom', 'html', 'html-reactive', 'template', 'ivi', 'solid', 'lit-html'],
  // The figure hardly varies.
  samples: 1,

  async run({ session, contenders, samples }) {
    const results = {};
    for (const id of contenders) {
      const lane = await appLane(session, 'table', id);
      const taken = [];
      while (taken.length < samples) taken.push(await weigh(session, lane));
      results[id] = medians(taken);
    }
    return results;
  },

  report(results, contenders) {
    const [baseline] = contenders;
    return [
      'The JavaScript heap of the table app in MB, after garbage collection.',
      table(
        ['', 'Empty', '10,000 rows', `Ratio to ${titleOf(baseline)}`],
        Object.entries(results)
          .sort((a, b) => a[1].full - b[1].full)
          .map(([id, { empty, full }]) => [
            titleOf(id),
            ...[empty, full, full / results[baseline].full].map((value) => figure(value, 2)),
          ]),
      ),
    ];
  },

  targets: ({ html, 'lit-html': lit }) =>
    html && lit ? [atMost('html / lit-html, 10,000 rows', html.full / lit.full, 1)] : [],
};
