import type { Magic } from './context';

/** `$el`: the element that the expression is written on. */
export const el: Magic = (element) => element;
