import { subscribable, type Subscribable } from './subscribable';

/** One value, with listeners. */
export interface BehaviorSubject<T> extends Subscribable<T> {
  /** The value. Views and effects that read it follow it. */
  getData(): T;
  /** Stores the value and calls the listeners, even if it is unchanged. */
  next(value: T): this;
}

/**
 * Holds one value.
 * @example
 * const theme = BehaviorSubject('light');
 * theme.subscribe((name) => (document.body.className = name)).next('dark');
 */
export function BehaviorSubject<T>(value: T): BehaviorSubject<T>;
export function BehaviorSubject<T = unknown>(): BehaviorSubject<T | undefined>;
export function BehaviorSubject<T>(value?: T): BehaviorSubject<T | undefined> {
  return subscribable<T | undefined, BehaviorSubject<T | undefined>>((emit, follow) => ({
    getData() {
      follow();
      return value;
    },
    next: (next) => emit((value = next)),
  }));
}
