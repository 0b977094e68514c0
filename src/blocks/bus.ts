// A block's events and methods.
import { printWarning } from '../core/console';
import { attempt, report } from '../core/errors';
import { stopWithOwner } from '../core/owner';
import { isFunction } from '../core/values';
import { untracked } from '../reactive/graph';
import { blockError, check, recordOf, type Registration } from './registry';
import type { Remover } from './types';

/** An object with a function for every name. It is frozen, so reactive state holds it as it is. */
export const forEveryName = (call: (name: string, args: unknown[]) => unknown): object =>
  new Proxy(Object.freeze({}), {
    get: (_target, name) =>
      typeof name === 'string' ? (...args: unknown[]) => call(name, args) : undefined,
  });

function register(
  block: string,
  functions: object,
  add: (registration: Registration) => unknown,
  remove: (registration: Registration) => unknown,
): Remover {
  const registrations = Object.entries(functions).map(([name, fn]): Registration => {
    check(isFunction(fn), block, `needs a function for "${name}"`);
    return { name, fn };
  });
  registrations.forEach(add);
  return (only) => {
    const chosen = registrations.filter(({ name }) => only === undefined || name === only);
    if (only !== undefined && !chosen.length) {
      printWarning(`Block "${block}" has a remover that was not given this name:`, only);
    }
    chosen.forEach(remove);
  };
}

export function listen(block: string, functions: object): Remover {
  const { listeners } = recordOf(block);
  return stopWithOwner(
    register(
      block,
      functions,
      (listener) => listeners.add(listener),
      (listener) => listeners.delete(listener),
    ),
  );
}

export function emit(block: string, trigger: string, name: string, args: unknown[]): void {
  const { listeners } = recordOf(block);
  // As with DOM events, a listener added meanwhile waits for the next one, and a removed one is out.
  for (const listener of [...listeners]) {
    if (listener.name === name && listeners.has(listener)) {
      attempt(() => untracked(() => listener.fn.apply({ trigger }, args)), 'listener');
    }
  }
}

export function addMethods(block: string, functions: object): Remover {
  const { methods } = recordOf(block);
  return register(
    block,
    functions,
    (method) =>
      methods.has(method.name)
        ? report(blockError(block, `already has a method "${method.name}"`), 'addMethods')
        : methods.set(method.name, method),
    (method) => methods.get(method.name) === method && methods.delete(method.name),
  );
}

export function callMethod(block: string, trigger: string, name: string, args: unknown[]): unknown {
  const method = recordOf(block).methods.get(name);
  check(method, block, `has no method "${name}"`);
  return method.fn.apply({ trigger }, args);
}
