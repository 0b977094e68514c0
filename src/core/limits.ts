// Far above real use, and low enough that the error comes before the stack's own, in every engine.

export const MAX_DEPTH = 500;
export const MAX_ROUNDS = 100;

export const tooDeep = (what: string): Error =>
  new RangeError(`${what} are nested more than ${MAX_DEPTH} levels deep. Does one contain itself?`);

let depth = 0;

/** Runs one level of a recursion over `what`, such as `'Objects'`. */
export function descend<T>(what: string, task: () => T): T {
  try {
    if (++depth > MAX_DEPTH) throw tooDeep(what);
    return task();
  } finally {
    depth--;
  }
}

/**
 * Makes a runner for tasks that may start themselves again. Past the limit it runs none until the
 * outermost has returned, or a task that starts itself twice would never end.
 * @param complain Gets the end of a message, once for each loop.
 */
export function loopBreaker(complain: (ending: string) => void): (task: () => void) => void {
  let rounds = 0;
  let isBroken = false;
  return (task) => {
    if (isBroken) return;
    isBroken = rounds === MAX_ROUNDS;
    if (isBroken) return complain(`stopped after ${MAX_ROUNDS} rounds.`);
    rounds++;
    try {
      task();
    } finally {
      if (!--rounds) isBroken = false;
    }
  };
}
