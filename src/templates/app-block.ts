import { isElement } from '../core/dom';
import { tie } from '../core/lifecycle';
import { loopBreaker } from '../core/limits';
import { endScope, type Dispose, type Scope } from '../core/scope';
import { isFunction, type Dictionary, type Untyped, type UntypedObject } from '../core/values';
import { untracked } from '../reactive/graph';
import { keepRaw, toRaw } from '../reactive/raw';
import { createContext } from '../vdom/mounted';
import { render } from '../vdom/render';
import type { App, Compiler } from './app';
import { delegateEvents } from './events';
import { guard, logError } from './log';
import { appNames, withPointer, type Names } from './names';
import { APP, type AppElement } from './nesting';
import { axiosRequest, cancelRequests, fetchRequest, request } from './requests';
import type {
  AxiosOptions,
  AxiosReply,
  DataRequestCallbacks,
  RequestCallbacks,
  RequestHost,
  RequestState,
} from './requests';
import { sourceOf, templateView, type View } from './template-view';
import type { AppMethods, AppOptions, TemplateOptions } from './types';
import { createUtils, type AppUtils } from './utils';

/** The options of {@link AppBlock}. */
export type AppConfig<Data extends object = UntypedObject> = AppOptions<Data, AppBlock<Data>> &
  TemplateOptions;

/** Under this key, an island's options hold the function that makes its view. */
export const ISLAND = /* @__PURE__ */ Symbol();

export type CreateView = (names: Names, compiler: Compiler) => View;

const BUILT_IN_METHODS: Dictionary<(app: { state: RequestState }) => unknown> = {
  beforeRender() {},
  afterRender() {},
  isLoading: (app) => app.state.loading,
  isSuccessful: (app) => app.state.success,
  hasError: (app) => app.state.error,
};

const isDelimiters = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((mark) => mark && typeof mark === 'string');

/**
 * A piece of HTML that renders itself from a data object.
 * @example
 * new AppBlock({ el: document.getElementById('shelf'), data: { books: [] } });
 */
export class AppBlock<Data extends object = UntypedObject> {
  /** The element that it renders into; `undefined` if none was given. */
  declare el: HTMLElement;
  /** The template as it was written. */
  declare template: DocumentFragment;
  /** The very object that was given. */
  declare data: Data;
  /** Where its requests stand. */
  declare state: RequestState;
  /** Its methods. Pass the app when calling one: `app.methods.save(app)`. */
  declare methods: AppMethods<AppBlock<Data>> & { Parent: AppBlock<Data> };
  declare filters: NonNullable<AppConfig<Data>['filters']>;
  declare directives: NonNullable<AppConfig<Data>['directives']>;
  declare events: NonNullable<AppConfig<Data>['events']> & { Parent: AppBlock<Data> };
  /** The elements that have `c-ref`, by name. */
  declare refs: Dictionary<HTMLElement | undefined>;
  declare utils: AppUtils;
  declare name: string;
  declare renderEngine: NonNullable<TemplateOptions['renderEngine']>;
  declare delimiters: readonly [open: string, close: string];
  declare allowBuiltins: string[];
  declare debug: boolean;
  declare axiosConfig: AxiosOptions;

