import type { Dispose } from '../core/owner';
import type { Dictionary, Untyped, UntypedObject } from '../core/values';

/** What a block offers: a record of values and two records of functions. */
export interface BlockDeclare {
  state?: object;
  events?: object;
  methods?: object;
}

type Functions = Dictionary<(...args: Untyped[]) => Untyped>;

type Declared<T, Key extends string, Otherwise> = Key extends keyof T
  ? object extends Required<T>[Key]
    ? Otherwise
    : Required<T>[Key]
  : Otherwise;

type StateOf<T> = Declared<T, 'state', UntypedObject>;

// Collections keep their types, so that they can be given to functions that only read them.
type ReadOnly<T> = T extends
  Date | Map<unknown, unknown> | Set<unknown> | ((...args: never[]) => unknown)
  ? T
  : T extends (infer Item)[]
    ? Item[] extends T
      ? ReadOnly<Item>[]
      : T
    : { readonly [Key in keyof T]: ReadOnly<T[Key]> };

/** `this` in a listener or a method. */
export interface Caller {
  /** The name of the calling block. */
  trigger: string;
}

type Implementations<T, Key extends string> = Partial<Declared<T, Key, Functions>> &
  ThisType<Caller>;

/** Removes all that its call added or, given a name, only that one. */
export type Remover = (name?: string) => void;

/** Follows the result of a getter over a block's state. */
export interface Watcher<Result = Untyped> {
  /** Sets the callback, and returns a function that stops the watcher. */
  do(callback: (newResult: Result, oldResult: Result) => unknown): Dispose;
  /** Stops the watcher, even for a change that was already made. */
  unwatch(): void;
}

/** A handle on a block, which need not exist yet. */
export interface ConnectedBlock<T extends BlockDeclare = BlockDeclare> {
  readonly name: string;
  /** A live view that is read-only at every depth. It is `null` until the state is initialised. */
  readonly state: ReadOnly<StateOf<T>>;
  /** A function for every name, which calls that event's listeners. */
  readonly events: Readonly<Declared<T, 'events', Functions>>;
  /** A function for every name, which calls that method. */
  readonly methods: Readonly<Declared<T, 'methods', Functions>>;
  /** Calls the setter with a writable view. Resolves once it is done and watchers have been called. */
  setState(action: string, setter: (state: StateOf<T>) => unknown): Promise<void>;
  /** Runs the getter now, and again in a microtask after something that it read changes. */
  watchState<Result>(getter: (state: ReadOnly<StateOf<T>>) => Result): Watcher<Result>;
  /** Adds listeners to this block's events. */
  listenEvents(listeners: Implementations<T, 'events'>): Remover;
}

/** A block as its owner sees it. */
export interface CreatedBlock<T extends BlockDeclare = BlockDeclare> extends ConnectedBlock<T> {
  /** Sets the state, once. Private state cannot be changed through a connected block. */
  initState(state: Declared<T, 'state', object>, isPrivate?: boolean): this;
  /** Adds methods. A name that is taken is reported, and keeps its first function. */
  addMethods(methods: Implementations<T, 'methods'>): Remover;
  /** A handle on another block. It neither loads nor activates it. */
  connect<Other extends BlockDeclare = BlockDeclare>(name: string): ConnectedBlock<Other>;
  /** Names blocks to load and activate before this one is activated. */
  relyOn(names: readonly string[]): this;
  /** Names blocks to load before this one is activated. */
  relateTo(names: readonly string[]): this;
  /** Sets what activation runs, at most once. */
  onActivate(callback: () => unknown): this;
  /** Loads a block through the middleware, unless it exists. */
  load(name: string): Promise<void>;
  /** Loads a block and what it needs, then runs its `onActivate` callback. */
  activate(name: string): Promise<void>;
  /** Calls back at once with the page's environment. */
  run(callback: (env: Env) => unknown): Promise<void>;
}

/** A URL, an object of properties and attributes, or the element itself. */
export type Asset<E extends Element> = string | E | (Partial<E> & Dictionary);

/** An item of a block's `js`. */
export type ScriptType = Asset<HTMLScriptElement>;

/** An item of a block's `css`. */
export type LinkType = Asset<HTMLLinkElement>;

/** The files of each block, by its name. */
export type AssetsConfigType = Dictionary<{ js?: ScriptType[]; css?: LinkType[] }>;

/** The page's configuration. It may have further keys of any name. */
export interface ConfType {
  assets: AssetsConfigType;
  [key: string]: Untyped;
}

/** What the middleware of one load shares. It may add properties and replace the functions. */
export interface Context {
  /** The name being loaded. */
  name: string;
  /** A copy of the page's configuration. */
  readonly conf: ConfType;
  /** Appends a script. Resolves when it has run, or at once if it has no `src`. */
  loadScript(item: ScriptType): Promise<void>;
  /** Appends a link, without waiting for the file. */
  loadLink(item: LinkType): Promise<void>;
  /** Exists only after the `loadHtml` middleware. Resolves with whether anything was inserted. */
  loadHtml(url: string): Promise<boolean>;
  [key: string]: Untyped;
}

/** Runs around the rest of a load. One that does not call `next` takes the load over. */
export type Middleware = (ctx: Context, next: Next) => unknown;

/** Runs the middleware further in, and then the built-in loader. */
export type Next = () => Promise<void>;

/** How the page loads its blocks. */
export interface Env {
  /** Whether this block was the first on the page. */
  readonly isEntry: boolean;
  /** A copy of the page's configuration as it is now. */
  readonly conf: ConfType;
  /** Sets the given keys and keeps the rest. `assets` is merged name by name. */
  config(conf: Partial<ConfType>): void;
  /** Appends a middleware. */
  use(middleware: Middleware): void;
  /** Makes `config` and `use` do nothing for other blocks. Only the entry block can. */
  freeze(): void;
  /** Undoes `freeze`. Only the entry block can. */
  unfreeze(): void;
}
