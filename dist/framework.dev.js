/*! blockframe 1.0.0 | MIT | includes alien-signals and idiomorph: see LICENSES.txt */
(function(global, factory) {
	typeof exports === "object" && typeof module !== "undefined" ? factory(exports) : typeof define === "function" && define.amd ? define(["exports"], factory) : (global = typeof globalThis !== "undefined" ? globalThis : global || self, factory(global.Framework = {}));
})(this, function(exports) {
	"use strict";
	const RECORD = /* @__PURE__ */ Symbol.for("blockframe");
	function shared(name, create) {
		const host = globalThis;
		const record = host[RECORD] ??= {};
		return record[name] ??= create();
	}
	const configuration = () => shared("configuration", () => ({}));
	function configure(options) {
		const globals = options?.globals ?? false;
		if (typeof globals !== "boolean" && !Array.isArray(globals)) throw new TypeError(`"globals" must be true or an array of names, not ${String(globals)}.`);
		Object.assign(configuration(), options);
	}
	const tooDeep = (what) => /* @__PURE__ */ new RangeError(`${what} are nested more than 500 levels deep. Does one contain itself?`);
	let depth = 0;
	function descend(what, task) {
		try {
			if (++depth > 500) throw tooDeep(what);
			return task();
		} finally {
			depth--;
		}
	}
	function loopBreaker(complain) {
		let rounds = 0;
		let isBroken = false;
		return (task) => {
			if (isBroken) return;
			isBroken = rounds === 100;
			if (isBroken) return complain(`stopped after 100 rounds.`);
			rounds++;
			try {
				task();
			} finally {
				if (!--rounds) isBroken = false;
			}
		};
	}
	const isObject = (value) => typeof value === "object" && value !== null;
	const isFunction = (value) => typeof value === "function";
	function isPlainObject(value) {
		if (!isObject(value)) return false;
		const prototype = Object.getPrototypeOf(value);
		return !prototype || !Object.getPrototypeOf(prototype);
	}
	function deepClone(value, copies = /* @__PURE__ */ new Map()) {
		if (copies.has(value)) return copies.get(value);
		if (value instanceof Date) return new Date(value);
		const remember = (copy) => (copies.set(value, copy), copy);
		const clone = (item) => descend("Objects", () => deepClone(item, copies));
		if (value instanceof Map) {
			const copy = remember(/* @__PURE__ */ new Map());
			for (const [key, item] of value) copy.set(key, clone(item));
			return copy;
		}
		if (value instanceof Set) {
			const copy = remember(/* @__PURE__ */ new Set());
			for (const item of value) copy.add(clone(item));
			return copy;
		}
		if (!Array.isArray(value) && !isPlainObject(value)) return value;
		const copy = remember(Array.isArray(value) ? [...value] : { ...value });
		for (const key of Object.keys(copy)) copy[key] = clone(copy[key]);
		return copy;
	}
	function decode(text) {
		try {
			return decodeURIComponent(text);
		} catch {
			return text;
		}
	}
	const trusted$1 = () => shared("policy", () => {
		const rules = {
			createHTML: String,
			createScript: String,
			createScriptURL: String
		};
		try {
			return trustedTypes.createPolicy("blockframe", rules);
		} catch {
			return rules;
		}
	});
	const HTML = "http://www.w3.org/1999/xhtml";
	const SVG = "http://www.w3.org/2000/svg";
	const MATHML = "http://www.w3.org/1998/Math/MathML";
	function isElement(node) {
		const type = node?.nodeType;
		return type === 1 || typeof type === "object" && node instanceof HTMLFormElement;
	}
	const isText = (node) => node?.nodeType === 3;
	const idOf = (element) => element.getAttribute("id");
	function nameOf$2({ nodeName }) {
		return typeof nodeName === "string" ? nodeName : "FORM";
	}
	const parentOf = (node) => Reflect.get(Node.prototype, "parentNode", node);
	function parentElementOf(node) {
		const parent = parentOf(node);
		return isElement(parent) ? parent : void 0;
	}
	const removeNode = (node) => parentOf(node)?.removeChild(node);
	const is = (element, selector) => Element.prototype.matches.call(element, selector);
	const closest = (element, selector) => Element.prototype.closest.call(element, selector);
	function closestAround(node, selector) {
		const parent = parentElementOf(node);
		return parent && closest(parent, selector);
	}
	const contains = (outer, inner) => Node.prototype.contains.call(outer, inner);
	const focusIn = (node) => node.getRootNode().activeElement;
	function findAll(root, selector) {
		const found = [...root.querySelectorAll?.(selector) ?? []];
		if (isElement(root) && is(root, selector)) found.unshift(root);
		return found;
	}
	const namespaceOf = (name, outer) => name === "svg" ? SVG : name === "math" ? MATHML : outer;
	const namespaceInside = (namespace, name) => namespace === "http://www.w3.org/1999/xhtml" || /^(foreignObject|desc|title|m[inos]|mtext)$/.test(name) ? HTML : namespace ?? "http://www.w3.org/1999/xhtml";
	const namespaceIn = (parent) => parent instanceof HTMLElement || !isElement(parent) ? HTML : namespaceInside(parent.namespaceURI, parent.localName);
	let beforeWrite;
	function followWrites(follower) {
		beforeWrite = follower;
	}
	function writeAttribute(element, name, text) {
		beforeWrite?.(element, name, text);
		if (text === null) element.removeAttribute(name);
		else if (name === "style") element.style.cssText = text;
		else if (name === "xlink:href") element.setAttributeNS("http://www.w3.org/1999/xlink", name, text);
		else element.setAttribute(name, /^srcdoc$/i.test(name) ? trusted$1().createHTML(text) : text);
	}
	function copyAttribute(element, source, name) {
		const text = source.getAttribute(name);
		if (text === element.getAttribute(name)) return;
		if (text === null || name === "style" || name === "srcdoc") writeAttribute(element, name, text);
		else element.setAttributeNode(source.getAttributeNode(name).cloneNode());
	}
	const checks = {};
	const printWarning = (...parts) => console.warn(...parts);
	const printInfo = (...parts) => console.info(...parts);
	const printError = (...parts) => console.error(...parts);
	function report(error, source, element) {
		checks.reported?.(error, source, element);
		const { onError } = configuration();
		try {
			if (onError) onError(error, {
				source,
				element
			});
			else printError(error);
		} catch (failure) {
			printError(error, failure);
		}
	}
	function catching(task, fail) {
		try {
			const result = task();
			if (isThenable(result)) result.then(void 0, fail);
		} catch (error) {
			fail(error);
		}
	}
	const attempt = (task, source, element) => catching(task, (error) => report(error, source, element));
	const isThenable = (value) => typeof value?.then === "function";
	const messageOf = (error) => error?.message ?? String(error);
	const resolveUrl = (url) => new URL(url, document.baseURI);
	function parseUrl(url, base = document.baseURI) {
		try {
			return new URL(url, base);
		} catch {
			return;
		}
	}
	const withoutFragment = (url) => url.split("#")[0];
	const decodeFragment = (fragment) => new URLSearchParams(`=${fragment.replace(/[&+]/g, encodeURIComponent)}`).get("");
	const elementNamed = (name) => document.getElementById(name) ?? [...document.querySelectorAll("a[name]")].find((anchor) => anchor.getAttribute("name") === name);
	function findAnchor() {
		const fragment = location.hash.slice(1);
		return fragment ? elementNamed(fragment) ?? elementNamed(decodeFragment(fragment)) : void 0;
	}
	const namesTop = () => location.href.includes("#") && /^(top)?$/i.test(decodeFragment(location.hash.slice(1)));
	function parseHTML(html, namespace = HTML) {
		const template = document.createElement("template");
		const wrapper = namespace === "http://www.w3.org/1999/xhtml" ? "" : namespace === "http://www.w3.org/2000/svg" ? "<svg>" : "<math>";
		template.innerHTML = trusted$1().createHTML(wrapper + html);
		const { content } = template;
		if (wrapper) content.firstChild.replaceWith(...content.firstChild.childNodes);
		return content;
	}
	let inert;
	const inertDocument = () => inert ??= document.createElement("template").content.ownerDocument;
	function fragmentOf(nodes, owner = inertDocument()) {
		const fragment = owner.createDocumentFragment();
		for (const node of [...nodes]) fragment.append(node);
		return fragment;
	}
	const parseDocument = (html) => new DOMParser().parseFromString(trusted$1().createHTML(html), "text/html");
	const JAVASCRIPT = /^\s*(module|(text|application)\/(x-)?(java|ecma|j|live)script[\d.]*)?\s*$/i;
	const STYLES = "style,link[rel~=\"stylesheet\" i]";
	const FIXED = "meta[http-equiv=\"content-security-policy\" i],script[type=\"importmap\" i]";
	const isExecutable = (script) => JAVASCRIPT.test(script.getAttribute("type") ?? "") && !script.hasAttribute("nomodule");
	function renewedData(element) {
		if (!is(element, "script[type$=\"json\" i]:not([src])")) return;
		const script = document.createElement("script");
		for (const name of element.getAttributeNames()) attempt(() => copyAttribute(script, element, name), "script", element);
		script.text = trusted$1().createScript(element.textContent);
		return script;
	}
	const isMergeable = (element) => !is(element, `title,noscript,meta[charset],script[nomodule],meta[http-equiv="content-security-policy" i],script[type="importmap" i]`) && !(element.localName === "script" && isExecutable(element));
	function readHeadItem(element, base) {
		const source = inertDocument().importNode(element, true);
		const absolute = (name) => {
			const value = source.getAttribute(name);
			return value && /^(href|src)$/.test(name) && parseUrl(value, base)?.href || value;
		};
		if (source.hasAttribute("href")) source.setAttribute("href", absolute("href"));
		const attributes = source.getAttributeNames().filter((name) => name !== "nonce").sort().map((name) => `${name}=${absolute(name).replace(/'nonce-[^']*'/g, "")}`);
		return {
			key: [
				source.localName,
				...attributes,
				source.innerHTML
			].join("\n"),
			source
		};
	}
	const attributesOf = (element) => new Map([...element.attributes].map(({ name, value }) => [name, value]));
	const classesIn = (text = "") => text.match(/\S+/g) ?? [];
	function changeRootAttributes(before, after) {
		const root = document.documentElement;
		for (const name of /* @__PURE__ */ new Set([...before.keys(), ...after.keys()])) {
			const [old, text] = [before.get(name), after.get(name)];
			if (old === text) continue;
			if (name === "class") {
				root.classList.remove(...classesIn(old));
				root.classList.add(...classesIn(text));
				if (text === void 0 && !root.className) root.removeAttribute(name);
			} else attempt(() => writeAttribute(root, name, text ?? null), "visit", root);
		}
	}
	const shownItemOf = (element) => ({
		...readHeadItem(element, document.baseURI),
		element
	});
	function followParser(items) {
		const note = (records) => {
			if (document.currentScript) return;
			const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
			items.push(...added.map(shownItemOf));
		};
		const observer = new MutationObserver(note);
		observer.observe(document.head, { childList: true });
		const bodyObserver = new MutationObserver(() => {
			if (document.body) for (const each of [observer, bodyObserver]) each.disconnect();
		});
		bodyObserver.observe(document.documentElement, { childList: true });
		return () => note(observer.takeRecords());
	}
	function firstHead() {
		const head = shared("firstHead", () => {
			const items = [...document.head.children].map(shownItemOf);
			const catchUp = document.body ? void 0 : followParser(items);
			return {
				items,
				rootAttributes: attributesOf(document.documentElement),
				catchUp
			};
		});
		head.catchUp?.();
		return head;
	}
	const META_POLICY = /<meta\s[^>]*http-equiv=["']?content-security-policy["'\s][^>]*>/i;
	const NONCE_ATTRIBUTE = /(\snonce\s*=\s*["']?|"csp-nonce" content=")([\w+/=-]+)/gi;
	const nonceOn = (selector) => [...document.querySelectorAll(selector)].find(({ nonce }) => nonce)?.nonce;
	const pageNonces = () => shared("nonces", () => {
		const meta = document.querySelector("meta[name=csp-nonce]");
		const script = nonceOn("script[nonce]") ?? (meta?.nonce || meta?.content);
		const style = nonceOn("style[nonce],link[nonce]");
		return {
			script: script || style,
			style: style ?? script
		};
	});
	const sourcesOf$1 = (policy, kind) => [
		`${kind}-src-elem`,
		`${kind}-src`,
		"default-src"
	].map((name) => RegExp(`(?:^|[;,"\\s])${name}\\s([^;,"]*)`, "i").exec(policy)?.[1]).find(Boolean) ?? "";
	function readPolicy(text, headers) {
		const enforced = headers?.get("content-security-policy") ?? META_POLICY.exec(text.split(/<body|<\/head/i, 1)[0])?.[0].replace(/&#(39|x27);/g, "'");
		const policy = `${enforced ?? ""},${headers?.get("content-security-policy-report-only") ?? ""}`;
		const [script, style] = ["script", "style"].map((kind) => /'nonce-([^']+)'/.exec(sourcesOf$1(policy, kind))?.[1]);
		const isDynamic = sourcesOf$1(enforced ?? "", "script").includes("'strict-dynamic'");
		const isAbsent = policy === ",";
		return {
			script,
			style,
			isAbsent,
			hasHashes: /'sha\d+-/.test(policy),
			demandsNonce: !!pageNonces().script && (isAbsent || isDynamic)
		};
	}
	function exchangeNonces(text, reply, page = pageNonces()) {
		if (!page.script || !(reply.script ?? reply.style)) return text;
		return text.replace(NONCE_ATTRIBUTE, (whole, start, nonce) => {
			if (nonce === reply.script) return start + page.script;
			if (nonce === reply.style) return start + page.style;
			return nonce === page.script || nonce === page.style ? start + "stale" : whole;
		});
	}
	const FIELDS = "input,textarea,select";
	const isFormField = ({ localName }) => /^(input|textarea|select)$/.test(localName);
	const isSelect = (field) => field.localName === "select";
	const isTickable = (field) => /^(checkbox|radio)$/.test(field.type);
	function readField(field) {
		if (isSelect(field)) return [...field.options].flatMap((o) => o.selected ? o.value : []);
		return isTickable(field) ? field.checked : field.value;
	}
	function valueAfterReset(field) {
		const copy = document.createElement(field.localName);
		for (const name of [
			"min",
			"max",
			"step",
			"multiple",
			"alpha",
			"colorspace",
			"type"
		]) copyAttribute(copy, field, name);
		copy.defaultValue = field.defaultValue;
		if (field.type !== "file") copy.value = field.defaultValue;
		return copy.value;
	}
	function readDefault(field) {
		if (isTickable(field)) return field.defaultChecked;
		if (!isSelect(field)) return field.value === field.defaultValue ? field.value : valueAfterReset(field);
		const options = [...field.options];
		const marked = options.filter((option) => option.hasAttribute("selected"));
		const fallback = field.size > 1 ? void 0 : options.find((option) => !option.closest("option[disabled],optgroup[disabled]"));
		return (field.multiple ? marked : [marked.pop() ?? fallback]).flatMap((o) => o?.value ?? []);
	}
	function writeField(field, state) {
		if (isSelect(field)) {
			const chosen = [state].flat();
			if (field.multiple) {
				const values = new Set(chosen);
				for (const option of [...field.options]) if (option.selected !== values.has(option.value)) option.selected = !option.selected;
			} else if (field.value !== chosen[0] || field.selectedIndex < 0) field.value = chosen[0];
		} else if (typeof state === "boolean") field.checked = state;
		else if (field.value !== state && (field.type !== "file" || !state)) field.value = state;
	}
	const isSameState = (a, b) => a === b || typeof a === "object" && JSON.stringify(a) === JSON.stringify(b);
	const isEdited = (field) => !isSameState(readField(field), readDefault(field));
	const resetField = (field) => writeField(field, readDefault(field));
	const attribute = (element, name) => Element.prototype.getAttribute.call(element, name);
	const has$1 = (element, name) => attribute(element, name) !== null;
	const isForm = (element) => element instanceof HTMLFormElement;
	const LINK = "a[href],area[href]";
	const isButton = (element) => is(element, "button,input:is([type=submit],[type=image],[type=button],[type=reset])");
	const isSubmitButton = (element) => isButton(element) && /^(submit|image)$/.test(element.type);
	const isField = (element) => isFormField(element) && !isButton(element);
	function ancestryOf(element) {
		const ancestry = [];
		for (let node = element; node; node = parentOrHost(node)) if (isElement(node)) ancestry.push(node);
		return ancestry;
	}
	const parentOrHost = (node) => node instanceof ShadowRoot ? node.host : parentOf(node);
	const isOff = (value) => /^\s*(false|0|no|off|none|null|nil|undefined)\s*$/i.test(value ?? "");
	const isYes = (value) => value != null && /^\s*(true|1|yes|on|mix-[a-z-]+)?\s*$/i.test(value);
	function isOn(element, name) {
		const value = attribute(element, name);
		if (value === null || isOff(value)) return false;
		if (!isYes(value)) warnOnce(`${name}="${value}" is read as "true". Write "true" or "false".`);
		return true;
	}
	const warnings = /* @__PURE__ */ new Set();
	function warnOnce(message) {
		if (!warnings.has(message)) printWarning(message);
		warnings.add(message);
	}
	function emitterOf(element) {
		const path = [];
		for (let node = element; node; node = parentOrHost(node)) path.push(node);
		return (name, detail) => (path.find((node) => node.isConnected) ?? document).dispatchEvent(new CustomEvent(name, {
			detail,
			bubbles: true,
			cancelable: true,
			composed: true
		}));
	}
	const scriptsThatRan = () => shared("scriptsThatRan", () => /* @__PURE__ */ new Set());
	function keyOfScript(script, base = document.baseURI) {
		const source = script.getAttribute("src");
		if (source === null) return "text " + script.textContent;
		return parseUrl(source, base)?.href ?? source;
	}
	const describeScript = ({ key }) => key.startsWith("text ") ? `the inline script "${key.slice(5).trim().slice(0, 40)}"` : key;
	const hasSwallowedTag = (script) => [...script.attributes].some(({ name, value }) => /<(script|style)/i.test(name + value));
	function isBlocked(script, policy) {
		return script.nonce === pageNonces().script ? hasSwallowedTag(script) : !!policy?.demandsNonce;
	}
	function markOf(script) {
		if (script.namespaceURI !== "http://www.w3.org/1999/xhtml" || closest(script, "[c-pre]")) return;
		return isOn(script, "mix-rerun") ? "rerun" : isOn(script, "mix-once") ? "once" : void 0;
	}
	const readScript = (element, policy, base) => ({
		element,
		key: keyOfScript(element, base),
		mark: markOf(element),
		isBlocked: isBlocked(element, policy),
		mayBeHashed: !element.nonce && (policy?.hasHashes ?? true)
	});
	const scriptsOf = (root, policy, base) => findAll(root, "script").filter(isExecutable).map((element) => readScript(element, policy, base));
	function scriptsArrivedIn(nodes, written) {
		if (!written.length) return [];
		const byKey = new Map(written.map((script) => [script.element.nonce + script.key, script]));
		return nodes.flatMap((node) => findAll(node, "script:not([c-pre] *)")).flatMap((element) => {
			const script = isExecutable(element) && byKey.get(element.nonce + keyOfScript(element));
			return script ? {
				...script,
				element
			} : [];
		});
	}
	const isModule = ({ type }) => /^\s*module\s*$/i.test(type);
	const isDeferred = ({ element }) => isModule(element) || element.hasAttribute("src") && element.hasAttribute("defer");
	function runnableCopy(element) {
		const script = document.createElement("script");
		script.async = false;
		for (const name of element.getAttributeNames()) if (name !== "src") attempt(() => copyAttribute(script, element, name), "script", element);
		script.nonce = element.nonce;
		const source = element.getAttribute("src");
		if (source === null) script.text = trusted$1().createScript(element.text);
		else script.src = trusted$1().createScriptURL(source);
		return script;
	}
	function awaitInlineModule(script) {
		const type = `blockframe:${Math.random()}`;
		script.text = trusted$1().createScript(`globalThis.dispatchEvent(new globalThis.Event("${type}"));${script.text}`);
		const listening = new AbortController();
		return new Promise((resolve) => {
			for (const each of [
				type,
				"error",
				"securitypolicyviolation"
			]) addEventListener(each, resolve, {
				capture: true,
				signal: listening.signal
			});
		}).then(() => listening.abort());
	}
	function execute({ element, key, mayBeHashed }) {
		const script = runnableCopy(element);
		const isInline = !element.hasAttribute("src");
		const isAwaited = !element.hasAttribute("async") && (!isInline || isModule(element) && !mayBeHashed);
		const running = isAwaited && isInline ? awaitInlineModule(script) : void 0;
		if (element.isConnected) element.replaceWith(script);
		else {
			findAll(document.head, "script").find((earlier) => keyOfScript(earlier) === key)?.remove();
			document.head.append(script);
		}
		if (running) script.text = trusted$1().createScript(element.text);
		if (running || !isAwaited) return running;
		return new Promise((resolve) => {
			for (const type of ["load", "error"]) script.addEventListener(type, resolve);
		});
	}
	async function runScripts(scripts, signal) {
		const ordered = [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)];
		for (const script of ordered) {
			if (signal?.aborted) return;
			if (script.mark === "once" && scriptsThatRan().has(script.key)) continue;
			if (script.isBlocked) {
				printWarning(`${describeScript(script)} is not run: it lacks the nonce of its reply.`);
				continue;
			}
			if (script.mark === "once" || script.element.src) scriptsThatRan().add(script.key);
			let loading;
			attempt(() => void (loading = execute(script)), "script", script.element);
			if (loading) await loading;
		}
	}
	const ownKeys = () => shared("ownScripts", () => /* @__PURE__ */ new Set());
	const addOwnScript = (script) => ownKeys().add(keyOfScript(script));
	const isOwnScript = (key) => ownKeys().has(key);
	const KEY = "blockframe-page";
	const LIFETIME$1 = 6e4;
	const BLOCKING = "script[src]:not([async],[defer],[type=module])";
	const isLibrary$1 = (script, base) => {
		const key = keyOfScript(script, base);
		return isOwnScript(key) || /\/(blockframe|framework)[.-][^/]*$/.test(key.split("?")[0]);
	};
	function splitAtLibrary(text, address) {
		const [head] = text.split(/<body[\s>]/i, 1);
		const inert = (html) => html.replace(/(<\/?)style\b/gi, "$1noframes");
		for (const { index, 0: endTag } of head.matchAll(/<\/script\s*>/gi)) {
			const end = index + endTag.length;
			const page = parseDocument(inert(head.slice(0, end)));
			const parts = findAll(page.head, "script,noframes,link[rel~=\"stylesheet\" i]");
			const script = parts.pop();
			if (!script || !is(script, BLOCKING) || !isLibrary$1(script, address)) continue;
			const opening = parts.map((part) => part.getAttribute("src") ?? part.getAttribute("href") ?? part.textContent);
			const title = page.head.querySelector("title")?.textContent ?? void 0;
			return {
				opening: opening.join(),
				title,
				rest: text.slice(end)
			};
		}
	}
	function handOver(parts, policy, address) {
		const waiting = {
			...parts,
			policy,
			address: withoutFragment(address),
			time: Date.now()
		};
		try {
			sessionStorage.setItem(KEY, JSON.stringify(waiting));
			return true;
		} catch {
			return false;
		}
	}
	function takeWaiting() {
		try {
			const text = sessionStorage.getItem(KEY);
			if (text === null) return;
			sessionStorage.removeItem(KEY);
			return JSON.parse(text);
		} catch {
			return;
		}
	}
	function takeHandedOverPage(script) {
		if (document.body || !is(script, BLOCKING)) return;
		const waiting = takeWaiting();
		if (waiting?.address !== withoutFragment(location.href)) return;
		const { title, rest, policy, time } = waiting;
		if (Date.now() - time > LIFETIME$1 || policy.script && !pageNonces().script) return;
		if (title !== void 0) document.title = title;
		const ending = `<plaintext hidden id="${KEY}">`;
		document.addEventListener("readystatechange", () => document.getElementById(KEY)?.remove());
		document.write(trusted$1().createHTML(exchangeNonces(rest, policy) + ending));
	}
	function noteOwnScript(script) {
		if (!script) return;
		addOwnScript(script);
		queueMicrotask(() => {
			takeHandedOverPage(script);
			firstHead();
		});
	}
	function startFromScriptTag(start, globals) {
		const page = globalThis;
		if (!(isPlainObject(page.Framework) && !Object.keys(page.Framework).length) || typeof document !== "object") return;
		const script = document.currentScript;
		const tags = shared("scriptTags", () => ({ globals: {} }));
		for (const [name, value] of Object.entries(globals)) if (page[name] === tags.globals[name]) page[name] = tags.globals[name] = value;
		noteOwnScript(script);
		const shown = script?.dataset.globals?.trim();
		if (shown !== void 0) configure({ globals: shown === "*" || shown.split(/[\s,]+/) });
		if (script?.hasAttribute("data-manual")) return;
		tags.start = start;
		if (document.readyState === "loading" || script?.defer && !script.async) document.addEventListener("DOMContentLoaded", () => tags.start());
		else start();
	}
	function runCleanups(cleanups) {
		for (const dispose of cleanups.splice(0)) attempt(dispose, "cleanup");
	}
	var Owner = class {
		constructor(parent) {
			this.parent = parent;
			this.cleanups = [];
			this.hasEnded = false;
		}
		getOwner() {
			return this;
		}
		add(dispose) {
			this.cleanups.push(dispose);
			if (this.hasEnded) runCleanups(this.cleanups);
		}
		end() {
			this.hasEnded = true;
			runCleanups(this.cleanups);
		}
	};
	function findOwner(owner, test) {
		while (owner && !test(owner)) owner = owner.parent;
		return owner;
	}
	let current$5;
	const currentOwner = () => current$5?.getOwner();
	function switchOwner(next) {
		const former = current$5;
		current$5 = next;
		return former;
	}
	function runWithOwner(owner, task) {
		const former = switchOwner(owner);
		try {
			return task();
		} finally {
			current$5 = former;
		}
	}
	function stopWithOwner(dispose) {
		checks.effectMade?.();
		currentOwner()?.add(dispose);
		return dispose;
	}
	function createReactiveSystem({ update, notify, unwatched }) {
		return {
			link,
			unlink,
			propagate,
			checkDirty,
			shallowPropagate
		};
		function link(dep, sub, version) {
			const prevDep = sub.depsTail;
			if (prevDep !== void 0 && prevDep.dep === dep) return;
			const nextDep = prevDep !== void 0 ? prevDep.nextDep : sub.deps;
			if (nextDep !== void 0 && nextDep.dep === dep) {
				nextDep.version = version;
				sub.depsTail = nextDep;
				return;
			}
			const prevSub = dep.subsTail;
			if (prevSub !== void 0 && prevSub.version === version && prevSub.sub === sub) return;
			const newLink = sub.depsTail = dep.subsTail = {
				version,
				dep,
				sub,
				prevDep,
				nextDep,
				prevSub,
				nextSub: void 0
			};
			if (nextDep !== void 0) nextDep.prevDep = newLink;
			if (prevDep !== void 0) prevDep.nextDep = newLink;
			else sub.deps = newLink;
			if (prevSub !== void 0) prevSub.nextSub = newLink;
			else dep.subs = newLink;
		}
		function unlink(link, sub = link.sub) {
			const { dep, prevDep, nextDep, nextSub, prevSub } = link;
			if (nextDep !== void 0) nextDep.prevDep = prevDep;
			else sub.depsTail = prevDep;
			if (prevDep !== void 0) prevDep.nextDep = nextDep;
			else sub.deps = nextDep;
			if (nextSub !== void 0) nextSub.prevSub = prevSub;
			else dep.subsTail = prevSub;
			if (prevSub !== void 0) prevSub.nextSub = nextSub;
			else if ((dep.subs = nextSub) === void 0) unwatched(dep);
			return nextDep;
		}
		function propagate(link, innerWrite) {
			let next = link.nextSub;
			let stack;
			top: do {
				const sub = link.sub;
				let flags = sub.flags;
				if (!(flags & 60)) {
					sub.flags = flags | 32;
					if (innerWrite) sub.flags |= 8;
				} else if (!(flags & 12)) flags = 0;
				else if (!(flags & 4)) sub.flags = flags & -9 | 32;
				else if (!(flags & 48) && isValidLink(link, sub)) {
					sub.flags = flags | 40;
					flags &= 1;
				} else flags = 0;
				if (flags & 2) notify(sub);
				if (flags & 1) {
					const subSubs = sub.subs;
					if (subSubs !== void 0) {
						const nextSub = (link = subSubs).nextSub;
						if (nextSub !== void 0) {
							stack = {
								value: next,
								prev: stack
							};
							next = nextSub;
						}
						continue;
					}
				}
				if ((link = next) !== void 0) {
					next = link.nextSub;
					continue;
				}
				while (stack !== void 0) {
					link = stack.value;
					stack = stack.prev;
					if (link !== void 0) {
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
				if (sub.flags & 16) dirty = true;
				else if ((flags & 17) === 17) {
					const subs = dep.subs;
					if (update(dep)) {
						if (subs.nextSub !== void 0) shallowPropagate(subs);
						dirty = true;
					}
				} else if ((flags & 33) === 33) {
					stack = {
						value: link,
						prev: stack
					};
					link = dep.deps;
					sub = dep;
					++checkDepth;
					continue;
				}
				if (!dirty) {
					const nextDep = link.nextDep;
					if (nextDep !== void 0) {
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
							if (subs.nextSub !== void 0) shallowPropagate(subs);
							sub = link.sub;
							continue;
						}
						dirty = false;
					} else sub.flags &= -33;
					sub = link.sub;
					const nextDep = link.nextDep;
					if (nextDep !== void 0) {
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
				if ((flags & 48) === 32) {
					sub.flags = flags | 16;
					if ((flags & 6) === 2) notify(sub);
				}
			} while ((link = link.nextSub) !== void 0);
		}
		function isValidLink(checkLink, sub) {
			let link = sub.depsTail;
			while (link !== void 0) {
				if (link === checkLink) return true;
				link = link.prevDep;
			}
			return false;
		}
	}
	let queue = [];
	let current$4 = [];
	let running$3;
	let flushing;
	const isFlushing = () => running$3 !== void 0;
	const queuedJobs = () => current$4.filter((job) => job.isQueued).concat(queue);
	const isStructural$1 = ({ order }) => order < 0 || order > 0 && Number.isInteger(order);
	function joinRound(job) {
		let [low, high] = [0, current$4.length];
		while (low < high) {
			const middle = low + high >> 1;
			if (current$4[middle].order > job.order) high = middle;
			else low = middle + 1;
		}
		current$4.splice(low, 0, job);
	}
	function schedule$1(job) {
		if (job.isQueued) return;
		job.isQueued = true;
		job.cause = running$3;
		if (running$3 && isStructural$1(running$3) && job.order > running$3.order) joinRound(job);
		else queue.push(job);
		flushing ??= Promise.resolve().then(flush$1);
	}
	function causesItself(job) {
		let { cause } = job;
		for (let steps = 0; cause && cause !== job && steps < 100; steps++) ({cause} = cause);
		return cause === job;
	}
	function flush$1() {
		for (let round = 1; queue.length; round++) {
			current$4 = queue.sort((a, b) => a.order - b.order);
			queue = [];
			for (running$3 of current$4) {
				running$3.isQueued = false;
				try {
					if (round > 100 && (round > 200 || causesItself(running$3))) {
						running$3.stop();
						throw new Error(`An effect kept triggering itself: stopped after 100 rounds.`);
					}
					running$3.run();
				} catch (error) {
					report(error, "effect");
				}
			}
		}
		current$4 = [];
		running$3 = flushing = void 0;
	}
	function nextTick() {
		return flushing ?? Promise.resolve().then(() => flushing);
	}
	const MUTABLE = 1;
	const WATCHING = 2;
	const RUNNING = 4;
	const DIRTY = 16;
	const PENDING = 32;
	const STALE = 48;
	var Source = class {
		constructor() {
			this.deps = this.depsTail = this.subs = this.subsTail = void 0;
			this.flags = 0;
		}
		unwatched() {}
	};
	const system = /* @__PURE__ */ createReactiveSystem({
		update: (node) => node.refresh(),
		notify: (node) => schedule$1(node),
		unwatched: (node) => node.unwatched()
	});
	let reader;
	let runs$1 = 0;
	const isTracking = () => reader !== void 0;
	function track(source) {
		if (reader) system.link(source, reader, runs$1);
	}
	function trigger(source) {
		if (!source?.subs) return;
		system.propagate(source.subs, false);
		system.shallowPropagate(source.subs);
	}
	function untracked(task) {
		const outer = reader;
		reader = void 0;
		try {
			return task();
		} finally {
			reader = outer;
		}
	}
	let pageCores;
	let hasJoined = false;
	const cores = () => pageCores ??= shared("cores", () => []);
	function joinPage() {
		const standIns = /* @__PURE__ */ new WeakMap();
		hasJoined = true;
		cores().push({
			isTracking,
			follow(token) {
				if (!standIns.has(token)) standIns.set(token, new Source());
				track(standIns.get(token));
			},
			notify: (token) => trigger(standIns.get(token))
		});
	}
	function beginReading(node, flags) {
		if (!hasJoined) joinPage();
		const outer = reader;
		reader = node;
		runs$1++;
		node.depsTail = void 0;
		node.flags = flags | RUNNING;
		return outer;
	}
	function dropUnread(node) {
		let link = node.depsTail ? node.depsTail.nextDep : node.deps;
		while (link) link = system.unlink(link, node);
	}
	function dropAll(node, flags) {
		node.flags = flags;
		node.depsTail = void 0;
		dropUnread(node);
	}
	function hasChanged$1(node) {
		const changed = node.flags & DIRTY || node.flags & PENDING && node.deps && system.checkDirty(node.deps, node);
		node.flags &= -49;
		return !!changed;
	}
	var Effect = class extends Source {
		constructor(rerun, order = 0) {
			super();
			this.rerun = rerun;
			this.order = order;
			this.isQueued = false;
			this.cause = void 0;
		}
		begin() {
			return beginReading(this, WATCHING);
		}
		end(outer) {
			reader = outer;
			if (!(this.flags & WATCHING)) return this.stop();
			this.flags &= 50;
			if (this.deps) dropUnread(this);
			if (this.flags & STALE) schedule$1(this);
		}
		read(task) {
			const outer = this.begin();
			try {
				return task();
			} finally {
				this.end(outer);
			}
		}
		readMore(task) {
			const { depsTail } = this;
			return this.read(() => {
				this.depsTail = depsTail;
				return task();
			});
		}
		takeChange() {
			return hasChanged$1(this);
		}
		run() {
			if (hasChanged$1(this)) this.rerun();
		}
		stop() {
			dropAll(this, 0);
		}
	};
	var Derived = class extends Source {
		constructor(compute) {
			super();
			this.compute = compute;
			this.flags = 17;
		}
		refresh() {
			const { result, failure } = this;
			const outer = beginReading(this, MUTABLE);
			try {
				this.result = descend("Computed values", this.compute);
				this.failure = void 0;
			} catch (error) {
				this.failure = { error };
			}
			reader = outer;
			this.flags = MUTABLE;
			dropUnread(this);
			return failure !== this.failure || !Object.is(result, this.result);
		}
		get() {
			if (this.flags & RUNNING) throw new Error("A computed value depends on itself.");
			if (hasChanged$1(this) && this.refresh() && this.subs) system.shallowPropagate(this.subs);
			track(this);
			if (this.failure) throw this.failure.error;
			return this.result;
		}
		unwatched() {
			dropAll(this, 17);
		}
	};
	const originals = /* @__PURE__ */ new WeakMap();
	let pageOpaque;
	const opaque = () => pageOpaque ??= shared("opaque", () => /* @__PURE__ */ new WeakSet());
	const isKeptRaw = (value) => opaque().has(value);
	function keepRaw(value) {
		opaque().add(value);
		return value;
	}
	function toRaw(value) {
		return originals.get(value) ?? value;
	}
	function computed(compute) {
		const derived = new Derived(compute);
		return keepRaw({ get value() {
			return derived.get();
		} });
	}
	function effect(task, options) {
		const owner = currentOwner();
		const cleanups = [];
		let isStopped = false;
		const cleanUp = () => untracked(() => runCleanups(cleanups));
		const run = () => {
			cleanUp();
			if (isStopped) return;
			const result = runWithOwner(owner, () => subscription.read(task));
			if (options?.ignoresOwnWrites) subscription.takeChange();
			if (isFunction(result)) cleanups.push(result);
			if (isStopped) cleanUp();
			return result;
		};
		const isEcho = () => !!options?.ignoresOwnWrites && causesItself(subscription);
		const subscription = new Effect(() => isEcho() || attempt(run, "effect"), options?.order ?? owner?.order);
		subscription.rerun();
		return stopWithOwner(() => {
			isStopped = true;
			subscription.stop();
			cleanUp();
		});
	}
	function watch(getter, callback) {
		const owner = currentOwner();
		let value;
		const subscription = new Effect(() => {
			const previous = value;
			value = subscription.read(getter);
			if (Object.is(value, previous)) return;
			attempt(() => runWithOwner(owner, () => callback(value, previous)), "effect");
		}, owner?.order);
		attempt(() => void (value = subscription.read(getter)), "effect");
		return stopWithOwner(() => subscription.stop());
	}
	const untrackedReads = {
		isCounted: false,
		count: 0
	};
	function noteUntrackedRead() {
		untrackedReads.count++;
	}
	const interpreted = /* @__PURE__ */ new WeakSet();
	function markInterpreted(code) {
		interpreted.add(code);
		return code;
	}
	function noteCodeBehind(target, key) {
		const property = Reflect.getOwnPropertyDescriptor(target, key);
		const code = property?.get ?? property?.value;
		if (property ? typeof code === "function" && !interpreted.has(code) : key in target) noteUntrackedRead();
	}
	const KEYS = Symbol();
	const CONTENT = Symbol();
	var KeySource = class extends Source {
		constructor(siblings, key) {
			super();
			this.siblings = siblings;
			this.key = key;
			this.isShared = false;
			siblings.set(key, this);
		}
		unwatched() {
			if (!this.isShared) this.siblings.delete(this.key);
		}
	};
	const sourcesOf = /* @__PURE__ */ new WeakMap();
	function sourceOf$3(target, key) {
		let sources = sourcesOf.get(target);
		if (!sources) sourcesOf.set(target, sources = /* @__PURE__ */ new Map());
		return sources.get(key) ?? new KeySource(sources, key);
	}
	function trackKey(target, key) {
		checks.keyRead?.(target, key);
		if (isTracking()) track(sourceOf$3(target, key));
	}
	function trackKeyEverywhere(target, key) {
		trackKey(target, key);
		for (const core of cores()) if (core.isTracking !== isTracking && core.isTracking()) {
			const source = sourceOf$3(target, key);
			source.isShared = true;
			core.follow(source);
		}
	}
	function followedIndexes(target, start, end) {
		const sources = sourcesOf.get(target);
		if (!sources) return [];
		return (end - start < sources.size ? Array.from({ length: end - start }, (_, at) => start + at) : [...sources.keys()].map((key) => typeof key === "string" ? Number(key) : NaN)).filter((index) => index >= start && sources.has(`${index}`));
	}
	function announce$1(source) {
		trigger(source);
		if (source?.isShared) for (const core of cores()) core.notify(source);
	}
	function triggerKey(target, key, isAddedOrDeleted) {
		checks.keyChanged?.(target, key);
		const sources = sourcesOf.get(target);
		if (!sources) return;
		announce$1(sources.get(key));
		announce$1(sources.get(CONTENT));
		if (isAddedOrDeleted) announce$1(sources.get(KEYS));
	}
	const listenersOf = /* @__PURE__ */ new WeakMap();
	function followSplices(target, listener) {
		const listeners = listenersOf.get(target) ?? /* @__PURE__ */ new Set();
		listenersOf.set(target, listeners.add(listener));
		return () => void listeners.delete(listener);
	}
	function announceSplice(target, describe) {
		const listeners = listenersOf.get(target);
		if (!listeners?.size) return;
		const splice = describe?.();
		for (const listener of listeners) listener(splice);
	}
	const native = Array.prototype;
	const ARRAY_MUTATORS = [
		"push",
		"pop",
		"shift",
		"unshift",
		"splice",
		"sort",
		"reverse",
		"fill",
		"copyWithin"
	];
	const ARRAY_SEARCHES = [
		"includes",
		"indexOf",
		"lastIndexOf"
	];
	const isReactiveArray = (value) => Array.isArray(value) && toRaw(value) !== value;
	const trackContent = (array) => trackKeyEverywhere(toRaw(array), CONTENT);
	function splice({ wrap, unwrap }, array, args) {
		const target = toRaw(array);
		const { length } = target;
		const from = Math.trunc(Number(args[0])) || 0;
		const start = from < 0 ? Math.max(length + from, 0) : Math.min(from, length);
		const added = args.slice(2).map(unwrap);
		const followed = followedIndexes(target, start, length + added.length);
		const before = followed.map((index) => [index in target, target[index]]);
		const removed = native.splice.apply(target, args.slice(0, 2).concat(added));
		followed.forEach((index, at) => {
			const [wasThere, item] = before[at];
			if (wasThere !== index in target || !Object.is(item, target[index])) triggerKey(target, `${index}`);
		});
		const isResized = target.length !== length;
		if (isResized || added.some((item, at) => !Object.is(item, removed[at]))) {
			announceSplice(target, () => ({
				array,
				start,
				removed: removed.map(wrap),
				added: added.map(wrap)
			}));
			triggerKey(target, isResized ? "length" : CONTENT, isResized);
		}
		return removed.map(wrap);
	}
	const SPLICERS = {
		push: (splice, length, items) => (splice([
			length,
			0,
			...items
		]), length + items.length),
		unshift: (splice, length, items) => (splice([
			0,
			0,
			...items
		]), length + items.length),
		pop: (splice) => splice([-1, 1])[0],
		shift: (splice) => splice([0, 1])[0],
		splice: (splice, _length, args) => splice(args)
	};
	function arrayMethods(access) {
		const { wrap, trackKey, refuses } = access;
		const methods = /* @__PURE__ */ new Map();
		for (const name of ARRAY_MUTATORS) methods.set(name, function(...args) {
			if (refuses?.(name)) return native[name].apply([...this], args);
			const splicer = SPLICERS[name];
			if (splicer) return splicer((given) => splice(access, this, given), toRaw(this).length, args);
			const mutate = () => native[name].apply(this, args);
			return name === "sort" ? mutate() : untracked(mutate);
		});
		for (const name of ARRAY_SEARCHES) methods.set(name, function(item, ...rest) {
			const target = toRaw(this);
			trackKey(target, CONTENT);
			return native[name].call(target.map(toRaw), toRaw(item), ...rest);
		});
		return methods.set(Symbol.iterator, function* () {
			const target = toRaw(this);
			trackKey(target, CONTENT);
			for (const item of target) yield wrap(item);
		});
	}
	function collectionHandler(access) {
		const { wrap, unwrap, trackKey, refuses } = access;
		const storedKey = (target, key) => [
			key,
			wrap(key),
			toRaw(key)
		].find((spelling) => target.has(spelling)) ?? unwrap(key);
		function store(view, key, value) {
			if (refuses?.(key)) return view;
			const target = toRaw(view);
			const stored = storedKey(target, key);
			const isNew = !target.has(stored);
			if (isNew || target.get && !Object.is(unwrap(target.get(stored)), unwrap(value))) {
				if (target.add) target.add(stored);
				else target.set(stored, unwrap(value));
				triggerKey(target, toRaw(stored), isNew);
			}
			return view;
		}
		const lookUp = (name) => function(key) {
			const target = toRaw(this);
			trackKey(target, toRaw(key));
			return wrap(target[name](storedKey(target, key)));
		};
		const iterate = (name) => function* () {
			const target = toRaw(this);
			trackKey(target, name === "keys" ? KEYS : CONTENT);
			for (const item of target[name]()) yield name === "entries" ? item.map(wrap) : wrap(item);
		};
		const methods = {
			get: lookUp("get"),
			has: lookUp("has"),
			keys: iterate("keys"),
			values: iterate("values"),
			entries: iterate("entries"),
			[Symbol.iterator]() {
				return this instanceof Map ? this.entries() : this.values();
			},
			forEach(visit, self) {
				for (const [key, value] of this.entries()) visit.call(self, value, key, this);
			},
			set(key, value) {
				return store(this, key, value);
			},
			add(item) {
				return store(this, item);
			},
			delete(key) {
				if (refuses?.(key)) return false;
				const target = toRaw(this);
				const wasThere = target.delete(storedKey(target, key));
				if (wasThere) triggerKey(target, toRaw(key), true);
				return wasThere;
			},
			clear() {
				for (const key of [...toRaw(this).keys()]) this.delete(key);
			},
			getOrInsert(key, value) {
				return (this.has(key) ? this : this.set(key, value)).get(key);
			},
			getOrInsertComputed(key, compute) {
				return (this.has(key) ? this : this.set(key, compute(key))).get(key);
			}
		};
		return { get(target, key, view) {
			if (key === "size") trackKey(target, KEYS);
			const member = Reflect.get(target, key);
			if (typeof member !== "function" || key === "constructor") return member;
			if (Object.hasOwn(methods, key)) return methods[key];
			return target instanceof Set && Object.hasOwn(Set.prototype, key) ? member.bind(new Set(view)) : member;
		} };
	}
	function hasPrivateFields(value) {
		for (let type = value.constructor; type; type = Object.getPrototypeOf(type)) if (typeof type === "function" && /\.#/.test(String(type))) return true;
		return false;
	}
	const isData = (value) => Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]" && (isPlainObject(value) || !(value instanceof EventTarget || hasPrivateFields(value)));
	function objectHandler(access) {
		const { wrap, unwrap, trackKey, refuses } = access;
		const methods = arrayMethods(access);
		const handler = {
			get(target, key, view) {
				const value = Reflect.get(target, key, view);
				if (typeof value === "function" && Array.isArray(target) && key in Array.prototype) return methods.get(key) ?? value;
				trackKey(target, key);
				if (untrackedReads.isCounted) noteCodeBehind(target, key);
				if (!isObject(value) || key === "__proto__") return value;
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
				if (refuses?.(key)) return true;
				const property = Reflect.getOwnPropertyDescriptor(target, key);
				if (property ? property.set : key in target) return untracked(() => Reflect.set(target, key, value, view));
				const length = Array.isArray(target) ? target.length : 0;
				const stored = unwrap(value);
				if (!Reflect.set(target, key, stored)) return false;
				if (property && Object.is(unwrap(property.value), stored)) return true;
				triggerKey(target, key, !property);
				if (!Array.isArray(target)) return true;
				announceSplice(target, () => {
					const start = property && typeof key === "string" ? Number(key) : NaN;
					return start >= 0 ? {
						array: view,
						start,
						removed: [wrap(property.value)],
						added: [wrap(stored)]
					} : void 0;
				});
				if (target.length !== length) {
					triggerKey(target, "length", true);
					for (let index = target.length; index < length; index++) triggerKey(target, String(index));
				}
				return true;
			},
			defineProperty(target, key, property) {
				if (refuses?.(key)) return true;
				triggerKey(target, key, true);
				announceSplice(target);
				return Reflect.defineProperty(target, key, property);
			},
			deleteProperty(target, key) {
				if (refuses?.(key)) return true;
				if (Object.hasOwn(target, key)) triggerKey(target, key, true);
				announceSplice(target);
				return Reflect.deleteProperty(target, key);
			}
		};
		if (access.isReadOnly) handler.setPrototypeOf = handler.preventExtensions = () => false;
		return handler;
	}
	function heldAsItIs(value) {
		noteUntrackedRead();
		return value;
	}
	function createWrapper(rules = {}) {
		const { isReadOnly, unlocks } = rules;
		const views = /* @__PURE__ */ new WeakMap();
		const unwrap = (value) => isKeptRaw(value) && !unlocks?.(value) ? value : toRaw(value);
		function wrap(value) {
			if (!isObject(value)) return value;
			let view = views.get(value);
			if (view) return view;
			const original = unwrap(value);
			if (original !== value) return wrap(original);
			if (isKeptRaw(value) || Object.isFrozen(value)) return heldAsItIs(value);
			if (value instanceof Map || value instanceof Set) view = new Proxy(value, collections);
			else if (isData(value)) view = new Proxy(value, objects);
			else return heldAsItIs(value);
			views.set(value, view);
			originals.set(view, value);
			if (isReadOnly) keepRaw(view);
			return view;
		}
		const access = {
			...rules,
			wrap,
			unwrap,
			trackKey: isReadOnly ? trackKeyEverywhere : trackKey
		};
		const objects = objectHandler(access);
		const collections = collectionHandler(access);
		return wrap;
	}
	const wrap$2 = /* @__PURE__ */ createWrapper();
	function reactive(value) {
		if (!isObject(value)) throw new TypeError(`reactive() needs an object, not ${String(value)}.`);
		return wrap$2(value);
	}
	const pendingRuns = /* @__PURE__ */ new Set();
	async function resourcesSettled() {
		do {
			await Promise.all(pendingRuns);
			await nextTick();
		} while (pendingRuns.size);
	}
	function resource(load, { keep = false } = {}) {
		if (typeof load !== "function") throw new TypeError("resource() needs a function that returns a promise.");
		const state = reactive({
			value: void 0,
			error: void 0,
			loading: true
		});
		let pending;
		let isStopped = false;
		const subscription = new Effect(() => {
			if (!keep) state.value = void 0;
			run();
		}, currentOwner()?.order);
		let isStarting = false;
		const readable = () => isStarting ? untracked(() => ({ ...state })) : state;
		function start(signal) {
			isStarting = true;
			try {
				return subscription.read(() => load(signal));
			} finally {
				isStarting = false;
			}
		}
		function run() {
			if (isStopped) return Promise.resolve();
			untracked(() => pending?.abort());
			const { signal } = pending = new AbortController();
			state.error = void 0;
			state.loading = true;
			const ended = new Promise((resolve) => {
				const finish = (outcome) => {
					if (signal.aborted) return;
					pending = void 0;
					Object.assign(state, outcome, { loading: false });
					resolve();
				};
				signal.addEventListener("abort", () => resolve());
				new Promise((give) => give(start(signal))).then((value) => finish({ value }), (error) => finish({ error: error ?? /* @__PURE__ */ new Error("The resource failed, and gave no reason.") }));
			}).then(() => void pendingRuns.delete(ended));
			pendingRuns.add(ended);
			return ended;
		}
		run();
		stopWithOwner(() => {
			isStopped = true;
			subscription.stop();
			pending?.abort();
		});
		return keepRaw({
			get value() {
				return readable().value;
			},
			set value(value) {
				state.value = value;
			},
			get error() {
				return readable().error;
			},
			get loading() {
				return readable().loading;
			},
			reload: run
		});
	}
	const blanks = /* @__PURE__ */ new Map();
	function keepShapes(...instances) {
		for (const instance of instances) blanks.set(instance.constructor, instance);
	}
	var Comparison = class extends Source {
		constructor(compared, value) {
			super();
			this.compared = compared;
			this.value = value;
		}
		unwatched() {
			this.compared.forget(this.value);
		}
	};
	var ComparisonEffect = class extends Effect {};
	var ComparedValue = class {
		constructor(read) {
			this.read = read;
			this.comparisons = /* @__PURE__ */ new Map();
			this.effect = new ComparisonEffect(() => this.refresh());
			keepShapes(new Comparison());
		}
		equals(given) {
			const value = toRaw(given);
			if (!isTracking()) return toRaw(this.read()) === value;
			if (!this.comparisons.size || this.isOutdated()) this.refresh();
			let comparison = this.comparisons.get(value);
			if (!comparison) this.comparisons.set(value, comparison = new Comparison(this, value));
			track(comparison);
			return this.current === value;
		}
		forget(value) {
			this.comparisons.delete(value);
			if (!this.comparisons.size) this.effect.stop();
		}
		isOutdated() {
			return this.effect.takeChange();
		}
		refresh() {
			const previous = this.current;
			this.current = toRaw(this.effect.read(this.read));
			if (Object.is(this.current, previous)) return;
			trigger(this.comparisons.get(previous));
			trigger(this.comparisons.get(this.current));
		}
	};
	var ComparedKey = class extends ComparedValue {
		constructor(view, key) {
			super(() => view[key]);
			this.key = key;
			this.target = toRaw(view);
		}
		holds(value) {
			return this.equals(value) && (!isObject(value) || untracked(this.read) === value);
		}
		isOutdated() {
			return super.isOutdated() || toRaw(this.target[this.key]) !== this.current;
		}
	};
	const comparedKeys = /* @__PURE__ */ new WeakMap();
	function comparedKeyOf(object, key) {
		const target = toRaw(object);
		if (target === object) return null;
		let keys = comparedKeys.get(object);
		if (!keys) comparedKeys.set(object, keys = /* @__PURE__ */ new Map());
		let compared = keys.get(key);
		if (compared === void 0) {
			const property = Reflect.getOwnPropertyDescriptor(target, key);
			const isData = property ? "value" in property : !(key in target);
			keys.set(key, compared = isData ? new ComparedKey(object, key) : null);
		}
		return compared;
	}
	const keyEquals = (object, key, value) => comparedKeyOf(object, key)?.holds(value) ?? object[key] === value;
	function selector(read) {
		if (typeof read !== "function") throw new TypeError("selector() needs a function that returns the current key.");
		const compared = new ComparedValue(read);
		return (key) => compared.equals(key);
	}
	const watchedNodes = /* @__PURE__ */ new Map();
	const leadsToWatched = /* @__PURE__ */ new WeakSet();
	const outsideDocument = /* @__PURE__ */ new Set();
	const OWNED = /* @__PURE__ */ Symbol.for("blockframe.owned");
	const renderedElements = {
		has: (node) => !!node[OWNED],
		add: (node) => node[OWNED] = true,
		delete: (node) => node[OWNED] = false
	};
	let released;
	const isReleased = (node) => !node.isConnected || !!released && contains(released, node);
	const changeListeners = /* @__PURE__ */ new Set();
	let watcher;
	let observer$1;
	function hasLostWatched(records) {
		for (const { removedNodes } of records) for (let index = 0; index < removedNodes.length; index++) if (leadsToWatched.has(removedNodes[index])) return true;
		return false;
	}
	function handle$1(records) {
		if (watchedNodes.size) sweep(records && !hasLostWatched(records) ? outsideDocument : void 0);
		watcher?.notice(records);
		for (const listener of changeListeners) listener(records);
	}
	function observe$1() {
		const attributeFilter = watcher?.attributes;
		observer$1 ??= new MutationObserver(handle$1);
		for (const root of [document, ...watcher?.roots ?? []]) observer$1.observe(root, {
			childList: true,
			subtree: true,
			...attributeFilter?.length && {
				attributes: true,
				attributeFilter
			}
		});
	}
	let bulkDepth = 0;
	function pauseObserver() {
		if (bulkDepth++ || !observer$1) return;
		const earlier = observer$1.takeRecords().filter((record) => record.attributeName);
		observer$1.disconnect();
		if (earlier.length) queueMicrotask(() => handle$1(earlier));
	}
	let isLookDue = false;
	function resumeObserver() {
		if (--bulkDepth || !observer$1) return;
		observe$1();
		if (isLookDue) return;
		isLookDue = true;
		queueMicrotask(() => {
			isLookDue = false;
			handle$1();
		});
	}
	function stopIfIdle() {
		if (watcher || watchedNodes.size) return;
		observer$1?.disconnect();
		observer$1 = void 0;
	}
	function setWatcher(next) {
		watcher = next;
		if (next) observe$1();
		else stopIfIdle();
	}
	function markPath(node, seen = leadsToWatched) {
		leadsToWatched.add(node);
		for (let step = parentOf(node); step && !seen.has(step); step = parentOf(step)) {
			seen.add(step);
			leadsToWatched.add(step);
		}
	}
	function noteMove(node) {
		if (leadsToWatched.has(node)) markPath(node);
	}
	function onDisconnect(node, dispose) {
		let entry = watchedNodes.get(node);
		if (!entry) watchedNodes.set(node, entry = {
			cleanups: [],
			wasConnected: node.isConnected
		});
		if (!contains(document, node)) outsideDocument.add(node);
		const { cleanups } = entry;
		cleanups.push(dispose);
		markPath(node);
		if (!observer$1) observe$1();
		return () => {
			const index = cleanups.indexOf(dispose);
			if (index < 0) return;
			cleanups.splice(index, 1);
			if (!cleanups.length) end(node);
		};
	}
	function end(node) {
		const entry = watchedNodes.get(node);
		if (!entry) return;
		watchedNodes.delete(node);
		outsideDocument.delete(node);
		runCleanups(entry.cleanups);
		stopIfIdle();
	}
	const hasCleanups = (node) => leadsToWatched.has(node);
	function release(node) {
		if (!leadsToWatched.delete(node)) return;
		const outer = released;
		released ??= node;
		for (const child of [...node.childNodes]) release(child);
		end(node);
		released = outer;
	}
	function sweep(nodes = watchedNodes.keys()) {
		const gone = [];
		const seen = /* @__PURE__ */ new WeakSet();
		for (const node of nodes) {
			const entry = watchedNodes.get(node);
			if (node.isConnected) {
				entry.wasConnected = true;
				markPath(node, seen);
				if (contains(document, node)) outsideDocument.delete(node);
				else outsideDocument.add(node);
			} else if (entry.wasConnected) gone.push(node);
		}
		gone.reverse().forEach(end);
	}
	let listener;
	function followRearranging(follower) {
		listener = follower;
	}
	function beforeRearrange(parent) {
		if (listener !== void 0) listener(parent);
	}
	const callbacks = /* @__PURE__ */ new WeakMap();
	function whenDeparted(node, callback) {
		if (!callbacks.get(node)?.push(callback)) callbacks.set(node, [callback]);
	}
	function noteDeparted(node) {
		for (const callback of callbacks.get(node)?.splice(0) ?? []) callback();
	}
	const touched = /* @__PURE__ */ new WeakSet();
	const sentStates = /* @__PURE__ */ new WeakMap();
	const fieldsOf$2 = (form) => [...Reflect.get(HTMLFormElement.prototype, "elements", form)].filter(isFormField);
	const noteInput = (field) => touched.add(field);
	const forgetEdit = (field) => touched.delete(field);
	function noteReset(form) {
		if (!(form instanceof HTMLFormElement)) return;
		fieldsOf$2(form).forEach(forgetEdit);
		sentStates.get(form)?.clear();
	}
	const holdsEdit = (field) => touched.has(field) || isEdited(field);
	function markSent(form) {
		const states = new Map(fieldsOf$2(form).map((field) => [field, readField(field)]));
		sentStates.set(form, states);
		return () => void (sentStates.get(form) === states && sentStates.delete(form));
	}
	function isAsSent(field) {
		const sent = sentStates.get(field.form)?.get(field);
		return sent !== void 0 && isSameState(sent, readField(field));
	}
	const isChangedSinceSent = (field) => sentStates.has(field.form) && !isAsSent(field) && holdsEdit(field);
	function copyField(field, copy) {
		if (isSelect(field)) {
			const { options } = copy;
			if (!field.multiple) copy.selectedIndex = field.selectedIndex;
			else [...field.options].forEach(({ selected }, index) => {
				if (options[index] && options[index].selected !== selected) options[index].selected = selected;
			});
		} else if (field.type === "file") copy.files = field.files;
		else if (!isSameState(readField(field), readField(copy))) writeField(copy, readField(field));
		if (touched.has(field)) touched.add(copy);
	}
	let silencedDepth = 0;
	let composing;
	let isListening$1 = false;
	const scrolled = /* @__PURE__ */ new WeakSet();
	function followUser() {
		if (isListening$1) return;
		isListening$1 = true;
		const on = (types, listener) => types.split(" ").forEach((type) => window.addEventListener(type, listener, true));
		on("compositionstart", (event) => composing = event.composedPath()[0]);
		on("compositionend focusout", () => composing = void 0);
		on("scroll", (event) => event.composedPath().forEach((node) => scrolled.add(node)));
		on("input", (event) => noteInput(event.composedPath()[0]));
		on("reset", (event) => noteReset(event.target));
		on("focus blur focusin focusout change", (event) => {
			if (silencedDepth && (event.isTrusted || event instanceof FocusEvent)) event.stopImmediatePropagation();
		});
	}
	const isComposing = (element) => element === composing;
	function withoutFocusEvents(work) {
		followUser();
		silencedDepth++;
		try {
			return work();
		} finally {
			silencedDepth--;
		}
	}
	function savePlace(root, mayHaveScrolled = true) {
		const focused = focusIn(root);
		const { value, selectionStart, selectionEnd, selectionDirection } = focused ?? {};
		const offsets = [...mayHaveScrolled ? root.querySelectorAll("*") : []].filter((element) => scrolled.has(element)).map((element) => [
			element,
			element.scrollLeft,
			element.scrollTop
		]);
		return () => {
			const { activeElement, body } = document;
			if (focused?.isConnected && activeElement === body && focused !== body) focused.focus?.({ preventScroll: true });
			if ((focused?.selectionStart !== selectionStart || focused?.selectionEnd !== selectionEnd) && focused?.selectionStart != null && focused.value === value) focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
			for (const [element, left, top] of offsets) if (element.scrollLeft !== left || element.scrollTop !== top) element.scrollTo({
				left,
				top,
				behavior: "instant"
			});
		};
	}
	let hooks$1;
	const leavingElements = () => shared("leaving", () => /* @__PURE__ */ new Set());
	const isLeavingNode = (node) => leavingElements().has(node);
	const hasLeaveHook = (node) => hooks$1 !== void 0 && hooks$1.has(node);
	function onLeave(element, hook) {
		(hooks$1 ??= /* @__PURE__ */ new WeakMap()).set(element, hook);
		return () => void (hooks$1.get(element) === hook && hooks$1.delete(element));
	}
	function finishLeaving(node) {
		if (!leavingElements().delete(node)) return;
		const parent = parentOf(node);
		if (parent) {
			beforeRearrange(parent);
			withoutFocusEvents(() => removeNode(node));
		}
		noteDeparted(node);
	}
	function removeElement(node, hook = hooks$1?.get(node)) {
		release(node);
		if (hook === void 0 || !isElement(node) || !node.isConnected) return void removeNode(node);
		if (isLeavingNode(node)) return;
		leavingElements().add(node);
		let result;
		catching(() => result = hook(node), (error) => report(error, "leave", node));
		const finish = () => finishLeaving(node);
		if (isThenable(result)) result.then(finish, finish);
		else finish();
	}
	function removeElements(nodes, parent) {
		if (!(nodes.length > 1 && nodes.length === parent.childNodes.length && nodes.every((node) => node.parentNode === parent && !hasLeaveHook(node)))) return nodes.forEach((node) => removeElement(node));
		nodes.forEach(release);
		parent.textContent = "";
	}
	var PartValue = class {
		constructor(part, source, input) {
			this.part = part;
			this.source = source;
			this.input = input;
		}
	};
	const createTree = (root, hooks) => ({
		delegates: root.getRootNode() === document,
		renders: 0,
		...hooks
	});
	var Mounted = class {
		constructor(parent, host, tree, key) {
			this.key = void 0;
			this.flags = 0;
			this.type = null;
			this.value = null;
			this.state = null;
			this.effect = null;
			this.part = null;
			this.children = null;
			this.node = null;
			this.isPlain = true;
			this.owner = null;
			this.key = key;
			this.parent = parent;
			this.host = host;
			this.tree = tree;
			this.depth = parent === null ? 1 : parent.depth + 1;
		}
		getOwner() {
			return this.owner ??= new Owner(nearestOwner(this));
		}
	};
	function nearestOwner(m) {
		while (m !== null && m.owner === null) m = m.parent;
		return m?.owner ?? void 0;
	}
	function recall(known, name, otherwise) {
		for (let index = 0; index < known.length; index += 2) if (known[index] === name) return known[index + 1];
		return otherwise;
	}
	function firstLeaf(m) {
		while (m.node === null) m = m.children[0];
		return m;
	}
	function lastLeaf(m) {
		while (m.node === null) m = m.children.at(-1);
		return m;
	}
	function leavesOf(m, leaves = []) {
		if (m.node !== null) leaves.push(m);
		else m.children?.forEach((child) => child.part && leavesOf(child, leaves));
		return leaves;
	}
	const plain = (value) => value == null || value === false ? null : String(value);
	const spellsFalse = (value) => value == null ? null : String(value);
	const keywords = (yes, no) => (value) => {
		const text = value == null ? null : String(value);
		return text === "true" ? yes : text === "false" ? no : text;
	};
	const bareIfTrue = (value) => value === true ? "" : plain(value);
	const escapeText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
	function refuse(name, reason) {
		printWarning(`The attribute "${name}" was left out: ${reason}.`);
		return null;
	}
	const url = (value, name) => {
		const text = plain(value);
		const pattern = name === "values" ? /(^|;)javascript:/i : /^javascript:(?!(void\(0\))?;?$)/i;
		return text?.includes(":") && pattern.test(text.replace(/[^!-\uffff]/g, "")) ? refuse(name, "a bound \"javascript:\" URL would run as code") : text;
	};
	const handler = (value, name) => plain(value) && refuse(name, "bound text would run as code, so bind a function");
	const frameSource = (value) => {
		if (value instanceof PartValue && typeof value.source === "string") return value.source;
		const text = plain(value);
		return text && escapeText(text);
	};
	function classText(value) {
		if (Array.isArray(value)) return value.flatMap((item) => classText(item) || []).join(" ");
		return isPlainObject(value) ? classText(Object.keys(value).filter((k) => value[k])) : plain(value);
	}
	function isOneValue(text) {
		const bare = text.replace(/\\.|"[^"\\\n]*"|'[^'\\\n]*'|url\([^"'()\\]*\)/gi, "");
		return !/[;{}"'\\]|\/\*/.test(bare) && bare.split("(").length === bare.split(")").length;
	}
	function styleText(value) {
		if (!isPlainObject(value)) return plain(value);
		return Object.entries(value).flatMap(([key, item]) => {
			const property = key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
			const text = plain(item);
			return text && isOneValue(property + text) ? `${property}: ${text};` : [];
		}).join(" ");
	}
	const isBooleanAttribute = (name) => /^(allowfullscreen|alpha|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected|shadowroot(clonable|customelementregistry|delegatesfocus|serializable)|disablepictureinpicture|disableremoteplayback|webkitdirectory)$/i.test(name);
	const isHandlerName = (name) => /^on(?!line$)[a-z]{3,}$/i.test(name);
	const RULES$1 = [
		[/^class$/i, classText],
		[/^style$/i, styleText],
		[/^srcdoc$/i, frameSource],
		[/^((xlink:)?href|src|(form)?action|data|to|from|values)$/i, url],
		[/^mix-(boost|prefetch|push-url|replace-url|transition)$/i, spellsFalse],
		[/^(aria-|data-|(contenteditable|draggable|spellcheck|writingsuggestions)$)/i, spellsFalse],
		[/^(focusable|preserveAlpha|displaystyle|stretchy|symmetric|largeop|movablelimits)$/i, spellsFalse],
		[/^translate$/i, /* @__PURE__ */ keywords("yes", "no")],
		[/^auto(capitalize|complete|correct)$/i, /* @__PURE__ */ keywords("on", "off")],
		[/^(popover|crossorigin|capture|sandbox)$/i, /* @__PURE__ */ keywords("", null)],
		[/^preload$/i, /* @__PURE__ */ keywords("auto", "none")],
		[/^download$/i, bareIfTrue],
		[/^mix-(vals|headers)$/i, (value) => isObject(value) ? JSON.stringify(value) : plain(value)]
	];
	const rules = /* @__PURE__ */ new Map();
	function ruleFor(name) {
		let rule = rules.get(name);
		if (rule === void 0) {
			if (!/^[^\s"'<>/=\0]+$/.test(name)) throw new Error(`Invalid attribute name "${name}".`);
			rule = isHandlerName(name) ? handler : RULES$1.find(([names]) => names.test(name))?.[1] ?? plain;
			rules.set(name, rule);
		}
		return rule;
	}
	const attributeText = (name, value) => typeof value === "function" ? refuse(name, "its value is a function") : ruleFor(name)(value, name);
	const comparable = (name, value) => isObject(value) && name !== "srcdoc" ? attributeText(name, value) : value;
	const CREATED = /* @__PURE__ */ Symbol();
	const ADOPTED = /* @__PURE__ */ Symbol();
	const isFirstWrite = (previous) => previous === CREATED || previous === ADOPTED;
	function withForeignClasses(element, text, previous) {
		const ours = attributeText("class", previous);
		if (element.getAttribute("class") === ours) return text;
		const known = `${ours} ${text}`.split(/\s+/);
		const foreign = [...element.classList].filter((name) => !known.includes(name));
		return foreign.length ? [text ?? [], foreign].flat().join(" ").trim() : text;
	}
	let scratchStyle;
	function declarationsOf$1(text) {
		const style = scratchStyle ??= document.createElement("div").style;
		style.cssText = text ?? "";
		const declare = (name) => `${name}: ${style.getPropertyValue(name)}${style.getPropertyPriority(name) && " !important"};`;
		return new Map(Array.from(style, (name) => [name, declare(name)]));
	}
	function withForeignStyles(element, text, previous) {
		const present = element.getAttribute("style");
		const written = attributeText("style", previous);
		if (!present || present === written) return text;
		const [before, after] = [written, text].map(declarationsOf$1);
		const foreign = [...declarationsOf$1(present)].flatMap(([name, declaration]) => declaration !== before.get(name) && before.get(name) === after.get(name) ? declaration : []);
		return foreign.length ? `${text ?? ""};${foreign.join("")}` : text;
	}
	function refreshRange(input) {
		if (input.type !== "range") return;
		const value = input.getAttribute("value");
		input.setAttribute("value", "");
		writeAttribute(input, "value", value);
	}
	function bindAttribute(element, name, value, previous) {
		let text = attributeText(name, value);
		if (previous === CREATED) {
			if (text === null) return;
		} else {
			if (name === "class" && previous !== ADOPTED) text = withForeignClasses(element, text, previous);
			else if (name === "style" && previous !== ADOPTED) text = withForeignStyles(element, text, previous);
			if (element.getAttribute(name) === text && name !== "disabled" && name !== "aria-busy") return;
		}
		writeAttribute(element, name, text);
		if (name === "muted" && name in element) element.muted = text !== null;
		if (name === "min" || name === "max" || name === "step") refreshRange(element);
	}
	const isCustomElement = (element) => nameOf$2(element).includes("-");
	const isLive = (element, name) => isCustomElement(element) ? name === "value" || name === "checked" : name === "value" ? isFormField(element) : element.localName === (name === "checked" ? "input" : name === "selected" && "option");
	const earlyEdits = /* @__PURE__ */ new WeakMap();
	function keepEarlyEdit(element) {
		const field = element.localName === "option" ? element.closest("select") : element;
		if (!field || !isFormField(field) || !isEdited(field)) return;
		earlyEdits.set(element, ADOPTED);
		field.addEventListener("input", () => earlyEdits.delete(element), { once: true });
	}
	const wasEditedEarly = (field) => earlyEdits.has(field);
	const selections = /* @__PURE__ */ new WeakMap();
	function refreshSelection(host) {
		if (isElement(host)) selections.get(closest(host, "select"))?.();
	}
	function bindCustomProperty(element, name, value) {
		const wanted = name === "checked" ? value != null && value !== false : value ?? "";
		if (value === void 0 || !(name in element) || Reflect.get(element, name) === wanted) return;
		Reflect.set(element, name, wanted);
	}
	function bindLive(element, name, value) {
		if (isCustomElement(element)) return bindCustomProperty(element, name, value);
		const field = element;
		if (name === "value" && /^(checkbox|radio|submit|reset|button|image|hidden)$/.test(field.type)) return;
		if (earlyEdits.get(element) === ADOPTED) earlyEdits.set(element, value);
		if (earlyEdits.has(element) && earlyEdits.get(element) === value) return;
		earlyEdits.delete(element);
		const text = attributeText(name, value);
		if (name !== "value") {
			const option = element;
			if (option[name] !== (text !== null)) option[name] = text !== null;
		} else if (isSelect(field)) {
			const select = () => writeField(field, [value ?? ""].flat().map(String));
			selections.set(field, select);
			select();
		} else if (!isComposing(field) && !(field.value.trim() && Number(field.value) === value)) writeField(field, text ?? "");
	}
	function bindText(element, text) {
		const first = element.firstChild;
		if (text && first?.nodeType === 3 && first.nextSibling?.nodeType !== 3) first.data = text;
		else element.textContent = text;
	}
	const MAX_LOOKAHEAD = 32;
	const unadoptable = /* @__PURE__ */ new WeakSet();
	const keptByDirective = /* @__PURE__ */ new WeakSet();
	const placedByPortal = /* @__PURE__ */ new WeakSet();
	const ownChildrenOf = (element) => [...element.childNodes].filter((node) => !placedByPortal.has(node));
	var Cursor = class {
		constructor(host, next = host.firstChild, end = null) {
			this.host = host;
			this.next = next;
			this.end = end;
			this.misses = 0;
		}
		isOver() {
			return this.next === this.end;
		}
		element(name, hasSlingDirective = false) {
			let reach = Math.min(this.misses++ + 2, MAX_LOOKAHEAD);
			for (let node = this.next; node && node !== this.end && reach; node = node.nextSibling) {
				if (!isElement(node) || unadoptable.has(node) || isLeavingNode(node)) continue;
				if (placedByPortal.has(node) || keptByDirective.has(node) && !hasSlingDirective) continue;
				if (name === "tr" && node.localName === "tbody") {
					const restorePlace = savePlace(node);
					this.finish(node);
					this.next = node.firstChild ?? node.nextSibling;
					node.replaceWith(...node.childNodes);
					restorePlace();
					return this.element(name, hasSlingDirective);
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
		text(data) {
			const node = this.next;
			if (!data || node === this.end || !isText(node) || placedByPortal.has(node)) return this.host.insertBefore(document.createTextNode(data), node);
			if (!node.data.startsWith(data)) node.data = data;
			else if (node.length > data.length) node.splitText(data.length);
			this.next = node.nextSibling;
			return node;
		}
		finish(until = this.end) {
			for (let node = this.next; node && node !== until; node = this.next) {
				const stays = placedByPortal.has(node);
				if (!stays) release(node);
				this.next = node.nextSibling;
				if (!stays) removeNode(node);
			}
		}
	};
	function dropOtherAttributes(element, names) {
		const kept = ["open", ...names].map((name) => name.toLowerCase());
		for (const name of element.getAttributeNames()) if (!kept.includes(name.toLowerCase())) element.removeAttribute(name);
	}
	const contentOf$3 = (element) => element instanceof HTMLTemplateElement ? element.content : element;
	function callHandler$1(m, element, call, isAttribute = false) {
		let result;
		attempt(() => result = untracked(call), "handler", element);
		m.tree.afterHandler?.(m, result, isAttribute);
		return result;
	}
	const BOUND_POSITION = /* @__PURE__ */ Symbol();
	const IS_RELAY = /* @__PURE__ */ Symbol();
	const handlerNames = /* @__PURE__ */ new Set();
	const handledControls = /* @__PURE__ */ new WeakSet();
	function noteHandled(control) {
		const group = control.type === "radio" ? document.getElementsByName(control.name) : control.options;
		for (const element of [control, ...group ?? []]) handledControls.add(element);
	}
	function setHandler(m, name, isOn) {
		const element = m.node;
		const relay = (...args) => {
			const handler = m.node === element && recall(m.state, name);
			if (name === "oninput" || name === "onchange") noteHandled(element);
			return handler ? callHandler$1(m, element, () => handler.apply(element, args), true) : void 0;
		};
		relay[IS_RELAY] = true;
		handlerNames.add(name);
		element[name] = isOn ? relay : null;
	}
	function forgetHandlers(element) {
		const properties = element;
		for (const name of handlerNames) if (properties[name]?.[IS_RELAY]) properties[name] = null;
	}
	const positionsOf = (element) => [element[BOUND_POSITION] ?? []].flat().filter((m) => m.part && m.value?.bindings && m.state.includes(element));
	const callsFor = (element, event) => positionsOf(element).flatMap((m) => {
		const memory = m.state;
		return m.value.bindings.flatMap((binding, index) => {
			const value = memory[2 * index + 1];
			return binding.event === event.type && memory[2 * index] === element && value && !isFirstWrite(value) ? () => callHandler$1(m, element, () => binding.handle(event, element, value)) : [];
		});
	});
	function dispatch$1(event) {
		for (const call of callsFor(this, event)) call();
	}
	function listenJustInTime(event) {
		for (const node of event.composedPath()) if (Object.hasOwn(node, BOUND_POSITION) && callsFor(node, event).length) node.addEventListener(event.type, dispatch$1);
	}
	const delegated = /* @__PURE__ */ new Set();
	const isDelegable = (type) => /^((dbl)?click|input|change|submit|contextmenu|(key|mouse|pointer)(down|up)|focus(in|out))$/.test(type);
	function keepShape(model) {
		model[BOUND_POSITION] = void 0;
	}
	function listenToBindings(m, element, type, delegable) {
		const known = element[BOUND_POSITION];
		if (known === void 0) element[BOUND_POSITION] = m;
		else if (known !== m) element[BOUND_POSITION] = [.../* @__PURE__ */ new Set([...positionsOf(element), m])];
		if (!delegable || !m.tree.delegates) element.addEventListener(type, dispatch$1);
		else if (!delegated.has(type)) {
			delegated.add(type);
			document.addEventListener(type, listenJustInTime, true);
		}
	}
	const SPELLING = /* @__PURE__ */ Symbol();
	var Plain = class {
		constructor() {
			return {};
		}
	};
	var MadeVNode = class extends Plain {
		#part;
		constructor(tagName, attrs, children, part) {
			super();
			this.tagName = tagName;
			this.attrs = attrs;
			this.children = children;
			this.#part = part;
		}
		static partOf(value) {
			return #part in value ? value.#part : void 0;
		}
	};
	const partOfVNode = (vnode) => MadeVNode.partOf(vnode) ?? MadeVNode.partOf(toRaw(vnode));
	const notMadeByMarkup = () => /* @__PURE__ */ new TypeError("Cannot render this Object: it looks like an element, but markup() did not make it.");
	const lowerCase = /* @__PURE__ */ new Map();
	function localNameOf({ tagName }) {
		let name = lowerCase.get(tagName);
		if (name === void 0) {
			if (!/^[a-z][\w.:\u00b7-\uffff-]*$/i.test(tagName)) throw new Error(`Invalid tag name "${tagName.toLowerCase()}".`);
			lowerCase.set(tagName, name = tagName.toLowerCase());
		}
		return name;
	}
	const INERT = /^(a|b|i|p|u|s|em|br|hr|h[1-6]|t[drh]|d[dlt]|[ou]l|li|div|span|small|strong|code|time|label|button|article|section|header|footer|svg|path|g)$/;
	const inertness = /* @__PURE__ */ new Map();
	function isInert(name) {
		let answer = inertness.get(name);
		if (answer === void 0) inertness.set(name, answer = INERT.test(name));
		return answer;
	}
	const isVNode = (value) => typeof value.tagName === "string" && value.attrs !== void 0;
	const childrenOf$1 = ({ children }) => Array.isArray(children) ? children : [children];
	function longestRun(positions) {
		const ends = [];
		const before = new Int32Array(positions.length);
		for (let index = 0; index < positions.length; index++) {
			const position = positions[index];
			if (position === 0) continue;
			let high = ends.length;
			let low = high > 0 && positions[ends[high - 1]] < position ? high : 0;
			while (low < high) {
				const middle = low + high >> 1;
				if (positions[ends[middle]] < position) low = middle + 1;
				else high = middle;
			}
			before[index] = low > 0 ? ends[low - 1] : -1;
			ends[low] = index;
		}
		const marks = new Uint8Array(positions.length);
		for (let index = ends.at(-1); index >= 0; index = before[index]) marks[index] = 1;
		return marks;
	}
	function pin(positions, pinned) {
		positions.forEach((position, index) => {
			if (index < pinned !== position < positions[pinned]) positions[index] = 0;
		});
	}
	const mountPoints = /* @__PURE__ */ new WeakMap();
	function claimMountPoint(element, tree, replaced = element) {
		const mountPoint = Object.assign(mountPoints.get(replaced) ?? {}, {
			element,
			tree
		});
		mountPoints.set(element, mountPoint);
		renderedElements.add(element);
	}
	const isForeignText = (node) => isText(node) || node.nodeName === "FONT";
	function expectedNodes(leaf) {
		let top = leaf;
		while (top.parent?.host === leaf.host) top = top.parent;
		const { parent } = top;
		return (parent ? parent.part?.siblingsOf?.(parent, top) ?? parent.children ?? [] : [top]).flatMap((entry) => entry instanceof Mounted ? (entry.part ? leavesOf(entry) : []).map(({ node, value }) => {
			if (isText(node) && value !== null && node.data !== value) node.data = value;
			return node;
		}) : entry);
	}
	function repair(leaf) {
		const { host } = leaf;
		const node = leaf.node = mountPoints.get(leaf.node)?.element ?? leaf.node;
		if (isElement(node) && node.parentNode === host) return node;
		const expected = expectedNodes(leaf);
		const isThere = (each) => each.parentNode === host;
		if (!expected.every((each) => isElement(each) || isThere(each))) {
			const isFenced = !leaf.tree.recognise && expected[0].nodeType === 8 && isThere(expected[0]);
			const last = isFenced ? expected.at(-1) : null;
			const ours = new Set(expected);
			const strays = [];
			let each = isFenced ? expected[0] : host.firstChild;
			for (; each && each !== last; each = each.nextSibling) if (isForeignText(each) && !ours.has(each)) strays.push(each);
			strays.forEach(removeNode);
			expected.reduceRight((next, each) => {
				if (!isElement(each) && !isThere(each)) host.insertBefore(each, next);
				return isThere(each) ? each : next;
			}, null);
		}
		return expected.slice(expected.indexOf(node)).find(isThere) ?? null;
	}
	function nodeAt(leaf) {
		const { node, value } = leaf;
		const isMerged = isText(node) && value !== null && node.data !== value;
		return node.parentNode !== leaf.host || isMerged ? repair(leaf) : node;
	}
	function nodeAfter(leaf) {
		const found = nodeAt(leaf);
		return found === leaf.node ? found.nextSibling : found;
	}
	function inPageOrder(rows, host) {
		let reached;
		for (const row of rows) {
			const node = firstLeaf(row).node;
			let next = reached?.nextSibling;
			if (next !== node) {
				if (node.parentNode !== host) continue;
				while (next && next !== node) next = next.nextSibling;
				if (next === null) return sortByPage(rows, host);
			}
			reached = node;
		}
		return rows;
	}
	function sortByPage(rows, host) {
		const indexOfNode = new Map([...host.childNodes].map((node, index) => [node, index]));
		let last = -1;
		return rows.map((row) => ({
			row,
			index: last = indexOfNode.get(firstLeaf(row).node) ?? last
		})).sort((a, b) => a.index - b.index).map(({ row }) => row);
	}
	function pinTypingRow(rows, positions, host) {
		const focused = focusIn(host);
		if (!contains(host, focused) || !focused.matches(":read-write")) return;
		const pinned = rows.findIndex((row) => row && leavesOf(row).some(({ node }) => contains(node, focused)));
		if (pinned >= 0) pin(positions, pinned);
	}
	const moveBeforeOf = (host) => host.isConnected && host.moveBefore;
	function onlyNodeOf(row) {
		const leaves = leavesOf(row);
		return leaves.length === 1 ? leaves[0].node : null;
	}
	function exchange(rows, index, laterIndex, host) {
		const first = onlyNodeOf(rows[index]);
		const last = onlyNodeOf(rows[laterIndex]);
		const focused = focusIn(host);
		const isIdle = (node) => isElement(node) && node.parentNode === host && !scrolled.has(node) && !contains(node, focused);
		if (!isIdle(first) || !isIdle(last)) return false;
		const move = moveBeforeOf(host) || host.insertBefore;
		const end = last.nextSibling;
		move.call(host, last, first);
		move.call(host, first, end);
		[rows[index], rows[laterIndex]] = [rows[laterIndex], rows[index]];
		return true;
	}
	function reorder(rows, positions, host, end) {
		pinTypingRow(rows, positions, host);
		const stays = longestRun(positions);
		const moveBefore = moveBeforeOf(host);
		const hasScrolled = scrolled.has(host);
		const restorePlace = moveBefore && !hasScrolled ? void 0 : savePlace(host, hasScrolled);
		let following;
		for (let index = rows.length - 1; index >= 0; index--) {
			const row = rows[index];
			if (row === void 0) continue;
			if (!stays[index]) {
				if (following) end = leavesOf(following).map(nodeAt)[0];
				following = void 0;
				for (const leaf of leavesOf(row).reverse()) {
					if (nodeAt(leaf) !== leaf.node) continue;
					if (leaf.node !== end) (moveBefore || host.insertBefore).call(host, leaf.node, end);
					end = leaf.node;
				}
			} else following = row;
		}
		restorePlace?.();
	}
	const rootNames = /* @__PURE__ */ new WeakMap();
	function nameOfView(view) {
		const { name = "" } = (typeof view === "function" ? view : view?.constructor) ?? {};
		return /^(Object|component|view|viewOf|#.*)$/.test(name) ? "" : name;
	}
	function describeView(position, view) {
		let name = nameOfView(view);
		for (let m = position ?? null; m; m = m.parent) {
			name ||= m.part?.viewName?.(m);
			const root = rootNames.get(m)?.();
			if (root) return name ? `${name} in ${root}` : root;
		}
	}
	const keepsErrors = (m) => !m.parent && m.tree.showsData === false;
	function withViewName(cause, m, draw) {
		const view = m && !keepsErrors(m) && describeView(m, draw);
		if (!view) return cause;
		return new (([
			TypeError,
			RangeError,
			ReferenceError,
			SyntaxError
		].find((kind) => cause instanceof kind)) ?? Error)(`${messageOf(cause)} (in ${view})`, { cause });
	}
	let current$3;
	const idleTasks = /* @__PURE__ */ new Set();
	let chainLength = 0;
	const reportEndlessChain = () => report(/* @__PURE__ */ new Error(`Each render asked for another: stopped after 100 passes.`), "view");
	const isRendering = () => !!current$3;
	function fail$2(error, m, host = m?.host, view) {
		checks.failed?.(error, m);
		const boundary = m && findOwner(nearestOwner(m), (owner) => owner.onError);
		if (boundary) boundary.onError(error);
		else if (!current$3) report(error, "view");
		else if (!(current$3.faults ??= /* @__PURE__ */ new Map()).has(messageOf(error))) current$3.faults.set(messageOf(error), [withViewName(error, m, view), host]);
	}
	function afterRender(callback) {
		if (current$3) (current$3.callbacks ??= []).push(callback);
		else callback();
	}
	function afterBindings(start) {
		if (current$3 && current$3.starts !== null) (current$3.starts ??= []).push(start);
		else start();
	}
	function whenIdle(task) {
		if (current$3) idleTasks.add(task);
		else task();
	}
	function guard$1(task) {
		const outerOwner = switchOwner(void 0);
		try {
			untracked(task);
		} catch (error) {
			fail$2(error);
		}
		switchOwner(outerOwner);
	}
	function runIdleTasks() {
		for (const task of idleTasks) {
			idleTasks.delete(task);
			if (++chainLength < 100) guard$1(task);
			else {
				idleTasks.clear();
				reportEndlessChain();
			}
			chainLength--;
		}
	}
	function render$1(tree, work, throws) {
		const outer = current$3;
		const own = current$3 = {
			faults: void 0,
			callbacks: void 0,
			starts: void 0
		};
		tree.renders++;
		withoutFocusEvents(() => guard$1(work));
		tree.renders--;
		const { starts } = own;
		own.starts = null;
		starts?.forEach(guard$1);
		if (own.callbacks) for (const callback of own.callbacks) guard$1(callback);
		current$3 = outer;
		const errors = own.faults && [...own.faults.values()];
		const thrown = throws && errors?.shift();
		errors?.forEach(([error, host]) => report(error, "view", isElement(host) ? host : void 0));
		if (!outer && idleTasks.size) runIdleTasks();
		if (thrown) throw thrown[0];
	}
	const createBinding = (binding) => ({
		node: binding.node,
		read: binding.read ?? null,
		index: binding.index ?? -1,
		write: binding.write,
		release: binding.release,
		holds: binding.holds,
		attribute: binding.attribute,
		isLate: binding.isLate,
		isAttached: binding.isAttached,
		event: binding.event,
		handle: binding.handle
	});
	const inWritingOrder = (bindings) => bindings.sort((a, b) => Number(!!a.isLate) - Number(!!b.isLate));
	const isInertElement = (element) => isInert(element.localName) && !element.hasAttribute("is");
	function createSkeleton(content, bindings) {
		keepShapes(new PartValue({}, null, null));
		if (!content.firstChild) content.append(document.createTextNode(""));
		const isSingle = content.childNodes.length === 1 && isElement(content.firstChild);
		const root = isSingle ? content.firstChild : content;
		const steps = [];
		const numbers = /* @__PURE__ */ new Map([[root, 0]]);
		function reach(node) {
			const before = (of) => isElement(of) ? of.previousElementSibling : of.previousSibling;
			const path = [];
			for (let step = node; !numbers.has(step); step = before(step) ?? step.parentNode) path.push(step);
			for (const step of path.reverse()) {
				const sibling = before(step);
				const move = (isElement(step) ? 2 : 0) + (sibling ? 1 : 0);
				steps.push(numbers.get(sibling ?? step.parentNode), move);
				numbers.set(step, numbers.size);
			}
			return numbers.get(node);
		}
		return {
			isSingle,
			root,
			ownCopy: findAll(content, "*").every(isInertElement) ? document.importNode(root, true) : null,
			bindings: inWritingOrder(bindings),
			steps,
			stops: bindings.map(({ node }) => reach(node))
		};
	}
	const HAS_ID = 1;
	const HAS_LIVE = 2;
	let isRunaway = false;
	const isTextual = (value) => value === null || typeof value !== "object" && typeof value !== "function";
	const textOf$2 = (value) => typeof value === "string" ? value : value == null || typeof value === "boolean" ? "" : String(value);
	function checkPrintable(value) {
		if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) return;
		const kind = value.constructor?.name ?? "Object";
		if (typeof value.view === "function") throw new TypeError(`Cannot render this ${kind}: a class component needs mount().`);
		throw new TypeError(`Cannot render this ${kind}: it is no text, node, template or component.`);
	}
	function partOfWrittenElement(vnode, m) {
		let holder = m.parent;
		while (holder?.part === arrayPart) holder = holder.parent;
		if ((holder === null ? m.tree : holder.part)?.showsData) throw notMadeByMarkup();
		return m.tree.recognise?.(vnode) ?? holder.part;
	}
	function partOf(value, m) {
		if (value instanceof PartValue) return value.part;
		if (typeof value === "function") return viewPart;
		if (typeof value !== "object" || value === null) return textPart;
		if (isVNode(value)) return partOfVNode(value) ?? partOfWrittenElement(value, m);
		if (Array.isArray(value)) return arrayPart;
		return m.tree.recognise?.(value) ?? (checkPrintable(value), textPart);
	}
	function markNeedsDisposal(m) {
		for (; m?.isPlain; m = m.parent) m.isPlain = false;
	}
	function build(m, value, place) {
		if (place instanceof Cursor && place.isOver()) place = place.next;
		try {
			if (m.depth > 500) {
				isRunaway = true;
				afterRender(() => isRunaway = false);
				throw tooDeep("Views");
			}
			const part = m.part = isRunaway ? textPart : partOf(value, m);
			if (!part.isPlain) markNeedsDisposal(m);
			part.create(m, isRunaway ? "" : value, place);
		} catch (error) {
			fail$2(error, m);
			(m.part = textPart).create(m, "", place);
		}
		m.tree.onMade?.(m);
	}
	function patch(m, value) {
		try {
			const part = partOf(value, m);
			if (part !== m.part || part.update(m, value) === false) {
				part.check?.(value, m.host);
				replace(m, value);
			}
		} catch (error) {
			fail$2(error, m);
		}
	}
	function replace(m, value) {
		const leaves = leavesOf(m);
		leaves.forEach(nodeAt);
		const end = nodeAfter(leaves.at(-1));
		m.part.remove?.(m);
		leaves.forEach(detach$2);
		m.type = m.value = m.node = m.children = m.state = null;
		m.flags = 0;
		build(m, value, end?.parentNode === m.host ? end : null);
	}
	function dispose(m) {
		const { part } = m;
		m.part = null;
		m.effect?.stop();
		part?.remove?.(m);
		m.owner?.end();
	}
	function disposeChildren(m) {
		m.children?.forEach(dispose);
	}
	function detach$2(leaf) {
		removeElement(mountPoints.get(leaf.node)?.element ?? leaf.node, leaf.flags & 4 ? leaf.tree.leave : void 0);
	}
	function insert$1(host, node, place) {
		if (place === null) host.appendChild(node);
		else host.insertBefore(node, place instanceof Cursor ? place.next : place);
	}
	function renderAlone(m, work) {
		if (m.tree.isStill?.()) return;
		render$1(m.tree, () => {
			work();
			refreshSelection(m.host);
			m.tree.afterDraw?.();
		});
	}
	function drawAlone() {
		renderAlone(this.m, () => draw(this.m, this.view, this.item, this.index));
	}
	var ViewEffect = class extends Effect {
		constructor() {
			super(drawAlone);
			this.m = null;
			this.view = null;
			this.item = null;
			this.index = 0;
		}
	};
	const spareEffects = [];
	const isSameTemplate = (m, value) => m.flags === 8 && value instanceof PartValue && value.source === m.type;
	function draw(m, view, item, index, place) {
		const effect = m.effect ?? spareEffects.pop() ?? new ViewEffect();
		const outer = effect.begin();
		const outerOwner = switchOwner(m);
		try {
			checks.viewStarts?.(m, view, item);
			const value = view(item, index);
			checks.viewEnds?.(m, value);
			if (place !== void 0) build(m, value, place);
			else if (isSameTemplate(m, value)) fillBindings(m, value.input);
			else patch(m, value);
		} catch (error) {
			fail$2(error, m, m.host, view === callView ? item : view);
			if (place !== void 0) build(m, "", place);
		}
		switchOwner(outerOwner);
		effect.end(outer);
		if (effect.deps !== void 0) {
			m.effect = effect;
			effect.m = m;
			effect.view = view;
			effect.item = item;
			effect.index = index;
			effect.order = m.depth;
			if (spareEffects.length === 0) spareEffects.push(new ViewEffect());
		} else if (m.effect === null) spareEffects.push(effect);
	}
	function wrap$1(m) {
		const child = new Mounted(m, m.host, m.tree);
		m.children = [child];
		return child;
	}
	const callView = (view) => view();
	const viewPart = {
		showsData: true,
		create: (m, view, place) => draw(wrap$1(m), callView, view, 0, place),
		update: (m, view) => draw(m.children[0], callView, view, 0),
		remove: disposeChildren
	};
	const textPart = {
		isPlain: true,
		create(m, value, place) {
			const text = m.value = textOf$2(value);
			if (place instanceof Cursor) m.node = place.text(text);
			else insert$1(m.host, m.node = document.createTextNode(text), place);
		},
		update(m, value) {
			const text = textOf$2(value);
			if (text === m.value) return;
			nodeAt(m);
			m.node.data = m.value = text;
		}
	};
	const ownKey = (value) => value.key != null && Object.hasOwn(value, "key") ? value.key : void 0;
	function keyOfValue(value) {
		if (typeof value !== "object" || value === null) return void 0;
		return isVNode(value) ? value.attrs?.key ?? void 0 : ownKey(value);
	}
	const NO_ITEMS = [""];
	const keyOfNoItem = () => NO_ITEMS;
	const MANY_ROWS = 32;
	function warnOfDuplicates(keys) {
		let seen;
		for (const key of keys) if (key !== void 0 && (seen ??= /* @__PURE__ */ new Set()).size === seen.add(key).size) return printWarning(`Duplicate key in a list: ${String(key)}. Each row needs its own.`);
	}
	function buildRows(list, host, items, keys, view, start, stop, place, offset = 0) {
		const isMany = stop - start >= MANY_ROWS && host.isConnected;
		if (isMany) pauseObserver();
		const rows = list.children;
		for (let index = start; index < stop; index++) {
			const row = rows[index] = new Mounted(list, host, list.tree, keys[index - offset]);
			const item = items[index - offset];
			if (view !== null) draw(row, view, item, index, place);
			else {
				const model = isMany && index > start ? rows[index - 1] : void 0;
				if (!model?.part.createFromCopy?.(row, model, item, place)) build(row, item, place);
			}
		}
		if (isMany) resumeObserver();
	}
	const NO_KEYS = [];
	function keysOf$2(items, keyOf) {
		let keys = NO_KEYS;
		for (let index = 0; index < items.length; index++) {
			const key = keyOf(items[index], index);
			if (key === void 0) continue;
			if (keys === NO_KEYS) keys = new Array(items.length);
			keys[index] = key;
		}
		return keys;
	}
	function createRows(list, host, items, keyOf, view, place) {
		const keys = keysOf$2(items, keyOf);
		if (keys.length > 1) warnOfDuplicates(keys);
		list.children = new Array(items.length);
		buildRows(list, host, items, keys, view, 0, items.length, place);
	}
	function updateRows(rows, items, keyOf, view, start) {
		const count = rows.length < items.length ? rows.length : items.length;
		for (; start < count; start++) {
			const row = rows[start];
			const item = items[start];
			if (row === void 0) break;
			if (view === null && row.part.updateIfAlike?.(row, item)) continue;
			if (keyOf !== null && row.key !== keyOf(item, start)) break;
			if (view === null) patch(row, item);
			else draw(row, view, item, start, void 0);
		}
		return start;
	}
	function patchRows(list, host, items, keyOf, view) {
		const old = list.children;
		const start = updateRows(old, items, keyOf, view, 0);
		if (start < items.length || start < old.length) rearrange(list, host, items, keyOf, view, start);
	}
	function renderList(list, items, keyOf, view, place) {
		if (items.length === 0) renderList(list, NO_ITEMS, keyOfNoItem, null, place);
		else if (place === void 0) patchRows(list, list.host, items, keyOf, view);
		else createRows(list, list.host, items, keyOf, view, place);
	}
	const arrayPart = {
		create: (m, values, place) => renderList(m, values, keyOfValue, null, place),
		update: (m, values) => renderList(m, values, keyOfValue, null),
		remove: disposeChildren
	};
	function exchangeEnds(rows, keys, first, last, host) {
		const row = rows[first];
		const other = rows[last];
		if (last - first < 2 || row.key !== keys[last] || other.key !== keys[first]) return false;
		for (let index = first + 1; index < last; index++) if (rows[index].key !== keys[index]) return false;
		return exchange(rows, first, last, host);
	}
	function rearrange(list, host, items, keyOf, view, start) {
		const count = items.length;
		const keys = keysOf$2(items, keyOf);
		beforeRearrange(list.host);
		const old = items === NO_ITEMS ? list.children : inPageOrder(list.children, host);
		if (old !== list.children) {
			list.children = old;
			start = 0;
		}
		let oldEnd = old.length;
		let end = count;
		while (oldEnd > start && end > start && old[oldEnd - 1].key === keys[end - 1]) {
			oldEnd--;
			end--;
		}
		if (oldEnd === end && exchangeEnds(old, keys, start, end - 1, host)) {
			updateRows(old, items, null, view, start);
			return;
		}
		const next = old.slice(0, start).concat(new Array(end - start), old.slice(oldEnd));
		const positions = new Int32Array(end - start);
		const indexOfKey = /* @__PURE__ */ new Map();
		const sameKeyAfter = /* @__PURE__ */ new Map();
		for (let index = oldEnd > start ? end - 1 : -1; index >= start; index--) {
			const key = keys[index];
			if (index < oldEnd && old[index].key === key) next[index] = old[index];
			else {
				if (indexOfKey.has(key)) sameKeyAfter.set(index, indexOfKey.get(key));
				indexOfKey.set(key, index);
			}
		}
		const gone = [];
		let furthest = 0;
		let hasMoves = false;
		for (let from = start; from < oldEnd; from++) {
			const row = old[from];
			const to = next[from] === row ? from : indexOfKey.get(row.key);
			if (to === void 0) gone.push(row);
			else {
				if (next[to] !== row) indexOfKey.set(row.key, sameKeyAfter.get(to));
				next[to] = row;
				positions[to - start] = from + 1;
				if (to < furthest) hasMoves = true;
				else furthest = to;
			}
		}
		if (old.length - gone.length < count) warnOfDuplicates(keys);
		let after = nodeAfterRows(old, start, oldEnd);
		if (gone.length > 0) removeRows$1(gone, host);
		if (after?.parentNode !== host) after = null;
		list.children = next;
		if (hasMoves) reorder(next.slice(start, end), positions, host, after);
		while ((start = updateRows(next, items, null, view, start)) < count) {
			let stop = start;
			while (stop < end && next[stop] === void 0) stop++;
			const place = stop < count ? nodeAt(firstLeaf(next[stop])) : after;
			buildRows(list, host, items, keys, view, start, stop, place);
			start = stop;
		}
	}
	function nodeAfterRows(rows, start, end) {
		for (let index = start && start - 1; index <= end && index < rows.length; index++) {
			const row = rows[index];
			if (row.node === null || row.part === textPart || row.flags & HAS_ID) leavesOf(row).forEach(nodeAt);
		}
		if (end < rows.length) return nodeAt(firstLeaf(rows[end]));
		return end > 0 ? nodeAfter(lastLeaf(rows[end - 1])) : null;
	}
	const followsItsNeighbour = (rows, index) => index <= 0 || index >= rows.length || lastLeaf(rows[index - 1]).node.nextSibling === firstLeaf(rows[index]).node;
	function exchangeRows(list, index, key, otherIndex, otherKey) {
		const rows = list.children;
		const first = Math.min(index, otherIndex);
		const last = Math.max(index, otherIndex);
		if (last - first < 2 || last >= rows.length || key === otherKey) return false;
		if (rows[otherIndex].key !== key || rows[index].key !== otherKey) return false;
		if (![
			first,
			first + 1,
			last,
			last + 1
		].every((at) => followsItsNeighbour(rows, at))) return false;
		beforeRearrange(list.host);
		return exchange(rows, first, last, list.host);
	}
	function spliceRows(list, start, oldKeys, items, keys, view) {
		const { children, host } = list;
		const rows = children;
		const end = start + oldKeys.length;
		if (end > rows.length || oldKeys.length === rows.length || rows[0].key === NO_ITEMS) return false;
		if (oldKeys.some((key, at) => rows[start + at].key !== key)) return false;
		if (!followsItsNeighbour(rows, start) || !followsItsNeighbour(rows, end)) return false;
		beforeRearrange(list.host);
		const after = nodeAfterRows(rows, start, end);
		if (end > start) removeRows$1(rows.splice(start, end - start), host);
		if (items.length === 0) return true;
		if (start < rows.length) list.children = rows.slice(0, start).concat(new Array(items.length), rows.slice(start));
		const place = after?.parentNode === host ? after : null;
		buildRows(list, host, items, keys, view, start, start + items.length, place, start);
		return true;
	}
	function marksBeside({ node }, side) {
		const marks = [];
		for (let mark = node[side]; mark && !isElement(mark) && marks.length < 2; mark = mark[side]) marks.push(mark);
		return marks;
	}
	function removeRows$1(gone, host) {
		const isMany = gone.length >= MANY_ROWS;
		if (isMany) pauseObserver();
		const leaves = [];
		for (const row of gone) leavesOf(row, leaves);
		gone.forEach(dispose);
		const around = leaves.length > 1 ? [...marksBeside(leaves[0], "previousSibling").reverse(), ...marksBeside(leaves.at(-1), "nextSibling")] : [];
		if (leaves.length > 1 && host.childNodes.length === leaves.length + around.length && leaves.every((leaf) => !(leaf.flags & 4) && !hasLeaveHook(leaf.node) && leaf.node.parentNode === host)) {
			if (hasCleanups(host)) for (const leaf of leaves) release(leaf.node);
			host.replaceChildren(...around);
		} else leaves.forEach(detach$2);
		if (isMany) resumeObserver();
	}
	const NO_ATTRIBUTES = [];
	function attributesAreSame(known, attrs) {
		let index = 0;
		for (const name in attrs) {
			if (known[index++] !== name) return false;
			const value = attrs[name];
			if (known[index] !== value) {
				if (typeof value !== "function" || typeof known[index] !== "function") return false;
				known[index] = value;
			}
			index++;
		}
		return index === known.length;
	}
	function patchAttribute(m, name, value, previous) {
		const isHandler = typeof value === "function";
		const wasHandler = typeof previous === "function";
		try {
			if (wasHandler && !isHandler) setHandler(m, name, false);
			if (name !== "key" && !(isHandler && (wasHandler || previous === CREATED))) bindAttribute(m.node, name, isHandler ? null : value, wasHandler ? null : previous);
			if (isHandler && !wasHandler) setHandler(m, name, true);
		} catch (error) {
			fail$2(error, m);
		}
	}
	function patchAttributes(m, attrs, unknown) {
		const element = m.node;
		const known = m.state;
		let next = NO_ATTRIBUTES;
		if (unknown === ADOPTED) {
			forgetHandlers(element);
			dropOtherAttributes(element, Object.keys(attrs ?? {}));
		}
		for (const name in attrs) {
			const value = name === "key" ? attrs[name] : comparable(name, attrs[name]);
			const previous = recall(known, name, unknown);
			if (value !== previous) patchAttribute(m, name, value, previous);
			if (name === "id") m.flags |= HAS_ID;
			else if (name === "value" || name === "checked" || name === "selected") m.flags |= HAS_LIVE;
			if (next === NO_ATTRIBUTES) next = [name, value];
			else next.push(name, value);
		}
		for (let index = 0; index < known.length; index += 2) {
			const name = known[index];
			if (recall(next, name, next) === next) patchAttribute(m, name, null, known[index + 1]);
		}
		m.state = next;
	}
	function patchLive(m, before) {
		const element = m.node;
		const select = element;
		const wasHandled = handledControls.delete(element);
		for (const name of [
			"value",
			"checked",
			"selected"
		]) {
			const value = recall(m.state, name);
			const hasChanged = value !== recall(before, name);
			const isDue = wasHandled || select.selectedIndex < 0 || selections.has(select);
			if ((hasChanged || isDue && value !== void 0) && isLive(element, name)) {
				bindLive(element, name, value);
				if (value == null || select.value === String(value)) selections.delete(select);
			}
		}
	}
	function patchChildren(m, values, cursor) {
		const host = m.type === "TEMPLATE" ? contentOf$3(m.node) : m.node;
		if (m.children !== null) return patchRows(m, host, values, keyOfValue, null);
		if (cursor === void 0 && values.length < 2 && isTextual(values[0])) {
			const text = textOf$2(values[0]);
			if (text === (m.value ?? "")) return;
			if (m.value === null) host.textContent = text;
			else bindText(host, text);
			m.value = text;
			return;
		}
		if (m.value) host.textContent = "";
		createRows(m, host, values, keyOfValue, null, cursor && !cursor.isOver() ? cursor : null);
		cursor?.finish();
	}
	function mayHaveSlingDirective(attrs) {
		for (const name in attrs) if (name.charCodeAt(1) === 108 && name[0] === "s" && name !== "slot") return true;
		return false;
	}
	function renderElement$1(m, vnode, isNew, cursor) {
		const { attrs } = vnode;
		const before = m.state;
		if ((m.flags & 4 || mayHaveSlingDirective(attrs)) && m.tree.renderSlingDirectives) {
			markNeedsDisposal(m);
			return m.tree.renderSlingDirectives(m, vnode, isNew, cursor);
		}
		patchAttributes(m, attrs, isNew ? CREATED : cursor && ADOPTED);
		patchChildren(m, childrenOf$1(vnode), cursor);
		if (m.flags & HAS_LIVE) patchLive(m, before);
	}
	function yieldToNestedMount(m, vnode, element) {
		if (!renderedElements.has(element) || idOf(element) !== String(vnode.attrs?.id)) return false;
		disposeChildren(m);
		m.children = null;
		m.node = element;
		m.flags |= HAS_ID;
		return true;
	}
	const isSameElement = (m, value) => m.flags === 0 && typeof value === "object" && value !== null && value.tagName === m.type && value.attrs !== void 0 && m.parent.part === elementPart;
	const canCopy = (model, value, place) => model.isPlain && model.tree.onMade === void 0 && model.children !== null && !(place instanceof Cursor) && isSameElement(model, value);
	function copyTree(m, model, node) {
		const known = model.state;
		m.part = model.part;
		m.type = model.type;
		m.value = model.value;
		m.flags = model.flags;
		m.node = node;
		m.state = known;
		for (let index = 1; known !== null && index < known.length; index += 2) {
			if (typeof known[index] !== "function") continue;
			m.state = known.slice();
			setHandler(m, known[index - 1], true);
		}
		const { children } = model;
		if (children === null) return;
		const copies = m.children = new Array(children.length);
		let child = null;
		for (let index = 0; index < children.length; index++) {
			child = child === null ? node.firstChild : child.nextSibling;
			copyTree(copies[index] = new Mounted(m, node, m.tree, children[index].key), children[index], child);
		}
	}
	const elementPart = {
		isPlain: true,
		check: localNameOf,
		updateIfAlike(m, value) {
			if (!isSameElement(m, value) || !attributesAreSame(m.state, value.attrs)) return false;
			patchChildren(m, childrenOf$1(value));
			return true;
		},
		createFromCopy(m, model, value, place) {
			if (!canCopy(model, value, place)) return false;
			copyTree(m, model, model.node.cloneNode(true));
			patch(m, value);
			insert$1(m.host, m.node, place);
			return true;
		},
		create(m, vnode, place) {
			const { host } = m;
			let name = localNameOf(vnode);
			const namespace = namespaceOf(name, namespaceIn(host));
			if (namespace !== "http://www.w3.org/1999/xhtml") name = vnode[SPELLING] ?? name;
			m.type = vnode.tagName;
			if (!isInert(name)) markNeedsDisposal(m);
			m.state = NO_ATTRIBUTES;
			const existing = place instanceof Cursor ? place.element(name, mayHaveSlingDirective(vnode.attrs)) : void 0;
			if (existing !== void 0) {
				m.node = existing;
				if ((mountPoints.get(existing)?.tree ?? m.tree) !== m.tree) {
					if (yieldToNestedMount(m, vnode, existing)) return;
					release(existing);
					mountPoints.delete(existing);
				}
				return renderElement$1(m, vnode, false, new Cursor(contentOf$3(existing)));
			}
			m.node = namespace === "http://www.w3.org/1999/xhtml" ? document.createElement(name) : document.createElementNS(namespace, name);
			renderElement$1(m, vnode, true);
			insert$1(host, m.node, place);
		},
		update(m, vnode) {
			const { flags } = m;
			const mountPoint = flags & HAS_ID ? mountPoints.get(m.node) : void 0;
			if (mountPoint !== void 0 && mountPoint.tree !== m.tree) return yieldToNestedMount(m, vnode, mountPoint.element);
			if (m.type !== vnode.tagName) return false;
			if (flags <= HAS_ID && attributesAreSame(m.state, vnode.attrs)) patchChildren(m, childrenOf$1(vnode));
			else renderElement$1(m, vnode, false);
		},
		remove(m) {
			if (!m.isPlain) disposeChildren(m);
		}
	};
	function fillBindings(m, input, only) {
		const { bindings } = m.value;
		const memory = m.state;
		for (let index = 0, at = 1; index < bindings.length; index++, at += 2) {
			const binding = bindings[index];
			if (only !== void 0 && !only(binding, memory[at - 1])) continue;
			try {
				const { read } = binding;
				const value = read !== null ? read(input, memory[at - 1]) : binding.index < 0 ? input : input[binding.index];
				const previous = memory[at];
				if (binding.event !== void 0 && (value === input || typeof value === "function") && !isFirstWrite(previous)) memory[at] = value;
				else if (!Object.is(value, previous)) memory[at] = binding.write(memory[at - 1], value, previous, m);
			} catch (error) {
				fail$2(error, m);
			}
		}
	}
	function cloneSkeleton(m, skeleton, input, place) {
		const { steps, stops, ownCopy } = skeleton;
		const root = ownCopy === null ? document.importNode(skeleton.root, true) : ownCopy.cloneNode(true);
		const reached = new Array(steps.length / 2 + 1);
		reached[0] = root;
		for (let index = 0; index < steps.length; index += 2) {
			const from = reached[steps[index]];
			const move = steps[index + 1];
			reached[index / 2 + 1] = move === 3 ? from.nextElementSibling : move === 2 ? from.firstElementChild : move === 0 ? from.firstChild : from.nextSibling;
		}
		const memory = m.state = new Array(2 * stops.length);
		for (let index = 0; index < stops.length; index++) {
			memory[2 * index] = reached[stops[index]];
			memory[2 * index + 1] = CREATED;
		}
		m.value = skeleton;
		m.flags = 8;
		if (skeleton.isSingle) {
			m.node = root;
			fillBindings(m, input);
			insert$1(m.host, root, place);
		} else {
			m.children = [...root.childNodes].map((node) => {
				const at = node.nodeType === 3 ? memory.indexOf(node) : -1;
				return at < 0 ? leafAt(m, m.host, node) : memory[at + 1] = leafAt(m, m.host, node);
			});
			insert$1(m.host, root, place);
			fillBindings(m, input);
		}
	}
	function leafAt(parent, host, node) {
		const leaf = new Mounted(parent, host, parent.tree);
		leaf.part = textPart;
		leaf.node = node;
		leaf.value = node.nodeValue;
		return leaf;
	}
	function releaseBindings(m) {
		const { bindings } = m.value;
		const memory = m.state;
		for (let index = 0; index < bindings.length; index++) {
			const remembered = memory[2 * index + 1];
			if (typeof remembered === "object" && remembered !== null) bindings[index].release?.(remembered, memory[2 * index]);
		}
	}
	function releaseChild(remembered) {
		if (remembered instanceof Mounted) dispose(remembered);
	}
	const childBinding = {
		holds: "child",
		release: releaseChild,
		write(node, value, previous, m) {
			const child = previous instanceof Mounted ? previous : leafAt(m, node.parentNode, node);
			patch(child, value);
			return child;
		}
	};
	const contentBinding = {
		holds: "content",
		release: releaseChild,
		write(element, value, previous, m) {
			if (previous !== CREATED && renderedElements.has(element) && mountPoints.get(element)?.tree !== m.tree) return previous;
			if (previous instanceof Mounted) {
				patch(previous, value);
				return previous;
			}
			if (isTextual(value)) {
				if (previous === CREATED) element.textContent = textOf$2(value);
				else bindText(element, textOf$2(value));
				return value;
			}
			const child = new Mounted(m, element, m.tree);
			if (previous !== CREATED) {
				partOf(value, child).check?.(value, element);
				element.textContent = "";
			}
			build(child, value, null);
			return child;
		}
	};
	const MAX_SPLICES = 16;
	const replacesOneRow = ({ removedKeys, rows }) => removedKeys.length === 1 && rows.length === 1;
	const keepsItsKey = (change) => replacesOneRow(change) && change.removedKeys[0] === change.keys[0];
	var ArrayFollower = class extends Effect {
		constructor(m, array) {
			super(() => this.update(), m.depth);
			this.m = m;
			this.array = array;
			this.removedCount = 0;
			const updateAll = () => {
				this.splices = void 0;
				this.update();
			};
			this.keys = Object.assign(new Effect(updateAll, m.depth), { m });
			this.stopListening = followSplices(toRaw(array), (splice) => {
				if (splice?.array !== array || this.splices?.push(splice) === MAX_SPLICES) this.splices = void 0;
			});
		}
		renderAll(source, place) {
			const items = this.read(() => [...this.array]);
			this.source = source;
			this.splices = [];
			this.removedCount = 0;
			this.takenKeys = void 0;
			try {
				this.keys.read(() => renderList(this.m, this.rowsFor(items, 0), source.keyOf, source.view, place));
			} catch (error) {
				this.splices = void 0;
				throw error;
			}
		}
		stop() {
			super.stop();
			this.keys.stop();
			this.stopListening();
		}
		update() {
			renderAlone(this.m, () => {
				const splices = this.keys.takeChange() ? void 0 : this.splices;
				this.splices = [];
				this.read(() => trackContent(this.array));
				try {
					if (!splices?.length || !this.keys.readMore(() => this.apply(splices))) this.renderAll(this.source);
				} catch (error) {
					this.splices = void 0;
					fail$2(error, this.m);
				}
			});
		}
		rowsFor(items, start) {
			return this.source.rowsFor?.(items, start) ?? items;
		}
		changeFor({ start, removed, added }) {
			const { keyOf } = this.source;
			const keysOf = (rows) => Array.from(rows, (row, at) => keyOf(row, start + at));
			const rows = this.rowsFor(added, start);
			return {
				start,
				removedKeys: keysOf(this.rowsFor(removed, start)),
				rows,
				keys: keysOf(rows)
			};
		}
		apply(splices) {
			const { m } = this;
			for (const { removed } of splices) this.removedCount += removed.length;
			if (this.removedCount > m.children.length) return false;
			const changes = splices.map((splice) => this.changeFor(splice));
			if (!this.keepRows(changes)) return this.spliceAll(changes);
			for (const { start, rows } of changes) draw(m.children[start], this.source.view, rows[0], start);
			return true;
		}
		keepRows(changes) {
			const { m } = this;
			if (changes.every(keepsItsKey)) return changes.every(({ start, keys }) => start < m.children.length && m.children[start].key === keys[0]);
			const [first, second] = changes;
			return changes.length === 2 && changes.every(replacesOneRow) && exchangeRows(m, first.start, first.keys[0], second.start, second.keys[0]);
		}
		takeKeys(changes) {
			const added = changes.flatMap(({ keys }) => keys);
			const removed = new Set(changes.flatMap(({ removedKeys }) => removedKeys));
			if (added.length) this.takenKeys ??= new Set(this.m.children.map(({ key }) => key));
			for (const key of added) {
				if (removed.has(key) || key !== void 0 && this.takenKeys.has(key)) return false;
				this.takenKeys.add(key);
			}
			for (const key of removed) this.takenKeys?.delete(key);
			return true;
		}
		spliceAll(changes) {
			const { m, source } = this;
			const { keyOf, view } = source;
			const takesIndex = source.takesIndex?.() ?? (view.length !== 1 || keyOf.length !== 1);
			const splice = ({ start, removedKeys, rows, keys }) => {
				const shifts = removedKeys.length !== rows.length && start + removedKeys.length < m.children.length;
				return !(takesIndex && shifts) && spliceRows(m, start, removedKeys, rows, keys, view);
			};
			return this.takeKeys(changes) && changes.every(splice) && m.children.length === toRaw(this.array).length;
		}
	};
	const itemsOf = ({ input }) => [...input ?? []];
	function renderEach(m, value, place) {
		m.value = value;
		const { source, input } = value;
		let follower = m.state;
		if (follower?.array !== input) {
			follower?.stop();
			m.state = follower = isReactiveArray(input) ? new ArrayFollower(m, input) : null;
		}
		if (follower) follower.renderAll(source, place);
		else renderList(m, itemsOf(value), source.keyOf, source.view, place);
	}
	const eachPart = {
		showsData: true,
		create: renderEach,
		update: (m, value) => renderEach(m, value),
		remove(m) {
			m.state?.stop();
			disposeChildren(m);
		}
	};
	function each(items, key, render) {
		if (typeof key !== "function" || typeof render !== "function") throw new TypeError("each(items, key, render) needs a key function and a render function.");
		if (items != null && !(Symbol.iterator in Object(items))) throw new TypeError(`each(items, key, render) cannot iterate over this ${typeof items}.`);
		return new PartValue(eachPart, {
			keyOf: key,
			view: render
		}, items);
	}
	const listeningByName = /* @__PURE__ */ new Map();
	const MAX_LENGTH = 40;
	const isBrowserEvent = (type) => `on${type}` in window || `on${type}` in document || /^(focus|composition|touch)[a-z]+$/.test(type);
	function withCapitals(name, count, from = 0) {
		const spellings = [];
		for (let index = from; count && index < name.length - 1; index++) {
			const spelling = name.slice(0, index) + name[index].toUpperCase() + name.slice(index + 1);
			if (spelling !== name) spellings.push(spelling, ...withCapitals(spelling, count - 1, index + 2));
		}
		return spellings;
	}
	function listeningTo(name) {
		const known = listeningByName.get(name);
		if (known) return known;
		const targets = /* @__PURE__ */ new WeakMap();
		listeningByName.set(name, targets);
		const notice = (event) => {
			for (const target of event.composedPath()) targets.get(target)?.forEach((add) => add(event.type));
		};
		for (const spelling of name.length > MAX_LENGTH ? [] : withCapitals(name, 2)) window.addEventListener(spelling, notice, true);
		return targets;
	}
	function onOtherSpelling(target, name, add) {
		const targets = listeningTo(name);
		const all = targets.get(target) ?? /* @__PURE__ */ new Set();
		targets.set(target, all.add(add));
		return () => void all.delete(add);
	}
	const ALIASES = {
		esc: "escape",
		return: "enter",
		del: "delete",
		ins: "insert",
		up: "arrowup",
		down: "arrowdown",
		left: "arrowleft",
		right: "arrowright",
		pgup: "pageup",
		pgdn: "pagedown",
		spacebar: "space",
		" ": "space",
		period: ".",
		comma: ",",
		minus: "-",
		dash: "-",
		plus: "+",
		equal: "=",
		equals: "=",
		slash: "/",
		backslash: "\\",
		underscore: "_"
	};
	const NAMED_KEY = /^(space|enter|tab|escape|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|(f|soft|colorf)\d.*|(caps|num|scroll|fn|symbol)lock|altgraph|fn|hyper|symbol|clear|copy|cut|paste|redo|undo|(cr|ex)sel|eraseeof|accept|again|attn|cancel|contextmenu|execute|find|help|pause|play|props|select|eject|logoff|print(screen)?|hibernate|standby|wakeup|alphanumeric|codeinput|compose|(non)?convert|dead|modechange|process|.*(candidates?|mode)|eisu|hankaku|romaji|close|new|open|save|spellcheck|key1[12]|unidentified|call|endcall|go(back|home)|exit|info|settings|subtitle|(audio|media|browser|launch|zoom|brightness|power|group|hiragana|katakana|zenkaku|mail|channel|microphone|speech|camera|guide|navigate|tv|avr|stb|pinp).*)$/;
	function normalizeKey(name) {
		const plain = name.toLowerCase().replace(/(?<=.)-(?=.)/g, "");
		return Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : plain;
	}
	const isKeyName = (key) => /^.\p{M}*$/u.test(key) || NAMED_KEY.test(key);
	const SYSTEM_KEYS = [
		"ctrl",
		"shift",
		"alt",
		"meta"
	];
	const LISTENER_FLAGS = [
		"outside",
		"window",
		"document",
		"capture",
		"passive"
	];
	const OTHER_FLAGS = [
		"prevent",
		"stop",
		"once",
		"self"
	];
	const DEFAULT_DELAY = 250;
	const isFlag = (word) => [
		SYSTEM_KEYS,
		LISTENER_FLAGS,
		OTHER_FLAGS
	].flat().includes(word);
	const toFlagName = (word) => word.replace(/^control$/, "ctrl").replace(/^option$/, "alt").replace(/^(cmd|command|super|win)$/, "meta");
	function readType(name) {
		const lower = name.toLowerCase();
		return /^((dbl)?click|submit|change|input|blur|focus(in|out)?|load|visible|every)$/.test(lower) || (name === name.toUpperCase() || /^(key|mouse|pointer)/.test(lower)) && isBrowserEvent(lower) ? lower : name;
	}
	function readDuration$1(word) {
		const [, amount, unit] = /^([\d.]+)(m?s)?$/.exec(word) ?? [];
		return amount ? Number(amount) * (unit === "s" ? 1e3 : 1) : void 0;
	}
	function parseTrigger(text) {
		const [name, ...parts] = text.replace(/\.\.$/, ".period").split(/\.(?!(?<=\.\d+\.)\d+m?s)/i);
		const words = parts.flatMap((part) => part.toLowerCase().split(/(?<=.)\+(?=.)/));
		if (!name) throw new Error(`"${text}" names no event.`);
		const trigger = {
			type: readType(name),
			keys: []
		};
		const takeDuration = () => {
			const duration = readDuration$1(words[0] ?? "");
			if (duration !== void 0) words.shift();
			return duration;
		};
		if (trigger.type === "every" && !(trigger.every = takeDuration())) throw new Error(`"${text}" needs a period, as in "every.2s".`);
		while (words.length) {
			const word = toFlagName(words.shift());
			if (word === "debounce" || word === "throttle") trigger[word] = takeDuration() ?? DEFAULT_DELAY;
			else if (isFlag(word)) trigger[word] = true;
			else if (word === "dot") trigger.type = trigger.type.replaceAll("-", ".");
			else if (word === "camel") trigger.type = trigger.type.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
			else if (!trigger.type.startsWith("key")) throw new Error(`"${word}" in "${text}" is no modifier, and "${name}" events have no key.`);
			else if (isKeyName(normalizeKey(word))) trigger.keys.push(normalizeKey(word));
			else throw new Error(`"${word}" in "${text}" is neither a modifier nor the name of a key.`);
		}
		if (trigger.passive && trigger.prevent) throw new Error(`"${text}" cannot be both passive and prevent the default.`);
		if (/^key\w+\.control$/i.test(text)) trigger.keys.push("control");
		return trigger;
	}
	function parseTriggerName(text) {
		const trigger = parseTrigger(text);
		if (/^[a-z:]+$/.test(trigger.type) && !isBrowserEvent(trigger.type)) trigger.hasLostCase = true;
		return trigger;
	}
	const needsOwnListener = (trigger) => !!trigger.hasLostCase || LISTENER_FLAGS.some((flag) => trigger[flag]);
	function hasWantedKeys(trigger, event) {
		const key = normalizeKey(event.key ?? "");
		const isHeld = (name) => event[`${name}Key`] || toFlagName(key) === name;
		if (SYSTEM_KEYS.some((name) => trigger[name] && !isHeld(name))) return false;
		const isComposing = event.isComposing || event.keyCode === 229;
		return !trigger.keys.length || !isComposing && trigger.keys.includes(key);
	}
	function accept(trigger, event, element) {
		if (trigger.self && event.target !== element || trigger.outside && event.composedPath().includes(element) || !hasWantedKeys(trigger, event)) return false;
		if (trigger.prevent) event.preventDefault();
		if (trigger.stop) event.stopPropagation();
		return true;
	}
	function withModifiers(trigger, element, handler) {
		let timer;
		let closedUntil = 0;
		const cancel = () => clearTimeout(timer);
		const listener = (event) => {
			if (closedUntil === 1e400 || !accept(trigger, event, element)) return;
			if (Date.now() < closedUntil) return;
			closedUntil = trigger.once ? 1e400 : trigger.throttle ? Date.now() + trigger.throttle : 0;
			cancel();
			if (trigger.debounce === void 0) handler(event);
			else timer = setTimeout(handler, trigger.debounce, event);
		};
		return Object.assign(listener, { cancel });
	}
	function listen$1(trigger, element, handler) {
		const target = trigger.window || trigger.outside ? window : trigger.document ? document : element;
		const listener = withModifiers(trigger, element, handler);
		const options = {
			capture: !!(trigger.capture || trigger.outside),
			passive: !!trigger.passive
		};
		const types = /* @__PURE__ */ new Set();
		const add = (type) => {
			types.add(type);
			target.addEventListener(type, listener, options);
		};
		add(trigger.type);
		const stopSpellings = trigger.hasLostCase && onOtherSpelling(target, trigger.type, add);
		return () => {
			listener.cancel();
			stopSpellings?.();
			for (const type of types) target.removeEventListener(type, listener, options);
		};
	}
	const choiceKey = (value) => isObject(value) ? toRaw(value) : String(value ?? "");
	const keySets = /* @__PURE__ */ new WeakMap();
	function choicesIn(value) {
		if (!Array.isArray(value)) return /* @__PURE__ */ new Set([choiceKey(value)]);
		const known = keySets.get(value);
		if (known) return known.get();
		const derived = new Derived(() => new Set([...value].map(choiceKey)));
		const keys = derived.get();
		keySets.set(value, derived);
		if (!derived.deps) afterRender(() => keySets.delete(value));
		return keys;
	}
	function withChoice(list, value, isChosen) {
		const key = choiceKey(value);
		if (choicesIn(list).has(key) === isChosen) return list;
		return isChosen ? [...list, value] : [...list].filter((item) => choiceKey(item) !== key);
	}
	const MODEL_MODIFIERS = [
		"lazy",
		"trim",
		"number",
		"boolean",
		"debounce",
		"throttle"
	];
	const boundValues = /* @__PURE__ */ new WeakMap();
	const modelEvents = (field) => isSelect(field) ? ["input", "change"] : isTickable(field) ? ["click", "change"] : [
		"input",
		"compositionend",
		"change"
	];
	let uncommitted;
	const isSame = (a, b) => choiceKey(a) === choiceKey(b);
	function convertText(text, modifiers, isNumber) {
		const trimmed = text.trim();
		const kept = modifiers.includes("trim") ? trimmed : text;
		if (modifiers.includes("boolean")) {
			if (/^(true|1|on|yes)$/i.test(trimmed)) return true;
			return !trimmed ? null : /^(false|0|off|no)$/i.test(trimmed) ? false : kept;
		}
		if (!isNumber && !modifiers.includes("number")) return kept;
		return !trimmed ? null : isNaN(Number(text)) ? kept : Number(text);
	}
	function timingOf(modifiers) {
		const words = modifiers.filter((word) => /^(debounce$|throttle$|\d)/.test(word));
		return words.length ? parseTrigger(["input", ...words].join(".")) : {};
	}
	const takers = /* @__PURE__ */ new WeakMap();
	function takeDefaults(form) {
		const fields = [...Reflect.get(HTMLFormElement.prototype, "elements", form)].filter((field) => takers.has(field));
		fields.forEach(resetField);
		for (const afterWrite of new Set(fields.map((field) => takers.get(field)()))) afterWrite?.();
	}
	function followReset(event) {
		const path = event.composedPath();
		const stop = () => path.forEach((node) => node.removeEventListener("reset", finish));
		function finish(heard) {
			if (heard !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
			stop();
			const form = path[0];
			if (!event.defaultPrevented && form instanceof HTMLFormElement) takeDefaults(form);
		}
		for (const node of path) node.addEventListener("reset", finish);
		setTimeout(stop);
	}
	function createModel(field, source, modifiers) {
		const isChoice = () => isSelect(field) || isTickable(field);
		const { debounce, throttle } = timingOf(modifiers);
		let shown;
		let timer;
		let lastCommit = -1e400;
		function valueOf(control) {
			if (boundValues.has(control) && (control !== field || isChoice())) return boundValues.get(control);
			return convertText(control.value ?? "", modifiers, /^(number|range)$/.test(field.type));
		}
		function entered() {
			if (isSelect(field)) {
				const values = [...field.options].filter((option) => option.selected).map(valueOf);
				return field.multiple ? values : values[0] ?? null;
			}
			if (field.type === "file") return [...field.files ?? []];
			const value = valueOf(field);
			if (!isTickable(field)) return value;
			const current = source.read();
			if (field.type === "radio") return field.checked ? value : current != null && isSame(current, value) ? null : current;
			return Array.isArray(current) ? withChoice(current, value, field.checked) : field.checked;
		}
		function show() {
			const value = source.read();
			const isWaiting = timer !== void 0 || uncommitted === field || field.type === "radio" && uncommitted?.name === field.name;
			const hasChanged = !Object.is(shown, value);
			shown = value;
			const choices = isChoice() ? choicesIn(value) : void 0;
			if (isComposing(field) || isWaiting && !hasChanged) return;
			const holds = (control) => choices.has(choiceKey(valueOf(control)));
			if (isSelect(field) && field.multiple) {
				for (const option of [...field.options]) if (option.selected !== holds(option)) option.selected = !option.selected;
			} else if (isSelect(field)) {
				const index = [...field.options].findIndex(holds);
				if (field.selectedIndex !== index) field.selectedIndex = index;
			} else if (isTickable(field)) field.checked = field.type === "radio" || Array.isArray(value) ? holds(field) : !!value;
			else if (!isSame(value, valueOf(field))) writeField(field, String(value ?? ""));
		}
		function stopWaiting() {
			clearTimeout(timer);
			timer = void 0;
			if (uncommitted === field) uncommitted = void 0;
		}
		function take() {
			stopWaiting();
			const value = entered();
			if (isSame(value, source.read())) return void 0;
			source.write(value);
			return source.afterWrite;
		}
		function commit() {
			stopWaiting();
			lastCommit = Date.now();
			source.write(entered());
			source.afterWrite?.();
			nextTick().then(() => takers.get(field) === take && show());
		}
		function hear({ type }) {
			field.getRootNode().addEventListener("reset", followReset, true);
			const commitsOnChange = isChoice() || modifiers.includes("lazy");
			if (commitsOnChange && type !== "change") uncommitted = field;
			else if (isComposing(field) || type === "click") return;
			else if (!commitsOnChange && type === "change") {
				if (isSame(entered(), source.read())) stopWaiting();
				else commit();
			} else {
				const wait = debounce ?? lastCommit + (throttle ?? 0) - Date.now();
				clearTimeout(timer);
				if (wait > 0) timer = setTimeout(commit, wait);
				else commit();
			}
		}
		takers.set(field, take);
		document.addEventListener("reset", followReset, true);
		if (isSelect(field)) selections.set(field, () => untracked(show));
		const stop = () => {
			stopWaiting();
			if (takers.get(field) !== take) return;
			takers.delete(field);
			selections.delete(field);
		};
		const flush = () => void (timer !== void 0 && commit());
		return {
			hear,
			show,
			entered,
			valueOf,
			flush,
			stop
		};
	}
	const ALWAYS = /* @__PURE__ */ Symbol();
	function plainAttributeBinding(node, name, reading) {
		ruleFor(name);
		return createBinding({
			node,
			...reading,
			attribute: name,
			write(element, given, previous, m) {
				checks.attribute?.(element, name, given, m);
				if (name === "value") boundValues.set(element, given);
				const value = comparable(name, given);
				if (value !== previous) bindAttribute(element, name, value, previous);
				return value;
			}
		});
	}
	function liveBinding(node, name, reading) {
		const isCustom = isCustomElement(node);
		return createBinding({
			node,
			...reading,
			attribute: name,
			isLate: true,
			isAttached: true,
			write(element, value) {
				if (name === "value") boundValues.set(element, value);
				if (isCustom) bindAttribute(element, name, value, ALWAYS);
				bindLive(element, name, value);
				if (!isCustom) bindAttribute(element, name, value, ALWAYS);
				return ALWAYS;
			}
		});
	}
	function textareaBinding(node, reading) {
		const binding = liveBinding(node, "value", reading);
		node.textContent = "";
		binding.write = (field, value) => {
			const text = textOf$2(value);
			bindLive(field, "value", text);
			if (field.defaultValue !== text) field.defaultValue = text;
			return ALWAYS;
		};
		return binding;
	}
	const attributeBinding = (node, name, reading) => isLive(node, name.toLowerCase()) ? liveBinding(node, name.toLowerCase(), reading) : plainAttributeBinding(node, node.namespaceURI === "http://www.w3.org/1999/xhtml" ? name.toLowerCase() : name, reading);
	function propertyBinding(node, name, index) {
		if (isLive(node, name) && !isCustomElement(node)) return liveBinding(node, name, name === "value" ? { index } : { read: (values) => !!values[index] });
		const isUrl = /^(href|src|(form)?action)$/i.test(name) || name === "data" && node.localName === "object";
		return createBinding({
			node,
			index,
			write(element, value) {
				if (isUrl && value && attributeText(name, value) === null) element.removeAttribute(name);
				else if (!Reflect.set(element, name, value)) bindAttribute(element, name, value, ALWAYS);
				return value;
			}
		});
	}
	function checkFunction(name, value) {
		if (value != null && typeof value !== "function") throw new TypeError(`"${name}" takes a function, but got ${typeof value} "${String(value)}".`);
	}
	function listenerBinding(node, event, reading, handle) {
		const delegable = isDelegable(event);
		keepShape(node);
		return createBinding({
			node,
			...reading,
			event,
			isAttached: true,
			handle: handle ?? ((happened, element, handler) => handler.call(element, happened)),
			write(element, value, previous, m) {
				checks.listener?.(element, value, m, reading.index);
				if (!handle && typeof value !== "function") checkFunction(`on${event}`, value);
				if (typeof previous === "symbol") listenToBindings(m, element, event, delegable);
				return value;
			}
		});
	}
	function clearRef(ref, element) {
		const { callback, isSet } = ref;
		ref.callback = null;
		ref.isSet = false;
		if (isSet) attempt(() => callback?.(null), "ref", element);
	}
	const refBinding$1 = (node, reading) => createBinding({
		node,
		...reading,
		write(element, callback, previous) {
			checkFunction("ref", callback);
			const ref = isFirstWrite(previous) ? {} : previous;
			if (!callback) clearRef(ref, element);
			else if (!ref.callback) afterRender(() => {
				ref.isSet = true;
				ref.callback?.(element);
			});
			ref.callback = callback;
			return ref;
		},
		release: clearRef
	});
	var FunctionValue = class extends Effect {
		constructor(write, element, m, remembered) {
			super(() => m.tree.isStill?.() || render$1(m.tree, () => this.update()), m.depth + 1);
			this.write = write;
			this.element = element;
			this.m = m;
			this.remembered = remembered;
		}
		update() {
			const { write, element, m } = this;
			try {
				this.read(() => {
					const value = runWithOwner(m, this.compute);
					if (Object.is(value, this.remembered)) return;
					this.remembered = write(element, value, this.remembered, m);
				});
			} catch (error) {
				fail$2(error, m);
			}
		}
	};
	function acceptFunctions(binding) {
		const { write } = binding;
		binding.write = (element, value, previous, m) => {
			if (typeof value === "function") {
				const follower = previous instanceof FunctionValue ? previous : new FunctionValue(write, element, m, previous);
				follower.compute = value;
				follower.update();
				return follower;
			}
			if (previous instanceof FunctionValue) {
				previous.stop();
				previous = previous.remembered;
			}
			return write(element, value, previous, m);
		};
		binding.release = (remembered) => remembered instanceof FunctionValue && remembered.stop();
		return binding;
	}
	const TAG_OR_COMMENT = /<!--[^]*?(?:-->|$)|<(\/?)([a-z\ufdd0][^\s/>]*)((?:=\s*(?:"[^"]*"|'[^']*')|[^>])*)>?/gi;
	const ATTRIBUTE$1 = /\s*([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\ufdd0(?=\/$)|\S*)))?/g;
	const RAW_TEXT = /^(textarea|title|style|script|xmp|iframe|noembed|noframes)$/;
	function scan(strings, outermost) {
		if (!Array.isArray(strings)) throw new TypeError("html and svg are tags for template literals. For a string, use unsafeHTML.");
		const source = strings.join("\uFDD0").replace(/^[ \t]*[\r\n][ \t\r\n]*|[ \t]*[\r\n][ \t\r\n]*$/g, "");
		const result = [];
		const open = [{
			name: "",
			namespace: outermost
		}];
		let index = 0;
		let position = 0;
		let justOpened = "";
		function addHole(kind, name, text, attributes) {
			result.push({
				kind,
				name,
				source: text,
				index,
				namespace: open[0].namespace,
				attributes
			});
			index += text.split("\uFDD0").length - 1;
		}
		function addContent(text) {
			text.split("\uFDD0").forEach((piece, count) => {
				if (count) addHole("child", count === 1 && text[0] === "\uFDD0" ? justOpened : "", "\uFDD0");
				result.push(piece);
			});
		}
		function forbidHoles(text, place) {
			if (!text.includes("\uFDD0")) return;
			throw new SyntaxError(`A template cannot have a hole in ${place}: ${text.replaceAll("\uFDD0", "${\u2026}")}`);
		}
		for (let match; TAG_OR_COMMENT.lastIndex = position, match = TAG_OR_COMMENT.exec(source);) {
			const [whole, isEnd, tag, attributes] = match;
			addContent(source.slice(position, match.index));
			position = match.index + whole.length;
			const name = tag?.toLowerCase().replace("foreignobject", "foreignObject");
			justOpened = tag && !isEnd ? name : "";
			if (!tag || isEnd) {
				forbidHoles(whole, tag ? "an end tag" : "a comment");
				if (name === open[0].name) open.shift();
				result.push(whole);
				continue;
			}
			forbidHoles(tag, "a tag name");
			result.push(`<${tag}`);
			const range = {
				start: result.length,
				end: 0
			};
			let done = 0;
			for (const found of attributes.matchAll(ATTRIBUTE$1)) {
				const value = found[2] ?? found[3] ?? found[4] ?? "";
				const isSpread = found[0].trim() === "\uFDD0";
				if (!isSpread) forbidHoles(found[1], `an attribute name of <${tag}>`);
				if (!isSpread && !value.includes("\uFDD0")) continue;
				result.push(attributes.slice(done, found.index));
				if (isSpread) addHole("spread", name, "\uFDD0", range);
				else addHole("attribute", found[1], value.replaceAll("\"", "&quot;"));
				done = found.index + found[0].length;
			}
			range.end = result.push(attributes.slice(done));
			result.push(">");
			const own = namespaceOf(name, open[0].namespace);
			const namespace = namespaceInside(own, name);
			if (own !== "http://www.w3.org/1999/xhtml" && !attributes.endsWith("/")) open.unshift({
				name,
				namespace
			});
			if (name === "script" || own === "http://www.w3.org/1999/xhtml" && RAW_TEXT.test(name)) {
				const length = source.slice(position).search(new RegExp(`</${name}|$`, "i"));
				const text = source.slice(position, position += length);
				if (!/^(textarea|title|style)$/.test(name)) forbidHoles(text, `<${name}>`);
				if (text.includes("\uFDD0")) addHole("text", name, text);
				else result.push(text);
			}
		}
		addContent(source.slice(position));
		return result;
	}
	const interpolate = (pieces, values, index, show) => pieces.reduce((text, piece, count) => text + show(values[index + count - 1]) + piece);
	function memoize(compute) {
		const results = /* @__PURE__ */ new WeakMap();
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
	const showIn = (name) => (value) => isObject(value) && /^(class|style)$/.test(name) ? name === "class" ? classText(value) : styleText(value) : value == null || value === false && name === "class" ? "" : String(value);
	const isListener = (name) => /^on./i.test(name);
	const isSpecialName = (name) => name[0] === "." || name === "ref" || isListener(name);
	function takesValue({ name, source }) {
		const isSpecial = isSpecialName(name);
		if (isSpecial && source !== "\uFDD0") throw new SyntaxError(`"${name}" takes one value, with no text around it: ${name}=\${value}.`);
		return isSpecial;
	}
	const currentValue = (value) => isFunction(value) ? value() : value;
	const eventOf = (element, name) => (name.toLowerCase() in element ? name.toLowerCase() : name).slice(2);
	var BindingValue = class {
		constructor(createBinding, input) {
			this.createBinding = createBinding;
			this.input = input;
		}
	};
	function checkSpread(tag, value) {
		if (value == null || value === false || isObject(value) && !Array.isArray(value)) return;
		throw new TypeError(`A template cannot have a hole in an attribute name of <${tag}>, but only an object of attributes there. This one holds "${String(value)}".`);
	}
	const entriesOfSpread = (value) => Object.entries(value || {}).filter(([name]) => name !== "children" && name !== "key");
	function directListenerBinding(node, name) {
		const type = eventOf(node, name);
		function listen(element, m) {
			const listener = (event) => listening.handler && callHandler$1(m, element, () => listening.handler.call(element, event));
			const listening = {
				handler: null,
				stop: () => element.removeEventListener(type, listener)
			};
			element.addEventListener(type, listener);
			return listening;
		}
		return createBinding({
			node,
			write(element, handler, previous, m) {
				checkFunction(name, handler);
				return Object.assign(isFirstWrite(previous) ? listen(element, m) : previous, { handler });
			},
			release: (listening) => listening.stop()
		});
	}
	function bindingFor(element, name, value) {
		if (value instanceof BindingValue) return value.createBinding(element);
		if (name === "ref") return refBinding$1(element, {});
		if (name[0] === ".") return propertyBinding(element, name.slice(1), 0);
		if (isListener(name)) return directListenerBinding(element, name);
		return acceptFunctions(attributeBinding(element, name, {}));
	}
	var Entries = class extends Map {};
	function writeEntry(entry, element, given, m) {
		const { read, write } = entry.binding;
		try {
			const value = read ? read([given], element) : given;
			if (Object.is(value, entry.remembered)) return;
			entry.remembered = write(element, value, entry.remembered, m);
		} catch (error) {
			fail$2(error, m);
		}
	}
	function releaseEntry({ binding, remembered }, element) {
		if (isObject(remembered)) binding.release?.(remembered, element);
	}
	function writeSpread(element, spread, previous, m) {
		checkSpread(element.localName, spread);
		const entries = previous instanceof Entries ? previous : new Entries();
		const values = new Map(entriesOfSpread(spread));
		for (const [name, entry] of entries) {
			if (values.has(name)) continue;
			writeEntry(entry, element, void 0, m);
			releaseEntry(entry, element);
			entries.delete(name);
		}
		for (const [name, value] of values) {
			if (entries.has(name)) continue;
			const remembered = name === "class" || name === "style" ? void 0 : previous === CREATED ? CREATED : ADOPTED;
			entries.set(name, {
				binding: bindingFor(element, name, value),
				remembered
			});
		}
		for (const isLate of [false, true]) for (const [name, entry] of entries) if (!!entry.binding.isLate === isLate) writeEntry(entry, element, values.get(name), m);
		return entries;
	}
	const spreadBinding = (node, index) => createBinding({
		node,
		index,
		isLate: true,
		write: writeSpread,
		release: (entries, element) => entries.forEach((entry) => releaseEntry(entry, element))
	});
	function adoptNode(model, host, cursor, visitor) {
		if (isText(model)) return cursor.text(model.data);
		const existing = isElement(model) && cursor.element(model.localName);
		const isWhole = !isElement(model) || model.localName === "script" && !existing;
		const live = existing || document.importNode(model, isWhole);
		if (!existing) insert$1(host, live, cursor);
		if (!isElement(model)) return live;
		const bound = visitor?.element(model, live) ?? [];
		if (isWhole || renderedElements.has(live)) return live;
		const names = model.getAttributeNames();
		forgetHandlers(live);
		dropOtherAttributes(live, [...names, ...bound]);
		for (const name of names) copyAttribute(live, model, name);
		const content = contentOf$3(live);
		const inner = new Cursor(content);
		if (!visitor?.hole(model, content, inner)) {
			for (const child of contentOf$3(model).childNodes) if (!(isText(child) && visitor?.hole(child, content, inner))) adoptNode(child, content, inner, visitor);
		}
		inner.finish();
		return live;
	}
	function adoptSkeleton(m, skeleton, input, cursor) {
		const { root, bindings } = m.value = skeleton;
		const memory = m.state = bindings.flatMap(() => [null, ADOPTED]);
		m.flags = 8;
		const visitor = {
			hole(model, host, inner) {
				const index = bindings.findIndex((binding) => binding.node === model && binding.holds);
				if (index < 0) return void 0;
				const child = memory[2 * index + 1] = new Mounted(m, host, m.tree);
				build(child, input[bindings[index].index], inner);
				return child;
			},
			element: (model, live) => bindings.flatMap((binding, index) => {
				if (binding.node !== model) return [];
				memory[2 * index] = live;
				return binding.attribute ?? [];
			})
		};
		if (skeleton.isSingle) m.node = adoptNode(root, m.host, cursor, visitor);
		else m.children = [...root.childNodes].map((model) => isText(model) && visitor.hole(model, m.host, cursor) || leafAt(m, m.host, adoptNode(model, m.host, cursor, visitor)));
		fillBindings(m, input, (binding, target) => !binding.holds && target !== null);
	}
	function siblingsOf(m, child) {
		const { bindings } = m.value;
		const memory = m.state;
		const { node, holds } = bindings[memory.indexOf(child) >> 1] ?? {};
		if (holds !== "child") return [child];
		const holes = new Map(bindings.map((binding, index) => [binding.holds === "child" && binding.node, memory[2 * index + 1]]));
		const rendered = new Set([...holes.values()].flatMap((hole) => hole instanceof Mounted ? leavesOf(hole).map((leaf) => leaf.node) : []));
		const fixed = [...child.host.childNodes].filter((live) => !rendered.has(live));
		return [...node.parentNode.childNodes].flatMap((model) => {
			const hole = holes.get(model);
			if (hole) return hole instanceof Mounted ? [hole] : [];
			if (isText(model)) return [document.importNode(model)];
			const at = fixed.findIndex((live) => live.nodeName === model.nodeName);
			return fixed.splice(0, at + 1).slice(-1);
		});
	}
	function templatePart(skeletonOf) {
		return {
			showsData: true,
			check: ({ source }, host) => skeletonOf(source, host),
			create(m, { source, input }, place) {
				const skeleton = skeletonOf(source, m.host);
				m.type = source;
				if (place instanceof Cursor) adoptSkeleton(m, skeleton, input, place);
				else cloneSkeleton(m, skeleton, input, place);
			},
			update(m, { source, input }) {
				if (m.type !== source) return false;
				fillBindings(m, input);
			},
			updateIfAlike(m, value) {
				if (!isSameTemplate(m, value)) return false;
				fillBindings(m, value.input);
				return true;
			},
			remove: releaseBindings,
			siblingsOf
		};
	}
	const MARK = "blockframe-hole";
	function readingOf({ name, index }, source) {
		if (source === "\uFDD0") return { index };
		const pieces = source.split("\uFDD0");
		const show = showIn(name.toLowerCase());
		const join = (values) => interpolate(pieces, values, index, (value) => show(currentValue(value)));
		const read = (values) => {
			for (let at = index; at < index + pieces.length - 1; at++) if (isFunction(values[at])) return () => join(values);
			return join(values);
		};
		return { read };
	}
	function bindingOfAttribute(element, hole, source) {
		const { kind, name, index } = hole;
		if (kind === "spread") return spreadBinding(element, index);
		if (!takesValue(hole)) return acceptFunctions(attributeBinding(element, name, readingOf(hole, source)));
		if (name === "ref") return refBinding$1(element, { index });
		if (name[0] === ".") return propertyBinding(element, name.slice(1), index);
		return listenerBinding(element, eventOf(element, name), { index });
	}
	function bindingOfText(element, hole) {
		const reading = readingOf(hole, element.textContent);
		if (hole.name === "textarea") return acceptFunctions(textareaBinding(element, reading));
		element.textContent = "";
		const write = (node, value) => {
			node.textContent = textOf$2(value);
			return value;
		};
		return acceptFunctions(createBinding({
			node: element,
			...reading,
			write
		}));
	}
	const skeletonOf = /* @__PURE__ */ memoize((strings, namespace) => {
		const pieces = scanOnce(strings, namespace);
		const content = parseHTML(pieces.map((piece, at) => {
			if (typeof piece === "string") return piece;
			if (piece.kind === "child") return `<!--${MARK}${at}-->`;
			return piece.kind === "text" ? piece.source : ` ${MARK}${at}="${piece.source}" `;
		}).join(""), namespace);
		const holes = pieces.filter((piece) => typeof piece !== "string");
		const textHoles = holes.filter((hole) => hole.kind === "text");
		const bindings = /* @__PURE__ */ new Map();
		const holeAt = (mark) => mark.startsWith(MARK) && pieces[Number(mark.slice(15))];
		for (const parent of [content, ...findAll(content, "*")]) {
			const element = parent;
			for (const name of element.getAttributeNames?.() ?? []) {
				const hole = holeAt(name);
				if (!hole) continue;
				bindings.set(hole, bindingOfAttribute(element, hole, element.getAttribute(name)));
				element.removeAttribute(name);
			}
			if (element.localName === textHoles[0]?.name && element.textContent?.includes("\uFDD0")) bindings.set(textHoles[0], bindingOfText(element, textHoles.shift()));
			for (const child of [...parent.childNodes]) {
				const hole = child.nodeType === 8 && holeAt(child.nodeValue);
				if (!hole) continue;
				const isAlone = parent !== content && parent.childNodes.length === 1;
				const node = isAlone ? parent : document.createTextNode("");
				child.replaceWith(...isAlone ? [] : [node]);
				bindings.set(hole, createBinding({
					node,
					index: hole.index,
					...isAlone ? contentBinding : childBinding
				}));
			}
		}
		if (bindings.size < holes.length) {
			const fault = findAll(content, "template").some(({ innerHTML }) => innerHTML.includes(MARK)) ? "A template cannot have a hole in <template>, except for renderToString" : "The HTML parser dropped a hole of this template";
			throw new SyntaxError(`${fault}: ${strings.join("${\u2026}")}`);
		}
		return createSkeleton(content, holes.map((hole) => bindings.get(hole)));
	});
	const taggedPart = (fixed) => ({
		...templatePart((strings, host) => {
			const namespace = fixed ?? namespaceIn(host);
			checks.template?.(strings, namespace, host);
			return skeletonOf(strings, namespace);
		}),
		check({ source, input }, host) {
			const namespace = fixed ?? namespaceIn(host);
			checks.template?.(source, namespace, host);
			for (const hole of scanOnce(source, namespace)) if (hole.kind === "spread") checkSpread(hole.name, input[hole.index]);
			return skeletonOf(source, namespace);
		}
	});
	const htmlPart = /* @__PURE__ */ taggedPart();
	const svgPart = /* @__PURE__ */ taggedPart(SVG);
	function html(strings, ...values) {
		return new PartValue(htmlPart, strings, values);
	}
	function svg(strings, ...values) {
		return new PartValue(svgPart, strings, values);
	}
	const upperCase = /* @__PURE__ */ new Map();
	function markup(tag, { attrs = {}, children = [] } = {}) {
		let tagName = upperCase.get(tag);
		if (tagName === void 0) {
			if (typeof tag !== "string") throw new TypeError(`Invalid tag name: ${String(tag)}.`);
			tagName = tag.toUpperCase();
			if (tag !== tagName && tag !== tag.toLowerCase()) {
				const vnode = new MadeVNode(tagName, attrs, children, elementPart);
				return Object.assign(vnode, { [SPELLING]: tag });
			}
			upperCase.set(tag, tagName);
		}
		return new MadeVNode(tagName, attrs, children, elementPart);
	}
	function textNode(value) {
		return String(value);
	}
	const holders = /* @__PURE__ */ new WeakMap();
	function placeNodes$1(m, nodes, place, isOwn = false) {
		m.children = (nodes.length ? nodes : [document.createTextNode("")]).map((node) => {
			const former = holders.get(node);
			if (former?.parent.part && former.node === node && node.parentNode === former.host) {
				former.host.insertBefore(former.node = document.createTextNode(""), node);
				former.parent.type = null;
			}
			if (node !== place) insert$1(m.host, node, place);
			const leaf = leafAt(m, m.host, node);
			if (isOwn) leaf.value = null;
			holders.set(node, leaf);
			return leaf;
		});
	}
	const nodePart = {
		create(m, node, place) {
			m.type = node;
			placeNodes$1(m, node.nodeType === 11 ? [...node.childNodes] : [node], place, true);
		},
		update: (m, node) => m.type === node
	};
	const rawPart = {
		create(m, { source }, place) {
			const nodes = [...parseHTML(source, namespaceIn(m.host)).childNodes];
			m.type = source;
			if (!(place instanceof Cursor && nodes.length)) placeNodes$1(m, nodes, place);
			else m.children = nodes.map((node) => leafAt(m, m.host, adoptNode(node, m.host, place)));
		},
		update: (m, { source }) => m.type === source
	};
	function unsafeHTML(html) {
		return new PartValue(rawPart, String(html ?? ""), null);
	}
	var BoundField = class {
		constructor(field, bound, m) {
			this.field = field;
			this.bound = bound;
			this.effect = new Effect(() => this.show(), 1e400);
			this.isStopped = false;
			const source = {
				read: () => this.bound[0][this.bound[1]],
				write: (value) => this.write(value),
				afterWrite: () => m.tree.afterHandler?.(m, void 0, false)
			};
			this.model = createModel(field, source, modifiersOf(bound[2]));
			this.listener = (event) => attempt(() => untracked(() => this.model.hear(event)), "handler", field);
			for (const type of modelEvents(field)) field.addEventListener(type, this.listener, true);
		}
		moveTo(bound) {
			if (bound[0] !== this.bound[0] || bound[1] !== this.bound[1]) untracked(this.model.flush);
			this.bound = bound;
		}
		take() {
			untracked(() => this.write(this.model.entered()));
		}
		show() {
			if (!this.isStopped) this.effect.read(this.model.show);
		}
		stop() {
			this.isStopped = true;
			attempt(() => untracked(this.model.flush), "handler", this.field);
			for (const type of modelEvents(this.field)) this.field.removeEventListener(type, this.listener, true);
			this.effect.stop();
			this.model.stop();
		}
		write(value) {
			const [object, key] = this.bound;
			object[key] = value;
		}
	};
	function modifiersOf(options) {
		return Object.entries(options).flatMap(([name, value]) => {
			if (!MODEL_MODIFIERS.includes(name)) throw new TypeError(`bind() has no option "${name}".`);
			return typeof value === "number" ? [name, `${value}`] : value ? name : [];
		});
	}
	function fieldBinding(node) {
		if (!isFormField(node) && !isCustomElement(node)) throw new TypeError(`bind() belongs on a form field, not on <${node.localName}>.`);
		return createBinding({
			node,
			isLate: true,
			write(field, value, previous, m) {
				if (!value) return previous;
				const bound = previous instanceof BoundField ? previous : new BoundField(field, value.input, m);
				bound.moveTo(value.input);
				const hasEdit = previous === ADOPTED && wasEditedEarly(field);
				if (hasEdit) afterBindings(() => bound.take());
				if (hasEdit || isTickable(field)) afterRender(() => bound.show());
				else bound.show();
				return bound;
			},
			release: (bound) => bound.stop()
		});
	}
	function bind(object, key, options = {}) {
		if (!isObject(object)) throw new TypeError(`bind(object, key) needs an object, not ${object}.`);
		return { bind: new BindingValue(fieldBinding, [
			object,
			key,
			options
		]) };
	}
	const failedBoundaries = /* @__PURE__ */ new Map();
	const guardedPart = {
		showsData: true,
		create(m, { source: boundary, input: view }, place) {
			const child = wrap$1(m);
			child.getOwner().onError = (error) => noteFailure(boundary, error);
			build(child, view, place);
		},
		update: (m, { input: view }) => patch(m.children[0], view),
		remove: disposeChildren
	};
	function contentOf$2(m) {
		const { latest, failure } = m.state;
		if (!failure) return new PartValue(guardedPart, m, latest.input);
		const retryWhenIdle = () => whenIdle(() => retry$1(m, failure));
		failedBoundaries.set(m, retryWhenIdle);
		return () => latest.source(failure.error, retryWhenIdle);
	}
	const isShowingView = (m) => m.children[0].part === guardedPart;
	function showFallbackIfDue(m) {
		if (m.part === boundaryPart && m.state.failure && isShowingView(m)) patch(m.children[0], contentOf$2(m));
	}
	function noteFailure(m, error) {
		if (m.part !== boundaryPart) return;
		m.state.failure ??= { error };
		afterRender(() => render$1(m.tree, () => showFallbackIfDue(m)));
	}
	function retry$1(m, failure) {
		const state = m.state;
		if (m.part !== boundaryPart || state.failure !== failure) return;
		state.failure = void 0;
		failedBoundaries.delete(m);
		render$1(m.tree, () => boundaryPart.update(m, state.latest));
	}
	const boundaryPart = {
		showsData: true,
		create(m, latest, place) {
			m.state = { latest };
			build(wrap$1(m), contentOf$2(m), place);
			showFallbackIfDue(m);
		},
		update(m, latest) {
			m.state.latest = latest;
			patch(m.children[0], contentOf$2(m));
			showFallbackIfDue(m);
		},
		remove(m) {
			failedBoundaries.delete(m);
			disposeChildren(m);
		}
	};
	function boundary(view, fallback) {
		if (typeof fallback !== "function") throw new TypeError("boundary(view, fallback) needs a function that returns the fallback.");
		return new PartValue(boundaryPart, fallback, view);
	}
	const isHandler$1 = (name, value) => typeof value === "function" && name.startsWith("on");
	const NAMES$1 = /* @__PURE__ */ Symbol();
	function refuseWrite(_values, name) {
		throw new TypeError(`Cannot change the prop "${String(name)}": props are read-only. Copy it into reactive state, or let the parent change it.`);
	}
	var Props = class {
		constructor(given) {
			this.values = { ...given };
			this.proxy = new Proxy(this.values, this);
		}
		update(given = {}) {
			const { values, sources } = this;
			for (const name in values) {
				if (name in given) continue;
				delete values[name];
				trigger(sources?.get(name));
				trigger(sources?.get(NAMES$1));
			}
			for (const name in given) {
				const value = given[name];
				const previous = values[name];
				const isNew = previous === void 0 && !(name in values);
				if (!isNew && Object.is(value, previous)) continue;
				values[name] = value;
				checks.keyChanged?.(values, name);
				if (isNew) trigger(sources?.get(NAMES$1));
				if (!isHandler$1(name, value) || !isHandler$1(name, previous)) trigger(sources?.get(name));
			}
		}
		get(values, name) {
			if (typeof name === "symbol") return void 0;
			checks.propRead?.(values, name);
			this.track(name);
			if (!isHandler$1(name, values[name])) return values[name];
			return (this.stableHandlers ??= {})[name] ??= function(...args) {
				return values[name]?.apply(this, args);
			};
		}
		has(values, name) {
			this.track(NAMES$1);
			return name in values;
		}
		ownKeys(values) {
			this.track(NAMES$1);
			return Object.keys(values);
		}
		defineProperty(values, name) {
			return refuseWrite(values, name);
		}
		deleteProperty(values, name) {
			return refuseWrite(values, name);
		}
		track(name) {
			if (!isTracking()) return;
			this.sources ??= /* @__PURE__ */ new Map();
			let source = this.sources.get(name);
			if (source === void 0) this.sources.set(name, source = new Source());
			track(source);
		}
	};
	var ComponentOwner = class extends Owner {
		constructor(position, parent = position && nearestOwner(position)) {
			super(parent);
			this.position = position;
			this.isSettingUp = false;
			this.order = position ? position.depth + .5 : 0;
		}
		setUp(setUp, props) {
			this.isSettingUp = true;
			try {
				const view = runWithOwner(this, () => untracked(() => setUp(props)));
				if (isFunction(view)) return view;
				throw new TypeError(`The set-up of ${setUp.name || "a component"} must return its view, as a function: () => html\`\u2026\`. It cannot be async: use resource() for data.`);
			} catch (error) {
				this.end();
				throw error;
			} finally {
				this.isSettingUp = false;
			}
		}
		didMount() {
			const isInDocument = () => firstLeaf(this.position).node.isConnected;
			if (this.hasEnded || isInDocument()) return this.callMountCallbacks();
			const look = () => {
				if (isInDocument() && changeListeners.delete(look)) this.callMountCallbacks();
			};
			changeListeners.add(look);
			this.add(() => void changeListeners.delete(look));
		}
		callMountCallbacks() {
			const call = (callback) => {
				const result = runWithOwner(this, callback);
				if (isFunction(result)) this.add(result);
				return result;
			};
			for (const callback of this.mountCallbacks.splice(0)) if (!this.hasEnded) attempt(() => call(callback), "onMount");
		}
	};
	function requireSetUp(caller) {
		const owner = currentOwner();
		if (owner instanceof ComponentOwner && owner.isSettingUp && !isTracking()) return owner;
		throw new Error(`${caller}() belongs in a component's set-up, the function given to component(): not in a view, a handler or an effect, nor after an await.`);
	}
	function requireCallback(caller, callback) {
		const owner = requireSetUp(caller);
		if (!isFunction(callback)) throw new TypeError(`${caller}() needs a function.`);
		return owner;
	}
	function onMount(callback) {
		(requireCallback("onMount", callback).mountCallbacks ??= []).push(callback);
	}
	function onCleanup(callback) {
		requireCallback("onCleanup", callback).add(callback);
	}
	var ComponentValue = class extends PartValue {
		constructor(..._args) {
			super(..._args);
			this.key = this.input?.key;
		}
	};
	const componentPart$1 = {
		showsData: true,
		viewName: (m) => nameOfView(m.type),
		create(m, { source: setUp, input, key }, place) {
			m.type = setUp;
			const props = new Props(input);
			const owner = new ComponentOwner(m);
			const view = owner.setUp(setUp, props.proxy);
			const child = wrap$1(m);
			child.owner = owner;
			m.state = {
				props,
				view,
				key
			};
			draw(child, callView, view, 0, place);
			if (owner.mountCallbacks) afterRender(() => owner.didMount());
		},
		update(m, { source, input, key }) {
			const instance = m.state;
			if (m.type !== source || !Object.is(instance.key, key)) return false;
			instance.props.update(input);
			if (isFlushing()) return;
			const [child] = m.children;
			if (child.effect?.takeChange()) draw(child, callView, instance.view, 0);
		},
		remove: disposeChildren
	};
	const componentKeyAt = (m) => m.part === componentPart$1 ? m.state.key : void 0;
	const components = /* @__PURE__ */ new WeakSet();
	const isFunctionComponent = (value) => components.has(value);
	function component(setUp) {
		if (typeof setUp !== "function") throw new TypeError("component() needs a set-up function.");
		const use = (props) => {
			if (props != null && typeof props !== "object") throw new TypeError(`A component takes an object of props, not "${String(props)}".`);
			return new ComponentValue(componentPart$1, setUp, props ?? void 0);
		};
		keepShapes(new ComponentValue(componentPart$1, null, void 0), new Props(void 0), new ComponentOwner(), new Source());
		components.add(Object.defineProperty(use, "name", { value: setUp.name }));
		return use;
	}
	function createContext(defaultValue) {
		return Object.freeze({ defaultValue });
	}
	function checkKey(caller, key) {
		if (isObject(key) && "defaultValue" in key) return;
		throw new TypeError(`${caller}() needs a key from createContext(), not "${String(key)}".`);
	}
	function provide(key, value) {
		const owner = requireSetUp("provide");
		checkKey("provide", key);
		(owner.provided ??= /* @__PURE__ */ new Map()).set(key, value);
	}
	function inject(key) {
		const own = requireSetUp("inject");
		checkKey("inject", key);
		const provider = findOwner(own, (owner) => owner.provided?.has(key));
		return provider ? provider.provided.get(key) : key.defaultValue;
	}
	const attributeOfProp = (name) => name.replace(/[A-Z]/g, "-$&").toLowerCase();
	function readProp(text, fallback, name) {
		if (text === null) return fallback;
		const refuse = (wanted, cause) => {
			throw new TypeError(`The prop "${name}" takes ${wanted}, not "${text}".`, { cause });
		};
		if (typeof fallback === "boolean") return !/^(false|0|no|off|none|null)$/i.test(text.trim());
		if (typeof fallback !== "number" && !isObject(fallback)) return text;
		if (!text.trim()) return fallback;
		if (typeof fallback === "number") return isNaN(Number(text)) ? refuse("a number") : Number(text);
		try {
			return JSON.parse(text);
		} catch (cause) {
			return refuse("JSON", cause);
		}
	}
	const roots$1 = /* @__PURE__ */ new Map();
	const rootAt = (element) => roots$1.get(element);
	const formerViews = /* @__PURE__ */ new WeakMap();
	const recognise$2 = (value) => value instanceof Node ? nodePart : void 0;
	var ViewRoot = class {
		constructor(element, view, options = {}) {
			this.element = element;
			this.view = view;
			this.options = options;
			this.isDrawn = false;
			this.wasConnected = false;
			const former = formerViews.get(element);
			const isSame = former && former.identity === options.identity && this.mayAdopt(former);
			this.holdsOtherView = mountPoints.has(element) && !isSame;
			formerViews.delete(element);
			this.tree = createTree(element, {
				recognise: recognise$2,
				showsData: true,
				...options.hooks
			});
			this.position = this.createPosition();
			this.effect = new Effect(() => this.tree.isStill?.() || this.refresh(), 1);
			this.occupy();
		}
		get isRunning() {
			return roots$1.get(this.element) === this;
		}
		start() {
			const work = () => {
				this.beforeFirstDraw();
				if (this.isRunning) this.draw(this.view);
			};
			render$1(this.tree, work, true);
		}
		refresh(throws, view = this.view) {
			if (this.tree.renders) whenIdle(() => this.refresh(false, view));
			else if (this.wasConnected && !this.element.isConnected) release(this.element);
			else if (this.isRunning) render$1(this.tree, () => this.draw(view), throws);
		}
		removeForeignChildren() {
			if (!this.isRunning) return;
			const rendered = new Set(leavesOf(this.position).map(({ node }) => node));
			for (const node of ownChildrenOf(this.element)) if (!rendered.has(node)) removeElement(node);
		}
		end() {
			if (!this.isRunning) return;
			const { view, options, position } = this;
			formerViews.set(this.element, {
				view,
				identity: options.identity,
				isPlain: position.isPlain
			});
			this.vacate();
			this.effect.stop();
			render$1(this.tree, () => {
				dispose(this.position);
				this.afterEnd();
			});
		}
		createPosition() {
			const position = new Mounted(null, this.element, this.tree);
			if (this.options.owner) position.owner = new Owner(this.options.owner);
			rootNames.set(position, () => this.options.name ?? this.describe());
			return position;
		}
		describe() {
			const { id, localName = "shadow-root" } = this.element;
			return `${nameOfView(this.view) || "the view"} on ${id ? `#${id}` : `<${localName}>`}`;
		}
		beforeFirstDraw() {}
		afterEnd() {}
		mayAdopt(former) {
			return former.view === this.view;
		}
		show(view) {
			const { position, element } = this;
			checks.viewStarts?.(position, view);
			const value = view();
			checks.viewEnds?.(position, value);
			if (value === void 0) throw new TypeError(`The view on #${element.id} returned nothing.`);
			if (position.part) return patch(position, value);
			if (this.holdsOtherView) new Cursor(element).finish();
			const cursor = new Cursor(element);
			build(position, value, cursor);
			cursor.finish();
		}
		occupy() {
			const { element } = this;
			roots$1.set(element, this);
			this.wasConnected = element.isConnected;
			claimMountPoint(element, this.tree);
			this.stopWatching = onDisconnect(element, () => {
				if (!this.tree.renders) return this.end();
				afterRender(() => (this.element === element || !this.element.isConnected) && this.end());
			});
		}
		vacate() {
			if (this.isRunning) roots$1.delete(this.element);
			this.stopWatching?.();
			renderedElements.delete(this.element);
		}
		draw(view) {
			this.isDrawn = true;
			try {
				this.effect.read(() => runWithOwner(this.position, () => this.show(view)));
			} catch (error) {
				fail$2(error, this.position, this.element);
			}
		}
	};
	function endRootAt(element) {
		const former = rootAt(element);
		if (!former) return;
		if (former.tree.renders && former.isDrawn) return whenIdle(() => former.end());
		ownChildrenOf(element).forEach(release);
		former.end();
	}
	function removeRootAt(target) {
		const former = rootAt(target);
		if (!former) return;
		if (former.tree.renders) return whenIdle(() => former.isRunning && removeRootAt(former.element));
		const { element } = former;
		endRootAt(element);
		forgetHandlers(element);
		for (const node of ownChildrenOf(element)) {
			findAll(node, "*").forEach(forgetHandlers);
			removeNode(node);
		}
	}
	function whenVacant(element, use) {
		endRootAt(element);
		const former = rootAt(element);
		if (!former) use(element);
		else if (former.tree.renders) whenIdle(() => whenVacant(former.element, use));
		else whenVacant(former.element, use);
	}
	function defineElement(tag, Component, { props, shadow = false } = {}) {
		if (typeof Component !== "function") throw new TypeError(`defineElement("${tag}") needs a component from component().`);
		if (Array.isArray(props)) throw new TypeError(`The props of "${tag}" are an object of defaults, such as { step: 1 }.`);
		const defaults = props ?? {};
		const names = Object.keys(defaults);
		const defaultOf = (name) => deepClone(defaults[name]);
		class ComponentElement extends HTMLElement {
			static {
				this.observedAttributes = names.map(attributeOfProp);
			}
			static {
				for (const name of names) Object.defineProperty(this.prototype, name, {
					get() {
						return this.#values[name];
					},
					set(value) {
						this.#set(name, value === void 0 ? defaultOf(name) : value);
					}
				});
			}
			#values = Object.fromEntries(names.map((name) => [name, defaultOf(name)]));
			#view = () => Component(Object.fromEntries(names.map((name) => [name, this.#follow(name)])));
			#root;
			#follow(name) {
				trackKey(this.#values, name);
				return this.#values[name];
			}
			#set(name, value) {
				if (Object.is(this.#values[name], value)) return;
				this.#values[name] = value;
				triggerKey(this.#values, name);
			}
			attributeChangedCallback(attribute, _previous, text) {
				const name = names.find((each) => attributeOfProp(each) === attribute);
				attempt(() => this.#set(name, readProp(text, defaultOf(name), name)), tag, this);
			}
			connectedCallback() {
				for (const name of names.filter((each) => Object.hasOwn(this, each))) {
					const value = Reflect.get(this, name);
					Reflect.deleteProperty(this, name);
					Reflect.set(this, name, value);
				}
				afterBindings(() => this.#start());
			}
			#start() {
				if (this.#root?.isRunning || !this.isConnected) return;
				const container = shadow ? this.shadowRoot ?? this.attachShadow({ mode: "open" }) : this;
				const root = this.#root = new ViewRoot(container, this.#view, { name: `<${tag}>` });
				attempt(() => root.start(), "view", this);
				if (!shadow && document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => root.removeForeignChildren());
			}
			disconnectedCallback() {
				queueMicrotask(() => this.isConnected || this.#root?.end());
			}
		}
		customElements.define(tag, ComponentElement);
		return ComponentElement;
	}
	const markupCopies = () => shared("markupCopies", () => /* @__PURE__ */ new WeakMap());
	const markupIdOf = (element, copies = markupCopies()) => idOf(copies.get(element) ?? element);
	function declarationsOf(text) {
		const { style } = document.createElement("div");
		style.cssText = text ?? "";
		return style;
	}
	function applyChange(element, name, from, to) {
		if (element.getAttribute(name) === from || !/^(class|style)$/.test(name)) {
			if (element.getAttribute(name) !== to) writeAttribute(element, name, to);
		} else if (name === "class") {
			const [before, after] = [from, to].map((text) => text?.match(/\S+/g) ?? []);
			element.classList.remove(...before.filter((token) => !after.includes(token)));
			element.classList.add(...after.filter((token) => !before.includes(token)));
		} else {
			const [before, after] = [from, to].map(declarationsOf);
			for (const property of /* @__PURE__ */ new Set([...Array.from(before), ...Array.from(after)])) {
				const value = after.getPropertyValue(property);
				if (value === before.getPropertyValue(property)) continue;
				const { style } = element;
				style.setProperty(property, value, after.getPropertyPriority(property));
			}
		}
	}
	function noteBoundChange(element, name, from, to) {
		const copy = markupCopies().get(element);
		if (copy) applyChange(copy, name, from, to);
	}
	function noteWrite(element, name, text) {
		const copy = markupCopies().get(element);
		if (copy) applyChange(copy, name, element.getAttribute(name), text);
	}
	const keepers = /* @__PURE__ */ new WeakMap();
	function keepWidgetAttributes(element) {
		const copies = markupCopies();
		if (!copies.has(element)) copies.set(element, inertDocument().importNode(element));
		keepers.set(element, (keepers.get(element) ?? 0) + 1);
		followWrites(noteWrite);
		return () => {
			keepers.set(element, keepers.get(element) - 1);
			if (!keepers.get(element)) copies.delete(element);
		};
	}
	const ownedNodes = () => shared("ownedNodes", () => /* @__PURE__ */ new WeakMap());
	function ownNode(node, element) {
		if (typeof node?.nodeType !== "number" || node === element) throw new TypeError(`own() needs a node that the widget made, but got ${node === element ? "the element itself: use c-preserve for that" : String(node)}.`);
		ownedNodes().set(node, element);
		return () => {
			if (!ownedNodes().delete(node)) return;
			if (contains(node, element)) parentOf(node)?.insertBefore(element, node);
			removeElement(node);
		};
	}
	function isWithin(node, element) {
		if (contains(element, node)) return true;
		for (let up = node; up; up = parentOf(up)) {
			const widgetElement = ownedNodes().get(up);
			if (widgetElement && !contains(up, widgetElement)) return isWithin(widgetElement, element);
		}
		return false;
	}
	const morphCallbacks = () => shared("morphCallbacks", () => /* @__PURE__ */ new WeakMap());
	function onMorph(element, callback) {
		const callbacks = morphCallbacks().get(element) ?? /* @__PURE__ */ new Set();
		const call = () => callback();
		morphCallbacks().set(element, callbacks.add(call));
		return () => void callbacks.delete(call);
	}
	function notifyMorphed(changed) {
		const callbacks = morphCallbacks();
		const reached = /* @__PURE__ */ new Set();
		for (const start of changed) for (let node = start; node && !reached.has(node); node = parentOf(node)) reached.add(node);
		for (const node of reached) callbacks.get(node)?.forEach((callback) => attempt(callback, "onMorph", node));
	}
	function tellAncestors(made) {
		for (let m = made.parent; m !== null; m = m.parent) m.part?.onMadeBelow?.(m, made);
	}
	function followNewPositions({ tree }) {
		tree.onMade = tellAncestors;
	}
	const lookUpTarget = (target) => typeof target === "string" ? document.getElementById(target) ?? document.getElementById(target.replace(/^#/, "")) : target;
	function findTarget$1(target, action) {
		const element = lookUpTarget(target);
		if (isElement(element)) return element;
		printError(`Cannot ${action}: the page has no element "${String(target)}".`);
	}
	function findHost(target) {
		const found = lookUpTarget(target);
		try {
			return found ?? document.querySelector(target);
		} catch {
			return null;
		}
	}
	function open(m, host) {
		const state = m.state;
		if (host.getRootNode() instanceof ShadowRoot) m.tree.delegates = false;
		build(state.content = new Mounted(m, host, m.tree), state.latest.input, null);
	}
	function openAfterRender(m, state) {
		if (m.state !== state || m.part === null) return;
		const target = state.latest.source;
		const host = findHost(target);
		if (host) render$1(m.tree, () => open(m, host));
		else fail$2(/* @__PURE__ */ new Error(`portal() has nowhere to render: the page has no element "${target}".`), m);
	}
	const portalPart = {
		showsData: true,
		isElsewhere: true,
		create(m, latest, place) {
			const state = m.state = { latest };
			m.type = latest.source;
			insert$1(m.host, m.node = document.createTextNode(""), place);
			followNewPositions(m);
			const host = findHost(latest.source);
			if (host) open(m, host);
			else afterRender(() => openAfterRender(m, state));
		},
		update(m, latest) {
			const state = m.state;
			if (m.type !== latest.source || !state.content) return false;
			state.latest = latest;
			patch(state.content, latest.input);
		},
		remove(m) {
			const { content } = m.state;
			if (!content) return;
			const leaves = leavesOf(content);
			dispose(content);
			leaves.forEach(detach$2);
		},
		siblingsOf: (_m, content) => [content],
		onMadeBelow(m, made) {
			if (made.host !== m.state.content?.host) return;
			for (const { node } of leavesOf(made)) {
				placedByPortal.add(node);
				ownedNodes().set(node, made.host);
			}
		}
	};
	function portal(target, view) {
		if (typeof target !== "string" && !isElement(target)) throw new TypeError(`portal(target, view) needs an element, an id or a selector, not ${target}.`);
		return new PartValue(portalPart, target, view);
	}
	function render(target, view) {
		if (view instanceof PartValue) return render(target, () => view);
		if (typeof view !== "function") throw new TypeError("render needs a function that returns a view. For a class, use mount.");
		const element = findTarget$1(target, "render");
		let root;
		let isWanted = true;
		if (element) whenVacant(element, (vacant) => isWanted && (root = new ViewRoot(vacant, view)).start());
		return () => {
			isWanted = false;
			if (root?.isRunning) removeRootAt(root.element);
		};
	}
	const canAnimate$1 = (element) => "getAnimations" in element;
	const prefersReducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;
	let waiting$4 = [];
	let newAnimations;
	const searchedRoots = /* @__PURE__ */ new Set();
	function takeSteps() {
		let all = waiting$4;
		waiting$4 = [];
		while (all.length) {
			const unfinished = [];
			for (const steps of all) attempt(() => steps.next().done || unfinished.push(steps), "transition");
			all = unfinished;
			newAnimations = void 0;
			searchedRoots.clear();
		}
	}
	function schedule(steps) {
		if (waiting$4.push(steps) === 1) queueMicrotask(takeSteps);
	}
	const targetOf = (animation) => animation.effect.target;
	const endOf = (animation) => Number(animation.effect.getComputedTiming().endTime);
	function newAnimationsIn(element) {
		const root = element.getRootNode();
		const found = newAnimations ??= /* @__PURE__ */ new Map();
		for (const animation of searchedRoots.has(root) ? [] : root.getAnimations?.() ?? []) {
			if (!(animation.playState === "running" && Number(animation.currentTime) < 1) || !isFinite(endOf(animation))) continue;
			for (let node = targetOf(animation); node; node = parentOf(node)) if (!found.get(node)?.push(animation)) found.set(node, [animation]);
		}
		searchedRoots.add(root);
		return found.get(element) ?? [];
	}
	const durations = /* @__PURE__ */ new WeakMap();
	const parents = /* @__PURE__ */ new WeakSet();
	const measured = /* @__PURE__ */ new WeakSet();
	const glides = /* @__PURE__ */ new WeakMap();
	function boxesOf(rows, parent) {
		const { x, y } = parent.getBoundingClientRect();
		const boxes = /* @__PURE__ */ new Map();
		for (const row of rows) {
			const box = row.getBoundingClientRect();
			if (parentOf(row) !== parent || !(box.width || box.height)) continue;
			boxes.set(row, new DOMRect(box.x - x, box.y - y, box.width, box.height));
		}
		return boxes;
	}
	function* glide(parent, before) {
		const rows = [...before.keys()];
		measured.delete(parent);
		yield;
		for (const row of rows) glides.get(row)?.cancel();
		for (let step = 1; step < 4; step++) yield;
		const after = boxesOf(rows, parent);
		const { top } = parent.getBoundingClientRect();
		const isInView = (box) => top + box.bottom >= 0 && top + box.top <= innerHeight;
		const moved = [...after].filter(([row, box]) => isInView(box) || isInView(before.get(row)));
		yield;
		for (const [row, box] of moved) {
			const [x, y] = [before.get(row).x - box.x, before.get(row).y - box.y];
			if (Math.hypot(x, y) < 1) continue;
			const timing = {
				duration: durations.get(row)?.(),
				easing: "ease",
				composite: "add"
			};
			glides.set(row, row.animate({ translate: [`${x}px ${y}px`, "0px 0px"] }, timing));
		}
	}
	function measure(parent) {
		if (!parents.has(parent) || measured.has(parent) || prefersReducedMotion()) return;
		const rows = [...parent.childNodes].filter((child) => durations.has(child));
		measured.add(parent);
		schedule(glide(parent, boxesOf(rows, parent)));
	}
	function glideOnMove(element, duration) {
		const parent = parentOf(element);
		if (!isElement(parent)) return;
		parents.add(parent);
		durations.set(element, duration);
		followRearranging(measure);
	}
	const hasClasses = ({ from, active, to }) => !!(from || active || to);
	function namedTransition(name) {
		const phase = (direction) => {
			const [from, active, to] = [
				"from",
				"active",
				"to"
			].map((end) => [`${name}-${direction}-${end}`]);
			return {
				from,
				active,
				to
			};
		};
		return {
			enter: phase("enter"),
			leave: phase("leave")
		};
	}
	const runs = /* @__PURE__ */ new WeakMap();
	function addClasses$1(run, names = []) {
		const added = names.filter((name) => !run.element.classList.contains(name));
		if (added.length) run.element.classList.add(...added);
		run.classes.push(...added);
	}
	function clear$1({ element, classes, builtIn }) {
		builtIn?.cancel();
		if (!classes.length) return;
		element.classList.remove(...classes.splice(0));
		if (!element.classList.length) element.removeAttribute("class");
	}
	function stopTransition(element) {
		const run = runs.get(element);
		runs.delete(element);
		if (run) clear$1(run);
	}
	const progressOf = (animation) => Math.min(Number(animation.currentTime) / endOf(animation) || 0, 1);
	const isCssTransition = (animation) => "transitionProperty" in animation;
	const keyframeNameOf = ({ transitionProperty }) => transitionProperty.replace(/(?<=\w)-(\w)/g, (_, letter) => letter.toUpperCase());
	function positionOf$4({ element, builtIn, styled }) {
		const position = {
			builtIn: builtIn && progressOf(builtIn),
			values: {}
		};
		for (const animation of styled) if (!isCssTransition(animation)) position.keyframes = progressOf(animation);
		else if (targetOf(animation) === element) {
			const value = getComputedStyle(element).getPropertyValue(animation.transitionProperty);
			position.values[keyframeNameOf(animation)] = value;
		}
		return position;
	}
	function goOnFrom({ keyframes, values }, animation, element) {
		if (!isCssTransition(animation)) {
			if (keyframes !== void 0) animation.currentTime = (1 - keyframes) * endOf(animation);
		} else if (targetOf(animation) === element && keyframeNameOf(animation) in values) {
			const name = keyframeNameOf(animation);
			const effect = animation.effect;
			const [first, last] = effect.getKeyframes();
			effect.setKeyframes([{
				...first,
				[name]: values[name]
			}, last]);
		}
	}
	function keyframesOf(element, builtIn) {
		if (builtIn === "fade") return [{
			opacity: 0,
			offset: 0
		}];
		const always = {
			overflow: "hidden",
			minHeight: 0
		};
		const edges = {
			paddingBlock: 0,
			marginBlock: 0,
			borderBlockWidth: 0
		};
		return [{
			...always,
			...edges,
			height: 0
		}, {
			...always,
			height: getComputedStyle(element).height
		}];
	}
	function suspendTransitions(element) {
		const { style } = element;
		const before = style.transitionProperty;
		style.setProperty("transition-property", "none", "important");
		return () => {
			style.setProperty("transition-property", before);
			if (!element.getAttribute("style")) element.removeAttribute("style");
		};
	}
	function dropReversed(reversed, element) {
		if (reversed) clear$1(reversed);
		if (reversed && reversed.element !== element) finishLeaving(reversed.element);
	}
	function* start$3(run, phase, isEntering, end, reversed) {
		const { element } = run;
		const isCurrent = () => runs.get(element) === run;
		const during = [phase.active ?? [], phase.to ?? []].flat();
		const position = reversed && positionOf$4(reversed);
		yield;
		dropReversed(reversed, element);
		if (!isCurrent()) return;
		const turnsRound = reversed?.element === element && reversed.styled.length > 0;
		addClasses$1(run, turnsRound ? during : phase.from);
		const resume = !turnsRound && phase.from ? suspendTransitions(element) : void 0;
		yield;
		const frames = phase.builtIn && !prefersReducedMotion() && keyframesOf(element, phase.builtIn);
		if (hasClasses(phase) && !turnsRound) getComputedStyle(element).getPropertyValue("opacity");
		yield;
		resume?.();
		if (!turnsRound) clear$1(run);
		addClasses$1(run, during);
		if (frames) {
			const duration = phase.duration ?? 200;
			const builtIn = run.builtIn = element.animate(frames, {
				duration,
				easing: "ease-in-out",
				fill: "both"
			});
			builtIn.playbackRate = isEntering ? 1 : -1;
			builtIn.currentTime = (position?.builtIn ?? (isEntering ? 0 : 1)) * duration;
		}
		yield;
		const goingOn = turnsRound ? reversed.styled.filter((each) => each.playState === "running") : [];
		const found = hasClasses(phase) ? [...goingOn, ...newAnimationsIn(element)] : [];
		run.styled = [...new Set(found)].filter((each) => isCssTransition(each) || "animationName" in each);
		yield;
		for (const animation of run.styled) {
			if (phase.duration !== void 0) animation.effect.updateTiming({ duration: phase.duration });
			if (position) goOnFrom(position, animation, element);
		}
		const finished = [run.builtIn ?? [], run.styled].flat().map((animation) => animation.finished);
		Promise.allSettled(finished).then(() => isCurrent() && end());
	}
	function play(element, phase, isEntering, done, reversed = runs.get(element)) {
		const run = {
			element,
			classes: [],
			styled: []
		};
		const end = () => {
			if (runs.get(element) !== run) return;
			done?.();
			stopTransition(element);
		};
		runs.set(element, run);
		if (canAnimate$1(element) && (hasClasses(phase) || phase.builtIn && !prefersReducedMotion())) schedule(start$3(run, phase, isEntering, end, reversed));
		else {
			dropReversed(reversed, element);
			end();
		}
		return end;
	}
	const leavingByKey = /* @__PURE__ */ new WeakMap();
	function takeLeaving(parent, key) {
		const elements = leavingByKey.get(parent)?.get(key) ?? [];
		while (elements.length && !isLeavingNode(elements[0])) elements.shift();
		return elements.shift();
	}
	function playEnter(element, transition, key) {
		const former = key === void 0 ? void 0 : takeLeaving(parentOf(element), key);
		play(element, transition.enter, true, void 0, former && runs.get(former));
	}
	const leaveHookOf = (transition, key) => (element) => {
		const parent = parentOf(element);
		const byKey = leavingByKey.get(parent) ?? /* @__PURE__ */ new Map();
		if (!byKey.get(key)?.push(element)) leavingByKey.set(parent, byKey.set(key, [element]));
		element.toggleAttribute("inert", true);
		return new Promise((resolve) => {
			play(element, transition.leave, false, () => {
				finishLeaving(element);
				if (byKey.get(key)?.at(-1) === element) byKey.delete(key);
				resolve();
			});
		});
	};
	const toggleHookOf = (element, transition) => (isShown, apply) => {
		if (!isShown) return play(element, transition.leave, false, apply);
		apply();
		play(element, transition.enter, true);
	};
	function glideWith(element, transition) {
		if (canAnimate$1(element)) glideOnMove(element, () => transition.enter.duration ?? 200);
	}
	function identityOf$2(leaf) {
		for (let m = leaf; m?.host === leaf.host; m = m.parent) {
			const key = m.key ?? componentKeyAt(m);
			if (key !== void 0) return key;
		}
		return leaf.type ?? void 0;
	}
	function cameWithAnother(position, made, transition) {
		if (made.has(transition)) return true;
		for (let m = position.parent; m !== transition && !m.part?.isElsewhere; m = m.parent) if (made.has(m)) return true;
		return false;
	}
	function animate(m, made) {
		const classes = namedTransition(m.type);
		for (const position of made) {
			if (position === m || position.part === null) continue;
			const enters = !cameWithAnother(position, made, m);
			for (const leaf of leavesOf(position)) {
				const element = leaf.node;
				if (!isElement(element) || !element.isConnected) continue;
				const identity = identityOf$2(leaf);
				onLeave(element, leaveHookOf(classes, identity));
				glideWith(element, classes);
				if (enters) playEnter(element, classes, identity);
			}
		}
	}
	function noteMade(m, position) {
		if (m.state) return void m.state.add(position);
		const made = m.state = /* @__PURE__ */ new Set([position]);
		afterRender(() => {
			if (m.state !== made || m.part === null) return;
			m.state = null;
			animate(m, made);
		});
	}
	const transitionPart = {
		showsData: true,
		create(m, { source: name, input: view }, place) {
			m.type = name;
			followNewPositions(m);
			noteMade(m, m);
			build(wrap$1(m), view, place);
		},
		update(m, { source: name, input: view }) {
			m.type = name;
			patch(m.children[0], view);
		},
		remove: disposeChildren,
		onMadeBelow(m, made) {
			let nearest = made.parent;
			while (nearest.part !== transitionPart) nearest = nearest.parent;
			if (nearest === m) noteMade(m, made);
		}
	};
	function transition(name, view) {
		if (typeof name !== "string" || !/^\S+$/.test(name)) throw new TypeError(`transition(name, view) needs one word to start its classes, not "${name}".`);
		return new PartValue(transitionPart, name, view);
	}
	let isDetached = false;
	const withoutPass = (name) => (callback, delay, ...args) => {
		isDetached = true;
		try {
			return globalThis[name](callback, delay, ...args);
		} finally {
			isDetached = false;
		}
	};
	const DETACHED_SET_TIMEOUT = /* @__PURE__ */ withoutPass("setTimeout");
	const DETACHED_SET_INTERVAL = /* @__PURE__ */ withoutPass("setInterval");
	const CHANGE_STRATEGY_AUTOMATIC = 100;
	const CHANGE_STRATEGY_MANUAL = 200;
	const CHANGE_DETECTOR_ATTACHED = true;
	const CHANGE_DETECTOR_DETACHED = false;
	const attached = /* @__PURE__ */ new Set();
	let isAutomatic = true;
	let isPassing$1 = false;
	let isAnotherDue = false;
	let isScheduled = false;
	function setDetectionStrategy(strategy) {
		if (strategy === 100) isAutomatic = true;
		else if (strategy === 200) isAutomatic = false;
	}
	function runPass(throws) {
		isAnotherDue = true;
		if (isPassing$1) return;
		isPassing$1 = true;
		try {
			for (let round = 0; isAnotherDue; round++) {
				if (round === 100) return reportEndlessChain();
				isAnotherDue = false;
				for (const mount of [...attached]) if (attached.has(mount)) mount.refresh(throws);
			}
		} finally {
			isPassing$1 = false;
		}
	}
	function causePass() {
		if (isAutomatic) whenIdle(runPass);
	}
	function schedulePass() {
		if (isScheduled || !isAutomatic || !attached.size) return;
		isScheduled = true;
		DETACHED_SET_TIMEOUT(() => {
			isScheduled = false;
			causePass();
		});
	}
	function passAfter(result) {
		if (isThenable(result)) result.then(schedulePass, schedulePass);
		causePass();
	}
	function wrapWithChangeDetector(callback) {
		return function(...args) {
			let result;
			try {
				return result = callback.apply(this, args);
			} finally {
				passAfter(result);
			}
		};
	}
	const restores = [];
	function wrap(owner, name, call) {
		const methods = owner;
		const original = methods?.[name];
		if (!original) return;
		let isActive = true;
		const wrapper = function(...args) {
			const run = (...given) => original.apply(this, given);
			return isActive && !isDetached ? call(run, args, this) : run(...args);
		};
		methods[name] = Object.assign(wrapper, original);
		restores.push(() => {
			isActive = false;
			if (methods[name] === wrapper) methods[name] = original;
		});
	}
	const passOnSettling = (original, args) => {
		const result = original(...args);
		return result instanceof Promise ? result.finally(schedulePass) : result;
	};
	function wrapGlobals() {
		if (restores.length) return;
		for (const name of ["setTimeout", "setInterval"]) wrap(globalThis, name, (start, [callback, ...rest]) => {
			function withPass(...args) {
				schedulePass();
				return callback.apply(this, args);
			}
			return start(typeof callback === "function" ? withPass : callback, ...rest);
		});
		wrap(globalThis, "fetch", passOnSettling);
		for (const name of [
			"json",
			"text",
			"blob",
			"arrayBuffer",
			"formData",
			"bytes"
		]) wrap(globalThis.Response?.prototype, name, passOnSettling);
		wrap(globalThis.XMLHttpRequest?.prototype, "send", (send, args, request) => {
			request.addEventListener("loadend", schedulePass);
			return send(...args);
		});
	}
	function attach(member) {
		attached.add(member);
		wrapGlobals();
	}
	function detach$1(member) {
		attached.delete(member);
		if (!attached.size) runCleanups(restores);
	}
	const isComponent = (value) => isObject(value) && typeof value.view === "function";
	const nameOf$1 = (component) => isPlainObject(component) ? "A component" : component.constructor.name;
	function callHook$1(life, hook, m) {
		try {
			const result = untracked(() => runWithOwner(life.owner, () => life.component[hook]?.()));
			if (isThenable(result)) result.then(void 0, (error) => report(error, hook));
		} catch (error) {
			fail$2(error, m);
		}
	}
	function queueAfterInit(life, waiting) {
		if (!life.component.slAfterInit) return;
		const call = () => {
			if (life.isOver) return;
			callHook$1(life, "slAfterInit");
			causePass();
		};
		if (waiting) waiting.push(call);
		else afterRender(call);
	}
	function endLife(life) {
		if (life.isOver) return;
		life.isOver = true;
		callHook$1(life, "slOnDestroy");
		life.owner.end();
	}
	function viewOf$2(component) {
		const view = component.view();
		if (view === void 0) throw new TypeError(`${nameOf$1(component)}'s view() returned nothing.`);
		return view;
	}
	const kindOf = (component) => isPlainObject(component) ? component.view : component.constructor;
	const isSameKind = (a, b) => kindOf(a) === kindOf(b);
	function positionsOfLives(m) {
		const found = [];
		for (; m; m = m.parent) if (m.part === componentPart) found.push(m);
		return found;
	}
	const redraw = (m) => draw(m.children[0], viewOf$2, m.state.component, 0);
	function attachIfOutermost(m, life) {
		const tree = m.tree;
		if (tree.holder || tree.waiting || positionsOfLives(m.parent).length) return;
		const member = { refresh: (throws) => render$1(tree, () => redraw(m), throws) };
		attach(member);
		life.owner.add(() => detach$1(member));
	}
	const componentPart = {
		viewName: (m) => nameOfView(m.state?.component),
		create(m, component, place) {
			const life = m.state = {
				component,
				owner: new Owner()
			};
			attachIfOutermost(m, life);
			callHook$1(life, "slOnInit", m);
			queueAfterInit(life, m.tree.waiting);
			draw(wrap$1(m), viewOf$2, component, 0, place);
		},
		update(m, component) {
			const life = m.state;
			if (life.component !== component) {
				const key = ownKey(component);
				if (!isSameKind(life.component, component)) return false;
				if (key !== void 0 && key !== ownKey(life.component)) return false;
				const heir = component;
				for (const [key, value] of Object.entries(life.component)) if (heir[key] === void 0) Reflect.set(heir, key, value);
				life.component = component;
			}
			redraw(m);
		},
		remove(m) {
			disposeChildren(m);
			endLife(m.state);
		}
	};
	const looseTrees = /* @__PURE__ */ new WeakMap();
	function findLabelled(component, label) {
		for (let owner = component; owner; owner = Object.getPrototypeOf(owner)) for (const { value } of Object.values(Object.getOwnPropertyDescriptors(owner))) if (typeof value === "function" && value.slfor === label) return value;
	}
	function listOf(attrs, component) {
		const { slfor, slfornamed } = attrs;
		const text = slfor || slfornamed;
		if (!text) return void 0;
		const [name, ...labels] = String(text).split(":");
		const [data, make, update] = [
			0,
			1,
			2
		].map((index) => {
			const label = labels[index]?.trim();
			const member = component && (slfor ? component[label] : findLabelled(component, label));
			if (index ? typeof member !== "function" : member === void 0) throw new Error(`slfor "${text}": ${nameOf$1(component ?? {})} has no member "${label}".`);
			return member;
		});
		return {
			name,
			items: [...(typeof data === "function" ? data.call(component) : data) ?? []],
			make: (item) => make.call(component, item),
			update: (row, item) => update.call(row, component, item)
		};
	}
	const rowsPart = {
		create() {},
		update: () => false,
		remove: disposeChildren
	};
	const isListHolder = (m) => m?.part === rowsPart;
	function removeRows(rows) {
		const leaves = rows.flatMap((row) => leavesOf(row));
		rows.forEach(dispose);
		leaves.forEach(detach$2);
	}
	function rowAt(holder, element) {
		const row = leafAt(holder, holder.host, element);
		row.flags = 4;
		return row;
	}
	function makeRow(holder, made) {
		const { host } = holder;
		if (!isElement(made)) {
			const row = new Mounted(holder, host, {
				...holder.tree,
				isStill: () => true
			});
			build(row, made, null);
			return row;
		}
		host.appendChild(made);
		const root = looseTrees.get(made);
		if (!root) return rowAt(holder, made);
		root.tree.waiting.splice(0).forEach(afterRender);
		return root;
	}
	function renderRows(m, list, cursor) {
		const element = m.node;
		if (!m.children) {
			const holder = new Mounted(m, element, m.tree);
			holder.part = rowsPart;
			holder.type = list.name;
			holder.children = [];
			for (const node of cursor ? [...element.childNodes] : []) if (isElement(node) && !unadoptable.has(node) && !isLeavingNode(node)) holder.children.push(rowAt(holder, node));
			else node.remove();
			m.children = [holder];
		}
		const [holder] = m.children;
		const rows = holder.children;
		removeRows(rows.splice(list.items.length));
		try {
			list.items.forEach((item, index) => {
				const isNew = index === rows.length;
				if (isNew) rows.push(makeRow(holder, list.make(item)));
				const node = firstLeaf(rows[index]).node;
				unadoptable.add(node);
				if (!isNew) list.update(node, item);
			});
		} catch (error) {
			fail$2(error, m);
		}
	}
	const KEEPS_CHILDREN = "[sldirective=useexisting],[sldirective=onlyself],[sluseexisting]";
	const KEPT$1 = `${KEEPS_CHILDREN},[sldirective=onlychildren],[slnochanges]`;
	function discardChildren(element) {
		if (is(element, KEEPS_CHILDREN)) return;
		if (!element.querySelector(KEPT$1)) {
			element.childNodes.forEach(release);
			return element.replaceChildren();
		}
		for (const child of [...element.childNodes].filter(isElement)) {
			if (is(child, KEPT$1)) keptByDirective.add(child);
			if (is(child, KEPT$1) || child.querySelector(KEPT$1)) discardChildren(child);
			else {
				release(child);
				element.replaceChild(document.createElementNS(child.namespaceURI, child.localName), child);
			}
		}
	}
	function discardOtherView(root) {
		if (is(root, KEPT$1)) keptByDirective.add(root);
		else if (!root.querySelector(KEPT$1)) unadoptable.add(root);
		discardChildren(root);
	}
	const directiveOf = (attrs) => attrs.sldirective || (attrs.slUseExisting ? "useexisting" : attrs.slNoChanges && "onlychildren");
	const trustedHTML = (vnode) => childrenOf$1(vnode).flat().filter(isTextual).map(textOf$2).join("");
	const trusted = /* @__PURE__ */ new WeakMap();
	const unseenAttributes = /* @__PURE__ */ new WeakSet();
	const unseenChildren = /* @__PURE__ */ new WeakSet();
	function leave(element) {
		const className = element.getAttribute("slanimatedestroy")?.trim();
		if (!className) return;
		const animations = () => element.getAnimations?.().filter((animation) => "animationName" in animation) ?? [];
		const before = animations();
		element.classList.add(...className.split(/\s+/));
		const started = animations().filter((animation) => !before.includes(animation) && animation.effect.getComputedTiming().endTime !== 1e400);
		return started.length > 0 && Promise.allSettled(started.map(({ finished }) => finished));
	}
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
		return nearest ? nearest.state.component : m.tree.holder;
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
			if (!cursor && !isListHolder(m.children?.[0]) && (m.children || m.value || trusted.has(element))) clear(m);
			renderRows(m, list, cursor);
		} else if (directive === "trustchildren") {
			const html = trustedHTML(vnode);
			if (trusted.get(element) === html) return;
			const content = parseHTML(html, namespaceIn(element));
			const { childNodes } = element;
			if (!(cursor && childNodes.length === content.childNodes.length && [...content.childNodes].every((node, index) => node.isEqualNode(childNodes[index])))) {
				clear(m);
				element.append(content);
			}
			trusted.set(element, html);
		} else {
			if (trusted.has(element)) clear(m);
			patchChildren(m, childrenOf$1(vnode), cursor);
		}
	}
	function renderSlingDirectives(m, vnode, isNew, cursor) {
		const element = m.node;
		const { attrs } = vnode;
		const directive = directiveOf(attrs);
		const exists = !isNew && (attrs.id == null || String(attrs.id) === idOf(element));
		const skips = (name) => exists && (directive === "useexisting" || directive === name);
		const before = m.state;
		m.flags |= 4;
		if (cursor) {
			unseenAttributes.add(element);
			unseenChildren.add(element);
		}
		if (!isNew && !exists && (directive === "useexisting" || directive === "onlyself")) clear(m);
		if (!skips("onlychildren")) patchAttributes(m, attrs, isNew ? CREATED : unseenAttributes.delete(element) ? ADOPTED : void 0);
		try {
			if (!skips("onlyself")) renderContent(m, vnode, directive, unseenChildren.delete(element) ? new Cursor(contentOf$3(element)) : void 0);
		} catch (error) {
			fail$2(error, m);
		}
		if (!skips("onlychildren")) patchLive(m, before);
	}
	function recognise$1(value) {
		if (isVNode(value)) return elementPart;
		if (isComponent(value)) return componentPart;
		return value instanceof Node ? nodePart : void 0;
	}
	function afterHandler(m, result, isAttribute) {
		if (isAttribute || m.tree.holder || positionsOfLives(m).length) passAfter(result);
	}
	const slingHooks = {
		recognise: recognise$1,
		renderSlingDirectives,
		leave,
		afterHandler
	};
	function checkRoot(component, view, host) {
		if (!(view instanceof PartValue ? (view.part.check?.(view, host))?.isSingle : isElement(view) || isComponent(view) || isVNode(Object(view)) && localNameOf(view))) throw new TypeError(`${nameOf$1(component)}'s view() must return exactly one root element.`);
	}
	var ComponentRoot = class extends ViewRoot {
		constructor(element, view, attachesDetector, options) {
			if (!element.parentNode) document.createDocumentFragment().append(element);
			super(element, view, {
				...options,
				hooks: {
					...slingHooks,
					showsData: false
				}
			});
			this.attachesDetector = attachesDetector;
			this.tree.isStill = () => !(isAutomatic && attached.has(this));
			this.tree.afterDraw = () => this.follow();
			this.id = idOf(element);
		}
		beforeFirstDraw() {
			if (this.attachesDetector) attach(this);
			callHook$1(this.life = {
				component: this.view,
				owner: new Owner()
			}, "slOnInit", this.position);
			queueAfterInit(this.life);
		}
		afterEnd() {
			if (this.life) endLife(this.life);
		}
		end() {
			detach$1(this);
			super.end();
		}
		mayAdopt({ view, isPlain }) {
			if (!isComponent(view)) return false;
			return isSameKind(view, this.view) || isPlain && [view, this.view].every(isPlainObject);
		}
		show(component) {
			const { element, tree } = this;
			const shown = tree.holder;
			checks.viewStarts?.(this.position, component);
			const value = viewOf$2(tree.holder = component);
			checks.viewEnds?.(this.position, value);
			const host = element.parentNode ?? this.position.host;
			checkRoot(component, value, host);
			if (this.position.part && !isPlainObject(component) && !isSameKind(shown, component)) {
				dispose(this.position);
				this.position = this.createPosition();
				this.holdsOtherView = true;
			}
			const { position } = this;
			for (let m = position; m; m = m.node ? void 0 : m.children?.[0]) m.host = host;
			if (position.part) patch(position, value);
			else {
				if (this.holdsOtherView) discardOtherView(element);
				const cursor = new Cursor(host, element, element.nextSibling);
				renderedElements.delete(element);
				build(position, value, cursor);
				if (isElement(firstLeaf(position).node)) cursor.finish();
			}
			this.follow();
		}
		follow() {
			const { node } = firstLeaf(this.position);
			if (!isElement(node)) return;
			if (node !== this.element) {
				claimMountPoint(node, this.tree, this.element);
				removeNode(this.element);
				this.vacate();
				this.element = node;
				this.occupy();
			}
			renderedElements.add(node);
			const id = idOf(node);
			if (!id && this.id) node.setAttribute("id", this.id);
			else if (id !== this.id) {
				if (this.id) printError(`The view mounted on "${this.id}" has the root id "${id}", and is now mounted under that.`);
				this.id = id;
			}
		}
	};
	function mount(target, view, attachDetector = true) {
		const element = findTarget$1(target, "mount");
		if (!element) return void 0;
		if (view instanceof PartValue) return mount(element, () => view);
		if (typeof view !== "function" && !isComponent(view)) throw new TypeError("mount needs a function, or an object with a view() method.");
		return mountView(element, view, { attachDetector });
	}
	function mountView(element, view, { attachDetector = true, ...options }) {
		let created;
		whenVacant(element, (vacant) => {
			created = typeof view === "function" ? new ViewRoot(vacant, view, {
				...options,
				hooks: slingHooks
			}) : new ComponentRoot(vacant, view, attachDetector, options);
			created.start();
		});
		return created?.element ?? element;
	}
	function unmount(target) {
		removeRootAt(lookUpTarget(target));
	}
	function update(target, component) {
		const element = findTarget$1(target, "update");
		if (!element) return;
		if (typeof rootAt(element)?.view === "function") endRootAt(element);
		const current = rootAt(element) ?? new ComponentRoot(element, component, false);
		if (!current.life) current.view = component;
		current.refresh(true, component);
	}
	function hydrate(target, viewOrAttach = true) {
		if (typeof viewOrAttach === "function" || viewOrAttach instanceof PartValue) return mount(target, viewOrAttach);
		const element = findTarget$1(target, "hydrate");
		if (!element) return void 0;
		const name = element.getAttribute("slssrclass");
		const Class = [window, this].map((holder) => holder?.[name]).find((candidate) => typeof candidate === "function" && !/\[native code]/.test(String(candidate)));
		if (name && Class) return mount(element, untracked(() => new Class()), viewOrAttach);
		const cause = name ? `there is no class "${name}" on window or this` : "it has no slssrclass attribute";
		printError(`Cannot hydrate "${String(target)}": ${cause}.`);
	}
	function renderElement(vnode, isDetached = false) {
		const host = document.createDocumentFragment();
		const hooks = {
			...slingHooks,
			waiting: [],
			isStill: () => true
		};
		const tree = createTree(host, hooks);
		const root = new Mounted(null, host, tree);
		render$1(tree, () => build(root, vnode, null), true);
		const element = host.removeChild(firstLeaf(root).node);
		if (!isDetached) looseTrees.set(element, root);
		return element;
	}
	function detectChanges(target) {
		if (target != null) return rootAt(lookUpTarget(target))?.refresh(true);
		for (const each of [...roots$1.values()]) if (typeof each.view === "function") each.refresh(true);
		if (isRendering()) whenIdle(runPass);
		else runPass(true);
	}
	function isDetectorAttached(target) {
		return attached.has(rootAt(lookUpTarget(target)));
	}
	function detachDetector(target) {
		detach$1(rootAt(lookUpTarget(target)));
	}
	function componentToString({ source, input }, namespace, write) {
		const owner = new ComponentOwner(void 0, currentOwner());
		const view = owner.setUp(source, new Props(input).proxy);
		try {
			return runWithOwner(owner, () => write(view, namespace));
		} finally {
			owner.end();
		}
	}
	function boundaryToString({ source: fallback, input: view }, namespace, write) {
		try {
			return write(view, namespace);
		} catch (error) {
			return write(fallback(error, () => {}), namespace);
		}
	}
	const componentWriters = () => [
		[componentPart$1, componentToString],
		[boundaryPart, boundaryToString],
		[portalPart, () => ""],
		[transitionPart, ({ input }, namespace, write) => write(input, namespace)]
	];
	const VOID$1 = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
	const escapeAttribute = (text) => escapeText(text).replaceAll("\"", "&quot;");
	const rawTextToString = (text) => text.replaceAll("</", "<\\/").replace(/<!--.*/s, (rest) => rest.replace(/(?<=<)s(?=cript)/gi, (letter) => letter === "s" ? "\\u0073" : "\\u0053"));
	const keepLineBreak = (name, content) => content[0] === "\n" && /^(pre|textarea|listing)$/.test(name) ? `\n${content}` : content;
	function attributeToString(name, value) {
		const text = typeof value === "function" ? (ruleFor(name), "") : attributeText(name, value);
		return text === null ? "" : ` ${name}="${escapeAttribute(text)}"`;
	}
	const ATTRIBUTE = /\s+([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
	function readAttribute$2(attributes, name) {
		const found = [...attributes.matchAll(ATTRIBUTE)].find((each) => each[1].toLowerCase() === name);
		return found && (found[2] ?? found[3] ?? found[4] ?? "");
	}
	const withoutAttributes = (attributes, names) => attributes.replace(ATTRIBUTE, (whole, name) => names.includes(name.toLowerCase()) ? "" : whole);
	const chooseOptions = (content, values) => content.replace(/<option\b([^>]*)>([^<]*)/gi, (_, attributes, text) => {
		const value = readAttribute$2(attributes, "value") ?? text.trim().replaceAll("\"", "&quot;");
		return `<option${withoutAttributes(attributes, ["selected"])}${values.includes(value) ? " selected=\"\"" : ""}>${text}`;
	});
	const showValues = (html) => html.replace(/(<(textarea|select|script|style)(?=[\s>])([^>]*)>)(.*?)(?=<\/\2)/gis, (whole, start, tag, attributes, content) => {
		const value = readAttribute$2(attributes, "value");
		if (value === void 0 || /script|style/i.test(tag)) return whole;
		if (/textarea/i.test(tag)) return start + value.replace(/^\n/, "\n\n");
		const isMultiple = readAttribute$2(attributes, "multiple") !== void 0;
		return start + chooseOptions(content, isMultiple ? value.split(",") : [value]);
	});
	function stringify(view, hooks) {
		let depth = 0;
		function writeElement(vnode, outer) {
			const lowerCase = localNameOf(vnode);
			const own = namespaceOf(lowerCase, outer);
			const name = own === "http://www.w3.org/1999/xhtml" ? lowerCase : vnode[SPELLING] ?? lowerCase;
			const start = `<${name}${Object.entries(vnode.attrs ?? {}).map(([attribute, value]) => attribute === "key" ? "" : attributeToString(attribute, value)).join("")}>`;
			if (own === "http://www.w3.org/1999/xhtml" && VOID$1.test(name)) return start;
			const namespace = namespaceInside(own, name);
			const children = childrenOf$1(vnode);
			const content = hooks.content(vnode, namespace, write) ?? (own === "http://www.w3.org/1999/xhtml" && (name === "script" || name === "style") ? rawTextToString(children.flat(500).map(textOf$2).join("")) : write(children, namespace));
			return `${start}${keepLineBreak(name, content)}</${name}>`;
		}
		function writeValue(value, namespace, isData) {
			if (isTextual(value)) return escapeText(textOf$2(value));
			if (typeof value === "function") return writeData(value(), namespace);
			if (value instanceof PartValue) return hooks.writers.get(value.part)?.(value, namespace, writeData) ?? "";
			if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? write : writeValue)(item, namespace, isData)).join("");
			const object = value;
			if (isVNode(object)) {
				if (isData && !partOfVNode(object)) throw notMadeByMarkup();
				return writeElement(object, namespace);
			}
			return hooks.object(object, namespace, write) ?? (checkPrintable(object), escapeText(String(object)));
		}
		const writeData = (value, namespace) => write(value, namespace, true);
		function write(value, namespace, isData) {
			try {
				if (++depth > 500) throw tooDeep("Views");
				return writeValue(value, namespace, isData);
			} finally {
				depth--;
			}
		}
		return showValues(write(view, HTML));
	}
	function entryToString(name, value) {
		if (!isSpecialName(name)) return attributeToString(name, currentValue(value));
		if (name === ".value") return attributeToString("value", value);
		return /^\.(checked|selected)$/.test(name) && value ? attributeToString(name.slice(1), true) : "";
	}
	function boundToString(attributes, value) {
		const type = readAttribute$2(attributes, "type")?.toLowerCase();
		if (type === "file") return "";
		if (type !== "checkbox" && type !== "radio") return attributeToString("value", value ?? "");
		const own = readAttribute$2(attributes, "value") ?? "on";
		return (type === "radio" || Array.isArray(value) ? [value].flat().some((item) => escapeAttribute(String(item)) === own) : value) ? " checked=\"\"" : "";
	}
	function withSpreads(written, entries) {
		let spread = "";
		let bound;
		for (const [name, value] of entries) {
			const base = /^(class|style)$/.test(name) && readAttribute$2(written, name);
			if (value instanceof BindingValue) bound = value;
			else if (!base) spread += entryToString(name, value);
			else {
				const added = escapeAttribute(attributeText(name, currentValue(value)) ?? "");
				spread += ` ${name}="${base.replaceAll("\"", "&quot;")}${name === "class" ? " " : ";"}${added}"`;
			}
		}
		const names = entries.map(([name]) => name.toLowerCase());
		const attributes = spread + withoutAttributes(written, names);
		return bound ? boundToString(attributes, Reflect.get(bound.input[0], bound.input[1])) + attributes : attributes;
	}
	function holeToString(hole, values, write) {
		const { kind, name, source, index } = hole;
		if (kind === "spread") return "";
		if (kind === "child") return keepLineBreak(name, write(values[index], hole.namespace));
		if (kind === "attribute" && (takesValue(hole) || source === "\uFDD0")) return entryToString(name, values[index]);
		const pieces = source.split("\uFDD0");
		const filling = values.slice(index, index + pieces.length - 1).map(currentValue);
		const fill = (show) => interpolate(pieces, filling, 0, show);
		if (kind === "text") {
			if (name === "style") return rawTextToString(fill(textOf$2));
			const text = fill((value) => escapeText(textOf$2(value)));
			return pieces[0] ? text : keepLineBreak(name, text);
		}
		const show = showIn(name.toLowerCase());
		const text = fill(show);
		const allowed = attributeText(name, text);
		if (allowed !== text) return allowed === null ? "" : attributeToString(name, text);
		return ` ${name}="${fill((value) => escapeAttribute(show(value)))}"`;
	}
	function templateToString({ source, input }, namespace, write) {
		const pieces = scanOnce(source, namespace);
		const texts = pieces.map((piece) => typeof piece === "string" ? piece : holeToString(piece, input, write));
		for (const piece of pieces) {
			if (piece.kind !== "spread") continue;
			checkSpread(piece.name, input[piece.index]);
			const { start, end } = piece.attributes;
			texts[start] = withSpreads(texts.slice(start, end).join(""), entriesOfSpread(input[piece.index]));
			texts.fill("", start + 1, end);
		}
		return texts.join("");
	}
	const templateWriters = () => [
		[htmlPart, templateToString],
		[svgPart, (template, _namespace, write) => templateToString(template, SVG, write)],
		[rawPart, ({ source }) => source],
		[eachPart, (list, namespace, write) => write(itemsOf(list).map((item, index) => list.source.view(item, index)), namespace)]
	];
	function renderToString(view) {
		const started = [];
		const around = [];
		const owner = new Owner();
		const hooks = {
			writers: new Map([...templateWriters(), ...componentWriters()]),
			object(value, namespace, write) {
				if (!isComponent(value)) {
					const { nodeType, outerHTML, textContent } = value;
					return nodeType && typeof Node === "function" && value instanceof Node ? outerHTML ?? (nodeType === 11 ? write([...value.childNodes], namespace) : escapeText(textContent)) : void 0;
				}
				started.push(value);
				value.slOnInit?.();
				around.unshift(value);
				const html = write(viewOf$2(value), namespace);
				around.shift();
				return html;
			},
			content(vnode, namespace, write) {
				const attrs = vnode.attrs ?? {};
				const list = listOf(attrs, around[0]);
				if (list) return write(list.items.map((item) => list.make(item)), namespace);
				return directiveOf(attrs) === "trustchildren" ? trustedHTML(vnode) : void 0;
			}
		};
		try {
			return runWithOwner(owner, () => untracked(() => stringify(view, hooks)));
		} finally {
			for (const component of started) component.slOnDestroy?.();
			owner.end();
		}
	}
	let state = {};
	function setState(value) {
		state = value;
	}
	function getState() {
		return state;
	}
	const VERSION = "1.0.0";
	function version() {
		return VERSION;
	}
	function subscribable(define) {
		let listeners = [];
		const keep = (next) => {
			listeners = next;
			return container;
		};
		const notify = loopBreaker((ending) => report(/* @__PURE__ */ new Error(`A listener kept triggering itself: ${ending}`), "listener"));
		const changes = new Source();
		const emit = (value) => {
			trigger(changes);
			notify(() => {
				for (const listener of listeners) attempt(() => untracked(() => listener(value)), "listener");
			});
			return container;
		};
		const container = {
			...define(emit, () => track(changes)),
			subscribe(listener) {
				if (!isFunction(listener)) throw new TypeError("subscribe() needs a function.");
				return keep([...listeners, listener]);
			},
			getHasSubscription: (listener) => listeners.includes(listener),
			clearSubscription: (listener) => keep(listeners.filter((each) => each !== listener)),
			clearSubscriptions: () => keep([])
		};
		return container;
	}
	function BehaviorSubject(value) {
		return subscribable((emit, follow) => ({
			getData() {
				follow();
				return value;
			},
			next: (next) => emit(value = next)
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
			getError: (key) => read(errors.find((error) => error[key] !== void 0) ?? null),
			getPristine: () => read(!isDirty),
			getDirty: () => read(isDirty),
			setPristine() {
				isDirty = false;
				trigger(changes);
			},
			getValueChanges: () => values
		};
	}
	const watches = /* @__PURE__ */ new WeakMap();
	function watchArray(array) {
		const emitters = [];
		const notify = (result) => {
			triggerKey(array, "length", true);
			for (const emit of [...emitters]) emit(array);
			return result;
		};
		for (const name of ARRAY_MUTATORS) {
			const native = Reflect.get(array, name);
			Reflect.defineProperty(array, name, {
				configurable: true,
				writable: true,
				value(...args) {
					const result = notify(native.apply(array, args));
					return result === array ? this : result;
				}
			});
		}
		const view = new Proxy(array, {
			get(_array, key) {
				if (!ARRAY_MUTATORS.includes(key)) trackKey(array, CONTENT);
				return Reflect.get(array, key);
			},
			ownKeys() {
				trackKey(array, CONTENT);
				return Reflect.ownKeys(array);
			},
			set: (_array, key, value) => notify(Reflect.set(array, key, value)),
			deleteProperty: (_array, key) => notify(Reflect.deleteProperty(array, key))
		});
		const watch = {
			view: keepRaw(view),
			emitters
		};
		watches.set(array, watch).set(view, watch);
		return watch;
	}
	function Observable(array) {
		if (!Array.isArray(array)) throw new TypeError("Observable() needs an array.");
		array = toRaw(array);
		const { view, emitters } = watches.get(array) ?? watchArray(array);
		return subscribable((emit) => {
			emitters.push(emit);
			return { getData: () => view };
		});
	}
	const apply$2 = (values, transformer) => values.length ? [].concat(transformer(values)) : values;
	function Stream() {
		let data = [];
		let chain = [];
		const stream = subscribable((emit, follow) => ({
			push(value) {
				for (const result of chain.reduce(apply$2, [value])) data.push(result);
				return emit(data);
			},
			from: (values) => emit(data = chain.reduce(apply$2, [...values])),
			transform(transformer) {
				data = apply$2([...data], transformer);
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
			}
		}));
		return stream;
	}
	const JSON_HEADERS = { Accept: "application/json, text/*;q=0.9, application/*;q=0.8, image/*;q=0.8" };
	const isRead = (method) => /^(GET|HEAD|OPTIONS)$/i.test(method);
	function isOwnOrigin(url) {
		try {
			return resolveUrl(url).origin === location.origin;
		} catch {
			return false;
		}
	}
	const cookie = (name) => decode(document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1] ?? "");
	function csrfHeaders() {
		const { csrf = true } = configuration();
		if (csrf !== true) return csrf ? [[csrf.header, csrf.token()]] : [];
		const meta = document.querySelector("meta[name=\"csrf-token\"]");
		const field = document.querySelector("[name=\"csrfmiddlewaretoken\"]");
		return [
			["X-CSRF-Token", meta?.content],
			["X-XSRF-TOKEN", cookie("XSRF-TOKEN")],
			["X-CSRFToken", cookie("csrftoken") || field?.value]
		];
	}
	const listHeaders = (headers) => Symbol.iterator in Object(headers) ? [...headers] : Object.entries(headers ?? {});
	function prepare(description, defaults = {}) {
		const { headers: configured, timeout } = configuration();
		const method = (description.method ?? "GET").toUpperCase();
		const headers = listHeaders(defaults.headers);
		if (isOwnOrigin(description.url)) {
			if (!isRead(method)) headers.push(...csrfHeaders().filter(([, token]) => token));
			headers.push(...listHeaders(isFunction(configured) ? configured() : configured));
		}
		headers.push(...listHeaders(description.headers));
		const winners = new Map(headers.map((header) => [header[0].toLowerCase(), header]));
		return {
			...description,
			method,
			headers: Object.fromEntries([...winners.values()].filter((header) => header[1] != null)),
			timeout: description.timeout ?? timeout ?? defaults.timeout ?? 0
		};
	}
	const addQuery = (url, query) => query ? url.replace(/^[^#]*/, (start) => start + (/[?&]$/.test(start) ? "" : start.includes("?") ? "&" : "?") + query) : url;
	const writes = () => shared("writes", () => ({ count: 0 }));
	const writeCount = () => writes().count;
	function countWrite(method) {
		if (!isRead(method)) writes().count++;
	}
	const isOk = (status) => status >= 200 && status < 300;
	const isErrorStatus = (status) => status >= 400 && status !== 422;
	const timedOut = (url, timeout) => new DOMException(`The request to ${url} took more than ${timeout} ms.`, "TimeoutError");
	async function sendFetch({ url, timeout, signal, ...options }, read) {
		const controller = new AbortController();
		const cancel = () => controller.abort(signal?.reason);
		const timer = timeout && setTimeout(() => controller.abort(timedOut(url, timeout)), timeout);
		if (signal?.aborted) cancel();
		signal?.addEventListener("abort", cancel);
		countWrite(options.method);
		try {
			return await read(await fetch(url, {
				...options,
				signal: controller.signal
			}));
		} catch (error) {
			throw controller.signal.reason ?? error;
		} finally {
			countWrite(options.method);
			clearTimeout(timer);
			signal?.removeEventListener("abort", cancel);
		}
	}
	function openRequest(method, url, { timeout = 0, credentials } = {}) {
		const xhr = new XMLHttpRequest();
		xhr.open(method, url);
		xhr.timeout = timeout;
		xhr.withCredentials = credentials === "include";
		for (const type of ["loadstart", "readystatechange"]) xhr.addEventListener(type, () => countWrite(method));
		return xhr;
	}
	function sendXhr({ url, method, headers, body, timeout, credentials, signal }, setUp) {
		const xhr = new XMLHttpRequest();
		const abort = () => xhr.abort();
		countWrite(method);
		return new Promise((resolve, reject) => {
			signal?.throwIfAborted();
			signal?.addEventListener("abort", abort);
			xhr.open(method, url);
			xhr.timeout = timeout;
			xhr.withCredentials = credentials === "include";
			for (const name in headers) xhr.setRequestHeader(name, headers[name]);
			xhr.onload = () => resolve(xhr);
			xhr.ontimeout = () => reject(timedOut(url, timeout));
			xhr.onerror = xhr.onabort = () => reject(new DOMException(`The request to ${url} failed.`, "NetworkError"));
			setUp?.(xhr);
			xhr.send(body);
		}).finally(() => {
			countWrite(method);
			signal?.removeEventListener("abort", abort);
		});
	}
	const failureOf = (status, statusText, response) => Object.defineProperty({
		status,
		statusText
	}, "response", { value: response });
	const isBodiless = (method) => /^(GET|HEAD)$/i.test(method);
	async function slRequest(url, method = "GET", { body = "", contentType, headers, withCredentials, timeout } = {}) {
		if (url == null) throw new TypeError(`A request needs a URL, not ${url}.`);
		if (isPlainObject(body) || Array.isArray(body)) body = JSON.stringify(body);
		const hasOwnType = [
			FormData,
			URLSearchParams,
			Blob
		].some((type) => body instanceof type);
		const xhr = await sendXhr(prepare({
			url: String(url),
			method,
			headers: {
				...contentType && { "Content-Type": contentType },
				...headers
			},
			body: isBodiless(method) ? null : body,
			credentials: withCredentials ? "include" : void 0,
			timeout
		}, { headers: {
			...JSON_HEADERS,
			...!hasOwnType && { "Content-Type": "application/json" }
		} })).catch((error) => {
			throw /^(Network|Timeout)/.test(error.name) ? failureOf(0, "", "") : error;
		});
		if (!isOk(xhr.status)) throw failureOf(xhr.status, xhr.statusText, xhr.response);
		return xhr;
	}
	function toQuery(data) {
		const query = new URLSearchParams();
		for (const name in data) for (const value of [data[name]].flat()) if (value != null) query.append(name, isPlainObject(value) ? JSON.stringify(value) : `${value}`);
		return `${query}`;
	}
	function slRequestWithBody(url, method, data = {}) {
		if (url != null && isBodiless(method)) {
			if (isPlainObject(data)) url = addQuery(`${url}`, toQuery(data));
			else if (data instanceof URLSearchParams) url = addQuery(`${url}`, `${data}`);
		}
		return slRequest(url, method, { body: data });
	}
	const slGet = (url, data) => slRequestWithBody(url, "GET", data);
	const slPost = (url, data) => slRequestWithBody(url, "POST", data);
	const slPut = (url, data) => slRequestWithBody(url, "PUT", data);
	const slPatch = (url, data) => slRequestWithBody(url, "PATCH", data);
	const slDelete = (url, data) => slRequestWithBody(url, "DELETE", data);
	function resolveAll(promises) {
		return Promise.all([...promises].map(async (promise) => {
			try {
				return {
					status: "fulfilled",
					result: await promise,
					error: null
				};
			} catch (error) {
				return {
					status: "rejected",
					result: null,
					error
				};
			}
		}));
	}
	const describe$2 = (what, error) => error === void 0 ? what : `${what}: ${messageOf(error)}`;
	function logError(app, what, error, element, source = "expression") {
		report(new Error(`[${app.name}] ${describe$2(what, error)}`, { cause: error }), source, element);
	}
	const logged = /* @__PURE__ */ new WeakMap();
	function logOnce(app, what, error, element) {
		const messages = logged.get(app) ?? /* @__PURE__ */ new Set();
		const message = describe$2(what, error);
		if (messages.has(message)) return;
		logged.set(app, messages.add(message));
		logError(app, what, error, element);
	}
	const guard = (app, what, task, element) => catching(task, (error) => logError(app, what, error, element, "handler"));
	const hooks = /* @__PURE__ */ new WeakMap();
	let hookCount = 0;
	const pendingToggles = () => shared("pendingToggles", () => /* @__PURE__ */ new Map());
	function onToggle(element, hook) {
		if (!hooks.has(element)) hookCount++;
		hooks.set(element, hook);
		return () => {
			if (hooks.get(element) !== hook) return;
			hooks.delete(element);
			hookCount--;
			pendingToggles().get(element)?.();
		};
	}
	const isDeparting = (element) => pendingToggles().has(element) || isLeavingNode(element);
	function afterInnerLeaves(element, callback) {
		const animated = (hookCount || leavingElements().size ? findAll(element, "*") : []).filter((each) => each !== element && (hooks.has(each) || isLeavingNode(each)));
		function next() {
			while (animated.length && !isDeparting(animated.at(-1))) animated.pop();
			if (animated.length) whenDeparted(animated.pop(), next);
			else callback();
		}
		if (animated.length) queueMicrotask(next);
		else callback();
	}
	function toggleElement(element, isShown, apply) {
		const pending = pendingToggles();
		const writeIfLatest = () => {
			if (pending.get(element) !== finish) return;
			pending.delete(element);
			const before = element.getAttribute("style");
			apply();
			noteBoundChange(element, "style", before, element.getAttribute("style"));
			noteDeparted(element);
		};
		const finish = () => {
			if (typeof endEarly === "function") endEarly();
			writeIfLatest();
		};
		let waitsForInner = !isShown;
		const write = () => waitsForInner ? afterInnerLeaves(element, writeIfLatest) : writeIfLatest();
		pending.set(element, finish);
		const hook = hooks.get(element);
		const endEarly = hook ? hook(isShown, write) : write();
		waitsForInner = false;
	}
	const tableOf = (kind) => shared(kind, () => /* @__PURE__ */ new Map());
	const missing = /* @__PURE__ */ new Source();
	function findDefinition(kind, name) {
		const definition = tableOf(kind).get(name);
		if (!definition) track(missing);
		return definition;
	}
	function addDefinition$1(kind, name, definition) {
		tableOf(kind).set(name, definition);
		trigger(missing);
	}
	const DESCRIBE = /* @__PURE__ */ Symbol.for("blockframe.property");
	function asProperty(describe) {
		const refuse = () => {
			throw new TypeError("This value is meant for a key of the data, as in { key: $magic(\u2026) }.");
		};
		return Object.assign(refuse, {
			[DESCRIBE]: describe,
			toString: refuse
		});
	}
	const isPropertyValue = (value) => typeof value === "function" && DESCRIBE in value;
	function descriptorFor(key, value) {
		const open = {
			enumerable: true,
			configurable: true
		};
		if (!isPropertyValue(value)) return {
			...open,
			value,
			writable: true
		};
		const { get, set } = value[DESCRIBE](String(key));
		return {
			...open,
			get: markInterpreted(get),
			set
		};
	}
	function writeProperty(holder, key, value) {
		if (isPropertyValue(value)) Object.defineProperty(holder, key, descriptorFor(key, value));
		else holder[key] = value;
	}
	const appScope = (app, { isIsland = false, outer } = {}) => ({
		app,
		variable: void 0,
		value: void 0,
		outer,
		isIsland,
		key: void 0
	});
	const withVariable = (outer, variable, value) => ({
		app: outer.app,
		variable,
		value,
		outer,
		isIsland: outer.isIsland,
		key: void 0
	});
	const ELEMENT = "#(element)";
	const isNamedFrame = ({ variable }) => !!variable && variable[0] !== "#";
	const atElement = (scope, element) => withVariable(scope, ELEMENT, element);
	function elementOf$1(scope) {
		while (scope.variable && scope.variable !== ELEMENT) scope = scope.outer;
		return scope.variable ? scope.value : scope.app.el;
	}
	function appFrameOf(scope) {
		while (scope.variable) scope = scope.outer;
		return scope;
	}
	function framesOf(scope) {
		const frames = [];
		for (; scope; scope = scope.outer) frames.push(scope);
		return frames;
	}
	function variablesOf(scope) {
		const variables = {};
		for (const { variable, value } of framesOf(scope).filter(isNamedFrame).reverse()) variables[variable] = value;
		return variables;
	}
	const LIST = "#(list)";
	const withList = (scope, loop, frames, start) => withVariable(scope, LIST, {
		loop,
		frames,
		start
	});
	const knownRows = /* @__PURE__ */ new WeakMap();
	function rowsAround(scope) {
		const frames = framesOf(scope);
		const rows = [];
		for (const { variable, value } of frames) {
			if (!variable) break;
			if (variable !== LIST) continue;
			const list = value;
			const positions = list.positions ??= new Map(list.frames.map((row, index) => [row, list.start + index]));
			const frame = frames.find((each) => positions.has(each));
			if (!frame) continue;
			if (!knownRows.has(frame)) {
				list.loop.usesPositions ||= frame.key == null;
				knownRows.set(frame, {
					loop: list.loop.text,
					key: frame.key ?? positions.get(frame)
				});
			}
			rows.push(knownRows.get(frame));
		}
		return rows;
	}
	const isMagic = (name) => name[0] === "$" && !!findDefinition("magics", name);
	const TRACKED_MAGICS = [
		"$store",
		"$data",
		"$id"
	];
	function readMagic(scope, name) {
		if (!TRACKED_MAGICS.includes(name)) noteUntrackedRead();
		return findDefinition("magics", name)(elementOf$1(scope), {
			get data() {
				return dataInReach(scope);
			},
			get apps() {
				return framesOf(scope).flatMap((frame) => frame.variable ? [] : frame.app);
			},
			get rows() {
				return rowsAround(scope);
			}
		});
	}
	const has = (object, key) => isObject(object) && key in object && (!(key in Object.prototype) || Object.hasOwn(object, key));
	function receiverOf(frame) {
		const { data } = frame.app;
		const known = frame.value;
		if (known && known.data === data) return known;
		return frame.value = {
			data,
			self: isPlainObject(data) ? dataInReach(frame) : data,
			isReactive: toRaw(data) !== data
		};
	}
	const selfOf = (frame) => receiverOf(frame).self;
	const hasReactiveData = (frame) => receiverOf(frame).isReactive;
	function selfForCall(frame, caller) {
		const self = selfOf(frame);
		const element = elementOf$1(caller);
		return element && element !== frame.app.el && self !== frame.app.data ? dataInReach(atElement(frame, element)) : self;
	}
	const readData = (frame, key) => Reflect.get(frame.app.data, key, selfOf(frame));
	function frameToAssign(scope, name) {
		for (let frame = scope; frame; frame = frame.outer) {
			if (frame.variable === name) throw cannotAssign(name);
			if (!frame.variable && has(toRaw(frame.app.data), name)) return frame;
		}
	}
	const cannotAssign = (name) => /* @__PURE__ */ new TypeError(`"${name}" cannot be assigned, only its members.`);
	const hasSetter = (frame, key) => !!Object.getOwnPropertyDescriptor(toRaw(frame.app.data), key)?.set;
	const holderOf = (frame, key) => hasSetter(frame, key) ? selfOf(frame) : frame.app.data;
	function dataInReach(scope) {
		const own = appFrameOf(scope);
		const frameWith = (key) => {
			let frame = typeof key === "string" ? scope : void 0;
			while (frame && !(frame.variable ? frame.variable === key : has(frame.app.data, key))) frame = frame.outer;
			return frame;
		};
		const frameToWrite = (key) => typeof key === "string" && frameToAssign(scope, key) || own;
		const keysOf = (frame) => isNamedFrame(frame) ? [frame.variable] : frame.variable ? [] : Object.keys(frame.app.data);
		const view = new Proxy({}, {
			get(_target, key) {
				const frame = frameWith(key);
				if (frame) return frame.variable ? frame.value : readData(frame, key);
				return typeof key === "string" && isMagic(key) ? readMagic(scope, key) : readData(own, key);
			},
			set(_target, key, value) {
				const frame = frameToWrite(key);
				const { data } = frame.app;
				if (!(key in toRaw(data))) checks.nameMade?.(scope, String(key));
				if (hasSetter(frame, key)) return Reflect.set(data, key, value, selfOf(frame));
				writeProperty(data, key, value);
				return true;
			},
			has: (_target, key) => !!frameWith(key) || key in own.app.data,
			ownKeys: () => [...new Set(framesOf(scope).flatMap(keysOf))],
			getOwnPropertyDescriptor(_target, key) {
				const get = () => view[key];
				return frameWith(key) && {
					get,
					enumerable: true,
					configurable: true
				};
			},
			defineProperty: (_target, key, property) => Reflect.defineProperty(frameToWrite(key).app.data, key, property),
			deleteProperty: (_target, key) => Reflect.deleteProperty(frameToWrite(key).app.data, key)
		});
		originals.set(view, toRaw(own.app.data));
		return view;
	}
	const appFrames = /* @__PURE__ */ new WeakMap();
	function registerData(scope) {
		if (isObject(scope.app.data)) appFrames.set(scope.app.data, appFrameOf(scope));
	}
	function widenedThis(receiver) {
		const frame = appFrames.get(receiver);
		return frame && frame.app.data === receiver ? selfOf(frame) : receiver;
	}
	const NAMES = "#(names)";
	const NO_APP = {};
	const isScriptScope = (scope) => scope.app === NO_APP;
	const scriptScope = (names, self) => withVariable({
		app: NO_APP,
		variable: void 0,
		value: self,
		outer: void 0,
		isIsland: false,
		key: 0
	}, NAMES, names);
	function namesOf(scope) {
		while (scope.variable !== NAMES) scope = scope.outer;
		return scope.value;
	}
	const scriptHolderOf = (scope, name) => name in namesOf(scope) ? namesOf(scope) : globalThis;
	const HOLDER_OF = /* @__PURE__ */ Symbol.for("blockframe.holderOf");
	function comparedHolderOf(scope, name) {
		return namesOf(scope)[HOLDER_OF]?.(name);
	}
	function writeScriptMember(holder, key, value) {
		if (holder == null) throw new TypeError(`Cannot set "${String(key)}" of ${holder}.`);
		Reflect.set(Object(holder), key, value, holder);
	}
	const importModule = (url) => import(
		/* webpackIgnore: true */
		/* @vite-ignore */
		url
);
	function readScriptName(scope, name, mayBeMissing) {
		const names = namesOf(scope);
		const value = names[name];
		if (value !== void 0 || name in names) return value;
		if (mayBeMissing || name in globalThis) return globalThis[name];
		if (name === "import") return importModule;
		throw new ReferenceError(`${name} is not defined`);
	}
	const PRINTED_VALUES = {
		True: true,
		False: false,
		None: null,
		NaN: NaN,
		Infinity: 1e400
	};
	const PURE_GLOBALS = {
		Number,
		String,
		Boolean,
		JSON,
		parseInt,
		parseFloat,
		encodeURIComponent
	};
	const hasFunction = (table, key) => isFunction(table[key]) && has(table, key);
	function isListedGlobal(name) {
		const { globals } = configuration();
		return Array.isArray(globals) && globals.includes(name);
	}
	const isAppMember = (scope, name, use) => use === "read" && !scope.isIsland && (name === "state" || name === "name");
	function isShownGlobal(scope, name, use) {
		if (name === "eval" || name === "Function") return false;
		for (let frame = scope; frame; frame = frame.outer) if (!frame.variable && frame.app.allowBuiltins.includes(name)) return true;
		if (use === "model" || isAppMember(scope, name, use)) return false;
		return configuration().globals === true ? has(globalThis, name) : isListedGlobal(name);
	}
	function resolveOutside(scope, name, use, invoke) {
		let value;
		let self;
		if (isMagic(name)) value = readMagic(scope, name);
		else if (isShownGlobal(scope, name, use)) {
			value = (self = globalThis)[name];
			if (PURE_GLOBALS[name] === void 0) noteUntrackedRead();
		} else if (isAppMember(scope, name, use)) {
			value = scope.app[name];
			noteUntrackedRead();
		} else if (has(PRINTED_VALUES, name)) value = PRINTED_VALUES[name];
		else checks.unknownName?.(scope, name, use);
		return invoke ? invoke(scope, value, self) : value;
	}
	function resolve(scope, name, invoke, use = "read") {
		for (let frame = scope; frame; frame = frame.outer) {
			if (frame.variable) {
				if (frame.variable === name) return invoke ? invoke(scope, frame.value) : frame.value;
				continue;
			}
			const { app } = frame;
			const { methods, data } = app;
			if (hasFunction(methods, name)) {
				const method = methods[name];
				noteUntrackedRead();
				return invoke ? invoke(scope, method, methods, app) : method.call(methods, app);
			}
			if (name === "data") return invoke ? invoke(scope, data, app) : data;
			if (has(data, name)) {
				const value = readData(frame, name);
				if (!invoke) return value;
				return invoke(scope, value, isFunction(value) ? selfForCall(frame, scope) : data);
			}
		}
		return resolveOutside(scope, name, use, invoke);
	}
	function nameEquals(scope, name, value) {
		for (let frame = scope; frame; frame = frame.outer) {
			if (frame.variable === name) return void 0;
			if (frame.variable) continue;
			const { methods, data } = frame.app;
			if (name === "data" || hasFunction(methods, name)) return void 0;
			const compared = hasReactiveData(frame) && comparedKeyOf(data, name);
			if (!compared) return has(data, name) ? readData(frame, name) === value : void 0;
			if (Object.hasOwn(compared.target, name) || has(data, name)) return compared.holds(value);
		}
	}
	function holderToAssign(scope, name, use) {
		const frame = frameToAssign(scope, name);
		if (name === "data") throw cannotAssign(name);
		if (frame) return holderOf(frame, name);
		if (isMagic(name)) throw cannotAssign(name);
		const isGlobal = use !== "model" && isListedGlobal(name);
		if (!isGlobal && use !== "model") checks.nameMade?.(scope, name);
		return isGlobal ? globalThis : appFrameOf(scope).app.data;
	}
	function hiddenGlobalHint(scope, callee) {
		const [name] = callee.split(/\W/, 1);
		return !isScriptScope(scope) && has(globalThis, name) && resolve(scope, name, (_, value, self) => (self ?? value) === void 0) ? ` To use the global, add "${name}" to configure({ globals }).` : "";
	}
	const AWAIT_OUT_OF_PLACE = "\"await\" needs an async function";
	var Suspension = class {
		constructor(step, awaited) {
			this.step = step;
			this.awaited = awaited;
		}
	};
	const resultsOf = (scope) => scope.value;
	function once({ isResumed }, step) {
		if (!isResumed) return step;
		return ((scope, ...values) => {
			const results = resultsOf(scope);
			if (!results.has(step)) results.set(step, step(scope, ...values));
			return results.get(step);
		});
	}
	function awaiting(operand) {
		const step = (scope) => {
			if (!resultsOf(scope).has(step)) throw new Suspension(step, operand(scope));
			return resultsOf(scope).get(step);
		};
		return step;
	}
	function* resuming(run, outer) {
		const scope = withVariable(outer, "#(results)", /* @__PURE__ */ new Map());
		for (;;) try {
			return run(scope);
		} catch (thrown) {
			if (!(thrown instanceof Suspension)) throw thrown;
			resultsOf(scope).set(thrown.step, yield thrown.awaited);
		}
	}
	async function runAsync(start) {
		const steps = start();
		let next = steps.next();
		while (!next.done) {
			let result;
			try {
				result = await next.value;
			} catch (error) {
				next = steps.throw(error);
				continue;
			}
			next = steps.next(result);
		}
		return next.value;
	}
	const NAME = /[\p{IDS}$_][\p{IDC}$]*/uy;
	const MEMBER_NAME = /[\p{IDC}$]+/uy;
	const FILTER_NAME = /[\p{IDS}$_][\p{IDC}$-]*/uy;
	const OPTIONAL_CHAIN = /\?\.(?!\d+\s*:)/y;
	const TEMPLATE_TEXT_END = /`|\$\{/y;
	const END = /$/y;
	const TOO_DEEP = `Nested or chained more than 500 levels deep`;
	const EXCERPT_RADIUS = 40;
	const LINE_BREAK = /[\n\r\u2028\u2029]/;
	const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
	const ESCAPE = /x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|\r\n|[^xu]/y;
	const ESCAPED = {
		n: "\n",
		r: "\r",
		t: "	",
		b: "\b",
		f: "\f",
		v: "\v",
		0: "\0",
		"\n": "",
		"\r": "",
		"\r\n": ""
	};
	const intern = (name) => Object.keys({ [name]: 0 })[0];
	function syntaxError(source, position, problem) {
		const [found] = source.slice(position, position + 2);
		problem ??= found ? `Unexpected "${found}"` : "Unexpected end";
		const excerpt = source.slice(Math.max(0, position - EXCERPT_RADIUS), position + EXCERPT_RADIUS);
		const error = /* @__PURE__ */ new SyntaxError(`${problem} at character ${position + 1}, in: ${excerpt}`);
		return Object.assign(error, { isCutShort: position >= source.length - 1 });
	}
	var Scanner = class {
		constructor(source, skipsComments) {
			this.source = source;
			this.skipsComments = skipsComments;
			this.position = 0;
			this.lastEnd = 0;
			this.depth = 0;
			this.skipSpace();
		}
		get next() {
			return this.source[this.position];
		}
		get isOnNewLine() {
			return LINE_BREAK.test(this.source.slice(this.lastEnd, this.position));
		}
		fail(problem) {
			throw syntaxError(this.source, this.position, problem);
		}
		deepen() {
			if (++this.depth > 500) this.fail(TOO_DEEP);
		}
		peek(token) {
			const { source, position } = this;
			if (typeof token === "string") return source.startsWith(token, position) ? token : void 0;
			token.lastIndex = position;
			return token.test(source) ? source.slice(position, token.lastIndex) : void 0;
		}
		take(token) {
			const text = this.peek(token);
			if (text === void 0) return void 0;
			this.position += text.length;
			this.skipSpace();
			return text;
		}
		expect(token) {
			return this.take(token) ?? this.fail();
		}
		takeWord(word) {
			return this.peek(NAME) === word && !!this.take(word);
		}
		lookAhead(rule) {
			const { position, lastEnd } = this;
			const result = rule();
			this.position = position;
			this.lastEnd = lastEnd;
			return result;
		}
		readText(end) {
			let text = "";
			for (this.position++; !this.peek(end);) {
				const character = this.next ?? this.fail();
				this.position++;
				text += character === "\\" ? this.readEscape() : character;
			}
			return text;
		}
		readEscape() {
			ESCAPE.lastIndex = this.position;
			const [escape, ...codes] = ESCAPE.exec(this.source) ?? this.fail();
			this.position += escape.length;
			const code = codes.join("");
			return code ? String.fromCodePoint(parseInt(code, 16)) : ESCAPED[escape] ?? escape;
		}
		skipSpace() {
			this.lastEnd = this.position;
			for (;;) {
				while (this.next?.trim() === "") this.position++;
				if (this.next !== "/" || !this.skipsComments) return;
				const comment = this.peek(COMMENT);
				if (comment) this.position += comment.length;
				else if (this.peek("/*")) this.fail("The comment has no end");
				else return;
			}
		}
	};
	function fail$1({ unit }, at, problem) {
		throw syntaxError(unit.source, at, problem);
	}
	function deeper(context, compile) {
		if (++context.unit.depth > 500) fail$1(context, 0, TOO_DEEP);
		const result = compile();
		context.unit.depth--;
		return result;
	}
	const UNINITIALISED = /* @__PURE__ */ Symbol();
	const withLocals = (context) => ({
		...context,
		locals: {
			own: /* @__PURE__ */ new Map(),
			outer: context.locals
		}
	});
	const localsOf = ({ locals }) => [...locals.own.values()];
	function findLocal({ locals }, name) {
		while (locals && !locals.own.has(name)) locals = locals.outer;
		const local = locals?.own.get(name);
		if (local) local.isUsed = true;
		return local;
	}
	function declareName(context, name, kind, at = 0) {
		const { own } = context.locals;
		const earlier = own.get(name);
		if (earlier && (kind !== "var" || earlier.kind !== "var")) fail$1(context, at, `"${name}" is declared twice`);
		const local = earlier ?? {
			name,
			variable: intern("#" + name),
			kind,
			isUsed: false
		};
		own.set(name, local);
		return local;
	}
	function declare(context, pattern, kind, at) {
		const declarePart = (part) => part && declare(context, part, kind, at);
		if (pattern.type === "name" && pattern.name !== "this") declareName(context, pattern.name, kind, at);
		else if (pattern.type === "array") pattern.items.forEach(declarePart);
		else if (pattern.type === "object") pattern.entries.forEach((entry) => declarePart(entry.type === "entry" ? entry.value : entry));
		else if (pattern.type === "spread") declarePart(pattern.operand);
		else if (pattern.type === "assignment") declarePart(pattern.target);
		else fail$1(context, at, "Expected a name or a pattern");
	}
	function enter$2(scope, locals) {
		for (const { variable, kind } of locals) scope = withVariable(scope, variable, kind === "var" ? void 0 : UNINITIALISED);
		return scope;
	}
	function frameOf(scope, { variable }) {
		while (scope.variable !== variable) scope = scope.outer;
		return scope;
	}
	function readLocal(scope, local) {
		const { value } = frameOf(scope, local);
		if (value === UNINITIALISED) throw new ReferenceError(`"${local.name}" is used before its declaration.`);
		return value;
	}
	function writeLocal(scope, local, value) {
		readLocal(scope, local);
		if (local.kind === "const") throw new TypeError(`"${local.name}" is a constant.`);
		frameOf(scope, local).value = value;
	}
	const FORBIDDEN_KEY = /^(constructor|prototype|__(proto|define.*|lookup.*)__)$/;
	const isForbidden = ({ unit }, key) => !unit.isPlain && FORBIDDEN_KEY.test(key);
	function refuseKey(key) {
		throw new TypeError(`"${key}" is not allowed in an expression.`);
	}
	const toKey = (value) => typeof value === "number" || typeof value === "symbol" ? value : String(value);
	function compileKey(context, key) {
		if (typeof key === "string") return isForbidden(context, key) ? () => refuseKey(key) : () => key;
		const evaluate = context.compile(key);
		const { isPlain } = context.unit;
		return once(context, (scope) => {
			const value = toKey(evaluate(scope));
			if (typeof value === "string" && !isPlain && FORBIDDEN_KEY.test(value)) refuseKey(value);
			return value;
		});
	}
	const isFreeName = (context, node) => node.type === "name" && node.name !== "this" && !findLocal(context, node.name) && !isForbidden(context, node.name);
	function noteRead$1({ unit }, path) {
		if (path[0][0] === "$") unit.needsElement = true;
		else unit.reads.push(path);
	}
	function compileName(context, { name }, members = [], use) {
		const local = findLocal(context, name);
		if (local) return (scope) => readLocal(scope, local);
		if (context.unit.isPlain) {
			if (name === "this") return (scope) => appFrameOf(scope).value;
			return (scope) => readScriptName(scope, name);
		}
		if (name === "this") {
			context.unit.needsElement = true;
			if (members.length) noteRead$1(context, members);
			return (scope) => dataInReach(scope);
		}
		if (isForbidden(context, name)) return () => refuseKey(name);
		noteRead$1(context, [name, ...members]);
		return (scope) => scope.variable === name ? scope.value : resolve(scope, name, void 0, use);
	}
	const compileMaybeMissing = ({ name }) => (scope) => readScriptName(scope, name, true);
	const membersOfOwner = ({ key }, members = []) => typeof key === "string" ? [key, ...members] : [];
	function variableOf(context, node) {
		if (node.type !== "name") return null;
		const local = findLocal(context, node.name);
		if (local) return local.kind === "var" ? local.variable : null;
		return isFreeName(context, node) ? node.name : null;
	}
	function compileMember(context, node, members) {
		const { key } = node;
		const owner = context.compile(node.owner, membersOfOwner(node, members));
		if (typeof key !== "string" || isForbidden(context, key)) {
			const keyOf = compileKey(context, key);
			return (scope) => owner(scope)?.[keyOf(scope)];
		}
		const variable = variableOf(context, node.owner);
		return (scope) => (scope.variable === variable ? scope.value : owner(scope))?.[key];
	}
	const SKIPPED = /* @__PURE__ */ Symbol();
	const toCallee = (_scope, value, self, app) => ({
		value,
		self,
		app
	});
	function invoke({ value, self, app }, values) {
		const callee = value;
		return app ? callee.call(self, app, ...values) : Reflect.apply(callee, self, values);
	}
	function compileItems(context, nodes) {
		const items = nodes.map((node) => {
			if (node?.type !== "spread") return node && context.compile(node);
			const operand = context.compile(node.operand);
			return once(context, (scope) => [...operand(scope)]);
		});
		const spreads = nodes.map((node) => node?.type === "spread");
		if (items.length < 3 && !spreads.includes(true) && !items.includes(void 0)) {
			const [first, second] = items;
			if (!first) return () => [];
			return second ? (scope) => [first(scope), second(scope)] : (scope) => [first(scope)];
		}
		return (scope) => {
			const values = [];
			for (let index = 0; index < items.length; index++) {
				const item = items[index];
				if (!item) values.length++;
				else if (!spreads[index]) values.push(item(scope));
				else for (const value of item(scope)) values.push(value);
			}
			return values;
		};
	}
	const maySkip = (node) => (node.type === "member" || node.type === "call") && node.maySkip;
	const compileLink = (context, node, members) => node.type === "call" ? callLink(context, node) : memberLink(context, node, members);
	const compileBefore = (context, link, node, members) => link.maySkip && maySkip(node) ? deeper(context, () => once(context, compileLink(context, node, members))) : context.compile(node, members);
	function compileOwner(context, node, members) {
		const owner = compileBefore(context, node, node.owner, membersOfOwner(node, members));
		return (context.unit.isPlain ? node.isOptional : node.maySkip) ? (scope) => owner(scope) ?? SKIPPED : owner;
	}
	function memberLink(context, node, members) {
		const owner = compileOwner(context, node, members);
		const key = compileKey(context, node.key);
		return (scope) => {
			const holder = owner(scope);
			return holder === SKIPPED ? holder : holder[key(scope)];
		};
	}
	function compileCallee(context, node, call) {
		if (isFreeName(context, node)) {
			const { name } = node;
			noteRead$1(context, [name]);
			return context.unit.isPlain ? (scope) => toCallee(scope, readScriptName(scope, name), scriptHolderOf(scope, name)) : (scope) => resolve(scope, name, toCallee);
		}
		if (node.type !== "member") {
			const value = call ? compileBefore(context, call, node) : context.compile(node);
			return (scope) => ({
				value: value(scope),
				self: void 0,
				app: void 0
			});
		}
		const owner = compileOwner(context, node);
		const key = compileKey(context, node.key);
		const { isPlain } = context.unit;
		const skipped = call?.maySkip ? SKIPPED : void 0;
		return (scope) => {
			const self = owner(scope);
			return {
				value: self === SKIPPED ? skipped : isPlain ? self[key(scope)] : self?.[key(scope)],
				self,
				app: void 0
			};
		};
	}
	const notA = (what, scope, text) => /* @__PURE__ */ new TypeError(`${text} is not a ${what}.${hiddenGlobalHint(scope, text)}`);
	function callLink(context, node) {
		const findCallee = once(context, compileCallee(context, node.callee, node));
		const evaluateItems = compileItems(context, node.values);
		const { isOptional, text } = node;
		return (scope) => {
			const callee = findCallee(scope);
			const { value } = callee;
			if (isFunction(value)) return invoke(callee, evaluateItems(scope));
			if (value === SKIPPED || isOptional && value == null) return SKIPPED;
			evaluateItems(scope);
			throw notA("function", scope, text);
		};
	}
	function compileChain$1(context, node, members) {
		const link = compileLink(context, node, members);
		if (!node.maySkip) return link;
		return (scope) => {
			const value = link(scope);
			return value === SKIPPED ? void 0 : value;
		};
	}
	function compileNew(context, node) {
		const callee = context.compile(node.callee);
		const evaluateItems = compileItems(context, node.values);
		return (scope) => {
			const type = callee(scope);
			const values = evaluateItems(scope);
			if (!isFunction(type)) throw notA("constructor", scope, node.text);
			return Reflect.construct(type, values);
		};
	}
	const BINARY = {
		"??": (left, right) => (scope) => left(scope) ?? right(scope),
		"||": (left, right) => (scope) => left(scope) || right(scope),
		"&&": (left, right) => (scope) => left(scope) && right(scope),
		"|": (left, right) => (scope) => left(scope) | right(scope),
		"^": (left, right) => (scope) => left(scope) ^ right(scope),
		"&": (left, right) => (scope) => left(scope) & right(scope),
		"==": (left, right) => (scope) => left(scope) == right(scope),
		"!=": (left, right) => (scope) => left(scope) != right(scope),
		"===": (left, right) => (scope) => left(scope) === right(scope),
		"!==": (left, right) => (scope) => left(scope) !== right(scope),
		"<": (left, right) => (scope) => left(scope) < right(scope),
		"<=": (left, right) => (scope) => left(scope) <= right(scope),
		">": (left, right) => (scope) => left(scope) > right(scope),
		">=": (left, right) => (scope) => left(scope) >= right(scope),
		in: (left, right) => (scope) => left(scope) in right(scope),
		instanceof: (left, right) => (scope) => left(scope) instanceof right(scope),
		"<<": (left, right) => (scope) => left(scope) << right(scope),
		">>": (left, right) => (scope) => left(scope) >> right(scope),
		">>>": (left, right) => (scope) => left(scope) >>> right(scope),
		"+": (left, right) => (scope) => left(scope) + right(scope),
		"-": (left, right) => (scope) => left(scope) - right(scope),
		"*": (left, right) => (scope) => left(scope) * right(scope),
		"/": (left, right) => (scope) => left(scope) / right(scope),
		"%": (left, right) => (scope) => left(scope) % right(scope),
		"**": (left, right) => (scope) => left(scope) ** right(scope)
	};
	const PREFIX$2 = {
		"!": (operand) => (scope) => !operand(scope),
		"-": (operand) => (scope) => -operand(scope),
		"+": (operand) => (scope) => +operand(scope),
		"~": (operand) => (scope) => ~operand(scope),
		typeof: (operand) => (scope) => typeof operand(scope),
		void: (operand) => (scope) => void operand(scope)
	};
	function compileOwnerOfTarget(context, node, use, members = []) {
		if (node.type === "name") return compileName(context, node, members, use);
		if (node.type !== "member" || context.unit.isPlain) return context.compile(node, members);
		const owner = deeper(context, () => compileOwnerOfTarget(context, node.owner, use, membersOfOwner(node, members)));
		const key = compileKey(context, node.key);
		return (scope) => owner(scope)?.[key(scope)];
	}
	function locateMember(context, node, use, isRead) {
		const members = isRead ? membersOfOwner(node) : [];
		const owner = once(context, compileOwnerOfTarget(context, node.owner, use, members));
		const key = compileKey(context, node.key);
		return (scope) => [owner(scope), key(scope)];
	}
	function located({ unit }, locate) {
		const write = unit.isPlain ? writeScriptMember : writeProperty;
		return {
			locate,
			read: (_scope, [holder, key]) => holder[key],
			write: (_scope, [holder, key], value) => write(holder, key, value)
		};
	}
	function compileTarget(context, node, at, { isRead = false, use = "target" } = {}) {
		if (!context.mayAssign) fail$1(context, at, "Unexpected assignment");
		if (node.type === "member") return located(context, locateMember(context, node, use, isRead));
		if (node.type !== "name" || node.name === "this") fail$1(context, at, "Only a name or a member can be assigned");
		const { name } = node;
		const local = findLocal(context, name);
		if (local) {
			const nowhere = [{}, name];
			return {
				locate: () => nowhere,
				read: (scope) => readLocal(scope, local),
				write: (scope, _location, value) => writeLocal(scope, local, value)
			};
		}
		if (isForbidden(context, name)) return located(context, () => refuseKey(name));
		const { isPlain, writes } = context.unit;
		writes.push(name);
		if (isRead) noteRead$1(context, [name]);
		const target = located(context, (scope) => [isPlain ? scriptHolderOf(scope, name) : holderToAssign(scope, name, use), name]);
		return isPlain && isRead ? {
			...target,
			read: compileName(context, node)
		} : target;
	}
	function compileModelLocation(context, node) {
		const { locate } = compileTarget(context, node, 0, { use: "model" });
		if (node.type !== "member" || node.owner.type !== "member" && !isDataName(node.owner)) return locate;
		const locateOwner = compileModelLocation(context, node.owner);
		return (scope) => {
			if (locate(scope)[0] === void 0) writeProperty(...locateOwner(scope), {});
			return locate(scope);
		};
	}
	const isDataName = (node) => node.type === "name" && node.name !== "this";
	function firstItems(iterable, count) {
		const items = [];
		if (!count) iterable[Symbol.iterator]().return?.();
		else for (const item of iterable) if (items.push(item) === count) break;
		return items;
	}
	function restOf(context, parts, index, rest, site) {
		if (index < parts.length - 1) fail$1(context, site.at, "Nothing may follow \"...\" in a pattern");
		return compilePattern(context, rest, site);
	}
	function arrayPattern(context, items, site) {
		const parts = items.map((item, index) => item?.type === "spread" ? restOf(context, items, index, item.operand, site) : item && compilePattern(context, item, site));
		const restAt = items.findIndex((item) => item?.type === "spread");
		const count = restAt < 0 ? items.length : 1e400;
		const take = once(context, (_scope, value) => firstItems(value, count));
		return (scope, value) => {
			const values = take(scope, value);
			parts.forEach((bind, index) => bind?.(scope, index === restAt ? values.slice(index) : values[index]));
		};
	}
	function objectPattern(context, { entries }, site) {
		const parts = entries.map((entry, index) => {
			if (entry.type === "spread") {
				const bind = restOf(context, entries, index, entry.operand, site);
				return (scope, holder, taken) => {
					const rest = { ...holder };
					for (const key of taken) delete rest[key];
					bind(scope, rest);
				};
			}
			const keyOf = compileKey(context, entry.key);
			const read = once(context, (_scope, holder, key) => holder[key]);
			const bind = compilePattern(context, entry.value, site);
			return (scope, holder, taken) => {
				const key = keyOf(scope);
				taken.push(key);
				bind(scope, read(scope, holder, key));
			};
		});
		return (scope, value) => {
			if (value == null) throw new TypeError(`Cannot destructure ${value}.`);
			const taken = [];
			for (const part of parts) part(scope, value, taken);
		};
	}
	function anyPattern(context, node, site) {
		if (node.type === "array") return arrayPattern(context, node.items, site);
		if (node.type === "object") return objectPattern(context, node, site);
		if (node.type === "assignment" && !node.operator) {
			const bind = compilePattern(context, node.target, site);
			const fallback = context.compile(node.value);
			return (scope, value) => bind(scope, value === void 0 ? fallback(scope) : value);
		}
		if (node.type === "name" && site.initialises) {
			const local = findLocal(context, node.name);
			return (scope, value) => frameOf(scope, local).value = value;
		}
		const { locate, write } = compileTarget(context, node, site.at);
		return (scope, value) => write(scope, locate(scope), value);
	}
	const compilePattern = (context, node, site) => once(context, anyPattern(context, node, site));
	function compileAssign(context, node) {
		const { operator, at } = node;
		if (node.isShorthand) fail$1(context, at);
		if (!operator && (node.target.type === "array" || node.target.type === "object")) {
			const bind = compilePattern(context, node.target, {
				at,
				initialises: false
			});
			const evaluate = context.compile(node.value);
			return (scope) => {
				const value = evaluate(scope);
				bind(scope, value);
				return value;
			};
		}
		const target = compileTarget(context, node.target, at, { isRead: !!operator });
		const locate = once(context, target.locate);
		const read = once(context, target.read);
		const right = context.compile(node.value);
		const combine = BINARY[operator];
		const isLogical = operator === "&&" || operator === "||" || operator === "??";
		return (scope) => {
			const location = locate(scope);
			const write = (value) => (target.write(scope, location, value), value);
			if (!combine) return write(right(scope));
			const left = (() => read(scope, location));
			return isLogical ? combine(left, () => write(right(scope)))(scope) : write(combine(left, right)(scope));
		};
	}
	function compileIncrement(context, { operator, target, isPrefix, at }) {
		const { locate, read, write } = compileTarget(context, target, at, { isRead: true });
		return (scope) => {
			const location = locate(scope);
			let value = read(scope, location);
			const previous = operator === "++" ? value++ : value--;
			write(scope, location, value);
			return isPrefix ? value : previous;
		};
	}
	function compileDelete(context, operand, at) {
		const { isPlain } = context.unit;
		if (operand.type !== "member" && !(isPlain && isFreeName(context, operand))) fail$1(context, at, "Only a member can be deleted");
		const { locate } = compileTarget(context, operand, at);
		const maySkip = operand.type === "member" && operand.maySkip;
		return (scope) => {
			const [holder, key] = locate(scope);
			if (isPlain && holder != null) return Reflect.deleteProperty(Object(holder), key);
			return isPlain && !maySkip ? delete holder[key] : delete holder?.[key];
		};
	}
	const isPath = (context, node) => node.type === "member" ? typeof node.key === "string" && !isForbidden(context, node.key) && isPath(context, node.owner) : isFreeName(context, node);
	function compileEquals(context, path, evaluate) {
		if (path.type !== "member") {
			const { name } = path;
			return (scope, value) => nameEquals(scope, name, value) ?? evaluate(scope) === value;
		}
		const key = path.key;
		const owner = context.compile.call({
			...context,
			unit: {
				...context.unit,
				reads: []
			}
		}, path.owner);
		return (scope, value) => {
			const holder = owner(scope);
			return holder == null ? evaluate(scope) === value : keyEquals(holder, key, value);
		};
	}
	function compileSide(context, node) {
		const { reads } = context.unit;
		const start = reads.length;
		const evaluate = context.compile(node);
		const equals = isPath(context, node) ? compileEquals(context, node, evaluate) : void 0;
		return {
			evaluate,
			names: reads.slice(start).map(([name]) => name),
			equals
		};
	}
	function compileEquality(context, nodes) {
		const [left, right] = nodes.map((node) => compileSide(context, node));
		const compare = (scope) => left.evaluate(scope) === right.evaluate(scope);
		const comparisons = [];
		for (const [own, { equals, names }] of [[left, right], [right, left]]) {
			const mayShare = equals && (own.equals || !context.mayAssign);
			for (const variable of own.names) if (mayShare && !names.includes(variable)) comparisons.push({
				variable,
				own: own.evaluate,
				equals
			});
		}
		if (!comparisons.length) return compare;
		return (scope) => {
			for (let frame = scope; frame.variable; frame = frame.outer) for (let index = 0; index < comparisons.length; index++) {
				const { variable, own, equals } = comparisons[index];
				if (variable === frame.variable) return equals(scope, own(scope));
			}
			return compare(scope);
		};
	}
	function compilePlainEquality(context, nodes) {
		const shared = nodes.find((node) => isFreeName(context, node));
		const path = nodes.find((node) => node.type === "member" && isPath(context, node));
		if (!shared || !path) return;
		const [readShared, readPath] = [context.compile(shared), context.compile(path)];
		return (scope) => {
			const holder = comparedHolderOf(scope, shared.name);
			const value = readPath(scope);
			return holder ? keyEquals(holder, shared.name, value) : readShared(scope) === value;
		};
	}
	function compileComparison(context, { operator, left, right }) {
		if (operator !== "===" && operator !== "!==") return;
		if (context.isInFunction || context.isResumed) return;
		const isEqual = (context.unit.isPlain ? compilePlainEquality : compileEquality)(context, [left, right]);
		return !isEqual || operator === "===" ? isEqual : (scope) => !isEqual(scope);
	}
	function compileCallWithEvent(context, node) {
		const findCallee = compileCallee(context, node);
		const name = isFreeName(context, node) && node.name;
		return (scope) => {
			const callee = findCallee(scope);
			if (isFunction(callee.value)) return invoke(callee, [resolve(scope, "$event")]);
			if (name && callee.value === void 0 && !callee.self) throw notA("function", scope, name);
			return callee.value;
		};
	}
	const RESULT = "(result)";
	function part(context, { awaits }, compile) {
		const run = compile({
			...context,
			isResumed: awaits
		});
		if (awaits) return (outer, ...values) => resuming((scope) => run(scope, ...values), outer);
		return function* (scope, ...values) {
			return run(scope, ...values);
		};
	}
	const value$1 = (context, node, expression) => part(context, node, (inner) => inner.compile(expression));
	const compileExpressionStatement = (context, node) => !context.isInFunction && !context.unit.isPlain && isFreeName(context, node) ? compileCallWithEvent(context, node) : context.compile(node);
	function expressionStatement$1(context, node) {
		const run = part(context, node, (inner) => compileExpressionStatement(inner, node.value));
		const result = context.isInFunction ? void 0 : findLocal(context, RESULT);
		return function* (scope) {
			const computed = yield* run(scope);
			if (result) frameOf(scope, result).value = computed;
		};
	}
	function declareAll(context, { items, kind, at }) {
		for (const [target] of items) declare(context, target, kind, at);
	}
	function declaration$1(context, node) {
		const site = {
			at: node.at,
			initialises: node.kind !== "var"
		};
		return part(context, node, (inner) => {
			const compiled = node.items.filter(([, initial]) => initial || site.initialises).map(([target, initial]) => [compilePattern(inner, target, site), initial && inner.compile(initial)]);
			return (scope) => compiled.forEach(([bind, initial]) => bind(scope, initial?.(scope)));
		});
	}
	function statementList(outer, nodes) {
		const context = withLocals(outer);
		for (const node of nodes) if (node.type === "function") declareName(context, node.name, "var", node.at);
		else if (node.type === "declaration" && node.kind !== "var") declareAll(context, node);
		const locals = localsOf(context);
		const functions = nodes.filter((node) => node.type === "function").map(({ name, ...node }) => [findLocal(context, name), context.compile(node)]);
		const statements = nodes.map((node) => node.type !== "function" && compileStatement(context, node));
		return {
			context,
			open(around) {
				const scope = enter$2(around, locals);
				for (const [local, create] of functions) frameOf(scope, local).value = create(scope);
				return scope;
			},
			*runFrom(scope, start) {
				for (let index = start; index < statements.length; index++) {
					const execute = statements[index];
					const jump = execute && (yield* execute(scope));
					if (jump) return jump;
				}
			}
		};
	}
	function compileBlock(context, nodes) {
		const { open, runFrom } = statementList(context, nodes);
		return (scope) => runFrom(open(scope), 0);
	}
	const branch = (context, node) => node.type === "declaration" || node.type === "function" ? compileBlock(context, [node]) : compileStatement(context, node);
	const loopBody = (context, node) => branch({
		...context,
		mayBreak: true,
		mayContinue: true
	}, node);
	const beyond = (jump) => jump === "break" ? void 0 : jump;
	function loop(outer, node) {
		const context = withLocals(outer);
		if (node.first?.type === "declaration" && node.first.kind !== "var") declareAll(context, node.first);
		const locals = localsOf(context);
		const first = node.first && compileStatement(context, node.first);
		const test = node.test && value$1(context, node, node.test);
		const update = node.update && value$1(context, node, node.update);
		const body = loopBody(context, node.body);
		return function* (around) {
			const copyOf = (scope) => locals.reduce((copy, local) => withVariable(copy, local.variable, frameOf(scope, local).value), around);
			let scope = enter$2(around, locals);
			if (first) yield* first(scope);
			scope = copyOf(scope);
			for (let skipsTest = node.testsLast; skipsTest || !test || (yield* test(scope)); skipsTest = false) {
				const jump = yield* body(scope);
				if (jump && jump !== "continue") return beyond(jump);
				scope = copyOf(scope);
				if (update) yield* update(scope);
			}
		};
	}
	function* keysIn(object) {
		for (const key in object) yield key;
	}
	async function* awaitEach(source) {
		for await (const item of source) yield item;
	}
	function iteration(outer, node) {
		const { head, kind, at } = node;
		if (kind === "await" && !outer.mayAwait) fail$1(outer, at, AWAIT_OUT_OF_PLACE);
		const context = withLocals(outer);
		const initialises = head.type === "declaration" && head.kind !== "var";
		if (initialises) declareAll(context, head);
		const locals = localsOf(context);
		const target = head.type === "declaration" ? head.items[0][0] : head;
		const bind = part(context, node, (inner) => compilePattern(inner, target, {
			at,
			initialises
		}));
		const source = value$1(context, node, node.source);
		const body = loopBody(context, node.body);
		function* round(around, item) {
			const scope = enter$2(around, locals);
			yield* bind(scope, item);
			const jump = yield* body(scope);
			return jump === "continue" ? void 0 : jump;
		}
		return function* (scope) {
			const items = yield* source(enter$2(scope, locals));
			let jump;
			if (kind !== "await") {
				for (const item of kind === "in" ? keysIn(items) : items) if (jump = yield* round(scope, item)) break;
				return beyond(jump);
			}
			const iterator = awaitEach(items);
			try {
				while (!jump) {
					const next = yield iterator.next();
					if (next.done) break;
					jump = yield* round(scope, next.value);
				}
			} finally {
				yield iterator.return();
			}
			return beyond(jump);
		};
	}
	function switchStatement$1(outer, node) {
		const choose = value$1(outer, node, node.value);
		const { context, open, runFrom } = statementList({
			...outer,
			mayBreak: true
		}, node.statements);
		const cases = node.cases.map(([test, start]) => [test && value$1(context, node, test), start]);
		const defaultStart = cases.find(([test]) => !test)?.[1] ?? 1e400;
		return function* (around) {
			const chosen = yield* choose(around);
			const scope = open(around);
			for (const [test, start] of cases) if (test && (yield* test(scope)) === chosen) return beyond(yield* runFrom(scope, start));
			return beyond(yield* runFrom(scope, defaultStart));
		};
	}
	function tryStatement$1(outer, node) {
		const { caught, at } = node;
		const body = compileStatement(outer, node.body);
		const context = withLocals(outer);
		if (caught) declare(context, caught, "let", at);
		const locals = localsOf(context);
		const bind = caught && part(context, node, (inner) => compilePattern(inner, caught, {
			at,
			initialises: true
		}));
		const handler = node.handler && compileStatement(context, node.handler);
		const finalizer = node.finalizer && compileStatement(outer, node.finalizer);
		return function* (around) {
			try {
				return yield* body(around);
			} catch (error) {
				if (!handler) throw error;
				const scope = enter$2(around, locals);
				if (bind) yield* bind(scope, error);
				return yield* handler(scope);
			} finally {
				const jump = finalizer && (yield* finalizer(around));
				if (jump) return jump;
			}
		};
	}
	function anyStatement$1(context, node) {
		switch (node.type) {
			case "expression": return expressionStatement$1(context, node);
			case "declaration": return declaration$1(context, node);
			case "return":
			case "throw": {
				const evaluate = value$1(context, node, node.value);
				return function* (scope) {
					const returned = yield* evaluate(scope);
					if (node.type === "throw") throw returned;
					return { returned };
				};
			}
			case "break":
			case "continue":
				if (!(node.type === "break" ? context.mayBreak : context.mayContinue)) fail$1(context, node.at, `"${node.type}" is outside a loop`);
				return part(context, node, () => () => node.type);
			case "if": {
				const test = value$1(context, node, node.test);
				const ifTrue = branch(context, node.ifTrue);
				const ifFalse = node.ifFalse && branch(context, node.ifFalse);
				return function* (scope) {
					const chosen = (yield* test(scope)) ? ifTrue : ifFalse;
					return chosen && (yield* chosen(scope));
				};
			}
			case "loop": return loop(context, node);
			case "iteration": return iteration(context, node);
			case "switch": return switchStatement$1(context, node);
			case "try": return tryStatement$1(context, node);
			default: return compileBlock(context, node.statements);
		}
	}
	const compileStatement = (context, node) => deeper(context, () => anyStatement$1(context, node));
	function compileSimpleBody(context, statements) {
		const isLast = (index) => index === statements.length - 1;
		const isSimple = (node, index) => node.type === "expression" || node.type === "return" && isLast(index);
		if (!statements.every((node, index) => isSimple(node, index) && !node.awaits)) return void 0;
		const steps = statements.filter(isSimple).map(({ type, value }) => type === "return" ? context.compile(value) : compileExpressionStatement(context, value));
		const hasResult = !context.isInFunction || statements.at(-1)?.type === "return";
		if (steps.length === 1 && hasResult) return steps[0];
		return (scope) => {
			let result;
			for (const step of steps) result = step(scope);
			return hasResult ? result : void 0;
		};
	}
	function compileSteps(outer, body) {
		const context = withLocals(outer);
		for (const node of body.hoisted) declareAll(context, node);
		for (const name of outer.locals?.own.keys() ?? []) context.locals.own.delete(name);
		const result = context.isInFunction ? void 0 : declareName(context, RESULT, "var");
		const locals = localsOf(context);
		const execute = compileBlock(context, body.statements);
		return function* (around) {
			const scope = enter$2(around, locals);
			const jump = yield* execute(scope);
			return typeof jump === "object" ? jump.returned : result && frameOf(scope, result).value;
		};
	}
	function compileSyncBody(context, body) {
		const simple = compileSimpleBody(context, body.statements);
		if (simple) return simple;
		const steps = compileSteps(context, body);
		return (scope) => steps(scope).next().value;
	}
	function compileProgram(context, body) {
		if (!body.awaits) return compileSyncBody(context, body);
		const steps = compileSteps(context, body);
		return (scope) => runAsync(() => steps(scope));
	}
	function compileParameters(context, { parameters, at }) {
		const areNames = parameters.every(({ type }) => type === "name");
		for (const parameter of parameters) declare(context, parameter, areNames ? "var" : "let", at);
		const locals = localsOf(context);
		if (areNames) {
			const variables = parameters.map((node) => findLocal(context, node.name).variable);
			return (scope, values) => {
				for (let index = 0; index < variables.length; index++) scope = withVariable(scope, variables[index], values[index]);
				return scope;
			};
		}
		const bind = arrayPattern({
			...context,
			mayAwait: false
		}, parameters, {
			at,
			initialises: true
		});
		return (around, values) => {
			const scope = enter$2(around, locals);
			bind(scope, values);
			return scope;
		};
	}
	function compileCall(outer, node) {
		const context = withLocals(outer);
		const bind = compileParameters(context, node);
		if (node.isAsync) {
			const steps = compileSteps(context, node);
			return (scope, values) => runAsync(() => steps(bind(scope, values)));
		}
		const body = compileSyncBody(context, node);
		return (scope, values) => body(bind(scope, values));
	}
	const looseThis = (receiver) => Object(widenedThis(receiver) ?? globalThis);
	function compileFunction({ unit, compile, locals }, node) {
		const outer = {
			unit,
			compile,
			locals,
			mayAssign: true,
			mayAwait: node.isAsync,
			isInFunction: true
		};
		if (node.isArrow) {
			const call = compileCall(outer, node);
			return (scope) => (...values) => call(scope, values);
		}
		const context = withLocals(outer);
		const self = declareName(context, "this", "var");
		const all = declareName(context, "arguments", "var");
		const own = node.name ? declareName(context, node.name, "const", node.at) : void 0;
		const call = compileCall(context, node);
		const selfFor = unit.isPlain ? looseThis : widenedThis;
		return (around) => function interpreted(...values) {
			let scope = around;
			if (self.isUsed) scope = withVariable(scope, self.variable, selfFor(this));
			if (all.isUsed) scope = withVariable(scope, all.variable, values);
			if (own?.isUsed) scope = withVariable(scope, own.variable, interpreted);
			return call(scope, values);
		};
	}
	function compileEntry(context, entry) {
		const { type } = entry;
		if (entry.type === "spread") {
			const value = context.compile(entry.operand);
			const copy = (scope) => ({ ...value(scope) });
			return {
				type,
				key: void 0,
				value: context.isResumed ? once(context, copy) : value
			};
		}
		const key = context.compile(entry.key);
		const value = context.compile(entry.value);
		return {
			type,
			key: once(context, (scope) => toKey(key(scope))),
			value: entry.value.type === "function" ? (scope) => markInterpreted(value(scope)) : value
		};
	}
	function compileObject(context, node) {
		const entries = node.entries.map((entry) => compileEntry(context, entry));
		return (scope) => {
			let result = {};
			let hasAccessors = false;
			for (const entry of entries) {
				const { type } = entry;
				const key = entry.key?.(scope);
				const value = entry.value(scope);
				if (key === void 0) {
					const source = value;
					if (!hasAccessors) result = {
						...result,
						...source
					};
					else Object.defineProperties(result, Object.getOwnPropertyDescriptors({ ...source }));
				} else if (key === "__proto__") continue;
				else if (type !== "entry") {
					hasAccessors = true;
					Object.defineProperty(result, key, {
						[type]: value,
						enumerable: true,
						configurable: true
					});
				} else if (hasAccessors ||= isPropertyValue(value)) Object.defineProperty(result, key, descriptorFor(key, value));
				else result[key] = value;
			}
			return result;
		};
	}
	function closureFor(context, node, members) {
		const operand = (part) => context.compile(part);
		const { isPlain } = context.unit;
		switch (node.type) {
			case "value": {
				const { value } = node;
				return () => value;
			}
			case "name": return compileName(context, node, members);
			case "member": return (isPlain ? compileChain$1 : compileMember)(context, node, members);
			case "call": return compileChain$1(context, node);
			case "binary": return compileComparison(context, node) ?? BINARY[node.operator](operand(node.left), operand(node.right));
			case "prefix": return PREFIX$2[node.operator](isPlain && node.operator === "typeof" && isFreeName(context, node.operand) ? compileMaybeMissing(node.operand) : operand(node.operand));
			case "conditional": {
				const [test, ifTrue, ifFalse] = [
					node.test,
					node.ifTrue,
					node.ifFalse
				].map(operand);
				return (scope) => test(scope) ? ifTrue(scope) : ifFalse(scope);
			}
			case "template": {
				const [head, value] = [node.head, node.value].map(operand);
				const { text } = node;
				return (scope) => `${head(scope)}${value(scope)}${text}`;
			}
			case "sequence": {
				const items = node.items.map(operand);
				return (scope) => items.reduce((_previous, item) => item(scope), void 0);
			}
			case "regexp": return () => new RegExp(node.pattern);
			case "array": return compileItems(context, node.items);
			case "object": return compileObject(context, node);
			case "function": return compileFunction(context, node);
			case "new": return compileNew(context, node);
			case "assignment": return compileAssign(context, node);
			case "increment": return compileIncrement(context, node);
			case "delete": return compileDelete(context, node.operand, node.at);
			case "await":
				if (!context.mayAwait) fail$1(context, node.at, AWAIT_OUT_OF_PLACE);
				return awaiting(operand(node.operand));
			case "parameters": return fail$1(context, node.at, "Expected \"=>\" after the parameters");
		}
	}
	function compileNode(node, members) {
		return deeper(this, () => once(this, closureFor(this, node, members)));
	}
	function applyFilter(scope, name, value, options, place) {
		noteUntrackedRead();
		for (let frame = scope; frame; frame = frame.outer) {
			const { app } = frame;
			if (!hasFunction(app.filters, name)) continue;
			const own = app.filters[name];
			return options.length ? own.call(app.filters, app, value, ...options) : own.call(app.filters, app, value);
		}
		const filter = findDefinition("filters", name);
		if (filter) return filter(value, ...options);
		checks.unknownFilter?.(scope, name);
		logOnce(scope.app, `${place}: Unknown filter "${name}"`);
		return value;
	}
	const NUMBER$2 = /0(x[\da-f](_?[\da-f])*|o[0-7](_?[0-7])*|b[01](_?[01])*)n?|\d+(_\d+)*n|(\d+(_\d+)*(\.(\d+(_\d+)*)?)?|\.\d+(_\d+)*)(e[+-]?\d+(_\d+)*)?/iy;
	const REGEXP_FLAGS = /\w*/y;
	const valueNode = (value) => ({
		type: "value",
		value
	});
	function literal(scanner) {
		const quote = scanner.next;
		if (quote === "\"" || quote === "'") {
			const text = scanner.readText(quote);
			scanner.take(quote);
			return valueNode(text);
		}
		const digits = scanner.take(NUMBER$2)?.replaceAll("_", "");
		if (!digits) return void 0;
		return valueNode(/n$/i.test(digits) ? BigInt(digits.slice(0, -1)) : Number(digits));
	}
	function regularExpression(scanner) {
		const start = ++scanner.position;
		for (let isInClass = false; isInClass || scanner.next !== "/"; scanner.position++) {
			if (!scanner.next || scanner.next === "\n") scanner.fail();
			if (scanner.next === "\\") scanner.position++;
			else if (scanner.next === "[" || scanner.next === "]") isInClass = scanner.next === "[";
		}
		const source = scanner.source.slice(start, scanner.position++);
		const flags = scanner.take(REGEXP_FLAGS);
		try {
			return {
				type: "regexp",
				pattern: new RegExp(source, flags)
			};
		} catch (error) {
			scanner.position = start - 1;
			return scanner.fail(messageOf(error));
		}
	}
	const BINARY_OPERATOR$1 = /[=!]==?|\+\+|--|(\?\?|\|\|?|&&?|\*\*?|<<?|>{1,3}|[-+/%^])=?|in(stanceof)?(?![\p{IDC}$])/uy;
	const PREFIX_OPERATOR$1 = /[!~]|\+\+?|--?|(typeof|delete|await)(?![\p{IDC}$])|void(?![\p{IDC}$])(?=\s*([\p{IDC}$('"`[{!~+/-]|\.\d))/uy;
	const ASSIGNMENT_OPERATOR = /(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=/y;
	const INCREMENT_OPERATOR = /\+\+|--/y;
	const AFTER_FILTER_NAME = /$|\(|\|(?!\|)/y;
	const AFTER_KEY = /[(:,}=]/y;
	const IMPORT_CALL = /import\s*\(/y;
	const OBJECT_AHEAD = /\{\s*([\p{IDC}$]+\s*,\s*)*(\.\.\.|([\p{IDC}$]+|'[^']*'|"[^"]*"|\[[^\]]*\])\s*:(?!\s*(for|while|switch)\s*\(|\s*do\b))/uy;
	const PRECEDENCE = [
		["??", "||"],
		["&&"],
		["|"],
		["^"],
		["&"],
		[
			"==",
			"!=",
			"===",
			"!=="
		],
		[
			"<",
			"<=",
			">",
			">=",
			"in",
			"instanceof"
		],
		[
			"<<",
			">>",
			">>>"
		],
		["+", "-"],
		[
			"*",
			"/",
			"%"
		],
		["**"]
	];
	const LITERALS = {
		true: true,
		false: false,
		null: null,
		undefined: void 0
	};
	const nameNode = (name) => ({
		type: "name",
		name: intern(name)
	});
	function closedBy(parser, end, rule = expression) {
		const inner = parser.inBrackets(() => rule(parser));
		parser.expect(end);
		return inner;
	}
	const spread = (parser) => parser.take("...") ? {
		type: "spread",
		operand: assignment(parser)
	} : void 0;
	const item = (parser) => spread(parser) ?? assignment(parser);
	const itemOrHole = (parser) => parser.next === "," ? void 0 : item(parser);
	function functionRest(parser, isAsync, name) {
		const at = parser.position;
		parser.expect("(");
		return {
			type: "function",
			name,
			parameters: parser.list(")", item),
			isArrow: false,
			isAsync,
			at,
			...parser.body(() => parser.blockRule(parser))
		};
	}
	function functionLiteral(parser, isAsync) {
		if (parser.next === "*") parser.refuse("Generators are");
		return functionRest(parser, isAsync, parser.take(NAME));
	}
	function entry(parser) {
		if (parser.next === "." && parser.peek("...")) return spread(parser);
		let name = parser.take(NAME);
		const modifier = (name === "get" || name === "set" || name === "async") && !parser.peek(AFTER_KEY) ? name : void 0;
		if (modifier) name = parser.take(NAME);
		if (!name && parser.next === "*") parser.refuse("Generators are");
		const key = name ? valueNode(intern(name)) : parser.take("[") ? closedBy(parser, "]", assignment) : literal(parser) ?? parser.fail();
		if (modifier || parser.next === "(") return {
			type: modifier === "get" || modifier === "set" ? modifier : "entry",
			key,
			value: functionRest(parser, modifier === "async")
		};
		if (parser.take(":")) return {
			type: "entry",
			key,
			value: assignment(parser)
		};
		const target = nameNode(name ?? parser.fail());
		const at = parser.position;
		return {
			type: "entry",
			key,
			value: parser.take("=") ? {
				type: "assignment",
				operator: "",
				target,
				value: assignment(parser),
				at,
				isShorthand: true
			} : target
		};
	}
	function templateParts(parser) {
		const [texts, raw, values] = [
			[],
			[],
			[]
		];
		for (;;) {
			const start = parser.position + 1;
			texts.push(parser.readText(TEMPLATE_TEXT_END));
			raw.push(parser.source.slice(start, parser.position));
			if (parser.take("`")) return [
				texts,
				raw,
				values
			];
			parser.take("${");
			values.push(parser.inBrackets(() => expression(parser)));
			if (parser.next !== "}") parser.fail();
		}
	}
	function template(parser) {
		const [texts, , values] = templateParts(parser);
		return values.reduce((head, value, index) => ({
			type: "template",
			head,
			value,
			text: texts[index + 1]
		}), valueNode(texts[0]));
	}
	function tagValues(parser) {
		const [texts, raw, values] = templateParts(parser);
		return [valueNode(Object.freeze(Object.defineProperty(texts, "raw", { value: raw }))), ...values];
	}
	function parenthesised(parser) {
		let at = parser.position;
		const items = parser.list(")", () => {
			const parsed = item(parser);
			at = parser.position;
			return parsed;
		});
		if (parser.source[at] === "," || items.some(({ type }) => type === "spread") || !items.length || parser.peek("=>")) return {
			type: "parameters",
			items,
			at
		};
		return items.length > 1 ? {
			type: "sequence",
			items
		} : items[0];
	}
	function construction(parser) {
		if (parser.next === ".") parser.refuse("\"new.target\" is");
		const start = parser.position;
		parser.deepen();
		const callee = chain(parser, false);
		parser.depth--;
		return {
			type: "new",
			callee,
			text: parser.source.slice(start, parser.lastEnd),
			values: parser.take("(") ? parser.list(")", item) : []
		};
	}
	function word(parser, name) {
		if (name === "class") parser.refuse("Classes are");
		if (name === "import" && !(parser.isPlain && parser.peek(IMPORT_CALL))) parser.refuse("\"import\" is");
		if (name === "in" || name === "delete" || name === "await") parser.fail(`Unexpected "${name}"`);
		parser.take(name);
		if (name === "new") return construction(parser);
		if (name === "function") return functionLiteral(parser, false);
		if (name === "async" && !parser.isOnNewLine && parser.takeWord("function")) return functionLiteral(parser, true);
		return Object.hasOwn(LITERALS, name) ? valueNode(LITERALS[name]) : nameNode(name);
	}
	function primary(parser) {
		const name = parser.peek(NAME);
		if (name) return word(parser, name);
		if (parser.take("(")) return parenthesised(parser);
		if (parser.take("[")) return {
			type: "array",
			items: parser.list("]", itemOrHole)
		};
		if (parser.take("{")) return {
			type: "object",
			entries: parser.list("}", entry)
		};
		if (parser.next === "`") return template(parser);
		if (parser.next === "/") return regularExpression(parser);
		return literal(parser) ?? parser.fail();
	}
	function chain(parser, allowsCalls = true) {
		const start = parser.position;
		let left = primary(parser);
		for (let maySkip = false;;) {
			const end = parser.lastEnd;
			const isOptional = parser.next === "?" && !!parser.take(OPTIONAL_CHAIN);
			maySkip ||= isOptional;
			if (parser.next === "`" || allowsCalls && parser.next === "(") {
				const values = parser.take("(") ? parser.list(")", item) : tagValues(parser);
				const text = parser.source.slice(start, end);
				left = {
					type: "call",
					callee: left,
					values,
					text,
					isOptional,
					maySkip
				};
			} else if (parser.take("[")) left = {
				type: "member",
				owner: left,
				key: closedBy(parser, "]"),
				isOptional,
				maySkip
			};
			else if (isOptional || parser.take(".")) {
				const key = intern(parser.expect(MEMBER_NAME));
				left = {
					type: "member",
					owner: left,
					key,
					isOptional,
					maySkip
				};
			} else return left;
		}
	}
	function unary(parser) {
		const at = parser.position;
		const operator = parser.take(PREFIX_OPERATOR$1);
		if (!operator) {
			const target = chain(parser);
			const at = parser.position;
			if (!parser.peek(INCREMENT_OPERATOR) || parser.isOnNewLine) return target;
			return {
				type: "increment",
				operator: parser.expect(INCREMENT_OPERATOR),
				target,
				isPrefix: false,
				at
			};
		}
		parser.deepen();
		const operand = unary(parser);
		parser.depth--;
		if (operator === "++" || operator === "--") return {
			type: "increment",
			operator,
			target: operand,
			isPrefix: true,
			at
		};
		if (parser.peek("**")) parser.fail(`"${operator}" before "**" needs parentheses`);
		if (operator === "await") parser.awaits++;
		return operator === "await" || operator === "delete" ? {
			type: operator,
			operand,
			at
		} : {
			type: "prefix",
			operator,
			operand
		};
	}
	const isFilterAhead = (parser) => parser.allowsFilters && parser.lookAhead(() => !!parser.take("|") && !!parser.take(FILTER_NAME) && parser.peek(AFTER_FILTER_NAME) !== void 0);
	function binary(parser, floor) {
		let left = unary(parser);
		for (;;) {
			const operator = parser.peek(BINARY_OPERATOR$1);
			if (!operator) return left;
			const precedence = PRECEDENCE.findIndex((level) => level.includes(operator));
			const endsHere = operator === "in" ? !parser.allowsIn : operator === "|" && isFilterAhead(parser);
			if (precedence < floor || endsHere) return left;
			parser.take(operator);
			parser.deepen();
			const right = binary(parser, operator === "**" ? precedence : precedence + 1);
			parser.depth--;
			left = {
				type: "binary",
				operator,
				left,
				right
			};
		}
	}
	const isAsyncWord = (node) => node.type === "name" && node.name === "async";
	function arrow(parser, head, isAsync = false) {
		let parameters;
		if (head.type === "name") parameters = [head];
		else if (head.type === "parameters") parameters = head.items;
		else if (head.type === "call" && (isAsync = isAsyncWord(head.callee))) parameters = head.values;
		else parser.fail();
		const at = parser.position;
		parser.expect("=>");
		const body = parser.body(() => parser.next === "{" && !parser.peek(OBJECT_AHEAD) ? parser.blockRule(parser) : [{
			type: "return",
			value: assignment(parser),
			awaits: parser.awaits > 0
		}]);
		return {
			type: "function",
			parameters,
			isArrow: true,
			isAsync,
			at,
			...body
		};
	}
	function continuation(parser, left) {
		if (parser.peek("=>")) return arrow(parser, left);
		if (isAsyncWord(left) && !parser.isOnNewLine && parser.peek(NAME)) return arrow(parser, nameNode(parser.expect(NAME)), true);
		const at = parser.position;
		const operator = parser.take(ASSIGNMENT_OPERATOR)?.slice(0, -1);
		if (operator !== void 0) return {
			type: "assignment",
			operator,
			target: left,
			value: assignment(parser),
			at
		};
		if (!parser.take("?")) return left;
		return {
			type: "conditional",
			test: left,
			ifTrue: closedBy(parser, ":", assignment),
			ifFalse: assignment(parser)
		};
	}
	function assignment(parser) {
		parser.deepen();
		const result = continuation(parser, binary(parser, 0));
		parser.depth--;
		return result;
	}
	function expression(parser) {
		const items = [assignment(parser)];
		while (parser.take(",")) items.push(assignment(parser));
		return items.length > 1 ? {
			type: "sequence",
			items
		} : items[0];
	}
	function pipeline(parser) {
		parser.allowsFilters = true;
		const value = expression(parser);
		const filters = [];
		for (; parser.take("|"); parser.deepen()) filters.push([parser.expect(FILTER_NAME), parser.take("(") ? parser.list(")", item) : []]);
		return {
			value,
			filters
		};
	}
	var Parser = class extends Scanner {
		constructor(source, blockRule) {
			super(source, true);
			this.blockRule = blockRule;
			this.allowsIn = true;
			this.allowsFilters = false;
			this.isPlain = false;
			this.awaits = 0;
			this.hoisted = [];
		}
		refuse(construct) {
			this.fail(`${construct} not supported`);
		}
		inBrackets(rule) {
			const { allowsIn, allowsFilters } = this;
			this.allowsIn = true;
			this.allowsFilters = false;
			const result = rule();
			this.allowsIn = allowsIn;
			this.allowsFilters = allowsFilters;
			return result;
		}
		list(end, rule) {
			return this.inBrackets(() => {
				const items = [];
				while (!this.take(end)) {
					items.push(rule(this));
					if (!this.take(",") && this.expect(end)) break;
				}
				return items;
			});
		}
		body(rule) {
			const { awaits, hoisted } = this;
			this.awaits = 0;
			this.hoisted = [];
			const body = {
				statements: rule(),
				hoisted: this.hoisted,
				awaits: this.awaits > 0
			};
			this.awaits = awaits;
			this.hoisted = hoisted;
			return body;
		}
	};
	const AFTER_NAME = /[-+*%]?=|\.(?!\d)|\?|(\+\+|--)\s*(;|$)/y;
	const PATTERN_START$1 = /[[{\p{IDS}$_]/uy;
	const AFTER_STATEMENT = /[;}]|$/y;
	const isAtStatementEnd = (parser) => parser.peek(AFTER_STATEMENT) !== void 0 || parser.isOnNewLine;
	function ended(parser, statement) {
		if (!parser.take(";") && !isAtStatementEnd(parser)) parser.fail();
		return statement;
	}
	function inParentheses(parser) {
		parser.expect("(");
		return closedBy(parser, ")");
	}
	function block(parser) {
		parser.expect("{");
		return parser.inBrackets(() => {
			const statements = [];
			while (!parser.take("}")) statements.push(statement(parser));
			return statements;
		});
	}
	const blockStatement = (parser) => ({
		type: "block",
		statements: block(parser)
	});
	function declaration(parser) {
		const kind = parser.peek(NAME);
		if (kind !== "let" && kind !== "const" && kind !== "var") return void 0;
		if (!parser.lookAhead(() => parser.take(kind) && parser.peek(PATTERN_START$1))) return void 0;
		parser.take(kind);
		const node = {
			type: "declaration",
			kind,
			items: [],
			at: parser.position
		};
		do
			node.items.push([primary(parser), parser.take("=") ? assignment(parser) : void 0]);
		while (parser.take(","));
		if (kind === "var") parser.hoisted.push(node);
		return node;
	}
	function withValues(parser, node) {
		const needsValue = (target) => node.kind === "const" || target.type !== "name";
		if (node.items.some(([target, value]) => !value && needsValue(target))) parser.fail("The declaration needs a value");
		return node;
	}
	function forStatement(parser) {
		const at = parser.position;
		const isAwait = parser.takeWord("await");
		if (isAwait) parser.awaits++;
		parser.expect("(");
		parser.allowsIn = false;
		const head = parser.next === ";" ? void 0 : declaration(parser) ?? expression(parser);
		parser.allowsIn = true;
		const kind = parser.peek(NAME);
		if (head && (kind === "of" || kind === "in" && !isAwait)) {
			if (head.type === "declaration" && (head.items[1] || head.items[0][1])) parser.fail();
			parser.take(kind);
			const source = closedBy(parser, ")");
			const body = statement(parser);
			return {
				type: "iteration",
				kind: isAwait ? "await" : kind,
				head,
				source,
				body,
				at
			};
		}
		if (isAwait) parser.fail();
		const first = head?.type === "declaration" ? withValues(parser, head) : head && {
			type: "expression",
			value: head
		};
		if (first) first.awaits = parser.awaits > 0;
		parser.expect(";");
		return {
			type: "loop",
			first,
			test: parser.take(";") ? void 0 : closedBy(parser, ";"),
			update: parser.take(")") ? void 0 : closedBy(parser, ")"),
			body: statement(parser)
		};
	}
	function doStatement(parser) {
		const body = statement(parser);
		if (!parser.takeWord("while")) parser.fail();
		const test = inParentheses(parser);
		parser.take(";");
		return {
			type: "loop",
			test,
			body,
			testsLast: true
		};
	}
	function switchStatement(parser) {
		const node = {
			type: "switch",
			value: inParentheses(parser),
			statements: [],
			cases: []
		};
		const { statements, cases } = node;
		parser.expect("{");
		while (!parser.take("}")) if (parser.takeWord("case")) cases.push([closedBy(parser, ":"), statements.length]);
		else if (parser.takeWord("default") && parser.expect(":")) cases.push([void 0, statements.length]);
		else statements.push(cases.length ? statement(parser) : parser.fail());
		return node;
	}
	function tryStatement(parser) {
		const node = {
			type: "try",
			at: parser.position,
			body: blockStatement(parser)
		};
		if (parser.takeWord("catch")) {
			if (parser.take("(")) node.caught = closedBy(parser, ")", primary);
			node.handler = blockStatement(parser);
		}
		if (parser.takeWord("finally")) node.finalizer = blockStatement(parser);
		return node.handler || node.finalizer ? node : parser.fail("\"try\" needs \"catch\" or \"finally\"");
	}
	function jump(parser, type) {
		if (!isAtStatementEnd(parser) && parser.peek(NAME)) parser.refuse("Labels are");
		return ended(parser, {
			type,
			at: parser.lastEnd - type.length
		});
	}
	const KEYWORDS = {
		if: (parser) => ({
			type: "if",
			test: inParentheses(parser),
			ifTrue: statement(parser),
			ifFalse: parser.takeWord("else") ? statement(parser) : void 0
		}),
		for: forStatement,
		while: (parser) => ({
			type: "loop",
			test: inParentheses(parser),
			body: statement(parser)
		}),
		do: doStatement,
		switch: switchStatement,
		try: tryStatement,
		break: (parser) => jump(parser, "break"),
		continue: (parser) => jump(parser, "continue"),
		return: (parser) => ended(parser, {
			type: "return",
			value: isAtStatementEnd(parser) ? valueNode(void 0) : expression(parser)
		}),
		throw: (parser) => ended(parser, {
			type: "throw",
			value: parser.isOnNewLine ? parser.fail() : expression(parser)
		}),
		with: (parser) => parser.refuse("\"with\" is"),
		debugger: (parser) => parser.refuse("\"debugger\" is")
	};
	const isFunctionDeclarationAhead = (parser) => parser.lookAhead(() => {
		if (parser.takeWord("async") && parser.isOnNewLine) return false;
		return parser.takeWord("function") && !!parser.peek(NAME);
	});
	function expressionStatement(parser) {
		const value = expression(parser);
		if (value.type === "name" && parser.next === ":") parser.refuse("Labels are");
		return ended(parser, {
			type: "expression",
			value
		});
	}
	function anyStatement(parser) {
		if (parser.take(";")) return {
			type: "block",
			statements: []
		};
		if (parser.next === "{") return blockStatement(parser);
		const word = parser.peek(NAME) ?? "";
		if (Object.hasOwn(KEYWORDS, word)) {
			if (!parser.lookAhead(() => parser.take(word) && parser.peek(AFTER_NAME)) && parser.take(word)) return KEYWORDS[word](parser);
		}
		const declared = declaration(parser);
		if (declared) return ended(parser, withValues(parser, declared));
		return (word === "function" || word === "async") && isFunctionDeclarationAhead(parser) ? primary(parser) : expressionStatement(parser);
	}
	function statement(parser, rule = anyStatement) {
		const { awaits } = parser;
		parser.deepen();
		const node = rule(parser);
		parser.depth--;
		if (parser.awaits > awaits) node.awaits = true;
		return node;
	}
	function program(parser) {
		const statements = [];
		while (parser.peek(END) === void 0) {
			if (parser.take(";")) continue;
			statements.push(statement(parser, parser.peek(OBJECT_AHEAD) ? expressionStatement : anyStatement));
		}
		return statements;
	}
	function cached(compile) {
		const cache = /* @__PURE__ */ new Map();
		return (text) => {
			if (cache.size > 2e3) cache.clear();
			if (!cache.has(text)) cache.set(text, compile(text));
			return cache.get(text);
		};
	}
	function parse$1(text, rule, isPlain = false) {
		const parser = new Parser(text, block);
		parser.isPlain = isPlain;
		const tree = rule(parser);
		parser.expect(END);
		return tree;
	}
	const parseProgram = (text, isPlain) => parse$1(text, (parser) => parser.body(() => program(parser)), isPlain);
	const contextFor = (source, takesStatements, isPlain = false) => ({
		unit: {
			source,
			isPlain,
			depth: 0,
			needsElement: false,
			reads: [],
			writes: []
		},
		compile: compileNode,
		mayAssign: takesStatements,
		mayAwait: takesStatements
	});
	function withFacts({ unit }, evaluate) {
		const { needsElement, reads, writes } = unit;
		return Object.assign(evaluate, {
			needsElement,
			reads,
			writes
		});
	}
	function compilePipeline(context, { value, filters }) {
		let result = context.compile(value);
		for (const [name, items] of filters) {
			if (name === "asHTML") continue;
			const input = result;
			const evaluateItems = compileItems(context, items);
			result = (scope, place) => applyFilter(scope, name, input(scope, place), evaluateItems(scope), place);
		}
		return result;
	}
	function pathOf$1(context, node) {
		if (node.type !== "member" || typeof node.key !== "string") return void 0;
		return !isForbidden(context, node.key) && isFreeName(context, node.owner) ? [node.owner.name, node.key] : void 0;
	}
	const compileExpression = /* @__PURE__ */ cached((text) => {
		const tree = parse$1(text, pipeline);
		const context = contextFor(text, false);
		return Object.assign(withFacts(context, compilePipeline(context, tree)), {
			isHTML: tree.filters.some(([name]) => name === "asHTML"),
			path: tree.filters.length ? void 0 : pathOf$1(context, tree.value)
		});
	});
	const compileStatements = /* @__PURE__ */ cached((text) => {
		const context = contextFor(text, true);
		return withFacts(context, compileProgram(context, parseProgram(text)));
	});
	const compileHandler = /* @__PURE__ */ cached((text) => {
		const body = parseProgram(text);
		const context = contextFor(text, true);
		const [only] = body.statements.length === 1 && !body.awaits ? body.statements : [];
		const node = only?.type === "expression" ? only.value : only?.type === "function" && only;
		return withFacts(context, node && node.type !== "assignment" ? compileCallWithEvent(context, node) : compileProgram(context, body));
	});
	function parseScript(text) {
		if (!/^\s*(\{|(async\s+)?function)/.test(text)) return parseProgram(text, true);
		const returned = (parser) => parser.body(() => [{
			type: "return",
			value: expression(parser),
			awaits: parser.awaits > 0
		}]);
		try {
			return parse$1(text, returned, true);
		} catch {
			return parseProgram(text, true);
		}
	}
	const compileScript = /* @__PURE__ */ cached((text) => {
		const evaluate = compileProgram(contextFor(text, true, true), parseScript(text));
		return (names = {}, self) => evaluate(scriptScope(names, self));
	});
	const compileAssignment = /* @__PURE__ */ cached((text) => {
		const node = parse$1(text, chain);
		const context = {
			...contextFor(text, true),
			mayAwait: false
		};
		const read = compileOwnerOfTarget(context, node, "model");
		const locate = compileModelLocation(context, node);
		return Object.assign((scope, value) => writeProperty(...locate(scope), value), { read });
	});
	const MAX_RANGE = 1e5;
	const FORMS = "Expected \"item in source\", \"key, item in source\" or \"(item, key) in source\"";
	const PATTERN_START = /[[{\p{IDS}$_]/uy;
	function loopRule(parser) {
		const pattern = () => parser.peek(PATTERN_START) && !parser.peek(/in\s/y) ? primary(parser) : parser.fail(FORMS);
		const hasParentheses = parser.take("(");
		const patterns = [pattern()];
		if (parser.take(",")) patterns.push(pattern());
		if (hasParentheses && !parser.take(")")) parser.fail(FORMS);
		if (!parser.takeWord("in") && !parser.takeWord("of")) parser.fail(FORMS);
		const [item, key] = hasParentheses ? patterns : patterns.reverse();
		return [
			item,
			key,
			pipeline(parser)
		];
	}
	function compileVariables(outer, pattern) {
		if (pattern.type === "name") {
			const { name } = pattern;
			return (scope, value) => withVariable(scope, name, value);
		}
		const context = withLocals(outer);
		declare(context, pattern, "const", 0);
		const locals = localsOf(context);
		const bind = compilePattern(context, pattern, {
			at: 0,
			initialises: true
		});
		return (scope, value) => {
			const bound = enter$2(scope, locals);
			bind(bound, value);
			return locals.reduce((row, local) => withVariable(row, local.name, readLocal(bound, local)), withVariable(scope, "#(item)", value));
		};
	}
	function range(count) {
		if (count > MAX_RANGE) throw new RangeError(`A range may go up to ${MAX_RANGE}, not ${count}.`);
		return Array.from({ length: count }, (_, index) => index + 1);
	}
	const compileParts = /* @__PURE__ */ cached((text) => {
		const [item, key, source] = parse$1(text, loopRule);
		const context = contextFor(text, false);
		return {
			itemsOf: compilePipeline(context, source),
			withItem: compileVariables(context, item),
			withKey: key && compileVariables(context, key)
		};
	});
	function compileLoop(text) {
		const { itemsOf, withItem, withKey } = compileParts(text);
		const loop = {
			text,
			usesPositions: !!withKey
		};
		function rowsFor(scope, items, start = 0) {
			const value = typeof items === "number" ? range(items) : items ?? [];
			const isIterable = Symbol.iterator in Object(value);
			if (!isIterable && !isObject(value)) throw new TypeError(`Cannot iterate over this ${typeof value}.`);
			const hasKeys = !isIterable || withKey && value instanceof Map;
			const rows = [];
			const list = withList(scope, loop, rows, start);
			for (const entry of isIterable ? value : Object.entries(value)) {
				const outer = withKey ? withKey(list, hasKeys ? entry[0] : start + rows.length) : list;
				rows.push(withItem(outer, hasKeys ? entry[1] : entry));
			}
			return rows;
		}
		return {
			itemsOf,
			rowsFor,
			takesIndex: () => loop.usesPositions
		};
	}
	const NUMBER$1 = /(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy;
	const RESERVED$1 = /(new|delete|function|class|import|await|in)(?![\p{IDC}$])/uy;
	const BINARY_OPERATOR = /[=!]==?|[<>]=?|(\?\?|\|\||&&|\+(?!\+)|-(?!-)|[*/%])(?!=)|in(?![\p{IDC}$])/uy;
	const PREFIX_OPERATOR = /!|\+(?!\+)|-(?!-)|typeof(?![\p{IDC}$])/uy;
	const ARROW_AHEAD = /([\p{IDC}$]+|\([\p{IDC}$,\s]*\))\s*=>/uy;
	function checkPlaceholder(text) {
		const scanner = new Scanner(text, false);
		function list(end, item) {
			while (!scanner.take(end)) {
				item();
				if (!scanner.take(",") && scanner.expect(end)) return;
			}
		}
		function closedBy(end) {
			expression();
			scanner.expect(end);
		}
		function value() {
			scanner.take("...");
			expression();
		}
		function identifier() {
			if (scanner.peek(RESERVED$1)) scanner.fail(`Unexpected "${scanner.peek(NAME)}"`);
			scanner.expect(NAME);
		}
		function literal() {
			const quote = scanner.next;
			const isString = quote === "\"" || quote === "'";
			if (isString) scanner.readText(quote);
			scanner.expect(isString ? quote : NUMBER$1);
		}
		function entry() {
			if (scanner.take("...")) return expression();
			if (scanner.take(NAME)) return void (scanner.take(":") && expression());
			if (scanner.take("[")) closedBy("]");
			else literal();
			scanner.expect(":");
			expression();
		}
		function template() {
			for (;;) {
				scanner.readText(TEMPLATE_TEXT_END);
				if (scanner.take(TEMPLATE_TEXT_END) === "`") return;
				expression();
				if (scanner.next !== "}") scanner.fail();
			}
		}
		function operand() {
			while (scanner.take(PREFIX_OPERATOR));
			if (scanner.peek(NAME)) identifier();
			else if (scanner.take("(")) closedBy(")");
			else if (scanner.take("[")) list("]", value);
			else if (scanner.take("{")) list("}", entry);
			else if (scanner.next === "`") template();
			else literal();
			for (;;) {
				const isOptional = scanner.take(OPTIONAL_CHAIN);
				if (scanner.take("(")) list(")", value);
				else if (scanner.take("[")) closedBy("]");
				else if (isOptional || scanner.take(".")) scanner.expect(MEMBER_NAME);
				else return;
			}
		}
		function expression() {
			scanner.deepen();
			if (scanner.peek(ARROW_AHEAD)) {
				if (scanner.take("(")) list(")", identifier);
				else identifier();
				scanner.expect("=>");
				expression();
			} else {
				do
					operand();
				while (scanner.take(BINARY_OPERATOR));
				if (scanner.take("?")) {
					closedBy(":");
					expression();
				}
			}
			scanner.depth--;
		}
		expression();
		while (scanner.take("|")) scanner.expect(FILTER_NAME);
		scanner.expect(END);
	}
	const MAX_CLOSERS = 100;
	const isOnlyText = (source) => /^([\d.]+(e[+-]?\d+)?|\{.*\})$/is.test(source);
	function splitPlaceholders(text, [open, close], onUnparsed) {
		const pieces = [];
		let done = 0;
		let firstEnd = 0;
		for (let at = text.indexOf(open); at >= 0; at = text.indexOf(open, Math.max(at + 1, done))) {
			const start = at + open.length;
			if (firstEnd < start) firstEnd = text.indexOf(close, start);
			if (firstEnd < 0) break;
			for (let end = firstEnd, tries = 1;; tries++) {
				const source = text.slice(start, end).trim();
				try {
					checkPlaceholder(source);
					if (!isOnlyText(source)) {
						pieces.push(text.slice(done, at), {
							source,
							evaluate: compileExpression(source)
						});
						done = end + close.length;
					}
				} catch (error) {
					if (error.isCutShort && tries < MAX_CLOSERS && (end = text.indexOf(close, end + 1)) > 0) continue;
					onUnparsed?.(text.slice(at, firstEnd + close.length), error);
				}
				break;
			}
		}
		return [...pieces, text.slice(done)].filter(Boolean);
	}
	const runtimes = /* @__PURE__ */ new WeakMap();
	const runtimeAt = (scope) => runtimes.get(scope.app);
	const isReactive = (value) => toRaw(value) !== value;
	const isUntrackedObject = (value) => isObject(value) && !isReactive(value);
	const rendering = { isInitial: false };
	let parseFaults = 0;
	function parse({ app }, place, compile) {
		try {
			return compile();
		} catch (error) {
			parseFaults++;
			logOnce(app, place, error);
		}
	}
	function guarded(place, evaluate, fallback, convert) {
		const [variable, key] = evaluate?.path ?? [null];
		const needsElement = !!evaluate?.needsElement;
		return (scope, target) => {
			try {
				const value = scope.variable === variable ? scope.value?.[key] : evaluate?.(needsElement && isElement(target) ? atElement(scope, target) : scope, place);
				return typeof value === "string" || typeof value === "number" || !convert ? value : convert(value, scope);
			} catch (error) {
				logOnce(scope.app, place, error, isElement(target) ? target : void 0);
				return fallback;
			}
		};
	}
	function followHandlers(scope) {
		for (; scope; scope = scope.outer) {
			const source = !scope.variable && runtimes.get(scope.app)?.untracked;
			if (source) track(source);
		}
	}
	const followingUntracked = (read) => (scope, target) => {
		const { isCounted, count } = untrackedReads;
		untrackedReads.isCounted = true;
		const value = read(scope, target);
		untrackedReads.isCounted = isCounted;
		if (untrackedReads.count !== count) followHandlers(scope);
		return value;
	};
	function readerOf(compiler, place, compile, convert) {
		const read = guarded(place, parse(compiler, place, compile), void 0, convert);
		return compiler.rendersWhole ? read : followingUntracked(read);
	}
	const expressionIn = (compiler, { place, expression }, convert) => readerOf(compiler, place, () => compileExpression(expression), convert);
	const callIfFunction = (value, scope) => isFunction(value) ? value.call(dataInReach(scope)) : value;
	const toText = (value) => typeof value === "string" ? value : value == null ? "" : String(value);
	const DISPLAY = /(?<=^|;)\s*display\s*:\s*([^;!]*?)\s*(?:!\s*(important)\s*)?(?=;|$)/gi;
	const withoutHiding = (style) => (styleText(style) ?? "").replace(DISPLAY, (whole, value) => /^none$/i.test(value) ? "" : whole);
	function displayIn(style) {
		const [, value = "", priority = ""] = [...(style ?? "").matchAll(DISPLAY)].at(-1) ?? [];
		return [value, priority.toLowerCase()];
	}
	function setDisplay(element, [value, priority]) {
		const { style } = element;
		if (style.display === value && (!priority || style.getPropertyPriority("display"))) return;
		if (value) style.setProperty("display", value, priority);
		else style.removeProperty("display");
	}
	function showBinding(node, isShown, hidden) {
		const shown = displayIn(withoutHiding(node.getAttribute("style")));
		return createBinding({
			node,
			read: (scope, target) => !!isShown(scope, target),
			write(element, value, previous) {
				const apply = () => setDisplay(element, value ? shown : hidden);
				if (isFirstWrite(previous)) apply();
				else toggleElement(element, value, apply);
				return value;
			}
		});
	}
	const showAndStyleBinding = (node, isShown, style, hidden) => createBinding({
		node,
		read: (scope, target) => ({
			style: styleText(style(scope, target)),
			isShown: !!isShown(scope, target)
		}),
		write(element, next, previous) {
			const isFirst = isFirstWrite(previous);
			const state = isFirst ? next : previous;
			const apply = () => setDisplay(element, state.isShown ? displayIn(state.style) : hidden);
			if (isFirst || next.style !== state.style) {
				const isHidden = !state.isShown && element.style.display === "none";
				bindAttribute(element, "style", next.style, isFirst ? previous : state.style);
				state.style = next.style;
				if (isFirst || isHidden) apply();
			}
			if (next.isShown !== state.isShown) toggleElement(element, state.isShown = next.isShown, apply);
			return state;
		}
	});
	const show = {
		name: "show",
		modifiers: ["important"],
		order: 1,
		compile(use, { node, compiler, attributes, bindings }) {
			const isShown = expressionIn(compiler, use);
			const hidden = ["none", use.modifiers.length ? "important" : ""];
			const style = attributes.get("style");
			attributes.delete("style");
			bindings.push(style ? showAndStyleBinding(node, isShown, style, hidden) : showBinding(node, isShown, hidden));
		}
	};
	const SHOW$1 = /^c-show(\.|$)/;
	const asFlag = (value) => typeof value === "string" && value ? value : value ? "" : null;
	const addClasses = (base, added) => classText([base, added]) || null;
	const addStyles = (base, added) => [styleText(base), styleText(added)].filter(Boolean).join(";") || null;
	function writtenText(node, name) {
		return name === "style" && node.getAttributeNames().some((each) => SHOW$1.test(each)) ? withoutHiding(node.getAttribute(name)) : node.getAttribute(name);
	}
	function addToAttribute(plan, name, read) {
		const { node, attributes } = plan;
		const written = writtenText(node, name);
		const base = attributes.get(name) ?? (written && (() => written));
		const add = name === "class" ? addClasses : addStyles;
		attributes.set(name, base ? (scope, target) => add(base(scope, target), read(scope, target)) : read);
	}
	let pageTemplates;
	const componentTemplates = () => pageTemplates ??= shared("componentTemplates", () => /* @__PURE__ */ new Map());
	const isComponentTag = (element) => componentTemplates().size > 0 && componentTemplates().has(element.localName);
	const inputKey = (name) => name.replaceAll("-", "").toLowerCase();
	const inputs = /* @__PURE__ */ new WeakMap();
	function inputsOf(element) {
		if (!inputs.has(element)) inputs.set(element, { values: /* @__PURE__ */ new Map() });
		return inputs.get(element);
	}
	function passInput(element, name, value) {
		const { values, onChange } = inputsOf(element);
		values.set(inputKey(name), value);
		if (onChange) untracked(onChange);
	}
	function copyInputs(draft, live) {
		inputs.get(draft)?.values.forEach((value, key) => passInput(live, key, value));
	}
	var BoundKeys = class extends Map {};
	function valuesOf$2(given, scope) {
		const object = callIfFunction(given, scope);
		if (object && (!isObject(object) || Array.isArray(object))) throw new TypeError("It needs an object, whose keys are attributes.");
		const values = new Map(Object.entries(object || {}));
		for (const name of values.keys()) {
			if (/^(@|c-(?!preserve))/.test(name)) throw new TypeError(`Its keys are attributes, so write "${name}" on the element itself.`);
			ruleFor(name);
		}
		return values;
	}
	function writeOne(element, name, value, previous) {
		if (value !== previous) bindAttribute(element, name, value, previous);
		if (isLive(element, name)) bindLive(element, name, value);
	}
	function write$2(element, values, previous) {
		const written = isFirstWrite(previous) ? new BoundKeys() : previous;
		for (const [name, { value, original }] of written) {
			if (values.has(name)) continue;
			written.delete(name);
			if (isCustomElement(element)) passInput(element, name, void 0);
			writeOne(element, name, original, value);
		}
		for (const [name, value] of values) {
			const entry = written.get(name) ?? {
				value: ALWAYS,
				original: element.getAttribute(name)
			};
			writeOne(element, name, value, entry.value);
			written.set(name, Object.assign(entry, { value }));
		}
		return written;
	}
	function attributeValues(element, values, scope) {
		const converted = /* @__PURE__ */ new Map();
		for (const [key, given] of values) {
			const name = element.namespaceURI === "http://www.w3.org/1999/xhtml" ? key.toLowerCase() : key;
			if (isCustomElement(element)) passInput(element, name, given);
			if (isComponentTag(element) && (isObject(given) || isFunction(given))) continue;
			const value = isHandlerName(name) ? given : callIfFunction(given, scope);
			converted.set(name, isBooleanAttribute(name) ? asFlag(value) : comparable(name, value));
		}
		return converted;
	}
	function readersOf(readValues) {
		let classes = null;
		let style = null;
		return {
			others(scope, target) {
				const values = readValues(scope, target) ?? /* @__PURE__ */ new Map();
				classes = classText(values.get("class"));
				style = styleText(values.get("style"));
				values.delete("class");
				values.delete("style");
				return attributeValues(target, values, scope);
			},
			class: () => classes,
			style: () => style
		};
	}
	function compileValues(expression) {
		const evaluate = compileExpression(expression);
		const read = (scope, place) => valuesOf$2(evaluate(scope, place), scope);
		return Object.assign(read, { needsElement: evaluate.needsElement });
	}
	function compileObjectBinding({ place, expression }, plan) {
		const readers = readersOf(readerOf(plan.compiler, place, () => compileValues(expression)));
		plan.bindings.push(createBinding({
			node: plan.node,
			read: readers.others,
			write: write$2
		}));
		addToAttribute(plan, "class", readers.class);
		addToAttribute(plan, "style", readers.style);
	}
	let isDrafting = false;
	function inDraft(work) {
		const outer = isDrafting;
		isDrafting = true;
		try {
			work();
		} finally {
			isDrafting = outer;
		}
	}
	function moveTo(m, live) {
		m.host = live(m.host);
		const { move } = m.part;
		if (move) return move(m, live);
		m.node &&= live(m.node);
		const memory = m.state;
		const bindings = m.value?.bindings ?? [];
		(/* @__PURE__ */ new Set([...m.children ?? [], ...bindings.length ? memory : []])).forEach((child) => child instanceof Mounted && moveTo(child, live));
		bindings.forEach(({ isAttached, attribute, write }, index) => {
			const draft = memory[2 * index];
			const target = memory[2 * index] = live(draft);
			if (target !== draft) copyInputs(draft, target);
			if (attribute === "open") copyAttribute(target, draft, attribute);
			if (!isAttached) return;
			if (attribute) bindLive(target, attribute, draft[attribute]);
			else memory[2 * index + 1] = write(target, memory[2 * index + 1], CREATED, m);
		});
	}
	const isChoice = (node) => node.localName === "option" || isTickable(node);
	const spell = (node, name) => node.namespaceURI === "http://www.w3.org/1999/xhtml" ? name : parseHTML(`<svg ${name}>`).firstChild.getAttributeNames()[0];
	function converterFor(name) {
		if (isHandlerName(name)) return (value) => value;
		if (isBooleanAttribute(name)) return callIfFunction;
		return (given, scope) => {
			const value = callIfFunction(given, scope);
			const text = comparable(name, value);
			return name === "value" ? value : text;
		};
	}
	const readingFlag = (read) => (scope, target) => asFlag(read(scope, target));
	function passing(name, read) {
		const convert = converterFor(name);
		return (scope, target) => {
			const value = read(scope, target);
			passInput(target, name, value);
			if (!isObject(value) && !isFunction(value)) return value;
			return isComponentTag(target) ? null : convert(value, scope);
		};
	}
	function compileAttribute(use, plan) {
		const { node, compiler, attributes } = plan;
		const name = spell(node, use.argument);
		ruleFor(name);
		const read = isCustomElement(node) && !/^(class|style|id)$/.test(name) ? passing(name, expressionIn(compiler, use)) : expressionIn(compiler, use, converterFor(name));
		if (name === "class" || name === "style") addToAttribute(plan, name, read);
		else attributes.set(name, isBooleanAttribute(name) ? readingFlag(read) : read);
	}
	function propertyBindingFor(node, argument, read) {
		const name = argument.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase());
		const { write } = propertyBinding(node, name, -1);
		const isPassed = isCustomElement(node);
		return createBinding({
			node,
			read,
			isAttached: true,
			isLate: true,
			write(element, value, previous, m) {
				if (isPassed) passInput(element, name, value);
				if (!isDrafting && Reflect.get(element, name) !== value) write(element, value, previous, m);
				return value;
			}
		});
	}
	const comparedAfterHandlers = (read) => (scope, target) => {
		followHandlers(scope);
		return read(scope, target);
	};
	function choiceValueBinding(node, read) {
		const { write } = attributeBinding(node, "value", { read });
		return createBinding({
			node,
			read,
			isAttached: true,
			write(element, value, previous, m) {
				boundValues.set(element, value);
				write(element, value, previous, m);
				return value;
			}
		});
	}
	function attributeBindings({ node, compiler, attributes }) {
		const isControl = !compiler.rendersWhole && (isFormField(node) || node.localName === "option");
		return [...attributes].map(([name, read]) => {
			if (name === "value" && isChoice(node)) return choiceValueBinding(node, read);
			const isUsers = isControl && isLive(node, name);
			return attributeBinding(node, name, { read: isUsers ? comparedAfterHandlers(read) : read });
		});
	}
	const bindingsOf = (plan) => [
		...plan.bindings.filter(({ isLate }) => !isLate),
		...attributeBindings(plan),
		...plan.bindings.filter(({ isLate }) => isLate)
	];
	const bind$1 = {
		name: "bind",
		modifiers: ["prop"],
		takesArgument: true,
		compile(use, plan) {
			const { argument, modifiers } = use;
			if (!modifiers.length) return (argument ? compileAttribute : compileObjectBinding)(use, plan);
			if (!argument) throw new Error(".prop needs a name, as in c-bind:rows.prop.");
			plan.bindings.push(propertyBindingFor(plan.node, argument, expressionIn(plan.compiler, use)));
		}
	};
	const cloak = {
		name: "cloak",
		modifiers: [],
		compile() {}
	};
	var Attachment = class extends Owner {
		constructor(scope) {
			super(runtimeAt(scope).owner);
			this.scope = scope;
			this.holders = 0;
		}
	};
	const attachments = /* @__PURE__ */ new WeakMap();
	function rowKeysOf(scope, until) {
		let keys = "";
		for (; scope && scope !== until; scope = scope.outer) if (typeof scope.key === "string" || typeof scope.key === "number") keys += "," + scope.key;
		return keys;
	}
	function identityOf$1(element) {
		let identity = "";
		for (const [key, { scope }] of attachments.get(element) ?? []) identity += key + rowKeysOf(scope);
		return identity;
	}
	const attachedBinding = (node, key, start, isLate) => createBinding({
		node,
		isLate,
		isAttached: true,
		write(element, scope, previous) {
			let attachment = attachments.get(element)?.get(key);
			if (attachment?.scope.app !== scope.app) {
				attachment = new Attachment(scope);
				attachments.set(element, (attachments.get(element) ?? /* @__PURE__ */ new Map()).set(key, attachment));
			}
			attachment.scope = scope;
			if (isDrafting) return scope;
			if (attachment !== previous && !attachment.holders++) start(element, attachment);
			attachment.update?.();
			return attachment;
		},
		release(attachment, element) {
			if (!(attachment instanceof Attachment) || --attachment.holders) return;
			const held = attachments.get(element);
			if (held.get(key) === attachment) held.delete(key);
			attachment.end();
		}
	});
	const forwardBinding = (node, type, key) => listenerBinding(node, type, {}, (event, element) => attachments.get(element)?.get(key)?.hear?.(event));
	const contentStarts = [];
	const afterContent = (callback) => afterRender(() => {
		for (const start of contentStarts.splice(0)) start();
		callback();
	});
	function startContent(start) {
		contentStarts.push(start);
		afterContent(() => {});
	}
	function valueAt([first, ...members], scope) {
		const follow = (_scope, value, _self, isMethod) => isMethod ? {} : members.reduce((owner, key) => {
			const member = owner?.[key];
			return isFunction(member) ? owner : member;
		}, value);
		try {
			const value = resolve(scope, first, follow);
			if (!isObject(value) || isReactive(value)) return value;
			return isReactive(scope.app.data) || scope.app.allowBuiltins.includes(first) || {};
		} catch {}
	}
	let runningEffect;
	function setRunning(effect) {
		runningEffect = effect;
	}
	var DirectiveEffect = class extends Effect {
		constructor(attachment, task) {
			super(() => this.runTask(), 1e400);
			this.attachment = attachment;
			this.task = task;
			this.paths = [];
			this.cleanups = [];
			this.tree = runtimeAt(attachment.scope).tree;
			const { update } = attachment;
			attachment.update = () => {
				update?.();
				afterContent(() => this.runIfChanged());
			};
			attachment.add(() => {
				this.stop();
				runCleanups(this.cleanups);
			});
		}
		runIfChanged() {
			const { seen } = this;
			if (this.attachment.hasEnded) return;
			if (!seen || this.look().some((value, index) => !Object.is(value, seen[index]))) this.runTask();
		}
		look() {
			return untracked(() => this.paths.map((path) => valueAt(path, this.attachment.scope)));
		}
		runTask() {
			untracked(() => runCleanups(this.cleanups));
			const outer = runningEffect;
			setRunning(this);
			this.paths = [];
			const result = runWithOwner(this.attachment, () => this.read(this.task));
			setRunning(outer);
			if (isFunction(result)) this.cleanups.push(result);
			if (this.attachment.hasEnded) runCleanups(this.cleanups);
			this.seen = this.look();
		}
	};
	const effect$1 = {
		name: "effect",
		modifiers: [],
		compile({ expression, place }, plan) {
			const statements = compileStatements(expression);
			const start = (element, attachment) => {
				const subscription = new DirectiveEffect(attachment, () => {
					subscription.paths = statements.reads;
					catching(() => statements(atElement(attachment.scope, element)), (error) => logOnce(attachment.scope.app, place, error, element));
				});
			};
			plan.early.push(attachedBinding(plan.node, place, start));
		}
	};
	const html$1 = {
		name: "html",
		modifiers: [],
		ownsContent: true,
		setup(element, { expression, evaluate, effect, own, onMorph }) {
			if (element.localName === "script") throw new Error("It cannot fill a <script>.");
			let shown;
			let nodes = /* @__PURE__ */ new Map();
			const removeOtherNodes = () => {
				for (const node of [...element.childNodes]) if (!nodes.has(node)) removeElement(node);
			};
			effect(() => {
				const value = evaluate();
				const markup = toText(isFunction(value) ? evaluate(`(${expression})()`) : value);
				if (markup === shown) return;
				shown = markup;
				nodes.forEach((remove) => remove());
				const content = parseHTML(markup, namespaceIn(element));
				nodes = new Map([...content.childNodes].map((node) => [node, own(node)]));
				removeOtherNodes();
				element.append(content);
			});
			onMorph(() => {
				if ([...nodes.keys()].every((node) => node.parentNode === element)) removeOtherNodes();
			});
		}
	};
	const visibilityBinding = (node, type) => attachedBinding(node, type, (element, attachment) => {
		let isVisible = false;
		const observer = new IntersectionObserver((entries) => {
			for (const detail of entries) {
				if (detail.isIntersecting === isVisible) continue;
				isVisible = detail.isIntersecting;
				if (isVisible === (type === "visible")) element.dispatchEvent(new CustomEvent(type, { detail }));
			}
		});
		observer.observe(element);
		attachment.add(() => observer.disconnect());
	});
	function runStatements(statements, place, element, scope, event) {
		const inner = withVariable(atElement(scope, element), "$event", event);
		let result;
		guard(scope.app, place, () => result = untracked(() => statements(inner)), element);
		const render = () => runtimeAt(scope).renderAfterHandler();
		if (isThenable(result)) result.then(render, render);
	}
	function handlerBindings(node, trigger, statements, place) {
		function run(event, element, scope) {
			runStatements(statements, place, element, scope, event);
			runtimeAt(scope).renderAfterHandler();
		}
		const hasOwnListener = needsOwnListener(trigger);
		if (!(hasOwnListener || trigger.once || trigger.throttle || trigger.debounce !== void 0)) {
			const handle = (event, element, scope) => accept(trigger, event, element) && run(event, element, scope);
			return [listenerBinding(node, trigger.type, {}, handle)];
		}
		const attached = attachedBinding(node, place, (element, attachment) => {
			const handler = (event) => run(event, element, attachment.scope);
			if (hasOwnListener) attachment.add(listen$1(trigger, element, handler));
			else attachment.add((attachment.hear = withModifiers(trigger, element, handler)).cancel);
		});
		return hasOwnListener ? [attached] : [attached, forwardBinding(node, trigger.type, place)];
	}
	const on = {
		name: "on",
		takesArgument: true,
		compile({ attribute, argument, expression, place }, { node, bindings }) {
			if (!argument) throw new Error("c-on needs an event, as in c-on:click.");
			const trigger = parseTriggerName(attribute.slice(5));
			const statements = expression.trim() ? compileHandler(expression) : () => {};
			bindings.push(...handlerBindings(node, trigger, statements, place));
			if (trigger.type === "visible" || trigger.type === "hidden") bindings.push(visibilityBinding(node, trigger.type));
		}
	};
	const init = {
		name: "init",
		modifiers: [],
		compile({ expression, place }, plan) {
			const statements = compileHandler(expression);
			const start = (element, attachment) => afterContent(() => {
				if (attachment.hasEnded) return;
				const { scope } = attachment;
				runWithOwner(attachment, () => runStatements(statements, place, element, scope));
				runtimeAt(scope).renderAfterSetup();
			});
			plan.early.push(attachedBinding(plan.node, place, start));
		}
	};
	const data = (_element, context) => context.data;
	const endsWithApp = /* @__PURE__ */ new WeakMap();
	function onAppEnd(runtime, end) {
		const ends = endsWithApp.get(runtime) ?? /* @__PURE__ */ new Set();
		if (!endsWithApp.has(runtime)) runtime.owner.add(() => ends.forEach((each) => each()));
		endsWithApp.set(runtime, ends.add(end));
		if (runtime.owner.hasEnded) end();
		return () => void ends.delete(end);
	}
	function whenGone(element, runtime, callback) {
		const owner = new Owner();
		const end = () => owner.end();
		owner.add(callback);
		owner.add(onDisconnect(element, end));
		if (runtime) owner.add(onAppEnd(runtime, end));
		if (!element.isConnected) nextTick().then(() => element.isConnected || end());
	}
	function contextAt(element, around) {
		const ownRuntime = () => runtimes.get(around.apps[0]);
		const onCleanup = (callback) => whenGone(element, ownRuntime(), callback);
		return {
			get data() {
				return around.data;
			},
			get apps() {
				return around.apps;
			},
			get rows() {
				return around.rows;
			},
			onCleanup,
			onRender(callback) {
				for (const runtime of new Set(around.apps.map((app) => runtimes.get(app)))) if (runtime) onCleanup(runtime.onRender(() => attempt(callback, "handler", element)));
			},
			run(task) {
				const render = () => ownRuntime()?.renderPlainApps();
				let result;
				attempt(() => result = task(), "handler", element);
				if (isThenable(result)) result.then(render, render);
				render();
			},
			asProperty
		};
	}
	function check$1(caller, name, form, definition) {
		if (typeof name !== "string" || !form.test(name)) throw new TypeError(`${caller}("${String(name)}") needs a name that an expression can spell.`);
		if (!isFunction(definition)) throw new TypeError(`${caller}("${name}") needs a function.`);
	}
	function defineMagic(name, magic) {
		check$1("defineMagic", name, /^[\p{IDC}$]+$/u, magic);
		addDefinition$1("magics", name.replace(/^\$?/, "$$"), (element, around) => magic(element, contextAt(element, around)));
	}
	function defineFilter(name, filter) {
		check$1("defineFilter", name, /^[\p{IDS}$_][\p{IDC}$-]*$/u, filter);
		if (name === "asHTML") throw new TypeError("defineFilter(\"asHTML\") cannot replace that filter.");
		addDefinition$1("filters", name, filter);
	}
	const dispatch = (element) => (type, detail, options) => element.dispatchEvent(new CustomEvent(type, {
		detail,
		bubbles: true,
		composed: true,
		cancelable: true,
		...options
	}));
	const el = (element) => element;
	const numbers = /* @__PURE__ */ new WeakMap();
	const loopsOfApp = /* @__PURE__ */ new WeakMap();
	function numberOf(object) {
		if (!numbers.has(object)) numbers.set(object, ++shared("ids", () => ({ count: 0 })).count);
		return numbers.get(object);
	}
	const textOf$1 = (key) => isObject(key) || isFunction(key) ? `_${numberOf(toRaw(key))}` : String(key).replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);
	const id = (_element, { apps: [{ el }], rows }) => {
		const loops = loopsOfApp.get(el) ?? [];
		loopsOfApp.set(el, loops);
		let place = `c${numberOf(el)}`;
		for (const { loop, key } of rows.reverse()) place += `-${loops.indexOf(loop) + 1 || loops.push(loop)}-${textOf$1(key)}`;
		return (name = "id", key) => `${name}-${place}${key === void 0 ? "" : `--${textOf$1(key)}`}`;
	};
	const nextTick$1 = (_element, { run }) => async (callback) => {
		await nextTick();
		if (callback) run(callback);
	};
	const PREFIX$1 = "blockframe:";
	var Entry = class {
		constructor(area, key) {
			this.area = area;
			this.key = key;
			this.followers = /* @__PURE__ */ new Set();
			this.known = null;
			this.hasReported = false;
		}
		attempt(action, task) {
			try {
				return task();
			} catch (cause) {
				const message = `Could not ${action} "${this.key}" in storage: ${messageOf(cause)}`;
				if (!this.hasReported) report(new Error(message, { cause }), "storage");
				this.hasReported = true;
			}
		}
		load() {
			const text = this.attempt("read", () => this.area().getItem(this.key)) ?? null;
			if (text !== this.known) {
				this.known = text;
				this.unsaved = void 0;
				this.tell(text);
			}
			return this.unsaved === void 0 ? text : this.unsaved;
		}
		save(text, from) {
			this.unsaved = text;
			this.attempt("save", () => {
				if (text === null) this.area().removeItem(this.key);
				else this.area().setItem(this.key, text);
				this.known = text;
				this.unsaved = void 0;
			});
			this.tell(text, from);
		}
		tell(text, except) {
			for (const reference of this.followers) {
				const follower = reference.deref();
				if (!follower) this.followers.delete(reference);
				else if (follower !== except) follower(text);
			}
		}
	};
	const entries$1 = /* @__PURE__ */ new Map();
	function reload({ key }) {
		for (const ofStorage of entries$1.values()) if (key) ofStorage.get(key)?.load();
		else ofStorage.forEach((entry) => entry.load());
	}
	function entryFor(storage, key) {
		if (!entries$1.size) for (const type of ["storage", "pageshow"]) globalThis.addEventListener?.(type, reload);
		const ofStorage = entries$1.get(storage) ?? /* @__PURE__ */ new Map();
		entries$1.set(storage, ofStorage);
		const area = () => typeof storage === "string" ? globalThis[`${storage}Storage`] : storage;
		if (!ofStorage.has(key)) ofStorage.set(key, new Entry(area, key));
		return ofStorage.get(key);
	}
	function keep(key, storage, state) {
		if (storage !== "local" && storage !== "session" && !storage?.getItem) throw new TypeError(`The storage for "${key}" must be 'local', 'session' or a Storage, not ${String(storage)}.`);
		const entry = entryFor(storage, PREFIX$1 + key);
		const textOfState = () => entry.attempt("save", () => JSON.stringify(state.read()) ?? null);
		let unchanged = untracked(textOfState);
		const follower = (text) => untracked(() => {
			entry.attempt("read", () => state.write(text === null ? void 0 : JSON.parse(text)));
			unchanged = textOfState();
		});
		const stored = entry.load();
		if (stored !== null) follower(stored);
		entry.followers.add(new WeakRef(follower));
		runWithOwner(void 0, () => effect(() => {
			const text = textOfState();
			if (text === void 0 || text === unchanged) return;
			unchanged = text;
			untracked(() => entry.save(text, follower));
		}));
	}
	const persistMagic = (_element, { asProperty }) => (initial, key, ...rest) => asProperty((dataKey) => {
		const storage = rest.length ? rest[0] : "local";
		const state = reactive({ value: initial });
		const fallback = deepClone(toRaw(initial));
		keep(key ?? dataKey, storage, {
			read: () => state.value,
			write: (stored) => state.value = stored === void 0 ? deepClone(fallback) : stored
		});
		return {
			get: () => state.value,
			set: (value) => state.value = value
		};
	});
	const valuesOf$1 = (object) => Object.fromEntries(Object.keys(object).flatMap((key) => {
		const { writable, value } = Object.getOwnPropertyDescriptor(object, key);
		return writable && !isFunction(value) ? [[key, object[key]]] : [];
	}));
	function replaceValues(object, values) {
		const old = valuesOf$1(object);
		for (const key in old) if (!Object.hasOwn(values, key)) delete object[key];
		for (const key in values) if (Object.hasOwn(old, key) || !(key in object)) object[key] = values[key];
	}
	function persist(key, object, storage = "local") {
		const isArray = Array.isArray(object);
		if (typeof key !== "string" || !isObject(object) || object instanceof Map || object instanceof Set) throw new TypeError(`persist("${String(key)}") needs a key, and an object or an array.`);
		const state = reactive(object);
		const defaults = deepClone(isArray ? toRaw(object) : valuesOf$1(toRaw(object)));
		keep(key, storage, {
			read: () => isArray ? state : valuesOf$1(state),
			write(stored = deepClone(defaults)) {
				if (!isObject(stored) || Array.isArray(stored) !== isArray) throw new TypeError(`It is not ${isArray ? "an array" : "an object"}.`);
				if (isArray) Object.assign(state, stored, { length: stored.length });
				else replaceValues(state, {
					...deepClone(defaults),
					...stored
				});
			}
		});
		return state;
	}
	const refs = (_element, { apps }) => {
		const tables = apps.flatMap((app) => app.refs ? [app.refs] : []);
		if (tables.length < 2) return tables[0] ?? {};
		return new Proxy(tables[0], { get: (_own, name) => tables.find((table) => table[name])?.[name] });
	};
	const root = (_element, { apps }) => apps[0].el;
	const allStores = () => reactive(shared("stores", () => ({})));
	const store = allStores;
	function defineStore(name, object) {
		if (typeof name !== "string" || name === "__proto__" || !isObject(object)) throw new TypeError(`defineStore("${String(name)}") needs a name and an object.`);
		const state = reactive(object);
		allStores()[name] = state;
		const { init } = state;
		if (isFunction(init)) attempt(() => runWithOwner(void 0, () => init.call(state)), "handler");
		return state;
	}
	const PATH = /^[\p{IDC}$]+(\??\.[\p{IDC}$]+|\[\d+\])*$/u;
	function getterOf(source, data) {
		if (isFunction(source)) return () => source.call(data);
		if (typeof source !== "string" || !PATH.test(source.trim())) throw new TypeError(`$watch needs a path such as 'user.name' or a function, not "${String(source)}".`);
		const keys = source.match(/[\p{IDC}$]+/gu);
		return () => keys.reduce((owner, key) => owner?.[key], data);
	}
	function contentsOf(root) {
		const contents = [];
		const seen = /* @__PURE__ */ new Set();
		for (const queue = [root]; queue.length;) {
			const value = queue.pop();
			const isState = toRaw(value) !== value;
			const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
			if (!isObject(value) || !(isState || isCollection || isPlainObject(value)) || seen.has(value)) {
				contents.push(value instanceof Date ? value.getTime() : seen.has(value) || value);
				continue;
			}
			seen.add(value);
			const parts = isCollection ? [...value] : Object.entries(value);
			contents.push(isState && value, parts.length);
			for (const part of parts) queue.push(part);
		}
		return contents;
	}
	const areSame = (a, b) => a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
	const watch$1 = (_element, context) => (source, callback) => {
		const { data, apps } = context;
		const getter = getterOf(source, data);
		if (!isFunction(callback)) throw new TypeError("$watch needs a callback.");
		const renders = reactive({ count: 0 });
		if (apps.some((app) => toRaw(app.data) === app.data)) context.onRender(() => renders.count = toRaw(renders).count + 1);
		let latest;
		function look() {
			renders.count;
			const value = getter();
			const contents = contentsOf(value);
			if (!latest || !areSame(contents, latest.contents)) latest = {
				value,
				contents
			};
			return latest;
		}
		const stop = watch(look, (next, previous) => context.run(() => callback.call(data, next.value, previous?.value)));
		context.onCleanup(stop);
	};
	function startedApp(name, apps) {
		const app = apps.find(({ el, own }) => own && el === apps[0].el);
		if (!app) throw new Error(`${name} needs an island that has started. Call it in init().`);
		return app;
	}
	const own = (element, context) => (node, startedOn) => {
		const app = startedApp("$own", context.apps);
		const remove = app.own(node, startedOn ?? element);
		if (element !== app.el) context.onCleanup(remove);
	};
	const onMorph$1 = (_element, context) => (callback) => {
		if (!isFunction(callback)) throw new TypeError("$onMorph needs a callback.");
		const run = () => context.run(() => callback.call(context.data));
		context.onCleanup(startedApp("$onMorph", context.apps).onMorph(run));
	};
	const BUILT_IN = {
		data,
		dispatch,
		el,
		id,
		nextTick: nextTick$1,
		onMorph: onMorph$1,
		own,
		persist: persistMagic,
		refs,
		root,
		store,
		watch: watch$1
	};
	function installMagics() {
		for (const [name, magic] of Object.entries(BUILT_IN)) if (!untracked(() => findDefinition("magics", "$" + name))) defineMagic(name, magic);
	}
	let submittedForm;
	function afterSubmit(form, work) {
		submittedForm = form;
		work();
		submittedForm = void 0;
	}
	const groupsUnder = /* @__PURE__ */ new WeakMap();
	function groupOf(root, place) {
		let groups = groupsUnder.get(root);
		if (!groups) {
			groupsUnder.set(root, groups = /* @__PURE__ */ new Map());
			for (const box of findAll(root, "input")) {
				const name = box.getAttributeNames().find((each) => each.startsWith("c-model"));
				const key = name && `${name}="${box.getAttribute(name)}"`;
				if (key && !groups.get(key)?.push(box)) groups.set(key, [box]);
			}
			afterRender(() => groupsUnder.delete(root));
		}
		return groups.get(place) ?? [];
	}
	function printedValue(field, model, app, place) {
		const root = field.isConnected ? app : field.getRootNode();
		const boxes = field.type === "checkbox" ? groupOf(root, place) : [];
		return boxes.length > 1 ? boxes.filter((box) => box.checked).map(model.valueOf) : model.entered();
	}
	function offerToComponent(tag, source, modifiers) {
		const inputs = inputsOf(tag);
		const writeModel = inputs.writeModel = (value) => {
			source.write(typeof value === "string" ? convertText(value, modifiers) : value);
			source.afterWrite();
			return source.read();
		};
		return () => inputs.writeModel === writeModel && delete inputs.writeModel;
	}
	function startModel(field, attachment, path, use) {
		const { place, modifiers } = use;
		const safely = (task) => guarded(place, task)(atElement(attachment.scope, field), field);
		const source = {
			read: () => safely(path.read),
			write: (value) => safely((scope) => path(scope, value)),
			afterWrite: runtimeAt(attachment.scope).renderPlainApps
		};
		const model = createModel(field, source, modifiers);
		const isTag = isCustomElement(field);
		const show = followingUntracked(() => {
			if (isTag) passInput(field, "value", source.read());
			if (!isComponentTag(field)) safely(model.show);
		});
		attachment.add(model.stop);
		if (isTag) attachment.add(offerToComponent(field, source, modifiers));
		attachment.hear = (event) => isComponentTag(field) || model.hear(event);
		attachment.update = () => {
			if (submittedForm && field.form === submittedForm) untracked(() => source.write(model.entered()));
			show(attachment.scope);
		};
		const { scope } = attachment;
		if (!scope.isIsland || isComponentTag(field) || isTag && field.value === void 0) return;
		untracked(() => {
			const isTyped = field === document.activeElement && holdsEdit(field);
			if (source.read() !== void 0 && !isTyped) return;
			try {
				path(scope, printedValue(field, model, scope.app.el, place));
			} catch {}
		});
	}
	function followingInDraft(binding, path, place) {
		const follow = followingUntracked(guarded(place, path.read, void 0, choicesIn));
		return createBinding({
			...binding,
			write(field, scope, previous, m) {
				if (isDrafting) follow(atElement(scope, field), field);
				return binding.write(field, scope, previous, m);
			}
		});
	}
	const model = {
		name: "model",
		modifiers: MODEL_MODIFIERS,
		order: -1,
		compile(use, { node, bindings }) {
			if (!isFormField(node) && !isCustomElement(node)) throw new Error(`<${node.localName}> is no form field.`);
			const path = compileAssignment(use.expression);
			for (const type of modelEvents(node)) bindings.push(forwardBinding(node, type, use.place));
			const start = (field, attachment) => startModel(field, attachment, path, use);
			bindings.push(followingInDraft(attachedBinding(node, use.place, start, true), path, use.place));
		}
	};
	function ancestorsOf(node) {
		const parent = node instanceof ShadowRoot ? node.host : parentOf(node);
		return parent ? [parent, ...ancestorsOf(parent)] : [];
	}
	function observeAncestors(node, callback) {
		const observer = new MutationObserver(callback);
		for (const ancestor of ancestorsOf(node)) observer.observe(ancestor, { childList: true });
		return () => observer.disconnect();
	}
	function findTarget(selector) {
		const target = selector.startsWith("#") && document.getElementById(selector.slice(1)) || selector && document.querySelector(selector);
		if (!target) throw new Error(`c-teleport found no element for "${selector}".`);
		return target;
	}
	function setup$2(template, context) {
		if (!(template instanceof HTMLTemplateElement)) throw new Error(`c-teleport belongs on a <template>, not on a <${template.localName}>.`);
		const placed = [];
		const place = () => {
			const target = findTarget(context.expression.trim());
			const marker = target.appendChild(document.createComment("teleport"));
			let stopObserving = observeAncestors(marker, check);
			function check() {
				stopObserving();
				if (marker.isConnected) return void (stopObserving = observeAncestors(marker, check));
				runCleanups(placed);
				try {
					if (template.isConnected) place();
				} catch (error) {
					report(error, "c-teleport", template);
				}
			}
			placed.push(() => stopObserving(), context.own(marker), context.renderTemplate(template, target, marker));
		};
		context.onCleanup(() => runCleanups(placed));
		place();
	}
	const teleport = {
		name: "teleport",
		modifiers: [],
		ownsContent: true,
		setup: setup$2
	};
	const ARGUMENT = /^(?:(enter|leave)(?:-(start|from|active|end|to))?)?$/;
	const CLASS_LISTS = {
		start: "from",
		from: "from",
		active: "active",
		end: "to",
		to: "to"
	};
	function durationIn(modifiers) {
		const word = modifiers.find((modifier) => /^\d/.test(modifier));
		if (!word && !modifiers.includes("duration")) return void 0;
		const duration = readDuration$1(word ?? "");
		if (duration === void 0) throw new Error("c-transition needs a time, as in \".duration.300\".");
		return duration;
	}
	function readAttribute$1({ argument, expression, modifiers }) {
		const match = ARGUMENT.exec(argument);
		if (!match) throw new Error(`c-transition has no ":${argument}". It has :enter, :enter-start, :enter-end and their leave twins.`);
		const [, direction, moment = "active"] = match;
		const words = expression.match(/\S+/g);
		const common = {};
		const duration = durationIn(modifiers);
		if (duration !== void 0) common.duration = duration;
		if (modifiers.includes("collapse")) common.builtIn = "collapse";
		else if (!words && !match[2]) common.builtIn = "fade";
		if (direction) {
			const list = CLASS_LISTS[moment];
			return { [direction]: words ? {
				...common,
				[list]: words
			} : common };
		}
		if (words && words.length > 1) throw new Error("c-transition takes one name. Lists of classes go in c-transition:enter and its kin.");
		const named = words && namedTransition(words[0]);
		return {
			enter: {
				...common,
				...named?.enter
			},
			leave: {
				...common,
				...named?.leave
			}
		};
	}
	function merge$1(parts, direction) {
		const phases = [...parts].flatMap((part) => part[direction] ?? []);
		const phase = Object.assign({}, ...phases);
		if (phases.some(({ builtIn }) => builtIn === "collapse")) phase.builtIn = "collapse";
		else if (hasClasses(phase)) phase.builtIn = void 0;
		return phase;
	}
	const states = /* @__PURE__ */ new WeakMap();
	function createState(element, context) {
		const parts = /* @__PURE__ */ new Set();
		const transition = {
			get enter() {
				return merge$1(parts, "enter");
			},
			get leave() {
				return merge$1(parts, "leave");
			}
		};
		const names = element.getAttributeNames().filter((name) => /^c-transition($|[:.])/.test(name));
		const state = {
			parts,
			transition,
			key: context.key,
			unread: names.length
		};
		states.set(element, state);
		context.keepAttributes(element);
		glideWith(element, transition);
		return state;
	}
	function setup$1(element, context) {
		const part = readAttribute$1(context);
		const state = states.get(element) ?? createState(element, context);
		const { parts, transition, key } = state;
		parts.add(part);
		context.onCleanup(() => queueMicrotask(() => parts.delete(part)));
		context.onLeave(() => leaveHookOf(transition, key)(element));
		context.onToggle(toggleHookOf(element, transition));
		if (--state.unread === 0 && !context.isInitial && element.style.display !== "none") playEnter(element, transition, key);
	}
	const transition$1 = {
		name: "transition",
		modifiers: ["collapse", "duration"],
		setup: setup$1
	};
	const traps = () => shared("traps", () => []);
	const NEVER_INERT = "[inert],dialog:not([open]),:modal,script,style,template";
	function tryFocus(element) {
		element?.focus?.();
		return !!element && focusIn(element) === element;
	}
	function focusEnd(element, isLast = false) {
		const stops = findAll(element, "*").filter((each) => each.tabIndex >= 0 || is(each, "[contenteditable]"));
		if ((isLast ? stops.reverse() : stops).some(tryFocus)) return;
		if (!element.hasAttribute("tabindex")) element.tabIndex = -1;
		element.focus();
	}
	function makeRestInert(element, context) {
		const undos = /* @__PURE__ */ new Map();
		let stopObserving;
		function update() {
			stopObserving?.();
			stopObserving = observeAncestors(element, update);
			const path = ancestorsOf(element);
			const others = new Set(path.slice(0, path.indexOf(document.body) + 1).flatMap((ancestor) => [...ancestor.childNodes]).filter(isElement).filter((other) => !path.includes(other) && !context.contains(other)));
			for (const [other, undo] of undos) if (!others.has(other)) undo();
			for (const other of others) {
				if (is(other, NEVER_INERT)) continue;
				const stopKeeping = context.keepAttributes(other);
				other.toggleAttribute("inert", true);
				undos.set(other, () => {
					undos.delete(other);
					other.removeAttribute("inert");
					stopKeeping();
				});
			}
		}
		update();
		return () => {
			stopObserving();
			for (const undo of undos.values()) undo();
		};
	}
	function keepFocusInside(element, context) {
		const guards = ["before", "after"].map((side) => {
			const guard = document.createElement("span");
			guard.tabIndex = 0;
			guard.style.position = "fixed";
			document.body[side](guard);
			return guard;
		});
		const sendBack = (event) => {
			const path = event.composedPath();
			const target = event.target;
			if (path.includes(element) || context.contains(target) || closest(target, ":modal")) return;
			focusEnd(element, target === guards[0] || ancestorsOf(element).includes(target));
		};
		document.addEventListener("focusin", sendBack);
		return () => {
			document.removeEventListener("focusin", sendBack);
			for (const guard of guards) guard.remove();
		};
	}
	function giveFocusBack(opener) {
		const id = opener && idOf(opener);
		const focus = () => tryFocus(opener) || !!id && tryFocus(document.getElementById(id));
		if (opener !== document.body && !focus()) queueMicrotask(focus);
	}
	function turnOn(trap, context) {
		const all = traps();
		const inner = all.find(({ element }) => context.contains(element));
		if (inner) {
			trap.opener = inner.opener;
			all.splice(all.indexOf(inner), 0, trap);
		} else {
			all.at(-1)?.release();
			all.push(trap);
			trap.release = trap.hold();
		}
		return () => {
			const index = all.indexOf(trap);
			all.splice(index, 1);
			if (index < all.length) return void (all[index].opener = trap.opener);
			trap.release();
			const below = all.at(-1);
			if (below) below.release = below.hold();
			giveFocusBack(trap.opener);
		};
	}
	function setup(element, context) {
		if (!context.expression.trim()) throw new Error("c-trap needs a condition, as in c-trap=\"open\".");
		context.keepAttributes(element);
		const hasFocus = () => is(element, ":focus-within") || element.contains(focusIn(element));
		let turnOff;
		let cameFrom = document.activeElement;
		const noteOrigin = ({ relatedTarget }) => {
			if (isElement(relatedTarget) && !context.contains(relatedTarget)) cameFrom = relatedTarget;
		};
		element.addEventListener("focusin", noteOrigin);
		function hold() {
			const cleanups = [makeRestInert(element, context), keepFocusInside(element, context)];
			if (!hasFocus() && !findAll(element, "[autofocus]").some(tryFocus)) focusEnd(element);
			return () => runCleanups(cleanups);
		}
		function follow(isOn) {
			if (isOn === !!turnOff) return;
			turnOff?.();
			const opener = hasFocus() ? cameFrom : document.activeElement;
			turnOff = isOn ? turnOn({
				element,
				opener,
				hold
			}, context) : void 0;
		}
		context.effect(() => follow(!!context.evaluate()));
		context.onCleanup(() => {
			element.removeEventListener("focusin", noteOrigin);
			follow(false);
		});
	}
	const presenceDirectives = [
		teleport,
		transition$1,
		{
			name: "trap",
			modifiers: [],
			setup
		}
	];
	const refBinding = (node, name) => attachedBinding(node, `c-ref=${name}`, (element, attachment) => {
		const { refs } = runtimeAt(attachment.scope);
		const plainRefs = toRaw(refs);
		untracked(() => refs[name] = element);
		attachment.update = () => plainRefs[name] = element;
		attachment.add(() => plainRefs[name] === element && delete refs[name]);
	});
	const ref = {
		name: "ref",
		modifiers: [],
		order: -1,
		compile: ({ expression }, { node, early }) => early.push(refBinding(node, expression.trim()))
	};
	const builtIn = /* @__PURE__ */ new Map();
	const defined = () => shared("directives", () => /* @__PURE__ */ new Map());
	const waiting$3 = () => shared("waitingDirectives", () => /* @__PURE__ */ new Map());
	const RESERVED = /^(app|cloak|define|else|else-if|for|if|ifnot|key|pre|preserve|props)$/;
	const directiveNamed = (name) => defined().get(name) ?? builtIn.get(name);
	const tableVersion = () => defined().size;
	function registerDirective(directive, table = builtIn) {
		table.set(directive.name, directive);
		const starts = [...waiting$3().get(directive.name) ?? []];
		waiting$3().delete(directive.name);
		runCleanups(starts);
	}
	function whenDefined(name, start) {
		const starts = waiting$3().get(name) ?? /* @__PURE__ */ new Set();
		waiting$3().set(name, starts.add(start));
		return () => void starts.delete(start);
	}
	function defineDirective(name, setup, options) {
		const refuse = (reason) => {
			throw new TypeError(`defineDirective("${name}") ${reason}.`);
		};
		if (typeof name !== "string" || !/^[a-z][\w-]*$/i.test(name)) refuse("needs a name of letters, digits and dashes, such as \"date-picker\"");
		const written = name.replace(/^c-/, "").replace(/(?<=[a-z\d])[A-Z]/g, "-$&");
		if (RESERVED.test(written)) refuse(`cannot replace c-${written}`);
		if (typeof setup !== "function") refuse("needs a function");
		registerDirective({
			name: written.toLowerCase(),
			modifiers: options?.modifiers,
			ownsContent: options?.ownsContent,
			setup(element, context) {
				keepWidgetAttributes(element);
				return setup(element, context);
			}
		}, defined());
	}
	const directiveNameIn = (attribute) => attribute.startsWith("c-") ? /^c-([^:.]+)/.exec(attribute)?.[1] : void 0;
	function readUse(attribute, expression) {
		const [head, ...modifiers] = attribute.split(/\.(?!(?<=\.\d+\.)\d+m?s)/);
		const [, name, argument] = /^c-([^:]+):?(.*)$/s.exec(head);
		return {
			attribute,
			name,
			argument,
			modifiers,
			expression,
			place: `${attribute}="${expression}"`
		};
	}
	function checkUse(use, { modifiers: known, ...row }) {
		if (use.argument && !row.setup && !row.takesArgument) throw new Error(`c-${use.name} takes nothing after a colon.`);
		const unknown = known && use.modifiers.find((word) => !known.includes(word) && !(known[0] && /^\d/.test(word)));
		if (unknown === void 0) return;
		const hint = known.length ? `It has ${known.map((word) => "." + word).join(", ")}.` : "";
		throw new Error(`"${unknown}" is no modifier of c-${use.name}. ${hint || "It has none."}`);
	}
	const convert = (value, scope) => toText(callIfFunction(value, scope));
	function write$1(element, value, previous) {
		const shown = toText(value);
		if (!isFirstWrite(previous)) bindText(element, shown);
		else if (previous === CREATED || element.firstElementChild || element.textContent !== shown) element.textContent = shown;
		return value;
	}
	const text = {
		name: "text",
		modifiers: [],
		ownsContent: true,
		compile(use, { node, compiler, bindings }) {
			if (node.localName === "script") return;
			bindings.push(createBinding({
				node,
				read: expressionIn(compiler, use, convert),
				write: write$1
			}));
		}
	};
	const READ_BY_COMPILER = "app define else else-if for if ifnot key pre preserve props";
	function installDirectives() {
		if (directiveNamed(cloak.name)) return;
		installMagics();
		for (const directive of [
			bind$1,
			cloak,
			effect$1,
			html$1,
			init,
			model,
			on,
			ref,
			show,
			text
		]) registerDirective(directive);
		for (const directive of presenceDirectives) registerDirective(directive);
		for (const name of READ_BY_COMPILER.split(" ")) registerDirective({
			name,
			modifiers: []
		});
	}
	function createOwn(owner, keepsContent) {
		const owned = /* @__PURE__ */ new Map();
		owner.add(() => {
			for (const [node, [element, remove]] of owned) if (!(keepsContent() && contains(element, node))) remove();
		});
		return (node, element) => {
			const remove = ownNode(node, element);
			if (owner.hasEnded) remove();
			else owned.set(node, [element, remove]);
			return () => void (owned.delete(node) && remove());
		};
	}
	let isDrawingAll = false;
	function drawAll(work) {
		const outer = isDrawingAll;
		isDrawingAll = true;
		try {
			work();
		} finally {
			isDrawingAll = outer;
		}
	}
	const positionOf$3 = (job) => job.m;
	const isInComponent = (node) => isElement(node) && (isComponentTag(node) || isInComponent(parentOf(node)));
	function runWaitingJobs(tree) {
		for (const job of queuedJobs()) if (job instanceof ComparisonEffect) job.run();
		const positions = queuedJobs().filter((job) => positionOf$3(job)?.tree === tree);
		for (const job of positions.sort((a, b) => a.order - b.order)) job.run();
		const isInOtherTree = (m) => m?.tree !== tree && isInComponent(m?.host);
		if (queuedJobs().map(positionOf$3).some(isInOtherTree)) return;
		for (const job of queuedJobs()) if (job instanceof DirectiveEffect && job.tree === tree) job.run();
	}
	const inPlacePart = {
		create(m, { source, input }, element) {
			const memory = m.state = [];
			m.node = element;
			m.value = source;
			source.bindings.forEach(() => memory.push(element, ADOPTED));
			fillBindings(m, input);
		},
		update: (m, { input }) => fillBindings(m, input),
		remove: releaseBindings
	};
	function inPlaceView(bindings) {
		const source = { bindings: inWritingOrder(bindings) };
		return (scope) => new PartValue(inPlacePart, source, scope);
	}
	function drawIfDue(m, view, scope) {
		if (isDrawingAll || m.key !== scope) draw(m, view, m.key = scope, 0);
	}
	function drawFirst(m, view, scope, place) {
		draw(m, view, m.key = scope, 0, place);
		return m;
	}
	function isolatedBinding(node, bindings) {
		const view = inPlaceView(bindings);
		return createBinding({
			node,
			isLate: bindings.some(({ isLate }) => isLate),
			release: dispose,
			write(element, scope, previous, m) {
				if (!(previous instanceof Mounted)) return drawFirst(new Mounted(m, element, m.tree), view, scope, element);
				drawIfDue(previous, view, scope);
				return previous;
			}
		});
	}
	const isolatedPart = {
		showsData: true,
		create(m, { source, input }, place) {
			m.type = source;
			drawFirst(wrap$1(m), source, input, place);
		},
		update: (m, { source, input }) => m.type === source && drawIfDue(m.children[0], source, input),
		remove: disposeChildren
	};
	const isolatedView = (view) => (scope) => new PartValue(isolatedPart, view, scope);
	function mapToClone(element, clone) {
		const [lives, clones] = [element, clone].map((root) => document.createTreeWalker(root));
		const copies = /* @__PURE__ */ new Map([[element, clone]]);
		while (lives.nextNode()) copies.set(lives.currentNode, clones.nextNode());
		return copies;
	}
	function restoreAttributes(copy, markup) {
		for (const name of [...copy.getAttributeNames(), ...markup.getAttributeNames()]) copyAttribute(copy, markup, name);
	}
	function cloneAsWritten(element, undo) {
		const clone = inertDocument().importNode(element, true);
		const copies = mapToClone(element, clone);
		const [markups, owned, leaving] = [
			markupCopies(),
			ownedNodes(),
			leavingElements()
		];
		for (const [live, copy] of copies) {
			if (markups.has(live)) restoreAttributes(copy, markups.get(live));
			if (isElement(live) && isFormField(live)) copyField(live, copy);
		}
		undo(clone);
		for (const [live, copy] of copies) {
			const widgetElement = owned.get(live);
			if (widgetElement && contains(live, widgetElement)) parentOf(copy)?.replaceChild(copies.get(widgetElement), copy);
			else if (widgetElement || leaving.has(live)) removeNode(copy);
		}
		return clone;
	}
	const observedRoots = /* @__PURE__ */ new Set();
	const startedRoots$1 = () => shared("roots", () => /* @__PURE__ */ new Map());
	const runningBehaviours = () => shared("runningBehaviours", () => /* @__PURE__ */ new Map());
	const behaviours = () => shared("behaviours", () => []);
	const nameOf = (behaviour) => behaviour.attributes[0];
	const runsIn = (root, behaviour) => runningBehaviours().get(root)?.has(nameOf(behaviour)) ?? true;
	const MANY_NODES = 16;
	function isActive(node, behaviour) {
		for (const root of startedRoots$1().keys()) if (contains(root, node) && (!behaviour || runsIn(root, behaviour))) return !closestAround(node, "[c-pre]");
		return false;
	}
	function enterElement(behaviour, element) {
		if (isActive(element, behaviour)) attempt(() => behaviour.enter(element), "start", element);
	}
	function enterBehaviour(behaviour, node) {
		const selectors = behaviour.selector?.() ?? behaviour.attributes.map((name) => `[${name}]`);
		for (const selector of [selectors].flat()) for (const element of findAll(node, selector)) enterElement(behaviour, element);
	}
	function enter$1(node) {
		for (const behaviour of behaviours()) enterBehaviour(behaviour, node);
	}
	function enterAll(nodes) {
		const elements = nodes.filter(isElement);
		const starts = elements.length > MANY_NODES ? elements.map((node) => node.parentNode) : elements;
		for (const node of new Set(starts)) if (node) enter$1(node);
	}
	function arrive$1(nodes, parent = nodes[0]?.parentNode) {
		if (!parent) return;
		const present = nodes.filter((node) => node.parentNode === parent);
		for (const behaviour of present.length ? behaviours() : []) if (isActive(present[0], behaviour)) behaviour.swapped?.(present);
		if (nodes.some((node) => node.parentNode !== parent)) enter$1(parent);
		else enterAll(nodes);
		notifyMorphed([parent]);
	}
	function notice$3(records) {
		if (!records) return observedRoots.forEach(enter$1);
		const added = [];
		for (const { target, attributeName, addedNodes } of records) if (attributeName) {
			for (const behaviour of behaviours()) if (behaviour.attributes.includes(attributeName)) enterElement(behaviour, target);
		} else if (addedNodes.length > MANY_NODES) added.push(target);
		else for (let index = 0; index < addedNodes.length; index++) added.push(addedNodes[index]);
		enterAll(added);
	}
	function updateWatcher() {
		const attributes = behaviours().flatMap((behaviour) => behaviour.attributes);
		setWatcher(observedRoots.size ? {
			roots: observedRoots,
			attributes,
			notice: notice$3
		} : void 0);
	}
	function startBehaviour(root, behaviour, setup) {
		const name = nameOf(behaviour);
		const known = behaviours().find((each) => nameOf(each) === name);
		if (!known) behaviours().push(behaviour);
		const stopRoot = startedRoots$1().get(root);
		if (known && stopRoot && !runningBehaviours().has(root)) return stopRoot;
		const running = runningBehaviours().get(root) ?? /* @__PURE__ */ new Map();
		if (running.has(name)) return running.get(name);
		if (!stopRoot) {
			runningBehaviours().set(root, running);
			startedRoots$1().set(root, () => {
				const stops = [...running.values()];
				running.clear();
				runCleanups(stops);
			});
		}
		const cleanups = [() => {
			running.delete(name);
			if (running.size) return;
			runningBehaviours().delete(root);
			startedRoots$1().delete(root);
			observedRoots.delete(root);
			updateWatcher();
		}];
		const stop = () => runCleanups(cleanups);
		running.set(name, stop);
		checks.rootStarted?.(root);
		followUser();
		observedRoots.add(root);
		updateWatcher();
		enterBehaviour(known ?? behaviour, root);
		if (setup) cleanups.push(setup(root));
		return stop;
	}
	const saveSource = (element) => cloneAsWritten(element, (clone) => behaviours().forEach((each) => each.save?.(element, clone)));
	const syntaxes = /* @__PURE__ */ new Map();
	const isSyntaxRoot = (element) => syntaxes.size > 0 && [...syntaxes.keys()].some((name) => element.hasAttribute(name));
	const usesSyntax = (element) => [...syntaxes.values()].some(({ isDirective }) => element.getAttributeNames().some(isDirective));
	const surroundingsSources = /* @__PURE__ */ new WeakMap();
	const APP = /* @__PURE__ */ Symbol.for("blockframe.app");
	const scopesAround = /* @__PURE__ */ new WeakMap();
	const displacedScopes = /* @__PURE__ */ new WeakMap();
	const slotSources = /* @__PURE__ */ new WeakMap();
	const slotsOf = /* @__PURE__ */ new WeakMap();
	function appAt(node) {
		for (; node; node = parentOf(node)) {
			const app = node[APP];
			if (app || displacedScopes.has(node)) return app ?? displacedScopes.get(node)?.app;
		}
	}
	function noteSurroundings(element, scope, slotSource) {
		if (scopesAround.get(element) !== scope) trigger(surroundingsSources.get(element));
		if (!scope.isIsland) followHandlers(scope);
		scopesAround.set(element, scope);
		if (slotSource) slotSources.set(element, slotSource);
	}
	function nestedAppBinding(node, slotSource) {
		const start = attachedBinding(node, "c-app", (element, attachment) => {
			attachment.update = () => afterRender(() => element[APP] ? element[APP].render() : enter$1(element));
			attachment.add(() => {
				if (scopesAround.get(element) === attachment.scope) scopesAround.delete(element);
			});
		});
		return createBinding({
			...start,
			isLate: true,
			write(element, scope, previous, m) {
				noteSurroundings(element, scope, slotSource);
				return start.write(element, scope, previous, m);
			}
		});
	}
	const surroundingsBinding = (node, slotSource) => createBinding({
		node,
		write(element, scope) {
			noteSurroundings(element, scope, slotSource);
			if (element[APP]) afterRender(() => element[APP]?.render());
			return ALWAYS;
		}
	});
	const placedNodes = /* @__PURE__ */ new WeakMap();
	function findWithPlaced(root, selector) {
		const inPlaced = findAll(root, "template").flatMap((each) => placedNodes.get(each)?.() ?? []).flatMap((node) => findWithPlaced(node, selector));
		return [.../* @__PURE__ */ new Set([...findAll(root, selector), ...inPlaced])];
	}
	const isPreserved = (element) => element.hasAttribute("c-preserve");
	const hasForeignContent = (element) => renderedElements.has(element) || isPreserved(element);
	const isCustom = (element) => nameOf$2(element).includes("-") || element.hasAttribute("is");
	function canBecome(live, next) {
		const name = nameOf$2(live);
		if (name !== nameOf$2(next)) return false;
		if (name === "SCRIPT" || name === "script") return live.isEqualNode(next);
		return !isPreserved(live) || isPreserved(next) || renderedElements.has(live);
	}
	function reachOf(root) {
		const owned = ownedNodes();
		const known = /* @__PURE__ */ new Map([[root, true], [null, true]]);
		const wrappers = /* @__PURE__ */ new Map();
		function reachesChildren(parent) {
			let reaches = known.get(parent);
			if (reaches === void 0) {
				reaches = isInReach(parent) && !(isElement(parent) && hasForeignContent(parent));
				known.set(parent, reaches);
			}
			return reaches;
		}
		function isInReach(node) {
			if (node === root) return true;
			const widgetElement = owned.get(node);
			if (widgetElement && contains(node, widgetElement)) wrappers.set(widgetElement, node);
			if (widgetElement) return false;
			if (reachesChildren(parentOf(node))) return true;
			return wrappers.has(node) && reachesChildren(parentOf(wrappers.get(node)));
		}
		return isInReach;
	}
	const findInReach = (root, selector) => findAll(root, selector).filter(reachOf(root));
	function addAncestors(set, node, root) {
		while (node !== root && (node = parentOf(node)) && !set.has(node)) set.add(node);
	}
	var Pairing = class {
		constructor(target, incoming, isTargetKept) {
			this.target = target;
			this.incoming = incoming;
			this.isTargetKept = isTargetKept;
			this.lives = /* @__PURE__ */ new Map();
			this.nexts = /* @__PURE__ */ new Map();
			this.wantedInside = /* @__PURE__ */ new Map();
			this.holders = /* @__PURE__ */ new Set();
			this.mustVisit = /* @__PURE__ */ new Set();
		}
		pair(live, next) {
			if (markupIdOf(live) || idOf(next) || !this.add(live, next)) return;
			addAncestors(this.mustVisit, live, this.target);
			addAncestors(this.mustVisit, next, this.incoming);
		}
		pairIds() {
			const lives = this.indexById(this.target);
			for (const [id, next] of this.indexById(this.incoming)) {
				const live = lives.get(id);
				if (live && next) this.add(live, next);
			}
			for (const template of findAll(this.incoming, "template")) addAncestors(this.mustVisit.add(template), template, this.incoming);
		}
		indexById(root) {
			const copies = markupCopies();
			const elements = /* @__PURE__ */ new Map();
			for (const element of findInReach(root, "[id]")) {
				const id = markupIdOf(element, copies);
				if (!id) continue;
				const isRepeated = elements.has(id);
				if (isRepeated) addAncestors(this.mustVisit, element, root);
				elements.set(id, isRepeated ? null : element);
			}
			return elements;
		}
		add(live, next) {
			if (this.nexts.has(live) || this.lives.has(next) || this.isTargetKept && live === this.target || !canBecome(live, next)) return false;
			this.lives.set(next, live);
			this.nexts.set(live, next);
			addAncestors(this.holders, live, this.target);
			for (let up = parentOf(next); up && up !== this.incoming; up = parentOf(up)) if (!this.wantedInside.get(up)?.push(live)) this.wantedInside.set(up, [live]);
			return true;
		}
	};
	function placeOf(element, target) {
		const holder = closestAround(element, "[id]");
		if (!holder || contains(holder, target)) return "";
		const id = markupIdOf(holder);
		return id === null ? placeOf(holder, target) : id === idOf(target) ? "" : id;
	}
	function zipAlike(live, incoming, describe) {
		const waiting = /* @__PURE__ */ new Map();
		for (const element of live.reverse()) {
			const description = element.localName + describe(element);
			if (!waiting.get(description)?.push(element)) waiting.set(description, [element]);
		}
		return incoming.flatMap((element) => {
			const counterpart = waiting.get(element.localName + describe(element))?.pop();
			return counterpart ? [[counterpart, element]] : [];
		});
	}
	function pairByOrder(target, incoming, selector, describe) {
		const copies = markupCopies();
		const unnamed = (root) => findInReach(root, selector).filter((each) => !markupIdOf(each, copies) && describe(each));
		const lives = unnamed(target);
		if (!lives.length) return [];
		return zipAlike(lives, unnamed(incoming), (each) => describe(each) + placeOf(each, target));
	}
	const modelOf = (field) => field.getAttributeNames().find((name) => /^c-model\b/.test(name));
	function describeField$1(field) {
		const markup = markupCopies().get(field) ?? field;
		const model = modelOf(markup);
		return [
			markup.type,
			markup.name,
			model && markup.getAttribute(model)
		].join();
	}
	function judge(field, pairing, submitted) {
		const isSubmitted = !!submitted && field.form === submitted;
		if (!isSubmitted && modelOf(field)) return () => true;
		if (!(isSubmitted ? isChangedSinceSent(field) : holdsEdit(field))) return void 0;
		const description = describeField$1(field);
		const sentOver = isAsSent(field) ? readDefault(field) : void 0;
		return () => (pairing.nexts.has(field) || describeField$1(field) === description) && (sentOver === void 0 || isSameState(sentOver, readDefault(field)));
	}
	function followFields(target, incoming, pairing, submitted) {
		const entries = findInReach(target, FIELDS).map((field) => ({
			field,
			state: readField(field),
			keepsState: judge(field, pairing, submitted)
		}));
		const held = /* @__PURE__ */ new Set([document.activeElement]);
		for (const { field, keepsState } of entries) if (keepsState) held.add(field);
		if (entries.some(({ field }) => held.has(field))) {
			for (const [live, next] of pairByOrder(target, incoming, FIELDS, describeField$1)) if (held.has(live)) pairing.pair(live, next);
		}
		return () => {
			const settled = entries.filter(({ field }) => !isComposing(field));
			const kept = new Set(settled.filter(({ keepsState }) => keepsState?.()));
			for (const entry of settled) if (!kept.has(entry)) resetField(entry.field);
			for (const { field, state } of kept) {
				writeField(field, state);
				if (isSelect(field) && field.selectedIndex < 0) resetField(field);
			}
			for (const { field } of settled) if (!isEdited(field)) forgetEdit(field);
			return settled.flatMap(({ field, state }) => isSameState(state, readField(field)) ? [] : field);
		};
	}
	function morphAttribute(live, next, markup, name) {
		const before = live.getAttribute(name);
		attempt(() => {
			if (markup !== live && /^(class|style)$/.test(name)) applyChange(live, name, markup.getAttribute(name), next.getAttribute(name));
			else copyAttribute(live, next, name);
			if (markup !== live) copyAttribute(markup, next, name);
		}, "morph", live);
		return live.getAttribute(name) !== before;
	}
	function morphAttributes(live, next, markup = live) {
		let hasChanged = false;
		for (const name of next.getAttributeNames()) {
			if (markup.getAttribute(name) === next.getAttribute(name)) continue;
			hasChanged = morphAttribute(live, next, markup, name) || hasChanged;
		}
		for (const name of markup.getAttributeNames()) {
			if (name === "open" || next.hasAttribute(name)) continue;
			hasChanged = morphAttribute(live, next, markup, name) || hasChanged;
		}
		return hasChanged;
	}
	function mayMatch(live, next, pairing) {
		if (pairing.nexts.has(live) || !canBecome(live, next)) return false;
		const id = idOf(live) && markupIdOf(live);
		return !id || id === idOf(next);
	}
	function isAligned(lives, nexts, pairing) {
		if (lives.length !== nexts.length) return false;
		return nexts.every((next, index) => {
			const live = lives[index];
			if (!isElement(next)) return live.nodeType === next.nodeType;
			const paired = pairing.lives.get(next);
			if (paired) return paired === live;
			const wanted = pairing.wantedInside.get(next);
			return isElement(live) && mayMatch(live, next, pairing) && (!wanted || contains(live, wanted[0]));
		});
	}
	function matchElements(lives, nexts, pairing) {
		const indexes = new Map(lives.map((live, index) => [live, index]));
		const matches = nexts.map((next) => pairing.lives.get(next));
		const free = new Set(lives.filter((live) => isElement(live) && !pairing.nexts.has(live)));
		const isOpen = (index) => !matches[index] && isElement(nexts[index]);
		const take = (index, live) => {
			const fits = free.has(live) && mayMatch(live, nexts[index], pairing);
			if (fits) free.delete(matches[index] = live);
			return fits;
		};
		const childAround = (node) => {
			while (node && !indexes.has(node)) node = parentOf(node);
			return node;
		};
		nexts.forEach((next, index) => {
			if (!isOpen(index)) return;
			pairing.wantedInside.get(next)?.some((wanted) => take(index, childAround(wanted)));
		});
		const open = [...nexts.keys()].filter(isOpen);
		const rest = [...free];
		const takeIfEqual = (index, live) => index !== void 0 && isOpen(index) && !!live?.isEqualNode(nexts[index]) && take(index, live);
		for (let step = 0; takeIfEqual(open[step], rest[step]);) step++;
		for (let step = -1; takeIfEqual(open.at(step), rest.at(step));) step--;
		const copies = markupCopies();
		const queues = /* @__PURE__ */ new Map();
		for (const live of [...free].reverse()) {
			const key = `${nameOf$2(live)} ${markupIdOf(live, copies) ?? ""}`;
			if (!queues.has(key)) queues.set(key, {
				ahead: [],
				passed: []
			});
			queues.get(key).ahead.push(indexes.get(live));
		}
		let reached = -1;
		nexts.forEach((next, index) => {
			for (const id of isOpen(index) ? [idOf(next) ?? "", ""] : []) {
				const queue = queues.get(`${nameOf$2(next)} ${id}`);
				if (!queue) continue;
				while (queue.ahead.at(-1) < reached) queue.passed.push(queue.ahead.pop());
				if (take(index, lives[queue.ahead.pop() ?? queue.passed.pop()])) break;
			}
			reached = indexes.get(matches[index]) ?? reached;
		});
		return matches;
	}
	var Idiomorph = (function() {
		"use strict";
		const noOp = () => {};
		const defaults = {
			morphStyle: "outerHTML",
			callbacks: {
				beforeNodeAdded: noOp,
				afterNodeAdded: noOp,
				beforeNodeMorphed: noOp,
				afterNodeMorphed: noOp,
				beforeNodeRemoved: noOp,
				afterNodeRemoved: noOp,
				beforeAttributeUpdated: noOp
			},
			head: {
				style: "merge",
				shouldPreserve: (elt) => elt.getAttribute("im-preserve") === "true",
				shouldReAppend: (elt) => elt.getAttribute("im-re-append") === "true",
				shouldRemove: noOp,
				afterHeadMorphed: noOp
			},
			restoreFocus: true
		};
		function morph(oldNode, newContent, config = {}) {
			const oldElt = normalizeElement(oldNode);
			const newNode = normalizeParent(newContent);
			return withHeadBlocking(createMorphContext(oldElt, newNode, config), oldElt, newNode, (ctx) => {
				const morphedNodes = saveAndRestoreFocus(ctx, () => {
					if (ctx.morphStyle === "innerHTML") {
						morphChildren(ctx, oldElt, newNode);
						return Array.from(oldElt.childNodes);
					} else return morphOuterHTML(ctx, oldElt, newNode);
				});
				ctx.pantry.remove();
				return morphedNodes;
			});
		}
		function morphOuterHTML(ctx, oldNode, newNode) {
			const oldParent = normalizeParent(oldNode);
			morphChildren(ctx, oldParent, newNode, oldNode, oldNode.nextSibling);
			return Array.from(oldParent.childNodes);
		}
		function saveAndRestoreFocus(ctx, fn) {
			if (!ctx.config.restoreFocus) return fn();
			let activeElement = ctx.doc.activeElement;
			if (!(is.inputElement(activeElement) || is.textAreaElement(activeElement))) return fn();
			const { id: activeElementId, selectionStart, selectionEnd } = activeElement;
			const results = fn();
			if (activeElementId && activeElementId !== ctx.doc.activeElement?.getAttribute("id")) {
				activeElement = ctx.target.querySelector(`[id="${CSS.escape(activeElementId)}"]`);
				activeElement?.focus();
			}
			if (activeElement && !activeElement.selectionEnd && selectionEnd) try {
				activeElement.setSelectionRange(selectionStart, selectionEnd);
			} catch {}
			return results;
		}
		const morphChildren = (function() {
			function morphChildren(ctx, oldParent, newParent, insertionPoint = null, endPoint = null) {
				if (is.templateElement(oldParent) && is.templateElement(newParent)) {
					oldParent = oldParent.content;
					newParent = newParent.content;
				}
				insertionPoint ||= oldParent.firstChild;
				for (const newChild of newParent.childNodes) {
					if (insertionPoint && insertionPoint != endPoint) {
						const bestMatch = findBestMatch(ctx, newChild, insertionPoint, endPoint);
						if (bestMatch) {
							if (bestMatch !== insertionPoint) removeNodesBetween(ctx, insertionPoint, bestMatch);
							morphNode(bestMatch, newChild, ctx);
							insertionPoint = bestMatch.nextSibling;
							continue;
						}
					}
					if (is.element(newChild)) {
						const newChildId = newChild.getAttribute("id");
						if (ctx.persistentIds.has(newChildId)) {
							const movedChild = moveBeforeById(oldParent, newChildId, insertionPoint, ctx);
							morphNode(movedChild, newChild, ctx);
							insertionPoint = movedChild.nextSibling;
							continue;
						}
					}
					const insertedNode = createNode(oldParent, newChild, insertionPoint, ctx);
					if (insertedNode) insertionPoint = insertedNode.nextSibling;
				}
				while (insertionPoint && insertionPoint != endPoint) {
					const tempNode = insertionPoint;
					insertionPoint = insertionPoint.nextSibling;
					removeNode(ctx, tempNode);
				}
			}
			function createNode(oldParent, newChild, insertionPoint, ctx) {
				if (ctx.callbacks.beforeNodeAdded(newChild) === false) return null;
				if (ctx.idMap.has(newChild)) {
					const newEmptyChild = ctx.doc.createElementNS(newChild.namespaceURI, newChild.localName);
					oldParent.insertBefore(newEmptyChild, insertionPoint);
					morphNode(newEmptyChild, newChild, ctx);
					ctx.callbacks.afterNodeAdded(newEmptyChild);
					return newEmptyChild;
				} else {
					const newClonedChild = ctx.doc.importNode(newChild, true);
					oldParent.insertBefore(newClonedChild, insertionPoint);
					ctx.callbacks.afterNodeAdded(newClonedChild);
					return newClonedChild;
				}
			}
			const findBestMatch = (function() {
				function findBestMatch(ctx, node, startPoint, endPoint) {
					let softMatch = null;
					let nextSibling = node.nextSibling;
					let siblingSoftMatchCount = 0;
					let cursor = startPoint;
					while (cursor && cursor != endPoint) {
						if (isSoftMatch(cursor, node)) {
							if (isIdSetMatch(ctx, cursor, node)) return cursor;
							if (softMatch === null) {
								if (!ctx.idMap.has(cursor)) softMatch = cursor;
							}
						}
						if (softMatch === null && nextSibling && isSoftMatch(cursor, nextSibling)) {
							siblingSoftMatchCount++;
							nextSibling = nextSibling.nextSibling;
							if (siblingSoftMatchCount >= 2) softMatch = void 0;
						}
						if (ctx.activeElementAndParents.includes(cursor)) break;
						cursor = cursor.nextSibling;
					}
					return softMatch || null;
				}
				function isIdSetMatch(ctx, oldNode, newNode) {
					let oldSet = ctx.idMap.get(oldNode);
					let newSet = ctx.idMap.get(newNode);
					if (!newSet || !oldSet) return false;
					for (const id of oldSet) if (newSet.has(id)) return true;
					return false;
				}
				function isSoftMatch(oldNode, newNode) {
					const oldElt = oldNode;
					const newElt = newNode;
					return oldElt.nodeType === newElt.nodeType && oldElt.tagName === newElt.tagName && (!oldElt.getAttribute?.("id") || oldElt.getAttribute?.("id") === newElt.getAttribute?.("id"));
				}
				return findBestMatch;
			})();
			function removeNode(ctx, node) {
				if (node === ctx.pantry) return;
				if (ctx.idMap.has(node)) moveBefore(ctx.pantry, node, null);
				else {
					if (ctx.callbacks.beforeNodeRemoved(node) === false) return;
					node.parentNode?.removeChild(node);
					ctx.callbacks.afterNodeRemoved(node);
				}
			}
			function removeNodesBetween(ctx, startInclusive, endExclusive) {
				let cursor = startInclusive;
				while (cursor && cursor !== endExclusive) {
					let tempNode = cursor;
					cursor = cursor.nextSibling;
					removeNode(ctx, tempNode);
				}
				return cursor;
			}
			function moveBeforeById(parentNode, id, after, ctx) {
				const selector = `[id="${CSS.escape(id)}"]`;
				const target = ctx.target.getAttribute?.("id") === id && ctx.target || ctx.target.querySelector(selector) || ctx.pantry.querySelector(selector);
				removeElementFromAncestorsIdMaps(target, ctx);
				moveBefore(parentNode, target, after);
				return target;
			}
			function removeElementFromAncestorsIdMaps(element, ctx) {
				const id = element.getAttribute("id");
				while (element = element.parentNode) {
					let idSet = ctx.idMap.get(element);
					if (idSet) {
						idSet.delete(id);
						if (!idSet.size) ctx.idMap.delete(element);
					}
				}
			}
			function moveBefore(parentNode, element, after) {
				if (parentNode.moveBefore) try {
					parentNode.moveBefore(element, after);
				} catch (e) {
					parentNode.insertBefore(element, after);
				}
				else parentNode.insertBefore(element, after);
			}
			return morphChildren;
		})();
		const morphNode = (function() {
			function morphNode(oldNode, newContent, ctx) {
				if (ctx.ignoreActive && oldNode === ctx.doc.activeElement) return null;
				if (ctx.callbacks.beforeNodeMorphed(oldNode, newContent) === false) return oldNode;
				if (is.headElement(oldNode) && ctx.head.style === "none") {} else if (is.headElement(oldNode) && ctx.head.style !== "morph") handleHeadElement(oldNode, newContent, ctx);
				else {
					morphAttributes(oldNode, newContent, ctx);
					if (!ignoreValueOfActiveElement(oldNode, ctx)) morphChildren(ctx, oldNode, newContent);
				}
				ctx.callbacks.afterNodeMorphed(oldNode, newContent);
				return oldNode;
			}
			function morphAttributes(oldNode, newNode, ctx) {
				let type = newNode.nodeType;
				if (type === 1) {
					const oldElt = oldNode;
					const newElt = newNode;
					const oldAttributes = oldElt.attributes;
					const newAttributes = newElt.attributes;
					for (const newAttribute of newAttributes) {
						if (oldElt.getAttribute(newAttribute.name) === newAttribute.value) continue;
						if (ignoreAttribute(newAttribute.name, oldElt, "update", ctx)) continue;
						oldElt.setAttributeNode(newAttribute.cloneNode());
					}
					for (let i = oldAttributes.length - 1; 0 <= i; i--) {
						const oldAttribute = oldAttributes[i];
						if (!oldAttribute) continue;
						if (!newElt.hasAttribute(oldAttribute.name)) {
							if (ignoreAttribute(oldAttribute.name, oldElt, "remove", ctx)) continue;
							oldElt.removeAttribute(oldAttribute.name);
						}
					}
					if (!ignoreValueOfActiveElement(oldElt, ctx)) syncInputValue(oldElt, newElt, ctx);
				}
				if (type === 8 || type === 3) {
					if (oldNode.nodeValue !== newNode.nodeValue) oldNode.nodeValue = newNode.nodeValue;
				}
			}
			function syncInputValue(oldElement, newElement, ctx) {
				if (is.inputElement(oldElement) && is.inputElement(newElement) && newElement.type !== "file") {
					let newValue = newElement.value;
					let oldValue = oldElement.value;
					syncBooleanAttribute(oldElement, newElement, "checked", ctx);
					syncBooleanAttribute(oldElement, newElement, "disabled", ctx);
					if (!newElement.hasAttribute("value")) {
						if (!ignoreAttribute("value", oldElement, "remove", ctx)) {
							oldElement.value = "";
							oldElement.removeAttribute("value");
						}
					} else if (oldValue !== newValue) {
						if (!ignoreAttribute("value", oldElement, "update", ctx)) {
							oldElement.setAttribute("value", newValue);
							oldElement.value = newValue;
						}
					}
				} else if (is.optionElement(oldElement) && is.optionElement(newElement)) syncBooleanAttribute(oldElement, newElement, "selected", ctx);
				else if (is.textAreaElement(oldElement) && is.textAreaElement(newElement)) {
					let newValue = newElement.value;
					let oldValue = oldElement.value;
					if (ignoreAttribute("value", oldElement, "update", ctx)) return;
					if (newValue !== oldValue) oldElement.value = newValue;
					if (oldElement.firstChild && oldElement.firstChild.nodeValue !== newValue) oldElement.firstChild.nodeValue = newValue;
				}
			}
			function syncBooleanAttribute(oldElement, newElement, attributeName, ctx) {
				const newLiveValue = newElement[attributeName];
				if (newLiveValue !== oldElement[attributeName]) {
					const ignoreUpdate = ignoreAttribute(attributeName, oldElement, "update", ctx);
					if (!ignoreUpdate) oldElement[attributeName] = newElement[attributeName];
					if (newLiveValue) {
						if (!ignoreUpdate) oldElement.setAttribute(attributeName, "");
					} else if (!ignoreAttribute(attributeName, oldElement, "remove", ctx)) oldElement.removeAttribute(attributeName);
				}
			}
			function ignoreAttribute(attr, element, updateType, ctx) {
				if (attr === "value" && ctx.ignoreActiveValue && element === ctx.doc.activeElement) return true;
				return ctx.callbacks.beforeAttributeUpdated(attr, element, updateType) === false;
			}
			function ignoreValueOfActiveElement(possibleActiveElement, ctx) {
				return !!ctx.ignoreActiveValue && possibleActiveElement === ctx.doc.activeElement && possibleActiveElement !== ctx.doc.body;
			}
			return morphNode;
		})();
		function withHeadBlocking(ctx, oldNode, newNode, callback) {
			if (ctx.head.block && ctx.head.style !== "none") {
				const oldHead = oldNode.querySelector("head");
				const newHead = newNode.querySelector("head");
				if (oldHead && newHead) {
					const promises = handleHeadElement(oldHead, newHead, ctx);
					return Promise.all(promises).then(() => {
						return callback(Object.assign(ctx, { head: {
							block: false,
							style: "none"
						} }));
					});
				}
			}
			return callback(ctx);
		}
		function handleHeadElement(oldHead, newHead, ctx) {
			let added = [];
			let removed = [];
			let preserved = [];
			let nodesToAppend = [];
			let srcToNewHeadNodes = /* @__PURE__ */ new Map();
			for (const newHeadChild of newHead.children) srcToNewHeadNodes.set(newHeadChild.outerHTML, newHeadChild);
			for (const currentHeadElt of oldHead.children) {
				let inNewContent = srcToNewHeadNodes.has(currentHeadElt.outerHTML);
				let isReAppended = ctx.head.shouldReAppend(currentHeadElt);
				let isPreserved = ctx.head.shouldPreserve(currentHeadElt);
				if (inNewContent || isPreserved) {
					if (isReAppended) removed.push(currentHeadElt);
					else {
						srcToNewHeadNodes.delete(currentHeadElt.outerHTML);
						preserved.push(currentHeadElt);
					}
				} else if (ctx.head.style === "append") {
					if (isReAppended) {
						removed.push(currentHeadElt);
						nodesToAppend.push(currentHeadElt);
					}
				} else if (ctx.head.shouldRemove(currentHeadElt) !== false) removed.push(currentHeadElt);
			}
			nodesToAppend.push(...srcToNewHeadNodes.values());
			let promises = [];
			for (const newNode of nodesToAppend) {
				let newElt = ctx.doc.createRange().createContextualFragment(newNode.outerHTML).firstChild;
				if (ctx.callbacks.beforeNodeAdded(newElt) !== false) {
					if ("href" in newElt && newElt.href || "src" in newElt && newElt.src) {
						let resolve;
						let promise = new Promise(function(_resolve) {
							resolve = _resolve;
						});
						newElt.addEventListener("load", function() {
							resolve();
						});
						promises.push(promise);
					}
					oldHead.appendChild(newElt);
					ctx.callbacks.afterNodeAdded(newElt);
					added.push(newElt);
				}
			}
			for (const removedElement of removed) if (ctx.callbacks.beforeNodeRemoved(removedElement) !== false) {
				oldHead.removeChild(removedElement);
				ctx.callbacks.afterNodeRemoved(removedElement);
			}
			ctx.head.afterHeadMorphed(oldHead, {
				added,
				kept: preserved,
				removed
			});
			return promises;
		}
		const createMorphContext = (function() {
			function createMorphContext(oldNode, newContent, config) {
				const { persistentIds, idMap } = createIdMaps(oldNode, newContent);
				const mergedConfig = mergeDefaults(config);
				const morphStyle = mergedConfig.morphStyle || "outerHTML";
				if (!["innerHTML", "outerHTML"].includes(morphStyle)) throw `Do not understand how to morph style ${morphStyle}`;
				if (morphStyle === "innerHTML" && !oldNode.append) throw `Cannot morph the innerHTML of a ${oldNode.nodeName} node, as it cannot have children`;
				const headStyle = mergedConfig.head.style || "merge";
				if (![
					"merge",
					"append",
					"morph",
					"none"
				].includes(headStyle)) throw `Do not understand how to morph head style ${headStyle}`;
				const doc = oldNode.ownerDocument;
				return {
					target: oldNode,
					newContent,
					doc,
					config: mergedConfig,
					morphStyle,
					ignoreActive: mergedConfig.ignoreActive,
					ignoreActiveValue: mergedConfig.ignoreActiveValue,
					restoreFocus: mergedConfig.restoreFocus,
					idMap,
					persistentIds,
					pantry: createPantry(doc),
					activeElementAndParents: createActiveElementAndParents(oldNode, doc),
					callbacks: mergedConfig.callbacks,
					head: mergedConfig.head
				};
			}
			function mergeDefaults(config) {
				let finalConfig = Object.assign({}, defaults);
				Object.assign(finalConfig, config);
				finalConfig.callbacks = Object.assign({}, defaults.callbacks, config.callbacks);
				finalConfig.head = Object.assign({}, defaults.head, config.head);
				return finalConfig;
			}
			function createPantry(doc) {
				const pantry = doc.createElement("div");
				pantry.hidden = true;
				doc.documentElement.append(pantry);
				return pantry;
			}
			function createActiveElementAndParents(oldNode, doc) {
				let activeElementAndParents = [];
				let elt = doc.activeElement;
				if (elt?.tagName !== "BODY" && oldNode.contains(elt)) while (elt) {
					activeElementAndParents.push(elt);
					if (elt === oldNode) break;
					elt = elt.parentElement;
				}
				return activeElementAndParents;
			}
			function findIdElements(root) {
				let elements = [];
				const rootElt = root;
				for (const elt of rootElt.querySelectorAll?.("[id]") ?? []) {
					const id = elt.getAttribute("id");
					if (id) elements.push({
						elt,
						id
					});
				}
				const rootId = rootElt.getAttribute?.("id");
				if (rootId) elements.push({
					elt: root,
					id: rootId
				});
				return elements;
			}
			function populateIdMapWithTree(idMap, persistentIds, root, elements) {
				for (const { elt, id } of elements) if (persistentIds.has(id)) {
					let current = elt;
					while (current) {
						let idSet = idMap.get(current);
						if (idSet == null) {
							idSet = /* @__PURE__ */ new Set();
							idMap.set(current, idSet);
						}
						idSet.add(id);
						if (current === root) break;
						current = current.parentElement;
					}
				}
			}
			function createIdMaps(oldContent, newContent) {
				const oldIdElements = findIdElements(oldContent);
				const newIdElements = findIdElements(newContent);
				const persistentIds = createPersistentIds(oldIdElements, newIdElements);
				let idMap = /* @__PURE__ */ new Map();
				populateIdMapWithTree(idMap, persistentIds, oldContent, oldIdElements);
				populateIdMapWithTree(idMap, persistentIds, newContent.__idiomorphRoot || newContent, newIdElements);
				return {
					persistentIds,
					idMap
				};
			}
			function createPersistentIds(oldIdElements, newIdElements) {
				let duplicateIds = /* @__PURE__ */ new Set();
				let oldIdTagNameMap = /* @__PURE__ */ new Map();
				for (const { elt, id } of oldIdElements) if (oldIdTagNameMap.has(id)) duplicateIds.add(id);
				else oldIdTagNameMap.set(id, elt.tagName);
				let persistentIds = /* @__PURE__ */ new Set();
				for (const { elt, id } of newIdElements) if (persistentIds.has(id)) duplicateIds.add(id);
				else if (oldIdTagNameMap.get(id) === elt.tagName) persistentIds.add(id);
				for (const id of duplicateIds) persistentIds.delete(id);
				if (duplicateIds.size) console.warn("[Warning] duplicate ids found during morph, state loss within these elements is possible:", Array.from(duplicateIds));
				return persistentIds;
			}
			return createMorphContext;
		})();
		const { normalizeElement, normalizeParent } = (function() {
			const generatedByIdiomorph = /* @__PURE__ */ new WeakSet();
			function normalizeElement(content) {
				if (is.document(content)) return content.documentElement;
				else return content;
			}
			function normalizeParent(newContent) {
				if (newContent == null) return document.createElement("div");
				else if (typeof newContent === "string") return normalizeParent(parseContent(newContent));
				else if (generatedByIdiomorph.has(newContent)) return newContent;
				else if (is.node(newContent)) {
					if (newContent.parentNode) return new SlicedParentNode(newContent);
					else {
						const dummyParent = document.createElement("div");
						dummyParent.append(newContent);
						return dummyParent;
					}
				} else {
					const dummyParent = document.createElement("div");
					for (const elt of [...newContent]) dummyParent.append(elt);
					return dummyParent;
				}
			}
			class SlicedParentNode {
				constructor(node) {
					this.originalNode = node;
					this.realParentNode = node.parentNode;
					this.previousSibling = node.previousSibling;
					this.nextSibling = node.nextSibling;
				}
				get childNodes() {
					const nodes = [];
					let cursor = this.previousSibling ? this.previousSibling.nextSibling : this.realParentNode.firstChild;
					while (cursor && cursor != this.nextSibling) {
						nodes.push(cursor);
						cursor = cursor.nextSibling;
					}
					return nodes;
				}
				querySelectorAll(selector) {
					return this.childNodes.reduce((results, node) => {
						if (is.element(node)) {
							if (node.matches(selector)) results.push(node);
							const nodeList = node.querySelectorAll(selector);
							for (let i = 0; i < nodeList.length; i++) results.push(nodeList[i]);
						}
						return results;
					}, []);
				}
				insertBefore(node, referenceNode) {
					return this.realParentNode.insertBefore(node, referenceNode);
				}
				moveBefore(node, referenceNode) {
					return this.realParentNode.moveBefore(node, referenceNode);
				}
				get __idiomorphRoot() {
					return this.originalNode;
				}
			}
			function parseContent(newContent) {
				let parser = new DOMParser();
				let contentWithSvgsRemoved = newContent.replace(/<svg(\s[^>]*>|>)([\s\S]*?)<\/svg>/gim, "");
				if (contentWithSvgsRemoved.match(/<\/html>/) || contentWithSvgsRemoved.match(/<\/head>/) || contentWithSvgsRemoved.match(/<\/body>/)) {
					let content = parser.parseFromString(newContent, "text/html");
					content.doctype?.remove();
					if (contentWithSvgsRemoved.match(/<\/html>/)) {
						generatedByIdiomorph.add(content);
						return content;
					} else {
						let htmlElement = content.firstChild;
						if (htmlElement) generatedByIdiomorph.add(htmlElement);
						return htmlElement;
					}
				} else {
					let content = parser.parseFromString("<body><template>" + newContent + "</template></body>", "text/html").body.querySelector("template").content;
					generatedByIdiomorph.add(content);
					return content;
				}
			}
			return {
				normalizeElement,
				normalizeParent
			};
		})();
		const is = (function() {
			const element = (value) => value instanceof Element || value?.nodeType === Node.ELEMENT_NODE;
			const htmlElement = (value, localName) => element(value) && value.localName === localName && value.namespaceURI === "http://www.w3.org/1999/xhtml";
			return {
				element,
				node: (value) => value instanceof Node || typeof value?.nodeType === "number",
				document: (value) => value instanceof Document || value?.nodeType === Node.DOCUMENT_NODE,
				templateElement: (value) => htmlElement(value, "template"),
				headElement: (value) => htmlElement(value, "head"),
				inputElement: (value) => htmlElement(value, "input"),
				optionElement: (value) => htmlElement(value, "option"),
				textAreaElement: (value) => htmlElement(value, "textarea")
			};
		})();
		return {
			morph,
			defaults
		};
	})();
	const MAX_NODES = 200;
	const UNUSUAL_TAG = /^(script|form|head)$/i;
	function suitsIdiomorph(live, next, pairing) {
		const { holders, wantedInside, mustVisit } = pairing;
		if (holders.has(live) || wantedInside.has(next)) return false;
		if (mustVisit.has(live) || mustVisit.has(next)) return false;
		const [owned, copies] = [ownedNodes(), markupCopies()];
		let count = 0;
		function isPlain(node) {
			if (++count > MAX_NODES || owned.has(node)) return false;
			if (!isElement(node)) return true;
			if (UNUSUAL_TAG.test(nameOf$2(node)) || isCustom(node) || node.shadowRoot || hasForeignContent(node) || hasLeaveHook(node) || copies.has(node)) return false;
			for (let child = node.firstChild; child; child = child.nextSibling) if (!isPlain(child)) return false;
			return true;
		}
		return isPlain(live) && isPlain(next);
	}
	function runIdiomorph(live, next, changed, added) {
		Idiomorph.morph(live, next, {
			restoreFocus: false,
			callbacks: {
				beforeNodeMorphed(from, to) {
					if (from.isEqualNode(to)) return false;
					changed.add(from);
					if (isElement(from)) morphAttributes(from, to);
					return true;
				},
				beforeAttributeUpdated: () => false,
				beforeNodeRemoved(node) {
					release(node);
					return true;
				},
				afterNodeAdded: (node) => added?.(node)
			}
		});
	}
	function childrenOf(parent) {
		const children = [];
		for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
		return children;
	}
	function moveNode(parent, node, before) {
		const { moveBefore } = parent;
		(parent.isConnected && node.isConnected && moveBefore || parent.insertBefore).call(parent, node, before);
		noteMove(node);
	}
	var Walk = class {
		constructor(pairing, counterparts, added) {
			this.pairing = pairing;
			this.counterparts = counterparts;
			this.added = added;
			this.changed = /* @__PURE__ */ new Set();
			this.leftOver = /* @__PURE__ */ new Set();
			this.owned = ownedNodes();
			this.copies = markupCopies();
		}
		run(parent, lives, nexts) {
			const nodes = this.morphList(parent, lives, nexts);
			for (const node of this.leftOver) removeElement(node);
			return nodes.filter((node) => contains(parent, node));
		}
		markupChildren(parent) {
			const children = [];
			for (let child = parent.firstChild; child; child = child.nextSibling) {
				const widgetElement = this.owned.get(child);
				if (!widgetElement) children.push(child);
				else if (contains(child, widgetElement)) children.push(widgetElement);
			}
			return children;
		}
		morphNode(live, next) {
			this.counterparts?.set(next, live);
			if (!isElement(live) || !isElement(next)) {
				if (live.nodeValue === next.nodeValue) return;
				live.nodeValue = next.nodeValue;
				this.changed.add(live);
				return;
			}
			const { pairing } = this;
			const markup = this.copies.get(live);
			const isForeign = hasForeignContent(live);
			const mustVisit = markup || pairing.mustVisit.has(next) || pairing.mustVisit.has(live);
			if (!isForeign && !mustVisit && live.isEqualNode(next)) return this.mapChildren(live, next);
			if ((!isForeign || renderedElements.has(live) && isCustom(live)) && morphAttributes(live, next, markup)) this.changed.add(live);
			if (isForeign) return this.mapChildren(live, next);
			if (live instanceof HTMLTemplateElement) return this.morphTemplate(live, next);
			const [lives, nexts] = [this.markupChildren(live), childrenOf(next)];
			if (isAligned(lives, nexts, pairing)) for (let index = 0; index < nexts.length; index++) this.morphNode(lives[index], nexts[index]);
			else if (suitsIdiomorph(live, next, pairing)) {
				runIdiomorph(live, next, this.changed, this.added);
				this.mapChildren(live, next);
			} else this.morphList(live, lives, nexts);
		}
		morphTemplate(live, next) {
			if (live.innerHTML === next.innerHTML) return;
			live.content.replaceChildren(next.content.cloneNode(true));
			this.changed.add(live);
		}
		mapChildren(live, next) {
			if (!this.counterparts) return;
			const { shadowRoot } = next;
			if (shadowRoot instanceof ShadowRoot && !live.shadowRoot) live.attachShadow(shadowRoot).append(...shadowRoot.childNodes);
			const lives = childrenOf(live);
			childrenOf(next).forEach((child, index) => {
				if (!lives[index] || nameOf$2(lives[index]) !== nameOf$2(child)) return;
				this.counterparts.set(child, lives[index]);
				this.mapChildren(lives[index], child);
			});
		}
		morphList(parent, lives, nexts) {
			const isInPlace = isAligned(lives, nexts, this.pairing);
			const matches = isInPlace ? lives : matchElements(lives, nexts, this.pairing);
			const nodes = isInPlace ? lives : this.arrange(parent, lives, nexts, matches);
			nexts.forEach((next, index) => {
				if (matches[index]) this.morphNode(nodes[index], next);
				else if (this.pairing.wantedInside.has(next)) this.morphList(nodes[index], [], childrenOf(next));
			});
			return nodes;
		}
		arrange(parent, lives, nexts, matches) {
			beforeRearrange(parent);
			const stays = this.findStaying(parent, lives, nexts, matches);
			const kept = new Set(matches);
			const end = lives.length ? this.withWidgetNodes(lives.at(-1)).at(-1).nextSibling : null;
			const gone = [];
			for (const live of lives) {
				if (kept.has(live)) continue;
				if (this.pairing.nexts.has(live) || this.pairing.holders.has(live)) this.leftOver.add(live);
				else gone.push(live);
			}
			removeElements(gone, parent);
			const nodes = nexts.map((next, index) => matches[index] ?? this.create(next));
			let stop = 0;
			const placeFor = (index) => {
				for (stop = Math.max(stop, index); stop < nodes.length; stop++) {
					const first = stays[stop] ? this.withWidgetNodes(nodes[stop])[0] : void 0;
					if (first && parentOf(first) === parent) return first;
				}
				return end && parentOf(end) === parent ? end : null;
			};
			for (let index = 0; index < nodes.length; index++) {
				if (stays[index]) continue;
				if (matches[index]) {
					this.leftOver.delete(nodes[index]);
					this.changed.add(parentOf(nodes[index]) ?? parent);
					for (const node of this.withWidgetNodes(nodes[index])) moveNode(parent, node, placeFor(index));
				} else {
					const start = index;
					while (index + 1 < nodes.length && !matches[index + 1]) index++;
					const run = nodes.slice(start, index + 1);
					parent.insertBefore(fragmentOf(run, run[0].ownerDocument), placeFor(index));
					if (this.added) for (const node of run) this.added(node);
				}
				this.changed.add(parent);
			}
			if (lives.some((live) => !kept.has(live))) this.changed.add(parent);
			return nodes;
		}
		findStaying(parent, lives, nexts, matches) {
			const oldPositions = new Map(lives.map((live, index) => [live, index + 1]));
			const positions = Int32Array.from(matches, (live) => oldPositions.get(live) ?? 0);
			const focused = focusIn(parent);
			const pinned = matches.findIndex((live, index) => positions[index] && contains(live, focused));
			if (pinned >= 0) pin(positions, pinned);
			const stays = longestRun(positions);
			nexts.forEach((next, index) => {
				if (isElement(next) || index && !stays[index - 1]) return;
				const position = index ? positions[index - 1] : 0;
				if (lives[position]?.nodeType !== next.nodeType) return;
				matches[index] = lives[position];
				positions[index] = position + 1;
				stays[index] = 1;
			});
			return stays;
		}
		withWidgetNodes(node) {
			if (!this.copies.has(node)) return [node];
			const isOwn = (other) => this.owned.get(other) === node;
			const nodes = [node];
			for (let up = parentOf(node); up; up = parentOf(up)) if (isOwn(up)) nodes[0] = up;
			while (isOwn(nodes[0].previousSibling)) nodes.unshift(nodes[0].previousSibling);
			while (isOwn(nodes.at(-1).nextSibling)) nodes.push(nodes.at(-1).nextSibling);
			return nodes;
		}
		create(next) {
			const isWhole = !this.pairing.wantedInside.has(next);
			if (isWhole && !this.counterparts) return next;
			const copy = document.importNode(next, isWhole);
			this.counterparts?.set(next, copy);
			this.mapChildren(copy, next);
			return copy;
		}
	};
	const STATEFUL = "[c-preserve],details,dialog,[popover]";
	const describeStateful = (element) => `${element.hasAttribute("c-preserve")}`;
	function standInForRendered(target, incoming) {
		if (!hasCleanups(target)) return;
		const rendered = findAll(target, "[id]").filter((element) => renderedElements.has(element));
		const byId = new Map(rendered.map((element) => [idOf(element), element]));
		for (const next of byId.size ? findAll(incoming, "[id]") : []) {
			const live = byId.get(idOf(next));
			const takesProps = live && isCustom(live) && nameOf$2(live) === nameOf$2(next);
			if (live && !takesProps) next.replaceWith(live.cloneNode());
		}
	}
	function cutLeavingShort(target) {
		const isInReach = reachOf(target);
		const isMorphed = (node) => contains(target, node) && isInReach(node);
		for (const node of leavingElements()) if (node !== target && isMorphed(node)) finishLeaving(node);
		for (const [element, finish] of pendingToggles()) if (isMorphed(element)) finish();
	}
	function morph(target, incoming, { children = false, submitted, rendered, added, keyOf } = {}) {
		checks.morph?.(target, incoming);
		const parent = children ? target : target.parentNode;
		const pairing = new Pairing(target, incoming, children);
		const pair = (live, next) => pairing.pair(live, next);
		cutLeavingShort(target);
		standInForRendered(target, incoming);
		for (const each of keyOf ? pairByOrder(target, incoming, "*", keyOf) : []) pair(...each);
		const adopters = behaviours().flatMap((behaviour) => behaviour.expand?.({
			target,
			parent,
			incoming,
			submitted,
			rendered,
			pair
		}) ?? []);
		if (rendered) adopters.unshift(rendered);
		const settleFields = (children || !hasForeignContent(target)) && followFields(target, incoming, pairing, submitted);
		for (const each of pairByOrder(target, incoming, STATEFUL, describeStateful)) pair(...each);
		pairing.pairIds();
		const counterparts = adopters.length ? /* @__PURE__ */ new Map([[incoming, parent]]) : void 0;
		const walk = new Walk(pairing, counterparts, added);
		const restorePlace = savePlace(target, scrolled.has(target));
		const nodes = withoutFocusEvents(() => {
			const lives = children ? walk.markupChildren(target) : [target];
			const morphed = walk.run(parent, lives, childrenOf(incoming));
			if (settleFields) for (const field of settleFields()) walk.changed.add(field);
			restorePlace();
			return morphed;
		});
		for (const adopt of adopters) adopt((next) => counterparts.get(next) ?? next);
		enterAll(nodes);
		notifyMorphed(walk.changed);
		return nodes;
	}
	function morphOwnedNodes(parent, nodes, incoming, rendered) {
		const owned = ownedNodes();
		const others = childrenOf(parent).filter((child) => !owned.has(child));
		for (const node of others) owned.set(node, parent);
		for (const node of nodes) owned.delete(node);
		morph(parent, incoming, {
			children: true,
			rendered(live) {
				for (const node of others) owned.delete(node);
				rendered(live);
			}
		});
	}
	const statementTexts = /* @__PURE__ */ new Set();
	function compileEither(text) {
		if (!statementTexts.has(text)) try {
			return compileExpression(text);
		} catch {
			if (statementTexts.size > 2e3) statementTexts.clear();
			statementTexts.add(text);
		}
		return compileStatements(text);
	}
	function evaluateAt(element, attachment, place, text, names) {
		const { scope } = attachment;
		const { app } = scope;
		const runtime = runtimeAt(scope);
		const effect = runningEffect?.attachment === attachment ? runningEffect : void 0;
		let result;
		const run = () => catching(() => {
			const compiled = compileEither(text);
			effect?.paths.push(...compiled.reads);
			let inner = atElement(scope, element);
			for (const name in names) inner = withVariable(inner, name, names[name]);
			return result = compiled(inner, place);
		}, (error) => (effect ? logOnce : logError)(app, place, error, element));
		if (!text.trim()) return void 0;
		if (effect) followingUntracked(run)(scope);
		else {
			run();
			runtime.renderAfterSetup();
			if (isThenable(result)) result.then(runtime.renderPlainApps, runtime.renderPlainApps);
		}
		return result;
	}
	function createContext$1(element, attachment, { attribute, place, expression, argument, modifiers }, { isInitial, key }) {
		const { app } = attachment.scope;
		const callbacks = [];
		const call = (callback) => guard(app, place, callback, element);
		attachment.add(() => callbacks.splice(0).forEach(call));
		const own = createOwn(attachment, () => element.getAttribute(attribute) === expression);
		return {
			expression,
			argument,
			modifiers: [...modifiers],
			isInitial,
			key,
			evaluate(text = expression, names = {}) {
				return evaluateAt(element, attachment, text === expression ? place : `${attribute}: ${text}`, String(text), names);
			},
			effect(task) {
				const guardedTask = () => {
					let result;
					catching(() => result = task(), (error) => logOnce(app, place, error, element));
					return result;
				};
				new DirectiveEffect(attachment, guardedTask).runIfChanged();
			},
			onCleanup: (callback) => void (attachment.hasEnded ? call(callback) : callbacks.push(callback)),
			onMorph: (callback) => attachment.add(onMorph(element, () => call(callback))),
			onLeave(hook) {
				const stop = onLeave(element, hook);
				attachment.add(() => queueMicrotask(stop));
			},
			onToggle: (hook) => attachment.add(onToggle(element, hook)),
			keepAttributes: keepWidgetAttributes,
			contains: (node) => isWithin(node, element),
			own: (node) => own(node, element),
			renderTemplate(template, parent, before = null) {
				if (!template?.content || !parent?.nodeType) throw new TypeError("renderTemplate needs a <template> and the node to render it in.");
				const { scope, update } = attachment;
				const placed = runtimeAt(scope).placeContent(template.content, scope, element, parent, before);
				attachment.update = () => {
					update?.();
					placed.update(attachment.scope);
				};
				const stopFollowing = onMorph(template, () => placed.change(attachment.scope));
				const remove = () => {
					stopFollowing();
					placed.remove();
				};
				attachment.add(remove);
				return remove;
			}
		};
	}
	let bindingCount = 0;
	function setupBinding(node, use) {
		const number = ++bindingCount;
		return attachedBinding(node, use.place, (element, attachment) => {
			const { app } = attachment.scope;
			const start = (isInitial) => {
				if (attachment.hasEnded) return;
				const row = directiveNamed(use.name);
				if (!row) return attachment.add(whenDefined(use.name, () => start(true)));
				try {
					checkUse(use, row);
				} catch (error) {
					return logOnce(app, use.place, error, element);
				}
				const context = createContext$1(element, attachment, use, {
					isInitial,
					key: number + rowKeysOf(attachment.scope)
				});
				const setUp = () => untracked(() => row.setup(element, context));
				guard(app, use.place, () => runWithOwner(attachment, setUp), element);
			};
			const { isInitial } = rendering;
			(directiveNamed(use.name)?.ownsContent ? startContent : afterContent)(() => start(isInitial));
		});
	}
	function directiveFor(element, attribute, compiler) {
		const name = directiveNameIn(attribute);
		return name && !isAppDirective(element, attribute, compiler) ? directiveNamed(name) : void 0;
	}
	const isAppDirective = (element, attribute, compiler) => !!compiler.appDirectives?.namesOn(element).some((name) => name.toLowerCase() === attribute);
	const hasOwnContent = (element, compiler) => element.localName === "script" || element.getAttributeNames().some((name) => name === "c-pre" || directiveFor(element, name, compiler)?.ownsContent);
	function compileDirectives(plan) {
		const { node, compiler } = plan;
		checks.directives?.(node, compiler.app);
		const found = node.getAttributeNames().filter((name) => directiveNameIn(name) && !isAppDirective(node, name, compiler)).map((name) => readUse(name, node.getAttribute(name))).map((use) => ({
			use,
			row: directiveNamed(use.name)
		})).sort((a, b) => (a.row?.order ?? 0) - (b.row?.order ?? 0));
		for (const { use, row } of found) if (!row || row.setup) plan.early.push(setupBinding(node, use));
		else parse(compiler, use.place, () => (checkUse(use, row), row.compile?.(use, plan)));
	}
	function writeOnce(binding) {
		const { write } = binding;
		if (binding.isAttached && !binding.attribute) return;
		binding.write = (target, value, previous, m) => isFirstWrite(previous) ? write(target, value, previous, m) : previous;
	}
	function compileText(text, { app, delimiters, rendersWhole }, use) {
		if (!delimiters || !text.includes(delimiters[0])) return void 0;
		const warn = (message) => app.debug && printWarning(`[${app.name}] ${message}`);
		const pieces = splitPlaceholders(text, delimiters, (source, error) => warn(`${source} is left as text: ${messageOf(error)}`));
		if (pieces.every((piece) => typeof piece === "string")) return void 0;
		let hasHTML = false;
		const readers = pieces.map((piece) => {
			if (typeof piece === "string") return () => piece;
			const { evaluate } = piece;
			const place = delimiters.join(piece.source);
			const isHTML = use === "content" && !!evaluate.isHTML;
			hasHTML ||= isHTML;
			const isFlag = use === "flag" && pieces.length === 1;
			const readValue = guarded(place, evaluate, "", (value) => {
				if (value === void 0) warn(`${place} is undefined.`);
				return isFlag ? value : toText(value);
			});
			const read = rendersWhole ? readValue : followingUntracked(readValue);
			if (isFlag) return (scope, target) => read(scope, target) ? "" : null;
			if (isHTML) return (scope) => unsafeHTML(toText(read(scope)));
			return use === "field" ? (scope, target) => toText(read(scope, target)) : read;
		});
		if (readers.length === 1) return readers[0];
		if (hasHTML) return (scope) => readers.map((read) => read(scope));
		return (scope, target) => {
			let joined = "";
			for (const read of readers) joined += read(scope, target);
			return joined;
		};
	}
	function placeholderAttributes(node, compiler) {
		const attributes = /* @__PURE__ */ new Map();
		for (const name of compiler.delimiters ? node.getAttributeNames() : []) {
			if (directiveFor(node, name, compiler)) continue;
			const isField = name === "value" && !isChoice(node);
			const use = isBooleanAttribute(name) ? "flag" : isField ? "field" : "text";
			const read = compileText(writtenText(node, name), compiler, use);
			if (!read) continue;
			if (!isHandlerName(name)) attributes.set(name, read);
			else {
				const problem = `"${name}" is code, so its placeholders are not filled. Use c-on.`;
				printWarning(`[${compiler.app.name}] ${problem}`);
			}
		}
		return attributes;
	}
	const isSameList = (drawn, next) => drawn.input === next.input && drawn.source.scope === next.source.scope && drawn.source.view === next.source.view;
	const listPart = {
		showsData: true,
		create: (m, list, place) => eachPart.create(m, list, place),
		update(m, list) {
			if (isDrawingAll || !isSameList(m.value, list)) eachPart.update(m, list);
		},
		remove: (m) => eachPart.remove(m)
	};
	const keyOfRow = (row) => row.key;
	function compileList(text, compiler, row) {
		const { view, keyOf, filter } = row;
		const { isDisposable, isPreserved, rendersWhole, delimiters, isInRow } = compiler;
		const mayFollow = !(filter || isDisposable || isPreserved || rendersWhole);
		const place = `c-for="${text}"`;
		const source = {
			keyOf: keyOfRow,
			view
		};
		const loop = parse(compiler, place, () => compileLoop(text));
		if (!loop) return () => void 0;
		const read = readerOf(compiler, place, () => (scope) => {
			const items = loop.itemsOf(scope, place);
			return mayFollow && isReactiveArray(items) ? items : loop.rowsFor(scope, items);
		});
		function withKeys(rows) {
			if (keyOf) for (const each of rows) each.key = keyOf(each);
			return rows;
		}
		const following = (scope) => {
			const rowsFor = (items, start) => {
				const makeRows = guarded(place, () => {
					if (items.some(isUntrackedObject)) noteUntrackedRead();
					return loop.rowsFor(scope, items, start);
				});
				return withKeys(followingUntracked(makeRows)(scope) ?? []);
			};
			return {
				...source,
				scope,
				rowsFor,
				takesIndex: () => !keyOf || loop.takesIndex()
			};
		};
		return (scope) => {
			const found = read(scope) ?? [];
			if (isReactive(found)) {
				if (delimiters && !isInRow) trackContent(found);
				return new PartValue(listPart, following(scope), found);
			}
			const rows = withKeys(filter ? found.filter(filter) : found);
			return isDisposable ? rows.map(view) : new PartValue(listPart, source, rows);
		};
	}
	const STRUCTURAL_NAMES = [
		"c-for",
		"c-if",
		"c-ifnot",
		"c-else-if",
		"c-else"
	];
	const STRUCTURAL = /* @__PURE__ */ (() => `[${STRUCTURAL_NAMES.join("],[")}]`)();
	const isStructural = (element) => is(element, STRUCTURAL);
	const isElse = (node) => isElement(node) && (node.hasAttribute("c-else") || node.hasAttribute("c-else-if"));
	function chainOf(element) {
		const chain = [element];
		const goesOn = (last) => last.hasAttribute("c-else-if") || !last.hasAttribute("c-for") && (last.hasAttribute("c-if") || last.hasAttribute("c-ifnot"));
		while (goesOn(element) && isElse(element.nextElementSibling)) chain.push(element = element.nextElementSibling);
		return chain;
	}
	function take(element, name) {
		const text = element.getAttribute(name);
		element.removeAttribute(name);
		return text;
	}
	function takeExpression(element, name, compiler) {
		const expression = take(element, name)?.trim();
		if (expression) return expressionIn(compiler, {
			place: `${name}="${expression}"`,
			expression
		});
	}
	const negate = (test) => test && ((scope) => !test(scope));
	const when = (test, view, otherwise) => test ? (scope) => test(scope) ? view(scope) : otherwise?.(scope) : view;
	function compileElement$1(element, compiler, compileBody, otherwise) {
		const loop = take(element, "c-for");
		let keyOf = takeExpression(element, "c-key", compiler);
		const isConditional = element.hasAttribute("c-if") || element.hasAttribute("c-ifnot");
		const ifTest = takeExpression(element, "c-if", compiler);
		const ifNotTest = negate(takeExpression(element, "c-ifnot", compiler));
		const test = ifNotTest ? when(ifTest, ifNotTest) : ifTest;
		const useId = (id) => {
			keyOf = id;
			return (scope) => scope.key;
		};
		const isRow = loop !== null;
		const body = compileBody(element, isRow ? {
			...compiler,
			isInRow: true
		} : compiler, {
			isConditional,
			useId: isRow && !keyOf ? useId : void 0
		});
		const filter = isRow && keyOf ? test : void 0;
		const view = filter ? body : when(test, body, otherwise);
		return isRow ? compileList(loop, compiler, {
			view,
			keyOf,
			filter
		}) : view;
	}
	function compileChain(chain, compiler, compileBody) {
		if (isElse(chain[0])) {
			logOnce(compiler.app, `<${chain[0].localName}> has c-else or c-else-if, but follows no c-if`);
			return;
		}
		let otherwise;
		for (let index = chain.length - 1; index >= 0; index--) {
			const element = chain[index];
			element.removeAttribute("c-else");
			const test = takeExpression(element, "c-else-if", compiler);
			const view = compileElement$1(element, compiler, compileBody, index ? void 0 : otherwise);
			otherwise = when(test, view, otherwise);
		}
		return otherwise;
	}
	const compiledPart = /* @__PURE__ */ templatePart((skeleton) => skeleton);
	const standIns = /* @__PURE__ */ new WeakMap();
	const appDirectivesOn = (element, { appDirectives }) => !appDirectives || element.hasAttribute("c-app") ? [] : appDirectives.namesOn(element);
	const isSlot = (element, compiler) => !!compiler.compileSlot && element.localName === "slot";
	const isRegion = (element, compiler) => isStructural(element) || isSlot(element, compiler) || appDirectivesOn(element, compiler).length > 0;
	function compilerAt(element, compiler) {
		if (compiler.onTopElement) compiler = {
			...compiler,
			onTopElement: void 0
		};
		return element.hasAttribute("c-preserve") ? {
			...compiler,
			isPreserved: true
		} : compiler;
	}
	const isolates = ({ delimiters, isDisposable, isPreserved }) => !delimiters && !isDisposable && !isPreserved;
	function planOf(node, compiler) {
		const plan = {
			node,
			compiler,
			attributes: placeholderAttributes(node, compiler),
			early: [],
			bindings: []
		};
		compileDirectives(plan);
		return plan;
	}
	function bindInPlaceOf(node, read, found) {
		const parent = node.parentNode;
		const isAlone = isElement(parent) && parent.childNodes.length === 1;
		const mark = isAlone ? parent : document.createTextNode("");
		if (isAlone) parent.removeChild(node);
		else parent.replaceChild(mark, node);
		const kind = isAlone ? contentBinding : childBinding;
		if (read) found.others.push(createBinding({
			node: mark,
			read,
			...kind
		}));
	}
	function compileRegion(first, compiler, found) {
		const chain = chainOf(first);
		const stub = document.createTextNode("");
		for (const other of chain.slice(1)) other.parentNode.removeChild(other);
		first.parentNode.replaceChild(stub, first);
		const view = compileChain(chain, compiler, compileBody);
		bindInPlaceOf(stub, view && isolates(compiler) ? isolatedView(view) : view, found);
	}
	function compileChildren(parent, compiler, found) {
		descend("Elements", () => {
			for (const node of [...parent.childNodes]) {
				if (node.parentNode !== parent) continue;
				const read = isText(node) && compileText(node.data, compiler, "content");
				if (read) bindInPlaceOf(node, read, found);
				else if (!isElement(node)) continue;
				else if (standIns.has(node)) bindInPlaceOf(node, standInView(node), found);
				else if (isRegion(node, compiler)) compileRegion(node, compiler, found);
				else compileElement(node, compiler, found);
			}
		});
	}
	function standInView(node) {
		const element = standIns.get(node);
		return () => element;
	}
	function controlChoice({ node, attributes }) {
		const name = node.localName === "option" ? "selected" : isTickable(node) && "checked";
		const hasModel = node.getAttributeNames().some((each) => each.startsWith("c-model"));
		if (!name || attributes.has(name) || hasModel) return;
		const written = node.getAttribute(name);
		attributes.set(name, () => written);
	}
	function compileContent(element, compiler, found) {
		if (isComponentTag(element)) return [nestedAppBinding(element, fragmentOf(element.childNodes))];
		if (hasOwnContent(element, compiler)) {
			for (const inner of element.hasAttribute("c-text") ? findAll(element, "[c-ref]") : []) if (inner !== element) found.early.push(refBinding(inner, inner.getAttribute("c-ref")));
			return [];
		}
		const read = element.localName === "textarea" && compileText(element.textContent, compiler, "field");
		if (read) return [textareaBinding(element, { read: comparedAfterHandlers(read) })];
		const source = isCustomElement(element) && fragmentOf(element.cloneNode(true).childNodes);
		compileChildren(element, compiler, found);
		return source ? [surroundingsBinding(element, source)] : [];
	}
	function removeCompiledAttributes({ node, compiler, attributes }) {
		for (const name of node.getAttributeNames()) {
			if (!compiler.delimiters && name.startsWith("c-model")) continue;
			if (attributes.has(name) || directiveFor(node, name, compiler)?.compile) node.removeAttribute(name);
		}
	}
	const topElementBinding = (node, note) => createBinding({
		node,
		isAttached: true,
		write: (element, scope) => (note(element, scope), scope)
	});
	function compileElement(element, outer, found, { useId, isConditional } = {}) {
		if (outer.onTopElement) found.early.push(topElementBinding(element, outer.onTopElement));
		if (element.hasAttribute("c-app") || isSyntaxRoot(element)) return void found.others.push(nestedAppBinding(element));
		if (usesSyntax(element)) found.others.push(surroundingsBinding(element));
		const compiler = compilerAt(element, outer);
		const plan = planOf(element, compiler);
		const { attributes } = plan;
		if (useId && attributes.has("id")) attributes.set("id", useId(attributes.get("id")));
		if (isConditional && compiler.delimiters) controlChoice(plan);
		const start = found.others.length;
		found.early.push(...plan.early);
		const content = compileContent(element, compiler, found);
		const own = [...bindingsOf(plan), ...content];
		const isAlone = isolates(compiler) && !compiler.isInRow && own.length > 0;
		found.others.push(...isAlone ? [isolatedBinding(element, own)] : own);
		removeCompiledAttributes(plan);
		if (element.hasAttribute("c-preserve")) found.others.slice(start).forEach(writeOnce);
	}
	function viewOf$1(content, bindings) {
		const skeleton = createSkeleton(content, bindings);
		return (scope) => new PartValue(compiledPart, skeleton, scope);
	}
	function compileBody(element, compiler, structure) {
		if (isSlot(element, compiler)) {
			const fallback = compileTemplate(fragmentOf(element.childNodes), compiler);
			return compiler.compileSlot(element.getAttribute("name") ?? "", fallback);
		}
		if (isWrapper(element, compiler)) {
			const content = fragmentOf(contentOf$3(element).childNodes);
			return element.hasAttribute("c-pre") ? viewOf$1(content, []) : compileTemplate(content, compiler);
		}
		const names = appDirectivesOn(element, compiler);
		const found = {
			early: [],
			others: []
		};
		const content = fragmentOf([element]);
		compileElement(element, names.length ? {
			...compiler,
			isDisposable: true
		} : compiler, found, structure);
		const view = viewOf$1(content, found.early.concat(found.others));
		return names.length ? compiler.appDirectives.wrap(names, view) : view;
	}
	function isWrapper(element, compiler) {
		if (element.localName !== "template") return false;
		const names = element.getAttributeNames().filter((name) => directiveFor(element, name, compiler)?.setup);
		if (names.some((name) => directiveFor(element, name, compiler).ownsContent)) return false;
		for (const name of names) logOnce(compiler.app, `${name} belongs on an element inside the <template>, which is not shown`);
		return true;
	}
	function compileTemplate(content, compiler) {
		const found = {
			early: [],
			others: []
		};
		compileChildren(content, compiler, found);
		if (compiler.isPreserved) found.others.forEach(writeOnce);
		return viewOf$1(content, found.early.concat(found.others));
	}
	function placeContent$1(content, { compiler, tree }, scope, { writtenAt, parent, before }) {
		let isMorphing = false;
		function compile() {
			const [start, end] = ["", ""].map((text) => document.createComment(text));
			return compileTemplate(fragmentOf([
				start,
				content.cloneNode(true),
				end
			]), {
				...compiler,
				onTopElement(element, inner) {
					displacedScopes.set(element, inner);
					if (!isMorphing) ownNode(element, writtenAt);
				}
			});
		}
		let view = compile();
		let m = new Mounted(null, parent, tree);
		let slots = slotsOf.get(scope.app);
		const hasNewSlots = () => slots !== slotsOf.get(scope.app);
		const nodes = () => leavesOf(m).map(({ node }) => node);
		const ownAll = () => nodes().forEach((node) => ownNode(node, writtenAt));
		function change(next) {
			const [former, shown] = [m, nodes()];
			const incoming = fragmentOf([]);
			slots = slotsOf.get(scope.app);
			view = compile();
			m = new Mounted(null, incoming, tree);
			render$1(tree, () => {
				isMorphing = true;
				inDraft(() => draw(m, view, next, 0, null));
				morphOwnedNodes(parent, shown, incoming, (live) => moveTo(m, live));
				isMorphing = false;
				ownAll();
				dispose(former);
			});
		}
		placedNodes.set(writtenAt, nodes);
		render$1(tree, () => {
			draw(m, view, scope, 0, before);
			ownAll();
		});
		return {
			update(next) {
				if (hasNewSlots()) afterRender(() => m.part && hasNewSlots() && change(next));
				else if (m.part) draw(m, view, next, 0);
			},
			change,
			remove() {
				if (!m.part) return;
				const shown = nodes();
				placedNodes.set(writtenAt, () => shown);
				shown.forEach(release);
				dispose(m);
				for (const node of shown) removeElement(node);
			}
		};
	}
	const runtimeOf = (app) => runtimes.get(app);
	const callAll = (callbacks) => callbacks.filter(isFunction).forEach((each) => each());
	var Runtime = class {
		constructor(app, element, options) {
			this.owner = new Owner();
			this.hasWidget = false;
			this.hasDrawn = false;
			this.isAllDue = false;
			this.runRound = loopBreaker((ending) => logError(this.app, `Each render asked for another: ${ending}`));
			this.renderPlainApps = () => {
				for (let frame = this.scope; frame; frame = frame.outer) if (!frame.variable && !isReactive(frame.app.data)) frame.app.render();
			};
			const { rebuilds, delimiters, appDirectives } = options;
			const isIsland = !delimiters;
			this.app = app;
			this.app.el = element;
			this.rebuilds = rebuilds;
			this.tree = createTree(element);
			this.scope = appScope(app, { isIsland });
			const rendersWhole = !isIsland && (rebuilds || !isReactive(this.app.data));
			this.compiler = {
				app: this.app,
				delimiters,
				appDirectives,
				rendersWhole
			};
			this.untracked = rendersWhole ? void 0 : new Source();
			runtimes.set(app, this);
			element[APP]?.destroy();
			element[APP] = this.app;
		}
		get refs() {
			if (this.madeRefs) return this.madeRefs;
			const refs = {};
			this.findRefs?.(refs);
			return this.madeRefs = this.rebuilds ? refs : reactive(refs);
		}
		setView(view) {
			this.view = view;
			this.owner.add(() => {
				this.view = void 0;
				this.stopView(view);
				delete this.app.el[APP];
			});
		}
		stopView(view) {
			this.stopWatching?.();
			this.stopWatching = void 0;
			view.stop();
		}
		draw(view) {
			const { app, tree, isAllDue } = this;
			this.isAllDue = false;
			const { isIsland } = this.scope;
			const isCurrent = isIsland || this.untracked && this.stopWatching && this.drawnData === app.data;
			if (!isAllDue && isCurrent) {
				trigger(this.untracked);
				if (!isIsland) render$1(tree, view.draw);
				return runWaitingJobs(tree);
			}
			this.drawnData = app.data;
			this.stopWatching ??= onDisconnect(app.el, () => isIsland ? app.destroy() : this.stopView(view));
			const isInitial = !this.hasDrawn && !isRendering();
			this.hasDrawn = true;
			if (isInitial) rendering.isInitial = true;
			render$1(tree, () => drawAll(view.draw));
			if (isInitial) rendering.isInitial = false;
			app.el.removeAttribute("c-cloak");
		}
		callHook(name) {
			const { app } = this;
			if (app.methods[name]) guard(app, `${name} failed`, () => untracked(() => app.methods[name](app)));
		}
		render(callback, isAll = true) {
			this.isAllDue ||= isAll;
			if (this.waiting) return void this.waiting.push(callback);
			if (!this.view) return;
			this.runRound(() => {
				const early = this.waiting = [];
				this.callHook("beforeRender");
				const asked = this.waiting = [];
				if (this.view) this.draw(this.view);
				this.waiting = void 0;
				this.callHook("afterRender");
				if (this.renderCallbacks) callAll([...this.renderCallbacks]);
				if (callback || early.length) callAll([callback, ...early]);
				if (asked.length) this.render(() => callAll(asked), false);
			});
		}
		own(node, element = this.app.el) {
			this.hasWidget = true;
			return (this.ownNode ??= createOwn(this.owner, () => true))(node, element);
		}
		onMorph(callback) {
			const element = this.app.el;
			this.hasWidget = true;
			const stop = onMorph(element, () => guard(this.app, "onMorph failed", callback, element));
			this.owner.add(stop);
			return stop;
		}
		onRender(callback) {
			(this.renderCallbacks ??= /* @__PURE__ */ new Set()).add(callback);
			return () => void this.renderCallbacks.delete(callback);
		}
		renderAfterSetup() {
			if (!(this.rebuilds && isRendering())) this.renderPlainApps();
		}
		renderAfterHandler() {
			const { app, scope } = this;
			const isAll = Object.values(variablesOf(scope)).some(isUntrackedObject);
			if (isReactive(app.data)) this.render(void 0, isAll);
			this.renderPlainApps();
		}
		placeContent(content, scope, writtenAt, parent, before) {
			return placeContent$1(content, this, scope, {
				writtenAt,
				parent,
				before
			});
		}
	};
	var App = class {
		constructor(options) {
			keepRaw(this);
			this.name = options.name ?? "AppBlock";
			this.data = options.data ?? {};
			this.methods = {
				...options.methods,
				Parent: this
			};
			this.filters = { ...options.filters };
			this.allowBuiltins = options.allowBuiltins ?? [];
			this.debug = !!options.debug;
		}
		get refs() {
			return runtimeOf(this)?.refs ?? {};
		}
		setData(newData, replaceData = false) {
			if (replaceData) this.data = newData;
			else for (const [key, value] of Object.entries(newData ?? {})) if (key !== "__proto__") this.data[key] = value;
			this.render();
		}
		render(callback) {
			runtimeOf(this)?.render(callback);
		}
		own(node, element) {
			return runtimeOf(this)?.own(node, element) ?? (() => {});
		}
		onMorph(callback) {
			return runtimeOf(this)?.onMorph(callback) ?? (() => {});
		}
		destroy() {
			runtimeOf(this)?.owner.end();
		}
	};
	const directed = /* @__PURE__ */ new WeakSet();
	const itself = (node) => node;
	const customPart = {
		create(m, { source, input: draft }, place) {
			m.type = source;
			insert$1(draft.host = m.host, m.node = draft.node, place);
			moveTo(m.state = draft, itself);
		},
		update(m, { source, input: draft }) {
			const element = m.node;
			if (m.type !== source || !element.parentNode) return false;
			copyAttribute(element, draft.node, "id");
			const former = m.state;
			morph(element, draft.host, { rendered: (live) => moveTo(m.state = draft, live) });
			m.node = draft.node;
			dispose(former);
		},
		remove: (m) => dispose(m.state),
		move(m, live) {
			const draft = m.state;
			const counterpart = live(m.node);
			if (directed.has(counterpart)) moveTo(draft, live);
			else {
				counterpart.replaceWith(m.node);
				draft.host = m.host;
				moveTo(draft, itself);
			}
			m.node = draft.node;
		}
	};
	const withDirectives = (names, body) => (scope) => {
		const app = scope.app;
		const draft = new Mounted(null, document.createDocumentFragment(), runtimeAt(scope).tree);
		followHandlers(scope);
		inDraft(() => build(draft, body(scope), null));
		const element = draft.node;
		directed.add(element);
		return names.every((name) => {
			try {
				return app.directives[name](app, element, variablesOf(scope)) !== false;
			} catch (error) {
				logOnce(app, `The directive ${name} failed`, error);
			}
		}) ? new PartValue(customPart, body, draft) : dispose(draft);
	};
	function appDirectivesOf(app) {
		return {
			namesOn: (element) => Object.keys(app.directives).filter((name) => element.hasAttribute(name)),
			wrap: withDirectives
		};
	}
	function findMatch(el, event, selector) {
		try {
			const found = closest(event.target, selector);
			if (found && contains(el, found) && (event.bubbles || found === event.target)) return found;
		} catch {}
	}
	function delegateEvents(app) {
		const { el, events } = app;
		const rules = Object.keys(events).filter((key) => isFunction(events[key])).map((key) => /^\s*(\S*)(.*)/s.exec(key));
		const matchesOf = /* @__PURE__ */ new WeakMap();
		const run = (event) => matchesOf.get(event)?.forEach((element, index) => {
			const [key] = rules[index];
			const handle = () => events[key](event, element);
			if (element) guard(app, `The handler of "${key}" failed`, handle, element);
		});
		const onWayDown = (event) => {
			matchesOf.set(event, rules.map(([, type, selector]) => type === event.type ? findMatch(el, event, selector.trim()) : void 0));
			if (!event.bubbles) run(event);
		};
		const onWayUp = (event) => event.bubbles && run(event);
		const apply = (method) => rules.forEach(([, type]) => {
			el[method](type, onWayDown, true);
			el[method](type, onWayUp);
		});
		apply("addEventListener");
		return () => apply("removeEventListener");
	}
	const isSameKey = (a, b) => !!a && a.length === b?.length && a.every((item, index) => item === b[index]);
	function admit(gate, intent) {
		for (const [pending] of gate) if (!pending.isWaiting && isSameKey(pending.key, intent.key)) {
			pending.retry = intent.retry ?? pending.retry;
			return;
		}
		for (const [pending] of gate) if (intent.lane && intent.lane === pending.lane && (pending.isWaiting || isRead(pending.method))) pending.cancel();
		const controller = new AbortController();
		const ticket = {
			...intent,
			retry: void 0,
			signal: controller.signal,
			cancel() {
				controller.abort();
				ticket.end();
			},
			end() {
				if (gate.delete(ticket)) ticket.retry?.();
			}
		};
		gate.set(ticket, controller);
		return ticket;
	}
	const traffics$1 = /* @__PURE__ */ new WeakMap();
	function contentOf$1(value) {
		if (value instanceof FormData) return [...value].flat().map((item) => item.name === "" ? "" : item);
		if (value instanceof URLSearchParams) return [String(value)];
		if (!isPlainObject(value) && !Array.isArray(value)) return [value];
		return [JSON.stringify(Object.keys(value)), ...Object.values(value).flatMap(contentOf$1)];
	}
	async function perform(app, { method = "GET", address, body, delay = 0, send, finish = () => app.render() }, callbacks) {
		const traffic = traffics$1.get(app) ?? { gate: /* @__PURE__ */ new Map() };
		traffics$1.set(app, traffic);
		const { gate } = traffic;
		const showState = () => {
			const error = !gate.size && !!traffic.hasFailed;
			Object.assign(app.state, {
				loading: gate.size > 0,
				success: !gate.size && !error,
				error
			});
		};
		const target = [method.toUpperCase(), ...contentOf$1(address)];
		const isWaiting = delay > 0;
		const lane = isWaiting ? isRead(method) ? "read" : target.join() : void 0;
		if (!gate.size) traffic.hasFailed = false;
		const ticket = admit(gate, {
			method,
			key: [...target, ...contentOf$1(body)],
			lane,
			isWaiting
		});
		if (!ticket) return;
		const { signal } = ticket;
		showState();
		app.render();
		if (isWaiting) await new Promise((resume) => {
			const timer = setTimeout(resume, delay);
			signal.onabort = () => clearTimeout(timer);
		});
		ticket.isWaiting = false;
		const [outcome] = await Promise.allSettled([send(signal)]);
		if (signal.aborted || !gate.has(ticket)) return;
		ticket.end();
		const fail = (reason, isFault) => {
			traffic.hasFailed = true;
			showState();
			guard(app, "The error callback failed", () => callbacks?.error?.(reason));
			if (isFault && !callbacks?.error) logError(app, "A request failed", reason, void 0, "handler");
		};
		if (outcome.status === "rejected") fail(outcome.reason, outcome.reason instanceof ReferenceError);
		else {
			showState();
			try {
				const result = callbacks?.success?.(outcome.value);
				guard(app, "The success callback failed", () => result);
			} catch (error) {
				fail(error, true);
			}
		}
		guard(app, "The finally callback failed", () => callbacks?.finally?.());
		finish();
	}
	async function readJSON(response) {
		const { status } = response;
		const text = await response.text();
		let data = text;
		let parseError;
		try {
			data = text ? JSON.parse(text) : null;
		} catch (error) {
			parseError = error;
		}
		if (data?.error) throw data;
		if (status < 200 || status > 299) {
			const error = /* @__PURE__ */ new Error(`The server answered with status ${status}.`);
			throw Object.assign(error, { response: {
				status,
				data: text && data
			} });
		}
		if (parseError) throw parseError;
		return data;
	}
	function fetchRequest(app, url, options, callbacks, delay) {
		const description = {
			...options,
			url: String(url)
		};
		const send = async (own) => {
			const signal = description.signal ? AbortSignal.any([own, description.signal]) : own;
			return sendFetch(prepare({
				...description,
				signal
			}, { headers: JSON_HEADERS }), readJSON);
		};
		const { method, body } = description;
		guard(app, "fetchRequest", () => perform(app, {
			method,
			address: [description.url],
			body,
			delay,
			send
		}, callbacks));
	}
	function axiosRequest(app, config, callbacks, delay, finish) {
		const send = async (signal) => {
			const { axios } = globalThis;
			if (!axios) throw new ReferenceError("axios is not loaded: load it, or use fetchRequest.");
			return axios.request(delay ? {
				signal,
				...config
			} : config);
		};
		guard(app, "axios request", () => {
			const { method, baseURL, url, params, data: body } = config;
			return perform(app, {
				method,
				address: [
					baseURL,
					url,
					params
				],
				body,
				delay,
				send,
				finish
			}, callbacks);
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
			if (isObject(data)) app.setData(data, replaceData);
			else app.render();
			guard(app, "The done callback failed", () => callbacks?.done?.());
		};
		const error = callbacks?.error?.bind(callbacks);
		axiosRequest(app, {
			...app.axiosConfig,
			...config
		}, {
			success,
			error
		}, 0, finish);
	}
	function cancelRequests(app) {
		const gate = traffics$1.get(app)?.gate;
		gate?.forEach((controller, { method }) => isRead(method) && controller.abort());
		gate?.clear();
	}
	const TAG_NAME = /^[a-z][a-z\d._]*-[a-z\d._-]*$/;
	const readMarkup = /* @__PURE__ */ new WeakMap();
	function defineComponent(element) {
		const markup = element.outerHTML;
		if (readMarkup.get(element) === markup) return false;
		readMarkup.set(element, markup);
		const written = element.getAttribute("c-define");
		const name = written.trim().toLowerCase();
		const problem = element.localName !== "template" ? `belongs on a <template>, not on <${element.localName}>` : !TAG_NAME.test(name) && "needs a name with a dash, such as \"star-rating\"";
		if (problem) {
			logError({ name: "c-define" }, `c-define="${written}" ${problem}`, void 0, element);
			return false;
		}
		const known = componentTemplates().get(name);
		if (known?.outerHTML !== markup) componentTemplates().set(name, inertDocument().importNode(element, true));
		return !known;
	}
	const defineComponentsIn = (root) => findAll(root, "[c-define]").filter((element) => !closestAround(element, "[c-pre]")).map(defineComponent).includes(true);
	const compileSlot = (name, fallback) => (scope) => {
		const slots = slotsOf.get(scope.app);
		const view = slots.views.get(name);
		return view ? view(slots.scope ?? scope) : fallback(scope);
	};
	const isBlank$2 = (node) => !isElement(node) && !(isText(node) && node.data.trim());
	function groupBySlot(source) {
		const groups = /* @__PURE__ */ new Map();
		for (const node of [...source.cloneNode(true).childNodes]) {
			const name = isElement(node) && node.getAttribute("slot") || "";
			const isWrapper = name && node.nodeName === "TEMPLATE" && !isStructural(node);
			if (!groups.has(name)) groups.set(name, []);
			for (const each of isWrapper ? contentOf$3(node).childNodes : [node]) groups.get(name).push(each);
		}
		if (groups.get("")?.every(isBlank$2)) groups.delete("");
		return groups;
	}
	const noteNames = (element, scope) => displacedScopes.set(element, scope);
	const noteNoNames = (element) => displacedScopes.set(element, void 0);
	function compileSlotted(nodes, around) {
		const content = fragmentOf(nodes);
		if (!around) return viewOf$1(content, nodes.filter(isElement).map((node) => topElementBinding(node, noteNoNames)));
		const { compiler } = runtimeOf(around.app);
		return isolatedView(compileTemplate(content, {
			...compiler,
			onTopElement: noteNames
		}));
	}
	const viewsBySource = /* @__PURE__ */ new WeakMap();
	function compileSlots(source, scope) {
		let views = viewsBySource.get(source);
		if (!views) {
			viewsBySource.set(source, views = /* @__PURE__ */ new Map());
			for (const [name, nodes] of groupBySlot(source)) views.set(name, compileSlotted(nodes, scope));
		}
		return {
			views,
			scope
		};
	}
	function sourceOf$2(el, template) {
		if (!template) return fragmentOf(saveSource(el).childNodes);
		const namespace = namespaceIn(el);
		return namespace === "http://www.w3.org/1999/xhtml" ? template.content ?? fragmentOf(saveSource(template).childNodes) : parseHTML(template.innerHTML, namespace);
	}
	function templateView(source, runtime, rebuilds, isOwnContent) {
		const { app, tree, scope, compiler } = runtime;
		const { el } = app;
		const content = source.cloneNode(true);
		if (isOwnContent) {
			tree.recognise = () => nodePart;
			for (const owned of findAll(el, "[id]").filter((each) => each !== el && renderedElements.has(each))) {
				const copy = content.getElementById(owned.id);
				if (copy) standIns.set(copy, owned);
				owned.remove();
			}
		}
		[document, source].forEach(defineComponentsIn);
		const view = compileTemplate(content, compiler);
		const effect = new Effect(() => runtime.render(void 0, false), 1);
		let root;
		function stop() {
			effect.stop();
			renderedElements.delete(el);
			if (root) dispose(root);
			root = void 0;
		}
		function draw() {
			if (rebuilds && !el.querySelector("[c-preserve]")) stop();
			effect.read(() => {
				if (root) return patch(root, view(scope));
				[...el.childNodes].forEach(release);
				el.replaceChildren();
				claimMountPoint(el, tree);
				build(root = new Mounted(null, el, tree), view(scope), null);
				checks.templateShown?.(root);
			});
		}
		return {
			draw,
			stop
		};
	}
	const inserter = (side) => (html, node) => {
		node[side](parseHTML(html, namespaceIn(node)));
		return node.innerHTML;
	};
	const createUtils = (el) => ({
		getNode: (selector) => el.querySelector(selector),
		getNodes: (selector) => el.querySelectorAll(selector),
		appendIn: inserter("append"),
		prependIn: inserter("prepend"),
		hasOwn: (object, key) => Object.hasOwn(object ?? {}, key),
		isObject: (value) => isObject(value) && !Array.isArray(value),
		deepClone: (value) => deepClone(value)
	});
	const IS_ISLAND = /* @__PURE__ */ Symbol();
	const BUILT_IN_METHODS = {
		beforeRender() {},
		afterRender() {},
		isLoading: (app) => app.state.loading,
		isSuccessful: (app) => app.state.success,
		hasError: (app) => app.state.error
	};
	const isDelimiters = (value) => Array.isArray(value) && value.length === 2 && value.every((mark) => mark && typeof mark === "string");
	var AppBlock = class extends App {
		constructor(config) {
			const options = config ?? {};
			super(options);
			const { el, template, renderEngine = "vdom", delimiters = ["{", "}"] } = options;
			const isIsland = options[IS_ISLAND];
			for (const name in BUILT_IN_METHODS) if (!(name in this.methods) && !(isIsland && name in toRaw(this.data))) this.methods[name] = BUILT_IN_METHODS[name];
			this.state = {
				loading: false,
				success: false,
				error: false
			};
			this.directives = { ...options.directives };
			this.events = {
				...options.events,
				Parent: this
			};
			this.axiosConfig = {
				headers: { "X-Requested-With": "XMLHttpRequest" },
				...options.axiosConfig
			};
			this.renderEngine = renderEngine;
			this.delimiters = delimiters;
			if (![
				"vdom",
				"Idiomorph",
				"plain"
			].includes(renderEngine)) {
				logError(this, `Unknown renderEngine "${renderEngine}", so "vdom" is used`);
				this.renderEngine = "vdom";
			}
			if (!isDelimiters(delimiters)) {
				logError(this, "delimiters must be two non-empty strings, so braces are used");
				this.delimiters = ["{", "}"];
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
			const rebuilds = !isIsland && this.renderEngine === "plain";
			const runtime = new Runtime(this, el, {
				delimiters: isIsland ? void 0 : this.delimiters,
				appDirectives: options.directives && appDirectivesOf(this),
				rebuilds
			});
			this.utils = createUtils(el);
			if (options.events) runtime.owner.add(delegateEvents(this));
			if (isIsland) return;
			this.template = sourceOf$2(el, template);
			runtime.setView(templateView(this.template, runtime, rebuilds, !template));
			this.render();
		}
		resetState() {
			Object.assign(this.state, {
				loading: false,
				success: false,
				error: false
			});
		}
		fetchRequest(url, options, callbacks, delay) {
			fetchRequest(this, url, options, callbacks, delay);
		}
		axiosRequest(config, callbacks, delay) {
			axiosRequest(this, config, callbacks, delay);
		}
		request(config, callbacks, replaceData) {
			request(this, config, callbacks, replaceData);
		}
		destroy() {
			cancelRequests(this);
			super.destroy();
		}
	};
	const sources = /* @__PURE__ */ new WeakMap();
	const boundKeys = /* @__PURE__ */ new WeakMap();
	function restoreSource(live, copy, visit) {
		const own = sources.get(live);
		for (const name of own ? ["class", "style"] : []) writeAttribute(copy, name, own.getAttribute(name));
		for (const [name, { original }] of (own && boundKeys.get(live)) ?? []) writeAttribute(copy, name, original);
		visit?.(live, copy);
		restoreChildren(live, copy, visit);
	}
	function restoreChildren(live, copy, visit) {
		const copies = [...copy.childNodes];
		let isInRegion = false;
		[...live.childNodes].forEach((node, index) => {
			const source = !isElement(node) && sources.get(node);
			if (source) copy.insertBefore(source.cloneNode(true), copies[index]);
			if (source || isInRegion) {
				copy.removeChild(copies[index]);
				isInRegion = !(node.nodeType === 8 && node.nodeValue === "]");
			} else if (isElement(node)) descend("Elements", () => restoreSource(node, copies[index], visit));
		});
	}
	let drafted = [];
	var BoundElement = class {
		constructor(binder, view, source, host, place) {
			this.binder = binder;
			this.view = view;
			this.source = source;
			this.isDraft = isDrafting;
			this.m = new Mounted(null, host, binder.runtime.tree);
			draw(this.m, view, binder.runtime.scope, 0, place);
			binder.boundElements.add(this);
			if (this.isDraft) drafted.push(this);
			else this.settle();
		}
		get node() {
			return this.m.node ?? this.m.children[0].node;
		}
		get isSettled() {
			return !!this.stopWatching;
		}
		update() {
			if (!this.isDraft) draw(this.m, this.view, this.binder.runtime.scope, 0);
		}
		moveTo(live) {
			moveTo(this.m, live);
			this.isDraft = false;
			this.settle();
		}
		unsettle() {
			this.stopWatching?.();
			this.stopWatching = void 0;
			if (!this.source) return;
			sources.delete(this.node);
			boundKeys.delete(this.node);
		}
		settle() {
			if (this.binder.byNode) addToIndex(this.binder.byNode, this);
			if (this.source) sources.set(this.node, this.source);
			const keys = (isElement(this.source) ? this.m.state : void 0)?.find((each) => each instanceof BoundKeys);
			if (keys) boundKeys.set(this.node, keys);
			this.stopWatching = onDisconnect(this.node, () => isReleased(this.binder.runtime.app.el) || this.stop());
		}
		stop() {
			this.binder.boundElements.delete(this);
			this.stopWatching?.();
			this.stopWatching = void 0;
			dispose(this.m);
		}
	};
	function bindDraft({ runtime }, bind) {
		const outer = drafted;
		const made = drafted = [];
		render$1(runtime.tree, () => inDraft(bind));
		drafted = outer;
		return made;
	}
	function addToIndex(byNode, bound) {
		const others = byNode.get(bound.node)?.filter((each) => each.isSettled && each !== bound) ?? [];
		byNode.set(bound.node, [...others, bound]);
	}
	function boundElementsIn(root, binder) {
		const isThere = (bound) => bound.isSettled && contains(root, bound.node);
		if (contains(root, binder.runtime.app.el)) return [...binder.boundElements].filter(isThere);
		if (!binder.byNode) {
			binder.byNode = /* @__PURE__ */ new WeakMap();
			for (const bound of binder.boundElements) addToIndex(binder.byNode, bound);
		}
		const found = [];
		const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT);
		for (let node = root; node; node = walker.nextNode()) found.push(...binder.byNode.get(node) ?? []);
		return found.filter(isThere);
	}
	function isForeign(node) {
		const widgetElement = ownedNodes().get(node);
		return widgetElement ? !contains(node, widgetElement) : isLeavingNode(node);
	}
	const plans = /* @__PURE__ */ new Map();
	let plannedVersion = 0;
	const RESTYLING = /^c-(show|bind(:class|:style)?)(\.|$)/;
	const isDirective = (name) => name.startsWith("c-") && name !== "c-app";
	function keyOf$1(element, names, isComponent, { isPreserved }) {
		let key = element.tagName + (isComponent ? "+" : "") + (isPreserved ? "!" : "");
		for (const name of names) if (isDirective(name) || name === "class" || name === "style" || name === "type") key += `\0${name}=${element.getAttribute(name)}`;
		return key;
	}
	function compilePlan(element, compiler) {
		const model = inertDocument().importNode(element);
		const isComponent = isComponentTag(model);
		const plan = planOf(model, compiler);
		const bindings = bindingsOf(plan);
		if (compiler.isPreserved) bindings.forEach(writeOnce);
		if (isComponent) bindings.push(nestedAppBinding(model));
		return {
			early: plan.early.length ? inPlaceView(plan.early) : void 0,
			view: bindings.length ? inPlaceView(bindings) : void 0,
			source: model.getAttributeNames().some((name) => RESTYLING.test(name)) ? model : void 0,
			ownsContent: isComponent || hasOwnContent(model, compiler)
		};
	}
	function planFor$1(element, names, compiler) {
		const isComponent = isComponentTag(element);
		if (!isComponent && !names.some(isDirective)) return void 0;
		if (plans.size > 2e3 || plannedVersion !== tableVersion()) plans.clear();
		plannedVersion = tableVersion();
		const key = keyOf$1(element, names, isComponent, compiler);
		let plan = plans.get(key);
		if (plan) return plan;
		const faultsBefore = parseFaults;
		plan = compilePlan(element, {
			...compiler,
			appDirectives: void 0
		});
		if (parseFaults === faultsBefore) plans.set(key, plan);
		return plan;
	}
	const islands = /* @__PURE__ */ new WeakMap();
	const providedNames = /* @__PURE__ */ new WeakMap();
	const endedIslands = /* @__PURE__ */ new WeakMap();
	const islandSelector = () => [
		"[c-app]:not([c-define])",
		...[...syntaxes.keys()].map((name) => `[${name}]`),
		...componentTemplates().keys()
	].join().replaceAll(".", "\\.");
	const isIslandRoot = (element) => element.hasAttribute("c-app") && !element.hasAttribute("c-define") || isComponentTag(element) || isSyntaxRoot(element);
	function islandAt(node) {
		for (; isElement(node) && !node.hasAttribute("c-pre"); node = parentOf(node)) {
			if (isIslandRoot(node)) return islands.get(node);
			if (displacedScopes.has(node)) return islands.get(displacedScopes.get(node)?.app.el);
		}
	}
	const writtenParentOf = (node) => displacedScopes.has(node) && ownedNodes().get(node) || parentOf(node);
	function islandRootAround(element) {
		for (let node = writtenParentOf(element); isElement(node); node = writtenParentOf(node)) if (isIslandRoot(node)) return node;
	}
	const scopeOutside = (element) => scopesAround.get(element) ?? (displacedScopes.has(element) ? displacedScopes.get(element) : islandAt(parentOf(element))?.runtime.scope);
	const islandsIn = (root) => findAll(root, islandSelector()).flatMap((element) => islands.get(element) ?? []).reverse();
	const printedId = (element) => element.hasAttribute("c-bind:id") ? null : idOf(element);
	function renderedIdentityOf(element) {
		const scope = scopesAround.get(element);
		if (!scope) return "";
		return (isComponentTag(element) ? "" : "rendered") + rowKeysOf(scope, appFrameOf(scope));
	}
	function compileFenced(source, compiler) {
		const [start, end] = ["[", "]"].map((text) => document.createComment(text));
		return compileTemplate(fragmentOf([
			start,
			source.cloneNode(true),
			end
		]), compiler);
	}
	function bindRegion(first, binder, compiler) {
		const host = first.parentNode;
		const end = chainOf(first).at(-1).nextSibling;
		const source = fragmentOf([]);
		for (let node = first; node !== end;) {
			const next = node.nextSibling;
			source.append(node);
			node = next;
		}
		new BoundElement(binder, compileFenced(source, compiler), source, host, end);
	}
	function bindInside(element, binder, compiler) {
		const children = [];
		for (let child = element.firstElementChild; child; child = child.nextElementSibling) children.push(child);
		if (children.length && !renderedElements.has(element)) descend("Elements", () => bindChildren(children, binder, compiler));
	}
	function bindElement(element, binder, outer = binder.runtime.compiler, names = element.getAttributeNames()) {
		const compiler = names.includes("c-preserve") ? {
			...outer,
			isPreserved: true
		} : outer;
		const plan = planFor$1(element, names, compiler);
		if (plan?.early) new BoundElement(binder, plan.early, void 0, element, element);
		if (!plan?.ownsContent) bindInside(element, binder, compiler);
		if (names.includes("c-cloak")) element.removeAttribute("c-cloak");
		if (plan?.view) new BoundElement(binder, plan.view, plan.source, element, element);
	}
	const isStructuralName = (name) => STRUCTURAL_NAMES.includes(name);
	function bindChildren(nodes, binder, compiler = binder.runtime.compiler) {
		const parent = nodes[0]?.parentNode;
		for (const node of nodes) {
			if (!isElement(node) || node.parentNode !== parent || isForeign(node)) continue;
			const names = node.getAttributeNames();
			if (names.some(isStructuralName)) bindRegion(node, binder, compiler);
			else if ((names.includes("c-app") || isSyntaxRoot(node)) && !isComponentTag(node)) continue;
			else if (compiler.appDirectives?.namesOn(node).length) bindRegion(node, binder, compiler);
			else bindElement(node, binder, compiler, names);
		}
	}
	function findRefs(root, refs) {
		const boundaries = `${islandSelector()},${STRUCTURAL},[c-pre]`;
		for (const element of findAll(root, "[c-ref]")) if (closest(element, boundaries) === root) refs[element.getAttribute("c-ref").trim()] = element;
	}
	function createCoreApp(element, options) {
		const app = new App(options);
		for (const name of [
			"events",
			"directives",
			"axiosConfig"
		].filter((each) => each in options)) logError(app, `The option "${name}" needs start(), and not startIslands()`, void 0, element);
		return new Runtime(app, element, {});
	}
	const islandApps = { create: createCoreApp };
	const TO_QUOTE = /"((?:[^"\\]|\\.?)*)"?|'([^'"\\]*)'|\b([A-Za-z_][\w$]*)(?=\s*:)/g;
	const NEEDS_COMPILING = /__|constructor|prototype/;
	function mayBeTooDeep(source) {
		if (source.length < 500) return false;
		let depth = 0;
		for (const character of source.replace(TO_QUOTE, "")) if (character === "]" || character === "}") depth--;
		else if ((character === "[" || character === "{") && ++depth > 250) return true;
		return false;
	}
	function readPrintedData(source) {
		if (!source.startsWith("{") || NEEDS_COMPILING.test(source) || mayBeTooDeep(source)) return void 0;
		try {
			return JSON.parse(source.replace(TO_QUOTE, "\"$1$2$3\""));
		} catch {
			return;
		}
	}
	const BUILTINS = [
		"Math",
		"Number",
		"String",
		"Boolean",
		"Date",
		"JSON",
		"parseInt",
		"parseFloat",
		"encodeURIComponent"
	];
	function readAttribute(element) {
		const text = element.getAttribute("c-app")?.trim() ?? "";
		if (text.startsWith("{")) return ["", text];
		const [, name, props] = /^([$\p{IDS}_][$\p{IDC}-]*)\s*(?:\((.*)\))?$/su.exec(text) ?? [];
		return name ? [name, props?.trim() ?? ""] : ["", text];
	}
	const NOTHING = /* @__PURE__ */ Object.freeze({});
	var NamesOnly = class {
		constructor(name, el, data) {
			this.name = name;
			this.el = el;
			this.data = data;
			this.state = NOTHING;
			this.methods = NOTHING;
			this.filters = NOTHING;
			this.allowBuiltins = BUILTINS;
		}
		render() {}
		get refs() {
			return runtimes.get(this)?.refs;
		}
	};
	function namesOnly(name, el, data, outer) {
		return appScope(new NamesOnly(name, el, data), {
			isIsland: true,
			outer
		});
	}
	function withProvided(element, outer) {
		const names = providedNames.get(element);
		return names ? namesOnly("island", element, names, outer) : outer;
	}
	function readObject(attribute, expression, scope) {
		const printed = expression ? readPrintedData(expression) : {};
		if (printed) return {
			object: printed,
			linkTo() {}
		};
		const host = scope.app;
		const place = `${attribute}="${expression}"`;
		const value = expressionIn({ app: host }, {
			place,
			expression
		})(scope, host.el);
		if (value !== void 0 && !isObject(value)) logError(host, `${place} is no object`, void 0, host.el);
		return {
			object: isObject(value) ? value : {},
			linkTo(runtime) {
				host.data = runtime.app.data;
				runtimes.set(host, runtime);
				scope.outer = runtime.scope;
				registerData(runtime.scope);
			}
		};
	}
	const isBehaviour = (property) => !("value" in property) || isFunction(property.value);
	function forEachProperty(object, visit) {
		const plain = toRaw(object);
		for (const key of Object.keys(plain)) visit(key, Object.getOwnPropertyDescriptor(plain, key));
	}
	function asJSON(object) {
		const texts = /* @__PURE__ */ new Map();
		forEachProperty(object, (key, property) => {
			try {
				if (!isBehaviour(property)) texts.set(key, JSON.stringify(property.value));
			} catch {
				texts.set(key, "");
			}
		});
		return texts;
	}
	function takeServerData(island, incoming) {
		const { definition, runtime } = island;
		const { app, scope } = runtime;
		if (incoming.getAttribute("c-app") === app.el.getAttribute("c-app")) return;
		const around = namesOnly(app.name, app.el, {}, scope.outer);
		const { object, linkTo } = readObject("c-app", readAttribute(incoming)[1], around);
		const sent = asJSON(object);
		forEachProperty(object, (key, property) => {
			if (!isBehaviour(property)) {
				if (sent.get(key) === island.sent.get(key)) return;
				island.sent.set(key, sent.get(key));
				if (definition && !(key in app.data)) return;
				if (!definition && Object.getOwnPropertyDescriptor(toRaw(app.data), key)?.get) delete app.data[key];
				app.data[key] = property.value;
			} else if (!definition) {
				Object.defineProperty(app.data, key, property);
				(island.unsaved ??= /* @__PURE__ */ new Map()).set(key, property.value);
				island.sent.delete(key);
			}
		});
		if (!definition) linkTo(runtime);
	}
	const passedTo = (tag, name) => inputsOf(tag).values.get(inputKey(name));
	function forgetUnboundInputs(element, draft) {
		const { values, writeModel } = inputsOf(element);
		for (const key of values.keys()) if (!inputsOf(draft).values.has(key) && !(key === "value" && writeModel)) values.delete(key);
	}
	function readProps(element) {
		const tagName = element.localName;
		const defaults = readObject("c-props", componentTemplates().get(tagName).getAttribute("c-props")?.trim() ?? "", namesOnly(tagName, element, {})).object;
		const names = Object.keys(defaults);
		function valueFrom(text, name) {
			try {
				return readProp(text, defaults[name], name);
			} catch (error) {
				logOnce({ name: tagName }, `The attribute "${attributeOfProp(name)}"`, error, element);
				return defaults[name];
			}
		}
		function takeProp(tag, name) {
			const hasModel = name === "value" && !!inputsOf(element).writeModel;
			const passed = passedTo(hasModel ? element : tag, name);
			const text = inputsOf(tag).values.has(inputKey(name)) && !hasModel ? null : tag.getAttribute(attributeOfProp(name)) ?? tag.getAttribute(name);
			const given = passed === void 0 ? text : toRaw(passed);
			if (props.given.has(name) && Object.is(props.given.get(name), given)) return;
			props.given.set(name, given);
			props.values[name] = passed === void 0 ? valueFrom(text, name) : passed;
		}
		const props = {
			values: {},
			given: /* @__PURE__ */ new Map(),
			passedKeys: () => names.filter((name) => passedTo(element, name) !== void 0),
			takeFrom(tag) {
				for (const name of names) takeProp(tag, name);
				if (tag !== element) forgetUnboundInputs(element, tag);
			}
		};
		props.takeFrom(element);
		return props;
	}
	function followValue({ values, given }, element) {
		const inputs = inputsOf(element);
		const store = (value) => {
			if (!inputs.writeModel || Object.is(toRaw(value), given.get("value"))) return;
			values.value = inputs.writeModel(value);
		};
		watch(() => values.value, store);
		if (inputs.writeModel && passedTo(element, "value") === void 0) inputs.writeModel(values.value);
	}
	function followProps(props, { runtime: { app } }, owner) {
		const element = app.el;
		const inputs = inputsOf(element);
		const update = () => props.takeFrom(element);
		const observer = new MutationObserver(update);
		props.values = app.data;
		inputs.onChange = update;
		if (props.given.size) observer.observe(element, { attributes: true });
		owner.add(() => {
			observer.disconnect();
			if (inputs.onChange === update) delete inputs.onChange;
		});
		if (props.given.has("value")) runWithOwner(owner, () => followValue(props, element));
		else if (inputs.writeModel) logOnce(app, "c-model needs a prop \"value\" in c-props", void 0, element);
	}
	const views$1 = /* @__PURE__ */ new WeakMap();
	function viewOfTag({ localName: name }) {
		const template = componentTemplates().get(name);
		if (!views$1.has(template)) views$1.set(template, compileFenced(template.content, {
			app: { name },
			compileSlot
		}));
		return views$1.get(template);
	}
	function bindComponent(tag, island) {
		const { runtime } = island;
		[...tag.childNodes].forEach(release);
		restoreChildren(tag, tag);
		const children = fragmentOf(tag.childNodes);
		const source = slotSources.get(tag) ?? children;
		const around = scopesAround.get(tag) ?? scopeOutside(runtime.app.el);
		slotsOf.set(runtime.app, compileSlots(source, around));
		runtime.compiler.compileSlot = compileSlot;
		new BoundElement(island, viewOfTag(tag), source, tag, null);
	}
	function updateSlotNames({ runtime: { app } }) {
		const slots = slotsOf.get(app);
		if (slots?.scope) slots.scope = scopeOutside(app.el) ?? slots.scope;
	}
	const definitions = () => shared("apps", () => /* @__PURE__ */ new Map());
	const waiting$2 = () => shared("waitingApps", () => /* @__PURE__ */ new Map());
	function addDefinition(name, define) {
		definitions().set(name, define);
		for (const retry of [...waiting$2().values()]) retry();
	}
	function hookOf({ definition, runtime }, name) {
		const { app, scope } = runtime;
		if (definition) return app.methods[name] && (() => app.methods[name](app));
		const method = Object.getOwnPropertyDescriptor(toRaw(app.data), name)?.value;
		if (isFunction(method)) return () => method.call(dataInReach(scope));
	}
	function callHook(island, name, owner) {
		const { app } = island.runtime;
		const hook = hookOf(island, name);
		if (hook) guard(app, `${name} failed`, () => runWithOwner(owner, hook), app.el);
	}
	const hasHook = (island, name) => !!hookOf(island, name);
	function callInit(island, owner) {
		if (!hookOf(island, "init")) return;
		const { runtime } = island;
		const stops = [.../* @__PURE__ */ new Set([runtime.app.el, ...Object.values(toRaw(runtime.refs))])].map((element) => keepWidgetAttributes(element));
		callHook(island, "init", owner);
		if (!runtime.hasWidget) runCleanups(stops);
	}
	const callDestroy = (island, owner) => callHook(island, "destroy", owner);
	function isForgotten(field) {
		const autocomplete = field.getAttribute("autocomplete") ?? (field.form && Element.prototype.getAttribute.call(field.form, "autocomplete"));
		return field.type === "password" || /^\s*off\s*$/i.test(autocomplete ?? "");
	}
	const hasModel = (field) => field.getAttributeNames().some((name) => name.startsWith("c-model"));
	function withKeys(fields) {
		const kinds = /* @__PURE__ */ new Map();
		for (const field of fields.filter((each) => !hasModel(each))) {
			const kind = `${field.type} ${field.name}`;
			if (!kinds.get(kind)?.push(field)) kinds.set(kind, [field]);
		}
		return [...kinds].flatMap(([kind, alike]) => alike.map((field, turn) => [`${turn}/${alike.length} ${kind}`, field]));
	}
	const saveFields = (fields) => new Map(withKeys(fields).filter(([, field]) => holdsEdit(field) && !isForgotten(field)).map(([key, field]) => [key, readField(field)]));
	function restoreFields(fields, saved, isKept) {
		for (const [key, field] of withKeys(fields)) {
			if (!saved.has(key) || isKept?.(field)) continue;
			writeField(field, saved.get(key));
			noteInput(field);
		}
	}
	const fieldsOf$1 = (root) => findWithPlaced(root, FIELDS).filter((field) => islandRootAround(field) === root);
	const saveOwnFields = (root) => saveFields(fieldsOf$1(root));
	function restoreOwnFields(root, saved) {
		if (saved?.size) restoreFields(fieldsOf$1(root), saved);
	}
	const savedIslands = /* @__PURE__ */ new WeakMap();
	let hasSaved = false;
	const identityOf = (element) => printedId(element) + renderedIdentityOf(element);
	const isCopied = (value) => (Array.isArray(value) || isPlainObject(value) || value instanceof Map || value instanceof Set) && !isKeptRaw(value);
	function copyOf(given, copies) {
		const value = isKeptRaw(given) ? given : toRaw(given);
		if (copies.has(value)) return copies.get(value);
		const remember = (copy) => (copies.set(value, copy), copy);
		if (value instanceof Date) return remember(new Date(value));
		if (!isCopied(value)) return given;
		const inner = (item) => isObject(item) ? descend("Objects", () => copyOf(item, copies)) : item;
		if (value instanceof Map) {
			const copy = remember(/* @__PURE__ */ new Map());
			for (const [key, item] of value) copy.set(inner(key), inner(item));
			return copy;
		}
		if (value instanceof Set) {
			const copy = remember(/* @__PURE__ */ new Set());
			for (const item of value) copy.add(inner(item));
			return copy;
		}
		if (Array.isArray(value)) {
			const copy = remember([]);
			for (const item of value) copy.push(inner(item));
			return copy;
		}
		const copy = remember({});
		forEachProperty(value, (key, property) => {
			if ("value" in property) property.value = inner(property.value);
			Object.defineProperty(copy, key, property);
		});
		return copy;
	}
	function valuesOf(data) {
		const values = /* @__PURE__ */ new Map();
		forEachProperty(data, (key, { writable, value }) => writable && values.set(key, value));
		return values;
	}
	function copyData({ final, runtime, unsaved }, copies) {
		const entries = [...final?.values ?? valuesOf(runtime.app.data)].filter(([key, value]) => !(unsaved?.has(key) && unsaved.get(key) === value));
		const isShared = (value) => value !== toRaw(value) && !copies.has(toRaw(value));
		for (const [, value] of entries) if (value === toRaw(value)) copyOf(value, copies);
		return new Map(entries.map(([key, value]) => [key, isShared(value) ? value : copyOf(value, copies)]));
	}
	function finalState({ runtime: { app } }, hasDestroy) {
		return {
			values: hasDestroy ? valuesOf(app.data) : void 0,
			identity: identityOf(app.el)
		};
	}
	function isLiveObject(given) {
		const value = toRaw(given);
		const isLive = (each) => isFunction(each) || isObject(each) && !isCopied(toRaw(each)) && !(each instanceof Date);
		return isLive(value) || isPlainObject(value) && [...valuesOf(value).values()].some(isLive);
	}
	function noteUnsaved(island, hasDestroy, start) {
		const { data } = island.runtime.app;
		const before = valuesOf(data);
		start();
		forEachProperty(data, (key, { value }) => {
			const isTimer = hasDestroy && Number.isInteger(value);
			if (value !== before.get(key) ? isTimer || isLiveObject(value) : isFunction(value) && !island.saved?.copy.has(key)) (island.unsaved ??= /* @__PURE__ */ new Map()).set(key, value);
		});
	}
	function takeBehaviour(copy, fresh, seen = /* @__PURE__ */ new Set()) {
		if (!isPlainObject(copy) || !isPlainObject(fresh) || seen.has(copy)) return;
		if (copy !== toRaw(copy) || copy === toRaw(fresh)) return;
		seen.add(copy);
		forEachProperty(fresh, (key, property) => {
			const own = Object.getOwnPropertyDescriptor(copy, key);
			if (!isBehaviour(property)) takeBehaviour(own?.value, property.value, seen);
			else if (own?.configurable && isBehaviour(own)) Object.defineProperty(copy, key, property);
		});
	}
	function restoreData({ saved, runtime: { app } }, except = []) {
		if (!saved || saved.origin.has(app.data)) return () => {};
		const copy = Object.fromEntries(saved.copy);
		const fresh = valuesOf(app.data);
		for (const key of except) delete copy[key];
		for (const key in copy) takeBehaviour(copy[key], fresh.get(key));
		const assign = () => void Object.assign(app.data, copy);
		assign();
		return assign;
	}
	function takeSaved(element) {
		if (!hasSaved) return void 0;
		const saved = (islands.get(islandRootAround(element))?.saved)?.inner.get(identityOf(element))?.pop() ?? savedIslands.get(element);
		savedIslands.delete(element);
		return saved;
	}
	function saveAll(elements) {
		const copies = /* @__PURE__ */ new Map();
		const all = /* @__PURE__ */ new Map();
		for (const element of elements) {
			const island = islands.get(element) ?? endedIslands.get(element);
			if (!island) continue;
			const saved = {
				origin: new WeakSet([island.runtime.app.data]),
				copy: copyData(island, copies),
				fields: saveOwnFields(element),
				inner: /* @__PURE__ */ new Map()
			};
			all.set(element, saved);
			hasSaved = true;
			const siblings = all.get(islandRootAround(element))?.inner;
			const identity = island.final?.identity ?? identityOf(element);
			if (siblings && !siblings.get(identity)?.push(saved)) siblings.set(identity, [saved]);
		}
		for (const { inner } of all.values()) inner.forEach((list) => list.reverse());
		return all;
	}
	function saveIslands(live, clone) {
		const roots = findAll(live, islandSelector());
		const saved = saveAll(findWithPlaced(live, islandSelector()));
		const keep = (element, copy) => saved.has(element) && savedIslands.set(copy, saved.get(element));
		if (islandRootAround(live)) return restoreSource(live, clone, keep);
		const copies = roots.length ? findAll(clone, islandSelector()) : [];
		let outermost;
		roots.forEach((root, index) => {
			if (outermost && contains(outermost, root)) return;
			restoreSource(outermost = root, copies[index], keep);
		});
	}
	const dataHolderOf = (element) => isComponentTag(element) ? componentTemplates().get(element.localName) : element;
	function callDefinition(define, props, owner) {
		try {
			return runWithOwner(owner, () => define(props)) ?? {};
		} catch (error) {
			owner.end();
			throw error;
		}
	}
	function create(element, definition, source, define) {
		const owner = new Owner();
		const isComponent = isComponentTag(element);
		const name = definition || (isComponent ? element.localName : "island");
		const props = isComponent ? readProps(element) : void 0;
		const namesOutside = () => withProvided(element, scopeOutside(element));
		const outer = props ? namesOnly(name, element, props.values) : namesOutside();
		const written = runWithOwner(owner, () => readObject("c-app", source, namesOnly(name, element, {}, outer)));
		const sent = asJSON(written.object);
		const options = callDefinition(define, written.object, owner);
		const data = reactive(options.data ?? {});
		if (props) Object.assign(data, props.values);
		if (!isComponent && endedIslands.has(element)) restoreSource(element, element);
		const runtime = islandApps.create(element, {
			name,
			allowBuiltins: BUILTINS,
			...options,
			data
		});
		const { app, scope } = runtime;
		const island = {
			runtime,
			boundElements: /* @__PURE__ */ new Set(),
			definition,
			sent,
			saved: takeSaved(element),
			bind: (each) => props ? bindComponent(each, island) : bindElement(each, island),
			takeFrom: (incoming) => props ? props.takeFrom(incoming) : takeServerData(island, incoming)
		};
		let isBound = false;
		runtime.setView({
			draw() {
				if (props) updateSlotNames(island);
				else scope.outer = isBound ? namesOutside() : outer;
				if (isBound) return island.boundElements.forEach((bound) => bound.update());
				isBound = true;
				if (!definition && hasHook(island, "init")) afterContent(() => callInit(island, owner));
				if (!props) runtime.findRefs = (refs) => findRefs(element, refs);
				island.bind(element);
				runtime.findRefs = void 0;
			},
			stop() {
				island.final = finalState(island, hasHook(island, "destroy"));
				islands.delete(element);
				endedIslands.set(element, island);
				callDestroy(island, owner);
				island.boundElements.forEach((bound) => bound.stop());
				island.saved = void 0;
				owner.end();
			}
		});
		islands.set(element, island);
		if (!definition) written.linkTo(runtime);
		const restore = restoreData(island, props?.passedKeys());
		if (props) followProps(props, island, owner);
		noteUnsaved(island, hasHook(island, "destroy"), () => {
			app.render();
			if (definition) callInit(island, owner);
		});
		restore();
		restoreOwnFields(element, island.saved?.fields);
	}
	const refused = /* @__PURE__ */ new WeakSet();
	const runNested = /* @__PURE__ */ loopBreaker((ending) => logError({ name: "c-define" }, `Each component held another: ${ending}`));
	function createComponent(element, task) {
		if (element.hasAttribute("c-app")) logError({ name: element.localName }, "A component has its own data, so put c-app on an element around its tag", void 0, element);
		refused.add(element);
		runNested(() => {
			refused.delete(element);
			task();
		});
	}
	function isInWaitingIsland(element) {
		for (let outer = waiting$2().size && parentOf(element); outer; outer = parentOf(outer)) if (waiting$2().has(outer)) return true;
		return false;
	}
	function startIsland(element) {
		if (element[APP] || !isIslandRoot(element) || !element.isConnected) return;
		if (refused.has(element) || isInWaitingIsland(element)) return;
		const [definition, source] = readAttribute(dataHolderOf(element));
		const define = definition ? definitions().get(definition) : (data) => ({ data });
		const hasNames = element.hasAttribute("c-app") || isComponentTag(element) || providedNames.has(element);
		if (define && hasNames) {
			const task = () => untracked(() => create(element, definition, source, define));
			waiting$2().delete(element);
			if (isComponentTag(element)) createComponent(element, task);
			else task();
			if (element.hasAttribute("c-app")) syntaxes.forEach((syntax) => syntax.onIsland(element));
		} else if (!waiting$2().has(element)) {
			waiting$2().set(element, () => enter$1(element));
			onDisconnect(element, () => waiting$2().delete(element));
		}
	}
	function pathOf(node, root) {
		const path = [];
		while (node !== root && (node = parentOf(node))) if (isElement(node)) path.push(node);
		return path;
	}
	const isLeftAlone = (element) => renderedElements.has(element) || isForeign(element) || element.hasAttribute("c-preserve") || element.hasAttribute("c-pre");
	const syntaxDataOf = (element) => [...syntaxes.keys()].map((name) => element.getAttribute(name)).join();
	function expandIslands({ target, parent, incoming, submitted, rendered, pair }) {
		const drafts = [];
		const pathInside = (node, root) => pathOf(node, root).filter((element) => element !== parent);
		const islandsUnder = (root) => findAll(root, islandSelector()).filter((element) => element !== parent && !element.hasAttribute("c-preserve") && !isForeign(element) && !pathInside(element, root).some(isLeftAlone));
		const unmatched = new Set(islandsUnder(target).filter((element) => islands.has(element)));
		const byId = new Map([...unmatched].map((element) => [printedId(element), element]));
		function draft(island, bind) {
			const old = boundElementsIn(target, island).filter(({ node }) => node !== parent);
			drafts.push([
				island,
				old,
				bindDraft(island, bind)
			]);
			old.forEach((bound) => bound.unsettle());
		}
		function expand(liveRoot, nextRoot, outer) {
			const own = nextRoot === incoming ? [] : [liveRoot, nextRoot];
			const outermost = (root) => islandsUnder(root).filter((element) => !own.includes(element) && !pathInside(element, root).some((up) => isIslandRoot(up) && !own.includes(up)));
			const nexts = outermost(nextRoot);
			const named = nexts.flatMap((next) => printedId(next) && byId.get(printedId(next)) || []);
			const lives = /* @__PURE__ */ new Set([...outermost(liveRoot), ...named]);
			const placeAmongLike = (element) => (element === target ? "" : renderedIdentityOf(element) + syntaxDataOf(element)) + placeOf(element, own.length && contains(nextRoot, element) ? nextRoot : liveRoot);
			const describe = (element) => readAttribute(element)[0] + (printedId(element) ? "#" + idOf(element) : placeAmongLike(element));
			for (const [live, next] of zipAlike([...lives], nexts, describe)) {
				if (!unmatched.delete(live)) continue;
				const island = islands.get(live);
				const { scope } = island.runtime;
				const isComponent = isComponentTag(live);
				if (!isComponent) scope.outer = withProvided(live, scopesAround.get(next) ?? scopesAround.get(live) ?? outer);
				island.takeFrom(next);
				draft(island, () => island.bind(next));
				pair(live, next);
				expand(live, next, isComponent ? void 0 : scope);
			}
		}
		const around = rendered ? void 0 : islandAt(parent);
		if (around) draft(around, () => bindChildren([...incoming.childNodes], around));
		expand(target, incoming, around?.runtime.scope);
		for (const gone of [...unmatched].reverse()) {
			const island = islands.get(gone);
			island?.boundElements.forEach((bound) => bound.unsettle());
			island?.runtime.app.destroy();
		}
		if (!drafts.length && !rendered) return void 0;
		const describe = (element) => identityOf$1(element) + (element.getAttribute("c-show") ?? "");
		for (const each of pairByOrder(target, incoming, "*", describe)) pair(...each);
		const preserved = new Set(findAll(target, "[c-preserve]").filter((each) => each !== parent));
		return (live) => {
			const isUntouched = ({ node }, root) => preserved.has(live(node)) || pathInside(node, root).some((up) => preserved.has(live(up)) || renderedElements.has(live(up)) || isForeign(up));
			const adopt = () => {
				for (const [, old, fresh] of drafts) {
					for (const bound of fresh) if (isUntouched(bound, incoming)) bound.stop();
					else bound.moveTo(live);
					for (const bound of old) if (bound.node.isConnected && isUntouched(bound, parent)) bound.settle();
					else bound.stop();
				}
			};
			if (drafts.length) render$1(drafts[0][0].runtime.tree, () => afterSubmit(submitted, adopt));
			refreshSelection(parent);
		};
	}
	function defineAndStart(template) {
		if (defineComponentsIn(template)) enter$1(template.getRootNode());
	}
	const islandBehaviour = {
		attributes: ["c-app", "c-define"],
		selector: () => `[c-define],${islandSelector()}`,
		enter: (element) => element.hasAttribute("c-define") ? defineAndStart(element) : startIsland(element),
		expand(morph) {
			if (defineComponentsIn(morph.incoming)) queueMicrotask(() => enter$1(morph.parent.getRootNode()));
			return expandIslands(morph);
		},
		swapped(nodes) {
			const parent = nodes[0].parentNode;
			const definesTags = nodes.map(defineComponentsIn).includes(true);
			const island = islandAt(parent);
			if (island) render$1(island.runtime.tree, () => bindChildren(nodes, island));
			if (definesTags) enter$1(parent.getRootNode());
			refreshSelection(parent);
		},
		save: saveIslands
	};
	function stopIslands(root) {
		for (const { runtime } of islandsIn(root)) if (!isActive(runtime.app.el, islandBehaviour)) runtime.app.destroy();
	}
	function startIslands(root = document) {
		installDirectives();
		defineComponentsIn(root);
		return startBehaviour(root, islandBehaviour, () => () => stopIslands(root));
	}
	function defineApp(name, define) {
		if (typeof define !== "function") throw new TypeError(`defineApp("${name}") needs a function that returns the options.`);
		addDefinition(name, define);
	}
	function appOf(element) {
		return appAt(element);
	}
	function arrangeNodes(anchor, nodes) {
		const parent = parentOf(anchor);
		let previous = anchor;
		let start = 0;
		while (start < nodes.length && previous.nextSibling === nodes[start]) previous = nodes[start++];
		const rest = nodes.slice(start);
		if (!rest.length) return;
		const oldPositions = /* @__PURE__ */ new Map();
		for (let node = previous.nextSibling; node; node = node.nextSibling) oldPositions.set(node, oldPositions.size + 1);
		const positions = Int32Array.from(rest, (node) => oldPositions.get(node) ?? 0);
		const restorePlace = positions.some(Boolean) && savePlace(parent, scrolled.has(parent));
		const focused = focusIn(parent);
		if (restorePlace && contains(parent, focused) && focused.matches(":read-write")) {
			const pinned = rest.findIndex((node, index) => positions[index] && contains(node, focused));
			if (pinned >= 0) pin(positions, pinned);
		}
		const stays = longestRun(positions);
		const owned = ownedNodes();
		const { moveBefore = parent.insertBefore } = parent;
		for (let index = 0; index < rest.length; previous = rest[index++]) {
			const first = index;
			if (parentOf(rest[index]) !== parent) {
				while (index + 1 < rest.length && parentOf(rest[index + 1]) !== parent) index++;
				const run = rest.slice(first, index + 1);
				for (const node of run) owned.set(node, owned.get(anchor) ?? anchor);
				parent.insertBefore(fragmentOf(run, document), previous.nextSibling);
			} else if (!stays[index] && previous.nextSibling !== rest[index]) moveBefore.call(parent, rest[index], previous.nextSibling);
		}
		if (restorePlace) restorePlace();
	}
	function defineSyntax(rootAttribute, syntax) {
		const isNew = !syntaxes.has(rootAttribute);
		syntaxes.set(rootAttribute, syntax);
		const isMixed = (element) => !!closest(element, `[${rootAttribute}]`) || findAll(element, "*").some(usesSyntax);
		const stale = isNew ? islandsIn(document).filter(({ runtime }) => isMixed(runtime.app.el)) : [];
		for (const { runtime } of stale.flatMap((each) => islandsIn(each.runtime.app.el))) runtime.app.destroy();
		if (stale.length) enter$1(document);
	}
	function provideNames(element, names) {
		providedNames.set(element, names);
		queueMicrotask(() => {
			const started = islandsIn(element);
			if (!element[APP]) enter$1(element);
			for (const { runtime } of started.reverse()) runtime.app.render();
		});
	}
	function namesAt(element) {
		let scope;
		for (let node = element; node; node = parentOf(node)) {
			const around = scopesAround.get(node);
			scope ??= islands.get(node)?.runtime.scope ?? around ?? displacedScopes.get(node);
			if (!around) continue;
			if (!surroundingsSources.has(node)) surroundingsSources.set(node, new Source());
			track(surroundingsSources.get(node));
		}
		return scope && dataInReach(scope);
	}
	const observeElements = (observer, root = document) => startBehaviour(root, observer);
	function morphElement(target, incoming, options) {
		morph(target, fragmentOf([incoming]), options);
	}
	const routedLinks = () => shared("routedLinks", () => ({}));
	function setRoutedLinkTest(test) {
		routedLinks().test = test;
	}
	const isRoutedLink = (link) => !!routedLinks().test?.(link);
	const isBefore = (first, second) => !contains(first, second) && !contains(second, first) && !!(Node.prototype.compareDocumentPosition.call(first, second) & Node.DOCUMENT_POSITION_FOLLOWING);
	const SEARCHES = {
		closest: (origin, selector, tree) => [withCss(selector, tree, (css) => closest(origin, css))],
		next: (origin, selector, tree) => [selector ? selectAll(selector, tree).find((match) => isBefore(origin, match)) : origin.nextElementSibling],
		previous: (origin, selector, tree) => [selector ? selectAll(selector, tree).reverse().find((match) => isBefore(match, origin)) : origin.previousElementSibling],
		"": (_, selector, tree) => selectAll(selector, tree)
	};
	const KEYWORD = /^(this$|(?:closest|find)(?=\s)|(?:next|previous)(?=\s|$))?\s*([^]*)/;
	const SEPARATOR = /,(?![^[]*\])(?=\s*(?:this\s*(?:,|$)|(?:closest|find|next|previous)\s))|(?<=(?:^|,)\s*this\s*),/;
	function withCss(selector, root, query) {
		const asId = selector.replace(/(?<=^#).+/, CSS.escape);
		try {
			return query(asId !== selector && root.querySelector(asId) ? asId : selector);
		} catch (cause) {
			throw new Error(`"${selector}" is not a valid selector.`, { cause });
		}
	}
	const selectAll = (selector, root = document) => withCss(selector, root, (css) => [...root.querySelectorAll(css)]);
	const isRelative = (selector) => !!KEYWORD.exec(selector.trim())[1];
	function lookUpPart(part, origin, self) {
		const [, keyword = "", selector] = KEYWORD.exec(part.trim());
		if (keyword === "this") return self ? [self] : [];
		if (!origin) return keyword ? [] : selectAll(selector);
		if (keyword === "find") return selectAll(selector.replace(/^>/, ":scope>"), origin);
		const root = origin.getRootNode();
		const host = root instanceof ShadowRoot ? root.host : void 0;
		const tree = host || keyword ? root : document;
		const matches = SEARCHES[keyword](origin, selector, tree).filter((match) => !!match);
		return matches.length || !host ? matches : lookUpPart(part, host);
	}
	const lookUpAll = (selector, origin, self = origin) => selector.split(SEPARATOR).flatMap((part) => lookUpPart(part, origin, self));
	function lookUp(selector, origin, self = origin) {
		if (origin?.getRootNode() instanceof ShadowRoot || isRelative(selector) || SEPARATOR.test(selector)) return lookUpAll(selector, origin, self)[0];
		return withCss(selector.trim(), document, (css) => document.querySelector(css)) ?? void 0;
	}
	const browserNavigation = () => window.navigation;
	const currentBrowserKey = () => browserNavigation()?.currentEntry?.key;
	function browserEntriesSince(key) {
		const navigation = browserNavigation();
		if (!navigation?.currentEntry) return [];
		const all = navigation.entries();
		const start = all.findIndex((entry) => entry.key === key);
		return start < 0 ? [] : all.slice(start + 1, navigation.currentEntry.index);
	}
	const newest = () => shared("newestNavigation", () => ({ controller: new AbortController() }));
	const currentNavigation = () => newest().controller.signal;
	function beginNavigation() {
		const record = newest();
		const previous = record.controller;
		const { signal } = record.controller = new AbortController();
		previous.abort();
		return signal;
	}
	const INDEX_KEY = "blockframe";
	const OWNER_KEY = "blockframeOwner";
	const REMEMBERED_ENTRIES = 200;
	const listeners$1 = /* @__PURE__ */ new Set();
	const entries = [];
	let current$2;
	let knownLength = 0;
	let undoTarget;
	let isRepeatingFragment = false;
	const canTakeKeys = () => history.state == null || isPlainObject(history.state);
	const storedIndex = () => history.state?.[INDEX_KEY];
	const withOwner = (state, owner) => owner ? {
		...state,
		[OWNER_KEY]: owner
	} : { ...state };
	function enter(index, addedState) {
		knownLength = history.length;
		current$2 = entries[index] ??= {
			index,
			href: "",
			state: {}
		};
		const state = canTakeKeys() ? { ...history.state } : {
			...current$2.state,
			...addedState
		};
		const browserKey = currentBrowserKey();
		return Object.assign(current$2, {
			href: location.href,
			state,
			owner: state[OWNER_KEY],
			browserKey
		});
	}
	function recognise(mayHaveTravelled) {
		if (!current$2) return;
		const browserKey = currentBrowserKey();
		if (browserKey) return entries.find((entry) => entry?.browserKey === browserKey);
		if (current$2.href === location.href) return current$2;
		if (!mayHaveTravelled || history.state == null) return;
		const distance = ({ index }) => Math.abs(index - current$2.index);
		return entries.filter(({ href }) => href === location.href).sort((first, second) => distance(first) - distance(second))[0];
	}
	function nextIndex() {
		if (!current$2) return 0;
		entries.length = current$2.index + 1;
		for (const { key, url } of browserEntriesSince(current$2.browserKey)) entries.push({
			index: entries.length,
			href: url ?? "",
			state: {},
			browserKey: key
		});
		return entries.length;
	}
	function enterUnnumbered(known) {
		const index = known?.index ?? nextIndex();
		if (canTakeKeys()) history.replaceState({
			...history.state,
			[INDEX_KEY]: index
		}, "");
		return enter(index);
	}
	function currentEntry() {
		const index = storedIndex();
		return index === void 0 ? enterUnnumbered(recognise(false)) : enter(index);
	}
	function noteScroll(entry) {
		if (!entry.awaitsContent) entry.scroll = [scrollX, scrollY];
		entry.awaitsContent = false;
	}
	function pushEntry(url, state, owner) {
		const from = currentEntry();
		const index = from.index + 1;
		noteScroll(from);
		history.pushState({
			...withOwner(state, owner),
			[INDEX_KEY]: index
		}, "", url);
		entries.length = index;
		delete entries[index - REMEMBERED_ENTRIES];
		return enter(index);
	}
	function replaceEntry(url, state, owner) {
		const { index } = currentEntry();
		const added = withOwner(state, owner);
		history.replaceState(canTakeKeys() ? {
			...history.state,
			...added
		} : history.state, "", url);
		return enter(index, added);
	}
	const knownEntries = () => entries;
	const isInHistory = (entry) => entries[entry.index] === entry;
	function repeatFragment() {
		const { state } = history;
		isRepeatingFragment = true;
		location.replace(location.href);
		history.replaceState(state, "");
		isRepeatingFragment = false;
	}
	function notice$2() {
		if (isRepeatingFragment) return;
		const from = current$2;
		const { href } = from;
		const isNumbered = storedIndex() !== void 0;
		const known = isNumbered ? void 0 : recognise(true);
		const hasGrown = history.length > knownLength;
		const to = isNumbered ? currentEntry() : enterUnnumbered(known);
		if (to === from && to.href === href) return;
		const isNew = !(isNumbered || known) || to === from;
		noteScroll(from);
		if (!isNew && to !== undoTarget) beginNavigation();
		undoTarget = void 0;
		const undo = (origin = from) => {
			if (isNew) replaceEntry(origin === to ? href : origin.href);
			if (to === origin || isNew && !hasGrown && !to.browserKey) return;
			undoTarget = origin;
			history.go(origin.index - to.index);
		};
		for (const listener of listeners$1) attempt(() => listener({
			from,
			to,
			isNew,
			undo
		}), "history");
	}
	function followHistory(listener) {
		currentEntry();
		listeners$1.add(listener);
		addEventListener("popstate", notice$2);
		addEventListener("hashchange", notice$2);
		return () => {
			listeners$1.delete(listener);
			if (listeners$1.size) return;
			removeEventListener("popstate", notice$2);
			removeEventListener("hashchange", notice$2);
		};
	}
	function restoreScroll({ scroll }) {
		if (scroll) scrollTo({
			left: scroll[0],
			top: scroll[1],
			behavior: "instant"
		});
	}
	const storageRuleOf = (headers) => ({ verdict: /\bno-store\b/i.test(headers.get("cache-control") ?? "") ? "forbidden" : "allowed" });
	const mayBeShown = ({ storage }) => storage.verdict === "allowed";
	const isFresh = (saved) => mayBeShown(saved) && saved.writes === writeCount();
	function findLoadOnlyPart({ head, body }, scripts) {
		if (body && is(body, "frameset,[onload]")) return body;
		return scripts.find(({ element }) => element.namespaceURI === "http://www.w3.org/2000/svg")?.element ?? head.querySelector("meta[http-equiv=\"refresh\" i]");
	}
	const keysOf$1 = (items, selector) => items.filter(({ source }) => is(source, selector)).map(({ key }) => key).sort().join();
	const detach = (script) => ({
		...script,
		element: inertDocument().importNode(script.element, true)
	});
	function describe$1(root, items, head, body) {
		const others = (scripts) => scripts.filter(({ key }) => !isOwnScript(key)).map(detach);
		const loadOnly = findLoadOnlyPart(root, body);
		return {
			version: Math.random(),
			head: items.filter(({ source }) => isMergeable(source)).map(({ key, source }) => ({
				key,
				source
			})),
			headScripts: others(head),
			bodyScripts: others(body),
			tracked: keysOf$1(items, "[mix-track]"),
			fixed: keysOf$1(items, FIXED),
			loadOnlyPart: loadOnly ? loadOnly.cloneNode().outerHTML : void 0,
			writes: writeCount()
		};
	}
	function readPage({ page, policy }, headers, address) {
		const { head, body, documentElement } = page;
		const base = parseUrl(head.querySelector("base[href]")?.getAttribute("href") ?? "", address)?.href ?? address;
		const items = [...head.children, ...findAll(body, "link[rel~=\"stylesheet\" i]:not(noscript *)")].map((element) => readHeadItem(element, is(element, "base") ? address : base));
		const [headScripts, bodyScripts] = [head, body].map((part) => scriptsOf(part, policy, base));
		const contents = describe$1(page, items, headScripts, bodyScripts);
		if (headers.has("refresh")) contents.loadOnlyPart = "a Refresh header";
		const rootAttributes = attributesOf(documentElement);
		return {
			...contents,
			id: Math.random(),
			storage: storageRuleOf(headers),
			rootAttributes
		};
	}
	const isFromParser = ({ element }) => !element.async || element.hasAttribute("async");
	function readFirstPage() {
		const { items, rootAttributes } = firstHead();
		const headScripts = items.flatMap(({ element }) => scriptsOf(element)).filter(isFromParser);
		const bodyScripts = document.body ? scriptsOf(document.body).filter(isFromParser) : [];
		for (const { key } of [...headScripts, ...bodyScripts]) scriptsThatRan().add(key);
		const { state } = currentEntry();
		return {
			...describe$1(document, items, headScripts, bodyScripts),
			id: state.mixpage ?? Math.random(),
			version: state.mixvisit ?? Math.random(),
			storage: { verdict: "allowed" },
			rootAttributes
		};
	}
	const serverHead = () => firstHead().items.filter(({ source }) => isMergeable(source));
	const shown = () => shared("shownPage", () => {
		const page = readFirstPage();
		const state = {
			page,
			first: page,
			head: serverHead(),
			stay: new AbortController()
		};
		const readAgain = () => {
			const { id, version } = page;
			if (state.page !== page) return;
			Object.assign(page, readFirstPage(), {
				id,
				version
			});
			state.head = serverHead();
		};
		if (document.readyState === "loading") addEventListener("DOMContentLoaded", readAgain, true);
		return state;
	});
	const shownPage = () => shown().page;
	const isFirstPage = () => shown().page === shown().first;
	const pageBoost = () => findAll(document, "[mix-boost]").find((each) => !isOff(attribute(each, "mix-boost")));
	const takesUnmarked = (boost) => !!boost && /^\s*all\s*$/i.test(attribute(boost, "mix-boost"));
	const unmarkedIn = ({ headScripts, bodyScripts }) => [...headScripts, ...bodyScripts].filter(({ mark, isBlocked }) => !mark && !isBlocked);
	function obstacleIn(page, allowsUnmarked = page.takesUnmarked) {
		const [script] = allowsUnmarked ? [] : unmarkedIn(page);
		if (script) return `${describeScript(script)} has neither mix-once nor mix-rerun`;
		if (page.loadOnlyPart) return `${page.loadOnlyPart} works only in a page load`;
	}
	function obstacleInWindow(next, policy, status, allowsUnmarked) {
		const { first, page } = shown();
		if (!startedRoots$1().has(document) && !startedRoots$1().has(document.documentElement)) return "start() was called for a part of the page only";
		const differs = (name) => next[name] !== first[name] && (isOk(status) || !!next[name]);
		if (differs("tracked")) return "the elements with mix-track differ";
		if (differs("fixed")) return "the import maps, or the policies in meta tags, differ";
		const scripts = [...next.headScripts, ...next.bodyScripts];
		if (policy.script && !pageNonces().script && scripts.length) return "its scripts need a nonce, and this page has none";
		if (policy.isAbsent && scripts.some(({ isBlocked }) => isBlocked)) return "this page demands a nonce of scripts, and that one does not";
		return obstacleIn(page, allowsUnmarked);
	}
	const WRITTEN_FOR_LIBRARY = "[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-target],[mix-select],[mix-push-url],[mix-on-url],[mix-stream],[mix-await],[mix-check],[mix-ttl]";
	const isLeftToPageLoad = (boost) => is(boost, "html,body") && !takesUnmarked(boost) && unmarkedIn(shownPage()).some(({ element }) => element.hasAttribute("src")) && !document.querySelector(WRITTEN_FOR_LIBRARY);
	const METHODS = [
		"patch",
		"delete",
		"put",
		"post",
		"get"
	];
	const METHOD_CALLER = "[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-send]";
	const SOCKET_METHOD = "SEND";
	const setting = ({ element, boost }, name) => attribute(element, name) ?? (boost ? attribute(boost, name) : null);
	const lookUpSetting = ({ element, boost }, name, selector) => lookUpAll(selector, element, has$1(element, name) ? element : boost);
	const formSetting = (form, submitter, name) => (submitter && attribute(submitter, "form" + name)) ?? attribute(form, name);
	function questionOf({ element, submitter }) {
		const question = (submitter && attribute(submitter, "mix-confirm")) ?? attribute(element, "mix-confirm");
		return isOff(question) ? null : question;
	}
	function opensElsewhere$1(element, submitter) {
		const target = formSetting(element, submitter, "target") ?? document.querySelector("base[target]")?.target;
		return has$1(element, "download") || !/^(_self)?$/i.test(target ?? "");
	}
	const usable = (url) => /^\s*[^#\s]/.test(url ?? "") ? url.trim() : void 0;
	function staysInPage(url) {
		const { href } = resolveUrl(url);
		return href.includes("#") && withoutFragment(href) === withoutFragment(location.href);
	}
	const nativeMethodOf = ({ element, submitter }) => isForm(element) ? formSetting(element, submitter, "method")?.toUpperCase() : "GET";
	const formActionOf = ({ element, submitter }) => isForm(element) && submitter ? attribute(submitter, "formaction") : null;
	function writtenUrlOf(activation) {
		const { element } = activation;
		return formActionOf(activation) ?? (attribute(element, "href") || attribute(element, "action"));
	}
	const isExtendedCaller = (caller) => !!setting(caller, "mix-select") || ["mix-target", "mix-trigger"].some((name) => setting(caller, name) !== null);
	function readMethodCaller(activation, name) {
		const { element } = activation;
		const isExtended = isExtendedCaller(activation);
		const own = formActionOf(activation) === null && attribute(element, "mix-" + name).trim();
		const written = isExtended && own || usable(writtenUrlOf(activation)) || own || void 0;
		const usesAddress = !written && (isForm(element) || isExtended && name === "get");
		const url = usesAddress ? withoutFragment(location.href) : written;
		return {
			...activation,
			method: name.toUpperCase(),
			url,
			isExtended,
			usesAddress
		};
	}
	function readSocketCaller(activation) {
		const holder = ancestryOf(activation.element).find((each) => has$1(each, "mix-socket"));
		const url = holder && attribute(holder, "mix-socket");
		return {
			...activation,
			method: SOCKET_METHOD,
			url,
			isExtended: true
		};
	}
	function readBoostedCaller(activation) {
		const { element, submitter } = activation;
		const form = isForm(element);
		const boost = (form || is(element, "a[href],area[href]")) && closest(element, "[mix-boost]");
		if (!boost) return;
		const isBoosted = takesUnmarked(boost) || isOn(boost, "mix-boost");
		const method = nativeMethodOf(activation);
		const written = writtenUrlOf(activation)?.trim() ?? "";
		const usesAddress = form && !usable(written);
		const url = usesAddress ? new URL(written || location.hash, location.href).href : usable(written);
		const isLeftToBrowser = !isBoosted || submitter && isOff(attribute(submitter, "mix-boost")) || method === "DIALOG" || !url || /^\s*blob:/.test(url) || !isOwnOrigin(url) || !form && (element.isContentEditable || staysInPage(url) || isRoutedLink(element)) || opensElsewhere$1(element, submitter);
		const mayBeLoaded = setting({
			element,
			boost
		}, "mix-target") === null && !setting({
			element,
			boost
		}, "mix-select") && questionOf(activation) === null;
		if (isLeftToBrowser || mayBeLoaded && isLeftToPageLoad(boost)) return;
		const isExtended = isExtendedCaller({
			element,
			boost
		});
		return {
			...activation,
			method: method === "POST" ? "POST" : "GET",
			url,
			boost,
			isExtended,
			usesAddress
		};
	}
	function readCaller(element, button) {
		const form = isForm(element);
		const candidate = form ? button : element;
		const submitter = candidate && isSubmitButton(candidate) && (!form || candidate.form === element) ? candidate : void 0;
		const activation = {
			element,
			submitter
		};
		if (submitter && has$1(submitter, "formmethod") && nativeMethodOf(activation) === "DIALOG") return;
		if (isOn(element, "mix-send")) return readSocketCaller(activation);
		const name = METHODS.find((method) => has$1(element, "mix-" + method));
		return name ? readMethodCaller(activation, name) : readBoostedCaller(activation);
	}
	function nearestCaller(node) {
		for (; isElement(node); node = parentOf(node)) if (readCaller(node)) return node;
	}
	const scrollToTop = () => scrollTo({
		left: 0,
		top: 0,
		behavior: "instant"
	});
	function goToFragment() {
		if (!findAnchor() && !namesTop()) return false;
		repeatFragment();
		return true;
	}
	const LATE_RESTORATION = 1e3;
	function overruleBrowser(entry, signal) {
		const restored = scrollY;
		if (!restored) return;
		const undo = () => scrollY === restored && !signal.aborted && restoreScroll(entry);
		addEventListener("scroll", undo, { signal: AbortSignal.timeout(LATE_RESTORATION) });
	}
	function restoreScrollUntil(entry, ready, signal) {
		let height;
		let top = 0;
		let isReady = false;
		function restoreAgain() {
			const { scrollHeight } = document.documentElement;
			const hasUserScrolled = scrollHeight === height && Math.abs(scrollY - top) > 1;
			const goesOn = !signal.aborted && !hasUserScrolled;
			if (goesOn) restoreScroll(entry);
			[height, top] = [scrollHeight, scrollY];
			if (goesOn && !isReady) requestAnimationFrame(restoreAgain);
			else entry.awaitsContent = false;
		}
		const noteReady = () => isReady = true;
		ready.then(noteReady, noteReady);
		entry.awaitsContent = true;
		restoreScroll(entry);
		setTimeout(() => {
			overruleBrowser(entry, signal);
			restoreAgain();
		});
	}
	const hasLostFocus = () => document.activeElement === document.body;
	const focusedNear = (near) => hasLostFocus() ? null : focusIn(near);
	const focus = (element, preventScroll = true) => withoutFocusEvents(() => HTMLElement.prototype.focus.call(element, { preventScroll }));
	function focusRegion(region) {
		focus(region);
		if (!hasLostFocus() || region === document.body || has$1(region, "tabindex")) return;
		region.setAttribute("tabindex", "-1");
		focus(region);
		const undo = () => region.removeAttribute("tabindex");
		if (hasLostFocus()) undo();
		else region.addEventListener("blur", undo, { once: true });
	}
	const isOnItsWayOut = (element) => [...leavingElements()].some((leaving) => contains(leaving, element));
	function* refugesNear(region, neighbours) {
		for (let step = region; step; step = parentElementOf(step)) {
			if (step === document.body) break;
			yield step;
		}
		yield* neighbours;
		yield* document.body.children;
	}
	let chosenField;
	function spareTyping(before = document.activeElement) {
		return (swaps) => {
			const now = document.activeElement;
			if (now && now !== before && is(now, `input,textarea,select,[contenteditable]`)) chosenField = now;
			swaps();
			chosenField = void 0;
		};
	}
	function followFocus(target) {
		const root = target.getRootNode();
		const focused = focusedNear(target);
		const { selectionStart, selectionEnd } = focused ?? {};
		const neighbours = focused ? [target.nextElementSibling, target.previousElementSibling] : [];
		return (region, autofocus) => {
			if (focused && isOnItsWayOut(focused)) withoutFocusEvents(() => focused.blur());
			const isLost = focused && hasLostFocus();
			if (autofocus && chosenField !== document.activeElement) focus(autofocus, false);
			if (!isLost) return;
			const successor = root.getElementById(idOf(focused) ?? "");
			const tryToFocus = (next) => {
				if (isElement(next) && hasLostFocus() && !isOnItsWayOut(next)) focusRegion(next);
				return !hasLostFocus();
			};
			if (!tryToFocus(successor)) {
				for (const next of refugesNear(region, neighbours)) if (tryToFocus(next)) break;
			}
			if (selectionStart != null && successor?.selectionStart != null && successor === root.activeElement) successor.setSelectionRange(selectionStart, selectionEnd);
		};
	}
	const HIDDEN = "mix-hidden";
	const indicators = /* @__PURE__ */ new Map();
	let observer;
	const attributeChange = (name, takesFocus) => ({
		attribute: name,
		takesFocus,
		apply(element, text) {
			const before = attribute(element, name);
			writeAttribute(element, name, text);
			return (isOverwritten) => isOverwritten || writeAttribute(element, name, before);
		}
	});
	const MARK_BUSY = /* @__PURE__ */ attributeChange("aria-busy");
	const DISABLE = /* @__PURE__ */ attributeChange("disabled", true);
	const SET_VALUE = /* @__PURE__ */ attributeChange("value");
	const SHOW = {
		attribute: "class",
		apply({ classList }) {
			classList.remove(HIDDEN);
			return () => classList.add(HIDDEN);
		}
	};
	const HIDE = {
		attribute: "class",
		takesFocus: true,
		apply(element) {
			element.classList.add(HIDDEN);
			return () => {
				element.classList.remove(HIDDEN);
				if (!attribute(element, "class")) element.removeAttribute("class");
			};
		}
	};
	const SET_CONTENT = { apply(element, text) {
		const caption = document.createTextNode(text);
		const content = document.createElement("span");
		const nodes = [...element.childNodes];
		content.hidden = true;
		content.append(...nodes);
		element.append(caption);
		if (nodes.some(hasCleanups)) element.append(content);
		observer.observe(caption, { characterData: true });
		return () => {
			content.remove();
			if (caption.parentNode === element && caption.data === text) caption.replaceWith(...content.childNodes);
		};
	} };
	const captionChange = (button) => is(button, "input") ? SET_VALUE : SET_CONTENT;
	const isShown$1 = (element, change) => !!indicators.get(element)?.has(change);
	function apply$1(indicator) {
		indicator.undo = indicator.change.apply(indicator.element, indicator.text);
	}
	function showAgain(records) {
		const overwritten = /* @__PURE__ */ new Set();
		for (const { type, target, attributeName } of records) {
			const element = type === "characterData" ? target.parentNode : target;
			for (const indicator of indicators.get(element)?.values() ?? []) if (indicator.undo && (indicator.change.attribute ?? null) === attributeName) overwritten.add(indicator);
		}
		for (const indicator of overwritten) {
			indicator.undo(true);
			apply$1(indicator);
		}
		observer.takeRecords();
	}
	function writeIndicators(write) {
		observer ??= new MutationObserver(showAgain);
		showAgain(observer.takeRecords());
		write();
		observer.takeRecords();
	}
	function add(element, change, text) {
		const indicator = {
			element,
			change,
			text,
			users: 0
		};
		const focused = change.takesFocus ? focusedNear(element) : null;
		if (contains(element, focused)) {
			withoutFocusEvents(() => focused.blur());
			indicator.focused = focused;
		}
		writeIndicators(() => apply$1(indicator));
		indicators.set(element, (indicators.get(element) ?? /* @__PURE__ */ new Map()).set(change, indicator));
		observer.observe(element, {
			attributes: true,
			childList: true
		});
		return indicator;
	}
	function remove(indicator) {
		const { element, change, focused } = indicator;
		writeIndicators(() => indicator.undo?.());
		const own = indicators.get(element);
		own.delete(change);
		if (!own.size) indicators.delete(element);
		if (!indicators.size) observer.disconnect();
		if (focused && hasLostFocus()) focus(focused);
	}
	function showIndicator(element, change, text = "") {
		const indicator = indicators.get(element)?.get(change) ?? add(element, change, text);
		indicator.users++;
		return () => void (--indicator.users || remove(indicator));
	}
	function whileLifted(isLifted, work) {
		const lifted = [...indicators.values()].flatMap((own) => [...own.values()]).filter((indicator) => indicator.undo && isLifted(indicator));
		if (!lifted.length) return work();
		writeIndicators(() => {
			for (const indicator of lifted) {
				indicator.undo();
				indicator.undo = void 0;
			}
		});
		try {
			return work();
		} finally {
			writeIndicators(() => lifted.forEach(apply$1));
		}
	}
	const withoutBusyIndicators = (region, work) => whileLifted(({ element }) => contains(region, element), work);
	const withoutBusyControls = (work) => whileLifted(({ change }) => change === DISABLE || change === SET_VALUE, work);
	const pagesFor = (url, name = "mix-on-url") => selectAll("[mix-on-url]:not([c-pre] *)").filter((page) => attribute(page, name) === url);
	const isAddress = (url) => resolveUrl(url).href === location.href;
	function showPages(pages, push) {
		for (const page of pages) {
			const apply = (name, effect) => {
				const value = attribute(page, name);
				if (value) attempt(() => effect(value), name, page);
			};
			const toggle = (isHidden) => (selector) => {
				for (const { classList } of lookUpAll(selector, page)) for (const name of ["hidden", HIDDEN]) classList.toggle(name, isHidden);
			};
			apply("mix-push-url", (url) => {
				if (push && !isAddress(url)) {
					beginNavigation();
					pushEntry(url, { mixonurl: url }, "page");
				}
				push = false;
			});
			apply("mix-title", (title) => document.title = title);
			apply("mix-hide", toggle(true));
			apply("mix-show", toggle(false));
		}
	}
	const activate$1 = (url, push = true) => showPages(pagesFor(url), push);
	function returnToPage({ from, to }) {
		const pushed = to.state.mixonurl;
		if (withoutFragment(from.href) === withoutFragment(to.href) && !pushed?.includes("#")) return;
		let pages = pagesFor(pushed ?? location.pathname + location.search);
		if (pushed && !pages.length) pages = pagesFor(pushed, "mix-push-url");
		if (pages.length) {
			showPages(pages, false);
			restoreScroll(to);
		} else if (pushed) location.reload();
	}
	function nameFirstEntry() {
		if (typeof mix_replace_url !== "string") return;
		const url = mix_replace_url;
		shared("firstEntry", () => replaceEntry(url, { mixonurl: url }, "page").href);
	}
	const ADDED = "mix-added";
	const LONGEST_FRAME = 100;
	let marked = [];
	const searchedSheets = /* @__PURE__ */ new WeakMap();
	function hasRuleForAdded(sheet) {
		try {
			const rules = sheet.cssRules;
			if (searchedSheets.get(sheet)?.[0] !== rules.length) {
				const hasRule = [...rules].some((rule) => {
					const imported = rule.styleSheet;
					return imported ? hasRuleForAdded(imported) : rule.cssText.includes(ADDED);
				});
				searchedSheets.set(sheet, [rules.length, hasRule]);
			}
			return searchedSheets.get(sheet)[1];
		} catch {
			return true;
		}
	}
	const isStyledIn = ({ styleSheets, adoptedStyleSheets }) => [...styleSheets ?? [], ...adoptedStyleSheets ?? []].some(hasRuleForAdded);
	function unmark(elements) {
		for (const [element, className] of elements) {
			element.classList.remove(ADDED);
			if (className === null && !attribute(element, "class")) element.removeAttribute("class");
		}
	}
	function markAdded$1(node) {
		if (!isElement(node)) return;
		marked.push([node, attribute(node, "class")]);
		node.classList.add(ADDED);
	}
	function finishAdding() {
		const elements = marked;
		if (!elements.length) return;
		marked = [];
		if (!isStyledIn(elements[0][0].getRootNode())) return unmark(elements);
		const finish = () => unmark(elements.splice(0));
		requestAnimationFrame(() => requestAnimationFrame(finish));
		if (document.hidden) setTimeout(finish, LONGEST_FRAME);
	}
	const POSITIONS = [
		"morph",
		"replace",
		"bottom",
		"top",
		"after",
		"before",
		"update"
	];
	const insertionPoints = {
		bottom: () => null,
		top: (target) => target.firstChild,
		after: (target) => target.nextSibling,
		before: (target) => target
	};
	const overwrites = (position) => !insertionPoints[position];
	const parentFor = (target, position) => /update|bottom|top/.test(position) ? target : parentOf(target);
	function positionOf$2(element) {
		const isGiven = (name) => {
			const value = attribute(element, "mix-" + name);
			return value !== null && !isOff(value);
		};
		const position = POSITIONS.find(isGiven);
		return position === "morph" && isGiven("update") ? "morph update" : position;
	}
	function wrapRows(content) {
		const body = document.createElement("tbody");
		body.append(...content.childNodes);
		content.append(body);
	}
	function disarm(content) {
		for (const element of findAll(content, "noscript,script")) if (element.namespaceURI === "http://www.w3.org/2000/svg") element.remove();
		else if (element.localName === "noscript") element.textContent = "";
		else {
			const data = renewedData(element);
			if (data) element.replaceWith(data);
		}
	}
	const removedBy = (target, position) => position === "update" ? [...target.childNodes] : position === "replace" ? [target] : [];
	function morphInto(target, children, content, submitted, added) {
		for (const edge of children ? [] : [content.firstChild, content.lastChild]) if (isText(edge) && !edge.data.trim()) edge.remove();
		const options = {
			children,
			submitted,
			added
		};
		return withoutBusyIndicators(target, () => morph(target, content, options));
	}
	function insert(target, position, content) {
		const parent = parentFor(target, position);
		const nodes = [...content.childNodes];
		const autofocused = findAll(content, "[autofocus]");
		const values = autofocused.map((element) => element.getAttribute("autofocus"));
		for (const element of autofocused) writeAttribute(element, "autofocus", null);
		withoutFocusEvents(() => {
			if (position === "update") {
				removeElements(removedBy(target, position), target);
				Element.prototype.prepend.call(target, content);
			} else if (position === "replace") {
				const marker = parent.insertBefore(document.createTextNode(""), target);
				removeElement(target);
				marker.replaceWith(content);
			} else parent.insertBefore(content, insertionPoints[position](target));
		});
		autofocused.forEach((element, index) => writeAttribute(element, "autofocus", values[index]));
		arrive$1(nodes, parent);
		return nodes;
	}
	function place(target, position, content, submitted) {
		checks.swap?.(target, position, content, submitted);
		const parent = parentFor(target, position);
		if (parent.localName === "table" && content.firstElementChild?.localName === "tr") wrapRows(content);
		disarm(content);
		const settleFocus = followFocus(target);
		let autofocus = content.querySelector("[autofocus]");
		let nodes;
		if (position.startsWith("morph")) {
			const known = autofocus ? findAll(target, "[autofocus]") : [];
			nodes = morphInto(target, parent === target, content, submitted, markAdded$1);
			autofocus &&= nodes.flatMap((node) => findAll(node, "[autofocus]")).find((element) => !known.includes(element));
		} else {
			nodes = insert(target, position, content);
			nodes.forEach(markAdded$1);
		}
		settleFocus(parent !== target && nodes.find(isElement) || parent, autofocus);
		return nodes;
	}
	const INSTRUCTIONS = [
		...POSITIONS,
		"target",
		"redirect",
		"function",
		"dispatch"
	];
	const WHOLE_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*<(!doctype|html|head|body)[\s>]/i;
	const INSTRUCTION = /<template(\s[^>]*)?\smix-[^]*?<\/template>/gi;
	const TEMPLATE_TAG = /<template\s(?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
	const SHADOW_ROOT = /<template(?=(?:\s[^<>]*)?\sshadowrootmode\b)/gi;
	const TABLE_PART = /<(t[rdh]|tbody|thead|tfoot|caption|colgroup)[\s>]/i;
	const HEAD_PART = /<(script|style|title)\b[^]*?<\/\1|<!--[^]*?-->|(<noscript\b[^>]*>)[^]*?(?=<\/noscript)|<body\b[^]*|<\w(?:"[^"]*"|'[^']*'|[^"'<>])*>/gi;
	const emptyNoscripts = (text) => text.replace(HEAD_PART, (part, _, noscript) => noscript ?? part);
	const withClonableRoots = (text) => trusted$1().createHTML(text.replace(SHADOW_ROOT, "$& shadowrootclonable"));
	const makesShadowRoots = (text) => "parseHTMLUnsafe" in Document && text.search(SHADOW_ROOT) >= 0;
	function parsePage(text) {
		const source = text.includes("<noscript") ? emptyNoscripts(text) : text;
		if (!makesShadowRoots(source)) return parseDocument(source);
		return Document.parseHTMLUnsafe(withClonableRoots(source));
	}
	function parseFragment(text) {
		if (!makesShadowRoots(text)) return parseHTML(text);
		const template = document.createElement("template");
		template.setHTMLUnsafe(withClonableRoots(text));
		return template.content;
	}
	function takeInstructions(root) {
		const instructions = findAll(root, "template").filter((template) => INSTRUCTIONS.some((name) => has$1(template, "mix-" + name)) && !closest(template, "[c-pre]"));
		for (const template of instructions) template.remove();
		return instructions;
	}
	function takeTitle(root) {
		const title = findAll(root, "title").find((element) => element.namespaceURI === HTML);
		title?.remove();
		return title?.textContent;
	}
	function tableContext(parent, content) {
		const first = content.firstElementChild;
		if (!isElement(parent) || !first || TABLE_PART.test(`<${first.localName}>`)) return;
		const name = is(parent, "tr") ? "td" : is(parent, "tbody,thead,tfoot") ? "tr" : "caption";
		return name !== "caption" || is(parent, "table") ? `<${name}></${name}>` : void 0;
	}
	function withoutFirstElement(content) {
		content.firstElementChild.remove();
		return content;
	}
	function select(source, selector) {
		const outermost = [];
		for (const match of selectAll(selector, source)) if (!outermost.length || !contains(outermost.at(-1), match)) outermost.push(match);
		if (!outermost.length) throw new Error(`mix-select="${selector}" matches nothing in the reply.`);
		return fragmentOf(outermost);
	}
	const isBlank$1 = (node) => isText(node) ? !node.data.trim() : node.nodeType === Node.COMMENT_NODE;
	function parseReply(source, headers, isPage) {
		const policy = readPolicy(source, headers);
		const text = exchangeNonces(source, policy);
		const page = isPage || WHOLE_DOCUMENT.test(text) ? parsePage(text) : void 0;
		const root = page ?? parseFragment(text);
		const instructions = takeInstructions(root);
		const title = takeTitle(root);
		const hasTableParts = TABLE_PART.test(text);
		const reparsed = /* @__PURE__ */ new Map();
		function contentAfter(prefix, template) {
			if (!reparsed.has(prefix)) {
				const others = takeInstructions(parseFragment(text.replace(TEMPLATE_TAG, (tag) => /\smix-/i.test(tag) ? tag + prefix : tag)));
				reparsed.set(prefix, new Map(others.map((each, at) => [instructions[at], each.content])));
			}
			return reparsed.get(prefix).get(template);
		}
		return {
			instructions,
			page,
			policy,
			title,
			isOnlyInstructions: instructions.length > 0 && [...(page?.body ?? root).childNodes].every(isBlank$1),
			contentOf(template, parent) {
				const namespace = namespaceIn(parent);
				if (namespace !== "http://www.w3.org/1999/xhtml") {
					const { firstChild } = contentAfter(namespace === "http://www.w3.org/2000/svg" ? "<svg>" : "<math>", template);
					return fragmentOf(firstChild.childNodes);
				}
				const context = hasTableParts && tableContext(parent, template.content);
				if (context) return withoutFirstElement(contentAfter(context, template));
				return page ? parseFragment(template.innerHTML) : template.content;
			},
			rest(parent, selector) {
				if (page) return selector ? select(page, selector) : fragmentOf(page.body.childNodes);
				const namespace = namespaceIn(parent);
				const context = hasTableParts && tableContext(parent, root);
				let content = root;
				if (namespace !== "http://www.w3.org/1999/xhtml") content = parseHTML(text.replace(INSTRUCTION, ""), namespace);
				else if (context && !(selector && selectAll(selector, content).length)) {
					content = withoutFirstElement(parseFragment(context + text));
					takeInstructions(content);
					takeTitle(content);
				}
				return selector ? select(content, selector) : content;
			}
		};
	}
	const holdsTypedText = (region) => findAll(region, "input,textarea").some((field) => !isTickable(field) && isEdited(field)) || findAll(region, "[contenteditable]").some(holdsEdit);
	const mayLeave = (url, emit) => !holdsTypedText(document.body) || emit("mix:leave", { url });
	function followRedirect(url, emit, origin) {
		const follow = () => {
			const { href, protocol } = resolveUrl(url);
			if (!/^https?:$/.test(protocol)) throw new Error(`mix-redirect="${url}" is not followed: it is no http or https URL.`);
			if (mayLeave(href, emit)) location.href = href;
		};
		attempt(follow, "mix-redirect", origin);
	}
	const OFTEN_WRAPPED = /^(setTimeout|setInterval|fetch)$/;
	function callGlobal(name, argument) {
		const value = Object.hasOwn(window, name) && window[name];
		if (!isFunction(value)) throw new Error(`mix-function="${name}" names no global function.`);
		if (/\{\s*\[native code]\s*}\s*$/.test(Function.prototype.toString.call(value)) && !value.name.startsWith("bound ") || OFTEN_WRAPPED.test(name)) throw new Error(`mix-function="${name}" is refused: it is one of the browser's functions.`);
		return value.call(window, argument);
	}
	function isSet({ element, boost }, name) {
		return isOn(boost && !has$1(element, name) ? boost : element, name);
	}
	const settingsOf = (origin, destination) => ({
		destination,
		scroll: origin && setting(origin, "mix-scroll"),
		runsScripts: !!origin && isSet(origin, "mix-scripts"),
		hasTransition: !!origin && isSet(origin, "mix-transition")
	});
	const historyChange = (mode, value) => isOff(value) ? { mode: "none" } : {
		mode,
		url: isYes(value) ? void 0 : value.trim()
	};
	function historySettingOf({ element, boost }) {
		if (has$1(element, "mix-on-url")) return;
		for (const holder of boost ? [element, boost] : [element]) {
			const replace = attribute(holder, "mix-replace-url");
			const push = attribute(holder, "mix-push-url");
			if (replace !== null && !isOff(replace)) return historyChange("replace", replace);
			if (push !== null) return historyChange("push", push);
			if (replace !== null) return;
		}
	}
	function planReply(reply, settings) {
		const { instructions } = reply;
		const [redirect] = instructions.flatMap((template) => attribute(template, "mix-redirect") ?? []);
		const hasTransition = settings.hasTransition || instructions.some((template) => isOn(template, "mix-transition"));
		return {
			...settings,
			reply,
			redirect,
			hasTransition,
			events: []
		};
	}
	const wholePageError = () => /* @__PURE__ */ new Error("The reply is a whole page: name the part to use with mix-select.");
	const missingTargetError = (name) => /* @__PURE__ */ new Error(`The target "${name}" matches no element in the page.`);
	function planMainSwap(reply, { name, find, position, select }, origin) {
		let target;
		const findTarget = () => {
			if (!(target = find())) throw missingTargetError(name);
		};
		attempt(findTarget, "swap", origin);
		if (!target) return;
		return [
			target,
			position,
			reply.rest(parentFor(target, position), select)
		];
	}
	function scrollAfterSwap(value, target, position, nodes) {
		if (isOff(value)) return;
		const place = value.trim().toLowerCase();
		if (!/^(top|bottom|show)$/.test(place)) throw new Error(`mix-scroll="${value}" is not known. Use "top", "bottom" or "show".`);
		const element = overwrites(position) && !target.isConnected ? nodes.find(isElement) : target;
		if (place === "show") return element?.scrollIntoView({ block: "nearest" });
		const scroller = element === document.body ? document.scrollingElement : element;
		scroller?.scrollTo({ top: place === "top" ? 0 : scroller.scrollHeight });
	}
	function scrollAfterLink(top) {
		if (!goToFragment() && top && top.getBoundingClientRect().top < 0) top.scrollIntoView();
	}
	const canAnimate = () => "startViewTransition" in document && !document.hidden && !matchMedia("(prefers-reduced-motion: reduce)").matches;
	function inTransition(isWanted, change) {
		if (!isWanted || !canAnimate()) return void change();
		const { ready, finished, updateCallbackDone } = document.startViewTransition(change);
		Promise.allSettled([ready, finished]);
		return updateCallbackDone;
	}
	const selectorOf = (template) => ["target", ...POSITIONS].map((name) => attribute(template, "mix-" + name)).find(Boolean);
	function commit(plan, delivery) {
		const { reply } = plan;
		const { emit, origin, main, submitted, wrap = (swapAll) => swapAll() } = delivery;
		const run = (task) => attempt(task, "swap", origin);
		const afterwards = [];
		const scripts = [];
		function swapAll(swap = place) {
			const inserted = [];
			const put = ([target, position, content], scroll) => {
				const written = plan.runsScripts ? scriptsOf(content, reply.policy) : [];
				const nodes = swap(target, position, content, submitted);
				inserted.push(nodes);
				scripts.push(...scriptsArrivedIn(nodes, written));
				if (scroll != null) run(() => scrollAfterSwap(scroll, target, position, nodes));
				emit("mix:swap", {
					target,
					nodes
				});
				finishAdding();
			};
			const follow = (template, selector = "") => {
				const target = selector && lookUp(selector, origin);
				if (!target) throw missingTargetError(selector);
				const position = positionOf$2(template) ?? "update";
				const content = reply.contentOf(template, parentFor(target, position));
				put([
					target,
					position,
					content
				], attribute(template, "mix-scroll"));
			};
			if (main) run(() => put(withLiveTarget(main, plan.destination), plan.scroll));
			for (const template of reply.instructions) {
				const selector = selectorOf(template);
				const name = attribute(template, "mix-function")?.trim() ?? null;
				const type = attribute(template, "mix-dispatch")?.trim();
				if (type) {
					const { textContent } = template.content;
					afterwards.push(() => emit(type, textContent));
				}
				if (!selector && name !== null) afterwards.push(() => callGlobal(name, template.innerHTML));
				else if (selector || !type) run(() => follow(template, selector));
			}
			for (const [type, detail] of plan.events) afterwards.push(() => emit(type, detail));
			return inserted.flat();
		}
		const finish = () => scripts.length ? runScripts(scripts).then(() => afterwards.forEach(run)) : afterwards.forEach(run);
		const changing = inTransition(plan.hasTransition, () => wrap(swapAll));
		return changing ? changing.then(finish) : finish();
	}
	function withLiveTarget(main, destination) {
		const [target, position, content] = main;
		return target.isConnected ? main : [
			destination?.find() ?? target,
			position,
			content
		];
	}
	function applyMessage(reply, emit, destination, origin, submitted) {
		const plan = planReply(reply, settingsOf(origin && { element: origin }, destination));
		if (plan.redirect !== void 0) return followRedirect(plan.redirect, emit, origin);
		const hasRest = destination && !reply.isOnlyInstructions;
		if (hasRest && reply.page && !destination.select) throw wholePageError();
		return commit(plan, {
			emit,
			origin,
			main: hasRest ? planMainSwap(reply, destination, origin) : void 0,
			submitted
		});
	}
	function peek(find) {
		try {
			return find() ?? void 0;
		} catch {
			return;
		}
	}
	function finderOf(selector, element, self) {
		const look = () => lookUp(selector, element, self);
		const found = isRelative(selector) && peek(look);
		if (!found) return look;
		return () => found.isConnected ? found : document.getElementById(idOf(found) ?? "");
	}
	const givenPosition = ({ element, boost }) => positionOf$2(element) ?? (boost && positionOf$2(boost));
	function destinationOf(origin) {
		if (origin.destination) return origin.destination;
		const { element, boost } = origin;
		const target = setting(origin, "mix-target");
		const select = setting(origin, "mix-select")?.trim() || null;
		const name = target ?? select;
		if (name === null) return;
		return {
			name,
			select,
			position: givenPosition(origin) ?? (target ? "update" : "replace"),
			find: finderOf(name, element, has$1(element, "mix-target") ? void 0 : boost)
		};
	}
	function overrideDestination(own, origin, { target, position, select = own?.select ?? void 0 }) {
		const hasOwnTarget = !!origin.destination || setting(origin, "mix-target") !== null;
		if (own && hasOwnTarget && !target) return {
			...own,
			select,
			position: position ?? own.position
		};
		const name = target ?? select;
		if (!name) return;
		return {
			name,
			select,
			position: position ?? origin.destination?.position ?? givenPosition(origin) ?? (target ? "update" : "replace"),
			find: own?.name === name ? own.find : finderOf(name, origin.element)
		};
	}
	function errorDestinationOf$1(element) {
		const holder = ancestryOf(element).find((each) => has$1(each, "mix-error-target"));
		const name = holder && attribute(holder, "mix-error-target").trim();
		if (name) return {
			name,
			position: "update",
			find: finderOf(name, element, holder)
		};
	}
	const childElementsOf = (element) => [...element.childNodes].filter(isElement);
	function locate(element) {
		const id = idOf(element);
		const parent = parentElementOf(element);
		const index = parent && !id ? childElementsOf(parent).indexOf(element) : -1;
		return finder(new WeakRef(element), id, index, index < 0 ? void 0 : locate(parent));
	}
	const finder = (reference, id, index, findParent) => () => {
		const element = reference.deref();
		if (element?.isConnected) return element;
		const holder = findParent?.();
		return holder ? childElementsOf(holder)[index] : document.getElementById(id ?? "") ?? void 0;
	};
	const STAND_IN = "blockframe-shadow";
	function packShadowRoots(region) {
		for (const host of findAll(region, "*")) {
			const root = host.shadowRoot;
			if (!root || root.clonable || nameOf$2(host).includes("-") && is(host, ":defined")) continue;
			packShadowRoots(root);
			const template = document.createElement("template");
			template.setAttribute(STAND_IN, "");
			template.content.append(...root.childNodes);
			host.prepend(template);
		}
	}
	function parseHost(name) {
		const holder = document.createElement("template");
		holder.setHTMLUnsafe(trusted$1().createHTML(`<${name}><template shadowrootmode=open shadowrootclonable></template></${name}>`));
		return holder.content.firstElementChild;
	}
	function unpackShadowRoots(copy) {
		for (const template of findAll(copy, `template[${STAND_IN}]`)) {
			const plain = template.parentElement;
			template.remove();
			const isKept = plain === copy || plain.hasAttribute("c-app");
			const host = isKept ? plain : parseHost(nameOf$2(plain));
			if (isKept) host.attachShadow({
				mode: "open",
				clonable: true
			});
			else {
				for (const each of [...plain.attributes]) host.setAttributeNode(plain.removeAttributeNode(each));
				host.append(...plain.childNodes);
				plain.replaceWith(host);
			}
			host.shadowRoot.append(template.content);
			unpackShadowRoots(host.shadowRoot);
		}
	}
	function endNodes(nodes) {
		withoutFocusEvents(() => {
			for (const node of nodes) for (const dialog of findAll(node, "dialog[open]")) if (is(dialog, ":modal")) dialog.close();
			const states = nodes.filter(hasCleanups).flatMap((node) => findAll(node, FIELDS)).map((field) => [field, readField(field)]);
			nodes.forEach(release);
			for (const [field, state] of states) writeField(field, state);
		});
	}
	const copyRegion = (region, ended) => withoutBusyIndicators(region, () => {
		ended.forEach(packShadowRoots);
		const copy = saveSource(region);
		if (ended.length) unpackShadowRoots(copy);
		findAll(copy, FIELDS).filter(isForgotten).forEach(resetField);
		return copy;
	});
	function saveRegion(region, leaving) {
		endNodes(leaving);
		return copyRegion(region, isFirstPage() ? leaving : []);
	}
	const describeField = (field) => [
		field.type,
		field.name,
		field.id,
		is(field, "[type=checkbox],[type=radio]") && field.value
	].join();
	function carryEdits(saved, fresh) {
		const [before, after] = [saved, fresh].map((root) => findAll(root, FIELDS));
		for (const [field, counterpart] of zipAlike(before, after, describeField)) {
			if (!isEdited(field)) continue;
			if (field.type === "file") copyField(field, counterpart);
			else writeField(counterpart, readField(field));
		}
	}
	const saveEdits = (region) => saveFields(findAll(region, FIELDS));
	function restoreEdits(region, saved) {
		if (region && saved.size) restoreFields(findAll(region, FIELDS), saved, isEdited);
	}
	let steps = [];
	const isTypist = ({ typist }, element) => typeof typist === "string" ? typist === idOf(element) : typist?.deref() === element;
	const savingInto = (regions) => (target, position, content, submitted) => {
		const isWhole = /^(replace|morph)$/.test(position) && content.childElementCount === 1;
		const region = isWhole ? target : parentFor(target, position);
		if (!isElement(region)) {
			regions.push({ find: () => void 0 });
			return place(target, position, content, submitted);
		}
		const edits = saveEdits(region);
		const copy = saveRegion(region, removedBy(target, position));
		const nodes = place(target, position, content, submitted);
		regions.push({
			find: locate(isWhole ? nodes.find(isElement) ?? region : region),
			isWhole,
			copy,
			edits
		});
		return nodes;
	};
	const shownSide = (freshness) => ({
		storage: shownPage().storage,
		writes: writeCount(),
		...freshness,
		title: document.title,
		version: shownPage().version
	});
	function pendingSteps() {
		const { id } = shownPage();
		const pending = steps.filter((step) => step.pageId === id && step.isApplied !== step.isWanted);
		return [...pending.filter((step) => step.isApplied).reverse(), ...pending.filter((step) => !step.isApplied)];
	}
	function turn(step, left) {
		const reached = step.hidden;
		step.hidden = left;
		step.isApplied = !step.isApplied;
		step.regions.reverse();
		return reached;
	}
	function trade(region) {
		const live = region.find();
		if (!live) return false;
		const { copy, edits, isWhole } = region;
		const position = isWhole ? "replace" : "update";
		region.edits = saveEdits(live);
		region.copy = saveRegion(live, removedBy(live, position));
		place(live, position, fragmentOf(isWhole ? [copy] : copy.childNodes));
		finishAdding();
		if (isWhole) region.find = locate(copy);
		restoreEdits(region.find(), edits);
		return true;
	}
	function crossPendingSteps() {
		const page = shownPage();
		let side = shownSide();
		for (const step of pendingSteps()) {
			side = turn(step, side);
			if (!step.regions.every(trade)) return false;
			document.title = side.title;
			page.version = side.version;
			page.storage = side.storage;
		}
		return true;
	}
	function pushSwap({ url, freshness, storage, selection, typist }) {
		const page = shownPage();
		const here = currentEntry();
		const pending = pendingSteps();
		const isTyping = typist && steps.some((step) => step.entry === here && isTypist(step, typist));
		if (isAddress(url)) {
			crossPendingSteps();
			return place;
		}
		if (isTyping && !pending.length) {
			replaceEntry(url);
			return place;
		}
		let hidden = shownSide(freshness);
		for (const step of pending) hidden = turn(step, hidden);
		replaceEntry(location.href, {
			mixpage: page.id,
			mixvisit: hidden.version,
			...here.state
		});
		page.version = Math.random();
		page.storage = storage;
		const step = {
			pageId: page.id,
			entry: pushEntry(url, {
				mixpage: page.id,
				mixvisit: page.version
			}, "swap"),
			isApplied: true,
			isWanted: true,
			regions: pending.flatMap(({ regions }) => regions).reverse(),
			hidden,
			selection: pending.at(-1)?.selection ?? selection,
			typist: typist && (idOf(typist) ?? new WeakRef(typist))
		};
		steps = [...steps, step].filter(isNeeded).slice(-10);
		return savingInto(step.regions);
	}
	const isNeeded = ({ entry, isApplied, isWanted }) => isInHistory(entry) || isApplied !== isWanted;
	function wantStepsTo({ index }) {
		steps = steps.filter(isNeeded);
		for (const step of steps) if (isInHistory(step.entry)) step.isWanted = step.entry.index <= index;
	}
	function canReach({ state }) {
		const { id, version } = shownPage();
		const wanted = state.mixvisit ?? version;
		return wanted === version || steps.some(({ pageId, hidden }) => pageId === id && hidden.version === wanted);
	}
	function forgetSteps(pageId) {
		steps = steps.filter((step) => step.pageId !== pageId);
	}
	const PRESERVED = "[c-preserve][id]";
	const PLACEHOLDER = "blockframe-preserved";
	function liftPreserved(next) {
		const places = new Map(findAll(next, PRESERVED).map((element) => [idOf(element), element]));
		const pairs = [];
		const restorers = [];
		for (const live of places.size ? findAll(document.body, PRESERVED) : []) {
			const counterpart = places.get(idOf(live));
			if (!counterpart || counterpart === next || !next.contains(counterpart)) continue;
			if (!document.body.contains(live)) continue;
			const place = next.ownerDocument.createComment("");
			counterpart.replaceWith(place);
			restorers.push(savePlace(live));
			const placeholder = document.createElement("template");
			placeholder.setAttribute(PLACEHOLDER, "");
			parentOf(live).insertBefore(placeholder, live);
			moveNode(document.documentElement, live, null);
			pairs.push([live, place]);
		}
		return {
			copies: () => pairs.map(([live]) => saveSource(live)),
			lower() {
				for (const [live, place] of pairs) {
					moveNode(place.parentNode, live, place);
					place.remove();
				}
				restorers.forEach((restore) => restore());
				return pairs.map(([live]) => live);
			}
		};
	}
	function fillPlaceholders(body, copies) {
		(copies.length ? findAll(body, `[${PLACEHOLDER}]`) : []).forEach((each, index) => each.replaceWith(copies[index]));
	}
	const REMEMBERED_PAGES = 10;
	const COPY_DELAY = 300;
	const savedPages = /* @__PURE__ */ new Map();
	let firstEntries = [];
	function copyLater(old, preserved) {
		const mayHaveRoots = isFirstPage();
		let copy;
		const read = () => {
			if (old) fillPlaceholders(copy = copyRegion(old, mayHaveRoots ? [old] : []), preserved);
			old = void 0;
			return copy;
		};
		const wait = () => setTimeout(read, COPY_DELAY);
		if (document.hidden) wait();
		else requestAnimationFrame(() => requestAnimationFrame(wait));
		return read;
	}
	function savePage(saved) {
		savedPages.delete(saved.page.id);
		savedPages.set(saved.page.id, saved);
		if (savedPages.size > REMEMBERED_PAGES) savedPages.delete(savedPages.keys().next().value);
	}
	function markEntry() {
		if (!currentEntry().state.mixpage) replaceEntry(location.href, { mixpage: shown().page.id });
	}
	const firstEntriesUpTo = (index) => firstEntries.filter(([entry]) => isInHistory(entry) && entry.index <= index);
	function noteFirstEntry(entry, pageId) {
		firstEntries = [...firstEntriesUpTo(entry.index - 1).slice(-10), [entry, pageId]];
	}
	function pageIdOf({ state, index }) {
		return state.mixpage ?? firstEntriesUpTo(index).at(-1)?.[1] ?? shown().first.id;
	}
	let leftAddress;
	function addressLeftBehind() {
		return leftAddress && (pendingSteps().length > 0 || pageIdOf(currentEntry()) !== shownPage().id) ? leftAddress : void 0;
	}
	function noteLeaving(from) {
		if (!pendingSteps().length && pageIdOf(from) === shownPage().id) leftAddress = from.href;
	}
	function showCaption({ element, submitter }, cleanups) {
		const button = isForm(element) ? submitter : element;
		if (!button) return;
		const [waitingText, finalText] = ["mix-await", "mix-default"].map((name) => attribute(button, name) ?? attribute(element, name));
		if (waitingText !== null) cleanups.push(showIndicator(button, DISABLE));
		if (isField(button)) return;
		if (finalText !== null) cleanups.push(() => {
			if (isShown$1(element, MARK_BUSY)) return;
			if (is(button, "input")) button.setAttribute("value", finalText);
			else button.textContent = finalText;
		});
		if (waitingText !== null) cleanups.push(showIndicator(button, captionChange(button), waitingText));
	}
	function matchesPattern(field) {
		let matches = false;
		const test = () => matches = RegExp(attribute(field, "mix-check")).test(field.value);
		attempt(test, "mix-check", field);
		return matches;
	}
	function passChecks({ source }, { element }) {
		const holders = [source, isForm(element) || isField(element) ? element : void 0].filter((holder) => !!holder);
		if (!holders.length) return true;
		const root = holders[0].getRootNode();
		let isValid = true;
		for (const field of selectAll("[mix-check]:not(:disabled,[c-pre] *)", root)) {
			if (!holders.some((holder) => contains(holder, field) || field.form === holder)) continue;
			const passes = matchesPattern(field);
			field.classList.toggle("mix-error", !passes);
			isValid &&= passes;
		}
		return isValid;
	}
	const CONTROLS = "button,input,select,textarea,fieldset";
	const controlsOf = (match) => is(match, `${CONTROLS},option,optgroup`) || nameOf$2(match).includes("-") ? [match] : findAll(match, CONTROLS);
	function disableControls(caller, cleanups) {
		const selector = setting(caller, "mix-disable");
		if (selector === null || isOff(selector)) return;
		const controls = (isYes(selector) ? [caller.element] : lookUpSetting(caller, "mix-disable", selector)).flatMap(controlsOf);
		if (!controls.length && !caller.boost) warnOnce(`mix-disable="${selector}" matches no control.`);
		for (const control of controls) cleanups.push(showIndicator(control, DISABLE));
	}
	function entriesOf(element, name) {
		const text = attribute(element, name)?.trim();
		if (!text || isOff(text)) return [];
		let cause;
		try {
			const object = JSON.parse(text);
			if (isPlainObject(object)) return Object.entries(object);
		} catch (error) {
			cause = error;
		}
		throw new Error(`${name} needs a JSON object with double quotes, as in {"page": 2}, and not: ${text}`, { cause });
	}
	function headersOf(holders) {
		const headers = /* @__PURE__ */ new Map();
		for (const [name, value] of holders.flatMap((holder) => entriesOf(holder, "mix-headers"))) {
			const text = isObject(value) ? JSON.stringify(value) : `${value}`;
			if (value === null) headers.delete(name.toLowerCase());
			else headers.set(name.toLowerCase(), [name, text]);
		}
		return Object.fromEntries(headers.values());
	}
	const attributeHeaders = (element) => headersOf(ancestryOf(element).reverse());
	function addHeaders(outgoing, { element }) {
		outgoing.headers = attributeHeaders(element);
		outgoing.publicHeaders = headersOf([element]);
	}
	function useJson(outgoing, { element, boost }) {
		const holder = has$1(element, "mix-json") ? element : boost;
		if (holder && isOn(holder, "mix-json")) outgoing.isJson = true;
	}
	function addValues({ values }, { element }) {
		for (const holder of ancestryOf(element).reverse()) for (const [name, value] of entriesOf(holder, "mix-vals")) values.set(name, value);
	}
	function showWaitElement({ element, isExtended }, cleanups) {
		const selector = attribute(element, "mix-wait");
		const match = selector && lookUp(selector, element);
		if (!match) return;
		cleanups.push(showIndicator(match, SHOW));
		if (!isExtended && !isField(element) && !contains(element, match)) cleanups.push(showIndicator(element, HIDE));
	}
	const CALLER_ATTRIBUTES = [
		{
			name: "mix-check",
			prepare: passChecks
		},
		{
			name: "mix-vals",
			prepare: addValues
		},
		{
			name: "mix-headers",
			prepare: addHeaders
		},
		{
			name: "mix-json",
			prepare: useJson
		},
		{
			name: "mix-wait",
			wait: showWaitElement
		},
		{
			name: "mix-disable",
			wait: disableControls
		},
		{
			name: "mix-await",
			wait: showCaption
		}
	];
	const TOKEN_HEADERS = {
		csrfmiddlewaretoken: "X-CSRFToken",
		csrf_token: "X-CSRFToken",
		authenticity_token: "X-CSRF-Token",
		_token: "X-CSRF-Token",
		_csrf: "X-CSRF-Token",
		_csrf_token: "X-CSRF-Token",
		__RequestVerificationToken: "RequestVerificationToken"
	};
	function tokenHeadersOf(data) {
		const headers = {};
		for (const [name, header] of Object.entries(TOKEN_HEADERS)) {
			const token = data.get(name);
			if (token && typeof token === "string") headers[header] = token;
		}
		return headers;
	}
	function removeTokens(data) {
		for (const name in TOKEN_HEADERS) data.delete(name);
	}
	function valuesOfField(field) {
		if (isSelect(field)) return [...field.selectedOptions].flatMap((each) => is(each, ":disabled") ? [] : each.value);
		if (isTickable(field) && !field.checked) return [];
		const { files } = field;
		if (field.type === "file") return files.length ? [...files] : [new File([], "")];
		return [field.value];
	}
	function readFields({ source, button }) {
		if (isForm(source)) return new FormData(source, button);
		const data = new FormData();
		for (const field of source ? findAll(source, FIELDS) : []) {
			if (!field.name || !isField(field) || is(field, ":disabled")) continue;
			for (const value of valuesOfField(field)) data.append(field.name, value);
		}
		if (button?.name) data.append(button.name, button.value);
		return data;
	}
	function groupByName(entries) {
		const groups = /* @__PURE__ */ new Map();
		for (const [name, value] of entries) if (!groups.get(name)?.push(value)) groups.set(name, [value]);
		return new Map([...groups].map(([name, all]) => [name, all.length > 1 || name.endsWith("[]") ? all : all[0]]));
	}
	function asFieldValue(value) {
		if (value instanceof Blob) return value;
		if (value instanceof Date) return value.toJSON();
		return isPlainObject(value) || Array.isArray(value) ? JSON.stringify(value) : `${value}`;
	}
	function toFormData(outgoing) {
		const data = readFields(outgoing);
		for (const name of outgoing.values.keys()) data.delete(name);
		for (const [name, value] of outgoing.values) for (const item of [value].flat()) if (item != null) data.append(name, asFieldValue(item));
		return data;
	}
	function toJson(data, { values }) {
		const entries = [...data].filter(([name, value]) => {
			if (typeof value === "string") return true;
			if (!value.name) return false;
			throw new Error(`The file in "${name}" cannot be sent as JSON. Send it by an ordinary form.`);
		});
		return JSON.stringify(Object.fromEntries([...groupByName(entries), ...values]));
	}
	const takesBody = (method) => !isRead(method) && method !== "DELETE";
	function sourceOf$1(caller) {
		const { element, method, submitter, isExtended } = caller;
		const selector = (takesBody(method) || isExtended) && attribute(element, "mix-data");
		if (selector) {
			const source = lookUp(selector, element);
			if (!source) throw new Error(`mix-data="${selector}" matches no element.`);
			return {
				source,
				button: source === element ? submitter : void 0,
				isMultipart: true
			};
		}
		const form = isForm(element) ? element : isExtended && !isRead(method) && submitter?.form;
		if (form) return {
			source: form,
			button: submitter,
			isMultipart: /^multipart\/form-data$/i.test(formSetting(form, submitter, "enctype"))
		};
		if (isField(element)) return {
			source: element,
			isMultipart: is(element, "[type=file]")
		};
		return {
			button: (method === "SEND" || isExtended && !isRead(method) && submitter) && isButton(element) ? element : void 0,
			isMultipart: false
		};
	}
	function passesValidation({ source, button }, { element, method }) {
		if (!isForm(source) || button !== element || !takesBody(method)) return true;
		if (has$1(source, "novalidate") || button.formNoValidate) return true;
		return HTMLFormElement.prototype.reportValidity.call(source);
	}
	function addOptions(outgoing, { options }) {
		const given = options?.values ?? {};
		const values = typeof given === "string" ? new URLSearchParams(given) : given;
		const headers = Object.fromEntries(listHeaders(options?.headers));
		const isList = Symbol.iterator in values;
		for (const [name, value] of isList ? groupByName(values) : Object.entries(values)) {
			outgoing.values.set(name, value);
			outgoing.isMultipart ||= [value].flat().some((item) => item instanceof Blob);
		}
		Object.assign(outgoing.headers, headers);
		Object.assign(outgoing.publicHeaders, headers);
	}
	const asText = (value) => (typeof value === "string" ? value : value.name).replace(/\r\n?|\n/g, "\r\n");
	const pairsOf = (data) => [...data].map((pair) => pair.map(asText));
	const queryOf$1 = (data) => new URLSearchParams(pairsOf(data));
	function withoutOldQuery(url, data, caller) {
		if (caller.method !== "GET") return url;
		if (isForm(caller.element) && !caller.options) return url.replace(/^([^?#]*)\?[^#]*/, "$1");
		if (!caller.usesAddress) return url;
		const address = new URL(url);
		for (const name of data.keys()) if (address.searchParams.has(name)) address.searchParams.delete(name);
		return address.href;
	}
	function encode(outgoing, caller, url) {
		const { element, method, submitter, options } = caller;
		const { source, button, headers, publicHeaders } = outgoing;
		const data = toFormData(outgoing);
		const payload = {
			url,
			headers,
			publicHeaders
		};
		const tokenHeaders = isRead(method) ? void 0 : tokenHeadersOf(data);
		if (options?.body !== void 0) return {
			...payload,
			body: options.body ?? void 0,
			summary: "",
			tokenHeaders
		};
		if (outgoing.isJson && !isRead(method)) {
			for (const each of method === "SEND" ? [] : [headers, publicHeaders]) if (!new Headers(each).has("content-type")) each["Content-Type"] = "application/json";
			const body = toJson(data, outgoing);
			return {
				...payload,
				body,
				summary: body,
				tokenHeaders
			};
		}
		if (!takesBody(method)) {
			if (!(method === "GET" && source === element && formSetting(element, submitter, "method")?.toUpperCase() !== "POST")) removeTokens(data);
			const summary = `${queryOf$1(data)}`;
			url = addQuery(withoutOldQuery(url, data, caller), summary);
			return {
				...payload,
				url,
				summary,
				tokenHeaders
			};
		}
		const query = queryOf$1(data);
		const summary = `${query}`;
		if (outgoing.isMultipart) return {
			...payload,
			body: data,
			summary
		};
		if (isForm(source) && formSetting(source, button, "enctype")?.toLowerCase() === "text/plain") {
			const lines = pairsOf(data).map((pair) => pair.join("=") + "\r\n");
			return {
				...payload,
				body: lines.join(""),
				summary
			};
		}
		return {
			...payload,
			body: isForm(source) || summary ? query : void 0,
			summary
		};
	}
	function urlOf({ url, usesAddress }) {
		const left = url && addressLeftBehind();
		if (!left) return url?.trim();
		if (usesAddress) return left;
		return document.querySelector("base[href]") ? url : new URL(url, left).href;
	}
	function readPayload(caller) {
		const { method } = caller;
		const url = urlOf(caller);
		if (!url) {
			if (method === "SEND") throw new Error("mix-send needs mix-socket=\"URL\" around it.");
			const hint = method === "GET" ? " Beside mix-target, an empty one means the current URL." : "";
			throw new Error(`mix-${method.toLowerCase()} needs a URL, as its value or in href.${hint}`);
		}
		const outgoing = {
			...sourceOf$1(caller),
			values: /* @__PURE__ */ new Map(),
			headers: {},
			publicHeaders: {},
			isJson: method === SOCKET_METHOD
		};
		return withoutBusyControls(() => {
			if (!passesValidation(outgoing, caller)) return;
			if (CALLER_ATTRIBUTES.some(({ prepare }) => prepare?.(outgoing, caller) === false)) return;
			addOptions(outgoing, caller);
			return encode(outgoing, caller, url);
		});
	}
	function initialRequest({ method }, { url, body, headers, publicHeaders }, { destination, isVisit } = {}) {
		return {
			url: destination || isVisit ? url : addQuery(url, "spa=yes"),
			method,
			headers: { ...isOwnOrigin(url) ? headers : publicHeaders },
			body
		};
	}
	function contextHeaders(element, purpose) {
		const { destination, isVisit, wantsPage } = purpose;
		const target = destination && peek(destination.find);
		const headers = isVisit || wantsPage ? { "Mix-Visit": "true" } : {};
		const ids = {
			"Mix-Trigger": idOf(element),
			"Mix-Target": target && idOf(target)
		};
		for (const [name, id] of Object.entries(ids)) if (id) headers[name] = encodeURIComponent(id);
		return headers;
	}
	const cacheModeFor = ({ destination, isVisit }) => destination && !isVisit ? "no-store" : void 0;
	function describeRequest(caller, purpose) {
		const payload = readPayload(caller);
		if (!payload) return;
		const request = initialRequest(caller, payload, purpose);
		const headers = {
			...contextHeaders(caller.element, purpose),
			...request.headers
		};
		return {
			...request,
			headers,
			cache: cacheModeFor(purpose)
		};
	}
	const TOKEN = /(?:\[[^\]]*\]?|\.,?|[^\s,])+|,/g;
	const MOMENT = /^(load|visible|every)$/;
	const EDIT_EVENT = /^(input|change|key[a-z]+|blur|focusout|search|paste)$/i;
	const REFUSED_OPTIONS = [
		[/^from:/i, "Use the attribute mix-from."],
		[/^target:/i, "Use the modifier .self, or the attribute mix-from."],
		[/^queue:(first|last|all|none)$/i, "Use the attribute mix-sync."],
		[/^(delay|throttle):/i, "Give milliseconds, or a number that ends in ms or s."],
		[/^(root|threshold):/i, "\"visible\" takes no options."]
	];
	const parsed = /* @__PURE__ */ new Map();
	const isMoment = ({ type }) => MOMENT.test(type);
	const isPageWide = (trigger) => !!(trigger.window || trigger.document || trigger.outside);
	function modifierFor(word, before, isHtmx) {
		if (/^once$/i.test(word)) return "once";
		if (/^consume$/i.test(word)) return "stop";
		if (/^changed$/i.test(word) && (isHtmx || EDIT_EVENT.test(before))) return "changed";
		if (/^every$/i.test(before) && /^\d/.test(word)) return word;
		if (/^from:(window|document|body)$/i.test(word)) return "window";
		if (/^(delay|throttle):[\d.]+(m?s)?$/i.test(word)) return word.replace(/^delay/i, "debounce").replace(":", ".");
		const [, advice] = REFUSED_OPTIONS.find(([pattern]) => pattern.test(word)) ?? [];
		if (advice) throw new Error(`"${word}" is not supported. ${advice}`);
	}
	function joinModifiers(words) {
		const isHtmx = words.some((word) => /^(delay|throttle|from):|^once$/i.test(word));
		const triggers = [];
		for (const word of words) {
			if (/(?<!\.)\[/.test(word)) throw new Error(`"${word}" has a filter. Use modifiers, as in "keyup.ctrl.enter".`);
			const modifier = triggers.length ? modifierFor(word, triggers.at(-1), isHtmx) : void 0;
			triggers.push(modifier ? `${triggers.pop()}.${modifier}` : word);
		}
		return triggers;
	}
	function parseOne(text) {
		if (/^\d[\d.]*(m?s)?$/.test(text)) throw new Error(`"${text}" names no event. Write a delay as in "input.debounce.300".`);
		const rest = text.replace(/\.changed(?=\.|$)/gi, "");
		const trigger = {
			...parseTrigger(rest),
			changed: rest !== text
		};
		return /^(revealed|intersect)$/.test(trigger.type) && !isPageWide(trigger) ? [trigger, {
			...trigger,
			type: "visible"
		}] : [trigger];
	}
	function parseTriggers(text, element) {
		let triggers = parsed.get(text);
		if (triggers) return triggers;
		const reporting = (read) => {
			try {
				return read();
			} catch (cause) {
				const message = `mix-trigger="${text}": ${cause.message}`;
				report(new Error(message, { cause }), "mix-trigger", element);
				return [];
			}
		};
		const groups = [[]];
		for (const token of text.match(TOKEN) ?? []) if (token === ",") groups.push([]);
		else groups.at(-1).push(token);
		triggers = groups.flatMap((words) => reporting(() => joinModifiers(words))).flatMap((word) => reporting(() => parseOne(word)));
		parsed.set(text, triggers);
		return triggers;
	}
	let hasLooked = false;
	function releaseForeignStyles(source, url) {
		const state = shown();
		const page = parseDocument(source.split(/<body[\s>]/i, 1)[0]);
		const base = page.querySelector("base[href]") ? document.baseURI : url;
		const written = new Set([...page.querySelectorAll(STYLES)].map((each) => readHeadItem(each, base).key));
		const isServers = ({ key, source }) => written.has(key) || !is(source, "style,link[rel~=\"stylesheet\" i]");
		if (state.page !== state.first) return;
		state.first.head = state.first.head.filter(isServers);
		state.head = state.head.filter(isServers);
	}
	async function lookUpFirstPage() {
		const { storage } = shown().first;
		const url = performance.getEntriesByType("navigation")[0]?.name;
		if (hasLooked || !url || navigator.vendor.startsWith("Apple")) return;
		hasLooked = true;
		try {
			const response = await fetch(url, {
				cache: "only-if-cached",
				mode: "same-origin"
			});
			storage.verdict = response.ok ? storageRuleOf(response.headers).verdict : "unknown";
			if (response.ok) releaseForeignStyles(await response.text(), url);
		} catch {
			storage.verdict = "unknown";
		}
	}
	const DELAY = 500;
	function showProgress(signal) {
		const bar = document.createElement("div");
		bar.className = "mix-progress";
		bar.setAttribute("role", "progressbar");
		bar.setAttribute("aria-label", "Loading");
		const timer = setTimeout(() => document.documentElement.append(bar), DELAY);
		const hide = () => {
			clearTimeout(timer);
			bar.remove();
			signal.removeEventListener("abort", hide);
		};
		signal.addEventListener("abort", hide);
		return hide;
	}
	const ANNOUNCER = "data-blockframe-announcer";
	const NOTICE_DELAY = 100;
	let announcer;
	let timer;
	function addAnnouncer() {
		document.querySelector(`[${ANNOUNCER}]`)?.remove();
		const region = document.createElement("div");
		region.setAttribute(ANNOUNCER, "");
		region.setAttribute("aria-live", "polite");
		region.style.cssText = "position:fixed;top:0;height:1px;overflow:hidden;clip-path:inset(50%)";
		return document.body.appendChild(region);
	}
	function announce(text) {
		clearTimeout(timer);
		if (announcer?.isConnected) announcer.textContent = text;
		else {
			const region = announcer = addAnnouncer();
			if (text) timer = setTimeout(() => region.textContent = text, NOTICE_DELAY);
		}
	}
	function focusView(root, before) {
		const active = document.activeElement;
		if (active?.matches("input,textarea,select") || active?.isContentEditable) return;
		if (active === before || !root.contains(active)) {
			if (!root.hasAttribute("tabindex") && root.tabIndex < 0) root.tabIndex = -1;
			root.focus({ preventScroll: true });
		}
		if (root.getBoundingClientRect().top < 0) root.scrollIntoView({ behavior: "instant" });
	}
	function focusPage() {
		const { body } = document;
		for (const element of body.querySelectorAll("[autofocus]")) {
			element.focus();
			if (document.activeElement === element) return;
		}
		const hadTabIndex = body.hasAttribute("tabindex");
		if (!hadTabIndex) body.tabIndex = -1;
		body.focus({ preventScroll: true });
		if (!hadTabIndex) body.removeAttribute("tabindex");
	}
	const PARAMETER$1 = /(?:^|;)\s*([^\s;=]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"?|([^;]*))/g;
	const EXTENDED_VALUE = /^([\w-]+)'[^']*'(.+)/;
	const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi;
	const isAttachment = (disposition) => /^(?!inline\b)[\w-]+\s*(;|$)/i.test(disposition ?? "");
	function decodeBytes(bytes, charset = "utf-8") {
		if (/[\u0100-\uffff]/.test(bytes)) return;
		try {
			const buffer = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
			return new TextDecoder(charset, { fatal: true }).decode(buffer);
		} catch {
			return;
		}
	}
	const unescapeBytes = (text) => text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
	function decodeWord(word, charset, encoding, text) {
		try {
			return decodeBytes(/b/i.test(encoding) ? atob(text) : unescapeBytes(text.replaceAll("%", "=25").replaceAll("=", "%").replaceAll("_", " ")), charset) ?? word;
		} catch {
			return word;
		}
	}
	function fileNameOf(disposition) {
		const parameters = /* @__PURE__ */ new Map();
		for (const [, name, quoted, bare] of disposition?.matchAll(PARAMETER$1) ?? []) {
			const key = name.toLowerCase();
			if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, "$1") ?? bare.trim());
		}
		const [, charset, escaped] = EXTENDED_VALUE.exec(parameters.get("filename*") ?? "") ?? [];
		const extended = escaped && decodeBytes(unescapeBytes(escaped), charset);
		const plain = parameters.get("filename");
		if (extended || !plain) return extended;
		return (decodeBytes(unescapeBytes(plain)) ?? plain).replace(ENCODED_WORD, decodeWord);
	}
	const DEFAULT_TIMEOUT = 6e4;
	const LARGEST_FILE_IN_MEMORY = 1e7;
	const ACCEPT_HTML = "text/html, application/xhtml+xml, */*;q=0.8";
	const HTML_TYPE = /^\s*(text\/html|application\/xhtml\+xml)\s*(;|,|$)/i;
	function prepareMix(description, timeout, defaultHeaders) {
		const own = {
			"Mix-Request": "true",
			"Mix-Current-Url": location.href,
			...defaultHeaders
		};
		return prepare(description, {
			headers: {
				Accept: ACCEPT_HTML,
				...isOwnOrigin(description.url) && own
			},
			timeout
		});
	}
	async function readText(body, type, isPage) {
		if (isPage && !/charset=/i.test(type ?? "")) {
			body = await body.blob();
			type = /<meta\s[^>]*charset=(?!["']?utf-16)[^>]*/i.exec(await body.slice(0, 1024).text())?.[0] ?? null;
		}
		const [, charset] = /charset=["']?(?!utf-8)([\w-]+)/i.exec(type ?? "") ?? [];
		let decoder;
		try {
			if (charset) decoder = new TextDecoder(charset);
		} catch {}
		return decoder ? decoder.decode(await body.arrayBuffer()) : body.text();
	}
	async function receive(response, request, wantsPage, { status = 200, url, redirected } = response) {
		const { headers = new Headers() } = response;
		const head = {
			status,
			headers,
			url: url || withoutFragment(request.url),
			redirected
		};
		const type = headers.get("content-type");
		const isDownload = isOk(status) && isAttachment(headers.get("content-disposition"));
		const hasContent = status !== 204 && status !== 205 && headers.get("content-length") !== "0";
		const isOtherType = wantsPage && url && hasContent && type && !HTML_TYPE.test(type);
		const isDirected = [
			"redirect",
			"refresh",
			"target"
		].some((name) => headers.has("mix-" + name));
		if (!isDownload && (!isOtherType || isDirected)) return {
			...head,
			isFile: false,
			text: await readText(response, type, wantsPage && !!url)
		};
		const isLarge = Number(headers.get("content-length")) > LARGEST_FILE_IN_MEMORY;
		const canFetchAgain = wantsPage && request.method === "GET";
		if (canFetchAgain && isOk(status) && (isLarge || !isDownload)) {
			response.body?.cancel();
			return {
				...head,
				isFile: true,
				text: ""
			};
		}
		const file = new Blob([await response.blob()], { type: type ?? "" });
		const text = isOk(status) ? "" : await readText(file, type);
		const kept = canFetchAgain && !isDownload ? void 0 : file;
		return {
			...head,
			isFile: true,
			text,
			file: kept
		};
	}
	async function upload(request, { emit, wantsPage }) {
		const xhr = await sendXhr(request, (xhr) => {
			xhr.responseType = "arraybuffer";
			xhr.upload.onprogress = ({ loaded, total }) => emit?.("mix:progress", {
				loaded,
				total
			});
		});
		const headers = new Headers();
		for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) headers.append(name, value);
		const { status, responseURL: url } = xhr;
		const redirected = url !== withoutFragment(resolveUrl(request.url).href);
		return receive(new Response(xhr.response, { headers }), request, wantsPage, {
			status,
			url,
			redirected
		});
	}
	async function fetchReply(description, options = {}) {
		const { body } = description;
		const hasFile = body instanceof FormData && [...body.values()].some((value) => value.name);
		const request = prepareMix(description, hasFile ? 0 : DEFAULT_TIMEOUT, options.defaultHeaders);
		return hasFile ? upload(request, options) : sendFetch(request, (response) => receive(response, request, options.wantsPage));
	}
	function prefersCopy(saved, received) {
		if (saved.storage.verdict === "forbidden") return false;
		const holdsUnsentText = saved.writesAfterSubmit === writeCount();
		if (!received || received.status >= 500) return holdsUnsentText || mayBeShown(saved);
		if (received.redirected || !isOk(received.status)) return holdsUnsentText;
		saved.storage.verdict = storageRuleOf(received.headers).verdict;
		return isFresh(saved);
	}
	async function fetchAgain(saved, signal, isWanted = () => true) {
		const boost = pageBoost();
		const ownHeaders = boost && attributeHeaders(boost);
		const hideProgress = showProgress(signal);
		const received = await fetchReply({
			url: location.href,
			headers: ownHeaders,
			signal,
			cache: "no-cache"
		}, {
			wantsPage: true,
			defaultHeaders: { "Mix-Visit": "true" }
		}).catch(() => void 0);
		hideProgress();
		if (signal.aborted || !isWanted()) return;
		if (saved && prefersCopy(saved, received)) return "saved";
		if (!received || !isOwnOrigin(received.url)) return void location.reload();
		const { text, headers, redirected, status } = received;
		const reply = parseReply(text, headers);
		if (!reply.page) return isOk(status) && !redirected && saved && mayBeShown(saved) ? "saved" : void location.reload();
		if (redirected) replaceEntry(received.url);
		return {
			received,
			reply,
			takesEdits: !redirected && storageRuleOf(headers).verdict === "allowed"
		};
	}
	const LOADED_STYLES = "link[rel~=\"stylesheet\" i][href]:not([href=\"\"],[disabled],[rel~=\"alternate\" i],[type]:not([type=\"text/css\" i]))";
	const loadsSheet = (element) => is(element, LOADED_STYLES) || is(element, "style") && element.textContent.includes("@import");
	function match$1(shown, items) {
		const indexes = /* @__PURE__ */ new Map();
		shown.forEach(({ key, element }, index) => {
			if (element.isConnected && !indexes.get(key)?.push(index)) indexes.set(key, [index]);
		});
		let lastStyle = -1;
		return items.map(({ key, source }) => {
			const index = indexes.get(key)?.shift() ?? -1;
			if (!is(source, "style,link[rel~=\"stylesheet\" i]")) return shown[index]?.element;
			return index > lastStyle ? shown[lastStyle = index].element : void 0;
		});
	}
	function setSheetDisabled(element, isDisabled) {
		const { sheet } = element;
		if (sheet && !is(element, "[rel~=\"alternate\" i]")) sheet.disabled = isDisabled;
	}
	function prepareHead(shown, items) {
		const kept = match$1(shown, items);
		const next = items.map((item, index) => ({
			...item,
			element: kept[index] ?? renewedData(item.source) ?? document.importNode(item.source, true)
		}));
		const added = next.filter((_, index) => !kept[index]);
		const loads = [];
		let following = shown.filter(({ element }) => element.isConnected && is(element, "style,link[rel~=\"stylesheet\" i]")).at(-1)?.element.nextSibling ?? null;
		for (let index = next.length; index--;) {
			const { element } = next[index];
			if (!is(element, "style,link[rel~=\"stylesheet\" i]")) continue;
			if (!kept[index]) {
				const disable = () => setSheetDisabled(element, true);
				if (loadsSheet(element)) loads.push(loadOf(element).then(disable));
				document.head.insertBefore(element, following?.parentNode === document.head ? following : null);
				disable();
			}
			following = element;
		}
		return {
			loading: loads.length ? Promise.all(loads) : void 0,
			commit() {
				const staying = new Set(kept);
				for (const { element } of shown) if (!staying.has(element)) element.remove();
				for (const { element } of added) if (is(element, "style,link[rel~=\"stylesheet\" i]")) setSheetDisabled(element, false);
				else document.head.append(element);
				return next;
			},
			cancel: () => added.forEach(({ element }) => element.remove())
		};
	}
	const loadOf = (element) => new Promise((resolve) => {
		for (const type of ["load", "error"]) element.addEventListener(type, resolve, { once: true });
	});
	const TYPES = [
		"readystatechange",
		"DOMContentLoaded",
		"load",
		"pageshow"
	];
	function shadow(host, name, value) {
		const own = Object.getOwnPropertyDescriptor(host, name);
		host[name] = value;
		return () => void (own ? Object.defineProperty(host, name, own) : delete host[name]);
	}
	async function withLoadEvents(runScripts) {
		const { body } = document;
		const listeners = [];
		const collectOn = (host) => {
			const add = host.addEventListener;
			return shadow(host, "addEventListener", (type, listener, options) => {
				if (listener && TYPES.includes(type)) listeners.push([
					type,
					host,
					listener
				]);
				else add.call(host, type, listener, options);
			});
		};
		const write = (...parts) => document.currentScript?.before(parseHTML(parts.join("")));
		const undo = [
			collectOn(document),
			collectOn(window),
			shadow(document, "write", write)
		];
		window.onload = null;
		if (body.hasAttribute("onload")) {
			const source = body.cloneNode();
			body.removeAttribute("onload");
			attempt(() => copyAttribute(body, source, "onload"), "visit", body);
		}
		await runScripts();
		for (const type of body.isConnected ? TYPES : []) {
			if (type === "load" && window.onload) listeners.push([
				type,
				window,
				window.onload
			]);
			for (const [wanted, host, listener] of listeners) {
				if (wanted !== type) continue;
				const event = new Event(type);
				const call = () => typeof listener === "function" ? listener.call(host, event) : listener.handleEvent(event);
				attempt(call, type);
			}
		}
		undo.forEach((each) => each());
	}
	function saveScrollers(element) {
		if (!scrolled.has(element)) return [];
		const { scrollLeft: left, scrollTop: top } = element;
		return (left || top ? [[locate(element), {
			left,
			top,
			behavior: "instant"
		}]] : []).concat(childElementsOf(element).flatMap(saveScrollers));
	}
	function restoreScrollers(scrollers) {
		for (const [find, position] of scrollers) find()?.scrollTo(position);
	}
	function scriptsToRun(page, kept) {
		const inBody = scriptsArrivedIn([document.body], page.bodyScripts).filter(({ element }) => !kept.some((each) => contains(each, element)));
		return [...page.headScripts.map((each) => ({
			...each,
			mark: each.mark ?? "once"
		})), ...inBody];
	}
	const isInIsland = () => document.documentElement.hasAttribute("c-app");
	function replaceBody({ body, freshness }, title, scrollers) {
		const { page, stay } = shown();
		const old = document.body;
		const lifted = liftPreserved(body);
		const edits = saveEdits(old);
		endNodes([old]);
		if (freshness && freshness.storage.verdict !== "forbidden") {
			const readBody = copyLater(old, lifted.copies());
			if (isInIsland()) readBody();
			savePage({
				...freshness,
				page,
				title,
				edits,
				scrollers,
				readBody
			});
		}
		disarm(body);
		old.replaceWith(body);
		shown().stay = new AbortController();
		const carried = lifted.lower();
		stay.abort();
		return carried;
	}
	function morphBody({ body, morph }) {
		const preserved = findAll(document.body, "[c-preserve]");
		place(document.body, "morph", fragmentOf([body]), morph.submitted);
		finishAdding();
		return preserved;
	}
	async function runPageScripts(scripts, { needsLoadEvents, morph }) {
		const { signal } = shown().stay;
		let isPaused = true;
		const resume = () => {
			if (isPaused) resumeObserver();
			isPaused = false;
		};
		signal.addEventListener("abort", resume);
		const run = () => runScripts(scripts, signal);
		if (scripts.length || needsLoadEvents) await (needsLoadEvents ? withLoadEvents(run) : run());
		signal.removeEventListener("abort", resume);
		if (!morph && !signal.aborted && isInIsland()) arrive$1([document.body]);
		resume();
	}
	async function renderPage(rendering) {
		const { page, signal } = rendering;
		if (signal.aborted) return false;
		const state = shown();
		const head = prepareHead(state.head, page.head);
		let ready;
		let stopWaiting;
		const overtaken = new Promise((resolve) => stopWaiting = resolve);
		const giveUp = () => {
			head.cancel();
			stopWaiting();
		};
		signal.addEventListener("abort", giveUp);
		function change() {
			if (signal.aborted) return;
			signal.removeEventListener("abort", giveUp);
			if (!rendering.morph) emitterOf()("mix:unload", {});
			const oldTitle = document.title;
			const scrollers = saveScrollers(document.body);
			attempt(() => rendering.changeHistory?.(), "history");
			pauseObserver();
			let kept = [];
			const changeDocument = () => {
				state.head = head.commit();
				changeRootAttributes(state.page.rootAttributes, page.rootAttributes);
				document.title = rendering.title;
				kept = rendering.morph ? morphBody(rendering) : withoutFocusEvents(() => replaceBody(rendering, oldTitle, scrollers));
			};
			attempt(changeDocument, "visit");
			state.page = page;
			ready = runPageScripts(scriptsToRun(page, kept), rendering);
			rendering.placeUser(ready);
		}
		if (head.loading) await Promise.race([head.loading, overtaken]);
		if (!signal.aborted) await inTransition(!!rendering.hasTransition, change);
		await ready;
		return !!ready && state.page === page;
	}
	const announceLoad = () => emitterOf()("mix:load", { url: location.href });
	const META = "meta[name=csrf-token]";
	const DJANGO_FIELD = "input[name=csrfmiddlewaretoken]";
	function readTokens(page) {
		const token = page.querySelector(META)?.content;
		const djangoToken = page.querySelector(DJANGO_FIELD)?.value;
		return () => {
			const meta = document.querySelector(META);
			if (meta && token && meta.content !== token) {
				for (const field of findAll(document, "input[type=hidden]")) if (field.value && field.value === meta.content) field.value = token;
				meta.content = token;
			} else if (token && !meta) document.head.append(Object.assign(document.createElement("meta"), {
				name: "csrf-token",
				content: token
			}));
			for (const field of djangoToken ? findAll(document, DJANGO_FIELD) : []) field.value = djangoToken;
		};
	}
	function loadInBrowser(address, mode) {
		const isPush = mode === "push";
		if (withoutFragment(address) !== withoutFragment(location.href)) return isPush ? location.assign(address) : location.replace(address);
		if (!address.includes("#")) return location.replace(address);
		if (isPush && address !== location.href) pushEntry(address);
		else replaceEntry(address);
		location.reload();
	}
	const textOf = (html, { headers }) => parseReply(html, headers, true).page.body.textContent;
	async function loadKeepingReply(page) {
		const { plan, received, address, mode, isAnswer, signal } = page;
		const parts = splitAtLibrary(received.text, address);
		let isHandedOver = false;
		if (isAnswer && !parts) return false;
		if (parts && !isAnswer) isHandedOver = handOver(parts, plan.reply.policy, address);
		if (!isHandedOver) {
			const again = await fetchReply({
				url: address,
				signal
			}, { wantsPage: true }).catch(() => null);
			if (signal.aborted) return true;
			if (!again || again.redirected || !isOk(again.status)) return false;
			if (!(isAnswer ? splitAtLibrary(again.text, address)?.opening === parts.opening && handOver(parts, plan.reply.policy, address) : textOf(again.text, again) === textOf(received.text, received))) return false;
		}
		loadInBrowser(address, mode);
		return true;
	}
	function placeUserAtStart(ready, followsFragment) {
		const { body } = document;
		scrollToTop();
		focusPage();
		announce(document.title);
		if (!followsFragment || goToFragment() || !location.hash) return;
		ready.then(() => body.isConnected && !scrollY && goToFragment());
	}
	function scrollAsAsked(value, before, ready, signal) {
		if (isOff(value)) {
			const entry = currentEntry();
			entry.scroll = before;
			restoreScrollUntil(entry, ready, signal);
		} else attempt(() => scrollAfterSwap(value, document.body, "morph", []), "mix-scroll");
	}
	function recordEntry(page, address, isPush) {
		const state = {
			mixpage: page.id,
			mixvisit: page.version
		};
		if (isPush) {
			markEntry();
			noteFirstEntry(pushEntry(address, state, "visit"), page.id);
		} else {
			forgetSteps(page.id);
			savedPages.delete(page.id);
			noteFirstEntry(replaceEntry(address, state, "visit"), page.id);
		}
	}
	const mayHoldFlash = ({ received }) => received.redirected || writeCount() !== shownPage().writes;
	async function showPage(arrival) {
		const { plan, received, isAnswer, signal, boost, mode, scroll } = arrival;
		const { reply } = plan;
		const address = resolveUrl(arrival.address).href;
		if (!isOwnOrigin(received.url) || !isOwnOrigin(address)) return location.assign(received.url);
		const page = readPage(reply, received.headers, isAnswer ? address : received.url);
		const isAll = takesUnmarked(boost);
		const inWindow = obstacleInWindow(page, reply.policy, received.status, isAll);
		const reason = inWindow ?? obstacleIn(page, isAll);
		if (reason) {
			emitterOf()("mix:fallback", {
				url: address,
				reason
			});
			if (!isAnswer && !mayHoldFlash(arrival)) return loadInBrowser(address, mode);
			if (!(!inWindow && !page.loadOnlyPart) && await loadKeepingReply({
				...arrival,
				address
			})) return;
		}
		page.takesUnmarked = isAll;
		shownPage().takesUnmarked ||= isAll;
		const isSameAddress = withoutFragment(address) === withoutFragment(location.href);
		const entryPageId = pageIdOf(currentEntry());
		const isShownEntry = entryPageId === shownPage().id;
		const morphs = isSameAddress && isShownEntry && !reason && !!boost && isOn(boost, "mix-morph");
		const isPush = mode === "push" && !morphs;
		if (!isPush && isSameAddress) page.id = entryPageId;
		let position;
		if (!await renderPage({
			page,
			signal,
			title: reply.title ?? "",
			body: reply.page.body,
			freshness: isPush || !isShownEntry ? arrival.freshness : void 0,
			hasTransition: plan.hasTransition,
			morph: morphs ? { submitted: arrival.submitted } : void 0,
			needsLoadEvents: !!reason,
			changeHistory() {
				if (scroll != null) position = [scrollX, scrollY];
				recordEntry(page, address, isPush);
			},
			placeUser(ready) {
				if (!morphs) placeUserAtStart(ready, scroll == null);
				if (scroll != null) scrollAsAsked(scroll, position, ready, signal);
			}
		})) return;
		await commit({
			...plan,
			hasTransition: false
		}, { emit: emitterOf() });
		announceLoad();
	}
	const withoutMarker = (url) => url.replace(/([?&])spa=yes(&|$)/, (_, before, after) => after && before);
	const addressOf$1 = ({ url }, received) => withoutMarker(received.url) + (/#.*/.exec(url) ?? "");
	const freshnessOf = ({ writes, submitted }) => ({
		storage: shownPage().storage,
		writes,
		writesAfterSubmit: submitted && holdsTypedText(submitted) ? writeCount() : void 0
	});
	const hasMatch = ({ page }, selector) => !!page && !!selector && !!peek(() => selectAll(selector, page)[0]);
	const isErrorPage = (exchange, plan, { status }) => exchange.standsForPage && isErrorStatus(status) && !!plan.reply.page && plan.destination === exchange.destination;
	function replacesPage(exchange, plan, received) {
		const { reply, destination } = plan;
		if (!reply.page || reply.isOnlyInstructions || hasMatch(reply, destination?.select)) return false;
		if (isErrorStatus(received.status)) return isErrorPage(exchange, plan, received);
		if (!destination && exchange.isVisit) return true;
		if (received.redirected) return !!destination || !reply.instructions.length;
		return exchange.selectsPage && received.status === 422;
	}
	function historyFor(exchange, plan, isAnswer) {
		const own = exchange.isVisit ? exchange.history : void 0;
		const change = plan.history ?? (own && isAnswer ? { mode: own.mode } : own) ?? { mode: "push" };
		return exchange.isRead && (change.url ?? exchange.url) === location.href && change.mode === "push" ? { mode: "replace" } : change;
	}
	function resolveLinks(page, own, address) {
		if (own === withoutFragment(address) || page.querySelector("base[href]")) return;
		const targets = {
			href: LINK,
			action: "form",
			formaction: "[formaction]",
			src: "img[src]"
		};
		for (const [name, selector] of Object.entries(targets)) for (const element of findAll(page, selector)) {
			const url = attribute(element, name) ?? "";
			const isCaller = is(element, METHOD_CALLER);
			const absolute = !/^\s*(\/|[a-z][\w+.-]*:)/i.test(url) && !(name === "href" && url[0] === "#") && !isCaller && parseUrl(url, own);
			if (absolute) element.setAttribute(name, absolute.href);
		}
	}
	function showWholePage(exchange, plan, received) {
		const { caller, emit, navigation, submitted } = exchange;
		const isAnswer = !exchange.isRead && !received.redirected;
		const { mode, url } = historyFor(exchange, plan, isAnswer);
		const keepsAddress = isAnswer || mode === "none";
		const fragment = /#.*/.exec(exchange.url)?.[0];
		const kept = new URL(fragment ?? location.hash, addressLeftBehind() ?? location.href).href;
		const address = url ?? (keepsAddress ? kept : addressOf$1(exchange, received));
		if (exchange.mustNotLeave() || received.redirected && !mayLeave(address, emit)) return;
		if (keepsAddress) resolveLinks(plan.reply.page, withoutFragment(addressOf$1(exchange, received)), address);
		return showPage({
			plan,
			received,
			address,
			mode,
			isAnswer,
			submitted,
			scroll: exchange.isVisit && !isErrorStatus(received.status) ? plan.scroll : null,
			boost: caller.boost ?? pageBoost(),
			signal: exchange.navigates ? navigation : beginNavigation(),
			freshness: freshnessOf(exchange)
		});
	}
	let fetching;
	const stopRestoringSwaps = () => fetching?.abort();
	function swapSelection({ target, select, position }, { received, reply, takesEdits }) {
		const element = lookUp(target, pageBoost());
		if (!element) return location.reload();
		const updateTokens = readTokens(reply.page);
		const content = reply.rest(parentFor(element, position), select);
		if (takesEdits && !position.startsWith("morph")) carryEdits(element, content);
		const edits = saveEdits(element);
		place(element, position, content);
		finishAdding();
		if (takesEdits) restoreEdits(lookUp(target, pageBoost()) ?? void 0, edits);
		updateTokens();
		document.title = reply.title ?? document.title;
		shownPage().storage = storageRuleOf(received.headers);
	}
	function showEntry(entry, swapFetched) {
		const isArriving = pendingSteps().length > 0 && currentEntry() === entry;
		if (!crossPendingSteps()) return location.reload();
		swapFetched?.();
		entry.awaitsContent = false;
		if (isArriving) restoreScroll(entry);
	}
	async function fetchAndShow(entry, saved, part) {
		const page = shownPage();
		const address = withoutFragment(location.href);
		const navigation = currentNavigation();
		const { signal } = fetching = new AbortController();
		const isWanted = () => page === shownPage() && address === withoutFragment(location.href);
		const showCopyNow = () => {
			if (signal.aborted || currentEntry() !== entry || !mayBeShown(saved)) return;
			attempt(() => showEntry(entry), "history");
		};
		entry.awaitsContent = true;
		navigation.addEventListener("abort", showCopyNow);
		const fetched = await fetchAgain(saved, signal, isWanted);
		navigation.removeEventListener("abort", showCopyNow);
		if (!fetched) return false;
		spareTyping(null)(() => {
			if (fetched === "saved") showEntry(entry);
			else if (!hasMatch(fetched.reply, part.select)) location.reload();
			else showEntry(entry, () => swapSelection(part, fetched));
		});
		return true;
	}
	function restoreSwaps(entry) {
		if (!canReach(entry)) return location.reload();
		const last = pendingSteps().at(-1);
		if (!last) return;
		const { selection, hidden } = last;
		return selection && !isFresh(hidden) ? fetchAndShow(entry, hidden, selection) : showEntry(entry);
	}
	let turnCount = 0;
	async function restorePage(entry, id, signal) {
		if (obstacleIn(shownPage(), shownPage().takesUnmarked || takesUnmarked(pageBoost()))) return location.reload();
		const saved = savedPages.get(id);
		entry.awaitsContent = true;
		const fetched = saved && isFresh(saved) ? "saved" : await fetchAgain(saved, signal);
		if (!fetched) return;
		const boost = pageBoost();
		let content;
		if (fetched !== "saved") {
			const { received, reply, takesEdits } = fetched;
			const page = {
				...readPage(reply, received.headers, received.url),
				id
			};
			page.takesUnmarked = takesUnmarked(boost) || saved?.page.takesUnmarked;
			if (obstacleInWindow(page, reply.policy, received.status, page.takesUnmarked) ?? obstacleIn(page)) return location.reload();
			page.version = entry.state.mixvisit ?? page.version;
			content = {
				page,
				title: reply.title ?? "",
				body: reply.page.body
			};
			if (saved && takesEdits) carryEdits(saved.readBody(), content.body);
		} else if (obstacleIn(saved.page)) return location.reload();
		else content = {
			page: saved.page,
			title: saved.title,
			body: saved.readBody()
		};
		if (!await renderPage({
			...content,
			signal,
			freshness: {
				storage: shownPage().storage,
				writes: writeCount()
			},
			hasTransition: !!boost && isOn(boost, "mix-transition"),
			changeHistory() {
				savedPages.delete(id);
				if (fetched !== "saved") forgetSteps(id);
			},
			placeUser(ready) {
				focusPage();
				announce(document.title);
				restoreScrollUntil(entry, ready, signal);
			}
		})) return;
		if (saved && (fetched === "saved" || fetched.takesEdits)) restoreScrollers(saved.scrollers);
		if (saved && fetched !== "saved" && fetched.takesEdits) restoreEdits(document.body, saved.edits);
		if (fetched !== "saved") await commit(planReply(fetched.reply, settingsOf()), { emit: emitterOf() });
		else if (!signal.aborted) await restoreSwaps(entry);
		announceLoad();
	}
	function restoreEntry(entry) {
		const id = pageIdOf(entry);
		turnCount++;
		stopRestoringSwaps();
		wantStepsTo(entry);
		if (id !== shownPage().id) return restorePage(entry, id, currentNavigation());
		attempt(async () => await restoreSwaps(entry) && announceLoad(), "history");
	}
	function pauseRestoring() {
		const turn = ++turnCount;
		const paused = currentEntry();
		stopRestoringSwaps();
		return () => {
			const entry = currentEntry();
			const isAtAddress = withoutFragment(entry.href) === withoutFragment(paused.href);
			const isUnfinished = entry.awaitsContent || pendingSteps().length > 0;
			if (turn === turnCount && isAtAddress && isUnfinished) attempt(() => restoreEntry(entry), "history");
		};
	}
	const BLOB_LIFETIME = 6e4;
	const SAFE_TO_SHOW = /^(text\/plain|application\/json|image\/(?!svg)|audio\/|video\/)/;
	const canShow = ({ type }) => SAFE_TO_SHOW.test(type) || /^application\/pdf/.test(type) && navigator.pdfViewerEnabled;
	function handToBrowser({ file, headers, url }, address = url) {
		if (!file) return location.assign(address);
		const disposition = headers.get("content-disposition");
		const href = URL.createObjectURL(file);
		setTimeout(URL.revokeObjectURL, BLOB_LIFETIME, href);
		if (!isAttachment(disposition) && canShow(file)) return location.assign(href);
		const link = document.createElement("a");
		link.download = fileNameOf(disposition) ?? decode(resolveUrl(url).pathname.split("/").pop());
		link.href = href;
		link.click();
	}
	function selectionOf({ selectsPage, destination }) {
		if (!selectsPage) return;
		const { name, select, position } = destination;
		return {
			target: name,
			select,
			position
		};
	}
	function changeAddress(exchange, plan, received) {
		const { caller, type, selectsPage, isRead, navigates, isAutomatic } = exchange;
		const { title, page } = plan.reply;
		const isNewPage = selectsPage && !!page && plan.destination === exchange.destination;
		if (!(isOk(received.status) || isNewPage) || exchange.navigation.aborted) return;
		const own = exchange.history ?? { mode: isNewPage ? "push" : "none" };
		const change = plan.history ?? (isRead || received.redirected ? own : { mode: "none" });
		const url = change.url ?? addressOf$1(exchange, received);
		let swap;
		const isAhead = !!addressLeftBehind();
		const isPushedByServer = plan.history?.mode === "push" && !navigates && !isAutomatic;
		if (isAhead && !navigates && !isPushedByServer) return;
		if (change.mode === "replace" && !isAhead) replaceEntry(url);
		else if (change.mode !== "none") {
			if (isPushedByServer) beginNavigation();
			swap = pushSwap({
				url,
				freshness: freshnessOf(exchange),
				storage: storageRuleOf(received.headers),
				selection: selectionOf(exchange),
				typist: type === "input" ? caller.element : void 0
			});
		}
		if (title && (change.mode !== "none" || isNewPage && own.mode !== "none")) document.title = title;
		return swap;
	}
	const readSelector = (value) => /^#\S+$/.test(value) ? decode(value) : value;
	function readPosition(value) {
		const position = value.toLowerCase().replaceAll("mix-", "").split(/\s+/).join(" ");
		if (position === "morph update" || POSITIONS.includes(position)) return position;
		throw new Error(`it is no position. Use one of: ${POSITIONS.join(", ")}.`);
	}
	const readEvents$1 = (value) => /^[{[]/.test(value) ? JSON.parse(`[${value}]`).flat().flatMap((item) => typeof item === "string" ? [[item, null]] : Object.entries(item)) : (value.match(/[^\s,]+/g) ?? []).map((type) => [type, null]);
	const EDITS = {
		"Mix-Redirect": (value, plan) => plan.redirect = value,
		"Mix-Refresh"(value, plan) {
			if (!isYes(value) && !isOff(value)) throw new Error("it takes \"true\" or \"false\".");
			plan.refresh = isYes(value);
		},
		"Mix-Target": (value, _, overrides) => overrides.target = readSelector(value),
		"Mix-Select": (value, _, overrides) => overrides.select = readSelector(value),
		"Mix-Position": (value, _, overrides) => overrides.position = readPosition(value),
		"Mix-Push-Url": (value, plan) => plan.history = historyChange("push", value),
		"Mix-Replace-Url"(value, plan) {
			if (!plan.history || !isOff(value)) plan.history = historyChange("replace", value);
		},
		"Mix-Dispatch": (value, plan) => plan.events.push(...readEvents$1(value))
	};
	function applyHeaders(plan, headers, origin) {
		const overrides = {};
		for (const [name, edit] of Object.entries(EDITS)) {
			const value = headers.get(name);
			if (!value) continue;
			const run = () => {
				try {
					edit(decodeBytes(value) ?? value, plan, overrides);
				} catch (cause) {
					const reason = cause.message;
					throw new Error(`The header "${name}: ${value}" is ignored: ${reason}`, { cause });
				}
			};
			attempt(run, name, origin.element);
		}
		if (Object.keys(overrides).length) plan.destination = overrideDestination(plan.destination, origin, overrides);
	}
	const shownRequests = /* @__PURE__ */ new WeakMap();
	function readReply(exchange, { text, headers, status }) {
		const reply = parseReply(text, headers);
		const isBare = !reply.page && !reply.instructions.length && !!text.trim();
		const isPage = isErrorStatus(status) ? exchange.standsForPage : exchange.isVisit && !headers.has("mix-target") && (!!reply.title || /<body[\s>]/i.test(text));
		return isBare && isPage ? parseReply(text, headers, true) : reply;
	}
	function errorDestinationOf(exchange, reply) {
		const { errorDestination, destination, standsForPage } = exchange;
		if (!errorDestination) return standsForPage && reply.page ? destination : void 0;
		const select = destination?.select;
		return {
			...errorDestination,
			select: hasMatch(reply, select) ? select : null
		};
	}
	function planFor(exchange, received) {
		const plan = planReply(readReply(exchange, received), exchange.settings);
		if (isErrorStatus(received.status)) plan.destination = errorDestinationOf(exchange, plan.reply);
		applyHeaders(plan, received.headers, exchange.caller);
		const { status, text } = received;
		const hasContent = isErrorStatus(status) ? !!text.trim() : isOk(status) || status === 422;
		const isSaved = received.isFile && isOk(status);
		if (!hasContent || isSaved || status === 204 || plan.reply.isOnlyInstructions) plan.destination = void 0;
		return plan;
	}
	const isEmptyByAccident = ({ text, status, headers }, method, target) => !text && (status === 422 || ![...headers].length || method !== "DELETE" && holdsTypedText(target));
	function isOutdated(exchange, { find, position }) {
		const target = peek(find);
		if (!target) return exchange.isCallerGone();
		return overwrites(position) && shownRequests.get(target) > exchange.number;
	}
	function mainSwapOf({ caller }, plan, received) {
		const { reply, destination } = plan;
		if (!destination) return;
		const target = peek(destination.find);
		if (target && overwrites(destination.position) && isEmptyByAccident(received, caller.method, target)) throw new Error("The reply is empty. To clear the target, send an empty template.");
		const isWhole = reply.page && !destination.select && !isErrorStatus(received.status);
		if (target && isWhole) throw wholePageError();
		return planMainSwap(reply, destination, caller.element);
	}
	function activateOwnPage({ caller: { url = "" }, isRead }, nodes) {
		const isOwn = (page) => attribute(page, "mix-on-url") === url;
		if (isRead || nodes.some((node) => findAll(node, "[mix-on-url]").some(isOwn))) activate$1(url);
	}
	function swapIn(exchange, plan, received) {
		const { caller, emit, submitted, selectsPage } = exchange;
		const { element } = caller;
		const { reply, destination } = plan;
		const isUnwanted = () => exchange.isPageGone() || !!destination && exchange.isRead && isOutdated(exchange, destination);
		if (isUnwanted()) return;
		const updateTokens = reply.page && isOwnOrigin(received.url) && readTokens(reply.page);
		let main;
		try {
			main = mainSwapOf(exchange, plan, received);
		} catch (error) {
			if (!received.redirected) throw error;
			if (!exchange.mustNotLeave()) followRedirect(addressOf$1(exchange, received), emit, element);
			return;
		}
		function wrap(swapAll) {
			if (isUnwanted()) return;
			const address = location.href;
			let swap;
			if ((main || !destination) && !received.isFile) attempt(() => void (swap = changeAddress(exchange, plan, received)), "mix-push-url", element);
			const hasMoved = !!swap || location.href !== address;
			if (updateTokens) updateTokens();
			const nodes = swapAll(swap);
			if (!received.isFile) activateOwnPage(exchange, nodes);
			const target = main && peek(destination.find);
			if (target && overwrites(destination.position)) shownRequests.set(target, exchange.number);
			const startsAnew = is(element, "a[href],area[href]") || selectsPage && submitted && location.href !== address;
			if (hasMoved && selectsPage) announce(document.title);
			if (!hasMoved || !startsAnew || plan.scroll != null) return;
			if (!selectsPage) scrollAfterLink(target ?? nodes.find(isElement));
			else if (!goToFragment()) scrollToTop();
		}
		const sparingTyping = (swapAll) => exchange.sparingTyping(() => wrap(swapAll));
		return commit(plan, {
			emit,
			origin: element,
			main,
			submitted,
			wrap: sparingTyping
		});
	}
	const isWithoutEffect = ({ destination, reply, events, history }) => !destination && !reply.instructions.length && !events.length && !history;
	function explainNoPage(exchange, received, reportStatus) {
		const { caller, url, errorDestination } = exchange;
		const isFailedLink = isErrorStatus(received.status) && is(caller.element, "a[href],area[href]");
		if (received.text.trim()) warnOnce(`The reply from ${url} is not shown: it is no whole page, and there is no mix-target.`);
		else if (isFailedLink && !errorDestination && reportStatus()) location.assign(url);
	}
	function applyReply(exchange, received, reportStatus) {
		const { caller, emit, standsForPage } = exchange;
		const isOvertaken = exchange.navigation.aborted;
		const address = addressOf$1(exchange, received);
		if (received.isFile && isOk(received.status)) {
			const isDownload = received.file && isAttachment(received.headers.get("content-disposition"));
			if (isDownload || !isOvertaken) handToBrowser(received, address);
			if (!isDownload) return;
		}
		if (exchange.isPageGone() || isOvertaken && exchange.isCallerGone() || isOvertaken && exchange.isRead && exchange.history) return;
		if (received.isFile && !isOk(received.status) && standsForPage && !exchange.errorDestination) return !isOvertaken && reportStatus() ? handToBrowser(received, address) : void 0;
		const plan = planFor(exchange, received);
		const isPage = standsForPage && !!plan.reply.page && !plan.reply.isOnlyInstructions;
		if (exchange.mustNotLeave() && (isPage || plan.refresh || plan.redirect !== void 0)) return;
		if (plan.redirect !== void 0) return followRedirect(plan.redirect, emit, caller.element);
		if (plan.refresh) return location.reload();
		if (isErrorPage(exchange, plan, received) && !reportStatus()) return;
		if (replacesPage(exchange, plan, received)) return showWholePage(exchange, plan, received);
		if (standsForPage && !isOvertaken && isWithoutEffect(plan)) explainNoPage(exchange, received, reportStatus);
		if (isPage && received.redirected && !mayLeave(address, emit)) return;
		return swapIn(exchange, plan, received);
	}
	const LIFETIME = 1e4;
	const REMEMBERED_REPLIES = 5;
	const replies = /* @__PURE__ */ new Map();
	const keyOf = ({ url, headers }) => JSON.stringify([withoutFragment(resolveUrl(url).href), Object.entries(headers).filter(([name]) => name !== "Mix-Trigger").sort()]);
	const isUsable = ({ time, writes }) => Date.now() - time < LIFETIME && writes === writeCount();
	function prefetch(request, wantsPage) {
		const key = keyOf(request);
		for (const [other, each] of replies) {
			if (isUsable(each) && (other === key || replies.size < REMEMBERED_REPLIES)) continue;
			each.controller.abort();
			replies.delete(other);
		}
		if (replies.has(key)) return;
		const controller = new AbortController();
		const headers = {
			...request.headers,
			"Mix-Prefetch": "true"
		};
		const reply = fetchReply({
			...request,
			headers,
			signal: controller.signal
		}, { wantsPage });
		replies.set(key, {
			reply,
			controller,
			time: Date.now(),
			writes: writeCount()
		});
		reply.catch(() => replies.get(key)?.reply === reply && replies.delete(key));
	}
	function takePrefetched(request, signal, wantsPage) {
		if (!replies.size || request.method !== "GET") return;
		const key = keyOf(request);
		const waiting = replies.get(key);
		replies.delete(key);
		if (!waiting || !isUsable(waiting)) return;
		signal.addEventListener("abort", () => waiting.controller.abort());
		const fetchAnew = () => fetchReply({
			...request,
			signal
		}, { wantsPage });
		return waiting.reply.then((received) => received.status === 204 || received.status >= 400 ? fetchAnew() : received, fetchAnew);
	}
	function purposeOf(caller) {
		const { element, boost } = caller;
		const destination = destinationOf(caller);
		const wantsPage = !!destination?.select;
		const selectsPage = !!boost && wantsPage && overwrites(destination.position) && !has$1(element, "mix-target");
		const isVisit = !!boost && !destination;
		return {
			destination,
			isVisit,
			wantsPage,
			selectsPage,
			standsForPage: isVisit || selectsPage
		};
	}
	let requestCount = 0;
	const pendingNavigations = /* @__PURE__ */ new WeakSet();
	const stays = /* @__PURE__ */ new WeakMap();
	function expectReply(caller, type, emit) {
		const { element, boost } = caller;
		const purpose = purposeOf(caller);
		const { standsForPage } = purpose;
		const wasConnected = element.isConnected;
		if (wasConnected) stays.set(element, shown().stay.signal);
		const stay = stays.get(element) ?? shown().stay.signal;
		const isLeftBehind = !wasConnected && stays.has(element);
		const history = isLeftBehind ? { mode: "none" } : historySettingOf(caller);
		const changesAddress = standsForPage || !!history && history.mode !== "none";
		const isAutomatic = isMoment({ type });
		const navigates = changesAddress && !isLeftBehind && !isAutomatic;
		const settings = settingsOf(caller, purpose.destination);
		const errorDestination = errorDestinationOf$1(element);
		const cleanups = [];
		let exchange;
		function beginOwnNavigation() {
			cleanups.push(pauseRestoring());
			const navigation = beginNavigation();
			pendingNavigations.add(navigation);
			cleanups.push(() => pendingNavigations.delete(navigation));
			return navigation;
		}
		function endingWithPage() {
			const controller = new AbortController();
			const end = () => element.isConnected || controller.abort();
			stay.addEventListener("abort", end);
			cleanups.push(() => stay.removeEventListener("abort", end));
			return controller.signal;
		}
		const expected = {
			...purpose,
			begin(request) {
				const url = resolveUrl(request.url).href;
				if (purpose.isVisit && !emit("mix:visit", { url })) return false;
				const navigation = navigates ? beginOwnNavigation() : currentNavigation();
				const signal = expected.signal = navigates ? navigation : endingWithPage();
				exchange = {
					...purpose,
					caller,
					type,
					emit,
					url,
					settings,
					history,
					errorDestination,
					navigation,
					navigates,
					isAutomatic,
					mustNotLeave: () => navigation.aborted || isAutomatic && pendingNavigations.has(navigation),
					isRead: isRead(request.method),
					number: ++requestCount,
					writes: writeCount(),
					submitted: type === "submit" && isForm(element) ? element : void 0,
					sparingTyping: spareTyping(),
					isCallerGone: () => wasConnected && !element.isConnected,
					isPageGone: () => stay.aborted && !element.isConnected
				};
				const headers = {
					...contextHeaders(element, purpose),
					...request.headers
				};
				const cache = cacheModeFor(purpose);
				expected.prefetched = takePrefetched({
					...request,
					headers,
					cache
				}, signal, !!boost);
				if (!standsForPage) return;
				lookUpFirstPage();
				if (navigates) cleanups.push(showProgress(navigation));
			},
			apply: (received, reportStatus) => applyReply(exchange, received, reportStatus),
			fail(isCancelled) {
				if (!standsForPage || isCancelled || isForm(element) || !exchange?.isRead) return;
				if (history?.mode === "replace") location.replace(exchange.url);
				else location.assign(exchange.url);
				return true;
			},
			end: () => runCleanups(cleanups)
		};
		return expected;
	}
	const pending$1 = /* @__PURE__ */ new Set();
	const SELECTOR_AND_MODE = /^([^]*?)(?:(?:^|\s*:\s*|\s+)(drop|replace|queue(?:\s+\w+)?|abort))?$/i;
	function readSync(caller) {
		const text = setting(caller, "mix-sync")?.trim();
		if (text === void 0 || isOff(text)) return;
		const [, selector, word = "drop"] = SELECTOR_AND_MODE.exec(text);
		const mode = word.toLowerCase();
		if (mode !== "drop" && mode !== "replace" && mode !== "queue") throw new Error(`mix-sync="${text}" has no mode "${word}". Use drop, replace or queue.`);
		const [group] = lookUpSetting(caller, "mix-sync", selector || "this");
		if (!group) throw new Error(`mix-sync="${text}" matches no element. Write a selector, then drop, replace or queue.`);
		return {
			group,
			mode
		};
	}
	const pendingIn = ({ group }) => [...pending$1].filter((each) => each.group === group && !each.ticket.signal.aborted);
	const isDropped = (sync) => sync?.mode === "drop" && pendingIn(sync).length > 0;
	function cancelIfRead({ ticket }) {
		if (isRead(ticket.method)) ticket.cancel();
	}
	function takeTurn(ticket, sync) {
		if (sync.mode === "replace") pendingIn(sync).forEach(cancelIfRead);
		const earlier = pendingIn(sync).map(({ ended }) => ended);
		let resolve;
		const ended = new Promise((settle) => resolve = settle);
		const own = {
			group: sync.group,
			ticket,
			ended
		};
		pending$1.add(own);
		return {
			ready: earlier.length ? Promise.all(earlier) : void 0,
			end() {
				pending$1.delete(own);
				resolve();
			}
		};
	}
	function beginWaiting(caller) {
		const { element } = caller;
		const cleanups = [];
		for (const { name, wait } of CALLER_ATTRIBUTES) if (wait) attempt(() => wait(caller, cleanups), name, element);
		cleanups.push(showIndicator(element, MARK_BUSY, "true"));
		cleanups.reverse();
		return () => runCleanups(cleanups);
	}
	function fail(emit, status, error, element) {
		report(error, "request", element);
		emit("mix:error", {
			status,
			error
		});
	}
	function headersFor({ url, headers }, payload) {
		if (isOwnOrigin(url)) return headers;
		const isPublic = ([name, value]) => value !== payload.headers[name] || value === payload.publicHeaders[name];
		return Object.fromEntries(Object.entries(headers).filter(isPublic));
	}
	function fetchFor({ caller, payload, ticket }, request, expected, emit) {
		const description = {
			...request,
			headers: headersFor(request, payload),
			signal: ticket.signal,
			timeout: caller.options?.timeout,
			cache: cacheModeFor(expected)
		};
		const defaultHeaders = {
			...contextHeaders(caller.element, expected),
			...payload.tokenHeaders
		};
		const wantsPage = expected.isVisit || !!caller.boost;
		return expected.prefetched ?? fetchReply(description, {
			emit,
			wantsPage,
			defaultHeaders
		});
	}
	function cancelOn(signal, ticket) {
		if (signal?.aborted) ticket.cancel();
		signal?.addEventListener("abort", ticket.cancel);
		return () => signal?.removeEventListener("abort", ticket.cancel);
	}
	function onLeaving(listener) {
		addEventListener("beforeunload", listener);
		return () => removeEventListener("beforeunload", listener);
	}
	async function runRequest(admitted) {
		const { caller, payload, type, ticket, sync } = admitted;
		const { element } = caller;
		const { signal } = ticket;
		const emit = emitterOf(element);
		const turn = sync && takeTurn(ticket, sync);
		const stopListening = [cancelOn(caller.options?.signal, ticket)];
		let request = initialRequest(caller, payload);
		const describe = (what) => `${request.method} ${request.url} ${what}`;
		let endWaiting = turn?.ready && beginWaiting(caller);
		let expected;
		let hasStarted = false;
		let isLeavingRead = false;
		let status = 0;
		let statusOutcome;
		const reportStatus = () => statusOutcome ??= !isErrorStatus(status) || emit("mix:error", {
			status,
			error: new Error(describe(`was answered with ${status}.`))
		});
		try {
			expected = expectReply(caller, type, emit);
			if (turn?.ready) {
				await turn.ready;
				if (isRead(caller.method) && !element.isConnected) return;
			}
			if (signal.aborted) return;
			request = initialRequest(caller, payload, expected);
			hasStarted = true;
			if (!emit("mix:request", request) || expected.begin?.(request) === false) return;
			checks.request?.(caller, type, request);
			if (isRead(request.method)) stopListening.push(cancelOn(expected.signal, ticket), onLeaving(() => isLeavingRead = true));
			endWaiting ??= beginWaiting(caller);
			const received = await fetchFor(admitted, request, expected, emit).finally(endWaiting);
			if (signal.aborted) return;
			const { headers, text } = received;
			status = received.status;
			if (isErrorStatus(status)) admitted.onUnsent();
			if (emit("mix:response", {
				status,
				headers,
				text
			})) await expected.apply(received, reportStatus);
			reportStatus();
		} catch (cause) {
			const error = new Error(describe(`failed: ${messageOf(cause)}`), { cause });
			if ((signal.aborted || isLeavingRead) && !status) return;
			const isCancelled = !emit("mix:error", {
				status,
				error
			});
			if (!(hasStarted && !status && expected?.fail?.(isCancelled))) report(error, "request", element);
		} finally {
			endWaiting?.();
			stopListening.forEach((stop) => stop());
			if (!status) admitted.onUnsent();
			expected?.end?.();
			turn?.end();
			if (!ticket.retry) ticket.end();
			if (hasStarted) emit("mix:end", {
				status,
				ok: isOk(status)
			});
			ticket.end();
		}
	}
	const hypermediaRoots = () => shared("hypermediaRoots", () => /* @__PURE__ */ new Set());
	const isTurnedOn = (element) => isActive(element) && [...hypermediaRoots()].some((root) => contains(root, element));
	const LONGEST_DELAY = 2 ** 31 - 1;
	const running$2 = /* @__PURE__ */ new Map();
	function runWhileConnected(element, name, key, start) {
		const all = running$2.get(element) ?? {};
		if ((all[name]?.key ?? null) === key) return;
		if (all[name]) runCleanups(all[name].cleanups);
		if (key === null) return;
		const forget = () => {
			delete all[name];
			if (!Object.keys(all).length) running$2.delete(element);
		};
		const cleanups = [forget, onDisconnect(element, () => runCleanups(cleanups))];
		all[name] = {
			key,
			cleanups
		};
		running$2.set(element, all);
		start(cleanups, key);
	}
	function releaseInactive() {
		for (const [element, all] of running$2) if (!isTurnedOn(element)) for (const each of Object.values(all)) runCleanups(each.cleanups);
	}
	const SHORTEST_PAUSE = 100;
	const FIRST_PAUSE = 1e3;
	const LONGEST_PAUSE = 3e4;
	const HIDDEN_GRACE = 5e3;
	function pauseAfter({ pause = FIRST_PAUSE, notBefore = 0 }, failures) {
		const first = Math.max(pause, SHORTEST_PAUSE);
		return Math.max(first, notBefore, Math.min(first * 2 ** failures, LONGEST_PAUSE)) * (1 + Math.random() / 4);
	}
	function keepConnected({ connect, staysWhenHidden }, cleanups) {
		let controller;
		let isFinal = false;
		let failures = 0;
		let earliestRetry = 0;
		let retryTimer;
		let hiddenTimer;
		async function connectWhenDue(signal) {
			const began = performance.now();
			if (began < earliestRetry) {
				const delay = Math.min(Math.ceil(earliestRetry - began), LONGEST_DELAY);
				retryTimer = setTimeout(connectWhenDue, delay, signal);
				return;
			}
			const ending = await connect(signal);
			const now = performance.now();
			if (ending.wasSound || now - began > LONGEST_PAUSE) failures = 0;
			isFinal ||= !!ending.isFinal;
			if (isFinal || signal.aborted) return;
			earliestRetry = now + pauseAfter(ending, failures++);
			connectWhenDue(signal);
		}
		function suspend() {
			clearTimeout(retryTimer);
			clearTimeout(hiddenTimer);
			controller?.abort();
			controller = void 0;
		}
		function resume() {
			clearTimeout(hiddenTimer);
			if (document.hidden) hiddenTimer = setTimeout(() => staysWhenHidden() || suspend(), HIDDEN_GRACE);
			if (!controller && !isFinal) connectWhenDue((controller = new AbortController()).signal);
		}
		const listening = new AbortController();
		const { signal } = listening;
		addEventListener("pagehide", suspend, { signal });
		addEventListener("pageshow", (event) => event.persisted && resume(), { signal });
		const onVisibilityChange = () => (controller || !document.hidden) && resume();
		document.addEventListener("visibilitychange", onVisibilityChange, { signal });
		cleanups.push(suspend, () => listening.abort());
		resume();
	}
	const LONGEST_STRETCH = 8;
	function nextTask() {
		const { port1, port2 } = new MessageChannel();
		port2.postMessage(null);
		return new Promise((resolve) => port1.onmessage = () => resolve(port1.close()));
	}
	function createReceiver(element, emit, status, cleanups, submitted) {
		const backlog = [];
		let isApplying = false;
		let isEnded = false;
		let stretch = 0;
		cleanups.push(() => isEnded = true);
		async function apply(message) {
			try {
				if (!emit("mix:message", message) || !message.text.trim()) return;
				await applyMessage(parseReply(message.text), emit, destinationOf({ element }), element, submitted?.());
			} catch (error) {
				fail(emit, status, error, element);
			}
		}
		async function applyBacklog() {
			isApplying = true;
			while (backlog.length) for (const message of backlog.splice(0)) {
				if (isEnded) break;
				const began = performance.now();
				await apply(message);
				stretch += performance.now() - began;
				if (stretch < LONGEST_STRETCH) continue;
				stretch = 0;
				await nextTask();
			}
			isApplying = false;
		}
		return (text, name = "message") => {
			backlog.push({
				text,
				name
			});
			if (!isApplying) applyBacklog();
		};
	}
	const MAX_WAITING = 100;
	const POLICY_VIOLATION = 1008;
	const channels = /* @__PURE__ */ new WeakMap();
	const addressOf = (url) => withoutFragment(resolveUrl(url).href).replace(/^http/, "ws");
	function flush(channel) {
		const { socket, waiting } = channel;
		if (socket?.readyState !== WebSocket.OPEN) return;
		for (const { data, form, endWaiting } of waiting.splice(0)) {
			socket.send(data);
			countWrite(SOCKET_METHOD);
			channel.submitted = form;
			endWaiting();
		}
	}
	function close(channel, emit, element) {
		channel.isClosed = true;
		const lost = channel.waiting.splice(0);
		if (!lost.length) return;
		for (const { endWaiting } of lost) endWaiting();
		const message = `mix-socket="${channel.url}" ended with messages unsent: ${lost.length}.`;
		fail(emit, 0, new Error(message, { cause: lost.map(({ data }) => data) }), element);
	}
	function follow$1(element, cleanups, url) {
		const emit = emitterOf(element);
		const channel = {
			url,
			waiting: [],
			isClosed: false
		};
		channels.set(element, channel);
		const receive = createReceiver(element, emit, 0, cleanups, () => channel.submitted);
		const noteEdit = ({ target }) => {
			if (target.form === channel.submitted) channel.submitted = void 0;
		};
		element.addEventListener("input", noteEdit, true);
		cleanups.push(() => element.removeEventListener("input", noteEdit, true), () => close(channel, emit, element));
		function giveUp(what, cause) {
			fail(emit, 0, new Error(`mix-socket="${url}" ${what}`, { cause }), element);
			close(channel, emit, element);
			return { isFinal: true };
		}
		async function connect(signal) {
			let socket;
			try {
				socket = channel.socket = new WebSocket(addressOf(url));
			} catch (error) {
				return giveUp(`cannot be opened: ${error.message}`, error);
			}
			let wasOpen = false;
			let wasSound = false;
			socket.binaryType = "arraybuffer";
			socket.onopen = () => {
				wasOpen = true;
				flush(channel);
				emit("mix:open", { url });
			};
			socket.onmessage = ({ data }) => {
				wasSound = true;
				receive(typeof data === "string" ? data : new TextDecoder().decode(data));
			};
			signal.onabort = () => socket.close(1e3);
			const { code, reason, wasClean } = await new Promise((resolve) => socket.onclose = resolve);
			if (wasOpen) emit("mix:close", { url });
			if (signal.aborted) return {};
			if (code === POLICY_VIOLATION) return giveUp(`was refused by the server. ${reason}`.trim());
			if (!wasClean) emit("mix:error", {
				status: 0,
				error: /* @__PURE__ */ new Error(`mix-socket="${url}" is down.`)
			});
			return { wasSound };
		}
		keepConnected({
			connect,
			staysWhenHidden: () => true
		}, cleanups);
	}
	function enterSocket(element) {
		const url = attribute(element, "mix-socket");
		runWhileConnected(element, "socket", url && !isOff(url) ? url : null, (cleanups) => follow$1(element, cleanups, url));
	}
	function channelFor(element) {
		const holder = ancestryOf(element).find((each) => has$1(each, "mix-socket"));
		if (holder?.isConnected) enterSocket(holder);
		const channel = channels.get(holder);
		if (!channel || channel.isClosed) throw new Error("Nothing was sent: the mix-socket is closed.");
		const { url, waiting } = channel;
		if (waiting.length >= MAX_WAITING) throw new Error(`Nothing was sent: ${MAX_WAITING} messages already wait for mix-socket="${url}".`);
		return channel;
	}
	function sendOverSocket(caller, payload, type, onUnsent) {
		const { element, method } = caller;
		const emit = emitterOf(element);
		const request = {
			url: payload.url,
			method,
			headers: {},
			body: payload.body
		};
		let ok = false;
		try {
			if (!emit("mix:request", request)) return;
			const channel = channelFor(element);
			const { body = "" } = request;
			const endWaiting = channel.socket?.readyState !== WebSocket.OPEN ? beginWaiting(caller) : () => {};
			const form = type === "submit" && isForm(element) ? element : void 0;
			channel.waiting.push({
				data: body instanceof Blob ? body : `${body}`,
				form,
				endWaiting
			});
			flush(channel);
			ok = true;
		} catch (error) {
			fail(emit, 0, error, element);
		} finally {
			if (!ok) onUnsent();
			emit("mix:end", {
				status: 0,
				ok
			});
		}
	}
	const lastSent = /* @__PURE__ */ new WeakMap();
	const fieldsIn = (holder) => isForm(holder) ? [...Reflect.get(HTMLFormElement.prototype, "elements", holder)] : [holder, ...findAll(holder, FIELDS)];
	const holdsValue = (element) => isField(element) || nameOf$2(element).includes("-") && "value" in element;
	function fieldsOf(element) {
		return [element, ...["mix-data", "mix-from"].flatMap((name) => {
			const selector = attribute(element, name);
			return selector ? lookUpAll(selector, element) : [];
		})].flatMap(fieldsIn).filter(holdsValue);
	}
	const differsFromMarkup = (field) => isField(field) ? isEdited(field) : `${field.value}` !== (attribute(field, "value") ?? "");
	const describe = (element) => JSON.stringify([fieldsOf(element).map(readField), ancestryOf(element).flatMap((holder) => attribute(holder, "mix-vals") ?? [])]);
	function hasChanged(element) {
		const sent = lastSent.get(element);
		if (sent !== void 0) return describe(element) !== sent;
		const fields = fieldsOf(element);
		return !fields.length || fields.some(differsFromMarkup);
	}
	function noteSentValues(element) {
		if (!/changed/i.test(attribute(element, "mix-trigger") ?? "")) return () => {};
		const values = describe(element);
		lastSent.set(element, values);
		return () => void (lastSent.get(element) === values && lastSent.set(element, ""));
	}
	function isConfirmed(caller, sendLater) {
		const question = questionOf(caller);
		if (question === null) return true;
		let isAnswered = false;
		const proceed = async () => {
			if (isAnswered) return;
			isAnswered = true;
			await sendLater();
		};
		if (!emitterOf(caller.element)("mix:confirm", {
			question,
			proceed
		}) || isAnswered) return false;
		isAnswered = true;
		return confirm(question);
	}
	const traffics = /* @__PURE__ */ new WeakMap();
	const fired = /* @__PURE__ */ new WeakMap();
	const isPending = (element) => !!traffics.get(element)?.pending.size;
	const isRepeat = (event) => event?.type === "submit" || event?.type === "click" && !isTickable(event.target);
	function noteSent(caller, isSubmit) {
		const { element } = caller;
		const undos = [noteSentValues(element)];
		if (isSubmit && isForm(element)) undos.push(markSent(element));
		return () => undos.forEach((undo) => undo());
	}
	function start$2(firing, traffic, payload, sync) {
		const { caller, event } = firing;
		const { element, method, options } = caller;
		const type = event?.type ?? "submit";
		const onUnsent = noteSent(caller, type === "submit" && (isRead(method) || !isPending(element)));
		if (method === "SEND") return sendOverSocket(caller, payload, type, onUnsent);
		const send = () => {
			const intent = { method };
			if (isRead(method)) intent.lane = sync?.mode === "queue" ? void 0 : "read";
			else if (!options) Object.assign(intent, {
				key: [],
				retry: send
			});
			const ticket = admit(traffic.pending, intent);
			if (ticket) traffic.done = runRequest({
				caller,
				payload,
				type,
				ticket,
				sync,
				onUnsent
			});
		};
		traffic.summary = payload.summary;
		send();
	}
	function decide(firing, traffic) {
		const { caller, event, always } = firing;
		const { element, method, url, options } = caller;
		const isWriting = !isRead(method) && !options && isPending(element);
		if (isWriting && isRepeat(event)) return;
		const sync = readSync(caller);
		if (isDropped(sync)) return;
		const payload = readPayload(caller);
		if (!payload) return;
		const isEdit = event?.type === "input" || event?.type === "change";
		if (isWriting && payload.summary === traffic.summary && !isEdit) return;
		const sendLater = () => run({
			...firing,
			isConfirmed: true
		});
		if (!firing.isConfirmed && !isConfirmed(caller, sendLater)) return;
		if (method === "GET" && !always && !payload.summary && !has$1(element, "mix-trigger") && pagesFor(url).length) activate$1(url);
		else start$2(firing, traffic, payload, sync);
	}
	async function settled(element) {
		const traffic = traffics.get(element);
		for (let done; done !== traffic?.done;) await (done = traffic.done);
	}
	async function run(firing) {
		const { element, options } = firing.caller;
		const traffic = traffics.get(element) ?? { pending: /* @__PURE__ */ new Map() };
		traffics.set(element, traffic);
		try {
			decide(firing, traffic);
		} catch (error) {
			report(error, "request", element);
		}
		await (options ? traffic.done : settled(element));
	}
	function fire(caller, event, always) {
		const { element } = caller;
		if (event) {
			const earlier = fired.get(event) ?? [];
			if (earlier.includes(element)) return settled(element);
			fired.set(event, [...earlier, element]);
			setTimeout(() => fired.delete(event));
		}
		return run({
			caller,
			event,
			always
		});
	}
	const listeners = /* @__PURE__ */ new WeakMap();
	const writtenTriggers = (element) => [
		...parseTriggers(attribute(element, "mix-trigger") ?? "", element),
		...isOn(element, "mix-focus") ? parseTriggers("focus.self", element) : [],
		...isOn(element, "mix-blur") ? parseTriggers("blur.self", element) : []
	];
	const namesTriggers = (element) => !!attribute(element, "mix-trigger")?.trim() || writtenTriggers(element).length > 0;
	const defaultTriggers = (element, isExtended) => parseTriggers(isForm(element) ? "submit.self" : isExtended && isField(element) ? "change" : "click", element);
	function fireNow(element, trigger, event) {
		const caller = isTurnedOn(element) && readCaller(element, event.submitter);
		if (!caller || trigger.changed && !hasChanged(element)) return;
		if (!isPending(element)) listeners.get(element)?.forEach((each) => each.cancel());
		fire(caller, event);
	}
	function createListener(element, trigger) {
		const { type, once, debounce, throttle, changed } = trigger;
		const timed = withModifiers({
			type,
			keys: [],
			once,
			debounce,
			throttle
		}, element, (event) => attempt(() => fireNow(element, trigger, event), "request", element));
		const listener = (event) => {
			if (!changed) return timed(event);
			attempt(() => hasChanged(element) && timed(event), "request", element);
		};
		const cancellable = Object.assign(listener, { cancel: timed.cancel });
		listeners.set(element, (listeners.get(element) ?? /* @__PURE__ */ new Map()).set(trigger, cancellable));
		return cancellable;
	}
	const listenerOf = (element, trigger) => listeners.get(element)?.get(trigger) ?? createListener(element, trigger);
	function isForBrowser(event, link, trigger) {
		return [
			"ctrl",
			"meta",
			"shift",
			"alt"
		].some((key) => event[`${key}Key`] && !trigger[key]) || event.button > 0 || opensElsewhere$1(link);
	}
	function takeEvent(event, source, trigger) {
		if (event.type === "submit") event.preventDefault();
		if (event.type !== "click") return true;
		const target = event.composedPath()[0];
		const nearest = closest(target, `${LINK},button,input,select,textarea,label`);
		const control = nearest && isButton(nearest) && is(source, "a[href],area[href]") ? source : nearest;
		const labelled = control?.control;
		if (labelled && !isForm(control) && contains(source, labelled)) return false;
		if (!control) return true;
		const isLink = is(control, LINK);
		if (isLink && isForBrowser(event, control, trigger)) return false;
		if (isLink || isSubmitButton(control)) event.preventDefault();
		return true;
	}
	function listenForThis(event, target, handle) {
		const listener = (heard) => heard === event && handle();
		target.addEventListener(event.type, listener);
		setTimeout(() => target.removeEventListener(event.type, listener));
	}
	const roots = /* @__PURE__ */ new Set();
	const types = /* @__PURE__ */ new Set([
		"click",
		"submit",
		"change",
		"focus",
		"blur",
		"input",
		"keydown",
		"keyup"
	]);
	const taken = /* @__PURE__ */ new WeakSet();
	let noticed;
	function currentEvent() {
		const event = window.event ?? noticed?.deref();
		return event?.eventPhase ? event : void 0;
	}
	const isDelegated = (trigger) => !needsOwnListener(trigger) && !isMoment(trigger);
	function delegatedTriggers({ element, isExtended }) {
		const isHeardElsewhere = has$1(element, "mix-from");
		const usesDefault = isForm(element) || !(isHeardElsewhere || namesTriggers(element));
		return [...isHeardElsewhere ? [] : writtenTriggers(element).filter(isDelegated), ...usesDefault ? defaultTriggers(element, isExtended) : []];
	}
	function handle(element, event) {
		const caller = !taken.has(event) && readCaller(element, event.submitter);
		if (!caller || caller.boost && event.defaultPrevented) return;
		const trigger = delegatedTriggers(caller).find((each) => each.type === event.type && accept(each, event, element));
		if (!trigger) return;
		taken.add(event);
		if (takeEvent(event, element, trigger)) listenerOf(element, trigger)(event);
	}
	function notice$1(event) {
		const { type, target, currentTarget } = event;
		noticed = new WeakRef(event);
		if (currentTarget === document && isElement(target) && !closest(target, "[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-send],[mix-boost],[mix-boost] *")) return;
		taken.delete(event);
		for (const element of event.composedPath().filter(isElement)) {
			if (!is(element, "[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-send],[mix-boost],[mix-boost] *")) continue;
			const caller = readCaller(element, event.submitter);
			if (!caller || !isTurnedOn(element) || has$1(element, "c-pre")) continue;
			if (delegatedTriggers(caller).some((trigger) => trigger.type === type)) listenForThis(event, caller.boost && event.bubbles ? currentTarget : element, () => handle(element, event));
			else if (type === "click") {
				const isRegion = has$1(element, "mix-trigger") || has$1(element, "mix-from");
				if (isForm(element) || isField(element) || !isRegion) return;
			}
		}
	}
	function delegate(root) {
		roots.add(root);
		for (const type of types) root.addEventListener(type, notice$1, true);
		return () => {
			roots.delete(root);
			for (const type of types) root.removeEventListener(type, notice$1, true);
		};
	}
	function delegateType(type) {
		if (types.has(type)) return;
		types.add(type);
		roots.forEach(delegate);
	}
	function scriptDestination(target, position = "update", origin) {
		if (position !== "morph update" && !POSITIONS.includes(position)) throw new TypeError(`"${position}" is no position. Use one of: ${POSITIONS.join(", ")}.`);
		if (target === void 0) return;
		const find = () => isElement(target) ? target : lookUp(`${target}`, origin);
		return {
			name: `${target}`,
			find,
			position
		};
	}
	function findSource(source) {
		if (source === void 0) return;
		const element = typeof source === "string" ? lookUp(source) : source;
		if (isElement(element)) return element;
		throw new TypeError(`The source of send(), "${source}", is no element in the page.`);
	}
	function callerFor(method, url, options) {
		if (typeof method !== "string" || !/^[a-z]+$/i.test(method) || url == null) throw new TypeError(`send() needs a method and a URL, as in send('GET', '/notes').`);
		const source = findSource(options.source);
		const caller = {
			element: source ?? document.createElement("span"),
			method: method.toUpperCase(),
			url: `${url}` || location.href,
			submitter: source && isButton(source) && source.type === "submit" ? source : void 0,
			isExtended: true,
			options
		};
		const { target, position, select } = options;
		const destination = scriptDestination(target ?? void 0, position, source) ?? destinationOf(caller) ?? scriptDestination(select, "replace", source);
		if (target === null) throw new TypeError("The target of send() is null: it is not in the page.");
		caller.destination = destination && {
			...destination,
			position: position ?? destination.position,
			select: select ?? destination.select
		};
		return caller;
	}
	async function sendRequest(method, url, options) {
		try {
			await fire(callerFor(method, url, options ?? {}), void 0, true);
		} catch (error) {
			report(error, "request");
		}
	}
	const SETTINGS = [
		"mix-boost",
		"mix-morph",
		"mix-transition",
		"mix-headers",
		"mix-vals"
	];
	async function visitUrl(url, { replace } = {}) {
		const { href = "", protocol = "" } = (typeof url === "string" || url instanceof URL) && parseUrl(url) || {};
		if (!/^https?:$/.test(protocol)) throw new TypeError(`visit() needs an http or https URL, not "${url}".`);
		const model = pageBoost();
		const boost = document.createElement("div");
		boost.setAttribute("mix-boost", "");
		for (const name of model ? SETTINGS : []) {
			const value = attribute(model, name);
			if (value !== null) boost.setAttribute(name, value);
		}
		const link = boost.appendChild(Object.assign(document.createElement("a"), {
			href,
			target: "_self"
		}));
		if (replace) link.setAttribute("mix-replace-url", "");
		const caller = isActive(document.documentElement) && !(model && isLeftToPageLoad(model)) && readCaller(link);
		if (caller) return fire(caller, void 0, true);
		if (replace) location.replace(href);
		else location.assign(href);
	}
	async function call(element, always) {
		const event = currentEvent();
		const target = isElement(event?.target) ? event.target : null;
		const chosen = isElement(element) ? element : nearestCaller(element === null ? null : target);
		const button = event?.submitter ?? (target && event.type === "click" ? closest(target, "button,input") : null);
		const caller = chosen && readCaller(chosen, button);
		if (caller) return fire(caller, target ? event : void 0, always);
		report(/* @__PURE__ */ new Error("mixhtml() needs a caller: an element with mix-get, mix-post or the like."), "request", chosen);
	}
	function apply(html, { target, position } = {}) {
		if (typeof html !== "string") throw new TypeError(`swap() needs a string of HTML, not ${html}.`);
		const destination = scriptDestination(target, position);
		const origin = destination && peek(destination.find);
		attempt(() => applyMessage(parseReply(html), emitterOf(origin), destination), "swap", origin);
	}
	const services = {
		call,
		apply,
		activate: activate$1,
		send: sendRequest,
		visit: visitUrl
	};
	const startedServices = () => shared("hypermedia", () => ({}));
	const current$1 = () => ({
		...services,
		...startedServices()
	});
	const mixhtml = (element) => current$1().call(element, false);
	const mix_fetch_data = (element) => current$1().call(element, true);
	const mixonurl = (url, push = true) => current$1().activate(url, push);
	const send = (method, url, options) => current$1().send(method, url, options);
	const visit = (url, options) => current$1().visit(url, options);
	function mix_convert() {}
	const swap = (html, options) => current$1().apply(html, options);
	async function readEvents(body, resumption, onMessage) {
		const reader = body.pipeThrough(new TextDecoderStream()).getReader();
		let unfinished = "";
		let endedInReturn = false;
		let data = [];
		let name = "";
		let id = resumption.lastId;
		for (;;) {
			const { value: chunk } = await reader.read();
			if (chunk === void 0) return;
			const lines = (endedInReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n?|\n/);
			endedInReturn = chunk.endsWith("\r");
			lines[0] = unfinished + lines[0];
			unfinished = lines.pop();
			for (const line of lines) {
				const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line);
				if (field === "data") data.push(value);
				else if (field === "event") name = value;
				else if (field === "id" && !value.includes("\0")) id = value;
				else if (field === "retry" && /^\d+$/.test(value)) resumption.retry = Number(value);
				else if (!line) {
					resumption.lastId = id;
					if (data.length) onMessage(data.join("\n"), name || "message");
					data = [];
					name = "";
				}
			}
		}
	}
	const isPassing = (status) => status >= 500 || status === 408 || status === 429;
	function retryAfter(headers) {
		const text = headers.get("retry-after") ?? "";
		if (/^\d+$/.test(text)) return Number(text) * 1e3;
		return Date.parse(text) - (Date.parse(headers.get("date") ?? "") || Date.now()) || 0;
	}
	const asHeader = (text) => Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
	function follow(element, cleanups, url) {
		const emit = emitterOf(element);
		const receive = createReceiver(element, emit, 200, cleanups);
		const resumption = {};
		const readHeaders = () => isOwnOrigin(url) ? attributeHeaders(element) : {};
		readHeaders();
		function refuse({ status, ok, headers, body }) {
			body?.cancel();
			const error = /* @__PURE__ */ new Error(`mix-stream="${url}" was answered with ${ok ? "no event stream" : status}.`);
			const isFinal = !isPassing(status);
			if (!isFinal) emit("mix:error", {
				status,
				error
			});
			else if (status !== 204) fail(emit, status, error, element);
			return {
				isFinal,
				notBefore: retryAfter(headers)
			};
		}
		async function connect(signal) {
			let ending = {};
			const read = async (response) => {
				const isStream = /^text\/event-stream\s*(;|$)/i.test(response.headers.get("content-type"));
				if (response.status !== 200 || !isStream) return ending = refuse(response);
				emit("mix:open", { url });
				await readEvents(response.body, resumption, (text, name) => {
					ending.wasSound = true;
					receive(text, name);
				}).finally(() => emit("mix:close", { url }));
			};
			try {
				const headers = {
					...readHeaders(),
					Accept: "text/event-stream"
				};
				if (resumption.lastId) headers["Last-Event-ID"] = asHeader(resumption.lastId);
				await sendFetch(prepareMix({
					url,
					headers,
					signal,
					cache: "no-store",
					timeout: 0
				}), read);
			} catch (error) {
				if (!signal.aborted) emit("mix:error", {
					status: 0,
					error
				});
			}
			return {
				...ending,
				pause: resumption.retry
			};
		}
		keepConnected({
			connect,
			staysWhenHidden: () => isOn(element, "mix-stream-hidden")
		}, cleanups);
	}
	function enterStream(element) {
		const url = attribute(element, "mix-stream");
		runWhileConnected(element, "stream", url && !isOff(url) ? url : null, (cleanups) => follow(element, cleanups, url));
	}
	const RULES = ".mix-hidden{display:none!important}:where(.mix-error){background-color:#fdd}:where(.mix-fade-out,[mix-fade-out]:not([mix-fade-out=false i],[mix-fade-out=none i],[mix-fade-out=\"0\"])){animation:blockframe-fade 2s forwards}@keyframes blockframe-fade{to{opacity:0}}:where(.mix-progress){position:fixed;inset:0 0 auto;height:3px;z-index:2147483647;background:#1a73e8;transform-origin:left;animation:blockframe-progress 20s cubic-bezier(0,1,.3,1) both}@keyframes blockframe-progress{from{scale:.1 1}to{scale:.95 1}}";
	let sheet;
	function provideStyles(root) {
		const host = root.getRootNode();
		if (!host.adoptedStyleSheets || host.adoptedStyleSheets.includes(sheet)) return;
		if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
		host.adoptedStyleSheets = [sheet, ...host.adoptedStyleSheets];
	}
	function readDuration(text) {
		const [, amount = text, unit] = /^([\d.]+)\s*(m?s)$/i.exec(text) ?? [];
		return Number(amount) * (unit?.length === 1 ? 1e3 : 1);
	}
	function enterLifetime(element) {
		runWhileConnected(element, "ttl", attribute(element, "mix-ttl")?.trim() || null, (cleanups, text) => {
			const delay = readDuration(text);
			if (!(delay <= LONGEST_DELAY)) return;
			const timer = setTimeout(() => place(element, "replace", parseHTML("")), delay);
			cleanups.push(() => clearTimeout(timer));
		});
	}
	const WHOLE_PAGE = /^(window|document)$/;
	function watchMoment(element, trigger, cleanups) {
		const { type, every } = trigger;
		const fire = () => listenerOf(element, trigger)(new Event(type));
		if (every) {
			const timer = setInterval(() => document.hidden || isPending(element) || fire(), every);
			cleanups.push(() => clearInterval(timer));
		} else if (type === "load") queueMicrotask(() => cleanups.length && fire());
		else {
			const observer = new IntersectionObserver((entries) => {
				if (!entries.some((entry) => entry.isIntersecting)) return;
				observer.disconnect();
				fire();
			});
			observer.observe(element);
			cleanups.push(() => observer.disconnect());
		}
	}
	function watchEvents(element, trigger, cleanups) {
		const stop = listen$1({
			...trigger,
			once: void 0,
			debounce: void 0,
			throttle: void 0
		}, element, (event) => {
			if (isPageWide(trigger) || trigger.passive || takeEvent(event, element, trigger)) listenerOf(element, trigger)(event);
		});
		cleanups.push(stop);
	}
	const wouldNavigate = (source) => (isForm(source) || is(source, "a[href],area[href]")) && !readCaller(source);
	function watchSources(element, trigger, selector, cleanups) {
		const isDefault = !namesTriggers(element);
		const notice = (event) => {
			const sources = new Set(lookUpAll(selector, element));
			const source = event.composedPath().filter(isElement).find((each) => sources.has(each) && each.getRootNode() === event.currentTarget);
			if (!source || isDefault && defaultTriggers(source, true)[0].type !== event.type) return;
			listenForThis(event, source, () => {
				if (!accept(trigger, event, source)) return;
				if (event.type === (isForm(source) ? "submit" : "click") && wouldNavigate(source) && !takeEvent(event, source, trigger)) return;
				listenerOf(element, trigger)(event);
			});
		};
		for (const root of /* @__PURE__ */ new Set([document, element.getRootNode()])) {
			root.addEventListener(trigger.type, notice, true);
			cleanups.push(() => root.removeEventListener(trigger.type, notice, true));
		}
	}
	function enterTriggers(element) {
		const caller = element;
		const from = attribute(element, "mix-from")?.trim();
		const triggers = from === void 0 || namesTriggers(element) ? writtenTriggers(element) : parseTriggers("click change submit", element);
		const isPageSource = WHOLE_PAGE.test(from ?? "");
		const watched = [];
		for (const trigger of triggers) if (from === void 0 && isDelegated(trigger)) delegateType(trigger.type);
		else watched.push(isPageSource ? {
			...trigger,
			window: true
		} : trigger);
		const key = [
			"mix-trigger",
			"mix-from",
			"mix-get"
		].map((name) => attribute(element, name)).join();
		runWhileConnected(element, "trigger", watched.length ? key : null, (cleanups) => {
			const hasSources = from !== void 0 && !isPageSource;
			if (hasSources) lookUpAll(from, element);
			for (const trigger of watched) {
				cleanups.push(createListener(caller, trigger).cancel);
				if (isMoment(trigger)) watchMoment(caller, trigger, cleanups);
				else if (hasSources && !isPageWide(trigger)) watchSources(caller, trigger, from, cleanups);
				else watchEvents(caller, trigger, cleanups);
			}
		});
	}
	const REST = 75;
	function prefetchLink(link) {
		const caller = isActive(link) && readCaller(link);
		if (!caller || caller.method !== "GET" || !isOwnOrigin(caller.url ?? "")) return;
		const isShown = !!caller.boost && isAddress(caller.url);
		const isAsking = setting(caller, "mix-confirm") !== null;
		if (isShown || isAsking || opensElsewhere$1(link) || pagesFor(caller.url).length) return;
		const request = describeRequest(caller, purposeOf(caller));
		if (request) prefetch(request, !!caller.boost);
	}
	function listenForPrefetch(root) {
		let timer;
		function notice(event) {
			const { type, target, relatedTarget, button } = event;
			const link = isElement(target) ? closest(target, LINK) : null;
			if (link && contains(link, relatedTarget)) return;
			clearTimeout(timer);
			if (!link || type === "pointerout" || button > 0) return;
			const holder = ancestryOf(link).find((each) => has$1(each, "mix-prefetch"));
			if (!holder || !isOn(holder, "mix-prefetch")) return;
			const start = () => attempt(() => prefetchLink(link), "mix-prefetch", link);
			if (type === "pointerdown") start();
			else timer = setTimeout(start, REST);
		}
		const stopWaiting = () => clearTimeout(timer);
		const entries = Object.entries({
			pointerover: notice,
			pointerout: notice,
			pointerdown: notice,
			click: stopWaiting
		});
		for (const [type, listener] of entries) root.addEventListener(type, listener, true);
		return () => {
			stopWaiting();
			for (const [type, listener] of entries) root.removeEventListener(type, listener, true);
		};
	}
	function startNavigation$1() {
		attempt(nameFirstEntry, "start");
		shownPage();
		pageNonces();
		if (pageBoost()) markEntry();
		queueMicrotask(announceLoad);
		return followHistory((move) => {
			if (move.isNew) return pageBoost() && markEntry();
			noteLeaving(move.from);
			const restoring = restoreEntry(move.to);
			if (!restoring) return returnToPage(move);
			attempt(() => restoring.then(() => currentEntry() === move.to && returnToPage(move)), "history");
		});
	}
	const STARTERS = {
		"mix-trigger": enterTriggers,
		"mix-from": enterTriggers,
		"mix-stream": enterStream,
		"mix-socket": enterSocket,
		"mix-ttl": enterLifetime
	};
	const behaviour = () => ({
		attributes: Object.keys(STARTERS),
		enter(element) {
			if (has$1(element, "c-pre")) return;
			for (const enter of new Set(Object.values(STARTERS))) attempt(() => enter(element), "start", element);
		}
	});
	let startedRoots = 0;
	let stopHistory;
	function setUp(root) {
		hypermediaRoots().add(root);
		Object.assign(startedServices(), services);
		provideStyles(root);
		if (!startedRoots++) stopHistory = startNavigation$1();
		const cleanups = [
			delegate(root),
			listenForPrefetch(root),
			() => hypermediaRoots().delete(root),
			releaseInactive,
			() => --startedRoots || stopHistory()
		];
		return () => runCleanups(cleanups);
	}
	const startHypermedia = (root = document) => startBehaviour(root, behaviour(), setUp);
	function makeRunnable(content, nonce) {
		for (const script of findAll(content, "script:not([c-pre] *)")) {
			if (script.namespaceURI !== "http://www.w3.org/1999/xhtml" || !isExecutable(script)) continue;
			const copy = runnableCopy(script);
			if (nonce) copy.nonce = nonce;
			script.replaceWith(copy);
		}
	}
	function placeNodes(target, position, content, { scripts, nonce } = {}) {
		if (scripts) makeRunnable(content, nonce);
		if (!position.startsWith("morph")) return insert(target, position, content);
		return morphInto(target, position === "morph update", content);
	}
	function trackHistory(onReturn) {
		let afterLoad;
		const onLoad = () => {
			const task = afterLoad;
			afterLoad = void 0;
			task?.();
		};
		document.addEventListener("mix:load", onLoad);
		const stopFollowing = followHistory(({ from, to, isNew }) => {
			afterLoad = void 0;
			if (isNew) return;
			if (pageIdOf(from) === pageIdOf(to)) return onReturn(to.state, from.href);
			const next = knownEntries()[to.index + 1];
			if (next && pageIdOf(next) === pageIdOf(to)) afterLoad = () => onReturn(to.state);
		});
		return {
			push: (url, state) => void pushEntry(url, state),
			replace: (url, state) => void replaceEntry(url, state),
			copy: saveSource,
			stop() {
				stopFollowing();
				document.removeEventListener("mix:load", onLoad);
			}
		};
	}
	const trimSlash = (path) => path.replace(/^\//, "");
	const hashLocation = {
		pathIn(href) {
			const start = href.indexOf("#");
			return start < 0 ? void 0 : trimSlash(href.slice(start + 1));
		},
		addressOf(path) {
			const url = new URL(location.href);
			url.hash = (path[0] === "/" ? "#/" : "#") + path;
			return url.href;
		},
		linkTo(path) {
			const fragment = (/^(\/|$)/.test(path) ? "#/" : "#") + path;
			if (!globalThis.document) return fragment;
			const page = withoutFragment(location.href);
			return withoutFragment(document.baseURI) === page ? fragment : page + fragment;
		}
	};
	const ANY_ORIGIN = "http://origin";
	function pathLocation(base) {
		const prefix = new URL(ANY_ORIGIN + base).pathname.replace(/\/?$/, "/");
		const join = (origin, path) => new URL(origin + prefix + path).href;
		return {
			pathIn(href) {
				const { origin, pathname, search } = new URL(href);
				if (origin !== location.origin || !`${pathname}/`.startsWith(prefix)) return;
				return pathname.slice(prefix.length) + search;
			},
			addressOf: (path) => join(location.origin, path),
			linkTo: (path) => join(ANY_ORIGIN, path).slice(13).replace(/^\/\//, "/.//")
		};
	}
	let routeLocation = hashLocation;
	const usesRealPaths = () => routeLocation !== hashLocation;
	const pathInAddress = () => routeLocation.pathIn(location.href);
	function configureRouter({ mode = "hash", base, ...others }) {
		const [unknown] = Object.keys(others);
		if (unknown) throw new TypeError(`configureRouter() has no option "${unknown}".`);
		if (mode !== "hash" && mode !== "path") throw new TypeError(`The router's mode is "hash" or "path", not "${mode}".`);
		if (base !== void 0 && (mode !== "path" || !/^\/(?!\/)/.test(base))) throw new TypeError(`The router's base is a path such as "/app/", and needs mode: "path".`);
		routeLocation = mode === "path" ? pathLocation(base ?? "/") : hashLocation;
	}
	function segmentsOf(path) {
		const [route] = path.split("?");
		return route ? route.split("/").map(decode) : [];
	}
	const searchOf = (path) => path.replace(/^[^?]*/, "");
	const queryOf = (path) => new URLSearchParams(searchOf(path));
	function changesIn(query) {
		if (query instanceof URLSearchParams) return [...new Set(query.keys())].map((key) => [key, query.getAll(key)]);
		if (isObject(query)) return Object.entries(query);
		throw new TypeError(`A query is an object, such as { page: 2 }, not "${query}".`);
	}
	function withQuery(path, changes) {
		if (changes == null) return path;
		const fragment = usesRealPaths() ? path.replace(/^[^#]*/, "") : "";
		const rest = path.slice(0, path.length - fragment.length);
		const query = queryOf(rest);
		for (const [key, given] of changesIn(changes)) {
			const [first, ...others] = [given].flat().filter((value) => value != null);
			if (first === void 0) query.delete(key);
			else query.set(key, String(first));
			for (const value of others) query.append(key, String(value));
		}
		return rest.split("?")[0] + `?${query}`.replace(/^\?$/, "") + fragment;
	}
	const changes$1 = /* @__PURE__ */ new Source();
	const addressChanges = /* @__PURE__ */ new Source();
	const levelChanges = /* @__PURE__ */ new Source();
	const segments = [];
	const NO_PARAMS = {};
	let current;
	let proposed;
	const noteAddressChange = () => trigger(addressChanges);
	function setCurrent(page) {
		if (page.levels !== current?.levels) trigger(levelChanges);
		current = page;
		trigger(changes$1);
		noteAddressChange();
		segments.splice(0, 1e400, ...segmentsOf(page.path));
	}
	function withExtras(extras, task) {
		const outer = proposed;
		proposed = extras;
		try {
			return task();
		} finally {
			proposed = outer;
		}
	}
	function getRoute() {
		track(addressChanges);
		return globalThis.location && pathInAddress();
	}
	function shownPath() {
		track(changes$1);
		return current?.path ?? getRoute() ?? "";
	}
	function getRouteSegments() {
		const path = shownPath();
		if (!current) Array.prototype.splice.call(segments, 0, 1e400, ...segmentsOf(path));
		return keepRaw(segments);
	}
	function getRouteQuery() {
		return queryOf(shownPath());
	}
	function getPathParams() {
		track(levelChanges);
		return current?.levels.at(-1).params ?? {};
	}
	function getRouteParams() {
		track(changes$1);
		return (proposed ?? current)?.params ?? NO_PARAMS;
	}
	function getWantedPath() {
		track(changes$1);
		return (proposed ?? current)?.wanted;
	}
	const INNER_SLASH = "\uFFFF";
	const PARAMETER = /(\/?)(?<!\(\?):([^/]+)/g;
	function shapeOf(pattern) {
		if (typeof pattern !== "string") throw new TypeError("A route pattern must be a string.");
		return trimSlash(pattern).replace(PARAMETER, (part, slash) => part.endsWith("?") ? `${slash}:?` : `${slash}:`);
	}
	function sourceOf(pattern, names) {
		const text = trimSlash(pattern);
		const startsWithOptional = /^:[^/]+\?(\/|$)/.test(text);
		const source = (startsWithOptional ? `/${text}` : text).replace(PARAMETER, (_part, slash, name) => {
			const group = `${slash}(?<part${names.push(name.replace(/\?$/, "")) - 1}>[^/]+)`;
			return name.endsWith("?") ? `(?:${group})?` : group;
		});
		new RegExp(source);
		return !text || startsWithOptional ? `(?:${source})` : `(?:/|$)(?:${source})`;
	}
	function compile$1(patterns) {
		const names = [];
		const nameCounts = [];
		const source = patterns.reduce((before, pattern, depth) => {
			const own = sourceOf(pattern, names);
			nameCounts.push(names.length);
			return depth ? `(?<text${depth - 1}>${before})${own}` : own;
		}, "");
		const expression = new RegExp(`^${source}$`, "s");
		return (path) => {
			const segments = segmentsOf(path).map((segment) => `/${segment.replaceAll("/", INNER_SLASH)}`);
			const found = expression.exec(segments.join(""));
			if (!found) return;
			return nameCounts.map((count, depth) => {
				const params = {};
				names.slice(0, count).forEach((name, index) => {
					const part = found.groups[`part${index}`];
					if (part) params[name] = part.replaceAll(INNER_SLASH, "/");
				});
				return {
					params,
					text: found.groups?.[`text${depth}`] ?? found[0]
				};
			});
		};
	}
	const table = [];
	const hasView = (value) => isFunction(value?.view);
	const isClass = (value) => isFunction(value) && hasView(value.prototype);
	const componentOf = (route) => route.definition.component ?? route.loaded;
	const needsRoot = ({ definition }) => !!(definition.component || definition.load || definition.children);
	function checkComponent(value, name) {
		if (isFunction(value) ? !isClass(value) : hasView(value)) return value;
		throw new TypeError(`Route "${name}" needs a component instance or a function view.`);
	}
	function checkDefinition$1({ name, definition }, isChild) {
		if (!isObject(definition)) throw new TypeError(`Route "${name}" needs a definition.`);
		const { component, children, root } = definition;
		if (component) checkComponent(component, name);
		if (children && (!isObject(children) || Array.isArray(children))) throw new TypeError(`The children of route "${name}" are an object: { 'pattern': { \u2026 } }.`);
		if (isChild && root) throw new TypeError(`Route "${name}" shows in its parent's outlet(), so it takes no root.`);
	}
	function branchesOf(patterns, definition, parents) {
		const route = {
			name: patterns.filter(Boolean).join("/"),
			definition
		};
		checkDefinition$1(route, parents.length > 0);
		checks.routeDefined?.(route);
		const routes = [...parents, route];
		return [...Object.entries(definition.children ?? {}).flatMap(([pattern, child]) => branchesOf([...patterns, pattern], child, routes)), {
			routes,
			matcher: compile$1(patterns)
		}];
	}
	function define(pattern, definition) {
		table.push({
			shape: shapeOf(pattern),
			branches: branchesOf([pattern], definition, [])
		});
	}
	function match(path) {
		for (const { branches } of table) for (const { routes, matcher } of branches) {
			const matched = matcher(path);
			if (matched) return matched.map((each, depth) => ({
				...each,
				route: routes[depth]
			}));
		}
	}
	const isDefault = ({ name }) => shapeOf(name) === ".*";
	const hasOwnRoute = (path) => table.some(({ branches }) => branches.some(({ routes, matcher }) => !isDefault(routes.at(-1)) && matcher(path)));
	const hasRouteForEmptyPath = () => table.some(({ shape }) => !shape);
	const routeNames = () => table.flatMap(({ branches }) => branches.map(({ routes }) => routes.at(-1).name));
	const hasTitles = () => table.some(({ branches }) => branches.some(({ routes }) => routes.at(-1).definition.title));
	function loadComponent(route) {
		if (componentOf(route) || !route.definition.load) return;
		const fetchComponent = async () => {
			const result = await route.definition.load();
			const found = result?.default ?? result;
			route.loaded = checkComponent(isClass(found) ? new found() : found, route.name);
		};
		return route.loading ??= fetchComponent().finally(() => route.loading = void 0);
	}
	function removeRoute(pattern) {
		const index = table.findIndex(({ shape }) => shape === shapeOf(pattern));
		if (index >= 0) table.splice(index, 1);
	}
	var Level = class {
		constructor({ route, params, text }, parent, retry) {
			this.parent = parent;
			this.retry = retry;
			this.starts = 0;
			this.leaveGuards = /* @__PURE__ */ new Set();
			this.mustReload = false;
			this.search = "";
			this.query = new URLSearchParams();
			this.changes = new Source();
			this.route = route;
			this.definition = route.definition;
			this.params = params;
			this.text = text;
		}
		get props() {
			track(this.changes);
			return {
				params: this.params,
				query: this.query,
				data: this.data
			};
		}
		get hasLoader() {
			return isFunction(this.definition.data);
		}
		get errorView() {
			return this.definition.error ?? this.parent?.errorView;
		}
		get takesProps() {
			const component = componentOf(this.route);
			if (component && !isFunction(component)) return false;
			return isFunctionComponent(component) || this.hasLoader || !!(this.definition.children || this.parent);
		}
		serves({ route, text }) {
			return route === this.route && text === this.text;
		}
		needsData(search) {
			return this.hasLoader && (this.mustReload || this.dataSearch !== search);
		}
		setSearch(search) {
			if (search === this.search) return;
			this.search = search;
			this.query = new URLSearchParams(search);
			trigger(this.changes);
		}
		setData(data, search) {
			this.data = data;
			this.dataSearch = search;
			this.mustReload = false;
			trigger(this.changes);
		}
	};
	const levelsFrom = (level) => level ? [level, ...levelsFrom(level.child)] : [];
	const levelAround = (owner) => findOwner(owner ?? void 0, (each) => each.provided?.has(Level))?.provided.get(Level);
	const rootElementOf = ({ definition }) => document.getElementById(definition.root ?? "");
	function lacksRoot(path) {
		const route = match(path)?.[0].route;
		return !!route && needsRoot(route) && !rootElementOf(route);
	}
	const levelAt = (element) => levelAround(rootAt(element)?.position.owner);
	const isShown = (level) => level.parent ? level.parent.child === level && isShown(level.parent) : levelAt(rootElementOf(level.route)) === level;
	const MAX_REDIRECTS = 20;
	let redirects = 0;
	function withRedirects(count, task) {
		const outer = redirects;
		redirects = count;
		try {
			return task();
		} finally {
			redirects = outer;
		}
	}
	function checkRedirects(path) {
		if (redirects <= MAX_REDIRECTS) return;
		throw new Error(`More than ${MAX_REDIRECTS} redirects on the way to "${path}".`);
	}
	var Redirect = class {
		constructor(path) {
			this.path = path;
		}
	};
	function redirect(path, query) {
		if (typeof path !== "string") throw new TypeError(`redirect() needs a path, not ${path}.`);
		return new Redirect(withQuery(path, query));
	}
	const FAILURE_TEXT = "This page could not be shown.";
	const defaultErrorView = (_error, retry) => html`<p role="alert">${FAILURE_TEXT} <button type="button" onclick=${retry}>Try again</button></p>`;
	function viewOf(level) {
		const { failure, errorView = defaultErrorView } = level;
		if (failure) return errorView(failure.error, level.retry);
		const component = componentOf(level.route) ?? outlet;
		return isFunction(component) ? component(level.props) : component;
	}
	const rootView = () => viewOf(levelAround(currentOwner()));
	function createOwner(level, parent) {
		const owner = new Owner(parent);
		const { starts } = level;
		owner.provided = /* @__PURE__ */ new Map([[Level, level]]);
		if (level.errorView && !level.failure) owner.onError = (error) => {
			if (level.starts !== starts) return;
			level.failure ??= { error };
			afterRender(() => level.starts === starts && isShown(level) && showLevel(level));
		};
		return owner;
	}
	const describeLevel = ({ route }) => `the route "${route.name}"`;
	const childPart = {
		showsData: true,
		viewName: (m) => describeLevel(m.type),
		create(m, { source: level, input: starts }, place) {
			const content = wrap$1(m);
			content.owner = createOwner(level, nearestOwner(m));
			m.type = level;
			m.state = starts;
			draw(content, viewOf, level, 0, place);
		},
		update(m, { source: level, input: starts }) {
			if (m.type !== level || m.state !== starts) return false;
			draw(m.children[0], viewOf, level, 0);
		},
		remove: disposeChildren
	};
	const contentOf = ({ child }) => child ? new PartValue(childPart, child, child.starts) : "";
	const outletPart = {
		create(m, _value, place) {
			const level = levelAround(nearestOwner(m));
			if (!level) throw new Error("outlet() belongs in a route's view.");
			m.state = level;
			level.outlet = m;
			build(wrap$1(m), contentOf(level), place);
		},
		update: (m) => patch(m.children[0], contentOf(m.state)),
		remove(m) {
			const level = m.state;
			if (level.outlet === m) level.outlet = void 0;
			disposeChildren(m);
		}
	};
	function outlet() {
		return new PartValue(outletPart, null, null);
	}
	function drawOutlet(level, throws) {
		const m = level.outlet;
		if (!m) return;
		if (m.tree.renders) return whenIdle(() => drawOutlet(level));
		const work = () => {
			patch(m.children[0], contentOf(level));
			m.tree.afterDraw?.();
		};
		render$1(m.tree, work, throws);
	}
	function reopenOutlet(level) {
		for (const [m, retry] of [...failedBoundaries]) if (levelAround(nearestOwner(m)) === level) retry();
	}
	function mountOnRoot(level, attachDetector) {
		const root = rootElementOf(level.route);
		if (!root) return;
		const component = componentOf(level.route);
		const view = component && !isFunction(component) && !level.failure ? component : rootView;
		const owner = createOwner(level);
		mountView(root, view, {
			attachDetector,
			owner,
			identity: level.takesProps || level.failure ? owner : level.route,
			name: describeLevel(level)
		});
	}
	const positionOf$1 = (level) => level.parent ? level.parent.outlet : rootAt(rootElementOf(level.route))?.position;
	function nodesOf(level) {
		const position = positionOf$1(level);
		return position?.part ? leavesOf(position).map(({ node }) => node) : [];
	}
	function hasLostNodes(level) {
		const nodes = nodesOf(level);
		return nodes.length > 0 && !nodes.some((node) => node.isConnected);
	}
	const isBlank = (level) => nodesOf(level).every((node) => !isElement(node) && !node.textContent);
	function replaceBlankView(level, error) {
		if (level.takesProps && !level.failure) {
			level.failure = { error };
			showLevel(level);
		} else if (!level.parent && !positionOf$1(level).part) {
			const root = rootElementOf(level.route);
			new Cursor(root).finish();
			root.prepend(FAILURE_TEXT);
		}
	}
	function showLevel(level, attachDetector) {
		level.starts++;
		try {
			if (!level.parent) mountOnRoot(level, attachDetector);
			else if (level.parent.outlet) drawOutlet(level.parent, true);
			else reopenOutlet(level.parent);
		} catch (error) {
			if (isShown(level) && isBlank(level)) replaceBlankView(level, error);
			throw error;
		}
	}
	function* ask(guard, proposal) {
		let answer;
		let hasReturned = false;
		try {
			answer = withExtras(proposal, () => guard(proposal.path));
			hasReturned = true;
			answer = yield answer;
		} catch (error) {
			if (error instanceof Redirect) return error;
			if (!hasReturned) throw error;
			return true;
		}
		checks.guardAnswered?.(answer, proposal.path);
		return answer instanceof Redirect ? answer : !answer || void 0;
	}
	const looseGuards = /* @__PURE__ */ new Map();
	const isInside = (node, places) => !!node && (places.includes(node) || isInside(node.parentNode ?? node.host, places));
	const levelsIn = (root) => [...roots$1.values()].flatMap(({ element }) => root.contains(element) ? levelsFrom(levelAt(element)) : []);
	function guardsOfRemoved(matches, kept) {
		const root = matches && needsRoot(matches[0].route) && rootElementOf(matches[0].route);
		if (!root) return [];
		const levels = kept.length ? levelsFrom(kept.at(-1).child) : levelsIn(root);
		const places = kept.length ? levels.flatMap(nodesOf) : [root];
		return [...levels.flatMap(({ leaveGuards }) => [...leaveGuards]), ...[...looseGuards].flatMap(([guard, { host }]) => isInside(host, places) ? guard : [])];
	}
	function* askToLeave(matches, kept, proposal) {
		const guards = /* @__PURE__ */ new Map();
		for (const guard of guardsOfRemoved(matches, kept).reverse()) guards.set(guard, guard);
		for (const level of [...current?.levels ?? []].reverse()) {
			const { definition } = level;
			if (kept.includes(level) || !definition.onCanDeactivate) continue;
			guards.set(level, (path) => definition.onCanDeactivate(path));
		}
		for (const [asked, guard] of guards) {
			if (proposal.agreed.has(asked)) continue;
			proposal.agreed.add(asked);
			const refusal = yield* ask(guard, proposal);
			if (refusal) return refusal;
		}
	}
	function* askToEnter(matches, proposal) {
		for (const { definition } of matches.map(({ route }) => route)) {
			const guard = definition.onActivationCheck ?? definition.authGuard;
			const refusal = guard && (yield* ask((path) => guard.call(definition, path), proposal));
			if (refusal === true) return definition.onActivationFail ?? definition.authFail ?? true;
			if (refusal) return refusal;
		}
	}
	function onBeforeLeave(guard) {
		const owner = requireCallback("onBeforeLeave", guard);
		const guards = levelAround(owner)?.leaveGuards;
		const own = (path) => guard(path);
		if (guards) guards.add(own);
		else if (owner.position) looseGuards.set(own, owner.position);
		owner.add(() => (guards ?? looseGuards).delete(own));
	}
	const changes = /* @__PURE__ */ new Source();
	const waiting$1 = /* @__PURE__ */ new Set();
	function setWaiting(signal, isWaiting) {
		const before = waiting$1.size > 0;
		if (isWaiting) waiting$1.add(signal);
		else waiting$1.delete(signal);
		if (before !== waiting$1.size > 0) trigger(changes);
	}
	function isNavigating() {
		track(changes);
		return waiting$1.size > 0;
	}
	const STORAGE_KEY$1 = "blockframe.scroll";
	let stored;
	function read$1() {
		try {
			const [load] = performance.getEntriesByType("navigation");
			return (load?.type === "reload" || load?.type === "back_forward") && JSON.parse(sessionStorage.getItem(STORAGE_KEY$1)) || {};
		} catch {
			return {};
		}
	}
	function write() {
		const positions = { ...stored };
		const here = currentEntry();
		if (!here.awaitsContent) here.scroll = [scrollX, scrollY];
		for (const entry of knownEntries()) if (entry?.scroll) positions[entry.index] = {
			href: entry.href,
			scroll: entry.scroll
		};
		try {
			sessionStorage.setItem(STORAGE_KEY$1, JSON.stringify(positions));
		} catch {}
	}
	function storeScrollOnLeaving() {
		stored ??= read$1();
		addEventListener("pagehide", write);
	}
	function recallScroll(entry) {
		const position = stored?.[entry.index];
		if (position?.href === entry.href) entry.scroll ??= position.scroll;
	}
	function addressOfLink(link) {
		const href = link.getAttribute("href");
		try {
			return href === null ? void 0 : resolveUrl(href).href;
		} catch {
			return;
		}
	}
	const ACTIVE_LINKS = "[route-active]";
	const MANY_CHANGES = 16;
	const knownLinks = /* @__PURE__ */ new WeakSet();
	let linkObserver;
	function leadsHere(link) {
		const address = addressOfLink(link);
		if (!address || !current || !link.hasAttribute("route-active")) return false;
		if (!usesRealPaths() && withoutFragment(address) !== withoutFragment(location.href)) return false;
		const path = routeLocation.pathIn(address);
		if (path === void 0) return false;
		const [own, shown] = [segmentsOf(path), segmentsOf(current.path)];
		return (link.getAttribute("route-active") === "prefix" || own.length === shown.length) && own.every((part, at) => part === shown[at]);
	}
	function observe(link) {
		knownLinks.add(link);
		const kind = link.getAttribute("route-active");
		if (!/^(|true|prefix)$/.test(kind)) printWarning(`route-active="${kind}" is unknown. Leave it empty, or write "prefix".`, link);
		linkObserver ??= new MutationObserver((records) => {
			for (const { target } of records) mark(target);
		});
		linkObserver.observe(link, {
			attributes: true,
			attributeFilter: [
				"href",
				"route-active",
				"aria-current"
			]
		});
	}
	function mark(link) {
		if (!knownLinks.has(link)) observe(link);
		const isMarked = link.getAttribute("aria-current") === "page";
		if (leadsHere(link) === isMarked) return;
		if (isMarked) link.removeAttribute("aria-current");
		else link.setAttribute("aria-current", "page");
	}
	function markAdded(records) {
		const added = records?.flatMap(({ addedNodes }) => [...addedNodes]);
		const places = added && added.length <= MANY_CHANGES ? added : [document.documentElement];
		for (const place of places) findAll(place, ACTIVE_LINKS).forEach(mark);
	}
	function markActiveLinks() {
		changeListeners.add(markAdded);
		markAdded();
	}
	const WANTED_KEY = "blockframeWanted";
	let unsettled;
	let origin;
	function setUnsettled(move) {
		if (move && unsettled?.to !== move.from) origin = move.from;
		if (unsettled) unsettled.to.awaitsContent = false;
		if (move) move.to.awaitsContent = true;
		unsettled = move;
	}
	const moveToSettle = () => unsettled?.to === currentEntry() ? unsettled : void 0;
	const shownEntry = () => origin;
	const isInAddress = (path) => path === (pathInAddress() ?? "");
	const isOthersAddress = () => usesRealPaths() && (currentEntry().owner ?? "router") !== "router";
	let acceptedEntry;
	function isSwapOverOtherRoute() {
		const { index, owner } = currentEntry();
		if (!acceptedEntry || !isOthersAddress() || owner === "visit") return false;
		return knownEntries().slice(0, index).filter((entry) => entry?.owner === "router").at(-1) !== acceptedEntry;
	}
	const wantedInEntry = () => currentEntry().state[WANTED_KEY];
	function acceptAddress(address, replace, wanted, isLink) {
		const move = moveToSettle();
		const state = wanted === wantedInEntry() ? {} : { [WANTED_KEY]: wanted };
		const hasNewFragment = usesRealPaths() && address.includes("#") && address !== location.href;
		setUnsettled(void 0);
		if (hasNewFragment || !isInAddress(routeLocation.pathIn(address))) {
			if (move && !isLink || replace) acceptedEntry = replaceEntry(address, state, "router");
			else acceptedEntry = pushEntry(address, wanted === void 0 ? {} : { [WANTED_KEY]: wanted }, "router");
			return;
		}
		const spelling = move || pathInAddress() !== void 0 ? location.href : address;
		const isClaimed = !currentEntry().owner || isOthersAddress();
		if (spelling !== location.href || WANTED_KEY in state || isClaimed) replaceEntry(spelling, state, isClaimed ? "router" : void 0);
		acceptedEntry = currentEntry();
		return move && !move.isNew ? move.to : void 0;
	}
	function restoreAddress() {
		const move = unsettled && moveToSettle();
		unsettled = void 0;
		if (!move) return;
		const isFromAnchor = current && routeLocation.pathIn(origin.href) !== current.path;
		if (move.isNew && move.to !== origin && isFromAnchor) replaceEntry(routeLocation.addressOf(current.path));
		else move.undo(origin);
		if (move.isNew) move.to.awaitsContent = false;
		noteAddressChange();
	}
	let hasShownView = false;
	function elementOf(level) {
		if (!level.parent) return needsRoot(level.route) ? rootElementOf(level.route) : null;
		const elements = nodesOf(level).filter(isElement);
		return elements.find((element) => element.contains(document.activeElement)) ?? elements[0] ?? elementOf(level.parent);
	}
	function focusLevel(level, focused) {
		const element = elementOf(level);
		if (!element) return;
		focusView(element, focused);
		for (const field of element.querySelectorAll("[autofocus]")) if (document.activeElement === element) field.focus({ preventScroll: true });
	}
	function restorePosition(entry, signal, ready) {
		recallScroll(entry);
		if (entry.scroll) restoreScrollUntil(entry, Promise.resolve(ready).then(resourcesSettled), signal);
		return !!entry.scroll;
	}
	function scrollLikePageLoad(signal) {
		if (goToFragment()) return;
		if (hasShownView) scrollToTop();
		if (!location.hash) return;
		resourcesSettled().then(() => signal.aborted || scrollY || goToFragment());
	}
	function arrive({ level, hasTitle, focused, revisited, signal }) {
		if (hasTitles()) announce(hasShownView && hasTitle ? document.title : "");
		if (hasShownView) focusLevel(level, focused);
		const entry = hasShownView ? revisited : currentEntry();
		if (!(entry && restorePosition(entry, signal)) && usesRealPaths()) scrollLikePageLoad(signal);
		hasShownView = true;
	}
	function start$1(task) {
		try {
			const result = task();
			if (!isThenable(result)) return result;
			const promise = Promise.resolve(result);
			promise.catch(() => {});
			return promise;
		} catch (error) {
			return start$1(() => Promise.reject(error));
		}
	}
	function* loadLevels(levels, search, extras, overtaken) {
		const controller = new AbortController();
		const { signal } = controller;
		const abort = () => controller.abort();
		overtaken.addEventListener("abort", abort);
		const tasks = levels.map((level) => {
			const { definition, params } = level;
			const fetches = level.needsData(search);
			const request = {
				params,
				query: new URLSearchParams(search),
				signal
			};
			return {
				level,
				fetches,
				component: start$1(() => loadComponent(level.route)),
				data: fetches && start$1(() => withExtras(extras, () => definition.data(request)))
			};
		});
		const loaded = { data: /* @__PURE__ */ new Map() };
		for (const { level, fetches, component, data } of tasks) try {
			const value = yield data;
			if (value instanceof Redirect) throw value;
			if (fetches) loaded.data.set(level, value);
			yield component;
		} catch (error) {
			abort();
			return error instanceof Redirect ? error : {
				...loaded,
				failure: {
					level,
					error
				}
			};
		}
		overtaken.removeEventListener("abort", abort);
		return loaded;
	}
	function runSteps(steps, signal, around) {
		function advance(method, given) {
			if (signal.aborted) return;
			const { done, value } = steps[method](given);
			if (done) return value;
			if (!isThenable(value)) return advance("next", value);
			const resume = (next) => (outcome) => attempt(() => void around(() => advance(next, outcome)), "route");
			Promise.resolve(value).then(resume("next"), resume("throw"));
		}
		return around(() => advance("next"));
	}
	let stopFollowing;
	let originalTitle;
	const canGiveTitle = (level) => !isFunction(level.definition.title) || !level.hasLoader || level.dataSearch === level.search;
	function followTitle(levels) {
		stopFollowing?.();
		const titled = levels.filter(({ definition }) => definition.title);
		if (!titled.length) return false;
		originalTitle ??= document.title;
		const level = titled.filter(canGiveTitle).pop();
		const wasShown = isShown(levels[0]);
		let written;
		const write = () => {
			if (wasShown && !isShown(levels[0])) return;
			const title = level?.definition.title ?? originalTitle;
			const text = typeof title === "function" ? title.call(level.definition, level.props) : title;
			if (text !== written) document.title = written = text;
		};
		stopFollowing = runWithOwner(void 0, () => effect(write));
		return true;
	}
	let running$1;
	let wasStopped = false;
	function stopRefresh() {
		wasStopped ||= !!running$1;
		running$1?.abort();
	}
	const isRefreshDue = () => wasStopped && isShown(current.levels[0]) && current.levels.some((level) => level.needsData(level.search)) && !current.levels.some(({ failure }) => failure);
	function* refreshSteps(page, signal) {
		const { levels } = page;
		const search = searchOf(page.path);
		const loaded = yield* loadLevels(levels, search, page, signal);
		if (loaded instanceof Redirect) return loaded;
		for (const [level, data] of loaded.data) level.setData(data, search);
		const { failure } = loaded;
		const staysAsItIs = failure?.level.dataSearch === search && !failure.level.errorView;
		if (failure && !failure.level.errorView) report(failure.error, "route");
		if (staysAsItIs) return void levels.forEach((level) => level.mustReload = false);
		const restarted = levels.find((level) => level.failure || level === failure?.level);
		for (const level of levels) level.failure = level === failure?.level ? failure : void 0;
		const focused = document.activeElement;
		try {
			if (restarted && isShown(restarted)) showLevel(restarted);
		} finally {
			if (page === current) followTitle(levels);
			causePass();
			if (restarted && !focused?.isConnected) focusLevel(restarted, focused);
		}
	}
	function refresh(followRedirect) {
		stopRefresh();
		wasStopped = false;
		const page = current;
		if (!page) return Promise.resolve(false);
		const { signal } = running$1 = new AbortController();
		return new Promise((resolve) => {
			let isOver = false;
			const end = (result) => {
				isOver = true;
				if (running$1?.signal === signal) running$1 = void 0;
				setWaiting(signal, false);
				resolve(result);
			};
			function* steps() {
				try {
					const redirect = yield* refreshSteps(page, signal);
					if (!redirect) return;
					running$1 = void 0;
					end(followRedirect(redirect).then(() => false));
				} catch (error) {
					report(error, "route");
				} finally {
					end(true);
				}
			}
			signal.addEventListener("abort", () => end(false));
			runSteps(steps(), signal, untracked);
			if (!isOver) setWaiting(signal, true);
		});
	}
	function keptLevels(matches) {
		if (!matches || matches.length < 2 || isOthersAddress()) return [];
		const shown = levelsFrom(levelAt(rootElementOf(matches[0].route)));
		if (shown.some(hasLostNodes)) return [];
		const count = matches.findIndex((each, depth) => depth === matches.length - 1 || !shown[depth]?.serves(each) || shown[depth].failure);
		return shown.slice(0, count);
	}
	function levelOfSamePage(matches) {
		const last = current?.levels.at(-1);
		if (!last?.serves(matches.at(-1)) || isOthersAddress()) return;
		if (!needsRoot(matches[0].route) || isShown(last) && !hasLostNodes(last)) return last;
	}
	let hasVisitedEmptyPath = false;
	var Navigation = class {
		constructor(path, options) {
			this.path = path;
			this.options = options;
			this.depth = redirects + 1;
			this.signal = beginNavigation();
			this.hasArrived = false;
			this.isOver = false;
			this.params = options.params ?? {};
			this.agreed = options.cause?.agreed ?? /* @__PURE__ */ new Set();
			this.onEnd = options.onEnd;
			this.address = routeLocation.addressOf(path);
			this.spelling = routeLocation.pathIn(this.address);
			this.wanted = options.cause?.wanted ?? (this.isAtAddress() ? wantedInEntry() : void 0);
		}
		start() {
			const { signal } = this;
			if (signal.aborted) this.end();
			signal.addEventListener("abort", () => this.end());
			const result = runSteps(this.stepsToTheEnd(), signal, (stretch) => this.runStretch(stretch));
			if (!this.isOver) setWaiting(signal, true);
			return result;
		}
		runStretch(stretch) {
			const detached = () => runWithOwner(void 0, () => untracked(stretch));
			return withRedirects(this.depth, () => withExtras(void 0, detached));
		}
		end() {
			if (this.isOver) return;
			this.isOver = true;
			setWaiting(this.signal, false);
			this.onEnd?.(this.hasArrived);
			queueMicrotask(() => !isNavigating() && isRefreshDue() && refreshPage());
		}
		isAtAddress() {
			return this.spelling !== void 0 && isInAddress(this.spelling);
		}
		match() {
			return this.spelling === void 0 ? void 0 : match(this.spelling);
		}
		*stepsToTheEnd() {
			try {
				return yield* this.steps();
			} finally {
				if (!this.signal.aborted) restoreAddress();
				this.end();
			}
		}
		*steps() {
			const proposed = this.match();
			if (proposed && this.onlyChangesQuery(proposed)) return this.updatePage();
			const refusalToLeave = yield* askToLeave(proposed, keptLevels(proposed), this);
			if (refusalToLeave) return this.stop(refusalToLeave);
			const matches = this.match();
			if (!matches) {
				checks.noRoute?.(this.path);
				if (this.onEnd) printError(`No route matches "${this.path}".`);
				return null;
			}
			const refusalToEnter = yield* askToEnter(matches, this);
			if (refusalToEnter) return this.stop(refusalToEnter);
			if (!this.hasRoot(matches)) return null;
			stopRefresh();
			let kept, levels, loaded;
			do {
				kept = keptLevels(matches);
				levels = [...kept];
				for (const each of matches.slice(kept.length)) levels.push(new Level(each, levels.at(-1), retry));
				loaded = yield* loadLevels(levels, searchOf(this.spelling), this, this.signal);
				if (loaded instanceof Redirect) return this.stop(loaded);
				if (!this.hasRoot(matches)) return null;
			} while (keptLevels(matches).length < kept.length);
			const { failure } = loaded;
			if (failure && !failure.level.errorView) {
				if (current) throw failure.error;
				report(failure.error, "route");
			}
			for (const { definition } of levels.slice(kept.length)) {
				withExtras(this, () => definition.onBeforeRoute?.());
				if (this.signal.aborted) return;
			}
			return this.show(levels, kept.length, loaded);
		}
		hasRoot([{ route }]) {
			if (!needsRoot(route) || rootElementOf(route)) return true;
			const id = route.definition.root;
			printError(`Route "${this.path}" has no root: no element has the id "${id}".`);
			return false;
		}
		onlyChangesQuery(matches) {
			const { updatesPage } = this.options;
			const last = levelOfSamePage(matches);
			if (!last) return false;
			if (updatesPage === "always") return true;
			return last.takesProps && (updatesPage !== "changed" || this.spelling !== current.path);
		}
		stop(refusal) {
			if (refusal === true) return;
			const { onEnd, options } = this;
			const isRedirect = refusal instanceof Redirect;
			const lacksFragment = usesRealPaths() && this.isAtAddress() && !this.path.includes("#");
			const wanted = options.cause?.wanted ?? this.path + (lacksFragment ? location.hash : "");
			const replace = options.replace || this.isAtAddress() && (isRedirect || !current);
			const { route: path, ...rest } = isRedirect ? { route: refusal.path } : refusal;
			const cause = {
				wanted,
				agreed: isRedirect ? this.agreed : /* @__PURE__ */ new Set()
			};
			checkRedirects(path);
			this.onEnd = void 0;
			startNavigation(path, {
				...rest,
				replace,
				isLink: options.isLink,
				cause,
				onEnd: () => onEnd?.(false)
			});
		}
		changeAddress() {
			const replace = this.options.replace || usesRealPaths() && !current;
			return acceptAddress(this.address, replace, this.wanted, this.options.isLink);
		}
		becomeCurrent(levels) {
			const { params, wanted, spelling: path = "" } = this;
			for (const level of levels) level.setSearch(searchOf(path));
			hasVisitedEmptyPath ||= !path;
			this.hasArrived = true;
			setCurrent({
				levels,
				path,
				params,
				wanted
			});
		}
		updatePage() {
			const { levels, wanted } = current;
			const { onEnd, signal } = this;
			const fragment = location.hash;
			this.wanted ??= wanted;
			const revisited = this.changeAddress();
			this.becomeCurrent(levels);
			if (signal.aborted) return;
			causePass();
			this.onEnd = void 0;
			const refreshed = refreshPage();
			refreshed.then(onEnd);
			if (revisited) restorePosition(revisited, signal, refreshed);
			else if (usesRealPaths() && location.hash !== fragment) goToFragment();
			return componentOf(levels.at(-1).route) ?? null;
		}
		show(levels, keptCount, { data, failure }) {
			const { signal } = this;
			const first = levels[Math.min(keptCount, failure ? levels.indexOf(failure.level) : 1e400)];
			const { parent } = first;
			const root = needsRoot(levels[0].route) && rootElementOf(levels[0].route);
			const focused = document.activeElement;
			stopRefresh();
			if (root && !parent) endRootAt(root);
			if (signal.aborted) return;
			const revisited = this.changeAddress();
			if (parent) {
				parent.child = void 0;
				drawOutlet(parent);
				if (signal.aborted) return;
			}
			levels.forEach((level, depth) => level.child = levels[depth + 1]);
			for (const [level, value] of data) level.setData(value, searchOf(this.spelling));
			if (failure) failure.level.failure = failure;
			this.becomeCurrent(levels);
			if (signal.aborted) return;
			try {
				if (root) showLevel(first, this.options.attachDetector);
			} finally {
				if (current.levels === levels) {
					const hasTitle = followTitle(levels);
					causePass();
					checks.levelsShown?.(levels);
					markActiveLinks();
					arrive({
						level: first,
						hasTitle,
						focused,
						revisited,
						signal: currentNavigation()
					});
				}
			}
			return signal.aborted ? void 0 : componentOf(levels.at(-1).route) ?? null;
		}
	};
	function startNavigation(target, options = {}) {
		const path = trimSlash(String(target ?? ""));
		checks.navigation?.(path, options.cause?.wanted);
		checkRedirects(path);
		return new Navigation(path, options).start();
	}
	const awaitNavigation = (path, options) => new Promise((onEnd) => {
		try {
			startNavigation(path, {
				...options,
				onEnd
			});
		} catch (error) {
			onEnd(false);
			report(error, "route");
		}
	});
	function refreshPage() {
		const depth = redirects;
		return refresh(({ path }) => {
			const cause = {
				wanted: current.path,
				agreed: /* @__PURE__ */ new Set()
			};
			return withRedirects(depth, () => awaitNavigation(path, {
				replace: true,
				cause
			}));
		});
	}
	function reloadPage() {
		for (const level of current?.levels ?? []) level.mustReload = true;
		return refreshPage();
	}
	const retry = () => void reloadPage();
	const NOT_ROUTED = "[download],[rel~=external i],[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete]";
	function opensElsewhere(link) {
		const source = link.hasAttribute("target") ? link : document.querySelector("base[target]");
		return !/^(_self)?$/i.test(source?.getAttribute("target") ?? "");
	}
	function routedPathOf(link) {
		const address = usesRealPaths() && addressOfLink(link);
		if (!address || is(link, NOT_ROUTED) || opensElsewhere(link)) return;
		const page = withoutFragment(address);
		if (page !== address && page === withoutFragment(location.href)) return;
		const path = routeLocation.pathIn(address);
		if (path !== void 0 && match(path) && !lacksRoot(path)) return path + address.slice(page.length);
	}
	function hearClick(event) {
		const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
		if (!usesRealPaths() || defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return;
		const link = event.composedPath().find((node) => isElement(node) && is(node, "a[href],area[href]"));
		const path = link && !link.isContentEditable && routedPathOf(link);
		if (typeof path !== "string") return;
		event.preventDefault();
		const updatesPage = addressOfLink(link) === location.href ? "always" : void 0;
		attempt(() => void startNavigation(`/${path}`, {
			updatesPage,
			isLink: true
		}), "route");
	}
	function followClicks() {
		setRoutedLinkTest((link) => routedPathOf(link) !== void 0);
		addEventListener("click", hearClick);
	}
	function leadsAway(path, { isNew }) {
		if (path === current?.path || !match(path)) return false;
		if (usesRealPaths()) return true;
		const knowsEmptyPath = hasVisitedEmptyPath || !isNew && hasRouteForEmptyPath();
		return (!!location.hash || knowsEmptyPath) && (hasOwnRoute(path) || !findAnchor());
	}
	function needsView(path) {
		const route = match(path)?.[0].route;
		const root = route && rootElementOf(route);
		return !!root && (!rootAt(root) || levelsFrom(levelAt(root)).some(hasLostNodes));
	}
	function isNavigationDue(path, move, isOtherPage) {
		if (path === void 0 ? isOtherPage || usesRealPaths() : isOthersAddress()) return false;
		if (usesRealPaths() && (move.isNew || lacksRoot(path))) return false;
		return leadsAway(path ?? "", move) || isOtherPage && path === current?.path && needsView(path);
	}
	function settle(move, isOtherPage) {
		const path = pathInAddress();
		checks.addressChanged?.(path ?? "");
		if (isOtherPage && isSwapOverOtherRoute()) location.reload();
		else if (isNavigationDue(path, move, isOtherPage)) {
			setUnsettled(move);
			startNavigation(`/${path ?? ""}`);
			if (unsettled && !move.isNew) requestAnimationFrame(() => unsettled === move && restoreScroll(shownEntry()));
		} else if (unsettled) {
			setUnsettled(void 0);
			if (move.isNew) beginNavigation();
		}
	}
	function followVisit() {
		const path = pathInAddress();
		if (!current || path === void 0 || isNavigating() || !needsView(path)) return;
		attempt(() => void startNavigation(`/${path}`), "route");
	}
	function followMove(move) {
		noteAddressChange();
		if (withoutFragment(move.from.href) === withoutFragment(move.to.href)) settle(move, false);
		else queueMicrotask(() => attempt(() => settle(move, true), "route"));
	}
	function addRoute(pattern, definition) {
		define(pattern, definition);
		followHistory(followMove);
		addEventListener("mix:load", followVisit);
		followClicks();
		storeScrollOnLeaving();
	}
	function route(path, params, attachDetector) {
		const { root, component } = params ?? {};
		if (typeof root === "string" && hasView(component)) return void addRoute(path, params);
		return startNavigation(path, {
			params,
			attachDetector,
			updatesPage: "changed"
		});
	}
	async function whenRendered(ended) {
		const result = await ended;
		await nextTick();
		return result;
	}
	function navigate(path = "", options = {}) {
		const { replace, query } = options;
		checks.navigateOptions?.(options);
		return whenRendered(awaitNavigation(withQuery(String(path), query), { replace }));
	}
	function setRouteQuery(changes, { replace } = {}) {
		const path = untracked(shownPath) + (usesRealPaths() ? location.hash : "");
		const options = {
			replace,
			params: current?.params,
			updatesPage: "always"
		};
		return whenRendered(awaitNavigation(`/${withQuery(path, changes)}`, options));
	}
	function reloadRoute() {
		return whenRendered(reloadPage());
	}
	function href(path = "", query) {
		return routeLocation.linkTo(withQuery(trimSlash(String(path)), query));
	}
	const isArray = Array.isArray;
	const isContainer = (value) => isArray(value) || isPlainObject(value);
	const shallowCopy = (container) => isArray(container) ? [...container] : { ...container };
	const asContainer = (value, isList) => isList ? isArray(value) ? value : [] : isPlainObject(value) ? value : {};
	const keysOf = (source) => Object.keys(source).filter((key) => key !== "__proto__");
	function member(source, key) {
		const found = source?.[key];
		return isFunction(found) && !Object.hasOwn(source, key) ? void 0 : found;
	}
	const parsePath = (path) => String(path).match(/[^.[\]]+/g) ?? [];
	function read(source, keys) {
		for (const key of keys) source = member(source, key);
		return source;
	}
	const holds = (container, key, item) => Object.is(container[key], item) && (item !== void 0 || key in container);
	function reuse(next, previous) {
		if (next === previous || !isContainer(previous)) return next;
		let count = 0;
		for (const key in next) {
			if (!holds(previous, key, next[key])) return next;
			count++;
		}
		return isArray(next) === isArray(previous) && count === Object.keys(previous).length ? previous : next;
	}
	const differs = (a, b) => a !== b && !Object.is(a, b);
	function demand(isValid, wanted) {
		if (!isValid) throw new TypeError(`A logic block needs ${wanted}.`);
	}
	function parseDependencies(fn, paths) {
		demand(isFunction(fn) && isArray(paths), "a function and then an array of paths");
		return paths.map(parsePath);
	}
	function callHandler(handle, update, oldValue) {
		const result = handle(update.latest(), update, oldValue);
		if (result) attempt(() => result, "handler");
	}
	function checkHandler(fn) {
		demand(isFunction(fn), "a function for a handler, and from the setup of one");
		return fn;
	}
	const isHandler = (value) => isFunction(value) && "$handler" in value;
	function wrapHandler(setup) {
		checkHandler(setup);
		return Object.assign(() => checkHandler(setup()), { $handler: true });
	}
	function createHandler(fn) {
		checkHandler(fn);
		return wrapHandler(() => fn);
	}
	function onCreateHandler(fn) {
		checkHandler(fn);
		return wrapHandler(() => {
			let passes = 0;
			return (...args) => passes++ || fn(...args);
		});
	}
	function memoHandler(fn, paths) {
		const dependencies = parseDependencies(fn, paths);
		return wrapHandler(() => {
			let seen = [];
			return (value, update, oldValue) => {
				const before = seen;
				seen = dependencies.map((keys) => read(value, keys));
				return seen.some((input, index) => differs(input, before[index])) && fn(...seen, update, value, oldValue);
			};
		});
	}
	function composeHandlers(...items) {
		items.forEach(checkHandler);
		return wrapHandler(() => {
			const handlers = items.map((item) => isHandler(item) ? item() : item);
			return (value, update, oldValue) => {
				const relay = "latest" in update ? update : Object.assign((changes) => value = update(changes), { latest: () => value });
				for (const handle of handlers) callHandler(handle, relay, oldValue);
			};
		});
	}
	const definitionOf = (entry) => typeof entry === "function" ? entry.$block : void 0;
	const isBlock = (value) => !!definitionOf(value);
	const FEW_MEMBERS = 32;
	let views;
	function registerView(view, source) {
		(views ??= /* @__PURE__ */ new WeakMap()).set(view, source);
	}
	function snapshot(data, stored) {
		return views && isContainer(data) ? replaceViews(data, stored, /* @__PURE__ */ new Map()) : data;
	}
	function replaceViews(data, stored, results) {
		const known = views.get(data)?.data() ?? results.get(data);
		if (known) return known;
		const keys = isArray(data) ? void 0 : Object.keys(data);
		const count = (keys ?? data).length;
		let result = data;
		let isNoted = count > FEW_MEMBERS;
		if (isNoted) results.set(data, data);
		for (let index = 0; index < count; index++) {
			const key = keys ? keys[index] : index;
			const item = data[key];
			if (typeof item !== "object") continue;
			const storedItem = stored?.[key];
			if (item === storedItem || key === "__proto__" || !isContainer(item)) continue;
			if (!isNoted) results.set(data, data);
			isNoted = true;
			const replaced = descend("Objects", () => replaceViews(item, storedItem, results));
			if (replaced === item) continue;
			if (result === data) results.set(data, result = shallowCopy(data));
			result[key] = replaced;
		}
		return result;
	}
	function updateArray(atIndex, item) {
		demand(Number.isInteger(+atIndex) && atIndex >= 0, `an array position, not ${atIndex}`);
		const items = Array(+atIndex + 1).fill(void 0);
		items[+atIndex] = item;
		return Object.defineProperty(items, "$update", { value: true });
	}
	function placeAt(current, [key, ...rest], item) {
		if (key === void 0) return item;
		const inner = placeAt(member(current, key), rest, item);
		return !isPlainObject(current) && +key >= 0 ? updateArray(+key, inner) : { [key]: inner };
	}
	function resolveChanges(changes, current) {
		const partial = (isFunction(changes) ? changes(current) : changes) ?? {};
		const kind = Object.prototype.toString.call(partial);
		demand(kind === "[object Object]", `its changes as an object, not ${kind.slice(8, -1)}`);
		return partial;
	}
	function merge(current, change, scheme, previous, writableCopy, ancestors = []) {
		if (change === void 0 || change === current) return current;
		const block = definitionOf(scheme);
		if (block) {
			change = { ...resolveChanges(change, previous) };
			scheme = block.scheme;
		}
		const isList = isArray(change);
		const isPositional = isList && "$update" in change;
		if (!(isList ? isPositional || isArray(scheme) : isPlainObject(change)) || ancestors.includes(change)) return snapshot(change, current);
		const changes = change;
		const base = asContainer(current, isList);
		let result = writableCopy ?? base;
		let keys;
		if (isPositional) keys = [String(changes.length - 1)];
		else if (isList) {
			const { length } = scheme;
			const head = Array.from({ length }, (_, index) => base[index]);
			result = asContainer(head.concat(snapshot(changes.slice(length))), true);
			keys = keysOf(changes.slice(0, length));
		} else keys = keysOf(changes);
		if (ancestors.push(change) > 500) throw tooDeep("Objects");
		for (const key of keys) {
			const item = merge(member(base, key), changes[key], member(scheme, key), member(previous, key), void 0, ancestors);
			if (item === void 0 || holds(base, key, item)) continue;
			if (result === base) result = shallowCopy(base);
			result[key] = item;
		}
		ancestors.pop();
		return isList && !isPositional ? reuse(result, current) : result;
	}
	function reducer($reducer) {
		const call = (draft, oldValue, path, link) => {
			const keys = parsePath(path);
			return $reducer(read(draft, keys), draft, oldValue, keys, path, link);
		};
		return Object.assign(call, { $reducer });
	}
	const isFieldReducer = (value) => isFunction(value) && "$reducer" in value;
	function createFieldReducer(fn) {
		demand(isFunction(fn), "a function for a reducer");
		return reducer((_own, draft, oldValue, _keys, path, link) => fn(draft, oldValue, path, link));
	}
	function value(fallback) {
		return reducer((own, draft, oldValue) => oldValue || own !== void 0 ? own : isFunction(fallback) ? fallback(draft) : fallback);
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
			if (!isStale) return own;
			inputs.push(own, draft);
			return fn(...inputs);
		});
	}
	const fields = ((fn, paths) => derive(fn, paths));
	const memo = ((fn, paths) => derive(fn, paths, true));
	function reduce(fn) {
		demand(isFunction(fn), "a function for a reducer");
		return reducer((own, draft) => fn(draft, own));
	}
	function option(fallback, allowed) {
		demand(isArray(allowed), "an array of the values that an option allows");
		return reducer((own, _draft, oldValue, keys) => {
			if (allowed.includes(own)) return own;
			const previous = read(oldValue, keys);
			return oldValue && allowed.includes(previous) ? previous : fallback;
		});
	}
	function compile(scheme, link, nest) {
		let draft;
		let oldValue;
		function compileGroup(group, groupKeys, writeToParent) {
			let target;
			let isCopy;
			let lastWritten = "";
			const steps = keysOf(group).map((key) => {
				const entry = group[key];
				const keys = [...groupKeys, key];
				const path = keys.join(".");
				const block = definitionOf(entry);
				const write = (result) => {
					if (holds(target, key, result)) return;
					if (!isCopy) writeToParent(target = shallowCopy(target));
					isCopy = true;
					target[lastWritten = key] = result;
				};
				if (isFieldReducer(entry)) {
					const calculate = entry.$reducer;
					return () => {
						const own = member(target, key);
						const result = calculate(own, draft, oldValue, keys, path, link);
						if (own === void 0 || !Object.is(result, own)) write(result);
					};
				}
				if (block) {
					let run;
					return (previous) => {
						const before = member(previous, key);
						run ??= nest(block, keys);
						write(descend("Schemes", () => run(member(target, key) ?? before, before)));
					};
				}
				if (isContainer(entry)) {
					const evaluate = descend("Schemes", () => compileGroup(entry, keys, write));
					return (previous) => write(evaluate(member(target, key), member(previous, key)));
				}
				return () => write(isFunction(entry) ? entry() : entry);
			});
			return (merged, previous, isUnshared = false) => {
				isCopy = isUnshared;
				writeToParent(target = asContainer(merged, isArray(group)));
				for (const step of steps) step(previous);
				return differs(member(target, lastWritten), member(previous, lastWritten)) ? target : reuse(target, previous);
			};
		}
		const evaluate = compileGroup(scheme, [], (root) => draft = root);
		return (merged, previous, isUnshared) => evaluate(merged, oldValue = previous, isUnshared);
	}
	function createRunner({ scheme, setup }, updateLater) {
		const handle = setup && checkHandler(setup());
		let isEvaluating;
		let hasUpdated;
		let updatedFields;
		const link = (keys, changes) => read(update(placeAt(runner.value, keys, changes)), keys);
		const evaluateScheme = compile(scheme, link, (child, keys) => createRunner(child, (changes) => link(keys, changes)).run);
		function evaluate(draft, isUnshared) {
			if (isEvaluating) throw new Error("A logic block was updated from its own reducer or a nested handler.");
			isEvaluating = true;
			try {
				const result = evaluateScheme(draft, runner.value, isUnshared);
				runner.writableCopy = isUnshared ? draft : void 0;
				return runner.value = result === runner.writableCopy ? { ...result } : result;
			} finally {
				isEvaluating = false;
			}
		}
		function update(changes) {
			if (!runner.isInPass) return updateLater(changes);
			const partial = resolveChanges(changes, runner.value);
			const result = evaluate(merge(runner.value, partial, scheme, runner.value));
			hasUpdated = true;
			if (updatedFields) for (const key of keysOf(partial)) updatedFields.add(key);
			return result;
		}
		function runPasses(oldValue) {
			updatedFields = void 0;
			for (let pass = 1; pass <= 100; pass++) {
				const { value } = runner;
				if (pass > 50) updatedFields ??= /* @__PURE__ */ new Set();
				hasUpdated = false;
				callHandler(handle, runner.update, oldValue);
				if (!hasUpdated) return;
				oldValue = value;
			}
			const names = [...updatedFields].join(", ") || "no field";
			report(/* @__PURE__ */ new Error(`A handler kept updating (${names}): stopped after 100 passes.`), "handler");
		}
		const runner = {
			update: Object.assign(update, { latest: () => runner.value }),
			run(draft, previous, isUnshared) {
				runner.value = previous;
				const result = evaluate(draft, isUnshared);
				if (!handle) return result;
				runner.isInPass = true;
				try {
					runPasses(previous);
					return runner.value === result ? result : reuse(runner.value, previous);
				} catch (error) {
					runner.value = previous;
					runner.writableCopy = void 0;
					throw error;
				} finally {
					runner.isInPass = false;
				}
			}
		};
		return runner;
	}
	var ViewHandler = class ViewHandler {
		constructor(store, keys, isList) {
			this.store = store;
			this.keys = keys;
			this.isList = isList;
			this.view = keepRaw(new Proxy(asContainer(void 0, isList), this));
			registerView(this.view, this);
		}
		data() {
			return asContainer(read(this.store.read(), this.keys), this.isList);
		}
		trackedData() {
			this.store.track();
			return this.data();
		}
		send(change) {
			this.store.send(placeAt(this.store.read(), this.keys, change));
		}
		editArray(edit) {
			const copy = [...this.data()];
			const result = edit(copy);
			this.send(copy);
			return result === copy ? this.view : result;
		}
		wrap(key, item) {
			if (!isContainer(item) || key === "__proto__") return item;
			const children = this.children ??= Object.create(null);
			if (children[key]?.isList !== isArray(item)) children[key] = new ViewHandler(this.store, [...this.keys, key], isArray(item));
			return children[key].view;
		}
		get(_target, key) {
			if (this.isList && ARRAY_MUTATORS.includes(key)) return (...args) => this.editArray((copy) => copy[key](...args));
			if (this.isList && ARRAY_SEARCHES.includes(key)) return (...args) => this.trackedData()[key](...snapshot(args));
			return this.wrap(key, this.trackedData()[key]);
		}
		set(_target, key, item) {
			if (key === "__proto__") return true;
			const data = snapshot(item, this.data()[key]) ?? null;
			if (this.isList) this.editArray((copy) => copy[key] = data);
			else this.send({ [key]: data });
			return true;
		}
		deleteProperty(target, key) {
			return this.set(target, key);
		}
		has(_target, key) {
			return key in this.trackedData();
		}
		ownKeys() {
			return Reflect.ownKeys(this.trackedData());
		}
		getOwnPropertyDescriptor(_target, key) {
			const data = this.trackedData();
			if (!Object.hasOwn(data, key)) return;
			const isOrdinary = !this.isList || key !== "length";
			return {
				value: this.wrap(key, data[key]),
				writable: true,
				enumerable: isOrdinary,
				configurable: isOrdinary
			};
		}
		defineProperty() {
			return false;
		}
		preventExtensions() {
			return false;
		}
	};
	const createView = (store) => new ViewHandler(store, [], false).view;
	function createInstance(definition, initialValue, options) {
		const { scheme } = definition;
		let updateParent;
		let view;
		const runner = createRunner(definition, (changes) => {
			const result = instance(changes);
			updateParent?.(runner.value);
			return result;
		});
		function instance(changes, childPath, link) {
			if (runner.isInPass) return runner.update(changes);
			if (isFunction(link)) updateParent = (value) => link(parsePath(childPath), value);
			const partial = resolveChanges(changes, runner.value);
			const { value: previous, writableCopy } = runner;
			runner.writableCopy = void 0;
			const draft = merge(previous ?? merge({}, { ...resolveChanges(initialValue, previous) }, scheme), { ...partial }, scheme, previous, writableCopy);
			let result = runner.run(draft, previous, previous && draft !== previous);
			if (result === previous) result = { ...result };
			else if (previous) triggerKey(runner, "value");
			runner.value = result;
			if (previous) options?.handleUpdate?.(result);
			return result;
		}
		const send = (changes) => untracked(() => instance(changes));
		return Object.defineProperty(instance, "state", { get() {
			if (!runner.value) send();
			return view ??= createView({
				read: () => runner.value,
				track: () => trackKeyEverywhere(runner, "value"),
				send
			});
		} });
	}
	function Block(scheme, handler) {
		demand(isPlainObject(scheme), "a plain object for its scheme");
		const $block = {
			scheme,
			setup: handler && checkHandler(handler)
		};
		const factory = (initialValue, options) => createInstance($block, initialValue, options);
		return Object.assign(factory, { $block });
	}
	function schemeOf(source) {
		const scheme = definitionOf(source)?.scheme ?? source;
		demand(isPlainObject(scheme), "a factory or a scheme to start from");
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
	function extend(...sources) {
		return combine(sources);
	}
	function copy(factory) {
		return combine([factory], definitionOf(factory)?.setup);
	}
	function inherit(parent, extension, handler) {
		const own = handler;
		demand(own === void 0 || isHandler(own), "a handler made by a creator such as createHandler");
		const inherited = definitionOf(parent)?.setup;
		return combine([parent, extension], inherited && own ? composeHandlers(wrapHandler(inherited), own) : inherited ?? own);
	}
	function withHandler(source, handler) {
		try {
			schemeOf(source);
		} catch (error) {
			report(error, "withHandler");
			return source;
		}
		return combine([source], handler);
	}
	const registry = () => shared("blocks", () => ({
		records: /* @__PURE__ */ new Map(),
		conf: { assets: {} },
		middleware: []
	}));
	const blockError = (name, problem) => /* @__PURE__ */ new Error(`Block "${String(name)}" ${problem}.`);
	function check(isValid, name, problem) {
		if (!isValid) throw blockError(name, problem);
	}
	function createRecord(name) {
		const holder = { state: null };
		let writers = 0;
		const refuse = (key) => {
			printWarning(`Block "${name}" ignored a write to its state outside setState:`, key);
			return true;
		};
		const readOnly = createWrapper({
			refuses: refuse,
			isReadOnly: true
		});
		const writable = createWrapper({
			refuses: (key) => !writers && refuse(key),
			unlocks: (view) => readOnly(toRaw(view)) === view
		});
		return {
			read: () => readOnly(holder).state,
			async write(task) {
				writers++;
				try {
					const result = task(writable(holder));
					if (isThenable(result)) await result;
				} finally {
					writers--;
				}
			},
			listeners: /* @__PURE__ */ new Set(),
			methods: /* @__PURE__ */ new Map(),
			relatedTo: [],
			reliesOn: []
		};
	}
	function recordOf(name) {
		check(typeof name === "string", name, "needs a string for its name");
		const { records } = registry();
		if (!records.has(name)) records.set(name, createRecord(name));
		return records.get(name);
	}
	const forEveryName = (call) => new Proxy(Object.freeze({}), { get: (_target, name) => typeof name === "string" ? (...args) => call(name, args) : void 0 });
	function register(block, functions, add, remove) {
		const registrations = Object.entries(functions).map(([name, fn]) => {
			check(isFunction(fn), block, `needs a function for "${name}"`);
			return {
				name,
				fn
			};
		});
		registrations.forEach(add);
		return (only) => {
			const chosen = registrations.filter(({ name }) => only === void 0 || name === only);
			if (only !== void 0 && !chosen.length) printWarning(`Block "${block}" has a remover that was not given this name:`, only);
			chosen.forEach(remove);
		};
	}
	function listen(block, functions) {
		const { listeners } = recordOf(block);
		return stopWithOwner(register(block, functions, (listener) => listeners.add(listener), (listener) => listeners.delete(listener)));
	}
	function emit(block, trigger, name, args) {
		const { listeners } = recordOf(block);
		for (const listener of [...listeners]) if (listener.name === name && listeners.has(listener)) attempt(() => untracked(() => listener.fn.apply({ trigger }, args)), "listener");
	}
	function addMethods(block, functions) {
		const { methods } = recordOf(block);
		return register(block, functions, (method) => methods.has(method.name) ? report(blockError(block, `already has a method "${method.name}"`), "addMethods") : methods.set(method.name, method), (method) => methods.get(method.name) === method && methods.delete(method.name));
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
			if (isEntry) page.isFrozen = isFrozen;
		};
		return Object.freeze({
			isEntry,
			get conf() {
				return deepClone(page.conf);
			},
			config(conf) {
				if (!mayConfigure()) return;
				const assets = {
					...page.conf.assets,
					...conf.assets
				};
				page.conf = deepClone({
					...page.conf,
					...conf,
					assets
				});
			},
			use(middleware) {
				check(isFunction(middleware), name, "needs a function for a middleware");
				if (mayConfigure()) page.middleware.push(middleware);
			},
			freeze: setFrozen(true),
			unfreeze: setFrozen(false)
		});
	}
	function createWatcher(read) {
		let result;
		let callback;
		const subscription = new Effect(() => attempt(() => {
			const previous = result;
			result = subscription.read(read);
			return callback?.(result, previous);
		}, "watcher"));
		const unwatch = stopWithOwner(() => {
			callback = void 0;
			subscription.stop();
		});
		try {
			result = subscription.read(read);
		} catch (error) {
			unwatch();
			throw error;
		}
		return {
			do(next) {
				callback = next;
				return unwatch;
			},
			unwatch
		};
	}
	function createHandle(name, trigger, isOwner) {
		const record = recordOf(name);
		function readyState() {
			const state = untracked(record.read);
			check(state, name, "has no state yet: initState comes first");
			return state;
		}
		async function write(action, setter) {
			check(action, name, "needs a description of the change as the first argument of setState");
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
				throw blockError(name, "cannot have its state assigned: use setState");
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
			listenEvents: (listeners) => listen(name, listeners)
		});
	}
	const moduleFailures = /* @__PURE__ */ new Map();
	const RUNNABLE_TYPE = /^(module|.*(java|ecma)script)?$/i;
	function createElement(tag, properties) {
		const element = document.createElement(tag);
		for (const [key, value] of Object.entries(properties)) {
			if (value === void 0) continue;
			if (/^(text(Content)?|inner(Text|HTML))$/.test(key)) element.textContent = trusted$1().createScript(value);
			else {
				const vetted = key === "src" ? trusted$1().createScriptURL(value) : value;
				if (!(key in element && Reflect.set(element, key, vetted))) writeAttribute(element, key, value);
			}
		}
		return element;
	}
	function renewScript(script, src = script.src) {
		const renewed = createElement("script", {
			src: src || void 0,
			text: script.text
		});
		for (const { name } of script.attributes) if (name !== "src") copyAttribute(renewed, script, name);
		if (script.nonce) renewed.nonce = script.nonce;
		return renewed;
	}
	function loadScript(item) {
		return new Promise((resolve, reject) => {
			let script = item;
			if (!isElement(item)) script = createElement("script", typeof item === "string" ? { src: item } : item);
			else if (script.isConnected) script = renewScript(script);
			const { src, type, noModule } = script;
			const failures = moduleFailures.get(src) ?? 0;
			if (failures) script.src = trusted$1().createScriptURL(`${src}#retry-${failures}`);
			script.addEventListener("load", () => resolve());
			script.addEventListener("error", () => {
				if (type === "module") moduleFailures.set(src, failures + 1);
				reject(/* @__PURE__ */ new Error(`Could not load the script ${src}`));
			});
			(document.body ?? document.head).append(script);
			if (!src || !RUNNABLE_TYPE.test(type.trim()) || noModule && type !== "module") resolve();
		});
	}
	async function loadLink(item) {
		document.head.append(isElement(item) ? item : createElement("link", typeof item === "string" ? {
			rel: "stylesheet",
			href: item
		} : item));
	}
	const isLibrary = (name) => name.startsWith("lib:");
	function startLink(ctx, item) {
		const loading = ctx.loadLink(item);
		attempt(() => loading, "loadLink");
	}
	async function loadAssets(ctx) {
		const { assets } = registry().conf;
		const entry = Object.hasOwn(assets, ctx.name) && deepClone(assets[ctx.name]);
		check(entry, ctx.name, "has no assets in the configuration");
		for (const item of entry.css ?? []) startLink(ctx, item);
		for (const item of entry.js ?? []) await ctx.loadScript(item);
	}
	async function runChain(ctx, [middleware, ...rest]) {
		let calls = 0;
		await middleware(ctx, async () => {
			check(!calls++, ctx.name, "has a middleware that called next twice");
			await runChain(ctx, rest);
		});
	}
	async function loadAfresh(name) {
		await runChain({
			name,
			get conf() {
				return deepClone(registry().conf);
			},
			loadScript,
			loadLink
		}, [...registry().middleware, loadAssets]);
		check(recordOf(name).isCreated || isLibrary(name), name, "was not created by loading it");
	}
	async function load(name) {
		const record = recordOf(name);
		if (record.isCreated) return;
		await (record.loading ??= loadAfresh(name).catch((error) => {
			record.loading = void 0;
			throw error;
		}));
	}
	async function activate(name, trail) {
		const record = recordOf(name);
		if (!record.activation) {
			const path = [...trail, name];
			const circle = path.slice(path.indexOf(name)).join("->");
			check(!trail.includes(name), name, `relies on itself: ${circle}`);
			await load(name);
			await Promise.all([...record.relatedTo, ...record.reliesOn].map(load));
			for (const other of record.reliesOn) await activate(other, path);
		}
		await (record.activation ??= Promise.resolve().then(async () => {
			const { onActivate } = record;
			await onActivate?.();
		}));
	}
	function createBlock(name) {
		const record = recordOf(name);
		check(!record.isCreated, name, "already exists");
		record.isCreated = true;
		registry().entry ??= name;
		const handles = /* @__PURE__ */ new Map();
		const addNamesTo = (list) => (names) => {
			check(Array.isArray(names), name, "needs an array of the blocks that it depends on");
			list.push(...names);
			return block;
		};
		const block = Object.assign(createHandle(name, name, true), {
			initState(state, isPrivate) {
				check(!untracked(record.read), name, "already has its state");
				check(isObject(state), name, "needs an object for its state");
				record.isPrivate = isPrivate;
				record.write((holder) => void (holder.state = state));
				return block;
			},
			addMethods: (methods) => addMethods(name, methods),
			connect(other) {
				if (!handles.has(other)) handles.set(other, createHandle(other, name));
				return handles.get(other);
			},
			relyOn: addNamesTo(record.reliesOn),
			relateTo: addNamesTo(record.relatedTo),
			onActivate(callback) {
				if (!record.onActivate) record.activation = void 0;
				record.onActivate = callback;
				return block;
			},
			load,
			activate: (other) => activate(other, []),
			async run(callback) {
				await callback(createEnv(name));
			}
		});
		return block;
	}
	async function fetchPage(url, get = fetch) {
		try {
			const response = await get(url);
			if (!response.ok) throw `status ${response.status}`;
			const address = new URL(response.redirected ? response.url : url, document.baseURI);
			return [parseDocument(await response.text()), address];
		} catch (cause) {
			throw new Error(`Could not load the page ${url} (${cause})`, { cause });
		}
	}
	function placeContent(page, url) {
		const fragment = /#(.+)/.exec(url)?.[1];
		const source = findAll(page, "[id]").find((element) => [idOf(element), encodeURI(idOf(element))].includes(fragment));
		if (!source) return false;
		const target = document.getElementById(idOf(source));
		if (target) target.replaceChildren(...source.childNodes);
		else (document.body ?? document.documentElement).append(source);
		return true;
	}
	async function insertPage(ctx, url, options) {
		const { filter = () => true, regardHtmlPathAsRoot } = options;
		const [page, address] = await fetchPage(url, options.fetch);
		const resolve = (path) => path ? new URL(regardHtmlPathAsRoot ? path.replace(/^\/(?!\/)/, "./") : path, address).href : "";
		const all = findAll(page, "script,link,style");
		const kept = all.filter((element) => !element.closest("noscript") && filter(element));
		for (const element of all) element.remove();
		const scripts = [];
		for (const element of kept) if (element.localName === "script") scripts.push(renewScript(element, resolve(element.getAttribute("src"))));
		else if (element.localName === "link") {
			const href = resolve(element.getAttribute("href"));
			if (href) element.setAttribute("href", href);
			startLink(ctx, element);
		} else document.head.append(element);
		const hasContent = placeContent(page, url);
		for (const script of scripts) await ctx.loadScript(script);
		return hasContent || kept.length > 0;
	}
	function loadHtml(options = {}) {
		return async (ctx, next) => {
			const { entries = {} } = options;
			ctx.loadHtml = (url) => insertPage(ctx, url, options);
			await (Object.hasOwn(entries, ctx.name) ? ctx.loadHtml(entries[ctx.name]) : next());
		};
	}
	const s = {
		CHANGE_STRATEGY_AUTOMATIC: 100,
		CHANGE_STRATEGY_MANUAL: 200,
		CHANGE_DETECTOR_ATTACHED: true,
		CHANGE_DETECTOR_DETACHED: false,
		DETACHED_SET_TIMEOUT,
		DETACHED_SET_INTERVAL,
		version: VERSION,
		route
	};
	function useAppBlockForIslands() {
		islandApps.create = (el, options) => runtimeOf(new AppBlock({
			...options,
			el,
			[IS_ISLAND]: true
		}));
	}
	function start(root = document) {
		useAppBlockForIslands();
		startIslands(root);
		startHypermedia(root);
		return startedRoots$1().get(root);
	}
	const drawings = /* @__PURE__ */ new WeakMap();
	const tops = /* @__PURE__ */ new Set();
	const knownTops = /* @__PURE__ */ new WeakSet();
	const forgetting = new FinalizationRegistry((ref) => tops.delete(ref));
	let running;
	function noteTop(m) {
		while (m.parent) m = m.parent;
		if (knownTops.has(m)) return;
		const ref = new WeakRef(m);
		knownTops.add(m);
		tops.add(ref);
		forgetting.register(m, ref);
	}
	function viewBehind(m, view, item) {
		if (!describeView(m)) return void 0;
		const level = levelAround(nearestOwner(m));
		if (level && (!m.parent || item === level)) return componentOf(level.route);
		return view === callView || view === viewOf$2 ? item : view;
	}
	function noteViewStart(m, view, item) {
		const last = drawings.get(m);
		const hadEffect = last?.hadEffect || last?.hasEffect;
		drawings.set(m, {
			view: viewBehind(m, view, item),
			read: /* @__PURE__ */ new Set(),
			hadEffect
		});
		noteTop(m);
		running = m;
	}
	function noteViewEnd(m, result) {
		drawings.get(m).result = result;
		running = void 0;
	}
	function currentPosition() {
		const owner = switchOwner(void 0);
		switchOwner(owner);
		return owner instanceof Mounted ? owner : void 0;
	}
	const runningView = () => running && running === currentPosition() && drawings.get(running).view ? running : void 0;
	function sourceAt(m) {
		const { view } = drawings.get(m) ?? {};
		return view ? String(isFunction(view) ? view : view.view) : "";
	}
	const elementAt = (m) => [...leavesOf(m).map(({ node }) => node), m.host].find(isElement);
	const memoryOf = (m) => m.part && m.value?.bindings ? m.state : [];
	function allPositions(enters = () => true) {
		const found = [];
		function visit(m) {
			if (!m?.part || !enters(m)) return;
			found.push(m);
			const holes = memoryOf(m).filter((each) => each instanceof Mounted);
			(/* @__PURE__ */ new Set([...m.children ?? [], ...holes])).forEach(visit);
		}
		for (const ref of tops) visit(ref.deref());
		return found;
	}
	function positionsAround(element) {
		const found = allPositions(({ node }) => !node || contains(node, element)).filter((m) => m.node);
		const isOutside = (a, b) => a.node === b.node ? 0 : contains(a.node, b.node) ? -1 : 1;
		return found.sort(isOutside);
	}
	const positionOf = (element) => positionsAround(element).at(-1);
	const PREFIX = "[blockframe]";
	const printed = /* @__PURE__ */ new Set();
	function describeElement(element) {
		const id = idOf(element);
		return `<${nameOf$2(element).toLowerCase()}${id ? `#${id}` : ""}>`;
	}
	function describeApp(element) {
		const app = element && appAt(element);
		if (!app?.el) return void 0;
		if (isComponentTag(app.el)) return `the component ${describeElement(app.el)}`;
		return `${app.el.hasAttribute("c-app") ? "the island" : "the app"}${app.name === "island" ? "" : ` "${app.name}"`} on ${describeElement(app.el)}`;
	}
	function describePlace(element, position) {
		let view;
		for (let m = position ?? null; m?.parent && !view; m = m.parent) view = drawings.get(m)?.view;
		return describeView(position, view) ?? describeApp(element) ?? (element && !position ? describeView(positionOf(element)) : void 0);
	}
	function warn(text, element, position) {
		const shown = element ?? (position && elementAt(position));
		const place = describePlace(shown, position);
		const message = `${PREFIX} ${place ? `In ${place}: ` : ""}${text}`;
		if (printed.has(message)) return;
		printed.add(message);
		printWarning(message, ...shown ? [shown] : []);
	}
	const waiting = [];
	function whenLoaded(check) {
		if (waiting.push(check) > 1) return;
		const runAll = () => DETACHED_SET_TIMEOUT(() => waiting.splice(0).forEach((each) => each()));
		if (document.readyState === "complete") runAll();
		else addEventListener("load", runAll, { once: true });
	}
	const ownDirectives = (element) => [...Reflect.get(Element.prototype, "attributes", element)].filter(({ name }) => name.startsWith("c-")).map(({ name, value }) => ({
		element,
		name,
		value
	}));
	const compiled = /* @__PURE__ */ new WeakMap();
	function noteCompiled(model) {
		compiled.set(model, ownDirectives(model));
		return compiled.get(model);
	}
	function directivesIn(root) {
		const models = /* @__PURE__ */ new Map();
		for (const m of allPositions()) {
			const memory = memoryOf(m);
			for (let at = 0; at < memory.length; at += 2) {
				const { node } = m.value.bindings[at / 2];
				if (compiled.has(node)) models.set(memory[at], node);
			}
		}
		return findWithPlaced(root, "*").flatMap((element) => compiled.get(models.get(element))?.map((each) => ({
			...each,
			element
		})) ?? ownDirectives(element));
	}
	const upFrom = (m) => m ? [m, ...upFrom(m.parent)] : [];
	function inspectCaller(inside) {
		const element = nearestCaller(inside);
		const caller = element && readCaller(element);
		if (!caller) return void 0;
		const { method, url, isExtended } = caller;
		const destination = destinationOf(caller);
		const triggers = namesTriggers(element) ? writtenTriggers(element) : defaultTriggers(element, isExtended);
		return {
			element,
			method,
			url: url && (parseUrl(url)?.href ?? url),
			target: destination && peek(destination.find),
			position: destination?.position,
			trigger: element.getAttribute("mix-trigger")?.trim() || triggers.map(({ type }) => type).join(" ")
		};
	}
	function presentValue({ attribute }, remembered, element) {
		if (remembered instanceof Effect) remembered = Reflect.get(remembered, "remembered");
		if (remembered instanceof Mounted) return leavesOf(remembered).map(({ node }) => node.textContent).join("");
		return typeof remembered === "symbol" && attribute ? Reflect.get(element, attribute) : remembered;
	}
	function holesOf(element, m) {
		const memory = Array.isArray(m.type) ? memoryOf(m) : [];
		return (memory.length ? m.value.bindings : []).flatMap((binding, index) => {
			const [node, remembered] = memory.slice(2 * index, 2 * index + 2);
			if ((binding.holds === "child" ? remembered.host : node) !== element) return [];
			const written = /([^\s"']+)\s*=\s*["']?$/.exec(m.type[binding.index] ?? "")?.[1];
			return {
				name: binding.holds ? "content" : written ?? binding.attribute ?? "attributes",
				value: presentValue(binding, remembered, element)
			};
		});
	}
	const HAS_VALUE = /^c-(text|html|show|bind|model|trap|if|ifnot|else-if|key)([:.]|$)/;
	function directivesOf(element, scope) {
		const evaluate = (expression) => {
			try {
				return toRaw(compileExpression(expression)(atElement(scope, element)));
			} catch (error) {
				return error;
			}
		};
		return directivesIn(element).filter((each) => each.element === element && each.name !== "c-app").map(({ name, value: expression }) => HAS_VALUE.test(name) ? {
			name,
			expression,
			value: evaluate(expression)
		} : {
			name,
			expression
		});
	}
	function islandProps(root, data) {
		if (isComponentTag(root)) return Object.fromEntries(Object.keys(readProps(root).values).map((key) => [key, data[key]]));
		const island = islands.get(root);
		if (!island?.definition) return void 0;
		return Object.fromEntries([...island.sent].map(([key, text]) => [key, text && JSON.parse(text)]));
	}
	function inspectApp(element, positions) {
		const app = appAt(element);
		const runtime = app && runtimeOf(app);
		if (!runtime) return void 0;
		const scope = upFrom(positions.at(-1)).map((m) => (drawings.get(m)?.result)?.input).find((each) => each?.app === app) ?? runtime.scope;
		return {
			name: describePlace(element),
			data: app.data,
			props: islandProps(runtime.app.el, app.data),
			variables: variablesOf(scope),
			bindings: directivesOf(element, scope)
		};
	}
	function stateReadAt(positions) {
		const read = positions.flatMap((m) => [...drawings.get(m)?.read ?? []]);
		const inner = new Set(read.flatMap((target) => Object.values(Object.getOwnPropertyDescriptors(target)).map(({ value }) => toRaw(value))));
		const outer = read.filter((target) => isPlainObject(target) && !inner.has(target));
		return Object.assign({}, ...outer.reverse());
	}
	function inspectView(element, positions) {
		const chain = upFrom(positions.at(-1));
		const depth = chain.findIndex((m) => m.part === componentPart$1 || isComponent(drawings.get(m)?.view));
		const own = depth < 0 ? chain : chain.slice(0, depth + 1);
		const holder = own.at(-1);
		const props = holder.part === componentPart$1 ? holder.state.props : void 0;
		const view = drawings.get(holder)?.view;
		return {
			name: describePlace(element, chain[0]),
			data: isComponent(view) ? view : stateReadAt(own),
			props: props && { ...props.proxy },
			bindings: [.../* @__PURE__ */ new Set([...positions, ...chain])].flatMap((m) => holesOf(element, m))
		};
	}
	function inspect(element) {
		if (!isObject(element) || !isElement(element)) throw new TypeError(`inspect() needs an element, not ${String(element)}.`);
		return untracked(() => {
			const positions = positionsAround(element);
			return {
				bindings: [],
				...!!describeView(positions.at(-1)) && !appAt(element)?.el?.isSameNode(element) ? inspectView(element, positions) : inspectApp(element, positions),
				caller: inspectCaller(element)
			};
		});
	}
	const words = (text) => text.split(" ");
	const bare = (description) => ({
		description,
		values: []
	});
	const EVENT_MODIFIERS = words("prevent stop once self outside window document capture passive debounce throttle ctrl shift alt meta camel dot");
	const COMMON_EVENTS = words("click dblclick submit input change focus blur focusin focusout keydown keyup mouseenter mouseleave pointerdown pointerup scroll toggle visible");
	const ATTRIBUTES = {
		"c-app": { description: "Makes the element an island. The value is its data, as in `{ open: false }`, or a name from `defineApp`." },
		"c-bind": {
			description: "`c-bind:name` sets that attribute to the expression. Alone, it binds each key of an object. `.prop` sets a property.",
			arguments: words("class style href src id value title disabled checked hidden aria-expanded aria-label"),
			modifiers: ["prop"]
		},
		"c-cloak": bare("Is removed after the first render. Pair it with `[c-cloak] { display: none }`."),
		"c-define": { description: "On a `<template>`: makes a component with this tag name, such as `star-rating`." },
		"c-effect": { description: "Runs statements now, and again after a change to what they read." },
		"c-else": bare("Keeps the element when no `c-if` or `c-else-if` just before it holds."),
		"c-else-if": { description: "Follows a `c-if`. Keeps the element if no branch before it holds and the expression is truthy." },
		"c-for": { description: "Repeats the element: `item in list`, `(item, index) in list` or `n in 3`." },
		"c-html": { description: "Sets raw HTML from the expression. Never give it what users wrote." },
		"c-if": { description: "Keeps the element while the expression is truthy." },
		"c-ifnot": { description: "Keeps the element while the expression is falsy." },
		"c-init": { description: "Runs statements once, when the element is in the page." },
		"c-key": { description: "Names a row of `c-for`, so that its element moves with it." },
		"c-model": {
			description: "Binds a field, or a component's `value`, to a path in the data, both ways.",
			modifiers: words("lazy trim number boolean debounce throttle")
		},
		"c-on": {
			description: "`c-on:event` runs statements for that event, which is `$event`. Modifiers and keys follow dots, as in `c-on:keydown.enter.prevent`.",
			arguments: COMMON_EVENTS,
			modifiers: EVENT_MODIFIERS
		},
		"c-pre": bare("Nothing inside the element is interpreted."),
		"c-preserve": bare("Renders and morphs leave the element alone. With an `id`, a visit carries it over alive."),
		"c-props": { description: "Beside `c-define`: the props and their defaults, as in `{ value: 0, max: 5 }`." },
		"c-ref": { description: "Makes the element `$refs.name`." },
		"c-show": {
			description: "Hides the element with `display: none` while the expression is falsy.",
			modifiers: ["important"]
		},
		"c-teleport": { description: "On a `<template>`: renders its content in the selector's element, with the names that hold here." },
		"c-text": { description: "Sets the element's text to the expression." },
		"c-transition": {
			description: "Animates `c-show`, `c-if` and `c-for`. Bare, it fades. A value such as `pop` sets classes such as `pop-enter-from`.",
			arguments: words("enter enter-start enter-end leave leave-start leave-end"),
			modifiers: words("collapse duration")
		},
		"c-trap": { description: "While the expression is truthy, keeps the focus inside and makes the rest of the page inert." },
		"mix-after": { description: "Puts the reply after the target. On an instruction, the value may be the target." },
		"mix-await": { description: "Disables the button and gives it this caption while the request is pending." },
		"mix-before": { description: "Puts the reply before the target. On an instruction, the value may be the target." },
		"mix-blur": bare("Sends the request when the element loses the focus."),
		"mix-boost": {
			description: "Sends the links and forms inside without a page load. `all` allows scripts that have no `mix-once` or `mix-rerun`.",
			values: words("true false all")
		},
		"mix-bottom": { description: "Puts the reply after the target's last child. On an instruction, the value may be the target." },
		"mix-check": { description: "On a field: a regular expression. If the value does not match, the field gets the class `mix-error` and nothing is sent." },
		"mix-confirm": { description: "Asks this question before the request is sent." },
		"mix-data": { description: "The selector of the form, field or group of fields to send." },
		"mix-default": { description: "Beside `mix-await`: the button's caption after the request." },
		"mix-delete": { description: "Sends a DELETE request to this URL." },
		"mix-disable": { description: "The selector of the controls to disable while the request is pending. Empty, it means `this`." },
		"mix-dispatch": { description: "On a `<template>` in a reply: fires this event after the swaps, with the template's text as `detail`." },
		"mix-error-target": { description: "The selector of the element that gets a reply from 400 up, but for a 422. It holds for the callers inside too." },
		"mix-fade-out": bare("Fades the element out over two seconds."),
		"mix-focus": bare("Sends the request when the element gains the focus."),
		"mix-from": { description: "The selector of the elements on which the triggers are heard." },
		"mix-function": { description: "On a `<template>` in a reply: calls this global function with the template's HTML." },
		"mix-get": { description: "Sends a GET request to this URL." },
		"mix-headers": { description: "More request headers, as a JSON object. Those of ancestors apply too." },
		"mix-hide": { description: "Beside `mix-on-url`: the selector of the elements to hide when this page shows." },
		"mix-json": bare("Sends the values as a JSON body."),
		"mix-morph": { description: "Changes the target to equal the reply, and keeps its elements, the focus and typed text. With `mix-update`, it morphs the children." },
		"mix-on-url": { description: "Marks the element as the page for this URL, which a caller then shows without a request." },
		"mix-once": bare("On a script: under visits, it runs the first time that it is seen."),
		"mix-patch": { description: "Sends a PATCH request to this URL." },
		"mix-post": { description: "Sends a POST request to this URL." },
		"mix-prefetch": {
			description: "On a link or around links: fetches a page when the pointer rests on its link.",
			values: words("true false")
		},
		"mix-push-url": {
			description: "Adds a history entry, for the request's URL or for this one.",
			values: words("true false")
		},
		"mix-put": { description: "Sends a PUT request to this URL." },
		"mix-redirect": { description: "On a `<template>` in a reply: goes to this URL." },
		"mix-replace": { description: "Puts the reply in place of the target. On an instruction, the value may be the target." },
		"mix-replace-url": {
			description: "Like `mix-push-url`, but changes the current history entry.",
			values: words("true false")
		},
		"mix-rerun": bare("On a script: it runs with each visit."),
		"mix-scripts": bare("Runs the scripts in this caller's replies."),
		"mix-scroll": {
			description: "After the swap, scrolls the target, or brings it into view.",
			values: words("top bottom show")
		},
		"mix-select": { description: "Uses only the elements of the reply that match this selector." },
		"mix-send": bare("Inside `mix-socket`: sends the values over the socket, as a JSON object."),
		"mix-show": { description: "Beside `mix-on-url`: the selector of the elements to show with this page." },
		"mix-socket": { description: "Holds a WebSocket to this URL, and applies each message as a reply." },
		"mix-stream": { description: "Listens to server-sent events from this URL, and applies each as a reply." },
		"mix-stream-hidden": bare("Keeps the stream open while its tab is hidden."),
		"mix-sync": { description: "A selector, then `drop`, `replace` or `queue`. Callers that name one element take turns." },
		"mix-target": {
			description: "The selector of the element that gets the reply. It may be `this`, or start with `closest`, `find`, `next` or `previous`.",
			values: words("this closest find next previous")
		},
		"mix-title": { description: "Beside `mix-on-url`: the document's title for this page." },
		"mix-top": { description: "Puts the reply before the target's first child. On an instruction, the value may be the target." },
		"mix-track": bare("In the head: if the elements with this attribute differ between two pages, the browser loads the new one."),
		"mix-transition": bare("Makes the change inside a view transition."),
		"mix-trigger": {
			description: "The events that send the request, with modifiers, as in `input.debounce.300`. Also `load`, `visible` and `every.2s`.",
			values: [
				...COMMON_EVENTS,
				"load",
				"every.2s"
			]
		},
		"mix-ttl": { description: "Removes the element after this time, as in `2000` or `2s`." },
		"mix-update": { description: "Puts the reply in place of the target's children, which is the default. On an instruction, the value may be the target." },
		"mix-vals": { description: "More values to send, as a JSON object. Those of ancestors apply too." },
		"mix-wait": { description: "The selector of an element that loses the class `mix-hidden` while the request is pending." }
	};
	function distance(a, b) {
		const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
		for (let i = 1; i <= a.length; i++) {
			const row = rows[i] = [i];
			for (let j = 1; j <= b.length; j++) {
				const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
				const exchanged = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : 1e400;
				row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, exchanged);
			}
		}
		return rows[a.length][b.length];
	}
	function nearest(name, known, limit = name.length > 4 ? 2 : 1) {
		let best;
		for (const candidate of known) {
			if (Math.abs(candidate.length - name.length) > limit) continue;
			const steps = distance(name.toLowerCase(), candidate.toLowerCase());
			if (steps > limit) continue;
			best = candidate;
			limit = steps - 1;
		}
		return best;
	}
	const suggest = (name) => name ? ` Did you mean "${name}"?` : "";
	const MISNAMED_EVENTS = /* @__PURE__ */ new Map([
		["hover", "mouseenter"],
		["doubleclick", "dblclick"],
		["keypressed", "keydown"]
	]);
	let browserEvents;
	function eventMeantBy(type, others = []) {
		const name = type.toLowerCase();
		if (isBrowserEvent(name) || others.includes(name)) return void 0;
		if (name.startsWith("on") && isBrowserEvent(name.slice(2))) return name.slice(2);
		if (MISNAMED_EVENTS.has(name)) return MISNAMED_EVENTS.get(name);
		browserEvents ??= Object.getOwnPropertyNames(HTMLElement.prototype).filter((key) => key.startsWith("on")).map((key) => key.slice(2));
		const meant = nearest(name, [...browserEvents, ...others], 1);
		return /[-:_]/.test(name) || name === `${meant}d` || name === `${meant}s` || name.length < 4 ? void 0 : meant;
	}
	const COMMON_KEYS = [
		"enter",
		"escape",
		"space",
		"tab",
		"backspace",
		"delete",
		"up",
		"down",
		"left",
		"right"
	];
	const MOMENTS = [
		"load",
		"visible",
		"every",
		"revealed",
		"intersect",
		"changed",
		"once",
		"consume"
	];
	function checkEventModifiers(place, findElement, parse) {
		try {
			parse();
		} catch (error) {
			const [, word] = /^"([^"]*)" in .* is (no|neither a) modifier/.exec(messageOf(error)) ?? [];
			if (!word) return;
			const meant = nearest(word, [
				...EVENT_MODIFIERS,
				"changed",
				...COMMON_KEYS
			]);
			warn(`"${word}" is no modifier of ${place}.${meant && meant !== word ? suggest(meant) : ` It has .${EVENT_MODIFIERS.join(", .")}, and keys after a key event.`}`, findElement());
		}
	}
	function checkTriggers(element, text) {
		const place = `mix-trigger="${text}"`;
		for (const word of text.split(/\s+|(?<!\.),/).filter((each) => /^[a-z]+(\.|$)/i.test(each))) {
			const [type] = word.split(".");
			const meant = eventMeantBy(type, MOMENTS);
			if (meant) warn(`"${type}" in ${place} is an event that browsers never fire.${suggest(meant)}`, element);
			checkEventModifiers(place, () => element, () => parseTrigger(word.replace(/\.changed\b/i, "")));
		}
	}
	const OTHER_NAMES$1 = /* @__PURE__ */ new Map([
		["mix-swap", "mix-replace, mix-morph, mix-top, mix-bottom, mix-before or mix-after"],
		["mix-include", "mix-data"],
		["mix-indicator", "mix-wait"],
		["mix-disabled-elt", "mix-disable"],
		["mix-preserve", "c-preserve"]
	]);
	function checkCallerAttribute(element, name) {
		if (name === "mix-trigger") checkTriggers(element, element.getAttribute(name));
		if (Object.hasOwn(ATTRIBUTES, name)) return;
		const advice = OTHER_NAMES$1.has(name) ? ` Use ${OTHER_NAMES$1.get(name)}.` : /^mix-(hidden|error|added|progress)$/.test(name) ? ` It is a class: write class="${name}".` : suggest(nearest(name, Object.keys(ATTRIBUTES))) || " Remove it, or start its name with data-.";
		warn(`"${name}" on ${describeElement(element)} is no attribute of the library, so it does nothing.${advice}`, element);
	}
	const idsIn = (root) => findAll(root, "[id]").map((element) => idOf(element));
	function adviseOnTarget(error, caller) {
		const [, selector] = /^The target "(.+)" matches no element/.exec(error.message) ?? [];
		if (!selector) return;
		const id = nearest(selector.replace(/^[#.]/, ""), idsIn(document));
		const advice = suggest(id && `#${id}`) || " The element must be in the page when the reply comes.";
		warn(`The target "${selector}"${caller ? ` of ${describeElement(caller)}` : ""} matches nothing, so the reply was not shown.${advice}`, caller);
	}
	function checkMorph(target, incoming) {
		for (const [root, where] of [[incoming, "the new markup"], [target, "the page"]]) {
			const seen = /* @__PURE__ */ new Set();
			const doubled = idsIn(root).find((id) => id && seen.size === seen.add(id).size);
			if (!doubled) continue;
			const element = findAll(target, "[id]").find((each) => idOf(each) === doubled) ?? target;
			return warn(`Two elements have the id "${doubled}" in ${where}, so the morph of ${describeElement(target)} cannot tell which is which. Give each an id of its own.`, element);
		}
	}
	const STANDS_ALONE = /^c-(app|define|props|pre|preserve)$/;
	const ownDirectivesAt = (element) => Object.keys(appAt(element)?.directives ?? {}).map((name) => name.toLowerCase());
	function checkDefinition(element) {
		if (!waiting$2().has(element)) return;
		const [name] = readAttribute(element);
		warn(`c-app="${name}" has not started: the page has loaded, and nothing has called defineApp('${name}', \u2026).${suggest(nearest(name, definitions().keys()))} Check that its script is on this page.`, element);
	}
	function checkParts(attribute, findElement) {
		const { name, argument, modifiers } = readUse(attribute, "");
		if (name === "on") {
			const meant = eventMeantBy(argument, ["visible", "hidden"]);
			if (meant) warn(`${attribute} listens for an event that browsers never fire.${suggest(meant)}`, findElement());
			const text = attribute.slice(5);
			return checkEventModifiers(attribute, findElement, () => parseTriggerName(text));
		}
		if (name === "bind" && argument === "key" && !findElement().localName.includes("-")) return warn("c-bind:key only sets an attribute. To name a row, write c-key.", findElement());
		const known = directiveNamed(name).modifiers;
		const unknown = known && modifiers.find((word) => !known.includes(word) && !/^\d/.test(word));
		if (!unknown) return;
		warn(`"${unknown}" in ${attribute} is no modifier of c-${name}.${suggest(nearest(unknown, known)) || (known.length ? ` It has .${known.join(", .")}.` : " Remove it.")}`, findElement());
	}
	function checkCompiled(model, { el }) {
		const names = noteCompiled(model).map(({ name }) => name);
		if (!el || !names.length) return;
		whenLoaded(() => {
			for (const name of names) if (directiveNamed(directiveNameIn(name) ?? "")?.compile) checkParts(name, () => findLike(model, name, el));
		});
	}
	function findLike(model, attribute, root) {
		const alike = findAll(root, "*").filter(({ localName }) => localName === model.localName);
		return alike.find((element) => element.hasAttribute(attribute)) ?? alike.find((element) => element.className === model.className) ?? root;
	}
	function checkDirective(element, attribute) {
		const name = directiveNameIn(attribute);
		const own = ownDirectivesAt(element);
		if (!name || own.includes(attribute)) return;
		const isInApp = !!appAt(element) || !!closest(element, islandSelector());
		if (directiveNamed(name)) {
			checkParts(attribute, () => element);
			if (attribute === "c-app") checkDefinition(element);
			if (isInApp || STANDS_ALONE.test(attribute) || closest(element, "[hidden]")) return;
			return warn(`${attribute} on ${describeElement(element)} is outside any island, so it does nothing. Put c-app on it, or on an element around it.`, element);
		}
		const defined = [...shared("directives", () => /* @__PURE__ */ new Map()).keys()];
		const known = [
			...Object.keys(ATTRIBUTES),
			...defined.map((each) => `c-${each}`),
			...own
		];
		if (known.includes(`c-${name}`)) return;
		const meant = (/^(on|bind)-./.test(name) ? `c-${name.replace("-", ":")}` : void 0) ?? nearest(`c-${name}`, known);
		if (isInApp || meant) warn(`"c-${name}" is no directive.${suggest(meant)} Add your own with defineDirective.`, element);
	}
	const firstData = /* @__PURE__ */ new WeakMap();
	let address;
	function noteAddress() {
		address = location.href;
	}
	const dataOf = ({ runtime }) => asJSON(toRaw(runtime.app.data));
	function noteFirstData(element) {
		const island = islands.get(element);
		if (island && !firstData.has(island)) firstData.set(island, dataOf(island));
	}
	function changedKeys(island) {
		const first = firstData.get(island) ?? island.sent;
		return [...dataOf(island)].flatMap(([key, text]) => first.has(key) && first.get(key) !== text ? key : []);
	}
	const isCopyOf = (live, incoming) => idOf(live) === idOf(incoming) && (!!idOf(live) || live.getAttribute("c-app") === incoming.getAttribute("c-app"));
	function checkSwap(target, position, content, submitted) {
		whenLoaded(noteAddress);
		if (address !== location.href) return;
		const incoming = findAll(content, "[c-app]");
		for (const island of incoming.length ? removedBy(target, position).flatMap(islandsIn) : []) {
			const { el } = island.runtime.app;
			const keys = !(submitted && (el.contains(submitted) || findAll(submitted, "*").includes(el))) && incoming.some((each) => isCopyOf(el, each)) ? changedKeys(island) : [];
			if (!keys.length) continue;
			const mend = position === "update" ? "mix-morph with mix-update" : "mix-morph in place of mix-replace";
			warn(`A swap has replaced the island with a new one, so it lost its state: ${keys.join(", ")}. To keep that, use ${mend}.`, el);
		}
	}
	const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
	const NUMBER = "blockframe-tag";
	const KEPT = /^(id|class|type|encoding)$/i;
	const isSelfClosed = ({ attributes }) => /(^|[\s"'\ufdd0])\/$/.test(attributes);
	function readTags(source) {
		const pattern = new RegExp(TAG_OR_COMMENT);
		const tags = [];
		const strays = [];
		const open = [];
		for (let match; match = pattern.exec(source);) {
			const [, isEnd, written, attributes] = match;
			if (!written) continue;
			const name = written.toLowerCase();
			if (isEnd) {
				const depth = open.map((tag) => tag.name).lastIndexOf(name);
				if (depth < 0) strays.push(name);
				else open.splice(depth)[0].hasEndTag = true;
				continue;
			}
			const tag = {
				name,
				attributes,
				nameEnd: match.index + 1 + name.length,
				around: [...open]
			};
			tags.push(tag);
			if (!VOID.test(name) && !isSelfClosed(tag)) open.push(tag);
			if (RAW_TEXT.test(name) && !isSelfClosed(tag)) pattern.lastIndex += source.slice(pattern.lastIndex).search(new RegExp(`</${name}|$`, "i"));
		}
		return [tags, strays];
	}
	function parseTags(source, tags, namespace) {
		function visit(parent, around) {
			for (const element of parent.children) {
				const tag = tags[Number(element.getAttribute(NUMBER) ?? NaN)];
				if (tag && !tag.element) Object.assign(tag, {
					element,
					parsedParent: around
				});
				visit(element instanceof HTMLTemplateElement ? element.content : element, tag ?? around);
			}
		}
		visit(parseHTML(tags.reduceRight((text, tag, at) => {
			const { nameEnd, attributes } = tag;
			const written = `${[...attributes.matchAll(ATTRIBUTE$1)].filter(([, name]) => KEPT.test(name)).map(([whole]) => ` ${whole}`).join("")} ${NUMBER}="${at}"`;
			const rest = (isSelfClosed(tag) ? "/" : "") + text.slice(nameEnd + attributes.length);
			return text.slice(0, nameEnd) + written + rest;
		}, source), namespace));
	}
	const isParsedInside = (tag, outer) => !!tag && (tag.parsedParent === outer || isParsedInside(tag.parsedParent, outer));
	function checkNesting(tags, strays) {
		for (const tag of tags) {
			const { name, element, around } = tag;
			if (!element) return [`The HTML parser dropped <${name}>, which cannot stand ${around.length ? `inside <${around.at(-1).name}>` : "at this place"}. Move it, or use another tag.`];
			if (isSelfClosed(tag) && element.namespaceURI === "http://www.w3.org/1999/xhtml" && !VOID.test(name)) return [`<${name} /> does not close itself in HTML, so what follows ends up inside it. Write <${name}></${name}>.`, tag];
			const left = around.filter((outer) => outer.hasEndTag && !isParsedInside(tag, outer)).at(-1);
			if (left) return [`The HTML parser moved <${name}> out of <${left.name}>, which cannot hold it. Change one of the two tags.`, tag];
		}
		if (strays.length) return [`</${strays[0]}> closes nothing, so the HTML parser dropped or replaced it. Remove it, or add its start tag.`];
	}
	const OTHER_SPELLINGS = /* @__PURE__ */ new Map([
		["className", "class"],
		["htmlFor", "for"],
		["defaultValue", "value"],
		["defaultChecked", "checked"]
	]);
	function checkAttributeName(name, hasHole, tag) {
		const isCustom = tag.name.includes("-");
		const rest = name.slice(1);
		if (OTHER_SPELLINGS.has(name) && !isCustom) return `"${name}" is no HTML attribute. Write "${OTHER_SPELLINGS.get(name)}".`;
		if (name[0] === "@" && (hasHole || !syntaxes.size)) return `"${name}" adds no listener. Write on${rest.split(".")[0]}=\${handler}.`;
		if (name[0] === "?") return `"${name}" is not needed, as false leaves an attribute out. Write ${rest}=\${value}.`;
		if (name === "key" && !isCustom) return `"key" on <${tag.name}> is only an attribute, and keeps no row with its item. In place of map, use each(items, (item) => item.id, (item) => html\`\u2026\`).`;
		const meant = hasHole && /^on./i.test(name) && !isCustom && eventMeantBy(name.slice(2));
		if (meant) return `"${name}" listens for an event that browsers never fire. Did you mean "on${meant}"?`;
	}
	const checkAttributeNames = (tag) => [...tag.attributes.matchAll(ATTRIBUTE$1)].flatMap(([whole, name]) => {
		const text = checkAttributeName(name, whole.includes("\uFDD0"), tag);
		return text ? [[text, tag]] : [];
	});
	function quote(strings) {
		const text = strings.join("${\u2026}").replace(/\s+/g, " ").trim();
		return `html\`${text.length > 80 ? `${text.slice(0, 80)}\u2026` : text}\``;
	}
	function findRendered(host, { element }) {
		const isAlike = (other) => other.localName === element.localName && ["id", "class"].every((name) => {
			const value = element.getAttribute(name);
			return value?.includes("\uFDD0") || other.getAttribute(name) === value;
		});
		return element && [...host.querySelectorAll("*")].find(isAlike);
	}
	const checked = /* @__PURE__ */ new WeakSet();
	function checkTemplate(strings, namespace, host) {
		if (!Array.isArray(strings) || checked.has(strings)) return;
		checked.add(strings);
		const source = strings.join("\uFDD0");
		const [tags, strays] = readTags(source);
		if (tags.some(({ name }) => name.includes("\uFDD0"))) return;
		parseTags(source, tags, namespace);
		const nesting = checkNesting(tags, strays);
		const position = currentPosition();
		for (const [text, tag] of [...nesting ? [nesting] : [], ...tags.flatMap(checkAttributeNames)]) afterRender(() => {
			const element = (tag && findRendered(host, tag)) ?? (isElement(host) ? host : void 0);
			warn(`${text} It is in ${quote(strings)}.`, element, position);
		});
	}
	const definedNames = (kind) => [...shared(kind, () => /* @__PURE__ */ new Map()).keys()];
	const wordPattern = (name, after = "") => new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}(?![\\w$])${after}`);
	function directivesAround(scope) {
		const root = framesOf(scope).at(-1).app.el;
		return root ? directivesIn(root) : [];
	}
	function warnAt(scope, name, text) {
		const own = scope.app.el;
		const directive = own && directivesIn(own).find(({ value }) => wordPattern(name).test(value));
		warn(text + (directive ? ` It is in ${directive.name}="${directive.value}".` : ""), directive?.element ?? elementOf$1(scope));
	}
	function isExpected(scope, name) {
		const assignment = wordPattern(name, "\\s*(\\?\\?|\\|\\|)?=(?![=>])|typeof\\s+" + name);
		return directivesAround(scope).some((directive) => (directive.name.startsWith("c-model") ? wordPattern(name) : assignment).test(directive.value));
	}
	const hasArrived = (scope, name) => framesOf(scope).some(({ app }) => has(toRaw(app.data), name) || has(app.methods, name));
	const nearestInReach = (scope, name) => nearest(name, namesInReach(scope).filter((each) => each !== name));
	const namesInReach = (scope) => framesOf(scope).flatMap((frame) => isNamedFrame(frame) ? [frame.variable] : [...Object.keys(toRaw(frame.app.data) ?? {}), ...Object.keys(frame.app.methods)]);
	function describeUnknown(scope, name) {
		if (hasArrived(scope, name) || isExpected(scope, name)) return void 0;
		if (name[0] === "$" && name.length > 1) {
			const magics = [...definedNames("magics"), "$event"];
			if (name === "$event") return "\"$event\" is known only in c-on.";
			if (magics.includes(name)) return void 0;
			return `"${name}" is no magic.${suggest(nearest(name, magics))} Add your own with defineMagic.`;
		}
		const meant = suggest(nearestInReach(scope, name));
		const global = has(globalThis, name) && Reflect.get(globalThis, name);
		if (global && !(global instanceof Element) && name !== "eval" && name !== "Function") return `"${name}" is in no scope, and the global of that name is hidden from expressions.${meant} To show it, call configure({ globals: ['${name}'] }), or give the script tag data-globals="${name}".`;
		return `"${name}" is in no scope, so it reads as undefined.${meant} Add it to the data, if only as null.`;
	}
	function isUsedInOnePlace(scope, name) {
		const pattern = wordPattern(name);
		const [text, ...others] = [...new Set(directivesAround(scope).map(({ value }) => value))].filter((each) => pattern.test(each));
		if (!text || others.length) return false;
		return text.split(pattern).length > 2 || !noted.get(scope.app)?.has(name);
	}
	function describeMade(scope, name) {
		const value = toRaw(appFrameOf(scope).app.data)[name];
		const meant = nearestInReach(scope, name);
		if (Number.isNaN(value) || typeof value === "string" && value.startsWith("undefined")) return `"${name}" is in no scope, so changing it started from undefined.${suggest(meant)} Add it to the data, with its first value.`;
		if (meant && name.length > 3 && isUsedInOnePlace(scope, name)) return `"${name}" is in no scope, so assigning it made a key that no other directive uses.${suggest(meant)} If it is meant, add it to the data.`;
	}
	const noted = /* @__PURE__ */ new WeakMap();
	function checkOnce(scope, name, describe) {
		const names = noted.get(scope.app) ?? /* @__PURE__ */ new Set();
		if (names.has(name)) return;
		noted.set(scope.app, names.add(name));
		whenLoaded(() => {
			const text = describe();
			if (text) warnAt(scope, name, text);
		});
	}
	function checkUnknownName(scope, name, use) {
		if (use === "read" || use === "target") checkOnce(scope, name, () => describeUnknown(scope, name));
	}
	function checkMadeName(scope, name) {
		whenLoaded(() => {
			const text = describeMade(scope, name);
			if (text) warnAt(scope, name, text);
		});
	}
	function checkUnknownFilter(scope, name) {
		checkOnce(scope, name, () => {
			const known = [
				...framesOf(scope).flatMap(({ app }) => Object.keys(app.filters)),
				...definedNames("filters"),
				"asHTML"
			];
			if (known.includes(name)) return void 0;
			return `"${name}" is no filter.${suggest(nearest(name, known))} Add your own with defineFilter.`;
		});
	}
	const OPTIONS = "root component load data error title children onCanDeactivate onActivationCheck onActivationFail onBeforeRoute authGuard authFail".split(" ");
	const OTHER_NAMES = [
		[/^(guard|beforeEnter|(on)?canActivate|onActivat(e|ion))$/i, "onActivationCheck"],
		[/^(beforeLeave|onBeforeLeave|canDeactivate|onDeactivate)$/i, "onCanDeactivate"],
		[/^(loader|resolve)$/, "data"],
		[/^(view|element|render)$/, "component"],
		[/^lazy$/, "load"],
		[/^(errorElement|onError)$/, "error"],
		[/^routes$/, "children"]
	];
	function checkRoute(route) {
		const { name, definition } = route;
		for (const key of Object.keys(definition).filter((each) => !OPTIONS.includes(each))) {
			const meant = OTHER_NAMES.find(([names]) => names.test(key))?.[1] ?? nearest(key, OPTIONS, key.length > 6 ? 2 : 1);
			if (!meant || meant in definition) continue;
			warn(`The route "${name}" has "${key}", which is no option${/Check|Guard|Deactivate/.test(meant) ? ", so it guards nothing" : ""}.${suggest(meant)}`, globalThis.document && rootElementOf(route));
		}
	}
	function checkNavigateOptions(options) {
		const known = ["replace", "query"];
		for (const key of Object.keys(isObject(options) ? options : {})) {
			if (known.includes(key)) continue;
			warn(`navigate() has no option "${key}".${suggest(nearest(key, known)) || " It has replace and query."}`);
		}
	}
	const linkTo = (path) => [...document.links].find((link) => link.href.endsWith(path) && path !== "");
	function warnOfNoRoute(path) {
		const names = routeNames();
		warn(`No route matches the path "${path}", so the page stays as it is.${suggest(nearest(path.split("?")[0], names)) || ` The routes are ${names.map((name) => `"${name}"`).join(", ") || "yet to be added"}. For a "not found" page, add ".*" last.`}`, linkTo(path));
	}
	function checkAddress(path) {
		if (path && !usesRealPaths() && !match(path) && !findAnchor() && !namesTop()) warnOfNoRoute(path);
	}
	function checkGuardAnswer(answer, path) {
		if (typeof answer !== "string" || !answer || answer === path) return;
		if (!/^#?\//.test(answer) && !hasOwnRoute(trimSlash(answer.replace(/^#/, "")))) return;
		const routes = match(path) ?? [];
		warn(`A guard on the way to the route "${routes.at(-1)?.route.name ?? path}" returned the path "${answer}". Any text counts as yes, so the user was let through. To send them there, return redirect('${answer}').`, routes[0] && rootElementOf(routes[0].route));
	}
	function checkOutlets(levels) {
		const check = () => {
			const level = levels.find(({ child, outlet, failure }) => child && !outlet && !failure);
			if (!level || !isShown(level) || !componentOf(levels.at(-1).route)) return;
			const element = nodesOf(level).find(isElement) ?? rootElementOf(levels[0].route);
			warn(`The route "${level.route.name}" has children, but its view has no outlet(), so they cannot show. Put \${outlet()} where they belong.`, element);
		};
		if (levels.length > 1) resourcesSettled().then(() => whenLoaded(check));
	}
	const ADD_ONS = [{
		names: /^x-(data|init|show|bind|on|text|html|model|for|if|effect|ref|transition|teleport)\b/,
		name: "Alpine",
		isLoaded: () => "Alpine" in globalThis || syntaxes.size > 0,
		file: "alpine"
	}, {
		names: /^(data-)?hx-/,
		name: "htmx",
		isLoaded: () => "htmx" in globalThis,
		file: "htmx"
	}];
	const missingAddOns = /* @__PURE__ */ new Set();
	function checkAddOn(element, name) {
		const addOn = ADD_ONS.find(({ names }) => names.test(name));
		if (!addOn || addOn.isLoaded() || missingAddOns.has(addOn.file)) return;
		missingAddOns.add(addOn.file);
		warn(`${name} on ${describeElement(element)} does nothing without the ${addOn.name} add-on. Load framework.${addOn.file}.min.js after the library, or use blockframe/${addOn.file}.`, element);
	}
	function checkShorthand(element, name) {
		if (!appAt(element) || ADD_ONS[0].isLoaded() || closest(element, "[c-pre],[c-preserve]")) return;
		warn(`"${name}" does nothing here. Write "${(name[0] === "@" ? "c-on:" : "c-bind:") + name.slice(1)}".`, element);
	}
	function checkElement(element) {
		const names = Element.prototype.getAttributeNames.call(element);
		const marked = names.filter((name) => /^((c|mix|x|hx|data-hx)-|[@:]\w)/.test(name));
		if (!marked.length || names.includes("c-pre") || !isActive(element)) return;
		for (const name of marked) if (name.startsWith("c-")) checkDirective(element, name);
		else if (name.startsWith("mix-")) checkCallerAttribute(element, name);
		else if (/^[@:]/.test(name)) checkShorthand(element, name);
		else checkAddOn(element, name);
	}
	const pending = /* @__PURE__ */ new Set();
	function scanPending() {
		const elements = new Set([...pending].flatMap((node) => findAll(node, "*")));
		pending.clear();
		for (const element of elements) {
			noteFirstData(element);
			checkElement(element);
		}
	}
	function scanLater(node) {
		if (!pending.size) whenLoaded(scanPending);
		pending.add(node);
	}
	function notice(records) {
		for (const { target, attributeName, addedNodes } of records) {
			if (/^(c|mix|x|hx)-/.test(attributeName ?? "")) scanLater(target);
			for (const node of addedNodes) if (isElement(node)) scanLater(node);
		}
	}
	const watched = /* @__PURE__ */ new WeakSet();
	function watchRoot(root) {
		if (watched.has(root)) return;
		watched.add(root);
		new MutationObserver(notice).observe(root, {
			subtree: true,
			childList: true,
			attributes: true
		});
		scanLater(root);
	}
	function holeSources({ raw }, source) {
		if (!raw || raw.length < 2) return void 0;
		const text = source.replace(/\r\n?/g, "\n");
		const opening = `\`${raw[0]}\${`;
		let start = text.indexOf(opening);
		if (start < 0) return void 0;
		start += opening.length;
		const holes = [];
		for (let index = 1; index < raw.length; index++) {
			const between = `}${raw[index]}${index < raw.length - 1 ? "${" : "`"}`;
			const end = text.indexOf(between, start);
			if (end < 0) return void 0;
			holes.push(text.slice(start, end).trim());
			start = end + between.length;
		}
		return holes;
	}
	const copies = /* @__PURE__ */ new Map();
	const shownCopies = /* @__PURE__ */ new WeakMap();
	function noteRead(target, key) {
		const m = runningView();
		if (m && isTracking()) drawings.get(m).read.add(target);
		noteCopy(target, key);
	}
	function noteCopy(target, key) {
		if (typeof key !== "string" || Array.isArray(target)) return;
		const value = Object.getOwnPropertyDescriptor(target, key)?.value;
		if (isTracking() || value === void 0 || isObject(value) || !/^[a-z_$][\w$]*$/i.test(key)) copies.delete(key);
		else copies.set(key, {
			target: new WeakRef(target),
			value
		});
	}
	function outerVariables(m, { source, input }) {
		const text = sourceAt(m);
		const holes = holeSources(source, text) ?? [];
		const head = text.slice(0, text.indexOf("`"));
		const readsNothing = !drawings.get(m).read.size;
		return holes.flatMap((hole, index) => {
			const isBare = /^[\w$]+$/.test(hole);
			if (!isBare && (!readsNothing || /=>|`|\bfunction\b/.test(hole))) return [];
			return (hole.replace(/(["']).*?\1/g, "").match(/(?<![\w$.])[\w$]+/g) ?? []).filter((name) => !head.split(/[^\w$]+/).includes(name)).map((name) => isBare ? [name, input[index]] : [name]);
		});
	}
	function noteShownCopies(m, result) {
		if (!copies.size || !(result instanceof PartValue) || !Array.isArray(result.source)) return;
		for (const [name, ...shown] of outerVariables(m, result)) {
			const copy = copies.get(name);
			const target = copy?.target.deref();
			if (!target || shown.length && shown[0] !== copy.value) continue;
			shownCopies.set(target, (shownCopies.get(target) ?? /* @__PURE__ */ new Map()).set(name, new WeakRef(m)));
		}
	}
	function checkChange(target, key) {
		const writer = runningView();
		if (writer) {
			const text = `The view changes ${Array.isArray(target) ? "a reactive array" : `"${String(key)}" in reactive state`} while it renders, which can make it render again without end. ${Array.isArray(target) ? "Sort or change a copy, such as [...items]." : "Move the write to a handler or an effect, or derive the value with computed()."}`;
			afterRender(() => warn(text, void 0, writer));
		}
		const reader = shownCopies.get(target)?.get(key)?.deref();
		if (!reader?.part) return;
		const { result } = drawings.get(reader);
		nextTick().then(() => {
			if (!reader.part || showsOtherValues(result, drawings.get(reader).result)) return;
			const name = String(key);
			warn(`"${name}" has changed, but the view shows a copy that was destructured or read outside it, and does not follow it. Read it inside the view, as in \${state.${name}} or \${props.${name}}.`, void 0, reader);
		});
	}
	function showsOtherValues(before, after) {
		const [old, now] = [before, after].map((result) => [result?.input].flat());
		return old.some((value, index) => Object(value) !== value && value !== now[index]);
	}
	function checkEffect() {
		const m = runningView();
		if (!m) return;
		const drawing = drawings.get(m);
		drawing.hasEffect = true;
		if (!drawing.hadEffect) return;
		const text = "Each render of the view makes a new effect, watcher or resource, and the old ones keep running. Make it once: in a component's set-up, or outside the view.";
		afterRender(() => warn(text, void 0, m));
	}
	function trace(text, ...elements) {
		if (configuration().trace) printInfo(`${PREFIX} ${text}`, ...elements.filter((each) => each instanceof Element));
	}
	const requests = /* @__PURE__ */ new WeakMap();
	function describeCause(source) {
		if (!(source instanceof Element)) return "a script, or a caller that has left the page";
		const request = requests.get(source);
		return request ? `${request} from ${describeElement(source)}` : describeElement(source);
	}
	function traceRequest({ element, options }, type, request) {
		const text = `${request.method} ${request.url}`;
		const cause = options ? "send()" : element.isConnected ? `${type} on ${describeElement(element)}` : "a script";
		requests.set(element, text);
		trace(`request: ${text}, caused by ${cause}`, element);
	}
	let latestPosition = "";
	function noteSwapPosition(position) {
		latestPosition = position;
	}
	function traceNavigation(path, redirectedFrom) {
		const { type, target } = window.event ?? {};
		const event = type && (target instanceof Element ? `${type} on ${describeElement(target)}` : type);
		trace(`navigation: "${path}", caused by ${redirectedFrom === void 0 ? event ?? "a script" : `a redirect from "${redirectedFrom}"`}`, target);
	}
	function traceEvents() {
		const listen = (type, hear) => addEventListener(type, hear, true);
		listen("mix:response", ({ detail, target }) => trace(`reply: ${detail.status}, to ${describeCause(target)}`, target));
		listen("mix:swap", ({ detail, target }) => trace(`swap: ${latestPosition} at ${describeElement(detail.target)}, caused by ${describeCause(target)}`, detail.target, target));
		listen("mix:visit", ({ detail, target }) => trace(`visit: ${detail.url}, caused by ${target instanceof Element ? describeElement(target) : "a script"}`, target));
		listen("popstate", () => trace(`history: ${location.href}, caused by Back, Forward or a new fragment`));
	}
	function checkAttribute(element, name, value, m) {
		if (!isPlainObject(value)) return;
		if (name === "class") checkClasses(element, value, m);
		else if (name === "style" && isFunction(globalThis.CSS?.supports)) checkStyle(element, value, m);
	}
	function checkClasses(element, value, m) {
		const key = Object.keys(value).find((each) => isFunction(value[each]));
		if (key === void 0) return;
		const text = `The class "${key}" of ${describeElement(element)} is given a function, so it is always on. Call the function, or make the whole value one: class=\${() => ({ \u2026 })}.`;
		afterRender(() => warn(text, element, m));
	}
	function checkStyle(element, value, m) {
		for (const [key, item] of Object.entries(value)) {
			const property = key.replace(/[A-Z]/g, "-$&").toLowerCase();
			if (!(typeof item === "number" || typeof item === "string" && /^[\d.]+$/.test(item)) || CSS.supports(property, `${item}`)) continue;
			const unit = [
				"px",
				"ms",
				"deg"
			].find((each) => CSS.supports(property, item + each));
			const text = `The style "${key}" of ${describeElement(element)} is a number with no unit, which the browser ignores. Add one, as in ${key}: '${item}${unit}'.`;
			if (unit) afterRender(() => warn(text, element, m));
		}
	}
	const CALL = /^[\w$.]+\([^]*\)$/;
	function checkListener(element, value, m, index = -1) {
		if (typeof value === "function" || value === null || !Array.isArray(m.type) || index < 0) return;
		const strings = m.type;
		let written;
		for (let at = m; at && !written; at = at.parent) written = holeSources(strings, sourceAt(at))?.[index];
		const isCall = !!written && CALL.test(written);
		if (value === void 0 ? !isCall : value === false) return;
		const name = /(\S+?)\s*=\s*["']?$/.exec(strings[index])?.[1];
		const call = isCall ? written : "handler()";
		const text = `${name}=\${${call}} calls the handler during the render, and gives ${describeElement(element)} its result. Pass a function: ${name}=\${() => ${call}}.`;
		afterRender(() => warn(text, element, m));
	}
	const ADVICE = [
		[/^Cannot render this Promise/, "A promise cannot be a child, so a view cannot be async either. Make a resource(() => promise) outside the view, and show its value."],
		[/^Cannot render this Object: it is no/, "A plain object cannot be a child. Show one of its properties, or JSON.stringify(object)."],
		[/^Cannot change the prop (".*"):/, "The prop $1 was written to, but props are read-only. Copy it into reactive state, or call a handler prop so that the parent changes it."]
	];
	function adviseOnError(error, element, m) {
		if (m && keepsErrors(m) && !ADVICE.some(([pattern]) => pattern.test(error.message))) afterRender(() => warn(`Its view has failed: ${error.message}`, element, m));
		for (const [pattern, advice] of ADVICE) {
			const match = pattern.exec(error.message);
			if (match) afterRender(() => warn(advice.replace("$1", () => match[1]), element, m));
		}
	}
	function checkKeys(list) {
		const seen = /* @__PURE__ */ new Set();
		for (const row of list.children ?? []) {
			const { key } = row;
			if (key === void 0 && list.part === eachPart && drawings.get(row)?.view) return warn(`The key function of each() gave undefined, so rows are matched by position. Return what tells the items apart, such as item.id, and see that each item has it.`, void 0, row);
			if (key != null && seen.has(key)) return warn(`Two rows of a list have the key "${String(key)}", so one may get the other's elements. Give each item a key of its own.`, void 0, row);
			seen.add(key);
		}
	}
	const changedLists = /* @__PURE__ */ new Set();
	function checkListAround({ parent }) {
		const list = parent?.part === eachPart ? parent : parent?.key !== void 0 && parent?.parent;
		if (!list || changedLists.has(list)) return;
		changedLists.add(list);
		afterRender(() => {
			changedLists.delete(list);
			if (list.part) checkKeys(list);
		});
	}
	const STORAGE_KEY = "blockframe-dev:page-load";
	function withStorage(task) {
		try {
			task(sessionStorage);
		} catch {}
	}
	function explain(url, reason, element) {
		const text = `The visit to ${url} became a page load: ${reason}.${reason.includes("mix-once") ? " Mark it mix-once or mix-rerun, or write mix-boost=\"all\"." : ""}`;
		warn(text, element);
		const keep = () => withStorage((storage) => storage.setItem(STORAGE_KEY, text));
		addEventListener("pagehide", keep, { once: true });
	}
	function hearActivation(event) {
		const source = event.composedPath().find(isElement);
		const element = source && closest(source, event.type === "click" ? "a[href],area[href]" : "form");
		const boost = element && closest(element, "[mix-boost]");
		if (!boost || event.defaultPrevented || isOff(boost.getAttribute("mix-boost"))) return;
		const written = element.getAttribute("href") ?? element.getAttribute("action") ?? "";
		const url = parseUrl(written);
		const isSwap = ["mix-target", "mix-select"].some((name) => setting({
			element,
			boost
		}, name));
		if (!url || url.origin !== location.origin || written[0] === "#" || isSwap) return;
		if (!opensElsewhere$1(element) && isLeftToPageLoad(boost)) explain(url.href, obstacleIn(shownPage(), false), element);
	}
	function watchVisits() {
		withStorage((storage) => {
			const text = storage.getItem(STORAGE_KEY);
			storage.removeItem(STORAGE_KEY);
			if (text) warn(`On the page before this one: ${text}`);
		});
		let source;
		addEventListener("mix:visit", ({ target }) => {
			source = target instanceof Element ? target : void 0;
		});
		addEventListener("mix:end", () => source = void 0);
		addEventListener("mix:fallback", ({ detail }) => explain(detail.url, detail.reason, source));
		addEventListener("click", hearActivation);
		addEventListener("submit", hearActivation);
	}
	let isListening = false;
	function listenToPage() {
		if (isListening) return;
		isListening = true;
		noteAddress();
		traceEvents();
		watchVisits();
	}
	function installChecks() {
		Object.assign(checks, {
			reported(error, source, element) {
				if (!(error instanceof Error)) return;
				adviseOnTarget(error, element);
				if (source !== "view") adviseOnError(error, element);
			},
			failed: (error, m) => error instanceof Error && adviseOnError(error, void 0, m),
			template: checkTemplate,
			attribute: checkAttribute,
			listener: checkListener,
			viewStarts(m, view, item) {
				if (!drawings.has(m)) checkListAround(m);
				noteViewStart(m, view, item);
			},
			viewEnds(m, result) {
				if (runningView()) noteShownCopies(m, result);
				noteViewEnd(m, result);
			},
			effectMade: checkEffect,
			keyRead: noteRead,
			propRead: noteCopy,
			keyChanged: checkChange,
			templateShown: noteTop,
			rootStarted(root) {
				listenToPage();
				watchRoot(root);
			},
			directives: checkCompiled,
			unknownName: checkUnknownName,
			nameMade: checkMadeName,
			unknownFilter: checkUnknownFilter,
			request(caller, type, request) {
				listenToPage();
				noteAddress();
				traceRequest(caller, type, request);
			},
			swap(target, position, content, submitted) {
				listenToPage();
				noteSwapPosition(position);
				checkSwap(target, position, content, submitted);
			},
			morph: checkMorph,
			routeDefined: checkRoute,
			navigation: traceNavigation,
			navigateOptions: checkNavigateOptions,
			noRoute: warnOfNoRoute,
			addressChanged: checkAddress,
			guardAnswered: checkGuardAnswer,
			levelsShown: checkOutlets
		});
	}
	installChecks();
	startFromScriptTag(start, {
		AppBlock,
		s,
		mixhtml,
		mixonurl,
		mix_fetch_data,
		mix_convert
	});
	exports.AppBlock = AppBlock;
	exports.BehaviorSubject = BehaviorSubject;
	exports.Block = Block;
	exports.CHANGE_DETECTOR_ATTACHED = CHANGE_DETECTOR_ATTACHED;
	exports.CHANGE_DETECTOR_DETACHED = CHANGE_DETECTOR_DETACHED;
	exports.CHANGE_STRATEGY_AUTOMATIC = CHANGE_STRATEGY_AUTOMATIC;
	exports.CHANGE_STRATEGY_MANUAL = CHANGE_STRATEGY_MANUAL;
	exports.DETACHED_SET_INTERVAL = DETACHED_SET_INTERVAL;
	exports.DETACHED_SET_TIMEOUT = DETACHED_SET_TIMEOUT;
	exports.FormControl = FormControl;
	exports.Observable = Observable;
	exports.Stream = Stream;
	exports.addRoute = addRoute;
	exports.allStores = allStores;
	exports.appOf = appOf;
	exports.arrangeNodes = arrangeNodes;
	exports.bind = bind;
	exports.boundary = boundary;
	exports.compileScript = compileScript;
	exports.component = component;
	exports.composeHandlers = composeHandlers;
	exports.computed = computed;
	exports.configure = configure;
	exports.configureRouter = configureRouter;
	exports.copy = copy;
	exports.createBlock = createBlock;
	exports.createContext = createContext;
	exports.createFieldReducer = createFieldReducer;
	exports.createHandler = createHandler;
	exports.defineApp = defineApp;
	exports.defineDirective = defineDirective;
	exports.defineElement = defineElement;
	exports.defineFilter = defineFilter;
	exports.defineMagic = defineMagic;
	exports.defineStore = defineStore;
	exports.defineSyntax = defineSyntax;
	exports.detachDetector = detachDetector;
	exports.detectChanges = detectChanges;
	exports.each = each;
	exports.effect = effect;
	exports.extend = extend;
	exports.fields = fields;
	exports.getPathParams = getPathParams;
	exports.getRoute = getRoute;
	exports.getRouteParams = getRouteParams;
	exports.getRouteQuery = getRouteQuery;
	exports.getRouteSegments = getRouteSegments;
	exports.getState = getState;
	exports.getWantedPath = getWantedPath;
	exports.href = href;
	exports.html = html;
	exports.hydrate = hydrate;
	exports.inherit = inherit;
	exports.inject = inject;
	exports.inspect = inspect;
	exports.isBlock = isBlock;
	exports.isDetectorAttached = isDetectorAttached;
	exports.isFieldReducer = isFieldReducer;
	exports.isHandler = isHandler;
	exports.isNavigating = isNavigating;
	exports.keepAttributes = keepWidgetAttributes;
	exports.loadHtml = loadHtml;
	exports.m = markup;
	exports.markup = markup;
	exports.memo = memo;
	exports.memoHandler = memoHandler;
	exports.mix_convert = mix_convert;
	exports.mix_fetch_data = mix_fetch_data;
	exports.mixhtml = mixhtml;
	exports.mixonurl = mixonurl;
	exports.morphElement = morphElement;
	exports.mount = mount;
	exports.namesAt = namesAt;
	exports.navigate = navigate;
	exports.nextTick = nextTick;
	exports.observeElements = observeElements;
	exports.onBeforeLeave = onBeforeLeave;
	exports.onCleanup = onCleanup;
	exports.onCreateHandler = onCreateHandler;
	exports.onDisconnect = onDisconnect;
	exports.onMorph = onMorph;
	exports.onMount = onMount;
	exports.openRequest = openRequest;
	exports.option = option;
	exports.outlet = outlet;
	exports.ownNode = ownNode;
	exports.parseFragment = parseFragment;
	exports.parseHTML = parseHTML;
	exports.parsePage = parsePage;
	exports.persist = persist;
	exports.placeNodes = placeNodes;
	exports.portal = portal;
	exports.printWarning = printWarning;
	exports.provide = provide;
	exports.provideNames = provideNames;
	exports.reactive = reactive;
	exports.redirect = redirect;
	exports.reduce = reduce;
	exports.reloadRoute = reloadRoute;
	exports.removeRoute = removeRoute;
	exports.render = render;
	exports.renderElement = renderElement;
	exports.renderToString = renderToString;
	exports.resolveAll = resolveAll;
	exports.resource = resource;
	exports.route = route;
	exports.s = s;
	exports.selector = selector;
	exports.send = send;
	exports.setDetectionStrategy = setDetectionStrategy;
	exports.setRouteQuery = setRouteQuery;
	exports.setState = setState;
	exports.slDelete = slDelete;
	exports.slGet = slGet;
	exports.slPatch = slPatch;
	exports.slPost = slPost;
	exports.slPut = slPut;
	exports.slRequest = slRequest;
	exports.slRequestWithBody = slRequestWithBody;
	exports.start = start;
	exports.startHypermedia = startHypermedia;
	exports.startIslands = startIslands;
	exports.svg = svg;
	exports.swap = swap;
	exports.textNode = textNode;
	exports.toRaw = toRaw;
	exports.trackHistory = trackHistory;
	exports.transition = transition;
	exports.unmount = unmount;
	exports.unsafeHTML = unsafeHTML;
	exports.untracked = untracked;
	exports.update = update;
	exports.updateArray = updateArray;
	exports.value = value;
	exports.version = version;
	exports.visit = visit;
	exports.watch = watch;
	exports.withHandler = withHandler;
	exports.wrapHandler = wrapHandler;
	exports.wrapWithChangeDetector = wrapWithChangeDetector;
	exports.writeAttribute = writeAttribute;
});

//# sourceMappingURL=framework.dev.js.map