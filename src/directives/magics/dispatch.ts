import type { Magic } from './context';

/** `$dispatch(type, detail, options)`: fires an event, and returns `false` if it was cancelled. */
export const dispatch: Magic = (element) => (type: string, detail: unknown, options?: EventInit) =>
  element.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true, ...options }),
  );
