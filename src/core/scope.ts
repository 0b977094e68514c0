import { attempt } from './errors';

/** Stops something that was started. Calling it twice is harmless. */
export type Dispose = () => void;

/** What must stop when its owner ends. */
export type Scope = Dispose[];

let current: Scope | undefined;

/** Runs `setup` so that the effects and watchers that it starts belong to the scope. */
export function inScope<T>(scope: Scope | undefined, setup: () => T): T {
  const outer = current;
  current = scope;
  try {
    return setup();
  } finally {
    current = outer;
  }
}

/** Gives `dispose` to the scope that is being set up, if any, and returns it. */
export function own(dispose: Dispose): Dispose {
  current?.push(dispose);
  return dispose;
}

export function endScope(scope: Scope): void {
  for (const dispose of scope.splice(0)) attempt(dispose, 'cleanup');
}
