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

/** A part of the page that `start` has turned on. */
type Root = Document | Element | ShadowRoot;

/**
 * Turns on islands and `mix-*` attributes in a root, now and for whatever enters it later.
 * The script-tag build calls it by itself. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { start } from 'blockframe';
 * start();
 */
declare function start(root?: Root): Dispose;

type Framework_Computed<T> = Computed<T>;
type Framework_Configuration = Configuration;
type Framework_ErrorContext = ErrorContext;
declare const Framework_computed: typeof computed;
declare const Framework_configure: typeof configure;
declare const Framework_effect: typeof effect;
declare const Framework_nextTick: typeof nextTick;
declare const Framework_reactive: typeof reactive;
declare const Framework_start: typeof start;
declare const Framework_toRaw: typeof toRaw;
declare const Framework_watch: typeof watch;
declare namespace Framework {
  export { Framework_computed as computed, Framework_configure as configure, Framework_effect as effect, Framework_nextTick as nextTick, Framework_reactive as reactive, Framework_start as start, Framework_toRaw as toRaw, Framework_watch as watch };
  export type { Framework_Computed as Computed, Framework_Configuration as Configuration, Framework_ErrorContext as ErrorContext };
}

export { computed, configure, Framework as default, effect, nextTick, reactive, start, toRaw, watch };
export type { Computed, Configuration, ErrorContext };
export as namespace Framework;
