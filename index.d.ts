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
     * More globals for the expressions of every island and AppBlock. `true` shows all of them but
     * `eval` and `Function`. Data always comes before a global.
     * @default []
     */
    globals?: readonly string[] | boolean;
    /**
     * In the development build, logs each request, swap, visit and navigation with its cause.
     * @default false
     */
    trace?: boolean;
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
/** The options of {@link effect}. */
interface EffectOptions {
    /**
     * Of the effects that are due together, the lower runs first. Views come after 0.
     * @default 0, or in a component, just before its view
     */
    order?: number;
    /**
     * What it writes during a run does not make it run again, not even by way of other effects.
     * @default false
     */
    ignoresOwnWrites?: boolean;
}
/**
 * Runs the function now, and again after what it read changes. A function that it returns is called
 * before its next run, and when it stops. An effect made in a view or a set-up stops with that.
 * @returns A function that stops it.
 * @example
 * effect(() => localStorage.setItem('theme', settings.theme));
 */
declare function effect(task: () => unknown, options?: EffectOptions): Dispose;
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

type Dictionary<T = unknown> = Record<string, T>;
/**
 * A value whose type only the user knows, such as the one at a path or in a reply. With `unknown`,
 * every ordinary callback would need a cast. For public signatures only.
 */
type Untyped = any;
/** An object of the user's whose type was not given. */
type UntypedObject = Dictionary<Untyped>;

/** What {@link resource} returns. Views and effects that read it follow it. */
interface Resource$1<T> {
    /** Deeply reactive, and `undefined` until it has come. Assign to it for an optimistic update. */
    value: T | undefined;
    /** Why the latest run failed, or `undefined`. */
    readonly error: Untyped;
    readonly loading: boolean;
    /** Fetches again, and keeps the value meanwhile. Resolves when that has ended, and never rejects. */
    reload(): Promise<void>;
}
/** The options of {@link resource}. */
interface ResourceOptions {
    /**
     * Keeps the value while a change of state fetches the next, as a search does with its results.
     * @default false
     */
    keep?: boolean;
}
/**
 * Runs the function now, and again when state that it read before its first `await` changes.
 * An older run is aborted through its signal, and its result is never used.
 * @example
 * const user = resource((signal) => fetch(`/users/${props.id}`, { signal }).then((r) => r.json()));
 */
declare function resource<T>(load: (signal: AbortSignal) => T | PromiseLike<T>, { keep }?: ResourceOptions): Resource$1<T>;

/**
 * Makes a test of whether a key is the current one. When that changes, only what asked about the
 * old key and the new one runs again, however many rows have asked about others.
 * @example
 * const isSelected = selector(() => state.selectedId);
 * const row = (item) => html`<li class=${{ on: isSelected(item.id) }}>${item.name}</li>`;
 */
declare function selector<Key>(read: () => Key): (key: Key) => boolean;

/**
 * Runs a task whose reads the running effect or view does not follow.
 * @example
 * effect(() => send(form.name, untracked(() => form.token)));
 */
declare function untracked<T>(task: () => T): T;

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
/** The result of {@link html}, {@link svg}, {@link each}, {@link unsafeHTML} or a {@link component}. */
interface Renderable {
    /** How the renderer handles the value. Not for use outside the library. */
    readonly part: object;
}
/** Any value. The function is spelled out so that an inline listener or ref needs no annotation. */
type HoleValue = ((argument: Untyped) => unknown) | Attributes | NonNullable<unknown> | null | undefined;
/** Anything that can be shown. Text is always text; `null`, `undefined` and booleans are nothing. */
type Child = string | number | bigint | boolean | null | undefined | VNode | Renderable | Component | FunctionView | Node | readonly Child[];

/**
 * A keyed list. A row keeps its elements for as long as its key stays, and a row that reads
 * reactive state renders again alone. A change to a reactive array touches only the rows concerned.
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

/** The modifiers of `c-model`, for {@link bind}. */
interface BindOptions {
    /** Stores on `change`, and not on each key. */
    lazy?: boolean;
    trim?: boolean;
    /** Stores a number, as `type="number"` does by itself. */
    number?: boolean;
    boolean?: boolean;
    /** Stores after this many milliseconds with no input. */
    debounce?: number;
    /** Stores at most once in this many milliseconds. */
    throttle?: number;
}
/**
 * Binds a form field to a key of an object, both ways, by the rules of `c-model`.
 * @example
 * html`<input type="number" ${bind(order, 'quantity')}>`;
 */
declare function bind<T extends object>(object: T, key: keyof T, options?: BindOptions): object;

/** What a {@link boundary} shows in place of a view that failed. `retry` starts that view afresh. */
type Fallback = (error: Untyped, retry: () => void) => Child;
/**
 * Shows the fallback in place of the view when a view or a set-up inside it throws, at first or later.
 * @example
 * boundary(() => Chart({ data }), (error, retry) => html`<button onclick=${retry}>Try again</button>`);
 */
declare function boundary(view: Child, fallback: Fallback): Renderable;

/**
 * Calls back once the component's elements are in the document, children first, and never on the
 * server. A function that the callback returns is called when the component leaves.
 * @example
 * onMount(() => input.focus());
 */
declare function onMount(callback: () => unknown): void;
/**
 * Calls back when the component leaves. Effects, watchers and resources stop by themselves.
 * @example
 * onCleanup(() => clearInterval(timer));
 */
declare function onCleanup(callback: Dispose): void;

/** What every component takes besides its own props. */
interface KeyProp {
    /** Another key starts the component afresh. In an array, it names the row. */
    key?: unknown;
}
/** What {@link component} returns. Call it in a view, or mount it. */
type FunctionComponent<Props extends object = object> = (...given: object extends Props ? [props?: Props & KeyProp] : [props: Props & KeyProp]) => Renderable;
/**
 * Defines a component. The set-up runs once for each place in the page, and returns the view, which
 * renders again when a prop or reactive state that it read changes.
 * @example
 * const Counter = component((props: { label: string }) => {
 *   const state = reactive({ count: 0 });
 *   return () => html`<button onclick=${() => state.count++}>${props.label} ${state.count}</button>`;
 * });
 * render('app', () => Counter({ label: 'Clicks' }));
 */
declare function component<Props extends object = object>(setUp: (props: Readonly<Props>) => FunctionView): FunctionComponent<Props>;

/** The key under which {@link provide} gives a value and {@link inject} finds it. */
interface ContextKey<T> {
    /** What `inject` gives where nothing was provided. */
    readonly defaultValue: T;
}
/**
 * Makes a key for a value that components hand down without props.
 * @example
 * const Theme = createContext('light');
 */
declare function createContext<T>(defaultValue: T): ContextKey<T>;
declare function createContext<T = unknown>(): ContextKey<T | undefined>;
/**
 * Gives a value to this component and those below it. For one that changes, give reactive state.
 * @example
 * provide(Theme, 'dark');
 */
declare function provide<T>(key: ContextKey<T>, value: NoInfer<T>): void;
/**
 * The value that the nearest component above has provided, or else the key's default.
 * @example
 * const theme = inject(Theme);
 */
declare function inject<T>(key: ContextKey<T>): T;

/** The options of {@link defineElement}. */
interface ElementOptions<Props> {
    /**
     * The props and their defaults. An attribute is read by the type of its default, and a property
     * takes any value as it is.
     * @default {}
     */
    props?: Props;
    /**
     * Renders in an open shadow root, where `<slot>` works and the page's styles do not reach.
     * @default false
     */
    shadow?: boolean;
}
/**
 * Defines a custom element that shows a component.
 * @returns The element's class.
 * @example
 * defineElement('click-counter', Counter, { props: { label: 'Clicks', step: 1 } });
 */
declare function defineElement<Props extends object>(tag: string, Component: FunctionComponent<Props> | ((props: Props) => Renderable), { props, shadow }?: ElementOptions<NoInfer<Props>>): new () => HTMLElement & Props;

/** An element, or its id. */
type Target = string | Element;

/**
 * Renders a view at the end of another element, with the context and the life of the place where
 * it is written. The server prints nothing for it.
 * @param target An element, an id or a selector.
 * @example
 * html`<button>Delete</button>${portal(document.body, () => state.isAsking && Confirm())}`;
 */
declare function portal(target: Target, view: Child): Renderable;

/**
 * Renders a view inside the target, and again when reactive state that it read changes. HTML that
 * is there is adopted. Unlike `mount`, it brings no code for class components.
 * @returns A function that stops the view and empties the target.
 * @example
 * const stop = render('count', () => html`<b>${state.count}</b>`);
 */
declare function render(target: Target, view: FunctionView | Renderable): Dispose;

/**
 * Animates what enters and leaves inside the view, with the classes `name-enter-from`,
 * `name-enter-active` and `name-enter-to`, and their `leave` twins. The first render does not animate.
 * @example
 * transition('fade', () => each(toasts, (toast) => toast.id, Toast));
 */
