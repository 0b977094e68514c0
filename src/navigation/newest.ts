// The rule that the newest navigation wins, among routes, visits, pushed swaps, Back and Forward.
import { shared } from '../core/page';

const newest = (): { controller: AbortController } =>
  shared('newestNavigation', () => ({ controller: new AbortController() }));

/** A signal that aborts when the next navigation starts. */
export const currentNavigation = (): AbortSignal => newest().controller.signal;

/**
 * Starts a navigation, which overtakes the one before it.
 * @returns A signal that aborts when the next one starts, even if this one is over by then.
 */
export function beginNavigation(): AbortSignal {
  const record = newest();
  const previous = record.controller;
  // Recorded first, since a listener of the previous signal may start yet another.
  const { signal } = (record.controller = new AbortController());
  previous.abort();
  return signal;
}
