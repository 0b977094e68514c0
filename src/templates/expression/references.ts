// Closures for names and members, and for what is done to them: calls and assignments.
import { isFunction } from '../../core/values';
import { dataFor, resolve, type Invoke, type Names } from '../names';

/** A compiled expression. It throws when it fails. */
export type Evaluate = (names: Names) => unknown;

/** One with filters. Those report without failing, so they are told where the expression stands. */
export type EvaluateAt = (names: Names, place?: string) => unknown;

type Holder = Record<PropertyKey, unknown>;

/** Finds what an assignment writes to. With `creates`, undefined owners on the way become objects. */
export type Locate = (names: Names, creates?: boolean) => [holder: Holder, key: PropertyKey];

/** The closure of a name or a member can do more than read it. */
export interface Reference extends Evaluate {
  /** Set if it is a bare name. */
  variable?: string;
  /** Set if it is a fixed member of a bare name. */
  path?: [variable: string, key: string];
  locate?: Locate;
  callWith?(names: Names, invoke: Invoke): unknown;
}

const FORBIDDEN_KEY = /^(constructor|prototype|__(proto|define.*|lookup.*)__)$/;

/** The engine's one copy of a name, which it compares and looks up without reading the characters. */
export const intern = (name: string): string => Object.keys({ [name]: 0 })[0];

export const constant =
  (value: unknown): Evaluate =>
  () =>
    value;

/** Converts once, so that an object cannot show one key to the check and another to the read. */
export const toKey = (value: unknown): PropertyKey =>
  typeof value === 'number' || typeof value === 'symbol' ? value : String(value);

function allowedKey(value: unknown): PropertyKey {
  const key = toKey(value);
  if (typeof key === 'string' && FORBIDDEN_KEY.test(key)) {
    throw new TypeError(`"${key}" is not allowed in an expression.`);
  }
  return key;
}

/** `owner.key` for a string, and `owner[key]` for a closure. */
export function member(owner: Reference, key: string | Evaluate): Reference {
  const isFixed = typeof key === 'string';
  const isSafe = isFixed && !FORBIDDEN_KEY.test(key);
  const pointer = owner.variable ?? null;
  const evaluateKey = isFixed ? constant(key) : key;
  const keyOf = (names: Names): PropertyKey => allowedKey(evaluateKey(names));
  // `row.id` is the commonest expression in a list, so it costs one call and not two.
  const read: Reference = isSafe
    ? (names) => ((names.pointer === pointer ? names.value : owner(names)) as Holder)?.[key]
    : (names) => (owner(names) as Holder)?.[keyOf(names)];
  if (isSafe && pointer) read.path = [pointer, key];
  read.locate = (names, creates) => {
    if (creates && owner.locate && owner(names) === undefined) {
      const [holder, ownerKey] = owner.locate(names, creates);
      holder[ownerKey] = {};
    }
    return [owner(names) as Holder, keyOf(names)];
  };
  read.callWith = (names, invoke) => {
    const self = owner(names) as Holder | undefined;
    return invoke(names, self?.[keyOf(names)], self ?? null);
  };
  return read;
}

export function variable(name: string): Reference {
  if (FORBIDDEN_KEY.test(name)) return member(constant({}), name);
  // In a list, most names are the innermost loop variable.
  const read: Reference = (names) => (names.pointer === name ? names.value : resolve(names, name));
  read.variable = name;
  read.locate = (names) => [dataFor(names, name), name];
  read.callWith = (names, invoke) => resolve(names, name, invoke);
  return read;
}

/**
 * A call of `callee`, whose source is `text`. `maySkip` says when a missing function is no
 * failure; it gets `null` as `self` if the function's owner is missing too.
 */
export function call(
  callee: Reference,
  text: string,
  evaluateArguments: (names: Names) => unknown[],
  maySkip: (value: unknown, self: unknown) => boolean,
): Evaluate {
  const invoke: Invoke = (names, value, self, app) => {
    if (isFunction(value)) {
      const values = evaluateArguments(names);
      return app ? value.call(self, app, ...values) : value.apply(self, values);
    }
    if (!maySkip(value, self)) throw new TypeError(`${text} is not a function.`);
  };
  const { callWith } = callee;
  return callWith ? (names) => callWith(names, invoke) : (names) => invoke(names, callee(names));
}

/** What is assigned to is never the app's own `state` or `name`, which an island does not see. */
export const asTarget = (names: Names): Names => ({ ...names, isIsland: true });

/** `++` and `--`. */
export const increment =
  (locate: Locate, operator: string, isPrefix?: boolean): Evaluate =>
  (names) => {
    const [holder, key] = locate(asTarget(names));
    let value = holder[key] as number;
    const previous = operator === '++' ? value++ : value--;
    holder[key] = value;
    return isPrefix ? value : previous;
  };

/** `=`, or with the closure maker of a binary operator, `+=` and its kin. */
export const assignment =
  (
    locate: Locate,
    value: Evaluate,
    combine?: (left: Evaluate, right: Evaluate) => Evaluate,
  ): Evaluate =>
  (names) => {
    const [holder, key] = locate(asTarget(names));
    return (holder[key] = (combine ? combine(constant(holder[key]), value) : value)(names));
  };
