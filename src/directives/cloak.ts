import type { Directive } from './types';

/** `c-cloak` does nothing, and like every compiled directive is taken off the element when that is bound. */
export const cloak: Directive = { name: 'cloak', modifiers: [], compile() {} };
