// The variables that a text declares. Each is a frame of the scope while its block runs.
import { HIDDEN, withVariable, type Scope } from '../scope';
import { intern } from '../syntax/scanner';
import type { Item } from '../syntax/tree';
import { fail, type Context } from './context';

/** `let` and `const` fail when used before their declaration. The others always have a value. */
export type LocalKind = 'let' | 'const' | 'var';

export interface Local {
  name: string;
  /** The `variable` of its frame. */
  variable: string;
  kind: LocalKind;
  isUsed: boolean;
}

/** The variables of one block or function. */
export interface Locals {
  own: Map<string, Local>;
  outer: Locals | undefined;
}

const UNINITIALISED = /* @__PURE__ */ Symbol();

/** The context of a new block. */
export const withLocals = (context: Context): Context => ({
  ...context,
  locals: { own: new Map(), outer: context.locals },
});

export const localsOf = ({ locals }: Context): Local[] => [...locals!.own.values()];

export function findLocal({ locals }: Context, name: string): Local | undefined {
  while (locals && !locals.own.has(name)) locals = locals.outer;
  const local = locals?.own.get(name);
  if (local) local.isUsed = true;
  return local;
}

export function declareName(context: Context, name: string, kind: LocalKind, at = 0): Local {
  const { own } = context.locals!;
  const earlier = own.get(name);
  if (earlier && (kind !== 'var' || earlier.kind !== 'var'))
    fail(context, at, `"${name}" is declared twice`);
  const local = earlier ?? { name, variable: intern(HIDDEN + name), kind, isUsed: false };
  own.set(name, local);
  return local;
}

/** Declares each name in a pattern. */
export function declare(context: Context, pattern: Item, kind: LocalKind, at: number): void {
  const declarePart = (part: Item | undefined): void => part && declare(context, part, kind, at);
  if (pattern.type === 'name' && pattern.name !== 'this')
    declareName(context, pattern.name, kind, at);
  else if (pattern.type === 'array') pattern.items.forEach(declarePart);
  else if (pattern.type === 'object')
    pattern.entries.forEach((entry) =>
      declarePart(entry.type === 'entry' ? entry.value : (entry as Item)),
    );
  else if (pattern.type === 'spread') declarePart(pattern.operand);
  else if (pattern.type === 'assignment') declarePart(pattern.target);
  else fail(context, at, 'Expected a name or a pattern');
}

/** The scope in which a block with these variables runs. */
export function enter(scope: Scope, locals: Local[]): Scope {
  for (const { variable, kind } of locals)
    scope = withVariable(scope, variable, kind === 'var' ? undefined : UNINITIALISED);
  return scope;
}

export function frameOf(scope: Scope, { variable }: Local): Scope {
  while (scope.variable !== variable) scope = scope.outer!;
  return scope;
}

export function readLocal(scope: Scope, local: Local): unknown {
  const { value } = frameOf(scope, local);
  if (value === UNINITIALISED)
    throw new ReferenceError(`"${local.name}" is used before its declaration.`);
  return value;
}

export function writeLocal(scope: Scope, local: Local, value: unknown): void {
  readLocal(scope, local);
  if (local.kind === 'const') throw new TypeError(`"${local.name}" is a constant.`);
  frameOf(scope, local).value = value;
}
