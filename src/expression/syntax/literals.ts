// Numbers, strings and regular expressions.
import { messageOf } from '../../core/errors';
import type { Scanner } from './scanner';
import type { Expression } from './tree';

const NUMBER =
  /0(x[\da-f](_?[\da-f])*|o[0-7](_?[0-7])*|b[01](_?[01])*)n?|\d+(_\d+)*n|(\d+(_\d+)*(\.(\d+(_\d+)*)?)?|\.\d+(_\d+)*)(e[+-]?\d+(_\d+)*)?/iy;
const REGEXP_FLAGS = /\w*/y;

export const valueNode = (value: unknown): Expression => ({ type: 'value', value });

/** A number or a string, if one is next. */
export function literal(scanner: Scanner): Expression | undefined {
  const quote = scanner.next;
  if (quote === '"' || quote === "'") {
    const text = scanner.readText(quote);
    scanner.take(quote);
    return valueNode(text);
  }
  const digits = scanner.take(NUMBER)?.replaceAll('_', '');
  if (!digits) return undefined;
  return valueNode(/n$/i.test(digits) ? BigInt(digits.slice(0, -1)) : Number(digits));
}

export function regularExpression(scanner: Scanner): Expression {
  const start = ++scanner.position;
  for (let isInClass = false; isInClass || scanner.next !== '/'; scanner.position++) {
    if (!scanner.next || scanner.next === '\n') scanner.fail();
    if (scanner.next === '\\') scanner.position++;
    else if (scanner.next === '[' || scanner.next === ']') isInClass = scanner.next === '[';
  }
  const source = scanner.source.slice(start, scanner.position++);
  const flags = scanner.take(REGEXP_FLAGS);
  try {
    return { type: 'regexp', pattern: new RegExp(source, flags) };
  } catch (error) {
    scanner.position = start - 1;
    return scanner.fail(messageOf(error));
  }
}
