import { nextTick as afterRenders } from '../../reactive/scheduler';
import type { Magic } from './context';

/** `$nextTick(callback)`: calls back, and resolves, once the pending renders are done. */
export const nextTick: Magic =
  (_element, { run }) =>
  async (callback?: () => unknown) => {
    await afterRenders();
    if (callback) run(callback);
  };
