// Tells an island which of its bindings read something that announces no change, such as a Date, an
// element or the result of a script's function. After a handler, it evaluates only those again.

/** `count` grows with each such read. `isCounted` is set while an island evaluates a binding. */
export const untrackedReads = { isCounted: false, count: 0 };

/** Call it when an expression gets a value that reactive state does not follow. */
export function noteUntrackedRead(): void {
  untrackedReads.count++;
}

const interpreted = new WeakSet<object>();

/** Marks a method or getter that notes its own untracked reads, as one written in an expression does. */
export function markInterpreted<T extends object>(code: T): T {
  interpreted.add(code);
  return code;
}

/** Notes a read of a property if that leads to a script's getter or function, which may read anything. */
export function noteCodeBehind(target: object, key: PropertyKey): void {
  const property = Reflect.getOwnPropertyDescriptor(target, key);
  const code: unknown = property?.get ?? property?.value;
  if (property ? typeof code === 'function' && !interpreted.has(code) : key in target) {
    noteUntrackedRead();
  }
}
