import { findDefinition } from '../../expression';
import { untracked } from '../../reactive/graph';
import { data } from './data';
import { defineMagic } from './define';
import { dispatch } from './dispatch';
import { el } from './el';
import { id } from './id';
import { nextTick } from './next-tick';
import { persistMagic as persist } from './persist';
import { refs } from './refs';
import { root } from './root';
import { store } from './store';
import { watch } from './watch';
import { onMorph, own } from './widgets';

const BUILT_IN = {
  data,
  dispatch,
  el,
  id,
  nextTick,
  onMorph,
  own,
  persist,
  refs,
  root,
  store,
  watch,
};

/** Defines the built-in magics, but for those that the page has defined itself. */
export function installMagics(): void {
  for (const [name, magic] of Object.entries(BUILT_IN)) {
    if (!untracked(() => findDefinition('magics', '$' + name))) defineMagic(name, magic);
  }
}

export type { Magic, MagicApp, MagicContext } from './context';
export { defineFilter, defineMagic } from './define';
export { defineStore } from './store';
