// The waiting state of one request.
import { attempt } from '../../core/errors';
import { runCleanups, type Cleanups, type Dispose } from '../../core/owner';
import { CALLER_ATTRIBUTES } from './attributes';
import { MARK_BUSY, showIndicator } from './busy-indicators';
import type { Caller } from './callers';

/** Shows the caller's busy indicators. The result ends them, and may be called twice. */
export function beginWaiting(caller: Caller): Dispose {
  const { element } = caller;
  const cleanups: Cleanups = [];
  for (const { name, wait } of CALLER_ATTRIBUTES) {
    if (wait) attempt(() => wait(caller, cleanups), name, element);
  }
  cleanups.push(showIndicator(element, MARK_BUSY, 'true'));
  // The first indicator to take the focus gives it back, which works only once the others are gone.
  cleanups.reverse();
  return () => runCleanups(cleanups);
}
