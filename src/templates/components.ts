// The templates of `c-define`, and their slots.
import { logError } from '../core/app-errors';
import type { Compiler } from '../directives/app';
import { componentTemplates } from '../directives/inputs';
import { closestAround, findAll, isElement, isText } from '../dom/nodes';
import { fragmentOf, inertDocument } from '../dom/parsing';
import type { Evaluate, Scope } from '../expression';
import { contentOf } from '../vdom/cursor';
import { compileTemplate, topElementBinding, viewOf } from './compiler';
import { isolatedView } from './isolation';
import { displacedScopes, slotsOf, type Slots } from './nesting';
import { runtimeOf } from './runtime';
import { isStructural } from './structure';

const TAG_NAME = /^[a-z][a-z\d._]*-[a-z\d._-]*$/;

/** Each element is read once, and again if a morph gives it other markup. */
const readMarkup = new WeakMap<Element, string>();

function defineComponent(element: Element): boolean {
  const markup = element.outerHTML;
  if (readMarkup.get(element) === markup) return false;
  readMarkup.set(element, markup);
  const written = element.getAttribute('c-define')!;
  const name = written.trim().toLowerCase();
  const problem =
    element.localName !== 'template'
      ? `belongs on a <template>, not on <${element.localName}>`
      : !TAG_NAME.test(name) && 'needs a name with a dash, such as "star-rating"';
  if (problem) {
    logError({ name: 'c-define' }, `c-define="${written}" ${problem}`, undefined, element);
    return false;
  }
  const known = componentTemplates().get(name);
  if (known?.outerHTML !== markup)
    componentTemplates().set(name, inertDocument().importNode(element, true) as never);
  return !known;
}

/**
 * Reads the `c-define` templates under a node. A later one for the same tag replaces an earlier one.
 * @returns Whether any tag is new.
 */
export const defineComponentsIn = (root: Node): boolean =>
  findAll(root, '[c-define]')
    .filter((element) => !closestAround(element, '[c-pre]'))
    .map(defineComponent)
    .includes(true);

export const compileSlot: Compiler['compileSlot'] = (name, fallback) => (scope) => {
  const slots = slotsOf.get(scope.app)!;
  const view = slots.views.get(name);
  return view ? view(slots.scope ?? scope) : fallback(scope);
};

const isBlank = (node: Node): boolean => !isElement(node) && !(isText(node) && node.data.trim());

function groupBySlot(source: DocumentFragment): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const node of [...source.cloneNode(true).childNodes]) {
    const name = (isElement(node) && node.getAttribute('slot')) || '';
    const isWrapper = name && node.nodeName === 'TEMPLATE' && !isStructural(node as Element);
    if (!groups.has(name)) groups.set(name, []);
    for (const each of isWrapper ? contentOf(node as Element).childNodes : [node])
      groups.get(name)!.push(each);
  }
  if (groups.get('')?.every(isBlank)) groups.delete('');
  return groups;
}

const noteNames = (element: Element, scope: Scope): unknown => displacedScopes.set(element, scope);
const noteNoNames = (element: Element): unknown => displacedScopes.set(element, undefined);

/** Outside any island, slotted content is shown as it was written. */
function compileSlotted(nodes: Node[], around: Scope | undefined): Evaluate {
  const content = fragmentOf(nodes);
  if (!around) {
    const bindings = nodes.filter(isElement).map((node) => topElementBinding(node, noteNoNames));
    return viewOf(content, bindings);
  }
  const { compiler } = runtimeOf(around.app)!;
  return isolatedView(compileTemplate(content, { ...compiler, onTopElement: noteNames }));
}

/** The rows of a list share their source, and so its views. */
const viewsBySource = new WeakMap<DocumentFragment, Slots['views']>();

export function compileSlots(source: DocumentFragment, scope: Scope | undefined): Slots {
  let views = viewsBySource.get(source);
  if (!views) {
    viewsBySource.set(source, (views = new Map()));
    for (const [name, nodes] of groupBySlot(source)) views.set(name, compileSlotted(nodes, scope));
  }
  return { views, scope };
}
