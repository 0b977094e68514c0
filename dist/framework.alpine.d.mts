/** A value from a page's own code. */
type Any = any;
/** Names with their values: a component's data, a row's variables, or several of those as one. */
type Names = Record<string, Any>;
type Stop = () => void;
/** JavaScript text, or a function that gets the names as `this`. */
type Expression = string | ((this: Any, ...values: Any[]) => unknown);
/** What one evaluation gets besides the names at its element. */
interface Extras {
    /** More names, which come before all others. */
    scope?: Names;
    /** The arguments, if the value is a function. */
    params?: unknown[];
    /** The `this` of the text. */
    context?: unknown;
}
/** Evaluates an expression and hands its value to `receive`: at once, or when its promise has settled. */
type Evaluator = (receive?: (value: Any) => unknown, extras?: Extras) => void;
/** The parts of `x-type:value.modifier="expression"`. */
interface DirectiveParts {
    type: string;
    value: string | null;
    modifiers: string[];
    expression: Any;
    /** The attribute's name as it was written. */
    original: string;
}
/** What a directive or a magic gets for its element. */
interface Utilities {
    Alpine: Any;
    /** Calling the result runs the effect again. */
    effect(task: () => unknown): () => void;
    cleanup(callback: () => unknown): void;
    evaluate(expression: Expression, extras?: Extras): Any;
    evaluateLater(expression: Expression): Evaluator;
}
/** The function given to `Alpine.directive`. Its `inline` runs while the tree is still being read. */
interface DirectiveCallback {
    (element: Any, parts: DirectiveParts, utilities: Utilities): unknown;
    inline?: (element: Any, parts: DirectiveParts, utilities: Utilities) => unknown;
}
/** The function given to `Alpine.magic`. */
type MagicCallback = (element: Any, utilities: Utilities & {
    interceptor: Any;
}) => unknown;
/** Something with a value that can be read and written. */
interface Accessor {
    get(): Any;
    set(value: Any): void;
}
/** What `this` has in a component, besides its data. */
interface Magics {
    $el: HTMLElement;
    $root: HTMLElement;
    $refs: Record<string, HTMLElement>;
    $data: Names;
    $store: Names;
    $watch(path: Expression, callback: (value: Any, previous: Any) => unknown): void;
    $dispatch(type: string, detail?: unknown, options?: EventInit): boolean;
    $nextTick(callback?: () => unknown): Promise<void>;
    $id(name: string, key?: string | number): string;
    $persist<T>(value: T): T & {
        as(key: string): T;
        using(storage: object): T;
    };
}

type ErrorHandler = (error: Any, element: Element, expression?: Expression) => void;

/** Starts a transition. It calls `before` once its first frame is set, and `after` at its end. */
type Move = (before?: () => void, after?: () => void) => void;
/** Plugins and pages read the members that start with `_x_`, so those have Alpine's names. */
interface AlpineElement extends HTMLElement {
    /** The names that hold inside it, innermost first. */
    _x_dataStack?: Names[];
    _x_ignore?: boolean;
    _x_ignoreSelf?: boolean;
    _x_refs?: Names;
    _x_ids?: Record<string, number>;
    _x_id?: Record<string, string>;
    /** The value that each `x-bind` gave last. */
    _x_bindings?: Names;
    /** They take back what the last `:class` and `:style` wrote, so of two bindings the later wins. */
    _x_undoAddedClasses?: Stop;
    _x_undoAddedStyles?: Stop;
    _x_model?: Accessor & {
        setWithModifiers: Accessor['set'];
    };
    _x_forceModelUpdate?: (value: Any) => void;
    _x_isShown?: boolean;
    _x_doShow?: () => void;
    _x_doHide?: () => void;
    _x_transition?: {
        in: Move;
        out: Move;
    };
    /** Whether a template or `x-html` has made it. */
    _x_isCopy?: boolean;
    /** The template that teleported it. */
    _x_teleportBack?: AlpineElement;
    /** The content that it has teleported. */
    _x_teleport?: AlpineElement;
}
declare function findClosest(start: Element | null | undefined, test: (element: AlpineElement) => unknown): AlpineElement | undefined;
declare function closestRoot(element: Element | null, includesInit?: boolean): AlpineElement | undefined;
declare function closestDataStack(start: Node): Names[];
/** Makes the names hold inside the element, before those at `around`. The result undoes that. */
declare function addScopeToNode(element: AlpineElement, names: Names, around?: Element): () => void;
/** Visits the elements of a tree in order, without the inside of those whose visit calls `skip`. */
declare function walk(root: Element | ShadowRoot, visit: (element: AlpineElement, skip: () => void) => unknown): void;

