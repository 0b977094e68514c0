/*! blockframe 1.0.0 | MIT | includes alien-signals and idiomorph: see LICENSES.txt */
import { compileScript, observeElements, onDisconnect, openRequest, parseFragment, parsePage, placeNodes, printWarning, trackHistory, writeAttribute as writeAttribute$1 } from "blockframe";
const config = {
	historyEnabled: true,
	historyCacheSize: 10,
	refreshOnHistoryMiss: false,
	historyRestoreAsHxRequest: true,
	defaultSwapStyle: "innerHTML",
	defaultSwapDelay: 0,
	defaultSettleDelay: 20,
	attributesToSettle: [
		"class",
		"style",
		"width",
		"height"
	],
	allowNestedOobSwaps: true,
	globalViewTransitions: false,
	ignoreTitle: false,
	scrollBehavior: "instant",
	scrollIntoViewOnBoost: true,
	defaultFocusScroll: false,
	includeIndicatorStyles: true,
	indicatorClass: "htmx-indicator",
	requestClass: "htmx-request",
	addedClass: "htmx-added",
	settlingClass: "htmx-settling",
	swappingClass: "htmx-swapping",
	allowEval: true,
	allowScriptTags: true,
	inlineScriptNonce: "",
	inlineStyleNonce: "",
	selfRequestsOnly: true,
	disableSelector: "[hx-disable], [data-hx-disable]",
	disableInheritance: false,
	triggerSpecsCache: null,
	withCredentials: false,
	timeout: 0,
	getCacheBusterParam: false,
	methodsThatUseUrlParams: ["get", "delete"],
	reportValidityOfForms: false,
	responseHandling: [
		{
			code: "204",
			swap: false
		},
		{
			code: "[23]..",
			swap: true
		},
		{
			code: "[45]..",
			swap: false,
			error: true
		}
	],
	wsReconnectDelay: "full-jitter",
	wsBinaryType: "blob",
	responseTargetUnsetsError: true,
	responseTargetSetsError: false,
	responseTargetPrefersExisting: false,
	responseTargetPrefersRetargetHeader: true
};
const replaceable = {
	logger: null,
	location: void 0,
	createEventSource: (url) => new EventSource(url, { withCredentials: true }),
	createWebSocket: (url) => Object.assign(new WebSocket(url), { binaryType: config.wsBinaryType })
};
const printError = (...parts) => console.error(...parts);
const printMessage = (...parts) => console.log(...parts);
const isElement = (value) => value instanceof Element;
const own = (element, name) => element.getAttribute(name) || element.getAttribute("data-" + name);
const has = (element, name) => element.hasAttribute(name) || element.hasAttribute("data-" + name);
const selectorFor = (...names) => names.map((name) => `[${name}],[data-${name}]`).join();
function nearest(element, test) {
	while (element && !test(element)) element = element.parentElement;
	return element;
}
const holderOf = (element, name) => nearest(element, (each) => own(each, name));
function lists(element, list, name) {
	const names = own(element, list);
	return names === "*" || !!names?.split(" ").includes(name);
}
function passedDown(ancestor, name) {
	if (config.disableInheritance) return lists(ancestor, "hx-inherit", name) ? own(ancestor, name) : null;
	return lists(ancestor, "hx-disinherit", name) ? "unset" : own(ancestor, name);
}
function inherited(element, name) {
	let value = own(element, name);
	for (let above = element.parentElement; above && !value; above = above.parentElement) value = passedDown(above, name);
	return value === "unset" ? void 0 : value;
}
let disabling;
function isDisabled(element) {
	const { disableSelector: configured } = config;
	if (disabling?.[0] !== configured) disabling = [configured, configured + ",[c-pre]"];
	return !!element.closest(disabling[1]);
}
function parseInterval(text) {
	const unit = text?.endsWith("m") ? 6e4 : /(?<!m)s$/.test(text ?? "") ? 1e3 : 1;
	const interval = parseFloat(text ?? "") * unit;
	return isNaN(interval) ? void 0 : interval;
}
function parseJson(text) {
	try {
		return JSON.parse(text ?? "null");
	} catch (error) {
		printError(error);
		return null;
	}
}
const warnings = /* @__PURE__ */ new Set();
function warnUnsupported(what) {
	if (!warnings.has(what)) printWarning(`The htmx add-on does not support ${what}.`);
	warnings.add(what);
}
function addClass(node, name) {
	if (isElement(node)) node.classList.add(name);
}
function removeClass(node, name) {
	if (!isElement(node)) return;
	if (node.getAttribute("class") !== name) {
		node.classList.remove(name);
		if (node.classList.length) return;
	}
	node.removeAttribute("class");
}
const DO_NOTHING = {
	init() {},
	getSelectors: () => null,
	onEvent: () => true,
	transformResponse: (text) => text,
	isInlineSwap: () => false,
	handleSwap: () => false,
	encodeParameters: () => null
};
const extensions = /* @__PURE__ */ new Map();
function addExtension(name, extension) {
	extensions.set(name, {
		...DO_NOTHING,
		...extension
	});
}
const HOLDER = "[hx-ext],[data-hx-ext]";
let isAnyNamed = false;
function expectExtensions() {
	isAnyNamed = true;
}
const mayHaveExtensions = (element) => isAnyNamed ||= !!element?.closest(HOLDER);
const extensionNames = (element) => own(element, "hx-ext")?.replaceAll(" ", "").split(",") ?? [];
function extensionsAt(nearestHolder, ignored) {
	const found = /* @__PURE__ */ new Set();
	let holder = nearestHolder;
	for (; holder; holder = holder.parentElement?.closest(HOLDER)) for (const name of extensionNames(holder)) if (name.startsWith("ignore:")) ignored.push(name.slice(7));
	else if (extensions.has(name) && !ignored.includes(name)) found.add(extensions.get(name));
	return found;
}
function withExtensions(element, task, ignored = []) {
	const holder = isAnyNamed && isElement(element) && element.closest(HOLDER);
	if (!holder) return;
	for (const extension of extensionsAt(holder, [...ignored])) try {
		task(extension);
	} catch (error) {
		printError(error);
	}
}
function transformed(text, xhr, element) {
	withExtensions(element, (extension) => text = extension.transformResponse(text, xhr, element));
	return text;
}
const states = /* @__PURE__ */ new WeakMap();
function stateOf(element) {
	let state = states.get(element);
	if (!state) states.set(element, state = {});
	return state;
}
function addCleanup(element, cleanup) {
	(stateOf(element).cleanups ??= []).push(cleanup);
}
function resetState(element) {
	const state = states.get(element);
	if (!state) return;
	states.set(element, { firstInitCompleted: state.firstInitCompleted });
	state.cleanups?.forEach((cleanup) => cleanup());
	state.handlerCleanups?.forEach((cleanup) => cleanup());
}
const processing = {};
const kebabNames = /* @__PURE__ */ new Map();
function kebabOf(name) {
	const known = kebabNames.get(name);
	if (known) return known;
	const kebab = name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
	if (name.startsWith("htmx:")) kebabNames.set(name, kebab);
	return kebab;
}
const createEvent = (name, detail) => new CustomEvent(name, {
	bubbles: true,
	cancelable: true,
	composed: true,
	detail
});
function fire(target, name, given) {
	const detail = given ?? {};
	detail.elt = target;
	if (name !== "htmx:afterProcessNode") replaceable.logger?.(target, name, detail);
	if (detail.error) {
		printError(`${detail.error}${detail.target ? `, ${detail.target}` : ""}`);
		fire(target, "htmx:error", { errorInfo: detail });
	}
	const event = createEvent(name, detail);
	const kebab = kebabOf(name);
	let goesOn = target.dispatchEvent(event) && (kebab === name || target.dispatchEvent(createEvent(kebab, detail)));
	withExtensions(target, (extension) => {
		goesOn &&= extension.onEvent(name, event) !== false && !event.defaultPrevented;
	});
	return goesOn;
}
function fireError(target, name, detail) {
	fire(target, name, {
		error: name,
		...detail
	});
}
function cleanUp(node) {
	const element = node;
	fire(node, "htmx:beforeCleanupElement");
	resetState(element);
	for (let child = element.firstElementChild; child; child = child.nextElementSibling) cleanUp(child);
}
function append(data, name, value) {
	if (typeof value?.forEach === "function") value.forEach((item) => data.append(name, item));
	else if (typeof value === "object" && !(value instanceof Blob)) data.append(name, JSON.stringify(value));
	else data.append(name, value);
}
function setValue(data, name, value) {
	data.delete(name);
	append(data, name, value);
	return true;
}
function toFormData(values) {
	if (values instanceof FormData) return values;
	const data = new FormData();
	for (const [name, value] of Object.entries(values)) append(data, name, value);
	return data;
}
function override(data, values) {
	const winners = toFormData(values);
	for (const name of winners.keys()) data.delete(name);
	for (const [name, value] of winners) data.append(name, value);
	return data;
}
function toObject(data) {
	const read = (name) => {
		const values = data.getAll(name);
		return values.length > 1 ? values : values[0];
	};
	return Object.fromEntries([...new Set(data.keys())].map((name) => [name, read(name)]));
}
const encode = (part) => encodeURIComponent(part === "[object Object]" ? `"${part}"` : `${part}`);
const urlEncode = (data) => [...data].map((pair) => pair.map(encode).join("=")).join("&");
function readParameter(data, name) {
	const member = Reflect.get(data, name);
	if (typeof member === "function") return member.bind(data);
	if (typeof name === "symbol") return member;
	if (name === "toJSON") return () => Object.fromEntries(data);
	const values = data.getAll(name);
	if (values.length < 2) return values[0];
	return new Proxy(values, { set: (list, key, value) => Reflect.set(list, key, value) && setValue(data, name, list) });
}
const asParameters = (data) => new Proxy(data, {
	get: readParameter,
	set: setValue,
	deleteProperty(_, name) {
		data.delete(name);
		return true;
	},
	ownKeys: () => Object.keys(Object.fromEntries(data)),
	getOwnPropertyDescriptor: (_, name) => typeof name === "string" && data.has(name) ? {
		value: data.getAll(name).at(-1),
		configurable: true,
		enumerable: true,
		writable: true
	} : void 0
});
function filterValues(data, element) {
	const rule = inherited(element, "hx-params") ?? "*";
	if (rule === "*") return data;
	const list = rule.replace(/^not /, "");
	const names = rule === "none" ? [] : list.split(",").map((name) => name.trim());
	if (list !== rule) {
		for (const name of names) data.delete(name);
		return data;
	}
	const kept = new FormData();
	for (const name of names) append(kept, name, data.getAll(name));
	return kept;
}
const resolve = (target) => typeof target === "string" ? document.querySelector(target) : target;
const LIST_ITEM = /(?:<.*?\/>|[^,])+/gs;
const unwrap = (selector) => selector.trim().replace(/^<(.*)\/>$/s, "$1");
const WORDS = {
	next: (origin) => origin.nextElementSibling,
	nextElementSibling: (origin) => origin.nextElementSibling,
	previous: (origin) => origin.previousElementSibling,
	previousElementSibling: (origin) => origin.previousElementSibling,
	document: () => document,
	window: () => window,
	body: () => document.body,
	root: (_, root) => root,
	host: (origin) => origin.getRootNode().host
};
function findRelative(origin, root, word, css) {
	if (word === "closest") return origin.closest?.(css);
	if (word === "find") return origin.querySelector(css);
	const matches = [...root.querySelectorAll(css)];
	const isNext = word === "next";
	const position = isNext ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
	if (!isNext) matches.reverse();
	return matches.find((match) => origin.compareDocumentPosition(match) === position);
}
function selectAll(from, selector) {
	const origin = from;
	const list = selector.replace(/^global /, "");
	const root = origin.getRootNode({ composed: list !== selector });
	const found = [];
	const plain = [];
	for (const item of (list.match(LIST_ITEM) ?? []).map(unwrap)) {
		const [, word, css] = /^(closest|find|next|previous) (.*)/s.exec(item) ?? [];
		if (word) found.push(findRelative(origin, root, word, unwrap(css)));
		else if (Object.hasOwn(WORDS, item)) found.push(WORDS[item](origin, root));
		else plain.push(item);
	}
	const matches = plain.length ? root.querySelectorAll(plain.join()) : [];
	return [...found.filter(Boolean), ...matches];
}
const select = (from, selector) => selectAll(from, selector)[0];
const selectFor = (element, name, selector) => selector === "this" ? holderOf(element, name) : select(element, selector);
function targetOf(element) {
	const selector = inherited(element, "hx-target");
	if (selector) return selectFor(element, "hx-target", selector);
	return stateOf(element).boosted ? document.body : element;
}
function listedIn(element, name) {
	const selector = inherited(element, name);
	if (!selector) return;
	if (selector === "this") return [holderOf(element, name)];
	const elements = selectAll(element, selector);
	if (selector.split(",").some((item) => item.trim() === "inherit")) {
		const above = nearest(element.parentElement, (each) => has(each, name));
		const outer = above && listedIn(above, name);
		if (outer) return [...elements, ...outer];
	}
	if (!elements.length) printError(`${name}="${selector}" matches nothing.`);
	return elements;
}
const formOf = (element) => element.form ?? element.closest("form");
const lastButtons = /* @__PURE__ */ new WeakMap();
function noteButton(event) {
	const button = event.target.closest("button,input[type=submit]");
	const form = button && formOf(button);
	if (form) lastButtons.set(form, event.type === "focusout" ? null : button);
}
function trackButtons(element) {
	if (!(element.hasAttribute("form") && element.getAttribute("type") === "submit") && !(element instanceof HTMLFormElement)) return;
	for (const type of [
		"click",
		"focusin",
		"focusout"
	]) element.addEventListener(type, noteButton);
}
function submitterOf(element) {
	const button = lastButtons.get(element);
	return button?.isConnected ? button : void 0;
}
function isSent(field) {
	if (!field.name || field.disabled || field.closest("fieldset[disabled]")) return false;
	if (field.type === "checkbox" || field.type === "radio") return field.checked;
	return field.type !== "button" && field.type !== "submit";
}
function valuesOf(field) {
	if (field instanceof HTMLSelectElement && field.multiple) return [...field.selectedOptions].map((option) => option.value);
	const { files, value } = field;
	return field instanceof HTMLInputElement && files ? [...files] : [value ?? []].flat();
}
function appendField(data, field) {
	const name = field.getAttribute("name");
	if (name !== null) for (const value of valuesOf(field)) data.append(name, value);
}
function validate(field, errors) {
	if (!field.willValidate) return;
	fire(field, "htmx:validation:validate");
	if (field.checkValidity()) return;
	const { validationMessage: message, validity } = field;
	if (fire(field, "htmx:validation:failed", {
		message,
		validity
	}) && config.reportValidityOfForms && !errors.length) field.reportValidity();
	errors.push({
		elt: field,
		message,
		validity
	});
}
function gatherFields(element, verb) {
	const submitter = submitterOf(element);
	const validates = (element instanceof HTMLFormElement && !element.noValidate || own(element, "hx-validate") === "true") && !submitter?.formNoValidate;
	const errors = [];
	const seen = /* @__PURE__ */ new Set();
	function addForm(data, form) {
		for (const field of Reflect.get(HTMLFormElement.prototype, "elements", form)) {
			if (seen.has(field) && data.has(field.name)) {
				const repeated = valuesOf(field);
				const others = data.getAll(field.name).filter((value) => !repeated.includes(value));
				setValue(data, field.name, others);
			}
			seen.add(field);
			if (validates) validate(field, errors);
		}
		for (const [name, value] of new FormData(form)) if (typeof value === "string" || value.name) data.append(name, value);
	}
	function add(data, source) {
		if (!source || seen.has(source)) return;
		seen.add(source);
		if (source instanceof HTMLFormElement) return addForm(data, source);
		if (!isSent(source)) return;
		appendField(data, source);
		if (validates) validate(source, errors);
	}
	const formData = new FormData();
	const winners = new FormData();
	if (verb !== "get") add(winners, formOf(element));
	add(formData, element);
	const button = submitter ?? (element.matches("button,input[type=submit]") && element);
	if (button) appendField(winners, button);
	for (const included of listedIn(element, "hx-include") ?? []) {
		if (isElement(included)) add(formData, included);
		if (included instanceof HTMLFormElement) continue;
		for (const field of included.querySelectorAll("input,textarea,select")) add(formData, field);
	}
	override(formData, winners);
	return {
		errors,
		formData,
		values: asParameters(formData)
	};
}
function mayEvaluate(element) {
	if (!config.allowEval) fireError(element, "htmx:evalDisallowedError");
	return config.allowEval;
}
function runScript(code, names, element) {
	try {
		return compileScript(code)(names, element);
	} catch (error) {
		const [, name] = /^ReferenceError: (\S+) is not defined$/.exec(String(error)) ?? [];
		if (name && code.includes(name)) warnUnsupported(`"${name}" as a top-level let, const or class: make it window.${name}`);
		throw error;
	}
}
const HANDLER = /^(?:data-)?hx-on[:-]([:-]|htmx-)?(.*)/;
const isHandler = (attribute) => HANDLER.test(attribute);
function bindHandlers(element) {
	const state = stateOf(element);
	state.handlerCleanups?.forEach((cleanup) => cleanup());
	state.handlerCleanups = [];
	for (const attribute of element.getAttributeNames()) {
		const [matched, isOwnEvent, name] = HANDLER.exec(attribute) ?? [];
		if (!matched) continue;
		const type = isOwnEvent ? "htmx:" + name : name;
		const code = element.getAttribute(attribute).replace(/^\s*(js|javascript):/, "");
		const listener = (event) => mayEvaluate(element) && !isDisabled(element) && runScript(code, {
			event,
			arguments: [event]
		}, element);
		element.addEventListener(type, listener);
		state.handlerCleanups.push(() => element.removeEventListener(type, listener));
	}
}
const namesOfEvent = (event) => new Proxy({}, {
	has: (_, name) => name === "event" || !!event[name] || !(name in window),
	get: (_, name) => name === "event" ? event : event[name] || void 0
});
function compileFilter(element, source) {
	if (!mayEvaluate(element) || !source.trim()) return;
	try {
		const run = compileScript(source);
		const filter = function(event) {
			return run(namesOfEvent(event), this);
		};
		return Object.assign(filter, { source });
	} catch (error) {
		fireError(document.body, "htmx:syntax:error", {
			error,
			source
		});
	}
}
function readObject(element, name, text, event) {
	const body = text.replace(/^(js|javascript):/, "").trim();
	const source = body.startsWith("{") ? body : `{${body}}`;
	if (name === "hx-vars" || /^(js|javascript):/.test(text)) {
		if (!mayEvaluate(element)) return {};
		return runScript(`(${source})`, event ? { event } : {}, element);
	}
	const values = parseJson(source);
	if (!values) throw new TypeError(`${name}="${text}" is no JSON object.`);
	return values;
}
function mergedObjects(element, name, event, values = {}) {
	for (let holder = element; holder; holder = holder.parentElement) {
		const text = own(holder, name)?.trim();
		if (text === "unset") return {};
		if (!text) continue;
		for (const [key, value] of Object.entries(readObject(holder, name, text, event))) values[key] ??= value;
	}
	return values;
}
const extraValues = (element, event) => ({
	...mergedObjects(element, "hx-vars", event),
	...mergedObjects(element, "hx-vals", event)
});
const CACHE_BUSTER = "org.htmx.cache-buster";
function headersFor(element, target, answer) {
	const headers = {
		"HX-Request": "true",
		"HX-Trigger": element.getAttribute("id"),
		"HX-Trigger-Name": element.getAttribute("name"),
		"HX-Target": target ? own(target, "id") : null,
		"HX-Current-URL": location.href
	};
	mergedObjects(element, "hx-headers", void 0, headers);
	if (answer !== void 0) headers["HX-Prompt"] = answer;
	if (stateOf(element).boosted) headers["HX-Boosted"] = "true";
	return headers;
}
const isMultipart = (element) => inherited(element, "hx-encoding") === "multipart/form-data" || element.matches("form[enctype=\"multipart/form-data\"]");
function describe({ verb, path, element, event, overrides }, target, options, answer) {
	const headers = headersFor(element, target, answer);
	if (verb !== "get" && !isMultipart(element)) headers["Content-Type"] = "application/x-www-form-urlencoded";
	const { errors, formData: all } = gatherFields(element, verb);
	override(override(all, overrides.values ?? {}), extraValues(element, event));
	const formData = filterValues(all, element);
	if (config.getCacheBusterParam && verb === "get") formData.set(CACHE_BUSTER, target.getAttribute("id") || "true");
	return {
		boosted: stateOf(element).boosted,
		useUrlParams: config.methodsThatUseUrlParams.includes(verb),
		formData,
		parameters: asParameters(formData),
		unfilteredFormData: all,
		unfilteredParameters: asParameters(all),
		headers: {
			...headers,
			...overrides.headers
		},
		elt: element,
		target,
		verb,
		errors,
		withCredentials: options.credentials || config.withCredentials,
		timeout: options.timeout || config.timeout,
		path: path || location.href,
		triggeringEvent: event
	};
}
function withQuery(path, data) {
	const [base, anchor] = path.split("#");
	const query = urlEncode(data);
	if (!query) return base;
	return `${base}${base.includes("?") ? "&" : "?"}${query}${anchor ? "#" + anchor : ""}`;
}
function setHeaders(xhr, headers) {
	for (const [name, value] of Object.entries(headers)) {
		if (value === null) continue;
		try {
			xhr.setRequestHeader(name, value);
		} catch {
			xhr.setRequestHeader(name, encodeURIComponent(value));
			xhr.setRequestHeader(`${name}-URI-AutoEncoded`, "true");
		}
	}
}
function bodyOf(xhr, element, data) {
	let body;
	withExtensions(element, (extension) => {
		body ??= extension.encodeParameters(xhr, asParameters(data), element);
	});
	body ??= isMultipart(element) ? override(new FormData(), data) : urlEncode(data);
	return body;
}
const DISABLED_MARK = "data-disabled-by-htmx";
const indicatorCounts = /* @__PURE__ */ new WeakMap();
const disabledCounts = /* @__PURE__ */ new WeakMap();
function count(counts, element, change) {
	const total = (counts.get(element) ?? 0) + change;
	counts.set(element, total);
	return total;
}
function showPending(element) {
	const indicators = listedIn(element, "hx-indicator") ?? [element];
	const controls = listedIn(element, "hx-disabled-elt") ?? [];
	for (const indicator of indicators) {
		count(indicatorCounts, indicator, 1);
		addClass(indicator, config.requestClass);
	}
	for (const control of controls) {
		count(disabledCounts, control, 1);
		if (control.hasAttribute("disabled")) continue;
		control.setAttribute("disabled", "");
		control.setAttribute(DISABLED_MARK, "");
	}
	return () => {
		for (const indicator of indicators.splice(0)) if (!count(indicatorCounts, indicator, -1)) removeClass(indicator, config.requestClass);
		for (const control of controls.splice(0)) {
			if (count(disabledCounts, control, -1) || !control.hasAttribute("data-disabled-by-htmx")) continue;
			control.removeAttribute("disabled");
			control.removeAttribute(DISABLED_MARK);
		}
	};
}
function addIndicatorStyles() {
	const { indicatorClass: indicator, requestClass: request, inlineStyleNonce: nonce } = config;
	const rules = `.${indicator}{opacity:0;visibility:hidden}.${request} .${indicator},.${request}.${indicator}{opacity:1;visibility:visible;transition:opacity .2s ease-in}`;
	if (nonce) {
		const style = document.createElement("style");
		style.setAttribute("nonce", nonce);
		style.append(rules);
		return document.head.append(style);
	}
	const sheet = new CSSStyleSheet();
	sheet.replaceSync(rules);
	document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
}
const HEAD = /<head(\s[^>]*)?>[^]*?<\/head>/i;
function fragmentOf(nodes) {
	const list = [...nodes];
	const fragment = (list[0]?.ownerDocument ?? document).createDocumentFragment();
	for (const node of list) fragment.append(node);
	return fragment;
}
const withTemplates = (text) => text.replace(/<hx-([a-z]+)(?=[\s>])/gi, "<template hx type=\"$1\"").replace(/<\/hx-[a-z]+>/gi, "</template>");
function parsePart(text) {
	if (!/<form/i.test(text)) return parseFragment(text);
	return parseFragment(`<template>${text}</template>`).firstChild.content;
}
function prepareScripts(content) {
	for (const script of content.querySelectorAll("script")) if (!config.allowScriptTags) script.remove();
	else if (script instanceof SVGElement) {
		const copy = parseFragment("<script><\/script>").firstElementChild;
		for (const { name, value } of script.attributes) writeAttribute$1(copy, name, value);
		copy.append(...script.childNodes);
		script.replaceWith(copy);
	}
}
function parseReply(source) {
	const text = withTemplates(source);
	const headless = text.replace(HEAD, "");
	const firstTag = /<([a-z][^\s/>]*)/i.exec(headless)?.[1].toLowerCase();
	let reply;
	if (firstTag === "html" || firstTag === "body") {
		const page = parsePage(firstTag === "html" ? text : headless);
		reply = fragmentOf(page.body.childNodes);
		reply.title = page.title;
	} else {
		reply = parsePart(headless);
		const title = reply.querySelector("title");
		if (title?.parentNode === reply) reply.title = reply.removeChild(title).text;
	}
	prepareScripts(reply);
	return reply;
}
const startSettling = (target) => ({
	tasks: [],
	elts: [target]
});
const runTasks = (tasks) => tasks.forEach((task) => task());
const unsettled = /* @__PURE__ */ new WeakSet();
const isBound = (element) => element.getAttributeNames().some((name) => /-show$|:(class|style)$/.test(name));
function writeAttribute(element, name, value) {
	if (value === null) element.removeAttribute(name);
	else element.setAttribute(name, value);
}
function namesakeOf(next, parent, root) {
	const id = next.getAttribute("id");
	if (!id) return null;
	if (!isElement(root)) {
		const first = root.getElementById(id);
		if (!first) return null;
		if (first.tagName === next.tagName && first !== parent && parent.contains(first)) return first;
	}
	return parent.querySelector(`${CSS.escape(next.localName)}#${CSS.escape(id)}`);
}
function keepOldAttributes(parent, content, settling) {
	const root = parent.getRootNode();
	for (const next of content.querySelectorAll("[id]")) {
		const old = namesakeOf(next, parent, root);
		if (!old) continue;
		for (const name of config.attributesToSettle) {
			const [before, after] = [old.getAttribute(name), next.getAttribute(name)];
			if (before === after || isBound(next)) continue;
			writeAttribute(next, name, before);
			settling.tasks.push(() => writeAttribute(next, name, after));
		}
	}
}
function focusIn(element) {
	(element.hasAttribute("autofocus") ? element : element.querySelector("[autofocus]"))?.focus();
}
function loadOnSettling(nodes, settling) {
	let hasAutofocus;
	for (const element of nodes.filter(isElement)) {
		unsettled.add(element);
		settling.tasks.push(() => {
			unsettled.delete(element);
			removeClass(element, config.addedClass);
			processing.process(element);
			hasAutofocus ??= !element.isConnected || !!element.getRootNode().querySelector("[autofocus]");
			if (hasAutofocus) focusIn(element);
			fire(element, "htmx:load");
		});
	}
}
const POSITIONS = {
	outerHTML: "replace",
	beforebegin: "before",
	afterbegin: "top",
	beforeend: "bottom",
	afterend: "after"
};
const places = /* @__PURE__ */ new WeakSet();
const scriptOptions = () => ({
	scripts: config.allowScriptTags,
	nonce: config.inlineScriptNonce
});
function place(position, target, content, settling) {
	const parent = /update|top|bottom/.test(position) ? target : target.parentNode;
	if (!parent) return;
	const fragment = isElement(content) ? fragmentOf(content.childNodes) : content;
	keepOldAttributes(parent, fragment, settling);
	const bound = [];
	for (let next = fragment.firstElementChild; next; next = next.nextElementSibling) if (isBound(next)) bound.push(next);
	else addClass(next, config.addedClass);
	if (position === "replace") cleanUp(target);
	if (position === "update") {
		const [first, ...others] = [...target.childNodes].filter((node) => !places.has(node));
		if (first) [...others, first].forEach(cleanUp);
	}
	const nodes = placeNodes(target, position, fragment, scriptOptions());
	for (const element of bound) addClass(element, config.addedClass);
	loadOnSettling(nodes, settling);
	if (position === "replace") settling.elts = [...settling.elts.filter((each) => each !== target), ...nodes.filter(isElement)];
}
function makeScriptsRunnable(content) {
	for (const script of content.querySelectorAll("script:not([c-pre] *)")) placeNodes(script, "replace", fragmentOf([script.cloneNode(true)]), scriptOptions());
}
function swapAs(style, context, target, content, settling) {
	if (style === "none") return;
	if (style === "delete") {
		cleanUp(target);
		if (target.parentNode) placeNodes(target, "replace", fragmentOf([]));
		return;
	}
	if (Object.hasOwn(POSITIONS, style)) return place(style === "outerHTML" && target === document.body ? "update" : POSITIONS[style], target, content, settling);
	let swapped;
	withExtensions(context, (extension) => {
		if (swapped) return;
		makeScriptsRunnable(content);
		swapped = extension.handleSwap(style, target, content, settling);
	});
	if (Array.isArray(swapped)) loadOnSettling(swapped, settling);
	if (swapped) return;
	const fallback = config.defaultSwapStyle;
	if (style === "innerHTML" || style === fallback) place("update", target, content, settling);
	else swapAs(fallback, context, target, content, settling);
}
function move(element, parent, before) {
	const { moveBefore = parent.insertBefore } = parent;
	moveBefore.call(parent, element, before);
}
function preserving(target, content, swap) {
	const lifted = [];
	for (const next of content.querySelectorAll(selectorFor("hx-preserve"))) {
		const live = content.contains(next) && document.getElementById(next.getAttribute("id") ?? "");
		if (!live || live.contains(target)) continue;
		const [oldPlace, newPlace] = [new Comment(), new Comment()];
		next.replaceWith(newPlace);
		live.before(oldPlace);
		places.add(oldPlace);
		move(live, document.documentElement, null);
		lifted.push([
			live,
			oldPlace,
			newPlace
		]);
	}
	try {
		swap();
	} finally {
		for (const [live, oldPlace, newPlace] of lifted) {
			const place = [newPlace, oldPlace].find((each) => each.isConnected);
			if (place) move(live, place.parentNode, place);
			else live.remove();
			oldPlace.remove();
			newPlace.remove();
		}
	}
}
function unmark(element) {
	element.removeAttribute("hx-swap-oob");
	element.removeAttribute("data-hx-swap-oob");
}
function takesElementItself(style, target) {
	let isInline = style === "outerHTML";
	withExtensions(target, (extension) => isInline ||= !!extension.isInlineSwap(style));
	return isInline;
}
function swapOutOfBand(value, element, settling, root = document) {
	const [, written = value, selector = "#" + CSS.escape(element.getAttribute("id") || "null")] = /^(.+?):(.*)/s.exec(value) ?? [];
	const style = value === "true" ? "outerHTML" : written;
	unmark(element);
	element.remove();
	const targets = selectAll(root, selector);
	if (!targets.length) fireError(document.body, "htmx:oobErrorNoTarget", {
		content: element,
		target: selector
	});
	for (const target of targets) {
		const copy = element.cloneNode(true);
		const fragment = takesElementItself(style, target) ? fragmentOf([copy]) : copy;
		const detail = {
			shouldSwap: true,
			target,
			fragment
		};
		if (!fire(target, "htmx:oobBeforeSwap", detail)) continue;
		if (detail.shouldSwap) preserving(detail.target, fragment, () => swapAs(style, detail.target, detail.target, fragment, settling));
		for (const each of settling.elts) fire(each, "htmx:oobAfterSwap", detail);
	}
}
function swapMarked(content, settling, root) {
	const marked = content.querySelectorAll(selectorFor("hx-swap-oob"));
	for (const element of marked) {
		const value = own(element, "hx-swap-oob");
		if (!config.allowNestedOobSwaps && element.parentElement) unmark(element);
		else if (value !== null) swapOutOfBand(value, element, settling, root);
	}
	return marked.length > 0;
}
function swapAllOutOfBand(reply, selected, settling, root) {
	for (const item of selected ? selected.split(",") : []) {
		const [id, style] = item.split(":");
		const element = reply.querySelector(id.trim().replace(/^#?/, "#"));
		if (element) swapOutOfBand(style || "true", element, settling, root);
	}
	swapMarked(reply, settling, root);
	for (const template of reply.querySelectorAll("template")) if (template.content && swapMarked(template.content, settling, root)) template.remove();
}
function followFocus({ focusScroll = config.defaultFocusScroll }) {
	const focused = document.activeElement;
	const { selectionStart, selectionEnd } = focused ?? {};
	return () => {
		if (!focused || focused.isConnected) return;
		const next = document.getElementById(focused.getAttribute("id") ?? "");
		if (selectionStart && next?.selectionStart != null) next.setSelectionRange(selectionStart, selectionEnd);
		next?.focus({ preventScroll: !focusScroll });
	};
}
function scrollAfterSwap(elements, spec) {
	const { scroll, scrollTarget, show, showTarget } = spec;
	const elementAt = (edge, selector) => (selector ? select(elements[0] ?? document, selector) : void 0) ?? elements.at(edge === "top" ? 0 : -1);
	if (scroll && typeof scroll === "number") setTimeout(() => scrollTo(0, scroll));
	if (scroll === "top" || scroll === "bottom") {
		const element = elementAt(scroll, scrollTarget);
		if (element) element.scrollTop = scroll === "top" ? 0 : element.scrollHeight;
	}
	if (show === "top" || show === "bottom") elementAt(show, showTarget === "window" ? "body" : showTarget)?.scrollIntoView({
		block: show === "top" ? "start" : "end",
		behavior: config.scrollBehavior
	});
}
function selectorAndEdge(value) {
	const colon = value.lastIndexOf(":");
	return [colon < 0 ? null : value.slice(0, colon), value.slice(colon + 1)];
}
const MODIFIERS = {
	swap: (spec, value) => spec.swapDelay = parseInterval(value),
	settle: (spec, value) => spec.settleDelay = parseInterval(value),
	transition: (spec, value) => spec.transition = value === "true",
	ignoreTitle: (spec, value) => spec.ignoreTitle = value === "true",
	"focus-scroll": (spec, value) => spec.focusScroll = value === "true",
	scroll: (spec, value) => [spec.scrollTarget, spec.scroll] = selectorAndEdge(value),
	show: (spec, value) => [spec.showTarget, spec.show] = selectorAndEdge(value)
};
function swapSpecOf(element, given) {
	const { boosted } = stateOf(element);
	const spec = {
		swapStyle: boosted ? "innerHTML" : config.defaultSwapStyle,
		swapDelay: config.defaultSwapDelay,
		settleDelay: config.defaultSettleDelay
	};
	if (boosted && config.scrollIntoViewOnBoost && !element.matches("[href*=\"#\"]")) spec.show = "top";
	((given || inherited(element, "hx-swap"))?.match(/\S+/g) ?? []).forEach((word, index) => {
		const [, name, value] = /^(.*?):(.*)/.exec(word) ?? [];
		if (Object.hasOwn(MODIFIERS, name)) MODIFIERS[name](spec, value);
		else if (index) printError(`"${word}" is no modifier of hx-swap.`);
		else spec.swapStyle = word;
	});
	return spec;
}
function after(delay, task) {
	if (delay > 0) setTimeout(task, delay);
	else task();
}
function swapPartial(template, source, settling) {
	const targetSelector = own(template, "hx-target") || template.id && "#" + CSS.escape(template.id);
	if (!targetSelector) return;
	prepareScripts(template.content);
	const targets = selectAll(source, targetSelector);
	if (!targets.length) {
		const detail = {
			template,
			targetSelector,
			sourceElement: source
		};
		fireError(document.body, "htmx:partialErrorNoTarget", detail);
	}
	for (const target of targets) {
		const detail = {
			shouldSwap: true,
			target,
			fragment: template.content.cloneNode(true)
		};
		if (!fire(target, "htmx:partialBeforeSwap", detail) || !detail.shouldSwap) continue;
		swap(detail.target, detail.fragment, swapSpecOf(template), {
			contextElement: detail.target,
			afterSwapCallback() {
				for (const each of settling.elts) fire(each, "htmx:partialAfterSwap", detail);
			}
		});
	}
}
function takeTemplates(reply, sourceElement, settleInfo) {
	const templates = reply.querySelectorAll("template[hx]");
	for (const template of templates) {
		const type = template.getAttribute("type");
		if (type === "partial") swapPartial(template, sourceElement, settleInfo);
		else fire(document.body, "htmx:processTemplate", {
			type,
			template,
			settleInfo,
			sourceElement
		});
		template.remove();
	}
	return templates.length > 0;
}
function swapReply(target, reply, style, options, settling) {
	const { contextElement, select } = options;
	settling.title = options.title || reply.title;
	const region = options.historyRequest && reply.querySelector(selectorFor("hx-history-elt"));
	const whole = region ? fragmentOf(region.childNodes) : reply;
	const root = contextElement?.isConnected ? contextElement.getRootNode() : document;
	swapAllOutOfBand(whole, options.selectOOB, settling, root);
	const hadTemplates = takeTemplates(whole, contextElement ?? target, settling);
	const content = select ? fragmentOf(whole.querySelectorAll(select)) : whole;
	if (hadTemplates && !content.childElementCount && !content.textContent.trim()) settling.elts = [target];
	else preserving(target, content, () => swapAs(style, contextElement, target, content, settling));
}
function settle({ tasks, elts }, spec, options) {
	runTasks(tasks);
	for (const element of elts) {
		removeClass(element, config.settlingClass);
		fire(element, "htmx:afterSettle", options.eventInfo);
	}
	if (options.anchor) document.getElementById(options.anchor)?.scrollIntoView();
	scrollAfterSwap(elts, spec);
	options.afterSettleCallback?.();
}
function swap(given, content, spec = {}, givenOptions) {
	const options = givenOptions ?? {};
	function swapNow(onSettled) {
		options.beforeSwapCallback?.();
		const target = resolve(given);
		const restoreFocus = followFocus(spec);
		const settling = startSettling(target);
		if (spec.swapStyle === "textContent") target.textContent = content;
		else swapReply(target, typeof content === "string" ? parseReply(content) : content, spec.swapStyle, options, settling);
		restoreFocus();
		removeClass(target, config.swappingClass);
		for (const element of settling.elts) {
			addClass(element, config.settlingClass);
			fire(element, "htmx:afterSwap", options.eventInfo);
		}
		options.afterSwapCallback?.();
		if (settling.title && !spec.ignoreTitle) document.title = settling.title;
		after(spec.settleDelay, () => {
			settle(settling, spec, options);
			onSettled?.();
		});
	}
	const source = options.contextElement ?? document;
	const hasTransition = (spec.transition ?? config.globalViewTransitions) && fire(source, "htmx:beforeTransition", options.eventInfo) && !!document.startViewTransition;
	try {
		after(spec.swapDelay, () => {
			if (hasTransition) document.startViewTransition(() => new Promise(swapNow));
			else swapNow();
		});
	} catch (error) {
		fireError(source, "htmx:swapError", options.eventInfo);
		throw error;
	}
}
const CACHE_KEY = "htmx-history-cache";
const PROBE_KEY = "htmx-storage-probe";
const ENTRY_STATE = { htmx: true };
let tracker;
let shownUrl;
let hasReturned = false;
let awaitingRestoration = [];
const historyTracker = () => tracker ??= trackHistory((state, leftUrl) => {
	hasReturned = !!leftUrl;
	if (state.htmx) returnToPage(leftUrl);
	else processing.process(document.body);
});
function startHistory() {
	const noteAddress = () => shownUrl = location.href;
	noteAddress();
	document.addEventListener("mix:load", noteAddress);
	awaitingRestoration = document.querySelectorAll("[hx-trigger=restored],[data-hx-trigger=restored]");
	historyTracker();
	const pagesOwn = window.onpopstate;
	if (pagesOwn) window.onpopstate = (event) => void (event.state?.htmx || pagesOwn.call(window, event));
	addEventListener("popstate", ({ state, isTrusted }) => {
		const isScripted = !isTrusted || state?.blockframe === void 0;
		if (state?.htmx && isScripted && !hasReturned) returnToPage(shownUrl);
		hasReturned = false;
		noteAddress();
	});
}
const historyElement = () => document.querySelector(selectorFor("hx-history-elt")) ?? document.body;
function pathOf(url) {
	const { pathname, search } = new URL(url);
	return pathname + search;
}
const keyOf = (path) => path.replace(/(?<!^)\/+$/, "");
function readCache() {
	try {
		sessionStorage.setItem(PROBE_KEY, "");
		sessionStorage.removeItem(PROBE_KEY);
		return parseJson(sessionStorage.getItem(CACHE_KEY)) ?? [];
	} catch {
		return;
	}
}
function writeCache(cache) {
	for (; cache.length; cache.shift()) try {
		return sessionStorage.setItem(CACHE_KEY, JSON.stringify(cache));
	} catch (cause) {
		fireError(document.body, "htmx:historyCacheError", {
			cause,
			cache
		});
	}
}
function markupAtRest(element) {
	const copy = historyTracker().copy(element);
	const { requestClass } = config;
	for (const each of copy.querySelectorAll("." + requestClass)) removeClass(each, requestClass);
	for (const each of copy.querySelectorAll(`[${DISABLED_MARK}]`)) each.removeAttribute("disabled");
	return copy.innerHTML;
}
function store(path, element) {
	const url = keyOf(path);
	const cache = readCache()?.filter((page) => page.url !== url);
	if (!cache) return;
	if (config.historyCacheSize <= 0) return sessionStorage.removeItem(CACHE_KEY);
	const item = {
		url,
		content: markupAtRest(element),
		title: document.title,
		scroll: scrollY
	};
	fire(document.body, "htmx:historyItemCreated", {
		item,
		cache
	});
	writeCache([...cache, item].slice(-config.historyCacheSize));
}
function savePage(url = location.href) {
	if (!document.querySelector("[hx-history=false i],[data-hx-history=false i]")) {
		const [path, historyElt] = [pathOf(url), historyElement()];
		fire(document.body, "htmx:beforeHistorySave", {
			path,
			historyElt
		});
		store(path, historyElt);
	}
	if (config.historyEnabled) historyTracker().replace(location.href, ENTRY_STATE);
}
const withoutCacheBuster = (path) => config.getCacheBusterParam ? path.replace(new RegExp(`${CACHE_BUSTER}=[^&]*&?`), "").replace(/[?&]$/, "") : path;
function updateHistory(update, info) {
	fire(document.body, "htmx:beforeHistoryUpdate", {
		history: update,
		...info
	});
	const { type, path } = update;
	if (config.historyEnabled) historyTracker()[type](type === "push" ? withoutCacheBuster(path) : path, ENTRY_STATE);
	shownUrl = location.href;
	fire(document.body, type === "push" ? "htmx:pushedIntoHistory" : "htmx:replacedInHistory", { path });
}
const immediateSwap = () => ({
	swapStyle: "innerHTML",
	swapDelay: 0,
	settleDelay: 0
});
function fetchPage(path) {
	const xhr = openRequest("GET", path);
	const detail = {
		path,
		xhr,
		historyElt: historyElement(),
		swapSpec: immediateSwap(),
		response: void 0
	};
	setHeaders(xhr, {
		"HX-Request": config.historyRestoreAsHxRequest ? "true" : null,
		"HX-History-Restore-Request": "true",
		"HX-Current-URL": location.href
	});
	xhr.onload = () => {
		if (pathOf(location.href) !== path) return;
		if (xhr.status >= 400) return fireError(document.body, "htmx:historyCacheMissLoadError", detail);
		detail.response = xhr.response;
		fire(document.body, "htmx:historyCacheMissLoad", detail);
		const { historyElt, response = "", swapSpec } = detail;
		swap(historyElt, response, swapSpec, {
			contextElement: historyElt,
			historyRequest: true
		});
		fire(document.body, "htmx:historyRestore", {
			path,
			cacheMiss: true,
			serverResponse: response
		});
	};
	if (fire(document.body, "htmx:historyCacheMiss", detail)) xhr.send();
}
function restorePage() {
	const path = pathOf(location.href);
	const item = readCache()?.find((page) => page.url === keyOf(path));
	if (!item) return config.refreshOnHistoryMiss ? replaceable.location.reload() : fetchPage(path);
	const swapSpec = {
		...immediateSwap(),
		scroll: item.scroll
	};
	const detail = {
		path,
		item,
		historyElt: historyElement(),
		swapSpec
	};
	if (!fire(document.body, "htmx:historyCacheHit", detail)) return;
	const { historyElt } = detail;
	swap(historyElt, item.content, swapSpec, {
		contextElement: historyElt,
		title: item.title
	});
	fire(document.body, "htmx:historyRestore", detail);
}
function returnToPage(leftUrl) {
	if (leftUrl) savePage(leftUrl);
	restorePage();
	for (const element of awaitingRestoration) fire(element, "htmx:restored", {
		document,
		triggerEvent: fire
	});
}
const CACHE_SIZE = 500;
const NAME = /^[^\s,[]*/;
const WORD = /^(?:"[^"]*"|'[^']*'|[^\s,])*/;
const TOKEN = /^(?:[a-z_$][\w$]*|"[^"]*"|'[^']*'|[^])/i;
const GROUP = /^[({][^)}]*[)}]?/;
const FILTER_PART = /^(?:(["'/])(?:\\.|(?!\1)[^\\])*\1|[^])/;
var Reader = class {
	constructor(rest) {
		this.rest = rest;
	}
	take(pattern) {
		const [taken = ""] = pattern.exec(this.rest) ?? [];
		this.rest = this.rest.slice(taken.length);
		return taken;
	}
	hasMore() {
		this.rest = this.rest.trimStart();
		return /^[^,]/.test(this.rest);
	}
	selector() {
		const group = this.take(GROUP);
		return group ? group.replace(/^.|[)}]$/g, "").trim() : this.take(WORD);
	}
	filter() {
		if (!this.take(/^\[/)) return;
		let source = "";
		for (let depth = 1; this.rest;) {
			const part = this.take(FILTER_PART);
			if (part === "[") depth++;
			if (part === "]" && !--depth) return source;
			source += part;
		}
	}
};
function readSource(reader) {
	const word = reader.selector();
	return /^(closest|find|next|previous)$/.test(word) && reader.take(/^\s/) ? `${word} ${reader.selector()}`.trim() : word;
}
function readModifier(reader, spec) {
	const name = reader.take(TOKEN);
	if (name === "changed" || name === "once" || name === "consume") return spec[name] = true;
	if (!/^(delay|throttle|from|target|root|queue|threshold)$/.test(name)) return false;
	if (!reader.take(/^:/)) return false;
	if (name === "delay" || name === "throttle") spec[name] = parseInterval(reader.take(WORD));
	else spec[name] = name === "from" ? readSource(reader) : reader.selector();
	return true;
}
const cache = /* @__PURE__ */ new Map();
function parse(element, text) {
	const reader = new Reader(text);
	const specs = [];
	let isSound = config.allowEval;
	const refuse = () => {
		isSound = false;
		fireError(element, "htmx:syntax:error", { token: reader.take(TOKEN) || void 0 });
	};
	do {
		const spec = { trigger: reader.hasMore() ? reader.take(NAME) : "" };
		if (!spec.trigger) {
			refuse();
			continue;
		}
		if (spec.trigger === "every" && reader.hasMore()) {
			spec.pollInterval = parseInterval(reader.take(NAME));
			reader.hasMore();
		}
		const source = reader.filter();
		if (source !== void 0) isSound = !!(spec.eventFilter = compileFilter(element, source)) && isSound;
		while (reader.hasMore()) if (!readModifier(reader, spec)) refuse();
		specs.push(spec);
	} while (reader.take(/^\s*,/));
	if (cache.size > CACHE_SIZE) cache.clear();
	if (isSound) cache.set(text, specs);
	return specs;
}
function naturalEvent(element) {
	if (element instanceof HTMLFormElement) return "submit";
	if (element instanceof HTMLButtonElement) return "click";
	return element.matches("input:not([type=button],[type=submit]),textarea,select") ? "change" : "click";
}
function specsFor(element, text) {
	const { triggerSpecsCache: pagesOwn, allowEval } = config;
	if (pagesOwn) return pagesOwn[text] ||= parse(element, text);
	return allowEval && cache.get(text) || parse(element, text);
}
function triggersOf(element) {
	const text = own(element, "hx-trigger");
	const specs = text && specsFor(element, text);
	return specs && specs.length ? specs : [{ trigger: naturalEvent(element) }];
}
const REVEALED = "data-hx-revealed";
const SCROLL_PAUSE = 100;
const waiting = /* @__PURE__ */ new Set();
let isCheckDue = false;
function revealIfInView(element) {
	if (!element.isConnected || element.hasAttribute(REVEALED)) return void waiting.delete(element);
	const { top, bottom } = element.getBoundingClientRect();
	if (top >= innerHeight || bottom < 0) return;
	waiting.delete(element);
	element.setAttribute(REVEALED, "true");
	fire(element, "revealed");
}
function checkSoon() {
	if (isCheckDue || !waiting.size) return;
	isCheckDue = true;
	setTimeout(() => {
		isCheckDue = false;
		waiting.forEach(revealIfInView);
	}, SCROLL_PAUSE);
}
function watchRevealed(element) {
	waiting.add(element);
	addCleanup(element, () => waiting.delete(element));
	addEventListener("scroll", checkSoon);
	addEventListener("resize", checkSoon);
	revealIfInView(element);
}
function watchIntersection(element, { root, threshold }) {
	const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && fire(element, "intersect"), {
		root: root ? select(element, root) : null,
		threshold: parseFloat(threshold ?? "") || 0
	});
	observer.observe(element);
	addCleanup(element, () => observer.disconnect());
}
const firedBy = /* @__PURE__ */ new WeakMap();
const triggerBehind = (element, event) => event && firedBy.get(event)?.get(element);
function wouldNavigate({ type }, source) {
	if (type === "submit") return source instanceof HTMLFormElement;
	if (type !== "click" || !isElement(source)) return false;
	const button = source.closest("button,input[type=submit]");
	if (button?.form && button.type === "submit") return true;
	const link = source.closest("a");
	return !!link?.href && !/^#./.test(link.getAttribute("href"));
}
function passesFilter(element, { eventFilter }, event) {
	try {
		return !eventFilter || eventFilter.call(element, event) === true;
	} catch (error) {
		fireError(document.body, "htmx:eventFilter:error", {
			error,
			source: eventFilter.source
		});
		return false;
	}
}
function run(element, handler, event) {
	fire(element, "htmx:trigger");
	handler(element, event);
}
function runInTime(element, spec, handler, event) {
	const state = stateOf(element);
	const { delay = 0, throttle = 0 } = spec;
	clearTimeout(state.delayTimer);
	if (state.isThrottled) return;
	if (throttle > 0) {
		state.isThrottled = true;
		setTimeout(() => state.isThrottled = false, throttle);
	} else if (delay > 0) {
		state.delayTimer = setTimeout(run, delay, element, handler, event);
		return;
	}
	run(element, handler, event);
}
const valueOf = (target) => target.value;
function listen$2(element, spec, handler) {
	const sources = spec.from ? selectAll(element, spec.from) : [element];
	const lastValues = spec.changed && new WeakMap(sources.map((each) => [each, valueOf(each)]));
	function listener(event) {
		const source = event.currentTarget;
		const target = event.target;
		if (!element.isConnected) {
			if (source !== element) source.removeEventListener(spec.trigger, listener);
			return;
		}
		const state = stateOf(element);
		const { ctrlKey, metaKey } = event;
		const isLinkClick = event.type === "click" && element instanceof HTMLAnchorElement;
		if (state.boosted && isLinkClick && (ctrlKey || metaKey)) return;
		if (state.boosted || wouldNavigate(event, source)) event.preventDefault();
		if (!passesFilter(element, spec, event) || triggerBehind(element, event)) return;
		firedBy.set(event, (firedBy.get(event) ?? /* @__PURE__ */ new Map()).set(element, spec));
		if (spec.consume) event.stopPropagation();
		if (spec.target && !(isElement(target) && target.matches(spec.target))) return;
		if (spec.once && state.hasFiredOnce) return;
		if (spec.once) state.hasFiredOnce = true;
		if (lastValues) {
			if (lastValues.has(target) && lastValues.get(target) === valueOf(target)) return;
			lastValues.set(target, valueOf(target));
		}
		runInTime(element, spec, handler, event);
	}
	for (const source of sources) {
		source.addEventListener(spec.trigger, listener);
		addCleanup(element, () => source.removeEventListener(spec.trigger, listener));
	}
}
function poll(element, spec, handler) {
	const timer = setInterval(() => {
		if (!element.isConnected || stateOf(element).cancelled) return clearInterval(timer);
		if (passesFilter(element, spec, createEvent("hx:poll:trigger", {
			triggerSpec: spec,
			target: element
		}))) handler(element);
	}, spec.pollInterval);
	addCleanup(element, () => clearInterval(timer));
}
function load(element, spec, handler) {
	if (!passesFilter(element, spec, createEvent("load", { elt: element }))) return;
	const runOnce = () => {
		const state = stateOf(element);
		if (state.loaded) return;
		state.loaded = true;
		run(element, handler);
	};
	if (spec.delay > 0) setTimeout(runOnce, spec.delay);
	else runOnce();
}
function bindTrigger(element, spec, handler) {
	const { trigger, pollInterval = 0 } = spec;
	if (pollInterval > 0) poll(element, spec, handler);
	else if (trigger === "load" && !stateOf(element).firstInitCompleted) load(element, spec, handler);
	else listen$2(element, spec, handler);
	if (trigger === "revealed") watchRevealed(element);
	if (trigger === "intersect") watchIntersection(element, spec);
}
const extensionApi = {
	addTriggerHandler: (element, spec, _state, handler) => bindTrigger(element, spec, handler),
	bodyContains: (node) => node.isConnected,
	canAccessLocalStorage: () => !!readCache(),
	filterValues,
	findThisElement: holderOf,
	getAttributeValue: own,
	getClosestAttributeValue: inherited,
	getClosestMatch: nearest,
	getExpressionVars: extraValues,
	getHeaders: headersFor,
	getInputValues: gatherFields,
	getInternalData: stateOf,
	getSwapSpecification: swapSpecOf,
	getTarget: targetOf,
	getTriggerSpecs: triggersOf,
	hasAttribute: has,
	makeFragment: parseReply,
	makeSettleInfo: startSettling,
	mergeObjects: (first, second) => ({
		...first,
		...second
	}),
	oobSwap: swapOutOfBand,
	querySelectorExt: (from, selector) => typeof from === "string" ? select(document.body, from) : select(from, selector),
	settleImmediately: runTasks,
	shouldCancel: wouldNavigate,
	swap,
	triggerErrorEvent: fireError,
	triggerEvent: fire,
	withExtensions
};
const STOP_POLLING = 286;
function fireListed(element, header) {
	if (header === null) return;
	if (!header.startsWith("{")) {
		for (const name of header.split(",")) fire(element, name.trim(), []);
		return;
	}
	for (const [name, value] of Object.entries(parseJson(header) ?? {})) {
		const detail = value?.constructor === Object ? value : { value };
		element = resolve(detail.target ?? element);
		fire(element, name, detail);
	}
}
function followsRedirect(info, ajax) {
	const { xhr } = info;
	const location = xhr.getResponseHeader("HX-Location");
	if (location !== null) {
		const { path, ...context } = location.startsWith("{") ? JSON.parse(location) : { path: location };
		ajax("get", path, {
			...context,
			push: context.push ?? "true"
		});
		return true;
	}
	const redirect = xhr.getResponseHeader("HX-Redirect");
	const refreshes = xhr.getResponseHeader("HX-Refresh") === "true";
	if (redirect !== null) replaceable.location.href = redirect;
	if (refreshes) replaceable.location.reload();
	if (redirect === null && !refreshes) return false;
	return info.keepIndicators = true;
}
function historyUpdateFor(element, info) {
	const { xhr, etc, pathInfo } = info;
	const pushHeader = xhr.getResponseHeader("HX-Push") ?? xhr.getResponseHeader("HX-Push-Url");
	const header = pushHeader ?? xhr.getResponseHeader("HX-Replace-Url");
	if (header === "false") return;
	if (header) return {
		type: pushHeader ? "push" : "replace",
		path: header
	};
	const push = etc.push || inherited(element, "hx-push-url");
	const replace = etc.replace || inherited(element, "hx-replace-url");
	const replaces = !push && !!replace && replace !== "false";
	const wanted = replaces ? replace : push || `${!!info.boosted}`;
	if (wanted === "false") return;
	const path = `${wanted}` === "true" ? pathInfo.responsePath || pathInfo.finalRequestPath : wanted;
	const anchor = pathInfo.anchor && !path.includes("#") ? "#" + pathInfo.anchor : "";
	return {
		type: replaces ? "replace" : "push",
		path: path + anchor
	};
}
function retarget(element, selector) {
	const target = selector === "this" ? element : select(element, selector);
	if (isElement(target)) return target;
	fireError(element, "htmx:targetError", { target: selector });
	throw new Error(`The reply's target, "${selector}", matches nothing.`);
}
const ruleFor = (status) => config.responseHandling.find(({ code = "" }) => new RegExp(code).test(`${status}`)) ?? { swap: false };
function swapResponse(element, info, decided, update) {
	const { xhr, target } = info;
	if (xhr.status === STOP_POLLING) stateOf(element).cancelled = true;
	const text = transformed(decided.serverResponse, xhr, element);
	if (update) savePage();
	const spec = {
		ignoreTitle: decided.ignoreTitle,
		...swapSpecOf(element, decided.swapOverride)
	};
	addClass(target, config.swappingClass);
	const selector = xhr.getResponseHeader("HX-Reselect") ?? (info.select || decided.selectOverride);
	const fireLater = (header) => () => fireListed(element.isConnected ? element : document.body, xhr.getResponseHeader(header));
	swap(target, text, spec, {
		select: selector === "unset" ? null : selector || inherited(element, "hx-select"),
		selectOOB: info.etc.selectOOB || inherited(element, "hx-select-oob"),
		eventInfo: info,
		anchor: info.pathInfo.anchor,
		contextElement: element,
		beforeSwapCallback: () => update && updateHistory(update, info),
		afterSwapCallback: fireLater("HX-Trigger-After-Swap"),
		afterSettleCallback: fireLater("HX-Trigger-After-Settle")
	});
}
function handleResponse(element, info, ajax) {
	const { xhr, target: firstTarget } = info;
	if (!fire(element, "htmx:beforeOnLoad", info)) return;
	fireListed(element, xhr.getResponseHeader("HX-Trigger"));
	if (followsRedirect(info, ajax)) return;
	const update = historyUpdateFor(element, info);
	const rule = ruleFor(xhr.status);
	for (const selector of [rule.target, xhr.getResponseHeader("HX-Retarget")]) if (selector) info.target = retarget(element, selector);
	const decided = {
		shouldSwap: rule.swap,
		serverResponse: xhr.response,
		isError: !!rule.error,
		ignoreTitle: config.ignoreTitle || rule.ignoreTitle,
		selectOverride: rule.select,
		swapOverride: xhr.getResponseHeader("HX-Reswap") ?? info.etc.swapOverride ?? rule.swapOverride,
		...info
	};
	if (rule.event && !fire(firstTarget, rule.event, decided)) return;
	if (!fire(firstTarget, "htmx:beforeSwap", decided)) return;
	const { target, isError } = decided;
	Object.assign(info, {
		target,
		failed: isError,
		successful: !isError
	});
	if (decided.shouldSwap) swapResponse(element, info, decided, update);
	if (isError) fireError(element, "htmx:responseError", {
		error: `Response Status Error Code ${xhr.status} from ${info.pathInfo.requestPath}`,
		...info
	});
}
function takeTurn(element, event, retry) {
	const sync = inherited(element, "hx-sync");
	const [selector, strategy] = sync?.split(":").map((part) => part.trim()) ?? [];
	const holder = sync ? selectFor(element, "hx-sync", selector) : element;
	if (!holder) throw new TypeError(`hx-sync="${sync}" matches nothing.`);
	const state = stateOf(holder);
	const [mode, keeps = "last"] = (strategy || (sync ? "drop" : "")).split(/\s+/);
	if (state.turn && (mode === "abort" || mode === "drop" && !state.turn.isAbortable)) return;
	if (mode === "replace" || state.turn?.isAbortable) fire(holder, "htmx:abort");
	if (state.turn && !state.turn.isAbortable) {
		const kept = mode === "queue" ? keeps : triggerBehind(element, event)?.queue ?? "last";
		const queue = state.queue ??= [];
		if (kept === "last") queue.splice(0, queue.length, retry);
		else if (kept === "all" || kept === "first" && !queue.length) queue.push(retry);
		return;
	}
	const turn = {
		isAbortable: mode === "abort",
		end() {
			if (state.turn !== turn) return;
			state.turn = void 0;
			state.queue?.shift()?.();
		}
	};
	return state.turn = turn;
}
function abortTurn(event) {
	stateOf(event.detail?.elt ?? event.target).turn?.xhr?.abort();
}
const VERBS = [
	"get",
	"post",
	"put",
	"delete",
	"patch"
];
const FAILURES = {
	onerror: "sendError",
	onabort: "sendAbort",
	ontimeout: "timeout"
};
function isAllowed(element, path, request) {
	const url = new URL(path, document.baseURI);
	const sameHost = url.origin === (location.protocol === "about:" ? origin : location.origin);
	if (config.selfRequestsOnly && !sameHost) return false;
	return fire(element, "htmx:validateUrl", {
		url,
		sameHost,
		...request
	});
}
function responsePathOf({ responseURL: url }) {
	if (!url) return;
	try {
		const { pathname, search } = new URL(url);
		return pathname + search;
	} catch {
		fireError(document.body, "htmx:badResponseUrl", { url });
	}
}
function receive(element, info, hidePending) {
	const ancestors = [];
	for (let above = element.parentElement; above; above = above.parentElement) ancestors.push(above);
	info.pathInfo.responsePath = responsePathOf(info.xhr);
	try {
		if (info.etc.handler) info.etc.handler(element, info);
		else handleResponse(element, info, ajax);
	} catch (error) {
		fireError(element, "htmx:onLoadError", {
			error,
			...info
		});
		throw error;
	} finally {
		if (!info.keepIndicators) hidePending();
	}
	const announceEnd = (target) => {
		fire(target, "htmx:afterRequest", info);
		fire(target, "htmx:afterOnLoad", info);
	};
	announceEnd(element);
	const survivor = !element.isConnected && ancestors.find((each) => each.isConnected);
	if (survivor) announceEnd(survivor);
}
function reportProgress(element, xhr) {
	for (const type of [
		"loadstart",
		"loadend",
		"progress",
		"abort"
	]) {
		const report = ({ lengthComputable, loaded, total }) => fire(element, `htmx:xhr:${type}`, {
			lengthComputable,
			loaded,
			total
		});
		xhr.addEventListener(type, report);
		xhr.upload.addEventListener(type, report);
	}
}
function send(call, target, turn, done, answer) {
	const { element, overrides } = call;
	const options = mergedObjects(element, "hx-request");
	const request = describe(call, target, options, answer);
	if (!fire(element, "htmx:configRequest", request)) return;
	if (request.errors?.length) return void fire(element, "htmx:validation:halted", request);
	const { path, useUrlParams } = request;
	const data = toFormData(request.parameters);
	const url = useUrlParams ? withQuery(path, data) : path;
	if (!isAllowed(element, url, request)) {
		fireError(element, "htmx:invalidPath", request);
		return done(true);
	}
	const xhr = turn.xhr = openRequest(request.verb.toUpperCase(), url, {
		timeout: request.timeout,
		credentials: request.withCredentials ? "include" : void 0
	});
	xhr.overrideMimeType("text/html");
	if (!options.noHeaders) setHeaders(xhr, request.headers);
	const anchor = path.split("#")[1];
	const info = {
		xhr,
		target,
		requestConfig: request,
		etc: overrides,
		boosted: request.boosted,
		select: overrides.select ?? null,
		pathInfo: {
			requestPath: path,
			finalRequestPath: url,
			responsePath: null,
			anchor
		}
	};
	let hidePending = () => {};
	xhr.onload = () => {
		try {
			receive(element, info, hidePending);
			done();
		} finally {
			turn.end();
		}
	};
	for (const [handler, name] of Object.entries(FAILURES)) xhr[handler] = () => {
		hidePending();
		fireError(element, "htmx:afterRequest", info);
		fireError(element, `htmx:${name}`, info);
		done(true);
		turn.end();
	};
	if (!fire(element, "htmx:beforeRequest", info)) return;
	hidePending = showPending(element);
	reportProgress(element, xhr);
	fire(element, "htmx:beforeSend", info);
	xhr.send(useUrlParams ? null : bodyOf(xhr, element, data));
	return true;
}
function withSubmitter(call) {
	const submitter = submitterOf(call.element);
	const verb = submitter?.getAttribute("formmethod")?.toLowerCase();
	if (verb !== void 0 && !VERBS.includes(verb)) return;
	return {
		...call,
		verb: verb ?? call.verb,
		path: submitter?.getAttribute("formaction") ?? call.path
	};
}
function makeRequest(asked, done = () => {}, isConfirmed) {
	const { element, event, overrides } = asked;
	if (!element.isConnected) return done();
	mayHaveExtensions(element);
	const { targetOverride: target = targetOf(element) } = overrides;
	if (!isElement(target)) {
		fireError(element, "htmx:targetError", { target: inherited(element, "hx-target") });
		return done(true);
	}
	const call = withSubmitter(asked);
	if (!call) return done();
	const question = inherited(element, "hx-confirm");
	if (isConfirmed === void 0) {
		const { verb, path } = call;
		const issueRequest = (skipsQuestion) => overrides.returnPromise ? promiseRequest(call, !!skipsQuestion) : makeRequest(call, done, !!skipsQuestion);
		if (!fire(element, "htmx:confirm", {
			target,
			path,
			verb,
			triggeringEvent: event,
			etc: overrides,
			issueRequest,
			question
		})) return done();
	}
	const turn = takeTurn(element, event, () => makeRequest(call));
	if (!turn) return done();
	let isUnderWay = false;
	try {
		const request = inherited(element, "hx-prompt");
		const answer = request ? prompt(request) : void 0;
		if (answer === null) return;
		if (request && !fire(element, "htmx:prompt", {
			prompt: answer,
			target
		})) return;
		if (question && !isConfirmed && !confirm(question)) return;
		isUnderWay = send(call, target, turn, done, answer);
	} finally {
		if (!isUnderWay) {
			done();
			turn.end();
		}
	}
}
function promiseRequest(call, isConfirmed) {
	let done;
	const ended = new Promise((succeed, fail) => {
		done = (hasFailed) => hasFailed ? fail() : succeed();
	});
	makeRequest(call, done, isConfirmed);
	return ended;
}
function ajax(verb, path, given) {
	const { source, event, target, swap, ...rest } = isElement(given) || typeof given === "string" ? { target: given } : given ?? {};
	const element = resolve(source);
	const targetOverride = target ? resolve(target) : source && !element ? null : void 0;
	const overrides = {
		...rest,
		targetOverride,
		swapOverride: swap,
		returnPromise: true
	};
	return promiseRequest({
		verb: verb.toLowerCase(),
		path,
		element: element ?? document.body,
		event,
		overrides
	});
}
const activeAttributes = () => [
	...VERBS,
	"trigger",
	"ext",
	"sse",
	"ws"
].map((name) => "hx-" + name);
const ACTIVE_NAME = /^(data-)?hx-(get|post|put|delete|patch|trigger|ext|sse|ws)$/;
let selector;
function forgetSelector() {
	selector = void 0;
}
const activeSelector = () => selector ??= ["form,[type=submit],a[hx-boost],a[data-hx-boost],[hx-boost] a,[data-hx-boost] a", ...[...extensions.values()].flatMap((extension) => extension.getSelectors() ?? [])].join();
const requester = (verb, path) => (element, event) => isDisabled(element) ? cleanUp(element) : makeRequest({
	verb,
	path,
	element,
	event,
	overrides: {}
});
function boostedRequester(element) {
	if (element instanceof HTMLAnchorElement) {
		const href = element.getAttribute("href") ?? "";
		return element.hostname === location.hostname && /^[^#]/.test(href) && /^(_self)?$/.test(element.target) ? requester("get", href) : void 0;
	}
	const verb = element.getAttribute("method")?.toLowerCase() || "get";
	if (!(element instanceof HTMLFormElement) || verb === "dialog") return;
	const action = element.getAttribute("action") || location.href;
	return requester(verb, verb === "get" ? action.replace(/\?[^#]+/, "") : action);
}
function handlersOf(element, names) {
	const verbs = VERBS.filter((verb) => names.includes("hx-" + verb) && has(element, "hx-" + verb));
	if (verbs.length) return verbs.map((verb) => requester(verb, own(element, "hx-" + verb)));
	const hasTrigger = names.includes("hx-trigger");
	const isBoostable = element instanceof HTMLAnchorElement || element instanceof HTMLFormElement;
	if (!hasTrigger && !isBoostable) return [];
	if (inherited(element, "hx-boost") !== "true") return hasTrigger ? [() => {}] : [];
	const boosted = boostedRequester(element);
	if (!boosted) return [];
	stateOf(element).boosted = true;
	return [boosted];
}
function warnOfUnsupported(element) {
	for (const name of ["hx-sse", "hx-ws"]) if (has(element, name)) warnUnsupported(name);
	for (const name of extensionNames(element)) {
		if (!name || name.startsWith("ignore:") || extensions.has(name)) continue;
		warnUnsupported(`the extension "${name}", unless the page loads its script`);
	}
}
function start$2(element) {
	fire(element, "htmx:beforeProcessNode");
	const names = element.getAttributeNames().join();
	if (/hx-(ext|sse|ws)/.test(names)) warnOfUnsupported(element);
	const handlers = handlersOf(element, names);
	const specs = handlers.length ? triggersOf(element) : [];
	const state = stateOf(element);
	const bind = state.boosted ? listen$2 : bindTrigger;
	for (const handler of handlers) for (const spec of specs) bind(element, spec, handler);
	trackButtons(element);
	state.firstInitCompleted = true;
	fire(element, "htmx:afterProcessNode");
}
function resetIfChanged(element, names) {
	let signature = "";
	for (const name of names) {
		const value = element.getAttribute(name);
		if (value) signature += `${name}=${value} `;
	}
	if (stateOf(element).signature === signature) return false;
	resetState(element);
	stateOf(element).signature = signature;
	return true;
}
function isActive(element, names) {
	if (names.some((name) => ACTIVE_NAME.test(name))) return true;
	return (element instanceof HTMLAnchorElement || element instanceof HTMLFormElement || names.includes("type") || mayHaveExtensions()) && element.matches(activeSelector());
}
function process(root) {
	if (isElement(root)) {
		if (isDisabled(root)) return cleanUp(root);
		mayHaveExtensions(root);
	}
	const changed = [];
	const visit = (element) => {
		const names = element.hasAttributes() ? element.getAttributeNames() : [];
		if (names.includes("hx-ext") || names.includes("data-hx-ext")) mayHaveExtensions(element);
		if (element === root || isActive(element, names)) {
			if (element !== root && isDisabled(element)) cleanUp(element);
			else if (resetIfChanged(element, names)) changed.push(element);
		}
		if (names.some(isHandler)) bindHandlers(element);
		visitChildren(element);
	};
	const visitChildren = (parent) => {
		for (let child = parent.firstElementChild; child; child = child.nextElementSibling) visit(child);
	};
	if (isElement(root)) visit(root);
	else visitChildren(root);
	changed.forEach(start$2);
}
function hasParsedDocument() {
	if (document.readyState !== "interactive") return document.readyState === "complete";
	const [timing] = performance.getEntriesByType("navigation");
	return timing?.domContentLoadedEventStart > 0;
}
function whenReady(task) {
	if (hasParsedDocument()) task();
	else document.addEventListener("DOMContentLoaded", task, { once: true });
}
function listen$1(method, given) {
	const [target, type, listener, options] = typeof given[1] === "function" ? ["body", ...given] : given;
	whenReady(() => resolve(target)[method](type, listener, options));
	return listener;
}
function changeLater(target, delay, change) {
	if (delay) setTimeout(change, delay, resolve(target));
	else change(resolve(target));
}
const functions = {
	version: "2.0.11",
	ajax,
	swap,
	parseInterval,
	process: (root) => process(resolve(root)),
	values: (element, verb = "post") => gatherFields(element, verb).values,
	on: (...given) => listen$1("addEventListener", given),
	off: (...given) => listen$1("removeEventListener", given),
	onLoad: (callback) => functions.on("htmx:load", ({ detail }) => callback(detail.elt)),
	trigger: (target, name, detail) => fire(resolve(target), name, detail),
	find: (root, selector) => typeof root === "string" ? document.querySelector(root) : root.querySelector(selector),
	findAll: (root, selector) => typeof root === "string" ? document.querySelectorAll(root) : root.querySelectorAll(selector),
	closest: (target, selector) => resolve(target)?.closest?.(selector) ?? null,
	remove: (target, delay) => changeLater(target, delay, (element) => element.parentNode?.removeChild(element)),
	addClass: (target, name, delay) => changeLater(target, delay, (element) => addClass(element, name)),
	removeClass: (target, name, delay) => changeLater(target, delay, (element) => removeClass(element, name)),
	toggleClass: (target, name) => void resolve(target).classList.toggle(name),
	takeClass(target, name) {
		const element = resolve(target);
		for (const sibling of element.parentNode.querySelectorAll(":scope>*")) removeClass(sibling, name);
		addClass(element, name);
	},
	defineExtension(name, extension) {
		extension.init?.(extensionApi);
		addExtension(name, extension);
		expectExtensions();
		forgetSelector();
	},
	removeExtension(name) {
		extensions.delete(name);
		forgetSelector();
	},
	_: () => warnUnsupported("htmx._"),
	logAll() {
		replaceable.logger = (element, name, detail) => printMessage(name, element, detail);
	},
	logNone() {
		replaceable.logger = null;
	}
};
function createApi() {
	const api = Object.assign(replaceable, functions, {
		location,
		config
	});
	return Object.defineProperty(api, "config", {
		get: () => config,
		set: (options) => Object.assign(config, options)
	});
}
let wasNamed = false;
const headSupport = { onEvent: () => wasNamed = true };
function mergeHead(text, mode) {
	const [markup] = HEAD.exec(text ?? "") ?? [];
	if (!markup) return;
	const { head } = parsePage(markup);
	const appends = (own(head, "hx-head") || mode) === "append";
	const incoming = new Map([...head.children].map((element) => [element.outerHTML, element]));
	const [added, kept, removed, copies] = [
		[],
		[],
		[],
		[]
	];
	const mayRemove = (headElement) => fire(document.body, "htmx:removingHeadElement", { headElement });
	for (const element of [...document.head.children]) {
		const key = element.outerHTML;
		const runsAgain = own(element, "hx-head") === "re-eval";
		const stays = incoming.has(key) || own(element, "hx-preserve") === "true";
		if (runsAgain && (stays || appends)) {
			removed.push(element);
			if (!stays) copies.push(element.cloneNode(true));
		} else if (stays) {
			incoming.delete(key);
			kept.push(element);
		} else if (!appends && mayRemove(element)) removed.push(element);
	}
	for (const element of [...copies, ...incoming.values()]) {
		const headElement = fragmentOf([element]);
		if (!fire(document.body, "htmx:addingHeadElement", { headElement })) continue;
		added.push(...placeNodes(document.head, "bottom", headElement, scriptOptions()));
	}
	for (const element of removed) if (mayRemove(element)) document.head.removeChild(element);
	fire(document.body, "htmx:afterHeadMerge", {
		added,
		kept,
		removed
	});
}
function listenForHeads() {
	const isOn = () => extensions.get("head-support")?.onEvent === headSupport.onEvent && (wasNamed || document.querySelector("[hx-ext*=head-support],[data-hx-ext*=head-support]"));
	const on = (type, listener) => document.addEventListener(type, (event) => isOn() && listener(event.detail));
	const mayMerge = (detail) => fire(document.body, "htmx:beforeHeadMerge", detail);
	on("htmx:afterSwap", (detail) => {
		const { xhr, boosted } = detail;
		if (xhr && mayMerge(detail)) mergeHead(xhr.response, boosted ? "merge" : "append");
	});
	on("htmx:historyRestore", (detail) => {
		if (mayMerge(detail)) mergeHead(detail.serverResponse ?? detail.item.head, "merge");
	});
	on("htmx:historyItemCreated", ({ item }) => item.head = document.head.outerHTML);
}
function typedValues(data, extra) {
	const values = toObject(data);
	for (const name in values) if (Object.hasOwn(extra, name)) values[name] = extra[name];
	return values;
}
const jsonEncoding = {
	onEvent(name, { detail }) {
		if (name === "htmx:configRequest") detail.headers["Content-Type"] = "application/json";
	},
	encodeParameters: (_xhr, data, element) => JSON.stringify(typedValues(data, extraValues(element)))
};
function optionsOf(style) {
	const [isMorph, text = "outerHTML"] = /^morph(?::(.*))?$/.exec(style) ?? [];
	if (!isMorph) return;
	return /^(inn|out)erHTML$/.test(text) ? { morphStyle: text } : compileScript(text)();
}
const hasModel = (field) => field.getAttributeNames().some((name) => /^\w-model/.test(name));
function showServerValues(root, spared) {
	for (const field of [root, ...root.querySelectorAll("input,textarea,select")]) {
		if (field === spared || hasModel(field) || field.closest("[hx-preserve],[c-preserve]")) continue;
		if (field instanceof HTMLSelectElement) for (const option of field.options) option.selected = option.defaultSelected;
		else if (field.matches("input,textarea")) {
			const input = field;
			if (/checkbox|radio/.test(input.type)) input.checked = input.defaultChecked;
			else if (input.type !== "file" && input.value !== input.defaultValue) input.value = input.defaultValue;
		}
	}
}
const CLOSED_MARK = "data-closed-by-htmx";
function markClosed(content) {
	for (const element of content.querySelectorAll(":is(details,dialog):not([open])")) if (!element.getAttributeNames().some((name) => name.endsWith(":open"))) element.setAttribute(CLOSED_MARK, "");
}
function closeMarked(root) {
	for (const element of [root, ...root.querySelectorAll(`[${CLOSED_MARK}]`)]) {
		if (!element.hasAttribute(CLOSED_MARK)) continue;
		element.removeAttribute(CLOSED_MARK);
		element.removeAttribute("open");
	}
}
function protect(element, content) {
	const next = content.getElementById(element.getAttribute("id") ?? "");
	if (!next || element.hasAttribute("c-preserve")) return;
	const both = [element, next];
	for (const each of both) each.setAttribute("c-preserve", "");
	return () => both.forEach((each) => each.removeAttribute("c-preserve"));
}
const morphing = {
	isInlineSwap: (style) => optionsOf(style)?.morphStyle !== "innerHTML",
	handleSwap(style, target, content) {
		const options = optionsOf(style);
		if (!options) return;
		const { morphStyle, ignoreActive, ignoreActiveValue, ...others } = options;
		if (others.restoreFocus) delete others.restoreFocus;
		for (const name in others) warnUnsupported(`the morph option "${name}"`);
		const isInner = morphStyle === "innerHTML" || target === document.body;
		const spared = ignoreActive || ignoreActiveValue ? document.activeElement : null;
		const incoming = fragmentOf([...content.childNodes].filter((node) => !(node instanceof Text)));
		markClosed(incoming);
		const unprotect = ignoreActive && spared && protect(spared, incoming);
		const nodes = placeNodes(target, isInner ? "morph update" : "morph", incoming, scriptOptions());
		if (unprotect) unprotect();
		for (const element of nodes.filter(isElement)) {
			closeMarked(element);
			showServerValues(element, spared);
		}
		return nodes;
	}
};
const HEADER = "HX-Preloaded";
const HOVER_DELAY = 100;
const CHOICES = "select,input:is([type=checkbox],[type=radio],[type=submit]),button[type=submit]";
const prepared = /* @__PURE__ */ new WeakSet();
function nearestValue(element, name) {
	const holder = holderOf(element, name);
	return holder ? own(holder, name) : "";
}
function sendUnseen(xhr, element) {
	xhr.onerror = xhr.onabort = xhr.ontimeout = null;
	xhr.onload = () => {
		if (nearestValue(element, "preload-images") === "true") document.adoptNode(parseFragment(xhr.responseText));
	};
	xhr.send();
}
const submittedUrl = (action, values) => `${action.split(/[?#]/)[0]}?${new URLSearchParams([...values])}`;
function fetchAhead(source, values) {
	const url = own(source, "hx-get") || source.getAttribute(values ? "action" : "href") || "";
	if (own(source, "hx-get") || nearestValue(source, "hx-boost") === "true") {
		ajax("get", url, {
			source,
			values,
			headers: { [HEADER]: "true" }
		});
		return;
	}
	const xhr = openRequest("GET", values ? submittedUrl(url, values) : url);
	xhr.setRequestHeader(HEADER, "true");
	sendUnseen(xhr, source);
}
function outcomesOf(control) {
	const { name, value, type, form } = control;
	const present = gatherFields(form, "post").formData;
	if (type === "submit") return [present];
	const chosen = present.getAll(name);
	const toggled = chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value];
	return (control instanceof HTMLSelectElement ? [...control.options].filter((option) => !option.selected).map((option) => option.value) : [type === "radio" ? value : toggled]).map((choice) => {
		setValue(present, name, choice);
		const ordered = new FormData();
		for (const field of form.querySelectorAll("[name]")) {
			const values = present.getAll(field.name);
			if (field.matches("select") ? values.length : values.includes(field.value)) ordered.append(field.name, field.matches("select") ? values[0] : field.value);
		}
		return ordered;
	});
}
function listen(element, preload) {
	if (prepared.has(element)) return;
	prepared.add(element);
	const written = nearestValue(element, "preload");
	const type = written.replace("always", "").trim() || "mousedown";
	let isDone = false;
	let timer;
	const run = () => {
		timer = void 0;
		if (!isDone) preload();
		isDone = !written.includes("always");
	};
	const on = (name, listener) => element.addEventListener(name, listener, { passive: true });
	if (type === "mouseover") {
		on(type, () => timer ??= setTimeout(run, HOVER_DELAY));
		on("mouseout", ({ target }) => target === element && (timer = void clearTimeout(timer)));
	} else on(type, run);
	if (/^mouse(down|over)$/.test(type)) on("touchstart", run);
	fire(element, "preload:init");
}
const saysThatItReads = (form) => has(form, "hx-get") || form.matches("[method=get i]");
const isReadingForm = (form) => saysThatItReads(form) || !form.matches(selectorFor("method", "hx-post", "hx-put", "hx-patch", "hx-delete"));
function prepare(element) {
	const control = element;
	if (element instanceof HTMLFormElement) {
		if (saysThatItReads(element)) element.querySelectorAll(CHOICES).forEach(prepare);
	} else if (has(element, "hx-get") || element.hasAttribute("href")) listen(element, () => fetchAhead(element));
	else if (element.matches(CHOICES) && control.form && isReadingForm(control.form)) {
		const preload = () => outcomesOf(control).forEach((each) => fetchAhead(control.form, each));
		for (const each of [...element.closest("label") ? [] : [element], ...control.labels]) listen(each, preload);
	}
}
const preloading = { onEvent(name, event) {
	const { elt, xhr, requestConfig } = event.detail;
	if (name === "htmx:afterProcessNode") for (const holder of [elt, ...elt.querySelectorAll("[preload]")]) {
		if (!holder.hasAttribute("preload")) continue;
		[holder, ...holder.querySelectorAll("[href],[hx-get],[data-hx-get]")].forEach(prepare);
	}
	else if (name === "htmx:beforeRequest" && requestConfig.headers[HEADER]) {
		event.preventDefault();
		sendUnseen(xhr, elt);
	}
} };
function patternsFor(status) {
	const [first, second] = `${status}`;
	const patterns = [
		`${first}${second}*`,
		`${first}*`,
		`${first}**`,
		"*",
		"***"
	].flatMap((pattern) => [pattern, pattern.replaceAll("*", "x")]);
	return [
		`${status}`,
		...patterns,
		...status >= 400 ? ["error"] : []
	];
}
function targetFor(element, status) {
	for (const pattern of patternsFor(status)) {
		const name = "hx-target-" + pattern;
		const selector = inherited(element, name);
		if (selector) return selectFor(element, name, selector);
	}
}
const responseTargets = { onEvent(name, { detail }) {
	if (name !== "htmx:beforeSwap" || detail.xhr.status === 200) return;
	const { xhr, requestConfig } = detail;
	const target = config.responseTargetPrefersExisting || config.responseTargetPrefersRetargetHeader && xhr.getResponseHeader("HX-Retarget") ? detail.target : targetFor(requestConfig.elt, xhr.status);
	if (!target) return;
	const isError = detail.isError ? !config.responseTargetUnsetsError : config.responseTargetSetsError;
	Object.assign(detail, {
		target,
		isError,
		shouldSwap: true
	});
} };
const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 64e3;
const streams = /* @__PURE__ */ new WeakMap();
function close(element, type) {
	const stream = streams.get(element);
	if (!stream) return;
	streams.delete(element);
	clearTimeout(stream.timer);
	fire(element, "htmx:sseClose", {
		source: stream.source,
		type
	});
	stream.source.close();
}
function connect$1(element, url, subscriptions, pause = FIRST_PAUSE) {
	const source = replaceable.createEventSource(url);
	const stream = {
		url,
		source,
		subscriptions
	};
	streams.set(element, stream);
	source.onopen = () => {
		pause = FIRST_PAUSE;
		fire(element, "htmx:sseOpen", { source });
	};
	source.onerror = (error) => {
		fireError(element, "htmx:sseError", {
			error,
			source
		});
		if (!element.isConnected) close(element, "nodeMissing");
		if (source.readyState !== EventSource.CLOSED || streams.get(element) !== stream) return;
		const nextPause = Math.min(pause * 2, LONGEST_PAUSE);
		stream.timer = setTimeout(connect$1, pause, element, url, subscriptions, nextPause);
	};
	const lastEvent = own(element, "sse-close");
	if (lastEvent) source.addEventListener(lastEvent, () => close(element, "message"));
	for (const subscription of subscriptions) source.addEventListener(...subscription);
}
function subscribe(element, name, onMessage) {
	const holder = nearest(element, (each) => streams.has(each));
	if (!holder) return;
	const { source, subscriptions } = streams.get(holder);
	const listener = (event) => {
		if (!holder.isConnected) close(holder, "nodeMissing");
		else if (element.isConnected) onMessage(event);
	};
	const subscription = [name, listener];
	subscriptions.add(subscription);
	source.addEventListener(...subscription);
	addCleanup(element, () => {
		subscriptions.delete(subscription);
		streams.get(holder)?.source.removeEventListener(...subscription);
	});
}
function swapMessage$1(element, event) {
	if (!fire(element, "htmx:sseBeforeMessage", event)) return;
	const text = transformed(event.data, null, element);
	swap(targetOf(element), text, swapSpecOf(element), { contextElement: element });
	fire(element, "htmx:sseMessage", event);
}
function start$1(element) {
	const url = own(element, "sse-connect");
	const earlier = streams.get(element);
	if (url !== earlier?.url) close(element, "nodeReplaced");
	if (url && url !== earlier?.url) {
		connect$1(element, url, earlier?.subscriptions ?? /* @__PURE__ */ new Set());
		onDisconnect(element, () => close(element, "nodeMissing"));
	}
	for (const name of own(element, "sse-swap")?.split(",") ?? []) subscribe(element, name.trim(), (event) => swapMessage$1(element, event));
	for (const { trigger } of triggersOf(element)) {
		if (!trigger.startsWith("sse:")) continue;
		subscribe(element, trigger.slice(4), (event) => {
			fire(element, trigger, event);
			fire(element, "htmx:sseMessage", event);
		});
	}
}
const serverEvents = {
	getSelectors: () => [selectorFor("sse-connect", "sse-swap")],
	onEvent(name, { detail }) {
		if (name === "htmx:afterProcessNode") start$1(detail.elt);
		if (name === "htmx:beforeCleanupElement") close(detail.elt, "nodeReplaced");
	}
};
const PASSING_FAILURES = [
	1006,
	1011,
	1012,
	1013
];
const connections = /* @__PURE__ */ new WeakMap();
function pauseBefore(retries) {
	const { wsReconnectDelay: delay } = config;
	return typeof delay === "function" ? delay(retries) : 1e3 * 2 ** Math.min(retries, 6) * Math.random();
}
function swapMessage(element, data, socketWrapper) {
	if (!fire(element, "htmx:wsBeforeMessage", {
		message: data,
		socketWrapper
	})) return;
	const message = transformed(data, null, element);
	const settling = startSettling(element);
	for (const part of [...parseReply(message).children]) swapOutOfBand(own(part, "hx-swap-oob") || "true", part, settling);
	runTasks(settling.tasks);
	fire(element, "htmx:wsAfterMessage", {
		message,
		socketWrapper
	});
}
function connect(element, url) {
	let socket;
	let retries = 0;
	let timer;
	let isClosed = false;
	const socketWrapper = {
		queue: [],
		send(message, sendElt) {
			if (socket.readyState === socket.OPEN) socketWrapper.sendImmediately(message, sendElt);
			else socketWrapper.queue.push({
				message,
				sendElt
			});
		},
		sendImmediately(message, sendElt) {
			if (sendElt && !fire(sendElt, "htmx:wsBeforeSend", {
				message,
				socketWrapper
			})) return;
			socket.send(message);
			if (sendElt) fire(sendElt, "htmx:wsAfterSend", {
				message,
				socketWrapper
			});
		},
		reconnect() {
			clearTimeout(timer);
			if (socket?.readyState === WebSocket.OPEN) socket.close();
			const address = url.startsWith("/") ? origin.replace("http", "ws") + url : url;
			const opened = socket = replaceable.createWebSocket(address);
			fire(element, "htmx:wsConnecting", { event: { type: "connecting" } });
			opened.onopen = (event) => {
				retries = 0;
				fire(element, "htmx:wsOpen", {
					event,
					socketWrapper
				});
				for (const { message, sendElt } of socketWrapper.queue.splice(0)) socketWrapper.send(message, sendElt);
			};
			opened.onclose = (event) => {
				if (!element.isConnected) close();
				if (!isClosed && opened === socket && PASSING_FAILURES.includes(event.code)) timer = setTimeout(socketWrapper.reconnect, pauseBefore(retries++));
				fire(element, "htmx:wsClose", {
					event,
					socketWrapper
				});
			};
			opened.onerror = (error) => fireError(element, "htmx:wsError", {
				error,
				socketWrapper
			});
			opened.addEventListener("message", ({ data }) => element.isConnected ? swapMessage(element, data, socketWrapper) : close());
		}
	};
	function close() {
		if (isClosed) return;
		isClosed = true;
		connections.delete(element);
		clearTimeout(timer);
		socket.close();
	}
	connections.set(element, {
		url,
		wrapper: socketWrapper,
		close
	});
	socketWrapper.reconnect();
	onDisconnect(element, close);
}
function filtered(values, element) {
	const names = new FormData();
	for (const name in values) names.set(name, "");
	return Object.fromEntries([...filterValues(names, element).keys()].map((name) => [name, values[name]]));
}
function sendValues(element, event) {
	const holder = nearest(element, (each) => connections.has(each));
	if (!holder) return;
	const socketWrapper = connections.get(holder).wrapper;
	const headers = headersFor(element, targetOf(element));
	const { errors, formData } = gatherFields(element, "post");
	const values = {
		...toObject(formData),
		...extraValues(element, event)
	};
	const detail = {
		unfilteredParameters: values,
		parameters: filtered(values, element),
		headers,
		errors,
		triggeringEvent: event,
		messageBody: void 0,
		socketWrapper
	};
	if (!fire(element, "htmx:wsConfigSend", detail)) return;
	if (errors.length) return void fire(element, "htmx:validation:halted", errors);
	const body = detail.messageBody ?? JSON.stringify({
		...detail.parameters,
		HEADERS: detail.headers || void 0
	});
	socketWrapper.send(body, element);
}
function start(element) {
	const url = own(element, "ws-connect");
	const earlier = connections.get(element);
	if (url !== earlier?.url) earlier?.close();
	if (url && url !== earlier?.url) connect(element, url);
	if (!has(element, "ws-send")) return;
	for (const spec of triggersOf(element)) bindTrigger(element, spec, sendValues);
}
const BUILT_IN_EXTENSIONS = {
	"head-support": headSupport,
	"json-enc": jsonEncoding,
	morph: morphing,
	preload: preloading,
	"response-targets": responseTargets,
	sse: serverEvents,
	ws: {
		getSelectors: () => [selectorFor("ws-connect", "ws-send")],
		onEvent(name, { detail }) {
			if (name === "htmx:beforeProcessNode") start(detail.elt);
			if (name === "htmx:beforeCleanupElement") connections.get(detail.elt)?.close();
		}
	}
};
function followLibrary() {
	document.addEventListener("mix:load", () => process(document.body));
	document.addEventListener("mix:swap", ({ detail }) => detail.nodes.filter(isElement).forEach(process));
	const attributes = activeAttributes().flatMap((name) => [name, "data-" + name]);
	const inIslands = `[c-app] :is(${attributes.map((name) => `[${name}]`)},[hx-boost] a,[hx-boost] form,[type=submit][form])`;
	observeElements({
		attributes,
		selector: () => document.querySelector("[c-app]") ? inIslands : "[c-app]",
		enter(element) {
			if (element.closest("[c-app]") && !nearest(element, (each) => unsettled.has(each))) process(element);
		}
	});
}
function startDocument() {
	const meta = document.querySelector("meta[name=htmx-config]");
	Object.assign(config, meta && parseJson(meta.content));
	if (config.includeIndicatorStyles) addIndicatorStyles();
	document.addEventListener("htmx:abort", abortTurn);
	listenForHeads();
	startHistory();
	process(document.body);
	followLibrary();
	setTimeout(() => fire(document.body, "htmx:load"));
}
function startHtmx() {
	const page = globalThis;
	if (page.htmx?.process) return page.htmx;
	const htmx = page.htmx = createApi();
	processing.process = process;
	for (const [name, extension] of Object.entries(BUILT_IN_EXTENSIONS)) addExtension(name, extension);
	whenReady(startDocument);
	return htmx;
}
export { startHtmx };

//# sourceMappingURL=framework.htmx.mjs.map