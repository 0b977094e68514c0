// The unit tests' environment. Vitest sets one up once for each worker, so this only asks
// fresh-globals.js to open a happy-dom window for each file.
export default {
  name: 'window-per-file',
  viteEnvironment: 'client',
  setup(global) {
    global[Symbol.for('test.wantsWindow')] = true;
    return { teardown: () => delete global[Symbol.for('test.wantsWindow')] };
  },
};