declare function transition(name: string, view: Child): Renderable;

/**
 * Renders a view at once. A component's root becomes the target; a function view renders inside it.
 * HTML that is there already is adopted.
 * @param attachDetector Whether passes render the component.
 * @returns The root element, or `undefined` if there is no such target.
 * @example
 * mount('count', () => html`<b>${state.count}</b>`);
 */
declare function mount(target: Target, view: Component | FunctionView | Renderable, attachDetector?: boolean): Element | undefined;
/**
 * Runs the destroy hooks of the view on the target, and stops its listeners and effects.
 * The target stays in the page, empty.
 */
declare function unmount(target: Target): void;
/** Renders a component's view into the target at once, without its hooks and without attaching it. */
declare function update(target: Target, component: Component): void;
/**
 * Takes over server-rendered HTML, with the view that printed it. Without one, the element's
 * `slssrclass` names a component's class, which is looked up on `window` and then on `this`.
 * @example
 * hydrate('app', App);
 * hydrate.call({ Cart }, 'cart');
 */
declare function hydrate(this: unknown, target: Target, viewOrAttach?: FunctionView | Renderable | boolean): Element | undefined;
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
    /** The reply's text, such as a 422's messages. It is not enumerable. */
    response: string;
}
/**
 * Sends an `XMLHttpRequest`. Resolves to it for a 2xx status, and otherwise rejects with a
 * {@link RequestFailure}.
 * @example
 * const { response } = await slRequest('/books', 'POST', { body: { title: 'Emma' } });
 */
declare function slRequest(url: string | URL, method?: string, { body, contentType, headers, withCredentials, timeout }?: RequestOptions): Promise<XMLHttpRequest>;
/**
 * {@link slRequest} with `data` as the body or, for GET and HEAD, in the query string.
 * @example
 * await slRequestWithBody('/loans/7', 'PUT', { weeks: 3 });
 */
declare function slRequestWithBody(url: string | URL, method: string, data?: RequestBody): Promise<XMLHttpRequest>;
type Shorthand = (url: string | URL, data?: RequestBody) => Promise<XMLHttpRequest>;
/**
 * Sends a GET, with the entries of `data` in the query string.
 * @example
 * const books = JSON.parse((await slGet('/books', { author: 'Austen' })).response);
 */
declare const slGet: Shorthand;
/**
 * Sends a POST with `data` as its body.
 * @example
 * await slPost('/loans', { isbn: '42' });
 */
declare const slPost: Shorthand;
/**
 * Sends a PUT with `data` as its body.
 * @example
 * await slPut('/loans/7', { isbn: '42', weeks: 3 });
 */
declare const slPut: Shorthand;
/**
 * Sends a PATCH with `data` as its body.
 * @example
 * await slPatch('/loans/7', { weeks: 4 });
 */
declare const slPatch: Shorthand;
/**
 * Sends a DELETE with `data` as its body.
 * @example
 * await slDelete('/loans/7');
 */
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