interface Attribute {
    name: string;
    value: Any;
}
declare function setPrefix(prefix: string): void;

/** Keeps a tree from starting until the promise has settled. */
declare function deferInit(element: AlpineElement, promise: unknown): Promise<void>;

/** What an attribute is bound to, or else what it says. A bare attribute gives `true`. */
declare function bound(element: AlpineElement, name: string, fallback?: Any): Any;
/** Like `bound`, also before the binding has started. With `isTaken` it then never does. */
declare function extractProp(element: AlpineElement, name: string, fallback?: Any, isTaken?: boolean): Any;

/** Reads a store, or with a value, makes one. Islands have the same stores. */
declare function store(name: string, value?: Any): Any;

/** Runs a task in which an expression whose value is a function gives that function. */
declare function dontAutoEvaluateFunctions<T>(task: () => T): T;
/** Compiles an expression for the names that hold at the element now. Failures are reported. */
declare function evaluateLater(element: AlpineElement, expression: Expression, stack?: Names[]): Evaluator;
/** Like `evaluate`, but it throws, and gives a promise as it is. */
declare function evaluateRaw(element: AlpineElement, text: string, extras?: Extras): Any;

type OnCleanup = (callback: Stop) => void;
type Intercept = (initial: Any, get: () => Any, set: (value: Any) => void, path: string, key: string, cleanup: OnCleanup) => unknown;
/** @param extend Gets the placeholder, to add methods such as `as`. */
declare function interceptor(intercept: Intercept, extend?: (placeholder: Names) => void): (given: unknown) => Any;
/** Replaces each placeholder in the data, at any depth outside arrays, with its value. */
declare function initInterceptors(data: Names, cleanup?: OnCleanup): void;

type Skip = () => void;
type NodeTest = (node: Node) => unknown;
/** The options of `Alpine.morph`. Only `updating` and `updated` hear of text and comments too. */
interface MorphOptions {
    /**
     * What tells an element from its siblings.
     * @default its `key` attribute
     */
    key?(element: Element): unknown;
    /**
     * Keeps an element that is there unchanged further on, and adds those before it.
     * @default false
     */
    lookahead?: boolean;
    updating?(node: Node, next: Node, childrenOnly: Skip, skip: Skip, skipChildren: Skip, 
    /** Leaves the siblings that follow as they are, up to the first that passes the test. */
    skipUntil: (test: NodeTest) => void): void;
    updated?(node: Node, next: Node): void;
    removing?(element: Element, skip: Skip): void;
    removed?(element: Element): void;
    adding?(element: Element, skip: Skip): void;
    added?(element: Element): void;
}
declare function morph(from: Element, to: string | Element, options?: MorphOptions): Element;
/** Morphs the nodes between two siblings into the HTML, or into the children of an element. */
declare function morphBetween(start: ChildNode, end: ChildNode, to: string | Element, options?: MorphOptions): void;

/** Gives an object the magics of an element, for methods that are called on the object itself. */
declare function injectMagics<T extends object>(object: T, element: AlpineElement): T;

declare function pauseObserving(): void;
declare function resumeObserving(): void;
/** Runs a task whose changes to the page start and end no directive. */
declare function mutateDom<T>(task: () => T): T;

type PersistStorage = Pick<Storage, 'getItem' | 'setItem'> & Partial<Storage>;
/** Gives the value what is stored, and stores each change. If storage fails, the page goes on without. */
declare function persist(key: string, { get, set }: Accessor, storage?: PersistStorage): Stop;
declare function persistMagic(value: unknown): Any;

/** Holds the effects until the task's promise has settled. */
declare function transaction(task: () => unknown): Promise<void>;
/** An effect of a page or a plugin. Calling the result runs it again, and `release` ends it. */
declare function runnerOf(task: () => unknown): () => void;
/** Calls back after the value, or anything inside it, has changed. */
declare function watch<T>(read: () => T, callback: (value: T, previous: T) => unknown): Stop;
/** Keeps two values equal. The outer one wins at first, and when both have changed. */
declare function entangle(outer: Accessor, inner: Accessor): Stop;
/** Calls back in a task after the pending effects. */
declare function nextTick(callback?: () => unknown): Promise<void>;
type Callback = (this: Any, ...values: Any[]) => unknown;
declare function debounce(callback: Callback, wait?: number): Callback;
declare function throttle(callback: Callback, wait?: number): Callback;

/** Starts the page's components, and from then on whatever enters the page. */
declare function start(): void;

