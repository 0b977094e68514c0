import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';

export default {
  title: 'Logic blocks',
  contenders: ['blockframe', 'logic-block'],
  samples: 7,

  async run({ samples }) {
    const { default: measure, measureGrowth } = await import('../logic.mjs');
    const options = { quick: samples < this.samples };
    return { edits: await measure(options), growth: measureGrowth(options) };
  },

  report: ({ edits, growth }) => [
    'Milliseconds of wall time for one edit, in Node. The list of plain items has no target: ' +
      "nearly all of its time is the caller's own code. The list of blocks is timed once.",
    table(
      ['', 'blockframe', 'logic-block', 'Ratio'],
      edits.map(({ name, ours, peer }) => [
        name,
        figure(ours, 3),
        figure(peer, 3),
        figure(ours / peer, 4),
      ]),
    ),
    'Milliseconds for one edit of a list of plain items, with a total over them.',
    table(
      ['', '1,000 items', '10,000 items', 'Ratio'],
      growth.map(({ name, times: [few, many] }) => [
        name,
        figure(few, 3),
        figure(many, 3),
        figure(many / few, 1),
      ]),
    ),
  ],

  targets: ({ edits, growth }) => [
    ...edits
      .filter(({ isPlain }) => !isPlain)
      .map(({ name, ours, peer }) => atMost(`blockframe / logic-block, ${name}`, ours / peer, 0.2)),
    ...growth.map(({ name, times: [few, many] }) =>
      atMost(`10,000 items / 1,000, ${name}`, many / few, 12),
    ),
  ],
};
