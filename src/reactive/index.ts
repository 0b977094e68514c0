export { computed, effect, watch } from './effects';
export type { Computed } from './effects';
export { reactive } from './proxies';
export { toRaw } from './raw';
export { nextTick } from './scheduler';
