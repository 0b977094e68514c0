/** Where an error came from. */
interface ErrorContext {
    /** What was running, such as `'view'`, `'handler'`, `'effect'` or `'expression'`. */
    source: string;
    /** The element concerned, where there is one. */
    element?: Element;
}
/** The options of {@link configure}. */
interface Configuration {
    /**
     * Headers for every request to the page's own origin.
     * @default {}
     */
    headers?: Record<string, string> | (() => Record<string, string>);
    /**
     * The CSRF token for writes to the page's own origin. By default the tokens of Rails, Laravel,
     * Django and the `XSRF-TOKEN` cookie are found; `false` sends none.
     */
    csrf?: boolean | {
        header: string;
        token: () => string | null | undefined;
    };
    /** Milliseconds; 0 is none. Unset, `mix-*` requests without a file get 60,000, others none. */
    timeout?: number;
    /**
     * Receives the errors of views, expressions, handlers and effects.
     * @default console.error
     */
    onError?: (error: unknown, context: ErrorContext) => void;
}
/**
 * Sets options for the whole page. Options that are not given stay as they are.
 * @example
 * configure({ timeout: 10_000, onError: (error) => showToast(error) });
 */
declare function configure(options: Configuration): void;

/** Stops something that was started. Calling it twice is harmless. */
type Dispose = () => void;

/** A value that follows the state that it is computed from. */
interface Computed<T> {
    readonly value: T;
}
/**
 * A lazy, cached value.
 * @example
 * const total = computed(() => cart.lines.length);
 * total.value;
 */
declare function computed<T>(compute: () => T): Computed<T>;
/**
 * Runs the function now, and again after what it read changes.
 * @returns A function that stops it.
 * @example
 * effect(() => localStorage.setItem('theme', settings.theme));
 */
declare function effect(task: () => unknown): Dispose;
/**
 * Calls back after the getter's value changes.
 * @returns A function that stops it.
 * @example
 * watch(() => form.country, (next, previous) => loadCities(next));
 */
declare function watch<T>(getter: () => T, callback: (next: T, previous: T) => unknown): Dispose;

/**
 * A deep reactive view of an object, array, Map or Set. Views and effects that read it follow its
 * changes. Dates, DOM nodes, frozen objects and objects with `#private` fields are held as they are.
 * @example
 * const cart = reactive({ lines: [] });
 */
declare function reactive<T extends object>(value: T): T;

/** The plain object behind a reactive one. Any other value is returned as it is. */
declare function toRaw<T>(value: T): T;

/**
 * Resolves once the pending effects and renders are done.
 * @example
 * state.count++;
 * await nextTick();
 */
declare function nextTick(): Promise<void>;

/** What streams, observables and subjects share. */
interface Subscribable<T> {
    /** Adds a listener. It is called synchronously at each change, and not now. */
    subscribe(listener: (value: T) => unknown): this;
    /** Whether the function is a listener. */
    getHasSubscription(listener: (value: T) => unknown): boolean;
    /** Removes that listener. */
    clearSubscription(listener: (value: T) => unknown): this;
    /** Removes every listener. */
    clearSubscriptions(): this;
}

/** One value, with listeners. */
interface BehaviorSubject<T> extends Subscribable<T> {
    /** The value. Views and effects that read it follow it. */
    getData(): T;
    /** Stores the value and calls the listeners, even if it is unchanged. */
    next(value: T): this;
}
/**
 * Holds one value.
 * @example
 * const theme = BehaviorSubject('light');
 * theme.subscribe((name) => (document.body.className = name)).next('dark');
 */
declare function BehaviorSubject<T>(value: T): BehaviorSubject<T>;
declare function BehaviorSubject<T = unknown>(): BehaviorSubject<T | undefined>;

/** Returns an error object such as `{ tooShort: true }`. Any other result means valid. */
type Validator<T> = (value: T) => unknown;
/** A validated value. Views and effects that call its getters follow it. */
interface FormControl<T> {
    getValue(): T;
    /** Stores the value, marks the control dirty, validates, then emits the value. */
    setValue(value: T): void;
    /** Replaces the validators and validates at once. */
    setValidators(validators: Validator<T>[]): void;
    /** Whether there are no errors. */
    getValid(): boolean;
    /** The error objects, in the validators' order. */
    getErrors(): Record<string, unknown>[];
    /** The first error object that has the key. */
    getError(key: string): Record<string, unknown> | null;
    getPristine(): boolean;
    getDirty(): boolean;
    /** Resets the dirty flag. The value and the errors stay. */
    setPristine(): void;
    /** The subject that emits the values. */
    getValueChanges(): BehaviorSubject<T>;
}
/**
 * Holds a value, which starts pristine and valid.
 * @example
 * const name = FormControl('');
 * name.setValidators([(text) => (text ? null : { required: true })]);
 */
declare function FormControl<T>(initialValue: T): FormControl<T>;
declare function FormControl<T = unknown>(): FormControl<T | null>;

/** Watches an array. Listeners get it after each operation that changes it. */
interface Observable<T> extends Subscribable<T[]> {
    /** A live view of the array. Views and effects that read it follow it. */
    getData(): T[];
}
/**
 * Watches the array, without copying it.
 * @example
 * const shelf = Observable(['Emma']).subscribe((titles) => console.log(titles.length));
 * shelf.getData().push('Persuasion');
 */
declare function Observable<T>(array: T[]): Observable<T>;

type Dictionary<T = unknown> = Record<string, T>;
/**
 * A value whose type only the user knows, such as the one at a path or in a reply. With `unknown`,
 * every ordinary callback would need a cast. For public signatures only.
 */
type Untyped = any;
/** An object of the user's whose type was not given. */
type UntypedObject = Dictionary<Untyped>;

/** Takes values that it has not seen, at least one, and returns their replacements. */
type Transformer<T> = (values: T[]) => T[] | T;
/** A list whose values pass through a chain of transformers. Listeners get the whole list. */
interface Stream<T> extends Subscribable<T[]> {
    /** Runs the value through the chain and appends what comes out. */
    push(value: T): this;
    /** Replaces the data with these values, run through the chain. */
    from(values: Iterable<T>): this;
    /** Adds to the chain, and applies the transformer to the present data. */
    transform(transformer: Transformer<T>): this;
    /** Empties the chain. The data stays. */
    clearTransformers(): this;
    /** Calls the function once with the data array itself. */
    call(task: (data: T[]) => unknown): this;
    /** A deep copy of the data. Views and effects that read it follow it. */
    getData(): T[];
}
/**
 * Makes an empty stream.
 * @example
 * Stream().transform((values) => values.filter((n) => n > 0)).from([1, -2, 3]).getData(); // [1, 3]
 */
declare function Stream<T = Untyped>(): Stream<T>;

