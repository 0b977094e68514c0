/*! blockframe 1.0.0 | MIT | includes alien-signals and idiomorph: see LICENSES.txt */
import { allStores, appOf, arrangeNodes, compileScript, defineSyntax, effect as effect$1, keepAttributes, morphElement, namesAt, onMorph, ownNode, parseHTML, printWarning, provideNames, reactive as reactive$1, toRaw, untracked, writeAttribute } from "blockframe";
const settings = { prefix: "x-" };
const prefixed = (name = "") => settings.prefix + name;
const parentNodeOf = (node) => node instanceof HTMLFormElement ? Reflect.get(Node.prototype, "parentNode", node) : node.parentNode;
function outerOf(element) {
	const parent = element._x_teleportBack ?? parentNodeOf(element);
	if (parent instanceof Element) return parent;
	return parent instanceof ShadowRoot ? parent.host : void 0;
}
function findClosest(start, test) {
	let element = start ?? void 0;
	while (element && !test(element)) element = outerOf(element);
	return element;
}
function depthOf(element) {
	let depth = 0;
	findClosest(element, () => void depth++);
	return depth;
}
const rootSelectors = [() => `[${prefixed("data")}]`];
const initSelectors = [() => `[${prefixed("init")}]`];
const selectorOf = (selectors) => selectors.map((each) => each()).join();
function closestRoot(element, includesInit = false) {
	const selector = selectorOf(includesInit ? [...rootSelectors, ...initSelectors] : rootSelectors);
	return findClosest(element, (each) => each.matches(selector));
}
function closestDataStack(start) {
	let node = start;
	while (node && !node._x_dataStack) node = parentNodeOf(node) ?? (node instanceof ShadowRoot ? node.host : null);
	return node?._x_dataStack ?? [];
}
function addScopeToNode(element, names, around) {
	element._x_dataStack = [names, ...closestDataStack(around ?? element)];
	return () => {
		element._x_dataStack = element._x_dataStack?.filter((each) => each !== names);
	};
}
function walk(root, visit) {
	let isSkipped = false;
	const skip = () => void (isSkipped = true);
	function descend(node) {
		isSkipped = false;
		if (node !== root || node instanceof Element) visit(node, skip);
		if (isSkipped) return;
		for (let child = node.firstElementChild; child; child = child.nextElementSibling) descend(child);
	}
	descend(root);
}
const dispatch = (target, type, detail = {}, options) => target.dispatchEvent(new CustomEvent(type, {
	detail,
	bubbles: true,
	composed: true,
	cancelable: true,
	...options
}));
const isObject = (value) => typeof value === "object" && value !== null;
const reactive = (value) => isObject(value) ? reactive$1(value) : value;
let gate;
function effect(task, order) {
	let isFirst = true;
	function run() {
		if (!isFirst && gate && !gate.isOpen) return;
		isFirst = false;
		task();
	}
	return effect$1(run, {
		order,
		ignoresOwnWrites: true
	});
}
async function transaction(task) {
	const own = gate = reactive({ isOpen: false });
	try {
		await task();
	} finally {
		if (gate === own) gate = void 0;
		own.isOpen = true;
	}
}
const stops = /* @__PURE__ */ new WeakMap();
function runnerOf(task) {
	let stop = effect(task);
	function runner() {
		if (!stop) return void task();
		stop();
		stop = effect(task);
	}
	stops.set(runner, () => stop = void stop?.());
	return runner;
}
const release = (runner) => stops.get(runner)?.();
function watch(read, callback) {
	let last;
	return effect(() => {
		const before = last;
		const value = read();
		last = {
			value,
			json: JSON.stringify(value)
		};
		if (!before || typeof value !== "object" && value === before.value) return;
		const previous = isObject(before.value) ? JSON.parse(before.json) : before.value;
		queueMicrotask(() => callback(value, previous));
	});
}
const copyOf = (value) => isObject(value) ? JSON.parse(JSON.stringify(value)) : value;
function entangle(outer, inner) {
	let agreed = null;
	return effect(() => {
		const [outerValue, innerValue] = [outer.get(), inner.get()];
		const json = JSON.stringify(outerValue);
		if (json !== agreed) inner.set(copyOf(outerValue));
		else if (json !== JSON.stringify(innerValue)) outer.set(copyOf(innerValue));
		agreed = JSON.stringify(outer.get());
		JSON.stringify(inner.get());
	});
}
const ticks = [];
let areTicksHeld = false;
const holdTicks = () => void (areTicksHeld = true);
function releaseTicks() {
	areTicksHeld = false;
	while (ticks.length) ticks.shift()();
}
function nextTick(callback) {
	queueMicrotask(() => areTicksHeld || setTimeout(releaseTicks));
	return new Promise((resolve) => {
		ticks.push(() => {
			callback?.();
			resolve();
		});
	});
}
function debounce(callback, wait) {
	let timer;
	return function(...values) {
		clearTimeout(timer);
		timer = setTimeout(() => callback.apply(this, values), wait);
	};
}
function throttle(callback, wait) {
	let isResting = false;
	return function(...values) {
		if (isResting) return;
		callback.apply(this, values);
		isResting = true;
		setTimeout(() => isResting = false, wait);
	};
}
const attributeMappers = [];
const knownNames = /* @__PURE__ */ new Map();
function setPrefix(prefix) {
	settings.prefix = prefix;
	knownNames.clear();
}
const inFull = (name) => name.replace(/^[:@]/, (sign) => prefixed(sign === ":" ? "bind:" : "on:"));
function splitName(written) {
	const name = inFull(written);
	const type = name.startsWith(prefixed()) && name.slice(prefixed().length).split(/[:.]/)[0];
	if (!type) return null;
	const modifiers = name.split("]").at(-1).split(".").slice(1).filter(Boolean);
	return {
		type,
		value: /:([\w:-]+)/.exec(name.slice(prefixed().length))?.[1] ?? null,
		modifiers
	};
}
function partsOf(name) {
	let parts = knownNames.get(name);
	if (parts === void 0) knownNames.set(name, parts = splitName(name));
	return parts;
}
const STRUCTURE_ORDER = -1e6;
var Use = class Use {
	constructor(element, parts, expression, original) {
		this.element = element;
		this.expression = expression;
		this.original = original;
		this.isInCopy = false;
		this.hasEnded = false;
		this.cleanups = void 0;
		this.type = parts.type;
		this.value = parts.value;
		this.modifiers = parts.modifiers;
	}
	copyFor(element) {
		const use = new Use(element, this, this.expression, this.original);
		use.isInCopy = true;
		return use;
	}
	has(modifier) {
		return this.modifiers.includes(modifier);
	}
	after(modifier) {
		return this.has(modifier) ? this.modifiers[this.modifiers.indexOf(modifier) + 1] : void 0;
	}
	cleanup(callback) {
		this.cleanups = this.cleanups?.concat(callback) ?? [callback];
		if (this.hasEnded) this.end();
	}
	effect(task, order) {
		this.cleanup(effect(task, order));
	}
	structuralEffect(task) {
		this.effect(task, STRUCTURE_ORDER + depthOf(this.element));
	}
	end() {
		this.hasEnded = true;
		const { cleanups = [] } = this;
		this.cleanups = void 0;
		for (const callback of cleanups) callback();
	}
};
function readUse(element, name, value, original = name) {
	for (const map of attributeMappers) ({name, value} = map({
		name: inFull(name),
		value
	}));
	const parts = partsOf(name);
	return parts ? new Use(element, parts, value === name ? "" : value, original) : void 0;
}
function droppedTest({ element, original }) {
	const isWritten = element.hasAttribute(original);
	return () => isWritten && !element.hasAttribute(original);
}
const USES = /* @__PURE__ */ Symbol("uses");
const usesOf = (element) => element[USES];
const setUses = (element, uses) => void (element[USES] = uses);
function ownUseOf(element, attribute = "") {
	const uses = usesOf(element) ?? [];
	let use = uses.find(({ type, original }) => !type && original === attribute);
	if (use) return use;
	use = new Use(element, {
		type: "",
		value: null,
		modifiers: []
	}, "", attribute);
	setUses(element, [...uses, use]);
	return use;
}
const said = /* @__PURE__ */ new Set();
function warnOnce(message, ...details) {
	if (!said.has(message)) printWarning(`Alpine Warning: ${message}`, ...details);
	said.add(message);
}
const warnUnsupported = (name) => warnOnce(`${name} is not supported by blockframe's add-on.`);
const UNSEEN_GLOBALS = "Expressions do not see a script's top-level const, let or class. Use var, function or window.name.";
let handler$1 = (given, el, expression) => {
	const error = Object.assign(given ?? { message: "Nothing was thrown." }, {
		el,
		expression
	});
	const place = expression ? `Expression: "${expression}"\n\n` : "";
	const hint = error instanceof ReferenceError ? UNSEEN_GLOBALS : "";
	printWarning(`Alpine Expression Error: ${error.message}\n\n${place}${hint}`, el);
	setTimeout(() => {
		throw error;
	});
};
const setErrorHandler = (next) => void (handler$1 = next);
const handleError = (...values) => handler$1(...values);
const magics = /* @__PURE__ */ new Map();
var Layers = class {
	constructor(stack, element, extra) {
		this.stack = stack;
		this.element = element;
		this.extra = extra;
	}
};
function holderOf({ stack, element }, key) {
	for (const layer of stack) if (key in toRaw(layer)) return layer;
	const holder = stack.find((layer) => key in layer);
	const islandNames = !holder && element && namesAt(element);
	return islandNames && key in islandNames ? islandNames : holder;
}
const keysOf$1 = ({ stack, extra }) => [...new Set([extra ?? {}, ...stack].flatMap(Object.keys))];
function setterOf(object, key) {
	while (object && !Object.hasOwn(object, key)) object = Object.getPrototypeOf(object);
	return object ? Object.getOwnPropertyDescriptor(object, key).set : void 0;
}
const HOLDER_OF = /* @__PURE__ */ Symbol.for("blockframe.holderOf");
const comparisons = { areShared: false };
function sharedHolderOf(layers, key) {
	const holder = !layers.extra && !magics.has(key) ? holderOf(layers, key) : void 0;
	if (!holder || holder === layers.stack[0]) return void 0;
	return Object.getOwnPropertyDescriptor(toRaw(holder), key)?.writable ? holder : void 0;
}
const handler = {
	get(layers, key, self) {
		const { element, extra } = layers;
		if (key === HOLDER_OF) return comparisons.areShared ? sharedHolderOf.bind(null, layers) : void 0;
		if (extra && key in extra) return extra[key];
		const magic = element && key[0] === "$" && magics.get(key);
		if (magic) return magic(element);
		if (key === "toJSON") return () => Object.fromEntries(keysOf$1(layers).map((name) => [name, self[name]]));
		const holder = holderOf(layers, key);
		return holder && Reflect.get(holder, key, self);
	},
	set(layers, key, value, self) {
		const { stack, extra } = layers;
		const holder = extra && key in extra ? extra : holderOf(layers, key) ?? stack.at(-1) ?? extra ?? {};
		const setter = setterOf(toRaw(holder), key);
		if (setter) setter.call(self, value);
		else Reflect.set(holder, key, value);
		return true;
	},
	has: (layers, key) => !!layers.extra && key in layers.extra || (magics.has(key) ? !!layers.element : !!holderOf(layers, key)),
	ownKeys: keysOf$1
};
const mergeNames = (stack, element, extra) => new Proxy(new Layers(stack, element, extra), handler);
const hasData = (element) => usesOf(element)?.some(({ type }) => type === "data");
const dataAt = (element) => mergeNames(closestDataStack(element), findClosest(element, hasData) ?? closestRoot(element) ?? element);
function injectMagics(object, element) {
	for (const [name, magic] of magics) Reflect.defineProperty(toRaw(object), name, {
		get: () => magic(element),
		configurable: true
	});
	return object;
}
const STATEMENT = /^\s*(if|let|const|var|for|while|do|switch|try|throw|return)(?![\w$])/;
const isBlank = (expression) => typeof expression === "string" ? !expression.trim() : !expression;
function translate(text) {
	if (isBlank(text)) throw new SyntaxError("The expression is empty.");
	if (STATEMENT.test(text)) return compileScript(`${text}\n;void 0`);
	const mayBeSeveral = /[;,\n]/.test(text);
	return compileScript(mayBeSeveral ? `var _x_value; _x_value = ${text}\n;_x_value` : text);
}
const CACHE_SIZE = 2e3;
const scripts = /* @__PURE__ */ new Map();
function compile(text) {
	let script = scripts.get(text);
	if (!script && scripts.size > CACHE_SIZE) scripts.clear();
	if (!script) scripts.set(text, script = translate(text));
	return script;
}
const isCompiled = (expression) => scripts.has(expression);
let callsFunctions = true;
function dontAutoEvaluateFunctions(task) {
	const former = callsFunctions;
	callsFunctions = false;
	try {
		return task();
	} finally {
		callsFunctions = former;
	}
}
const ignore = () => {};
function evaluateLater(element, expression, stack = closestDataStack(element)) {
	let script;
	let ownNames;
	try {
		script = typeof expression === "function" ? () => expression : compile(String(expression));
	} catch (error) {
		handleError(error, element, expression);
		return ignore;
	}
	return (receive = ignore, extras) => {
		const names = extras?.scope ? mergeNames(stack, element, extras.scope) : ownNames ??= mergeNames(stack, element);
		let value;
		try {
			value = script(names, extras?.context ?? window);
			if (value === expression && typeof value === "function" && callsFunctions) value = value.apply(names, extras?.params);
		} catch (error) {
			handleError(error, element, expression);
			if (typeof expression === "function") return;
		}
		try {
			if (typeof value !== "function" && !(value instanceof Promise)) return void receive(value);
		} catch (error) {
			return handleError(error, element, expression);
		}
		deliver(value, {
			element,
			expression,
			names,
			receive,
			params: extras?.params
		});
	};
}
function deliver(value, delivery) {
	const { element, expression, names, receive, params } = delivery;
	try {
		if (callsFunctions && typeof value === "function") value = value.apply(names, params);
		if (!(value instanceof Promise)) return void receive(value);
		value.then((result) => deliver(result, delivery), (error) => handleError(error, element, expression));
	} catch (error) {
		handleError(error, element, expression);
	}
}
function valueOf(evaluator, extras) {
	let result;
	evaluator((value) => result = value, extras);
	return result;
}
const evaluate = (element, expression, extras) => valueOf(evaluateLater(element, expression), extras);
function evaluateRaw(element, text, extras = {}) {
	const names = mergeNames(closestDataStack(element), element, extras.scope);
	const value = compile(text)(names, extras.context ?? window);
	return callsFunctions && typeof value === "function" ? value.apply(names, extras.params) : value;
}
function assignerOf(element, text) {
	const assign = evaluateLater(element, `void (${text.replace(/;\s*$/, "")} = _x_given)`);
	return (_x_given) => assign(void 0, { scope: { _x_given } });
}
let observer;
let listener;
let pending = [];
let isPaused = false;
let isDeferring = false;
function flushChanges(records = observer?.takeRecords() ?? []) {
	pending = pending.concat(records);
	if (!isDeferring && pending.length) listener(pending.splice(0));
}
function deferChanges(isOn) {
	isDeferring = isOn;
	if (!isOn) flushChanges();
}
function pauseObserving() {
	if (!observer) return;
	pending = pending.concat(observer.takeRecords());
	if (pending.length) queueMicrotask(flushChanges);
	observer.disconnect();
	isPaused = true;
}
function resumeObserving() {
	isPaused = false;
	observer?.observe(document, {
		subtree: true,
		childList: true,
		attributes: true
	});
}
function observeChanges(onChange) {
	listener = onChange;
	observer = new MutationObserver((records) => flushChanges(records));
	resumeObserving();
}
function mutateDom(task) {
	if (!observer || isPaused) return task();
	pauseObserving();
	try {
		return task();
	} finally {
		resumeObserving();
	}
}
const wordsOf = (text) => String(text).match(/\S+/g) ?? [];
const nothing = () => {};
function setClasses(element, value) {
	if (typeof value === "function") return setClasses(element, value());
	const { classList } = element;
	if (!isObject(value) || Array.isArray(value)) classList.add();
	if (!value || value === true) return nothing;
	const entries = isObject(value) && !Array.isArray(value) ? Object.entries(value) : [[Array.isArray(value) ? value.join(" ") : value, true]];
	const namesThatAre = (isOn) => entries.flatMap(([names, flag]) => !!flag === isOn ? wordsOf(names) : []);
	const removed = namesThatAre(false).filter((name) => classList.contains(name));
	if (removed.length) classList.remove(...removed);
	const added = namesThatAre(true).filter((name) => !classList.contains(name));
	if (added.length) classList.add(...added);
	return () => {
		if (removed.length) classList.add(...removed);
		if (added.length) classList.remove(...added);
	};
}
const kebabCase = (name) => name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
const camelCase = (name) => name.toLowerCase().replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
function setStyles(element, value) {
	const { style } = element;
	if (!isObject(value)) {
		const former = style.cssText;
		style.cssText = value;
		return () => void (style.cssText = former);
	}
	const former = {};
	for (const [key, text] of Object.entries(value)) {
		const name = key.startsWith("--") ? key : kebabCase(key);
		former[name] = style.getPropertyValue(name);
		style.setProperty(name, text);
	}
	setTimeout(() => style.length || removeStyleAttribute(element));
	return () => void setStyles(element, former);
}
function removeStyleAttribute(element) {
	if (element.hasAttribute("style")) element.removeAttribute("style");
}
const directives = /* @__PURE__ */ new Map();
const order = /* @__PURE__ */ "ignore c-app ref id data anchor bind init for model modelable transition show if * teleport".split(" ");
function rankOf(type) {
	const rank = order.indexOf(type);
	return rank < 0 ? order.indexOf("*") : rank;
}
const byRank = (a, b) => rankOf(a.type) - rankOf(b.type);
const initListeners = [];
const islandLayers = /* @__PURE__ */ new WeakSet();
const READ = /* @__PURE__ */ Symbol("read");
function run(use, step) {
	const { element, type, expression } = use;
	const directive = directives.get(type);
	try {
		if (directive) directive[step]?.(element, use);
		else if (step === "start") warnOnce(`No directive is defined for ${use.original}.`, element);
	} catch (error) {
		handleError(error, element, expression);
	}
}
function prepare(element, uses, queue) {
	const earlier = usesOf(element);
	setUses(element, earlier ? earlier.concat(uses) : uses);
	for (const use of uses.length > 1 ? uses.sort(byRank) : uses) {
		if (element._x_ignore || element._x_ignoreSelf) return;
		run(use, "prepare");
		queue.push(use);
	}
}
function startAll(queue) {
	untracked(() => {
		for (const use of queue) if (!use.hasEnded) run(use, "start");
	});
}
let waiting;
function startUses(element, uses) {
	if (waiting) return prepare(element, uses, waiting);
	const queue = [];
	prepare(element, uses, queue);
	startAll(queue);
}
const ISLAND_TEMPLATE = /^c-(for|if|ifnot|else|else-if|define)$/;
const isWaitingIsland = (element) => element.hasAttribute("c-app") && appOf(element)?.el !== element;
const island = { start(element, use) {
	const [layer, ownStack] = [namesAt(element), element._x_dataStack];
	islandLayers.add(layer);
	addScopeToNode(element, layer);
	use.cleanup(() => element._x_dataStack = ownStack);
} };
function read(element, queue, isCopy) {
	if (element[READ] || element._x_ignore || !element.hasAttributes()) return !element._x_ignore;
	const names = element.getAttributeNames();
	const isIslands = names.some((name) => name.startsWith("c-"));
	if (isIslands && (isWaitingIsland(element) || names.some((name) => ISLAND_TEMPLATE.test(name)))) return false;
	const uses = isIslands && names.includes("c-app") ? [readUse(element, prefixed("c-app"), "")] : [];
	for (const name of names) {
		const use = (attributeMappers.length || partsOf(name)) && readUse(element, name, element.getAttribute(name));
		if (!use) continue;
		use.isInCopy = isCopy;
		uses.push(use);
	}
	if (!uses.length) return true;
	element[READ] = true;
	const queued = queue.length;
	prepare(element, uses, queue);
	if (element._x_ignore) {
		element[READ] = false;
		setUses(element, usesOf(element).filter((use) => !uses.includes(use) || queue.includes(use, queued)));
		return false;
	}
	if (!isCopy && uses.some(({ type }) => type !== "c-app")) ownUseOf(element).cleanup(keepAttributes(element));
	return true;
}
function startTree(root, isCopy = false) {
	const [outer, queue] = [waiting, waiting = []];
	try {
		walk(root, (element, skip) => {
			if (!element[READ]) for (const listener of initListeners) listener(element, skip);
			if (!read(element, queue, isCopy)) skip();
		});
	} finally {
		waiting = outer;
	}
	startAll(queue);
}
function planOf(model) {
	const plan = [];
	for (const [index, element] of [model, ...model.querySelectorAll("*")].entries()) {
		const names = element.getAttributeNames();
		const uses = names.flatMap((name) => readUse(element, name, element.getAttribute(name)) ?? []);
		if (element.localName.includes("-") || names.some((name) => name === "is" || name.startsWith("c-")) || uses.some(({ type }) => type !== "ref" && directives.get(type)?.prepare)) return void 0;
		if (uses.length) plan.push([index - 1, uses.sort(byRank)]);
	}
	return plan;
}
function startCopies(model, copies) {
	const plan = copies.length > 1 && !initListeners.length && planOf(model);
	if (!plan) return copies.forEach((copy) => startTree(copy, true));
	const insides = copies.map((copy) => copy.querySelectorAll("*"));
	copies.forEach((copy, row) => {
		const queue = [];
		for (const [index, models] of plan) {
			const element = index < 0 ? copy : insides[row][index];
			if (element[READ]) continue;
			element[READ] = true;
			prepare(element, models.map((use) => use.copyFor(element)), queue);
		}
		startAll(queue);
	});
}
const isLeftAlone = (node) => !!findClosest(node instanceof Element ? node : node.host, (each) => each._x_ignore || isWaitingIsland(each));
function initTree(root) {
	if (!isLeftAlone(root)) startTree(root);
}
const prerequisites = /* @__PURE__ */ new WeakMap();
async function deferInit(element, promise) {
	const count = (step) => {
		const total = (prerequisites.get(element) ?? 0) + step;
		prerequisites.set(element, total);
		return total;
	};
	if (element._x_ignore && !count(0)) return;
	element._x_ignore = true;
	count(1);
	try {
		await promise;
	} catch (error) {
		handleError(error, element);
	} finally {
		element._x_ignore = count(-1) > 0;
		if (element.isConnected) initTree(element);
	}
}
function end(use) {
	try {
		use.end();
	} catch (error) {
		handleError(error, use.element, use.expression);
	}
}
function destroyTree(root) {
	untracked(() => walk(root, (element) => {
		const uses = usesOf(element);
		if (!uses) return;
		for (const use of uses) end(use);
		setUses(element, void 0);
		element[READ] = false;
	}));
}
function followAttribute(element, name) {
	const text = element.getAttribute(name);
	const fresh = text === null ? void 0 : readUse(element, name, text);
	const uses = usesOf(element) ?? [];
	const old = uses.filter((use) => use.original === name);
	if (fresh ? old.some((use) => use.expression === fresh.expression) : !old.length) return;
	setUses(element, uses.filter((use) => !old.includes(use)));
	old.forEach(end);
	if (!fresh || isLeftAlone(element)) return;
	const queue = [];
	if (element[READ]) prepare(element, [fresh], queue);
	else read(element, queue, false);
	startAll(queue);
}
function followChanges(records) {
	const added = /* @__PURE__ */ new Set();
	const removed = /* @__PURE__ */ new Set();
	for (const { addedNodes, removedNodes, attributeName } of records) {
		if (attributeName) continue;
		for (const node of addedNodes) if (node instanceof Element) added.add(node);
		for (const node of removedNodes) if (node instanceof Element) removed.add(node);
	}
	for (const { target, attributeName: name } of records) {
		const element = target;
		if (!name || !element.isConnected) continue;
		if (!attributeMappers.length && !partsOf(name) && !usesOf(element)) continue;
		if (element[READ] || !findClosest(element, (each) => added.has(each))) followAttribute(element, name);
	}
	for (const element of removed) if (!element.isConnected) destroyTree(element);
	for (const element of added) if (element.isConnected) initTree(element);
}
const bindProviders = /* @__PURE__ */ Object.create(null);
const BOOLEAN = /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected|shadowroot(clonable|delegatesfocus|serializable))$/;
const KEPT_WHEN_FALSE = /^aria-(pressed|checked|expanded|selected)$/;
const isCheckbox = (field) => field.type === "checkbox" || /^ui-(checkbox|switch)$/.test(field.localName);
const isRadio = (field) => field.type === "radio" || field.localName === "ui-radio";
function setAttribute(element, name, value) {
	if ((value == null || value === false) && !KEPT_WHEN_FALSE.test(name)) return element.removeAttribute(name);
	const text = BOOLEAN.test(name) ? name : isObject(value) ? JSON.stringify(value) : value;
	if (element.getAttribute(name) == text) return;
	if (/^(srcdoc|xlink:href)$/.test(name)) writeAttribute(element, name, String(text));
	else if (partsOf(name)) mutateDom(() => element.setAttribute(name, text));
	else element.setAttribute(name, text);
}
function setChecked(box, value) {
	box.checked = Array.isArray(value) ? value.some((item) => item == box.value) : !!value;
}
function setValue(field, value) {
	if (isRadio(field)) {
		if (!field.hasAttribute("value")) field.value = value;
	} else if (isCheckbox(field)) {
		if (value == null || typeof value === "boolean" || Array.isArray(value)) setChecked(field, value);
		else field.value = String(value);
	} else if (field.localName === "select") {
		const chosen = new Set([value].flat().map(String));
		for (const option of field.options) option.selected = chosen.has(option.value);
	} else if (field.localName === "option") setAttribute(field, "value", value);
	else if (field.value !== value || isObject(value)) field.value = value === void 0 ? "" : value;
}
const orEmpty = (value, expression) => value === void 0 && typeof expression === "string" && expression.includes(".") ? "" : value;
function bindAttribute(element, use, written) {
	const name = use.has("camel") ? camelCase(written) : written;
	const read = evaluateLater(element, use.expression);
	const bindings = toRaw(element._x_bindings ??= {});
	const isState = name === "checked" || name === "selected";
	const markupText = use.isInCopy ? null : element.getAttribute(name);
	let lastText = markupText;
	const undoKey = name === "class" ? "_x_undoAddedClasses" : name === "style" && "_x_undoAddedStyles";
	function write(given) {
		const value = orEmpty(given, use.expression);
		if (name === "class" && value === "" && bindings[written] === "") return;
		element._x_bindings[written] = value;
		if (undoKey) element[undoKey]?.();
		if (name === "class") element._x_undoAddedClasses = setClasses(element, value);
		else if (name === "style") element._x_undoAddedStyles = setStyles(element, value);
		else if (name === "value") setValue(element, value);
		else setAttribute(element, name, value);
		if (isState) element[name] = value;
		if (!use.isInCopy) lastText = element.getAttribute(name);
	}
	use.effect(() => {
		comparisons.areShared = use.isInCopy;
		read(write);
		comparisons.areShared = false;
	});
	if (undoKey) use.cleanup(() => element[undoKey] = void element[undoKey]?.());
	if (use.isInCopy) return;
	function afterMorph() {
		if (!(written in bindings)) return;
		if (!isDropped()) write(bindings[written]);
		else if (!undoKey && element.getAttribute(name) === lastText) writeAttribute(element, name, markupText);
	}
	const isDropped = droppedTest(use);
	use.cleanup(onMorph(element, afterMorph));
}
function bindObject(element, object, original) {
	const uses = Object.entries(object).map(([name, value]) => readUse(element, name, value, original) ?? readUse(element, `:${name}`, JSON.stringify(String(value)), original));
	startUses(element, uses);
	return () => uses.forEach((use) => use.end());
}
const bindingOf = (element, name) => usesOf(element)?.find(({ type, value }) => type === "bind" && value === name);
function bound(element, name, fallback) {
	element._x_bindings = reactive(element._x_bindings ?? {});
	const [value, text] = [element._x_bindings[name], element.getAttribute(name)];
	if (value !== void 0) return value;
	if (text === null) return typeof fallback === "function" ? fallback() : fallback;
	return !text || (BOOLEAN.test(name) ? text === name || text === "true" : text);
}
function extractProp(element, name, fallback, isTaken = true) {
	const use = element._x_bindings?.[name] === void 0 && bindingOf(element, name);
	if (!use) return bound(element, name, fallback);
	if (isTaken) use.end();
	return dontAutoEvaluateFunctions(() => evaluate(element, use.expression));
}
const bind = { start(element, use) {
	if (use.value === "key") return;
	if (use.value) return bindAttribute(element, use, use.value);
	evaluateLater(element, use.expression)((object) => bindObject(element, object, use.original), { scope: bindProviders });
} };
const NOT_A_KEY = /^(window|document|prevent|stop|once|capture|self|away|outside|passive|dot|camel|debounce|throttle|preserve-scroll|blur|change|lazy|number|boolean|trim|fill|unintrusive|parent)$/;
const HELD_KEY = /^(ctrl|shift|alt|meta|cmd|super)$/;
const DURATION = /^\d+(ms)?$/;
const KEY_NAMES = {
	ctrl: "control",
	cmd: "meta",
	esc: "escape",
	space: " ",
	spacebar: " ",
	up: "arrow-up",
	down: "arrow-down",
	left: "arrow-left",
	right: "arrow-right",
	slash: "/",
	period: ".",
	comma: ",",
	equal: "=",
	minus: "-",
	underscore: "_"
};
const isMouseEvent = (type) => /click|mouse|contextmenu/.test(type);
const keysOf = (modifiers) => modifiers.filter((word, index) => {
	const before = modifiers[index - 1];
	if (before === "passive" && word === "false") return false;
	if ((before === "debounce" || before === "throttle") && DURATION.test(word)) return false;
	return !NOT_A_KEY.test(word);
});
function hasKeys(event, keys) {
	const name = event.key && kebabCase(event.key);
	const isPressed = (key) => !!name && (key === name || KEY_NAMES[key] === name);
	if (!keys.length || keys.length === 1 && isPressed(keys[0])) return true;
	const held = keys.filter((key) => HELD_KEY.test(key));
	const isHeld = (key) => event[`${key.replace(/cmd|super/, "meta")}Key`];
	if (!held.length || !held.every(isHeld)) return false;
	return isMouseEvent(event.type) || isPressed(keys.find((key) => !held.includes(key)));
}
function durationAfter(use, modifier, fallback) {
	const word = use.after(modifier) ?? "";
	return DURATION.test(word) ? parseInt(word) : fallback;
}
function paced(use, callback) {
	if (use.has("debounce")) callback = debounce(callback, durationAfter(use, "debounce", 250));
	return use.has("throttle") ? throttle(callback, durationAfter(use, "throttle", 250)) : callback;
}
const isOutside = (element, target) => !element.contains(target) && target.isConnected !== false && !(element.offsetWidth < 1 && element.offsetHeight < 1) && element._x_isShown !== false;
const beforeSubmit = /* @__PURE__ */ new WeakMap();
function listen(use, written, callback) {
	const { element } = use;
	const dotted = use.has("dot") ? written.replaceAll("-", ".") : written;
	const type = use.has("camel") ? camelCase(dotted) : dotted;
	const wantsOutside = use.has("outside") || use.has("away");
	const target = wantsOutside || use.has("document") ? document : use.has("window") ? window : element;
	const capture = use.has("capture");
	const act = paced(use, callback);
	function hear(event) {
		if ((type === "keydown" || type === "keyup" || isMouseEvent(type)) && !hasKeys(event, keysOf(use.modifiers))) return;
		if (type === "submit") beforeSubmit.get(event.target)?.forEach((write) => write());
		if (use.has("self") && event.target !== element) return;
		if (wantsOutside && !isOutside(element, event.target)) return;
		if (use.has("stop")) event.stopPropagation();
		if (use.has("prevent")) event.preventDefault();
		act(event);
		if (use.has("once")) stop();
	}
	const stop = () => target.removeEventListener(type, hear, capture);
	const options = use.has("passive") && {
		capture,
		passive: use.after("passive") !== "false"
	};
	target.addEventListener(type, hear, options || capture);
	use.cleanup(stop);
	return stop;
}
var Handler = class {
	constructor(use) {
		this.use = use;
		this.stack = closestDataStack(use.element);
	}
	handleEvent($event) {
		const { element, expression } = this.use;
		if (isBlank(expression)) return;
		evaluateLater(element, expression, this.stack)(void 0, {
			scope: { $event },
			params: [$event]
		});
	}
	stop() {
		this.use.element.removeEventListener(this.use.value, this);
	}
};
const on = { start(element, use) {
	const { expression, modifiers, value: type } = use;
	if (!isCompiled(expression) && !isBlank(expression)) evaluateLater(element, expression);
	const handler = new Handler(use);
	if (modifiers.length || !type || type === "submit") return listen(use, type ?? "", (event) => handler.handleEvent(event));
	element.addEventListener(type, handler);
	use.cleanup(() => handler.stop());
} };
const running = /* @__PURE__ */ new WeakMap();
const EASING = "cubic-bezier(0.4, 0, 0.2, 1)";
const nextFrame = (task) => document.hidden ? setTimeout(task) : requestAnimationFrame(task);
const isEmpty = ({ during, start, end }) => ![
	during,
	start,
	end
].some((stage) => Object.keys(stage ?? {}).length);
function timeOf(element) {
	const { transitionDuration, transitionDelay, animationDuration } = getComputedStyle(element);
	return ((parseFloat(transitionDuration) || parseFloat(animationDuration) || 0) + (parseFloat(transitionDelay) || 0)) * 1e3;
}
function runTransition(element, apply, stages = {}, before, after) {
	running.get(element)?.onCancel?.();
	running.get(element)?.finish();
	if (isEmpty(stages)) return void (before?.(), after?.());
	const { during, start, end } = stages;
	const [undoStart, undoDuring] = [apply(element, start ?? {}), apply(element, during ?? {})];
	let undoEnd;
	const steps = [
		() => before?.(),
		() => {
			undoStart();
			undoEnd = apply(element, end ?? {});
			releaseTicks();
		},
		() => {
			running.delete(element);
			after?.();
			undoDuring();
			undoEnd();
		}
	];
	const step = () => steps.shift()?.();
	function finish() {
		while (steps.length) step();
	}
	running.set(element, { finish });
	holdTicks();
	requestAnimationFrame(() => {
		const time = timeOf(element);
		step();
		requestAnimationFrame(() => {
			step();
			setTimeout(finish, time);
		});
	});
}
const stagesByElement = /* @__PURE__ */ new WeakMap();
function stagesOf(element) {
	if (stagesByElement.has(element)) return stagesByElement.get(element);
	const stages = {
		enter: {},
		leave: {}
	};
	const apply = (_, stage) => (typeof stage === "string" ? setClasses : setStyles)(element, stage);
	stagesByElement.set(element, stages);
	element._x_transition ??= {
		in(before, after) {
			const show = isEmpty(stages.enter) ? () => nextFrame(() => before?.()) : before;
			runTransition(element, apply, stages.enter, show, after);
		},
		out: (before, after) => runTransition(element, apply, stages.leave, before, after)
	};
	return stages;
}
function withCountingModifiers(use) {
	const { element, type, value, expression, original } = use;
	const out = use.modifiers.indexOf("out");
	return new Use(element, {
		type,
		value,
		modifiers: use.modifiers.filter((_, index) => use.has("in") ? index < out : index > out)
	}, expression, original);
}
function stylesOf(use, direction) {
	const fades = use.has("opacity") || !use.has("scale");
	const scales = use.has("scale") || !use.has("opacity");
	const percent = Number(use.after("scale"));
	const hidden = {
		opacity: fades ? 0 : 1,
		transform: `scale(${scales ? (isNaN(percent) ? 95 : percent) / 100 : 1})`
	};
	const shown = {
		opacity: 1,
		transform: "scale(1)"
	};
	const origin = /\borigin((\.(top|right|bottom|left|center)){1,2})/.exec(use.modifiers.join("."));
	const isEnter = direction === "enter";
	return {
		during: {
			transformOrigin: origin?.[1].replaceAll(".", " ") ?? "center",
			transitionDelay: `${durationAfter(use, "delay", 0) / 1e3}s`,
			transitionProperty: "opacity, transform",
			transitionDuration: `${durationAfter(use, "duration", isEnter ? 150 : 75) / 1e3}s`,
			transitionTimingFunction: EASING
		},
		start: isEnter ? hidden : shown,
		end: isEnter ? shown : hidden
	};
}
const transition = { start(element, use) {
	const { expression, value } = use;
	const classes = typeof expression === "function" ? evaluate(element, expression) : expression;
	if (classes === false) return;
	const stages = stagesOf(element);
	if (classes && classes !== true) {
		const [, direction, stage = "during"] = /^(enter|leave)(?:-(start|end))?$/.exec(value) ?? [];
		if (!direction) throw new Error("Classes need a stage, as in x-transition:enter-start.");
		stages[direction][stage] = classes;
		return;
	}
	const isBoth = !value && !use.has("in") && !use.has("out");
	for (const [direction, word] of [["enter", "in"], ["leave", "out"]]) if (isBoth || value === direction || use.has(word)) stages[direction] = stylesOf(withCountingModifiers(use), direction);
} };
const collapse = {
	prepare(element, use) {
		if (use.has("min")) element._x_doShow = element._x_doHide = () => {};
	},
	start(element, use) {
		const { style } = element;
		const hides = !use.has("min");
		const least = `${parseInt(use.after("min")) || 0}px`;
		const during = {
			transitionProperty: "height",
			transitionDuration: `${durationAfter(use, "duration", 250) / 1e3}s`,
			transitionTimingFunction: EASING
		};
		const measure = () => element.getBoundingClientRect().height;
		const between = (from, to) => ({
			during,
			start: { height: from },
			end: { height: to }
		});
		function slideOpen() {
			if (hides) {
				element.hidden = false;
				style.display = "";
			}
			const current = measure();
			style.height = "auto";
			const full = measure();
			runTransition(element, setStyles, between(current === full ? least : `${current}px`, `${full}px`), () => element._x_isShown = true, () => Math.abs(measure() - full) < 1 && (style.overflow = ""));
		}
		function keepHeight(_, styles) {
			const undo = setStyles(element, styles);
			return styles === during ? undo : () => {};
		}
		function slideShut() {
			const clip = () => style.overflow = "hidden";
			runTransition(element, keepHeight, between(`${measure()}px`, least), clip, () => {
				element._x_isShown = false;
				if (!hides || style.height !== least) return;
				style.display = "none";
				element.hidden = true;
			});
		}
		element._x_transition = {
			in: slideOpen,
			out: slideShut
		};
		if (element._x_isShown) return;
		style.height = least;
		style.overflow = "hidden";
		if (hides) element.hidden = true;
	}
};
const text = { start(element, use) {
	const read = evaluateLater(element, use.expression);
	let shown;
	function write(value) {
		const node = element.firstChild;
		const data = `${(shown = value) ?? ""}`;
		if (!data || !(node instanceof Text) || node.nextSibling) element.textContent = data;
		else if (node.data !== data) node.data = data;
	}
	use.effect(() => read(write));
	if (!use.isInCopy) use.cleanup(onMorph(element, () => write(shown)));
} };
function parseInside({ localName, namespaceURI }, text) {
	if (/^(style|script)$/.test(localName)) return new Text(text);
	if (!/^(table|textarea|title)$/.test(localName)) return parseHTML(text, namespaceURI);
	const fragment = parseHTML(`<${localName}>${text}`, namespaceURI);
	const wrapper = fragment.querySelector(localName);
	wrapper.replaceWith(...wrapper.childNodes);
	return fragment;
}
const html = { start(element, use) {
	const read = evaluateLater(element, use.expression);
	let nodes = /* @__PURE__ */ new Set();
	function write(value) {
		for (const child of element.children) destroyTree(child);
		(element instanceof HTMLTemplateElement ? element.content : element).replaceChildren(parseInside(element, `${value ?? ""}`));
		nodes = new Set(element.childNodes);
		for (const node of nodes) {
			node._x_isCopy = true;
			ownNode(node, element);
		}
		for (const child of [...element.children]) startTree(child, true);
	}
	const hasFallback = element.hasChildNodes();
	use.structuralEffect(() => read((value) => mutateDom(() => write(value))));
	const dropOthers = () => [...element.childNodes].forEach((node) => nodes.has(node) || node.remove());
	if (!use.isInCopy && hasFallback) use.cleanup(onMorph(element, dropOthers));
} };
const isInterceptor = (value) => isObject(value) && value._x_interceptor;
function interceptor(intercept, extend) {
	return (given) => {
		const placeholder = {
			_x_interceptor: true,
			initialValue: given,
			initialize(data, path, key, cleanup) {
				const initial = isInterceptor(given) ? given.initialize(data, path, key, cleanup) : given;
				const outerKeys = path.slice(0, -key.length).split(".").slice(0, -1);
				const holder = () => outerKeys.reduce((outer, name) => outer[name] ??= {}, data);
				const set = (value) => holder()[key] = value;
				return intercept(initial, () => holder()[key], set, path, key, cleanup);
			}
		};
		extend?.(placeholder);
		return placeholder;
	};
}
function initInterceptors(data, cleanup = () => {}) {
	const seen = /* @__PURE__ */ new Set();
	function visit(object, prefix) {
		const raw = toRaw(object);
		if (seen.has(raw) || Array.isArray(raw) || raw instanceof EventTarget) return;
		seen.add(raw);
		for (const key of Object.keys(raw)) {
			const { value } = Object.getOwnPropertyDescriptor(raw, key) ?? {};
			if (isInterceptor(value)) object[key] = value.initialize(data, prefix + key, key, cleanup);
			else if (isObject(value) && !ArrayBuffer.isView(value)) visit(object[key], `${prefix}${key}.`);
		}
	}
	if (isObject(data)) visit(data, "");
}
const dataProviders = /* @__PURE__ */ Object.create(null);
function showToIslands(element) {
	const stack = closestDataStack(element);
	const end = stack.findIndex((layer) => islandLayers.has(layer));
	provideNames(element, mergeNames(end < 0 ? stack : stack.slice(0, end)));
}
const justEnded = /* @__PURE__ */ new WeakMap();
function takeOver(data, next) {
	for (const key of Object.keys(data)) if (!Object.hasOwn(next, key)) delete data[key];
	return Object.defineProperties(data, Object.getOwnPropertyDescriptors(toRaw(next)));
}
function startData(element, use) {
	const written = !isBlank(use.expression) && evaluate(element, use.expression, { scope: dataProviders });
	const given = isObject(written) ? written : {};
	const former = justEnded.get(element);
	const data = injectMagics(former ? takeOver(former, given) : reactive(given), element);
	initInterceptors(data, (callback) => use.cleanup(callback));
	const ownStack = element._x_dataStack;
	addScopeToNode(element, data);
	showToIslands(element);
	if (data.init) evaluate(element, data.init);
	use.cleanup(() => {
		if (data.destroy) evaluate(element, data.destroy);
		element._x_dataStack = ownStack;
		justEnded.set(element, data);
		queueMicrotask(() => justEnded.delete(element));
	});
}
function store(name, value) {
	const stores = allStores();
	if (value === void 0) return stores[name];
	stores[name] = value;
	if (!isObject(value)) return;
	if (value._x_interceptor) stores[name] = value.initialize(stores, name, name, () => {});
	else initInterceptors(stores[name]);
	if (Object.hasOwn(value, "init") && typeof value.init === "function") stores[name].init();
}
const idCounts = /* @__PURE__ */ new Map();
function nextId(name) {
	idCounts.set(name, (idCounts.get(name) ?? 0) + 1);
	return idCounts.get(name);
}
const basicDirectives = {
	data: { start: startData },
	init: { start: (element, { expression }) => isBlank(expression) || evaluate(element, expression) },
	effect: { start: (element, use) => use.effect(evaluateLater(element, use.expression)) },
	cloak: { start: (element, use) => queueMicrotask(() => element.removeAttribute(use.original)) },
	ignore: { prepare(element, use) {
		const mark = use.has("self") ? "_x_ignoreSelf" : "_x_ignore";
		element[mark] = true;
		use.cleanup(() => element[mark] = false);
	} },
	ref: { prepare(element, use) {
		const root = closestRoot(element);
		if (!root) return;
		const refs = root._x_refs ??= {};
		refs[use.expression] = element;
		use.cleanup(() => refs[use.expression] === element && delete refs[use.expression]);
	} },
	id: { start(element, { expression }) {
		const ids = element._x_ids ??= {};
		for (const name of evaluate(element, expression)) ids[name] ??= nextId(name);
	} }
};
const FOCUSABLE = "a[href],button,input:not([type=hidden]),select,textarea,[tabindex],audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),details>summary:first-of-type,details:not(:has(>summary))";
const focusablesIn = (root) => [...root.querySelectorAll(FOCUSABLE)].filter(isEnabled);
const isEnabled = (element) => !element.matches(":disabled") && !element.closest("[inert]") && !isFolded(element);
const isFolded = (element) => element.matches("details:not([open]) *") && !element.matches("details>summary:first-of-type");
const isFocusable = (element) => element.matches(`${FOCUSABLE},iframe`) && isEnabled(element) && element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible" && !element.matches("details:not([open]) > :not(summary), details:not([open]) > :not(summary) *");
let current;
let previous;
function followFocus() {
	addEventListener("focusin", () => {
		previous = current;
		current = document.activeElement;
	});
}
function focusMagic(element) {
	let within = element;
	let wraps = false;
	let preventScroll = false;
	const all = () => Array.isArray(within) ? within : focusablesIn(within);
	function neighbour(step) {
		const list = all();
		const index = list.indexOf(document.activeElement);
		if (index >= 0) return wraps ? list.at((index + step) % list.length) : list[index + step];
	}
	function focus(target) {
		if (!target) return;
		setTimeout(() => {
			if (!target.hasAttribute("tabindex")) target.tabIndex = 0;
			target.focus({ preventScroll });
		});
	}
	const wrap = () => (wraps = true, magic);
	const noscroll = () => (preventScroll = true, magic);
	const magic = {
		within: (given) => (within = given, magic),
		wrap,
		withWrapAround: wrap,
		noscroll,
		withoutScrolling: noscroll,
		focus,
		focusable: isFocusable,
		focusables: all,
		all,
		focused: () => current,
		lastFocused: () => previous,
		previouslyFocused: () => previous,
		isFirst: (other) => all()[0] === other,
		isLast: (other) => all().at(-1) === other,
		getFirst: () => all()[0],
		getLast: () => all().at(-1),
		getNext: () => neighbour(1),
		getPrevious: () => neighbour(-1),
		first: () => focus(all()[0]),
		last: () => focus(all().at(-1)),
		next: () => focus(neighbour(1)),
		previous: () => focus(neighbour(-1)),
		prev: () => focus(neighbour(-1))
	};
	return magic;
}
function thresholdOf(use) {
	if (use.has("full")) return .99;
	if (use.has("half")) return .5;
	const digits = use.after("threshold") ?? "0";
	return digits === "100" ? 1 : Number(`0.${digits}`);
}
function marginOf(use) {
	const start = use.modifiers.indexOf("margin") + 1;
	return (start ? use.modifiers.slice(start, start + 4) : []).filter((word) => /^-?\d+(px|%)?$/.test(word)).map((word) => word.replace(/\d$/, "$&px")).join(" ") || "0px";
}
const intersect = { start(element, use) {
	const run = evaluateLater(element, use.expression);
	const threshold = thresholdOf(use);
	const dwells = use.has("dwell");
	let timer;
	function fire() {
		run();
		if (use.has("once")) stop();
	}
	function follow({ isIntersecting, intersectionRatio }) {
		if ((isIntersecting && (!dwells || intersectionRatio >= threshold)) === (use.value === "leave")) cancel();
		else if (!dwells) fire();
		else if (!document.hidden) timer ??= setTimeout(fire, durationAfter(use, "dwell", 250));
	}
	function cancel() {
		clearTimeout(timer);
		timer = void 0;
	}
	function restart() {
		cancel();
		observer.disconnect();
		observer.observe(element);
	}
	function stop() {
		cancel();
		observer.disconnect();
		document.removeEventListener("visibilitychange", restart);
	}
	const observer = new IntersectionObserver((entries) => entries.forEach(follow), {
		threshold,
		rootMargin: marginOf(use),
		root: use.has("parent") ? element.parentElement : null
	});
	observer.observe(element);
	if (dwells) document.addEventListener("visibilitychange", restart);
	use.cleanup(stop);
} };
const copiesAfter = /* @__PURE__ */ new WeakMap();
function remove(copy) {
	destroyTree(copy);
	copy.remove();
}
var Copier = class {
	constructor(use, redraw) {
		const template = use.element;
		if (!(template instanceof HTMLTemplateElement) || !template.content.firstElementChild) throw new Error(`${use.original} belongs on a <template> with an element in it.`);
		if (template.content.childElementCount > 1) warnOnce(`${use.original} shows only the first element of its template.`, template);
		this.template = template;
		this.markup = template.innerHTML;
		const follow = () => {
			if (this.markup === template.innerHTML) return;
			this.markup = template.innerHTML;
			redraw();
		};
		if (!use.isInCopy) use.cleanup(onMorph(template, follow));
	}
	make(names) {
		const copy = document.importNode(this.template.content.firstElementChild, true);
		copy._x_isCopy = true;
		addScopeToNode(copy, names, this.template);
		return copy;
	}
	start(copies) {
		startCopies(this.template.content.firstElementChild, copies);
		this.makeIslands(copies);
	}
	makeIslands(copies) {
		for (const copy of copies.length && /<[^<]*\sc-[a-z]/.test(this.markup) ? copies : []) {
			showToIslands(copy);
			if (!copy.hasAttribute("c-app")) copy.setAttribute("c-app", "");
		}
	}
};
const condition = { start(template, use) {
	const read = evaluateLater(template, use.expression);
	const copies = [];
	const copier = new Copier(use, () => (show(false), read(show)));
	function show(isShown) {
		if (!!isShown === !!copies.length) return;
		mutateDom(() => {
			if (!isShown) return remove(copies.pop());
			copies.push(copier.make({}));
			arrangeNodes(template, copies);
			copier.start([...copies]);
		});
	}
	copiesAfter.set(template, copies);
	use.structuralEffect(() => read(show));
	use.cleanup(() => show(false));
} };
function forwardEvents(template, copy) {
	const types = usesOf(template).flatMap(({ type, value }) => type === "on" && value || []);
	for (const type of new Set(types)) copy.addEventListener(type, (event) => {
		event.stopPropagation();
		template.dispatchEvent(new event.constructor(type, event));
	});
}
const teleport = { start(template, use) {
	const copier = new Copier(use, follow);
	function takeBack() {
		mutateDom(() => {
			template._x_teleport.remove();
			destroyTree(template._x_teleport);
		});
	}
	function make() {
		const copy = copier.make({});
		copy.setAttribute("data-teleport-target", "true");
		return copy;
	}
	function follow() {
		const [live, next] = [template._x_teleport, make()];
		if (live.localName === next.localName && live.id === next.id) return morphElement(live, next);
		takeBack();
		place();
	}
	function place() {
		const target = document.querySelector(use.expression);
		if (!target) throw new Error(`x-teleport found no element for "${use.expression}".`);
		const copy = template._x_teleport = make();
		copy._x_teleportBack = template;
		template.setAttribute("data-teleport-template", "true");
		forwardEvents(template, copy);
		ownNode(copy, template);
		mutateDom(() => {
			target[use.has("prepend") ? "before" : use.has("append") ? "after" : "append"](copy);
			startTree(copy, use.isInCopy);
			copier.makeIslands([copy]);
		});
	}
	place();
	use.cleanup(takeBack);
} };
function withTheirCopies(copies, nodes = []) {
	for (const copy of copies) {
		nodes.push(copy);
		if (copiesAfter.has(copy)) withTheirCopies(copiesAfter.get(copy), nodes);
	}
	return nodes;
}
function removeAll(copies, template) {
	const parent = template.parentElement;
	if (copies.length < 2 || parent?.childElementCount !== copies.length + 1) return copies.forEach(remove);
	copies.forEach(destroyTree);
	const others = [];
	const gone = new Set(copies);
	for (let node = parent.firstChild; node; node = node.nextSibling) if (!gone.has(node)) others.push(node);
	parent.replaceChildren(...others);
	for (const copy of copies) if (copy.parentNode) copy.remove();
}
function readLoop(text) {
	const [, head, source] = /^(.+?)(?<![\w$])(?:in|of)(?![\w$])(.+)$/s.exec(text) ?? [];
	const [pattern, indexName, itemsName] = head?.match(/\[.*\]|\{.*\}|[^\s,()]+/gs) ?? [];
	if (!pattern) throw new SyntaxError("x-for needs the form \"item in items\".");
	const keys = /^[[{]/.test(pattern) && (pattern.match(/[^\s,[\]{}]+/g) ?? []);
	const variablesOf = (item, index, items) => {
		const variables = {};
		if (!keys) variables[pattern] = item;
		else keys.forEach((key, at) => variables[key] = item?.[pattern[0] === "[" ? at : key]);
		if (indexName) variables[indexName] = index;
		if (itemsName) variables[itemsName] = items;
		return variables;
	};
	return [source.trim(), variablesOf];
}
function forEachItem(given, visit) {
	let items = given ?? [];
	if (!isObject(items) && !isNaN(items)) items = Array.from({ length: items }, (_, at) => at + 1);
	else if (typeof items === "string" || items instanceof Set || items instanceof Map) items = [...items];
	if (!Array.isArray(items)) {
		for (const [key, item] of Object.entries(items)) visit(item, key, items);
		return;
	}
	let index = 0;
	for (const item of items) {
		if (item !== void 0 || index in items) visit(item, index, items);
		index++;
	}
}
const loop = { start(template, use) {
	const { expression } = use;
	const [source, variablesOf] = readLoop(typeof expression === "function" ? evaluate(template, expression) : expression);
	const read = evaluateLater(template, source);
	const keyText = bindingOf(template, "key")?.expression;
	const readKey = keyText && evaluateLater(template, keyText);
	const [, keyOwner, keyMember] = /^\s*([\w$]+)\.([\w$]+)\s*$/.exec(keyText) ?? [];
	const copier = new Copier(use, () => (show([]), read(show)));
	let rows = /* @__PURE__ */ new Map();
	function keyOf(variables, index) {
		if (!readKey) return "index" in variables ? variables.index : index;
		const member = keyOwner && variables[keyOwner]?.[keyMember];
		if (typeof member === "number" || typeof member === "string") return member;
		const key = valueOf(readKey, { scope: {
			index,
			...variables
		} });
		if (isObject(key)) warnOnce("The key of an x-for should be text or a number.", template);
		return key;
	}
	function draw(gone) {
		const [fresh, copies] = [[], []];
		removeAll(gone.map((row) => row.copy), template);
		for (const row of rows.values()) {
			const { variables, names } = row;
			if (!names) {
				row.copy = copier.make(row.names = reactive(variables));
				fresh.push(row.copy);
			} else {
				const held = toRaw(names);
				for (const name in variables) if (held[name] !== variables[name]) names[name] = variables[name];
			}
			copies.push(row.copy);
		}
		copiesAfter.set(template, copies);
		const areTemplates = copies[0] instanceof HTMLTemplateElement;
		if (copies.length) arrangeNodes(template, areTemplates ? withTheirCopies(copies) : copies);
		copier.start(fresh);
	}
	function show(given) {
		const [former, wanted] = [rows, /* @__PURE__ */ new Map()];
		let kept = 0;
		forEachItem(given, (item, index, items) => {
			const variables = variablesOf(item, index, items);
			const key = keyOf(variables, index);
			const row = former.get(key) ?? { variables };
			if (wanted.delete(key)) warnOnce("Rows of an x-for with one key show as one.", template);
			else if (row.copy) kept++;
			row.variables = variables;
			wanted.set(key, row);
		});
		const gone = [];
		if (kept < former.size) former.forEach((row, key) => wanted.has(key) || gone.push(row));
		rows = wanted;
		untracked(() => mutateDom(() => draw(gone)));
	}
	use.structuralEffect(() => read(show));
	use.cleanup(() => show([]));
} };
const knownRefs = /* @__PURE__ */ new WeakMap();
function refsAt(element) {
	const known = knownRefs.get(element);
	if (known && !element.isConnected) return known.merged;
	const stack = known?.stack ?? [];
	stack.length = 0;
	findClosest(element, ({ _x_refs: refs }) => void (refs && stack.push(refs)));
	if (!known) knownRefs.set(element, {
		stack,
		merged: mergeNames(stack)
	});
	return knownRefs.get(element).merged;
}
function idAt(element, name, key) {
	const suffix = key ? `-${key}` : "";
	const number = () => findClosest(element, (each) => each._x_ids?.[name])?._x_ids[name] ?? nextId(name);
	if (!element._x_id) ownUseOf(element).cleanup(() => element._x_id = void 0);
	return (element._x_id ??= {})[name + suffix] ??= `${name}-${number()}${suffix}`;
}
const basicMagics = {
	el: (element) => element,
	root: (element) => closestRoot(element),
	data: dataAt,
	refs: refsAt,
	store: () => allStores(),
	nextTick: () => nextTick,
	dispatch: (element) => dispatch.bind(null, element),
	id: (element) => idAt.bind(null, element),
	watch: (element) => (path, callback) => {
		const read = evaluateLater(element, path);
		ownUseOf(element).cleanup(watch(() => valueOf(read), callback));
	}
};
function toBoolean(text) {
	return text ? !/^(0|false|off|no)$/.test(text) : null;
}
function convert(use, text) {
	if (!use.has("number")) return use.has("boolean") && text !== false ? toBoolean(text) : text;
	const number = text ? parseFloat(text) : null;
	return Number.isNaN(number) ? text : number;
}
function readField(use, field, current) {
	const element = use.element;
	if (isCheckbox(element)) {
		if (!Array.isArray(current)) return field.checked;
		const item = convert(use, field.value);
		if (!field.checked) return current.filter((other) => other != item);
		return current.includes(item) ? current : [...current, item];
	}
	if (element.localName === "select" && element.multiple) return [...field.selectedOptions].map(({ value, text }) => convert(use, value || text));
	if (isRadio(element) && !field.checked) return current === "" ? convert(use, current) : current;
	const value = convert(use, field.value);
	return use.has("trim") && !use.has("number") && typeof value === "string" ? value.trim() : value;
}
function writeField(field, value) {
	if (isCheckbox(field)) setChecked(field, value);
	else if (!isRadio(field)) setValue(field, value);
	else field.checked = typeof value === "boolean" ? toBoolean(field.value) === value : field.value == value;
}
const isAccessor = (value) => typeof value?.get === "function" && typeof value.set === "function";
function modelOf(element, use) {
	const { expression } = use;
	const at = use.has("parent") ? findClosest(element, (each) => each !== element) : element;
	const read = evaluateLater(at, expression);
	let assign;
	return {
		get() {
			const value = valueOf(read);
			return isAccessor(value) ? value.get() : value;
		},
		set(value) {
			const current = valueOf(read);
			if (isAccessor(current)) return current.set(value);
			assign ??= assignerOf(at, typeof expression === "string" ? expression : current);
			assign(value);
		}
	};
}
function eventsOf(field, use) {
	const asked = [
		(use.has("change") || use.has("lazy")) && "change",
		use.has("blur") && "blur",
		use.has("enter") && "keydown"
	].filter((type) => type !== false);
	const isChoice = field.localName === "select" || /^(checkbox|radio)$/.test(field.type);
	return asked.length ? asked : [isChoice ? "change" : "input"];
}
const handOvers = /* @__PURE__ */ new WeakMap();
function followForm(form, use, take) {
	const onReset = () => nextTick(take);
	form.addEventListener("reset", onReset);
	use.cleanup(() => form.removeEventListener("reset", onReset));
	if (!use.has("blur")) return;
	const waiting = beforeSubmit.get(form) ?? /* @__PURE__ */ new Set();
	beforeSubmit.set(form, waiting.add(take));
	use.cleanup(() => waiting.delete(take));
}
function startModel(element, use) {
	const field = element;
	const model = modelOf(element, use);
	const setWithModifiers = paced(use, model.set);
	const take = (source = field) => model.set(readField(use, source, model.get()));
	const show = () => element._x_forceModelUpdate(model.get());
	if (field.type === "radio" && typeof use.expression === "string" && !field.hasAttribute("name")) field.name = use.expression;
	const stops = eventsOf(field, use).map((type) => listen(use, type, (event) => {
		if (event instanceof CustomEvent) model.set(event.detail ?? event.target.value);
		else take(event.target);
	}));
	handOvers.set(element, () => {
		for (const stop of stops) stop();
		return {
			get: model.get,
			set: setWithModifiers
		};
	});
	if (field.form) followForm(field.form, use, () => take());
	if (use.has("fill")) {
		const value = model.get();
		if ((isCheckbox(field) ? Array.isArray(value) : field.type === "select-multiple") || value == null || value === "") take();
	}
	element._x_model = {
		...model,
		setWithModifiers
	};
	element._x_forceModelUpdate = (value) => writeField(field, orEmpty(value, use.expression));
	if (field.localName === "select") {
		const observer = new MutationObserver(show);
		observer.observe(element, {
			childList: true,
			subtree: true
		});
		use.cleanup(() => observer.disconnect());
	}
	use.cleanup(onMorph(element, () => element.matches(":focus:read-write") || show()));
	use.effect(() => {
		if (use.has("unintrusive") && document.activeElement === element) model.get();
		else show();
	});
}
const model = { start: startModel };
const modelable = { start(element, use) {
	const read = evaluateLater(element, use.expression);
	const inner = {
		get: () => valueOf(read),
		set: assignerOf(element, use.expression)
	};
	queueMicrotask(() => {
		const outer = handOvers.get(element)?.();
		if (outer) use.cleanup(entangle(outer, inner));
	});
} };
const START = "[if BLOCK]><![endif]";
const END = "[if ENDBLOCK]><![endif]";
const markerOf = (node) => node instanceof Comment && node.data;
function nameStretches(siblings) {
	const stretches = /* @__PURE__ */ new Map();
	const counts = [0];
	for (const node of siblings) {
		if (markerOf(node) === START) counts.push(0);
		else if (markerOf(node) === END && counts.length > 1) {
			counts.pop();
			counts[counts.length - 1]++;
		}
		stretches.set(node, counts.join());
	}
	return stretches;
}
function stretchesOf(...lists) {
	const areMarked = lists.every((nodes) => nodes.some((node) => markerOf(node) === START));
	return lists.map((nodes) => nameStretches(areMarked ? nodes : []));
}
const keyAttributeOf = (element) => element.getAttribute("key");
const markupNodes = (element) => [...element.childNodes].filter((node) => !node._x_isCopy);
function copyAttributes(live, next) {
	for (const name of next.getAttributeNames()) if (!live.hasAttribute(name)) next.removeAttribute(name);
	for (const { name, value } of live.attributes) if (next.getAttribute(name) !== value) writeAttribute(next, name, value);
}
function copyChildren(live, next) {
	next.replaceChildren(...markupNodes(live).map(standInFor));
	if (live instanceof HTMLTemplateElement) next.content.replaceChildren(live.content.cloneNode(true));
}
function standInFor(live) {
	const copy = live.cloneNode();
	if (live instanceof Element) copyChildren(live, copy);
	return copy;
}
function nodesUntil(nodes, start, test) {
	const following = nodes.slice(nodes.indexOf(start) + 1);
	const end = following.findIndex((node) => test(node));
	return end < 0 ? following : following.slice(0, end);
}
const idsIn = (root) => new Set([root, ...root.querySelectorAll("[id]")].map((each) => each.getAttribute("id") ?? ""));
function followOpen(live, next) {
	const isOpen = next.hasAttribute("open");
	if (isOpen === live.hasAttribute("open") || bindingOf(live, "open")) return;
	if (live instanceof HTMLDialogElement && !isOpen) live.close();
	else live.toggleAttribute("open", isOpen);
}
var Morph = class {
	constructor(root, nextRoot, options) {
		this.root = root;
		this.nextRoot = nextRoot;
		this.options = options;
		this.afterwards = [];
		this.pairNames = /* @__PURE__ */ new Map();
		this.liveIds = idsIn(root);
		this.nextIds = idsIn(nextRoot);
	}
	keyOf(node) {
		return `${node instanceof Element && (this.options.key ?? keyAttributeOf)(node) || ""}`;
	}
	nameOf(element) {
		return this.keyOf(element) || (this.pairNames.get(element) ?? "");
	}
	placeOf(element) {
		const data = prefixed("data");
		if (!element.matches(`input,select,textarea,details,dialog,[${data}]`)) return "";
		const isRoot = (each) => each === this.root || each === this.nextRoot;
		const holder = findClosest(element, (each) => isRoot(each) || this.nameOf(each));
		if (!holder || isRoot(holder)) return "";
		return [
			this.nameOf(holder),
			element.getAttribute("name"),
			element.getAttribute(data)
		].join();
	}
	followId(live, next) {
		const [id, nextId] = [live.getAttribute("id"), next.getAttribute("id")];
		if (!id || this.nextIds.has(id) || bindingOf(live, "id")) return;
		if (!nextId || !this.liveIds.has(nextId)) writeAttribute(live, "id", nextId);
	}
	visit(live, next) {
		const { updating, updated } = this.options;
		let [keepsItself, keepsChildren] = [false, false];
		let until;
		updating?.(live, next, () => keepsItself = true, () => keepsItself = keepsChildren = true, () => keepsChildren = true, (test) => until = test);
		const isLeftOut = keepsItself && keepsChildren;
		if (updated && !isLeftOut) this.afterwards.push(() => updated(live, next));
		if (!(live instanceof Element && next instanceof Element)) {
			if (isLeftOut) next.nodeValue = live.nodeValue;
			return until;
		}
		if (keepsItself) copyAttributes(live, next);
		else if (live.localName === next.localName && this.keyOf(live) === this.keyOf(next)) {
			this.followId(live, next);
			followOpen(live, next);
		}
		if (keepsChildren) copyChildren(live, next);
		else this.visitChildren(markupNodes(live), next);
		return until;
	}
	describe(node, stretch = "") {
		const id = node instanceof Element && node.getAttribute("id");
		const lastingId = id && this.liveIds.has(id) && this.nextIds.has(id) && `#${id}`;
		return `${node.nodeName} ${this.keyOf(node) || lastingId || stretch}`;
	}
	comesLater(live, next) {
		if (!this.options.lookahead || !(live instanceof Element) || this.keyOf(live)) return false;
		let equal = next;
		while (equal && !equal.isEqualNode(live)) equal = equal.nextSibling;
		return !!equal && equal !== next;
	}
	visitChildren(children, next) {
		const nextChildren = [...next.childNodes];
		const [stretches, nextStretches] = stretchesOf(children, nextChildren);
		const unmatched = /* @__PURE__ */ new Map();
		for (const child of children) {
			const description = this.describe(child, stretches.get(child));
			if (!unmatched.get(description)?.push(child)) unmatched.set(description, [child]);
		}
		const counterparts = /* @__PURE__ */ new Map();
		const newTags = /* @__PURE__ */ new Set();
		for (const child of nextChildren) {
			if (child.parentNode !== next) continue;
			const candidates = unmatched.get(this.describe(child, nextStretches.get(child))) ?? [];
			while (counterparts.has(candidates[0])) candidates.shift();
			const match = !this.comesLater(candidates[0], child) && candidates.shift();
			if (match) {
				counterparts.set(match, child);
				const until = this.visit(match, child);
				if (!until) continue;
				for (const node of nodesUntil(nextChildren, child, until)) node.remove();
				const kept = nodesUntil(children, match, until);
				for (const node of kept) counterparts.set(node, standInFor(node));
				child.after(...kept.map((node) => counterparts.get(node)));
			} else if (child instanceof Element) {
				if (isSkipped(this.options.adding, child)) child.remove();
				else newTags.add(child.nodeName);
			}
		}
		const elements = children.filter((node) => node instanceof Element);
		if (!newTags.size && elements.every((each) => counterparts.has(each))) return;
		this.visitLeavers(elements, next, counterparts, newTags);
		for (const [live, other] of counterparts) {
			const name = `pair ${this.pairNames.size}`;
			this.pairNames.set(live, name).set(other, name);
		}
	}
	visitLeavers(children, next, counterparts, newTags) {
		const { removing, removed } = this.options;
		let previous;
		for (const child of children) {
			if (!counterparts.has(child) && isSkipped(removing, child)) {
				const place = previous ? previous.nextSibling : next.firstChild;
				counterparts.set(child, next.insertBefore(standInFor(child), place));
			}
			previous = counterparts.get(child) ?? previous;
			if (counterparts.has(child)) continue;
			const holdsLastingId = [...idsIn(child)].some((id) => id && this.nextIds.has(id));
			if (this.keyOf(child) || newTags.has(child.nodeName) && !holdsLastingId) child.remove();
			this.afterwards.push(() => child.isConnected || removed?.(child));
		}
	}
	finish() {
		const { afterwards, options } = this;
		morphElement(this.root, this.nextRoot, {
			keyOf: (element) => this.nameOf(element) || this.placeOf(element),
			added: (node) => node instanceof Element && afterwards.push(() => options.added?.(node))
		});
		flushChanges();
		for (const call of afterwards) call();
	}
};
function isSkipped(hook, element) {
	let answer = false;
	hook?.(element, () => answer = true);
	return answer;
}
function morph(from, to, options = {}) {
	const next = typeof to === "string" ? parseHTML(to).firstElementChild : to;
	if (!next) throw new TypeError("Alpine.morph needs the HTML of an element.");
	const run = new Morph(from, next, options);
	run.visit(from, next);
	run.finish();
	return from;
}
function morphBetween(start, end, to, options = {}) {
	const parent = start.parentElement;
	const nodes = markupNodes(parent);
	const [first, last] = [nodes.indexOf(start) + 1, nodes.indexOf(end)];
	if (last < first) throw new TypeError("Alpine.morphBetween needs two siblings, in their order.");
	const next = parent.cloneNode();
	next.append(...(typeof to === "string" ? parseHTML(to, parent.namespaceURI) : to).childNodes);
	const run = new Morph(parent, next, options);
	run.visitChildren(nodes.slice(first, last), next);
	next.prepend(...nodes.slice(0, first).map(standInFor));
	next.append(...nodes.slice(last).map(standInFor));
	run.finish();
}
function persist(key, { get, set }, storage) {
	const attempt = (task) => {
		try {
			task(storage ?? localStorage);
			return true;
		} catch (error) {
			warnOnce(`$persist cannot use what is stored under "${key}".`, error);
			return false;
		}
	};
	let mayWrite = attempt((from) => {
		const json = from.getItem(key);
		if (json != null) set(JSON.parse(json));
	});
	return effect(() => {
		const json = JSON.stringify(get());
		if (mayWrite) attempt((to) => json === void 0 ? to.removeItem?.(key) : to.setItem(key, json));
		mayWrite = true;
	});
}
function persistMagic(value) {
	let alias;
	let storage;
	return interceptor((initial, get, set, path, _key, cleanup) => {
		set(initial);
		cleanup(persist(alias || `_x_${path}`, {
			get,
			set
		}, storage));
		return get();
	}, (placeholder) => {
		placeholder.as = (key) => (alias = key, placeholder);
		placeholder.using = (given) => (storage = given, placeholder);
	})(value);
}
const hidings = /* @__PURE__ */ new WeakMap();
async function finish({ isDone, inner, hide }) {
	const areDone = (await Promise.all([isDone, ...inner.map(finish)])).every(Boolean);
	if (areDone) hide();
	return areDone;
}
function hideLater(element, hide) {
	const hiding = {
		isDone: new Promise((resolve) => {
			if (!element._x_transition) return resolve(true);
			element._x_transition.out(void 0, () => resolve(true));
			const transition = running.get(element);
			if (transition) transition.onCancel = () => resolve(false);
		}),
		hide,
		inner: []
	};
	hidings.set(element, hiding);
	nextFrame(() => hidings.get(element) === hiding && hidings.delete(element));
	queueMicrotask(() => {
		let outer = element.parentElement;
		while (outer && !hidings.has(outer)) outer = outer.parentElement;
		if (outer) hidings.get(outer).inner.push(hiding);
		else nextFrame(() => void finish(hiding));
	});
}
const show = { start(element, use) {
	const read = evaluateLater(element, use.expression);
	const { style } = element;
	let isWanted;
	let lastValue;
	element._x_doHide ??= () => style.setProperty("display", "none", use.has("important") ? "important" : "");
	element._x_doShow ??= () => {
		if (style.removeProperty("display") && !style.length) removeStyleAttribute(element);
	};
	function apply(isShown) {
		if (isShown !== isWanted) return;
		(isShown ? element._x_doShow : element._x_doHide)();
		element._x_isShown = isShown;
	}
	function toggle(value) {
		const [former, isShown] = [isWanted, !!value];
		if (former !== void 0 && value === lastValue) return;
		lastValue = value;
		isWanted = isShown;
		if (former === void 0) return apply(isShown);
		if (!isShown && use.has("immediate")) apply(false);
		if (!isShown) hideLater(element, () => apply(false));
		else if (element._x_transition) element._x_transition.in(() => apply(true));
		else nextFrame(() => apply(true));
	}
	use.effect(() => read(toggle));
	if (use.isInCopy) return;
	const isDropped = droppedTest(use);
	use.cleanup(onMorph(element, () => isDropped() && element._x_doShow()));
} };
const progress = {
	isStarted: false,
	isRunning: false
};
function declareSyntax() {
	defineSyntax(prefixed("data"), {
		isDirective: (name) => !!partsOf(name),
		onIsland(element) {
			if (progress.isRunning) initTree(element);
		}
	});
}
function start() {
	if (progress.isStarted) return warnOnce("Alpine.start() was called again, which does nothing.");
	progress.isStarted = true;
	dispatch(document, "alpine:init");
	dispatch(document, "alpine:initializing");
	declareSyntax();
	progress.isRunning = true;
	followFocus();
	observeChanges(followChanges);
	const roots = document.querySelectorAll(`[c-app],${selectorOf([...rootSelectors, ...initSelectors])}`);
	for (const root of [...roots].filter((each) => !closestRoot(each.parentElement, true))) initTree(root);
	dispatch(document, "alpine:initialized");
}
const trapped = [];
const SHOWING_TIME = 15;
const PRECEDING = 2;
const FOLLOWING = 4;
function tabStopsIn(element) {
	const all = focusablesIn(element);
	const isPassedOver = ({ type, name, checked }) => type === "radio" && !checked && all.some((other) => other.name === name && other.checked);
	const rank = ({ tabIndex }) => tabIndex > 0 ? tabIndex : 2 ** 15;
	return all.filter((each) => !each.matches("[tabindex^=\"-\"]") && isFocusable(each) && !isPassedOver(each)).sort((a, b) => rank(a) - rank(b));
}
function focus(element) {
	if (element === document.activeElement) return;
	element.focus();
	if (element instanceof HTMLInputElement) element.select();
}
function hideRestFromReaders(element) {
	const hidden = /* @__PURE__ */ new Map();
	for (let inner = element; inner !== document.body && inner.parentElement;) {
		for (const other of inner.parentElement.children) if (other !== inner) hidden.set(other, other.getAttribute("aria-hidden"));
		inner = inner.parentElement;
	}
	for (const other of hidden.keys()) other.setAttribute("aria-hidden", "true");
	return () => {
		for (const [other, former] of hidden) if (former === null) other.removeAttribute("aria-hidden");
		else if (former !== "true") other.setAttribute("aria-hidden", former);
	};
}
function stopScrolling() {
	const root = document.documentElement;
	return setStyles(root, {
		overflow: "hidden",
		...!/stable/.test(getComputedStyle(root).scrollbarGutter) && { paddingRight: `${innerWidth - root.clientWidth}px` }
	});
}
function holdFocus(element, use) {
	const opener = document.activeElement;
	const listening = new AbortController();
	const options = {
		capture: true,
		signal: listening.signal
	};
	const isHolding = () => trapped.at(-1) === element;
	const firstStop = () => element.querySelector("[autofocus]") ?? tabStopsIn(element)[0] ?? element;
	let lastInside;
	function onFocus(event) {
		const target = event.composedPath()[0];
		if (event.composedPath().includes(element)) lastInside = target;
		else if (isHolding()) {
			event.stopImmediatePropagation();
			focus(lastInside?.isConnected ? lastInside : firstStop());
		}
	}
	function onKey(event) {
		if (event.key !== "Tab" && event.code !== "Tab" || !isHolding()) return;
		const stops = tabStopsIn(element);
		if (event.shiftKey) stops.reverse();
		const target = event.target;
		const isInside = element.contains(target) && target !== element;
		const onward = event.shiftKey ? PRECEDING : FOLLOWING;
		const hasNext = stops.includes(target) ? target !== stops.at(-1) : stops.some((stop) => target.compareDocumentPosition(stop) & onward);
		if (isInside && hasNext) return;
		event.preventDefault();
		focus(stops[0] ?? element);
	}
	trapped.push(element);
	document.addEventListener("focusin", onFocus, options);
	document.addEventListener("keydown", onKey, options);
	const showRest = use.has("inert") && hideRestFromReaders(element);
	const enter = () => {
		const keepsFocus = element.contains(document.activeElement) && !element.querySelector("[autofocus]");
		if (isHolding() && !keepsFocus) focus(firstStop());
	};
	if (!use.has("noautofocus")) {
		if (element.getClientRects().length) setTimeout(enter);
		else requestAnimationFrame(() => setTimeout(enter));
	}
	return () => {
		trapped.splice(trapped.indexOf(element), 1);
		listening.abort();
		if (showRest) showRest();
		if (!use.has("noreturn")) setTimeout(() => focus(opener));
	};
}
const trap = { start(element, use) {
	const read = evaluateLater(element, use.expression);
	const stops = [];
	function toggle(isOn) {
		if (!isOn) return stops.splice(0).forEach((stop) => stop());
		if (stops.length) return;
		const timer = setTimeout(() => stops.push(holdFocus(element, use)), SHOWING_TIME);
		stops.push(() => clearTimeout(timer));
		if (use.has("noscroll")) stops.push(stopScrolling());
	}
	use.effect(() => read(toggle));
	use.cleanup(() => toggle(false));
} };
const UNSUPPORTED = "clone cloneNode disableEffectScheduling onAttributesAdded setEvaluator setRawEvaluator setReactivityEngine";
const utilitiesOf = (use) => ({
	Alpine,
	effect(task) {
		const runner = runnerOf(task);
		use.cleanup(() => release(runner));
		return runner;
	},
	cleanup: (callback) => use.cleanup(callback),
	evaluate: (expression, extras) => evaluate(use.element, expression, extras),
	evaluateLater: (expression) => evaluateLater(use.element, expression)
});
function directive(name, callback) {
	const call = (step, use) => {
		const { type, value, modifiers, expression, original } = use;
		const parts = {
			type,
			value,
			modifiers: [...modifiers],
			expression,
			original
		};
		return step?.(use.element, parts, utilitiesOf(use));
	};
	directives.set(name, {
		prepare: (_, use) => call(callback.inline, use),
		start: (_, use) => call(callback, use)
	});
	return { before(other) {
		if (directives.has(other)) order.splice(rankOf(other), 0, name);
		else warnOnce(`"${name}" cannot come before "${other}", which is not defined.`);
	} };
}
function magic(name, callback) {
	magics.set(`$${name}`, (element) => callback(element, {
		interceptor,
		...utilitiesOf(ownUseOf(element))
	}));
}
function data(name, create) {
	dataProviders[name] = create;
}
function bindAll(target, given) {
	const create = typeof given === "function" ? given : () => given;
	if (typeof target !== "string") return bindObject(target, create());
	bindProviders[target] = create;
	return () => {};
}
function plugin(plugins) {
	for (const install of [plugins].flat()) install(Alpine);
}
const withoutWalker = (visit, name) => (root, ...rest) => {
	if (rest.some((each) => typeof each === "function")) warnUnsupported(`A walker for Alpine.${name}`);
	visit(root);
};
const api = {
	version: "3.17.6",
	start,
	data,
	store,
	bind: bindAll,
	directive,
	magic,
	plugin,
	prefix: setPrefix,
	prefixed,
	reactive,
	raw: (value) => toRaw(value),
	effect: runnerOf,
	release,
	transaction,
	watch,
	entangle,
	nextTick,
	debounce,
	throttle,
	evaluate,
	evaluateLater,
	evaluateRaw,
	dontAutoEvaluateFunctions,
	setErrorHandler,
	$data: dataAt,
	$persist: persistMagic,
	persist,
	initTree: /* @__PURE__ */ withoutWalker(initTree, "initTree"),
	destroyTree: /* @__PURE__ */ withoutWalker(destroyTree, "destroyTree"),
	deferInit,
	mutateDom,
	deferMutations: () => deferChanges(true),
	flushAndStopDeferringMutations: () => deferChanges(false),
	stopObservingMutations: pauseObserving,
	startObservingMutations: resumeObserving,
	morph,
	morphBetween,
	walk,
	bound,
	extractProp,
	findClosest,
	closestRoot,
	closestDataStack,
	addScopeToNode,
	mergeProxies: (objects) => mergeNames(objects),
	injectMagics,
	interceptor,
	initInterceptors,
	setStyles,
	transition: runTransition,
	addRootSelector: (selector) => rootSelectors.push(selector),
	addInitSelector: (selector) => initSelectors.push(selector),
	interceptInit: (listener) => initListeners.push(listener),
	mapAttributes: (map) => attributeMappers.push(map),
	onElRemoved(element, callback) {
		if (callback) ownUseOf(element).cleanup(callback);
		else warnUnsupported("Alpine.onElRemoved without an element");
	},
	onAttributeRemoved: (element, name, callback) => ownUseOf(element, name).cleanup(callback),
	skipDuringClone: (callback) => callback,
	onlyDuringClone: () => () => {},
	interceptClone: () => {}
};
function installBuiltIns() {
	const builtIn = {
		bind,
		on,
		text,
		html,
		model,
		modelable,
		show,
		transition,
		teleport
	};
	const plugins = {
		collapse,
		intersect,
		trap
	};
	const all = {
		...basicDirectives,
		...builtIn,
		...plugins,
		"c-app": island,
		if: condition,
		for: loop
	};
	for (const [name, row] of Object.entries(all)) directives.set(name, row);
	const allMagics = {
		...basicMagics,
		focus: focusMagic,
		persist: () => persistMagic
	};
	for (const [name, read] of Object.entries(allMagics)) magics.set(`$${name}`, read);
	for (const name of UNSUPPORTED.split(" ")) api[name] = () => warnUnsupported(`Alpine.${name}`);
	for (const [name, own] of Object.entries({
		morph,
		morphBetween
	})) Object.defineProperty(api, name, {
		get: () => own,
		set() {}
	});
	return api;
}
const Alpine = /* @__PURE__ */ installBuiltIns();
export { Alpine, Alpine as default };

//# sourceMappingURL=framework.alpine.mjs.map