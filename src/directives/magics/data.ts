import type { Magic } from './context';

/** `$data`: the names in reach, as one object. */
export const data: Magic = (_element, context) => context.data;
