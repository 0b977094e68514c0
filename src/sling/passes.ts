// Change detection: a pass renders every attached component.
import { isThenable } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';
import { reportEndlessChain, whenIdle } from '../vdom/render';
import { DETACHED_SET_TIMEOUT } from './timers';

/** Passes follow handlers, timers and requests. This is the default. */
export const CHANGE_STRATEGY_AUTOMATIC = 100;
/** Components render only on `detectChanges` and `update`. */
export const CHANGE_STRATEGY_MANUAL = 200;
/** For `attachDetector` arguments: passes render the component. */
export const CHANGE_DETECTOR_ATTACHED = true;
/** For `attachDetector` arguments: passes skip the component. */
export const CHANGE_DETECTOR_DETACHED = false;

export interface PassMember {
  refresh(throws?: boolean): void;
}

/** What a pass renders, in the order attached. */
export const attached = new Set<PassMember>();

export let isAutomatic = true;
let isPassing = false;
let isAnotherDue = false;
let isScheduled = false;

/**
 * Sets the strategy for every component. Other values are ignored.
 * @example
 * setDetectionStrategy(CHANGE_STRATEGY_MANUAL);
 */
export function setDetectionStrategy(strategy: number): void {
  if (strategy === CHANGE_STRATEGY_AUTOMATIC) isAutomatic = true;
  else if (strategy === CHANGE_STRATEGY_MANUAL) isAutomatic = false;
}

/** Runs a pass, and those that it asks for. With `throws`, an error in a view reaches the caller. */
export function runPass(throws?: boolean): void {
  isAnotherDue = true;
  if (isPassing) return;
  isPassing = true;
  try {
    for (let round = 0; isAnotherDue; round++) {
      if (round === MAX_ROUNDS) return reportEndlessChain();
      isAnotherDue = false;
      for (const mount of [...attached]) if (attached.has(mount)) mount.refresh(throws);
    }
  } finally {
    isPassing = false;
  }
}

/** A pass under the automatic strategy: now, or right after the render that is under way. */
export function causePass(): void {
  if (isAutomatic) whenIdle(runPass);
}

/** A pass in a later task, so that it sees what promise callbacks did. Several causes share one. */
export function schedulePass(): void {
  if (isScheduled || !isAutomatic || !attached.size) return;
  isScheduled = true;
  DETACHED_SET_TIMEOUT(() => {
    isScheduled = false;
    causePass();
  });
}

/** A pass now, and another when the result settles, if it is a promise. */
export function passAfter(result: unknown): void {
  if (isThenable(result)) result.then(schedulePass, schedulePass);
  causePass();
}

/**
 * Makes a callback cause a pass, as a handler does.
 * @example
 * socket.onmessage = wrapWithChangeDetector((event) => (this.last = event.data));
 */
export function wrapWithChangeDetector<This, Args extends unknown[], Result>(
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  return function (...args) {
    let result: Result | undefined;
    try {
      return (result = callback.apply(this, args));
    } finally {
      passAfter(result);
    }
  };
}
