// A render as a whole: it never stops half-way, and users' callbacks wait until the DOM is done.
import { isElement } from '../core/dom';
import { messageOf, report } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';
import { quietly } from '../core/typing';
import { untracked } from '../reactive/graph';
import type { Context } from './mounted';

interface Render {
  /** By message, so that a fault in each of many rows is reported once. */
  faults: Map<string, [error: unknown, host: Node | undefined]>;
  callbacks: (() => unknown)[];
}

let current: Render | undefined;
const idleTasks = new Set<() => void>();
/** How many renders in a row have each asked for the next. */
let chainLength = 0;

export const reportEndlessChain = (): void =>
  report(new Error(`Each render asked for another: stopped after ${MAX_ROUNDS} passes.`), 'view');

export const isRendering = (): boolean => !!current;

/** Notes an error, so that the rest of the view still renders. */
export function fail(error: unknown, place?: { host: Node }): void {
  if (!current) report(error, 'view');
  else if (!current.faults.has(messageOf(error))) {
    current.faults.set(messageOf(error), [error, place?.host]);
  }
}

/** Calls back when the nodes of the current render are in place. */
export function afterRender(callback: () => unknown): void {
  if (current) current.callbacks.push(callback);
  else callback();
}

/** Runs the task once no render is under way, and once however often it is asked for meanwhile. */
export function whenIdle(task: () => void): void {
  if (current) idleTasks.add(task);
  else task();
}

/** Runs DOM work on a tree. Errors are reported, but with `throws` the first reaches the caller. */
export function render(context: Context, work: () => void, throws?: boolean): void {
  const outer = current;
  const { faults, callbacks }: Render = (current = { faults: new Map(), callbacks: [] });
  const guard = (task: () => unknown): void => {
    try {
      untracked(task);
    } catch (error) {
      fail(error);
    }
  };
  context.renders++;
  quietly(() => guard(work));
  context.renders--;
  for (const callback of callbacks) guard(callback);
  current = outer;

  const errors = [...faults.values()];
  const thrown = throws && errors.shift();
  for (const [error, host] of errors) report(error, 'view', isElement(host) ? host : undefined);
  for (const task of outer ? [] : idleTasks) {
    idleTasks.delete(task);
    if (++chainLength < MAX_ROUNDS) guard(task);
    else {
      idleTasks.clear();
      reportEndlessChain();
    }
    chainLength--;
  }
  if (thrown) throw thrown[0];
}
