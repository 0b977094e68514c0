import type { Dictionary, Untyped, UntypedObject } from '../core/values';
import type { CoreOptions } from '../templates/types';
import type { AxiosOptions } from './requests';

// As methods, so that a callback may name the kind of element that it gets.
interface Callbacks<App> {
  directive(app: App, node: HTMLElement, variables: UntypedObject): unknown;
  event(event: Untyped, element: HTMLElement): unknown;
}

/** The options that an AppBlock and `defineApp` both take. */
export interface AppOptions<Data, App> extends CoreOptions<Data, App> {
  /** By attribute name. Called on every render with a fresh element; `false` leaves it out. */
  directives?: Dictionary<Callbacks<App>['directive']>;
  /** By event name and selector, as in `'click .save'`. */
  events?: Dictionary<Callbacks<App>['event']> & ThisType<{ Parent: App }>;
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
