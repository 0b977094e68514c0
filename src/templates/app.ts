// What the compiler and the directives need of an app.
import type { Dictionary } from '../core/values';
import { toRaw } from '../reactive/raw';
import type { Context } from '../vdom/mounted';
import { compileExpression, type Evaluate, type EvaluateAt, type Reference } from './expression';
import { logOnce } from './log';
import type { Host, Names } from './names';

export interface App extends Host {
  el: Element;
  directives: Dictionary;
  refs: Dictionary<Element | undefined>;
  debug: boolean;
  render(): void;
}

/** How the part of a template that is being compiled is to be read. */
export interface Compiler {
  app: App;
  context: Context;
  /** An island has none: its braces are text. */
  delimiters?: readonly string[];
  /** Under `c-preserve`, values are written once. */
  isPreserved?: boolean;
  /** Under a custom directive, everything is made afresh for each render. */
  isDisposable?: boolean;
}

type Convert = (value: unknown) => unknown;

export const isReactive = (value: unknown): boolean => toRaw(value) !== value;

/** How many attributes have failed to compile. */
export let parseFaults = 0;

/** Compiles an attribute. If it does not parse, that is logged and the result is `undefined`. */
export function parse<T>(
  app: Host,
  name: string,
  text: string,
  compile: (text: string) => T,
): T | undefined {
  try {
    return compile(text);
  } catch (error) {
    parseFaults++;
    logOnce(app, `${name}="${text}"`, error);
  }
}

/**
 * A failure is logged and gives the fallback, so that the render goes on.
 * @param convert Gets the values that are neither strings nor numbers.
 */
export function guarded(
  place: string,
  evaluate?: EvaluateAt & Reference,
  fallback?: unknown,
  convert?: Convert,
): Evaluate {
  const [pointer, key] = evaluate?.path ?? [null];
  return (names) => {
    try {
      // Calls are most of what a row costs, and `{row.name}` takes only this one.
      const value =
        names.pointer === pointer
          ? (names.value as Dictionary | undefined)?.[key!]
          : evaluate?.(names, place);
      const isText = typeof value === 'string' || typeof value === 'number';
      return isText || !convert ? value : convert(value);
    } catch (error) {
      logOnce(names.app, place, error);
      return fallback;
    }
  };
}

/** The expression in an attribute, which never throws: not in `convert` either. */
export function expressionIn(app: Host, name: string, text: string, convert?: Convert): Evaluate {
  return guarded(
    `${name}="${text}"`,
    parse(app, name, text, compileExpression),
    undefined,
    convert,
  );
}

/** Renders the apps whose data was in reach and does not announce its changes. */
export function renderPlainApps(names: Names | undefined, always?: Host): void {
  for (; names; names = names.outer) {
    const app = names.app as App;
    if (!names.pointer && (app === always || !isReactive(app.data))) app.render();
  }
}
