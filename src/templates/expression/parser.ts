// A recursive-descent parser. Each rule returns a closure, so no syntax tree is built.
import { MAX_DEPTH } from '../../core/limits';
import { applyFilter, resolve, withPointer, type Names } from '../names';
import { BINARY, PREFIX, type Operand } from './operators';
import {
  assignment,
  call,
  constant,
  increment,
  intern,
  member,
  toKey,
  variable,
} from './references';
import type { Evaluate, EvaluateAt, Locate, Reference } from './references';
import { begin, expect, fail, match, peek, position, readText, source, take } from './scanner';

const NAME = /[\p{IDS}$_][\p{IDC}$]*/uy;
const MEMBER_NAME = /[\p{IDC}$]+/uy;
const FILTER_NAME = /[\p{IDS}$_][\p{IDC}$-]*/uy;
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const RESERVED = /(new|delete|function|class|import|await|in)(?![\p{IDC}$])/uy;
const BINARY_OPERATOR =
  /[=!]==?|[<>]=?|(\?\?|\|\||&&|\+(?!\+)|-(?!-)|[*/%])(?!=)|in(?![\p{IDC}$])/uy;
const PREFIX_OPERATOR = /!|\+(?!\+)|-(?!-)|typeof(?![\p{IDC}$])/uy;
const ASSIGNMENT_OPERATOR = /[-+*/%]?=/y;
const INCREMENT_OPERATOR = /\+\+|--/y;
const ARROW_AHEAD = /([\p{IDC}$]+|\([\p{IDC}$,\s]*\))\s*=>/uy;
// `ok?.5:1` is a conditional.
const OPTIONAL_CHAIN = /\?\.(?!\d+\s*:)/y;
const END = /$/y;

const LITERALS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

let depth = 0;
let mayAssign = false;

/**
 * Each operand, member and call adds a level, and only the items of a list start level with each
 * other. That bounds the stack when a long chain runs, as well as when deep brackets are parsed.
 */
function deepen(): void {
  if (++depth > MAX_DEPTH) fail(`Nested or chained more than ${MAX_DEPTH} levels deep`);
}

/** Parses items up to and including `end`. A separator may follow the last. */
function list<T>(end: string | RegExp, item: () => T, separator: string | RegExp = ','): T[] {
  const items: T[] = [];
  const start = depth;
  let deepest = depth;
  while (take(end) === undefined) {
    depth = start;
    items.push(item());
    deepest = Math.max(deepest, depth);
    if (!take(separator)) {
      expect(end);
      break;
    }
  }
  depth = deepest;
  return items;
}

function closedBy(end: string): Evaluate {
  const inner = expression();
  expect(end);
  return inner;
}

/** The items of an array, or the arguments of a call. */
function values(end: string): (names: Names) => unknown[] {
  const items = list(end, () => [take('...'), expression()] as const);
  return (names) => {
    const result: unknown[] = [];
    for (const [isSpread, item] of items) {
      if (isSpread) for (const value of item(names) as unknown[]) result.push(value);
      else result.push(item(names));
    }
    return result;
  };
}

function entry(): [key: Evaluate | undefined, value: Evaluate] {
  if (take('...')) return [undefined, expression()];
  const name = take(NAME);
  const key = name ? constant(name) : take('[') ? closedBy(']') : (literal() ?? fail());
  return [key, take(':') ? expression() : variable(name ?? fail())];
}

function object(): Evaluate {
  const entries = list('}', entry);
  return (names) => {
    let result: Record<PropertyKey, unknown> = {};
    for (const [evaluateKey, value] of entries) {
      if (evaluateKey) {
        const key = toKey(evaluateKey(names));
        if (key !== '__proto__') result[key] = value(names);
      } else result = { ...result, ...(value(names) as object) };
    }
    return result;
  };
}

/** The rest of a template literal. */
function template(): Evaluate {
  const text = readText(/`|\$\{/y);
  if (take('`')) return constant(text);
  take('${');
  const value = expression();
  if (!match(/\}/y)) fail();
  const rest = template();
  return (names) => `${text}${value(names)}${rest(names)}`;
}

