import type { Dictionary, Untyped } from '../core/values';

/** An app's functions. Templates pass the app as the first argument; callers in JavaScript pass it themselves. */
export type AppMethods<App> = Dictionary<(app: App, ...args: Untyped[]) => Untyped>;

/** The options that every app has, whether it is an AppBlock or an island. */
export interface CoreOptions<Data, App> {
  /**
   * Kept by reference. With `reactive({...})` the app needs no `setData`.
   * @default {}
   */
  data?: Data;
  /** `beforeRender` and `afterRender` run around every render; `init` and `destroy` around an island's life. */
  methods?: AppMethods<App> & ThisType<AppMethods<App> & { Parent: App }>;
  /** For `{value | name}`. */
  filters?: Dictionary<(app: App, value: Untyped, ...args: Untyped[]) => unknown>;
  /**
   * The prefix of log messages.
   * @default 'AppBlock'
   */
  name?: string;
  /** The globals that expressions may use, such as `['Math']`. */
  allowBuiltins?: string[];
  /**
   * Warns of placeholders that are undefined or do not parse.
   * @default false
   */
  debug?: boolean;
}
