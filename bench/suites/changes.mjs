import { CONTENDERS, titleOf } from '../contenders.mjs';
import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';
import { sizedLanes } from './table.mjs';

const SIZES = [100, 10_000];

/** For each operation that it ran: the time at both sizes, and their ratio. */
function timesOf(results, id) {
  const [few, many] = SIZES.map((rows) => results[`${id} at ${rows}`] ?? {});
  return Object.keys(few).map((name) => ({
    name,
    few: few[name].script,
    many: many[name].script,
    ratio: many[name].script / few[name].script,
  }));
}

const isOurs = (id) => CONTENDERS[id].isOurs;

export default {
  title: 'One change in a reactive table',
  contenders: ['html-reactive', 'template-reactive', 'island', 'solid'],
  operations: ['select', 'swap', 'field', 'remove'],
  samples: 5,

  async run({ session, compare, contenders, operations, samples }) {
    async function measure(ids, names) {
      if (!ids.length || !names.length) return {};
      const lanes = await sizedLanes(session, 'changes', ids, SIZES);
      return compare({ lanes, operations: names, samples, warmUps: 2, isHidden: true });
    }
    const removal = operations.filter((name) => name === 'remove');
    return {
      ...(await measure(contenders.filter(isOurs), operations)),
      ...(await measure(
        contenders.filter((id) => !isOurs(id)),
        removal,
      )),
    };
  },

  report: (results, contenders) => [
    'Script time in milliseconds for 200 changes, or 20 removals of the second row, each ' +
      'rendered before the next, on a page that is not displayed.',
    table(
      ['', 'Change', '100 rows', '10,000 rows', 'Ratio'],
      contenders.flatMap((id) =>
        timesOf(results, id).map(({ name, few, many, ratio }) => [
          titleOf(id),
          name,
          figure(few, 1),
          figure(many, 1),
          figure(ratio, 2),
        ]),
      ),
    ),
  ],

  targets(results, contenders) {
    // An array moves its later items, so a removal is held to Solid's ratio.
    const [removal] = timesOf(results, 'solid');
    return contenders.filter(isOurs).flatMap((id) =>
      timesOf(results, id).flatMap(({ name, ratio }) => {
        const limit = name === 'remove' ? removal && Number(removal.ratio.toFixed(2)) : 2;
        return limit ? atMost(`${id}, ${name}, 10,000 rows / 100 rows`, ratio, limit) : [];
      }),
    );
  },
};
