/** Below this many milliseconds, a difference is noise and no user can feel it. */
export const FLOOR = 0.5;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `[{ script, total }, …]` gives `{ script, total }`. */
export const medians = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((metric) => [metric, median(samples.map((one) => one[metric]))]),
  );

/** One contender's time against another's: the geometric mean over the operations. */
export function meanRatio(results, baseline, metric) {
  const floored = (sample) => Math.max(sample[metric], FLOOR);
  const logs = Object.keys(results).map((name) =>
    Math.log(floored(results[name]) / floored(baseline[name])),
  );
  return Math.exp(logs.reduce((sum, value) => sum + value, 0) / logs.length);
}
