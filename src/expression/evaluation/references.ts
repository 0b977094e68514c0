// Closures that read names and members.
import { dataInReach } from '../data';
import { resolve, type NameUse } from '../names';
import { appFrameOf, type Evaluate, type Scope } from '../scope';
import { readScriptName } from '../script';
import type { Expression, Member, Name } from '../syntax/tree';
import { once } from './awaiting';
import type { Context } from './context';
import { findLocal, readLocal } from './locals';

export type Holder = Record<PropertyKey, unknown>;

const FORBIDDEN_KEY = /^(constructor|prototype|__(proto|define.*|lookup.*)__)$/;

export const isForbidden = ({ unit }: Context, key: string): boolean =>
  !unit.isPlain && FORBIDDEN_KEY.test(key);

export function refuseKey(key: string): never {
  throw new TypeError(`"${key}" is not allowed in an expression.`);
}

/** Converts once, so that an object cannot show one key to the check and another to the read. */
export const toKey = (value: unknown): PropertyKey =>
  typeof value === 'number' || typeof value === 'symbol' ? value : String(value);

/** The key of a member or of an entry in a pattern. It throws for `constructor` and its kin. */
export function compileKey(
  context: Context,
  key: string | Expression,
): (scope: Scope) => PropertyKey {
  if (typeof key === 'string') return isForbidden(context, key) ? () => refuseKey(key) : () => key;
  const evaluate = context.compile(key);
  const { isPlain } = context.unit;
  return once(context, (scope: Scope) => {
    const value = toKey(evaluate(scope));
    if (typeof value === 'string' && !isPlain && FORBIDDEN_KEY.test(value)) refuseKey(value);
    return value;
  });
}

/** Whether the name is looked up in the scope, as one that the text does not declare is. */
export const isFreeName = (context: Context, node: Expression): node is Name =>
  node.type === 'name' &&
  node.name !== 'this' &&
  !findLocal(context, node.name) &&
  !isForbidden(context, node.name);

/** Notes that a free name is read. */
export function noteRead({ unit }: Context, path: string[]): void {
  if (path[0][0] === '$') unit.needsElement = true;
  else unit.reads.push(path);
}

export function compileName(
  context: Context,
  { name }: Name,
  members: string[] = [],
  use?: NameUse,
): Evaluate {
  const local = findLocal(context, name);
  if (local) return (scope) => readLocal(scope, local);
  if (context.unit.isPlain) {
    if (name === 'this') return (scope) => appFrameOf(scope).value;
    return (scope) => readScriptName(scope, name);
  }
  if (name === 'this') {
    context.unit.needsElement = true;
    if (members.length) noteRead(context, members);
    return (scope) => dataInReach(scope);
  }
  if (isForbidden(context, name)) return () => refuseKey(name);
  noteRead(context, [name, ...members]);
  // In a list, most names are the innermost loop variable.
  return (scope) => (scope.variable === name ? scope.value : resolve(scope, name, undefined, use));
}

/** In plain JavaScript, the operand of `typeof`. */
export const compileMaybeMissing =
  ({ name }: Name): Evaluate =>
  (scope) =>
    readScriptName(scope, name, true);

/** The fixed members that are read from the owner of a member, given those read from the member. */
export const membersOfOwner = ({ key }: Member, members: string[] = []): string[] =>
  typeof key === 'string' ? [key, ...members] : [];

/** The variable of a frame whose value is, with no check, that of the node. */
function variableOf(context: Context, node: Expression): string | null {
  if (node.type !== 'name') return null;
  const local = findLocal(context, node.name);
  if (local) return local.kind === 'var' ? local.variable : null;
  return isFreeName(context, node) ? node.name : null;
}

/** A member, which is `undefined` if its owner is `null` or `undefined`. */
export function compileMember(context: Context, node: Member, members?: string[]): Evaluate {
  const { key } = node;
  const owner = context.compile(node.owner, membersOfOwner(node, members));
  if (typeof key !== 'string' || isForbidden(context, key)) {
    const keyOf = compileKey(context, key);
    return (scope) => (owner(scope) as Holder)?.[keyOf(scope)];
  }
  const variable = variableOf(context, node.owner);
  // `row.id` is the commonest expression in a list, so it costs one call and not two.
  return (scope) => ((scope.variable === variable ? scope.value : owner(scope)) as Holder)?.[key];
}
