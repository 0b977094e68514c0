// Gives a value to a target or a destructuring pattern.
import type { Scope } from '../scope';
import type { Expression, Item, ObjectLiteral } from '../syntax/tree';
import { once } from './awaiting';
import { fail, type Context } from './context';
import { findLocal, frameOf } from './locals';
import { compileKey, type Holder } from './references';
import { compileTarget } from './targets';

export type Bind = (scope: Scope, value: unknown) => void;

/** Where a pattern stands, and whether it gives its variables their first value. */
interface Site {
  at: number;
  initialises: boolean;
}

/** Takes as many items as the pattern has, and closes the iterator if it has more. */
function firstItems(iterable: unknown, count: number): unknown[] {
  const items: unknown[] = [];
  if (!count) (iterable as unknown[])[Symbol.iterator]().return?.();
  else for (const item of iterable as unknown[]) if (items.push(item) === count) break;
  return items;
}

/** A `...rest`, which must be the last part of its pattern. */
function restOf(
  context: Context,
  parts: unknown[],
  index: number,
  rest: Expression,
  site: Site,
): Bind {
  if (index < parts.length - 1) fail(context, site.at, 'Nothing may follow "..." in a pattern');
  return compilePattern(context, rest, site);
}

export function arrayPattern(context: Context, items: (Item | undefined)[], site: Site): Bind {
  const parts = items.map((item, index) =>
    item?.type === 'spread'
      ? restOf(context, items, index, item.operand, site)
      : item && compilePattern(context, item, site),
  );
  const restAt = items.findIndex((item) => item?.type === 'spread');
  const count = restAt < 0 ? items.length : Infinity;
  const take = once(context, (_scope: Scope, value: unknown) => firstItems(value, count));
  return (scope, value) => {
    const values = take(scope, value);
    parts.forEach((bind, index) =>
      bind?.(scope, index === restAt ? values.slice(index) : values[index]),
    );
  };
}

function objectPattern(context: Context, { entries }: ObjectLiteral, site: Site): Bind {
  const parts = entries.map((entry, index) => {
    if (entry.type === 'spread') {
      const bind = restOf(context, entries, index, entry.operand, site);
      return (scope: Scope, holder: Holder, taken: PropertyKey[]): void => {
        const rest = { ...holder };
        for (const key of taken) delete rest[key];
        bind(scope, rest);
      };
    }
    const keyOf = compileKey(context, entry.key);
    const read = once(context, (_scope: Scope, holder: Holder, key: PropertyKey) => holder[key]);
    const bind = compilePattern(context, entry.value, site);
    return (scope: Scope, holder: Holder, taken: PropertyKey[]): void => {
      const key = keyOf(scope);
      taken.push(key);
      bind(scope, read(scope, holder, key));
    };
  });
  return (scope, value) => {
    if (value == null) throw new TypeError(`Cannot destructure ${value}.`);
    const taken: PropertyKey[] = [];
    for (const part of parts) part(scope, value as Holder, taken);
  };
}

function anyPattern(context: Context, node: Expression, site: Site): Bind {
  if (node.type === 'array') return arrayPattern(context, node.items, site);
  if (node.type === 'object') return objectPattern(context, node, site);
  if (node.type === 'assignment' && !node.operator) {
    const bind = compilePattern(context, node.target, site);
    const fallback = context.compile(node.value);
    return (scope, value) => bind(scope, value === undefined ? fallback(scope) : value);
  }
  if (node.type === 'name' && site.initialises) {
    const local = findLocal(context, node.name)!;
    return (scope, value) => (frameOf(scope, local).value = value);
  }
  const { locate, write } = compileTarget(context, node, site.at);
  return (scope, value) => write(scope, locate(scope), value);
}

export const compilePattern = (context: Context, node: Expression, site: Site): Bind =>
  once(context, anyPattern(context, node, site));