/** Text replaces all styles, and an object only those that it names. */
declare function setStyles(element: HTMLElement, value: Any): Stop;

/** Classes or styles: for all of a transition, for its first frame, and from then on. */
interface Stages {
    during?: Any;
    start?: Any;
    end?: Any;
}
type Apply = (element: HTMLElement, stage: Any) => Stop;
/** Goes through the stages a frame apart. One that is under way jumps to its end first. */
declare function runTransition(element: HTMLElement, apply: Apply, stages?: Stages, before?: () => void, after?: () => void): void;

/** Defines `x-name`. With `before`, it starts ahead of another directive on the same element. */
declare function directive(name: string, callback: DirectiveCallback): {
    before(other: string): void;
};
/** Defines `$name`. */
declare function magic(name: string, callback: MagicCallback): void;
/** Names a component, for `x-data="name"`. */
declare function data<T extends object>(name: string, create: (this: Magics, ...values: Any[]) => T & ThisType<T & Magics>): void;
/** Names a set of directives for `x-bind="name"`, or starts them on an element. */
declare function bindAll(target: string | HTMLElement, given: Names | ((...values: Any[]) => Names)): Stop;
/** Calls each plugin with `Alpine`. */
declare function plugin(plugins: ((alpine: Any) => unknown) | ((alpine: Any) => unknown)[]): void;
/**
 * Runs pages that were written for Alpine 3. Nothing happens before `Alpine.start()`.
 * @example
 * import Alpine from 'blockframe/alpine';
 * Alpine.data('counter', () => ({ count: 0 }));
 * Alpine.start();
 */
declare const Alpine: {
    /** The release of Alpine that the add-on is compared with. */
    version: string;
    start: typeof start;
    data: typeof data;
    store: typeof store;
    bind: typeof bindAll;
    directive: typeof directive;
    magic: typeof magic;
    plugin: typeof plugin;
    prefix: typeof setPrefix;
    prefixed: (name?: string) => string;
    reactive: <T>(value: T) => T;
    raw: <T>(value: T) => T;
    effect: typeof runnerOf;
    release: (runner: () => void) => void;
    transaction: typeof transaction;
    watch: typeof watch;
    entangle: typeof entangle;
    nextTick: typeof nextTick;
    debounce: typeof debounce;
    throttle: typeof throttle;
    evaluate: (element: AlpineElement, expression: Expression, extras?: Extras) => Any;
    evaluateLater: typeof evaluateLater;
    evaluateRaw: typeof evaluateRaw;
    dontAutoEvaluateFunctions: typeof dontAutoEvaluateFunctions;
    setErrorHandler: (next: ErrorHandler) => void;
    $data: (element: Element) => Names;
    $persist: typeof persistMagic;
    persist: typeof persist;
    initTree: (root: Element | ShadowRoot, ...rest: unknown[]) => void;
    destroyTree: (root: Element | ShadowRoot, ...rest: unknown[]) => void;
    deferInit: typeof deferInit;
    mutateDom: typeof mutateDom;
    deferMutations: () => void;
    flushAndStopDeferringMutations: () => void;
    stopObservingMutations: typeof pauseObserving;
    startObservingMutations: typeof resumeObserving;
    morph: typeof morph;
    morphBetween: typeof morphBetween;
    walk: typeof walk;
    bound: typeof bound;
    extractProp: typeof extractProp;
    findClosest: typeof findClosest;
    closestRoot: typeof closestRoot;
    closestDataStack: typeof closestDataStack;
    addScopeToNode: typeof addScopeToNode;
    mergeProxies: (objects: Names[]) => Names;
    injectMagics: typeof injectMagics;
    interceptor: typeof interceptor;
    initInterceptors: typeof initInterceptors;
    setStyles: typeof setStyles;
    transition: typeof runTransition;
    addRootSelector: (selector: () => string) => unknown;
    addInitSelector: (selector: () => string) => unknown;
    interceptInit: (listener: (element: HTMLElement, skip: () => void) => unknown) => unknown;
    mapAttributes: (map: (attribute: Attribute) => Attribute) => unknown;
    onElRemoved(element: HTMLElement, callback: Stop): void;
    onAttributeRemoved: (element: HTMLElement, name: string, callback: Stop) => void;
    skipDuringClone: <T>(callback: T) => T;
    onlyDuringClone: () => Stop;
    interceptClone: () => void;
};

export { Alpine, Alpine as default };
export type { DirectiveCallback, DirectiveParts, Evaluator, MagicCallback, Magics, MorphOptions, Utilities };
