import { CONTENDERS } from '../contenders.mjs';
import { atMost, contendersTable, timeTables } from '../support/report.mjs';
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

/** Of the apps that differ only in their data, the better one is held to the limit. */
const TARGETS = [
  { apps: ['html', 'html-reactive'], peer: 'ivi', limit: 0.9 },
  { apps: ['template', 'template-reactive'], peer: 'solid', limit: 1 },
  { apps: ['island'], peer: 'solid', limit: 1 },
  { apps: ['markup', 'markup-reactive'], peer: 'mithril', limit: 0.67 },
  { apps: ['html-components'], peer: 'solid-components', limit: 1.15 },
];

const PEERS_WITHOUT_TARGET = ['inferno', 'lit-html', 'preact', 'alpine'];

export default {
  title: 'A keyed table',
  contenders: [
    ...new Set(['dom', ...TARGETS.flatMap(({ apps, peer }) => [...apps, peer])]),
    ...PEERS_WITHOUT_TARGET,
  ],
  operations: OPERATIONS,
  samples: 7,

  async run({ session, compare, contenders, operations, samples }) {
    const lanes = await Promise.all(contenders.map((id) => appLane(session, 'table', id)));
    for (const lane of lanes) lane.isSlow ||= PEERS_WITHOUT_TARGET.includes(lane.id);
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
    TARGETS.flatMap(({ apps, peer, limit }) => {
      const [best] = apps
        .filter((id) => results[id] && results[peer])
        .map((id) => ({ id, ratio: meanRatio(results[id], results[peer], 'script') }))
        .sort((a, b) => a.ratio - b.ratio);
      return best ? atMost(`${best.id} / ${peer}, script time`, best.ratio, limit) : [];
    }),
};
