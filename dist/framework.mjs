/*! blockframe 1.0.0 | MIT | includes alien-signals and idiomorph: see LICENSES.txt */
/**
 * An entry of the record that every copy of the library on the page shares.
 * Later releases read these entries, so they hold only plain data and functions.
 */
function shared(name, create) {
    const host = globalThis;
    const record = (host[Symbol.for('blockframe')] ??= {});
    return (record[name] ??= create());
}

const configuration = () => shared('configuration', () => ({}));
/**
 * Sets options for the whole page. Options that are not given stay as they are.
 * @example
 * configure({ timeout: 10_000, onError: (error) => showToast(error) });
 */
function configure(options) {
    Object.assign(configuration(), options);
}

/** Hands an error to the page's `onError`. Never throws. */
function report(error, source, element) {
    const { onError } = configuration();
    try {
        if (onError)
            onError(error, { source, element });
        else
            console.error(error);
    }
    catch (failure) {
        console.error(error, failure);
    }
}
/** Hands the task's failure, now or as a rejected promise, to `fail`. */
function catching(task, fail) {
    try {
        const result = task();
        if (isThenable(result))
            result.then(undefined, fail);
    }
    catch (error) {
        fail(error);
    }
}
/** Runs users' code so that its failure is reported and stops nothing else. */
const attempt = (task, source, element) => catching(task, (error) => report(error, source, element));
const isThenable = (value) => typeof value?.then === 'function';
const messageOf = (error) => error?.message ?? String(error);

let current$4;
/** Runs `setup` so that the effects and watchers that it starts belong to the scope. */
function inScope(scope, setup) {
    const outer = current$4;
    current$4 = scope;
    try {
        return setup();
    }
    finally {
        current$4 = outer;
    }
}
/** Gives `dispose` to the scope that is being set up, if any, and returns it. */
function own(dispose) {
    current$4?.push(dispose);
    return dispose;
}
function endScope(scope) {
    for (const dispose of scope.splice(0))
        attempt(dispose, 'cleanup');
}

function createReactiveSystem({ update, notify, unwatched, }) {
    return {
        link,
        unlink,
        propagate,
        checkDirty,
        shallowPropagate,
    };
    function link(dep, sub, version) {
        const prevDep = sub.depsTail;
        if (prevDep !== undefined && prevDep.dep === dep) {
            return;
        }
        const nextDep = prevDep !== undefined ? prevDep.nextDep : sub.deps;
        if (nextDep !== undefined && nextDep.dep === dep) {
            nextDep.version = version;
            sub.depsTail = nextDep;
            return;
        }
        const prevSub = dep.subsTail;
        if (prevSub !== undefined && prevSub.version === version && prevSub.sub === sub) {
            return;
        }
        const newLink = sub.depsTail
            = dep.subsTail
                = {
                    version,
                    dep,
                    sub,
                    prevDep,
                    nextDep,
                    prevSub,
                    nextSub: undefined,
                };
        if (nextDep !== undefined) {
            nextDep.prevDep = newLink;
        }
        if (prevDep !== undefined) {
            prevDep.nextDep = newLink;
        }
        else {
            sub.deps = newLink;
        }
        if (prevSub !== undefined) {
            prevSub.nextSub = newLink;
        }
        else {
            dep.subs = newLink;
        }
    }
    function unlink(link, sub = link.sub) {
        const { dep, prevDep, nextDep, nextSub, prevSub } = link;
        if (nextDep !== undefined) {
            nextDep.prevDep = prevDep;
        }
        else {
            sub.depsTail = prevDep;
        }
        if (prevDep !== undefined) {
            prevDep.nextDep = nextDep;
        }
        else {
            sub.deps = nextDep;
        }
        if (nextSub !== undefined) {
            nextSub.prevSub = prevSub;
        }
        else {
            dep.subsTail = prevSub;
        }
        if (prevSub !== undefined) {
            prevSub.nextSub = nextSub;
        }
        else if ((dep.subs = nextSub) === undefined) {
            unwatched(dep);
        }
        return nextDep;
    }
    function propagate(link, innerWrite) {
        let next = link.nextSub;
        let stack;
        top: do {
            const sub = link.sub;
            let flags = sub.flags;
            if (!(flags & (4 | 8 | 16 | 32))) {
                sub.flags = flags | 32;
                if (innerWrite) {
                    sub.flags |= 8;
                }
            }
            else if (!(flags & (4 | 8))) {
                flags = 0;
            }
            else if (!(flags & 4)) {
                sub.flags = (flags & -9) | 32;
            }
            else if (!(flags & (16 | 32)) && isValidLink(link, sub)) {
                sub.flags = flags | (8 | 32);
                flags &= 1;
            }
            else {
                flags = 0;
            }
            if (flags & 2) {
                notify(sub);
            }
            if (flags & 1) {
                const subSubs = sub.subs;
                if (subSubs !== undefined) {
                    const nextSub = (link = subSubs).nextSub;
                    if (nextSub !== undefined) {
                        stack = { value: next, prev: stack };
                        next = nextSub;
                    }
                    continue;
                }
            }
            if ((link = next) !== undefined) {
                next = link.nextSub;
                continue;
            }
            while (stack !== undefined) {
                link = stack.value;
                stack = stack.prev;
                if (link !== undefined) {
                    next = link.nextSub;
                    continue top;
                }
            }
            break;
        } while (true);
    }
    function checkDirty(link, sub) {
        let stack;
        let checkDepth = 0;
        let dirty = false;
        top: do {
            const dep = link.dep;
            const flags = dep.flags;
            if (sub.flags & 16) {
                dirty = true;
            }
            else if ((flags & (1 | 16)) === (1 | 16)) {
                const subs = dep.subs;
                if (update(dep)) {
                    if (subs.nextSub !== undefined) {
                        shallowPropagate(subs);
                    }
                    dirty = true;
                }
            }
            else if ((flags & (1 | 32)) === (1 | 32)) {
                stack = { value: link, prev: stack };
                link = dep.deps;
                sub = dep;
                ++checkDepth;
                continue;
            }
            if (!dirty) {
                const nextDep = link.nextDep;
                if (nextDep !== undefined) {
                    link = nextDep;
                    continue;
                }
            }
            while (checkDepth--) {
                link = stack.value;
                stack = stack.prev;
                if (dirty) {
                    const subs = sub.subs;
                    if (update(sub)) {
                        if (subs.nextSub !== undefined) {
                            shallowPropagate(subs);
                        }
                        sub = link.sub;
                        continue;
                    }
                    dirty = false;
                }
                else {
                    sub.flags &= -33;
                }
                sub = link.sub;
                const nextDep = link.nextDep;
                if (nextDep !== undefined) {
                    link = nextDep;
                    continue top;
                }
            }
            return dirty && !!sub.flags;
        } while (true);
    }
    function shallowPropagate(link) {
        do {
            const sub = link.sub;
            const flags = sub.flags;
            if ((flags & (32 | 16)) === 32) {
                sub.flags = flags | 16;
                if ((flags & (2 | 4)) === 2) {
                    notify(sub);
                }
            }
        } while ((link = link.nextSub) !== undefined);
    }
    function isValidLink(checkLink, sub) {
        let link = sub.depsTail;
        while (link !== undefined) {
            if (link === checkLink) {
                return true;
            }
            link = link.prevDep;
        }
        return false;
    }
}

// Far above real use, and low enough that the error comes before the stack's own, in every engine.
const MAX_DEPTH = 500;
const MAX_ROUNDS = 100;
const tooDeep = (what) => new RangeError(`${what} are nested more than ${MAX_DEPTH} levels deep. Does one contain itself?`);
let depth$1 = 0;
/** Runs one level of a recursion over `what`, such as `'Objects'`. */
function descend(what, task) {
    try {
        if (++depth$1 > MAX_DEPTH)
            throw tooDeep(what);
        return task();
    }
    finally {
        depth$1--;
    }
}
/**
 * Makes a runner for tasks that may start themselves again. Past the limit it runs none until the
 * outermost has returned, or a task that starts itself twice would never end.
 * @param complain Gets the end of a message, once for each loop.
 */
function loopBreaker(complain) {
    let rounds = 0;
    let isBroken = false;
    return (task) => {
        if (isBroken)
            return;
        isBroken = rounds === MAX_ROUNDS;
        if (isBroken)
            return complain(`stopped after ${MAX_ROUNDS} rounds.`);
        rounds++;
        try {
            task();
        }
        finally {
            if (!--rounds)
                isBroken = false;
        }
    };
}

let queue = [];
let running;
let flushing;
function schedule(job) {
    if (job.isQueued)
        return;
    job.isQueued = true;
    job.cause = running;
    queue.push(job);
    flushing ??= Promise.resolve().then(flush);
}
/** Tells the jobs that form a loop from those that only read what the loop writes. */
function causesItself(job) {
    let { cause } = job;
    for (let steps = 0; cause && cause !== job && steps < MAX_ROUNDS; steps++)
        ({ cause } = cause);
    return cause === job;
}
function flush() {
    for (let round = 1; queue.length; round++) {
        const jobs = queue.sort((a, b) => a.order - b.order);
        queue = [];
        for (running of jobs) {
            running.isQueued = false;
            try {
                if (round > MAX_ROUNDS && (round > 2 * MAX_ROUNDS || causesItself(running))) {
                    running.stop();
                    throw new Error(`An effect kept triggering itself: stopped after ${MAX_ROUNDS} rounds.`);
                }
                running.run();
            }
            catch (error) {
                report(error, 'effect');
            }
        }
    }
    running = flushing = undefined;
}
/**
 * Resolves once the pending effects and renders are done.
 * @example
 * state.count++;
 * await nextTick();
 */
function nextTick() {
    return flushing ?? Promise.resolve().then(() => flushing);
}

// The dependency graph. This is the only module that imports alien-signals.
// alien-signals declares its flags as a const enum, which other modules cannot import.
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;
const STALE = DIRTY | PENDING;
/** Something that can be read and can change. */
class Source {
    constructor() {
        this.deps = this.depsTail = this.subs = this.subsTail = undefined;
        this.flags = 0;
    }
    /** Called when the last reader has gone. */
    unwatched() { }
}
const system = /* @__PURE__ */ createReactiveSystem({
    update: (node) => node.refresh(),
    notify: (node) => schedule(node),
    unwatched: (node) => node.unwatched(),
});
let reader;
let runs = 0;
const isTracking = () => reader !== undefined;
/** Subscribes the running effect, if there is one. */
function track(source) {
    if (reader)
        system.link(source, reader, runs);
}
/** Schedules everything that read the source. */
function trigger(source) {
    if (!source?.subs)
        return;
    system.propagate(source.subs, false);
    system.shallowPropagate(source.subs);
}
function untracked(task) {
    const outer = reader;
    reader = undefined;
    try {
        return task();
    }
    finally {
        reader = outer;
    }
}
let pageCores;
let hasJoined = false;
/** The copies on the page that have ever had a reader. */
const cores = () => (pageCores ??= shared('cores', () => []));
function joinPage() {
    const standIns = new WeakMap();
    hasJoined = true;
    cores().push({
        isTracking,
        follow(token) {
            if (!standIns.has(token))
                standIns.set(token, new Source());
            track(standIns.get(token));
        },
        notify: (token) => trigger(standIns.get(token)),
    });
}
function beginReading(node, flags) {
    if (!hasJoined)
        joinPage();
    const outer = reader;
    reader = node;
    runs++;
    node.depsTail = undefined;
    node.flags = flags | RUNNING;
    return outer;
}
/** Drops the subscriptions that the latest run did not renew. */
function dropUnread(node) {
    let link = node.depsTail ? node.depsTail.nextDep : node.deps;
    while (link)
        link = system.unlink(link, node);
}
function dropAll(node, flags) {
    node.flags = flags;
    node.depsTail = undefined;
    dropUnread(node);
}
/** A computed value in between may turn out to be the same, and then nothing has changed. */
function hasChanged(node) {
    const changed = node.flags & DIRTY || (node.flags & PENDING && node.deps && system.checkDirty(node.deps, node));
    node.flags &= ~STALE;
    return !!changed;
}
/** Notes what is read between `begin` and `end`, and calls `rerun` after any of it changes. */
class Effect extends Source {
    constructor(rerun, order = 0) {
        super();
        this.rerun = rerun;
        this.order = order;
        this.isQueued = false;
        this.cause = undefined;
    }
    /** @returns What to hand to `end`. */
    begin() {
        return beginReading(this, WATCHING);
    }
    end(outer) {
        reader = outer;
        // It was stopped during the run, and may have read more since.
        if (!(this.flags & WATCHING))
            return this.stop();
        this.flags &= WATCHING | STALE;
        if (this.deps)
            dropUnread(this);
        // It wrote to something that it had read.
        if (this.flags & STALE)
            schedule(this);
    }
    read(task) {
        const outer = this.begin();
        try {
            return task();
        }
        finally {
            this.end(outer);
        }
    }
    run() {
        if (hasChanged(this))
            this.rerun();
    }
    stop() {
        dropAll(this, 0);
    }
}
/** A lazy, cached value. */
class Derived extends Source {
    constructor(compute) {
        super();
        this.compute = compute;
        this.flags = MUTABLE | DIRTY;
    }
    /** Computes the value, and says whether it changed. An exception is kept for the readers. */
    refresh() {
        const { result, failure } = this;
        const outer = beginReading(this, MUTABLE);
        try {
            this.result = descend('Computed values', this.compute);
            this.failure = undefined;
        }
        catch (error) {
            this.failure = { error };
        }
        reader = outer;
        this.flags = MUTABLE;
        dropUnread(this);
        return failure !== this.failure || !Object.is(result, this.result);
    }
    get() {
        if (this.flags & RUNNING)
            throw new Error('A computed value depends on itself.');
        if (hasChanged(this) && this.refresh() && this.subs)
            system.shallowPropagate(this.subs);
        track(this);
        if (this.failure)
            throw this.failure.error;
        return this.result;
    }
    unwatched() {
        dropAll(this, MUTABLE | DIRTY);
    }
}

/** The object behind each proxy. */
const originals = new WeakMap();
let pageOpaque;
/** Objects that `reactive` neither wraps nor unwraps, in any copy of the library. */
const opaque = () => (pageOpaque ??= shared('opaque', () => new WeakSet()));
const isKeptRaw = (value) => opaque().has(value);
/** Makes reactive state hold the object as it is. */
function keepRaw(value) {
    opaque().add(value);
    return value;
}
/** The plain object behind a reactive one. Any other value is returned as it is. */
function toRaw(value) {
    return originals.get(value) ?? value;
}

/**
 * A lazy, cached value.
 * @example
 * const total = computed(() => cart.lines.length);
 * total.value;
 */
function computed(compute) {
    const derived = new Derived(compute);
    return keepRaw({
        get value() {
            return derived.get();
        },
    });
}
/**
 * Runs the function now, and again after what it read changes.
 * @returns A function that stops it.
 * @example
 * effect(() => localStorage.setItem('theme', settings.theme));
 */
function effect(task) {
    const subscription = new Effect(() => attempt(() => subscription.read(task), 'effect'));
    subscription.rerun();
    return own(() => subscription.stop());
}
/**
 * Calls back after the getter's value changes.
 * @returns A function that stops it.
 * @example
 * watch(() => form.country, (next, previous) => loadCities(next));
 */
function watch$1(getter, callback) {
    let value;
    const subscription = new Effect(() => {
        const previous = value;
        value = subscription.read(getter);
        if (!Object.is(value, previous))
            attempt(() => callback(value, previous), 'effect');
    });
    attempt(() => void (value = subscription.read(getter)), 'effect');
    return own(() => subscription.stop());
}

const isObject = (value) => typeof value === 'object' && value !== null;
const isFunction = (value) => typeof value === 'function';
/** Whether the value is an object literal or has no prototype, whichever realm made it. */
function isPlainObject(value) {
    if (!isObject(value))
        return false;
    const prototype = Object.getPrototypeOf(value);
    return !prototype || !Object.getPrototypeOf(prototype);
}
/** Copies arrays, plain objects, Dates, Maps and Sets at every depth. Cycles stay cycles. */
function deepClone(value, copies = new Map()) {
    if (copies.has(value))
        return copies.get(value);
    if (value instanceof Date)
        return new Date(value);
    const remember = (copy) => (copies.set(value, copy), copy);
    const clone = (item) => descend('Objects', () => deepClone(item, copies));
    if (value instanceof Map) {
        const copy = remember(new Map());
        for (const [key, item] of value)
            copy.set(key, clone(item));
        return copy;
    }
    if (value instanceof Set) {
        const copy = remember(new Set());
        for (const item of value)
            copy.add(clone(item));
        return copy;
    }
    if (!Array.isArray(value) && !isPlainObject(value))
        return value;
    // Spreading first makes a `__proto__` key an own property, which is then safe to assign.
    const copy = remember(Array.isArray(value) ? [...value] : { ...value });
    for (const key of Object.keys(copy))
        copy[key] = clone(copy[key]);
    return copy;
}
/** Percent-decodes the text, or returns it as it is written if it cannot be decoded. */
function decode(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}

// A source for each key of each object, kept only while something reads it.
/** Stands for the set of keys: read by `size` and `Object.keys`, changed by adding and deleting. */
const KEYS = Symbol();
/** Stands for all of the content: read by iteration, changed by any write. */
const CONTENT = Symbol();
class KeySource extends Source {
    constructor(siblings, key) {
        super();
        this.siblings = siblings;
        this.key = key;
        /** Whether another copy of the library has read it. */
        this.isShared = false;
        siblings.set(key, this);
    }
    unwatched() {
        if (!this.isShared)
            this.siblings.delete(this.key);
    }
}
const sourcesOf = new WeakMap();
function sourceOf$2(target, key) {
    let sources = sourcesOf.get(target);
    if (!sources)
        sourcesOf.set(target, (sources = new Map()));
    return sources.get(key) ?? new KeySource(sources, key);
}
function trackKey(target, key) {
    if (isTracking())
        track(sourceOf$2(target, key));
}
/** Like `trackKey`, but also for an effect that is running in another copy of the library. */
function trackKeyEverywhere(target, key) {
    trackKey(target, key);
    for (const core of cores()) {
        if (core.isTracking !== isTracking && core.isTracking()) {
            const source = sourceOf$2(target, key);
            source.isShared = true;
            core.follow(source);
        }
    }
}
function announce$1(source) {
    trigger(source);
    if (source?.isShared)
        for (const core of cores())
            core.notify(source);
}
function triggerKey(target, key, isAddedOrDeleted) {
    const sources = sourcesOf.get(target);
    if (!sources)
        return;
    announce$1(sources.get(key));
    announce$1(sources.get(CONTENT));
    if (isAddedOrDeleted)
        announce$1(sources.get(KEYS));
}

// Maps and Sets keep their content out of a proxy's reach, so their methods are replaced.
function collectionHandler(access) {
    const { wrap, unwrap, trackKey, refuses } = access;
    /** A collection that was filled from reactive state may hold the proxy in place of the object. */
    const storedKey = (target, key) => [key, wrap(key), toRaw(key)].find((spelling) => target.has(spelling)) ?? unwrap(key);
    function store(view, key, value) {
        if (refuses?.(key))
            return view;
        const target = toRaw(view);
        const stored = storedKey(target, key);
        const isNew = !target.has(stored);
        if (isNew || (target.get && !Object.is(unwrap(target.get(stored)), unwrap(value)))) {
            if (target.add)
                target.add(stored);
            else
                target.set(stored, unwrap(value));
            triggerKey(target, toRaw(stored), isNew);
        }
        return view;
    }
    const lookUp = (name) => function (key) {
        const target = toRaw(this);
        trackKey(target, toRaw(key));
        return wrap(target[name](storedKey(target, key)));
    };
    const iterate = (name) => function* () {
        const target = toRaw(this);
        trackKey(target, name === 'keys' ? KEYS : CONTENT);
        for (const item of target[name]()) {
            yield name === 'entries' ? item.map(wrap) : wrap(item);
        }
    };
    const methods = {
        get: lookUp('get'),
        has: lookUp('has'),
        keys: iterate('keys'),
        values: iterate('values'),
        entries: iterate('entries'),
        [Symbol.iterator]() {
            return this instanceof Map ? this.entries() : this.values();
        },
        forEach(visit, self) {
            for (const [key, value] of this.entries())
                visit.call(self, value, key, this);
        },
        set(key, value) {
            return store(this, key, value);
        },
        add(item) {
            return store(this, item);
        },
        delete(key) {
            if (refuses?.(key))
                return false;
            const target = toRaw(this);
            const wasThere = target.delete(storedKey(target, key));
            if (wasThere)
                triggerKey(target, toRaw(key), true);
            return wasThere;
        },
        clear() {
            for (const key of [...toRaw(this).keys()])
                this.delete(key);
        },
        getOrInsert(key, value) {
            return (this.has(key) ? this : this.set(key, value)).get(key);
        },
        getOrInsertComputed(key, compute) {
            return (this.has(key) ? this : this.set(key, compute(key))).get(key);
        },
    };
    return {
        get(target, key, view) {
            if (key === 'size')
                trackKey(target, KEYS);
            const member = Reflect.get(target, key);
            if (typeof member !== 'function' || key === 'constructor')
                return member;
            if (Object.hasOwn(methods, key))
                return methods[key];
            // `union` and its kin only read, and need a real Set.
            return target instanceof Set && Object.hasOwn(Set.prototype, key)
                ? member.bind(new Set(view))
                : member;
        },
    };
}

const ARRAY_MUTATORS = [
    'push',
    'pop',
    'shift',
    'unshift',
    'splice',
    'sort',
    'reverse',
    'fill',
    'copyWithin',
];
const ARRAY_SEARCHES = ['includes', 'indexOf', 'lastIndexOf'];
/** A proxy cannot reach `#private` fields, so the methods of such a class would throw on it. */
function hasPrivateFields(value) {
    for (let type = value.constructor; type; type = Object.getPrototypeOf(type)) {
        if (typeof type === 'function' && /\.#/.test(String(type)))
            return true;
    }
    return false;
}
const isData = (value) => Array.isArray(value) ||
    (Object.prototype.toString.call(value) === '[object Object]' &&
        (isPlainObject(value) || !(value instanceof EventTarget || hasPrivateFields(value))));
function arrayMethods({ wrap, trackKey, refuses }) {
    const native = Array.prototype;
    const methods = new Map();
    for (const name of ARRAY_MUTATORS) {
        // These read the array as they write it, and an effect that pushes must not follow the length.
        // A sort settles, so it can follow what it compares.
        methods.set(name, function (...args) {
            const mutate = () => native[name].apply(this, args);
            if (refuses?.(name))
                return native[name].apply([...this], args);
            return name === 'sort' ? mutate() : untracked(mutate);
        });
    }
    for (const name of ARRAY_SEARCHES) {
        // Finds an item by its plain object as well as by any view of it.
        methods.set(name, function (item, ...rest) {
            const target = toRaw(this);
            trackKey(target, CONTENT);
            return native[name].call(target.map(toRaw), toRaw(item), ...rest);
        });
    }
    // One subscription for the whole array, in place of one for each index.
    return methods.set(Symbol.iterator, function* () {
        const target = toRaw(this);
        trackKey(target, CONTENT);
        for (const item of target)
            yield wrap(item);
    });
}
function objectHandler(access) {
    const { wrap, unwrap, trackKey, refuses } = access;
    const methods = arrayMethods(access);
    const handler = {
        get(target, key, view) {
            const value = Reflect.get(target, key, view);
            if (typeof value === 'function' && Array.isArray(target) && key in Array.prototype) {
                return methods.get(key) ?? value;
            }
            trackKey(target, key);
            if (!isObject(value) || key === '__proto__')
                return value;
            // A proxy must report a fixed property as it is.
            const property = Reflect.getOwnPropertyDescriptor(target, key);
            return property?.writable === false && !property.configurable ? value : wrap(value);
        },
        has(target, key) {
            trackKey(target, key);
            return key in target;
        },
        ownKeys(target) {
            trackKey(target, KEYS);
            return Reflect.ownKeys(target);
        },
        getOwnPropertyDescriptor(target, key) {
            trackKey(target, KEYS);
            return Reflect.getOwnPropertyDescriptor(target, key);
        },
        set(target, key, value, view) {
            if (refuses?.(key))
                return true;
            const property = Reflect.getOwnPropertyDescriptor(target, key);
            // A setter gets the proxy as `this`, so its own writes are seen.
            if (property ? property.set : key in target) {
                return untracked(() => Reflect.set(target, key, value, view));
            }
            const length = Array.isArray(target) ? target.length : 0;
            const stored = unwrap(value);
            if (!Reflect.set(target, key, stored))
                return false;
            if (!property || !Object.is(unwrap(property.value), stored))
                triggerKey(target, key, !property);
            if (Array.isArray(target) && target.length !== length) {
                triggerKey(target, 'length', true);
                for (let index = target.length; index < length; index++)
                    triggerKey(target, String(index));
            }
            return true;
        },
        defineProperty(target, key, property) {
            if (refuses?.(key))
                return true;
            triggerKey(target, key, true);
            return Reflect.defineProperty(target, key, property);
        },
        deleteProperty(target, key) {
            if (refuses?.(key))
                return true;
            if (Object.hasOwn(target, key))
                triggerKey(target, key, true);
            return Reflect.deleteProperty(target, key);
        },
    };
    if (access.isReadOnly)
        handler.setPrototypeOf = handler.preventExtensions = () => false;
    return handler;
}
/** Makes a function that gives deep, tracked views of objects. */
function createWrapper(rules = {}) {
    const { isReadOnly, unlocks } = rules;
    const views = new WeakMap();
    // A read-only view stays one when it is stored, or storing it would unlock it.
    const unwrap = (value) => (isKeptRaw(value) && !unlocks?.(value) ? value : toRaw(value));
    function wrap(value) {
        if (!isObject(value))
            return value;
        let view = views.get(value);
        if (view)
            return view;
        const original = unwrap(value);
        if (original !== value)
            return wrap(original);
        if (isKeptRaw(value) || Object.isFrozen(value))
            return value;
        if (value instanceof Map || value instanceof Set)
            view = new Proxy(value, collections);
        else if (isData(value))
            view = new Proxy(value, objects);
        else
            return value;
        views.set(value, view);
        originals.set(view, value);
        if (isReadOnly)
            keepRaw(view);
        return view;
    }
    const access = { ...rules, wrap, unwrap, trackKey: isReadOnly ? trackKeyEverywhere : trackKey };
    const objects = objectHandler(access);
    const collections = collectionHandler(access);
    return wrap;
}
const wrap$2 = /* @__PURE__ */ createWrapper();
/**
 * A deep reactive view of an object, array, Map or Set. Views and effects that read it follow its
 * changes. Dates, DOM nodes, frozen objects and objects with `#private` fields are held as they are.
 * @example
 * const cart = reactive({ lines: [] });
 */
function reactive(value) {
    if (!isObject(value))
        throw new TypeError(`reactive() needs an object, not ${String(value)}.`);
    return wrap$2(value);
}

/**
 * Gives a container's own methods the shared ones. `emit` calls its listeners, and schedules the
 * views and effects that called `follow`.
 */
function subscribable(define) {
    // Replaced and never changed, so a notification in progress keeps its list.
    let listeners = [];
    const keep = (next) => {
        listeners = next;
        return container;
    };
    const notify = loopBreaker((ending) => report(new Error(`A listener kept triggering itself: ${ending}`), 'listener'));
    const changes = new Source();
    const emit = (value) => {
        trigger(changes);
        notify(() => {
            for (const listener of listeners)
                attempt(() => untracked(() => listener(value)), 'listener');
        });
        return container;
    };
    const container = {
        ...define(emit, () => track(changes)),
        subscribe(listener) {
            if (!isFunction(listener))
                throw new TypeError('subscribe() needs a function.');
            return keep([...listeners, listener]);
        },
        getHasSubscription: (listener) => listeners.includes(listener),
        clearSubscription: (listener) => keep(listeners.filter((each) => each !== listener)),
        clearSubscriptions: () => keep([]),
    };
    return container;
}

function BehaviorSubject(value) {
    return subscribable((emit, follow) => ({
        getData() {
            follow();
            return value;
        },
        next: (next) => emit((value = next)),
    }));
}

function FormControl(value = null) {
    const changes = new Source();
    const values = BehaviorSubject(value);
    let validators = [];
    let errors = [];
    let isDirty = false;
    const read = (result) => {
        track(changes);
        return result;
    };
    const validate = () => {
        trigger(changes);
        errors = validators.map((validator) => validator(value)).filter(isObject);
    };
    return {
        getValue: () => read(value),
        setValue(next) {
            value = next;
            isDirty = true;
            validate();
            values.next(next);
        },
        setValidators(list) {
            validators = list.filter(isFunction);
            validate();
        },
        getValid: () => read(!errors.length),
        getErrors: () => read([...errors]),
        getError: (key) => read(errors.find((error) => error[key] !== undefined) ?? null),
        getPristine: () => read(!isDirty),
        getDirty: () => read(isDirty),
        setPristine() {
            isDirty = false;
            trigger(changes);
        },
        getValueChanges: () => values,
    };
}

const watches = new WeakMap();
function watchArray(array) {
    const emitters = [];
    const notify = (result) => {
        triggerKey(array, 'length', true);
        for (const emit of [...emitters])
            emit(array);
        return result;
    };
    // Own methods are the only way to hear of calls on the original array.
    for (const name of ARRAY_MUTATORS) {
        const native = Reflect.get(array, name);
        Reflect.defineProperty(array, name, {
            configurable: true,
            writable: true,
            value(...args) {
                const result = notify(native.apply(array, args));
                return result === array ? this : result;
            },
        });
    }
    const view = new Proxy(array, {
        get(_array, key) {
            // An effect that only pushes must not follow the array.
            if (!ARRAY_MUTATORS.includes(key))
                trackKey(array, CONTENT);
            return Reflect.get(array, key);
        },
        ownKeys() {
            trackKey(array, CONTENT);
            return Reflect.ownKeys(array);
        },
        set: (_array, key, value) => notify(Reflect.set(array, key, value)),
        deleteProperty: (_array, key) => notify(Reflect.deleteProperty(array, key)),
    });
    const watch = { view: keepRaw(view), emitters };
    watches.set(array, watch).set(view, watch);
    return watch;
}
/**
 * Watches the array, without copying it.
 * @example
 * const shelf = Observable(['Emma']).subscribe((titles) => console.log(titles.length));
 * shelf.getData().push('Persuasion');
 */
function Observable(array) {
    if (!Array.isArray(array))
        throw new TypeError('Observable() needs an array.');
    array = toRaw(array);
    const { view, emitters } = watches.get(array) ?? watchArray(array);
    return subscribable((emit) => {
        emitters.push(emit);
        return { getData: () => view };
    });
}

const apply$1 = (values, transformer) => values.length ? [].concat(transformer(values)) : values;
/**
 * Makes an empty stream.
 * @example
 * Stream().transform((values) => values.filter((n) => n > 0)).from([1, -2, 3]).getData(); // [1, 3]
 */
function Stream() {
    let data = [];
    let chain = [];
    const stream = subscribable((emit, follow) => ({
        push(value) {
            for (const result of chain.reduce((apply$1), [value]))
                data.push(result);
            return emit(data);
        },
        from: (values) => emit((data = chain.reduce((apply$1), [...values]))),
        transform(transformer) {
            // One that throws joins no chain and spoils no data.
            data = apply$1([...data], transformer);
            chain.push(transformer);
            return emit(data);
        },
        clearTransformers() {
            chain = [];
            return stream;
        },
        call(task) {
            task(data);
            return stream;
        },
        getData() {
            follow();
            return deepClone(data);
        },
    }));
    return stream;
}

/** A value that carries its own part. Data cannot pose as one. */
class PartValue {
    constructor(part, source, input) {
        this.part = part;
        this.source = source;
        this.input = input;
    }
}
const createContext = (root, hooks) => ({
    delegates: root.getRootNode() === document,
    renders: 0,
    ...hooks,
});
/**
 * Every kind of value shares this one shape, so the patch loop stays monomorphic. When another kind
 * of value takes the position, the object stays and its fields are set anew.
 */
class Mounted {
    constructor(parent, host, context, key) {
        // What an update reads of an unchanged row comes first, so that it shares a line of the cache.
        this.key = undefined;
        this.flags = 0;
        /** What must stay the same for an update in place: the tag, the template, the class. */
        this.type = null;
        /** The text or the value that was last rendered. */
        this.value = null;
        /** The part's own memory. */
        this.state = null;
        /** Kept only if drawing this position read reactive state. */
        this.effect = null;
        /** Unset before the first render and after removal. */
        this.part = null;
        this.children = null;
        /** The one top node. Without it, the top nodes are those of the children. */
        this.node = null;
        /** Whether all in it is elements and text. */
        this.isPlain = true;
        this.key = key;
        this.parent = parent;
        this.host = host;
        this.context = context;
        this.depth = parent === null ? 1 : parent.depth + 1;
    }
}
function recall(known, name, otherwise) {
    for (let index = 0; index < known.length; index += 2) {
        if (known[index] === name)
            return known[index + 1];
    }
    return otherwise;
}
function firstLeaf(m) {
    while (m.node === null)
        m = m.children[0];
    return m;
}
function lastLeaf(m) {
    while (m.node === null)
        m = m.children.at(-1);
    return m;
}
/** Adds the positions that hold the top nodes of `m` to `leaves`, in order. */
function leavesOf(m, leaves = []) {
    if (m.node !== null)
        leaves.push(m);
    else
        m.children?.forEach((child) => child.part && leavesOf(child, leaves));
    return leaves;
}

/** The page's one Trusted Types policy. Only what the page's author asked for goes through it. */
const trusted$1 = () => shared('policy', () => {
    const rules = { createHTML: String, createScript: String, createScriptURL: String };
    try {
        return trustedTypes.createPolicy('blockframe', rules);
    }
    catch {
        // No Trusted Types here, or the name is not allowed: the browser then judges plain strings.
        return rules;
    }
});

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';
function isElement(node) {
    const type = node?.nodeType;
    // A form gives its control of that name.
    return type === 1 || (typeof type === 'object' && node instanceof HTMLFormElement);
}
const isText = (node) => node?.nodeType === 3;
// A form's controls hide its members of the same name: `form.id`, `form.remove` and so on.
const idOf = (element) => element.getAttribute('id');
const parentOf = (node) => Reflect.get(Node.prototype, 'parentNode', node);
function parentElementOf(node) {
    const parent = parentOf(node);
    return isElement(parent) ? parent : undefined;
}
const removeNode = (node) => parentOf(node)?.removeChild(node);
const is = (element, selector) => Element.prototype.matches.call(element, selector);
const closest = (element, selector) => Element.prototype.closest.call(element, selector);
/** Like `closest`, but never the node itself. */
function closestAround(node, selector) {
    const parent = parentElementOf(node);
    return parent && closest(parent, selector);
}
const contains = (outer, inner) => Node.prototype.contains.call(outer, inner);
/** The focused element, as seen from the node's document or shadow tree. */
const focusIn = (node) => node.getRootNode().activeElement;
/** The elements that match, in document order, starting with the root itself. */
function findAll(root, selector) {
    const found = [...(root.querySelectorAll?.(selector) ?? [])];
    if (isElement(root) && is(root, selector))
        found.unshift(root);
    return found;
}
/** The namespace of an element of that name, among nodes of the `outer` one. */
const namespaceOf = (name, outer) => name === 'svg' ? SVG : name === 'math' ? MATHML : outer;
/** The namespace that the parser gives to the children of such an element. */
const namespaceInside = (namespace, name) => namespace === HTML || /^(foreignObject|desc|title|m[inos]|mtext)$/.test(name)
    ? HTML
    : (namespace ?? HTML);
// `instanceof` spares the common case two calls into the DOM.
const namespaceIn = (parent) => parent instanceof HTMLElement || !isElement(parent)
    ? HTML
    : namespaceInside(parent.namespaceURI, parent.localName);
/** Sets an attribute, or removes it for `null`. The text is trusted as it is. */
function writeAttribute(element, name, text) {
    if (text === null)
        element.removeAttribute(name);
    // `style-src` forbids writing the attribute, but not the declarations behind it.
    else if (name === 'style')
        element.style.cssText = text;
    else if (name === 'xlink:href')
        element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else
        element.setAttribute(name, /^srcdoc$/i.test(name) ? trusted$1().createHTML(text) : text);
}
/** Gives an element another's attribute, or its absence, also where `setAttribute` refuses the name. */
function copyAttribute(element, source, name) {
    const text = source.getAttribute(name);
    if (text === element.getAttribute(name))
        return;
    if (text === null || name === 'style' || name === 'srcdoc')
        writeAttribute(element, name, text);
    else
        element.setAttributeNode(source.getAttributeNode(name).cloneNode());
}

// Ties resources to nodes, so that what leaves the page leaves nothing running.
const ties = new Map();
/** Tied nodes and their ancestors: the only paths that `release` has to follow. */
const leadsToTie = new WeakSet();
const OWNED = /* @__PURE__ */ Symbol.for('blockframe.owned');
/** Elements whose content a mounted view or an app renders. Any copy's morphs leave them alone. */
const owners = {
    has: (node) => !!node[OWNED],
    add: (node) => (node[OWNED] = true),
    delete: (node) => (node[OWNED] = false),
};
/** The node that is being released, ahead of its removal. */
let released;
const isLeaving = (node) => !node.isConnected || (!!released && contains(released, node));
let watcher;
let observer;
function handle$1(records) {
    if (ties.size)
        sweep();
    watcher?.notice(records);
}
function observe() {
    const attributeFilter = watcher?.attributes;
    observer ??= new MutationObserver(handle$1);
    for (const root of [document, ...(watcher?.roots ?? [])]) {
        observer.observe(root, {
            childList: true,
            subtree: true,
            ...(attributeFilter?.length && { attributes: true, attributeFilter }),
        });
    }
}
let bulkDepth = 0;
/**
 * Stops observing for a bulk change, which would cost a record and more for each of its nodes.
 * After `lookBack`, the whole page is looked over once instead.
 */
function lookAway() {
    if (bulkDepth++ || !observer)
        return;
    const earlier = observer.takeRecords().filter((record) => record.attributeName);
    observer.disconnect();
    if (earlier.length)
        queueMicrotask(() => handle$1(earlier));
}
let isLookDue = false;
function lookBack() {
    if (--bulkDepth || !observer)
        return;
    observe();
    if (isLookDue)
        return;
    isLookDue = true;
    queueMicrotask(() => {
        isLookDue = false;
        handle$1();
    });
}
function stopIfIdle() {
    if (watcher || ties.size)
        return;
    observer?.disconnect();
    observer = undefined;
}
function setWatcher(next) {
    watcher = next;
    if (next)
        observe();
    else
        stopIfIdle();
}
/** Calls `dispose` when the node leaves the page. The result undoes the tie without calling it. */
function tie(node, dispose) {
    let entry = ties.get(node);
    if (!entry)
        ties.set(node, (entry = { scope: [], wasConnected: node.isConnected }));
    const { scope } = entry;
    scope.push(dispose);
    leadsToTie.add(node);
    for (let step = parentOf(node); step && !leadsToTie.has(step); step = parentOf(step)) {
        leadsToTie.add(step);
    }
    if (!observer)
        observe();
    return () => {
        const index = scope.indexOf(dispose);
        if (index < 0)
            return;
        scope.splice(index, 1);
        if (!scope.length)
            end(node);
    };
}
function end(node) {
    const entry = ties.get(node);
    if (!entry)
        return;
    ties.delete(node);
    endScope(entry.scope);
    stopIfIdle();
}
const holdsTies = (node) => leadsToTie.has(node);
/** Disposes what is tied to the node or inside it, innermost first. Call it before a removal. */
function release(node) {
    if (!leadsToTie.has(node))
        return;
    const outer = released;
    released ??= node;
    for (const child of [...node.childNodes])
        release(child);
    end(node);
    released = outer;
}
/** Disposes what is tied to nodes that have left the page. A node that merely moved keeps its ties. */
function sweep() {
    const gone = [];
    for (const [node, entry] of ties) {
        if (node.isConnected)
            entry.wasConnected = true;
        else if (entry.wasConnected)
            gone.push(node);
    }
    gone.reverse().forEach(end);
}

// What a bound value means as an attribute: the same in `markup`, `html`, templates and strings.
const plain = (value) => value == null || value === false ? null : String(value);
const spellsFalse = (value) => (value == null ? null : String(value));
const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
function refuse(name, reason) {
    console.warn(`The attribute "${name}" was left out: ${reason}.`);
    return null;
}
const url = (value, name) => {
    const text = plain(value);
    // Browsers skip white space and control characters, and an animation's `values` is a list.
    const pattern = name === 'values' ? /(^|;)javascript:/i : /^javascript:(?!(void\(0\))?;?$)/i;
    return text?.includes(':') && pattern.test(text.replace(/[^!-\uffff]/g, ''))
        ? refuse(name, 'a bound "javascript:" URL would run as code')
        : text;
};
const handler = (value, name) => plain(value) && refuse(name, 'bound text would run as code, so bind a function');
const frameSource = (value) => {
    if (value instanceof PartValue && typeof value.source === 'string')
        return value.source;
    const text = plain(value);
    return text && escapeText(text);
};
function classText(value) {
    if (Array.isArray(value))
        return value.flatMap((item) => classText(item) || []).join(' ');
    return isPlainObject(value)
        ? classText(Object.keys(value).filter((k) => value[k]))
        : plain(value);
}
/** Whether the text ends where it should: it neither closes its declaration nor swallows the next. */
function isOneValue(text) {
    const bare = text.replace(/\\.|"[^"\\\n]*"|'[^'\\\n]*'|url\([^"'()\\]*\)/gi, '');
    return !/[;{}"'\\]|\/\*/.test(bare) && bare.split('(').length === bare.split(')').length;
}
function styleText(value) {
    if (!isPlainObject(value))
        return plain(value);
    return Object.entries(value)
        .flatMap(([key, item]) => {
        const property = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
        const text = plain(item);
        return text && isOneValue(property + text) ? `${property}: ${text};` : [];
    })
        .join(' ');
}
const isHandlerName = (name) => /^on(?!line$)[a-z]{3,}$/i.test(name);
const RULES$1 = [
    [/^class$/i, classText],
    [/^style$/i, styleText],
    [/^srcdoc$/i, frameSource],
    [/^((xlink:)?href|src|(form)?action|data|to|from|values)$/i, url],
    [/^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i, spellsFalse],
];
const rules = new Map();
/** Throws if no attribute can have that name. */
function ruleFor(name) {
    let rule = rules.get(name);
    if (rule === undefined) {
        if (!/^[^\s"'<>/=\0]+$/.test(name))
            throw new Error(`Invalid attribute name "${name}".`);
        rule = isHandlerName(name)
            ? handler
            : (RULES$1.find(([names]) => names.test(name))?.[1] ?? plain);
        rules.set(name, rule);
    }
    return rule;
}
const attributeText = (name, value) => ruleFor(name)(value, name);
/** An object may change inside, so its text is what gets remembered and compared. */
const comparable = (name, value) => isObject(value) && name !== 'srcdoc' ? attributeText(name, value) : value;

// What a form field holds, and whether the user has changed it.
const FIELDS = 'input,textarea,select';
const isFormField = ({ localName }) => /^(input|textarea|select)$/.test(localName);
const isSelect = (field) => field.localName === 'select';
const isTickable = (field) => /^(checkbox|radio)$/.test(field.type);
function readField(field) {
    if (isSelect(field))
        return [...field.options].flatMap((o) => (o.selected ? o.value : []));
    return isTickable(field) ? field.checked : field.value;
}
/** What the field's markup says. */
function readDefault(field) {
    if (!isSelect(field))
        return isTickable(field) ? field.defaultChecked : field.defaultValue;
    const options = [...field.options];
    const marked = options.filter((option) => option.hasAttribute('selected'));
    // A drop-down with no marked option shows the first that can be chosen.
    const fallback = field.size > 1 ? undefined : options.find((option) => !option.disabled);
    return (field.multiple ? marked : [marked.pop() ?? fallback]).flatMap((o) => o?.value ?? []);
}
/** Writes only what differs, since any write moves the caret. */
function writeField(field, state) {
    if (isSelect(field)) {
        const chosen = [state].flat();
        if (field.multiple) {
            for (const option of field.options)
                option.selected = chosen.includes(option.value);
        }
        else if (field.value !== chosen[0] || field.selectedIndex < 0) {
            field.value = chosen[0];
        }
    }
    else if (typeof state === 'boolean') {
        field.checked = state;
    }
    else if (field.value !== state && (field.type !== 'file' || !state)) {
        field.value = state;
    }
}
const isEdited = (field) => String(readField(field)) !== String(readDefault(field));
const resetField = (field) => writeField(field, readDefault(field));

// Keeps the library's own DOM work invisible to the person who is typing.
let quietDepth = 0;
let composing;
let isListening = false;
/** The elements that have been scrolled, and their ancestors. */
const scrolled = new WeakSet();
/** Fields that the user has changed, until a morph brings markup that agrees with them. */
const touched = new WeakSet();
/** Starts to follow edits, composition and scrolling. Anything that will later update the page calls it. */
function followUser() {
    if (isListening)
        return;
    isListening = true;
    const on = (types, listener) => types.split(' ').forEach((type) => window.addEventListener(type, listener, true));
    on('compositionstart', (event) => (composing = event.composedPath()[0]));
    on('compositionend focusout', () => (composing = undefined));
    on('scroll', (event) => event.composedPath().forEach((node) => scrolled.add(node)));
    on('input', (event) => touched.add(event.composedPath()[0]));
    // Browsers fire these at once when a focused element is moved, hidden or removed.
    on('focus blur focusin focusout change', (event) => {
        // A simulated DOM trusts no event, not even those of its own `focus()`.
        if (quietDepth && (event.isTrusted || event instanceof FocusEvent))
            event.stopImmediatePropagation();
    });
}
/** Whether an input method is composing text in this element. */
const isComposing = (element) => element === composing;
/** Runs DOM work so that the native events that it sets off reach no handler. */
function quietly(work) {
    followUser();
    quietDepth++;
    try {
        return work();
    }
    finally {
        quietDepth--;
    }
}
/**
 * Notes the focus, the selection and the scroll positions under `root`, which a browser without
 * `moveBefore` forgets when a node moves. The result puts them back on the elements that survived.
 * @param mayHaveScrolled False spares it a look at every element.
 */
function savePlace(root, mayHaveScrolled = true) {
    const focused = focusIn(root);
    const { value, selectionStart, selectionEnd, selectionDirection } = focused ?? {};
    const offsets = [...(mayHaveScrolled ? root.querySelectorAll('*') : [])]
        .filter((element) => scrolled.has(element))
        .map((element) => [element, element.scrollLeft, element.scrollTop]);
    return () => {
        if (focused?.isConnected && document.activeElement === document.body) {
            focused.focus?.({ preventScroll: true });
        }
        const hasMoved = focused?.selectionStart !== selectionStart || focused?.selectionEnd !== selectionEnd;
        if (hasMoved && focused?.selectionStart != null && focused.value === value) {
            focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
        }
        for (const [element, left, top] of offsets) {
            if (element.scrollLeft !== left || element.scrollTop !== top) {
                element.scrollTo({ left, top, behavior: 'instant' });
            }
        }
    };
}

// Writes bound values to live elements.
/** Stands for the previous value on an element that has just been made. */
const CREATED = /* @__PURE__ */ Symbol();
/** Stands for the previous value on an element that was in the page already. */
const ADOPTED = /* @__PURE__ */ Symbol();
const isFirstWrite = (previous) => previous === CREATED || previous === ADOPTED;
/** Classes that other code added, such as `mix-hidden`, outlive a change of the bound ones. */
function withForeignClasses(element, text, previous) {
    const ours = attributeText('class', previous);
    if (element.getAttribute('class') === ours)
        return text;
    const known = `${ours} ${text}`.split(/\s+/);
    const foreign = [...element.classList].filter((name) => !known.includes(name));
    return foreign.length ? [text ?? [], foreign].flat().join(' ').trim() : text;
}
function bindAttribute(element, name, value, previous) {
    let text = attributeText(name, value);
    if (previous === CREATED) {
        if (text === null)
            return;
    }
    else {
        if (name === 'class' && previous !== ADOPTED)
            text = withForeignClasses(element, text, previous);
        // Even an equal write would reload a frame or restart a video.
        if (element.getAttribute(name) === text)
            return;
    }
    writeAttribute(element, name, text);
}
/** Whether the attribute only gives the starting value of a property that the user can change. */
const isLive = (element, name) => name === 'value'
    ? isFormField(element)
    : element.localName === (name === 'checked' ? 'input' : name === 'selected' && 'option');
/** Fields that the user edited before a view adopted them, with the value first bound to each. */
const earlyEdits = new WeakMap();
/** Lets what the user entered in an adopted field stand until the bound value changes, or they go on. */
function keepEarlyEdit(element) {
    const field = element.localName === 'option' ? element.closest('select') : element;
    if (!field || !isFormField(field) || !isEdited(field))
        return;
    earlyEdits.set(element, ADOPTED);
    field.addEventListener('input', () => earlyEdits.delete(element), { once: true });
}
/** What each bound select should show, since its options may arrive later. */
const selections = new WeakMap();
/** Call it after changing nodes under `host` outside a render of the view that holds them. */
function refreshSelection(host) {
    if (isElement(host))
        selections.get(closest(host, 'select'))?.();
}
/** Makes `value`, `checked` or `selected` equal to the bound value, judged by the live property. */
function bindLive(element, name, value) {
    const field = element;
    // The value of a box or a button is not something that the user enters.
    if (name === 'value' && /^(checkbox|radio|submit|reset|button|image|hidden)$/.test(field.type))
        return;
    if (earlyEdits.get(element) === ADOPTED)
        earlyEdits.set(element, value);
    if (earlyEdits.has(element) && earlyEdits.get(element) === value)
        return;
    earlyEdits.delete(element);
    const text = attributeText(name, value);
    if (name !== 'value') {
        const option = element;
        if (option[name] !== (text !== null))
            option[name] = text !== null;
    }
    else if (isSelect(field)) {
        const select = () => writeField(field, [value ?? ''].flat().map(String));
        selections.set(field, select);
        select();
    }
    else if (!isComposing(field) && !(field.value.trim() && Number(field.value) === value)) {
        // The test above leaves "1.0" as it was typed while the state holds 1.
        writeField(field, text ?? '');
    }
}
/** Sets the text of an element that holds nothing else. */
function bindText(element, text) {
    const first = element.firstChild;
    if (text && first?.nodeType === 3 && first.nextSibling?.nodeType !== 3)
        first.data = text;
    else
        element.textContent = text;
}

// Adoption: hands a view the nodes that are in the page already.
/** How many elements that match nothing are looked past, at the most. */
const MAX_LOOKAHEAD = 32;
/** Elements that no view may adopt: the rows of an earlier list, and those on their way out. */
const spent = new WeakSet();
/** Walks the children of `host`, up to `end`. What it passes over is removed. */
class Cursor {
    constructor(host, next = host.firstChild, end = null) {
        this.host = host;
        this.next = next;
        this.end = end;
        /** How many elements were asked for in vain since the last match. */
        this.misses = 0;
    }
    isOver() {
        return this.next === this.end;
    }
    /** Takes the next element of that name, if one is near. */
    element(name) {
        let reach = Math.min(this.misses++ + 2, MAX_LOOKAHEAD);
        for (let node = this.next; node && node !== this.end && reach; node = node.nextSibling) {
            if (!isElement(node) || spent.has(node))
                continue;
            if (name === 'tr' && node.localName === 'tbody') {
                // The parser put this around rows that the view has directly in a table.
                const restorePlace = savePlace(node);
                this.finish(node);
                this.next = node.firstChild ?? node.nextSibling;
                node.replaceWith(...node.childNodes);
                restorePlace();
                return this.element(name);
            }
            if (node.localName === name) {
                this.finish(node);
                this.next = node.nextSibling;
                this.misses = 0;
                keepEarlyEdit(node);
                return node;
            }
            reach--;
        }
    }
    /** Takes the next text node, or makes one. Server output has no marks between adjacent texts. */
    text(data) {
        const node = this.next;
        if (!data || node === this.end || !isText(node)) {
            return this.host.insertBefore(document.createTextNode(data), node);
        }
        if (!node.data.startsWith(data))
            node.data = data;
        else if (node.length > data.length)
            node.splitText(data.length);
        this.next = node.nextSibling;
        return node;
    }
    /** Removes the nodes that nothing took. */
    finish(until = this.end) {
        for (let node = this.next; node && node !== until; node = this.next) {
            release(node);
            this.next = node.nextSibling;
            removeNode(node);
        }
    }
}
/** Removes the attributes that a view does not give to the element that it adopts. */
function dropOtherAttributes(element, names) {
    // The browser mirrors what the user opened in `open`.
    const kept = ['open', ...names].map((name) => name.toLowerCase());
    for (const name of element.getAttributeNames()) {
        if (!kept.includes(name.toLowerCase()))
            element.removeAttribute(name);
    }
}
/** A template element keeps its children apart. */
const contentOf$1 = (element) => element instanceof HTMLTemplateElement ? element.content : element;

// Handlers of `markup` elements and of templates.
function callHandler$1(m, element, call, isAttribute = false) {
    let result;
    attempt(() => (result = untracked(call)), 'handler', element);
    m.context.afterHandler?.(m, result, isAttribute);
    return result;
}
const SLOTS_OWNER = /* @__PURE__ */ Symbol();
const IS_RELAY = /* @__PURE__ */ Symbol();
/** Every property that a function in `attrs` has been assigned to. */
const handlerNames = new Set();
/** Controls whose own `input` or `change` handler has run since they were last rendered. */
const handledControls = new WeakSet();
function noteHandled(control) {
    const group = control.type === 'radio'
        ? document.getElementsByName(control.name)
        : control.options;
    for (const element of [control, ...(group ?? [])])
        handledControls.add(element);
}
/** Assigns or clears the property for a function in `attrs`. */
function setHandler(m, name, isOn) {
    const element = m.node;
    // It looks up the latest handler, so a new one costs no DOM write.
    const relay = (...args) => {
        const handler = m.node === element && recall(m.state, name);
        if (name === 'oninput' || name === 'onchange')
            noteHandled(element);
        return handler ? callHandler$1(m, element, () => handler.apply(element, args), true) : undefined;
    };
    // A mark on the element would change its shape, and with it the code compiled for elements.
    relay[IS_RELAY] = true;
    handlerNames.add(name);
    element[name] = isOn ? relay : null;
}
/** Clears the handlers that an earlier view left on an element. */
function forgetHandlers(element) {
    const properties = element;
    for (const name of handlerNames)
        if (properties[name]?.[IS_RELAY])
            properties[name] = null;
}
/** The calls that the slots of an element have for an event. */
function callsFor(element, event) {
    const calls = [];
    const m = element[SLOTS_OWNER];
    // The position may have ended, or have gone to another kind of value.
    if (!m?.part)
        return calls;
    const memory = m.state;
    m.value?.slots?.forEach((slot, index) => {
        const value = memory[2 * index + 1];
        if (slot.event === event.type &&
            memory[2 * index] === element &&
            value &&
            !isFirstWrite(value)) {
            calls.push(() => slot.handle(event, element, value));
        }
    });
    return calls;
}
function dispatch$1(event) {
    const m = this[SLOTS_OWNER];
    for (const call of callsFor(this, event))
        callHandler$1(m, this, call);
}
/**
 * Delegation without imitating the browser: while an event is on its way down, the elements on its
 * path get their real listeners. Order, `currentTarget` and `stopPropagation` are thus native, and
 * a row that nobody touches never has a listener.
 */
function listenJustInTime(event) {
    for (const node of event.composedPath()) {
        // Reading a member that is not there is slow for each kind of node that the engine meets anew.
        if (Object.hasOwn(node, SLOTS_OWNER) && callsFor(node, event).length) {
            node.addEventListener(event.type, dispatch$1);
        }
    }
}
const delegated = new Set();
const isDelegable = (type) => /^((dbl)?click|input|change|submit|contextmenu|(key|mouse|pointer)(down|up)|focus(in|out))$/.test(type);
/**
 * Gives a skeleton's element the shape that its clones will have. Engines forget a shape with its
 * last object, and all the code that they compiled for it, as they would whenever a list is emptied.
 */
function keepShape(model) {
    model[SLOTS_OWNER] = undefined;
}
/** Makes the element's slots hear events of that type. */
function listenToSlots(m, element, type, delegable) {
    element[SLOTS_OWNER] = m;
    if (!delegable || !m.context.delegates)
        element.addEventListener(type, dispatch$1);
    else if (!delegated.has(type)) {
        delegated.add(type);
        document.addEventListener(type, listenJustInTime, true);
    }
}

/** Holds the spelling of a tag in mixed case, which matters in SVG. */
const SPELLING = /* @__PURE__ */ Symbol();
/** A base class that makes a plain object, to which a subclass then adds its fields. */
class Plain {
    constructor() {
        // An empty literal has room for four fields, so the mark needs no second allocation.
        return {};
    }
}
/** What `markup` makes. A private field marks it but leaves it plain, and no JSON can have one. */
class Made extends Plain {
    #isMade;
    constructor(tagName, attrs, children) {
        super();
        this.tagName = tagName;
        this.attrs = attrs;
        this.children = children;
    }
    static has(value) {
        return #isMade in value;
    }
}
/** Throws for data that only looks like an element. */
function checkMade(vnode) {
    if (Made.has(vnode) || Made.has(toRaw(vnode)))
        return;
    throw new TypeError('Cannot render this Object: it looks like an element, but markup() did not make it.');
}
const upperCase = new Map();
/**
 * Describes an element.
 * @example
 * markup('button', { attrs: { onclick: save }, children: ['Save'] });
 */
function markup(tag, { attrs = {}, children = [] } = {}) {
    let tagName = upperCase.get(tag);
    if (tagName === undefined) {
        if (typeof tag !== 'string')
            throw new TypeError(`Invalid tag name: ${String(tag)}.`);
        tagName = tag.toUpperCase();
        if (tag !== tagName && tag !== tag.toLowerCase()) {
            return Object.assign(new Made(tagName, attrs, children), { [SPELLING]: tag });
        }
        upperCase.set(tag, tagName);
    }
    return new Made(tagName, attrs, children);
}
/** The value as text. */
function textNode(value) {
    return String(value);
}
const lowerCase = new Map();
/** The tag in lower case. Throws if no element can have that name. */
function localNameOf({ tagName }) {
    let name = lowerCase.get(tagName);
    if (name === undefined) {
        if (!/^[a-z][\w.:\u00b7-\uffff-]*$/i.test(tagName)) {
            throw new Error(`Invalid tag name "${tagName.toLowerCase()}".`);
        }
        lowerCase.set(tagName, (name = tagName.toLowerCase()));
    }
    return name;
}
const INERT = /^(a|b|i|p|u|s|em|br|hr|h[1-6]|t[drh]|d[dlt]|[ou]l|li|div|span|small|strong|code|time|label|button|article|section|header|footer|svg|path|g)$/;
const inertness = new Map();
/** Whether such an element is all in its markup: it loads nothing, runs nothing and holds no value. */
function isInert(name) {
    let answer = inertness.get(name);
    if (answer === undefined)
        inertness.set(name, (answer = INERT.test(name)));
    return answer;
}
const isVNode = (value) => typeof value.tagName === 'string' && value.attrs !== undefined;
const childrenOf$1 = ({ children }) => Array.isArray(children) ? children : [children];

const seats = new WeakMap();
/** Marks the element as that tree's own. It takes the seat of the element that it replaces. */
function takeSeat(element, context, replaced = element) {
    const seat = Object.assign(seats.get(replaced) ?? {}, { element, context });
    seats.set(element, seat);
    owners.add(element);
}

// Finds the renderer's place again after other code, such as a page translator, changed its nodes.
/** Translators wrap their text in `font` elements. */
const isForeignText = (node) => isText(node) || node.nodeName === 'FONT';
/** The nodes that belong in the host of `leaf`, in order, with their text as it was rendered. */
function expectedNodes(leaf) {
    let top = leaf;
    while (top.parent?.host === leaf.host)
        top = top.parent;
    const { parent } = top;
    const entries = parent
        ? (parent.part?.siblingsOf?.(parent, top) ?? parent.children ?? [])
        : [top];
    return entries.flatMap((entry) => entry instanceof Mounted
        ? (entry.part ? leavesOf(entry) : []).map(({ node, value }) => {
            if (isText(node) && value !== null && node.data !== value)
                node.data = value;
            return node;
        })
        : entry);
}
/**
 * Puts the text around a leaf back as it was rendered. An element that other code took away stays away.
 * @returns The leaf's node, or else the first node after its place.
 */
function repair(leaf) {
    const { host } = leaf;
    const node = (leaf.node = seats.get(leaf.node)?.element ?? leaf.node);
    if (isElement(node) && node.parentNode === host)
        return node;
    const expected = expectedNodes(leaf);
    const isThere = (each) => each.parentNode === host;
    if (!expected.every((each) => isElement(each) || isThere(each))) {
        // Comments fence in a region whose host is shared with the server's own markup.
        const isFenced = !leaf.context.recognise && expected[0].nodeType === 8 && isThere(expected[0]);
        const last = isFenced ? expected.at(-1) : null;
        const ours = new Set(expected);
        const strays = [];
        let each = isFenced ? expected[0] : host.firstChild;
        for (; each && each !== last; each = each.nextSibling) {
            if (isForeignText(each) && !ours.has(each))
                strays.push(each);
        }
        strays.forEach(removeNode);
        expected.reduceRight((next, each) => {
            if (!isElement(each) && !isThere(each))
                host.insertBefore(each, next);
            return isThere(each) ? each : next;
        }, null);
    }
    return expected.slice(expected.indexOf(node)).find(isThere) ?? null;
}
/** The node before which to insert, in order to stand before the leaf. */
function nodeAt(leaf) {
    const { node, value } = leaf;
    // `normalize()` leaves the first of adjacent texts in place, holding them all.
    const isMerged = isText(node) && value !== null && node.data !== value;
    return node.parentNode !== leaf.host || isMerged ? repair(leaf) : node;
}
/** The node before which to insert, in order to stand after the leaf. */
function nodeAfter(leaf) {
    const found = nodeAt(leaf);
    return found === leaf.node ? found.nextSibling : found;
}

// Brings the rows of a keyed list into their new order with the fewest moves.
/**
 * Marks a longest increasing subsequence, passing over zeros. For the old positions 3 1 2 0 4 it
 * marks 1, 2 and 4: those rows are in order among themselves, so only the row from 3 has to move.
 */
function longestRun(positions) {
    // `ends[n]` is the index that ends the best run of length n + 1 found so far.
    const ends = [];
    const before = new Int32Array(positions.length);
    for (let index = 0; index < positions.length; index++) {
        const position = positions[index];
        if (position === 0)
            continue;
        let high = ends.length;
        // Most rows only lengthen the best run, and need no search.
        let low = high > 0 && positions[ends[high - 1]] < position ? high : 0;
        while (low < high) {
            const middle = (low + high) >> 1;
            if (positions[ends[middle]] < position)
                low = middle + 1;
            else
                high = middle;
        }
        before[index] = low > 0 ? ends[low - 1] : -1;
        ends[low] = index;
    }
    const marks = new Uint8Array(positions.length);
    for (let index = ends.at(-1); index >= 0; index = before[index])
        marks[index] = 1;
    return marks;
}
/** Any move ends an input method's composition, so the row being typed in stays and others go round it. */
function pinTypingRow(rows, positions, host) {
    const focused = focusIn(host);
    if (!contains(host, focused) || !focused.matches(':read-write'))
        return;
    const pinned = rows.findIndex((row) => row && leavesOf(row).some(({ node }) => contains(node, focused)));
    if (pinned < 0)
        return;
    positions.forEach((position, index) => {
        if (index < pinned !== position < positions[pinned])
            positions[index] = 0;
    });
}
/** Unlike `insertBefore`, it keeps focus, frames and animations, but in Firefox no scroll positions. */
const moveBeforeOf = (host) => host.isConnected && host.moveBefore;
/** Lets two elements trade places, unless the user or other code has had a hand in either. */
function exchange(first, last, host) {
    const focused = focusIn(host);
    const isIdle = (node) => isElement(node) && node.parentNode === host && !scrolled.has(node) && !contains(node, focused);
    if (!isIdle(first) || !isIdle(last))
        return false;
    const move = moveBeforeOf(host) || host.insertBefore;
    const end = last.nextSibling;
    move.call(host, last, first);
    move.call(host, first, end);
    return true;
}
/**
 * @param rows The rows in their new order, with a gap for each one that has yet to be made.
 * @param positions The old position of each, counted from 1.
 * @param end The node that follows them all.
 */
function reorder(rows, positions, host, end) {
    pinTypingRow(rows, positions, host);
    const stays = longestRun(positions);
    const moveBefore = moveBeforeOf(host);
    const hasScrolled = scrolled.has(host);
    const restorePlace = moveBefore && !hasScrolled ? undefined : savePlace(host, hasScrolled);
    let following;
    for (let index = rows.length - 1; index >= 0; index--) {
        const row = rows[index];
        if (row === undefined)
            continue;
        if (!stays[index]) {
            if (following)
                end = leavesOf(following).map(nodeAt)[0];
            following = undefined;
            for (const leaf of leavesOf(row).reverse()) {
                if (nodeAt(leaf) !== leaf.node)
                    continue;
                if (leaf.node !== end)
                    (moveBefore || host.insertBefore).call(host, leaf.node, end);
                end = leaf.node;
            }
        }
        else
            following = row;
    }
    restorePlace?.();
}

// A render as a whole: it never stops half-way, and users' callbacks wait until the DOM is done.
let current$3;
const idleTasks = new Set();
/** How many renders in a row have each asked for the next. */
let chainLength = 0;
const reportEndlessChain = () => report(new Error(`Each render asked for another: stopped after ${MAX_ROUNDS} passes.`), 'view');
const isRendering = () => !!current$3;
/** Notes an error, so that the rest of the view still renders. */
function fail$2(error, place) {
    if (!current$3)
        report(error, 'view');
    else if (!current$3.faults.has(messageOf(error))) {
        current$3.faults.set(messageOf(error), [error, place?.host]);
    }
}
/** Calls back when the nodes of the current render are in place. */
function afterRender(callback) {
    if (current$3)
        current$3.callbacks.push(callback);
    else
        callback();
}
/** Runs the task once no render is under way, and once however often it is asked for meanwhile. */
function whenIdle(task) {
    if (current$3)
        idleTasks.add(task);
    else
        task();
}
/** Runs DOM work on a tree. Errors are reported, but with `throws` the first reaches the caller. */
function render(context, work, throws) {
    const outer = current$3;
    const { faults, callbacks } = (current$3 = { faults: new Map(), callbacks: [] });
    const guard = (task) => {
        try {
            untracked(task);
        }
        catch (error) {
            fail$2(error);
        }
    };
    context.renders++;
    quietly(() => guard(work));
    context.renders--;
    for (const callback of callbacks)
        guard(callback);
    current$3 = outer;
    const errors = [...faults.values()];
    const thrown = throws && errors.shift();
    for (const [error, host] of errors)
        report(error, 'view', isElement(host) ? host : undefined);
    for (const task of outer ? [] : idleTasks) {
        idleTasks.delete(task);
        if (++chainLength < MAX_ROUNDS)
            guard(task);
        else {
            idleTasks.clear();
            reportEndlessChain();
        }
        chainLength--;
    }
    if (thrown)
        throw thrown[0];
}

// A template's static DOM, which is cloned for each use, and the slots that are filled in the clone.
const FIRST_CHILD = 0;
const NEXT_SIBLING = 1;
const FIRST_ELEMENT = 2;
const NEXT_ELEMENT = 3;
/** Gives every slot the same fields in the same order, so the patch loop sees one shape. */
const createSlot = (slot) => ({
    node: slot.node,
    read: slot.read ?? null,
    index: slot.index ?? -1,
    write: slot.write,
    release: slot.release,
    holds: slot.holds,
    attribute: slot.attribute,
    isLate: slot.isLate,
    isAttached: slot.isAttached,
    event: slot.event,
    handle: slot.handle,
});
const inWritingOrder = (slots) => slots.sort((a, b) => Number(!!a.isLate) - Number(!!b.isLate));
/** Works out, once, the shortest walk from the root of a clone to the nodes of the slots. */
function createSkeleton(content, slots) {
    // Every position needs a node, to show where it is.
    if (!content.firstChild)
        content.append(document.createTextNode(''));
    const isSingle = content.childNodes.length === 1 && isElement(content.firstChild);
    const root = isSingle ? content.firstChild : content;
    const steps = [];
    const numbers = new Map([[root, 0]]);
    function reach(node) {
        // Element steps pass over white space without making a script object for it.
        const before = (of) => isElement(of) ? of.previousElementSibling : of.previousSibling;
        const path = [];
        for (let step = node; !numbers.has(step); step = before(step) ?? step.parentNode)
            path.push(step);
        for (const step of path.reverse()) {
            const sibling = before(step);
            const move = (isElement(step) ? FIRST_ELEMENT : FIRST_CHILD) + (sibling ? NEXT_SIBLING : 0);
            steps.push(numbers.get(sibling ?? step.parentNode), move);
            numbers.set(step, numbers.size);
        }
        return numbers.get(node);
    }
    return {
        isSingle,
        root,
        slots: inWritingOrder(slots),
        steps,
        stops: slots.map(({ node }) => reach(node)),
    };
}

// The diff and patch loop. This is the one hand-optimised file: each trick has its reason beside it.
// Its rule is to compare with what it remembers, and to touch or read the DOM only for a change.
// ---------------------------------------------------------------- Positions
/** Flags for the few elements that need more than a comparison on each render. */
const HAS_ID = 1;
const HAS_LIVE = 2;
const DIRECTED = 4;
/** The position holds the nodes of a skeleton. */
const IS_TEMPLATE = 8;
/** Set for the rest of a render that went too deep, or a view that holds itself twice would never end. */
let isRunaway = false;
const isTextual = (value) => value === null || (typeof value !== 'object' && typeof value !== 'function');
const textOf = (value) => typeof value === 'string'
    ? value
    : value == null || typeof value === 'boolean'
        ? ''
        : String(value);
/** The error for an object that no part can show, unless it has a text of its own, as a Date has. */
function checkPrintable(value) {
    if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
        return;
    const kind = value.constructor?.name ?? 'Object';
    throw new TypeError(`Cannot render this ${kind}: it is no text, node, template or component.`);
}
/** Components may write an element as a plain object. Holes, rows and function views may not. */
function showsData(m) {
    let holder = m.parent;
    while (holder?.part === arrayPart)
        holder = holder.parent;
    return (holder === null ? m.context : holder.part)?.showsData;
}
function partOf(value, m) {
    if (value instanceof PartValue)
        return value.part;
    if (typeof value === 'function')
        return viewPart;
    if (typeof value !== 'object' || value === null)
        return textPart;
    if (isVNode(value)) {
        if (showsData(m))
            checkMade(value);
        return elementPart;
    }
    if (Array.isArray(value))
        return arrayPart;
    return m.context.recognise?.(value) ?? (checkPrintable(value), textPart);
}
/** Plain elements and text hold nothing to stop or to restart, so they are removed and copied whole. */
function markBusy$1(m) {
    for (; m?.isPlain; m = m.parent)
        m.isPlain = false;
}
/** Renders a value at a position that has no nodes yet. A value that fails leaves an empty text. */
function build(m, value, place) {
    // Where nothing is left to adopt, as in an empty element, nodes are cloned and inserted whole.
    if (place instanceof Cursor && place.isOver())
        place = place.next;
    try {
        if (m.depth > MAX_DEPTH) {
            isRunaway = true;
            afterRender(() => (isRunaway = false));
            throw tooDeep('Views');
        }
        const part = (m.part = isRunaway ? textPart : partOf(value, m));
        if (part !== elementPart && part !== textPart)
            markBusy$1(m);
        part.create(m, (isRunaway ? '' : value), place);
    }
    catch (error) {
        fail$2(error, m);
        (m.part = textPart).create(m, '', place);
    }
}
/** Brings a position up to date. A value that fails leaves it as it was. */
function patch(m, value) {
    try {
        const part = partOf(value, m);
        if (part !== m.part || part.update(m, value) === false) {
            part.check?.(value, m.host);
            replace(m, value);
        }
    }
    catch (error) {
        fail$2(error, m);
    }
}
function replace(m, value) {
    const leaves = leavesOf(m);
    leaves.forEach(nodeAt);
    const end = nodeAfter(leaves.at(-1));
    m.part.remove?.(m);
    leaves.forEach(detach);
    m.type = m.value = m.node = m.children = m.state = null;
    m.flags = 0;
    build(m, value, end?.parentNode === m.host ? end : null);
}
/** Stops all that a position holds. Its nodes stay where they are. */
function dispose(m) {
    const { part } = m;
    m.part = null;
    m.effect?.stop();
    part?.remove?.(m);
}
function disposeChildren(m) {
    m.children?.forEach(dispose);
}
function detach(leaf) {
    const node = seats.get(leaf.node)?.element ?? leaf.node;
    release(node);
    if (leaf.flags & DIRECTED)
        leaf.context.leave(node);
    else
        removeNode(node);
}
function insert(host, node, place) {
    if (place === null)
        host.appendChild(node);
    else
        host.insertBefore(node, place instanceof Cursor ? place.next : place);
}
function drawAlone() {
    const m = this.m;
    if (m.context.isStill?.())
        return;
    render(m.context, () => {
        draw(m, this.view, this.item, this.index);
        refreshSelection(m.host);
        m.context.afterDraw?.();
    });
}
/** Draws one position again when reactive state that it read has changed. A row needs no closure. */
class ViewEffect extends Effect {
    constructor() {
        super(drawAlone);
        this.m = null;
        this.view = null;
        this.item = null;
        this.index = 0;
    }
}
/** Effects that read nothing. The next row runs in one of them, so plain data allocates none. */
const spareEffects = [];
const isSameTemplate = (m, value) => m.flags === IS_TEMPLATE && value instanceof PartValue && value.source === m.type;
/** Renders what `view` returns: at `place` the first time, and as an update without one. */
function draw(m, view, item, index, place) {
    const effect = m.effect ?? spareEffects.pop() ?? new ViewEffect();
    // Patching is inside too, as it reads nested lists and class objects.
    const outer = effect.begin();
    try {
        const value = view(item, index);
        if (place !== undefined)
            build(m, value, place);
        // A row is nearly always the template that it was, which needs no search for its part.
        else if (isSameTemplate(m, value))
            fillSlots(m, value.input);
        else
            patch(m, value);
    }
    catch (error) {
        fail$2(error, m);
        if (place !== undefined)
            build(m, '', place);
    }
    effect.end(outer);
    if (effect.deps !== undefined) {
        m.effect = effect;
        effect.m = m;
        effect.view = view;
        effect.item = item;
        effect.index = index;
        effect.order = m.depth;
    }
    else if (m.effect === null)
        spareEffects.push(effect);
}
/** Gives a position one child, which stands in its place. */
function wrap$1(m) {
    const child = new Mounted(m, m.host, m.context);
    m.children = [child];
    return child;
}
const callView = (view) => view();
const viewPart = {
    showsData: true,
    create: (m, view, place) => draw(wrap$1(m), callView, view, 0, place),
    update: (m, view) => draw(m.children[0], callView, view, 0),
    remove: disposeChildren,
};
// ---------------------------------------------------------------- Text
/** Nothing is rendered as an empty text node, so that every position can be found in the DOM. */
const textPart = {
    create(m, value, place) {
        const text = (m.value = textOf(value));
        if (place instanceof Cursor)
            m.node = place.text(text);
        else
            insert(m.host, (m.node = document.createTextNode(text)), place);
    },
    update(m, value) {
        const text = textOf(value);
        if (text === m.value)
            return;
        nodeAt(m);
        m.node.data = m.value = text;
    },
};
/** The key of a component. A method of that name is none. */
const ownKey = (value) => value.key != null && Object.hasOwn(value, 'key') ? value.key : undefined;
function keyOfValue(value) {
    if (typeof value !== 'object' || value === null)
        return undefined;
    return isVNode(value) ? (value.attrs?.key ?? undefined) : ownKey(value);
}
/** Stands in for a list with no items: one empty text, under a key that no item has. */
const NO_ITEMS = [''];
const keyOfNoItem = () => NO_ITEMS;
/** From this many rows on, it is cheaper to look the page over once than to observe each change. */
const MANY_ROWS = 32;
function warnOfDuplicates(keys) {
    let seen;
    for (const key of keys) {
        if (key !== undefined && (seen ??= new Set()).size === seen.add(key).size) {
            return console.warn(`Duplicate key in a list: ${String(key)}. Each row needs its own.`);
        }
    }
}
/** Makes the rows from `start` up to `stop`, in the list's array of children. */
function buildRows(list, host, items, keys, view, start, stop, place) {
    const isMany = stop - start >= MANY_ROWS && host.isConnected;
    if (isMany)
        lookAway();
    const rows = list.children;
    for (let index = start; index < stop; index++) {
        const row = (rows[index] = new Mounted(list, host, list.context, keys[index]));
        const item = items[index];
        if (view !== null)
            draw(row, view, item, index, place);
        else if (isMany && index > start && canCopy(rows[index - 1], item, place)) {
            // The rows of a long list are alike, and one clone is far cheaper than an element at a time.
            copyTree(row, rows[index - 1], rows[index - 1].node.cloneNode(true));
            patch(row, item);
            insert(host, row.node, place);
        }
        else
            build(row, item, place);
    }
    if (isMany)
        lookBack();
}
const NO_KEYS = [];
/** Keys come first, so that a key function that throws has changed nothing. */
function keysOf$1(items, keyOf) {
    let keys = NO_KEYS;
    for (let index = 0; index < items.length; index++) {
        const key = keyOf(items[index], index);
        if (key === undefined)
            continue;
        if (keys === NO_KEYS)
            keys = new Array(items.length);
        keys[index] = key;
    }
    return keys;
}
function createRows(list, host, items, keyOf, view, place) {
    const keys = keysOf$1(items, keyOf);
    if (keys.length > 1)
        warnOfDuplicates(keys);
    list.children = new Array(items.length);
    buildRows(list, host, items, keys, view, 0, items.length, place);
}
/**
 * Updates rows from `start` on, for as long as they exist and, given `keyOf`, have kept their keys.
 * Every kind of update shares this one small loop, so the engine has optimised it early.
 * @returns Where it stopped.
 */
function updateRows(rows, items, keyOf, view, start) {
    const count = rows.length < items.length ? rows.length : items.length;
    for (; start < count; start++) {
        const row = rows[start];
        const item = items[start];
        if (row === undefined)
            break;
        // The key is among the attributes, so most elements need only this one comparison.
        if (view === null &&
            isSameElement(row, item) &&
            attributesAreSame(row.state, item.attrs)) {
            patchChildren(row, childrenOf$1(item));
            continue;
        }
        if (keyOf !== null && row.key !== keyOf(item, start))
            break;
        if (view === null)
            patch(row, item);
        else
            draw(row, view, item, start, undefined);
    }
    return start;
}
function patchRows(list, host, items, keyOf, view) {
    const old = list.children;
    // Most updates keep every key in its place, and end here with nothing allocated.
    const start = updateRows(old, items, keyOf, view, 0);
    if (start < items.length || start < old.length)
        rearrange(list, host, items, keyOf, view, start);
}
/** Renders a list that has no element of its own: at `place` the first time, else as an update. */
function renderList(list, items, keyOf, view, place) {
    if (items.length === 0)
        renderList(list, NO_ITEMS, keyOfNoItem, null, place);
    else if (place === undefined)
        patchRows(list, list.host, items, keyOf, view);
    else
        createRows(list, list.host, items, keyOf, view, place);
}
const arrayPart = {
    create: (m, values, place) => renderList(m, values, keyOfValue, null, place),
    update: (m, values) => renderList(m, values, keyOfValue, null),
    remove: disposeChildren,
};
/** If two rows have only traded places, moves them, with no index of keys and no search for moves. */
function exchangeEnds(rows, keys, first, last, host) {
    const row = rows[first];
    const other = rows[last];
    // Of two neighbours, only one has to move.
    if (last - first < 2 || row.key !== keys[last] || other.key !== keys[first])
        return false;
    for (let index = first + 1; index < last; index++) {
        if (rows[index].key !== keys[index])
            return false;
    }
    if (!exchange(row.node, other.node, host))
        return false;
    rows[first] = other;
    rows[last] = row;
    return true;
}
/**
 * Handles a list whose keys differ from `start` on. From `A B C D E` to `A D X B E`: the equal ends
 * A and E are set aside, C is removed, one of B and D is moved, and then the rows are drawn from
 * left to right, which makes X and runs hooks in the order of the page.
 */
function rearrange(list, host, items, keyOf, view, start) {
    const old = list.children;
    const count = items.length;
    const keys = keysOf$1(items, keyOf);
    let oldEnd = old.length;
    let end = count;
    while (oldEnd > start && end > start && old[oldEnd - 1].key === keys[end - 1]) {
        oldEnd--;
        end--;
    }
    if (oldEnd === end && exchangeEnds(old, keys, start, end - 1, host)) {
        return void updateRows(old, items, null, view, start);
    }
    const next = old.slice(0, start).concat(new Array(end - start), old.slice(oldEnd));
    // Rows that are where they were need no lookup, so a few moves index a few keys, not a thousand.
    const positions = new Int32Array(end - start);
    const indexOfKey = new Map();
    // Equal keys form a chain, and so do rows with none: they are matched in order.
    const sameKeyAfter = new Map();
    for (let index = oldEnd > start ? end - 1 : -1; index >= start; index--) {
        const key = keys[index];
        if (index < oldEnd && old[index].key === key)
            next[index] = old[index];
        else {
            if (indexOfKey.has(key))
                sameKeyAfter.set(index, indexOfKey.get(key));
            indexOfKey.set(key, index);
        }
    }
    const gone = [];
    let furthest = 0;
    let hasMoves = false;
    for (let from = start; from < oldEnd; from++) {
        const row = old[from];
        const to = next[from] === row ? from : indexOfKey.get(row.key);
        if (to === undefined)
            gone.push(row);
        else {
            if (next[to] !== row)
                indexOfKey.set(row.key, sameKeyAfter.get(to));
            next[to] = row;
            positions[to - start] = from + 1;
            if (to < furthest)
                hasMoves = true;
            else
                furthest = to;
        }
    }
    if (old.length - gone.length < count)
        warnOfDuplicates(keys);
    // A repair removes foreign text, so it must not come after such a node was chosen as a place.
    for (let index = start && start - 1; index <= oldEnd && index < old.length; index++) {
        const row = old[index];
        if (row.node === null || row.part === textPart || row.flags & HAS_ID) {
            leavesOf(row).forEach(nodeAt);
        }
    }
    let after = null;
    if (oldEnd < old.length)
        after = nodeAt(firstLeaf(old[oldEnd]));
    else if (oldEnd > 0)
        after = nodeAfter(lastLeaf(old[oldEnd - 1]));
    if (gone.length >= MANY_ROWS)
        lookAway();
    if (gone.length > 0)
        removeRows$1(gone, host);
    if (gone.length >= MANY_ROWS)
        lookBack();
    if (after?.parentNode !== host)
        after = null;
    list.children = next;
    if (hasMoves)
        reorder(next.slice(start, end), positions, host, after);
    while ((start = updateRows(next, items, null, view, start)) < count) {
        // A run of new rows shares one place: before the next row that was kept.
        let stop = start;
        while (stop < end && next[stop] === undefined)
            stop++;
        const place = stop < count ? nodeAt(firstLeaf(next[stop])) : after;
        buildRows(list, host, items, keys, view, start, stop, place);
        start = stop;
    }
}
function removeRows$1(gone, host) {
    const leaves = [];
    for (const row of gone)
        leavesOf(row, leaves);
    gone.forEach(dispose);
    // Emptying the host in one call is much cheaper than a call for each row. The white space
    // that a template has around its list is simply put back.
    const { firstChild, lastChild } = host;
    const around = [firstChild, lastChild].filter((node) => node?.nodeType === 3 && node !== leaves[0].node && node !== leaves.at(-1).node);
    if (leaves.length > 1 &&
        host.childNodes.length === leaves.length + around.length &&
        leaves.every((leaf) => !(leaf.flags & DIRECTED) && leaf.node.parentNode === host)) {
        if (holdsTies(host))
            for (const leaf of leaves)
                release(leaf.node);
        host.replaceChildren(...around);
    }
    else
        leaves.forEach(detach);
}
// ---------------------------------------------------------------- Elements from `markup`
const NO_ATTRIBUTES = [];
/** Walking the known names beside `for…in` compares without looking a name up. */
function attributesAreSame(known, attrs) {
    let index = 0;
    for (const name in attrs) {
        if (known[index++] !== name)
            return false;
        const value = attrs[name];
        if (known[index] !== value) {
            if (typeof value !== 'function' || typeof known[index] !== 'function')
                return false;
            // The element's property looks the handler up here, so this is all that a new one costs.
            known[index] = value;
        }
        index++;
    }
    return index === known.length;
}
function patchAttribute(m, name, value, previous) {
    const isHandler = typeof value === 'function';
    const wasHandler = typeof previous === 'function';
    try {
        if (wasHandler && !isHandler)
            setHandler(m, name, false);
        if (name !== 'key' && !(isHandler && (wasHandler || previous === CREATED))) {
            bindAttribute(m.node, name, isHandler ? null : value, wasHandler ? null : previous);
        }
        if (isHandler && !wasHandler)
            setHandler(m, name, true);
    }
    catch (error) {
        fail$2(error, m);
    }
}
/** @param unknown What stands for the previous value of an attribute that is not remembered. */
function patchAttributes(m, attrs, unknown) {
    const element = m.node;
    const known = m.state;
    let next = NO_ATTRIBUTES;
    if (unknown === ADOPTED) {
        forgetHandlers(element);
        dropOtherAttributes(element, Object.keys(attrs ?? {}));
    }
    for (const name in attrs) {
        const value = name === 'key' ? attrs[name] : comparable(name, attrs[name]);
        const previous = recall(known, name, unknown);
        if (value !== previous)
            patchAttribute(m, name, value, previous);
        if (name === 'id')
            m.flags |= HAS_ID;
        else if (name === 'value' || name === 'checked' || name === 'selected')
            m.flags |= HAS_LIVE;
        if (next === NO_ATTRIBUTES)
            next = [name, value];
        else
            next.push(name, value);
    }
    for (let index = 0; index < known.length; index += 2) {
        const name = known[index];
        if (recall(next, name, next) === next)
            patchAttribute(m, name, null, known[index + 1]);
    }
    m.state = next;
}
/** What the user entered stays, unless the value changed or the control's own handler has just run. */
function patchLive(m, before) {
    const element = m.node;
    const select = element;
    const wasHandled = handledControls.delete(element);
    for (const name of ['value', 'checked', 'selected']) {
        const value = recall(m.state, name);
        const hasChanged = value !== recall(before, name);
        // A select's value counts as unwritten while the option for it has yet to arrive.
        const isDue = wasHandled || select.selectedIndex < 0 || selections.has(select);
        if ((hasChanged || (isDue && value !== undefined)) && isLive(element, name)) {
            bindLive(element, name, value);
            if (value == null || select.value === String(value))
                selections.delete(select);
        }
    }
}
function patchChildren(m, values, cursor) {
    const host = m.type === 'TEMPLATE' ? contentOf$1(m.node) : m.node;
    if (m.children !== null)
        return patchRows(m, host, values, keyOfValue, null);
    // Most elements hold one text or nothing. These get no child positions at all.
    if (cursor === undefined && values.length < 2 && isTextual(values[0])) {
        const text = textOf(values[0]);
        if (text === (m.value ?? ''))
            return;
        if (m.value === null)
            host.textContent = text;
        else
            bindText(host, text);
        m.value = text;
        return;
    }
    if (m.value)
        host.textContent = '';
    createRows(m, host, values, keyOfValue, null, cursor && !cursor.isOver() ? cursor : null);
    cursor?.finish();
}
/** Whether an attribute may be a directive. One character test each is cheaper than six lookups. */
function mayBeDirected(attrs) {
    for (const name in attrs)
        if (name.charCodeAt(1) === 108 && name[0] === 's' && name !== 'slot')
            return true;
    return false;
}
function renderElement$1(m, vnode, isNew, cursor) {
    const { attrs } = vnode;
    const before = m.state;
    if ((m.flags & DIRECTED || mayBeDirected(attrs)) && m.context.direct) {
        markBusy$1(m);
        return m.context.direct(m, vnode, isNew, cursor);
    }
    patchAttributes(m, attrs, isNew ? CREATED : cursor && ADOPTED);
    patchChildren(m, childrenOf$1(vnode), cursor);
    // Last, because a select ignores a value that none of its options has yet.
    if (m.flags & HAS_LIVE)
        patchLive(m, before);
}
/** Leaves the element to the view that is mounted on it, if there is one and the id still agrees. */
function lend(m, vnode, element) {
    if (!owners.has(element) || idOf(element) !== String(vnode.attrs?.id))
        return false;
    disposeChildren(m);
    m.children = null;
    m.node = element;
    m.flags |= HAS_ID;
    return true;
}
/** Whether the value is a vnode for this child of an element, and it needs no special care. */
const isSameElement = (m, value) => m.part === elementPart &&
    m.flags === 0 &&
    typeof value === 'object' &&
    value !== null &&
    value.tagName === m.type &&
    value.attrs !== undefined &&
    m.parent.part === elementPart;
const canCopy = (model, value, place) => model.isPlain &&
    model.children !== null &&
    !(place instanceof Cursor) &&
    isSameElement(model, value);
/** Makes `m` a copy of a plain position, given a clone of its node. */
function copyTree(m, model, node) {
    const known = model.state;
    m.part = model.part;
    m.type = model.type;
    m.value = model.value;
    m.flags = model.flags;
    m.node = node;
    // Only a handler is ever changed in place, so the copies share the attributes that have none.
    m.state = known;
    for (let index = 1; known !== null && index < known.length; index += 2) {
        if (typeof known[index] !== 'function')
            continue;
        m.state = known.slice();
        setHandler(m, known[index - 1], true);
    }
    const { children } = model;
    if (children === null)
        return;
    const copies = (m.children = new Array(children.length));
    let child = null;
    for (let index = 0; index < children.length; index++) {
        child = child === null ? node.firstChild : child.nextSibling;
        copyTree((copies[index] = new Mounted(m, node, m.context, children[index].key)), children[index], child);
    }
}
const elementPart = {
    check: localNameOf,
    create(m, vnode, place) {
        const { host } = m;
        let name = localNameOf(vnode);
        const namespace = namespaceOf(name, namespaceIn(host));
        if (namespace !== HTML)
            name = vnode[SPELLING] ?? name;
        m.type = vnode.tagName;
        if (!isInert(name))
            markBusy$1(m);
        m.state = NO_ATTRIBUTES;
        const existing = place instanceof Cursor ? place.element(name) : undefined;
        if (existing !== undefined) {
            m.node = existing;
            if ((seats.get(existing)?.context ?? m.context) !== m.context) {
                if (lend(m, vnode, existing))
                    return;
                release(existing);
                seats.delete(existing);
            }
            return renderElement$1(m, vnode, false, new Cursor(contentOf$1(existing)));
        }
        m.node =
            namespace === HTML ? document.createElement(name) : document.createElementNS(namespace, name);
        // Filled before it is inserted, so that the page sees one change.
        renderElement$1(m, vnode, true);
        insert(host, m.node, place);
    },
    update(m, vnode) {
        const { flags } = m;
        const seat = flags & HAS_ID ? seats.get(m.node) : undefined;
        if (seat !== undefined && seat.context !== m.context)
            return lend(m, vnode, seat.element);
        if (m.type !== vnode.tagName)
            return false;
        if (flags <= HAS_ID && attributesAreSame(m.state, vnode.attrs)) {
            patchChildren(m, childrenOf$1(vnode));
        }
        else
            renderElement$1(m, vnode, false);
    },
    remove(m) {
        if (!m.isPlain)
            disposeChildren(m);
    },
};
/** An update of a template: a comparison for each slot, and nothing else unless one differs. */
function fillSlots(m, input, only) {
    const { slots } = m.value;
    const memory = m.state;
    for (let index = 0, at = 1; index < slots.length; index++, at += 2) {
        const slot = slots[index];
        if (only !== undefined && !only(slot, memory[at - 1]))
            continue;
        try {
            const { read } = slot;
            const value = read !== null
                ? read(input)
                : slot.index < 0
                    ? input
                    : input[slot.index];
            const previous = memory[at];
            // Inline handlers are new on every render. Events look them up here, so that is all they cost.
            const isHandler = slot.event !== undefined && (value === input || typeof value === 'function');
            // Neither test looks inside the previous value, which has long since left the cache.
            if (isHandler && !isFirstWrite(previous))
                memory[at] = value;
            else if (!Object.is(value, previous)) {
                memory[at] = slot.write(memory[at - 1], value, previous, m);
            }
        }
        catch (error) {
            fail$2(error, m);
        }
    }
}
/** Cloning is several times cheaper than making each element, and the steps skip all static nodes. */
function cloneSkeleton(m, skeleton, input, place) {
    const { steps, stops } = skeleton;
    const root = document.importNode(skeleton.root, true);
    const reached = new Array(steps.length / 2 + 1);
    reached[0] = root;
    for (let index = 0; index < steps.length; index += 2) {
        const from = reached[steps[index]];
        const move = steps[index + 1];
        reached[index / 2 + 1] = (move === NEXT_ELEMENT
            ? from.nextElementSibling
            : move === FIRST_ELEMENT
                ? from.firstElementChild
                : move === FIRST_CHILD
                    ? from.firstChild
                    : from.nextSibling);
    }
    const memory = (m.state = new Array(2 * stops.length));
    for (let index = 0; index < stops.length; index++) {
        memory[2 * index] = reached[stops[index]];
        memory[2 * index + 1] = CREATED;
    }
    m.value = skeleton;
    m.flags = IS_TEMPLATE;
    if (skeleton.isSingle) {
        m.node = root;
        fillSlots(m, input);
        insert(m.host, root, place);
    }
    else {
        // Each top node is a position of its own, since a slot among them may come to hold anything.
        m.children = [...root.childNodes].map((node) => {
            const at = node.nodeType === 3 ? memory.indexOf(node) : -1;
            return at < 0 ? leafAt(m, m.host, node) : (memory[at + 1] = leafAt(m, m.host, node));
        });
        insert(m.host, root, place);
        fillSlots(m, input);
    }
}
/** A position for a node that exists. An empty text is one that a slot can go on to patch. */
function leafAt(parent, host, node) {
    const leaf = new Mounted(parent, host, parent.context);
    leaf.part = textPart;
    leaf.node = node;
    leaf.value = node.nodeValue;
    return leaf;
}
function releaseSlots(m) {
    const { slots } = m.value;
    const memory = m.state;
    for (let index = 0; index < slots.length; index++) {
        const remembered = memory[2 * index + 1];
        // Text, the common case, has nothing to release.
        if (typeof remembered === 'object' && remembered !== null) {
            slots[index].release?.(remembered, memory[2 * index]);
        }
    }
}
function releaseChild(remembered) {
    if (remembered instanceof Mounted)
        dispose(remembered);
}
/** A hole among other nodes. The skeleton has an empty text node there. */
const childSlot = {
    holds: 'child',
    release: releaseChild,
    write(node, value, previous, m) {
        const child = previous instanceof Mounted ? previous : leafAt(m, node.parentNode, node);
        patch(child, value);
        return child;
    },
};
/** A hole that is all of an element's content. While that is text, it needs no position and no node object. */
const contentSlot = {
    holds: 'content',
    release: releaseChild,
    write(element, value, previous, m) {
        // Another view has been mounted here since.
        if (previous !== CREATED && owners.has(element) && seats.get(element)?.context !== m.context) {
            return previous;
        }
        if (previous instanceof Mounted) {
            patch(previous, value);
            return previous;
        }
        if (isTextual(value)) {
            if (previous === CREATED)
                element.textContent = textOf(value);
            else
                bindText(element, textOf(value));
            return value;
        }
        const child = new Mounted(m, element, m.context);
        if (previous !== CREATED) {
            partOf(value, child).check?.(value, element);
            element.textContent = '';
        }
        build(child, value, null);
        return child;
    },
};

/** A copy, which subscribes once to a reactive array and which no row can change under the loop. */
const itemsOf = ({ input }) => [...(input ?? [])];
function renderEach(m, value, place) {
    // While one such value lives, a full collection keeps their shape, and the code compiled for it.
    m.value = value;
    renderList(m, itemsOf(value), value.source.keyOf, value.source.view, place);
}
const eachPart = {
    showsData: true,
    create: renderEach,
    update: (m, value) => renderEach(m, value),
    remove: disposeChildren,
    stringify: (value, namespace, write) => write(itemsOf(value).map((item, index) => value.source.view(item, index)), namespace),
};
/**
 * A keyed list. A row keeps its elements for as long as its key stays, and a row that reads
 * reactive state renders again alone.
 * @example
 * each(todos, (todo) => todo.id, (todo) => html`<li>${todo.title}</li>`);
 */
function each(items, key, render) {
    if (typeof key !== 'function' || typeof render !== 'function') {
        throw new TypeError('each(items, key, render) needs a key function and a render function.');
    }
    if (items != null && !(Symbol.iterator in Object(items))) {
        throw new TypeError(`each(items, key, render) cannot iterate over this ${typeof items}.`);
    }
    return new PartValue(eachPart, { keyOf: key, view: render }, items);
}

/**
 * Parses HTML as it would be read inside an element of that namespace. Table parts arrive intact,
 * nothing loads until the nodes enter the page, and scripts never run.
 */
function parseHTML(html, namespace = HTML) {
    const template = document.createElement('template');
    const wrapper = namespace === HTML ? '' : namespace === SVG ? '<svg>' : '<math>';
    template.innerHTML = trusted$1().createHTML(wrapper + html);
    const { content } = template;
    if (wrapper)
        content.firstChild.replaceWith(...content.firstChild.childNodes);
    return content;
}
let inert;
/** A document with no window, where no image loads and no custom element is upgraded. */
const inertDocument = () => (inert ??= document.createElement('template').content.ownerDocument);
/** Moves the nodes into a fragment of that document. */
function fragmentOf(nodes) {
    const fragment = inertDocument().createDocumentFragment();
    for (const node of [...nodes])
        fragment.append(node);
    return fragment;
}
/** Parses a whole page. Its scripts never run. */
const parseDocument = (html) => new DOMParser().parseFromString(trusted$1().createHTML(html), 'text/html');

// Reads the strings of an `html` template once, with no DOM, and says what each hole is.
/** Stands for a hole in the joined strings. Unicode keeps this code point free for such uses. */
const HOLE = '\ufdd0';
const TAG_OR_COMMENT = /<!--[^]*?(?:-->|$)|<(\/?)([a-z\ufdd0][^\s/>]*)((?:=\s*(?:"[^"]*"|'[^']*')|[^>])*)>?/gi;
const ATTRIBUTE$1 = /\s*([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\ufdd0(?=\/$)|\S*)))?/g;
const RAW_TEXT = /^(textarea|title|style|script|xmp|iframe|noembed|noframes)$/;
function scan(strings, outermost) {
    if (!Array.isArray(strings)) {
        throw new TypeError('html and svg are tags for template literals. For a string, use unsafeHTML.');
    }
    // Line breaks around the whole template are only the layout of the source.
    const source = strings.join(HOLE).replace(/^[ \t]*[\r\n][ \t\r\n]*|[ \t]*[\r\n][ \t\r\n]*$/g, '');
    const result = [];
    const open = [{ name: '', namespace: outermost }];
    let index = 0;
    let position = 0;
    let justOpened = '';
    function addHole(kind, name, text) {
        result.push({ kind, name, source: text, index, namespace: open[0].namespace });
        index += text.split(HOLE).length - 1;
    }
    function addContent(text) {
        text.split(HOLE).forEach((piece, count) => {
            if (count)
                addHole('child', count === 1 && text[0] === HOLE ? justOpened : '', HOLE);
            result.push(piece);
        });
    }
    function forbidHoles(text, place) {
        if (!text.includes(HOLE))
            return;
        throw new SyntaxError(`A template cannot have a hole in ${place}: ${text.replaceAll(HOLE, '${…}')}`);
    }
    for (let match; (TAG_OR_COMMENT.lastIndex = position), (match = TAG_OR_COMMENT.exec(source));) {
        const [whole, isEnd, tag, attributes] = match;
        addContent(source.slice(position, match.index));
        position = match.index + whole.length;
        const name = tag?.toLowerCase().replace('foreignobject', 'foreignObject');
        justOpened = tag && !isEnd ? name : '';
        if (!tag || isEnd) {
            forbidHoles(whole, tag ? 'an end tag' : 'a comment');
            if (name === open[0].name)
                open.shift();
            result.push(whole);
            continue;
        }
        forbidHoles(tag, 'a tag name');
        result.push(`<${tag}`);
        let done = 0;
        for (const found of attributes.matchAll(ATTRIBUTE$1)) {
            const value = found[2] ?? found[3] ?? found[4] ?? '';
            forbidHoles(found[1], `an attribute name of <${tag}>`);
            if (!value.includes(HOLE))
                continue;
            result.push(attributes.slice(done, found.index));
            addHole('attribute', found[1], value.replaceAll('"', '&quot;'));
            done = found.index + found[0].length;
        }
        result.push(`${attributes.slice(done)}>`);
        const own = namespaceOf(name, open[0].namespace);
        const namespace = namespaceInside(own, name);
        if (own !== HTML && !attributes.endsWith('/'))
            open.unshift({ name, namespace });
        if (name === 'script' || (own === HTML && RAW_TEXT.test(name))) {
            const length = source.slice(position).search(new RegExp(`</${name}|$`, 'i'));
            const text = source.slice(position, (position += length));
            if (!/^(textarea|title|style)$/.test(name))
                forbidHoles(text, `<${name}>`);
            if (text.includes(HOLE))
                addHole('text', name, text);
            else
                result.push(text);
        }
    }
    addContent(source.slice(position));
    return result;
}
/** The source of a hole with its values filled in. */
const interpolate = (pieces, values, index, show) => pieces.reduce((text, piece, count) => text + show(values[index + count - 1]) + piece);

// The slots that bind an element's attributes, properties, listeners and ref.
/** Remembered in place of a value, so that the slot is written on every render. */
const ALWAYS = /* @__PURE__ */ Symbol();
function attributeSlot(node, name, reading) {
    ruleFor(name);
    return createSlot({
        node,
        ...reading,
        attribute: name,
        write(element, given, previous) {
            const value = comparable(name, given);
            if (value !== previous)
                bindAttribute(element, name, value, previous);
            return value;
        },
    });
}
/** `value`, `checked` or `selected`: the user changes these too, so the live property is the judge. */
const liveSlot = (node, name, reading) => createSlot({
    node,
    ...reading,
    attribute: name,
    isLate: true,
    isAttached: true,
    write(element, value) {
        bindLive(element, name, value);
        bindAttribute(element, name, value, ALWAYS);
        return ALWAYS;
    },
});
/** The content of a textarea, which is its value. */
function textareaSlot(node, reading) {
    const slot = liveSlot(node, 'value', reading);
    node.textContent = '';
    slot.write = (field, value) => {
        const text = textOf(value);
        bindLive(field, 'value', text);
        if (field.defaultValue !== text)
            field.defaultValue = text;
        return ALWAYS;
    };
    return slot;
}
/** The attribute, and the live property behind it where there is one. */
const boundSlot = (node, name, reading) => isLive(node, name.toLowerCase())
    ? liveSlot(node, name.toLowerCase(), reading)
    : attributeSlot(node, node.namespaceURI === HTML ? name.toLowerCase() : name, reading);
function propertySlot(node, name, index) {
    if (isLive(node, name)) {
        return liveSlot(node, name, name === 'value' ? { index } : { read: (values) => !!values[index] });
    }
    const isUrl = /^(href|src|(form)?action)$/i.test(name) || (name === 'data' && node.localName === 'object');
    return createSlot({
        node,
        index,
        write(element, value) {
            if (isUrl && value && attributeText(name, value) === null)
                element.removeAttribute(name);
            // A property that can only be read, such as an input's `list`, has an attribute behind it.
            else if (!Reflect.set(element, name, value))
                bindAttribute(element, name, value, ALWAYS);
            return value;
        },
    });
}
function checkFunction(name, value) {
    if (value != null && typeof value !== 'function') {
        throw new TypeError(`"${name}" takes a function, but got ${typeof value} "${String(value)}".`);
    }
}
/** The handler is only remembered: an event looks it up, so a new one costs no DOM work. */
function listenerSlot(node, event, reading, handle) {
    const delegable = isDelegable(event);
    keepShape(node);
    return createSlot({
        node,
        ...reading,
        event,
        isAttached: true,
        handle: handle ??
            ((happened, element, handler) => handler.call(element, happened)),
        write(element, value, previous, m) {
            if (!handle && typeof value !== 'function')
                checkFunction(`on${event}`, value);
            if (typeof previous === 'symbol')
                listenToSlots(m, element, event, delegable);
            return value;
        },
    });
}
function clearRef(ref, element) {
    const { callback, isSet } = ref;
    ref.callback = null;
    ref.isSet = false;
    if (isSet)
        attempt(() => callback?.(null), 'ref', element);
}
/** Most refs are written inline, so a new function takes the old one's place without being called. */
const refSlot$1 = (node, reading) => createSlot({
    node,
    ...reading,
    write(element, callback, previous) {
        checkFunction('ref', callback);
        const ref = isFirstWrite(previous) ? {} : previous;
        if (!callback)
            clearRef(ref, element);
        else if (!ref.callback) {
            afterRender(() => {
                ref.isSet = true;
                ref.callback?.(element);
            });
        }
        ref.callback = callback;
        return ref;
    },
    release: clearRef,
});

// Writes views as HTML, with no DOM.
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const escapeAttribute = (text) => escapeText(text).replaceAll('"', '&quot;');
/**
 * The text of a script or a style, which only an end tag can break out of. After `<!--`, a start
 * tag would make the parser pass over the script's real end, so one of its letters is escaped.
 */
const rawTextToString = (text) => text
    .replaceAll('</', '<\\/')
    .replace(/<!--.*/s, (rest) => rest.replace(/(?<=<)s(?=cript)/gi, (letter) => (letter === 's' ? '\\u0073' : '\\u0053')));
/** The parser drops a line break that comes first in a few elements. */
const keepLineBreak = (name, content) => content[0] === '\n' && /^(pre|textarea|listing)$/.test(name) ? `\n${content}` : content;
function attributeToString(name, value) {
    const text = typeof value === 'function' ? (ruleFor(name), '') : attributeText(name, value);
    return text === null ? '' : ` ${name}="${escapeAttribute(text)}"`;
}
const ATTRIBUTE = /\s+([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
function readAttribute$1(attributes, name) {
    const found = [...attributes.matchAll(ATTRIBUTE)].find((each) => each[1].toLowerCase() === name);
    return found && (found[2] ?? found[3] ?? found[4] ?? '');
}
const chooseOptions = (content, values) => content.replace(/<option\b([^>]*)>([^<]*)/gi, (_, attributes, text) => {
    const value = readAttribute$1(attributes, 'value') ?? text.trim().replaceAll('"', '&quot;');
    const others = attributes.replace(ATTRIBUTE, (whole, name) => name.toLowerCase() === 'selected' ? '' : whole);
    return `<option${others}${values.includes(value) ? ' selected=""' : ''}>${text}`;
});
/** A textarea or a select has no `value` attribute in HTML, so its content must show the value. */
const showValues = (html) => html.replace(
// Scripts and styles are matched only so that their text is passed over.
/(<(textarea|select|script|style)(?=[\s>])([^>]*)>)(.*?)(?=<\/\2)/gis, (whole, start, tag, attributes, content) => {
    const value = readAttribute$1(attributes, 'value');
    if (value === undefined || /script|style/i.test(tag))
        return whole;
    if (/textarea/i.test(tag))
        return start + value.replace(/^\n/, '\n\n');
    const isMultiple = readAttribute$1(attributes, 'multiple') !== undefined;
    return start + chooseOptions(content, isMultiple ? value.split(',') : [value]);
});
function stringify(view, hooks) {
    let depth = 0;
    function writeElement(vnode, outer) {
        const lowerCase = localNameOf(vnode);
        const own = namespaceOf(lowerCase, outer);
        const name = own === HTML ? lowerCase : (vnode[SPELLING] ?? lowerCase);
        const attributes = Object.entries(vnode.attrs ?? {}).map(([attribute, value]) => attribute === 'key' ? '' : attributeToString(attribute, value));
        const start = `<${name}${attributes.join('')}>`;
        if (own === HTML && VOID.test(name))
            return start;
        const namespace = namespaceInside(own, name);
        const children = childrenOf$1(vnode);
        const content = hooks.content(vnode, namespace, write) ??
            (own === HTML && (name === 'script' || name === 'style')
                ? rawTextToString(children
                    .flat(MAX_DEPTH)
                    .map(textOf)
                    .join(''))
                : write(children, namespace));
        return `${start}${keepLineBreak(name, content)}</${name}>`;
    }
    function writeValue(value, namespace, isData) {
        if (isTextual(value))
            return escapeText(textOf(value));
        if (typeof value === 'function')
            return writeData(value(), namespace);
        if (value instanceof PartValue)
            return value.part.stringify(value, namespace, writeData);
        if (Array.isArray(value)) {
            // An element and the array of its children are one level.
            return value
                .map((item) => (Array.isArray(item) ? write : writeValue)(item, namespace, isData))
                .join('');
        }
        const object = value;
        if (isVNode(object)) {
            if (isData)
                checkMade(object);
            return writeElement(object, namespace);
        }
        return (hooks.object(object, namespace, write) ?? (checkPrintable(object), escapeText(String(object))));
    }
    const writeData = (value, namespace) => write(value, namespace, true);
    function write(value, namespace, isData) {
        if (++depth > MAX_DEPTH)
            throw tooDeep('Views');
        const html = writeValue(value, namespace, isData);
        depth--;
        return html;
    }
    return showValues(write(view, HTML));
}

// The part for any value that is a skeleton with an input: `html`, `svg` and compiled templates.
/** Makes the next nodes under the cursor equal to the model, keeping the elements that agree. */
function adoptNode(model, host, cursor, visitor) {
    if (isText(model))
        return cursor.text(model.data);
    const existing = isElement(model) && cursor.element(model.localName);
    // A script is cloned whole: one that got its text afterwards could run.
    const isWhole = !isElement(model) || (model.localName === 'script' && !existing);
    const live = existing || document.importNode(model, isWhole);
    if (!existing)
        insert(host, live, cursor);
    if (!isElement(model))
        return live;
    const bound = visitor?.element(model, live) ?? [];
    if (isWhole || owners.has(live))
        return live;
    const names = model.getAttributeNames();
    forgetHandlers(live);
    dropOtherAttributes(live, [...names, ...bound]);
    for (const name of names)
        copyAttribute(live, model, name);
    const content = contentOf$1(live);
    const inner = new Cursor(content);
    if (!visitor?.hole(model, content, inner)) {
        for (const child of contentOf$1(model).childNodes) {
            if (!(isText(child) && visitor?.hole(child, content, inner)))
                adoptNode(child, content, inner, visitor);
        }
    }
    inner.finish();
    return live;
}
function adoptSkeleton(m, skeleton, input, cursor) {
    const { root, slots } = (m.value = skeleton);
    const memory = (m.state = slots.flatMap(() => [null, ADOPTED]));
    m.flags = IS_TEMPLATE;
    const visitor = {
        hole(model, host, inner) {
            const index = slots.findIndex((slot) => slot.node === model && slot.holds);
            if (index < 0)
                return undefined;
            const child = (memory[2 * index + 1] = new Mounted(m, host, m.context));
            build(child, input[slots[index].index], inner);
            return child;
        },
        element: (model, live) => slots.flatMap((slot, index) => {
            if (slot.node !== model)
                return [];
            memory[2 * index] = live;
            return slot.attribute ?? [];
        }),
    };
    if (skeleton.isSingle)
        m.node = adoptNode(root, m.host, cursor, visitor);
    else {
        m.children = [...root.childNodes].map((model) => (isText(model) && visitor.hole(model, m.host, cursor)) ||
            leafAt(m, m.host, adoptNode(model, m.host, cursor, visitor)));
    }
    // The holes are done, and drawing them again would call their views twice.
    fillSlots(m, input, (slot, target) => !slot.holds && target !== null);
}
/** What belongs in the element that holds one of a template's holes. */
function siblingsOf(m, child) {
    const { slots } = m.value;
    const memory = m.state;
    const { node, holds } = slots[memory.indexOf(child) >> 1] ?? {};
    if (holds !== 'child')
        return [child];
    const holes = new Map(slots.map((slot, index) => [slot.holds === 'child' && slot.node, memory[2 * index + 1]]));
    const rendered = new Set([...holes.values()].flatMap((hole) => hole instanceof Mounted ? leavesOf(hole).map((leaf) => leaf.node) : []));
    const fixed = [...child.host.childNodes].filter((live) => !rendered.has(live));
    return [...node.parentNode.childNodes].flatMap((model) => {
        const hole = holes.get(model);
        if (hole)
            return hole instanceof Mounted ? [hole] : [];
        if (isText(model))
            return [document.importNode(model)];
        const at = fixed.findIndex((live) => live.nodeName === model.nodeName);
        return fixed.splice(0, at + 1).slice(-1);
    });
}
/** @param skeletonOf Gives the skeleton for a value's source, as it reads inside the host. */
function templatePart(skeletonOf) {
    return {
        showsData: true,
        check: ({ source }, host) => skeletonOf(source, host),
        create(m, { source, input }, place) {
            const skeleton = skeletonOf(source, m.host);
            m.type = source;
            if (place instanceof Cursor)
                adoptSkeleton(m, skeleton, input, place);
            else
                cloneSkeleton(m, skeleton, input, place);
        },
        update(m, { source, input }) {
            if (m.type !== source)
                return false;
            fillSlots(m, input);
        },
        remove: releaseSlots,
        siblingsOf,
    };
}

const MARK = 'blockframe-hole';
/** Computes once for each template literal and namespace. */
function memoize(compute) {
    const results = new WeakMap();
    return (strings, namespace) => {
        const known = results.get(strings) ?? {};
        if (!known[namespace]) {
            known[namespace] = compute(strings, namespace);
            results.set(strings, known);
        }
        return known[namespace];
    };
}
const scanOnce = /* @__PURE__ */ memoize(scan);
/** How a value reads in the middle of an attribute's text. */
const showIn = (name) => (value) => isObject(value) && /^(class|style)$/.test(name)
    ? (name === 'class' ? classText(value) : styleText(value))
    : value == null || (value === false && name === 'class')
        ? ''
        : String(value);
const isListener = (name) => /^on./i.test(name);
/** Listeners, refs and properties take a value as it is, so no text can stand beside it. */
function takesValue({ name, source }) {
    const isSpecial = name[0] === '.' || name === 'ref' || isListener(name);
    if (isSpecial && source !== HOLE) {
        throw new SyntaxError(`"${name}" takes one value, with no text around it: ${name}=\${value}.`);
    }
    return isSpecial;
}
function readingOf({ name, index }, source) {
    if (source === HOLE)
        return { index };
    const pieces = source.split(HOLE);
    const show = showIn(name.toLowerCase());
    return { read: (values) => interpolate(pieces, values, index, show) };
}
function slotOfAttribute(element, hole, source) {
    const { name, index } = hole;
    if (!takesValue(hole))
        return boundSlot(element, name, readingOf(hole, source));
    if (name === 'ref')
        return refSlot$1(element, { index });
    if (name[0] === '.')
        return propertySlot(element, name.slice(1), index);
    // The browser's own events are in lower case, while a custom one keeps its spelling.
    const event = name.toLowerCase() in element ? name.toLowerCase() : name;
    return listenerSlot(element, event.slice(2), { index });
}
function slotOfText(element, hole) {
    const reading = readingOf(hole, element.textContent);
    if (hole.name === 'textarea')
        return textareaSlot(element, reading);
    element.textContent = '';
    const write = (node, value) => {
        node.textContent = textOf(value);
        return value;
    };
    return createSlot({ node: element, ...reading, write });
}
const skeletonOf = /* @__PURE__ */ memoize((strings, namespace) => {
    const pieces = scanOnce(strings, namespace);
    // The parser sees the static text of a hole too, so that it decodes the entities there.
    const marked = pieces.map((piece, at) => {
        if (typeof piece === 'string')
            return piece;
        if (piece.kind === 'child')
            return `<!--${MARK}${at}-->`;
        return piece.kind === 'text' ? piece.source : ` ${MARK}${at}="${piece.source}" `;
    });
    const content = parseHTML(marked.join(''), namespace);
    const holes = pieces.filter((piece) => typeof piece !== 'string');
    const textHoles = holes.filter((hole) => hole.kind === 'text');
    const slots = new Map();
    const holeAt = (mark) => mark.startsWith(MARK) && pieces[Number(mark.slice(MARK.length))];
    for (const parent of [content, ...findAll(content, '*')]) {
        const element = parent;
        for (const name of element.getAttributeNames?.() ?? []) {
            const hole = holeAt(name);
            if (!hole)
                continue;
            slots.set(hole, slotOfAttribute(element, hole, element.getAttribute(name)));
            element.removeAttribute(name);
        }
        if (element.localName === textHoles[0]?.name && element.textContent?.includes(HOLE)) {
            slots.set(textHoles[0], slotOfText(element, textHoles.shift()));
        }
        for (const child of [...parent.childNodes]) {
            const hole = child.nodeType === 8 && holeAt(child.nodeValue);
            if (!hole)
                continue;
            const isAlone = parent !== content && parent.childNodes.length === 1;
            const node = isAlone ? parent : document.createTextNode('');
            child.replaceWith(...(isAlone ? [] : [node]));
            slots.set(hole, createSlot({ node, index: hole.index, ...(isAlone ? contentSlot : childSlot) }));
        }
    }
    if (slots.size < holes.length) {
        // No slot reaches inert content. As a string it is fine: a hypermedia reply is made of it.
        const isInert = findAll(content, 'template').some(({ innerHTML }) => innerHTML.includes(MARK));
        const fault = isInert
            ? 'A template cannot have a hole in <template>, except for renderToString'
            : 'The HTML parser dropped a hole of this template';
        throw new SyntaxError(`${fault}: ${strings.join('${…}')}`);
    }
    return createSkeleton(content, holes.map((hole) => slots.get(hole)));
});
function holeToString(hole, values, write) {
    const { kind, name, source, index } = hole;
    const pieces = source.split(HOLE);
    const show = showIn(name.toLowerCase());
    if (kind === 'child')
        return keepLineBreak(name, write(values[index], hole.namespace));
    if (kind === 'text') {
        if (name === 'style')
            return rawTextToString(interpolate(pieces, values, index, textOf));
        const text = interpolate(pieces, values, index, (value) => escapeText(textOf(value)));
        return pieces[0] ? text : keepLineBreak(name, text);
    }
    if (takesValue(hole)) {
        if (name === '.value')
            return attributeToString('value', values[index]);
        return /^\.(checked|selected)$/.test(name) && values[index]
            ? attributeToString(name.slice(1), true)
            : '';
    }
    if (source === HOLE)
        return attributeToString(name, values[index]);
    const text = interpolate(pieces, values, index, show);
    const allowed = attributeText(name, text);
    if (allowed !== text)
        return allowed === null ? '' : attributeToString(name, text);
    // The author's own text is HTML already.
    return ` ${name}="${interpolate(pieces, values, index, (value) => escapeAttribute(show(value)))}"`;
}
/** @param fixed The namespace of the content, if it does not depend on where the template lands. */
const taggedPart = (fixed) => ({
    ...templatePart((strings, host) => skeletonOf(strings, fixed ?? namespaceIn(host))),
    stringify: ({ source, input }, namespace, write) => scanOnce(source, fixed ?? namespace)
        .map((piece) => (typeof piece === 'string' ? piece : holeToString(piece, input, write)))
        .join(''),
});
const htmlPart = /* @__PURE__ */ taggedPart();
const svgPart = /* @__PURE__ */ taggedPart(SVG);
/**
 * A piece of HTML with holes. It is parsed once; an update compares the values and nothing else.
 * @example
 * html`<button class=${{ on }} onclick=${toggle}>${label}</button>`;
 */
function html(strings, ...values) {
    return new PartValue(htmlPart, strings, values);
}
/** Like {@link html}, for the inside of an `<svg>` element. */
function svg(strings, ...values) {
    return new PartValue(svgPart, strings, values);
}

const holders = new WeakMap();
function placeNodes(m, nodes, place, isOwn = false) {
    m.children = (nodes.length ? nodes : [document.createTextNode('')]).map((node) => {
        // A node can be in one place only. The position that loses it keeps an empty text.
        const former = holders.get(node);
        if (former?.parent.part && former.node === node && node.parentNode === former.host) {
            former.host.insertBefore((former.node = document.createTextNode('')), node);
            former.parent.type = null;
        }
        if (node !== place)
            insert(m.host, node, place);
        const leaf = leafAt(m, m.host, node);
        // A text node's data is its owner's to change, so none is remembered.
        if (isOwn)
            leaf.value = null;
        holders.set(node, leaf);
        return leaf;
    });
}
const nodePart = {
    create(m, node, place) {
        m.type = node;
        placeNodes(m, node.nodeType === 11 ? [...node.childNodes] : [node], place, true);
    },
    update: (m, node) => m.type === node,
};

const rawPart = {
    create(m, { source }, place) {
        const nodes = [...parseHTML(source, namespaceIn(m.host)).childNodes];
        m.type = source;
        if (!(place instanceof Cursor && nodes.length))
            placeNodes(m, nodes, place);
        else
            m.children = nodes.map((node) => leafAt(m, m.host, adoptNode(node, m.host, place)));
    },
    update: (m, { source }) => m.type === source,
    stringify: ({ source }) => source,
};
/**
 * Shows a string as HTML. Its scripts do not run, but nothing else is sanitised: never give it
 * users' text.
 */
function unsafeHTML(html) {
    return new PartValue(rawPart, String(html ?? ''), null);
}

/** Set while a timer is started that must cause no pass, through however many wrappers. */
let isDetached = false;
const withoutPass = (name) => (callback, delay, ...args) => {
    isDetached = true;
    try {
        return globalThis[name](callback, delay, ...args);
    }
    finally {
        isDetached = false;
    }
};
/** Like `setTimeout`, but never causes a render. */
const DETACHED_SET_TIMEOUT = /* @__PURE__ */ withoutPass('setTimeout');
/** Like `setInterval`, but never causes a render. */
const DETACHED_SET_INTERVAL = /* @__PURE__ */ withoutPass('setInterval');

// Change detection: a pass renders every attached component.
/** Passes follow handlers, timers and requests. This is the default. */
const CHANGE_STRATEGY_AUTOMATIC = 100;
/** Components render only on `detectChanges` and `update`. */
const CHANGE_STRATEGY_MANUAL = 200;
/** For `attachDetector` arguments: passes render the component. */
const CHANGE_DETECTOR_ATTACHED = true;
/** For `attachDetector` arguments: passes skip the component. */
const CHANGE_DETECTOR_DETACHED = false;
/** What a pass renders, in the order attached. */
const attached = new Set();
let isAutomatic = true;
let isPassing$1 = false;
let isAnotherDue = false;
let isScheduled = false;
/**
 * Sets the strategy for every component. Other values are ignored.
 * @example
 * setDetectionStrategy(CHANGE_STRATEGY_MANUAL);
 */
function setDetectionStrategy(strategy) {
    if (strategy === CHANGE_STRATEGY_AUTOMATIC)
        isAutomatic = true;
    else if (strategy === CHANGE_STRATEGY_MANUAL)
        isAutomatic = false;
}
/** Runs a pass, and those that it asks for. With `throws`, an error in a view reaches the caller. */
function runPass(throws) {
    isAnotherDue = true;
    if (isPassing$1)
        return;
    isPassing$1 = true;
    try {
        for (let round = 0; isAnotherDue; round++) {
            if (round === MAX_ROUNDS)
                return reportEndlessChain();
            isAnotherDue = false;
            for (const mount of [...attached])
                if (attached.has(mount))
                    mount.refresh(throws);
        }
    }
    finally {
        isPassing$1 = false;
    }
}
/** A pass under the automatic strategy: now, or right after the render that is under way. */
function causePass() {
    if (isAutomatic)
        whenIdle(runPass);
}
/** A pass in a later task, so that it sees what promise callbacks did. Several causes share one. */
function schedulePass() {
    if (isScheduled || !isAutomatic || !attached.size)
        return;
    isScheduled = true;
    DETACHED_SET_TIMEOUT(() => {
        isScheduled = false;
        causePass();
    });
}
/** A pass now, and another when the result settles, if it is a promise. */
function passAfter(result) {
    if (isThenable(result))
        result.then(schedulePass, schedulePass);
    causePass();
}
/**
 * Makes a callback cause a pass, as a handler does.
 * @example
 * socket.onmessage = wrapWithChangeDetector((event) => (this.last = event.data));
 */
function wrapWithChangeDetector(callback) {
    return function (...args) {
        let result;
        try {
            return (result = callback.apply(this, args));
        }
        finally {
            passAfter(result);
        }
    };
}

// A component's life: from `slOnInit`, through its renders, to `slOnDestroy`.
const isComponent = (value) => isObject(value) && typeof value.view === 'function';
const nameOf = (component) => isPlainObject(component) ? 'A component' : component.constructor.name;
function callHook(life, hook) {
    try {
        const result = untracked(() => inScope(life.scope, () => life.component[hook]?.()));
        if (isThenable(result))
            result.then(undefined, (error) => report(error, hook));
    }
    catch (error) {
        fail$2(error);
    }
}
/** Queues `slAfterInit`. A parent is queued before its children, so it is called before them. */
function queueAfterInit(life, waiting) {
    if (!life.component.slAfterInit)
        return;
    const call = () => {
        if (life.isOver)
            return;
        callHook(life, 'slAfterInit');
        causePass();
    };
    if (waiting)
        waiting.push(call);
    else
        afterRender(call);
}
function endLife(life) {
    if (life.isOver)
        return;
    life.isOver = true;
    callHook(life, 'slOnDestroy');
    endScope(life.scope);
}
function viewOf$1(component) {
    const view = component.view();
    if (view === undefined)
        throw new TypeError(`${nameOf(component)}'s view() returned nothing.`);
    return view;
}
/** Components with no class are of one kind when they share their view. */
const kindOf = (component) => isPlainObject(component) ? component.view : component.constructor;
const isSameKind = (a, b) => kindOf(a) === kindOf(b);
/** The lives around a position, innermost first. */
function positionsOfLives(m) {
    const found = [];
    for (; m; m = m.parent)
        if (m.part === componentPart)
            found.push(m);
    return found;
}
const redraw = (m) => draw(m.children[0], viewOf$1, m.state.component, 0);
const componentPart = {
    create(m, component, place) {
        const life = (m.state = { component, scope: [] });
        callHook(life, 'slOnInit');
        queueAfterInit(life, m.context.waiting);
        draw(wrap$1(m), viewOf$1, component, 0, place);
    },
    update(m, component) {
        const life = m.state;
        if (life.component !== component) {
            const key = ownKey(component);
            if (!isSameKind(life.component, component))
                return false;
            // A list has matched the keys already, but a hole or a view's result has not.
            if (key !== undefined && key !== ownKey(life.component))
                return false;
            // Arguments are fresh, and what `slOnInit` stored carries over.
            const heir = component;
            for (const [key, value] of Object.entries(life.component)) {
                if (heir[key] === undefined)
                    Reflect.set(heir, key, value);
            }
            life.component = component;
        }
        redraw(m);
    },
    remove(m) {
        disposeChildren(m);
        endLife(m.state);
    },
};

// `slfor`: rows that the component makes and updates by itself.
/** The tree behind each element from `renderElement` whose components want all their hooks. */
const looseTrees = new WeakMap();
function findLabelled(component, label) {
    for (let owner = component; owner; owner = Object.getPrototypeOf(owner)) {
        // Descriptors, so that no getter runs.
        for (const { value } of Object.values(Object.getOwnPropertyDescriptors(owner))) {
            if (typeof value === 'function' && value.slfor === label)
                return value;
        }
    }
}
/** Reads an element's `slfor` or `slfornamed`, if it has one. */
function listOf(attrs, component) {
    const { slfor, slfornamed } = attrs;
    const text = slfor || slfornamed;
    if (!text)
        return undefined;
    const [name, ...labels] = String(text).split(':');
    const [data, make, update] = [0, 1, 2].map((index) => {
        const label = labels[index]?.trim();
        const member = component &&
            (slfor ? component[label] : findLabelled(component, label));
        if (index ? typeof member !== 'function' : member === undefined) {
            throw new Error(`slfor "${text}": ${nameOf(component ?? {})} has no member "${label}".`);
        }
        return member;
    });
    return {
        name,
        items: [...((typeof data === 'function' ? data.call(component) : data) ?? [])],
        make: (item) => make.call(component, item),
        update: (row, item) => update.call(row, component, item),
    };
}
const rowsPart = { create() { }, update: () => false, remove: disposeChildren };
const isListHolder = (m) => m?.part === rowsPart;
function removeRows(rows) {
    const leaves = rows.flatMap((row) => leavesOf(row));
    rows.forEach(dispose);
    leaves.forEach(detach);
}
/** A row that the renderer did not make may have `slanimatedestroy` too. */
function rowAt(holder, element) {
    const row = leafAt(holder, holder.host, element);
    row.flags = DIRECTED;
    return row;
}
function makeRow(holder, made) {
    const { host } = holder;
    if (!isElement(made)) {
        // Only `update` changes a row, so its components stay still.
        const row = new Mounted(holder, host, { ...holder.context, isStill: () => true });
        build(row, made, null);
        return row;
    }
    host.appendChild(made);
    const tree = looseTrees.get(made);
    if (!tree)
        return rowAt(holder, made);
    tree.context.waiting.splice(0).forEach(afterRender);
    return tree;
}
/** Fills the element of `m`, whose one child position holds the rows. */
function renderRows(m, list, cursor) {
    const element = m.node;
    if (!m.children) {
        const holder = new Mounted(m, element, m.context);
        holder.part = rowsPart;
        holder.type = list.name;
        holder.children = [];
        for (const node of cursor ? [...element.childNodes] : []) {
            if (isElement(node) && !spent.has(node))
                holder.children.push(rowAt(holder, node));
            else
                node.remove();
        }
        m.children = [holder];
    }
    const [holder] = m.children;
    const rows = holder.children;
    removeRows(rows.splice(list.items.length));
    try {
        list.items.forEach((item, index) => {
            const isNew = index === rows.length;
            if (isNew)
                rows.push(makeRow(holder, list.make(item)));
            const node = firstLeaf(rows[index]).node;
            spent.add(node);
            if (!isNew)
                list.update(node, item);
        });
    }
    catch (error) {
        fail$2(error, m);
    }
}

// The `sl*` entries of `attrs`.
const directiveOf = (attrs) => attrs.sldirective || (attrs.slUseExisting ? 'useexisting' : attrs.slNoChanges && 'onlychildren');
const trustedHTML = (vnode) => childrenOf$1(vnode).flat().filter(isTextual).map(textOf).join('');
/** The HTML that `trustchildren` last set in each element. */
const trusted = new WeakMap();
/** Elements whose attributes or children the renderer has not seen, since a directive kept it out. */
const unseenAttributes = new WeakSet();
const unseenChildren = new WeakSet();
function leave(element) {
    const className = element.getAttribute('slanimatedestroy')?.trim();
    if (!className)
        return void removeNode(element);
    const animations = () => element.getAnimations?.().filter((animation) => 'animationName' in animation) ?? [];
    const before = animations();
    element.classList.add(...className.split(/\s+/));
    spent.add(element);
    const started = animations().filter((animation) => !before.includes(animation) && animation.effect.getComputedTiming().endTime !== Infinity);
    if (!started.length)
        removeNode(element);
    else
        Promise.allSettled(started.map(({ finished }) => finished)).then(() => removeNode(element));
}
/** Empties the element and forgets its children. */
function clear(m) {
    const element = m.node;
    disposeChildren(m);
    element.childNodes.forEach(release);
    element.replaceChildren();
    m.children = m.value = null;
    trusted.delete(element);
}
function holderOf$1(m) {
    const [nearest] = positionsOfLives(m);
    return nearest ? nearest.state.component : m.context.holder;
}
function renderContent(m, vnode, directive, cursor) {
    const element = m.node;
    const list = listOf(vnode.attrs, holderOf$1(m));
    const holder = m.children?.[0];
    if (isListHolder(holder) && holder.type !== list?.name) {
        removeRows(holder.children);
        m.children = null;
    }
    if (list) {
        if (!cursor &&
            !isListHolder(m.children?.[0]) &&
            (m.children || m.value || trusted.has(element)))
            clear(m);
        renderRows(m, list, cursor);
    }
    else if (directive === 'trustchildren') {
        const html = trustedHTML(vnode);
        if (trusted.get(element) === html)
            return;
        const content = parseHTML(html, namespaceIn(element));
        const { childNodes } = element;
        const isThere = cursor &&
            childNodes.length === content.childNodes.length &&
            [...content.childNodes].every((node, index) => node.isEqualNode(childNodes[index]));
        if (!isThere) {
            clear(m);
            element.append(content);
        }
        trusted.set(element, html);
    }
    else {
        if (trusted.has(element))
            clear(m);
        patchChildren(m, childrenOf$1(vnode), cursor);
    }
}
/** Renders an element that has, or has had, a directive. */
function direct(m, vnode, isNew, cursor) {
    const element = m.node;
    const { attrs } = vnode;
    const directive = directiveOf(attrs);
    const exists = !isNew && (attrs.id == null || String(attrs.id) === idOf(element));
    const skips = (name) => exists && (directive === 'useexisting' || directive === name);
    const before = m.state;
    m.flags |= DIRECTED;
    if (cursor) {
        unseenAttributes.add(element);
        unseenChildren.add(element);
    }
    // Another id makes it another element, and what was drawn in the former one must go.
    if (!isNew && !exists && (directive === 'useexisting' || directive === 'onlyself'))
        clear(m);
    if (!skips('onlychildren')) {
        patchAttributes(m, attrs, isNew ? CREATED : unseenAttributes.delete(element) ? ADOPTED : undefined);
    }
    try {
        if (!skips('onlyself')) {
            renderContent(m, vnode, directive, unseenChildren.delete(element) ? new Cursor(contentOf$1(element)) : undefined);
        }
    }
    catch (error) {
        fail$2(error, m);
    }
    if (!skips('onlychildren'))
        patchLive(m, before);
}

// What the renderer is told about components.
function afterHandler(m, result, isAttribute) {
    const context = m.context;
    const outermost = positionsOfLives(m).pop();
    if (isAttribute || outermost || context.holder)
        passAfter(result);
    if (!outermost || context.holder || context.waiting)
        return;
    // Passes do not reach into a function view, so a component there renders by itself.
    const refresh = () => {
        if (isAutomatic && outermost.part === componentPart)
            render(context, () => redraw(outermost));
    };
    if (isThenable(result))
        result.then(refresh, refresh);
    whenIdle(refresh);
}
const componentContext = (root, extras) => createContext(root, {
    recognise: (value) => isComponent(value) ? componentPart : value instanceof Node ? nodePart : undefined,
    direct,
    leave,
    afterHandler,
    ...extras,
});

// Wraps timers, `fetch` and XHR so that they cause passes, for as long as a component is attached.
const restores = [];
/** @param call Runs the original, given as a function of the arguments. */
function wrap(owner, name, call) {
    const methods = owner;
    const original = methods?.[name];
    if (!original)
        return;
    let isActive = true;
    const wrapper = function (...args) {
        const run = (...given) => original.apply(this, given);
        return isActive && !isDetached ? call(run, args, this) : run(...args);
    };
    methods[name] = Object.assign(wrapper, original);
    restores.push(() => {
        // If other code has wrapped it in turn, it has to stay, and only passes calls on.
        isActive = false;
        if (methods[name] === wrapper)
            methods[name] = original;
    });
}
/** `finally` keeps a rejection unhandled if the caller does not handle it. */
const passOnSettling = (original, args) => {
    const result = original(...args);
    return result instanceof Promise ? result.finally(schedulePass) : result;
};
function wrapGlobals() {
    if (restores.length)
        return;
    for (const name of ['setTimeout', 'setInterval']) {
        wrap(globalThis, name, (start, [callback, ...rest]) => {
            function withPass(...args) {
                schedulePass();
                return callback.apply(this, args);
            }
            return start(typeof callback === 'function' ? withPass : callback, ...rest);
        });
    }
    wrap(globalThis, 'fetch', passOnSettling);
    for (const name of ['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes']) {
        wrap(globalThis.Response?.prototype, name, passOnSettling);
    }
    wrap(globalThis.XMLHttpRequest?.prototype, 'send', (send, args, request) => {
        request.addEventListener('loadend', schedulePass);
        return send(...args);
    });
}
const restoreGlobals = () => endScope(restores);

// A view on an element of the page, from its first render to its end.
const mounts = new Set();
const mountAt = (element) => [...mounts].find((mount) => mount.element === element);
function checkRoot(component, view, host) {
    const isOneElement = view instanceof PartValue
        ? view.part.check?.(view, host)?.isSingle
        : isElement(view) ||
            isComponent(view) ||
            (isVNode(Object(view)) && localNameOf(view));
    if (!isOneElement) {
        throw new TypeError(`${nameOf(component)}'s view() must return exactly one root element.`);
    }
}
class Mount {
    /** A component's root becomes the element, while a function view renders inside it. */
    constructor(element, view) {
        this.element = element;
        this.view = view;
        /** Until then, only the component's own `slOnInit` has run, and it can be ended at any time. */
        this.isDrawn = false;
        this.wasConnected = false;
        const isInside = typeof view === 'function';
        const isStill = () => !isInside && !(isAutomatic && attached.has(this));
        // A nested component that renders alone may replace the root element too.
        const afterDraw = isInside ? undefined : () => this.follow();
        if (!element.parentNode)
            document.createDocumentFragment().append(element);
        this.context = componentContext(element, { isStill, afterDraw, showsData: isInside });
        this.root = new Mounted(null, isInside ? element : element.parentNode, this.context);
        this.effect = new Effect(() => isStill() || this.refresh(), 1);
        this.id = idOf(element);
        mounts.add(this);
        this.occupy();
    }
    attach() {
        attached.add(this);
        wrapGlobals();
    }
    detach() {
        attached.delete(this);
        if (!attached.size)
            restoreGlobals();
    }
    /** Renders at once, or right after the render of this tree that is under way. */
    refresh(throws, view = this.view) {
        if (this.context.renders)
            whenIdle(() => this.refresh(false, view));
        else if (this.wasConnected && !this.element.isConnected)
            release(this.element);
        else if (mounts.has(this))
            render(this.context, () => this.draw(view), throws);
    }
    /** Call it inside a render. A view that throws has touched nothing. */
    draw(view = this.view) {
        this.isDrawn = true;
        try {
            this.effect.read(() => typeof view === 'function' ? this.drawInside(view) : this.drawOver(view));
        }
        catch (error) {
            fail$2(error, { host: this.element });
        }
    }
    /** Runs the destroy hooks and stops everything. The DOM stays. */
    end() {
        if (!mounts.delete(this))
            return;
        this.detach();
        this.vacate();
        this.effect.stop();
        render(this.context, () => {
            dispose(this.root);
            if (this.life)
                endLife(this.life);
        });
    }
    drawInside(view) {
        const { root, element } = this;
        const value = view();
        if (value === undefined)
            throw new TypeError(`The view on #${this.id} returned nothing.`);
        if (root.part)
            return patch(root, value);
        const cursor = new Cursor(element);
        build(root, value, cursor);
        cursor.finish();
    }
    drawOver(component) {
        const { root, element } = this;
        const value = viewOf$1((this.context.holder = component));
        checkRoot(component, value, root.host);
        // Other code may have moved the element, and the positions that hold it must know.
        for (let m = root; m; m = m.node ? undefined : m.children?.[0]) {
            m.host = element.parentNode ?? m.host;
        }
        if (root.part)
            patch(root, value);
        else {
            const cursor = new Cursor(root.host, element, element.nextSibling);
            owners.delete(element);
            build(root, value, cursor);
            // A nested component that failed leaves the page's element where it is.
            if (isElement(firstLeaf(root).node))
                cursor.finish();
        }
        this.follow();
    }
    /** Moves to the view's present root element, and sees that it has an id. */
    follow() {
        const { node } = firstLeaf(this.root);
        if (!isElement(node))
            return;
        if (node !== this.element) {
            takeSeat(node, this.context, this.element);
            removeNode(this.element);
            this.vacate();
            this.element = node;
            this.occupy();
        }
        owners.add(node);
        const id = idOf(node);
        if (!id && this.id)
            node.setAttribute('id', this.id);
        else if (id !== this.id) {
            if (this.id)
                console.error(`The view mounted on "${this.id}" has the root id "${id}", and is now mounted under that.`);
            this.id = id;
        }
    }
    occupy() {
        const { element } = this;
        this.untie?.();
        this.wasConnected = element.isConnected;
        takeSeat(element, this.context);
        this.untie = tie(element, () => {
            if (!this.context.renders)
                return this.end();
            // The view itself is replacing its root, unless it turns out to have none in the page.
            afterRender(() => (this.element === element || !this.element.isConnected) && this.end());
        });
    }
    vacate() {
        this.untie?.();
        owners.delete(this.element);
    }
}

const lookUp$1 = (target) => typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;
function find(target, action) {
    const element = lookUp$1(target);
    if (isElement(element))
        return element;
    console.error(`Cannot ${action}: the page has no element "${String(target)}".`);
}
/** The view that each element last showed, once that has ended. */
const formerViews = new WeakMap();
/** Ends what is mounted on the element, and all inside it. The DOM stays for the next mount to adopt. */
function endMount(element) {
    const former = mountAt(element);
    if (!former)
        return;
    if (former.context.renders && former.isDrawn)
        return whenIdle(() => former.end());
    formerViews.set(element, former.view);
    [...element.childNodes].forEach(release);
    former.end();
}
/**
 * What was typed into one view must not turn up in the fields of another. Nor may a frame pass on:
 * giving it another address adds a history entry, and Back would undo only that.
 */
function resetAfterOtherView(element, view) {
    const former = formerViews.get(element);
    formerViews.delete(element);
    if (!former || former === view)
        return;
    if (isComponent(former) && isComponent(view) && isSameKind(former, view))
        return;
    for (const kept of findAll(element, `${FIELDS},iframe`)) {
        if (kept.closest('[sldirective],[sluseexisting]'))
            continue;
        if (kept.localName !== 'iframe')
            resetField(kept);
        else if (kept !== element)
            kept.remove();
    }
}
/**
 * Renders a view at once. A component's root becomes the target; a function view renders inside it.
 * HTML that is there already is adopted.
 * @param attachDetector Whether passes render the component.
 * @returns The root element, or `undefined` if there is no such target.
 * @example
 * mount('count', () => html`<b>${state.count}</b>`);
 */
function mount(target, view, attachDetector = true) {
    const element = find(target, 'mount');
    if (!element)
        return undefined;
    if (typeof view !== 'function' && !isComponent(view)) {
        throw new TypeError('mount needs a function, or an object with a view() method.');
    }
    endMount(element);
    const former = mountAt(element);
    if (former) {
        // A hook of the view that is rendering there has asked for this one.
        if (former.context.renders)
            whenIdle(() => mount(former.element, view, attachDetector));
        else
            return mount(former.element, view, attachDetector);
        return element;
    }
    resetAfterOtherView(element, view);
    const created = new Mount(element, view);
    render(created.context, () => {
        if (typeof view !== 'function') {
            if (attachDetector)
                created.attach();
            callHook((created.life = { component: view, scope: [] }), 'slOnInit');
            queueAfterInit(created.life);
        }
        if (mounts.has(created))
            created.draw();
    }, true);
    return created.element;
}
/**
 * Runs the destroy hooks of the view on the target, and stops its listeners and effects.
 * The target stays in the page, empty.
 */
function unmount(target) {
    const former = mountAt(lookUp$1(target));
    if (!former)
        return;
    if (former.context.renders)
        return whenIdle(() => unmount(former.element));
    const { element } = former;
    endMount(element);
    findAll(element, '*').forEach(forgetHandlers);
    element.replaceChildren();
}
/** Renders a component's view into the target at once, without its hooks and without attaching it. */
function update(target, component) {
    const element = find(target, 'update');
    if (!element)
        return;
    if (typeof mountAt(element)?.view === 'function')
        endMount(element);
    const current = mountAt(element) ?? new Mount(element, component);
    if (!current.life)
        current.view = component;
    current.refresh(true, component);
}
/**
 * Takes over server-rendered HTML. The element's `slssrclass` names the component's class, which is
 * looked up on `window` and then on `this`.
 * @example
 * hydrate.call({ Cart }, 'cart');
 */
function hydrate(target, attachDetector = true) {
    const element = find(target, 'hydrate');
    if (!element)
        return undefined;
    const name = element.getAttribute('slssrclass');
    const Class = [window, this]
        .map((holder) => holder?.[name])
        // `Image`, `Comment` and other names of the browser's own must not hide the page's classes.
        .find((candidate) => typeof candidate === 'function' && !/\[native code]/.test(String(candidate)));
    if (name && Class)
        return mount(element, untracked(() => new Class()), attachDetector);
    const cause = name
        ? `there is no class "${name}" on window or this`
        : 'it has no slssrclass attribute';
    console.error(`Cannot hydrate "${String(target)}": ${cause}.`);
}
/**
 * Makes an element that is not in the document. Its handlers work, but it is never rendered again.
 * @param isDetached Spares its components `slAfterInit` and `slOnDestroy` when it becomes an `slfor` row.
 */
function renderElement(vnode, isDetached = false) {
    const host = document.createDocumentFragment();
    const context = componentContext(host, { waiting: [], isStill: () => true });
    const tree = new Mounted(null, host, context);
    render(context, () => build(tree, vnode, null), true);
    const element = host.removeChild(firstLeaf(tree).node);
    if (!isDetached)
        looseTrees.set(element, tree);
    return element;
}
/** Renders at once, under either strategy: the view on that target, or all that are attached. */
function detectChanges(target) {
    if (target != null)
        return mountAt(lookUp$1(target))?.refresh(true);
    for (const each of [...mounts])
        if (typeof each.view === 'function')
            each.refresh(true);
    if (isRendering())
        whenIdle(runPass);
    else
        runPass(true);
}
/** Whether passes render a component on that target. */
function isDetectorAttached(target) {
    return attached.has(mountAt(lookUp$1(target)));
}
/** Makes passes skip the component on that target. Its DOM and handlers stay. */
function detachDetector(target) {
    mountAt(lookUp$1(target))?.detach();
}

/**
 * Writes a component, template or function view as HTML. It needs no DOM, and mounts nothing.
 * @example
 * response.end(renderToString(new Cart()));
 */
function renderToString(view) {
    const started = [];
    const around = [];
    const scope = [];
    const hooks = {
        object(value, namespace, write) {
            if (!isComponent(value)) {
                const { nodeType, outerHTML, textContent } = value;
                return nodeType && typeof Node === 'function' && value instanceof Node
                    ? (outerHTML ??
                        (nodeType === 11
                            ? write([...value.childNodes], namespace)
                            : escapeText(textContent)))
                    : undefined;
            }
            started.push(value);
            inScope(scope, () => value.slOnInit?.());
            around.unshift(value);
            const html = write(viewOf$1(value), namespace);
            around.shift();
            return html;
        },
        content(vnode, namespace, write) {
            const attrs = vnode.attrs ?? {};
            const list = listOf(attrs, around[0]);
            if (list)
                return write(list.items.map((item) => list.make(item)), namespace);
            return directiveOf(attrs) === 'trustchildren' ? trustedHTML(vnode) : undefined;
        },
    };
    try {
        return untracked(() => stringify(view, hooks));
    }
    finally {
        for (const component of started)
            component.slOnDestroy?.();
        endScope(scope);
    }
}

let state = {};
/** Replaces the one application-wide state. Nothing is copied, merged or rendered. */
function setState(value) {
    state = value;
}
/** The value last given to {@link setState}; at first an empty object. */
function getState() {
    return state;
}

const VERSION = '1.0.0';
/** The library's version. */
function version() {
    return VERSION;
}

const describe = (what, error) => error === undefined ? what : `${what}: ${messageOf(error)}`;
/** Reports `[name] what: the error's message`, with the error as the cause. */
function logError(app, what, error, element, source = 'expression') {
    report(new Error(`[${app.name}] ${describe(what, error)}`, { cause: error }), source, element);
}
const logged = new WeakMap();
/** Like `logError`, but a fault that every row or every render repeats is reported once. */
function logOnce(app, what, error) {
    const messages = logged.get(app) ?? new Set();
    const message = describe(what, error);
    if (messages.has(message))
        return;
    logged.set(app, messages.add(message));
    logError(app, what, error);
}
/** Runs a handler or a callback, so that its failure, now or as a rejection, is only logged. */
const guard = (app, what, task, element) => catching(task, (error) => logError(app, what, error, element, 'handler'));

// The `events` option: handlers that are delegated from the app's element.
function findMatch(el, event, selector) {
    try {
        const found = closest(event.target, selector);
        if (found && contains(el, found) && (event.bubbles || found === event.target))
            return found;
    }
    catch {
        // An invalid selector matches nothing.
    }
}
function delegateEvents(app) {
    const { el, events } = app;
    const rules = Object.keys(events)
        .filter((key) => isFunction(events[key]))
        .map((key) => /^\s*(\S*)(.*)/s.exec(key));
    const matchesOf = new WeakMap();
    const run = (event) => matchesOf.get(event)?.forEach((element, index) => {
        const [key] = rules[index];
        const handle = () => events[key](event, element);
        if (element)
            guard(app, `The handler of "${key}" failed`, handle, element);
    });
    // Matching happens on the way down, before any handler's render can remove the target.
    const onWayDown = (event) => {
        matchesOf.set(event, rules.map(([, type, selector]) => type === event.type ? findMatch(el, event, selector.trim()) : undefined));
        if (!event.bubbles)
            run(event);
    };
    const onWayUp = (event) => event.bubbles && run(event);
    // A listener that is added twice for one type counts once.
    const apply = (method) => rules.forEach(([, type]) => {
        el[method](type, onWayDown, true);
        el[method](type, onWayUp);
    });
    apply('addEventListener');
    return () => apply('removeEventListener');
}

// What the names in an expression stand for.
/** An app's own frame. For a nested island, `outer` is the names around its element. */
const appNames = (app, { isIsland = false, outer } = {}) => ({ app, pointer: undefined, value: undefined, outer, isIsland, key: undefined });
const withPointer = (outer, pointer, value) => ({
    app: outer.app,
    pointer,
    value,
    outer,
    isIsland: outer.isIsland,
    key: undefined,
});
/** The loop variables in scope, by name. */
function pointersOf(names) {
    if (!names)
        return {};
    const pointers = pointersOf(names.outer);
    if (names.pointer && names.pointer !== '$refs')
        pointers[names.pointer] = names.value;
    return pointers;
}
/** `in` sees a class's getters, and subscribes to a reactive key that is not there yet. */
const has$1 = (object, key) => isObject(object) && key in object && (!(key in Object.prototype) || Object.hasOwn(object, key));
const hasFunction = (table, key) => isFunction(table[key]) && has$1(table, key);
function holderOf(app, name) {
    if (hasFunction(app.methods, name))
        return app.methods;
    if (name === 'data')
        return app;
    if (has$1(app.data, name))
        return app.data;
    if (app.allowBuiltins.includes(name) && name !== 'eval' && name !== 'Function')
        return globalThis;
}
/** Reads a name, which calls it if it is a method. With `invoke`, hands it to that instead. */
function resolve(names, name, invoke) {
    let value;
    let holder;
    let frame = names;
    for (; frame; frame = frame.outer) {
        if (frame.pointer ? frame.pointer === name : (holder = holderOf(frame.app, name)))
            break;
    }
    if (frame) {
        const { app } = frame;
        value = holder ? holder[name] : frame.value;
        if (holder === app.methods) {
            return invoke
                ? invoke(names, value, holder, app)
                : value.call(holder, app);
        }
    }
    else if (!names.isIsland && (name === 'state' || name === 'name'))
        value = names.app[name];
    return invoke ? invoke(names, value, holder) : value;
}
/** The data that an assignment to the name goes to: the nearest that has the key, else the app's. */
function dataFor(names, name) {
    for (let frame = names; frame; frame = frame.outer) {
        if (frame.pointer === name || name === 'data') {
            throw new TypeError(`"${name}" cannot be assigned, only its members.`);
        }
        if (!frame.pointer && has$1(frame.app.data, name))
            return frame.app.data;
    }
    return names.app.data;
}
function applyFilter(names, name, value, place) {
    for (let frame = names; frame; frame = frame.outer) {
        const { app } = frame;
        if (hasFunction(app.filters, name)) {
            return app.filters[name](app, value);
        }
    }
    logOnce(names.app, `${place}: Unknown filter "${name}"`);
    return value;
}

// Attributes that bring elements to life. Islands and callers meet here without importing each other.
/** The roots that this copy of the library has started. */
const roots$1 = new Set();
/** The roots that any copy has started, each with the function that stops it. */
const startedRoots$1 = () => shared('roots', () => new Map());
/** Those of the copy that started first, so that any copy's swaps reach the page's islands. */
const behaviours = (all = []) => {
    const known = shared('behaviours', () => []);
    if (!known.length)
        known.push(...all);
    return known;
};
/** Past this many nodes added to one parent, one query of the parent is cheaper than one for each. */
const MANY_NODES = 16;
/** Whether the node is in a started root and not among users' content. */
const isActive = (node) => [...startedRoots$1().keys()].some((root) => contains(root, node)) &&
    !closestAround(node, '[c-pre]');
function enterElement(behaviour, element) {
    if (isActive(element))
        attempt(() => behaviour.enter(element), 'start', element);
}
/** Starts the behaviours of a node and its descendants. */
function enter$1(node) {
    for (const behaviour of behaviours()) {
        // One attribute at a time, which a browser can answer without visiting every element.
        for (const name of behaviour.attributes) {
            for (const element of findAll(node, `[${name}]`))
                enterElement(behaviour, element);
        }
    }
}
/** Brings to life, at once, the nodes that a swap has put in the page. */
function arrive(nodes) {
    sweep();
    const parent = nodes[0]?.parentNode;
    if (!parent)
        return;
    if (isActive(nodes[0]))
        behaviours().forEach((each) => each.swapped?.(nodes));
    // A directive may have put other nodes in the place of these.
    if (nodes.some((node) => node.parentNode !== parent))
        return enter$1(parent);
    enterAll(nodes);
}
function enterAll(nodes) {
    const elements = nodes.filter(isElement);
    const starts = elements.length > MANY_NODES ? elements.map((node) => node.parentNode) : elements;
    for (const node of new Set(starts))
        if (node)
            enter$1(node);
}
function notice$2(records) {
    if (!records)
        return roots$1.forEach(enter$1);
    const added = [];
    for (const { target, attributeName, addedNodes } of records) {
        if (attributeName) {
            for (const behaviour of behaviours()) {
                if (behaviour.attributes.includes(attributeName))
                    enterElement(behaviour, target);
            }
        }
        else if (addedNodes.length > MANY_NODES)
            added.push(target);
        else
            for (let index = 0; index < addedNodes.length; index++)
                added.push(addedNodes[index]);
    }
    enterAll(added);
}
/** Runs the behaviours in a root, now and for whatever enters it later. */
function watchRoot(root, all) {
    behaviours(all);
    roots$1.add(root);
    setWatcher({ roots: roots$1, attributes: all.flatMap(({ attributes }) => attributes), notice: notice$2 });
    enter$1(root);
    return () => {
        roots$1.delete(root);
        if (!roots$1.size)
            setWatcher(undefined);
    };
}
/** A copy of the element as the server wrote it. Swapping its nodes in restores the islands' data. */
function saveSource(element) {
    const clone = inertDocument().importNode(element, true);
    for (const behaviour of behaviours())
        behaviour.save?.(element, clone);
    return clone;
}

let isDrafting = false;
/** Renders with no listeners, refs or effects. */
function inDraft(work) {
    const outer = isDrafting;
    isDrafting = true;
    try {
        work();
    }
    finally {
        isDrafting = outer;
    }
}
/** Points a draft's tree at the nodes in the page, and starts what was held back. */
function moveTo(m, live) {
    m.host = live(m.host);
    const { move } = m.part;
    if (move)
        return move(m, live);
    m.node &&= live(m.node);
    const memory = m.state;
    const slots = m.value?.slots ?? [];
    new Set([...(m.children ?? []), ...(slots.length ? memory : [])]).forEach((child) => child instanceof Mounted && moveTo(child, live));
    slots.forEach(({ isAttached, attribute, write }, index) => {
        const draft = memory[2 * index];
        const target = (memory[2 * index] = live(draft));
        // A morph closes nothing, since the user may have opened it. A binding does.
        if (attribute === 'open')
            copyAttribute(target, draft, attribute);
        if (!isAttached)
            return;
        if (attribute)
            bindLive(target, attribute, draft[attribute]);
        else
            memory[2 * index + 1] = write(target, memory[2 * index + 1], CREATED, m);
    });
}

// Directives that keep state. The element owns it, so it outlives a morph that binds the element anew.
class Attachment {
    constructor() {
        this.scope = [];
        /** The slots that hold it: two, while a morph hands it over. */
        this.holders = 0;
    }
}
const attachments = new WeakMap();
const attachmentOf = (element, key) => attachments.get(element)?.get(key);
/** Tells an element from its like: by the directives that keep state on it, and the keys of its rows. */
function identityOf(element) {
    let identity = '';
    for (const [key, attachment] of attachments.get(element) ?? []) {
        identity += key;
        for (let names = attachment.names; names; names = names.outer) {
            if (typeof names.key === 'string' || typeof names.key === 'number')
                identity += ',' + names.key;
        }
    }
    return identity;
}
/** @param key The directive as it was written. The same key on the same element is the same attachment. */
const attachedSlot = (node, key, start) => createSlot({
    node,
    isLate: true,
    isAttached: true,
    write(element, names, previous) {
        let attachment = attachmentOf(element, key);
        if (!attachment) {
            attachment = new Attachment();
            attachments.set(element, (attachments.get(element) ?? new Map()).set(key, attachment));
        }
        attachment.names = names;
        if (isDrafting)
            return names;
        if (attachment !== previous && !attachment.holders++)
            start(element, attachment);
        attachment.update?.();
        return attachment;
    },
    release(attachment, element) {
        if (!(attachment instanceof Attachment) || --attachment.holders)
            return;
        attachments.get(element).delete(key);
        endScope(attachment.scope);
    },
});

// How an island inside a template gets the names around it, loop variables included.
/** Under this key an element holds its app. It is the same in every copy of the library. */
const APP = /* @__PURE__ */ Symbol.for('blockframe.app');
/** The names around each island that a template has rendered. */
const namesAround = new WeakMap();
function islandSlot(node) {
    const slot = attachedSlot(node, 'c-app', (element, attachment) => {
        attachment.update = () => afterRender(() => (element[APP] ? element[APP].render() : enter$1(element)));
    });
    const { write } = slot;
    slot.write = (element, names, previous, m) => {
        // A draft needs them too, to expand the island.
        namesAround.set(element, names);
        return write(element, names, previous, m);
    };
    return slot;
}

/** The URL as a link in the page would read it. Throws if it is invalid. */
const resolveUrl = (url) => new URL(url, document.baseURI);
const withoutFragment = (url) => url.split('#')[0];
/** The element that the address's fragment names, found as the browser finds it. */
function findAnchor() {
    const fragment = location.hash.slice(1);
    return document.getElementById(fragment) ?? document.getElementById(decode(fragment));
}

// Adds to a request what the page has configured, whichever API and transport it goes through.
const isRead = (method) => /^(GET|HEAD|OPTIONS)$/i.test(method);
function isOwnOrigin(url) {
    try {
        return resolveUrl(url).origin === location.origin;
    }
    catch {
        return false;
    }
}
const cookie = (name) => decode(document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1] ?? '');
function csrfHeaders() {
    const { csrf = true } = configuration();
    if (csrf !== true)
        return csrf ? [[csrf.header, csrf.token()]] : [];
    const meta = document.querySelector('meta[name="csrf-token"]');
    const field = document.querySelector('[name="csrfmiddlewaretoken"]');
    return [
        ['X-CSRF-Token', meta?.content],
        ['X-XSRF-TOKEN', cookie('XSRF-TOKEN')],
        ['X-CSRFToken', cookie('csrftoken') || field?.value],
    ];
}
const listHeaders = (headers) => Symbol.iterator in Object(headers) ? [...headers] : Object.entries(headers ?? {});
/**
 * Headers rank, whatever their letter case: `defaults`, then CSRF tokens, then those of
 * `configure`, then the request's own. So do timeouts. Call it once the URL is final, since the
 * URL decides whether tokens go along.
 */
function prepare(draft, defaults = {}) {
    const { headers: configured, timeout } = configuration();
    const method = (draft.method ?? 'GET').toUpperCase();
    const headers = listHeaders(defaults.headers);
    if (isOwnOrigin(draft.url)) {
        if (!isRead(method))
            headers.push(...csrfHeaders().filter(([, token]) => token));
        headers.push(...listHeaders(isFunction(configured) ? configured() : configured));
    }
    headers.push(...listHeaders(draft.headers));
    const winners = new Map(headers.map((header) => [header[0].toLowerCase(), header]));
    return {
        ...draft,
        method,
        headers: Object.fromEntries([...winners.values()].filter((header) => header[1] != null)),
        timeout: draft.timeout ?? timeout ?? defaults.timeout ?? 0,
    };
}
/** Adds to a URL's query, before any fragment. The rest stays as it is written. */
const addQuery = (url, query) => query
    ? url.replace(/^[^#]*/, (start) => start + (/[?&]$/.test(start) ? '' : start.includes('?') ? '&' : '?') + query)
    : url;

// Decides whether one caller's request is sent, dropped or queued, and which ones it supersedes.
const isSameKey = (a, b) => !!a && a.length === b?.length && a.every((item, index) => item === b[index]);
/** @returns Nothing if the request is dropped or queued. */
function admit(gate, intent) {
    for (const [pending] of gate) {
        if (!pending.isWaiting && isSameKey(pending.key, intent.key)) {
            pending.retry = intent.retry ?? pending.retry;
            return;
        }
    }
    for (const [pending, controller] of gate) {
        if (intent.lane &&
            intent.lane === pending.lane &&
            (pending.isWaiting || isRead(pending.method))) {
            gate.delete(pending);
            controller.abort();
        }
    }
    const controller = new AbortController();
    const ticket = {
        ...intent,
        retry: undefined,
        signal: controller.signal,
        end() {
            if (gate.delete(ticket))
                ticket.retry?.();
        },
    };
    gate.set(ticket, controller);
    return ticket;
}

const isOk = (status) => status >= 200 && status < 300;
const timedOut = (url, timeout) => new DOMException(`The request to ${url} took more than ${timeout} ms.`, 'TimeoutError');
/** Resolves to what `read` makes of the response. The timeout and the signal cover that too. */
async function sendFetch({ url, timeout, signal, ...options }, read) {
    const controller = new AbortController();
    const cancel = () => controller.abort(signal?.reason);
    const timer = timeout && setTimeout(() => controller.abort(timedOut(url, timeout)), timeout);
    if (signal?.aborted)
        cancel();
    signal?.addEventListener('abort', cancel);
    try {
        return await read(await fetch(url, { ...options, signal: controller.signal }));
    }
    catch (error) {
        // Not every browser rejects with the reason for an abort.
        throw controller.signal.reason ?? error;
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
    }
}
/**
 * Resolves to the request once the whole reply has come. `setUp` runs just before it is sent: the
 * place for `upload.onprogress` and `responseType`.
 */
function sendXhr({ url, method, headers, body, timeout, credentials }, setUp) {
    return new Promise((resolve, reject) => {
        const xhr = new XMLHttpRequest();
        xhr.open(method, url);
        xhr.timeout = timeout;
        xhr.withCredentials = credentials === 'include';
        for (const name in headers)
            xhr.setRequestHeader(name, headers[name]);
        xhr.onload = () => resolve(xhr);
        xhr.ontimeout = () => reject(timedOut(url, timeout));
        xhr.onerror = xhr.onabort = () => reject(new DOMException(`The request to ${url} failed.`, 'NetworkError'));
        setUp?.(xhr);
        xhr.send(body);
    });
}

// An app's requests, and the `state` flags that follow them.
const traffics = new WeakMap();
/** Values to compare, since a double click makes two equal bodies and not one. */
function contentOf(value) {
    if (value instanceof FormData) {
        // An empty file field gives a new, nameless file each time.
        return [...value].flat().map((item) => (item.name === '' ? '' : item));
    }
    if (value instanceof URLSearchParams)
        return [String(value)];
    if (!isPlainObject(value) && !Array.isArray(value))
        return [value];
    // The keys come first, so that different shapes never flatten to the same list.
    return [JSON.stringify(Object.keys(value)), ...Object.values(value).flatMap(contentOf)];
}
async function perform(app, { method = 'GET', address, body, delay = 0, send, finish = () => app.render() }, callbacks) {
    const traffic = traffics.get(app) ?? { gate: new Map() };
    traffics.set(app, traffic);
    const { gate } = traffic;
    const showState = () => {
        const error = !gate.size && !!traffic.hasFailed;
        Object.assign(app.state, { loading: gate.size > 0, success: !gate.size && !error, error });
    };
    const target = [method.toUpperCase(), ...contentOf(address)];
    const isWaiting = delay > 0;
    const lane = isWaiting ? (isRead(method) ? 'read' : target.join()) : undefined;
    if (!gate.size)
        traffic.hasFailed = false;
    const ticket = admit(gate, { method, key: [...target, ...contentOf(body)], lane, isWaiting });
    if (!ticket)
        return;
    const { signal } = ticket;
    showState();
    app.render();
    if (isWaiting) {
        await new Promise((resume) => {
            const timer = setTimeout(resume, delay);
            signal.onabort = () => clearTimeout(timer);
        });
    }
    ticket.isWaiting = false;
    const [outcome] = await Promise.allSettled([send(signal)]);
    if (!gate.has(ticket))
        return;
    // Before the callbacks, which may send the same request again.
    ticket.end();
    const fail = (reason, isFault) => {
        traffic.hasFailed = true;
        showState();
        guard(app, 'The error callback failed', () => callbacks?.error?.(reason));
        if (isFault && !callbacks?.error)
            logError(app, 'A request failed', reason, undefined, 'handler');
    };
    if (outcome.status === 'rejected')
        fail(outcome.reason, outcome.reason instanceof ReferenceError);
    else {
        showState();
        try {
            const result = callbacks?.success?.(outcome.value);
            guard(app, 'The success callback failed', () => result);
        }
        catch (error) {
            fail(error, true);
        }
    }
    guard(app, 'The finally callback failed', () => callbacks?.finally?.());
    finish();
}
async function readJSON(response) {
    const { status } = response;
    const text = await response.text();
    let data = text;
    let parseError;
    try {
        data = text ? JSON.parse(text) : null;
    }
    catch (error) {
        parseError = error;
    }
    if (data?.error)
        throw data;
    if (status < 200 || status > 299) {
        const error = new Error(`The server answered with status ${status}.`);
        throw Object.assign(error, { response: { status, data: text && data } });
    }
    if (parseError)
        throw parseError;
    return data;
}
function fetchRequest(app, url, options, callbacks, delay) {
    const draft = { ...options, url: String(url) };
    const send = async (own) => {
        const signal = draft.signal ? AbortSignal.any([own, draft.signal]) : own;
        return sendFetch(prepare({ ...draft, signal }), readJSON);
    };
    const { method, body } = draft;
    guard(app, 'fetchRequest', () => perform(app, { method, address: [draft.url], body, delay, send }, callbacks));
}
function axiosRequest(app, config, callbacks, delay, finish) {
    const send = async (signal) => {
        const { axios } = globalThis;
        if (!axios)
            throw new ReferenceError('axios is not loaded: load it, or use fetchRequest.');
        // Only a delayed call can be replaced by a newer one.
        return axios.request(delay ? { signal, ...config } : config);
    };
    guard(app, 'axios request', () => {
        const { method, baseURL, url, params, data: body } = config;
        const address = [baseURL, url, params];
        return perform(app, { method, address, body, delay, send, finish }, callbacks);
    });
}
function request(app, config, callbacks, replaceData) {
    let data;
    const success = (response) => {
        const result = callbacks?.success?.(response);
        data = (isObject(result) && !isThenable(result) ? result : response).data;
        return result;
    };
    const finish = () => {
        if (isObject(data))
            app.setData(data, replaceData);
        else
            app.render();
        guard(app, 'The done callback failed', () => callbacks?.done?.());
    };
    const error = callbacks?.error?.bind(callbacks);
    axiosRequest(app, { ...app.axiosConfig, ...config }, { success, error }, 0, finish);
}
/** Aborts the app's reads. Its writes are still sent, since a write is never lost. No callback runs. */
function cancelRequests(app) {
    const gate = traffics.get(app)?.gate;
    gate?.forEach((controller, { method }) => isRead(method) && controller.abort());
    gate?.clear();
}

// Each operator has a closure of its own, so that running one involves no further dispatch.
const BINARY = {
    '??': [1, (left, right) => (names) => left(names) ?? right(names)],
    '||': [1, (left, right) => (names) => left(names) || right(names)],
    '&&': [2, (left, right) => (names) => left(names) && right(names)],
    '==': [3, (left, right) => (names) => left(names) == right(names)],
    '!=': [3, (left, right) => (names) => left(names) != right(names)],
    '===': [3, (left, right) => (names) => left(names) === right(names)],
    '!==': [3, (left, right) => (names) => left(names) !== right(names)],
    '<': [4, (left, right) => (names) => left(names) < right(names)],
    '<=': [4, (left, right) => (names) => left(names) <= right(names)],
    '>': [4, (left, right) => (names) => left(names) > right(names)],
    '>=': [4, (left, right) => (names) => left(names) >= right(names)],
    in: [4, (left, right) => (names) => left(names) in right(names)],
    '+': [5, (left, right) => (names) => left(names) + right(names)],
    '-': [5, (left, right) => (names) => left(names) - right(names)],
    '*': [6, (left, right) => (names) => left(names) * right(names)],
    '/': [6, (left, right) => (names) => left(names) / right(names)],
    '%': [6, (left, right) => (names) => left(names) % right(names)],
};
const PREFIX = {
    '!': (operand) => (names) => !operand(names),
    '-': (operand) => (names) => -operand(names),
    '+': (operand) => (names) => +operand(names),
    typeof: (operand) => (names) => typeof operand(names),
};

// Closures for names and members, and for what is done to them: calls and assignments.
const FORBIDDEN_KEY = /^(constructor|prototype|__(proto|define.*|lookup.*)__)$/;
/** The engine's one copy of a name, which it compares and looks up without reading the characters. */
const intern = (name) => Object.keys({ [name]: 0 })[0];
const constant = (value) => () => value;
/** Converts once, so that an object cannot show one key to the check and another to the read. */
const toKey = (value) => typeof value === 'number' || typeof value === 'symbol' ? value : String(value);
function allowedKey(value) {
    const key = toKey(value);
    if (typeof key === 'string' && FORBIDDEN_KEY.test(key)) {
        throw new TypeError(`"${key}" is not allowed in an expression.`);
    }
    return key;
}
/** `owner.key` for a string, and `owner[key]` for a closure. */
function member$1(owner, key) {
    const isFixed = typeof key === 'string';
    const isSafe = isFixed && !FORBIDDEN_KEY.test(key);
    const pointer = owner.variable ?? null;
    const evaluateKey = isFixed ? constant(key) : key;
    const keyOf = (names) => allowedKey(evaluateKey(names));
    // `row.id` is the commonest expression in a list, so it costs one call and not two.
    const read = isSafe
        ? (names) => (names.pointer === pointer ? names.value : owner(names))?.[key]
        : (names) => owner(names)?.[keyOf(names)];
    if (isSafe && pointer)
        read.path = [pointer, key];
    read.locate = (names, creates) => {
        if (creates && owner.locate && owner(names) === undefined) {
            const [holder, ownerKey] = owner.locate(names, creates);
            holder[ownerKey] = {};
        }
        return [owner(names), keyOf(names)];
    };
    read.callWith = (names, invoke) => {
        const self = owner(names);
        return invoke(names, self?.[keyOf(names)], self ?? null);
    };
    return read;
}
function variable(name) {
    if (FORBIDDEN_KEY.test(name))
        return member$1(constant({}), name);
    // In a list, most names are the innermost loop variable.
    const read = (names) => (names.pointer === name ? names.value : resolve(names, name));
    read.variable = name;
    read.locate = (names) => [dataFor(names, name), name];
    read.callWith = (names, invoke) => resolve(names, name, invoke);
    return read;
}
/**
 * A call of `callee`, whose source is `text`. `maySkip` says when a missing function is no
 * failure; it gets `null` as `self` if the function's owner is missing too.
 */
function call$1(callee, text, evaluateArguments, maySkip) {
    const invoke = (names, value, self, app) => {
        if (isFunction(value)) {
            const values = evaluateArguments(names);
            return app ? value.call(self, app, ...values) : value.apply(self, values);
        }
        if (!maySkip(value, self))
            throw new TypeError(`${text} is not a function.`);
    };
    const { callWith } = callee;
    return callWith ? (names) => callWith(names, invoke) : (names) => invoke(names, callee(names));
}
/** What is assigned to is never the app's own `state` or `name`, which an island does not see. */
const asTarget = (names) => ({ ...names, isIsland: true });
/** `++` and `--`. */
const increment = (locate, operator, isPrefix) => (names) => {
    const [holder, key] = locate(asTarget(names));
    let value = holder[key];
    const previous = operator === '++' ? value++ : value--;
    holder[key] = value;
    return isPrefix ? value : previous;
};
/** `=`, or with the closure maker of a binary operator, `+=` and its kin. */
const assignment = (locate, value, combine) => (names) => {
    const [holder, key] = locate(asTarget(names));
    return (holder[key] = (combine ? combine(constant(holder[key]), value) : value)(names));
};

// The text that is being parsed, and the place in it. No parse starts inside another.
let source = '';
let position = 0;
const EXCERPT_RADIUS = 40;
const ESCAPE = /x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{((?:10|0)?[\da-fA-F]{1,4}|[\da-fA-F]{5})\}|\r\n|[^xu]/y;
const ESCAPED = {
    n: '\n',
    r: '\r',
    t: '\t',
    b: '\b',
    f: '\f',
    v: '\v',
    0: '\0',
    '\n': '',
    '\r\n': '',
};
function skipSpace() {
    while (source[position]?.trim() === '')
        position++;
}
function begin(text) {
    source = text;
    position = 0;
    skipSpace();
}
function fail$1(problem) {
    const [found] = source.slice(position, position + 2);
    problem ??= found ? `Unexpected "${found}"` : 'Unexpected end';
    const excerpt = source.slice(Math.max(0, position - EXCERPT_RADIUS), position + EXCERPT_RADIUS);
    const error = new SyntaxError(`${problem} at character ${position + 1}, in: ${excerpt}`);
    throw Object.assign(error, { isCutShort: position >= source.length - 1 });
}
/** Matches a sticky pattern here, without moving on. */
function peek$1(pattern) {
    pattern.lastIndex = position;
    return pattern.exec(source);
}
/** Moves past what a sticky pattern matches. */
function match(pattern) {
    const found = peek$1(pattern);
    if (found)
        position = pattern.lastIndex;
    return found;
}
/** Moves past a token and the white space after it, if the token is next. */
function take$1(token) {
    const text = typeof token === 'string' ? token : peek$1(token)?.[0];
    if (text === undefined || !source.startsWith(text, position))
        return undefined;
    position += text.length;
    skipSpace();
    return text;
}
const expect = (token) => take$1(token) ?? fail$1();
/** Reads the characters of a string, up to where `end` matches. */
function readText$1(end) {
    let text = '';
    while (!peek$1(end)) {
        const character = source[position] ?? fail$1();
        position++;
        if (character === '\\') {
            const [escape, ...codes] = match(ESCAPE) ?? fail$1();
            const code = codes.join('');
            text += code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPED[escape] ?? escape);
        }
        else
            text += character;
    }
    return text;
}

// A recursive-descent parser. Each rule returns a closure, so no syntax tree is built.
const NAME = /[\p{IDS}$_][\p{IDC}$]*/uy;
const MEMBER_NAME = /[\p{IDC}$]+/uy;
const FILTER_NAME = /[\p{IDS}$_][\p{IDC}$-]*/uy;
const NUMBER$1 = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const RESERVED = /(new|delete|function|class|import|await|in)(?![\p{IDC}$])/uy;
const BINARY_OPERATOR = /[=!]==?|[<>]=?|(\?\?|\|\||&&|\+(?!\+)|-(?!-)|[*/%])(?!=)|in(?![\p{IDC}$])/uy;
const PREFIX_OPERATOR = /!|\+(?!\+)|-(?!-)|typeof(?![\p{IDC}$])/uy;
const ASSIGNMENT_OPERATOR = /[-+*/%]?=/y;
const INCREMENT_OPERATOR = /\+\+|--/y;
const ARROW_AHEAD = /([\p{IDC}$]+|\([\p{IDC}$,\s]*\))\s*=>/uy;
// `ok?.5:1` is a conditional.
const OPTIONAL_CHAIN = /\?\.(?!\d+\s*:)/y;
const END = /$/y;
const LITERALS = { true: true, false: false, null: null, undefined };
let depth = 0;
let mayAssign = false;
/**
 * Each operand, member and call adds a level, and only the items of a list start level with each
 * other. That bounds the stack when a long chain runs, as well as when deep brackets are parsed.
 */
function deepen() {
    if (++depth > MAX_DEPTH)
        fail$1(`Nested or chained more than ${MAX_DEPTH} levels deep`);
}
/** Parses items up to and including `end`. A separator may follow the last. */
function list(end, item, separator = ',') {
    const items = [];
    const start = depth;
    let deepest = depth;
    while (take$1(end) === undefined) {
        depth = start;
        items.push(item());
        deepest = Math.max(deepest, depth);
        if (!take$1(separator)) {
            expect(end);
            break;
        }
    }
    depth = deepest;
    return items;
}
function closedBy(end) {
    const inner = expression();
    expect(end);
    return inner;
}
/** The items of an array, or the arguments of a call. */
function values(end) {
    const items = list(end, () => [take$1('...'), expression()]);
    return (names) => {
        const result = [];
        for (const [isSpread, item] of items) {
            if (isSpread)
                for (const value of item(names))
                    result.push(value);
            else
                result.push(item(names));
        }
        return result;
    };
}
function entry() {
    if (take$1('...'))
        return [undefined, expression()];
    const name = take$1(NAME);
    const key = name ? constant(name) : take$1('[') ? closedBy(']') : (literal() ?? fail$1());
    return [key, take$1(':') ? expression() : variable(name ?? fail$1())];
}
function object() {
    const entries = list('}', entry);
    return (names) => {
        let result = {};
        for (const [evaluateKey, value] of entries) {
            if (evaluateKey) {
                const key = toKey(evaluateKey(names));
                if (key !== '__proto__')
                    result[key] = value(names);
            }
            else
                result = { ...result, ...value(names) };
        }
        return result;
    };
}
/** The rest of a template literal. */
function template() {
    const text = readText$1(/`|\$\{/y);
    if (take$1('`'))
        return constant(text);
    take$1('${');
    const value = expression();
    if (!match(/\}/y))
        fail$1();
    const rest = template();
    return (names) => `${text}${value(names)}${rest(names)}`;
}
function literal() {
    const number = take$1(NUMBER$1);
    if (number)
        return constant(Number(number));
    const quote = match(/['"]/y)?.[0];
    if (!quote)
        return undefined;
    const text = readText$1(quote === '"' ? /"/y : /'/y);
    take$1(quote);
    return constant(text);
}
const identifier = () => peek$1(RESERVED) ? fail$1(`Unexpected "${peek$1(NAME)}"`) : intern(expect(NAME));
function primary() {
    if (peek$1(NAME)) {
        const name = identifier();
        return Object.hasOwn(LITERALS, name) ? constant(LITERALS[name]) : variable(name);
    }
    if (take$1('('))
        return closedBy(')');
    if (take$1('['))
        return values(']');
    if (take$1('{'))
        return object();
    return match(/`/y) ? template() : (literal() ?? fail$1());
}
/** A primary, and the members and calls that follow it. */
function chain() {
    const start = position;
    let left = primary();
    for (let hasOptional = false;; deepen()) {
        const end = position;
        const isOptional = !!take$1(OPTIONAL_CHAIN);
        const followsOptional = (hasOptional ||= isOptional);
        if (take$1('(')) {
            left = call$1(left, source.slice(start, end), values(')'), (value, self) => isOptional ? value == null : followsOptional && self === null);
        }
        else if (take$1('['))
            left = member$1(left, closedBy(']'));
        else if (isOptional || take$1('.'))
            left = member$1(left, intern(expect(MEMBER_NAME)));
        else
            return left;
    }
}
function target({ locate }) {
    if (!mayAssign)
        fail$1('Unexpected assignment');
    return locate ?? fail$1('Only a name or a member can be assigned');
}
function operand() {
    deepen();
    const prefix = take$1(PREFIX_OPERATOR);
    if (prefix)
        return PREFIX[prefix](operand());
    const step = take$1(INCREMENT_OPERATOR);
    const value = chain();
    if (step)
        return increment(target(value), step, true);
    return peek$1(INCREMENT_OPERATOR) ? increment(target(value), expect(INCREMENT_OPERATOR)) : value;
}
/** Operands, joined by the operators that bind tighter than `floor`. */
function binary(floor) {
    let left = operand();
    for (;;) {
        const [precedence, combine] = BINARY[peek$1(BINARY_OPERATOR)?.[0] ?? ''] ?? [];
        if (!(precedence > floor))
            return left;
        take$1(BINARY_OPERATOR);
        left = combine(left, binary(precedence));
    }
}
function arrow() {
    deepen();
    const parameters = take$1('(') ? list(')', identifier) : [identifier()];
    expect('=>');
    const body = expression();
    return (names) => (...values) => body(parameters.reduce((outer, name, index) => withPointer(outer, name, values[index]), names));
}
function expression() {
    if (peek$1(ARROW_AHEAD))
        return arrow();
    const left = binary(0);
    if (take$1('?')) {
        const ifTrue = closedBy(':');
        const ifFalse = expression();
        return (names) => (left(names) ? ifTrue(names) : ifFalse(names));
    }
    if (!peek$1(ASSIGNMENT_OPERATOR))
        return left;
    const locate = target(left);
    const operator = expect(ASSIGNMENT_OPERATOR)[0];
    return assignment(locate, expression(), BINARY[operator]?.[1]);
}
/** A bare name is called with the event. If it holds a plain value, it is only read. */
function statement() {
    const name = peek$1(/[\p{IDC}$]+(?=\s*(;|$))/uy)?.[0];
    const parsed = expression();
    if (!name || !parsed.callWith)
        return parsed;
    const withEvent = (names) => [resolve(names, '$event')];
    return call$1(parsed, name, withEvent, (value, self) => value !== undefined || !!self);
}
function parse$2(text, allowsAssignment, rule) {
    begin(text);
    depth = 0;
    mayAssign = allowsAssignment;
    const result = rule();
    expect(END);
    return result;
}
const parseExpression = (text) => parse$2(text, false, () => {
    let result = expression();
    let isHTML = false;
    for (; take$1('|'); deepen()) {
        const name = expect(FILTER_NAME);
        const input = result;
        if (name === 'asHTML')
            isHTML = true;
        else
            result = (names, place) => applyFilter(names, name, input(names, place), place);
    }
    result.isHTML = isHTML;
    return result;
});
const parseStatements = (text) => parse$2(text, true, () => {
    const statements = list(END, statement, /;[;\s]*/y);
    return (names) => statements.reduce((_previous, run) => run(names), undefined);
});
const parsePath$1 = (text) => parse$2(text, true, () => {
    const path = chain();
    return [path, target(path)];
});

/** Servers print values into expressions, so a long-lived page meets ever new ones. */
const CACHE_SIZE = 2000;
function cached(compile) {
    const cache = new Map();
    return (text) => {
        if (cache.size > CACHE_SIZE)
            cache.clear();
        if (!cache.has(text))
            cache.set(text, compile(text));
        return cache.get(text);
    };
}
/** An expression with its filters. It cannot assign. */
const compileExpression = /* @__PURE__ */ cached(parseExpression);
/** Statements joined by `;`. The result is the last one's, and a failure skips those that follow. */
const compileStatements = /* @__PURE__ */ cached(parseStatements);
/** The path of a `c-model`. */
function compileAssignment(text) {
    const [read, locate] = parsePath$1(text);
    const assign = (names, value) => {
        const [holder, key] = locate(asTarget(names), true);
        holder[key] = value;
    };
    assign.read = (names) => read(asTarget(names));
    return assign;
}

/** How many closing delimiters one placeholder may hold. It keeps the search linear. */
const MAX_CLOSERS = 100;
/** `\d{4}` is a pattern, and `{{ name }}` is a placeholder in braces, not an object to print. */
const isOnlyText = (source) => /^([\d.]+(e[+-]?\d+)?|\{.*\})$/is.test(source);
/**
 * Splits text into its literal pieces, none of them empty, and its placeholders. A placeholder ends
 * at the first closing delimiter before which a whole expression stands.
 */
function splitPlaceholders(text, [open, close], onUnparsed) {
    const pieces = [];
    let done = 0;
    let firstEnd = 0;
    for (let at = text.indexOf(open); at >= 0; at = text.indexOf(open, Math.max(at + 1, done))) {
        const start = at + open.length;
        if (firstEnd < start)
            firstEnd = text.indexOf(close, start);
        if (firstEnd < 0)
            break;
        for (let end = firstEnd, tries = 1;; tries++) {
            const source = text.slice(start, end).trim();
            try {
                const evaluate = compileExpression(source);
                if (!isOnlyText(source)) {
                    pieces.push(text.slice(done, at), { source, evaluate });
                    done = end + close.length;
                }
            }
            catch (error) {
                const mayGoOn = error.isCutShort && tries < MAX_CLOSERS;
                if (mayGoOn && (end = text.indexOf(close, end + 1)) > 0)
                    continue;
                onUnparsed?.(text.slice(at, firstEnd + close.length), error);
            }
            break;
        }
    }
    return [...pieces, text.slice(done)].filter(Boolean);
}

const isReactive = (value) => toRaw(value) !== value;
/** How many attributes have failed to compile. */
let parseFaults = 0;
/** Compiles an attribute. If it does not parse, that is logged and the result is `undefined`. */
function parse$1(app, name, text, compile) {
    try {
        return compile(text);
    }
    catch (error) {
        parseFaults++;
        logOnce(app, `${name}="${text}"`, error);
    }
}
/**
 * A failure is logged and gives the fallback, so that the render goes on.
 * @param convert Gets the values that are neither strings nor numbers.
 */
function guarded(place, evaluate, fallback, convert) {
    const [pointer, key] = evaluate?.path ?? [null];
    return (names) => {
        try {
            // Calls are most of what a row costs, and `{row.name}` takes only this one.
            const value = names.pointer === pointer
                ? names.value?.[key]
                : evaluate?.(names, place);
            const isText = typeof value === 'string' || typeof value === 'number';
            return isText || !convert ? value : convert(value);
        }
        catch (error) {
            logOnce(names.app, place, error);
            return fallback;
        }
    };
}
/** The expression in an attribute, which never throws: not in `convert` either. */
function expressionIn(app, name, text, convert) {
    return guarded(`${name}="${text}"`, parse$1(app, name, text, compileExpression), undefined, convert);
}
/** Renders the apps whose data was in reach and does not announce its changes. */
function renderPlainApps(names, always) {
    for (; names; names = names.outer) {
        const app = names.app;
        if (!names.pointer && (app === always || !isReactive(app.data)))
            app.render();
    }
}

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'];
const FLAGS = ['prevent', 'stop', 'once', 'self', 'outside', 'window', ...SYSTEM_KEYS];
const DEFAULT_DELAY = 250;
const KEY_ALIASES = new Map([
    [' ', 'space'],
    ['.', 'period'],
    ['-', 'minus'],
]);
/** Reads `keydown.ctrl.k` or `input.debounce.300`. Throws on a modifier that cannot apply. */
function parseTrigger(text) {
    // A dot between digits is a decimal point, as in `every.1.5s`.
    const [type, ...words] = text.split(/\.(?!(?<=\.\d+\.)\d+m?s)/i);
    const trigger = { type, keys: [] };
    const takeDuration = () => {
        const [, amount, unit] = /^([\d.]+)(m?s)?$/i.exec(words[0]) ?? [];
        if (!amount)
            return undefined;
        words.shift();
        return Number(amount) * (unit?.length === 1 ? 1000 : 1);
    };
    if (type === 'every' && !(trigger.every = takeDuration())) {
        throw new Error(`"${text}" needs a period, as in "every.2s".`);
    }
    while (words.length) {
        const word = words.shift().toLowerCase();
        if (word === 'debounce' || word === 'throttle')
            trigger[word] = takeDuration() ?? DEFAULT_DELAY;
        else if (FLAGS.includes(word))
            trigger[word] = true;
        else if (type.startsWith('key'))
            trigger.keys.push(word.replaceAll('-', ''));
        else
            throw new Error(`"${word}" in "${text}" is no modifier, and "${type}" events have no key.`);
    }
    return trigger;
}
/** Whether the event passes the trigger's filters. If so, applies `prevent` and `stop`. */
function accept(trigger, event, element) {
    const { key = '', isComposing } = event;
    if ((trigger.self && event.target !== element) ||
        (trigger.outside && event.composedPath().includes(element)) ||
        SYSTEM_KEYS.some((name) => trigger[name] && !event[`${name}Key`]) ||
        // Enter and Escape belong to the input method while it composes.
        (trigger.keys.length &&
            (isComposing || !trigger.keys.includes(KEY_ALIASES.get(key) ?? key.toLowerCase())))) {
        return false;
    }
    if (trigger.prevent)
        event.preventDefault();
    if (trigger.stop)
        event.stopPropagation();
    return true;
}
function gate(trigger, element, handler) {
    let timer;
    let closedUntil = 0;
    const cancel = () => clearTimeout(timer);
    const listener = (event) => {
        if (closedUntil === Infinity || !accept(trigger, event, element))
            return;
        if (Date.now() < closedUntil)
            return;
        closedUntil = trigger.once ? Infinity : trigger.throttle ? Date.now() + trigger.throttle : 0;
        cancel();
        if (trigger.debounce === undefined)
            handler(event);
        else
            timer = setTimeout(handler, trigger.debounce, event);
    };
    return Object.assign(listener, { cancel });
}
/** Listens on the element, or wherever `window` and `outside` say. */
function listen$1(trigger, element, handler) {
    const target = trigger.window || trigger.outside ? window : element;
    const listener = gate(trigger, element, handler);
    // Capturing, so that the click that reveals an element is over before the element can hear it.
    const capture = !!trigger.outside;
    target.addEventListener(trigger.type, listener, { capture, passive: false });
    return () => {
        listener.cancel();
        target.removeEventListener(trigger.type, listener, { capture });
    };
}

// `c-on`, `c-effect` and `c-ref`.
function namesAt(element, names, event) {
    const dispatch = (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    return withPointer(withPointer(withPointer(names, '$el', element), '$event', event), '$dispatch', dispatch);
}
function handlerSlots(node, name, text, app) {
    const trigger = parse$1(app, name, text, () => parseTrigger(name.slice('c-on:'.length)));
    const statements = text.trim() ? parse$1(app, name, text, compileStatements) : () => { };
    if (!trigger || !statements)
        return [];
    const place = `${name}="${text}"`;
    function run(event, element, names) {
        const render = () => renderPlainApps(names, names.app);
        let result;
        guard(names.app, place, () => (result = statements(namesAt(element, names, event))), element);
        if (isThenable(result))
            result.then(render, render);
        render();
    }
    const isGlobal = trigger.window || trigger.outside;
    if (!(isGlobal || trigger.once || trigger.throttle || trigger.debounce !== undefined)) {
        // The common case keeps no state, so a row costs nothing but its names.
        const handle = (event, element, names) => accept(trigger, event, element) && run(event, element, names);
        return [listenerSlot(node, trigger.type, {}, handle)];
    }
    const attached = attachedSlot(node, place, (element, attachment) => {
        const handler = (event) => run(event, element, attachment.names);
        if (isGlobal)
            attachment.scope.push(listen$1(trigger, element, handler));
        else
            attachment.scope.push((attachment.hear = gate(trigger, element, handler)).cancel);
    });
    return isGlobal ? [attached] : [attached, forwardSlot(node, trigger.type, place)];
}
/** Passes events to an attachment through the renderer's listener, so directives hear them in order. */
const forwardSlot = (node, type, key) => listenerSlot(node, type, {}, (event, element) => attachmentOf(element, key)?.hear(event));
const STRING_OR_PATH = /(["'])(?:\\.|(?!\1).)*\1|[$\p{L}_][$\p{L}\w]*(?:\??\.[$\p{L}\w]+)*/gu;
/**
 * Plain data announces no change, so the paths that the statements name are compared instead.
 * What may have changed unseen, an object or a method's result, counts as changed.
 */
function snapshot$1(paths, names) {
    return paths.map(([first, ...members]) => {
        const read = (_, value, _self, isMethod) => isMethod
            ? {}
            : members.reduce((owner, key) => {
                const member = owner?.[key];
                return typeof member === 'function' ? owner : member;
            }, value);
        const value = guarded('c-effect', () => resolve(names, first, read))(names);
        const isUnseen = isObject(value) && !isReactive(value);
        return !isUnseen
            ? value
            : isReactive(names.app.data) || names.app.allowBuiltins.includes(first) || {};
    });
}
function effectSlot(node, text, app) {
    const place = `c-effect="${text}"`;
    const statements = parse$1(app, 'c-effect', text, compileStatements);
    const paths = (text.match(STRING_OR_PATH) ?? [])
        .filter((path) => !/^["'$]/.test(path))
        .map((path) => path.split(/\??\./));
    return attachedSlot(node, place, (element, attachment) => {
        let seen;
        const look = () => untracked(() => snapshot$1(paths, attachment.names));
        const effect = new Effect(() => {
            const run = () => statements?.(namesAt(element, attachment.names));
            catching(() => effect.read(run), (error) => logOnce(app, place, error));
            seen = look();
        }, Infinity);
        attachment.scope.push(() => effect.stop());
        attachment.update = () => afterRender(() => {
            if (!attachment.holders)
                return;
            if (!seen || look().some((value, index) => !Object.is(value, seen[index])))
                effect.rerun();
        });
    });
}
function refSlot(node, name) {
    const slot = attachedSlot(node, `c-ref=${name}`, (element, attachment) => {
        const { refs } = attachment.names.app;
        attachment.update = () => (refs[name] = element);
        attachment.scope.push(() => refs[name] === element && delete refs[name]);
    });
    slot.isLate = false;
    return slot;
}

// `c-model`: binds a field to a path, both ways.
/** The values of boxes and options as they were bound, before they became text. */
const boundValues = new WeakMap();
/** The field that the user has changed, until the event that commits the change arrives. */
let uncommitted;
let submittedForm;
/** While `work` binds the reply to this form's submit, its fields give their values to the data. */
function afterSubmit(form, work) {
    submittedForm = form;
    work();
    submittedForm = undefined;
}
const isSame = (a, b) => typeof a === 'object' || typeof b === 'object'
    ? toRaw(a) === toRaw(b) || (a ?? '') === (b ?? '')
    : String(a ?? '') === String(b ?? '');
function bindModel(field, attachment, path, place, modifiers) {
    const safely = (task) => guarded(place, task)(attachment.names);
    const read = () => safely(path.read);
    const write = (value) => safely((names) => path(names, value));
    const show = () => safely(showValue);
    const isChoice = () => isSelect(field) || isTickable(field);
    let shown;
    function valueOf(control) {
        if (control !== field || isChoice())
            if (boundValues.has(control))
                return boundValues.get(control);
        const text = modifiers.includes('trim') ? control.value.trim() : control.value;
        if (!modifiers.includes('number') && !/^(number|range)$/.test(field.type))
            return text;
        return !text.trim() ? null : isNaN(Number(text)) ? text : Number(text);
    }
    /** What the field holds, given what the path holds now. */
    function entered(current) {
        if (isSelect(field)) {
            const values = [...field.options].filter((option) => option.selected).map(valueOf);
            return field.multiple ? values : (values[0] ?? null);
        }
        if (field.type === 'file')
            return [...(field.files ?? [])];
        const value = valueOf(field);
        if (!isTickable(field))
            return value;
        if (field.type === 'radio')
            return field.checked ? value : current != null && isSame(current, value) ? null : current;
        if (!Array.isArray(current))
            return field.checked;
        const others = current.filter((item) => !isSame(item, value));
        return !field.checked ? others : others.length < current.length ? current : [...others, value];
    }
    function showValue() {
        const value = read();
        const isWaiting = uncommitted === field || (field.type === 'radio' && uncommitted?.name === field.name);
        const hasChanged = !Object.is(shown, value);
        shown = value;
        if (isComposing(field) || (isWaiting && !hasChanged))
            return;
        const holds = (control) => (Array.isArray(value) ? value : [value]).some((item) => isSame(item, valueOf(control)));
        if (isSelect(field)) {
            const options = [...field.options];
            const index = options.findIndex(holds);
            if (field.multiple)
                for (const option of options)
                    option.selected = holds(option);
            else if (field.selectedIndex !== index)
                field.selectedIndex = index;
        }
        else if (isTickable(field)) {
            field.checked = field.type === 'radio' || Array.isArray(value) ? holds(field) : !!value;
        }
        else if (!isSame(value, valueOf(field))) {
            // Equal values leave "1.0" and "a " as they were typed.
            writeField(field, String(value ?? ''));
        }
    }
    attachment.hear = ({ type }) => {
        const commitsOnChange = isChoice() || modifiers.includes('lazy');
        if (commitsOnChange && type !== 'change') {
            uncommitted = field;
            return;
        }
        if (isComposing(field) || type === 'click')
            return;
        uncommitted = undefined;
        const value = entered(read());
        if (type === 'change' && !commitsOnChange && isSame(value, read()))
            return;
        write(value);
        renderPlainApps(attachment.names);
        // A logic block or a setter may have refused the value, and then nothing would render.
        nextTick().then(() => attachment.holders && show());
    };
    attachment.update = () => {
        if (submittedForm && field.form === submittedForm)
            untracked(() => write(entered(read())));
        show();
    };
    if (isSelect(field))
        selections.set(field, () => untracked(show));
    attachment.scope.push(() => {
        selections.delete(field);
        if (uncommitted === field)
            uncommitted = undefined;
    });
    if (!attachment.names.isIsland)
        return;
    untracked(() => {
        const current = read();
        if (current !== undefined && !(field === document.activeElement && isEdited(field)))
            return;
        // The server printed the value, or the user typed it before the island started.
        const model = (each) => each.getAttribute(place.split('=')[0]);
        // What a `c-if` renders is bound before it enters the page.
        const root = field.isConnected ? attachment.names.app.el : field.getRootNode();
        const boxes = field.type === 'checkbox' && model(field)
            ? findAll(root, 'input').filter((box) => model(box) === model(field))
            : [];
        const ticked = boxes.filter((box) => box.checked).map(valueOf);
        try {
            path(attachment.names, boxes.length > 1 ? ticked : entered(current));
        }
        catch {
            // The path leads through null, as in a form for a record that has yet to be chosen.
        }
    });
}
function modelSlots(node, name, text, app) {
    const modifiers = name.split('.').slice(1);
    const path = parse$1(app, name, text, () => {
        const unknown = modifiers.find((modifier) => !/^(lazy|trim|number)$/.test(modifier));
        if (unknown)
            throw new Error(`"${unknown}" is no modifier of c-model.`);
        if (!isFormField(node) && !/-/.test(node.localName))
            throw new Error(`<${node.localName}> is no form field.`);
        return compileAssignment(text);
    });
    if (!path)
        return [];
    const place = `${name}="${text}"`;
    const events = isSelect(node)
        ? ['input']
        : isTickable(node)
            ? ['click']
            : ['input', 'compositionend'];
    return [
        ...[...events, 'change'].map((type) => forwardSlot(node, type, place)),
        attachedSlot(node, place, (field, attachment) => bindModel(field, attachment, path, place, modifiers)),
    ];
}

// Placeholders in text and attributes.
const show$1 = (value) => typeof value === 'string' ? value : value == null ? '' : String(value);
/** Compiles text that has placeholders. The result is `undefined` if it has none. */
function compileText(text, { app, delimiters }, use) {
    if (!delimiters || !text.includes(delimiters[0]))
        return undefined;
    const warn = (message) => app.debug && console.warn(`[${app.name}] ${message}`);
    const pieces = splitPlaceholders(text, delimiters, (source, error) => warn(`${source} is left as text: ${messageOf(error)}`));
    if (pieces.every((piece) => typeof piece === 'string'))
        return undefined;
    let hasHTML = false;
    const readers = pieces.map((piece) => {
        if (typeof piece === 'string')
            return () => piece;
        const { evaluate } = piece;
        const place = delimiters.join(piece.source);
        const isHTML = use === 'content' && !!evaluate.isHTML;
        hasHTML ||= isHTML;
        const isFlag = use === 'flag' && pieces.length === 1;
        // A number stays one, since comparing it is cheaper than making its text.
        const read = guarded(place, evaluate, '', (value) => {
            if (value === undefined)
                warn(`${place} is undefined.`);
            return isFlag ? value : show$1(value);
        });
        if (isFlag)
            return (names) => (read(names) ? '' : null);
        if (isHTML)
            return (names) => unsafeHTML(show$1(read(names)));
        return use === 'field' ? (names) => show$1(read(names)) : read;
    });
    if (readers.length === 1)
        return readers[0];
    if (hasHTML)
        return (names) => readers.map((read) => read(names));
    return (names) => {
        let joined = '';
        for (const read of readers)
            joined += read(names);
        return joined;
    };
}

// The slots for one element's own attributes, in a template or in an island.
/** Directives whose value is an expression, so that braces in it are no placeholders. */
const DIRECTIVE = /^c-((bind|on):|model(\.|$)|(show|text|effect|ref|cloak)$)/;
const FLAG = /^(disabled|checked|selected|hidden|required|readonly|open|multiple)$/;
const isChoice = (node) => node.localName === 'option' || isTickable(node);
/** The parser lowers the case of `c-bind:viewBox`, but knows how SVG spells the name. */
const spell = (node, name) => node.namespaceURI === HTML
    ? name
    : parseHTML(`<svg ${name}>`).firstChild.getAttributeNames()[0];
/** How each bound attribute of the element is computed. */
function boundAttributes(node, compiler) {
    const { app } = compiler;
    const bound = new Map();
    const names = node.getAttributeNames();
    for (const name of compiler.delimiters ? names : []) {
        const use = FLAG.test(name) ? 'flag' : name === 'value' && !isChoice(node) ? 'field' : 'text';
        const read = !DIRECTIVE.test(name) && compileText(node.getAttribute(name), compiler, use);
        if (read && !isHandlerName(name))
            bound.set(name, read);
        else if (read)
            console.warn(`[${app.name}] "${name}" is code, so its placeholders are not filled. Use c-on.`);
    }
    for (const directive of names) {
        if (!directive.startsWith('c-bind:'))
            continue;
        const text = node.getAttribute(directive);
        const name = spell(node, directive.slice('c-bind:'.length));
        if (!parse$1(app, directive, text, () => ruleFor(name)))
            continue;
        // Made here, so that a value which has no text is reported with its place. A field takes the value.
        const asText = (value) => {
            const shown = comparable(name, value);
            return name === 'value' ? value : shown;
        };
        const isFlag = FLAG.test(name);
        const evaluate = expressionIn(app, directive, text, isFlag ? undefined : asText);
        const read = isFlag ? (names) => asFlag(evaluate(names)) : evaluate;
        const written = node.getAttribute(name);
        const base = bound.get(name) ?? (written && (() => written));
        const add = name === 'class' ? addClasses : name === 'style' && addStyles;
        bound.set(name, base && add ? (names) => add(base(names), read(names)) : read);
    }
    return bound;
}
/** `c-bind:disabled="items.length"` means what it would in an `if`; `hidden="until-found"` keeps its text. */
const asFlag = (value) => typeof value === 'string' && value ? value : value ? '' : null;
const addClasses = (base, bound) => classText([base, bound]);
const addStyles = (base, bound) => `${styleText(base) ?? ''};${styleText(bound) ?? ''}`;
function showSlot(node, read) {
    const { display } = node.style;
    const write = (element, isShown) => {
        const wanted = isShown ? (display === 'none' ? '' : display) : 'none';
        if (element.style.display !== wanted)
            element.style.display = wanted;
        return isShown;
    };
    return createSlot({ node, read: (names) => !!read(names), write });
}
function textSlot(node, read) {
    const write = (element, value, previous) => {
        const text = show$1(value);
        if (!isFirstWrite(previous))
            bindText(element, text);
        else if (element.firstElementChild || element.textContent !== text)
            element.textContent = text;
        return value;
    };
    return createSlot({ node, read, write });
}
/** @param bound From {@link boundAttributes}. */
function slotsOf(node, compiler, bound) {
    const { app } = compiler;
    const slots = [];
    for (const name of node.getAttributeNames()) {
        const [, kind] = /^c-(on(?=:)|model(?=\.|$)|(?:show|text|effect|ref)$)/.exec(name) ?? [];
        const text = kind && node.getAttribute(name);
        if (kind === 'on')
            slots.push(...handlerSlots(node, name, text, app));
        // First, so that a handler of the same event sees the new value.
        else if (kind === 'model')
            slots.unshift(...modelSlots(node, name, text, app));
        else if (kind === 'effect')
            slots.push(effectSlot(node, text, app));
        else if (kind === 'ref')
            slots.push(refSlot(node, text.trim()));
        else if (kind === 'text' && node.localName !== 'script')
            slots.push(textSlot(node, expressionIn(app, name, text, show$1)));
        else if (kind === 'show') {
            const isShown = expressionIn(app, name, text);
            const style = bound.get('style');
            if (!style)
                slots.push(showSlot(node, isShown));
            else {
                // The server may have printed `display: none` to keep the element hidden until now.
                const visible = (names) => (styleText(style(names)) ?? '').replace(/^display: ?none/, '');
                bound.set('style', (names) => addStyles(visible(names), isShown(names) ? '' : 'display:none'));
            }
        }
    }
    const attributes = [...bound].map(([name, read]) => {
        const slot = boundSlot(node, name, { read });
        if (name !== 'value' || !isChoice(node))
            return slot;
        // `c-model` stores the value itself, and not its text.
        const { write } = slot;
        return createSlot({
            node,
            read,
            isAttached: true,
            write(element, value, previous, m) {
                boundValues.set(element, value);
                write(element, value, previous, m);
                return value;
            },
        });
    });
    return [...attributes, ...slots];
}
/** Under `c-preserve`, what a slot shows is written once. Listeners, refs and effects go on working. */
function writeOnce(slot) {
    const { write } = slot;
    if (slot.isAttached && !slot.attribute)
        return;
    slot.write = (target, value, previous, m) => isFirstWrite(previous) ? write(target, value, previous, m) : previous;
}

/**
 * @typedef {object} ConfigHead
 *
 * @property {'merge' | 'append' | 'morph' | 'none'} [style]
 * @property {boolean} [block]
 * @property {function(Element): boolean} [shouldPreserve]
 * @property {function(Element): boolean} [shouldReAppend]
 * @property {function(Element): boolean} [shouldRemove]
 * @property {function(Element, {added: Node[], kept: Element[], removed: Element[]}): void} [afterHeadMorphed]
 */

/**
 * @typedef {object} ConfigCallbacks
 *
 * @property {function(Node): boolean} [beforeNodeAdded]
 * @property {function(Node): void} [afterNodeAdded]
 * @property {function(Element, Node): boolean} [beforeNodeMorphed]
 * @property {function(Element, Node): void} [afterNodeMorphed]
 * @property {function(Element): boolean} [beforeNodeRemoved]
 * @property {function(Element): void} [afterNodeRemoved]
 * @property {function(string, Element, "update" | "remove"): boolean} [beforeAttributeUpdated]
 */

/**
 * @typedef {object} Config
 *
 * @property {'outerHTML' | 'innerHTML'} [morphStyle]
 * @property {boolean} [ignoreActive]
 * @property {boolean} [ignoreActiveValue]
 * @property {boolean} [restoreFocus]
 * @property {ConfigCallbacks} [callbacks]
 * @property {ConfigHead} [head]
 */

/**
 * @callback NoOp
 *
 * @returns {void}
 */

/**
 * @typedef {object} ConfigHeadInternal
 *
 * @property {'merge' | 'append' | 'morph' | 'none'} style
 * @property {boolean} [block]
 * @property {(function(Element): boolean) | NoOp} shouldPreserve
 * @property {(function(Element): boolean) | NoOp} shouldReAppend
 * @property {(function(Element): boolean) | NoOp} shouldRemove
 * @property {(function(Element, {added: Node[], kept: Element[], removed: Element[]}): void) | NoOp} afterHeadMorphed
 */

/**
 * @typedef {object} ConfigCallbacksInternal
 *
 * @property {(function(Node): boolean) | NoOp} beforeNodeAdded
 * @property {(function(Node): void) | NoOp} afterNodeAdded
 * @property {(function(Node, Node): boolean) | NoOp} beforeNodeMorphed
 * @property {(function(Node, Node): void) | NoOp} afterNodeMorphed
 * @property {(function(Node): boolean) | NoOp} beforeNodeRemoved
 * @property {(function(Node): void) | NoOp} afterNodeRemoved
 * @property {(function(string, Element, "update" | "remove"): boolean) | NoOp} beforeAttributeUpdated
 */

/**
 * @typedef {object} ConfigInternal
 *
 * @property {'outerHTML' | 'innerHTML'} morphStyle
 * @property {boolean} [ignoreActive]
 * @property {boolean} [ignoreActiveValue]
 * @property {boolean} [restoreFocus]
 * @property {ConfigCallbacksInternal} callbacks
 * @property {ConfigHeadInternal} head
 */

/**
 * @typedef {Object} IdElement
 * @property {Element} elt
 * @property {string} id
 */

/**
 * @typedef {Object} IdSets
 * @property {Set<string>} persistentIds
 * @property {Map<Node, Set<string>>} idMap
 */

/**
 * @callback Morph
 *
 * @param {Node} oldNode
 * @param {Node | HTMLCollection | Node[] | string | null} newContent
 * @param {Config} [config]
 * @returns {Promise<Node[]> | Node[]}
 */

// base IIFE to define idiomorph
/**
 *
 * @type {{defaults: ConfigInternal, morph: Morph}}
 */
var Idiomorph = /* @__PURE__ */ (function () {

  /**
   * @typedef {object} MorphContext
   *
   * @property {Element} target
   * @property {Element} newContent
   * @property {Document} doc
   * @property {ConfigInternal} config
   * @property {ConfigInternal['morphStyle']} morphStyle
   * @property {ConfigInternal['ignoreActive']} ignoreActive
   * @property {ConfigInternal['ignoreActiveValue']} ignoreActiveValue
   * @property {ConfigInternal['restoreFocus']} restoreFocus
   * @property {Map<Node, Set<string>>} idMap
   * @property {Set<string>} persistentIds
   * @property {ConfigInternal['callbacks']} callbacks
   * @property {ConfigInternal['head']} head
   * @property {HTMLDivElement} pantry
   * @property {Element[]} activeElementAndParents
   */

  //=============================================================================
  // AND NOW IT BEGINS...
  //=============================================================================

  const noOp = () => {};
  /**
   * Default configuration values, updatable by users now
   * @type {ConfigInternal}
   */
  const defaults = {
    morphStyle: "outerHTML",
    callbacks: {
      beforeNodeAdded: noOp,
      afterNodeAdded: noOp,
      beforeNodeMorphed: noOp,
      afterNodeMorphed: noOp,
      beforeNodeRemoved: noOp,
      afterNodeRemoved: noOp,
      beforeAttributeUpdated: noOp,
    },
    
    
  };

  /**
   * Core idiomorph function for morphing one DOM tree to another
   *
   * @param {Node} oldNode
   * @param {Node | HTMLCollection | Node[] | string | null} newContent
   * @param {Config} [config]
   * @returns {Promise<Node[]> | Node[]}
   */
  function morph(oldNode, newContent, config = {}) {
    const oldElt = normalizeElement(oldNode);
    const newNode = normalizeParent(newContent);
    const ctx = createMorphContext(oldElt, newNode, config);

    return withHeadBlocking(
      ctx,
      oldElt,
      newNode,
      /** @param {MorphContext} ctx */ (ctx) => {
        const morphedNodes = saveAndRestoreFocus(ctx, () => {
          if (ctx.morphStyle === "innerHTML") {
            morphChildren(ctx, oldElt, newNode);
            return Array.from(oldElt.childNodes);
          } else {
            return morphOuterHTML(ctx, oldElt, newNode);
          }
        });
        ctx.pantry.remove();
        return morphedNodes;
      },
    );
  }

  /**
   * Morph just the outerHTML of the oldNode to the newContent
   * We have to be careful because the oldNode could have siblings which need to be untouched
   * @param {MorphContext} ctx
   * @param {Element} oldNode
   * @param {Element} newNode
   * @returns {Node[]}
   */
  function morphOuterHTML(ctx, oldNode, newNode) {
    const oldParent = normalizeParent(oldNode);
    morphChildren(
      ctx,
      oldParent,
      newNode,
      // these two optional params are the secret sauce
      oldNode, // start point for iteration
      oldNode.nextSibling, // end point for iteration
    );
    // this is safe even with siblings, because normalizeParent returns a SlicedParentNode if needed.
    return Array.from(oldParent.childNodes);
  }

  /**
   * @param {MorphContext} ctx
   * @param {Function} fn
   * @returns {Node[]}
   */
  function saveAndRestoreFocus(ctx, fn) {
    return fn();
  }

  const morphChildren = (function () {
    /**
     * This is the core algorithm for matching up children.  The idea is to use id sets to try to match up
     * nodes as faithfully as possible.  We greedily match, which allows us to keep the algorithm fast, but
     * by using id sets, we are able to better match up with content deeper in the DOM.
     *
     * Basic algorithm:
     * - for each node in the new content:
     *   - search self and siblings for an id set match, falling back to a soft match
     *   - if match found
     *     - remove any nodes up to the match:
     *       - pantry persistent nodes
     *       - delete the rest
     *     - morph the match
     *   - elsif no match found, and node is persistent
     *     - find its match by querying the old root (future) and pantry (past)
     *     - move it and its children here
     *     - morph it
     *   - else
     *     - create a new node from scratch as a last result
     *
     * @param {MorphContext} ctx the merge context
     * @param {Element} oldParent the old content that we are merging the new content into
     * @param {Element} newParent the parent element of the new content
     * @param {Node|null} [insertionPoint] the point in the DOM we start morphing at (defaults to first child)
     * @param {Node|null} [endPoint] the point in the DOM we stop morphing at (defaults to after last child)
     */
    function morphChildren(
      ctx,
      oldParent,
      newParent,
      insertionPoint = null,
      endPoint = null,
    ) {
      // normalize
      if (is.templateElement(oldParent) && is.templateElement(newParent)) {
        // @ts-ignore we can pretend the DocumentFragment is an Element
        oldParent = oldParent.content;
        // @ts-ignore ditto
        newParent = newParent.content;
      }
      insertionPoint ||= oldParent.firstChild;

      // run through all the new content
      for (const newChild of newParent.childNodes) {
        // once we reach the end of the old parent content skip to the end and insert the rest
        if (insertionPoint && insertionPoint != endPoint) {
          const bestMatch = findBestMatch(
            ctx,
            newChild,
            insertionPoint,
            endPoint,
          );
          if (bestMatch) {
            // if the node to morph is not at the insertion point then remove/move up to it
            if (bestMatch !== insertionPoint) {
              removeNodesBetween(ctx, insertionPoint, bestMatch);
            }
            morphNode(bestMatch, newChild, ctx);
            insertionPoint = bestMatch.nextSibling;
            continue;
          }
        }

        // if the matching node is elsewhere in the original content
        if (is.element(newChild)) {
          // we can pretend the id is non-null because the next `.has` line will reject it if not
          const newChildId = /** @type {String} */ (
            newChild.getAttribute("id")
          );
          if (ctx.persistentIds.has(newChildId)) {
            // move it and all its children here and morph
            const movedChild = moveBeforeById(
              oldParent,
              newChildId,
              insertionPoint,
              ctx,
            );
            morphNode(movedChild, newChild, ctx);
            insertionPoint = movedChild.nextSibling;
            continue;
          }
        }

        // last resort: insert the new node from scratch
        const insertedNode = createNode(
          oldParent,
          newChild,
          insertionPoint,
          ctx,
        );
        // could be null if beforeNodeAdded prevented insertion
        if (insertedNode) {
          insertionPoint = insertedNode.nextSibling;
        }
      }

      // remove any remaining old nodes that didn't match up with new content
      while (insertionPoint && insertionPoint != endPoint) {
        const tempNode = insertionPoint;
        insertionPoint = insertionPoint.nextSibling;
        removeNode(ctx, tempNode);
      }
    }

    /**
     * This performs the action of inserting a new node while handling situations where the node contains
     * elements with persistent ids and possible state info we can still preserve by moving in and then morphing
     *
     * @param {Element} oldParent
     * @param {Node} newChild
     * @param {Node|null} insertionPoint
     * @param {MorphContext} ctx
     * @returns {Node|null}
     */
    function createNode(oldParent, newChild, insertionPoint, ctx) {
      if (ctx.callbacks.beforeNodeAdded(newChild) === false) return null;
      if (ctx.idMap.has(newChild)) {
        // node has children with ids with possible state so create a dummy elt of same type and apply full morph algorithm
        // createElementNS doesn't case-normalize, so localName rather than tagName
        const newEmptyChild = ctx.doc.createElementNS(
          /** @type {Element} */ (newChild).namespaceURI,
          /** @type {Element} */ (newChild).localName,
        );
        oldParent.insertBefore(newEmptyChild, insertionPoint);
        morphNode(newEmptyChild, newChild, ctx);
        ctx.callbacks.afterNodeAdded(newEmptyChild);
        return newEmptyChild;
      } else {
        // optimisation: no id state to preserve so we can just insert a clone of the newChild and its descendants
        const newClonedChild = ctx.doc.importNode(newChild, true); // importNode to not mutate newParent
        oldParent.insertBefore(newClonedChild, insertionPoint);
        ctx.callbacks.afterNodeAdded(newClonedChild);
        return newClonedChild;
      }
    }

    //=============================================================================
    // Matching Functions
    //=============================================================================
    const findBestMatch = (function () {
      /**
       * Scans forward from the startPoint to the endPoint looking for a match
       * for the node. It looks for an id set match first, then a soft match.
       * We abort softmatching if we find two future soft matches, to reduce churn.
       * @param {Node} node
       * @param {MorphContext} ctx
       * @param {Node | null} startPoint
       * @param {Node | null} endPoint
       * @returns {Node | null}
       */
      function findBestMatch(ctx, node, startPoint, endPoint) {
        let softMatch = null;
        let nextSibling = node.nextSibling;
        let siblingSoftMatchCount = 0;

        let cursor = startPoint;
        while (cursor && cursor != endPoint) {
          // soft matching is a prerequisite for id set matching
          if (isSoftMatch(cursor, node)) {
            if (isIdSetMatch(ctx, cursor, node)) {
              return cursor; // found an id set match, we're done!
            }

            // we haven't yet saved a soft match fallback
            if (softMatch === null) {
              // the current soft match will hard match something else in the future, leave it
              if (!ctx.idMap.has(cursor)) {
                // save this as the fallback if we get through the loop without finding a hard match
                softMatch = cursor;
              }
            }
          }
          if (
            softMatch === null &&
            nextSibling &&
            isSoftMatch(cursor, nextSibling)
          ) {
            // The next new node has a soft match with this node, so
            // increment the count of future soft matches
            siblingSoftMatchCount++;
            nextSibling = nextSibling.nextSibling;

            // If there are two future soft matches, block soft matching for this node to allow
            // future siblings to soft match. This is to reduce churn in the DOM when an element
            // is prepended.
            if (siblingSoftMatchCount >= 2) {
              softMatch = undefined;
            }
          }

          // if the current node contains active element, stop looking for better future matches,
          // because if one is found, this node will be moved to the pantry, reparenting it and thus losing focus
          // @ts-ignore pretend cursor is Element rather than Node, we're just testing for array inclusion
          if (ctx.activeElementAndParents.includes(cursor)) break;

          cursor = cursor.nextSibling;
        }

        return softMatch || null;
      }

      /**
       *
       * @param {MorphContext} ctx
       * @param {Node} oldNode
       * @param {Node} newNode
       * @returns {boolean}
       */
      function isIdSetMatch(ctx, oldNode, newNode) {
        let oldSet = ctx.idMap.get(oldNode);
        let newSet = ctx.idMap.get(newNode);

        if (!newSet || !oldSet) return false;

        for (const id of oldSet) {
          // a potential match is an id in the new and old nodes that
          // has not already been merged into the DOM
          // But the newNode content we call this on has not been
          // merged yet and we don't allow duplicate IDs so it is simple
          if (newSet.has(id)) {
            return true;
          }
        }
        return false;
      }

      /**
       *
       * @param {Node} oldNode
       * @param {Node} newNode
       * @returns {boolean}
       */
      function isSoftMatch(oldNode, newNode) {
        // ok to cast: if one is not element, `id` and `tagName` will be undefined and we'll just compare that.
        const oldElt = /** @type {Element} */ (oldNode);
        const newElt = /** @type {Element} */ (newNode);

        return (
          oldElt.nodeType === newElt.nodeType &&
          oldElt.tagName === newElt.tagName &&
          // If oldElt has an `id` with possible state and it doesn't match newElt.id then avoid morphing.
          // We'll still match an anonymous node with an IDed newElt, though, because if it got this far,
          // its not persistent, and new nodes can't have any hidden state.
          // We can't use .id because of form input shadowing, and we can't count on .getAttribute's presence because it could be a document-fragment
          (!oldElt.getAttribute?.("id") ||
            oldElt.getAttribute?.("id") === newElt.getAttribute?.("id"))
        );
      }

      return findBestMatch;
    })();

    //=============================================================================
    // DOM Manipulation Functions
    //=============================================================================

    /**
     * Gets rid of an unwanted DOM node; strategy depends on nature of its reuse:
     * - Persistent nodes will be moved to the pantry for later reuse
     * - Other nodes will have their hooks called, and then are removed
     * @param {MorphContext} ctx
     * @param {Node} node
     */
    function removeNode(ctx, node) {
      // don't accidentally morph the pantry out of existence when morphing the full document
      if (node === ctx.pantry) return;
      // are we going to id set match this later?
      if (ctx.idMap.has(node)) {
        // skip callbacks and move to pantry
        moveBefore(ctx.pantry, node, null);
      } else {
        // remove for realsies
        if (ctx.callbacks.beforeNodeRemoved(node) === false) return;
        node.parentNode?.removeChild(node);
        ctx.callbacks.afterNodeRemoved(node);
      }
    }

    /**
     * Remove nodes between the start and end nodes
     * @param {MorphContext} ctx
     * @param {Node} startInclusive
     * @param {Node} endExclusive
     * @returns {Node|null}
     */
    function removeNodesBetween(ctx, startInclusive, endExclusive) {
      /** @type {Node | null} */
      let cursor = startInclusive;
      // remove nodes until the endExclusive node
      while (cursor && cursor !== endExclusive) {
        let tempNode = /** @type {Node} */ (cursor);
        cursor = cursor.nextSibling;
        removeNode(ctx, tempNode);
      }
      return cursor;
    }

    /**
     * Search for an element by id within the document and pantry, and move it using moveBefore.
     *
     * @param {Element} parentNode - The parent node to which the element will be moved.
     * @param {string} id - The ID of the element to be moved.
     * @param {Node | null} after - The reference node to insert the element before.
     *                              If `null`, the element is appended as the last child.
     * @param {MorphContext} ctx
     * @returns {Element} The found element
     */
    function moveBeforeById(parentNode, id, after, ctx) {
      const selector = `[id="${CSS.escape(id)}"]`;
      const target =
        /** @type {Element} - will always be found */
        (
          // ctx.target.id unsafe because of form input shadowing
          // ctx.target could be a document fragment which doesn't have `getAttribute`
          (ctx.target.getAttribute?.("id") === id && ctx.target) ||
            ctx.target.querySelector(selector) ||
            ctx.pantry.querySelector(selector)
        );
      removeElementFromAncestorsIdMaps(target, ctx);
      moveBefore(parentNode, target, after);
      return target;
    }

    /**
     * Removes an element from its ancestors' id maps. This is needed when an element is moved from the
     * "future" via `moveBeforeId`. Otherwise, its erstwhile ancestors could be mistakenly moved to the
     * pantry rather than being deleted, preventing their removal hooks from being called.
     *
     * @param {Element} element - element to remove from its ancestors' id maps
     * @param {MorphContext} ctx
     */
    function removeElementFromAncestorsIdMaps(element, ctx) {
      // we know id is non-null String, because this function is only called on elements with ids
      const id = /** @type {String} */ (element.getAttribute("id"));
      /** @ts-ignore - safe to loop in this way **/
      while ((element = element.parentNode)) {
        let idSet = ctx.idMap.get(element);
        if (idSet) {
          idSet.delete(id);
          if (!idSet.size) {
            ctx.idMap.delete(element);
          }
        }
      }
    }

    /**
     * Moves an element before another element within the same parent.
     * Uses the `moveBefore` API if available (and working), otherwise falls back to `insertBefore`.
     * This is essentialy a forward-compat wrapper.
     *
     * @param {Element} parentNode - The parent node containing the after element.
     * @param {Node} element - The element to be moved.
     * @param {Node | null} after - The reference node to insert `element` before.
     *                              If `null`, `element` is appended as the last child.
     */
    function moveBefore(parentNode, element, after) {
      // @ts-ignore - use proposed moveBefore feature
      if (parentNode.moveBefore) {
        try {
          // @ts-ignore - use proposed moveBefore feature
          parentNode.moveBefore(element, after);
        } catch (e) {
          // moveBefore throws unless both nodes share a root, e.g. when morphing a detached subtree
          parentNode.insertBefore(element, after);
        }
      } else {
        parentNode.insertBefore(element, after);
      }
    }

    return morphChildren;
  })();

  //=============================================================================
  // Single Node Morphing Code
  //=============================================================================
  const morphNode = (function () {
    /**
     * @param {Node} oldNode root node to merge content into
     * @param {Node} newContent new content to merge
     * @param {MorphContext} ctx the merge context
     * @returns {Node | null} the element that ended up in the DOM
     */
    function morphNode(oldNode, newContent, ctx) {

      if (ctx.callbacks.beforeNodeMorphed(oldNode, newContent) === false) {
        return oldNode;
      }

      {
        morphAttributes(oldNode, newContent, ctx);
        {
          // @ts-ignore newContent can be a node here because .firstChild will be null
          morphChildren(ctx, oldNode, newContent);
        }
      }
      ctx.callbacks.afterNodeMorphed(oldNode, newContent);
      return oldNode;
    }

    /**
     * syncs the oldNode to the newNode, copying over all attributes and
     * inner element state from the newNode to the oldNode
     *
     * @param {Node} oldNode the node to copy attributes & state to
     * @param {Node} newNode the node to copy attributes & state from
     * @param {MorphContext} ctx the merge context
     */
    function morphAttributes(oldNode, newNode, ctx) {
      let type = newNode.nodeType;

      // if is an element type, sync the attributes from the
      // new node into the new node
      if (type === 1 /* element type */) {
        const oldElt = /** @type {Element} */ (oldNode);
        const newElt = /** @type {Element} */ (newNode);

        const oldAttributes = oldElt.attributes;
        const newAttributes = newElt.attributes;
        for (const newAttribute of newAttributes) {
          if (oldElt.getAttribute(newAttribute.name) === newAttribute.value) {
            continue;
          }
          if (ignoreAttribute(newAttribute.name, oldElt, "update", ctx)) {
            continue;
          }
          // setAttribute drops namespaces and rejects names like `@click`
          oldElt.setAttributeNode(
            /** @type {Attr} */ (newAttribute.cloneNode()),
          );
        }
        // iterate backwards to avoid skipping over items when a delete occurs
        for (let i = oldAttributes.length - 1; 0 <= i; i--) {
          const oldAttribute = oldAttributes[i];

          // toAttributes is a live NamedNodeMap, so iteration+mutation is unsafe
          // e.g. custom element attribute callbacks can remove other attributes
          if (!oldAttribute) continue;

          if (!newElt.hasAttribute(oldAttribute.name)) {
            if (ignoreAttribute(oldAttribute.name, oldElt, "remove", ctx)) {
              continue;
            }
            oldElt.removeAttribute(oldAttribute.name);
          }
        }
      }

      // sync text nodes
      if (type === 8 /* comment */ || type === 3 /* text */) {
        if (oldNode.nodeValue !== newNode.nodeValue) {
          oldNode.nodeValue = newNode.nodeValue;
        }
      }
    }

    /**
     * @param {string} attr the attribute to be mutated
     * @param {Element} element the element that is going to be updated
     * @param {"update" | "remove"} updateType
     * @param {MorphContext} ctx the merge context
     * @returns {boolean} true if the attribute should be ignored, false otherwise
     */
    function ignoreAttribute(attr, element, updateType, ctx) {
      return (
        ctx.callbacks.beforeAttributeUpdated(attr, element, updateType) ===
        false
      );
    }

    return morphNode;
  })();

  //=============================================================================
  // Head Management Functions
  //=============================================================================
  /**
   * @param {MorphContext} ctx
   * @param {Element} oldNode
   * @param {Element} newNode
   * @param {function} callback
   * @returns {Node[] | Promise<Node[]>}
   */
  function withHeadBlocking(ctx, oldNode, newNode, callback) {
    // just proceed if we not head blocking
    return callback(ctx);
  }

  //=============================================================================
  // Create Morph Context Functions
  //=============================================================================
  const createMorphContext = (function () {
    /**
     *
     * @param {Element} oldNode
     * @param {Element} newContent
     * @param {Config} config
     * @returns {MorphContext}
     */
    function createMorphContext(oldNode, newContent, config) {
      const { persistentIds, idMap } = createIdMaps(oldNode, newContent);

      const mergedConfig = mergeDefaults(config);
      const morphStyle = mergedConfig.morphStyle || "outerHTML";

      

      const doc = oldNode.ownerDocument;

      return {
        target: oldNode,
        newContent: newContent,
        doc: doc,
        config: mergedConfig,
        morphStyle: morphStyle,
        
        
        
        idMap: idMap,
        persistentIds: persistentIds,
        pantry: createPantry(doc),
        activeElementAndParents: createActiveElementAndParents(oldNode, doc),
        callbacks: mergedConfig.callbacks,
        
      };
    }

    /**
     * Deep merges the config object and the Idiomorph.defaults object to
     * produce a final configuration object
     * @param {Config} config
     * @returns {ConfigInternal}
     */
    function mergeDefaults(config) {
      let finalConfig = Object.assign({}, defaults);

      // copy top level stuff into final config
      Object.assign(finalConfig, config);

      // copy callbacks into final config (do this to deep merge the callbacks)
      finalConfig.callbacks = Object.assign(
        {},
        defaults.callbacks,
        config.callbacks,
      );

      // copy head config into final config  (do this to deep merge the head)
      

      return finalConfig;
    }

    /**
     * @param {Document} doc
     * @returns {HTMLDivElement}
     */
    function createPantry(doc) {
      const pantry = doc.createElement("div");
      pantry.hidden = true;
      doc.documentElement.append(pantry);
      return pantry;
    }

    /**
     * @param {Element} oldNode
     * @param {Document} doc
     * @returns {Element[]}
     */
    function createActiveElementAndParents(oldNode, doc) {
      /** @type {Element[]} */
      let activeElementAndParents = [];
      let elt = doc.activeElement;
      if (elt?.tagName !== "BODY" && Node.prototype.contains.call(oldNode, elt)) {
        while (elt) {
          activeElementAndParents.push(elt);
          if (elt === oldNode) break;
          elt = elt.parentElement;
        }
      }
      return activeElementAndParents;
    }

    /**
     * Returns all elements with a non-empty ID contained within the root node and its
     * descendants, each paired with its id so that it only has to be read once.
     *
     * @param {Node} root
     * @returns {IdElement[]}
     */
    function findIdElements(root) {
      /** @type {IdElement[]} */
      let elements = [];
      // root could be a text or comment node which has no `querySelectorAll`,
      // or a document fragment which has no `getAttribute`
      const rootElt = /** @type {Partial<Element>} */ (root);
      for (const elt of rootElt.querySelectorAll?.("[id]") ?? []) {
        // elt.id is unsafe because of form input shadowing, and `id=""` is not persistable
        const id = elt.getAttribute("id");
        if (id) elements.push({ elt, id });
      }
      const rootId = rootElt.getAttribute?.("id");
      if (rootId)
        elements.push({ elt: /** @type {Element} */ (root), id: rootId });
      return elements;
    }

    /**
     * A bottom-up algorithm that populates a map of Element -> IdSet.
     * The idSet for a given element is the set of all IDs contained within its subtree.
     * As an optimzation, we filter these IDs through the given list of persistent IDs,
     * because we don't need to bother considering IDed elements that won't be in the new content.
     *
     * @param {Map<Node, Set<string>>} idMap
     * @param {Set<string>} persistentIds
     * @param {Element} root
     * @param {IdElement[]} elements
     */
    function populateIdMapWithTree(idMap, persistentIds, root, elements) {
      for (const { elt, id } of elements) {
        if (persistentIds.has(id)) {
          /** @type {Element|null} */
          let current = elt;
          // walk up the parent hierarchy of that element, adding the id
          // of element to the parent's id set
          while (current) {
            let idSet = idMap.get(current);
            // if the id set doesn't exist, create it and insert it in the map
            if (idSet == null) {
              idSet = new Set();
              idMap.set(current, idSet);
            }
            idSet.add(id);

            if (current === root) break;
            current = current.parentElement;
          }
        }
      }
    }

    /**
     * This function computes a map of nodes to all ids contained within that node (inclusive of the
     * node).  This map can be used to ask if two nodes have intersecting sets of ids, which allows
     * for a looser definition of "matching" than tradition id matching, and allows child nodes
     * to contribute to a parent nodes matching.
     *
     * @param {Element} oldContent  the old content that will be morphed
     * @param {Element} newContent  the new content to morph to
     * @returns {IdSets}
     */
    function createIdMaps(oldContent, newContent) {
      const oldIdElements = findIdElements(oldContent);
      const newIdElements = findIdElements(newContent);

      const persistentIds = createPersistentIds(oldIdElements, newIdElements);

      /** @type {Map<Node, Set<string>>} */
      let idMap = new Map();
      populateIdMapWithTree(idMap, persistentIds, oldContent, oldIdElements);

      /** @ts-ignore - if newContent is a duck-typed parent, pass its single child node as the root to halt upwards iteration */
      const newRoot = newContent.__idiomorphRoot || newContent;
      populateIdMapWithTree(idMap, persistentIds, newRoot, newIdElements);

      return { persistentIds, idMap };
    }

    /**
     * This function computes the set of ids that persist between the two contents excluding duplicates
     *
     * @param {IdElement[]} oldIdElements
     * @param {IdElement[]} newIdElements
     * @returns {Set<string>}
     */
    function createPersistentIds(oldIdElements, newIdElements) {
      let duplicateIds = new Set();

      /** @type {Map<string, string>} */
      let oldIdTagNameMap = new Map();
      for (const { elt, id } of oldIdElements) {
        if (oldIdTagNameMap.has(id)) {
          duplicateIds.add(id);
        } else {
          oldIdTagNameMap.set(id, elt.tagName);
        }
      }

      let persistentIds = new Set();
      for (const { elt, id } of newIdElements) {
        if (persistentIds.has(id)) {
          duplicateIds.add(id);
        } else if (oldIdTagNameMap.get(id) === elt.tagName) {
          persistentIds.add(id);
        }
        // skip if tag types mismatch because its not possible to morph one tag into another
      }

      for (const id of duplicateIds) {
        persistentIds.delete(id);
      }
      if (duplicateIds.size) {
        console.warn(
          "[Warning] duplicate ids found during morph, state loss within these elements is possible:",
          Array.from(duplicateIds),
        );
      }
      return persistentIds;
    }

    return createMorphContext;
  })();

  //=============================================================================
  // HTML Normalization Functions
  //=============================================================================
  const { normalizeElement, normalizeParent } = (function () {

    /**
     *
     * @param {Node} content
     * @returns {Element}
     */
    function normalizeElement(content) {
      {
        // a Text or Comment node is not an Element, but morphOuterHTML only ever reads Node members off it
        return /** @type {Element} */ (content);
      }
    }

    /**
     *
     * @param {null | string | Node | HTMLCollection | Node[]} newContent
     * @returns {Element}
     */
    function normalizeParent(newContent) {
      if (is.node(newContent)) {
        if (newContent.parentNode) {
          // we can't use the parent directly because newContent may have siblings
          // that we don't want in the morph, and reparenting might be expensive (TODO is it?),
          // so instead we create a fake parent node that only sees a slice of its children.
          /** @type {Element} */
          return /** @type {any} */ (new SlicedParentNode(newContent));
        } else {
          // a single node is added as a child to a dummy parent
          const dummyParent = document.createElement("div");
          dummyParent.append(newContent);
          return dummyParent;
        }
      } else {
        // all nodes in the array or HTMLElement collection are consolidated under
        // a single dummy parent element
        const dummyParent = document.createElement("div");
        for (const elt of [...newContent]) {
          dummyParent.append(elt);
        }
        return dummyParent;
      }
    }

    /**
     * A fake duck-typed parent element to wrap a single node, without actually reparenting it.
     * This is useful because the node may have siblings that we don't want in the morph, and it may also be moved
     * or replaced with one or more elements during the morph. This class effectively allows us a window into
     * a slice of a node's children.
     * "If it walks like a duck, and quacks like a duck, then it must be a duck!" -- James Whitcomb Riley (1849–1916)
     */
    class SlicedParentNode {
      /** @param {Node} node */
      constructor(node) {
        this.originalNode = node;
        this.realParentNode = /** @type {Element} */ (node.parentNode);
        this.previousSibling = node.previousSibling;
        this.nextSibling = node.nextSibling;
      }

      /** @returns {Node[]} */
      get childNodes() {
        // return slice of realParent's current childNodes, based on previousSibling and nextSibling
        const nodes = [];
        let cursor = this.previousSibling
          ? this.previousSibling.nextSibling
          : this.realParentNode.firstChild;
        while (cursor && cursor != this.nextSibling) {
          nodes.push(cursor);
          cursor = cursor.nextSibling;
        }
        return nodes;
      }

      /**
       * @param {string} selector
       * @returns {Element[]}
       */
      querySelectorAll(selector) {
        return this.childNodes.reduce((results, node) => {
          if (is.element(node)) {
            if (node.matches(selector)) results.push(node);
            const nodeList = node.querySelectorAll(selector);
            for (let i = 0; i < nodeList.length; i++) {
              results.push(nodeList[i]);
            }
          }
          return results;
        }, /** @type {Element[]} */ ([]));
      }

      /**
       * @param {Node} node
       * @param {Node} referenceNode
       * @returns {Node}
       */
      insertBefore(node, referenceNode) {
        return this.realParentNode.insertBefore(node, referenceNode);
      }

      /**
       * @param {Node} node
       * @param {Node} referenceNode
       * @returns {Node}
       */
      moveBefore(node, referenceNode) {
        // @ts-ignore - use new moveBefore feature
        return this.realParentNode.moveBefore(node, referenceNode);
      }

      /**
       * for later use with populateIdMapWithTree to halt upwards iteration
       * @returns {Node}
       */
      get __idiomorphRoot() {
        return this.originalNode;
      }
    }

    return { normalizeElement, normalizeParent };
  })();

  //=============================================================================
  // Realm-safe node type checks
  //=============================================================================
  const is = (function () {
    /** @param {Node | null | undefined} value @returns {value is Element} */
    const element = (value) =>
      value instanceof Element || value?.nodeType === Node.ELEMENT_NODE;

    /**
     * @param {Node | null | undefined} value
     * @param {string} localName
     * @returns {value is Element}
     */
    const htmlElement = (value, localName) =>
      element(value) &&
      value.localName === localName &&
      value.namespaceURI === "http://www.w3.org/1999/xhtml";

    return {
      element,
      /** @param {unknown} value @returns {value is Node} */
      node: (value) =>
        value instanceof Node ||
        typeof (/** @type {any} */ (value)?.nodeType) === "number",
      /** @param {Node | null | undefined} value @returns {value is Document} */
      
      /** @param {Node | null | undefined} value @returns {value is HTMLTemplateElement} */
      templateElement: (value) => htmlElement(value, "template"),
      /** @param {Node | null | undefined} value @returns {value is HTMLHeadElement} */
      
      /** @param {Node | null | undefined} value @returns {value is HTMLInputElement} */
      
      /** @param {Node | null | undefined} value @returns {value is HTMLOptionElement} */
      
      /** @param {Node | null | undefined} value @returns {value is HTMLTextAreaElement} */
      
    };
  })();

  //=============================================================================
  // This is what ends up becoming the Idiomorph global object
  //=============================================================================
  return {
    morph,
    defaults,
  };
})();

// Tells a morph which live element is which incoming one, where no id does.
const BORROWED_ID = 'blockframe-pair-';
/** Idiomorph follows ids alone, so elements that must find each other borrow one. */
function createPairing(except) {
    const borrowers = [];
    return {
        pair(live, incoming) {
            if (live === except || idOf(live) || idOf(incoming))
                return;
            const id = BORROWED_ID + borrowers.push(live, incoming);
            live.setAttribute('id', id);
            incoming.setAttribute('id', id);
        },
        unpair(root) {
            if (!borrowers.length)
                return;
            for (const element of [...borrowers, ...findAll(root, `[id^=${BORROWED_ID}]`)]) {
                element.removeAttribute('id');
            }
        },
    };
}
/** The id of the nearest element around this one, inside a morph of `target`. */
function placeOf(element, target) {
    const holder = closestAround(element, '[id]');
    return holder && !contains(holder, target) && idOf(holder) !== idOf(target) ? idOf(holder) : '';
}
/** Pairs those that have the same tag and description: first with first, and so on. */
function zipAlike(live, incoming, describe) {
    const waiting = new Map();
    for (const element of live.reverse()) {
        const description = element.localName + describe(element);
        if (!waiting.get(description)?.push(element))
            waiting.set(description, [element]);
    }
    return incoming.flatMap((element) => {
        const counterpart = waiting.get(element.localName + describe(element))?.pop();
        return counterpart ? [[counterpart, element]] : [];
    });
}
/** Pairs the elements that have no id, in the same place, unless their description is empty. */
function pairByOrder(target, incoming, selector, describe) {
    const unnamed = (root) => findAll(root, selector).filter((element) => !idOf(element) && describe(element));
    return zipAlike(unnamed(target), unnamed(incoming), (element) => describe(element) + placeOf(element, target));
}

// The only caller of Idiomorph, with the rules for fields, focus and regions that are not ours.
// scripts/fit-idiomorph.mjs takes out its own rules for those, and for a <head>.
/** Elements that hold more than their markup says, and so must not be taken for a neighbour. */
const STATEFUL = '[c-preserve],details,dialog,[popover]';
/** These controls hide members of their form that Idiomorph reads, so it sees them under other names. */
const HIDING = '[name=tagName],[name=attributes],[name=parentElement]';
const RENAMED = '-blockframe';
function rename(roots, selector, change) {
    for (const control of roots.flatMap((root) => findAll(root, selector))) {
        control.setAttribute('name', change(control.getAttribute('name')));
    }
}
const isLeftAlone$1 = (element) => owners.has(element) || element.hasAttribute('c-preserve');
const describeField = (field) => [field.type, field.name, field.getAttribute('c-model')].join();
/** Fields follow the new markup, except for what the user has entered. */
function settleFields(fields, edits) {
    for (const field of fields)
        if (!edits.has(field) && !isComposing(field))
            resetField(field);
    // Second, since ticking a radio button clears the others of its group.
    for (const [field, state] of edits) {
        if (isComposing(field))
            continue;
        writeField(field, state);
        if (isSelect(field) && field.selectedIndex < 0)
            resetField(field);
    }
    for (const field of fields)
        if (!isEdited(field))
            touched.delete(field);
}
/** A mounted component may have replaced the server's element with one of another tag. */
function standInForOwned(target, incoming) {
    if (!holdsTies(target))
        return;
    const owned = findAll(target, '[id]').filter((element) => owners.has(element));
    for (const next of owned.length ? findAll(incoming, '[id]') : []) {
        const live = owned.find((element) => idOf(element) === idOf(next));
        if (live)
            next.replaceWith(live.cloneNode());
    }
}
/**
 * Makes the target equal to the incoming nodes, keeping the elements that both have.
 * @returns The live nodes that stand for the incoming ones.
 */
function morph(target, incoming, { children, submitted, rendered } = {}) {
    const parent = children ? target : target.parentNode;
    const { pair, unpair } = createPairing(children ? target : undefined);
    standInForOwned(target, incoming);
    const adopters = behaviours().flatMap((behaviour) => behaviour.expand?.({ target, parent, incoming, submitted, rendered, pair }) ?? []);
    if (rendered)
        adopters.unshift(rendered);
    const edits = new Map();
    for (const field of findAll(target, FIELDS)) {
        // A bound field shows the data, whatever the markup says.
        const isKept = touched.has(field) || isEdited(field) || field.hasAttribute('c-model');
        if (isKept && !(submitted && field.form === submitted))
            edits.set(field, readField(field));
    }
    for (const [live, next] of pairByOrder(target, incoming, FIELDS, describeField)) {
        if (edits.has(live) || live === document.activeElement)
            pair(live, next);
    }
    const describeStateful = (element) => `${element.hasAttribute('c-preserve')}`;
    for (const each of pairByOrder(target, incoming, STATEFUL, describeStateful))
        pair(...each);
    const fields = [];
    const skipped = new Map();
    let source;
    const callbacks = {
        beforeNodeMorphed(live, next) {
            if (!isElement(next))
                return true;
            source = next;
            const isForeign = isLeftAlone$1(live) && !(children && live === target);
            if (isForeign || live.localName === 'script') {
                const isSame = isForeign ? owners.has(live) || isLeftAlone$1(next) : live.isEqualNode(next);
                // Editing a script could make it run, while the parser's own never does.
                skipped.set(live, isSame ? undefined : next);
                return false;
            }
            if (isFormField(live))
                fields.push(live);
            return true;
        },
        beforeAttributeUpdated(name, live) {
            // The browser mirrors what the user opened in this attribute.
            const keepsOpen = name === 'open' && !source.hasAttribute(name);
            if (!keepsOpen)
                attempt(() => copyAttribute(live, source, name), 'morph', live);
            return false;
        },
        beforeNodeRemoved(live) {
            // What holds an id may still be wanted further on; the sweep gets it if not.
            if (holdsTies(live) && !findAll(live, '[id]').length)
                release(live);
            return true;
        },
    };
    const { previousSibling, nextSibling } = target;
    const restorePlace = savePlace(target);
    quietly(() => {
        // Idiomorph moves the nodes into a parent of its own, so they are fetched back afterwards.
        const nodes = [...incoming.childNodes];
        rename([target, ...nodes], HIDING, (name) => name + RENAMED);
        Idiomorph.morph(target, nodes, { morphStyle: children ? 'innerHTML' : 'outerHTML', callbacks });
        incoming.append(...nodes);
        for (const [live, replacement] of skipped) {
            if (!replacement)
                continue;
            release(live);
            live.parentNode?.replaceChild(document.importNode(replacement, true), live);
        }
        rename([parent, incoming], `[name$=${RENAMED}]`, (name) => name.replace(RENAMED, ''));
        unpair(parent);
        settleFields(fields, edits);
        restorePlace();
    });
    const nodes = [];
    let node = children || !previousSibling ? parent.firstChild : previousSibling.nextSibling;
    for (; node && (children || node !== nextSibling); node = node.nextSibling)
        nodes.push(node);
    const counterparts = new Map([[incoming, parent]]);
    const match = (lives, nexts) => nexts.forEach((next, index) => {
        // The two trees are equal, except inside what was left alone.
        if (lives[index]?.nodeName !== next.nodeName)
            return;
        counterparts.set(next, lives[index]);
        match(lives[index].childNodes, next.childNodes);
    });
    if (adopters.length)
        match(nodes, incoming.childNodes);
    for (const adopt of adopters)
        adopt((next) => counterparts.get(next) ?? next);
    sweep();
    enterAll(nodes);
    return nodes;
}

// Custom directives get a fresh element on every render, and the page is morphed into that.
/** Elements that a directive has had in its hands, and so may have given listeners. */
const directed = new WeakSet();
const itself = (node) => node;
const customPart = {
    create(m, { source, input: draft }, place) {
        m.type = source;
        insert((draft.host = m.host), (m.node = draft.node), place);
        moveTo((m.state = draft), itself);
    },
    update(m, { source, input: draft }) {
        const element = m.node;
        if (m.type !== source || !element.parentNode)
            return false;
        // A morph would take an element with another id for another element.
        copyAttribute(element, draft.node, 'id');
        const former = m.state;
        const incoming = draft.host;
        morph(element, incoming, { rendered: (live) => moveTo((m.state = draft), live) });
        m.node = draft.node;
        dispose(former);
    },
    remove: (m) => dispose(m.state),
    move(m, live) {
        const draft = m.state;
        const counterpart = live(m.node);
        if (directed.has(counterpart))
            moveTo(draft, live);
        else {
            // A morph inserts copies, but the listeners are on the element that the directive had.
            counterpart.replaceWith(m.node);
            draft.host = m.host;
            moveTo(draft, itself);
        }
        m.node = draft.node;
    },
};
/** The names of the app's own directives on the element. HTML has them in lower case. */
const customDirectivesOn = (element, { app }) => Object.keys(app.directives).filter((name) => element.hasAttribute(name));
const withDirectives = (directives, body, { app, context }) => (names) => {
    const draft = new Mounted(null, document.createDocumentFragment(), context);
    inDraft(() => build(draft, body(names), null));
    const element = draft.node;
    directed.add(element);
    const isKept = directives.every((name) => {
        try {
            return app.directives[name](app, element, pointersOf(names)) !== false;
        }
        catch (error) {
            logOnce(app, `The directive ${name} failed`, error);
        }
    });
    return isKept ? new PartValue(customPart, body, draft) : dispose(draft);
};

// `c-for`, `c-if` and their kin: directives that decide whether, and how often, an element is there.
const isStructural = (element) => is(element, '[c-for],[c-if],[c-ifnot],[c-else-if],[c-else]');
const isElse = (node) => isElement(node) && (node.hasAttribute('c-else') || node.hasAttribute('c-else-if'));
/** The element, and the `c-else-if` and `c-else` siblings that belong to it. */
function chainOf(element) {
    const chain = [element];
    const goesOn = (last) => last.hasAttribute('c-else-if') ||
        (!last.hasAttribute('c-for') && (last.hasAttribute('c-if') || last.hasAttribute('c-ifnot')));
    while (goesOn(element) && isElse(element.nextElementSibling))
        chain.push((element = element.nextElementSibling));
    return chain;
}
function take(element, name) {
    const text = element.getAttribute(name);
    element.removeAttribute(name);
    return text;
}
/** Whether a directive keeps its element. There is no test if it is absent or empty. */
function testOf(element, name, { app }) {
    const text = take(element, name)?.trim();
    if (!text)
        return undefined;
    const test = expressionIn(app, name, text);
    return name === 'c-ifnot' ? (names) => !test(names) : test;
}
const when = (test, view, otherwise) => test ? (names) => (test(names) ? view(names) : otherwise?.(names)) : view;
const POINTER = String.raw `\s*([\p{IDS}$_][\p{IDC}$]*)\s*`;
const LOOP = /* @__PURE__ */ new RegExp(String.raw `^\s*(\(?)${POINTER}(?:,${POINTER})?\)?\s*(?<=[\s)])(?:in|of)\b\s*(.*)$`, 'su');
/** Compiles `item in source`, `key, item in source` or `(item, key) in source` into the rows' names. */
function parseLoop(text) {
    const [, hasParentheses, first, second, source] = LOOP.exec(text) ?? [];
    if (!first)
        throw new SyntaxError('Expected "item in source", "key, item in source" or "(item, key) in source".');
    const evaluate = compileExpression(source);
    const pointers = second ? [first, second].map(intern) : [intern(first)];
    const [item, key] = hasParentheses ? pointers : pointers.reverse();
    return (names, place) => {
        const value = evaluate(names, place) ?? [];
        const isIterable = Symbol.iterator in Object(value);
        if (!isIterable && !isObject(value))
            throw new TypeError(`Cannot iterate over this ${typeof value}.`);
        const hasKeys = !isIterable || (key && value instanceof Map);
        const rows = [];
        for (const entry of isIterable ? value : Object.entries(value)) {
            const outer = key
                ? withPointer(names, key, hasKeys ? entry[0] : rows.length)
                : names;
            rows.push(withPointer(outer, item, hasKeys ? entry[1] : entry));
        }
        return rows;
    };
}
const keyOfRow = (row) => row.key;
function compileElement$1(element, compiler, compileBody, otherwise) {
    const { app } = compiler;
    const loop = take(element, 'c-for');
    const keyText = take(element, 'c-key');
    let keyOf = keyText ? expressionIn(app, 'c-key', keyText) : undefined;
    const isConditional = element.hasAttribute('c-if') || element.hasAttribute('c-ifnot');
    const ifTest = testOf(element, 'c-if', compiler);
    const ifNotTest = testOf(element, 'c-ifnot', compiler);
    const test = ifNotTest ? when(ifTest, ifNotTest) : ifTest;
    // The id is the key. It is computed once, for the list, and the row then reads it from its names.
    const useId = (id) => {
        keyOf = id;
        return (names) => names.key;
    };
    const body = compileBody(element, loop !== null && !keyOf ? useId : undefined, isConditional);
    // A list with keys applies the condition itself: the key of a row that is left out is not computed.
    const filter = loop !== null && keyOf && test;
    const view = filter ? body : when(test, body, otherwise);
    if (loop === null)
        return view;
    const rowsOf = guarded(`c-for="${loop}"`, parse$1(app, 'c-for', loop, parseLoop));
    return (names) => {
        let rows = (rowsOf(names) ?? []);
        if (filter)
            rows = rows.filter(filter);
        if (keyOf)
            for (const row of rows)
                row.key = keyOf(row);
        return compiler.isDisposable
            ? rows.map(view)
            : each(rows, keyOfRow, view);
    };
}
/** Compiles the elements from {@link chainOf} into one view. */
function compileChain(chain, compiler, compileBody) {
    if (isElse(chain[0])) {
        logOnce(compiler.app, `<${chain[0].localName}> has c-else or c-else-if, but follows no c-if`);
        return undefined;
    }
    return chain.reduceRight((otherwise, element, index) => {
        element.removeAttribute('c-else');
        const test = testOf(element, 'c-else-if', compiler);
        const view = compileElement$1(element, compiler, compileBody, index ? undefined : otherwise);
        return when(test, view, otherwise);
    }, undefined);
}

// Turns a template's nodes, once, into the renderer's skeletons with a closure in each slot.
const compiledPart = /* @__PURE__ */ templatePart((skeleton) => skeleton);
/** Elements of a template that stand for one in the page, which another view already owns. */
const standIns = new WeakMap();
/** Whether the element comes and goes, or is made afresh, and so is a view of its own. */
const isRegion = (element, compiler) => isStructural(element) ||
    (!element.hasAttribute('c-app') && customDirectivesOn(element, compiler).length > 0);
/** The compiler for an element and all inside it. */
const compilerAt = (element, compiler) => element.hasAttribute('c-preserve') ? { ...compiler, isPreserved: true } : compiler;
const hasOwnContent = (element) => element.hasAttribute('c-pre') || element.hasAttribute('c-text') || element.localName === 'script';
/** Puts a slot where the node was. */
function slotInPlaceOf(node, read) {
    const parent = node.parentNode;
    const isAlone = isElement(parent) && parent.childNodes.length === 1;
    const mark = isAlone ? parent : document.createTextNode('');
    if (isAlone)
        parent.removeChild(node);
    else
        parent.replaceChild(mark, node);
    return read ? [createSlot({ node: mark, read, ...(isAlone ? contentSlot : childSlot) })] : [];
}
function compileChildren(parent, compiler) {
    return [...parent.childNodes].flatMap((node) => {
        if (node.parentNode !== parent)
            return [];
        if (isText(node)) {
            const read = compileText(node.data, compiler, 'content');
            return read ? slotInPlaceOf(node, read) : [];
        }
        if (!isElement(node))
            return [];
        const owned = standIns.get(node);
        if (owned)
            return slotInPlaceOf(node, () => owned);
        if (!isRegion(node, compiler))
            return compileElement(node, compiler);
        const chain = chainOf(node);
        for (const other of chain.slice(1))
            parent.removeChild(other);
        const stub = document.createTextNode('');
        parent.replaceChild(stub, node);
        return slotInPlaceOf(stub, compileChain(chain, compiler, bodyCompiler(compiler)));
    });
}
function compileElement(element, outer, useId, isConditional) {
    // All but the structural directives on an island's element are the island's own.
    if (element.hasAttribute('c-app'))
        return [islandSlot(element)];
    const compiler = compilerAt(element, outer);
    const bound = boundAttributes(element, compiler);
    if (useId && bound.has('id'))
        bound.set('id', useId(bound.get('id')));
    const names = element.getAttributeNames();
    const choice = element.localName === 'option' ? 'selected' : isTickable(element) && 'checked';
    if (choice &&
        isConditional &&
        compiler.delimiters &&
        !bound.has(choice) &&
        !names.some((name) => name.startsWith('c-model'))) {
        const written = element.getAttribute(choice);
        bound.set(choice, () => written);
    }
    const isOwn = hasOwnContent(element);
    const content = !isOwn &&
        element.localName === 'textarea' &&
        compileText(element.textContent, compiler, 'field');
    const inner = isOwn || content ? [] : descend('Elements', () => compileChildren(element, compiler));
    // After the children's, since a select needs its options before its value.
    const slots = [...inner, ...slotsOf(element, compiler, bound)];
    if (content)
        slots.push(textareaSlot(element, { read: content }));
    for (const name of names) {
        // In an island, boxes find the others of their group by this attribute.
        const stays = !compiler.delimiters && name.startsWith('c-model');
        if (!stays && (bound.has(name) || DIRECTIVE.test(name)))
            element.removeAttribute(name);
    }
    if (compiler !== outer)
        slots.forEach(writeOnce);
    return slots;
}
function viewOf(content, slots) {
    const skeleton = createSkeleton(content, slots);
    return (names) => new PartValue(compiledPart, skeleton, names);
}
const bodyCompiler = (outer) => (element, useId, isConditional) => {
    if (element.localName === 'template') {
        const content = fragmentOf(contentOf$1(element).childNodes);
        return element.hasAttribute('c-pre') ? viewOf(content, []) : compileTemplate(content, outer);
    }
    const directives = element.hasAttribute('c-app') ? [] : customDirectivesOn(element, outer);
    const compiler = directives.length ? { ...outer, isDisposable: true } : outer;
    const view = viewOf(fragmentOf([element]), compileElement(element, compiler, useId, isConditional));
    return directives.length ? withDirectives(directives, view, compiler) : view;
};
/** Compiles the fragment, which it uses up, into a view. */
function compileTemplate(content, compiler) {
    const slots = descend('Elements', () => compileChildren(content, compiler));
    if (compiler.isPreserved)
        slots.forEach(writeOnce);
    return viewOf(content, slots);
}

// How an AppBlock shows its template.
/** The nodes of the `template` option, or else those that the element holds. */
function sourceOf$1(el, template) {
    if (!template)
        return fragmentOf(saveSource(el).childNodes);
    const namespace = namespaceIn(el);
    return namespace === HTML
        ? (template.content ?? fragmentOf(saveSource(template).childNodes))
        : parseHTML(template.innerHTML, namespace);
}
function templateView(source, names, compiler, rebuilds, isOwnContent) {
    const { app, context } = compiler;
    const { el } = app;
    const content = source.cloneNode(true);
    if (isOwnContent) {
        context.recognise = () => nodePart;
        // Another app or a component may have started inside first. It keeps its very element.
        for (const owned of findAll(el, '[id]').filter((each) => each !== el && owners.has(each))) {
            const copy = content.getElementById(owned.id);
            if (copy)
                standIns.set(copy, owned);
            owned.remove();
        }
    }
    const view = compileTemplate(content, compiler);
    const effect = new Effect(() => app.render(), 1);
    let root;
    function stop() {
        effect.stop();
        owners.delete(el);
        if (root)
            dispose(root);
        root = undefined;
    }
    function draw() {
        // A rebuild would lose what other code has drawn in a preserved element.
        if (rebuilds && !el.querySelector('[c-preserve]'))
            stop();
        effect.read(() => {
            if (root)
                return patch(root, view(names));
            [...el.childNodes].forEach(release);
            el.replaceChildren();
            takeSeat(el, context);
            build((root = new Mounted(null, el, context)), view(names), null);
        });
    }
    return { draw, stop };
}

const inserter = (side) => (html, node) => {
    node[side](parseHTML(html, namespaceIn(node)));
    return node.innerHTML;
};
const createUtils = (el) => ({
    getNode: (selector) => el.querySelector(selector),
    getNodes: (selector) => el.querySelectorAll(selector),
    appendIn: inserter('append'),
    prependIn: inserter('prepend'),
    hasOwn: (object, key) => Object.hasOwn(object ?? {}, key),
    isObject: (value) => isObject(value) && !Array.isArray(value),
    // One argument only, so that it can be given to `map`.
    deepClone: (value) => deepClone(value),
});

/** Under this key, an island's options hold the function that makes its view. */
const ISLAND = /* @__PURE__ */ Symbol();
const BUILT_IN_METHODS = {
    beforeRender() { },
    afterRender() { },
    isLoading: (app) => app.state.loading,
    isSuccessful: (app) => app.state.success,
    hasError: (app) => app.state.error,
};
const isDelimiters = (value) => Array.isArray(value) &&
    value.length === 2 &&
    value.every((mark) => mark && typeof mark === 'string');
/**
 * A piece of HTML that renders itself from a data object.
 * @example
 * new AppBlock({ el: document.getElementById('shelf'), data: { books: [] } });
 */
class AppBlock {
    #draw;
    /** The callbacks of the renders that were asked for during the DOM update, while one is under way. */
    #waiting;
    #scope = [];
    #runRound = loopBreaker((ending) => logError(this, `Each render asked for another: ${ending}`));
    constructor(config) {
        const options = config ?? {};
        const { el, template, renderEngine = 'vdom', delimiters = ['{', '}'], [ISLAND]: createView, } = options;
        const data = options.data ?? {};
        const methods = { ...BUILT_IN_METHODS, ...options.methods, Parent: this };
        // In an island, `isLoading` is more likely to be a key of the data.
        for (const name in createView && toRaw(data)) {
            if (methods[name] && methods[name] === BUILT_IN_METHODS[name])
                delete methods[name];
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
        const element = (this.el = el);
        const app = this;
        const context = createContext(el);
        const names = withPointer(appNames(app, { isIsland: !!createView }), '$refs', this.refs);
        this.utils = createUtils(el);
        // The app that was here hands its element over.
        element[APP]?.destroy();
        const view = createView
            ? createView(names, { app, context })
            : templateView((this.template = sourceOf$1(el, template)), names, { app, context, delimiters: this.delimiters }, this.renderEngine === 'plain', !template);
        let untie;
        const stop = () => {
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
        this.#scope.push(stop, delegateEvents(app), () => delete element[APP]);
        if (!createView)
            this.render();
    }
    /** Copies the top-level keys onto `data`, or with `replaceData` takes the object as `data`. Then renders. */
    setData(newData, replaceData = false) {
        if (replaceData)
            this.data = newData;
        else {
            for (const [key, value] of Object.entries(newData ?? {})) {
                if (key !== '__proto__')
                    this.data[key] = value;
            }
        }
        this.render();
    }
    /** Brings the page up to date at once, between `beforeRender` and `afterRender`. Then calls back. */
    render(callback) {
        if (this.#waiting)
            return void this.#waiting.push(callback);
        const callHook = (name) => guard(this, `${name} failed`, () => untracked(() => this.methods[name]?.(this)));
        const callAll = (callbacks) => callbacks.filter(isFunction).forEach((each) => each());
        if (!this.#draw)
            return;
        this.#runRound(() => {
            // What `beforeRender` sets is shown by the update that follows it.
            const early = (this.#waiting = []);
            callHook('beforeRender');
            const asked = (this.#waiting = []);
            this.#draw?.();
            this.#waiting = undefined;
            callHook('afterRender');
            callAll([callback, ...early]);
            if (asked.length)
                this.render(() => callAll(asked));
        });
    }
    /** Sets the three `state` flags to `false`, without rendering. */
    resetState() {
        Object.assign(this.state, { loading: false, success: false, error: false });
    }
    /** Fetches JSON, and keeps `state` and the page up to date. A `delay` debounces it. */
    fetchRequest(url, options, callbacks, delay) {
        fetchRequest(this, url, options, callbacks, delay);
    }
    /** Like `fetchRequest`, through the page's axios. */
    axiosRequest(config, callbacks, delay) {
        axiosRequest(this, config, callbacks, delay);
    }
    /** Sends through the page's axios, and puts the reply's data through `setData`. */
    request(config, callbacks, replaceData) {
        request(this, config, callbacks, replaceData);
    }
    /** Releases its listeners, effects and timers, for good. What it rendered stays in the page. */
    destroy() {
        this.#draw = undefined;
        cancelRequests(this);
        endScope(this.#scope);
    }
}

// The slots for a server's element. A page repeats the same markup, so they are compiled once.
const plans = new Map();
/** @returns Nothing if the element has no directive. */
function planFor(element, compiler) {
    let key = '';
    let hasDirective = false;
    for (const name of element.getAttributeNames()) {
        const isDirective = DIRECTIVE.test(name);
        hasDirective ||= isDirective;
        if (isDirective || name === 'class' || name === 'style' || name === 'type') {
            key += `\0${name}=${element.getAttribute(name)}`;
        }
    }
    if (!hasDirective)
        return undefined;
    key = `${element.tagName} ${compiler.isPreserved}${key}`;
    if (plans.has(key))
        return plans.get(key);
    const faultsBefore = parseFaults;
    const model = inertDocument().importNode(element);
    const bound = boundAttributes(model, compiler);
    const slots = inWritingOrder(slotsOf(model, compiler, bound));
    if (compiler.isPreserved)
        slots.forEach(writeOnce);
    const addsToSource = bound.has('class') || bound.has('style') || model.hasAttribute('c-show');
    const plan = { slots, source: addsToSource ? model : undefined };
    if (plans.size > CACHE_SIZE)
        plans.clear();
    // Each island with a faulty directive reports it under its own name.
    if (parseFaults === faultsBefore)
        plans.set(key, plan);
    return plan;
}

/** The comments around a region. The second marks its end, however the region has changed. */
const REGION_START = '[';
const REGION_END = ']';
/** What the server wrote, where a binding has put something else: a region's nodes, or `class` and `style`. */
const sources = new WeakMap();
/** An element's own slots, or a region. It lasts as long as its node is in the page. */
class Binding {
    constructor(binder, m, view, source, place) {
        this.binder = binder;
        this.m = m;
        this.view = view;
        this.source = source;
        draw(m, view, binder.names, 0, place);
        binder.bindings.add(this);
        if (!isDrafting)
            this.settle();
    }
    get node() {
        return this.m.node ?? this.m.children[0].node;
    }
    update() {
        draw(this.m, this.view, this.binder.names, 0);
    }
    /** Moves from a draft to the page. */
    moveTo(live) {
        moveTo(this.m, live);
        this.settle();
    }
    /** A morph is about to remove its nodes, or make them into something else. */
    unsettle() {
        this.untie?.();
        sources.delete(this.node);
    }
    settle() {
        if (this.source)
            sources.set(this.node, this.source);
        // An island that leaves stops its bindings itself, so that `destroy` still has the refs.
        this.untie = tie(this.node, () => isLeaving(this.binder.compiler.app.el) || this.stop());
    }
    stop() {
        this.binder.bindings.delete(this);
        this.untie?.();
        dispose(this.m);
    }
}
/** Slots on an element that exists, which is given as the place. */
const inPlacePart = {
    create(m, { source: plan, input }, element) {
        const memory = (m.state = []);
        m.node = element;
        m.value = plan;
        plan.slots.forEach(() => memory.push(element, ADOPTED));
        fillSlots(m, input);
    },
    update: (m, { input }) => fillSlots(m, input),
    remove: releaseSlots,
};
function bindRegion(first, binder, compiler) {
    const host = first.parentNode;
    const chain = chainOf(first);
    const end = chain.at(-1).nextSibling;
    const source = fragmentOf([]);
    // The text between the branches goes with them, so that the source can be put back whole.
    for (let node = first; node !== end;) {
        const next = node.nextSibling;
        source.append(node);
        node = next;
    }
    const fenced = fragmentOf([
        document.createComment(REGION_START),
        source.cloneNode(true),
        document.createComment(REGION_END),
    ]);
    new Binding(binder, new Mounted(null, host, compiler.context), compileTemplate(fenced, compiler), source, end);
}
/** Binds an element and all inside it, but for other islands and what other views own. */
function bindElement(element, binder, outer = binder.compiler) {
    const compiler = compilerAt(element, outer);
    const plan = planFor(element, compiler);
    if (element.firstElementChild && !hasOwnContent(element) && !owners.has(element)) {
        const children = [];
        for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
            children.push(child);
        }
        descend('Elements', () => bindChildren(children, binder, compiler));
    }
    if (!plan)
        return;
    element.removeAttribute('c-cloak');
    if (!plan.slots.length)
        return;
    const view = (names) => new PartValue(inPlacePart, plan, names);
    const m = new Mounted(null, element.parentNode ?? element, compiler.context);
    new Binding(binder, m, view, plan.source, element);
}
function bindChildren(nodes, binder, compiler = binder.compiler) {
    const parent = nodes[0]?.parentNode;
    for (const node of nodes) {
        // A `c-else` has gone with its `c-if`.
        if (!isElement(node) || node.parentNode !== parent)
            continue;
        if (isRegion(node, compiler))
            bindRegion(node, binder, compiler);
        else if (!node.hasAttribute('c-app'))
            bindElement(node, binder, compiler);
    }
}
/** Makes `copy`, a deep clone of `live` or `live` itself, what the server wrote. */
function restoreSource(live, copy, visit) {
    const own = sources.get(live);
    for (const name of own ? ['class', 'style'] : [])
        writeAttribute(copy, name, own.getAttribute(name));
    visit?.(live, copy);
    const copies = [...copy.childNodes];
    let isInRegion = false;
    [...live.childNodes].forEach((node, index) => {
        const source = !isElement(node) && sources.get(node);
        if (source)
            copy.insertBefore(source.cloneNode(true), copies[index]);
        if (source || isInRegion) {
            copy.removeChild(copies[index]);
            isInRegion = !(node.nodeType === 8 && node.nodeValue === REGION_END);
        }
        else if (isElement(node)) {
            descend('Elements', () => restoreSource(node, copies[index], visit));
        }
    });
}

// The data of islands on a page that Back may return to.
/** What an element of a saved page starts with. */
const savedIslands = new WeakMap();
/** A copy of the data as it is now. State that the island shares with others stays shared. */
function copyData(data) {
    const entries = Object.entries(Object.getOwnPropertyDescriptors(toRaw(data)))
        .filter(([, { writable }]) => writable)
        .map(([key, { value }]) => [
        key,
        isReactive(value) || isKeptRaw(value) ? value : deepClone(value),
    ]);
    return Object.fromEntries(entries);
}
/** Takes out what was saved for the first inner island with this identity. */
function takeInner({ inner }, identity) {
    const index = inner.findIndex(([each]) => each === identity);
    return index < 0 ? undefined : inner.splice(index, 1)[0][1];
}

// An element with `c-app`, from its start to its end.
const BUILTINS = [
    'Math',
    'Number',
    'String',
    'Boolean',
    'Date',
    'JSON',
    'parseInt',
    'parseFloat',
    'encodeURIComponent',
];
const islands = new WeakMap();
/** Elements that have been an island, and so no longer hold just what the server wrote. */
const formerIslands = new WeakSet();
const definitions = () => shared('apps', () => new Map());
/** For each island whose definition has yet to come, the function that tries it again. */
const waiting = () => shared('waitingApps', () => new Map());
/** The definition that `c-app` names, and the source of its object. */
function readAttribute(element) {
    const text = element.getAttribute('c-app').trim();
    const [, name, props] = /^([$\p{IDS}_][$\p{IDC}-]*)\s*(?:\((.*)\))?$/su.exec(text) ?? [];
    return name ? [name, props?.trim() ?? ''] : ['', text];
}
/** The island whose names hold inside the node. */
function islandAt(node) {
    const element = isElement(node) ? closest(node, '[c-app],[c-pre]') : null;
    return element && !element.hasAttribute('c-pre') ? islands.get(element) : undefined;
}
/** The running islands under a node, inner ones first. */
const islandsIn = (root) => findAll(root, '[c-app]')
    .flatMap((element) => islands.get(element) ?? [])
    .reverse();
/** An id that a directive writes is not in the server's markup. */
const printedId = (element) => element.hasAttribute('c-bind:id') ? null : idOf(element);
const fullIdentityOf = (element) => printedId(element) + identityOf(element);
const saveIsland = (island) => ({
    original: island.app.data,
    copy: copyData(island.app.data),
    inner: islandsIn(island.app.el)
        .filter(({ app }) => islandAt(app.el.parentNode) === island)
        .reverse()
        .map((inner) => [fullIdentityOf(inner.app.el), saveIsland(inner)]),
});
const namesOutside = (element) => namesAround.get(element) ?? islandAt(element.parentNode)?.names;
/** Evaluates the object in `c-app`. If that fails it is logged, and the island has no data. */
function readObject(element, outer) {
    const [definition, source] = readAttribute(element);
    if (!source)
        return {};
    const name = definition || 'island';
    const host = {
        name,
        data: {},
        state: {},
        methods: {},
        filters: {},
        allowBuiltins: BUILTINS,
    };
    const value = expressionIn(host, 'c-app', source)(appNames(host, { isIsland: true, outer }));
    if (value !== undefined && !isObject(value))
        logError(host, `c-app="${source}" is no object`, undefined, element);
    return isObject(value) ? value : {};
}
function asJSON(object) {
    const write = (value) => {
        try {
            return JSON.stringify(value);
        }
        catch {
            // It came from a name, not from the server's text.
            return '';
        }
    };
    return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, write(value)]));
}
function create(element, definition, define) {
    const scope = [];
    const object = readObject(element, namesOutside(element));
    const sent = asJSON(object);
    let options;
    try {
        options = inScope(scope, () => define(object));
    }
    catch (error) {
        endScope(scope);
        throw error;
    }
    const data = reactive(options?.data ?? {});
    const around = islandAt(element.parentNode)?.saved;
    const saved = (around && takeInner(around, fullIdentityOf(element))) ?? savedIslands.get(element);
    const restoreData = () => saved?.original === data || Object.assign(data, saved?.copy);
    savedIslands.delete(element);
    restoreData();
    let island;
    let isBound = false;
    const createView = (names, compiler) => {
        island = {
            app: compiler.app,
            names,
            compiler,
            bindings: new Set(),
            definition,
            sent,
            saved,
        };
        return {
            draw() {
                names.outer.outer = namesOutside(element);
                if (isBound)
                    return island.bindings.forEach((binding) => binding.update());
                isBound = true;
                bindElement(element, island);
            },
            stop() {
                islands.delete(element);
                callHook('destroy');
                island.bindings.forEach((binding) => binding.stop());
                endScope(scope);
            },
        };
    };
    const callHook = (name) => guard(app, `${name} failed`, () => inScope(scope, () => app.methods[name]?.(app)), element);
    if (formerIslands.has(element))
        restoreSource(element, element);
    formerIslands.add(element);
    const config = {
        name: definition || 'island',
        allowBuiltins: BUILTINS,
        ...options,
        el: element,
        data,
        [ISLAND]: createView,
    };
    const app = new AppBlock(config);
    islands.set(element, island);
    app.render();
    callHook('init');
    restoreData();
}
/** Starts the element's island, unless it runs already or must wait for a definition. */
function startIsland(element) {
    if (element[APP] || !element.hasAttribute('c-app') || !element.isConnected)
        return;
    // It starts after the island around it, whose names it needs and which may repeat or drop it.
    for (let outer = waiting().size && parentOf(element); outer; outer = parentOf(outer)) {
        if (waiting().has(outer))
            return;
    }
    const [definition] = readAttribute(element);
    const define = definition ? definitions().get(definition) : (data) => ({ data });
    if (define) {
        waiting().delete(element);
        untracked(() => create(element, definition, define));
    }
    else if (!waiting().has(element)) {
        waiting().set(element, () => enter$1(element));
        tie(element, () => waiting().delete(element));
    }
}

/** The elements around a node, inner ones first, up to and with `root`. */
function pathOf(node, root) {
    const path = [];
    while (node !== root && (node = parentOf(node)))
        if (isElement(node))
            path.push(node);
    return path;
}
const isLeftAlone = (element) => owners.has(element) || element.hasAttribute('c-preserve') || element.hasAttribute('c-pre');
/** Assigns the keys that the server has changed. The others keep the client's value. */
function takeServerData(island, incoming, outer) {
    if (incoming.getAttribute('c-app') === island.app.el.getAttribute('c-app'))
        return;
    const object = readObject(incoming, outer);
    const sent = asJSON(object);
    const { data } = island.app;
    for (const key of Object.keys(object)) {
        // A defined app's props reach its data only where that has a key of the same name.
        if (sent[key] !== island.sent[key] && (!island.definition || key in data))
            data[key] = object[key];
    }
    Object.assign(island.sent, sent);
}
function expandIslands({ target, parent, incoming, submitted, rendered, pair, }) {
    const drafts = [];
    const pathInside = (node, root) => pathOf(node, root).filter((element) => element !== parent);
    const islandsUnder = (root) => findAll(root, '[c-app]').filter((element) => element !== parent &&
        !element.hasAttribute('c-preserve') &&
        !pathInside(element, root).some(isLeftAlone));
    const unmatched = new Set(islandsUnder(target).filter((element) => islands.has(element)));
    const byId = new Map([...unmatched].map((element) => [printedId(element), element]));
    function draft(island, bind) {
        const before = new Set(island.bindings);
        render(island.compiler.context, () => inDraft(bind));
        const old = [...before].filter(({ node }) => contains(target, node) && node !== parent);
        old.forEach((binding) => binding.unsettle());
        drafts.push([island, old, [...island.bindings].filter((binding) => !before.has(binding))]);
    }
    /** An island is known by its id, wherever it has moved, or else by its turn among those like it. */
    function expand(liveRoot, nextRoot, outer) {
        const own = nextRoot === incoming ? [] : [liveRoot, nextRoot];
        const outermost = (root) => islandsUnder(root).filter((element) => !own.includes(element) &&
            !pathInside(element, root).some((up) => up.hasAttribute('c-app') && !own.includes(up)));
        const nexts = outermost(nextRoot);
        const named = nexts.flatMap((next) => (printedId(next) && byId.get(printedId(next))) || []);
        const lives = new Set([...outermost(liveRoot), ...named]);
        const describe = (element) => readAttribute(element)[0] +
            (printedId(element) ? '#' + idOf(element) : identityOf(element) + placeOf(element, liveRoot));
        for (const [live, next] of zipAlike([...lives], nexts, describe)) {
            if (!unmatched.delete(live))
                continue;
            const island = islands.get(live);
            const around = namesAround.get(next) ?? namesAround.get(live) ?? outer;
            island.names.outer.outer = around;
            takeServerData(island, next, around);
            draft(island, () => bindElement(next, island));
            pair(live, next);
            expand(live, next, island.names);
        }
    }
    const around = rendered ? undefined : islandAt(parent);
    if (around)
        draft(around, () => bindChildren([...incoming.childNodes], around));
    expand(target, incoming, around?.names);
    for (const gone of [...unmatched].reverse()) {
        const island = islands.get(gone);
        island?.bindings.forEach((binding) => binding.unsettle());
        island?.app.destroy();
    }
    if (!drafts.length && !rendered)
        return undefined;
    // A timer, an open dialog or a running transition stays with its own element.
    const describe = (element) => identityOf(element) + (element.getAttribute('c-show') ?? '');
    for (const each of pairByOrder(target, incoming, '*', describe))
        pair(...each);
    const preserved = new Set(findAll(target, '[c-preserve]').filter((each) => each !== parent));
    return (live) => {
        // Where the morph has changed nothing, the bindings from before stay.
        const isUntouched = ({ node }, root) => preserved.has(live(node)) ||
            pathInside(node, root).some((up) => preserved.has(live(up)) || owners.has(live(up)));
        for (const [{ compiler }, old, fresh] of drafts) {
            render(compiler.context, () => {
                afterSubmit(submitted, () => {
                    for (const binding of fresh) {
                        if (isUntouched(binding, incoming))
                            binding.stop();
                        else
                            binding.moveTo(live);
                    }
                });
                for (const binding of old) {
                    if (binding.node.isConnected && isUntouched(binding, parent))
                        binding.settle();
                    else
                        binding.stop();
                }
            });
        }
        refreshSelection(parent);
    };
}

const islandBehaviour = {
    attributes: ['c-app'],
    enter: startIsland,
    expand: expandIslands,
    swapped(nodes) {
        const parent = nodes[0].parentNode;
        const island = islandAt(parent);
        if (island)
            render(island.compiler.context, () => bindChildren(nodes, island));
        refreshSelection(parent);
    },
    save: (live, clone) => restoreSource(live, clone, (element, copy) => {
        const island = islands.get(element);
        if (island)
            savedIslands.set(copy, saveIsland(island));
    }),
};
function stopIslands(root) {
    for (const { app } of islandsIn(root))
        if (!isActive(app.el))
            app.destroy();
}
/**
 * Names an island's options, for `c-app="name"` or `c-app="name({ max: 3 })"`. It may come before or
 * after the elements. Effects and watchers made in the function or in `init` stop with the island.
 * @example
 * defineApp('counter', ({ start = 0 }) => ({ data: { count: start } }));
 */
function defineApp(name, define) {
    if (typeof define !== 'function')
        throw new TypeError(`defineApp("${name}") needs a function that returns the options.`);
    definitions().set(name, define);
    for (const retry of [...waiting().values()])
        retry();
}
/** The island or AppBlock that the element is in, or is the root of. */
function appOf(element) {
    while (element && !element[APP])
        element = parentOf(element);
    return element?.[APP];
}

const isBodiless = (method) => /^(GET|HEAD)$/i.test(method);
/**
 * Sends an `XMLHttpRequest`. Resolves to it for a 2xx status, and otherwise rejects with a
 * {@link RequestFailure}.
 * @example
 * const { response } = await slRequest('/books', 'POST', { body: { title: 'Emma' } });
 */
async function slRequest(url, method = 'GET', { body = '', contentType, headers, withCredentials, timeout } = {}) {
    if (url == null)
        throw new TypeError(`A request needs a URL, not ${url}.`);
    if (isPlainObject(body) || Array.isArray(body))
        body = JSON.stringify(body);
    const hasOwnType = [FormData, URLSearchParams, Blob].some((type) => body instanceof type);
    const request = prepare({
        url: String(url),
        method,
        headers: { ...(contentType && { 'Content-Type': contentType }), ...headers },
        body: isBodiless(method) ? null : body,
        credentials: withCredentials ? 'include' : undefined,
        timeout,
    }, { headers: hasOwnType ? {} : { 'Content-Type': 'application/json' } });
    const xhr = await sendXhr(request).catch((error) => {
        // A bad URL, method or header is the caller's mistake, and keeps its message.
        throw /^(Network|Timeout)/.test(error.name) ? { status: 0, statusText: '' } : error;
    });
    const { status, statusText } = xhr;
    if (!isOk(status))
        throw { status, statusText };
    return xhr;
}
/** An array repeats its name, and `null` and `undefined` are left out. */
function toQuery(data) {
    const query = new URLSearchParams();
    for (const name in data) {
        for (const value of [data[name]].flat()) {
            if (value != null)
                query.append(name, isPlainObject(value) ? JSON.stringify(value) : `${value}`);
        }
    }
    return `${query}`;
}
/** {@link slRequest} with `data` as the body or, for GET and HEAD, in the query string. */
function slRequestWithBody(url, method, data = {}) {
    if (url != null && isBodiless(method)) {
        if (isPlainObject(data))
            url = addQuery(`${url}`, toQuery(data));
        else if (data instanceof URLSearchParams)
            url = addQuery(`${url}`, `${data}`);
    }
    return slRequest(url, method, { body: data });
}
/**
 * Sends a GET, with the entries of `data` in the query string.
 * @example
 * const books = JSON.parse((await slGet('/books', { author: 'Austen' })).response);
 */
const slGet = (url, data) => slRequestWithBody(url, 'GET', data);
/** Sends a POST with `data` as its body. */
const slPost = (url, data) => slRequestWithBody(url, 'POST', data);
/** Sends a PUT with `data` as its body. */
const slPut = (url, data) => slRequestWithBody(url, 'PUT', data);
/** Sends a PATCH with `data` as its body. */
const slPatch = (url, data) => slRequestWithBody(url, 'PATCH', data);
/** Sends a DELETE with `data` as its body. */
const slDelete = (url, data) => slRequestWithBody(url, 'DELETE', data);

/**
 * Waits for all of the promises, and never rejects. The outcomes are in the order given.
 * @example
 * const [books, loans] = await resolveAll([slGet('/books'), slGet('/loans')]);
 */
function resolveAll(promises) {
    return Promise.all([...promises].map(async (promise) => {
        try {
            return { status: 'fulfilled', result: await promise, error: null };
        }
        catch (error) {
            return { status: 'rejected', result: null, error };
        }
    }));
}

// Reading the page. A form's controls hide its members of the same name (`form.getAttribute`),
// so these helpers take the methods from the prototype.
const attribute = (element, name) => Element.prototype.getAttribute.call(element, name);
const has = (element, name) => attribute(element, name) !== null;
const isForm = (element) => element instanceof HTMLFormElement;
const LINK = 'a[href],area[href]';
const isButton = (element) => is(element, 'button,input:is([type=submit],[type=image],[type=button],[type=reset])');
const isSubmitButton = (element) => isButton(element) && /^(submit|image)$/.test(element.type);
const isField = (element) => isFormField(element) && !isButton(element);
/** The matches under `root`. `#` and any id that HTML allows is a selector too. */
function selectAll(selector, root = document) {
    const asId = selector.replace(/(?<=^#).+/, CSS.escape);
    try {
        return [
            ...root.querySelectorAll(asId !== selector && root.querySelector(asId) ? asId : selector),
        ];
    }
    catch (cause) {
        throw new Error(`"${selector}" is not a valid selector.`, { cause });
    }
}
/** The element that a selector, `this` or `closest SELECTOR` names, seen from `origin`. */
function lookUp(selector, origin, self = origin) {
    selector = selector.trim();
    if (selector === 'this')
        return self;
    if (/^closest\s/.test(selector)) {
        return (origin && closest(origin, selector.slice(8))) ?? undefined;
    }
    const root = origin?.getRootNode();
    const inShadow = root instanceof ShadowRoot ? selectAll(selector, root)[0] : undefined;
    return inShadow ?? selectAll(selector)[0];
}
/** Events come from the element or, once it has left, from its nearest former ancestor. */
function emitterOf(element) {
    const path = [];
    for (let node = element; node; node = parentOf(node))
        path.push(node);
    return (name, detail) => (path.find((node) => node.isConnected) ?? document).dispatchEvent(new CustomEvent(name, { detail, bubbles: true, cancelable: true, composed: true }));
}

// What makes an element a caller, and what its attributes say at this moment.
/** Of several, the first here wins. */
const METHODS = ['patch', 'delete', 'put', 'post', 'get'];
/** Matches every caller, and spares all other elements a closer look. */
const POSSIBLE_CALLER = '[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-boost],[mix-boost] *';
/** The caller's own attribute, else that of its `mix-boost` element. */
const setting = ({ element, boost }, name) => attribute(element, name) ?? (boost ? attribute(boost, name) : null);
/** A form's attribute, unless its submitter overrides it: `formaction` comes before `action`. */
const formSetting = (form, submitter, name) => (submitter && attribute(submitter, 'form' + name)) ?? attribute(form, name);
/** Whether the browser would open the link or form somewhere other than this window. */
function opensElsewhere(element, submitter) {
    const target = formSetting(element, submitter, 'target') ??
        document.querySelector('base[target]')?.target;
    return has(element, 'download') || !/^(_self)?$/i.test(target ?? '');
}
const usable = (url) => /^\s*[^#\s]/.test(url ?? '') ? url.trim() : undefined;
function staysInPage(url) {
    const { href } = resolveUrl(url);
    return href.includes('#') && withoutFragment(href) === withoutFragment(location.href);
}
/** @returns Nothing if the element is no caller, or if this activation is the browser's. */
function readCaller(element, button) {
    const form = isForm(element);
    const candidate = form ? button : element;
    const submitter = candidate && isSubmitButton(candidate) && (!form || candidate.form === element)
        ? candidate
        : undefined;
    const override = form && submitter ? attribute(submitter, 'formaction') : null;
    const native = usable(override ?? (attribute(element, 'href') || attribute(element, 'action')));
    const here = form ? withoutFragment(location.href) : undefined;
    const nativeMethod = form ? formSetting(element, submitter, 'method')?.toUpperCase() : 'GET';
    const name = METHODS.find((method) => has(element, 'mix-' + method));
    const boost = (!name && (form || is(element, LINK)) && closest(element, '[mix-boost]')) || undefined;
    if (!name && !boost)
        return;
    const isExtended = ['mix-target', 'mix-select', 'mix-trigger'].some((each) => setting({ element, boost }, each) !== null);
    const own = name && override === null ? attribute(element, 'mix-' + name).trim() : null;
    const url = (isExtended && own) || native || own || here;
    const isLeftToBrowser = boost
        ? attribute(boost, 'mix-boost').trim() === 'false' ||
            nativeMethod === 'DIALOG' ||
            !url ||
            /^\s*blob:/.test(url) ||
            !isOwnOrigin(url) ||
            (!form && staysInPage(url)) ||
            opensElsewhere(element, submitter)
        : // A Cancel button closes its dialog.
            nativeMethod === 'DIALOG' && submitter && has(submitter, 'formmethod');
    if (isLeftToBrowser)
        return;
    const method = name?.toUpperCase() ?? (nativeMethod === 'POST' ? 'POST' : 'GET');
    return { element, method, url, submitter, boost, isExtended };
}
/** The caller that a node is, or lies in. */
function nearestCaller(node) {
    for (; isElement(node); node = parentOf(node)) {
        if (readCaller(node))
            return node;
    }
}

// The one module that writes to the browser's history and follows it. It numbers the entries in
// `history.state`, which is what lets a refused Back be undone.
const NUMBER = 'blockframe';
const listeners = new Set();
const entries = [];
let current$2;
let knownLength = 0;
const currentSlot = () => window.navigation?.currentEntry
    ?.key;
function enter(index) {
    knownLength = history.length;
    current$2 = entries[index] ??= { index, href: '' };
    return Object.assign(current$2, { href: location.href, slot: currentSlot() });
}
/** The entry that the browser is at. One that a link or another script made gets its number here. */
function currentEntry() {
    let index = history.state?.[NUMBER];
    if (index === undefined) {
        index = current$2?.index ?? 0;
        const isReplaced = current$2?.slot
            ? current$2.slot === currentSlot()
            : current$2?.href === location.href;
        if (current$2 && !isReplaced)
            entries.length = ++index;
        history.replaceState({ ...history.state, [NUMBER]: index }, '');
    }
    return enter(index);
}
/**
 * Adds an entry. It notes the scroll position of the one that is left, so call it before changing
 * the page.
 */
function pushEntry(url, state) {
    const from = currentEntry();
    const index = from.index + 1;
    from.scroll = [scrollX, scrollY];
    history.pushState({ ...state, [NUMBER]: index }, '', url);
    entries.length = index;
    return enter(index);
}
/** Changes the current entry's address, and adds to its state. */
function replaceEntry(url, state) {
    const { index } = currentEntry();
    history.replaceState({ ...history.state, ...state }, '', url);
    return enter(index);
}
/** False once a new entry has taken the place of this one, or of one before it. */
const isInHistory = (entry) => entries[entry.index] === entry;
/** Call it once the entry's content is back in the page. */
function restoreScroll({ scroll }) {
    if (scroll)
        scrollTo({ left: scroll[0], top: scroll[1], behavior: 'instant' });
}
function notice$1() {
    const from = current$2;
    const { href } = from;
    const isUnnumbered = history.state?.[NUMBER] === undefined;
    const hasGrown = history.length > knownLength;
    const to = currentEntry();
    // One move fires both events.
    if (to === from && to.href === href)
        return;
    const isNew = isUnnumbered || to === from;
    from.scroll = [scrollX, scrollY];
    const undo = (origin = from) => {
        if (isNew)
            replaceEntry(origin === to ? href : origin.href);
        // A new entry may have come from `location.replace`, and then going back could leave the site.
        if (to !== origin && (!isNew || hasGrown || to.slot))
            history.go(origin.index - to.index);
    };
    for (const listener of listeners)
        attempt(() => listener({ from, to, isNew, undo }), 'history');
}
/** Tells the listener of Back, Forward and changes of the fragment. */
function followHistory(listener) {
    currentEntry();
    listeners.add(listener);
    addEventListener('popstate', notice$1);
    addEventListener('hashchange', notice$1);
    return () => {
        listeners.delete(listener);
        if (listeners.size)
            return;
        removeEventListener('popstate', notice$1);
        removeEventListener('hashchange', notice$1);
    };
}

// Keyboard and screen-reader users keep their place.
const hasLostFocus = () => document.activeElement === document.body;
/** The focused element, inside a shadow tree if `near` is in one. */
const focusedNear = (near) => hasLostFocus() ? null : focusIn(near);
/** The library's own moves of the focus fire no caller. */
const focus = (element, preventScroll = true) => quietly(() => HTMLElement.prototype.focus.call(element, { preventScroll }));
/** Focuses a region that cannot take the focus as it is, without adding it to the tab order. */
function focusRegion(region) {
    focus(region);
    if (!hasLostFocus() || region === document.body || has(region, 'tabindex'))
        return;
    region.setAttribute('tabindex', '-1');
    focus(region);
    const undo = () => region.removeAttribute('tabindex');
    region.addEventListener('blur', undo, { once: true });
}
/** The field that the user went to while waiting for the reply that is being applied. */
let chosenField;
/** Notes the focus as a request starts. The result runs its swaps, sparing a field entered since. */
function spareTyping() {
    const before = document.activeElement;
    return (swaps) => {
        const now = document.activeElement;
        if (now && now !== before && is(now, `${FIELDS},[contenteditable]`))
            chosenField = now;
        swaps();
        chosenField = undefined;
    };
}
/**
 * Notes the focus before a swap. The result gives it to the `autofocus` element. Failing that, if
 * the swap took it away, it goes to the new element of the same id, or else to the region.
 */
function followFocus(target) {
    const root = target.getRootNode();
    const focused = focusedNear(target);
    const { selectionStart, selectionEnd } = focused ?? {};
    return (region, autofocus) => {
        const isLost = focused && hasLostFocus();
        if (autofocus && chosenField !== document.activeElement)
            focus(autofocus, false);
        if (!isLost)
            return;
        const heir = root.getElementById(idOf(focused) ?? '');
        for (const next of [heir, region])
            if (isElement(next) && hasLostFocus())
                focusRegion(next);
        if (selectionStart != null && heir?.selectionStart != null && heir === root.activeElement) {
            heir.setSelectionRange(selectionStart, selectionEnd);
        }
    };
}

// Busy signs. Each lasts as long as any request that uses it, and then leaves no trace.
const HIDDEN = 'mix-hidden';
const signs = new Set();
const attributeChange = (name) => (element, text) => {
    const before = attribute(element, name);
    writeAttribute(element, name, text);
    return () => writeAttribute(element, name, before);
};
const markBusy = /* @__PURE__ */ attributeChange('aria-busy');
const disable = /* @__PURE__ */ attributeChange('disabled');
const setValue = /* @__PURE__ */ attributeChange('value');
const show = ({ classList }) => {
    classList.remove(HIDDEN);
    return () => classList.add(HIDDEN);
};
const hide = (element) => {
    element.classList.add(HIDDEN);
    return () => {
        element.classList.remove(HIDDEN);
        if (!attribute(element, 'class'))
            element.removeAttribute('class');
    };
};
const caption = (element, text) => {
    if (is(element, 'input'))
        return setValue(element, text);
    const content = document.createElement('span');
    const nodes = [...element.childNodes];
    content.hidden = true;
    content.append(...nodes);
    element.textContent = text;
    // Content that an island keeps up to date would be released if it left the page.
    if (nodes.some(holdsTies))
        element.append(content);
    return () => {
        // A swap or a render may have filled the button meanwhile, and then that content is newer.
        if (!text || element.firstChild?.data === text)
            element.replaceChildren(...content.childNodes);
    };
};
const signOn = (element, change) => [...signs].find((each) => each.element === element && each.change === change);
function raise(element, change, text = '') {
    const sign = signOn(element, change) ?? {
        element,
        change,
        text,
        undo: change(element, text),
        users: 0,
    };
    sign.users++;
    signs.add(sign);
    return () => {
        if (--sign.users)
            return;
        signs.delete(sign);
        sign.undo();
    };
}
/** Works on a part of the page as it is when no request is pending. */
function withoutSigns(region, work) {
    const inside = [...signs].filter((sign) => contains(region, sign.element));
    for (const sign of inside)
        sign.undo();
    const result = work();
    for (const sign of inside)
        sign.undo = sign.change(sign.element, sign.text);
    return result;
}
/** Starts the waiting state of a request. The result ends it. */
function beginWaiting({ element, submitter, isExtended }) {
    const button = isForm(element) ? submitter : element;
    const captionOf = (name) => (button && attribute(button, name)) ?? attribute(element, name);
    const waitingText = captionOf('mix-await');
    const finalText = captionOf('mix-default');
    // A field's content is its value, not a caption.
    const hasCaption = button && !isField(button);
    const selector = attribute(element, 'mix-wait');
    let indicator;
    if (selector)
        attempt(() => (indicator = lookUp(selector, element)), 'mix-wait', element);
    const hides = indicator && !isExtended && !isField(element) && !contains(element, indicator);
    const disables = button && waitingText !== null;
    // Browsers take the focus from a hidden or disabled element later, when it would fire the caller.
    const focused = focusedNear(element);
    const losesFocus = (hides && contains(element, focused)) || (disables && contains(button, focused));
    if (losesFocus)
        quietly(() => focused.blur());
    const scope = [raise(element, markBusy, 'true')];
    if (indicator)
        scope.push(raise(indicator, show));
    if (hides)
        scope.push(raise(element, hide));
    if (disables)
        scope.push(raise(button, disable));
    if (disables && hasCaption)
        scope.push(raise(button, caption, waitingText));
    scope.push(() => {
        if (hasCaption && finalText !== null && !signOn(element, markBusy)) {
            if (is(button, 'input'))
                setValue(button, finalText);
            else
                button.textContent = finalText;
        }
        if (losesFocus && hasLostFocus())
            focus(focused);
    });
    return () => endScope(scope);
}

// `mix-on-url`: pages that stay in the document, and are shown or hidden.
const pagesFor = (url, name = 'mix-on-url') => selectAll('[mix-on-url]:not([c-pre] *)').filter((page) => attribute(page, name) === url);
const isAddress = (url) => resolveUrl(url).href === location.href;
function showPages(pages, push) {
    for (const page of pages) {
        const apply = (name, effect) => {
            const value = attribute(page, name);
            if (value)
                attempt(() => effect(value), name, page);
        };
        const toggle = (isHidden) => (selector) => {
            for (const { classList } of selectAll(selector)) {
                for (const name of ['hidden', HIDDEN])
                    classList.toggle(name, isHidden);
            }
        };
        // Before the title, which would otherwise rename the entry that is left.
        apply('mix-push-url', (url) => {
            if (push && !isAddress(url))
                pushEntry(url, { mixonurl: url });
            push = false;
        });
        apply('mix-title', (title) => (document.title = title));
        apply('mix-hide', toggle(true));
        apply('mix-show', toggle(false));
    }
}
const activate$1 = (url, push = true) => showPages(pagesFor(url), push);
/** Activates the page of the entry that Back or Forward has reached. */
function returnToPage({ from, to }) {
    const pushed = history.state?.mixonurl;
    if (withoutFragment(from.href) === withoutFragment(to.href) && !pushed?.includes('#'))
        return;
    let pages = pagesFor(pushed ?? location.pathname + location.search);
    if (pushed && !pages.length)
        pages = pagesFor(pushed, 'mix-push-url');
    if (pages.length) {
        showPages(pages, false);
        restoreScroll(to);
    }
    else if (pushed)
        location.reload();
}
/** Gives the first entry the address in `mix_replace_url`, once for the page. */
function nameFirstEntry() {
    if (typeof mix_replace_url !== 'string')
        return;
    const url = mix_replace_url;
    shared('firstEntry', () => replaceEntry(url, { mixonurl: url }).href);
}

// Puts nodes in the page.
/** Of several, the first here wins. */
const POSITIONS = [
    'morph',
    'replace',
    'bottom',
    'top',
    'after',
    'before',
    'update',
];
/** For the positions that keep what is there: the node that the new ones go before. */
const insertionPoints = {
    bottom: () => null,
    top: (target) => target.firstChild,
    after: (target) => target.nextSibling,
    before: (target) => target,
};
const overwrites = (position) => !insertionPoints[position];
/** The element that will hold the new nodes. */
const parentFor = (target, position) => /update|bottom|top/.test(position) ? target : target.parentNode;
function positionOf(element) {
    const position = POSITIONS.find((name) => has(element, 'mix-' + name));
    return position === 'morph' && has(element, 'mix-update') ? 'morph update' : position;
}
/** The parser gives a table's rows a body. */
function wrapRows(content) {
    const body = document.createElement('tbody');
    body.append(...content.childNodes);
    content.append(body);
}
function disarm(content) {
    for (const element of findAll(content, 'noscript,script')) {
        // WebKit runs the copy of an SVG script that a morph or the history makes.
        if (element.namespaceURI === SVG)
            element.remove();
        // Replies are parsed with scripts off, which makes the inside of a <noscript> live markup.
        else if (element.localName === 'noscript')
            element.textContent = '';
    }
}
/**
 * @param submitted The form whose own submit this answers.
 * @returns The nodes that now stand for the content.
 */
function place(target, position, content, submitted) {
    const parent = parentFor(target, position);
    const isMorph = position.startsWith('morph');
    if (parent.localName === 'table' && content.firstElementChild?.localName === 'tr') {
        wrapRows(content);
    }
    disarm(content);
    const settleFocus = followFocus(target);
    let autofocus = content.querySelector('[autofocus]');
    let nodes;
    if (isMorph) {
        // The line breaks around an element would pile up beside the target, one set for each morph.
        for (const edge of parent === target ? [] : [content.firstChild, content.lastChild]) {
            if (isText(edge) && !edge.data.trim())
                edge.remove();
        }
        const known = findAll(parent, '[autofocus]');
        // The markup knows nothing of other requests that are pending, and would take their signs.
        const options = { children: parent === target, submitted };
        nodes = withoutSigns(target, () => morph(target, content, options));
        autofocus &&= nodes
            .flatMap((node) => findAll(node, '[autofocus]'))
            .find((element) => !known.includes(element));
    }
    else {
        nodes = [...content.childNodes];
        // WebKit would focus an inserted one again a frame later, wherever the user is typing by then.
        const eager = findAll(content, '[autofocus]');
        for (const element of eager)
            writeAttribute(element, 'autofocus', null);
        quietly(() => {
            if (position === 'update') {
                [...target.childNodes].forEach(release);
                Element.prototype.replaceChildren.call(target, content);
            }
            else if (position === 'replace') {
                release(target);
                if (nodes.length)
                    parent.replaceChild(content, target);
                else
                    removeNode(target);
            }
            else
                parent.insertBefore(content, insertionPoints[position](target));
        });
        for (const element of eager)
            writeAttribute(element, 'autofocus', '');
        arrive(nodes);
    }
    settleFocus((parent !== target && nodes.find(isElement)) || parent, autofocus);
    return nodes;
}

// Reads a reply's text into its instructions and the rest.
const INSTRUCTIONS = [...POSITIONS, 'target', 'redirect', 'function', 'dispatch'];
const WHOLE_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*<(!doctype|html|head|body)[\s>]/i;
const INSTRUCTION = /<template(\s[^>]*)?\smix-[^]*?<\/template>/gi;
const TEMPLATE_TAG = /<template\s(?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
function takeInstructions(root) {
    const instructions = findAll(root, 'template').filter((template) => INSTRUCTIONS.some((name) => has(template, 'mix-' + name)) && !closest(template, '[c-pre]'));
    for (const template of instructions)
        template.remove();
    return instructions;
}
function parseReply(text) {
    const isDocument = WHOLE_DOCUMENT.test(text);
    const root = isDocument ? parseDocument(text) : parseHTML(text);
    const instructions = takeInstructions(root);
    const title = findAll(root, 'title').find((element) => element.namespaceURI === HTML);
    title?.remove();
    const isBlank = (node) => isText(node) ? !node.data.trim() : node.nodeType === Node.COMMENT_NODE;
    const body = isDocument ? root.body : root;
    return {
        instructions,
        isDocument,
        title: title?.textContent,
        isOnlyInstructions: instructions.length > 0 && [...body.childNodes].every(isBlank),
        contentOf(template, parent) {
            const namespace = namespaceIn(parent);
            // Only the fragment parser marks the scripts inside a template so that they never run.
            if (namespace === HTML)
                return isDocument ? parseHTML(template.innerHTML) : template.content;
            // Read as HTML, `<circle/>` stays open and `<image>` is an `<img>`, so the text is read again.
            const wrapper = namespace === SVG ? '<svg>' : '<math>';
            const wrapped = text.replace(TEMPLATE_TAG, (tag) => /\smix-/i.test(tag) ? tag + wrapper : tag);
            const { content } = takeInstructions(parseHTML(wrapped))[instructions.indexOf(template)];
            return fragmentOf(content.firstChild.childNodes);
        },
        rest(parent, selector) {
            const namespace = namespaceIn(parent);
            // An instruction's HTML would break out of an <svg>.
            const source = namespace === HTML || isDocument
                ? root
                : parseHTML(text.replace(INSTRUCTION, ''), namespace);
            if (!selector)
                return source;
            const outermost = [];
            for (const match of selectAll(selector, source)) {
                if (!outermost.length || !contains(outermost.at(-1), match))
                    outermost.push(match);
            }
            if (!outermost.length)
                throw new Error(`mix-select="${selector}" matches nothing in the reply.`);
            return fragmentOf(outermost);
        },
    };
}

// What the templates of a reply do, apart from swapping.
/** Navigates as assigning `location.href` does, to web addresses only. */
function redirect(url) {
    const { href, protocol } = resolveUrl(url);
    if (!/^https?:$/.test(protocol)) {
        throw new Error(`mix-redirect="${url}" is not followed: it is no http or https URL.`);
    }
    location.href = href;
}
/** Change detection and monitoring scripts wrap these, which hides that they are the browser's. */
const OFTEN_WRAPPED = /^(setTimeout|setInterval|fetch)$/;
/** Calls one of the page's own global functions. */
function callGlobal(name, argument) {
    const value = Object.hasOwn(window, name) && window[name];
    if (!isFunction(value))
        throw new Error(`mix-function="${name}" names no global function.`);
    const isBuiltIn = /\{\s*\[native code]\s*}\s*$/.test(Function.prototype.toString.call(value)) &&
        !value.name.startsWith('bound ');
    if (isBuiltIn || OFTEN_WRAPPED.test(name)) {
        throw new Error(`mix-function="${name}" is refused: it is one of the browser's functions.`);
    }
    return value.call(window, argument);
}

// Applies a reply, whether it came for a request, through a stream or from `swap`.
/** Looks for a target ahead of its swap, which will report an invalid selector. */
function peek(find) {
    try {
        return find() ?? undefined;
    }
    catch {
        return undefined;
    }
}
/** With `mix-select` alone, the selected part replaces its counterpart in the page. */
function destinationOf(caller) {
    const { element, boost } = caller;
    const target = setting(caller, 'mix-target');
    const select = setting(caller, 'mix-select');
    const name = target ?? select;
    if (name === null)
        return;
    const self = attribute(element, 'mix-target') === null ? boost : undefined;
    const look = () => lookUp(name, element, self);
    // What `this` or `closest` means is settled now, since another reply may take the caller away.
    const relative = /^(this$|closest )/.test(name) && peek(look);
    return {
        name,
        select,
        position: positionOf(element) ?? (boost && positionOf(boost)) ?? (target ? 'update' : 'replace'),
        find: () => !relative
            ? look()
            : relative.isConnected
                ? relative
                : document.getElementById(idOf(relative) ?? ''),
    };
}
const wholePage = () => new Error('The reply is a whole page: name the part to use with mix-select.');
const missingTarget = (name) => new Error(`The target "${name}" matches no element in the page.`);
/** Follows the reply's first `mix-redirect`, and tells whether it has one. */
function followRedirect({ instructions }, origin) {
    const [url] = instructions.flatMap((template) => attribute(template, 'mix-redirect') ?? []);
    if (url !== undefined)
        attempt(() => redirect(url), 'mix-redirect', origin);
    return url !== undefined;
}
/** The swap for a destination. A missing target is reported, and an unusable reply throws. */
function mainSwap(reply, { name, find, position, select }, origin) {
    let target;
    const findTarget = () => {
        if (!(target = find()))
            throw missingTarget(name);
    };
    attempt(findTarget, 'swap', origin);
    if (!target)
        return;
    if (reply.isDocument && !select)
        throw wholePage();
    return [target, position, reply.rest(parentFor(target, position), select)];
}
const selectorOf = (template) => ['target', ...POSITIONS].map((name) => attribute(template, 'mix-' + name)).find(Boolean);
/** An instruction that fails is reported, and the others still apply. */
function deliver(reply, delivery) {
    const { emit, origin, main, submitted } = delivery;
    let inserted = [];
    const put = (target, position, content) => {
        const nodes = (delivery.place ?? place)(target, position, content, submitted);
        inserted = inserted.concat(nodes);
        emit('mix:swap', { target, nodes });
    };
    const run = (task) => attempt(task, 'swap', origin);
    const afterwards = [];
    if (main)
        run(() => put(...main));
    for (const template of reply.instructions) {
        const selector = selectorOf(template);
        const name = attribute(template, 'mix-function')?.trim() ?? null;
        const type = attribute(template, 'mix-dispatch')?.trim();
        if (type) {
            const { textContent } = template.content;
            afterwards.push(() => emit(type, textContent));
        }
        if (!selector && name !== null)
            afterwards.push(() => callGlobal(name, template.innerHTML));
        else if (selector || !type) {
            run(() => {
                const target = selector && lookUp(selector, origin);
                if (!target)
                    throw missingTarget(selector ?? '');
                const position = positionOf(template) ?? 'update';
                put(target, position, reply.contentOf(template, parentFor(target, position)));
            });
        }
    }
    run(() => delivery.swapped?.(inserted));
    afterwards.forEach(run);
}
/** Applies a reply that has no status. Throws if it is unusable for the destination. */
function applyMessage(reply, emit, destination, origin) {
    if (followRedirect(reply, origin))
        return;
    const main = destination && !reply.isOnlyInstructions ? mainSwap(reply, destination, origin) : undefined;
    deliver(reply, { emit, origin, main });
}

// Sends a caller's request, and reads its reply in full.
const DEFAULT_TIMEOUT = 60_000;
/** Adds what every `mix-*` request carries. */
const prepareMix = (draft, timeout) => prepare(draft, { headers: isOwnOrigin(draft.url) ? { 'Mix-Request': 'true' } : {}, timeout });
async function readText(response, type) {
    const [, charset] = /charset="?(?!utf-8)([\w-]+)/i.exec(type) ?? [];
    let decoder;
    try {
        if (charset)
            decoder = new TextDecoder(charset);
    }
    catch {
        // An unknown charset is read as UTF-8.
    }
    return decoder ? decoder.decode(await response.arrayBuffer()) : response.text();
}
/** A response that a script or a service worker made may lack a URL, and a stub much more. */
async function receive(response, asked, { status = 200, url, redirected } = response) {
    const { headers = new Headers() } = response;
    const head = { status, headers, url: url || withoutFragment(asked), redirected };
    return isOk(status) && /^attachment/i.test(headers.get('content-disposition'))
        ? { ...head, text: '', attachment: await response.blob() }
        : { ...head, text: await readText(response, headers.get('content-type')) };
}
/** Only XHR tells how far an upload has come. */
async function upload(request, emit) {
    const xhr = await sendXhr(request, (xhr) => {
        xhr.responseType = 'arraybuffer';
        xhr.upload.onprogress = ({ loaded, total }) => emit('mix:progress', { loaded, total });
    });
    const headers = new Headers();
    for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
        headers.append(name, value);
    }
    const { status, responseURL: url } = xhr;
    const redirected = url !== withoutFragment(resolveUrl(request.url).href);
    return receive(new Response(xhr.response, { headers }), url, { status, url, redirected });
}
async function transfer(draft, emit) {
    const { url, body } = draft;
    const hasFile = body instanceof FormData && [...body.values()].some((value) => value.name);
    return hasFile
        ? upload(prepareMix(draft), emit)
        : sendFetch(prepareMix(draft, DEFAULT_TIMEOUT), (response) => receive(response, url));
}
/** Hands an attachment to the browser, under the name that the server gave it. */
function download({ attachment, headers, url }) {
    const disposition = headers.get('content-disposition');
    const [, encoded] = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition) ?? [];
    const [, quoted, bare] = /filename=(?:"(.*?)"|([^;]+))/i.exec(disposition) ?? [];
    const link = document.createElement('a');
    link.download = encoded
        ? decode(encoded)
        : (quoted ?? bare ?? decode(resolveUrl(url).pathname.split('/').pop()));
    link.href = URL.createObjectURL(attachment);
    link.click();
    // The browser may ask where to save it before it reads it.
    setTimeout(URL.revokeObjectURL, DEFAULT_TIMEOUT, link.href);
}

// `mix-push-url` on callers: history entries whose content comes back on Back and Forward.
//
// A step lies between a pushed entry and the one before it, and holds the side that is not shown:
// a copy of each region that the reply changed, and the title. Crossing it, either way, trades
// those for what is in the page. So with entries A, B, C and C shown, going back to A crosses
// step C and then step B, whichever regions each of them changed.
let steps = [];
/** Names what the page shows. An entry's `mixvisit` names what it should show. */
let shown$1;
/** Counts Back and Forward, so that a slow reply can tell that the user has moved on. */
let moves = 0;
function beginVisits() {
    shown$1 ??= history.state?.mixvisit ?? Math.random();
}
const save = (element) => withoutSigns(element, () => saveSource(element));
const childrenOf = (element) => [...element.childNodes].filter(isElement);
/** Finds an element again, also once an outer region has been traded for a copy. */
function locate(element) {
    const id = idOf(element);
    const parent = parentElementOf(element);
    const index = parent && !id ? childrenOf(parent).indexOf(element) : -1;
    const findParent = index < 0 ? undefined : locate(parent);
    return () => {
        if (element.isConnected)
            return element;
        const holder = findParent?.();
        return holder ? childrenOf(holder)[index] : (document.getElementById(id ?? '') ?? undefined);
    };
}
/**
 * Moves to the address before the reply is swapped in, so that its relative URLs resolve there.
 * @returns The way to swap that lets Back undo it.
 */
function beginVisit(url, typist) {
    beginVisits();
    const here = currentEntry();
    if (isAddress(url))
        return place;
    if (typist && steps.some((step) => step.entry === here && step.typist === typist)) {
        replaceEntry(url);
        return place;
    }
    const regions = [];
    const visit = Math.random();
    replaceEntry(location.href, { mixvisit: shown$1 });
    const entry = pushEntry(url, { mixvisit: visit });
    steps.push({ entry, regions, title: document.title, visit: shown$1, typist });
    steps = steps.filter((step) => isInHistory(step.entry)).slice(-10);
    shown$1 = visit;
    return (target, position, content, submitted) => {
        const isWhole = /^(replace|morph)$/.test(position) && content.childElementCount === 1;
        const region = isWhole ? target : parentFor(target, position);
        const copy = save(region);
        const nodes = place(target, position, content, submitted);
        regions.push({ find: locate(isWhole ? nodes.find(isElement) : region), isWhole, copy });
        return nodes;
    };
}
function cross(step) {
    // What was changed last is put back first.
    for (const region of step.regions.reverse()) {
        const live = region.find();
        if (!live)
            return location.reload();
        const { copy, isWhole } = region;
        region.copy = save(live);
        place(live, isWhole ? 'replace' : 'update', fragmentOf(isWhole ? [copy] : copy.childNodes));
        if (isWhole)
            region.find = locate(copy);
    }
    [document.title, step.title] = [step.title, document.title];
    [shown$1, step.visit] = [step.visit, shown$1];
}
/** Brings back the content of the entry that Back or Forward has reached. */
function returnToVisit({ from, to }) {
    moves++;
    steps = steps.filter((step) => isInHistory(step.entry));
    const wanted = history.state?.mixvisit ?? shown$1;
    if (wanted !== shown$1 && !steps.some(({ visit }) => visit === wanted))
        return location.reload();
    const between = steps.filter(({ entry }) => entry.index > from.index !== entry.index > to.index);
    (to.index < from.index ? between.reverse() : between).forEach(cross);
    if (between.length)
        restoreScroll(to);
}

// Decides what the reply to a caller's request does to the page.
const NOT_MARKUP = /^(image|audio|video|application)\/(?!xhtml)/;
let requestCount = 0;
/** The number of the request whose reply an element shows. */
const shownRequests = new WeakMap();
const withoutMarker = (url) => url.replace(/([?&])spa=yes(&|$)/, (_, before, after) => after && before);
/**
 * An empty reply clears its target, as for a deleted row or a search with no results. But it must
 * not cost the user what they typed, and a connection that is dropped early can pass for a bare 200.
 */
const isEmptyByAccident = ({ text, status, headers }, method, target) => !text &&
    (status === 422 ||
        ![...headers].length ||
        (method !== 'DELETE' &&
            findAll(target, 'input,textarea').some((field) => !isTickable(field) && isEdited(field))));
/** After a link, the user starts to read at the fragment, or at the top of what is new. */
function scrollAfterLink(top) {
    const anchor = findAnchor();
    if (anchor)
        anchor.scrollIntoView();
    else if (top && top.getBoundingClientRect().top < 0)
        top.scrollIntoView();
}
/**
 * Reads the caller's attributes as its request starts.
 * @returns What applies the reply. It throws if the reply is unusable.
 */
function expectReply(caller, destination, type, emit) {
    const { element, method, url = '' } = caller;
    const isGet = method === 'GET';
    const pushSetting = has(element, 'mix-on-url')
        ? undefined
        : setting(caller, 'mix-push-url')?.trim();
    const wantsPush = pushSetting !== undefined && pushSetting !== 'false';
    const number = ++requestCount;
    const movesBefore = moves;
    const sparingTyping = spareTyping();
    return (received) => {
        const { status, redirected } = received;
        if (received.attachment)
            return download(received);
        const address = withoutMarker(received.url) + (/#.*/.exec(url) ?? '');
        // A plain link may lead to a picture or a PDF, which is for the browser to show.
        if (caller.boost && isGet && NOT_MARKUP.test(received.headers.get('content-type'))) {
            return location.assign(address);
        }
        const hasMovedOn = wantsPush && moves !== movesBefore;
        if (isGet && hasMovedOn)
            return;
        const reply = parseReply(received.text);
        if (followRedirect(reply, element))
            return;
        const isForTarget = (isOk(status) && status !== 204) || status === 422;
        const wantsSwap = isForTarget && destination && !reply.isOnlyInstructions;
        const overwriting = wantsSwap && overwrites(destination.position);
        let main;
        try {
            if (wantsSwap) {
                const target = peek(destination.find);
                // A read is no longer wanted if its caller went away with its target, which is no fault, or
                // if another caller's newer reply has got there first.
                const isStale = target
                    ? overwriting && shownRequests.get(target) > number
                    : !element.isConnected;
                if (isGet && isStale)
                    return;
                if (target && overwriting && isEmptyByAccident(received, method, target)) {
                    throw new Error('The reply is empty. To clear the target, send an empty template.');
                }
                main = mainSwap(reply, destination, element);
            }
            else if (isForTarget && reply.isDocument && !reply.instructions.length) {
                if (redirected || caller.boost)
                    throw wholePage();
            }
        }
        catch (error) {
            if (!redirected)
                throw error;
            return location.assign(address);
        }
        const submitted = type === 'submit' && isForm(element) ? element : undefined;
        const delivery = { emit, origin: element, main, submitted };
        // The address must not name content that had nowhere to go.
        const isLost = wantsSwap && !main;
        const pushes = wantsPush && !hasMovedOn && !isLost && isOk(status) && (isGet || redirected);
        if (pushes) {
            const push = () => {
                const typist = type === 'input' ? (idOf(element) ?? element) : undefined;
                delivery.place = beginVisit(/^(true)?$/.test(pushSetting) ? address : pushSetting, typist);
                if (reply.title)
                    document.title = reply.title;
            };
            attempt(push, 'mix-push-url', element);
        }
        delivery.swapped = (nodes) => {
            const isPage = (page) => attribute(page, 'mix-on-url') === url;
            if (isGet || nodes.some((node) => findAll(node, '[mix-on-url]').some(isPage)))
                activate$1(url);
            const target = main && destination.find();
            if (target && overwriting)
                shownRequests.set(target, number);
            if (pushes && is(element, LINK))
                scrollAfterLink(target ?? nodes.find(isElement));
        };
        sparingTyping(() => deliver(reply, delivery));
    };
}

// What a caller sends: its fields, checked, and encoded as the browser would.
/** A submit button of the extended kind writes its form's fields. */
const submitsOwnForm = ({ element, submitter, isExtended, method }) => isExtended && element === submitter && method !== 'GET';
/** The values of fields that stand in no form, by the rules for those that do. */
function collect(source) {
    const data = new FormData();
    for (const field of findAll(source, FIELDS)) {
        const { name, type, files } = field;
        if (!name || !isField(field) || is(field, ':disabled'))
            continue;
        if (isTickable(field) && !field.checked)
            continue;
        const values = isSelect(field)
            ? [...field.selectedOptions].flatMap((option) => is(option, ':disabled') ? [] : option.value)
            : type === 'file'
                ? files.length
                    ? files
                    : [new File([], '')]
                : [field.value];
        for (const value of values)
            data.append(name, value);
    }
    return data;
}
/** Marks each `mix-check` field in or of these elements, and tells whether all of them pass. */
function passChecks(sources) {
    const root = sources[0]?.getRootNode();
    let isValid = true;
    for (const field of root
        ? selectAll('[mix-check]:not(:disabled,[c-pre] *)', root)
        : []) {
        if (!sources.some((source) => contains(source, field) || field.form === source))
            continue;
        let passes = false;
        const test = () => (passes = RegExp(attribute(field, 'mix-check')).test(field.value));
        attempt(test, 'mix-check', field);
        field.classList.toggle('mix-error', !passes);
        isValid &&= passes;
    }
    return isValid;
}
/** Outside multipart bodies, a file is its name and every line ends in CR LF. */
const asText = (value) => (typeof value === 'string' ? value : value.name).replace(/\r\n?|\n/g, '\r\n');
/** @returns Nothing if a field fails its check. */
function readPayload(caller) {
    const { element, method, submitter, isExtended } = caller;
    let url = caller.url?.trim();
    if (!url)
        throw new Error(`mix-${method.toLowerCase()} needs a URL, as its value or in href.`);
    const hasBody = method !== 'GET' && method !== 'DELETE';
    const selector = (hasBody || isExtended) && attribute(element, 'mix-data');
    const own = isForm(element) || isField(element) ? element : undefined;
    const isFormButton = !selector && submitsOwnForm(caller);
    const source = selector ? lookUp(selector, element) : isFormButton ? submitter.form : own;
    if (selector && !source)
        throw new Error(`mix-data="${selector}" matches no element.`);
    const form = isForm(source) ? source : undefined;
    const button = form === element || isFormButton ? submitter : undefined;
    // Preventing the button's click has skipped the browser's own validation.
    const needsValidation = isFormButton && form && hasBody && !has(form, 'novalidate') && !button.formNoValidate;
    if (needsValidation && !HTMLFormElement.prototype.reportValidity.call(form))
        return;
    if (!passChecks([source, own].filter((each) => !!each)))
        return;
    const data = form ? new FormData(form, button) : source ? collect(source) : new FormData();
    if (!form && button?.name)
        data.append(button.name, button.value);
    const pairs = [...data].map((pair) => pair.map(asText));
    const query = new URLSearchParams(pairs);
    const summary = `${query}`;
    if (!hasBody) {
        if (method === 'GET' && isForm(element))
            url = url.replace(/^([^?#]*)\?[^#]*/, '$1');
        return { url: addQuery(url, summary), summary };
    }
    const encoding = form && formSetting(form, button, 'enctype')?.toLowerCase();
    const body = selector || encoding === 'multipart/form-data' || (source && is(source, 'input[type=file]'))
        ? data
        : encoding === 'text/plain'
            ? pairs.map((pair) => pair.join('=') + '\r\n').join('')
            : form || summary
                ? query
                : undefined;
    return { url, body, summary };
}

// A caller's request, from the event that fires it to `mix:end`.
const traffic = new WeakMap();
/** The callers that each event has fired, so that a handler's `mixhtml()` does not double one. */
const fired = new WeakMap();
const isPending = (element) => !!traffic.get(element)?.pending.size;
/** Tells the page of a fault, and the console too. */
function fail(emit, status, error, element) {
    report(error, 'request', element);
    emit('mix:error', { status, error });
}
async function send(caller, payload, type, ticket) {
    const { element, method } = caller;
    const { signal } = ticket;
    const emit = emitterOf(element);
    const destination = destinationOf(caller);
    const url = destination ? payload.url : addQuery(payload.url, 'spa=yes');
    const request = { url, method, headers: {}, body: payload.body };
    const describe = (what) => `${request.method} ${request.url} ${what}`;
    let status = 0;
    try {
        if (!emit('mix:request', request))
            return;
        const apply = expectReply(caller, destination, type, emit);
        const endWaiting = beginWaiting(caller);
        // One address may serve a page and a fragment, and Back must never get the fragment.
        const cache = destination && 'no-store';
        const received = await transfer({ ...request, signal, cache }, emit).finally(endWaiting);
        if (signal.aborted)
            return;
        const { headers, text } = received;
        status = received.status;
        if (emit('mix:response', { status, headers, text }))
            apply(received);
        if (status >= 400 && status !== 422) {
            emit('mix:error', { status, error: new Error(describe(`was answered with ${status}.`)) });
        }
    }
    catch (cause) {
        const error = new Error(describe(`failed: ${messageOf(cause)}`), { cause });
        if (!signal.aborted)
            fail(emit, status, error, element);
    }
    finally {
        const { retry } = ticket;
        // A listener for the end may fire the caller again, but must not overtake a queued write.
        if (!retry)
            ticket.end();
        emit('mix:end', { status, ok: isOk(status) });
        ticket.end();
    }
}
function dispatch(caller, state, event, always) {
    const { element, method, url, submitter } = caller;
    const type = event?.type ?? 'submit';
    const isGet = method === 'GET';
    const isWriting = !isGet && isPending(element);
    const isToggle = type === 'click' && isTickable(event.target);
    // A second click or submit repeats the pending write, whereas an edit must follow it.
    if (isWriting && event && /^(click|submit)$/.test(type) && !isToggle)
        return;
    const payload = readPayload(caller);
    if (!payload)
        return;
    if (isWriting && payload.summary === state.summary && !/^(input|change)$/.test(type))
        return;
    const question = (submitter && attribute(submitter, 'mix-confirm')) ?? attribute(element, 'mix-confirm');
    if (question !== null && !confirm(question))
        return;
    if (isGet &&
        !always &&
        !payload.summary &&
        !has(element, 'mix-trigger') &&
        pagesFor(url).length) {
        return activate$1(url);
    }
    state.summary = payload.summary;
    const start = () => {
        const intent = isGet ? { method, lane: 'read' } : { method, key: [], retry: start };
        const ticket = admit(state.pending, intent);
        if (ticket)
            state.done = send(caller, payload, type, ticket);
    };
    start();
}
/**
 * Fires a caller. Resolves when its reply has been applied or nothing was sent, and never rejects.
 * @param always Sends even if the page for the URL is in the document.
 */
async function fire(caller, event, always) {
    const { element } = caller;
    const state = traffic.get(element) ?? { pending: new Map() };
    traffic.set(element, state);
    const earlier = (event && fired.get(event)) ?? [];
    if (event) {
        fired.set(event, [...earlier, element]);
        // A script may dispatch the same event again.
        setTimeout(() => fired.delete(event));
    }
    try {
        if (!earlier.includes(element))
            dispatch(caller, state, event, always);
    }
    catch (error) {
        report(error, 'request', element);
    }
    for (let done; done !== state.done;)
        await (done = state.done);
}

// The timers, observers and connections that elements hold because of an attribute.
const held = new Map();
/**
 * Keeps what `start` sets up running until the element leaves or the key changes. An element that
 * a morph kept, with the same key, goes on undisturbed. With no key, nothing runs.
 */
function hold(element, name, key, start) {
    const all = held.get(element) ?? {};
    if ((all[name]?.key ?? null) === key)
        return;
    if (all[name])
        endScope(all[name].scope);
    if (key === null)
        return;
    const forget = () => {
        delete all[name];
        if (!Object.keys(all).length)
            held.delete(element);
    };
    const scope = [forget, tie(element, () => endScope(scope))];
    all[name] = { key, scope };
    held.set(element, all);
    start(scope, key);
}
/** Stops what is held outside the roots that are still started. */
function releaseInactive() {
    for (const [element, all] of held) {
        if (!isActive(element))
            for (const each of Object.values(all))
                endScope(each.scope);
    }
}

// When callers fire. Events are delegated: a caller holds nothing unless it polls, waits to be
// seen or listens beyond itself.
const roots = new Set();
/** The common types are known ahead, so that a caller works in the very task that inserted it. */
const types = new Set(['click', 'submit', 'change', 'focus', 'blur', 'input', 'keydown', 'keyup']);
const parsed = new Map();
const gates = new WeakMap();
/** Events that a caller has taken, which those around it must leave alone. */
const taken = new WeakSet();
/** Held weakly, or it would keep its target from being collected. */
let noticed;
/** The event being handled. `window.event` is unset in shadow trees, and in simulated DOMs. */
function currentEvent() {
    const event = window.event ?? noticed?.deref();
    return event?.eventPhase ? event : undefined;
}
/** A fault is reported once, and the other triggers still work. */
function parse(text, element) {
    let triggers = parsed.get(text);
    if (!triggers) {
        parsed.set(text, (triggers = []));
        for (const word of text.match(/\S+/g) ?? []) {
            attempt(() => triggers.push(parseTrigger(word)), 'mix-trigger', element);
        }
    }
    return triggers;
}
/** Whether it names a moment in the element's life, and no event. */
const isMoment = ({ type }) => /^(load|visible|every)$/.test(type);
const isDelegated = (trigger) => !trigger.window && !trigger.outside && !isMoment(trigger);
function triggersOf({ element, isExtended }) {
    const names = [
        attribute(element, 'mix-trigger')?.trim(),
        has(element, 'mix-focus') && 'focus.self',
        has(element, 'mix-blur') && 'blur.self',
        isForm(element) && 'submit.self',
    ].filter(Boolean);
    return parse(names.join(' ') || (isExtended && isField(element) ? 'change' : 'click'), element);
}
/** The attributes are read now, which may be a while after a debounced event. */
function fireNow(element, event) {
    const caller = isActive(element) && readCaller(element, event.submitter);
    if (!caller)
        return;
    // This request carries the edits that a debounced one is waiting to send.
    if (!isPending(element))
        gates.get(element)?.forEach((each) => each.cancel());
    void fire(caller, event);
}
function gateOf(element, trigger) {
    const own = gates.get(element) ?? new Map();
    gates.set(element, own);
    if (!own.has(trigger))
        own.set(trigger, gate(trigger, element, (event) => fireNow(element, event)));
    return own.get(trigger);
}
function isForBrowser(event, link, trigger) {
    const isModified = ['ctrl', 'meta', 'shift', 'alt'].some((key) => event[`${key}Key`] && !trigger[key]);
    return isModified || event.button > 0 || opensElsewhere(link);
}
function handle(element, event, target) {
    const { type } = event;
    const caller = !taken.has(event) && readCaller(element, event.submitter);
    // A plain link or form that the page has stopped is not ours to send.
    if (!caller || (caller.boost && event.defaultPrevented))
        return;
    const trigger = triggersOf(caller).find((each) => each.type === type && isDelegated(each) && accept(each, event, element));
    if (!trigger)
        return;
    taken.add(event);
    if (type === 'submit')
        event.preventDefault();
    if (type === 'click') {
        const control = closest(target, `${LINK},button,input,select,textarea,label`);
        const labelled = control?.control;
        // The browser goes on to click the label's field, and that click counts.
        if (labelled && !isForm(control) && contains(element, labelled))
            return;
        const isLink = control && is(control, LINK);
        if (isLink && isForBrowser(event, control, trigger))
            return;
        if (isLink || (control && isSubmitButton(control)))
            event.preventDefault();
    }
    gateOf(element, trigger)(event);
}
/**
 * Hears an event on its way down, and gives each caller on its path a listener for this one event.
 * A caller so behaves as if it had listened all along: it comes after its element's own handlers,
 * hears events that do not bubble, and is not cut off by an ancestor's `stopPropagation`.
 */
function notice(event) {
    const { type, target } = event;
    noticed = new WeakRef(event);
    // Most events are nowhere near a caller. A started shadow root hears its own.
    if (event.currentTarget === document && isElement(target) && !closest(target, POSSIBLE_CALLER))
        return;
    taken.delete(event);
    const path = event.composedPath().filter(isElement);
    for (const element of path) {
        if (!is(element, POSSIBLE_CALLER))
            continue;
        const caller = readCaller(element, event.submitter);
        if (!caller || !isActive(element) || has(element, 'c-pre'))
            continue;
        if (triggersOf(caller).some((trigger) => trigger.type === type)) {
            // A boosted link waits until the page's delegated handlers have had their say.
            const host = caller.boost && event.bubbles ? event.currentTarget : element;
            const listener = (heard) => heard === event && handle(element, event, path[0]);
            host.addEventListener(type, listener);
            setTimeout(() => host.removeEventListener(type, listener));
        }
        else if (type === 'click' &&
            (isForm(element) || isField(element) || !has(element, 'mix-trigger'))) {
            // Working a form or a field is not a click on the caller around it.
            return;
        }
    }
}
function delegate(root) {
    roots.add(root);
    for (const type of types)
        root.addEventListener(type, notice, true);
    return () => {
        roots.delete(root);
        for (const type of types)
            root.removeEventListener(type, notice, true);
    };
}
function watch(element, trigger, scope) {
    const { type, every } = trigger;
    const handler = (event) => fireNow(element, event);
    if (!isMoment(trigger))
        return void scope.push(listen$1(trigger, element, handler));
    const listener = gate(trigger, element, handler);
    const pulse = () => listener(new Event(type));
    scope.push(listener.cancel);
    if (every) {
        const timer = setInterval(() => document.hidden || isPending(element) || pulse(), every);
        scope.push(() => clearInterval(timer));
    }
    else if (type === 'load') {
        // Once the swap that brought the element is over, and its directives are applied.
        queueMicrotask(() => scope.length && pulse());
    }
    else {
        const observer = new IntersectionObserver((entries) => {
            if (!entries.some((entry) => entry.isIntersecting))
                return;
            observer.disconnect();
            pulse();
        });
        observer.observe(element);
        scope.push(() => observer.disconnect());
    }
}
/** Sets up what an element's `mix-trigger` needs. */
function enterTriggers(element) {
    const text = attribute(element, 'mix-trigger') ?? '';
    const own = [];
    for (const trigger of parse(text, element)) {
        if (!isDelegated(trigger))
            own.push(trigger);
        else if (!types.has(trigger.type)) {
            types.add(trigger.type);
            roots.forEach(delegate);
        }
    }
    // A morph may turn a placeholder into the next one, which has yet to load.
    const key = own.length ? `${text} ${attribute(element, 'mix-get')}` : null;
    hold(element, 'trigger', key, (scope) => {
        for (const trigger of own)
            watch(element, trigger, scope);
    });
}

// What a page's own scripts can call.
async function call(element, always) {
    const event = currentEvent();
    const target = isElement(event?.target) ? event.target : null;
    const chosen = isElement(element)
        ? element
        : nearestCaller(element === null ? null : target);
    const button = event?.submitter ??
        (target && event.type === 'click' ? closest(target, 'button,input') : null);
    const caller = chosen && readCaller(chosen, button);
    if (caller)
        return fire(caller, target ? event : undefined, always);
    const message = 'mixhtml() needs a caller: an element with mix-get, mix-post or the like.';
    report(new Error(message), 'request', chosen);
}
function apply(html, { target, position = 'update' } = {}) {
    if (typeof html !== 'string')
        throw new TypeError(`swap() needs a string of HTML, not ${html}.`);
    if (position !== 'morph update' && !POSITIONS.includes(position)) {
        throw new TypeError(`"${position}" is no position. Use one of: ${POSITIONS.join(', ')}.`);
    }
    const find = () => (isElement(target) ? target : lookUp(`${target}`));
    const destination = target === undefined ? undefined : { name: `${target}`, find, position };
    const origin = destination && peek(find);
    attempt(() => applyMessage(parseReply(html), emitterOf(origin), destination), 'swap', origin);
}
/** What the copy of the library that was started does for the others, whose islands it runs. */
const services = { call, apply, activate: activate$1 };
const startedServices = () => shared('hypermedia', () => ({}));
const current$1 = () => ({ ...services, ...startedServices() });
/**
 * Fires a caller as its event would: by default, the caller closest to the target of the event
 * being handled. Resolves, and never rejects, when the reply has been applied or nothing was sent.
 * @example
 * await mixhtml(document.querySelector('#refresh'));
 */
const mixhtml = (element) => current$1().call(element, false);
/** Like {@link mixhtml}, but sends even if the page for the URL is already in the document. */
const mix_fetch_data = (element) => current$1().call(element, true);
/**
 * Shows the `mix-on-url` page for a URL at once, with no request.
 * @param push False leaves the history alone.
 * @example
 * mixonurl('/map');
 */
const mixonurl = (url, push = true) => current$1().activate(url, push);
/** Does nothing: callers work as soon as they are in the page. It is here for mixhtml's pages. */
function mix_convert() { }
/**
 * Applies a reply that came some other way than by a caller's request.
 * @example
 * socket.onmessage = ({ data }) => swap(data, { target: '#chat', position: 'bottom' });
 */
const swap = (html, options) => current$1().apply(html, options);

// Paths, their segments, and the patterns that match them.
/** Stands in for an encoded `/` during a match, since that does not divide a segment. */
const INNER_SLASH = '\uffff';
const trimSlash = (path) => path.replace(/^\//, '');
/** The path in an address, as it is spelled there. */
function pathIn(href) {
    const start = href.indexOf('#');
    return start < 0 ? undefined : trimSlash(href.slice(start + 1));
}
/** The page's address with that path. It is absolute, since a `<base>` would move a bare fragment. */
function addressOf(path) {
    const url = new URL(location.href);
    // A path that starts with a slash needs another, because reading it drops one.
    url.hash = (path[0] === '/' ? '#/' : '#') + path;
    return url.href;
}
function segmentsOf(path) {
    const [route] = path.split('?');
    return route ? route.split('/').map(decode) : [];
}
const queryOf = (path) => new URLSearchParams(path.replace(/^[^?]*/, ''));
/** The pattern as a regular expression. The names of its parameters are added to `names`. */
function sourceOf(pattern, names = []) {
    if (typeof pattern !== 'string')
        throw new TypeError('A route pattern must be a string.');
    return trimSlash(pattern).replace(/(?<!\(\?):([^/]+)/g, (_part, name) => `(?<part${names.push(name) - 1}>[^/]+)`);
}
function compile$1(pattern) {
    const names = [];
    const source = sourceOf(pattern, names);
    // Compiled alone first, or the added brackets would make `a)(b` valid.
    const expression = new RegExp(`^(?:${new RegExp(source).source})$`, 's');
    return {
        source,
        match(path) {
            const segments = segmentsOf(path).map((segment) => segment.replaceAll('/', INNER_SLASH));
            const found = expression.exec(segments.join('/'));
            if (!found)
                return;
            const parts = {};
            names.forEach((name, index) => {
                const part = found.groups[`part${index}`];
                if (part)
                    parts[name] = part.replaceAll(INNER_SLASH, '/');
            });
            return parts;
        },
    };
}

const changes = /* @__PURE__ */ new Source();
const segments = [];
const NO_PARAMS = {};
let current;
let proposedParams;
const notifyReaders = () => trigger(changes);
function setCurrent(visit) {
    current = visit;
    notifyReaders();
    // One operation, so that an observable of the array notifies once.
    segments.splice(0, Infinity, ...segmentsOf(visit.path));
}
/** Runs a task during which `getRouteParams` gives these params or, for none, the current ones. */
function withParams(params, task) {
    const outer = proposedParams;
    proposedParams = params;
    try {
        return task();
    }
    finally {
        proposedParams = outer;
    }
}
/**
 * The path as the URL spells it now, less a leading `/`; `undefined` if the URL has no `#`.
 * @example
 * route(getRoute() || 'shelf');
 */
function getRoute() {
    track(changes);
    return globalThis.location && pathIn(location.href);
}
function shownPath() {
    const inAddress = getRoute();
    return current?.path ?? inAddress ?? '';
}
/** The decoded segments, such as `['book', '42']`. It is always the same array, changed in place. */
function getRouteSegments() {
    const path = shownPath();
    // The native method, because reading must not notify an observable.
    if (!current)
        Array.prototype.splice.call(segments, 0, Infinity, ...segmentsOf(path));
    return keepRaw(segments);
}
/** The `URLSearchParams` of `#path?query`. */
function getRouteQuery() {
    return queryOf(shownPath());
}
/** The named parts of the current route's pattern, decoded: `{ isbn: '42' }` for `book/:isbn`. */
function getPathParams() {
    track(changes);
    return current?.parts ?? {};
}
/** The object that was given to the latest navigation. It is not in the URL. */
function getRouteParams() {
    track(changes);
    return (proposedParams ?? current?.params ?? NO_PARAMS);
}

// Keeps the address in step with the view, when the address has changed first.
/** A link, Back or Forward that no navigation has accepted or refused yet. */
let unsettled;
/** The entry before it, or before the first of several. */
let origin;
function setUnsettled(move) {
    if (move && !unsettled)
        origin = move.from;
    unsettled = move;
}
/** Puts the path in the address. Returns the entry if the user came back to it. */
function acceptAddress(address) {
    const move = unsettled;
    const path = pathIn(address);
    unsettled = undefined;
    if (path === (pathIn(location.href) ?? '')) {
        if (move)
            return move.isNew ? undefined : move.to;
        if (!location.href.includes('#'))
            replaceEntry(address);
    }
    // A redirect takes the place of the path that was refused.
    else
        (move ? replaceEntry : pushEntry)(address);
}
function restoreAddress() {
    const move = unsettled;
    if (!move)
        return;
    unsettled = undefined;
    // A link that was followed from an in-page anchor leads back to the route, not to the anchor.
    if (move.isNew && move.to !== origin && current && pathIn(origin.href) !== current.path) {
        replaceEntry(addressOf(current.path));
    }
    else
        move.undo(origin);
    notifyReaders();
}

// What a page load does for people who use a keyboard or a screen reader, done for a new view.
let announcer;
/** Screen readers speak changes to a live region only if it was there before, so start it empty. */
function announce(text) {
    if (!announcer?.isConnected) {
        announcer = document.body.appendChild(document.createElement('div'));
        announcer.setAttribute('aria-live', 'polite');
        announcer.style.cssText =
            'position:fixed;top:0;height:1px;overflow:hidden;clip-path:inset(50%)';
    }
    announcer.textContent = text;
}
/** Moves the focus to the view, and brings its top into sight. `before` had the focus earlier. */
function focusView(root, before) {
    const active = document.activeElement;
    // Somebody is typing, or the view has placed the focus itself.
    if (active?.matches(FIELDS) || active?.isContentEditable)
        return;
    if (active === before || !root.contains(active)) {
        if (!root.hasAttribute('tabindex'))
            root.tabIndex = -1;
        root.focus({ preventScroll: true });
    }
    if (root.getBoundingClientRect().top < 0)
        root.scrollIntoView({ behavior: 'instant' });
}

// The routes that have been defined.
const routes = [];
const hasView = (value) => isFunction(value?.view);
const isClass = (value) => isFunction(value) && hasView(value.prototype);
function checkComponent(value, pattern) {
    if (isFunction(value) ? !isClass(value) : hasView(value))
        return value;
    throw new TypeError(`Route "${pattern}" needs a component instance or a function view.`);
}
function define(pattern, definition) {
    if (!isObject(definition))
        throw new TypeError(`Route "${pattern}" needs a definition.`);
    if (definition.component)
        checkComponent(definition.component, pattern);
    routes.push({ ...compile$1(pattern), definition });
}
/** Navigations that overlap share one load. One that failed is tried again by the next. */
function load$1(route, path) {
    const fetchComponent = async () => {
        const result = await route.definition.load();
        const found = result?.default ?? result;
        route.loaded = checkComponent(isClass(found) ? new found() : found, path);
    };
    return (route.loading ??= fetchComponent().finally(() => (route.loading = undefined)));
}
/** Removes the first route that was added with that pattern. What is on the page stays. */
function removeRoute(pattern) {
    const index = routes.findIndex(({ source }) => source === sourceOf(pattern));
    if (index >= 0)
        routes.splice(index, 1);
}

// One navigation, from the guards to the mounted view. It is synchronous unless it meets a promise.
const MAX_REDIRECTS = 20;
let latest = 0;
/** How many navigations led to the code that is running. */
let redirects = 0;
let hasShownView = false;
let hasVisitedEmptyPath = false;
/** Stops the navigation that is waiting for a guard or a load, if there is one. */
const cancelNavigation = () => ++latest;
function navigate(target, given, attachDetector = true) {
    const path = trimSlash(String(target ?? ''));
    const params = given ?? {};
    if (redirects > MAX_REDIRECTS) {
        throw new Error(`More than ${MAX_REDIRECTS} redirects on the way to "${path}".`);
    }
    const depth = redirects + 1;
    const number = cancelNavigation();
    const isOvertaken = () => number !== latest;
    const address = addressOf(path);
    const spelling = pathIn(address);
    let isWaiting;
    /** Runs the steps up to the next promise. If they stop short, a link's address is taken back. */
    function run(steps) {
        const outer = redirects;
        redirects = depth;
        isWaiting = false;
        try {
            return withParams(undefined, () => untracked(steps));
        }
        finally {
            redirects = outer;
            if (!isWaiting && !isOvertaken())
                restoreAddress();
        }
    }
    function wait(promise, next, fail) {
        const resume = (steps) => (value) => isOvertaken() || run(() => steps(value));
        isWaiting = true;
        attempt(() => promise.then(resume(next), resume(fail)), 'route');
    }
    function ask(definition, guard, next) {
        const answer = !guard || withParams(params, () => guard.call(definition, path));
        if (isThenable(answer))
            return wait(answer, next, () => next(false));
        return isOvertaken() ? undefined : next(answer);
    }
    function enter() {
        const route = routes.find(({ match }) => match(spelling));
        if (!route)
            return null;
        const { definition } = route;
        return ask(definition, definition.onActivationCheck ?? definition.authGuard, (isAllowed) => {
            if (isAllowed)
                return prepare(route);
            const redirect = definition.onActivationFail ?? definition.authFail;
            if (redirect)
                navigate(redirect.route, redirect.params, redirect.attachDetector);
        });
    }
    function prepare(route) {
        const { definition } = route;
        const component = definition.component ?? route.loaded;
        if ((component || definition.load) && !document.getElementById(definition.root)) {
            console.error(`Route "${path}" has no root: no element has the id "${definition.root}".`);
            return null;
        }
        if (!component && definition.load) {
            return wait(load$1(route, path), () => prepare(route), (error) => {
                throw error;
            });
        }
        withParams(params, () => definition.onBeforeRoute?.());
        return isOvertaken() ? undefined : show(route, component);
    }
    function show(route, component) {
        const { definition } = route;
        const { root: id = '', title } = definition;
        const findRoot = () => component && document.getElementById(id);
        const focused = document.activeElement;
        const root = findRoot();
        if (root)
            endMount(root);
        if (isOvertaken())
            return;
        const revisited = acceptAddress(address);
        hasVisitedEmptyPath ||= !spelling;
        setCurrent({ route, path: spelling, parts: route.match(spelling), params });
        if (isOvertaken())
            return;
        if (component) {
            mount(id, component, attachDetector);
            if (isOvertaken())
                return;
        }
        if (title)
            document.title = isFunction(title) ? title.call(definition) : title;
        causePass();
        if (routes.some((each) => each.definition.title))
            announce(hasShownView && title ? document.title : '');
        const view = findRoot();
        if (view && hasShownView)
            focusView(view, focused);
        if (revisited)
            restoreScroll(revisited);
        hasShownView = true;
        return component ?? null;
    }
    const leaving = current?.route.definition;
    return run(() => ask(leaving, leaving?.onCanDeactivate, (isAllowed) => (isAllowed ? enter() : undefined)));
}

/** Whether the fragment asks for a navigation, and is not a place in the page that is showing. */
function leadsAway(path, { isNew }) {
    // A reload forgets the visit, but Back must still find the home page.
    const knowsEmptyPath = hasVisitedEmptyPath || (!isNew && routes.some(({ source }) => !source));
    if (path === current?.path || !(location.hash || knowsEmptyPath))
        return false;
    return routes.some(({ source, match }) => match(path) && !(source === '.*' && findAnchor()));
}
/** Whether the current route's root is a copy of its markup, which no view keeps alive. */
function isRootLifeless() {
    const root = document.getElementById(current.route.definition.root);
    return !!root && !mountAt(root);
}
function settle(move, isOtherPage) {
    const path = pathIn(location.href);
    // Another page's address with no fragment says nothing about routes.
    const isDue = !(isOtherPage && path === undefined) &&
        (leadsAway(path ?? '', move) || (isOtherPage && path === current?.path && isRootLifeless()));
    if (isDue) {
        setUnsettled(move);
        // `navigate` drops a leading slash, and the path has lost one already.
        navigate(`/${path ?? ''}`);
    }
    else if (unsettled) {
        setUnsettled(undefined);
        cancelNavigation();
    }
}
function follow$1(move) {
    notifyReaders();
    if (withoutFragment(move.from.href) === withoutFragment(move.to.href))
        settle(move);
    // The content of a `mix-push-url` entry may hold the root, so it has to come back first.
    else
        queueMicrotask(() => attempt(() => settle(move, true), 'route'));
}
/**
 * Appends a route, and from then on follows links, Back and Forward. It does not navigate.
 * @param pattern A regular expression for the whole path, in which `:name` stands for a segment.
 * @example
 * addRoute('book/:isbn', { root: 'page', component: new Book(), title: 'Book' });
 */
function addRoute(pattern, definition) {
    define(pattern, definition);
    followHistory(follow$1);
}
/**
 * Navigates: at once, unless a guard returns a promise or the component has yet to be loaded.
 * @param params What `getRouteParams` returns afterwards. It is not put in the URL.
 * @example
 * route('book/42', { from: 'search' });
 */
function route(path, params, attachDetector) {
    const { root, component } = (params ?? {});
    if (typeof root !== 'string' || !hasView(component))
        return navigate(path, params, attachDetector);
    addRoute(path, params);
}

// Reading and comparing the plain data that a block's value is made of.
const isArray = Array.isArray;
const isContainer = (value) => isArray(value) || isPlainObject(value);
const shallowCopy = (container) => (isArray(container) ? [...container] : { ...container });
/** The value if it is a container of the wanted kind, else an empty one. */
const asContainer = (value, isList) => (isList ? (isArray(value) ? value : []) : isPlainObject(value) ? value : {});
/** The keys that may be written to. */
const keysOf = (source) => Object.keys(source).filter((key) => key !== '__proto__');
/** Inherited methods are not data, so a field may be called `constructor` or `valueOf`. */
function member(source, key) {
    const found = source?.[key];
    return isFunction(found) && !Object.hasOwn(source, key) ? undefined : found;
}
const parsePath = (path) => String(path).match(/[^.[\]]+/g) ?? [];
function read(source, keys) {
    for (const key of keys)
        source = member(source, key);
    return source;
}
const holds = (container, key, item) => Object.is(container[key], item) && (item !== undefined || key in container);
/** The previous container if the next has the same members, so that identity shows change. */
function reuse(next, previous) {
    if (next === previous || !isContainer(previous))
        return next;
    let count = 0;
    for (const key in next) {
        if (!holds(previous, key, next[key]))
            return next;
        count++;
    }
    const isSame = isArray(next) === isArray(previous) && count === Object.keys(previous).length;
    return isSame ? previous : next;
}
/** Like `!==`, except that `NaN` equals `NaN`. */
const differs = (a, b) => a !== b && !Object.is(a, b);
function demand(isValid, wanted) {
    if (!isValid)
        throw new TypeError(`A logic block needs ${wanted}.`);
}
/** Checks the arguments of a helper that takes a function and the paths that it depends on. */
function parseDependencies(fn, paths) {
    demand(isFunction(fn) && isArray(paths), 'a function and then an array of paths');
    return paths.map(parsePath);
}

/** An exception reaches the caller. A rejection comes too late for that, so it is reported. */
function callHandler(handle, update, oldValue) {
    const result = handle(update.latest(), update, oldValue);
    if (result)
        attempt(() => result, 'handler');
}
function checkHandler(fn) {
    demand(isFunction(fn), 'a function for a handler, and from the setup of one');
    return fn;
}
/** Whether the value was made by one of the handler creators. */
const isHandler = (value) => isFunction(value) && '$handler' in value;
/**
 * A handler with a private closure: `setup` is called once for each instance.
 * @example
 * wrapHandler(() => {
 *   let timer;
 *   return (value) => { clearTimeout(timer); timer = setTimeout(save, 500, value); };
 * });
 */
function wrapHandler(setup) {
    checkHandler(setup);
    return Object.assign(() => checkHandler(setup()), { $handler: true });
}
/**
 * A handler that calls the function in every pass.
 * @example
 * createHandler((value, update) => { if (value.seats > 9) update({ seats: 9 }); });
 */
function createHandler(fn) {
    checkHandler(fn);
    return wrapHandler(() => fn);
}
/** A handler that calls the function once for each instance, in the first pass of its first run. */
function onCreateHandler(fn) {
    checkHandler(fn);
    return wrapHandler(() => {
        let passes = 0;
        return (...args) => passes++ || fn(...args);
    });
}
/**
 * A handler that calls `fn(...valuesAtPaths, update, value, oldValue)` when one of those changes.
 * @example
 * memoHandler(async (code, update) => update({ status: await lookUp(code) }), ['code']);
 */
function memoHandler(fn, paths) {
    const dependencies = parseDependencies(fn, paths);
    return wrapHandler(() => {
        let seen = [];
        return (value, update, oldValue) => {
            const before = seen;
            seen = dependencies.map((keys) => read(value, keys));
            return (seen.some((input, index) => differs(input, before[index])) &&
                fn(...seen, update, value, oldValue));
        };
    });
}
/** One handler that calls the items from left to right. Each sees the updates of those before it. */
function composeHandlers(...items) {
    items.forEach(checkHandler);
    return wrapHandler(() => {
        const handlers = items.map((item) => (isHandler(item) ? item() : item));
        return (value, update, oldValue) => {
            // An outer handler may pass an `update` of its own, whose results then show the latest value.
            const relay = 'latest' in update
                ? update
                : Object.assign((changes) => (value = update(changes)), {
                    latest: () => value,
                });
            for (const handle of handlers)
                callHandler(handle, relay, oldValue);
        };
    });
}

// Marks are properties, so that a block from another copy of the library is recognised too.
const definitionOf = (entry) => typeof entry === 'function' ? entry.$block : undefined;
/** Whether the value is a factory, as `Block` and the changers return. */
const isBlock = (value) => !!definitionOf(value);

/** For each state view, a function that gives what it shows now. Unset until there is a view. */
let shown;
function registerView(view, current) {
    (shown ??= new WeakMap()).set(view, current);
}
/**
 * Replaces each state view in the data by what it shows. A view follows its path, so one that was
 * stored (`state.lines = state.lines.filter(...)`) would show another item, or itself, afterwards.
 */
function snapshot(data, seen) {
    if (!shown || !isContainer(data))
        return data;
    const known = shown.get(data)?.() ?? seen?.get(data);
    if (known)
        return known;
    let result = data;
    (seen ??= new Map()).set(data, data);
    for (const key of keysOf(data)) {
        const item = descend('Objects', () => snapshot(data[key], seen));
        if (holds(data, key, item))
            continue;
        if (result === data)
            seen.set(data, (result = shallowCopy(data)));
        result[key] = item;
    }
    return result;
}

/**
 * A change for one position of an array. The item is merged there, and the other positions stay.
 * @example
 * week({ hours: updateArray(1, 4) }); // { hours: [8, 4, 8] }
 */
function updateArray(atIndex, item) {
    demand(Number.isInteger(+atIndex) && atIndex >= 0, `an array position, not ${atIndex}`);
    return Object.defineProperty([...Array(+atIndex), item], '$update', { value: true });
}
/** Changes that put `item` at a path of `current`, and leave the arrays on the way otherwise alone. */
function placeAt(current, [key, ...rest], item) {
    if (key === undefined)
        return item;
    const inner = placeAt(member(current, key), rest, item);
    return !isPlainObject(current) && +key >= 0 ? updateArray(+key, inner) : { [key]: inner };
}
/** Turns whatever an instance accepts into a partial value. */
function resolveChanges(changes, current) {
    const partial = (isFunction(changes) ? changes(current) : changes) ?? {};
    const kind = Object.prototype.toString.call(partial);
    demand(kind === '[object Object]', `its changes as an object, not ${kind.slice(8, -1)}`);
    return partial;
}
/**
 * Merges a change into `current` without modifying either, copying only the branches that change.
 * It goes down into nested blocks too, so their part of the draft is ready when their turn comes.
 * @param scheme The scheme's entry at this place, which tells lists from other arrays.
 * @param previous The previous result at this place, for a nested block's updater.
 * @param twin An unshared copy of `current` to write to.
 * @param trail The changes that hold this one. Data that leads back to them is kept as it is.
 */
function merge(current, change, scheme, previous, twin, trail = []) {
    if (change === undefined || change === current)
        return current;
    const block = definitionOf(scheme);
    if (block) {
        change = { ...resolveChanges(change, previous) };
        scheme = block.scheme;
    }
    const isList = isArray(change);
    const isPositional = isList && '$update' in change;
    const isMerged = isList ? isPositional || isArray(scheme) : isPlainObject(change);
    if (!isMerged || trail.includes(change))
        return snapshot(change);
    const changes = change;
    const base = asContainer(current, isList);
    let result = twin ?? base;
    let keys;
    if (isPositional) {
        keys = [String(changes.length - 1)];
    }
    else if (isList) {
        // Past the end of the scheme's list, items are data and replace those that were there.
        const { length } = scheme;
        const head = Array.from({ length }, (_, index) => base[index]);
        result = asContainer(head.concat(snapshot(changes.slice(length))), true);
        keys = keysOf(changes.slice(0, length));
    }
    else {
        keys = keysOf(changes);
    }
    if (trail.push(change) > MAX_DEPTH)
        throw tooDeep('Objects');
    for (const key of keys) {
        const old = member(base, key);
        const item = merge(old, changes[key], member(scheme, key), member(previous, key), undefined, trail);
        if (item === undefined || holds(base, key, item))
            continue;
        if (result === base)
            result = shallowCopy(base);
        result[key] = item;
    }
    trail.pop();
    return isList && !isPositional ? reuse(result, current) : result;
}

function reducer($reducer) {
    const call = (draft, oldValue, path, link) => {
        const keys = parsePath(path);
        return $reducer(read(draft, keys), draft, oldValue, keys, path, link);
    };
    return Object.assign(call, { $reducer });
}
/** Whether the value is a reducer, built in or made by `createFieldReducer`. */
const isFieldReducer = (value) => isFunction(value) && '$reducer' in value;
/**
 * A custom reducer. `oldValue` is the block's previous value, `undefined` in the first run.
 * @example
 * const runs = createFieldReducer((draft, oldValue) => (oldValue?.runs ?? 0) + 1);
 */
function createFieldReducer(fn) {
    demand(isFunction(fn), 'a function for a reducer');
    return reducer((_own, draft, oldValue, _keys, path, link) => fn(draft, oldValue, path, link));
}
/**
 * A field that keeps what it is given. The fallback serves in the first run only.
 * @example
 * Block({ seats: value(1), id: value(() => crypto.randomUUID()) });
 */
function value(fallback) {
    return reducer((own, draft, oldValue) => oldValue || own !== undefined ? own : isFunction(fallback) ? fallback(draft) : fallback);
}
function derive(fn, paths, isMemo) {
    const dependencies = parseDependencies(fn, paths);
    return reducer((own, draft, oldValue) => {
        const inputs = [];
        let isStale = !isMemo || !oldValue;
        for (const keys of dependencies) {
            const input = read(draft, keys);
            isStale ||= differs(input, read(oldValue, keys));
            inputs.push(input);
        }
        if (!isStale)
            return own;
        inputs.push(own, draft);
        return fn(...inputs);
    });
}
/**
 * A field that is `fn(...valuesAtPaths, ownValue, draft)` in every run.
 * @example
 * Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
 */
const fields = ((fn, paths) => derive(fn, paths));
/**
 * Like `fields`, but calculated only when a value at one of the paths changes. Until then the
 * field keeps what it is given.
 * @example
 * Block({ title: value(''), slug: memo((title) => title.toLowerCase(), ['title']) });
 */
const memo = ((fn, paths) => derive(fn, paths, true));
/** A field that is `fn(draft, ownValue)` in every run. */
function reduce(fn) {
    demand(isFunction(fn), 'a function for a reducer');
    return reducer((own, draft) => fn(draft, own));
}
/**
 * A field that accepts only the allowed values. Any other leaves it as it was.
 * @example
 * Block({ size: option('m', ['s', 'm', 'l']) });
 */
function option(fallback, allowed) {
    demand(isArray(allowed), 'an array of the values that an option allows');
    return reducer((own, _draft, oldValue, keys) => {
        if (allowed.includes(own))
            return own;
        const previous = read(oldValue, keys);
        return oldValue && allowed.includes(previous) ? previous : fallback;
    });
}

/**
 * Turns a scheme into a function for one instance, so that a run neither inspects entries nor
 * parses paths.
 *
 * Reducers must see each result at once, yet nothing that exists may be modified. So a group is
 * copied when its first result differs, and the copy is written to its parent, which is copied in
 * turn. With `{ a: { x }, b: { y } }` and a new `x`, that copies `a` and the root, and never `b`.
 *
 * @param nest Makes the instance of a nested block.
 */
function compile(scheme, link, nest) {
    let draft;
    let oldValue;
    function compileGroup(group, place, publish) {
        let target;
        let isCopy;
        let lastWritten = '';
        const steps = keysOf(group).map((key) => {
            const entry = group[key];
            const keys = [...place, key];
            const path = keys.join('.');
            const block = definitionOf(entry);
            const write = (result) => {
                if (holds(target, key, result))
                    return;
                if (!isCopy)
                    publish((target = shallowCopy(target)));
                isCopy = true;
                target[(lastWritten = key)] = result;
            };
            if (isFieldReducer(entry)) {
                const calculate = entry.$reducer;
                return () => {
                    const own = member(target, key);
                    const result = calculate(own, draft, oldValue, keys, path, link);
                    if (own === undefined || !Object.is(result, own))
                        write(result);
                };
            }
            if (block) {
                let run;
                return (previous) => {
                    const before = member(previous, key);
                    run ??= nest(block, keys);
                    write(descend('Schemes', () => run(member(target, key) ?? before, before)));
                };
            }
            if (isContainer(entry)) {
                const evaluate = descend('Schemes', () => compileGroup(entry, keys, write));
                return (previous) => write(evaluate(member(target, key), member(previous, key)));
            }
            return () => write(isFunction(entry) ? entry() : entry);
        });
        return (merged, previous, isUnshared = false) => {
            isCopy = isUnshared;
            publish((target = asContainer(merged, isArray(group))));
            for (const step of steps)
                step(previous);
            // One field that differs spares comparing them all.
            const hasChanged = differs(member(target, lastWritten), member(previous, lastWritten));
            return hasChanged ? target : reuse(target, previous);
        };
    }
    const evaluate = compileGroup(scheme, [], (root) => (draft = root));
    return (merged, previous, isUnshared) => evaluate(merged, (oldValue = previous), isUnshared);
}

// The runs of one instance, outermost or nested: its scheme, then the passes of its handler.
/** @param updateLater Performs the whole run that an `update` outside a pass stands for. */
function createRunner({ scheme, setup }, updateLater) {
    const handle = setup && checkHandler(setup());
    let isEvaluating;
    let hasUpdated;
    /** The fields to name if the handler never settles. */
    let updatedFields;
    const link = (keys, changes) => read(update(placeAt(runner.value, keys, changes)), keys);
    // A nested block starts each run from its part of this value, so a failed run leaves no trace there.
    const evaluateScheme = compile(scheme, link, (child, keys) => createRunner(child, (changes) => link(keys, changes)).run);
    function evaluate(draft, isUnshared) {
        if (isEvaluating) {
            throw new Error('A logic block was updated from its own reducer or a nested handler.');
        }
        isEvaluating = true;
        try {
            const result = evaluateScheme(draft, runner.value, isUnshared);
            runner.twin = isUnshared ? draft : undefined;
            return (runner.value = result === runner.twin ? { ...result } : result);
        }
        finally {
            isEvaluating = false;
        }
    }
    function update(changes) {
        if (!runner.isInPass)
            return updateLater(changes);
        const partial = resolveChanges(changes, runner.value);
        const result = evaluate(merge(runner.value, partial, scheme, runner.value));
        hasUpdated = true;
        if (updatedFields)
            for (const key of keysOf(partial))
                updatedFields.add(key);
        return result;
    }
    function settle(oldValue) {
        updatedFields = undefined;
        for (let pass = 1; pass <= MAX_ROUNDS; pass++) {
            const { value } = runner;
            // What the first passes update is not yet part of a loop.
            if (pass > MAX_ROUNDS / 2)
                updatedFields ??= new Set();
            hasUpdated = false;
            callHandler(handle, runner.update, oldValue);
            if (!hasUpdated)
                return;
            oldValue = value;
        }
        const names = [...updatedFields].join(', ') || 'no field';
        report(new Error(`A handler kept updating (${names}): stopped after ${MAX_ROUNDS} passes.`), 'handler');
    }
    const runner = {
        update: Object.assign(update, { latest: () => runner.value }),
        run(draft, previous, isUnshared) {
            runner.value = previous;
            const result = evaluate(draft, isUnshared);
            if (!handle)
                return result;
            runner.isInPass = true;
            try {
                settle(previous);
                return runner.value === result ? result : reuse(runner.value, previous);
            }
            catch (error) {
                runner.value = previous;
                runner.twin = undefined;
                throw error;
            }
            finally {
                runner.isInPass = false;
            }
        },
    };
    return runner;
}

// `instance.state`: proxies that hold no data, only a path into whatever value is current.
function createView(store, keys = [], isList = false) {
    const children = new Map();
    const peek = () => asContainer(read(store.peek(), keys), isList);
    const current = () => (store.follow(), peek());
    const send = (change) => store.send(placeAt(store.peek(), keys, change));
    function editArray(edit) {
        const copy = [...peek()];
        const result = edit(copy);
        send(copy);
        return result === copy ? view : result;
    }
    function write(_target, key, item) {
        item = snapshot(item) ?? null;
        if (key === '__proto__')
            return true;
        if (isList)
            editArray((copy) => (copy[key] = item));
        else
            send({ [key]: item });
        return true;
    }
    function get(_target, key) {
        if (isList && ARRAY_MUTATORS.includes(key)) {
            return (...args) => editArray((copy) => copy[key](...args));
        }
        if (isList && ARRAY_SEARCHES.includes(key)) {
            // Finds an item by its data as well as by its view.
            return (...args) => current()[key](...snapshot(args));
        }
        const item = current()[key];
        if (!isContainer(item) || key === '__proto__')
            return item;
        // One view for each path, so that reading a path twice gives the same object.
        let child = children.get(key);
        if (!child || isArray(child) !== isArray(item)) {
            children.set(key, (child = createView(store, [...keys, key], isArray(item))));
        }
        return child;
    }
    const view = new Proxy(asContainer(undefined, isList), {
        get,
        set: write,
        deleteProperty: write,
        has: (_target, key) => key in current(),
        ownKeys: () => Reflect.ownKeys(current()),
        getOwnPropertyDescriptor(target, key) {
            if (!Object.hasOwn(current(), key))
                return;
            // A proxy must describe an array's `length` as its target does.
            const shape = Reflect.getOwnPropertyDescriptor(target, key);
            return { writable: true, enumerable: true, configurable: true, ...shape, value: view[key] };
        },
        // Either would fix the empty target, and with it what the view may report.
        defineProperty: () => false,
        preventExtensions: () => false,
    });
    registerView(view, peek);
    return keepRaw(view);
}

function createInstance(definition, initialValue, options) {
    const { scheme } = definition;
    /** Hands a value to the block whose custom reducer runs this instance. */
    let tellOwner;
    let view;
    const runner = createRunner(definition, (changes) => {
        const result = instance(changes);
        tellOwner?.(runner.value);
        return result;
    });
    function instance(changes, childPath, link) {
        if (runner.isInPass)
            return runner.update(changes);
        if (isFunction(link))
            tellOwner = (value) => link(parsePath(childPath), value);
        const partial = resolveChanges(changes, runner.value);
        const { value: previous, twin } = runner;
        runner.twin = undefined;
        const start = previous ?? merge({}, { ...resolveChanges(initialValue, previous) }, scheme);
        const draft = merge(start, { ...partial }, scheme, previous, twin);
        // The first draft grows key by key, which leaves it in a shape that is slow to clone.
        let result = runner.run(draft, previous, previous && draft !== previous);
        if (result === previous)
            result = { ...result };
        else
            triggerKey(runner, 'value');
        runner.value = result;
        if (previous)
            options?.handleUpdate?.(result);
        return result;
    }
    const send = (changes) => untracked(() => instance(changes));
    return Object.defineProperty(instance, 'state', {
        get() {
            if (!runner.value)
                send();
            return (view ??= createView({
                peek: () => runner.value,
                follow: () => trackKeyEverywhere(runner, 'value'),
                send,
            }));
        },
    });
}
function Block(scheme, handler) {
    demand(isPlainObject(scheme), 'a plain object for its scheme');
    const $block = { scheme, setup: handler && checkHandler(handler) };
    const factory = (initialValue, options) => createInstance($block, initialValue, options);
    return Object.assign(factory, { $block });
}

// Ways to make a factory from others. A source is a factory or a scheme.
function schemeOf(source) {
    const scheme = definitionOf(source)?.scheme ?? source;
    demand(isPlainObject(scheme), 'a factory or a scheme to start from');
    return scheme;
}
function mergeSchemes(base, added) {
    const merged = { ...base };
    for (const key of keysOf(added)) {
        const [old, entry] = [base[key], added[key]];
        merged[key] = isPlainObject(old) && isPlainObject(entry) ? mergeSchemes(old, entry) : entry;
    }
    return merged;
}
const combine = (sources, handler) => Block(sources.map(schemeOf).reduce(mergeSchemes, {}), handler);
/**
 * A factory with the schemes of all the sources, later ones winning, and no handler.
 * @example
 * const Return = extend(Ticket, { returnDate: value(null) });
 */
function extend(...sources) {
    return combine(sources);
}
/** A new factory with the same scheme and handler. */
function copy(factory) {
    return combine([factory], definitionOf(factory)?.setup);
}
/** Extends the parent and keeps its handler. `handler` runs after that one. */
function inherit(parent, extension, handler) {
    const own = handler;
    demand(own === undefined || isHandler(own), 'a handler made by a creator such as createHandler');
    const inherited = definitionOf(parent)?.setup;
    return combine([parent, extension], inherited && own ? composeHandlers(wrapHandler(inherited), own) : (inherited ?? own));
}
/** A factory with the scheme of the source and only this handler. */
function withHandler(source, handler) {
    try {
        schemeOf(source);
    }
    catch (error) {
        report(error, 'withHandler');
        return source;
    }
    return combine([source], handler);
}

// What the page knows of its blocks. Every copy of the library reads and writes the same records.
const registry = () => shared('blocks', () => ({ records: new Map(), conf: { assets: {} }, middleware: [] }));
const blockError = (name, problem) => new Error(`Block "${String(name)}" ${problem}.`);
function check(isValid, name, problem) {
    if (!isValid)
        throw blockError(name, problem);
}
function createRecord(name) {
    // The state sits in a holder, so that a view which found `null` also follows `initState`.
    const holder = { state: null };
    let writers = 0;
    const refuse = (key) => {
        console.warn(`Block "${name}" ignored a write to its state outside setState:`, key);
        return true;
    };
    const readOnly = createWrapper({ refuses: refuse, isReadOnly: true });
    // All setters share these views, so an item is the same object in each.
    const writable = createWrapper({
        refuses: (key) => !writers && refuse(key),
        unlocks: (view) => readOnly(toRaw(view)) === view,
    });
    return {
        read: () => readOnly(holder).state,
        async write(task) {
            writers++;
            try {
                const result = task(writable(holder));
                // Awaiting anything else would leave the view open after the task has returned.
                if (isThenable(result))
                    await result;
            }
            finally {
                writers--;
            }
        },
        listeners: new Set(),
        methods: new Map(),
        relatedTo: [],
        reliesOn: [],
    };
}
function recordOf(name) {
    check(typeof name === 'string', name, 'needs a string for its name');
    const { records } = registry();
    if (!records.has(name))
        records.set(name, createRecord(name));
    return records.get(name);
}

// A block's events and methods.
/** An object with a function for every name. It is frozen, so reactive state holds it as it is. */
const forEveryName = (call) => new Proxy(Object.freeze({}), {
    get: (_target, name) => typeof name === 'string' ? (...args) => call(name, args) : undefined,
});
function register(block, functions, add, remove) {
    const registrations = Object.entries(functions).map(([name, fn]) => {
        check(isFunction(fn), block, `needs a function for "${name}"`);
        return { name, fn };
    });
    registrations.forEach(add);
    return (only) => {
        const chosen = registrations.filter(({ name }) => only === undefined || name === only);
        if (only !== undefined && !chosen.length) {
            console.warn(`Block "${block}" has a remover that was not given this name:`, only);
        }
        chosen.forEach(remove);
    };
}
function listen(block, functions) {
    const { listeners } = recordOf(block);
    return own(register(block, functions, (listener) => listeners.add(listener), (listener) => listeners.delete(listener)));
}
function emit(block, trigger, name, args) {
    const { listeners } = recordOf(block);
    // As with DOM events, a listener added meanwhile waits for the next one, and a removed one is out.
    for (const listener of [...listeners]) {
        if (listener.name === name && listeners.has(listener)) {
            attempt(() => untracked(() => listener.fn.apply({ trigger }, args)), 'listener');
        }
    }
}
function addMethods(block, functions) {
    const { methods } = recordOf(block);
    return register(block, functions, (method) => methods.has(method.name)
        ? report(blockError(block, `already has a method "${method.name}"`), 'addMethods')
        : methods.set(method.name, method), (method) => methods.get(method.name) === method && methods.delete(method.name));
}
function callMethod(block, trigger, name, args) {
    const method = recordOf(block).methods.get(name);
    check(method, block, `has no method "${name}"`);
    return method.fn.apply({ trigger }, args);
}

function createEnv(name) {
    const page = registry();
    const isEntry = page.entry === name;
    const mayConfigure = () => isEntry || !page.isFrozen;
    const setFrozen = (isFrozen) => () => {
        if (isEntry)
            page.isFrozen = isFrozen;
    };
    return Object.freeze({
        isEntry,
        get conf() {
            return deepClone(page.conf);
        },
        config(conf) {
            if (!mayConfigure())
                return;
            const assets = { ...page.conf.assets, ...conf.assets };
            page.conf = deepClone({ ...page.conf, ...conf, assets });
        },
        use(middleware) {
            check(isFunction(middleware), name, 'needs a function for a middleware');
            if (mayConfigure())
                page.middleware.push(middleware);
        },
        freeze: setFrozen(true),
        unfreeze: setFrozen(false),
    });
}

// The members that created and connected blocks have in common.
/** Unlike `watch`, it calls back after any change to what was read, even for the same result. */
function createWatcher(read) {
    let result;
    let callback;
    const subscription = new Effect(() => attempt(() => {
        const previous = result;
        result = subscription.read(read);
        return callback?.(result, previous);
    }, 'watcher'));
    const unwatch = own(() => {
        callback = undefined;
        subscription.stop();
    });
    try {
        result = subscription.read(read);
    }
    catch (error) {
        unwatch();
        throw error;
    }
    return {
        do(next) {
            callback = next;
            return unwatch;
        },
        unwatch,
    };
}
/** @param trigger The name of the block that holds the handle. */
function createHandle(name, trigger, isOwner) {
    const record = recordOf(name);
    function readyState() {
        const state = untracked(record.read);
        check(state, name, 'has no state yet: initState comes first');
        return state;
    }
    async function write(action, setter) {
        check(action, name, 'needs a description of the change as the first argument of setState');
        check(isOwner || !record.isPrivate, name, `has private state, so "${action}" was refused`);
        await untracked(() => record.write(({ state }) => setter(state)));
        await nextTick();
    }
    return keepRaw({
        name,
        get state() {
            return record.read();
        },
        set state(_state) {
            throw blockError(name, 'cannot have its state assigned: use setState');
        },
        setState(action, setter) {
            readyState();
            return write(action, setter);
        },
        watchState(getter) {
            const state = readyState();
            return createWatcher(() => getter(state));
        },
        events: forEveryName((event, args) => emit(name, trigger, event, args)),
        methods: forEveryName((method, args) => callMethod(name, trigger, method, args)),
        listenEvents: (listeners) => listen(name, listeners),
    });
}

// Puts scripts and links in the page.
/** Browsers skip a script of any other type, and fire no event for it. */
const RUNNABLE_TYPE = /^(module|.*(java|ecma)script)?$/i;
function createElement(tag, properties) {
    const element = document.createElement(tag);
    for (const [key, value] of Object.entries(properties)) {
        if (value === undefined)
            continue;
        if (/^(text(Content)?|inner(Text|HTML))$/.test(key)) {
            element.textContent = trusted$1().createScript(value);
        }
        else {
            const vetted = key === 'src' ? trusted$1().createScriptURL(value) : value;
            if (!(key in element && Reflect.set(element, key, vetted))) {
                writeAttribute(element, key, value);
            }
        }
    }
    return element;
}
/** A script that was parsed off the page, or was in it before, never runs. A new one like it does. */
function renewScript(script, src = script.src) {
    const renewed = createElement('script', { src: src || undefined, text: script.text });
    for (const { name } of script.attributes) {
        if (name !== 'src')
            copyAttribute(renewed, script, name);
    }
    // The page hides the attribute once the element is in it.
    if (script.nonce)
        renewed.nonce = script.nonce;
    return renewed;
}
function loadScript(item) {
    return new Promise((resolve, reject) => {
        let script = item;
        if (!isElement(item)) {
            script = createElement('script', typeof item === 'string' ? { src: item } : item);
        }
        else if (script.isConnected) {
            script = renewScript(script);
        }
        const { src, type, noModule } = script;
        script.addEventListener('load', () => resolve());
        script.addEventListener('error', () => reject(new Error(`Could not load the script ${src}`)));
        (document.body ?? document.head).append(script);
        if (!src || !RUNNABLE_TYPE.test(type.trim()) || (noModule && type !== 'module'))
            resolve();
    });
}
async function loadLink(item) {
    document.head.append(isElement(item)
        ? item
        : createElement('link', typeof item === 'string' ? { rel: 'stylesheet', href: item } : item));
}

// Loading blocks through the middleware, and activating them in the order of their needs.
const isLibrary = (name) => name.startsWith('lib:');
/** Hands a link on without waiting for it, even where a middleware's `loadLink` would. */
function startLink(ctx, item) {
    const loading = ctx.loadLink(item);
    attempt(() => loading, 'loadLink');
}
async function loadAssets(ctx) {
    const { assets } = registry().conf;
    const entry = Object.hasOwn(assets, ctx.name) && deepClone(assets[ctx.name]);
    check(entry, ctx.name, 'has no assets in the configuration');
    for (const item of entry.css ?? [])
        startLink(ctx, item);
    for (const item of entry.js ?? [])
        await ctx.loadScript(item);
}
async function runChain(ctx, [middleware, ...rest]) {
    let calls = 0;
    await middleware(ctx, async () => {
        check(!calls++, ctx.name, 'has a middleware that called next twice');
        await runChain(ctx, rest);
    });
}
async function loadAfresh(name) {
    const ctx = {
        name,
        get conf() {
            return deepClone(registry().conf);
        },
        loadScript,
        loadLink,
    };
    await runChain(ctx, [...registry().middleware, loadAssets]);
    check(recordOf(name).isCreated || isLibrary(name), name, 'was not created by loading it');
}
async function load(name) {
    const record = recordOf(name);
    if (record.isCreated)
        return;
    await (record.loading ??= loadAfresh(name).catch((error) => {
        record.loading = undefined;
        throw error;
    }));
}
/**
 * Each call walks the dependencies by itself and shares only the loads and the callbacks. So two
 * calls never wait for each other, and each finds a circle on its own trail.
 * @param trail The blocks that wait for this one, outermost first.
 */
async function activate(name, trail) {
    const record = recordOf(name);
    if (!record.activation) {
        const path = [...trail, name];
        const circle = path.slice(path.indexOf(name)).join('->');
        check(!trail.includes(name), name, `relies on itself: ${circle}`);
        await load(name);
        await Promise.all([...record.relatedTo, ...record.reliesOn].map(load));
        for (const other of record.reliesOn)
            await activate(other, path);
    }
    await (record.activation ??= Promise.resolve().then(async () => {
        const { onActivate } = record;
        await onActivate?.();
    }));
}

function createBlock(name) {
    const record = recordOf(name);
    check(!record.isCreated, name, 'already exists');
    record.isCreated = true;
    registry().entry ??= name;
    const handles = new Map();
    const addNamesTo = (list) => (names) => {
        check(Array.isArray(names), name, 'needs an array of the blocks that it depends on');
        list.push(...names);
        return block;
    };
    const block = Object.assign(createHandle(name, name, true), {
        initState(state, isPrivate) {
            check(!untracked(record.read), name, 'already has its state');
            check(isObject(state), name, 'needs an object for its state');
            record.isPrivate = isPrivate;
            record.write((holder) => void (holder.state = state));
            return block;
        },
        addMethods: (methods) => addMethods(name, methods),
        connect(other) {
            if (!handles.has(other))
                handles.set(other, createHandle(other, name));
            return handles.get(other);
        },
        relyOn: addNamesTo(record.reliesOn),
        relateTo: addNamesTo(record.relatedTo),
        onActivate(callback) {
            // An activation that found no callback has not used up the one run.
            if (!record.onActivate)
                record.activation = undefined;
            record.onActivate = callback;
            return block;
        },
        load,
        activate: (other) => activate(other, []),
        async run(callback) {
            await callback(createEnv(name));
        },
    });
    return block;
}

async function fetchPage(url, get = fetch) {
    try {
        const response = await get(url);
        if (!response.ok)
            throw `status ${response.status}`;
        const address = new URL(response.redirected ? response.url : url, document.baseURI);
        return [parseDocument(await response.text()), address];
    }
    catch (cause) {
        throw new Error(`Could not load the page ${url} (${cause})`, { cause });
    }
}
/** Moves the content of the element that the URL's fragment names into this document. */
function placeContent(page, url) {
    const fragment = /#(.+)/.exec(url)?.[1];
    const source = findAll(page, '[id]').find((element) => [idOf(element), encodeURI(idOf(element))].includes(fragment));
    if (!source)
        return false;
    const target = document.getElementById(idOf(source));
    if (target)
        target.replaceChildren(...source.childNodes);
    else
        (document.body ?? document.documentElement).append(source);
    return true;
}
async function insertPage(ctx, url, options) {
    const { filter = () => true, regardHtmlPathAsRoot } = options;
    const [page, address] = await fetchPage(url, options.fetch);
    const resolve = (path) => path
        ? new URL(regardHtmlPathAsRoot ? path.replace(/^\/(?!\/)/, './') : path, address).href
        : '';
    const all = findAll(page, 'script,link,style');
    // The page was parsed with scripts off, so what stands in a `noscript` became elements too.
    const kept = all.filter((element) => !element.closest('noscript') && filter(element));
    for (const element of all)
        element.remove();
    const scripts = [];
    for (const element of kept) {
        if (element.localName === 'script') {
            scripts.push(renewScript(element, resolve(element.getAttribute('src'))));
        }
        else if (element.localName === 'link') {
            const href = resolve(element.getAttribute('href'));
            if (href)
                element.setAttribute('href', href);
            startLink(ctx, element);
        }
        else {
            document.head.append(element);
        }
    }
    const hasContent = placeContent(page, url);
    for (const script of scripts)
        await ctx.loadScript(script);
    return hasContent || kept.length > 0;
}
/**
 * A middleware that loads a block from an HTML page, such as the `index.html` of its build. It also
 * gives later middleware `ctx.loadHtml(url)`.
 * @example
 * shell.run((env) => env.use(loadHtml({ entries: { basket: '/basket/index.html#basket' } })));
 */
function loadHtml(options = {}) {
    return async (ctx, next) => {
        const { entries = {} } = options;
        ctx.loadHtml = (url) => insertPage(ctx, url, options);
        await (Object.hasOwn(entries, ctx.name) ? ctx.loadHtml(entries[ctx.name]) : next());
    };
}

/** The constants and helpers that Sling programs find on `s`. */
const s = {
    CHANGE_STRATEGY_AUTOMATIC,
    CHANGE_STRATEGY_MANUAL,
    CHANGE_DETECTOR_ATTACHED,
    CHANGE_DETECTOR_DETACHED,
    DETACHED_SET_TIMEOUT,
    DETACHED_SET_INTERVAL,
    version: VERSION,
    route,
};

// Reads the format of server-sent events. `EventSource` would hide the status and take no headers.
/** Calls back with each whole message until the stream ends. A cut-off message is dropped. */
async function readEvents(body, cursor, onMessage) {
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = '';
    let endedInReturn = false;
    let data = [];
    let id = cursor.lastId;
    for (;;) {
        const { value: chunk } = await reader.read();
        if (chunk === undefined)
            return;
        // A chunk may end between the two halves of CR LF.
        const lines = (endedInReturn ? chunk.replace(/^\n/, '') : chunk).split(/\r\n?|\n/);
        endedInReturn = chunk.endsWith('\r');
        lines[0] = unfinished + lines[0];
        unfinished = lines.pop();
        for (const line of lines) {
            const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line);
            if (field === 'data')
                data.push(value);
            else if (field === 'id')
                id = value;
            else if (field === 'retry' && /^\d+$/.test(value))
                cursor.retry = Number(value);
            else if (!line) {
                cursor.lastId = id;
                if (data.length)
                    onMessage(data.join('\n'));
                data = [];
            }
        }
    }
}

const SHORTEST_PAUSE = 100;
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;
/** A restart or an overload passes; other refusals would only be repeated. */
const isPassing = (status) => status >= 500 || status === 408 || status === 429;
function follow(element, scope, url) {
    const emit = emitterOf(element);
    const cursor = {};
    let controller;
    let timer;
    let failures = 0;
    let isOver = false;
    async function read(response, signal) {
        const { status, ok, headers, body } = response;
        if (status === 200 && /^text\/event-stream/i.test(headers.get('content-type'))) {
            const opened = Date.now();
            return readEvents(body, cursor, (text) => {
                if (signal.aborted)
                    return;
                failures = 0;
                try {
                    applyMessage(parseReply(text), emit, destinationOf({ element }), element);
                }
                catch (error) {
                    fail(emit, status, error, element);
                }
            }).finally(() => {
                // A quiet stream that lasted was a sound one too.
                if (Date.now() - opened > LONGEST_PAUSE)
                    failures = 0;
            });
        }
        void body?.cancel();
        const error = new Error(`mix-stream="${url}" was answered with ${ok ? 'no event stream' : status}.`);
        isOver = !isPassing(status);
        if (!isOver)
            emit('mix:error', { status, error });
        else if (status !== 204)
            fail(emit, status, error, element);
    }
    async function connect() {
        const { signal } = (controller = new AbortController());
        const headers = { Accept: 'text/event-stream' };
        // A header holds bytes, so the id goes as UTF-8.
        if (cursor.lastId) {
            headers['Last-Event-ID'] = String.fromCharCode(...new TextEncoder().encode(cursor.lastId));
        }
        try {
            const request = prepareMix({ url, headers, signal, cache: 'no-store', timeout: 0 });
            await sendFetch(request, (response) => read(response, signal));
        }
        catch (error) {
            if (!signal.aborted)
                emit('mix:error', { status: 0, error });
        }
        if (isOver || signal.aborted)
            return;
        const pause = Math.max(cursor.retry ?? FIRST_PAUSE, SHORTEST_PAUSE);
        const grown = Math.max(pause, Math.min(pause * 2 ** failures++, LONGEST_PAUSE));
        // Pages that lost one server at once should not all come back at once.
        timer = setTimeout(connect, grown * (1 + Math.random() / 4));
    }
    const disconnect = () => {
        clearTimeout(timer);
        controller.abort();
    };
    const resume = (event) => event.persisted && !isOver && connect();
    addEventListener('pagehide', disconnect);
    addEventListener('pageshow', resume);
    scope.push(disconnect, () => {
        removeEventListener('pagehide', disconnect);
        removeEventListener('pageshow', resume);
    });
    void connect();
}
const enterStream = (element) => hold(element, 'stream', attribute(element, 'mix-stream') || null, (scope, url) => follow(element, scope, url));

// `:where` has no specificity, so any rule of the page's wins.
const RULES = '.mix-hidden{display:none!important}' +
    ':where(.mix-error){background-color:#fdd}' +
    ':where(.mix-fade-out,[mix-fade-out]){animation:blockframe-fade 2s forwards}' +
    '@keyframes blockframe-fade{to{opacity:0}}';
let sheet;
/** A constructed sheet, since `style-src` forbids a `<style>` element but not this. */
function provideStyles(root) {
    const host = root.getRootNode();
    // Simulated DOMs may lack it.
    if (!host.adoptedStyleSheets || host.adoptedStyleSheets.includes(sheet))
        return;
    if (!sheet)
        (sheet = new CSSStyleSheet()).replaceSync(RULES);
    host.adoptedStyleSheets = [sheet, ...host.adoptedStyleSheets];
}

/** Timers take a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;
function enterLifetime(element) {
    hold(element, 'ttl', attribute(element, 'mix-ttl')?.trim() || null, (scope, text) => {
        if (!(Number(text) <= LONGEST_DELAY))
            return;
        const timer = setTimeout(() => place(element, 'replace', parseHTML('')), Number(text));
        scope.push(() => clearTimeout(timer));
    });
}
/** The attributes that need more than a delegated listener. */
const hypermedia = {
    attributes: ['mix-trigger', 'mix-stream', 'mix-ttl'],
    enter(element) {
        if (has(element, 'c-pre'))
            return;
        enterTriggers(element);
        enterStream(element);
        enterLifetime(element);
    },
};
let startedRoots = 0;
let stopHistory;
/** Turns on callers in a root. Stop it after the root is no longer watched. */
function startHypermedia(root) {
    Object.assign(startedServices(), services);
    provideStyles(root);
    if (!startedRoots++) {
        attempt(nameFirstEntry, 'start');
        beginVisits();
        stopHistory = followHistory((move) => {
            if (move.isNew)
                return;
            returnToVisit(move);
            returnToPage(move);
        });
    }
    const scope = [delegate(root), releaseInactive, () => --startedRoots || stopHistory()];
    return () => endScope(scope);
}

/**
 * Turns on islands and `mix-*` attributes in a root, now and for whatever enters it later.
 * The script-tag build calls it by itself. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { start } from 'blockframe';
 * start();
 */
function start(root = document) {
    const started = startedRoots$1();
    if (!started.has(root)) {
        const scope = [() => started.delete(root)];
        started.set(root, () => endScope(scope));
        followUser();
        scope.push(watchRoot(root, [islandBehaviour, hypermedia]), startHypermedia(root), () => stopIslands(root));
    }
    return started.get(root);
}

var Framework = /*#__PURE__*/Object.freeze({
  __proto__: null,
  AppBlock: AppBlock,
  BehaviorSubject: BehaviorSubject,
  Block: Block,
  CHANGE_DETECTOR_ATTACHED: CHANGE_DETECTOR_ATTACHED,
  CHANGE_DETECTOR_DETACHED: CHANGE_DETECTOR_DETACHED,
  CHANGE_STRATEGY_AUTOMATIC: CHANGE_STRATEGY_AUTOMATIC,
  CHANGE_STRATEGY_MANUAL: CHANGE_STRATEGY_MANUAL,
  DETACHED_SET_INTERVAL: DETACHED_SET_INTERVAL,
  DETACHED_SET_TIMEOUT: DETACHED_SET_TIMEOUT,
  FormControl: FormControl,
  Observable: Observable,
  Stream: Stream,
  addRoute: addRoute,
  appOf: appOf,
  composeHandlers: composeHandlers,
  computed: computed,
  configure: configure,
  copy: copy,
  createBlock: createBlock,
  createFieldReducer: createFieldReducer,
  createHandler: createHandler,
  defineApp: defineApp,
  detachDetector: detachDetector,
  detectChanges: detectChanges,
  each: each,
  effect: effect,
  extend: extend,
  fields: fields,
  getPathParams: getPathParams,
  getRoute: getRoute,
  getRouteParams: getRouteParams,
  getRouteQuery: getRouteQuery,
  getRouteSegments: getRouteSegments,
  getState: getState,
  html: html,
  hydrate: hydrate,
  inherit: inherit,
  isBlock: isBlock,
  isDetectorAttached: isDetectorAttached,
  isFieldReducer: isFieldReducer,
  isHandler: isHandler,
  loadHtml: loadHtml,
  m: markup,
  markup: markup,
  memo: memo,
  memoHandler: memoHandler,
  mix_convert: mix_convert,
  mix_fetch_data: mix_fetch_data,
  mixhtml: mixhtml,
  mixonurl: mixonurl,
  mount: mount,
  nextTick: nextTick,
  onCreateHandler: onCreateHandler,
  option: option,
  reactive: reactive,
  reduce: reduce,
  removeRoute: removeRoute,
  renderElement: renderElement,
  renderToString: renderToString,
  resolveAll: resolveAll,
  route: route,
  s: s,
  setDetectionStrategy: setDetectionStrategy,
  setState: setState,
  slDelete: slDelete,
  slGet: slGet,
  slPatch: slPatch,
  slPost: slPost,
  slPut: slPut,
  slRequest: slRequest,
  slRequestWithBody: slRequestWithBody,
  start: start,
  svg: svg,
  swap: swap,
  textNode: textNode,
  toRaw: toRaw,
  unmount: unmount,
  unsafeHTML: unsafeHTML,
  update: update,
  updateArray: updateArray,
  value: value,
  version: version,
  watch: watch$1,
  withHandler: withHandler,
  wrapHandler: wrapHandler,
  wrapWithChangeDetector: wrapWithChangeDetector
});

export { AppBlock, BehaviorSubject, Block, CHANGE_DETECTOR_ATTACHED, CHANGE_DETECTOR_DETACHED, CHANGE_STRATEGY_AUTOMATIC, CHANGE_STRATEGY_MANUAL, DETACHED_SET_INTERVAL, DETACHED_SET_TIMEOUT, FormControl, Observable, Stream, addRoute, appOf, composeHandlers, computed, configure, copy, createBlock, createFieldReducer, createHandler, Framework as default, defineApp, detachDetector, detectChanges, each, effect, extend, fields, getPathParams, getRoute, getRouteParams, getRouteQuery, getRouteSegments, getState, html, hydrate, inherit, isBlock, isDetectorAttached, isFieldReducer, isHandler, loadHtml, markup as m, markup, memo, memoHandler, mix_convert, mix_fetch_data, mixhtml, mixonurl, mount, nextTick, onCreateHandler, option, reactive, reduce, removeRoute, renderElement, renderToString, resolveAll, route, s, setDetectionStrategy, setState, slDelete, slGet, slPatch, slPost, slPut, slRequest, slRequestWithBody, start, svg, swap, textNode, toRaw, unmount, unsafeHTML, update, updateArray, value, version, watch$1 as watch, withHandler, wrapHandler, wrapWithChangeDetector };
