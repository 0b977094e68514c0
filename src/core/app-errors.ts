import { catching, messageOf, report } from './errors';

interface Named {
  name: string;
}

const describe = (what: string, error: unknown): string =>
  error === undefined ? what : `${what}: ${messageOf(error)}`;

/** Reports `[name] what: the error's message`, with the error as the cause. */
export function logError(
  app: Named,
  what: string,
  error?: unknown,
  element?: Element,
  source = 'expression',
): void {
  report(new Error(`[${app.name}] ${describe(what, error)}`, { cause: error }), source, element);
}

const logged = new WeakMap<Named, Set<string>>();

/** Like `logError`, but a fault that every row or every render repeats is reported once. */
export function logOnce(app: Named, what: string, error?: unknown, element?: Element): void {
  const messages = logged.get(app) ?? new Set();
  const message = describe(what, error);
  if (messages.has(message)) return;
  logged.set(app, messages.add(message));
  logError(app, what, error, element);
}

/** Runs a handler or a callback, so that its failure, now or as a rejection, is only logged. */
export const guard = (app: Named, what: string, task: () => unknown, element?: Element): void =>
  catching(task, (error) => logError(app, what, error, element, 'handler'));
