// The grammar of expressions, by recursive descent: from the tightest rule to the loosest.
import { literal, regularExpression, valueNode } from './literals';
import type { Parser } from './parser';
import { FILTER_NAME, intern, MEMBER_NAME, NAME, OPTIONAL_CHAIN } from './scanner';
import { TEMPLATE_TEXT_END } from './scanner';
import type { Entry, Expression, FunctionLiteral, Item, Pipeline, Spread, Statement } from './tree';

// It also matches `+=`, `++` and their kin, which have no precedence, so as not to take a part of one.
const BINARY_OPERATOR =
  /[=!]==?|\+\+|--|(\?\?|\|\|?|&&?|\*\*?|<<?|>{1,3}|[-+/%^])=?|in(stanceof)?(?![\p{IDC}$])/uy;
// Data may have a key called `void`, so the word is an operator only before an operand.
const PREFIX_OPERATOR =
  /[!~]|\+\+?|--?|(typeof|delete|await)(?![\p{IDC}$])|void(?![\p{IDC}$])(?=\s*([\p{IDC}$('"`[{!~+/-]|\.\d))/uy;
const ASSIGNMENT_OPERATOR = /(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=/y;
const INCREMENT_OPERATOR = /\+\+|--/y;
const AFTER_FILTER_NAME = /$|\(|\|(?!\|)/y;
const AFTER_KEY = /[(:,}=]/y;
const IMPORT_CALL = /import\s*\(/y;

/**
 * Braces that can only be an object, such as `{ id: row.id }` after an arrow. JavaScript would see
 * a block with a label there, or an error.
 */
export const OBJECT_AHEAD =
  /\{\s*([\p{IDC}$]+\s*,\s*)*(\.\.\.|([\p{IDC}$]+|'[^']*'|"[^"]*"|\[[^\]]*\])\s*:(?!\s*(for|while|switch)\s*\(|\s*do\b))/uy;

/** From the loosest to the tightest. */
const PRECEDENCE = [
  ['??', '||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

const LITERALS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

const nameNode = (name: string): Expression => ({ type: 'name', name: intern(name) });

export function closedBy(parser: Parser, end: string, rule = expression): Expression {
  const inner = parser.inBrackets(() => rule(parser));
  parser.expect(end);
  return inner;
}

const spread = (parser: Parser): Spread | undefined =>
  parser.take('...') ? { type: 'spread', operand: assignment(parser) } : undefined;

const item = (parser: Parser): Item => spread(parser) ?? assignment(parser);

const itemOrHole = (parser: Parser): Item | undefined =>
  parser.next === ',' ? undefined : item(parser);

/** The parameters and the block of a function or a method. */
function functionRest(parser: Parser, isAsync: boolean, name?: string): FunctionLiteral {
  const at = parser.position;
  parser.expect('(');
  const parameters = parser.list(')', item);
  const body = parser.body(() => parser.blockRule(parser));
  return { type: 'function', name, parameters, isArrow: false, isAsync, at, ...body };
}

/** What follows the word `function`. */
function functionLiteral(parser: Parser, isAsync: boolean): FunctionLiteral {
  if (parser.next === '*') parser.refuse('Generators are');
  return functionRest(parser, isAsync, parser.take(NAME));
}

function entry(parser: Parser): Entry | Spread {
  if (parser.next === '.' && parser.peek('...')) return spread(parser)!;
  let name = parser.take(NAME);
  const isModifier = name === 'get' || name === 'set' || name === 'async';
  const modifier = isModifier && !parser.peek(AFTER_KEY) ? name : undefined;
  if (modifier) name = parser.take(NAME);
  if (!name && parser.next === '*') parser.refuse('Generators are');
  const key = name
    ? valueNode(intern(name))
    : parser.take('[')
      ? closedBy(parser, ']', assignment)
      : (literal(parser) ?? parser.fail());
  if (modifier || parser.next === '(') {
    const type = modifier === 'get' || modifier === 'set' ? modifier : 'entry';
    return { type, key, value: functionRest(parser, modifier === 'async') };
  }
  if (parser.take(':')) return { type: 'entry', key, value: assignment(parser) };
  const target = nameNode(name ?? parser.fail());
  const at = parser.position;
  const value: Expression = parser.take('=')
    ? { type: 'assignment', operator: '', target, value: assignment(parser), at, isShorthand: true }
    : target;
  return { type: 'entry', key, value };
}

/** The texts of a template literal, both read and as written, and the values between them. */
function templateParts(parser: Parser): [texts: string[], raw: string[], values: Expression[]] {
  const [texts, raw, values]: ReturnType<typeof templateParts> = [[], [], []];
  for (;;) {
    const start = parser.position + 1;
    texts.push(parser.readText(TEMPLATE_TEXT_END));
    raw.push(parser.source.slice(start, parser.position));
    if (parser.take('`')) return [texts, raw, values];
    parser.take('${');
    values.push(parser.inBrackets(() => expression(parser)));
    if (parser.next !== '}') parser.fail();
  }
}

function template(parser: Parser): Expression {
  const [texts, , values] = templateParts(parser);
  return values.reduce(
    (head, value, index) => ({ type: 'template', head, value, text: texts[index + 1] }),
    valueNode(texts[0]),
  );
}

/** The arguments that the tag of a template literal gets. */
function tagValues(parser: Parser): Item[] {
  const [texts, raw, values] = templateParts(parser);
  return [valueNode(Object.freeze(Object.defineProperty(texts, 'raw', { value: raw }))), ...values];
}

/** What follows a `(`: a grouping, or the parameters of an arrow function. */
function parenthesised(parser: Parser): Expression {
  let at = parser.position;
  const items = parser.list(')', () => {
    const parsed = item(parser);
    at = parser.position;
    return parsed;
  });
  const isList = parser.source[at] === ',' || items.some(({ type }) => type === 'spread');
  if (isList || !items.length || parser.peek('=>')) return { type: 'parameters', items, at };
  return items.length > 1
    ? { type: 'sequence', items: items as Expression[] }
    : (items[0] as never);
}

function construction(parser: Parser): Expression {
  if (parser.next === '.') parser.refuse('"new.target" is');
  const start = parser.position;
  parser.deepen();
  const callee = chain(parser, false);
  parser.depth--;
  const text = parser.source.slice(start, parser.lastEnd);
  return { type: 'new', callee, text, values: parser.take('(') ? parser.list(')', item) : [] };
}

/** Only the words here are reserved, so data may have keys such as `default` and `case`. */
function word(parser: Parser, name: string): Expression {
  if (name === 'class') parser.refuse('Classes are');
  if (name === 'import' && !(parser.isPlain && parser.peek(IMPORT_CALL)))
    parser.refuse('"import" is');
  if (name === 'in' || name === 'delete' || name === 'await') parser.fail(`Unexpected "${name}"`);
  parser.take(name);
  if (name === 'new') return construction(parser);
  if (name === 'function') return functionLiteral(parser, false);
  if (name === 'async' && !parser.isOnNewLine && parser.takeWord('function'))
    return functionLiteral(parser, true);
  return Object.hasOwn(LITERALS, name) ? valueNode(LITERALS[name]) : nameNode(name);
}

export function primary(parser: Parser): Expression {
  const name = parser.peek(NAME);
  if (name) return word(parser, name);
  if (parser.take('(')) return parenthesised(parser);
  if (parser.take('[')) return { type: 'array', items: parser.list(']', itemOrHole) };
  if (parser.take('{')) return { type: 'object', entries: parser.list('}', entry) };
  if (parser.next === '`') return template(parser);
  if (parser.next === '/') return regularExpression(parser);
  return literal(parser) ?? parser.fail();
}

/** A primary, and the members and calls that follow it. What `new` constructs has no calls. */
export function chain(parser: Parser, allowsCalls = true): Expression {
  const start = parser.position;
  let left = primary(parser);
  for (let maySkip = false; ;) {
    const end = parser.lastEnd;
    const isOptional = parser.next === '?' && !!parser.take(OPTIONAL_CHAIN);
    maySkip ||= isOptional;
    if (parser.next === '`' || (allowsCalls && parser.next === '(')) {
      const values = parser.take('(') ? parser.list(')', item) : tagValues(parser);
      const text = parser.source.slice(start, end);
      left = { type: 'call', callee: left, values, text, isOptional, maySkip };
    } else if (parser.take('[')) {
      left = { type: 'member', owner: left, key: closedBy(parser, ']'), isOptional, maySkip };
    } else if (isOptional || parser.take('.')) {
      const key = intern(parser.expect(MEMBER_NAME));
      left = { type: 'member', owner: left, key, isOptional, maySkip };
    } else return left;
  }
}

function unary(parser: Parser): Expression {
  const at = parser.position;
  const operator = parser.take(PREFIX_OPERATOR);
  if (!operator) {
    const target = chain(parser);
    const at = parser.position;
    if (!parser.peek(INCREMENT_OPERATOR) || parser.isOnNewLine) return target;
    const operator = parser.expect(INCREMENT_OPERATOR);
    return { type: 'increment', operator, target, isPrefix: false, at };
  }
  parser.deepen();
  const operand = unary(parser);
  parser.depth--;
  if (operator === '++' || operator === '--')
    return { type: 'increment', operator, target: operand, isPrefix: true, at };
  if (parser.peek('**')) parser.fail(`"${operator}" before "**" needs parentheses`);
  if (operator === 'await') parser.awaits++;
  return operator === 'await' || operator === 'delete'
    ? { type: operator, operand, at }
    : { type: 'prefix', operator, operand };
}

const isFilterAhead = (parser: Parser): boolean =>
  parser.allowsFilters &&
  parser.lookAhead(
    () =>
      !!parser.take('|') &&
      !!parser.take(FILTER_NAME) &&
      parser.peek(AFTER_FILTER_NAME) !== undefined,
  );

/** Operands, joined by the operators whose precedence is at least `floor`. */
function binary(parser: Parser, floor: number): Expression {
  let left = unary(parser);
  for (;;) {
    const operator = parser.peek(BINARY_OPERATOR);
    if (!operator) return left;
    const precedence = PRECEDENCE.findIndex((level) => level.includes(operator));
    const endsHere =
      operator === 'in' ? !parser.allowsIn : operator === '|' && isFilterAhead(parser);
    if (precedence < floor || endsHere) return left;
    parser.take(operator);
    parser.deepen();
    const right = binary(parser, operator === '**' ? precedence : precedence + 1);
    parser.depth--;
    left = { type: 'binary', operator, left, right };
  }
}

const isAsyncWord = (node: Expression): boolean => node.type === 'name' && node.name === 'async';

/** @param head What was parsed before the `=>`, as if it were an expression. */
function arrow(parser: Parser, head: Expression, isAsync = false): Expression {
  let parameters: Item[];
  if (head.type === 'name') parameters = [head];
  else if (head.type === 'parameters') parameters = head.items;
  else if (head.type === 'call' && (isAsync = isAsyncWord(head.callee))) parameters = head.values;
  else parser.fail();
  const at = parser.position;
  parser.expect('=>');
  const body = parser.body((): Statement[] =>
    parser.next === '{' && !parser.peek(OBJECT_AHEAD)
      ? parser.blockRule(parser)
      : [{ type: 'return', value: assignment(parser), awaits: parser.awaits > 0 }],
  );
  return { type: 'function', parameters, isArrow: true, isAsync, at, ...body };
}

/** An arrow function, a conditional or an assignment that begins with `left`, or else `left`. */
function continuation(parser: Parser, left: Expression): Expression {
  if (parser.peek('=>')) return arrow(parser, left);
  if (isAsyncWord(left) && !parser.isOnNewLine && parser.peek(NAME))
    return arrow(parser, nameNode(parser.expect(NAME)), true);
  const at = parser.position;
  const operator = parser.take(ASSIGNMENT_OPERATOR)?.slice(0, -1);
  if (operator !== undefined)
    return { type: 'assignment', operator, target: left, value: assignment(parser), at };
  if (!parser.take('?')) return left;
  const ifTrue = closedBy(parser, ':', assignment);
  return { type: 'conditional', test: left, ifTrue, ifFalse: assignment(parser) };
}

/** An expression with no comma operator. */
export function assignment(parser: Parser): Expression {
  parser.deepen();
  const result = continuation(parser, binary(parser, 0));
  parser.depth--;
  return result;
}

export function expression(parser: Parser): Expression {
  const items = [assignment(parser)];
  while (parser.take(',')) items.push(assignment(parser));
  return items.length > 1 ? { type: 'sequence', items } : items[0];
}

export function pipeline(parser: Parser): Pipeline {
  parser.allowsFilters = true;
  const value = expression(parser);
  const filters: Pipeline['filters'] = [];
  for (; parser.take('|'); parser.deepen())
    filters.push([parser.expect(FILTER_NAME), parser.take('(') ? parser.list(')', item) : []]);
  return { value, filters };
}
