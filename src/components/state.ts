let state: unknown = {};

/** Replaces the one application-wide state. Nothing is copied, merged or rendered. */
export function setState(value: unknown): void {
  state = value;
}

/** The value last given to {@link setState}; at first an empty object. */
export function getState<State = Record<string, unknown>>(): State {
  return state as State;
}
