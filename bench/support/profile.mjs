import { figure, section, table } from './markdown.mjs';

const SHOWN = 20;
const NOT_SCRIPT = new Set(['(root)', '(idle)', '(program)']);

/** A CPU profile of the tab while `work` runs. */
export async function profile({ cdp }, work) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: 100 });
  await cdp.send('Profiler.start');
  await work();
  return (await cdp.send('Profiler.stop')).profile;
}

/** Prints the functions with the most self time. */
export function printProfiles(title, profiles) {
  const times = new Map();
  for (const { nodes, samples, timeDeltas } of profiles) {
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
    samples.forEach((id, index) => {
      const { functionName, url, lineNumber } = frames.get(id);
      if (NOT_SCRIPT.has(functionName)) return;
      const place = url ? `${new URL(url).pathname.slice(1)}:${lineNumber + 1}` : 'browser';
      const key = `${functionName || '(anonymous)'}\n${place}`;
      times.set(key, (times.get(key) ?? 0) + timeDeltas[index] / 1000 / profiles.length);
    });
  }
  const sum = [...times.values()].reduce((total, time) => total + time, 0);
  section(
    `Profile: ${title}`,
    `${figure(sum, 2)} ms of wall time for each run, under the profiler.`,
    table(
      ['Function', 'Place', 'Self, ms', 'Share'],
      [...times]
        .sort((a, b) => b[1] - a[1])
        .slice(0, SHOWN)
        .map(([key, time]) => [
          ...key.split('\n'),
          figure(time, 2),
          `${figure((100 * time) / sum, 1)}%`,
        ]),
    ),
  );
}
