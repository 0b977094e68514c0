import type { Dictionary, Untyped, UntypedObject } from '../core/values';

/** Values that are replaced whole, never merged. */
type Atom = Date | RegExp | Map<unknown, unknown> | Set<unknown> | ((...args: never[]) => unknown);

/** Changes to a value: any of its keys, at any depth. `null` clears a field. */
export type RecursivePartial<T> = T extends Atom
  ? T
  : T extends readonly (infer Item)[]
    ? readonly (RecursivePartial<Item> | null | undefined)[]
    : T extends object
      ? { [Key in keyof T]?: Changes<T[Key]> }
      : T;

// As a method, so that a handler written for any block also fits one whose type is given.
type Updater<T> = { update(value: T): RecursivePartial<T> | null | undefined | void }['update'];

/** A partial value, nothing, or (for a block) a function from the current value to one of those. */
export type Changes<T = UntypedObject> =
  RecursivePartial<T> | null | (T extends object ? Updater<T> : never);

/** Changes a block from its handler, and returns the block's new value. */
export type UpdateFunction<T = UntypedObject> = (changes?: Changes<T>) => T;

/** What a handler function returns. A promise's rejection is reported. */
export type HandlerFunctionResult = Promise<void> | void;

/** A block's side effects. `oldValue` is `undefined` in the first pass of the first run. */
export type HandlerFunction<T = UntypedObject> = (
  value: T,
  update: UpdateFunction<T>,
  oldValue: T,
) => unknown;

/** Called once for each instance, to make that instance's handler function. */
export type Setup<T = UntypedObject> = () => HandlerFunction<T>;

/** What the handler creators return. */
export interface BlockHandler<T = UntypedObject> {
  (): HandlerFunction<T>;
  /** Internal: marks a handler. */
  readonly $handler: true;
}

/** Connects an instance that a custom reducer made to the block that owns it. Pass it on as it is. */
export type Link = (keys: string[], changes: unknown) => unknown;

export type ReducerFunction<Result, T> = (
  draft: T,
  oldValue: T | undefined,
  path: string,
  link?: Link,
) => Result;

/** How a block calls a reducer: with the own value and the keys of the path, which it has at hand. */
export type Calculate = (
  own: unknown,
  draft: unknown,
  oldValue: unknown,
  keys: string[],
  path: string,
  link?: Link,
) => unknown;

/** A scheme entry that calculates one field. */
export interface Reducer<Result = Untyped, T = UntypedObject> {
  (draft: T, oldValue: T | null | undefined, path: string, link?: Link): Result;
  /** Internal: marks a reducer. */
  readonly $reducer: Calculate;
}

/** The options of a factory. */
export interface BlockInstanceOptions<T = UntypedObject> {
  /** Called with the result of every run but the first. */
  handleUpdate?: (newValue: T) => unknown;
}

/** A calculator with a current value. Each call performs one run and returns the new value. */
export interface BlockInstance<T = UntypedObject> {
  (changes?: Changes<T>, childPath?: string, link?: Link): T;
  /** A reactive view of the current value. Assigning to it, at any depth, performs a run. */
  readonly state: T;
}

export interface Definition {
  scheme: Dictionary;
  setup?: Setup;
}

/** Makes instances of a logic block. The second parameter is logic-block's, and has no effect. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface BlockFactory<T = UntypedObject, _Scheme = unknown> {
  (initialValue?: RecursivePartial<T> | null, options?: BlockInstanceOptions<T>): BlockInstance<T>;
  /** Internal: marks a factory. */
  readonly $block: Definition;
}

/** Keys that a scheme does not mention are kept as data. */
type Open<T> = T extends readonly unknown[] ? T : T & UntypedObject;

type NamedKeys<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: unknown };

/** The type of a field with this fallback. An empty one says nothing of what comes later. */
export type Widened<T> = [T] extends [null | undefined]
  ? Untyped
  : [T] extends [never[]]
    ? Untyped[]
    : T;

/** What a scheme, or one of its entries, evaluates to. */
export type ValueOf<Entry> = Entry extends { $block: Definition } & (() => { state: infer T })
  ? T
  : Entry extends (...args: never[]) => infer Result
    ? Result
    : Entry extends Atom
      ? Entry
      : Entry extends object
        ? Open<{ -readonly [Key in keyof Entry]: ValueOf<Entry[Key]> }>
        : Entry;

/** The value type that the caller gave, or else the one that the scheme shows. */
export type GivenOr<T, Inferred> = [T] extends [never] ? Inferred : T;

/** The type at a path with dots. */
export type At<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? At<At<T, Head>, Rest>
  : Path extends keyof T
    ? T[Path]
    : [T, Path] extends [readonly (infer Item)[], `${number}`]
      ? Item
      : Untyped;

type IsGroup<T> = [T] extends [Atom | readonly unknown[]]
  ? false
  : [T] extends [object]
    ? true
    : false;

/** The value of one source extended by another. */
export type Extended<Base, Added> = IsGroup<Base> | IsGroup<Added> extends true
  ? Open<{
      [Key in NamedKeys<Base> | NamedKeys<Added>]: Key extends NamedKeys<Added>
        ? Extended<Key extends keyof Base ? Base[Key] : undefined, Added[Key & keyof Added]>
        : Base[Key & keyof Base];
    }>
  : Added;

export type ExtendedAll<Sources> = Sources extends [...infer Earlier, infer Last]
  ? Earlier extends []
    ? ValueOf<Last>
    : Extended<ExtendedAll<Earlier>, ValueOf<Last>>
  : UntypedObject;
