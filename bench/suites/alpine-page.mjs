import { benchPath, bundle } from '../support/peers.mjs';
import { atMost, timeTables } from '../support/report.mjs';
import { meanRatio } from '../support/statistics.mjs';
import { appLane, OPERATIONS } from './table.mjs';

const OURS = 'alpine-add-on';

/** The app that is written for Alpine, with the add-on in the place of its import. */
async function addOnLane(session) {
  const alias = {
    alpinejs: benchPath('../dist/framework.alpine.mjs'),
    blockframe: benchPath('../dist/framework.mjs'),
  };
  const code = await bundle('apps/alpine.js', { globalName: 'benchApp', minify: true, alias });
  const { path, options } = await appLane(session, 'table', 'alpine');
  const scripts = [session.serve(`/apps/${OURS}.js`, code)];
  return { id: OURS, path, options: { ...options, scripts } };
}

export default {
  title: 'A page written for Alpine',
  contenders: [OURS, 'alpine'],
  operations: OPERATIONS,
  samples: 11,

  async run({ session, compare, contenders, operations, samples }) {
    const laneOf = (id) => (id === OURS ? addOnLane(session) : appLane(session, 'table', id));
    return compare({
      lanes: await Promise.all(contenders.map(laneOf)),
      operations,
      samples,
      warmUps: 5,
      warmUpOperations: [...new Set(operations.map((name) => name.replace('-many', '')))],
      slowOperation: 'create-many',
    });
  },

  report: (results) => [
    'The keyed table as it is written for Alpine, on Alpine and on the add-on.',
    ...timeTables(results, 'alpine'),
  ],

  targets: ({ alpine, [OURS]: ours }) =>
    alpine && ours
      ? [atMost('Alpine add-on / alpine, script time', meanRatio(ours, alpine, 'script'), 0.2)]
      : [],
};
