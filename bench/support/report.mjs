import { cpus, totalmem, type } from 'node:os';
import { CONTENDERS, titleOf } from '../contenders.mjs';
import { figure, section, table } from './markdown.mjs';
import { release } from './peers.mjs';
import { FLOOR, meanRatio } from './statistics.mjs';

const METRICS = { script: 'Script time', total: 'Total time, with style and layout' };

export const describeMachine = () =>
  `${cpus()[0].model.trim()}, ${cpus().length} cores, ${figure(totalmem() / 2 ** 30)} GB, ` +
  `${type()}, Node ${process.versions.node}`;

/** Two tables of `results[contender][operation]`, as ratios to the baseline, the fastest first. */
export function timeTables(results, preferredBaseline) {
  const ids = Object.keys(results);
  const baseline = ids.includes(preferredBaseline) ? preferredBaseline : ids[0];
  const operations = Object.keys(results[baseline]);
  return Object.entries(METRICS).flatMap(([metric, title]) => {
    const mean = (id) => meanRatio(results[id], results[baseline], metric);
    const cell = (id, operation) => {
      const [time, base] = [id, baseline].map((who) => results[who][operation][metric]);
      const ratio = Math.max(time, FLOOR) / Math.max(base, FLOOR);
      return `${figure(ratio, 2)} (${figure(time, time < 100 ? 1 : 0)})`;
    };
    return [
      `${title}: the ratio to ${titleOf(baseline)}, and milliseconds in brackets.`,
      table(
        ['', 'Mean', ...operations],
        ids
          .toSorted((a, b) => mean(a) - mean(b))
          .map((id) => [
            titleOf(id),
            figure(mean(id), 2),
            ...operations.map((name) => cell(id, name)),
          ]),
      ),
    ];
  });
}

/** How each table app is written. */
export function contendersTable(ids) {
  const row = (id) => {
    const { package: name, hasMemos, lacksCompiler, notes } = CONTENDERS[id];
    const flags = [hasMemos, lacksCompiler].map((flag) => (flag ? 'yes' : 'no'));
    return [titleOf(id), name ? release(name) : '', ...flags, notes];
  };
  return table(['', 'Package', 'Row memos', 'Without its compiler', 'App'], ids.map(row));
}

// A target is `{ title, value, limit, isMet }`.
export const atMost = (title, value, limit) => ({
  title,
  value,
  limit: `≤ ${limit}`,
  isMet: value <= limit,
});
export const below = (title, value, limit) => ({
  title,
  value,
  limit: `< ${limit}`,
  isMet: value < limit,
});

export function printTargets(targets) {
  if (!targets.length) return;
  section(
    'Targets',
    table(
      ['Suite', 'What', 'Target', 'Measured', 'Result'],
      targets.map(({ suite, title, limit, value, isMet }) => [
        suite,
        title,
        limit,
        value.toPrecision(3),
        isMet ? 'met' : '**missed**',
      ]),
    ),
  );
}
