/*! blockframe 1.0.0 | MIT | includes alien-signals and idiomorph: see LICENSES.txt */
(function (global, factory) {
    typeof exports === 'object' && typeof module !== 'undefined' ? factory(exports) :
    typeof define === 'function' && define.amd ? define(['exports'], factory) :
    (global = typeof globalThis !== 'undefined' ? globalThis : global || self, factory(global.Framework = {}));
})(this, (function (exports) { 'use strict';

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
    /** Runs users' code so that its failure, now or as a rejected promise, stops nothing else. */
    function attempt(task, source, element) {
        const fail = (error) => report(error, source, element);
        try {
            const result = task();
            if (isThenable(result))
                result.then(undefined, fail);
        }
        catch (error) {
            fail(error);
        }
    }
    const isThenable = (value) => typeof value?.then === 'function';

    /** Gives `dispose` to the scope that is being set up, if any, and returns it. */
    function own(dispose) {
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

    const MAX_ROUNDS = 100;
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
    function beginReading(node, flags) {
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
            if (!this.flags)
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
                this.result = this.compute();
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
    /** Objects that `reactive` neither wraps nor unwraps. */
    const opaque = new WeakSet();
    /** Makes reactive state hold the object as it is. */
    function keepRaw(value) {
        opaque.add(value);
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
    function watch(getter, callback) {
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
    /** Whether the value is an object literal or has no prototype, whichever realm made it. */
    function isPlainObject(value) {
        if (!isObject(value))
            return false;
        const prototype = Object.getPrototypeOf(value);
        return !prototype || !Object.getPrototypeOf(prototype);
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
            siblings.set(key, this);
        }
        unwatched() {
            this.siblings.delete(this.key);
        }
    }
    const sourcesOf = new WeakMap();
    function trackKey(target, key) {
        if (!isTracking())
            return;
        let sources = sourcesOf.get(target);
        if (!sources)
            sourcesOf.set(target, (sources = new Map()));
        track(sources.get(key) ?? new KeySource(sources, key));
    }
    function triggerKey(target, key, isAddedOrDeleted) {
        const sources = sourcesOf.get(target);
        if (!sources)
            return;
        trigger(sources.get(key));
        trigger(sources.get(CONTENT));
        if (isAddedOrDeleted)
            trigger(sources.get(KEYS));
    }

    // Maps and Sets keep their content out of a proxy's reach, so their methods are replaced.
    function collectionHandler({ wrap, unwrap, refuse }) {
        /** A collection that was filled from reactive state may hold the proxy in place of the object. */
        const storedKey = (target, key) => [key, wrap(key)].find((spelling) => target.has(spelling)) ?? unwrap(key);
        function store(view, key, value) {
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
    function arrayMethods({ wrap, refuse }) {
        const native = Array.prototype;
        const methods = new Map();
        for (const name of ARRAY_MUTATORS) {
            // These read the array as they write it, and an effect that pushes must not follow the length.
            methods.set(name, function (...args) {
                return untracked(() => native[name].apply(this, args));
            });
        }
        for (const name of ['includes', 'indexOf', 'lastIndexOf']) {
            // Finds an item by its plain object as well as by its proxy.
            methods.set(name, function (item, ...rest) {
                return native[name].call([...this], wrap(item), ...rest);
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
        const { wrap, unwrap} = access;
        const methods = arrayMethods(access);
        const handler = {
            get(target, key, view) {
                const value = Reflect.get(target, key, view);
                if (typeof value === 'function' && Array.isArray(target))
                    return methods.get(key) ?? value;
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
                triggerKey(target, key, true);
                return Reflect.defineProperty(target, key, property);
            },
            deleteProperty(target, key) {
                if (Object.hasOwn(target, key))
                    triggerKey(target, key, true);
                return Reflect.deleteProperty(target, key);
            },
        };
        return handler;
    }
    /**
     * Makes a function that gives deep, tracked views of objects. With `refuse` they are read-only:
     * a write changes nothing and calls it with the key.
     */
    function createWrapper(refuse) {
        const views = new WeakMap();
        // A read-only view stays one when it is stored, or storing it would unlock it.
        const unwrap = (value) => opaque.has(value) ? value : toRaw(value);
        function wrap(value) {
            if (!isObject(value))
                return value;
            let view = views.get(value);
            if (view)
                return view;
            if (opaque.has(value))
                return value;
            if (originals.has(value))
                return wrap(toRaw(value));
            if (Object.isFrozen(value))
                return value;
            if (value instanceof Map || value instanceof Set)
                view = new Proxy(value, collections);
            else if (isData(value))
                view = new Proxy(value, objects);
            else
                return value;
            views.set(value, view);
            originals.set(view, value);
            return view;
        }
        const objects = objectHandler({ wrap, unwrap, refuse });
        const collections = collectionHandler({ wrap, unwrap, refuse });
        return wrap;
    }
    const wrap = /* @__PURE__ */ createWrapper();
    /**
     * A deep reactive view of an object, array, Map or Set. Views and effects that read it follow its
     * changes. Dates, DOM nodes, frozen objects and objects with `#private` fields are held as they are.
     * @example
     * const cart = reactive({ lines: [] });
     */
    function reactive(value) {
        if (!isObject(value))
            throw new TypeError(`reactive() needs an object, not ${String(value)}.`);
        return wrap(value);
    }

    const isElement = (node) => node?.nodeType === 1;
    /** The elements that match, in document order, starting with the root itself. */
    function findAll(root, selector) {
        const found = [...(root.querySelectorAll?.(selector) ?? [])];
        if (isElement(root) && root.matches(selector))
            found.unshift(root);
        return found;
    }

    // Ties resources to nodes, so that what leaves the page leaves nothing running.
    const ties = new Map();
    let watcher;
    let observer;
    function handle(records) {
        if (ties.size)
            sweep();
        watcher?.notice(records);
    }
    function observe() {
        const attributeFilter = watcher?.attributes;
        observer ??= new MutationObserver(handle);
        for (const root of [document, ...(watcher?.roots ?? [])]) {
            observer.observe(root, {
                childList: true,
                subtree: true,
                ...(attributeFilter?.length && { attributes: true, attributeFilter }),
            });
        }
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
    function end(node) {
        const entry = ties.get(node);
        if (!entry)
            return;
        ties.delete(node);
        endScope(entry.scope);
        stopIfIdle();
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

    // Attributes that bring elements to life. Islands and callers meet here without importing each other.
    const roots = new Set();
    let behaviours = [];
    /** Past this many nodes added to one parent, one query of the parent is cheaper than one for each. */
    const MANY_NODES = 16;
    /** Whether the node is in a started root and not among users' content. */
    const isActive = (node) => [...roots].some((root) => root.contains(node)) && !node.parentElement?.closest('[c-pre]');
    function enterElement(behaviour, element) {
        if (isActive(element))
            attempt(() => behaviour.enter(element), 'start', element);
    }
    /** Starts the behaviours of a node and its descendants. */
    function enter(node) {
        for (const behaviour of behaviours) {
            const selector = behaviour.attributes.map((name) => `[${name}]`).join();
            for (const element of findAll(node, selector))
                enterElement(behaviour, element);
        }
    }
    function enterAll(nodes) {
        const elements = nodes.filter(isElement);
        const starts = elements.length > MANY_NODES ? elements.map((node) => node.parentNode) : elements;
        for (const node of new Set(starts))
            if (node)
                enter(node);
    }
    function notice(records) {
        const added = [];
        for (const { target, attributeName, addedNodes } of records) {
            if (attributeName) {
                for (const behaviour of behaviours) {
                    if (behaviour.attributes.includes(attributeName))
                        enterElement(behaviour, target);
                }
            }
            else if (addedNodes.length > MANY_NODES)
                added.push(target);
            else
                added.push(...addedNodes);
        }
        enterAll(added);
    }
    /** Runs the behaviours in a root, now and for whatever enters it later. */
    function watchRoot(root, all) {
        behaviours = all;
        roots.add(root);
        setWatcher({ roots, attributes: all.flatMap(({ attributes }) => attributes), notice });
        enter(root);
        return () => {
            roots.delete(root);
            if (!roots.size)
                setWatcher(undefined);
        };
    }

    // Keeps the library's own DOM work invisible to the person who is typing.
    let isListening = false;
    const scrolled = new WeakSet();
    /** Starts to follow composition and scrolling. Anything that will later update the page calls it. */
    function followUser() {
        if (isListening)
            return;
        isListening = true;
        const on = (types, listener) => types.split(' ').forEach((type) => window.addEventListener(type, listener, true));
        on('compositionstart', (event) => (event.composedPath()[0]));
        on('compositionend focusout', () => (undefined));
        on('scroll', (event) => scrolled.add(event.target));
        // Browsers fire these at once when a focused element is moved, hidden or removed.
        on('focus blur focusin focusout change', (event) => {
        });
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
        const started = shared('roots', () => new Map());
        if (!started.has(root)) {
            const scope = [() => started.delete(root)];
            started.set(root, () => endScope(scope));
            followUser();
            scope.push(watchRoot(root, []));
        }
        return started.get(root);
    }

    exports.computed = computed;
    exports.configure = configure;
    exports.effect = effect;
    exports.nextTick = nextTick;
    exports.reactive = reactive;
    exports.start = start;
    exports.toRaw = toRaw;
    exports.watch = watch;

}));
