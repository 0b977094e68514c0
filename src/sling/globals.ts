// Wraps timers, `fetch` and XHR so that they cause passes, for as long as a component is attached.
import { runCleanups, type Cleanups } from '../core/owner';
import { attached, schedulePass, type PassMember } from './passes';
import { isDetached } from './timers';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const restores: Cleanups = [];

/** @param call Runs the original, given as a function of the arguments. */
function wrap(
  owner: object | undefined,
  name: string,
  call: (original: (...args: unknown[]) => unknown, args: unknown[], self: unknown) => unknown,
): void {
  const methods = owner as Record<string, Method> | undefined;
  const original = methods?.[name];
  if (!original) return;
  let isActive = true;
  const wrapper: Method = function (...args) {
    const run = (...given: unknown[]): unknown => original.apply(this, given);
    return isActive && !isDetached ? call(run, args, this) : run(...args);
  };
  methods[name] = Object.assign(wrapper, original);
  restores.push(() => {
    // If other code has wrapped it in turn, it has to stay, and only passes calls on.
    isActive = false;
    if (methods[name] === wrapper) methods[name] = original;
  });
}

/** `finally` keeps a rejection unhandled if the caller does not handle it. */
const passOnSettling = (original: Method, args: unknown[]): unknown => {
  const result = original(...args);
  return result instanceof Promise ? result.finally(schedulePass) : result;
};

function wrapGlobals(): void {
  if (restores.length) return;
  for (const name of ['setTimeout', 'setInterval']) {
    wrap(globalThis, name, (start, [callback, ...rest]) => {
      function withPass(this: unknown, ...args: unknown[]): unknown {
        schedulePass();
        return (callback as Method).apply(this, args);
      }
      return start(typeof callback === 'function' ? withPass : callback, ...rest);
    });
  }
  wrap(globalThis, 'fetch', passOnSettling);
  for (const name of ['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes']) {
    wrap(globalThis.Response?.prototype, name, passOnSettling);
  }
  wrap(globalThis.XMLHttpRequest?.prototype, 'send', (send, args, request) => {
    (request as XMLHttpRequest).addEventListener('loadend', schedulePass);
    return send(...args);
  });
}

/** Makes passes render the member. */
export function attach(member: PassMember): void {
  attached.add(member);
  wrapGlobals();
}

export function detach(member: PassMember): void {
  attached.delete(member);
  if (!attached.size) runCleanups(restores);
}
