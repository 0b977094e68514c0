export type { Magic, MagicApp, MagicContext } from './context';
export { defineFilter, defineMagic } from './define';
export { persist } from './persist';
export type { StorageOption } from './storage';
export { defineStore } from './store';
