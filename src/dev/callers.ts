// Checks `mix-*` attributes, and what replies do to the page.
import { findAll, idOf } from '../dom/nodes';
import { ATTRIBUTES } from './attributes';
import { describeElement, warn } from './messages';
import { nearest, suggest } from './spelling';
import { checkTriggers } from './triggers';

/** Names that htmx's users try, and what does the same here. */
const OTHER_NAMES = new Map([
  ['mix-swap', 'mix-replace, mix-morph, mix-top, mix-bottom, mix-before or mix-after'],
  ['mix-include', 'mix-data'],
  ['mix-indicator', 'mix-wait'],
  ['mix-disabled-elt', 'mix-disable'],
  ['mix-preserve', 'c-preserve'],
]);

export function checkCallerAttribute(element: Element, name: string): void {
  if (name === 'mix-trigger') checkTriggers(element, element.getAttribute(name)!);
  if (Object.hasOwn(ATTRIBUTES, name)) return;
  const advice = OTHER_NAMES.has(name)
    ? ` Use ${OTHER_NAMES.get(name)}.`
    : /^mix-(hidden|error|added|progress)$/.test(name)
      ? ` It is a class: write class="${name}".`
      : suggest(nearest(name, Object.keys(ATTRIBUTES))) ||
        ' Remove it, or start its name with data-.';
  warn(
    `"${name}" on ${describeElement(element)} is no attribute of the library, so it does nothing.${advice}`,
    element,
  );
}

const idsIn = (root: Node): string[] => findAll(root, '[id]').map((element) => idOf(element)!);

/** Adds advice to the error for a missing target, which every build reports. */
export function adviseOnTarget(error: Error, caller?: Element): void {
  const [, selector] = /^The target "(.+)" matches no element/.exec(error.message) ?? [];
  if (!selector) return;
  const id = nearest(selector.replace(/^[#.]/, ''), idsIn(document));
  const advice =
    suggest(id && `#${id}`) || ' The element must be in the page when the reply comes.';
  const owner = caller ? ` of ${describeElement(caller)}` : '';
  warn(
    `The target "${selector}"${owner} matches nothing, so the reply was not shown.${advice}`,
    caller,
  );
}

export function checkMorph(target: Element, incoming: DocumentFragment): void {
  for (const [root, where] of [
    [incoming, 'the new markup'],
    [target, 'the page'],
  ] as const) {
    const seen = new Set<string>();
    const doubled = idsIn(root).find((id) => id && seen.size === seen.add(id).size);
    if (!doubled) continue;
    const element = findAll(target, '[id]').find((each) => idOf(each) === doubled) ?? target;
    return warn(
      `Two elements have the id "${doubled}" in ${where}, so the morph of ${describeElement(target)} cannot tell which is which. Give each an id of its own.`,
      element,
    );
  }
}
