// What is remembered for an element. Extensions may add members, and read those with htmx's names.
import type { Values } from './types';

export interface State extends Values {
  /** Its attributes when it was processed. It is processed again only once they differ. */
  signature?: string;
  /** `load` fires only the first time. */
  firstInitCompleted?: boolean;
  boosted?: boolean;
  /** They run when it is swapped out or processed again. */
  cleanups?: (() => void)[];
  /** They remove its `hx-on` listeners. */
  handlerCleanups?: (() => void)[];
  /** A reply with status 286 has ended its polling. */
  cancelled?: boolean;
  hasFiredOnce?: boolean;
  isThrottled?: boolean;
  delayTimer?: number;
  /** Set from when a request takes the element's turn until that request ends. */
  turn?: { xhr?: XMLHttpRequest; isAbortable: boolean };
  queue?: (() => void)[];
}

const states = new WeakMap<object, State>();

export function stateOf(element: object): State {
  let state = states.get(element);
  if (!state) states.set(element, (state = {}));
  return state;
}

export function addCleanup(element: Element, cleanup: () => void): void {
  (stateOf(element).cleanups ??= []).push(cleanup);
}

/** Ends the element's listeners and timers, and forgets all but that it has been processed. */
export function resetState(element: Element): void {
  const state = states.get(element);
  if (!state) return;
  states.set(element, { firstInitCompleted: state.firstInitCompleted });
  state.cleanups?.forEach((cleanup) => cleanup());
  state.handlerCleanups?.forEach((cleanup) => cleanup());
}

/** A swap processes its nodes, which make requests, which swap. `startHtmx` closes that circle. */
export const processing = {} as { process(element: Element): void };
