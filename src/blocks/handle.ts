// The members that created and connected blocks have in common.
import { attempt } from '../core/errors';
import { stopWithOwner } from '../core/owner';
import { Effect, untracked } from '../reactive/graph';
import { keepRaw } from '../reactive/raw';
import { nextTick } from '../reactive/scheduler';
import { callMethod, emit, forEveryName, listen } from './bus';
import { blockError, check, recordOf } from './registry';
import type { ConnectedBlock, Watcher } from './types';

/** Unlike `watch`, it calls back after any change to what was read, even for the same result. */
function createWatcher<Result>(read: () => Result): Watcher<Result> {
  let result: Result;
  let callback: ((newResult: Result, oldResult: Result) => unknown) | undefined;
  const subscription: Effect = new Effect(() =>
    attempt(() => {
      const previous = result;
      result = subscription.read(read);
      return callback?.(result, previous);
    }, 'watcher'),
  );
  const unwatch = stopWithOwner(() => {
    callback = undefined;
    subscription.stop();
  });
  try {
    result = subscription.read(read);
  } catch (error) {
    unwatch();
    throw error;
  }
  return {
    do(next) {
      callback = next;
      return unwatch;
    },
    unwatch,
  };
}

/** @param trigger The name of the block that holds the handle. */
export function createHandle(name: string, trigger: string, isOwner?: boolean): ConnectedBlock {
  const record = recordOf(name);

  function readyState(): object {
    const state = untracked(record.read);
    check(state, name, 'has no state yet: initState comes first');
    return state;
  }

  async function write(action: string, setter: (state: object) => unknown): Promise<void> {
    check(action, name, 'needs a description of the change as the first argument of setState');
    check(isOwner || !record.isPrivate, name, `has private state, so "${action}" was refused`);
    await untracked(() => record.write(({ state }) => setter(state!)));
    await nextTick();
  }

  return keepRaw({
    name,
    get state() {
      return record.read();
    },
    set state(_state) {
      throw blockError(name, 'cannot have its state assigned: use setState');
    },
    setState(action: string, setter: (state: object) => unknown) {
      readyState();
      return write(action, setter);
    },
    watchState(getter: (state: object) => unknown) {
      const state = readyState();
      return createWatcher(() => getter(state));
    },
    events: forEveryName((event, args) => emit(name, trigger, event, args)),
    methods: forEveryName((method, args) => callMethod(name, trigger, method, args)),
    listenEvents: (listeners: object) => listen(name, listeners),
  }) as ConnectedBlock;
}
