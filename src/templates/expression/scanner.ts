// The text that is being parsed, and the place in it. No parse starts inside another.

export let source = '';
export let position = 0;

/** A syntax error. `isCutShort` says that more text might have made the expression whole. */
export type ParseError = SyntaxError & { isCutShort: boolean };

const EXCERPT_RADIUS = 40;

const ESCAPE =
  /x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{((?:10|0)?[\da-fA-F]{1,4}|[\da-fA-F]{5})\}|\r\n|[^xu]/y;
const ESCAPED: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
  '\r\n': '',
};

function skipSpace(): void {
  while (source[position]?.trim() === '') position++;
}

export function begin(text: string): void {
  source = text;
  position = 0;
  skipSpace();
}

export function fail(problem?: string): never {
  const [found] = source.slice(position, position + 2);
  problem ??= found ? `Unexpected "${found}"` : 'Unexpected end';
  const excerpt = source.slice(Math.max(0, position - EXCERPT_RADIUS), position + EXCERPT_RADIUS);
  const error = new SyntaxError(`${problem} at character ${position + 1}, in: ${excerpt}`);
  throw Object.assign(error, { isCutShort: position >= source.length - 1 });
}

/** Matches a sticky pattern here, without moving on. */
export function peek(pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

/** Moves past what a sticky pattern matches. */
export function match(pattern: RegExp): RegExpExecArray | null {
  const found = peek(pattern);
  if (found) position = pattern.lastIndex;
  return found;
}

/** Moves past a token and the white space after it, if the token is next. */
export function take(token: string | RegExp): string | undefined {
  const text = typeof token === 'string' ? token : peek(token)?.[0];
  if (text === undefined || !source.startsWith(text, position)) return undefined;
  position += text.length;
  skipSpace();
  return text;
}

export const expect = (token: string | RegExp): string => take(token) ?? fail();

/** Reads the characters of a string, up to where `end` matches. */
export function readText(end: RegExp): string {
  let text = '';
  while (!peek(end)) {
    const character = source[position] ?? fail();
    position++;
    if (character === '\\') {
      const [escape, ...codes] = match(ESCAPE) ?? fail();
      const code = codes.join('');
      text += code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPED[escape] ?? escape);
    } else text += character;
  }
  return text;
}
