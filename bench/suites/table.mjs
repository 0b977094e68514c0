import { CONTENDERS } from '../contenders.mjs';
import { atMost, below, contendersTable, timeTables } from '../support/report.mjs';
import { meanRatio } from '../support/statistics.mjs';

export const OPERATIONS = 'create replace update select swap remove create-many append clear'.split(
  ' ',
);

/** A contender's app on the page `pages/<driver>.js`. */
export async function appLane(session, driver, contender, rows = 1000) {
  const { lacksKeys, isSlow } = CONTENDERS[contender];
  return {
    id: contender,
    path: `${await session.servePage(`/${driver}`, driver)}?rows=${rows}`,
    options: { scripts: await session.serveApp(contender), isKeyed: !lacksKeys },
    isSlow,
  };
}

/** A lane for each contender at each number of rows, with ids such as `html at 100`. */
export const sizedLanes = (session, driver, contenders, sizes) =>
  Promise.all(
    contenders.flatMap((contender) =>
      sizes.map(async (rows) => ({
        ...(await appLane(session, driver, contender, rows)),
        id: `${contender} at ${rows}`,
      })),
    ),
  );

const TARGETS = [
  ['html', 'ivi', below, 1],
  ['html', 'inferno', below, 1],
  ['html', 'solid', below, 1],
  ['html', 'lit-html', below, 1],
  ['markup', 'mithril', atMost, 0.67],
  ['markup', 'slingjs', atMost, 0.2],
  ['markup', 'preact', below, 1],
  ['template', 'solid', below, 1],
  ['template', 'alpine', atMost, 0.1],
  ['template', 'petite-vue', below, 1],
  ['template', 'preact', below, 1],
  ['template', 'lit-html', below, 1],
  ['html', 'dom', atMost, 1.1, 'total'],
  ['template', 'dom', atMost, 1.1, 'total'],
  ['markup', 'dom', atMost, 1.3, 'total'],
];

export default {
  title: 'A keyed table',
  contenders:
    'dom html markup template ivi inferno solid lit-html preact mithril slingjs alpine petite-vue'.split(
      ' ',
    ),
  operations: OPERATIONS,
  samples: 11,

  async run({ session, compare, contenders, operations, samples }) {
    const lanes = await Promise.all(contenders.map((id) => appLane(session, 'table', id)));
    // Both kinds of creation run the same code.
    const warmUpOperations = [...new Set(operations.map((name) => name.replace('-many', '')))];
    return compare({
      lanes,
      operations,
      samples,
      warmUps: 5,
      warmUpOperations,
      slowOperation: 'create-many',
    });
  },

  report: (results, contenders) => [
    'The operations of js-framework-benchmark on 1,000 rows. `update` changes every tenth row, ' +
      '`append` adds 1,000, and `create-many` makes 10,000.',
    ...timeTables(results, 'dom'),
    contendersTable(contenders),
  ],

  targets: (results) =>
    TARGETS.filter(([ours, peer]) => results[ours] && results[peer]).map(
      ([ours, peer, test, limit, metric = 'script']) =>
        test(
          `${ours} / ${peer}, ${metric} time`,
          meanRatio(results[ours], results[peer], metric),
          limit,
        ),
    ),
};
