import { CONTENDERS, titleOf } from '../contenders.mjs';
import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';
import { FLOOR } from '../support/statistics.mjs';
import { OPERATIONS, sizedLanes } from './table.mjs';

const SIZES = [1000, 10_000];
const METRICS = {
  script: { title: 'script time', floor: FLOOR },
  heap: { title: 'heap', floor: 0.05 },
};

/** `[operation, ratio]` pairs: the figure at 10,000 rows over the figure at 1,000. */
function growth(results, id, metric) {
  const [few, many] = SIZES.map((rows) => results[`${id} at ${rows}`]);
  const floored = (sample) => Math.max(sample[metric], METRICS[metric].floor);
  return Object.keys(few).map((name) => [name, floored(many[name]) / floored(few[name])]);
}

export default {
  title: 'Ten times the rows',
  contenders: ['html', 'markup', 'template'],
  operations: OPERATIONS.filter((name) => name !== 'create-many'),
  samples: 3,

  async run({ session, compare, contenders, operations, samples }) {
    const emptyHeaps = new Map();
    return compare({
      lanes: await sizedLanes(session, 'table', contenders, SIZES),
      operations,
      samples,
      warmUps: 2,
      isHidden: true,
      async afterWarmUp(tab) {
        await tab.call('prepare', 'create');
        emptyHeaps.set(tab, await tab.heap());
      },
      observe: (tab) => async () => ({ heap: (await tab.heap()) - emptyHeaps.get(tab) }),
    });
  },

  report: (results, contenders) =>
    Object.entries(METRICS).flatMap(([metric, { title, floor }]) => [
      `The ${title} at 10,000 rows over the ${title} at 1,000, on a page that is not displayed.` +
        (metric === 'heap'
          ? ` The heap is what is held after the operation, beyond an empty table's, and at least ${floor} MB.`
          : ''),
      table(
        ['', ...growth(results, contenders[0], metric).map(([name]) => name)],
        contenders.map((id) => [
          titleOf(id),
          ...growth(results, id, metric).map(([, ratio]) => figure(ratio, 1)),
        ]),
      ),
    ]),

  targets: (results, contenders) =>
    contenders
      .filter((id) => CONTENDERS[id].isOurs)
      .flatMap((id) =>
        Object.entries(METRICS).map(([metric, { title }]) => {
          const [[name, ratio]] = growth(results, id, metric).sort((a, b) => b[1] - a[1]);
          return atMost(`${id}, ${title}, the worst operation (${name})`, ratio, 12);
        }),
      ),
};
