/** Milliseconds, from a number that may end in `ms`, `s` or `m`. */
declare function parseInterval(text?: string): number | undefined;

type Values = Record<string, any>;
/** One entry of `hx-trigger`. */
interface TriggerSpec {
    trigger: string;
    eventFilter?: ((this: Element, event: Event) => unknown) & {
        source?: string;
    };
    pollInterval?: number;
    changed?: boolean;
    once?: boolean;
    consume?: boolean;
    delay?: number;
    throttle?: number;
    from?: string;
    target?: string;
    queue?: string;
    root?: string;
    threshold?: string;
}
/** What `hx-swap` says. */
interface SwapSpec {
    swapStyle?: string;
    swapDelay?: number;
    settleDelay?: number;
    transition?: boolean;
    ignoreTitle?: boolean;
    /** A number is the window's position. */
    scroll?: string | number;
    scrollTarget?: string | null;
    show?: string;
    showTarget?: string | null;
    focusScroll?: boolean;
}
/** The last argument of `htmx.swap`. */
interface SwapOptions {
    select?: string | null;
    selectOOB?: string | null;
    /** The `detail` of the swap's events. */
    eventInfo?: object;
    anchor?: string;
    /** The element whose extensions apply. */
    contextElement?: Element;
    title?: string;
    historyRequest?: boolean;
    beforeSwapCallback?(): void;
    afterSwapCallback?(): void;
    afterSettleCallback?(): void;
}
/** What a swap leaves to do once it settles, and the elements that get its events. */
interface Settling {
    tasks: (() => void)[];
    elts: Element[];
    title?: string;
}
/** The last argument of `htmx.ajax`. */
interface AjaxContext {
    source?: Element | string;
    event?: Event;
    /** Handles the reply in place of the swap. */
    handler?(element: Element, info: ResponseInfo): void;
    target?: Element | string;
    swap?: string;
    values?: Values | FormData;
    headers?: Record<string, string>;
    select?: string;
    selectOOB?: string;
    push?: string;
    replace?: string;
}
/** What a script gave for a request, in place of attributes. */
interface Overrides extends Omit<AjaxContext, 'source' | 'event' | 'target' | 'swap'> {
    /** Null if the script named one that is not in the page. */
    targetOverride?: Element | null;
    swapOverride?: string;
    returnPromise?: boolean;
}
/** A `FormData` whose values can also be read and written as properties. */
type Parameters = FormData & Values;
interface FieldError {
    elt: Element;
    message: string;
    validity: ValidityState;
}
/** The `detail` of `htmx:configRequest`. */
interface RequestConfig {
    boosted?: boolean;
    useUrlParams: boolean;
    formData: FormData;
    parameters: Parameters;
    unfilteredFormData: FormData;
    unfilteredParameters: Parameters;
    headers: Record<string, string | null>;
    elt: Element;
    target: Element;
    verb: string;
    errors: FieldError[];
    withCredentials: boolean;
    timeout: number;
    path: string;
    triggeringEvent?: Event;
}
/** The `detail` of the events from `htmx:beforeRequest` on. */
interface ResponseInfo {
    xhr: XMLHttpRequest;
    target: Element;
    requestConfig: RequestConfig;
    etc: Overrides;
    boosted?: boolean;
    select: string | null;
    pathInfo: {
        requestPath: string;
        finalRequestPath: string;
        responsePath?: string | null;
        anchor?: string;
    };
    failed?: boolean;
    successful?: boolean;
    keepIndicators?: boolean;
}
/** What `htmx.defineExtension` takes. It applies inside the elements that name it in `hx-ext`. */
interface Extension {
    init?(api: Values): void;
    /** More elements that get `htmx:beforeProcessNode` and `htmx:afterProcessNode`. */
    getSelectors?(): string[] | null;
    /** Returning false cancels the event. */
    onEvent?(name: string, event: CustomEvent): unknown;
    transformResponse?(text: string, xhr: XMLHttpRequest | null, element: Element): string;
    /** Whether an out-of-band element takes part in such a swap itself, and not only its children. */
    isInlineSwap?(style: string): boolean;
    /** @returns Something truthy if it has swapped: best, the new nodes. */
    handleSwap?(style: string, target: Element, content: Element | DocumentFragment, settling: Settling): unknown;
    encodeParameters?(xhr: XMLHttpRequest, parameters: Parameters, element: Element): unknown;
}

