// Unit test files share a worker, so that happy-dom loads once. Each still gets a window of its own,
// and what it does to the global object ends with it.
import { afterAll, vi } from 'vitest';
import { builtinEnvironments } from 'vitest/runtime';

const before = Object.getOwnPropertyDescriptors(globalThis);
const wantsWindow = globalThis[Symbol.for('test.wantsWindow')];
const dom = wantsWindow && (await builtinEnvironments['happy-dom'].setup(globalThis, {}));

afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  if (dom) await dom.teardown(globalThis);
  for (const key of Reflect.ownKeys(globalThis)) {
    // Node's own lazy additions cannot be deleted, and do no harm.
    if (!Object.hasOwn(before, key)) Reflect.deleteProperty(globalThis, key);
  }
  Object.defineProperties(globalThis, before);
});
