// The grammar of statements.
import { assignment, closedBy, expression, OBJECT_AHEAD, primary } from './expressions';
import { valueNode } from './literals';
import type { Parser } from './parser';
import { END, NAME } from './scanner';
import type { Declaration, Expression, Statement, Switch, Try } from './tree';

/** After a keyword, these show that it is used as a name of the data, as in `switch = !switch`. */
const AFTER_NAME = /[-+*%]?=|\.(?!\d)|\?|(\+\+|--)\s*(;|$)/y;
const PATTERN_START = /[[{\p{IDS}$_]/uy;
const AFTER_STATEMENT = /[;}]|$/y;

const isAtStatementEnd = (parser: Parser): boolean =>
  parser.peek(AFTER_STATEMENT) !== undefined || parser.isOnNewLine;

/** Takes the `;` after a statement, or sees that JavaScript would insert one. */
function ended(parser: Parser, statement: Statement): Statement {
  if (!parser.take(';') && !isAtStatementEnd(parser)) parser.fail();
  return statement;
}

function inParentheses(parser: Parser): Expression {
  parser.expect('(');
  return closedBy(parser, ')');
}

export function block(parser: Parser): Statement[] {
  parser.expect('{');
  return parser.inBrackets(() => {
    const statements: Statement[] = [];
    while (!parser.take('}')) statements.push(statement(parser));
    return statements;
  });
}

const blockStatement = (parser: Parser): Statement => ({
  type: 'block',
  statements: block(parser),
});

/** A declaration, if one is next. */
function declaration(parser: Parser): Declaration | undefined {
  const kind = parser.peek(NAME);
  if (kind !== 'let' && kind !== 'const' && kind !== 'var') return undefined;
  if (!parser.lookAhead(() => parser.take(kind) && parser.peek(PATTERN_START))) return undefined;
  parser.take(kind);
  const node: Declaration = { type: 'declaration', kind, items: [], at: parser.position };
  do node.items.push([primary(parser), parser.take('=') ? assignment(parser) : undefined]);
  while (parser.take(','));
  if (kind === 'var') parser.hoisted.push(node);
  return node;
}

/** Outside the head of a `for … of`, a constant and a pattern need a value. */
function withValues(parser: Parser, node: Declaration): Declaration {
  const needsValue = (target: Expression): boolean =>
    node.kind === 'const' || target.type !== 'name';
  if (node.items.some(([target, value]) => !value && needsValue(target)))
    parser.fail('The declaration needs a value');
  return node;
}

function forStatement(parser: Parser): Statement {
  const at = parser.position;
  const isAwait = parser.takeWord('await');
  if (isAwait) parser.awaits++;
  parser.expect('(');
  parser.allowsIn = false;
  const head = parser.next === ';' ? undefined : (declaration(parser) ?? expression(parser));
  parser.allowsIn = true;
  const kind = parser.peek(NAME);
  if (head && (kind === 'of' || (kind === 'in' && !isAwait))) {
    if (head.type === 'declaration' && (head.items[1] || head.items[0][1])) parser.fail();
    parser.take(kind);
    const source = closedBy(parser, ')');
    const body = statement(parser);
    return { type: 'iteration', kind: isAwait ? 'await' : kind, head, source, body, at };
  }
  if (isAwait) parser.fail();
  const first: Statement | undefined =
    head?.type === 'declaration'
      ? withValues(parser, head)
      : head && { type: 'expression', value: head };
  if (first) first.awaits = parser.awaits > 0;
  parser.expect(';');
  const test = parser.take(';') ? undefined : closedBy(parser, ';');
  const update = parser.take(')') ? undefined : closedBy(parser, ')');
  return { type: 'loop', first, test, update, body: statement(parser) };
}

function doStatement(parser: Parser): Statement {
  const body = statement(parser);
  if (!parser.takeWord('while')) parser.fail();
  const test = inParentheses(parser);
  parser.take(';');
  return { type: 'loop', test, body, testsLast: true };
}

function switchStatement(parser: Parser): Statement {
  const node: Switch = { type: 'switch', value: inParentheses(parser), statements: [], cases: [] };
  const { statements, cases } = node;
  parser.expect('{');
  while (!parser.take('}')) {
    if (parser.takeWord('case')) cases.push([closedBy(parser, ':'), statements.length]);
    else if (parser.takeWord('default') && parser.expect(':'))
      cases.push([undefined, statements.length]);
    else statements.push(cases.length ? statement(parser) : parser.fail());
  }
  return node;
}

function tryStatement(parser: Parser): Statement {
  const node: Try = { type: 'try', at: parser.position, body: blockStatement(parser) };
  if (parser.takeWord('catch')) {
    if (parser.take('(')) node.caught = closedBy(parser, ')', primary);
    node.handler = blockStatement(parser);
  }
  if (parser.takeWord('finally')) node.finalizer = blockStatement(parser);
  return node.handler || node.finalizer ? node : parser.fail('"try" needs "catch" or "finally"');
}

function jump(parser: Parser, type: 'break' | 'continue'): Statement {
  if (!isAtStatementEnd(parser) && parser.peek(NAME)) parser.refuse('Labels are');
  return ended(parser, { type, at: parser.lastEnd - type.length });
}

/** The rule for what follows each keyword. */
const KEYWORDS: Record<string, (parser: Parser) => Statement> = {
  if: (parser) => ({
    type: 'if',
    test: inParentheses(parser),
    ifTrue: statement(parser),
    ifFalse: parser.takeWord('else') ? statement(parser) : undefined,
  }),
  for: forStatement,
  while: (parser) => ({ type: 'loop', test: inParentheses(parser), body: statement(parser) }),
  do: doStatement,
  switch: switchStatement,
  try: tryStatement,
  break: (parser) => jump(parser, 'break'),
  continue: (parser) => jump(parser, 'continue'),
  return: (parser) =>
    ended(parser, {
      type: 'return',
      value: isAtStatementEnd(parser) ? valueNode(undefined) : expression(parser),
    }),
  throw: (parser) =>
    ended(parser, {
      type: 'throw',
      value: parser.isOnNewLine ? parser.fail() : expression(parser),
    }),
  with: (parser) => parser.refuse('"with" is'),
  debugger: (parser) => parser.refuse('"debugger" is'),
};

const isFunctionDeclarationAhead = (parser: Parser): boolean =>
  parser.lookAhead(() => {
    if (parser.takeWord('async') && parser.isOnNewLine) return false;
    return parser.takeWord('function') && !!parser.peek(NAME);
  });

function expressionStatement(parser: Parser): Statement {
  const value = expression(parser);
  if (value.type === 'name' && parser.next === ':') parser.refuse('Labels are');
  return ended(parser, { type: 'expression', value });
}

function anyStatement(parser: Parser): Statement {
  if (parser.take(';')) return { type: 'block', statements: [] };
  if (parser.next === '{') return blockStatement(parser);
  const word = parser.peek(NAME) ?? '';
  if (Object.hasOwn(KEYWORDS, word)) {
    const isName = parser.lookAhead(() => parser.take(word) && parser.peek(AFTER_NAME));
    if (!isName && parser.take(word)) return KEYWORDS[word](parser);
  }
  const declared = declaration(parser);
  if (declared) return ended(parser, withValues(parser, declared));
  const isFunction =
    (word === 'function' || word === 'async') && isFunctionDeclarationAhead(parser);
  return isFunction ? (primary(parser) as Statement) : expressionStatement(parser);
}

function statement(parser: Parser, rule = anyStatement): Statement {
  const { awaits } = parser;
  parser.deepen();
  const node = rule(parser);
  parser.depth--;
  if (parser.awaits > awaits) node.awaits = true;
  return node;
}

/** The statements of a whole attribute. */
export function program(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  while (parser.peek(END) === undefined) {
    if (parser.take(';')) continue;
    statements.push(
      statement(parser, parser.peek(OBJECT_AHEAD) ? expressionStatement : anyStatement),
    );
  }
  return statements;
}
