// Wall time on a busy machine says little, so samples are read from a trace, on the clock of the
// page's main thread (`tts` and `tdur`), which runs only while that thread does.

// Callbacks of timers, frames and observers all appear as `FunctionCall`.
const SCRIPT = new Set([
  'EvaluateScript',
  'EventDispatch',
  'FunctionCall',
  'MajorGC',
  'MinorGC',
  'RunMicrotasks',
]);
const LAYOUT = new Set(['Layout', 'UpdateLayoutTree']);
const TASK = 'RunTask';

/** What such a callback sets off, a click or a microtask, is an event of its own, and counts. */
const isDriver = ({ name, args }) => name === 'FunctionCall' && args.data?.url?.includes('/pages/');

/** The microseconds between `from` and `to` that any of the events covers. They may nest. */
function covered(events, from, to) {
  let sum = 0;
  let reached = from;
  for (const { tts, tdur = 0 } of events.toSorted((a, b) => a.tts - b.tts)) {
    const start = Math.max(tts, reached);
    const end = Math.min(tts + tdur, to);
    if (end <= start) continue;
    sum += end - start;
    reached = end;
  }
  return sum;
}

/**
 * The milliseconds between the marks `start <label>` and `end <label>`. `total` is script, style
 * and layout; `script` leaves out style and layout even where a script forced them.
 * Gives nothing if the trace lacks a thread time that the sample needs.
 */
export function readSample(events, label) {
  const [start, end] = ['start', 'end'].map((edge) =>
    events.find(
      ({ name, args }) => name === 'TimeStamp' && args.data.message === `${edge} ${label}`,
    ),
  );
  if (start?.tts === undefined || end?.tts === undefined) return;
  const own = events.filter(
    ({ ph, pid, tid, ts, dur }) =>
      ph === 'X' && pid === start.pid && tid === start.tid && ts < end.ts && ts + dur > start.ts,
  );
  if (own.some(({ tts }) => tts === undefined)) return;
  const time = (isCounted) => covered(own.filter(isCounted), start.tts, end.tts) / 1000;
  const total = time(({ name }) => SCRIPT.has(name) || LAYOUT.has(name));
  const times = { script: total - time(({ name }) => LAYOUT.has(name)), total };
  const tasks = own.filter(({ name }) => name === TASK);
  if (tasks.length) times.longestTask = Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000;
  return times;
}

/** The trace events of every page while `work` runs. `tracesTasks` adds one for each task. */
export async function trace(browser, { tracesTasks }, work) {
  const cdp = await browser.target().createCDPSession();
  const events = [];
  cdp.on('Tracing.dataCollected', ({ value }) => {
    for (const event of value) {
      const { name } = event;
      const isWanted =
        SCRIPT.has(name) || LAYOUT.has(name) || name === TASK || name === 'TimeStamp';
      if (isWanted && !isDriver(event)) events.push(event);
    }
  });
  await cdp.send('Tracing.start', {
    traceConfig: {
      includedCategories: [
        'devtools.timeline',
        'v8.execute',
        ...(tracesTasks ? ['disabled-by-default-devtools.timeline'] : []),
      ],
      excludedCategories: ['*'],
    },
  });
  const completed = new Promise((resolve) => cdp.once('Tracing.tracingComplete', resolve));
  try {
    await work();
  } finally {
    await cdp.send('Tracing.end');
  }
  const { dataLossOccurred } = await completed;
  await cdp.detach();
  if (dataLossOccurred) throw new Error('The trace overflowed its buffer: compare fewer at once.');
  return events;
}
