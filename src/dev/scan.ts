// Looks at the attributes of each element that enters a started root.
import { isActive } from '../dom/behaviours';
import { closest, findAll, isElement } from '../dom/nodes';
import { appAt } from '../templates/nesting';
import { syntaxes } from '../templates/syntaxes';
import { checkCallerAttribute } from './callers';
import { checkDirective } from './islands';
import { noteFirstData } from './lost-state';
import { describeElement, warn, whenLoaded } from './messages';

const ADD_ONS = [
  {
    names: /^x-(data|init|show|bind|on|text|html|model|for|if|effect|ref|transition|teleport)\b/,
    name: 'Alpine',
    isLoaded: () => 'Alpine' in globalThis || syntaxes.size > 0,
    file: 'alpine',
  },
  { names: /^(data-)?hx-/, name: 'htmx', isLoaded: () => 'htmx' in globalThis, file: 'htmx' },
];

const missingAddOns = new Set<string>();

function checkAddOn(element: Element, name: string): void {
  const addOn = ADD_ONS.find(({ names }) => names.test(name));
  if (!addOn || addOn.isLoaded() || missingAddOns.has(addOn.file)) return;
  missingAddOns.add(addOn.file);
  warn(
    `${name} on ${describeElement(element)} does nothing without the ${addOn.name} add-on. Load framework.${addOn.file}.min.js after the library, or use blockframe/${addOn.file}.`,
    element,
  );
}

/** Alpine's and Vue's `@click` and `:class`. */
function checkShorthand(element: Element, name: string): void {
  if (!appAt(element) || ADD_ONS[0].isLoaded() || closest(element, '[c-pre],[c-preserve]')) return;
  const meant = (name[0] === '@' ? 'c-on:' : 'c-bind:') + name.slice(1);
  warn(`"${name}" does nothing here. Write "${meant}".`, element);
}

function checkElement(element: Element): void {
  const names = Element.prototype.getAttributeNames.call(element);
  const marked = names.filter((name) => /^((c|mix|x|hx|data-hx)-|[@:]\w)/.test(name));
  if (!marked.length || names.includes('c-pre') || !isActive(element)) return;
  for (const name of marked) {
    if (name.startsWith('c-')) checkDirective(element, name);
    else if (name.startsWith('mix-')) checkCallerAttribute(element, name);
    else if (/^[@:]/.test(name)) checkShorthand(element, name);
    else checkAddOn(element, name);
  }
}

const pending = new Set<Node>();

function scanPending(): void {
  const elements = new Set([...pending].flatMap((node) => findAll(node, '*')));
  pending.clear();
  for (const element of elements) {
    noteFirstData(element);
    checkElement(element);
  }
}

function scanLater(node: Node): void {
  if (!pending.size) whenLoaded(scanPending);
  pending.add(node);
}

/** A morph adds attributes to elements that are there already. */
function notice(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes } of records) {
    if (/^(c|mix|x|hx)-/.test(attributeName ?? '')) scanLater(target);
    for (const node of addedNodes) if (isElement(node)) scanLater(node);
  }
}

const watched = new WeakSet<Node>();

export function watchRoot(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  new MutationObserver(notice).observe(root, { subtree: true, childList: true, attributes: true });
  scanLater(root);
}
