import type { Untyped } from '../core/values';

let state: unknown = {};

/** Replaces the one application-wide state. Nothing is copied, merged or rendered. */
export function setState(value: unknown): void {
  state = value;
}

/** The value last given to {@link setState}; at first an empty object. */
export function getState<State = Untyped>(): State {
  return state as State;
}
