/** Set while a timer is started that must cause no pass, through however many wrappers. */
export let isDetached = false;

const withoutPass =
  (name: 'setTimeout' | 'setInterval') =>
  <Args extends unknown[]>(
    callback: (...args: Args) => unknown,
    delay?: number,
    ...args: Args
  ): number => {
    isDetached = true;
    try {
      return globalThis[name](callback as () => void, delay, ...args);
    } finally {
      isDetached = false;
    }
  };

/** Like `setTimeout`, but never causes a render. */
export const DETACHED_SET_TIMEOUT = /* @__PURE__ */ withoutPass('setTimeout');

/** Like `setInterval`, but never causes a render. */
export const DETACHED_SET_INTERVAL = /* @__PURE__ */ withoutPass('setInterval');