/** What happens to the replies whose status matches the regular expression `code`. */
interface ResponseRule {
    code?: string;
    swap: boolean;
    error?: boolean;
    ignoreTitle?: boolean;
    select?: string;
    target?: string;
    swapOverride?: string;
    event?: string;
}
declare const defaults: {
    historyEnabled: boolean;
    historyCacheSize: number;
    refreshOnHistoryMiss: boolean;
    historyRestoreAsHxRequest: boolean;
    defaultSwapStyle: string;
    defaultSwapDelay: number;
    defaultSettleDelay: number;
    attributesToSettle: string[];
    allowNestedOobSwaps: boolean;
    globalViewTransitions: boolean;
    ignoreTitle: boolean;
    scrollBehavior: ScrollBehavior;
    scrollIntoViewOnBoost: boolean;
    defaultFocusScroll: boolean;
    includeIndicatorStyles: boolean;
    indicatorClass: string;
    requestClass: string;
    addedClass: string;
    settlingClass: string;
    swappingClass: string;
    allowEval: boolean;
    allowScriptTags: boolean;
    inlineScriptNonce: string;
    inlineStyleNonce: string;
    selfRequestsOnly: boolean;
    disableSelector: string;
    disableInheritance: boolean;
    triggerSpecsCache: Record<string, TriggerSpec[]> | null;
    withCredentials: boolean;
    timeout: number;
    getCacheBusterParam: boolean;
    methodsThatUseUrlParams: string[];
    reportValidityOfForms: boolean;
    responseHandling: ResponseRule[];
    wsReconnectDelay: "full-jitter" | ((retries: number) => number);
    wsBinaryType: BinaryType;
    responseTargetUnsetsError: boolean;
    responseTargetSetsError: boolean;
    responseTargetPrefersExisting: boolean;
    responseTargetPrefersRetargetHeader: boolean;
};
/** The options of htmx 2, with its defaults. */
type HtmxConfig = typeof defaults;
/** The members of `htmx` that a page may replace. The global is this very object. */
declare const replaceable: {
    logger: ((element: EventTarget, name: string, detail: unknown) => void) | null;
    /** Takes the place of the window's for redirects and reloads. */
    location: Pick<Location, "href" | "reload">;
    createEventSource: (url: string) => EventSource;
    createWebSocket: (url: string) => WebSocket;
};

declare function ajax(verb: string, path: string, given?: AjaxContext | Element | string): Promise<void>;

declare function swap(given: Element | string, content: string | DocumentFragment, spec?: SwapSpec, givenOptions?: SwapOptions | null): void;

type Target<T = Element> = T | string;
type Listener = (event: CustomEvent) => unknown;
type ListenerOptions = AddEventListenerOptions | boolean;
type Listening = [type: string, listener: Listener, options?: ListenerOptions] | [target: Target<EventTarget>, type: string, listener: Listener, options?: ListenerOptions];
declare const functions: {
    /** The release of htmx whose behaviour this follows. */
    version: string;
    ajax: typeof ajax;
    swap: typeof swap;
    parseInterval: typeof parseInterval;
    process: (root: Target<Element | Document | DocumentFragment>) => void;
    values: (element: Element, verb?: string) => Parameters;
    on: (...given: Listening) => Listener;
    off: (...given: Listening) => Listener;
    onLoad: (callback: (element: Element) => unknown) => Listener;
    trigger: (target: Target<EventTarget>, name: string, detail?: object | null) => boolean;
    find: (root: Target<ParentNode>, selector?: string) => Element | null;
    findAll: (root: Target<ParentNode>, selector?: string) => NodeListOf<Element>;
    closest: (target: Target, selector: string) => Element | null;
    remove: (target: Target, delay?: number) => void;
    addClass: (target: Target, name: string, delay?: number) => void;
    removeClass: (target: Target, name: string, delay?: number) => void;
    toggleClass: (target: Target, name: string) => void;
    takeClass(target: Target, name: string): void;
    defineExtension(name: string, extension: Extension): void;
    removeExtension(name: string): void;
    /** In htmx, this evaluates code among its private functions. */
    _: () => void;
    logAll(): void;
    logNone(): void;
};
/** The functions and options of htmx 2. */
type Htmx = typeof functions & typeof replaceable & {
    config: HtmxConfig;
};

/**
 * Turns on `hx-*` attributes in the document, once that is parsed, and makes the global `htmx`.
 * Calling it twice is harmless.
 * @example
 * import { startHtmx } from 'blockframe/htmx';
 * const htmx = startHtmx();
 * htmx.config.defaultSwapStyle = 'outerHTML';
 */
declare function startHtmx(): Htmx;

export { startHtmx };
export type { AjaxContext, Extension, Htmx, HtmxConfig, RequestConfig, ResponseInfo };
