// The types of the `Alpine` object, and of what it hands to a page's code.

/** A value from a page's own code. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Any = any;

/** Names with their values: a component's data, a row's variables, or several of those as one. */
export type Names = Record<string, Any>;

export type Stop = () => void;

/** JavaScript text, or a function that gets the names as `this`. */
export type Expression = string | ((this: Any, ...values: Any[]) => unknown);

/** What one evaluation gets besides the names at its element. */
export interface Extras {
  /** More names, which come before all others. */
  scope?: Names;
  /** The arguments, if the value is a function. */
  params?: unknown[];
  /** The `this` of the text. */
  context?: unknown;
}

/** Evaluates an expression and hands its value to `receive`: at once, or when its promise has settled. */
export type Evaluator = (receive?: (value: Any) => unknown, extras?: Extras) => void;

/** The parts of `x-type:value.modifier="expression"`. */
export interface DirectiveParts {
  type: string;
  value: string | null;
  modifiers: string[];
  expression: Any;
  /** The attribute's name as it was written. */
  original: string;
}

/** What a directive or a magic gets for its element. */
export interface Utilities {
  Alpine: Any;
  /** Calling the result runs the effect again. */
  effect(task: () => unknown): () => void;
  cleanup(callback: () => unknown): void;
  evaluate(expression: Expression, extras?: Extras): Any;
  evaluateLater(expression: Expression): Evaluator;
}

/** The function given to `Alpine.directive`. Its `inline` runs while the tree is still being read. */
export interface DirectiveCallback {
  (element: Any, parts: DirectiveParts, utilities: Utilities): unknown;
  inline?: (element: Any, parts: DirectiveParts, utilities: Utilities) => unknown;
}

/** The function given to `Alpine.magic`. */
export type MagicCallback = (element: Any, utilities: Utilities & { interceptor: Any }) => unknown;

/** Something with a value that can be read and written. */
export interface Accessor {
  get(): Any;
  set(value: Any): void;
}

/** What `this` has in a component, besides its data. */
export interface Magics {
  $el: HTMLElement;
  $root: HTMLElement;
  $refs: Record<string, HTMLElement>;
  $data: Names;
  $store: Names;
  $watch(path: Expression, callback: (value: Any, previous: Any) => unknown): void;
  $dispatch(type: string, detail?: unknown, options?: EventInit): boolean;
  $nextTick(callback?: () => unknown): Promise<void>;
  $id(name: string, key?: string | number): string;
  $persist<T>(value: T): T & { as(key: string): T; using(storage: object): T };
}
