export { computed, effect, watch } from './effects';
export type { Computed, EffectOptions } from './effects';
export { reactive } from './proxies';
export { toRaw } from './raw';
export { nextTick } from './scheduler';
export { resource } from './resource';
export type { Resource, ResourceOptions } from './resource';
export { selector } from './selector';
