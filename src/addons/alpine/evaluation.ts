// Runs an attribute's expression by Alpine's rules, on the library's interpreter.
import { compileScript, type Script } from 'blockframe';
import { closestDataStack, type AlpineElement } from './elements';
import { handleError } from './messages';
import { mergeNames } from './names';
import type { Any, Evaluator, Expression, Extras, Names } from './types';

const STATEMENT = /^\s*(if|let|const|var|for|while|do|switch|try|throw|return)(?![\w$])/;

/** Only `x-data`, `x-init` and `x-on` may go without an expression. */
export const isBlank = (expression?: Expression): boolean =>
  typeof expression === 'string' ? !expression.trim() : !expression;

/** The value of a text is that of its first expression, and one that starts with a statement has none. */
function translate(text: string): Script {
  if (isBlank(text)) throw new SyntaxError('The expression is empty.');
  if (STATEMENT.test(text)) return compileScript(`${text}\n;void 0`);
  const mayBeSeveral = /[;,\n]/.test(text);
  return compileScript(mayBeSeveral ? `var _x_value; _x_value = ${text}\n;_x_value` : text);
}

const CACHE_SIZE = 2000;
const scripts = new Map<string, Script>();

function compile(text: string): Script {
  let script = scripts.get(text);
  if (!script && scripts.size > CACHE_SIZE) scripts.clear();
  if (!script) scripts.set(text, (script = translate(text)));
  return script;
}

export const isCompiled = (expression: Expression): boolean => scripts.has(expression as string);

let callsFunctions = true;

/** Runs a task in which an expression whose value is a function gives that function. */
export function dontAutoEvaluateFunctions<T>(task: () => T): T {
  const former = callsFunctions;
  callsFunctions = false;
  try {
    return task();
  } finally {
    callsFunctions = former;
  }
}

const ignore = (): void => {};

/** Compiles an expression for the names that hold at the element now. Failures are reported. */
export function evaluateLater(
  element: AlpineElement,
  expression: Expression,
  stack = closestDataStack(element),
): Evaluator {
  let script: Script;
  let ownNames: Names | undefined;
  try {
    script = typeof expression === 'function' ? () => expression : compile(String(expression));
  } catch (error) {
    handleError(error, element, expression);
    return ignore;
  }
  return (receive = ignore, extras) => {
    const names = extras?.scope
      ? mergeNames(stack, element, extras.scope)
      : (ownNames ??= mergeNames(stack, element));
    let value: unknown;
    try {
      value = script(names, extras?.context ?? window);
      // A function stands for the text, so a function that it returns is called too.
      if (value === expression && typeof value === 'function' && callsFunctions)
        value = value.apply(names, extras?.params);
    } catch (error) {
      handleError(error, element, expression);
      // Text that fails gives `undefined`, but a function that fails gives nothing.
      if (typeof expression === 'function') return;
    }
    try {
      if (typeof value !== 'function' && !(value instanceof Promise)) return void receive(value);
    } catch (error) {
      return handleError(error, element, expression);
    }
    deliver(value, { element, expression, names, receive, params: extras?.params });
  };
}

interface Delivery {
  element: Element;
  expression: Expression;
  names: Names;
  receive(value: Any): unknown;
  params: unknown[] | undefined;
}

/** Calls a function and waits for a promise, and hands over what comes of that. */
function deliver(value: unknown, delivery: Delivery): void {
  const { element, expression, names, receive, params } = delivery;
  try {
    if (callsFunctions && typeof value === 'function') value = value.apply(names, params);
    if (!(value instanceof Promise)) return void receive(value);
    value.then(
      (result) => deliver(result, delivery),
      (error) => handleError(error, element, expression),
    );
  } catch (error) {
    handleError(error, element, expression);
  }
}

/** What an evaluator gives at once, which is nothing if it has to wait. */
export function valueOf(evaluator: Evaluator, extras?: Extras): Any {
  let result: unknown;
  evaluator((value) => (result = value), extras);
  return result;
}

export const evaluate = (element: AlpineElement, expression: Expression, extras?: Extras): Any =>
  valueOf(evaluateLater(element, expression), extras);

/** Like `evaluate`, but it throws, and gives a promise as it is. */
export function evaluateRaw(element: AlpineElement, text: string, extras: Extras = {}): Any {
  const names = mergeNames(closestDataStack(element), element, extras.scope);
  const value = compile(text)(names, extras.context ?? window);
  return callsFunctions && typeof value === 'function' ? value.apply(names, extras.params) : value;
}

/** Compiles an assignment to the place that the text names. */
export function assignerOf(element: AlpineElement, text: string): (value: unknown) => void {
  const assign = evaluateLater(element, `void (${text.replace(/;\s*$/, '')} = _x_given)`);
  return (_x_given) => assign(undefined, { scope: { _x_given } });
}
