// What a name in an expression stands for, if the expression does not declare it.
import { checks } from '../core/checks';
import { configuration } from '../core/config';
import { IS_DEVELOPMENT } from '../core/development';
import { noteUntrackedRead } from '../core/untracked-reads';
import { isFunction, type Dictionary } from '../core/values';
import { comparedKeyOf } from '../reactive/comparisons';
import { cannotAssign, frameToAssign, has, holderOf, isMagic } from './data';
import { hasReactiveData, readData, readMagic, selfForCall } from './data';
import { appFrameOf, type Host, type Scope } from './scope';
import { isScriptScope } from './script';

/** Gets what a name led to, with the `this` to call it with. A method comes with its app. */
export type Invoke = (scope: Scope, callee: unknown, self?: unknown, app?: Host) => unknown;

/**
 * Where a name stands, which decides what it may be if no data has it.
 * - `read`: anything.
 * - `target`, at the start of what is assigned to: not the app's `state` or `name`.
 * - `model`, at the start of a `c-model` path: nor a global of `configure`, such as `status`.
 */
export type NameUse = 'read' | 'target' | 'model';

/** Values as servers print them: Python's three, and the numbers that have no digits. */
const PRINTED_VALUES: Dictionary = { True: true, False: false, None: null, NaN, Infinity };

/** The globals whose results depend on their arguments alone. */
const PURE_GLOBALS: Dictionary = {
  Number,
  String,
  Boolean,
  JSON,
  parseInt,
  parseFloat,
  encodeURIComponent,
};

export const hasFunction = (table: Dictionary, key: string): boolean =>
  isFunction(table[key]) && has(table, key);

function isListedGlobal(name: string): boolean {
  const { globals } = configuration();
  return Array.isArray(globals) && globals.includes(name);
}

const isAppMember = (scope: Scope, name: string, use: NameUse): name is 'state' | 'name' =>
  use === 'read' && !scope.isIsland && (name === 'state' || name === 'name');

function isShownGlobal(scope: Scope, name: string, use: NameUse): boolean {
  if (name === 'eval' || name === 'Function') return false;
  for (let frame: Scope | undefined = scope; frame; frame = frame.outer) {
    if (!frame.variable && frame.app.allowBuiltins.includes(name)) return true;
  }
  if (use === 'model' || isAppMember(scope, name, use)) return false;
  return configuration().globals === true ? has(globalThis, name) : isListedGlobal(name);
}

/** Resolves a name that no frame has. */
function resolveOutside(scope: Scope, name: string, use: NameUse, invoke?: Invoke): unknown {
  let value: unknown;
  let self: unknown;
  if (isMagic(name)) value = readMagic(scope, name);
  else if (isShownGlobal(scope, name, use)) {
    value = ((self = globalThis) as Dictionary)[name];
    if (PURE_GLOBALS[name] === undefined) noteUntrackedRead();
  } else if (isAppMember(scope, name, use)) {
    value = scope.app[name];
    noteUntrackedRead();
  } else if (has(PRINTED_VALUES, name)) value = PRINTED_VALUES[name];
  else if (IS_DEVELOPMENT) checks.unknownName?.(scope, name, use);
  return invoke ? invoke(scope, value, self) : value;
}

/** Reads a name, which calls it if it is a method. With `invoke`, hands it to that instead. */
export function resolve(
  scope: Scope,
  name: string,
  invoke?: Invoke,
  use: NameUse = 'read',
): unknown {
  for (let frame: Scope | undefined = scope; frame; frame = frame.outer) {
    if (frame.variable) {
      if (frame.variable === name) return invoke ? invoke(scope, frame.value) : frame.value;
      continue;
    }
    const { app } = frame;
    const { methods, data } = app;
    if (hasFunction(methods, name)) {
      const method = methods[name] as (app: Host) => unknown;
      noteUntrackedRead();
      return invoke ? invoke(scope, method, methods, app) : method.call(methods, app);
    }
    if (name === 'data') return invoke ? invoke(scope, data, app) : data;
    if (has(data, name)) {
      const value = readData(frame, name);
      if (!invoke) return value;
      return invoke(scope, value, isFunction(value) ? selfForCall(frame, scope) : data);
    }
  }
  return resolveOutside(scope, name, use, invoke);
}

/**
 * Whether a name holds the value. If it is a key of reactive data, the reader follows only the answer.
 * @returns `undefined` if the name has to be resolved in full.
 */
export function nameEquals(scope: Scope, name: string, value: unknown): boolean | undefined {
  for (let frame: Scope | undefined = scope; frame; frame = frame.outer) {
    if (frame.variable === name) return undefined;
    if (frame.variable) continue;
    const { methods, data } = frame.app;
    if (name === 'data' || hasFunction(methods, name)) return undefined;
    const compared = hasReactiveData(frame) && comparedKeyOf(data, name);
    if (!compared) return has(data, name) ? readData(frame, name) === value : undefined;
    // Asking the reactive data follows the key, which is wanted only while it is missing.
    if (Object.hasOwn(compared.target, name) || has(data, name)) return compared.holds(value);
  }
}

/**
 * The object that an assignment to the name goes to: the nearest data that has the key, else the
 * app's own. Only a global that the page has listed by name is replaced.
 */
export function holderToAssign(scope: Scope, name: string, use: NameUse): object {
  const frame = frameToAssign(scope, name);
  if (name === 'data') throw cannotAssign(name);
  if (frame) return holderOf(frame, name);
  if (isMagic(name)) throw cannotAssign(name);
  const isGlobal = use !== 'model' && isListedGlobal(name);
  if (IS_DEVELOPMENT && !isGlobal && use !== 'model') checks.nameMade?.(scope, name);
  return isGlobal ? globalThis : appFrameOf(scope).app.data;
}

/** What to add to the message of a failed call whose callee starts with a global that is not shown. */
export function hiddenGlobalHint(scope: Scope, callee: string): string {
  const [name] = callee.split(/\W/, 1);
  const isHidden =
    !isScriptScope(scope) &&
    has(globalThis, name) &&
    resolve(scope, name, (_, value, self) => (self ?? value) === undefined);
  return isHidden ? ` To use the global, add "${name}" to configure({ globals }).` : '';
}