function literal(): Evaluate | undefined {
  const number = take(NUMBER);
  if (number) return constant(Number(number));
  const quote = match(/['"]/y)?.[0];
  if (!quote) return undefined;
  const text = readText(quote === '"' ? /"/y : /'/y);
  take(quote);
  return constant(text);
}

const identifier = (): string =>
  peek(RESERVED) ? fail(`Unexpected "${peek(NAME)}"`) : intern(expect(NAME));

function primary(): Reference {
  if (peek(NAME)) {
    const name = identifier();
    return Object.hasOwn(LITERALS, name) ? constant(LITERALS[name]) : variable(name);
  }
  if (take('(')) return closedBy(')');
  if (take('[')) return values(']');
  if (take('{')) return object();
  return match(/`/y) ? template() : (literal() ?? fail());
}

/** A primary, and the members and calls that follow it. */
function chain(): Reference {
  const start = position;
  let left = primary();
  for (let hasOptional = false; ; deepen()) {
    const end = position;
    const isOptional = !!take(OPTIONAL_CHAIN);
    const followsOptional = (hasOptional ||= isOptional);
    if (take('(')) {
      left = call(left, source.slice(start, end), values(')'), (value, self) =>
        isOptional ? value == null : followsOptional && self === null,
      );
    } else if (take('[')) left = member(left, closedBy(']'));
    else if (isOptional || take('.')) left = member(left, intern(expect(MEMBER_NAME)));
    else return left;
  }
}

function target({ locate }: Reference): Locate {
  if (!mayAssign) fail('Unexpected assignment');
  return locate ?? fail('Only a name or a member can be assigned');
}

function operand(): Reference {
  deepen();
  const prefix = take(PREFIX_OPERATOR);
  if (prefix) return PREFIX[prefix](operand() as Operand);
  const step = take(INCREMENT_OPERATOR);
  const value = chain();
  if (step) return increment(target(value), step, true);
  return peek(INCREMENT_OPERATOR) ? increment(target(value), expect(INCREMENT_OPERATOR)) : value;
}

/** Operands, joined by the operators that bind tighter than `floor`. */
function binary(floor: number): Reference {
  let left = operand();
  for (;;) {
    const [precedence, combine] = BINARY[peek(BINARY_OPERATOR)?.[0] ?? ''] ?? [];
    if (!(precedence > floor)) return left;
    take(BINARY_OPERATOR);
    left = combine(left as Operand, binary(precedence) as Operand);
  }
}

function arrow(): Evaluate {
  deepen();
  const parameters = take('(') ? list(')', identifier) : [identifier()];
  expect('=>');
  const body = expression();
  return (names) =>
    (...values: unknown[]) =>
      body(
        parameters.reduce((outer, name, index) => withPointer(outer, name, values[index]), names),
      );
}

function expression(): Reference {
  if (peek(ARROW_AHEAD)) return arrow();
  const left = binary(0);
  if (take('?')) {
    const ifTrue = closedBy(':');
    const ifFalse = expression();
    return (names) => (left(names) ? ifTrue(names) : ifFalse(names));
  }
  if (!peek(ASSIGNMENT_OPERATOR)) return left;
  const locate = target(left);
  const operator = expect(ASSIGNMENT_OPERATOR)[0];
  return assignment(
    locate,
    expression(),
    BINARY[operator]?.[1] as Parameters<typeof assignment>[2],
  );
}

/** A bare name is called with the event. If it holds a plain value, it is only read. */
function statement(): Evaluate {
  const name = peek(/[\p{IDC}$]+(?=\s*(;|$))/uy)?.[0];
  const parsed = expression();
  if (!name || !parsed.callWith) return parsed;
  const withEvent = (names: Names): unknown[] => [resolve(names, '$event')];
  return call(parsed, name, withEvent, (value, self) => value !== undefined || !!self);
}

function parse<T>(text: string, allowsAssignment: boolean, rule: () => T): T {
  begin(text);
  depth = 0;
  mayAssign = allowsAssignment;
  const result = rule();
  expect(END);
  return result;
}

/** A compiled expression, and whether `asHTML` is among its filters. */
export type Filtered = EvaluateAt & { isHTML?: boolean };

export const parseExpression = (text: string): Filtered =>
  parse(text, false, () => {
    let result: Filtered = expression();
    let isHTML = false;
    for (; take('|'); deepen()) {
      const name = expect(FILTER_NAME);
      const input = result;
      if (name === 'asHTML') isHTML = true;
      else result = (names, place) => applyFilter(names, name, input(names, place), place);
    }
    result.isHTML = isHTML;
    return result;
  });

export const parseStatements = (text: string): Evaluate =>
  parse(text, true, () => {
    const statements = list(END, statement, /;[;\s]*/y);
    return (names) => statements.reduce<unknown>((_previous, run) => run(names), undefined);
  });

export const parsePath = (text: string): [read: Evaluate, locate: Locate] =>
  parse(text, true, () => {
    const path = chain();
    return [path, target(path)];
  });
