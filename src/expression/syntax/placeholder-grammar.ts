// Decides whether braces in a template hold a placeholder or are text. This grammar must never
// grow: pages rely on `{new items}` and `{0x1F}` showing as they are written.
import { END, FILTER_NAME, MEMBER_NAME, NAME, OPTIONAL_CHAIN, Scanner } from './scanner';
import { TEMPLATE_TEXT_END } from './scanner';

const NUMBER = /(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy;
const RESERVED = /(new|delete|function|class|import|await|in)(?![\p{IDC}$])/uy;
const BINARY_OPERATOR =
  /[=!]==?|[<>]=?|(\?\?|\|\||&&|\+(?!\+)|-(?!-)|[*/%])(?!=)|in(?![\p{IDC}$])/uy;
const PREFIX_OPERATOR = /!|\+(?!\+)|-(?!-)|typeof(?![\p{IDC}$])/uy;
const ARROW_AHEAD = /([\p{IDC}$]+|\([\p{IDC}$,\s]*\))\s*=>/uy;

/** Throws a syntax error unless the text is a placeholder's expression with its filters. */
export function checkPlaceholder(text: string): void {
  const scanner = new Scanner(text, false);

  function list(end: string, item: () => void): void {
    while (!scanner.take(end)) {
      item();
      if (!scanner.take(',') && scanner.expect(end)) return;
    }
  }

  function closedBy(end: string): void {
    expression();
    scanner.expect(end);
  }

  function value(): void {
    scanner.take('...');
    expression();
  }

  function identifier(): void {
    if (scanner.peek(RESERVED)) scanner.fail(`Unexpected "${scanner.peek(NAME)}"`);
    scanner.expect(NAME);
  }

  function literal(): void {
    const quote = scanner.next;
    const isString = quote === '"' || quote === "'";
    if (isString) scanner.readText(quote);
    scanner.expect(isString ? quote : NUMBER);
  }

  function entry(): void {
    if (scanner.take('...')) return expression();
    if (scanner.take(NAME)) return void (scanner.take(':') && expression());
    if (scanner.take('[')) closedBy(']');
    else literal();
    scanner.expect(':');
    expression();
  }

  function template(): void {
    for (;;) {
      scanner.readText(TEMPLATE_TEXT_END);
      if (scanner.take(TEMPLATE_TEXT_END) === '`') return;
      expression();
      if (scanner.next !== '}') scanner.fail();
    }
  }

  function operand(): void {
    while (scanner.take(PREFIX_OPERATOR));
    if (scanner.peek(NAME)) identifier();
    else if (scanner.take('(')) closedBy(')');
    else if (scanner.take('[')) list(']', value);
    else if (scanner.take('{')) list('}', entry);
    else if (scanner.next === '`') template();
    else literal();
    for (;;) {
      const isOptional = scanner.take(OPTIONAL_CHAIN);
      if (scanner.take('(')) list(')', value);
      else if (scanner.take('[')) closedBy(']');
      else if (isOptional || scanner.take('.')) scanner.expect(MEMBER_NAME);
      else return;
    }
  }

  function expression(): void {
    scanner.deepen();
    if (scanner.peek(ARROW_AHEAD)) {
      if (scanner.take('(')) list(')', identifier);
      else identifier();
      scanner.expect('=>');
      expression();
    } else {
      do operand();
      while (scanner.take(BINARY_OPERATOR));
      if (scanner.take('?')) {
        closedBy(':');
        expression();
      }
    }
    scanner.depth--;
  }

  expression();
  while (scanner.take('|')) scanner.expect(FILTER_NAME);
  scanner.expect(END);
}
