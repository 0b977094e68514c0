import { report } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';

export interface Job {
  /** Lower goes first: effects and watchers are 0, and a view has its depth in the tree. */
  order: number;
  isQueued: boolean;
  /** The job that was running when this one was queued. */
  cause: Job | undefined;
  run(): void;
  stop(): void;
}

let queue: Job[] = [];
let running: Job | undefined;
let flushing: Promise<void> | undefined;

export function schedule(job: Job): void {
  if (job.isQueued) return;
  job.isQueued = true;
  job.cause = running;
  queue.push(job);
  flushing ??= Promise.resolve().then(flush);
}

/** Tells the jobs that form a loop from those that only read what the loop writes. */
function causesItself(job: Job): boolean {
  let { cause } = job;
  for (let steps = 0; cause && cause !== job && steps < MAX_ROUNDS; steps++) ({ cause } = cause);
  return cause === job;
}

function flush(): void {
  for (let round = 1; queue.length; round++) {
    const jobs = queue.sort((a, b) => a.order - b.order);
    queue = [];
    for (running of jobs) {
      running.isQueued = false;
      try {
        if (round > MAX_ROUNDS && (round > 2 * MAX_ROUNDS || causesItself(running))) {
          running.stop();
          throw new Error(`An effect kept triggering itself: stopped after ${MAX_ROUNDS} rounds.`);
        }
        running.run();
      } catch (error) {
        report(error, 'effect');
      }
    }
  }
  running = flushing = undefined;
}

/**
 * Resolves once the pending effects and renders are done.
 * @example
 * state.count++;
 * await nextTick();
 */
export function nextTick(): Promise<void> {
  return flushing ?? Promise.resolve().then(() => flushing);
}