/** Attributes by name. A function is a handler; `key` names the element among its siblings. */
type Attributes = {
    [Type in keyof HTMLElementEventMap as `on${Type}`]?: ((this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown) | false | null;
} & Record<string, unknown>;
/** An element, as {@link markup} describes it. */
interface VNode {
    /** In upper case. */
    tagName: string;
    attrs: Attributes;
    children: Child[];
}
/** Any object with a `view` method. Each hook runs once in a life. */
interface Component {
    view(): Child;
    /** Runs before the first `view()`. */
    slOnInit?(): unknown;
    /** Runs once the render that created the component is in the document. */
    slAfterInit?(): unknown;
    /** Runs before its element is removed or taken over. */
    slOnDestroy?(): unknown;
}
/** A view that renders again by itself when reactive state that it read changes. */
type FunctionView = () => Child;
/** The result of {@link html}, {@link svg}, {@link each} or {@link unsafeHTML}. */
interface Renderable {
    /** How the renderer handles the value. Not for use outside the library. */
    readonly part: object;
}
/** Any value. The function is spelled out so that an inline listener or ref needs no annotation. */
type HoleValue = ((argument: Untyped) => unknown) | NonNullable<unknown> | null | undefined;
/** Anything that can be shown. Text is always text; `null`, `undefined` and booleans are nothing. */
type Child = string | number | bigint | boolean | null | undefined | VNode | Renderable | Component | FunctionView | Node | readonly Child[];

/**
 * A keyed list. A row keeps its elements for as long as its key stays, and a row that reads
 * reactive state renders again alone.
 * @example
 * each(todos, (todo) => todo.id, (todo) => html`<li>${todo.title}</li>`);
 */
declare function each<Item>(items: Iterable<Item> | null | undefined, key: (item: Item, index: number) => unknown, render: (item: Item, index: number) => Child): Renderable;

/**
 * A piece of HTML with holes. It is parsed once; an update compares the values and nothing else.
 * @example
 * html`<button class=${{ on }} onclick=${toggle}>${label}</button>`;
 */
declare function html(strings: TemplateStringsArray, ...values: HoleValue[]): Renderable;
/** Like {@link html}, for the inside of an `<svg>` element. */
declare function svg(strings: TemplateStringsArray, ...values: HoleValue[]): Renderable;

/**
 * Describes an element.
 * @example
 * markup('button', { attrs: { onclick: save }, children: ['Save'] });
 */
declare function markup(tag: string, { attrs, children }?: {
    attrs?: Attributes;
    children?: Child[];
}): VNode;
/** The value as text. */
declare function textNode(value: unknown): string;

/**
 * Shows a string as HTML. Its scripts do not run, but nothing else is sanitised: never give it
 * users' text.
 */
declare function unsafeHTML(html: string | null | undefined): Renderable;

/** An element, or its id. */
type Target = string | Element;
/**
 * Renders a view at once. A component's root becomes the target; a function view renders inside it.
 * HTML that is there already is adopted.
 * @param attachDetector Whether passes render the component.
 * @returns The root element, or `undefined` if there is no such target.
 * @example
 * mount('count', () => html`<b>${state.count}</b>`);
 */
declare function mount(target: Target, view: Component | FunctionView, attachDetector?: boolean): Element | undefined;
/**
 * Runs the destroy hooks of the view on the target, and stops its listeners and effects.
 * The target stays in the page, empty.
 */
declare function unmount(target: Target): void;
/** Renders a component's view into the target at once, without its hooks and without attaching it. */
declare function update(target: Target, component: Component): void;
/**
 * Takes over server-rendered HTML. The element's `slssrclass` names the component's class, which is
 * looked up on `window` and then on `this`.
 * @example
 * hydrate.call({ Cart }, 'cart');
 */
declare function hydrate(this: unknown, target: Target, attachDetector?: boolean): Element | undefined;
/**
 * Makes an element that is not in the document. Its handlers work, but it is never rendered again.
 * @param isDetached Spares its components `slAfterInit` and `slOnDestroy` when it becomes an `slfor` row.
 */
declare function renderElement(vnode: VNode | Component, isDetached?: boolean): HTMLElement;
/** Renders at once, under either strategy: the view on that target, or all that are attached. */
declare function detectChanges(target?: Target | null): void;
/** Whether passes render a component on that target. */
declare function isDetectorAttached(target: Target): boolean;
/** Makes passes skip the component on that target. Its DOM and handlers stay. */
declare function detachDetector(target: Target): void;

/** Passes follow handlers, timers and requests. This is the default. */
declare const CHANGE_STRATEGY_AUTOMATIC = 100;
/** Components render only on `detectChanges` and `update`. */
declare const CHANGE_STRATEGY_MANUAL = 200;
/** For `attachDetector` arguments: passes render the component. */
declare const CHANGE_DETECTOR_ATTACHED = true;
/** For `attachDetector` arguments: passes skip the component. */
declare const CHANGE_DETECTOR_DETACHED = false;
/**
 * Sets the strategy for every component. Other values are ignored.
 * @example
 * setDetectionStrategy(CHANGE_STRATEGY_MANUAL);
 */
declare function setDetectionStrategy(strategy: number): void;
/**
 * Makes a callback cause a pass, as a handler does.
 * @example
 * socket.onmessage = wrapWithChangeDetector((event) => (this.last = event.data));
 */
declare function wrapWithChangeDetector<This, Args extends unknown[], Result>(callback: (this: This, ...args: Args) => Result): (this: This, ...args: Args) => Result;

/**
 * Writes a component, template or function view as HTML. It needs no DOM, and mounts nothing.
 * @example
 * response.end(renderToString(new Cart()));
 */
declare function renderToString(view: Child): string;

/** Replaces the one application-wide state. Nothing is copied, merged or rendered. */
declare function setState(value: unknown): void;
/** The value last given to {@link setState}; at first an empty object. */
declare function getState<State = Untyped>(): State;

/** Like `setTimeout`, but never causes a render. */
declare const DETACHED_SET_TIMEOUT: <Args extends unknown[]>(callback: (...args: Args) => unknown, delay?: number, ...args: Args) => number;
/** Like `setInterval`, but never causes a render. */
declare const DETACHED_SET_INTERVAL: <Args extends unknown[]>(callback: (...args: Args) => unknown, delay?: number, ...args: Args) => number;

/** The library's version. */
declare function version(): string;

/** Where an app's requests stand. At most one flag is true. */
interface RequestState {
    loading: boolean;
    success: boolean;
    error: boolean;
}
/** The callbacks of `fetchRequest` and `axiosRequest`. */
interface RequestCallbacks<Result = Untyped> {
    /** If it throws, the request counts as failed and `error` gets the exception. */
    success?(result: Result): unknown;
    error?(reason: Untyped): unknown;
    /** Called after either of the others, before the app renders. */
    finally?(): unknown;
}
/** The callbacks of `request`. If `success` returns an object, its `data` is set in the app. */
interface DataRequestCallbacks<Data = unknown> extends Omit<RequestCallbacks<AxiosReply<Data>>, 'finally'> {
    /** Called last, after the app has rendered. */
    done?(): unknown;
}
/** A request, as the page's axios takes it. */
interface AxiosOptions {
    url?: string;
    method?: string;
    baseURL?: string;
    params?: unknown;
    data?: unknown;
    [option: string]: unknown;
}
/** A response, as the page's axios gives it. */
interface AxiosReply<Data = unknown> {
    data: Data;
    status: number;
    headers: Dictionary;
}

/** An app's functions. Templates pass the app as the first argument; callers in JavaScript pass it themselves. */
type AppMethods<App> = Dictionary<(app: App, ...args: Untyped[]) => Untyped>;
interface Callbacks<App> {
    directive(app: App, node: HTMLElement, pointers: UntypedObject): unknown;
    event(event: Untyped, element: HTMLElement): unknown;
}
/** What an AppBlock and an island have in common. */
interface AppOptions<Data, App> {
    /**
     * Kept by reference. With `reactive({...})` the app needs no `setData`.
     * @default {}
     */
    data?: Data;
    /** `beforeRender` and `afterRender` run around every render; `init` and `destroy` around an island's life. */
    methods?: AppMethods<App> & ThisType<AppMethods<App> & {
        Parent: App;
    }>;
    /** For `{value | name}`. */
    filters?: Dictionary<(app: App, value: Untyped) => unknown>;
    /** By attribute name. Called on every render with a fresh element; `false` leaves it out. */
    directives?: Dictionary<Callbacks<App>['directive']>;
    /** By event name and selector, as in `'click .save'`. */
    events?: Dictionary<Callbacks<App>['event']> & ThisType<{
        Parent: App;
    }>;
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
interface TemplateOptions {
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

/** The helpers in `app.utils`. */
interface AppUtils {
    /** The first match inside the app's element. */
    getNode<T extends Element = HTMLElement>(selector: string): T | null;
    /** All matches inside the app's element, as a static list. */
    getNodes<T extends Element = HTMLElement>(selector: string): NodeListOf<T>;
    /** Inserts HTML as the node's last content, and returns its new `innerHTML`. */
    appendIn(html: string, node: Element): string;
    /** Inserts HTML as the node's first content, and returns its new `innerHTML`. */
    prependIn(html: string, node: Element): string;
    /** Whether the key is an own property. */
    hasOwn(object: unknown, key: PropertyKey): boolean;
    /** Whether the value is an object other than `null` or an array. */
    isObject(value: unknown): boolean;
    /** Copies arrays, plain objects, Dates, Maps and Sets at every depth. */
    deepClone<T>(value: T): T;
}

/** The options of {@link AppBlock}. */
type AppConfig<Data extends object = UntypedObject> = AppOptions<Data, AppBlock<Data>> & TemplateOptions;
/**
 * A piece of HTML that renders itself from a data object.
 * @example
 * new AppBlock({ el: document.getElementById('shelf'), data: { books: [] } });
 */
declare class AppBlock<Data extends object = UntypedObject> {
    #private;
    /** The element that it renders into; `undefined` if none was given. */
    el: HTMLElement;
    /** The template as it was written. */
    template: DocumentFragment;
    /** The very object that was given. */
    data: Data;
    /** Where its requests stand. */
    state: RequestState;
    /** Its methods. Pass the app when calling one: `app.methods.save(app)`. */
    methods: AppMethods<AppBlock<Data>> & {
        Parent: AppBlock<Data>;
    };
    filters: NonNullable<AppConfig<Data>['filters']>;
    directives: NonNullable<AppConfig<Data>['directives']>;
    events: NonNullable<AppConfig<Data>['events']> & {
        Parent: AppBlock<Data>;
    };
    /** The elements that have `c-ref`, by name. */
    refs: Dictionary<HTMLElement | undefined>;
    utils: AppUtils;
    name: string;
    renderEngine: NonNullable<TemplateOptions['renderEngine']>;
    delimiters: readonly [open: string, close: string];
    allowBuiltins: string[];
    debug: boolean;
    axiosConfig: AxiosOptions;
    constructor(config: AppConfig<Data>);
    /** Copies the top-level keys onto `data`, or with `replaceData` takes the object as `data`. Then renders. */
    setData(newData: Partial<Data>, replaceData?: boolean): void;
    /** Brings the page up to date at once, between `beforeRender` and `afterRender`. Then calls back. */
    render(callback?: () => unknown): void;
    /** Sets the three `state` flags to `false`, without rendering. */
    resetState(): void;
    /** Fetches JSON, and keeps `state` and the page up to date. A `delay` debounces it. */
    fetchRequest<Result = Untyped>(url: string | URL, options?: RequestInit | null, callbacks?: RequestCallbacks<Result> | null, delay?: number): void;
    /** Like `fetchRequest`, through the page's axios. */
    axiosRequest<Reply = Untyped>(config: AxiosOptions, callbacks?: RequestCallbacks<AxiosReply<Reply>> | null, delay?: number): void;
    /** Sends through the page's axios, and puts the reply's data through `setData`. */
    request<Reply = Untyped>(config?: AxiosOptions | null, callbacks?: DataRequestCallbacks<Reply> | null, replaceData?: boolean): void;
    /** Releases its listeners, effects and timers, for good. What it rendered stays in the page. */
    destroy(): void;
}

/** A part of the page that `start` has turned on. */
type Root = Document | Element | ShadowRoot;

/**
 * Names an island's options, for `c-app="name"` or `c-app="name({ max: 3 })"`. It may come before or
 * after the elements. Effects and watchers made in the function or in `init` stop with the island.
 * @example
 * defineApp('counter', ({ start = 0 }) => ({ data: { count: start } }));
 */
declare function defineApp<Data extends object = UntypedObject, Props extends object = UntypedObject>(name: string, define: (props: Props) => AppOptions<Data, AppBlock<Data>>): void;
/** The island or AppBlock that the element is in, or is the root of. */
declare function appOf<Data extends object = UntypedObject>(element: Node | null): AppBlock<Data> | undefined;

/** A plain object or an array is sent as JSON, anything else as it is. */
type RequestBody = XMLHttpRequestBodyInit | object | null;
/** The options of {@link slRequest}. */
interface RequestOptions {
    /**
     * Not sent with GET or HEAD.
     * @default ''
     */
    body?: RequestBody;
    /**
     * The `Content-Type`, unless `headers` has one. `FormData`, `URLSearchParams` and `Blob` bodies
     * have their own by default.
     * @default 'application/json'
     */
    contentType?: string;
    /** @default {} */
    headers?: Record<string, string>;
    /**
     * Sends cookies across origins.
     * @default false
     */
    withCredentials?: boolean;
    /** Milliseconds; 0 is no limit. The default is that of `configure`, else 0. */
    timeout?: number;
}
/** What a failed {@link slRequest} rejects with. The status of a network failure or timeout is 0. */
interface RequestFailure {
    status: number;
    statusText: string;
}
/**
 * Sends an `XMLHttpRequest`. Resolves to it for a 2xx status, and otherwise rejects with a
 * {@link RequestFailure}.
 * @example
 * const { response } = await slRequest('/books', 'POST', { body: { title: 'Emma' } });
 */
declare function slRequest(url: string | URL, method?: string, { body, contentType, headers, withCredentials, timeout }?: RequestOptions): Promise<XMLHttpRequest>;
/** {@link slRequest} with `data` as the body or, for GET and HEAD, in the query string. */
declare function slRequestWithBody(url: string | URL, method: string, data?: RequestBody): Promise<XMLHttpRequest>;
type Shorthand = (url: string | URL, data?: RequestBody) => Promise<XMLHttpRequest>;
/**
 * Sends a GET, with the entries of `data` in the query string.
 * @example
 * const books = JSON.parse((await slGet('/books', { author: 'Austen' })).response);
 */
declare const slGet: Shorthand;
/** Sends a POST with `data` as its body. */
declare const slPost: Shorthand;
/** Sends a PUT with `data` as its body. */
declare const slPut: Shorthand;
/** Sends a PATCH with `data` as its body. */
declare const slPatch: Shorthand;
/** Sends a DELETE with `data` as its body. */
declare const slDelete: Shorthand;

/** How one of the promises given to {@link resolveAll} ended. */
type Outcome<T> = {
    status: 'fulfilled';
    result: T;
    error: null;
} | {
    status: 'rejected';
    result: null;
    error: unknown;
};
/**
 * Waits for all of the promises, and never rejects. The outcomes are in the order given.
 * @example
 * const [books, loans] = await resolveAll([slGet('/books'), slGet('/loans')]);
 */
declare function resolveAll<T>(promises: Iterable<T>): Promise<Outcome<Awaited<T>>[]>;

/**
 * Where a reply's nodes go: the name of a position attribute without `mix-`. `'morph update'`
 * stands for the two attributes together, and morphs the target's children.
 */
type Position = 'morph update' | (typeof POSITIONS)[number];
/** Of several, the first here wins. */
declare const POSITIONS: readonly ["morph", "replace", "bottom", "top", "after", "before", "update"];

/** The options of {@link swap}. */
interface SwapOptions {
    /** An element or a selector, for the part of the reply that is no `<template mix-…>`. */
    target?: Element | string;
    /** @default 'update' */
    position?: Position;
}
/**
 * Fires a caller as its event would: by default, the caller closest to the target of the event
 * being handled. Resolves, and never rejects, when the reply has been applied or nothing was sent.
 * @example
 * await mixhtml(document.querySelector('#refresh'));
 */
declare const mixhtml: (element?: Element) => Promise<void>;
/** Like {@link mixhtml}, but sends even if the page for the URL is already in the document. */
declare const mix_fetch_data: (element?: Element) => Promise<void>;
/**
 * Shows the `mix-on-url` page for a URL at once, with no request.
 * @param push False leaves the history alone.
 * @example
 * mixonurl('/map');
 */
declare const mixonurl: (url: string, push?: boolean) => void;
/** Does nothing: callers work as soon as they are in the page. It is here for mixhtml's pages. */
declare function mix_convert(): void;
/**
 * Applies a reply that came some other way than by a caller's request.
 * @example
 * socket.onmessage = ({ data }) => swap(data, { target: '#chat', position: 'bottom' });
 */
declare const swap: (html: string, options?: SwapOptions) => void;

/** The `detail` of `mix:request`. Each member may be changed. */
interface MixRequestDetail {
    url: string;
    method: string;
    /** These win over the CSRF tokens and the headers of `configure`, which are added afterwards. */
    headers: Record<string, string>;
    body: FormData | URLSearchParams | Blob | string | undefined;
}
/** The events that bubble from a caller. */
interface MixEventMap {
    /** Cancelling it stops the request. */
    'mix:request': CustomEvent<MixRequestDetail>;
    'mix:progress': CustomEvent<{
        loaded: number;
        total: number;
    }>;
    /** Cancelling it stops the swap. */
    'mix:response': CustomEvent<{
        status: number;
        headers: Headers;
        text: string;
    }>;
    'mix:swap': CustomEvent<{
        target: Element;
        nodes: Node[];
    }>;
    /** The status of a network failure or a timeout is 0. */
    'mix:error': CustomEvent<{
        status: number;
        error: Error;
    }>;
    'mix:end': CustomEvent<{
        status: number;
        ok: boolean;
    }>;
}
declare global {
    interface GlobalEventHandlersEventMap extends MixEventMap {
    }
}

/** What a route shows: a component, or a function view. */
type RouteComponent = Component | FunctionView;
/** Gets the proposed path. A falsy result refuses, and so does a promise of one, or a rejection. */
type RouteGuard = (this: RouteDefinition, path: string) => unknown;
/** Where to go when a guard refuses. */
interface RouteRedirect {
    route: string;
    /** @default {} */
    params?: object;
    /** @default true */
    attachDetector?: boolean;
}
type Loadable = RouteComponent | (new () => RouteComponent);
/** The second argument of {@link addRoute}. */
interface RouteDefinition {
    /** The id of the element that the component is mounted on. */
    root?: string;
    /** The same one serves every visit. Without it or `load`, the route mounts nothing. */
    component?: RouteComponent;
    /** Fetches the component, or its class, on first use: `() => import('./page.js')`. */
    load?(): PromiseLike<Loadable | {
        default: Loadable;
    }>;
    /** The document's title. A function is called once the view is mounted. */
    title?: string | ((this: RouteDefinition) => string);
    /** Asked before leaving this route. */
    onCanDeactivate?: RouteGuard;
    /** Asked before entering this route. */
    onActivationCheck?: RouteGuard;
    /** Where to go when `onActivationCheck` refuses. */
    onActivationFail?: RouteRedirect;
    /** Called once the guards have agreed, before the URL or the page changes. */
    onBeforeRoute?(this: RouteDefinition): unknown;
    /** The older name of `onActivationCheck`. */
    authGuard?: RouteGuard;
    /** The older name of `onActivationFail`. */
    authFail?: RouteRedirect;
}
/** Removes the first route that was added with that pattern. What is on the page stays. */
declare function removeRoute(pattern: string): void;

/**
 * The path as the URL spells it now, less a leading `/`; `undefined` if the URL has no `#`.
 * @example
 * route(getRoute() || 'shelf');
 */
declare function getRoute(): string | undefined;
/** The decoded segments, such as `['book', '42']`. It is always the same array, changed in place. */
declare function getRouteSegments(): string[];
/** The `URLSearchParams` of `#path?query`. */
declare function getRouteQuery(): URLSearchParams;
/** The named parts of the current route's pattern, decoded: `{ isbn: '42' }` for `book/:isbn`. */
declare function getPathParams(): Record<string, string>;
/** The object that was given to the latest navigation. It is not in the URL. */
declare function getRouteParams<T extends object = UntypedObject>(): T;

/** The component; `null` for no route, root or component; `undefined` if refused or not yet done. */
type RouteResult = RouteComponent | null | undefined;

/**
 * Appends a route, and from then on follows links, Back and Forward. It does not navigate.
 * @param pattern A regular expression for the whole path, in which `:name` stands for a segment.
 * @example
 * addRoute('book/:isbn', { root: 'page', component: new Book(), title: 'Book' });
 */
declare function addRoute(pattern: string, definition: RouteDefinition): void;
/**
 * Navigates: at once, unless a guard returns a promise or the component has yet to be loaded.
 * @param params What `getRouteParams` returns afterwards. It is not put in the URL.
 * @example
 * route('book/42', { from: 'search' });
 */
declare function route(path?: string | null, params?: object, attachDetector?: boolean): RouteResult;

/** Values that are replaced whole, never merged. */
type Atom = Date | RegExp | Map<unknown, unknown> | Set<unknown> | ((...args: never[]) => unknown);
/** Changes to a value: any of its keys, at any depth. `null` clears a field. */
type RecursivePartial<T> = T extends Atom ? T : T extends readonly (infer Item)[] ? readonly (RecursivePartial<Item> | null | undefined)[] : T extends object ? {
    [Key in keyof T]?: Changes<T[Key]>;
} : T;
type Updater<T> = {
    update(value: T): RecursivePartial<T> | null | undefined | void;
}['update'];
/** A partial value, nothing, or (for a block) a function from the current value to one of those. */
type Changes<T = UntypedObject> = RecursivePartial<T> | null | (T extends object ? Updater<T> : never);
/** Changes a block from its handler, and returns the block's new value. */
type UpdateFunction<T = UntypedObject> = (changes?: Changes<T>) => T;
/** What a handler function returns. A promise's rejection is reported. */
type HandlerFunctionResult = Promise<void> | void;
/** A block's side effects. `oldValue` is `undefined` in the first pass of the first run. */
type HandlerFunction<T = UntypedObject> = (value: T, update: UpdateFunction<T>, oldValue: T) => unknown;
/** Called once for each instance, to make that instance's handler function. */
type Setup<T = UntypedObject> = () => HandlerFunction<T>;
/** What the handler creators return. */
interface BlockHandler<T = UntypedObject> {
    (): HandlerFunction<T>;
    /** Internal: marks a handler. */
    readonly $handler: true;
}
/** Connects an instance that a custom reducer made to the block that owns it. Pass it on as it is. */
type Link = (keys: string[], changes: unknown) => unknown;
type ReducerFunction<Result, T> = (draft: T, oldValue: T | undefined, path: string, link?: Link) => Result;
/** How a block calls a reducer: with the own value and the keys of the path, which it has at hand. */
type Calculate = (own: unknown, draft: unknown, oldValue: unknown, keys: string[], path: string, link?: Link) => unknown;
/** A scheme entry that calculates one field. */
interface Reducer<Result = Untyped, T = UntypedObject> {
    (draft: T, oldValue: T | null | undefined, path: string, link?: Link): Result;
    /** Internal: marks a reducer. */
    readonly $reducer: Calculate;
}
/** The options of a factory. */
interface BlockInstanceOptions<T = UntypedObject> {
    /** Called with the result of every run but the first. */
    handleUpdate?: (newValue: T) => unknown;
}
/** A calculator with a current value. Each call performs one run and returns the new value. */
interface BlockInstance<T = UntypedObject> {
    (changes?: Changes<T>, childPath?: string, link?: Link): T;
    /** A reactive view of the current value. Assigning to it, at any depth, performs a run. */
    readonly state: T;
}
interface Definition {
    scheme: Dictionary;
    setup?: Setup;
}
/** Makes instances of a logic block. The second parameter is logic-block's, and has no effect. */
interface BlockFactory<T = UntypedObject, _Scheme = unknown> {
    (initialValue?: RecursivePartial<T> | null, options?: BlockInstanceOptions<T>): BlockInstance<T>;
    /** Internal: marks a factory. */
    readonly $block: Definition;
}
/** Keys that a scheme does not mention are kept as data. */
type Open<T> = T extends readonly unknown[] ? T : T & UntypedObject;
type NamedKeys<T> = keyof {
    [Key in keyof T as string extends Key ? never : Key]: unknown;
};
/** The type of a field with this fallback. An empty one says nothing of what comes later. */
type Widened<T> = [T] extends [null | undefined] ? Untyped : [T] extends [never[]] ? Untyped[] : T;
/** What a scheme, or one of its entries, evaluates to. */
type ValueOf<Entry> = Entry extends {
    $block: Definition;
} & (() => {
    state: infer T;
}) ? T : Entry extends (...args: never[]) => infer Result ? Result : Entry extends Atom ? Entry : Entry extends object ? Open<{
    -readonly [Key in keyof Entry]: ValueOf<Entry[Key]>;
}> : Entry;
/** The value type that the caller gave, or else the one that the scheme shows. */
type GivenOr<T, Inferred> = [T] extends [never] ? Inferred : T;
/** The type at a path with dots. */
type At<T, Path> = Path extends `${infer Head}.${infer Rest}` ? At<At<T, Head>, Rest> : Path extends keyof T ? T[Path] : [T, Path] extends [readonly (infer Item)[], `${number}`] ? Item : Untyped;
type IsGroup<T> = [T] extends [Atom | readonly unknown[]] ? false : [T] extends [object] ? true : false;
/** The value of one source extended by another. */
type Extended<Base, Added> = IsGroup<Base> | IsGroup<Added> extends true ? Open<{
    [Key in NamedKeys<Base> | NamedKeys<Added>]: Key extends NamedKeys<Added> ? Extended<Key extends keyof Base ? Base[Key] : undefined, Added[Key & keyof Added]> : Base[Key & keyof Base];
}> : Added;
type ExtendedAll<Sources> = Sources extends [...infer Earlier, infer Last] ? Earlier extends [] ? ValueOf<Last> : Extended<ExtendedAll<Earlier>, ValueOf<Last>> : UntypedObject;

/**
 * Describes how a piece of data is derived and checked. It returns a factory of instances, each of
 * which is given changes and returns its whole new value. The value's type is inferred from the
 * scheme unless it is given.
 * @example
 * const Ticket = Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
 * const ticket = Ticket({ seats: 2 });
 * ticket({ seats: 5 }); // { seats: 5, price: 60 }
 */
declare function Block<T = never, Scheme extends object = object>(scheme: Scheme, handler?: Setup<NoInfer<GivenOr<T, ValueOf<Scheme>>>>): BlockFactory<GivenOr<T, ValueOf<Scheme>>>;

/**
 * A factory with the schemes of all the sources, later ones winning, and no handler.
 * @example
 * const Return = extend(Ticket, { returnDate: value(null) });
 */
declare function extend<Sources extends object[]>(...sources: Sources): BlockFactory<ExtendedAll<Sources>>;
/** A new factory with the same scheme and handler. */
declare function copy<T>(factory: BlockFactory<T>): BlockFactory<T>;
/** Extends the parent and keeps its handler. `handler` runs after that one. */
declare function inherit<Parent extends object, Extension extends object>(parent: Parent, extension: Extension, handler?: BlockHandler<NoInfer<Extended<ValueOf<Parent>, ValueOf<Extension>>>>): BlockFactory<Extended<ValueOf<Parent>, ValueOf<Extension>>>;
/** A factory with the scheme of the source and only this handler. */
declare function withHandler<Source extends object>(source: Source, handler: Setup<NoInfer<ValueOf<Source>>>): BlockFactory<ValueOf<Source>>;

/** Whether the value was made by one of the handler creators. */
declare const isHandler: (value: unknown) => value is BlockHandler;
/**
 * A handler with a private closure: `setup` is called once for each instance.
 * @example
 * wrapHandler(() => {
 *   let timer;
 *   return (value) => { clearTimeout(timer); timer = setTimeout(save, 500, value); };
 * });
 */
declare function wrapHandler<T = UntypedObject>(setup: Setup<T>): BlockHandler<T>;
/**
 * A handler that calls the function in every pass.
 * @example
 * createHandler((value, update) => { if (value.seats > 9) update({ seats: 9 }); });
 */
declare function createHandler<T = UntypedObject>(fn: HandlerFunction<T>): BlockHandler<T>;
/** A handler that calls the function once for each instance, in the first pass of its first run. */
declare function onCreateHandler<T = UntypedObject>(fn: HandlerFunction<T>): BlockHandler<T>;
type Inputs<T, Deps, Paths extends readonly string[]> = Deps extends unknown[] ? Deps : {
    -readonly [Index in keyof Paths]: At<T, Paths[Index]>;
};
/**
 * A handler that calls `fn(...valuesAtPaths, update, value, oldValue)` when one of those changes.
 * @example
 * memoHandler(async (code, update) => update({ status: await lookUp(code) }), ['code']);
 */
declare function memoHandler<T = UntypedObject, Deps extends unknown[] | undefined = undefined, const Paths extends readonly string[] = readonly string[]>(fn: NoInfer<(...args: [...Inputs<T, Deps, Paths>, update: UpdateFunction<T>, value: T, old: T]) => unknown>, paths: Paths): BlockHandler<T>;
/** One handler that calls the items from left to right. Each sees the updates of those before it. */
declare function composeHandlers<T = UntypedObject>(...items: (HandlerFunction<T> | BlockHandler<T>)[]): BlockHandler<T>;

/**
 * A change for one position of an array. The item is merged there, and the other positions stay.
 * @example
 * week({ hours: updateArray(1, 4) }); // { hours: [8, 4, 8] }
 */
declare function updateArray<Item>(atIndex: number, item: Item): (Item | undefined)[];

/** Makes a reducer from a function of the values at some paths, the own value and the draft. */
interface DerivingReducer {
    <Result = Untyped>(fn: (...args: Untyped[]) => Result, paths: readonly string[]): Reducer<Result>;
    <Result, Deps extends unknown[], T = UntypedObject>(fn: (...args: [...Deps, ownValue: Result, draft: T]) => Result, paths: readonly string[]): Reducer<Result, T>;
}
/** Whether the value is a reducer, built in or made by `createFieldReducer`. */
declare const isFieldReducer: (value: unknown) => value is Reducer;
/**
 * A custom reducer. `oldValue` is the block's previous value, `undefined` in the first run.
 * @example
 * const runs = createFieldReducer((draft, oldValue) => (oldValue?.runs ?? 0) + 1);
 */
declare function createFieldReducer<Result = Untyped, T = UntypedObject>(fn: ReducerFunction<Result, T>): Reducer<Result, T>;
/**
 * A field that keeps what it is given. The fallback serves in the first run only.
 * @example
 * Block({ seats: value(1), id: value(() => crypto.randomUUID()) });
 */
declare function value<Result = Untyped, T = UntypedObject>(fallback?: Result | ((draft: T) => Result)): Reducer<Widened<Result>, T>;
/**
 * A field that is `fn(...valuesAtPaths, ownValue, draft)` in every run.
 * @example
 * Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
 */
declare const fields: DerivingReducer;
/**
 * Like `fields`, but calculated only when a value at one of the paths changes. Until then the
 * field keeps what it is given.
 * @example
 * Block({ title: value(''), slug: memo((title) => title.toLowerCase(), ['title']) });
 */
declare const memo: DerivingReducer;
/** A field that is `fn(draft, ownValue)` in every run. */
declare function reduce<Result = Untyped, T = UntypedObject>(fn: (draft: T, ownValue: Result) => Result): Reducer<Result, T>;
/**
 * A field that accepts only the allowed values. Any other leaves it as it was.
 * @example
 * Block({ size: option('m', ['s', 'm', 'l']) });
 */
declare function option<const Result>(fallback: Result, allowed: readonly Result[]): Reducer<Result>;

/** Whether the value is a factory, as `Block` and the changers return. */
declare const isBlock: (value: unknown) => value is BlockFactory;

/** What a block offers: a record of values and two records of functions. */
interface BlockDeclare {
    state?: object;
    events?: object;
    methods?: object;
}
type Functions = Dictionary<(...args: Untyped[]) => Untyped>;
type Declared<T, Key extends string, Otherwise> = Key extends keyof T ? object extends Required<T>[Key] ? Otherwise : Required<T>[Key] : Otherwise;
type StateOf<T> = Declared<T, 'state', UntypedObject>;
type ReadOnly<T> = T extends Date | Map<unknown, unknown> | Set<unknown> | ((...args: never[]) => unknown) ? T : T extends (infer Item)[] ? Item[] extends T ? ReadOnly<Item>[] : T : {
    readonly [Key in keyof T]: ReadOnly<T[Key]>;
};
/** `this` in a listener or a method. */
interface Caller {
    /** The name of the calling block. */
    trigger: string;
}
type Implementations<T, Key extends string> = Partial<Declared<T, Key, Functions>> & ThisType<Caller>;
/** Removes all that its call added or, given a name, only that one. */
type Remover = (name?: string) => void;
/** Follows the result of a getter over a block's state. */
interface Watcher<Result = Untyped> {
    /** Sets the callback, and returns a function that stops the watcher. */
    do(callback: (newResult: Result, oldResult: Result) => unknown): Dispose;
    /** Stops the watcher, even for a change that was already made. */
    unwatch(): void;
}
/** A handle on a block, which need not exist yet. */
interface ConnectedBlock<T extends BlockDeclare = BlockDeclare> {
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
interface CreatedBlock<T extends BlockDeclare = BlockDeclare> extends ConnectedBlock<T> {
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
type Asset<E extends Element> = string | E | (Partial<E> & Dictionary);
/** An item of a block's `js`. */
type ScriptType = Asset<HTMLScriptElement>;
/** An item of a block's `css`. */
type LinkType = Asset<HTMLLinkElement>;
/** The files of each block, by its name. */
type AssetsConfigType = Dictionary<{
    js?: ScriptType[];
    css?: LinkType[];
}>;
/** The page's configuration. It may have further keys of any name. */
interface ConfType {
    assets: AssetsConfigType;
    [key: string]: Untyped;
}
/** What the middleware of one load shares. It may add properties and replace the functions. */
interface Context {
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
type Middleware = (ctx: Context, next: Next) => unknown;
/** Runs the middleware further in, and then the built-in loader. */
type Next = () => Promise<void>;
/** How the page loads its blocks. */
interface Env {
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

/**
 * Makes a named part of the page. Blocks offer each other state, events and methods, and load each
 * other on demand, also from bundles that each hold their own copy of the library.
 * @example
 * const basket = createBlock('basket').initState({ items: [] }, true);
 * basket.addMethods({ add: (sku) => basket.setState('add an item', (s) => s.items.push(sku)) });
 */
declare function createBlock<T extends BlockDeclare = BlockDeclare>(name: string): CreatedBlock<T>;

type Resource = HTMLScriptElement | HTMLLinkElement | HTMLStyleElement;
/** The options of {@link loadHtml}. */
interface LoadHtmlOptions {
    /** The URL of each block's page, absolute or relative to the document. */
    entries?: Dictionary<string>;
    /**
     * Gets a page.
     * @default fetch
     */
    fetch?: (url: string) => Promise<Response>;
    /** Leaves out each script, link and style for which the result is falsy. */
    filter?: (element: Resource) => unknown;
    /**
     * Resolves `/x.js` against the page's folder, not its origin.
     * @default false
     */
    regardHtmlPathAsRoot?: boolean;
}
/**
 * A middleware that loads a block from an HTML page, such as the `index.html` of its build. It also
 * gives later middleware `ctx.loadHtml(url)`.
 * @example
 * shell.run((env) => env.use(loadHtml({ entries: { basket: '/basket/index.html#basket' } })));
 */
declare function loadHtml(options?: LoadHtmlOptions): Middleware;

/** The constants and helpers that Sling programs find on `s`. */
declare const s: {
    CHANGE_STRATEGY_AUTOMATIC: number;
    CHANGE_STRATEGY_MANUAL: number;
    CHANGE_DETECTOR_ATTACHED: boolean;
    CHANGE_DETECTOR_DETACHED: boolean;
    DETACHED_SET_TIMEOUT: <Args extends unknown[]>(callback: (...args: Args) => unknown, delay?: number, ...args: Args) => number;
    DETACHED_SET_INTERVAL: <Args extends unknown[]>(callback: (...args: Args) => unknown, delay?: number, ...args: Args) => number;
    version: string;
    route: typeof route;
};

/**
 * Turns on islands and `mix-*` attributes in a root, now and for whatever enters it later.
 * The script-tag build calls it by itself. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { start } from 'blockframe';
 * start();
 */
declare function start(root?: Root): Dispose;

type Framework_AppBlock<Data extends object = UntypedObject> = AppBlock<Data>;
declare const Framework_AppBlock: typeof AppBlock;
type Framework_AppConfig<Data extends object = UntypedObject> = AppConfig<Data>;
type Framework_AppOptions<Data, App> = AppOptions<Data, App>;
type Framework_AssetsConfigType = AssetsConfigType;
type Framework_Attributes = Attributes;
declare const Framework_BehaviorSubject: typeof BehaviorSubject;
declare const Framework_Block: typeof Block;
type Framework_BlockDeclare = BlockDeclare;
type Framework_BlockFactory<T = UntypedObject, _Scheme = unknown> = BlockFactory<T, _Scheme>;
type Framework_BlockHandler<T = UntypedObject> = BlockHandler<T>;
type Framework_BlockInstance<T = UntypedObject> = BlockInstance<T>;
type Framework_BlockInstanceOptions<T = UntypedObject> = BlockInstanceOptions<T>;
declare const Framework_CHANGE_DETECTOR_ATTACHED: typeof CHANGE_DETECTOR_ATTACHED;
declare const Framework_CHANGE_DETECTOR_DETACHED: typeof CHANGE_DETECTOR_DETACHED;
declare const Framework_CHANGE_STRATEGY_AUTOMATIC: typeof CHANGE_STRATEGY_AUTOMATIC;
declare const Framework_CHANGE_STRATEGY_MANUAL: typeof CHANGE_STRATEGY_MANUAL;
type Framework_Child = Child;
type Framework_Component = Component;
type Framework_Computed<T> = Computed<T>;
type Framework_ConfType = ConfType;
type Framework_Configuration = Configuration;
type Framework_ConnectedBlock<T extends BlockDeclare = BlockDeclare> = ConnectedBlock<T>;
type Framework_Context = Context;
type Framework_CreatedBlock<T extends BlockDeclare = BlockDeclare> = CreatedBlock<T>;
declare const Framework_DETACHED_SET_INTERVAL: typeof DETACHED_SET_INTERVAL;
declare const Framework_DETACHED_SET_TIMEOUT: typeof DETACHED_SET_TIMEOUT;
type Framework_Env = Env;
type Framework_ErrorContext = ErrorContext;
declare const Framework_FormControl: typeof FormControl;
type Framework_FunctionView = FunctionView;
type Framework_HandlerFunction<T = UntypedObject> = HandlerFunction<T>;
type Framework_HandlerFunctionResult = HandlerFunctionResult;
type Framework_LinkType = LinkType;
type Framework_MixEventMap = MixEventMap;
type Framework_MixRequestDetail = MixRequestDetail;
declare const Framework_Observable: typeof Observable;
type Framework_Outcome<T> = Outcome<T>;
type Framework_RecursivePartial<T> = RecursivePartial<T>;
type Framework_Renderable = Renderable;
type Framework_RequestBody = RequestBody;
type Framework_RequestCallbacks<Result = Untyped> = RequestCallbacks<Result>;
type Framework_RequestFailure = RequestFailure;
type Framework_RequestOptions = RequestOptions;
type Framework_RequestState = RequestState;
type Framework_RouteComponent = RouteComponent;
type Framework_RouteDefinition = RouteDefinition;
type Framework_RouteGuard = RouteGuard;
type Framework_RouteRedirect = RouteRedirect;
type Framework_RouteResult = RouteResult;
type Framework_ScriptType = ScriptType;
declare const Framework_Stream: typeof Stream;
type Framework_Subscribable<T> = Subscribable<T>;
type Framework_SwapOptions = SwapOptions;
type Framework_Target = Target;
type Framework_Transformer<T> = Transformer<T>;
type Framework_UpdateFunction<T = UntypedObject> = UpdateFunction<T>;
type Framework_VNode = VNode;
type Framework_Validator<T> = Validator<T>;
type Framework_Watcher<Result = Untyped> = Watcher<Result>;
declare const Framework_addRoute: typeof addRoute;
declare const Framework_appOf: typeof appOf;
declare const Framework_composeHandlers: typeof composeHandlers;
declare const Framework_computed: typeof computed;
declare const Framework_configure: typeof configure;
declare const Framework_copy: typeof copy;
declare const Framework_createBlock: typeof createBlock;
declare const Framework_createFieldReducer: typeof createFieldReducer;
declare const Framework_createHandler: typeof createHandler;
declare const Framework_defineApp: typeof defineApp;
declare const Framework_detachDetector: typeof detachDetector;
declare const Framework_detectChanges: typeof detectChanges;
declare const Framework_each: typeof each;
declare const Framework_effect: typeof effect;
declare const Framework_extend: typeof extend;
declare const Framework_fields: typeof fields;
declare const Framework_getPathParams: typeof getPathParams;
declare const Framework_getRoute: typeof getRoute;
declare const Framework_getRouteParams: typeof getRouteParams;
declare const Framework_getRouteQuery: typeof getRouteQuery;
declare const Framework_getRouteSegments: typeof getRouteSegments;
declare const Framework_getState: typeof getState;
declare const Framework_html: typeof html;
declare const Framework_hydrate: typeof hydrate;
declare const Framework_inherit: typeof inherit;
declare const Framework_isBlock: typeof isBlock;
declare const Framework_isDetectorAttached: typeof isDetectorAttached;
declare const Framework_isFieldReducer: typeof isFieldReducer;
declare const Framework_isHandler: typeof isHandler;
declare const Framework_loadHtml: typeof loadHtml;
declare const Framework_markup: typeof markup;
declare const Framework_memo: typeof memo;
declare const Framework_memoHandler: typeof memoHandler;
declare const Framework_mix_convert: typeof mix_convert;
declare const Framework_mix_fetch_data: typeof mix_fetch_data;
declare const Framework_mixhtml: typeof mixhtml;
declare const Framework_mixonurl: typeof mixonurl;
declare const Framework_mount: typeof mount;
declare const Framework_nextTick: typeof nextTick;
declare const Framework_onCreateHandler: typeof onCreateHandler;
declare const Framework_option: typeof option;
declare const Framework_reactive: typeof reactive;
declare const Framework_reduce: typeof reduce;
declare const Framework_removeRoute: typeof removeRoute;
declare const Framework_renderElement: typeof renderElement;
declare const Framework_renderToString: typeof renderToString;
declare const Framework_resolveAll: typeof resolveAll;
declare const Framework_route: typeof route;
declare const Framework_s: typeof s;
declare const Framework_setDetectionStrategy: typeof setDetectionStrategy;
declare const Framework_setState: typeof setState;
declare const Framework_slDelete: typeof slDelete;
declare const Framework_slGet: typeof slGet;
declare const Framework_slPatch: typeof slPatch;
declare const Framework_slPost: typeof slPost;
declare const Framework_slPut: typeof slPut;
declare const Framework_slRequest: typeof slRequest;
declare const Framework_slRequestWithBody: typeof slRequestWithBody;
declare const Framework_start: typeof start;
declare const Framework_svg: typeof svg;
declare const Framework_swap: typeof swap;
declare const Framework_textNode: typeof textNode;
declare const Framework_toRaw: typeof toRaw;
declare const Framework_unmount: typeof unmount;
declare const Framework_unsafeHTML: typeof unsafeHTML;
declare const Framework_update: typeof update;
declare const Framework_updateArray: typeof updateArray;
declare const Framework_value: typeof value;
declare const Framework_version: typeof version;
declare const Framework_watch: typeof watch;
declare const Framework_withHandler: typeof withHandler;
declare const Framework_wrapHandler: typeof wrapHandler;
declare const Framework_wrapWithChangeDetector: typeof wrapWithChangeDetector;
declare namespace Framework {
  export { Framework_AppBlock as AppBlock, Framework_BehaviorSubject as BehaviorSubject, Framework_Block as Block, Framework_CHANGE_DETECTOR_ATTACHED as CHANGE_DETECTOR_ATTACHED, Framework_CHANGE_DETECTOR_DETACHED as CHANGE_DETECTOR_DETACHED, Framework_CHANGE_STRATEGY_AUTOMATIC as CHANGE_STRATEGY_AUTOMATIC, Framework_CHANGE_STRATEGY_MANUAL as CHANGE_STRATEGY_MANUAL, Framework_DETACHED_SET_INTERVAL as DETACHED_SET_INTERVAL, Framework_DETACHED_SET_TIMEOUT as DETACHED_SET_TIMEOUT, Framework_FormControl as FormControl, Framework_Observable as Observable, Framework_Stream as Stream, Framework_addRoute as addRoute, Framework_appOf as appOf, Framework_composeHandlers as composeHandlers, Framework_computed as computed, Framework_configure as configure, Framework_copy as copy, Framework_createBlock as createBlock, Framework_createFieldReducer as createFieldReducer, Framework_createHandler as createHandler, Framework_defineApp as defineApp, Framework_detachDetector as detachDetector, Framework_detectChanges as detectChanges, Framework_each as each, Framework_effect as effect, Framework_extend as extend, Framework_fields as fields, Framework_getPathParams as getPathParams, Framework_getRoute as getRoute, Framework_getRouteParams as getRouteParams, Framework_getRouteQuery as getRouteQuery, Framework_getRouteSegments as getRouteSegments, Framework_getState as getState, Framework_html as html, Framework_hydrate as hydrate, Framework_inherit as inherit, Framework_isBlock as isBlock, Framework_isDetectorAttached as isDetectorAttached, Framework_isFieldReducer as isFieldReducer, Framework_isHandler as isHandler, Framework_loadHtml as loadHtml, markup as m, Framework_markup as markup, Framework_memo as memo, Framework_memoHandler as memoHandler, Framework_mix_convert as mix_convert, Framework_mix_fetch_data as mix_fetch_data, Framework_mixhtml as mixhtml, Framework_mixonurl as mixonurl, Framework_mount as mount, Framework_nextTick as nextTick, Framework_onCreateHandler as onCreateHandler, Framework_option as option, Framework_reactive as reactive, Framework_reduce as reduce, Framework_removeRoute as removeRoute, Framework_renderElement as renderElement, Framework_renderToString as renderToString, Framework_resolveAll as resolveAll, Framework_route as route, Framework_s as s, Framework_setDetectionStrategy as setDetectionStrategy, Framework_setState as setState, Framework_slDelete as slDelete, Framework_slGet as slGet, Framework_slPatch as slPatch, Framework_slPost as slPost, Framework_slPut as slPut, Framework_slRequest as slRequest, Framework_slRequestWithBody as slRequestWithBody, Framework_start as start, Framework_svg as svg, Framework_swap as swap, Framework_textNode as textNode, Framework_toRaw as toRaw, Framework_unmount as unmount, Framework_unsafeHTML as unsafeHTML, Framework_update as update, Framework_updateArray as updateArray, Framework_value as value, Framework_version as version, Framework_watch as watch, Framework_withHandler as withHandler, Framework_wrapHandler as wrapHandler, Framework_wrapWithChangeDetector as wrapWithChangeDetector };
  export type { Framework_AppConfig as AppConfig, Framework_AppOptions as AppOptions, Framework_AssetsConfigType as AssetsConfigType, Framework_Attributes as Attributes, ConnectedBlock as BaseBlock, Framework_BlockDeclare as BlockDeclare, Framework_BlockFactory as BlockFactory, Framework_BlockHandler as BlockHandler, Framework_BlockInstance as BlockInstance, Framework_BlockInstanceOptions as BlockInstanceOptions, Changes as BlockInstanceUpdatedFields, BlockDeclare as BlockType, Framework_Child as Child, Framework_Component as Component, Framework_Computed as Computed, Framework_ConfType as ConfType, Framework_Configuration as Configuration, Framework_ConnectedBlock as ConnectedBlock, Framework_Context as Context, Context as ContextType, Framework_CreatedBlock as CreatedBlock, Framework_Env as Env, Framework_ErrorContext as ErrorContext, Reducer as FieldReducerInstance, Framework_FunctionView as FunctionView, Framework_HandlerFunction as HandlerFunction, Framework_HandlerFunctionResult as HandlerFunctionResult, Link as HandlerInstance, Framework_LinkType as LinkType, Middleware as MiddlewareFnType, Framework_MixEventMap as MixEventMap, Framework_MixRequestDetail as MixRequestDetail, Next as NextFnType, Framework_Outcome as Outcome, Framework_RecursivePartial as RecursivePartial, Framework_Renderable as Renderable, Framework_RequestBody as RequestBody, Framework_RequestCallbacks as RequestCallbacks, Framework_RequestFailure as RequestFailure, Framework_RequestOptions as RequestOptions, Framework_RequestState as RequestState, Framework_RouteComponent as RouteComponent, Framework_RouteDefinition as RouteDefinition, Framework_RouteGuard as RouteGuard, Framework_RouteRedirect as RouteRedirect, Framework_RouteResult as RouteResult, Framework_ScriptType as ScriptType, Framework_Subscribable as Subscribable, Framework_SwapOptions as SwapOptions, Position as SwapPosition, Framework_Target as Target, Framework_Transformer as Transformer, Framework_UpdateFunction as UpdateFunction, Framework_VNode as VNode, Framework_Validator as Validator, Framework_Watcher as Watcher };
}

export { AppBlock, BehaviorSubject, Block, CHANGE_DETECTOR_ATTACHED, CHANGE_DETECTOR_DETACHED, CHANGE_STRATEGY_AUTOMATIC, CHANGE_STRATEGY_MANUAL, DETACHED_SET_INTERVAL, DETACHED_SET_TIMEOUT, FormControl, Observable, Stream, addRoute, appOf, composeHandlers, computed, configure, copy, createBlock, createFieldReducer, createHandler, defineApp, detachDetector, detectChanges, each, effect, extend, fields, getPathParams, getRoute, getRouteParams, getRouteQuery, getRouteSegments, getState, html, hydrate, inherit, isBlock, isDetectorAttached, isFieldReducer, isHandler, loadHtml, markup as m, markup, memo, memoHandler, mix_convert, mix_fetch_data, mixhtml, mixonurl, mount, nextTick, onCreateHandler, option, reactive, reduce, removeRoute, renderElement, renderToString, resolveAll, route, s, setDetectionStrategy, setState, slDelete, slGet, slPatch, slPost, slPut, slRequest, slRequestWithBody, start, svg, swap, textNode, toRaw, unmount, unsafeHTML, update, updateArray, value, version, watch, withHandler, wrapHandler, wrapWithChangeDetector };
export type { AppConfig, AppOptions, AssetsConfigType, Attributes, ConnectedBlock as BaseBlock, BlockDeclare, BlockFactory, BlockHandler, BlockInstance, BlockInstanceOptions, Changes as BlockInstanceUpdatedFields, BlockDeclare as BlockType, Child, Component, Computed, ConfType, Configuration, ConnectedBlock, Context, Context as ContextType, CreatedBlock, Env, ErrorContext, Reducer as FieldReducerInstance, FunctionView, HandlerFunction, HandlerFunctionResult, Link as HandlerInstance, LinkType, Middleware as MiddlewareFnType, MixEventMap, MixRequestDetail, Next as NextFnType, Outcome, RecursivePartial, Renderable, RequestBody, RequestCallbacks, RequestFailure, RequestOptions, RequestState, RouteComponent, RouteDefinition, RouteGuard, RouteRedirect, RouteResult, ScriptType, Subscribable, SwapOptions, Position as SwapPosition, Target, Transformer, UpdateFunction, VNode, Validator, Watcher };
export as namespace Framework;
