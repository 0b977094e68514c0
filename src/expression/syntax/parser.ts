// The state of one parse, and the rules that every part of the grammar uses.
import { Scanner, type Token } from './scanner';
import type { Body, Declaration, Statement } from './tree';

export class Parser extends Scanner {
  /** `in` is no operator at the start of a `for`. */
  allowsIn = true;
  /** `|` may start a filter, as it may outside all brackets of a directive's expression. */
  allowsFilters = false;
  /** The text is plain JavaScript, which may call `import()`. */
  isPlain = false;
  /** How many `await`s the current function has had. */
  awaits = 0;
  hoisted: Declaration[] = [];

  /** @param blockRule Parses `{ statements }`. Expressions and statements each hold the other. */
  constructor(
    source: string,
    readonly blockRule: (parser: Parser) => Statement[],
  ) {
    super(source, true);
  }

  /** Fails on a part of JavaScript that the language does not have. */
  refuse(construct: string): never {
    this.fail(`${construct} not supported`);
  }

  /** Runs a rule for what stands between brackets, where the restrictions outside do not hold. */
  inBrackets<T>(rule: () => T): T {
    const { allowsIn, allowsFilters } = this;
    this.allowsIn = true;
    this.allowsFilters = false;
    const result = rule();
    this.allowsIn = allowsIn;
    this.allowsFilters = allowsFilters;
    return result;
  }

  /** Parses items up to and including `end`. A comma may follow the last. */
  list<T>(end: Token, rule: (parser: Parser) => T): T[] {
    return this.inBrackets(() => {
      const items: T[] = [];
      while (!this.take(end)) {
        items.push(rule(this));
        if (!this.take(',') && this.expect(end)) break;
      }
      return items;
    });
  }

  /** Runs a rule for the statements of a function, which has its own `var`s and `await`s. */
  body(rule: () => Statement[]): Body {
    const { awaits, hoisted } = this;
    this.awaits = 0;
    this.hoisted = [];
    const body = { statements: rule(), hoisted: this.hoisted, awaits: this.awaits > 0 };
    this.awaits = awaits;
    this.hoisted = hoisted;
    return body;
  }
}
