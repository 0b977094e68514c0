import { atMost, timeTables } from '../support/report.mjs';
import { meanRatio } from '../support/statistics.mjs';
import { appLane } from './table.mjs';

export default {
  title: '1,000 paragraphs',
  contenders: ['dom', 'html', 'markup', 'template', 'ivi', 'slingjs'],
  operations: ['create', 'change'],
  samples: 15,

  async run({ session, compare, contenders, operations, samples }) {
    const lanes = await Promise.all(
      contenders.map(async (id) => ({
        ...(await appLane(session, 'paragraphs', id)),
        isSlow: false,
      })),
    );
    return compare({ lanes, operations, samples, warmUps: 5 });
  },

  report: (results) => timeTables(results, 'dom'),

  targets: ({ html, dom }) =>
    html && dom ? [atMost('html / dom, script time', meanRatio(html, dom, 'script'), 1.25)] : [],
};
