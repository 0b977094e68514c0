// The timers, observers and connections that elements hold because of an attribute.
import { onDisconnect } from '../dom/lifecycle';
import { runCleanups, type Cleanups } from '../core/owner';
import { isTurnedOn } from './roots';

/** Timers take a longer delay for none. */
export const LONGEST_DELAY = 2 ** 31 - 1;

interface Running {
  key: string;
  cleanups: Cleanups;
}

const running = new Map<Element, Record<string, Running | undefined>>();

/**
 * Keeps what `start` sets up running until the element leaves or the key changes. An element that
 * a morph kept, with the same key, goes on undisturbed. With no key, nothing runs.
 */
export function runWhileConnected(
  element: Element,
  name: string,
  key: string | null,
  start: (cleanups: Cleanups, key: string) => void,
): void {
  const all = running.get(element) ?? {};
  if ((all[name]?.key ?? null) === key) return;
  if (all[name]) runCleanups(all[name].cleanups);
  if (key === null) return;
  const forget = (): void => {
    delete all[name];
    if (!Object.keys(all).length) running.delete(element);
  };
  const cleanups: Cleanups = [forget, onDisconnect(element, () => runCleanups(cleanups))];
  all[name] = { key, cleanups };
  running.set(element, all);
  start(cleanups, key);
}

/** Stops what is held outside the roots that are still started. */
export function releaseInactive(): void {
  for (const [element, all] of running) {
    if (!isTurnedOn(element)) for (const each of Object.values(all)) runCleanups(each!.cleanups);
  }
}
