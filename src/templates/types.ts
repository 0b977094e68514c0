import type { Dictionary, Untyped, UntypedObject } from '../core/values';
import type { AxiosOptions } from './requests';

/** An app's functions. Templates pass the app as the first argument; callers in JavaScript pass it themselves. */
export type AppMethods<App> = Dictionary<(app: App, ...args: Untyped[]) => Untyped>;

// As methods, so that a callback may name the kind of element that it gets.
interface Callbacks<App> {
  directive(app: App, node: HTMLElement, pointers: UntypedObject): unknown;
  event(event: Untyped, element: HTMLElement): unknown;
}

/** What an AppBlock and an island have in common. */
export interface AppOptions<Data, App> {
  /**
   * Kept by reference. With `reactive({...})` the app needs no `setData`.
   * @default {}
   */
  data?: Data;
  /** `beforeRender` and `afterRender` run around every render; `init` and `destroy` around an island's life. */
  methods?: AppMethods<App> & ThisType<AppMethods<App> & { Parent: App }>;
  /** For `{value | name}`. */
  filters?: Dictionary<(app: App, value: Untyped) => unknown>;
  /** By attribute name. Called on every render with a fresh element; `false` leaves it out. */
  directives?: Dictionary<Callbacks<App>['directive']>;
  /** By event name and selector, as in `'click .save'`. */
  events?: Dictionary<Callbacks<App>['event']> & ThisType<{ Parent: App }>;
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
  /** Defaults for `request`. */
  axiosConfig?: AxiosOptions;
}

/** The options that only an AppBlock has. */
export interface TemplateOptions {
  /** The element to render into. Only its children are managed. */
  el: Element | null;
  /** @default the children of `el` */
  template?: HTMLTemplateElement | null;
  /**
   * `'plain'` rebuilds everything on each render; the other two change only what differs.
   * @default 'vdom'
   */
  renderEngine?: 'vdom' | 'Idiomorph' | 'plain';
  /** @default ['{', '}'] */
  delimiters?: readonly [open: string, close: string];
}
