// The entry points of the language. Each throws a SyntaxError that names the place.
import type { Names } from '../names';
import { parseExpression, parsePath, parseStatements } from './parser';
import { asTarget, type Evaluate } from './references';

/** Servers print values into expressions, so a long-lived page meets ever new ones. */
export const CACHE_SIZE = 2000;

function cached<T>(compile: (text: string) => T): (text: string) => T {
  const cache = new Map<string, T>();
  return (text) => {
    if (cache.size > CACHE_SIZE) cache.clear();
    if (!cache.has(text)) cache.set(text, compile(text));
    return cache.get(text)!;
  };
}

/** An expression with its filters. It cannot assign. */
export const compileExpression = /* @__PURE__ */ cached(parseExpression);

/** Statements joined by `;`. The result is the last one's, and a failure skips those that follow. */
export const compileStatements = /* @__PURE__ */ cached(parseStatements);

/** Writes to a path, and makes the objects along it that are undefined. */
export interface Assign {
  (names: Names, value: unknown): void;
  /** Reads the path. Unlike an expression, it never gives the app's own `name` or `state`. */
  read: Evaluate;
}

/** The path of a `c-model`. */
export function compileAssignment(text: string): Assign {
  const [read, locate] = parsePath(text);
  const assign: Assign = (names, value) => {
    const [holder, key] = locate(asTarget(names), true);
    holder[key] = value;
  };
  assign.read = (names) => read(asTarget(names));
  return assign;
}
