import type { Magic } from './context';

/** `$root`: the element of the island or AppBlock. */
export const root: Magic = (_element, { apps }) => apps[0].el;