/** An app's functions. Templates pass the app as the first argument; callers in JavaScript pass it themselves. */
type AppMethods<App> = Dictionary<(app: App, ...args: Untyped[]) => Untyped>;
/** The options that every app has, whether it is an AppBlock or an island. */
interface CoreOptions<Data, App> {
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

/** Data, methods and an element that shows them. */
declare class App<Data extends object = UntypedObject> {
    /** The element that it renders into; `undefined` if none was given. */
    el: HTMLElement;
    /** The very object that was given. */
    data: Data;
    methods: Dictionary;
    filters: Dictionary;
    name: string;
    allowBuiltins: string[];
    debug: boolean;
    constructor(options: CoreOptions<Data, never>);
    /** The elements that have `c-ref`, by name. */
    get refs(): Dictionary<HTMLElement | undefined>;
    /** Copies the top-level keys onto `data`, or with `replaceData` takes the object as `data`. Then renders. */
    setData(newData: Partial<Data>, replaceData?: boolean): void;
    /** Brings the page up to date at once, between `beforeRender` and `afterRender`. Then calls back. */
    render(callback?: () => unknown): void;
    /**
     * Marks a node that a widget made. Morphs leave it alone, saved pages leave it out, and if it is
     * outside the app's element, it is removed when the app ends.
     * @param element The element that the widget was started on. Give it if the node is a wrapper around that.
     * @returns A function that removes the node sooner.
     * @example
     * app.own(new TomSelect(app.refs.select).wrapper);
     */
    own(node: Node, element?: Element): Dispose;
    /**
     * Calls back after a morph or a swap has changed the app's element or anything inside it.
     * @returns A function that stops this before the app ends.
     * @example
     * app.onMorph(() => picker.sync());
     */
    onMorph(callback: () => unknown): Dispose;
    /** Releases its listeners, effects and timers, for good. What it rendered stays in the page. */
    destroy(): void;
}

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

interface Callbacks<App> {
    directive(app: App, node: HTMLElement, variables: UntypedObject): unknown;
    event(event: Untyped, element: HTMLElement): unknown;
}
/** The options that an AppBlock and `defineApp` both take. */
interface AppOptions<Data, App> extends CoreOptions<Data, App> {
    /** By attribute name. Called on every render with a fresh element; `false` leaves it out. */
    directives?: Dictionary<Callbacks<App>['directive']>;
    /** By event name and selector, as in `'click .save'`. */
    events?: Dictionary<Callbacks<App>['event']> & ThisType<{
        Parent: App;
    }>;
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
declare class AppBlock<Data extends object = UntypedObject> extends App<Data> {
    /** The template as it was written. */
    template: DocumentFragment;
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
    utils: AppUtils;
    renderEngine: NonNullable<TemplateOptions['renderEngine']>;
    delimiters: readonly [open: string, close: string];
    axiosConfig: AxiosOptions;
    constructor(config: AppConfig<Data>);
    /** Sets the three `state` flags to `false`, without rendering. */
    resetState(): void;
    /** Fetches JSON, and keeps `state` and the page up to date. A `delay` debounces it. */
    fetchRequest<Result = Untyped>(url: string | URL, options?: RequestInit | null, callbacks?: RequestCallbacks<Result> | null, delay?: number): void;
    /** Like `fetchRequest`, through the page's axios. */
    axiosRequest<Reply = Untyped>(config: AxiosOptions, callbacks?: RequestCallbacks<AxiosReply<Reply>> | null, delay?: number): void;
    /** Sends through the page's axios, and puts the reply's data through `setData`. */
    request<Reply = Untyped>(config?: AxiosOptions | null, callbacks?: DataRequestCallbacks<Reply> | null, replaceData?: boolean): void;
    /** Releases its listeners, effects and timers, and aborts its reads. What it rendered stays in the page. */
    destroy(): void;
}

/** What expressions need of an app. Any of it may be replaced at any time. */
interface Host {
    name: string;
    data: Dictionary;
    state: object;
    methods: Dictionary;
    filters: Dictionary;
    allowBuiltins: string[];
    el?: Element;
    refs?: Dictionary<Element | undefined>;
}

/** Runs compiled text. It sees the keys of `names` before the globals, and `self` as `this`. */
type Script = (names?: object, self?: unknown) => unknown;
/**
 * Compiles plain JavaScript without `eval`: one expression, or else statements. It sees every global,
 * has no filters, and throws where JavaScript would outside strict mode. Its value is that of the last
 * expression or of a `return`, or a promise of that if it awaits.
 * @example
 * compileScript('this.value * price')({ price: 3 }, field);
 */
declare const compileScript: (text: string) => Script;

/** A `c-for` row, in terms that stay the same across renders and morphs. */
interface Row {
    /** The text of the `c-for`. */
    loop: string;
    /** The row's key, or else its position. */
    key: unknown;
}

/** Gives the getter and the setter for a key. They must keep their value in reactive state. */
type DescribeProperty = (key: string) => {
    get(): unknown;
    set?(value: unknown): void;
};

/** An island or an AppBlock, as far as a magic can rely on it. */
interface MagicApp {
    el: HTMLElement;
    data: UntypedObject;
    /** This and the two methods are absent for an island whose `c-app` is still being read. */
    refs?: Dictionary<HTMLElement | undefined>;
    own?(node: Node, element?: Element): Dispose;
    onMorph?(callback: () => unknown): Dispose;
}
/** What the function given to `defineMagic` gets besides its element. */
interface MagicContext {
    /** The names in reach: loop variables, the data of each app around the element, and magics. */
    readonly data: UntypedObject;
    /** The islands and AppBlocks around the element, innermost first. */
    readonly apps: MagicApp[];
    /** The `c-for` rows around the element inside its app, innermost first. */
    readonly rows: Row[];
    /** Calls back when the element leaves the page, or its app ends. */
    onCleanup(callback: () => unknown): void;
    /** Until then, calls back after each render of an app around the element. */
    onRender(callback: () => unknown): void;
    /** Runs a task as a handler is run: a failure is reported, and plain data renders afterwards. */
    run(task: () => unknown): void;
    /** Makes a value that, given to a key of an object or of the data, becomes its getter and setter. */
    asProperty(describe: DescribeProperty): unknown;
}
/** Gives the value of a `$name`, each time that an expression reads it. */
type Magic = (element: HTMLElement, context: MagicContext) => unknown;

/**
 * Makes `$name` readable in every expression, and on `this` in the methods of the data.
 * @example
 * defineMagic('form', (element) => element.closest('form'));
 */
declare function defineMagic(name: string, magic: Magic): void;
/**
 * Adds a filter to every island and AppBlock. An app's own filter of the same name comes first.
 * @example
 * defineFilter('round', (value, digits = 0) => value.toFixed(digits));
 * // <b c-text="price | round(2)"></b>
 */
declare function defineFilter(name: string, filter: (value: Untyped, ...options: Untyped[]) => unknown): void;

type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
/** `'local'`, `'session'`, or an object that works as `localStorage` does. */
type StorageOption = 'local' | 'session' | Area;

/**
 * Makes an object reactive, keeps its values in storage, and follows what other tabs store. Keys
 * that the stored object lacks keep the value given here.
 * @param storage `'local'` by default.
 * @example
 * const settings = persist('settings', { theme: 'light' });
 * settings.theme = 'dark';
 */
declare function persist<T extends object>(key: string, object: T, storage?: StorageOption): T;

/**
 * The stores by name. It is reactive itself, so that a binding sees a store that is defined after it.
 * @example
 * allStores().cart.lines.length;
 */
declare const allStores: () => UntypedObject;
/**
 * Makes state that every island reads as `$store.name`. It may come before or after them. If the
 * object has an `init` method, that is called once.
 * @returns The store, for scripts.
 * @example
 * const cart = defineStore('cart', { lines: [], get count() { return this.lines.length; } });
 * cart.lines.push('Tea');
 */
declare function defineStore<T extends object>(name: string, object: T): T;

/** The parts of `c-name:argument.modifier="expression"`. */
interface DirectiveParts {
    /** The attribute's value. */
    expression: string;
    /** What follows the colon, or `''`. */
    argument: string;
    /** The words after the dots, in order. */
    modifiers: string[];
}
/** What the function given to {@link defineDirective} gets besides its element. */
interface DirectiveContext extends DirectiveParts {
    /** Whether the element came with the first render of its island or AppBlock. */
    isInitial: boolean;
    /** The same for the elements that one place in a template renders for one row key, so that a directive can tell that an element has come back. */
    key: string;
    /**
     * Evaluates an expression or statements with the names at the element. A failure is reported,
     * and gives `undefined`.
     * @param expression By default, the attribute's value.
     * @param names More names, which come before all others.
     */
    evaluate(expression?: string, names?: UntypedObject): Untyped;
    /**
     * Runs the task now, and again after what it read or evaluated changes. A function that it
     * returns is called before its next run, and at the end.
     */
    effect(task: () => unknown): void;
    /** Calls back when the element leaves, or a morph changes or removes the attribute. */
    onCleanup(callback: () => unknown): void;
    /** Calls back after a morph or a swap has changed the element or anything inside it. */
    onMorph(callback: () => unknown): void;
    /** Runs when `c-if`, `c-for` or a morph removes the element, which stays until the hook's promise has settled. */
    onLeave(hook: () => unknown): void;
    /** Runs when `c-show` changes. The hook calls `apply`, now or later, to show or hide the element. */
    onToggle(hook: (isShown: boolean, apply: () => void) => void): void;
    /**
     * For another element that the directive changes: morphs keep, and saved pages leave out, the
     * attributes that are set on it from now on.
     * @returns A function that ends this.
     */
    keepAttributes(element: Element): Dispose;
    /** Whether the node is in the element, or was owned or teleported from inside it. */
    contains(node: Node): boolean;
    /**
     * Marks a node that the widget made. Morphs leave it alone, and saved pages leave it out.
     * @returns A function that removes the node before the directive ends.
     */
    own(node: Node): Dispose;
    /**
     * Renders a template's content in another place, with the names at the element, and keeps it up
     * to date. It is removed when the directive ends.
     * @returns A function that removes it sooner.
     */
    renderTemplate(template: HTMLTemplateElement, parent: Node, before?: Node | null): Dispose;
}
/** Runs once for each live element, when that is in the page. */
type DirectiveSetup<Target extends Element = HTMLElement> = (element: Target, context: DirectiveContext) => unknown;
/** The options of {@link defineDirective}. */
interface DirectiveOptions {
    /**
     * The modifiers that it knows. Any other is reported, but for a number such as `.300` or `.1s`.
     * @default any
     */
    modifiers?: string[];
    /**
     * The directive decides what the element holds, so no directive inside the element is bound.
     * @default false
     */
    ownsContent?: boolean;
}

/**
 * Adds `c-name` to every island and AppBlock template. It may come before or after the elements.
 * @example
 * defineDirective('tooltip', (element, { evaluate, effect, onCleanup }) => {
 *   const tip = new Tooltip(element);
 *   effect(() => tip.setText(evaluate()));
 *   onCleanup(() => tip.destroy());
 * });
 */
declare function defineDirective<Target extends Element = HTMLElement>(name: string, setup: DirectiveSetup<Target>, options?: DirectiveOptions): void;

/** A part of the page that `start` has turned on. */
type Root = Document | Element | ShadowRoot;
/** What a morph tells the behaviours. */
interface Morph {
    /** The element that is morphed, or whose children are. */
    target: Element;
    /** The element that will hold the incoming nodes. */
    parent: Node;
    incoming: DocumentFragment;
    /** The form whose own submit this is the reply to. */
    submitted?: HTMLFormElement;
    /** The incoming nodes come from a template, which has applied its own directives. */
    rendered?: Adopt;
    /** Makes sure that the live element becomes that incoming one, wherever it has moved. */
    pair(live: Element, incoming: Element): void;
}
/** Gives the node in the page that a morph has made equal to an incoming one. */
type Counterpart = <T extends Node>(incoming: T) => T;
/** Binds the page's nodes once the morph is over. */
type Adopt = (live: Counterpart) => void;
interface Behaviour {
    /** The attributes that mark its elements. The first also identifies it among copies of the library. */
    attributes: string[];
    /** Finds its elements, in place of a search for each attribute. They enter in document order. */
    selector?(): string;
    /**
     * Called when a marked element enters a started root, and when one of the attributes changes or
     * goes. It may be called again for an element that has not changed.
     */
    enter(element: Element): void;
    /** Called with the nodes that a swap has inserted, before `enter`. */
    swapped?(nodes: Node[]): void;
    /** Prepares a morph's incoming nodes off the page. The result runs after it. */
    expand?(morph: Morph): Adopt | undefined;
    /** Turns a deep clone of a live element back into what the server wrote. */
    save?(live: Element, clone: Element): void;
}

/**
 * Turns on islands and `c-define` components in a root, now and for whatever enters it later. It is
 * the half of `start` that brings no `mix-*` code, and none of AppBlock's: under it alone, an
 * island's app has no requests, `utils`, `events` or `directives`.
 * @returns A function that turns them off.
 * @example
 * import { startIslands } from 'blockframe';
 * startIslands();
 */
declare function startIslands(root?: Root): Dispose;

/**
 * Names an island's options, for `c-app="name"` or `c-app="name({ max: 3 })"`. It may come before or
 * after the elements. Effects and watchers made in the function or in `init` stop with the island.
 * @example
 * defineApp('counter', ({ start = 0 }) => ({ data: { count: start } }));
 */
declare function defineApp<Data extends object = UntypedObject, Props extends object = UntypedObject>(name: string, define: (props: Props) => AppOptions<Data, AppBlock<Data>>): void;
/**
 * The island or AppBlock that the element is in, or is the root of.
 * @example
 * appOf(document.getElementById('cart')).data.open = true;
 */
declare function appOf<Data extends object = UntypedObject>(element: Node | null): AppBlock<Data> | undefined;

interface MorphOptions {
    /** Morphs the target's children, and not the target itself. */
    children?: boolean;
    /** The form whose own submit this answers: the fields that it sent take the new markup's values. */
    submitted?: HTMLFormElement;
    /** For incoming nodes that a template has rendered: binds their counterparts in the page. */
    rendered?: Adopt;
    /** Gets each node that is new in the page, but not those inside it. */
    added?: (node: Node) => void;
    /** Pairs the elements without an id that have the same key, unless that is empty. */
    keyOf?: (element: Element) => string;
}

/**
 * For a mistake that the library works around.
 * @example
 * printWarning('data-chart needs a height.', element);
 */
declare const printWarning: (...parts: unknown[]) => void;

/**
 * Puts nodes after an element, in their order, with the fewest moves. As in a `c-for`, the focus, the
 * caret and scroll positions stay. They become the element's own, so morphs leave them alone.
 * @example
 * arrangeNodes(template, rows.map((row) => row.element));
 */
declare function arrangeNodes(anchor: Element, nodes: Node[]): void;

/**
 * Calls `dispose` when the node leaves the page. The result cancels that without calling it.
 * @example
 * onDisconnect(element, () => chart.destroy());
 */
declare function onDisconnect(node: Node, dispose: Dispose): Dispose;

/**
 * Sets an attribute, or removes it for `null`. The text is trusted as it is.
 * @example
 * writeAttribute(element, 'style', 'color: red');
 */
declare function writeAttribute(element: Element, name: string, text: string | null): void;

/**
 * Parses HTML as it would be read inside an element of that namespace. Table parts arrive intact,
 * nothing loads until the nodes enter the page, and scripts never run.
 * @example
 * list.append(parseHTML('<li>Tea</li>'));
 */
declare function parseHTML(html: string, namespace?: string): DocumentFragment;

/**
 * Call it before a widget changes the element. From then on a morph writes only the attributes,
 * classes and styles that the markup has changed, so those that the widget sets stay.
 * @returns A function to call once, when the widget has undone its changes.
 * @example
 * onDisconnect(element, keepAttributes(element));
 */
declare function keepWidgetAttributes(element: Element): Dispose;

/**
 * Marks a node that the widget on `element` made: beside it, inside it, around it or elsewhere.
 * @returns A function for when the widget ends. It removes the node, if the widget has not.
 * @example
 * ownNode(element.appendChild(canvas), element);
 */
declare function ownNode(node: Node, element: Element): Dispose;
/**
 * Calls back after each morph or swap that has changed the element or anything inside it.
 * @example
 * onMorph(select, () => picker.sync());
 */
declare function onMorph(element: Element, callback: () => unknown): Dispose;

/** An island or an AppBlock that has an element. */
interface RunningApp extends Host {
    el: Element;
    methods: Dictionary<((app: RunningApp) => unknown) | undefined>;
    render(): void;
    destroy(): void;
}
/** Under this key an element holds its app. It is the same in every copy of the library. */
declare const APP: unique symbol;
type AppElement = Element & {
    [APP]?: RunningApp;
};

/** The options of `defineSyntax`. */
interface Syntax {
    /** Whether an attribute is the other library's. In a `c-for` row, `namesAt` its element has the row's variables. */
    isDirective(name: string): boolean;
    /** Called when the island of a `c-app` has started, and so has names. */
    onIsland(element: Element): void;
}

/**
 * Declares another library's attributes. An element with `rootAttribute` is then an island too, which
 * starts when {@link provideNames} has given it names.
 * Islands that are running with such attributes in or around them start again.
 * @example
 * defineSyntax('v-scope', { isDirective: (name) => name.startsWith('v-'), onIsland: mount });
 */
declare function defineSyntax(rootAttribute: string, syntax: Syntax): void;
/**
 * Gives names to the island on an element. They come after its own data, and before those around it.
 * @example
 * provideNames(element, reactive({ count: 0 }));
 */
declare function provideNames(element: AppElement, names: object): void;
/**
 * The names that a `c-*` directive on the element sees, as in `$data`. Outside islands there are none.
 * @example
 * namesAt(button).count++;
 */
declare function namesAt(element: Element): UntypedObject | undefined;

/**
 * Calls `enter` for each element with one of the attributes, or that `selector` finds: now, as soon as
 * one enters the root, and when one of the attributes changes. It may repeat for an unchanged element.
 * @returns A function that stops it.
 * @example
 * observeElements({ attributes: ['data-chart'], enter: (element) => drawChart(element) });
 */
declare const observeElements: (observer: Pick<Behaviour, "attributes" | "selector" | "enter">, root?: Root) => Dispose;
/**
 * Makes an element equal to another, as a `morph` swap does. It uses up the other.
 * @example
 * morphElement(list, parseHTML(html).firstElementChild, { keyOf: (row) => row.dataset.id ?? '' });
 */
declare function morphElement(target: Element, incoming: Element, options?: Pick<MorphOptions, 'keyOf' | 'added'>): void;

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
    /** Cancel it to ask in the page's own dialog, and call `proceed` if the user agrees. */
    'mix:confirm': CustomEvent<{
        question: string;
        proceed(): Promise<void>;
    }>;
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
    /** A boosted link or form is about to be sent for a visit. Cancelling it stops that. */
    'mix:visit': CustomEvent<{
        url: string;
    }>;
    /** On the document, before a visit or Back takes the page away, and before it is saved. */
    'mix:unload': CustomEvent<Record<string, never>>;
    /** On the document, at the start and after each visit and restoration. */
    'mix:load': CustomEvent<{
        url: string;
    }>;
    /** A redirect is about to take the user away from typed text. Cancelling it stays on the page. */
    'mix:leave': CustomEvent<{
        url: string;
    }>;
    /** On the document: the page that has come cannot be visited. */
    'mix:fallback': CustomEvent<{
        url: string;
        reason: string;
    }>;
    /** A stream or a socket has connected. */
    'mix:open': CustomEvent<{
        url: string;
    }>;
    /** Its connection has ended, for now or for good. */
    'mix:close': CustomEvent<{
        url: string;
    }>;
    /** `name` is the stream's event name, or `'message'`. `text` may be changed. Cancelling skips it. */
    'mix:message': CustomEvent<{
        text: string;
        name: string;
    }>;
}
declare global {
    interface GlobalEventHandlersEventMap extends MixEventMap {
    }
}

/**
 * Where a reply's nodes go: the name of a position attribute without `mix-`. `'morph update'`
 * stands for the two attributes together, and morphs the target's children.
 */
type Position = 'morph update' | (typeof POSITIONS)[number];
/** Of several, the first here wins. */
declare const POSITIONS: readonly ["morph", "replace", "bottom", "top", "after", "before", "update"];

/** The options of `send`. Each wins over the source's attribute for the same thing. */
interface SendOptions {
    /** Acts as the caller: its fields are sent, its attributes apply, and the events come from it. */
    source?: Element | string;
    /** An element or a selector, for the part of the reply that is no `<template mix-…>`. */
    target?: Element | string;
    /** @default 'update' */
    position?: Position;
    /** Uses only the reply's matching elements, as `mix-select` does. */
    select?: string;
    /** More values, as in `mix-vals`. A `File` among them makes the body multipart. */
    values?: Record<string, unknown> | FormData | URLSearchParams | string;
    headers?: HeadersInit;
    /** Sent as it is, in place of all values. With `null`, none are sent. */
    body?: MixRequestDetail['body'] | null;
    /** Cancels the request, even a write. */
    signal?: AbortSignal;
    /** Milliseconds; 0 is none. The default is that of `configure`. */
    timeout?: number;
}

/** The options of `visit`. */
interface VisitOptions {
    /**
     * Takes the place of the current history entry.
     * @default false
     */
    replace?: boolean;
}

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
/**
 * Like {@link mixhtml}, but sends even if the page for the URL is already in the document.
 * @example
 * await mix_fetch_data(document.querySelector('#reload'));
 */
declare const mix_fetch_data: (element?: Element) => Promise<void>;
/**
 * Shows the `mix-on-url` page for a URL at once, with no request.
 * @param push False leaves the history alone.
 * @example
 * mixonurl('/map');
 */
declare const mixonurl: (url: string, push?: boolean) => void;
/**
 * Makes a caller's request from a script. Resolves, and never rejects, when the reply has been
 * applied or nothing was sent.
 * @example
 * await send('POST', '/cart', { values: { sku: 'tea' }, target: '#cart' });
 */
declare const send: (method: string, url: string | URL, options?: SendOptions) => Promise<void>;
/**
 * Goes to a page as a boosted link would. Resolves when it is shown, when a newer navigation has
 * overtaken it, or when it has been left to the browser.
 * @example
 * await visit('/orders', { replace: true });
 */
declare const visit: (url: string | URL, options?: VisitOptions) => Promise<void>;
/**
 * Does nothing: callers work as soon as they are in the page. It is here for mixhtml's pages.
 * @example
 * mix_convert();
 */
declare function mix_convert(): void;
/**
 * Applies a reply that came some other way than by a caller's request.
 * @example
 * socket.onmessage = ({ data }) => swap(data, { target: '#chat', position: 'bottom' });
 */
declare const swap: (html: string, options?: SwapOptions) => void;

/**
 * The half of `start` that turns on `mix-*` attributes in a root, now and for whatever enters it
 * later. A bundle that calls only this holds no islands. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { startHypermedia } from 'blockframe';
 * startHypermedia();
 */
declare const startHypermedia: (root?: Root) => Dispose;

/** What {@link openRequest} takes. */
interface OpenOptions {
    /** Milliseconds. @default 0, which is none */
    timeout?: number;
    /** With `'include'`, cookies go to other origins too. */
    credentials?: RequestCredentials;
}
/**
 * Opens a request that the caller completes and sends, with no header added. Like any write by the
 * library, a write sent this way makes saved and prefetched pages stale.
 * @example
 * const xhr = openRequest('POST', '/notes', { timeout: 5000 });
 * xhr.send(new FormData(form));
 */
declare function openRequest(method: string, url: string, { timeout, credentials }?: OpenOptions): XMLHttpRequest;

/**
 * Parses a whole page, also under Trusted Types. Nothing in it loads or runs.
 * @example
 * const { title, body } = parsePage(await response.text());
 */
declare function parsePage(text: string): Document;
/**
 * Parses a part of a page, with its table rows and declarative shadow roots, also under Trusted
 * Types. Nothing in it loads or runs.
 * @example
 * const rows = parseFragment('<tr><td>Wren</td></tr>');
 */
declare function parseFragment(text: string): DocumentFragment;

/** The options of {@link placeNodes}. */
interface PlaceOptions {
    /** Runs the scripts among the nodes as they enter the page. @default false */
    scripts?: boolean;
    /** The nonce for those scripts, in place of their own. */
    nonce?: string;
}
/**
 * Puts nodes in the page at a position. What leaves is cleaned up, and islands and callers among the
 * new nodes have started on return. It fires no event and leaves the focus alone.
 * @returns The nodes that now stand for the content.
 * @example
 * placeNodes(list, 'bottom', parseFragment('<li>Wren</li>'));
 */
declare function placeNodes(target: Element, position: Position, content: DocumentFragment, { scripts, nonce }?: PlaceOptions): Node[];

/** What {@link trackHistory} returns. */
interface HistoryTracker {
    /** Adds an entry. Call it before changing the page. */
    push(url: string, state: object): void;
    /** Changes the current entry's address, and adds to its state. */
    replace(url: string, state: object): void;
    /** An inert copy of an element to restore later: islands keep their data, and lose what they rendered. */
    copy(element: Element): Element;
    stop(): void;
}
/**
 * Makes history entries that the rest of the library knows of, and tells of Back and Forward.
 * @param onReturn Gets the state of the entry that is reached, and the address that was left. If a
 * visit lay between them, it is called once the entry's page is back, with no address, and only
 * if that page has later entries.
 * @example
 * const tabs = trackHistory((state) => showTab(state.tab));
 * tabs.push('?tab=2', { tab: 2 });
 */
declare function trackHistory(onReturn: (state: Record<string, unknown>, leftUrl?: string) => void): HistoryTracker;

declare class Redirect {
    readonly path: string;
    /** Keeps data that happens to have a `path` from passing for one in TypeScript. */
    private readonly brand;
    constructor(path: string);
}
/** What {@link redirect} returns. As an alias, it is public as a type and not as a class. */
type RedirectResult = Redirect;
/**
 * Return it, or throw it, from a guard or from `data` to go elsewhere. The path that was wanted
 * gets no history entry, and the target reads it with `getWantedPath`.
 * @example
 * addRoute('loans', { onActivationCheck: () => session.member ?? redirect('sign-in') });
 */
declare function redirect<Keys extends string>(path: string, query?: RouteQuery<Keys>): Redirect;

type ParamOfSegment<Segment> = Segment extends `${string}(?:${infer Rest}` ? ParamOfSegment<Rest> : Segment extends `${string}:${infer Name}` ? Name extends `${infer Optional}?` ? {
    [Key in Optional]?: string;
} : {
    [Key in Name]: string;
} : object;
/** The parameters that a pattern names: `{ id: string; tab?: string }` for `issue/:id/:tab?`. */
type PathParams<Pattern> = string extends Pattern ? Record<string, string> : Pattern extends `${infer Segment}/${infer Rest}` ? ParamOfSegment<Segment> & PathParams<Rest> : ParamOfSegment<Pattern>;
/** What a route's view and its `title` function get. */
interface RouteProps<Params = Record<string, string>, Data = Untyped> {
    /** The named segments of this route and its parents, decoded. */
    params: Params;
    query: URLSearchParams;
    /** What the route's `data` gave. */
    data: Data;
}
/** What a route's `data` gets. */
interface RouteRequest<Params = Record<string, string>> {
    params: Params;
    query: URLSearchParams;
    /** Aborts when the answer is no longer wanted. */
    signal: AbortSignal;
}
type QueryValue = string | number | boolean | null | undefined;
/** Values for a query. An array repeats its key; `null` and `undefined` remove it. */
type RouteQuery<Keys extends string = string> = {
    [Key in Keys]?: QueryValue | readonly QueryValue[];
} | URLSearchParams;
/** What a route shows: a class component's instance, a function view or a `component(…)`. */
type RouteComponent<Props = Untyped> = Component | ((props: Props) => Child);
/**
 * Gets the proposed path. A falsy result refuses, and so does a promise of one, or a rejection.
 * `redirect(path)` goes elsewhere. Any other value admits, a string too.
 */
type RouteGuard = (this: RouteDefinition, path: string) => unknown;
/** Where to go when a guard refuses. */
interface RouteRedirect {
    route: string;
    /** @default {} */
    params?: object;
    /** @default true */
    attachDetector?: boolean;
}
type Loadable<Props> = RouteComponent<Props> | (new () => RouteComponent<Props>);
/** An inline `component(…)` is checked while the result is still open, which then reads as `never`. */
type DataOf<Result> = unknown extends Result ? Untyped : [Result] extends [never] ? Untyped : Exclude<Awaited<Result>, Redirect>;
type PropsOf<Params, Result> = NoInfer<RouteProps<Params, DataOf<Result>>>;
/** What a route at any level may have. `Result` is what its `data` returns. */
interface RouteOptions<Params = Untyped, Result = Untyped> {
    /** The same one serves every visit. Without it or `load`, the route shows only its child. */
    component?: RouteComponent<PropsOf<Params, Result>>;
    /** Fetches the component, or its class, on first use: `() => import('./page.js')`. */
    load?(): PromiseLike<Loadable<PropsOf<Params, Result>> | {
        default: Loadable<PropsOf<Params, Result>>;
    }>;
    /** Fetches what the view needs, while the old page stays. It may return `redirect(path)`. */
    data?: (request: RouteRequest<Params>) => Result;
    /** Shows in place of this route, or of one below it, whose `data`, `load` or view has failed. */
    error?: (error: Untyped, retry: () => void) => Child;
    /** The document's title. A function follows the state that it reads. */
    title?: string | ((this: RouteDefinition, props: PropsOf<Params, Result>) => string);
    /** Asked before leaving this route. */
    onCanDeactivate?: RouteGuard;
    /** Asked before entering this route, or any route below it. */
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
/** The second argument of {@link addRoute}. */
interface RouteDefinition extends RouteOptions {
    /** The id of the element that the component is mounted on. A child has none. */
    root?: string;
    /** Routes that show in this one's `outlet()`, by the pattern for the rest of the path. */
    children?: Record<string, RouteDefinition>;
}
type ChildRoutes<Params, Results> = {
    [Pattern in keyof Results]: RouteOptions<Params & PathParams<Pattern>, Results[Pattern]>;
};
type GrandchildRoutes<Params, Results> = {
    [Pattern in keyof Results]: {
        children?: ChildRoutes<Params & PathParams<Pattern>, Results[Pattern]>;
    };
};
/** No result is inferred if every child has only inline functions. Their keys are still known. */
type KnownKeys = {
    [Key in keyof RouteOptions]?: unknown;
};
/** `Above` has an item for each level that one of the two types before has checked. */
type DeeperRoutes<Params, Tree, Above = [1, 2]> = {
    [Pattern in keyof Tree]: (Above extends [] ? RouteOptions<Params & PathParams<Pattern>, unknown> : KnownKeys) & {
        children?: DeeperRoutes<Params & PathParams<Pattern>, Tree[Pattern], Above extends [unknown, ...infer Rest] ? Rest : []>;
    };
};
/** A {@link RouteDefinition} whose `params` come from its pattern, and its `data` from its loader. */
interface TypedRoute<Params, Result, Results, InnerResults, Tree> extends RouteOptions<Params, Result> {
    /** The id of the element that the component is mounted on. */
    root?: string;
    /** Routes that show in this one's `outlet()`, by the pattern for the rest of the path. */
    children?: ChildRoutes<Params, Results> & GrandchildRoutes<Params, InnerResults> & DeeperRoutes<Params, Tree>;
}

/**
 * Removes the first route that was added with that pattern, with its children. What is on the page
 * stays.
 * @example
 * removeRoute('book/:isbn');
 */
declare function removeRoute(pattern: string): void;

/**
 * The path as the URL spells it now, less a leading `/`. It is `undefined` if the URL has no `#`
 * or, in path mode, is not under the base.
 * @example
 * route(getRoute() || 'shelf');
 */
declare function getRoute(): string | undefined;
/**
 * The decoded segments, such as `['book', '42']`. It is always the same array, changed in place.
 * @example
 * const [section] = getRouteSegments();
 */
declare function getRouteSegments(): string[];
/**
 * The `URLSearchParams` of `path?query`.
 * @example
 * getRouteQuery().get('page');
 */
declare function getRouteQuery(): URLSearchParams;
/**
 * The named segments of the current route and its parents, decoded.
 * @example
 * const { isbn } = getPathParams(); // for the pattern book/:isbn
 */
declare function getPathParams(): Record<string, string>;
/**
 * The object that was given to the latest navigation. It is not in the URL.
 * @example
 * const { notice } = getRouteParams();
 */
declare function getRouteParams<T extends object = UntypedObject>(): T;
/**
 * The path that was wanted when a redirect led to this route. It survives a reload.
 * @example
 * navigate(getWantedPath() ?? 'home', { replace: true });
 */
declare function getWantedPath(): string | undefined;

/**
 * Has a component asked before a navigation removes it. The guard gets the proposed path. A falsy
 * result refuses, and so does a promise of one.
 * @example
 * onBeforeLeave(() => !draft.text || confirm('Discard your comment?'));
 */
declare function onBeforeLeave(guard: (path: string) => unknown): void;

/** The options of {@link configureRouter}. */
interface RouterOptions {
    /** @default 'hash' */
    mode?: 'hash' | 'path';
    /**
     * In path mode, the part of the address before the routes' paths.
     * @default '/'
     */
    base?: string;
}
/**
 * Chooses where routes live. Call it before the first navigation.
 * @example
 * configureRouter({ mode: 'path', base: '/app/' });
 */
declare function configureRouter({ mode, base, ...others }: RouterOptions): void;

/** The component; `null` for no route, root or component; `undefined` if refused or not yet done. */
type RouteResult = RouteComponent | null | undefined;

/**
 * Whether the router is waiting for a guard, a lazy page or data. A view that calls it follows it.
 * @example
 * html`<progress hidden=${!isNavigating()}></progress>`;
 */
declare function isNavigating(): boolean;

/** The options of {@link navigate}. */
interface NavigateOptions<Keys extends string = string> {
    /**
     * Takes the place of the current history entry.
     * @default false
     */
    replace?: boolean;
    /** Is added to the path's own query. */
    query?: RouteQuery<Keys>;
}
/**
 * Appends a route, and from then on follows links, Back and Forward. It does not navigate.
 * @param pattern A regular expression for the whole path, in which `:name` stands for a segment
 * and `:name?` for an optional one.
 * @example
 * addRoute('book/:isbn', {
 *   root: 'page',
 *   data: ({ params, signal }) => getBook(params.isbn, signal),
 *   title: ({ data }) => data.title,
 *   component: Book,
 * });
 */
declare function addRoute<Pattern extends string, Result, Results, InnerResults, Tree>(pattern: Pattern, definition: TypedRoute<PathParams<Pattern>, Result, Results, InnerResults, Tree>): void;
/**
 * Navigates: at once, unless a guard, `load` or `data` returns a promise.
 * @param params What `getRouteParams` returns afterwards. It is not put in the URL.
 * @example
 * route('book/42', { from: 'search' });
 */
declare function route(path?: string | null, params?: object, attachDetector?: boolean): RouteResult;
/**
 * Navigates, and resolves when the page is shown. A failure is reported, and does not reject.
 * @returns `false` if the navigation was refused, redirected or overtaken, or could not be made.
 * @example
 * await navigate('issues', { query: { status: 'open' } });
 */
declare function navigate<Keys extends string>(path?: string, options?: NavigateOptions<Keys>): Promise<boolean>;
/**
 * Changes those keys of the query, and nothing else: no guard is asked, and the view, the focus and
 * the scroll position stay. Resolves when the route's `data` has come again.
 * @example
 * setRouteQuery({ q: field.value || null, page: null }, { replace: true });
 */
declare function setRouteQuery<Keys extends string>(changes: RouteQuery<Keys>, { replace }?: Pick<NavigateOptions, 'replace'>): Promise<boolean>;
/**
 * Runs the `data` of the current route and its parents again, while the page stays.
 * @returns `false` if a navigation or another reload cut it short.
 * @example
 * await saveIssue(issue);
 * await reloadRoute();
 */
declare function reloadRoute(): Promise<boolean>;
/**
 * The address for a link to a path, in either mode.
 * @example
 * html`<a href=${href('issues', { page: 2 })}>Next</a>`;
 */
declare function href<Keys extends string>(path?: string, query?: RouteQuery<Keys>): string;

/**
 * The place in a route's view where its child route shows.
 * @example
 * addRoute('team', {
 *   root: 'page',
 *   component: () => html`<h1>Team</h1>${outlet()}`,
 *   children: { '': { component: Overview }, 'member/:id': { component: Member } },
 * });
 */
declare function outlet(): Renderable;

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
type Framework_BindOptions = BindOptions;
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
type Framework_ContextKey<T> = ContextKey<T>;
type Framework_CreatedBlock<T extends BlockDeclare = BlockDeclare> = CreatedBlock<T>;
declare const Framework_DETACHED_SET_INTERVAL: typeof DETACHED_SET_INTERVAL;
declare const Framework_DETACHED_SET_TIMEOUT: typeof DETACHED_SET_TIMEOUT;
type Framework_DirectiveContext = DirectiveContext;
type Framework_DirectiveOptions = DirectiveOptions;
type Framework_DirectiveSetup<Target extends Element = HTMLElement> = DirectiveSetup<Target>;
type Framework_EffectOptions = EffectOptions;
type Framework_ElementOptions<Props> = ElementOptions<Props>;
type Framework_Env = Env;
type Framework_ErrorContext = ErrorContext;
type Framework_Fallback = Fallback;
declare const Framework_FormControl: typeof FormControl;
type Framework_FunctionComponent<Props extends object = object> = FunctionComponent<Props>;
type Framework_FunctionView = FunctionView;
type Framework_HandlerFunction<T = UntypedObject> = HandlerFunction<T>;
type Framework_HandlerFunctionResult = HandlerFunctionResult;
type Framework_HistoryTracker = HistoryTracker;
type Framework_LinkType = LinkType;
type Framework_Magic = Magic;
type Framework_MagicApp = MagicApp;
type Framework_MagicContext = MagicContext;
type Framework_MixEventMap = MixEventMap;
type Framework_MixRequestDetail = MixRequestDetail;
type Framework_NavigateOptions<Keys extends string = string> = NavigateOptions<Keys>;
declare const Framework_Observable: typeof Observable;
type Framework_OpenOptions = OpenOptions;
type Framework_Outcome<T> = Outcome<T>;
type Framework_PathParams<Pattern> = PathParams<Pattern>;
type Framework_PlaceOptions = PlaceOptions;
type Framework_RecursivePartial<T> = RecursivePartial<T>;
type Framework_Renderable = Renderable;
type Framework_RequestBody = RequestBody;
type Framework_RequestCallbacks<Result = Untyped> = RequestCallbacks<Result>;
type Framework_RequestFailure = RequestFailure;
type Framework_RequestOptions = RequestOptions;
type Framework_RequestState = RequestState;
type Framework_ResourceOptions = ResourceOptions;
type Framework_RouteComponent<Props = Untyped> = RouteComponent<Props>;
type Framework_RouteDefinition = RouteDefinition;
type Framework_RouteGuard = RouteGuard;
type Framework_RouteProps<Params = Record<string, string>, Data = Untyped> = RouteProps<Params, Data>;
type Framework_RouteQuery<Keys extends string = string> = RouteQuery<Keys>;
type Framework_RouteRedirect = RouteRedirect;
type Framework_RouteRequest<Params = Record<string, string>> = RouteRequest<Params>;
type Framework_RouteResult = RouteResult;
type Framework_RouterOptions = RouterOptions;
type Framework_Script = Script;
type Framework_ScriptType = ScriptType;
type Framework_SendOptions = SendOptions;
type Framework_StorageOption = StorageOption;
declare const Framework_Stream: typeof Stream;
type Framework_Subscribable<T> = Subscribable<T>;
type Framework_SwapOptions = SwapOptions;
type Framework_Syntax = Syntax;
type Framework_Target = Target;
type Framework_Transformer<T> = Transformer<T>;
type Framework_UpdateFunction<T = UntypedObject> = UpdateFunction<T>;
type Framework_VNode = VNode;
type Framework_Validator<T> = Validator<T>;
type Framework_VisitOptions = VisitOptions;
type Framework_Watcher<Result = Untyped> = Watcher<Result>;
declare const Framework_addRoute: typeof addRoute;
declare const Framework_allStores: typeof allStores;
declare const Framework_appOf: typeof appOf;
declare const Framework_arrangeNodes: typeof arrangeNodes;
declare const Framework_bind: typeof bind;
declare const Framework_boundary: typeof boundary;
declare const Framework_compileScript: typeof compileScript;
declare const Framework_component: typeof component;
declare const Framework_composeHandlers: typeof composeHandlers;
declare const Framework_computed: typeof computed;
declare const Framework_configure: typeof configure;
declare const Framework_configureRouter: typeof configureRouter;
declare const Framework_copy: typeof copy;
declare const Framework_createBlock: typeof createBlock;
declare const Framework_createContext: typeof createContext;
declare const Framework_createFieldReducer: typeof createFieldReducer;
declare const Framework_createHandler: typeof createHandler;
declare const Framework_defineApp: typeof defineApp;
declare const Framework_defineDirective: typeof defineDirective;
declare const Framework_defineElement: typeof defineElement;
declare const Framework_defineFilter: typeof defineFilter;
declare const Framework_defineMagic: typeof defineMagic;
declare const Framework_defineStore: typeof defineStore;
declare const Framework_defineSyntax: typeof defineSyntax;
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
declare const Framework_getWantedPath: typeof getWantedPath;
declare const Framework_href: typeof href;
declare const Framework_html: typeof html;
declare const Framework_hydrate: typeof hydrate;
declare const Framework_inherit: typeof inherit;
declare const Framework_inject: typeof inject;
declare const Framework_isBlock: typeof isBlock;
declare const Framework_isDetectorAttached: typeof isDetectorAttached;
declare const Framework_isFieldReducer: typeof isFieldReducer;
declare const Framework_isHandler: typeof isHandler;
declare const Framework_isNavigating: typeof isNavigating;
declare const Framework_loadHtml: typeof loadHtml;
declare const Framework_markup: typeof markup;
declare const Framework_memo: typeof memo;
declare const Framework_memoHandler: typeof memoHandler;
declare const Framework_mix_convert: typeof mix_convert;
declare const Framework_mix_fetch_data: typeof mix_fetch_data;
declare const Framework_mixhtml: typeof mixhtml;
declare const Framework_mixonurl: typeof mixonurl;
declare const Framework_morphElement: typeof morphElement;
declare const Framework_mount: typeof mount;
declare const Framework_namesAt: typeof namesAt;
declare const Framework_navigate: typeof navigate;
declare const Framework_nextTick: typeof nextTick;
declare const Framework_observeElements: typeof observeElements;
declare const Framework_onBeforeLeave: typeof onBeforeLeave;
declare const Framework_onCleanup: typeof onCleanup;
declare const Framework_onCreateHandler: typeof onCreateHandler;
declare const Framework_onDisconnect: typeof onDisconnect;
declare const Framework_onMorph: typeof onMorph;
declare const Framework_onMount: typeof onMount;
declare const Framework_openRequest: typeof openRequest;
declare const Framework_option: typeof option;
declare const Framework_outlet: typeof outlet;
declare const Framework_ownNode: typeof ownNode;
declare const Framework_parseFragment: typeof parseFragment;
declare const Framework_parseHTML: typeof parseHTML;
declare const Framework_parsePage: typeof parsePage;
declare const Framework_persist: typeof persist;
declare const Framework_placeNodes: typeof placeNodes;
declare const Framework_portal: typeof portal;
declare const Framework_printWarning: typeof printWarning;
declare const Framework_provide: typeof provide;
declare const Framework_provideNames: typeof provideNames;
declare const Framework_reactive: typeof reactive;
declare const Framework_redirect: typeof redirect;
declare const Framework_reduce: typeof reduce;
declare const Framework_reloadRoute: typeof reloadRoute;
declare const Framework_removeRoute: typeof removeRoute;
declare const Framework_render: typeof render;
declare const Framework_renderElement: typeof renderElement;
declare const Framework_renderToString: typeof renderToString;
declare const Framework_resolveAll: typeof resolveAll;
declare const Framework_resource: typeof resource;
declare const Framework_route: typeof route;
declare const Framework_s: typeof s;
declare const Framework_selector: typeof selector;
declare const Framework_send: typeof send;
declare const Framework_setDetectionStrategy: typeof setDetectionStrategy;
declare const Framework_setRouteQuery: typeof setRouteQuery;
declare const Framework_setState: typeof setState;
declare const Framework_slDelete: typeof slDelete;
declare const Framework_slGet: typeof slGet;
declare const Framework_slPatch: typeof slPatch;
declare const Framework_slPost: typeof slPost;
declare const Framework_slPut: typeof slPut;
declare const Framework_slRequest: typeof slRequest;
declare const Framework_slRequestWithBody: typeof slRequestWithBody;
declare const Framework_start: typeof start;
declare const Framework_startHypermedia: typeof startHypermedia;
declare const Framework_startIslands: typeof startIslands;
declare const Framework_svg: typeof svg;
declare const Framework_swap: typeof swap;
declare const Framework_textNode: typeof textNode;
declare const Framework_toRaw: typeof toRaw;
declare const Framework_trackHistory: typeof trackHistory;
declare const Framework_transition: typeof transition;
declare const Framework_unmount: typeof unmount;
declare const Framework_unsafeHTML: typeof unsafeHTML;
declare const Framework_untracked: typeof untracked;
declare const Framework_update: typeof update;
declare const Framework_updateArray: typeof updateArray;
declare const Framework_value: typeof value;
declare const Framework_version: typeof version;
declare const Framework_visit: typeof visit;
declare const Framework_watch: typeof watch;
declare const Framework_withHandler: typeof withHandler;
declare const Framework_wrapHandler: typeof wrapHandler;
declare const Framework_wrapWithChangeDetector: typeof wrapWithChangeDetector;
declare const Framework_writeAttribute: typeof writeAttribute;
declare namespace Framework {
  export { Framework_AppBlock as AppBlock, Framework_BehaviorSubject as BehaviorSubject, Framework_Block as Block, Framework_CHANGE_DETECTOR_ATTACHED as CHANGE_DETECTOR_ATTACHED, Framework_CHANGE_DETECTOR_DETACHED as CHANGE_DETECTOR_DETACHED, Framework_CHANGE_STRATEGY_AUTOMATIC as CHANGE_STRATEGY_AUTOMATIC, Framework_CHANGE_STRATEGY_MANUAL as CHANGE_STRATEGY_MANUAL, Framework_DETACHED_SET_INTERVAL as DETACHED_SET_INTERVAL, Framework_DETACHED_SET_TIMEOUT as DETACHED_SET_TIMEOUT, Framework_FormControl as FormControl, Framework_Observable as Observable, Framework_Stream as Stream, Framework_addRoute as addRoute, Framework_allStores as allStores, Framework_appOf as appOf, Framework_arrangeNodes as arrangeNodes, Framework_bind as bind, Framework_boundary as boundary, Framework_compileScript as compileScript, Framework_component as component, Framework_composeHandlers as composeHandlers, Framework_computed as computed, Framework_configure as configure, Framework_configureRouter as configureRouter, Framework_copy as copy, Framework_createBlock as createBlock, Framework_createContext as createContext, Framework_createFieldReducer as createFieldReducer, Framework_createHandler as createHandler, Framework_defineApp as defineApp, Framework_defineDirective as defineDirective, Framework_defineElement as defineElement, Framework_defineFilter as defineFilter, Framework_defineMagic as defineMagic, Framework_defineStore as defineStore, Framework_defineSyntax as defineSyntax, Framework_detachDetector as detachDetector, Framework_detectChanges as detectChanges, Framework_each as each, Framework_effect as effect, Framework_extend as extend, Framework_fields as fields, Framework_getPathParams as getPathParams, Framework_getRoute as getRoute, Framework_getRouteParams as getRouteParams, Framework_getRouteQuery as getRouteQuery, Framework_getRouteSegments as getRouteSegments, Framework_getState as getState, Framework_getWantedPath as getWantedPath, Framework_href as href, Framework_html as html, Framework_hydrate as hydrate, Framework_inherit as inherit, Framework_inject as inject, Framework_isBlock as isBlock, Framework_isDetectorAttached as isDetectorAttached, Framework_isFieldReducer as isFieldReducer, Framework_isHandler as isHandler, Framework_isNavigating as isNavigating, keepWidgetAttributes as keepAttributes, Framework_loadHtml as loadHtml, markup as m, Framework_markup as markup, Framework_memo as memo, Framework_memoHandler as memoHandler, Framework_mix_convert as mix_convert, Framework_mix_fetch_data as mix_fetch_data, Framework_mixhtml as mixhtml, Framework_mixonurl as mixonurl, Framework_morphElement as morphElement, Framework_mount as mount, Framework_namesAt as namesAt, Framework_navigate as navigate, Framework_nextTick as nextTick, Framework_observeElements as observeElements, Framework_onBeforeLeave as onBeforeLeave, Framework_onCleanup as onCleanup, Framework_onCreateHandler as onCreateHandler, Framework_onDisconnect as onDisconnect, Framework_onMorph as onMorph, Framework_onMount as onMount, Framework_openRequest as openRequest, Framework_option as option, Framework_outlet as outlet, Framework_ownNode as ownNode, Framework_parseFragment as parseFragment, Framework_parseHTML as parseHTML, Framework_parsePage as parsePage, Framework_persist as persist, Framework_placeNodes as placeNodes, Framework_portal as portal, Framework_printWarning as printWarning, Framework_provide as provide, Framework_provideNames as provideNames, Framework_reactive as reactive, Framework_redirect as redirect, Framework_reduce as reduce, Framework_reloadRoute as reloadRoute, Framework_removeRoute as removeRoute, Framework_render as render, Framework_renderElement as renderElement, Framework_renderToString as renderToString, Framework_resolveAll as resolveAll, Framework_resource as resource, Framework_route as route, Framework_s as s, Framework_selector as selector, Framework_send as send, Framework_setDetectionStrategy as setDetectionStrategy, Framework_setRouteQuery as setRouteQuery, Framework_setState as setState, Framework_slDelete as slDelete, Framework_slGet as slGet, Framework_slPatch as slPatch, Framework_slPost as slPost, Framework_slPut as slPut, Framework_slRequest as slRequest, Framework_slRequestWithBody as slRequestWithBody, Framework_start as start, Framework_startHypermedia as startHypermedia, Framework_startIslands as startIslands, Framework_svg as svg, Framework_swap as swap, Framework_textNode as textNode, Framework_toRaw as toRaw, Framework_trackHistory as trackHistory, Framework_transition as transition, Framework_unmount as unmount, Framework_unsafeHTML as unsafeHTML, Framework_untracked as untracked, Framework_update as update, Framework_updateArray as updateArray, Framework_value as value, Framework_version as version, Framework_visit as visit, Framework_watch as watch, Framework_withHandler as withHandler, Framework_wrapHandler as wrapHandler, Framework_wrapWithChangeDetector as wrapWithChangeDetector, Framework_writeAttribute as writeAttribute };
  export type { Framework_AppConfig as AppConfig, Framework_AppOptions as AppOptions, Framework_AssetsConfigType as AssetsConfigType, Framework_Attributes as Attributes, ConnectedBlock as BaseBlock, Framework_BindOptions as BindOptions, Framework_BlockDeclare as BlockDeclare, Framework_BlockFactory as BlockFactory, Framework_BlockHandler as BlockHandler, Framework_BlockInstance as BlockInstance, Framework_BlockInstanceOptions as BlockInstanceOptions, Changes as BlockInstanceUpdatedFields, BlockDeclare as BlockType, Framework_Child as Child, Framework_Component as Component, Framework_Computed as Computed, Framework_ConfType as ConfType, Framework_Configuration as Configuration, Framework_ConnectedBlock as ConnectedBlock, Framework_Context as Context, Framework_ContextKey as ContextKey, Context as ContextType, Framework_CreatedBlock as CreatedBlock, Framework_DirectiveContext as DirectiveContext, Framework_DirectiveOptions as DirectiveOptions, Framework_DirectiveSetup as DirectiveSetup, Framework_EffectOptions as EffectOptions, Framework_ElementOptions as ElementOptions, Framework_Env as Env, Framework_ErrorContext as ErrorContext, Framework_Fallback as Fallback, Reducer as FieldReducerInstance, Framework_FunctionComponent as FunctionComponent, Framework_FunctionView as FunctionView, Framework_HandlerFunction as HandlerFunction, Framework_HandlerFunctionResult as HandlerFunctionResult, Link as HandlerInstance, Framework_HistoryTracker as HistoryTracker, Framework_LinkType as LinkType, Framework_Magic as Magic, Framework_MagicApp as MagicApp, Framework_MagicContext as MagicContext, Middleware as MiddlewareFnType, Framework_MixEventMap as MixEventMap, Framework_MixRequestDetail as MixRequestDetail, Framework_NavigateOptions as NavigateOptions, Next as NextFnType, Framework_OpenOptions as OpenOptions, Framework_Outcome as Outcome, Framework_PathParams as PathParams, Framework_PlaceOptions as PlaceOptions, Framework_RecursivePartial as RecursivePartial, RedirectResult as Redirect, Framework_Renderable as Renderable, Framework_RequestBody as RequestBody, Framework_RequestCallbacks as RequestCallbacks, Framework_RequestFailure as RequestFailure, Framework_RequestOptions as RequestOptions, Framework_RequestState as RequestState, Resource$1 as Resource, Framework_ResourceOptions as ResourceOptions, Framework_RouteComponent as RouteComponent, Framework_RouteDefinition as RouteDefinition, Framework_RouteGuard as RouteGuard, Framework_RouteProps as RouteProps, Framework_RouteQuery as RouteQuery, Framework_RouteRedirect as RouteRedirect, Framework_RouteRequest as RouteRequest, Framework_RouteResult as RouteResult, Framework_RouterOptions as RouterOptions, Framework_Script as Script, Framework_ScriptType as ScriptType, Framework_SendOptions as SendOptions, Framework_StorageOption as StorageOption, Framework_Subscribable as Subscribable, Framework_SwapOptions as SwapOptions, Position as SwapPosition, Framework_Syntax as Syntax, Framework_Target as Target, Framework_Transformer as Transformer, Framework_UpdateFunction as UpdateFunction, Framework_VNode as VNode, Framework_Validator as Validator, Framework_VisitOptions as VisitOptions, Framework_Watcher as Watcher };
}

export { AppBlock, BehaviorSubject, Block, CHANGE_DETECTOR_ATTACHED, CHANGE_DETECTOR_DETACHED, CHANGE_STRATEGY_AUTOMATIC, CHANGE_STRATEGY_MANUAL, DETACHED_SET_INTERVAL, DETACHED_SET_TIMEOUT, FormControl, Observable, Stream, addRoute, allStores, appOf, arrangeNodes, bind, boundary, compileScript, component, composeHandlers, computed, configure, configureRouter, copy, createBlock, createContext, createFieldReducer, createHandler, defineApp, defineDirective, defineElement, defineFilter, defineMagic, defineStore, defineSyntax, detachDetector, detectChanges, each, effect, extend, fields, getPathParams, getRoute, getRouteParams, getRouteQuery, getRouteSegments, getState, getWantedPath, href, html, hydrate, inherit, inject, isBlock, isDetectorAttached, isFieldReducer, isHandler, isNavigating, keepWidgetAttributes as keepAttributes, loadHtml, markup as m, markup, memo, memoHandler, mix_convert, mix_fetch_data, mixhtml, mixonurl, morphElement, mount, namesAt, navigate, nextTick, observeElements, onBeforeLeave, onCleanup, onCreateHandler, onDisconnect, onMorph, onMount, openRequest, option, outlet, ownNode, parseFragment, parseHTML, parsePage, persist, placeNodes, portal, printWarning, provide, provideNames, reactive, redirect, reduce, reloadRoute, removeRoute, render, renderElement, renderToString, resolveAll, resource, route, s, selector, send, setDetectionStrategy, setRouteQuery, setState, slDelete, slGet, slPatch, slPost, slPut, slRequest, slRequestWithBody, start, startHypermedia, startIslands, svg, swap, textNode, toRaw, trackHistory, transition, unmount, unsafeHTML, untracked, update, updateArray, value, version, visit, watch, withHandler, wrapHandler, wrapWithChangeDetector, writeAttribute };
export type { AppConfig, AppOptions, AssetsConfigType, Attributes, ConnectedBlock as BaseBlock, BindOptions, BlockDeclare, BlockFactory, BlockHandler, BlockInstance, BlockInstanceOptions, Changes as BlockInstanceUpdatedFields, BlockDeclare as BlockType, Child, Component, Computed, ConfType, Configuration, ConnectedBlock, Context, ContextKey, Context as ContextType, CreatedBlock, DirectiveContext, DirectiveOptions, DirectiveSetup, EffectOptions, ElementOptions, Env, ErrorContext, Fallback, Reducer as FieldReducerInstance, FunctionComponent, FunctionView, HandlerFunction, HandlerFunctionResult, Link as HandlerInstance, HistoryTracker, LinkType, Magic, MagicApp, MagicContext, Middleware as MiddlewareFnType, MixEventMap, MixRequestDetail, NavigateOptions, Next as NextFnType, OpenOptions, Outcome, PathParams, PlaceOptions, RecursivePartial, RedirectResult as Redirect, Renderable, RequestBody, RequestCallbacks, RequestFailure, RequestOptions, RequestState, Resource$1 as Resource, ResourceOptions, RouteComponent, RouteDefinition, RouteGuard, RouteProps, RouteQuery, RouteRedirect, RouteRequest, RouteResult, RouterOptions, Script, ScriptType, SendOptions, StorageOption, Subscribable, SwapOptions, Position as SwapPosition, Syntax, Target, Transformer, UpdateFunction, VNode, Validator, VisitOptions, Watcher };
export as namespace Framework;
