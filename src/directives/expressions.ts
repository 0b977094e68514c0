// The expressions in attributes, compiled so that a fault is reported with its place and stops nothing.
import { logOnce } from '../core/app-errors';
import { untrackedReads } from '../core/untracked-reads';
import { isFunction, type Dictionary } from '../core/values';
import { isElement } from '../dom/nodes';
import { atElement, compileExpression, dataInReach } from '../expression';
import type { EvaluateAt, Scope } from '../expression';
import { track } from '../reactive/graph';
import { runtimes, type Compiler } from './app';
import type { DirectiveUse } from './types';

/** Works out a binding's value. `target` is its node, where the caller has one. */
export type Read = (scope: Scope, target?: unknown) => unknown;

type Compiled = EvaluateAt & { path?: [variable: string, key: string]; needsElement?: boolean };

type Convert = (value: unknown, scope: Scope) => unknown;

/** How many attributes have failed to compile. */
export let parseFaults = 0;

/** Runs a step of compiling. If it throws, that is reported and the result is `undefined`. */
export function parse<T>({ app }: Compiler, place: string, compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    parseFaults++;
    logOnce(app, place, error);
  }
}

/**
 * A failure is reported and gives the fallback, so that the render goes on.
 * @param convert Gets the values that are neither strings nor numbers.
 */
export function guarded(
  place: string,
  evaluate?: Compiled,
  fallback?: unknown,
  convert?: Convert,
): Read {
  const [variable, key] = evaluate?.path ?? [null];
  const needsElement = !!evaluate?.needsElement;
  return (scope, target) => {
    try {
      // Calls are most of what a row costs, and `{row.name}` takes only this one.
      const value =
        scope.variable === variable
          ? (scope.value as Dictionary | undefined)?.[key!]
          : evaluate?.(needsElement && isElement(target) ? atElement(scope, target) : scope, place);
      const isText = typeof value === 'string' || typeof value === 'number';
      return isText || !convert ? value : convert(value, scope);
    } catch (error) {
      logOnce(scope.app, place, error, isElement(target) ? target : undefined);
      return fallback;
    }
  };
}

/** Makes the running binding one that is evaluated again after each handler of the apps in reach. */
export function followHandlers(scope: Scope | undefined): void {
  for (; scope; scope = scope.outer) {
    const source = !scope.variable && runtimes.get(scope.app)?.untracked;
    if (source) track(source);
  }
}

/** Makes a binding follow handlers whenever it has read something that is not reactive. */
export const followingUntracked =
  (read: Read): Read =>
  (scope, target) => {
    const { isCounted, count } = untrackedReads;
    untrackedReads.isCounted = true;
    const value = read(scope, target);
    untrackedReads.isCounted = isCounted;
    if (untrackedReads.count !== count) followHandlers(scope);
    return value;
  };

/** Like {@link guarded}, from the source. */
export function readerOf(
  compiler: Compiler,
  place: string,
  compile: () => Compiled,
  convert?: Convert,
): Read {
  const read = guarded(place, parse(compiler, place, compile), undefined, convert);
  return compiler.rendersWhole ? read : followingUntracked(read);
}

/** The expression in an attribute, which never throws: not in `convert` either. */
export const expressionIn = (
  compiler: Compiler,
  { place, expression }: Pick<DirectiveUse, 'place' | 'expression'>,
  convert?: Convert,
): Read => readerOf(compiler, place, () => compileExpression(expression), convert);

/** A method of the data that is named without parentheses stands for its result. */
export const callIfFunction: Convert = (value, scope) =>
  isFunction(value) ? value.call(dataInReach(scope)) : value;

export const toText = (value: unknown): string =>
  typeof value === 'string' ? value : value == null ? '' : String(value);
