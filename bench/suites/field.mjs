import { titleOf } from '../contenders.mjs';
import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';
import { sizedLanes } from './table.mjs';

const SIZES = [100, 10_000];

const timesOf = (results, id) => SIZES.map((rows) => results[`${id} at ${rows}`].change.script);

export default {
  title: 'One field of one reactive row',
  contenders: ['html', 'template'],
  operations: ['change'],
  samples: 15,

  async run({ session, compare, contenders, operations, samples }) {
    const lanes = await sizedLanes(session, 'field', contenders, SIZES);
    return compare({ lanes, operations, samples, warmUps: 3 });
  },

  report: (results, contenders) => [
    'Script time in milliseconds for 1,000 changes, each rendered before the next.',
    table(
      ['', '100 rows', '10,000 rows', 'Ratio'],
      contenders.map((id) => {
        const [few, many] = timesOf(results, id);
        return [titleOf(id), figure(few, 1), figure(many, 1), figure(many / few, 2)];
      }),
    ),
  ],

  targets: (results, contenders) =>
    contenders.map((id) => {
      const [few, many] = timesOf(results, id);
      return atMost(`${id}, 10,000 rows / 100 rows, script time`, many / few, 2);
    }),
};
