// An owner holds what must stop together, the context given to all below it, and an error handler.
import { checks } from './checks';
import { IS_DEVELOPMENT } from './development';
import { attempt } from './errors';

/** Stops something that was started. Calling it twice is harmless. */
export type Dispose = () => void;

/** Functions to call, in order, when something ends. */
export type Cleanups = Dispose[];

export function runCleanups(cleanups: Cleanups): void {
  for (const dispose of cleanups.splice(0)) attempt(dispose, 'cleanup');
}

/** An owner, or something that makes its owner only when asked, as a row of a list does. */
export interface HasOwner {
  getOwner(): Owner;
}

export class Owner implements HasOwner {
  readonly cleanups: Cleanups = [];
  /** The values given to the owners below, by their key. */
  provided?: Map<unknown, unknown>;
  /** Takes the errors of the views below. */
  onError?: (error: unknown) => void;
  /** When its effects run among the views. Without it, they run before all of them. */
  declare readonly order?: number;
  hasEnded = false;

  /** The parent answers for context and errors. It does not end its children. */
  constructor(readonly parent?: Owner) {}

  getOwner(): Owner {
    return this;
  }

  /** Calls `dispose` when this owner ends, or at once if it has. */
  add(dispose: Dispose): void {
    this.cleanups.push(dispose);
    if (this.hasEnded) runCleanups(this.cleanups);
  }

  end(): void {
    this.hasEnded = true;
    runCleanups(this.cleanups);
  }
}

/** The nearest owner, from this one up, that passes the test. */
export function findOwner(
  owner: Owner | undefined,
  test: (owner: Owner) => unknown,
): Owner | undefined {
  while (owner && !test(owner)) owner = owner.parent;
  return owner;
}

let current: HasOwner | undefined;

export const currentOwner = (): Owner | undefined => current?.getOwner();

/**
 * Makes `next` own what is started from now on. For loops that cannot afford a closure.
 * @returns The former one, to switch back to.
 */
export function switchOwner(next: HasOwner | undefined): HasOwner | undefined {
  const former = current;
  current = next;
  return former;
}

/** Runs the task so that the effects and watchers that it starts end with the owner. */
export function runWithOwner<T>(owner: HasOwner | undefined, task: () => T): T {
  const former = switchOwner(owner);
  try {
    return task();
  } finally {
    current = former;
  }
}

/** Gives `dispose` to the current owner, if there is one, and returns it. */
export function stopWithOwner(dispose: Dispose): Dispose {
  if (IS_DEVELOPMENT) checks.effectMade?.();
  currentOwner()?.add(dispose);
  return dispose;
}
