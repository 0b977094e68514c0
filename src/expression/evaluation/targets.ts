// What can be assigned to: a variable of the text's own, a name of the data, or a member.
import { holderToAssign, type NameUse } from '../names';
import { writeProperty } from '../properties';
import type { Evaluate, Scope } from '../scope';
import { scriptHolderOf, writeScriptMember } from '../script';
import type { Expression, Member } from '../syntax/tree';
import { once } from './awaiting';
import { deeper, fail, type Context } from './context';
import { findLocal, readLocal, writeLocal } from './locals';
import { compileKey, compileName, isForbidden, membersOfOwner } from './references';
import { noteRead, refuseKey, type Holder } from './references';

export type Location = [holder: Holder, key: PropertyKey];

/** JavaScript finds the location first, then evaluates the value, and then writes. */
export interface Target {
  locate(scope: Scope): Location;
  read(scope: Scope, location: Location): unknown;
  write(scope: Scope, location: Location, value: unknown): void;
}

/** Reads the owner of a member that is assigned to. The name at its start has a use of its own. */
export function compileOwnerOfTarget(
  context: Context,
  node: Expression,
  use: NameUse,
  members: string[] = [],
): Evaluate {
  if (node.type === 'name') return compileName(context, node, members, use);
  if (node.type !== 'member' || context.unit.isPlain) return context.compile(node, members);
  const owner = deeper(context, () =>
    compileOwnerOfTarget(context, node.owner, use, membersOfOwner(node, members)),
  );
  const key = compileKey(context, node.key);
  return (scope) => (owner(scope) as Holder)?.[key(scope)];
}

function locateMember(
  context: Context,
  node: Member,
  use: NameUse,
  isRead: boolean,
): Target['locate'] {
  const members = isRead ? membersOfOwner(node) : [];
  const owner = once(context, compileOwnerOfTarget(context, node.owner, use, members));
  const key = compileKey(context, node.key);
  return (scope) => [owner(scope) as Holder, key(scope)];
}

function located({ unit }: Context, locate: Target['locate']): Target {
  const write = unit.isPlain ? writeScriptMember : writeProperty;
  return {
    locate,
    read: (_scope, [holder, key]) => holder[key],
    write: (_scope, [holder, key], value) => write(holder, key, value),
  };
}

/** @param isRead Its value is read too, as by `+=`. */
export function compileTarget(
  context: Context,
  node: Expression,
  at: number,
  { isRead = false, use = 'target' }: { isRead?: boolean; use?: NameUse } = {},
): Target {
  if (!context.mayAssign) fail(context, at, 'Unexpected assignment');
  if (node.type === 'member') return located(context, locateMember(context, node, use, isRead));
  if (node.type !== 'name' || node.name === 'this')
    fail(context, at, 'Only a name or a member can be assigned');
  const { name } = node;
  const local = findLocal(context, name);
  if (local) {
    const nowhere: Location = [{}, name];
    return {
      locate: () => nowhere,
      read: (scope) => readLocal(scope, local),
      write: (scope, _location, value) => writeLocal(scope, local, value),
    };
  }
  if (isForbidden(context, name)) return located(context, () => refuseKey(name));
  const { isPlain, writes } = context.unit;
  writes.push(name);
  if (isRead) noteRead(context, [name]);
  const target = located(context, (scope) => [
    (isPlain ? scriptHolderOf(scope, name) : holderToAssign(scope, name, use)) as Holder,
    name,
  ]);
  // In plain JavaScript, reading a name that is not defined is an error.
  return isPlain && isRead ? { ...target, read: compileName(context, node) } : target;
}

/** Finds where a `c-model` writes, and makes the objects along its path that are undefined. */
export function compileModelLocation(context: Context, node: Expression): Target['locate'] {
  const { locate } = compileTarget(context, node, 0, { use: 'model' });
  if (node.type !== 'member' || (node.owner.type !== 'member' && !isDataName(node.owner)))
    return locate;
  const locateOwner = compileModelLocation(context, node.owner);
  return (scope) => {
    if (locate(scope)[0] === undefined) writeProperty(...locateOwner(scope), {});
    return locate(scope);
  };
}

const isDataName = (node: Expression): boolean => node.type === 'name' && node.name !== 'this';
