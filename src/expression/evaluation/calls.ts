// Calls, `new`, and the chains that `?.` cuts short.
import { isFunction } from '../../core/values';
import { hiddenGlobalHint, resolve, type Invoke } from '../names';
import type { Evaluate, Host, Scope } from '../scope';
import { readScriptName, scriptHolderOf } from '../script';
import type { Call, Expression, Item, Member } from '../syntax/tree';
import { once } from './awaiting';
import { deeper, type Context } from './context';
import { compileKey, isFreeName, membersOfOwner, noteRead, type Holder } from './references';

/** What is about to be called. A method of an app comes with the app, to be passed first. */
export interface Callee {
  value: unknown;
  self: unknown;
  app: Host | undefined;
}

/** What the links of a chain give once a `?.` has met nothing. */
const SKIPPED = /* @__PURE__ */ Symbol();

const toCallee: Invoke = (_scope, value, self, app): Callee => ({ value, self, app });

export function invoke({ value, self, app }: Callee, values: unknown[]): unknown {
  const callee = value as (...values: unknown[]) => unknown;
  return app ? callee.call(self, app, ...values) : Reflect.apply(callee, self, values);
}

/** The items of an array, or the arguments of a call. */
export function compileItems(
  context: Context,
  nodes: (Item | undefined)[],
): (scope: Scope) => unknown[] {
  const items = nodes.map((node) => {
    if (node?.type !== 'spread') return node && context.compile(node);
    const operand = context.compile(node.operand);
    return once(context, (scope: Scope) => [...(operand(scope) as unknown[])]);
  });
  const spreads = nodes.map((node) => node?.type === 'spread');
  // Most lists are short and plain, and a literal makes those without growing an array.
  if (items.length < 3 && !spreads.includes(true) && !items.includes(undefined)) {
    const [first, second] = items;
    if (!first) return () => [];
    return second ? (scope) => [first(scope), second(scope)] : (scope) => [first(scope)];
  }
  return (scope) => {
    const values: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (!item) values.length++;
      else if (!spreads[index]) values.push(item(scope));
      else for (const value of item(scope) as unknown[]) values.push(value);
    }
    return values;
  };
}

const maySkip = (node: Expression): node is Member | Call =>
  (node.type === 'member' || node.type === 'call') && node.maySkip;

/** A link of a chain, which gives `SKIPPED` if the chain was cut short. */
const compileLink = (context: Context, node: Member | Call, members?: string[]): Evaluate =>
  node.type === 'call' ? callLink(context, node) : memberLink(context, node, members);

/** What stands before a link. Only a link of the same chain passes `SKIPPED` on. */
const compileBefore = (
  context: Context,
  link: Member | Call,
  node: Expression,
  members?: string[],
): Evaluate =>
  link.maySkip && maySkip(node)
    ? deeper(context, () => once(context, compileLink(context, node, members)))
    : context.compile(node, members);

/** The owner of a member, or `SKIPPED`. In this language each link after a `?.` is optional. */
function compileOwner(context: Context, node: Member, members?: string[]): Evaluate {
  const owner = compileBefore(context, node, node.owner, membersOfOwner(node, members));
  const isOptional = context.unit.isPlain ? node.isOptional : node.maySkip;
  return isOptional ? (scope) => owner(scope) ?? SKIPPED : owner;
}

function memberLink(context: Context, node: Member, members?: string[]): Evaluate {
  const owner = compileOwner(context, node, members);
  const key = compileKey(context, node.key);
  return (scope) => {
    const holder = owner(scope);
    return holder === SKIPPED ? holder : (holder as Holder)[key(scope)];
  };
}

/** @param call The call that it is the callee of, if there is one. */
export function compileCallee(
  context: Context,
  node: Expression,
  call?: Call,
): (scope: Scope) => Callee {
  if (isFreeName(context, node)) {
    const { name } = node;
    noteRead(context, [name]);
    return context.unit.isPlain
      ? (scope) =>
          toCallee(scope, readScriptName(scope, name), scriptHolderOf(scope, name)) as Callee
      : (scope) => resolve(scope, name, toCallee) as Callee;
  }
  if (node.type !== 'member') {
    const value = call ? compileBefore(context, call, node) : context.compile(node);
    return (scope) => ({ value: value(scope), self: undefined, app: undefined });
  }
  const owner = compileOwner(context, node);
  const key = compileKey(context, node.key);
  const { isPlain } = context.unit;
  const skipped = call?.maySkip ? SKIPPED : undefined;
  return (scope) => {
    const self = owner(scope) as Holder | typeof SKIPPED;
    const value = self === SKIPPED ? skipped : isPlain ? self[key(scope)] : self?.[key(scope)];
    return { value, self, app: undefined };
  };
}

export const notA = (what: string, scope: Scope, text: string): Error =>
  new TypeError(`${text} is not a ${what}.${hiddenGlobalHint(scope, text)}`);

function callLink(context: Context, node: Call): Evaluate {
  const findCallee = once(context, compileCallee(context, node.callee, node));
  const evaluateItems = compileItems(context, node.values);
  const { isOptional, text } = node;
  return (scope) => {
    const callee = findCallee(scope);
    const { value } = callee;
    if (isFunction(value)) return invoke(callee, evaluateItems(scope));
    if (value === SKIPPED || (isOptional && value == null)) return SKIPPED;
    evaluateItems(scope);
    throw notA('function', scope, text);
  };
}

/** A call, or a member as plain JavaScript reads it, at the end of its chain. */
export function compileChain(context: Context, node: Member | Call, members?: string[]): Evaluate {
  const link = compileLink(context, node, members);
  if (!node.maySkip) return link;
  return (scope) => {
    const value = link(scope);
    return value === SKIPPED ? undefined : value;
  };
}

export function compileNew(context: Context, node: Expression & { type: 'new' }): Evaluate {
  const callee = context.compile(node.callee);
  const evaluateItems = compileItems(context, node.values);
  return (scope) => {
    const type = callee(scope);
    const values = evaluateItems(scope);
    if (!isFunction(type)) throw notA('constructor', scope, node.text);
    return Reflect.construct(type, values);
  };
}
