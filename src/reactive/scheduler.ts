import { report } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';

export interface Job {
  /**
   * Lower goes first: effects and watchers are 0, and a view has its depth in the tree. The effects
   * of a component come half a step before its view.
   */
  order: number;
  isQueued: boolean;
  /** The job that was running when this one was queued. */
  cause: Job | undefined;
  run(): void;
  stop(): void;
}

let queue: Job[] = [];
/** The jobs of the round that is under way. */
let current: Job[] = [];
let running: Job | undefined;
let flushing: Promise<void> | undefined;

export const isFlushing = (): boolean => running !== undefined;

/** The jobs that wait for their turn. */
export const queuedJobs = (): Job[] => current.filter((job) => job.isQueued).concat(queue);

/** A view, or an effect below 0, which is where add-ons have those that add and remove elements. */
const isStructural = ({ order }: Job): boolean =>
  order < 0 || (order > 0 && Number.isInteger(order));

function joinRound(job: Job): void {
  let [low, high] = [0, current.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (current[middle].order > job.order) high = middle;
    else low = middle + 1;
  }
  current.splice(low, 0, job);
}

export function schedule(job: Job): void {
  if (job.isQueued) return;
  job.isQueued = true;
  job.cause = running;
  // A component that gets new props may remove the views below it, so it must not wait for them.
  if (running && isStructural(running) && job.order > running.order) joinRound(job);
  else queue.push(job);
  flushing ??= Promise.resolve().then(flush);
}

/** Tells the jobs that form a loop from those that only read what the loop writes. */
export function causesItself(job: Job): boolean {
  let { cause } = job;
  for (let steps = 0; cause && cause !== job && steps < MAX_ROUNDS; steps++) ({ cause } = cause);
  return cause === job;
}

function flush(): void {
  for (let round = 1; queue.length; round++) {
    current = queue.sort((a, b) => a.order - b.order);
    queue = [];
    for (running of current) {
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
  current = [];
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
