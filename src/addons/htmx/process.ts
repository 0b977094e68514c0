// Binds the triggers and handlers of an element and of those inside it.
import { has, inherited, isDisabled, isElement, own, warnUnsupported } from './attributes';
import { cleanUp, fire } from './events';
import { extensionNames, extensions, mayHaveExtensions } from './extensions';
import { trackButtons } from './fields';
import { makeRequest, VERBS } from './request';
import { bindHandlers, isHandler } from './scripts';
import { resetState, stateOf } from './state';
import { triggersOf } from './trigger-syntax';
import { bindTrigger, listen, type Handler } from './triggers';

/** The attributes by which an element acts. */
export const activeAttributes = (): string[] =>
  [...VERBS, 'trigger', 'ext', 'sse', 'ws'].map((name) => 'hx-' + name);

const ACTIVE_NAME = /^(data-)?hx-(get|post|put|delete|patch|trigger|ext|sse|ws)$/;

let selector: string | undefined;

/** Call it when the extensions have changed. */
export function forgetSelector(): void {
  selector = undefined;
}

/** Matches the elements that are processed although they have none of those attributes. */
const activeSelector = (): string =>
  (selector ??= [
    'form,[type=submit],a[hx-boost],a[data-hx-boost],[hx-boost] a,[data-hx-boost] a',
    ...[...extensions.values()].flatMap((extension) => extension.getSelectors() ?? []),
  ].join());

const requester =
  (verb: string, path: string | null): Handler =>
  (element, event) =>
    isDisabled(element)
      ? cleanUp(element)
      : makeRequest({ verb, path, element, event, overrides: {} });

/** The request that stands for a link's or a form's own, unless that stays with the browser. */
function boostedRequester(element: Element): Handler | undefined {
  if (element instanceof HTMLAnchorElement) {
    const href = element.getAttribute('href') ?? '';
    const isLocal = element.hostname === location.hostname && /^[^#]/.test(href);
    return isLocal && /^(_self)?$/.test(element.target) ? requester('get', href) : undefined;
  }
  const verb = element.getAttribute('method')?.toLowerCase() || 'get';
  if (!(element instanceof HTMLFormElement) || verb === 'dialog') return;
  const action = element.getAttribute('action') || location.href;
  return requester(verb, verb === 'get' ? action.replace(/\?[^#]+/, '') : action);
}

function handlersOf(element: Element, names: string): Handler[] {
  const verbs = VERBS.filter((verb) => names.includes('hx-' + verb) && has(element, 'hx-' + verb));
  if (verbs.length) return verbs.map((verb) => requester(verb, own(element, 'hx-' + verb)));
  const hasTrigger = names.includes('hx-trigger');
  const isBoostable = element instanceof HTMLAnchorElement || element instanceof HTMLFormElement;
  if (!hasTrigger && !isBoostable) return [];
  // Such an element still fires `htmx:trigger`.
  if (inherited(element, 'hx-boost') !== 'true') return hasTrigger ? [() => {}] : [];
  const boosted = boostedRequester(element);
  if (!boosted) return [];
  stateOf(element).boosted = true;
  return [boosted];
}

function warnOfUnsupported(element: Element): void {
  for (const name of ['hx-sse', 'hx-ws']) if (has(element, name)) warnUnsupported(name);
  for (const name of extensionNames(element)) {
    if (!name || name.startsWith('ignore:') || extensions.has(name)) continue;
    warnUnsupported(`the extension "${name}", unless the page loads its script`);
  }
}

function start(element: Element): void {
  fire(element, 'htmx:beforeProcessNode');
  const names = element.getAttributeNames().join();
  if (/hx-(ext|sse|ws)/.test(names)) warnOfUnsupported(element);
  const handlers = handlersOf(element, names);
  const specs = handlers.length ? triggersOf(element) : [];
  const state = stateOf(element);
  // A boosted element has only ordinary events.
  const bind = state.boosted ? listen : bindTrigger;
  for (const handler of handlers) for (const spec of specs) bind(element, spec, handler);
  trackButtons(element);
  state.firstInitCompleted = true;
  fire(element, 'htmx:afterProcessNode');
}

/** Resets the element if it is new or its attributes have changed, and tells whether it did. */
function resetIfChanged(element: Element, names: string[]): boolean {
  let signature = '';
  for (const name of names) {
    const value = element.getAttribute(name);
    if (value) signature += `${name}=${value} `;
  }
  if (stateOf(element).signature === signature) return false;
  resetState(element);
  stateOf(element).signature = signature;
  return true;
}

/** The long selector is slow, so the names of the attributes and the tag decide where they can. */
function isActive(element: Element, names: string[]): boolean {
  if (names.some((name) => ACTIVE_NAME.test(name))) return true;
  const mayMatch =
    element instanceof HTMLAnchorElement ||
    element instanceof HTMLFormElement ||
    names.includes('type') ||
    mayHaveExtensions();
  return mayMatch && element.matches(activeSelector());
}

export function process(root: Element | Document | DocumentFragment): void {
  if (isElement(root)) {
    if (isDisabled(root)) return cleanUp(root);
    mayHaveExtensions(root);
  }
  const changed: Element[] = [];
  // Each element is looked at, since no selector matches the start of a name such as `hx-on:`.
  const visit = (element: Element): void => {
    const names = element.hasAttributes() ? element.getAttributeNames() : [];
    if (names.includes('hx-ext') || names.includes('data-hx-ext')) mayHaveExtensions(element);
    if (element === root || isActive(element, names)) {
      if (element !== root && isDisabled(element)) cleanUp(element);
      else if (resetIfChanged(element, names)) changed.push(element);
    }
    if (names.some(isHandler)) bindHandlers(element);
    visitChildren(element);
  };
  const visitChildren = (parent: ParentNode): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  if (isElement(root)) visit(root);
  else visitChildren(root);
  changed.forEach(start);
}
