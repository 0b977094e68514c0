import { logError } from '../core/app-errors';
import type { Dictionary, Untyped, UntypedObject } from '../core/values';
import { installDirectives } from '../directives/built-in';
import { isElement } from '../dom/nodes';
import { toRaw } from '../reactive/raw';
import { App } from '../templates/app';
import { Runtime } from '../templates/runtime';
import type { AppMethods } from '../templates/types';
import { appDirectivesOf } from './directives';
import { delegateEvents } from './events';
import { axiosRequest, cancelRequests, fetchRequest, request } from './requests';
import type {
  AxiosOptions,
  AxiosReply,
  DataRequestCallbacks,
  RequestCallbacks,
  RequestHost,
  RequestState,
} from './requests';
import { sourceOf, templateView } from './template-view';
import type { AppOptions, TemplateOptions } from './types';
import { createUtils, type AppUtils } from './utils';

/** The options of {@link AppBlock}. */
export type AppConfig<Data extends object = UntypedObject> = AppOptions<Data, AppBlock<Data>> &
  TemplateOptions;

/** Set in the options of an island, which binds the elements that are there and has no template. */
export const IS_ISLAND = /* @__PURE__ */ Symbol();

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
export class AppBlock<Data extends object = UntypedObject> extends App<Data> {
  /** The template as it was written. */
  declare template: DocumentFragment;
  /** Where its requests stand. */
  declare state: RequestState;
  /** Its methods. Pass the app when calling one: `app.methods.save(app)`. */
  declare methods: AppMethods<AppBlock<Data>> & { Parent: AppBlock<Data> };
  declare filters: NonNullable<AppConfig<Data>['filters']>;
  declare directives: NonNullable<AppConfig<Data>['directives']>;
  declare events: NonNullable<AppConfig<Data>['events']> & { Parent: AppBlock<Data> };
  declare utils: AppUtils;
  declare renderEngine: NonNullable<TemplateOptions['renderEngine']>;
  declare delimiters: readonly [open: string, close: string];
  declare axiosConfig: AxiosOptions;

  constructor(config: AppConfig<Data>) {
    const options: Partial<AppConfig<Data>> & { [IS_ISLAND]?: boolean } = config ?? {};
    super(options as never);
    const { el, template, renderEngine = 'vdom', delimiters = ['{', '}'] } = options;
    const isIsland = options[IS_ISLAND];
    for (const name in BUILT_IN_METHODS) {
      // In an island, `isLoading` is more likely to be a key of the data.
      if (!(name in this.methods) && !(isIsland && name in toRaw(this.data)))
        this.methods[name] = BUILT_IN_METHODS[name];
    }
    this.state = { loading: false, success: false, error: false };
    this.directives = { ...options.directives };
    this.events = { ...options.events, Parent: this } as never;
    this.axiosConfig = {
      headers: { 'X-Requested-With': 'XMLHttpRequest' },
      ...options.axiosConfig,
    };
    this.renderEngine = renderEngine;
    this.delimiters = delimiters;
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

    installDirectives();
    const rebuilds = !isIsland && this.renderEngine === 'plain';
    const runtime = new Runtime(this, el, {
      delimiters: isIsland ? undefined : this.delimiters,
      appDirectives: options.directives && appDirectivesOf(this),
      rebuilds,
    });
    this.utils = createUtils(el);
    if (options.events) runtime.owner.add(delegateEvents(this));
    if (isIsland) return;
    this.template = sourceOf(el, template);
    runtime.setView(templateView(this.template, runtime, rebuilds, !template));
    this.render();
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

  /** Releases its listeners, effects and timers, and aborts its reads. What it rendered stays in the page. */
  override destroy(): void {
    cancelRequests(this as RequestHost);
    super.destroy();
  }
}
