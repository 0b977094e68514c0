// The names of plain JavaScript: those of one object, as in a `with` statement, and then the globals.
import type { Dictionary } from '../core/values';
import { withVariable, type Host, type Scope } from './scope';

const NAMES = '#(names)';

/** A script belongs to no app, so its outermost frame has only its `this`. */
const NO_APP = {} as Host;

export const isScriptScope = (scope: Scope): boolean => scope.app === NO_APP;

export const scriptScope = (names: object, self: unknown): Scope =>
  withVariable(
    { app: NO_APP, variable: undefined, value: self, outer: undefined, isIsland: false, key: 0 },
    NAMES,
    names,
  );

function namesOf(scope: Scope): Dictionary {
  while (scope.variable !== NAMES) scope = scope.outer!;
  return scope.value as Dictionary;
}

/** The object that an assignment to the name goes to. */
export const scriptHolderOf = (scope: Scope, name: string): Dictionary =>
  name in namesOf(scope) ? namesOf(scope) : globalThis;

const HOLDER_OF = /* @__PURE__ */ Symbol.for('blockframe.holderOf');

/** The reactive object that has the name, if the script's names have a method to say so. */
export function comparedHolderOf(scope: Scope, name: string): object | undefined {
  const names = namesOf(scope) as { [HOLDER_OF]?(name: string): object | undefined };
  return names[HOLDER_OF]?.(name);
}

/** As outside strict mode, a member that is read-only stays as it is. */
export function writeScriptMember(holder: unknown, key: PropertyKey, value: unknown): void {
  if (holder == null) throw new TypeError(`Cannot set "${String(key)}" of ${holder}.`);
  Reflect.set(Object(holder), key, value, holder);
}

const importModule = (url: string): Promise<unknown> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ url);

/** @param mayBeMissing Whether a name that nothing has is `undefined`, as for `typeof`, and no error. */
export function readScriptName(scope: Scope, name: string, mayBeMissing?: boolean): unknown {
  const names = namesOf(scope);
  // Reading first spares a proxy the second question, for all but an undefined value.
  const value = names[name];
  if (value !== undefined || name in names) return value;
  if (mayBeMissing || name in globalThis) return (globalThis as Dictionary)[name];
  if (name === 'import') return importModule;
  throw new ReferenceError(`${name} is not defined`);
}
