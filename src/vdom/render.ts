// A render as a whole: it never stops half-way, and users' callbacks wait until the DOM is done.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { isElement } from '../dom/nodes';
import { messageOf, report } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';
import { findOwner, switchOwner } from '../core/owner';
import { withoutFocusEvents } from '../dom/typing';
import { untracked } from '../reactive/graph';
import { type Mounted, nearestOwner, type Tree } from './mounted';
import { withViewName } from './view-names';

interface Render {
  /** By message, so that a fault in each of many rows is reported once. */
  faults: Map<string, [error: unknown, host: Node | undefined]> | undefined;
  callbacks: (() => unknown)[] | undefined;
  /** What runs before the callbacks. It is `null` once the DOM work is over. */
  starts: (() => unknown)[] | undefined | null;
}

let current: Render | undefined;
const idleTasks = new Set<() => void>();
/** How many renders in a row have each asked for the next. */
let chainLength = 0;

export const reportEndlessChain = (): void =>
  report(new Error(`Each render asked for another: stopped after ${MAX_ROUNDS} passes.`), 'view');

export const isRendering = (): boolean => !!current;

/**
 * Hands an error to the boundary around its position, or else notes it. The render goes on.
 * @param view The function that threw.
 */
export function fail(error: unknown, m?: Mounted, host = m?.host, view?: unknown): void {
  if (IS_DEVELOPMENT) checks.failed?.(error, m);
  const boundary = m && findOwner(nearestOwner(m), (owner) => owner.onError);
  if (boundary) boundary.onError!(error);
  else if (!current) report(error, 'view');
  else if (!(current.faults ??= new Map()).has(messageOf(error))) {
    current.faults.set(messageOf(error), [withViewName(error, m, view), host]);
  }
}

/** Calls back when the nodes of the current render are in place. */
export function afterRender(callback: () => unknown): void {
  if (current) (current.callbacks ??= []).push(callback);
  else callback();
}

/** Calls back when the current render has written its bindings, before any ref or `onMount`. */
export function afterBindings(start: () => unknown): void {
  if (current && current.starts !== null) (current.starts ??= []).push(start);
  else start();
}

/** Runs the task once no render is under way, and once however often it is asked for meanwhile. */
export function whenIdle(task: () => void): void {
  if (current) idleTasks.add(task);
  else task();
}

function guard(task: () => unknown): void {
  const outerOwner = switchOwner(undefined);
  try {
    untracked(task);
  } catch (error) {
    fail(error);
  }
  switchOwner(outerOwner);
}

function runIdleTasks(): void {
  for (const task of idleTasks) {
    idleTasks.delete(task);
    if (++chainLength < MAX_ROUNDS) guard(task);
    else {
      idleTasks.clear();
      reportEndlessChain();
    }
    chainLength--;
  }
}

/**
 * Runs DOM work on a tree. Errors are reported, but with `throws` the first reaches the caller.
 * Each changed row is a render of its own, so one with no fault and no callback makes no list.
 */
export function render(tree: Tree, work: () => void, throws?: boolean): void {
  const outer = current;
  const own: Render = (current = { faults: undefined, callbacks: undefined, starts: undefined });
  tree.renders++;
  withoutFocusEvents(() => guard(work));
  tree.renders--;
  const { starts } = own;
  own.starts = null;
  starts?.forEach(guard);
  if (own.callbacks) for (const callback of own.callbacks) guard(callback);
  current = outer;

  const errors = own.faults && [...own.faults.values()];
  const thrown = throws && errors?.shift();
  errors?.forEach(([error, host]) => report(error, 'view', isElement(host) ? host : undefined));
  if (!outer && idleTasks.size) runIdleTasks();
  if (thrown) throw thrown[0];
}