  #draw?: () => void;
  /** The callbacks of the renders that were asked for during the DOM update, while one is under way. */
  #waiting?: ((() => unknown) | undefined)[];
  readonly #scope: Scope = [];
  readonly #runRound = loopBreaker((ending) =>
    logError(this, `Each render asked for another: ${ending}`),
  );

  constructor(config: AppConfig<Data>) {
    const options: Partial<AppConfig<Data>> & { [ISLAND]?: CreateView } = config ?? {};
    const {
      el,
      template,
      renderEngine = 'vdom',
      delimiters = ['{', '}'],
      [ISLAND]: createView,
    } = options;
    const data = options.data ?? {};
    const methods: Dictionary = { ...BUILT_IN_METHODS, ...options.methods, Parent: this };
    // In an island, `isLoading` is more likely to be a key of the data.
    for (const name in createView && toRaw(data)) {
      if (methods[name] && methods[name] === BUILT_IN_METHODS[name]) delete methods[name];
    }
    Object.assign(keepRaw(this), {
      name: options.name ?? 'AppBlock',
      data,
      state: { loading: false, success: false, error: false },
      methods,
      filters: { ...options.filters },
      directives: { ...options.directives },
      events: { ...options.events, Parent: this },
      refs: {},
      allowBuiltins: options.allowBuiltins ?? [],
      debug: !!options.debug,
      axiosConfig: { headers: { 'X-Requested-With': 'XMLHttpRequest' }, ...options.axiosConfig },
      renderEngine,
      delimiters,
    });
    if (!['vdom', 'Idiomorph', 'plain'].includes(renderEngine)) {
      logError(this, `Unknown renderEngine "${renderEngine}", so "vdom" is used`);
      this.renderEngine = 'vdom';
    }
    if (!isDelimiters(delimiters)) {
      logError(this, 'delimiters must be two non-empty strings, so braces are used');
      this.delimiters = ['{', '}'];
    }
    if (!isElement(el)) {
      logError(this, `el must be an element, but is ${String(el)}`);
      return;
    }
    if (template && !template.nodeType) {
      logError(this, `template must be an element, but is ${String(template)}`);
      return;
    }

    const element: AppElement = (this.el = el as HTMLElement);
    const app = this as unknown as App;
    const context = createContext(el);
    const names = withPointer(appNames(app, { isIsland: !!createView }), '$refs', this.refs);
    this.utils = createUtils(el);
    // The app that was here hands its element over.
    (element[APP] as AppBlock | undefined)?.destroy();
    const view = createView
      ? createView(names, { app, context })
      : templateView(
          (this.template = sourceOf(el, template)),
          names,
          { app, context, delimiters: this.delimiters },
          this.renderEngine === 'plain',
          !template,
        );

    let untie: Dispose | undefined;
    const stop = (): void => {
      untie?.();
      untie = undefined;
      view.stop();
    };
    this.#draw = () => {
      // An app whose element has left the page holds nothing. Its next render starts it again.
      untie ??= tie(el, createView ? () => this.destroy() : stop);
      render(context, view.draw);
      el.removeAttribute('c-cloak');
    };
    element[APP] = app;
    this.#scope.push(stop, delegateEvents(app as App & AppBlock), () => delete element[APP]);
    if (!createView) this.render();
  }

  /** Copies the top-level keys onto `data`, or with `replaceData` takes the object as `data`. Then renders. */
  setData(newData: Partial<Data>, replaceData = false): void {
    if (replaceData) this.data = newData as Data;
    else {
      for (const [key, value] of Object.entries(newData ?? {})) {
        if (key !== '__proto__') (this.data as Dictionary)[key] = value;
      }
    }
    this.render();
  }

  /** Brings the page up to date at once, between `beforeRender` and `afterRender`. Then calls back. */
  render(callback?: () => unknown): void {
    if (this.#waiting) return void this.#waiting.push(callback);
    const callHook = (name: string): void =>
      guard(this, `${name} failed`, () => untracked(() => this.methods[name]?.(this)));
    const callAll = (callbacks: unknown[]): void =>
      callbacks.filter(isFunction).forEach((each) => each());
    if (!this.#draw) return;
    this.#runRound(() => {
      // What `beforeRender` sets is shown by the update that follows it.
      const early = (this.#waiting = []);
      callHook('beforeRender');
      const asked = (this.#waiting = []);
      this.#draw?.();
      this.#waiting = undefined;
      callHook('afterRender');
      callAll([callback, ...early]);
      if (asked.length) this.render(() => callAll(asked));
    });
  }

  /** Sets the three `state` flags to `false`, without rendering. */
  resetState(): void {
    Object.assign(this.state, { loading: false, success: false, error: false });
  }

  /** Fetches JSON, and keeps `state` and the page up to date. A `delay` debounces it. */
  fetchRequest<Result = Untyped>(
    url: string | URL,
    options?: RequestInit | null,
    callbacks?: RequestCallbacks<Result> | null,
    delay?: number,
  ): void {
    fetchRequest(this as RequestHost, url, options, callbacks, delay);
  }

  /** Like `fetchRequest`, through the page's axios. */
  axiosRequest<Reply = Untyped>(
    config: AxiosOptions,
    callbacks?: RequestCallbacks<AxiosReply<Reply>> | null,
    delay?: number,
  ): void {
    axiosRequest(this as RequestHost, config, callbacks, delay);
  }

  /** Sends through the page's axios, and puts the reply's data through `setData`. */
  request<Reply = Untyped>(
    config?: AxiosOptions | null,
    callbacks?: DataRequestCallbacks<Reply> | null,
    replaceData?: boolean,
  ): void {
    request(this as RequestHost, config, callbacks, replaceData);
  }

  /** Releases its listeners, effects and timers, for good. What it rendered stays in the page. */
  destroy(): void {
    this.#draw = undefined;
    cancelRequests(this as RequestHost);
    endScope(this.#scope);
  }
}
