// Runs the scripts of a reply, for a visit or for `mix-scripts`. The parser has left them inert.
import { printWarning } from '../../core/console';
import { attempt } from '../../core/errors';
import { shared } from '../../core/page';
import { parseUrl } from '../../core/urls';
import { closest, copyAttribute, findAll, HTML } from '../../dom/nodes';
import { trusted } from '../../dom/trusted';
import { isExecutable } from '../../navigation/head-items';
import { isOn } from '../elements';
import { pageNonces, type ReplyPolicy } from './nonces';

export interface Script {
  /** Its URL, or its text. */
  key: string;
  /** An inert element. If it is in the page, the script runs in its place, and else in the head. */
  element: HTMLScriptElement;
  mark?: 'once' | 'rerun';
  /** The reply's policy would not have let it run. */
  isBlocked?: boolean;
  /** A policy may know it by its hash, so its text must not change. */
  mayBeHashed?: boolean;
}

/** The keys of the scripts that have run in this window. */
export const scriptsThatRan = (): Set<string> => shared('scriptsThatRan', () => new Set());

export function keyOfScript(script: Element, base = document.baseURI): string {
  const source = script.getAttribute('src');
  if (source === null) return 'text ' + script.textContent;
  return parseUrl(source, base)?.href ?? source;
}

/** For messages. */
export const describeScript = ({ key }: Script): string =>
  key.startsWith('text ') ? `the inline script "${key.slice(5).trim().slice(0, 40)}"` : key;

/** Injected markup that leaves a tag open takes over the attributes of the next, with its nonce. */
const hasSwallowedTag = (script: Element): boolean =>
  [...script.attributes].some(({ name, value }) => /<(script|style)/i.test(name + value));

function isBlocked(script: HTMLScriptElement, policy?: ReplyPolicy): boolean {
  const hasNonce = script.nonce === pageNonces().script;
  return hasNonce ? hasSwallowedTag(script) : !!policy?.demandsNonce;
}

function markOf(script: Element): Script['mark'] {
  if (script.namespaceURI !== HTML || closest(script, '[c-pre]')) return;
  return isOn(script, 'mix-rerun') ? 'rerun' : isOn(script, 'mix-once') ? 'once' : undefined;
}

const readScript = (element: HTMLScriptElement, policy?: ReplyPolicy, base?: string): Script => ({
  element,
  key: keyOfScript(element, base),
  mark: markOf(element),
  isBlocked: isBlocked(element, policy),
  mayBeHashed: !element.nonce && (policy?.hasHashes ?? true),
});

/** The scripts under a node that a page load would run. */
export const scriptsOf = (root: Node, policy?: ReplyPolicy, base?: string): Script[] =>
  findAll<HTMLScriptElement>(root, 'script')
    .filter(isExecutable)
    .map((element) => readScript(element, policy, base));

/** Finds the reply's scripts again in the page, where a morph or a saved page has put copies. */
export function scriptsArrivedIn(nodes: Node[], written: Script[]): Script[] {
  if (!written.length) return [];
  const byKey = new Map(written.map((script) => [script.element.nonce + script.key, script]));
  return nodes
    .flatMap((node) => findAll<HTMLScriptElement>(node, 'script:not([c-pre] *)'))
    .flatMap((element) => {
      const script = isExecutable(element) && byKey.get(element.nonce + keyOfScript(element));
      return script ? { ...script, element } : [];
    });
}

const isModule = ({ type }: HTMLScriptElement): boolean => /^\s*module\s*$/i.test(type);

/** A page load runs these once the others have run. */
const isDeferred = ({ element }: Script): boolean =>
  isModule(element) || (element.hasAttribute('src') && element.hasAttribute('defer'));

/** A copy of an inert script that runs when it enters the page. */
export function runnableCopy(element: HTMLScriptElement): HTMLScriptElement {
  const script = document.createElement('script');
  // Without the attribute, this keeps modules and external scripts in order.
  script.async = false;
  for (const name of element.getAttributeNames()) {
    if (name !== 'src') attempt(() => copyAttribute(script, element, name), 'script', element);
  }
  script.nonce = element.nonce;
  const source = element.getAttribute('src');
  if (source === null) script.text = trusted().createScript(element.text);
  else script.src = trusted().createScriptURL(source);
  return script;
}

/** An inline module fires no `load`, so a statement put before its own tells when it runs. */
function awaitInlineModule(script: HTMLScriptElement): Promise<unknown> {
  const type = `blockframe:${Math.random()}`;
  script.text = trusted().createScript(
    `globalThis.dispatchEvent(new globalThis.Event("${type}"));${script.text}`,
  );
  const listening = new AbortController();
  return new Promise((resolve) => {
    // It never runs if it is blocked, or if it or an import is at fault.
    for (const each of [type, 'error', 'securitypolicyviolation']) {
      addEventListener(each, resolve, { capture: true, signal: listening.signal });
    }
  }).then(() => listening.abort());
}

/** @returns A promise if later scripts must wait for this one. */
function execute({ element, key, mayBeHashed }: Script): Promise<unknown> | undefined {
  const script = runnableCopy(element);
  const isInline = !element.hasAttribute('src');
  const isAwaited =
    !element.hasAttribute('async') && (!isInline || (isModule(element) && !mayBeHashed));
  const running = isAwaited && isInline ? awaitInlineModule(script) : undefined;
  if (element.isConnected) element.replaceWith(script);
  else {
    findAll(document.head, 'script')
      .find((earlier) => keyOfScript(earlier) === key)
      ?.remove();
    document.head.append(script);
  }
  // It has been read by now, and Back knows a script by its text.
  if (running) script.text = trusted().createScript(element.text);
  if (running || !isAwaited) return running;
  return new Promise((resolve) => {
    for (const type of ['load', 'error']) script.addEventListener(type, resolve);
  });
}

/**
 * Runs scripts in the order of a page load. Those before the first external one have run on return.
 * @param signal Stops it before the next script.
 */
export async function runScripts(scripts: Script[], signal?: AbortSignal): Promise<void> {
  const ordered = [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)];
  for (const script of ordered) {
    if (signal?.aborted) return;
    if (script.mark === 'once' && scriptsThatRan().has(script.key)) continue;
    if (script.isBlocked) {
      printWarning(`${describeScript(script)} is not run: it lacks the nonce of its reply.`);
      continue;
    }
    // Only these are asked for later, and other inline scripts may differ with each reply.
    if (script.mark === 'once' || script.element.src) scriptsThatRan().add(script.key);
    let loading: Promise<unknown> | undefined;
    attempt(() => void (loading = execute(script)), 'script', script.element);
    if (loading) await loading;
  }
}
