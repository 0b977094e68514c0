import { atMost, timeTables } from '../support/report.mjs';
import { appLane } from './table.mjs';

export default {
  title: '1,000 paragraphs',
  contenders: 'dom html markup template ivi inferno lit-html preact mithril slingjs'.split(' '),
  operations: ['create', 'change'],
  samples: 21,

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

  targets: ({ markup, slingjs }) =>
    Object.keys((slingjs && markup) ?? {}).map((name) =>
      atMost(
        `markup / slingjs, ${name}, script time`,
        markup[name].script / slingjs[name].script,
        0.45,
      ),
    ),
};
