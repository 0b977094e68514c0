import { attempt, report } from '../core/errors';
import { loopBreaker } from '../core/limits';
import { isFunction } from '../core/values';
import { Source, track, trigger, untracked } from '../reactive/graph';

/** What streams, observables and subjects share. */
export interface Subscribable<T> {
  /** Adds a listener. It is called synchronously at each change, and not now. */
  subscribe(listener: (value: T) => unknown): this;
  /** Whether the function is a listener. */
  getHasSubscription(listener: (value: T) => unknown): boolean;
  /** Removes that listener. */
  clearSubscription(listener: (value: T) => unknown): this;
  /** Removes every listener. */
  clearSubscriptions(): this;
}

export type Emit<T> = (value: T) => unknown;

/**
 * Gives a container's own methods the shared ones. `emit` calls its listeners, and schedules the
 * views and effects that called `follow`.
 */
export function subscribable<T, Container extends Subscribable<T>>(
  define: (
    emit: (value: T) => Container,
    follow: () => void,
  ) => Omit<Container, keyof Subscribable<T>>,
): Container {
  type Listener = (value: T) => unknown;
  // Replaced and never changed, so a notification in progress keeps its list.
  let listeners: Listener[] = [];
  const keep = (next: Listener[]): Container => {
    listeners = next;
    return container;
  };
  const notify = loopBreaker((ending) =>
    report(new Error(`A listener kept triggering itself: ${ending}`), 'listener'),
  );
  const changes = new Source();
  const emit = (value: T): Container => {
    trigger(changes);
    notify(() => {
      for (const listener of listeners) attempt(() => untracked(() => listener(value)), 'listener');
    });
    return container;
  };
  const container = {
    ...define(emit, () => track(changes)),
    subscribe(listener: Listener) {
      if (!isFunction(listener)) throw new TypeError('subscribe() needs a function.');
      return keep([...listeners, listener]);
    },
    getHasSubscription: (listener: Listener) => listeners.includes(listener),
    clearSubscription: (listener: Listener) => keep(listeners.filter((each) => each !== listener)),
    clearSubscriptions: () => keep([]),
  } as unknown as Container;
  return container;
}
