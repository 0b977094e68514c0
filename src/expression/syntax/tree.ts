// The syntax tree. A destructuring pattern is parsed as the array or object that it looks like.

/** A node with `at` may prove to be out of place, and knows its position for the message. */
export type Expression =
  | { type: 'value'; value: unknown }
  | { type: 'regexp'; pattern: RegExp }
  | { type: 'template'; head: Expression; value: Expression; text: string }
  | { type: 'array'; items: (Item | undefined)[] }
  | ObjectLiteral
  | Name
  | Member
  | Call
  | { type: 'new'; callee: Expression; values: Item[]; text: string }
  | FunctionLiteral
  | { type: 'prefix'; operator: string; operand: Expression }
  | { type: 'delete' | 'await'; operand: Expression; at: number }
  | { type: 'increment'; operator: string; target: Expression; isPrefix: boolean; at: number }
  | { type: 'binary'; operator: string; left: Expression; right: Expression }
  | { type: 'conditional'; test: Expression; ifTrue: Expression; ifFalse: Expression }
  | Assignment
  | { type: 'sequence'; items: Expression[] }
  | { type: 'parameters'; items: Item[]; at: number };

export interface Spread {
  type: 'spread';
  operand: Expression;
}

/** An item of an array, an argument or a parameter. */
export type Item = Expression | Spread;

export interface Entry {
  type: 'entry' | 'get' | 'set';
  key: Expression;
  value: Expression;
}

export interface ObjectLiteral {
  type: 'object';
  entries: (Entry | Spread)[];
}

/** A name, or `this`. */
export interface Name {
  type: 'name';
  name: string;
}

interface Link {
  /** It is written with `?.`. */
  isOptional: boolean;
  /** It is written with `?.`, or follows a link that is. */
  maySkip: boolean;
}

export interface Member extends Link {
  type: 'member';
  owner: Expression;
  key: string | Expression;
}

export interface Call extends Link {
  type: 'call';
  callee: Expression;
  values: Item[];
  /** The source of the callee. */
  text: string;
}

export interface Assignment {
  type: 'assignment';
  /** What stands before the `=`, as `+` does in `+=`. */
  operator: string;
  target: Expression;
  value: Expression;
  at: number;
  /** It is `{ name = value }`, which only a pattern may hold. */
  isShorthand?: boolean;
}

/** The statements of a function or of a whole attribute. */
export interface Body {
  statements: Statement[];
  /** Its `var` declarations, however deep. */
  hoisted: Declaration[];
  awaits: boolean;
}

export interface FunctionLiteral extends Body {
  type: 'function';
  name?: string;
  parameters: Item[];
  isArrow: boolean;
  isAsync: boolean;
  at: number;
}

export interface Declaration {
  type: 'declaration';
  kind: 'let' | 'const' | 'var';
  items: [target: Expression, value: Expression | undefined][];
  at: number;
}

export interface Loop {
  type: 'loop';
  first?: Statement;
  test?: Expression;
  update?: Expression;
  body: Statement;
  /** It is a `do … while`. */
  testsLast?: boolean;
}

export interface Iteration {
  type: 'iteration';
  kind: 'of' | 'in' | 'await';
  head: Declaration | Expression;
  source: Expression;
  body: Statement;
  at: number;
}

export interface Switch {
  type: 'switch';
  value: Expression;
  statements: Statement[];
  /** Each label's test, which `default` lacks, and the index of the statement after it. */
  cases: [test: Expression | undefined, start: number][];
}

export interface Try {
  type: 'try';
  body: Statement;
  caught?: Expression;
  handler?: Statement;
  finalizer?: Statement;
  at: number;
}

export type Statement = { awaits?: boolean } & (
  | { type: 'expression' | 'return' | 'throw'; value: Expression }
  | { type: 'block'; statements: Statement[] }
  | { type: 'if'; test: Expression; ifTrue: Statement; ifFalse?: Statement }
  | { type: 'break' | 'continue'; at: number }
  | Declaration
  | FunctionLiteral
  | Loop
  | Iteration
  | Switch
  | Try
);

/** An expression, and the filters after it. */
export interface Pipeline {
  value: Expression;
  filters: [name: string, values: Item[]][];
}
