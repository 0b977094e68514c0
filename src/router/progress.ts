import { Source, track, trigger } from '../reactive/graph';

const changes = /* @__PURE__ */ new Source();

/** The navigation and the refresh that are waiting for a promise, by their signals. */
const waiting = new Set<AbortSignal>();

export function setWaiting(signal: AbortSignal, isWaiting: boolean): void {
  const before = waiting.size > 0;
  if (isWaiting) waiting.add(signal);
  else waiting.delete(signal);
  if (before !== waiting.size > 0) trigger(changes);
}

/**
 * Whether the router is waiting for a guard, a lazy page or data. A view that calls it follows it.
 * @example
 * html`<progress hidden=${!isNavigating()}></progress>`;
 */
export function isNavigating(): boolean {
  track(changes);
  return waiting.size > 0;
}
