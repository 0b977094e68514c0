import { printProfiles, profile } from './profile.mjs';
import { medians } from './statistics.mjs';
import { openTab } from './tab.mjs';
import { readSample, trace } from './trace.mjs';

/**
 * @typedef {object} Plan
 * @property {object[]} lanes What `openTab` takes. One with `isSlow` runs a third as often.
 * @property {string[]} operations
 * @property {string} [slowOperation] Runs a third as often too.
 * @property {number} samples
 * @property {number} warmUps Untimed rounds of `warmUpOperations`, or else of `operations`.
 * @property {boolean} [reloads] Every sample starts from a newly loaded page.
 * @property {boolean} [isHidden] The page is not displayed.
 * @property {boolean} [tracesTasks] Samples also have `longestTask`.
 * @property {Function} [afterWarmUp] `(tab)`
 * @property {Function} [observe] `(tab)`, called before a sample. Resolves to a function that is
 *   called after it, and gives more figures.
 */

const turns = (count, isSlow) => (isSlow ? Math.ceil(count / 3) : count);

async function prepare(tab, operation, { reloads }) {
  if (reloads) await tab.load();
  await tab.call('prepare', operation);
}

/** Runs hidden, since layout has nothing to warm, and on all tabs at once, since it is not timed. */
async function warmUp(tab, plan) {
  await tab.load();
  await tab.call('show', false);
  for (let round = 0; round < turns(plan.warmUps, tab.lane.isSlow); round++) {
    for (const operation of plan.warmUpOperations ?? plan.operations) {
      await prepare(tab, operation, plan);
      await tab.call('sample', operation, 'warm-up');
    }
  }
  await tab.call('show', !plan.isHidden);
  await plan.afterWarmUp?.(tab);
}

/** Tabs take turns at each operation, and each round has another go first, so drift hits all. */
async function timeRound(browser, tabs, round, plan) {
  const order = tabs.map((_, index) => tabs[(index + round) % tabs.length]);
  const taken = [];
  const events = await trace(browser, plan, async () => {
    for (const operation of plan.operations) {
      for (const tab of order) {
        if (round >= turns(plan.samples, tab.lane.isSlow || operation === plan.slowOperation))
          continue;
        await prepare(tab, operation, plan);
        await tab.collectGarbage();
        const finish = await plan.observe?.(tab);
        await tab.call('sample', operation, String(taken.length));
        taken.push({ id: tab.lane.id, operation, observed: await finish?.() });
      }
    }
  });
  return taken.flatMap(({ id, operation, observed }, label) => {
    const times = readSample(events, label);
    if (!times) console.error(`Dropped a sample of ${id}, ${operation}: its trace is incomplete.`);
    return times ? { id, operation, figures: { ...times, ...observed } } : [];
  });
}

async function timeAll({ browser }, tabs, plan) {
  const taken = [];
  for (let round = 0; round < plan.samples; round++) {
    process.stderr.write('.');
    taken.push(...(await timeRound(browser, tabs, round, plan)));
  }
  const results = {};
  for (const { id } of plan.lanes) {
    results[id] = {};
    for (const operation of plan.operations) {
      const own = taken.filter((sample) => sample.id === id && sample.operation === operation);
      if (!own.length) throw new Error(`${id}, ${operation}: no sample has thread times.`);
      results[id][operation] = medians(own.map(({ figures }) => figures));
    }
  }
  return results;
}

async function profileAll(_, tabs, plan) {
  for (const tab of tabs) {
    for (const operation of plan.operations) {
      const profiles = [];
      for (let round = 0; round < plan.samples; round++) {
        await prepare(tab, operation, plan);
        await tab.collectGarbage();
        profiles.push(await profile(tab, () => tab.call('act', operation, 'profile')));
        await tab.call('check', operation);
      }
      printProfiles(`${tab.lane.id}, ${operation}`, profiles);
    }
  }
  return {};
}

const onWarmTabs = (measure) => async (session, plan) => {
  const tabs = [];
  for (const lane of plan.lanes) tabs.push(await openTab(session, lane));
  try {
    await Promise.all(tabs.map((tab) => warmUp(tab, plan)));
    return await measure(session, tabs, plan);
  } finally {
    await Promise.all(tabs.map((tab) => tab.close()));
  }
};

/** `(session, plan)` resolves to the medians: `results[lane][operation] = { script, total }`. */
export const timeLanes = onWarmTabs(timeAll);

/** Runs the same plan under the profiler, and prints where the time went. */
export const profileLanes = onWarmTabs(profileAll);
