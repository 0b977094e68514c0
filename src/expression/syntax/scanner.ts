// The text that is being parsed, and the position in it.
import { MAX_DEPTH } from '../../core/limits';

/** A syntax error. `isCutShort` says that more text might have made the expression whole. */
export type ParseError = SyntaxError & { isCutShort: boolean };

/** Literal text, or a sticky pattern. */
export type Token = string | RegExp;

export const NAME = /[\p{IDS}$_][\p{IDC}$]*/uy;
export const MEMBER_NAME = /[\p{IDC}$]+/uy;
export const FILTER_NAME = /[\p{IDS}$_][\p{IDC}$-]*/uy;
// `ok?.5:1` is a conditional.
export const OPTIONAL_CHAIN = /\?\.(?!\d+\s*:)/y;
export const TEMPLATE_TEXT_END = /`|\$\{/y;
export const END = /$/y;

export const TOO_DEEP = `Nested or chained more than ${MAX_DEPTH} levels deep`;

const EXCERPT_RADIUS = 40;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;

const ESCAPE =
  /x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|\r\n|[^xu]/y;
const ESCAPED: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
  '\r': '',
  '\r\n': '',
};

/** The engine's one copy of a name, which it compares and looks up without reading the characters. */
export const intern = (name: string): string => Object.keys({ [name]: 0 })[0];

/** Without a `problem`, the error names the character at the position. */
export function syntaxError(source: string, position: number, problem?: string): ParseError {
  const [found] = source.slice(position, position + 2);
  problem ??= found ? `Unexpected "${found}"` : 'Unexpected end';
  const excerpt = source.slice(Math.max(0, position - EXCERPT_RADIUS), position + EXCERPT_RADIUS);
  const error = new SyntaxError(`${problem} at character ${position + 1}, in: ${excerpt}`);
  return Object.assign(error, { isCutShort: position >= source.length - 1 });
}

export class Scanner {
  /** Where the next token starts. */
  position = 0;
  /** Where the last token ended. */
  lastEnd = 0;
  depth = 0;

  constructor(
    readonly source: string,
    private readonly skipsComments: boolean,
  ) {
    this.skipSpace();
  }

  /** The next character, or `undefined` at the end. */
  get next(): string {
    return this.source[this.position];
  }

  get isOnNewLine(): boolean {
    return LINE_BREAK.test(this.source.slice(this.lastEnd, this.position));
  }

  fail(problem?: string): never {
    throw syntaxError(this.source, this.position, problem);
  }

  /** Counts a level, so that the limit's error comes before the stack's own. */
  deepen(): void {
    if (++this.depth > MAX_DEPTH) this.fail(TOO_DEEP);
  }

  /** The text of the token, if it is next. */
  peek(token: Token): string | undefined {
    const { source, position } = this;
    if (typeof token === 'string') return source.startsWith(token, position) ? token : undefined;
    token.lastIndex = position;
    return token.test(source) ? source.slice(position, token.lastIndex) : undefined;
  }

  /** Moves past the token and the white space after it, if the token is next. */
  take(token: Token): string | undefined {
    const text = this.peek(token);
    if (text === undefined) return undefined;
    this.position += text.length;
    this.skipSpace();
    return text;
  }

  expect(token: Token): string {
    return this.take(token) ?? this.fail();
  }

  /** Takes the word, unless it is only the start of a longer one. */
  takeWord(word: string): boolean {
    return this.peek(NAME) === word && !!this.take(word);
  }

  /** Runs a rule that reads on, and then goes back. */
  lookAhead<T>(rule: () => T): T {
    const { position, lastEnd } = this;
    const result = rule();
    this.position = position;
    this.lastEnd = lastEnd;
    return result;
  }

  /** Moves past the delimiter that is next, and reads the characters of a string up to `end`. */
  readText(end: Token): string {
    let text = '';
    for (this.position++; !this.peek(end);) {
      const character = this.next ?? this.fail();
      this.position++;
      text += character === '\\' ? this.readEscape() : character;
    }
    return text;
  }

  private readEscape(): string {
    ESCAPE.lastIndex = this.position;
    const [escape, ...codes] = ESCAPE.exec(this.source) ?? this.fail();
    this.position += escape.length;
    const code = codes.join('');
    return code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPED[escape] ?? escape);
  }

  private skipSpace(): void {
    this.lastEnd = this.position;
    for (;;) {
      while (this.next?.trim() === '') this.position++;
      if (this.next !== '/' || !this.skipsComments) return;
      const comment = this.peek(COMMENT);
      if (comment) this.position += comment.length;
      else if (this.peek('/*')) this.fail('The comment has no end');
      else return;
    }
  }
}
