import { printWarning } from 'blockframe';
import type { Any, Expression } from './types';

const said = new Set<string>();

export function warnOnce(message: string, ...details: unknown[]): void {
  if (!said.has(message)) printWarning(`Alpine Warning: ${message}`, ...details);
  said.add(message);
}

export const warnUnsupported = (name: string): void =>
  warnOnce(`${name} is not supported by blockframe's add-on.`);

export type ErrorHandler = (error: Any, element: Element, expression?: Expression) => void;

/** Only `eval` reaches those, since they are no members of the window. */
const UNSEEN_GLOBALS =
  "Expressions do not see a script's top-level const, let or class. Use var, function or window.name.";

/** Error trackers hear of a failed expression as an uncaught error that has `el` and `expression`. */
let handler: ErrorHandler = (given, el, expression) => {
  const error = Object.assign(given ?? { message: 'Nothing was thrown.' }, { el, expression });
  const place = expression ? `Expression: "${expression}"\n\n` : '';
  const hint = error instanceof ReferenceError ? UNSEEN_GLOBALS : '';
  printWarning(`Alpine Expression Error: ${error.message}\n\n${place}${hint}`, el);
  setTimeout(() => {
    throw error;
  });
};

export const setErrorHandler = (next: ErrorHandler): void => void (handler = next);

export const handleError: ErrorHandler = (...values) => handler(...values);
