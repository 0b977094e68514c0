import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';

export default {
  title: 'Logic blocks',
  contenders: ['blockframe', 'logic-block'],
  samples: 7,

  async run({ samples }) {
    const { default: measure } = await import('../logic.mjs');
    return measure({ quick: samples < this.samples });
  },

  report: (results) => [
    'Milliseconds of wall time for one edit, in Node. The list of plain items has no target: ' +
      "nearly all of its time is the caller's own code. The list of blocks is timed once.",
    table(
      ['', 'blockframe', 'logic-block', 'Ratio'],
      results.map(({ name, ours, peer }) => [
        name,
        figure(ours, 3),
        figure(peer, 3),
        figure(ours / peer, 4),
      ]),
    ),
  ],

  targets: (results) =>
    results
      .filter(({ isPlain }) => !isPlain)
      .map(({ name, ours, peer }) => atMost(`blockframe / logic-block, ${name}`, ours / peer, 0.2)),
};
