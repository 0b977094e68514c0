// Checks the `c-*` attributes in the page.
import { shared } from '../core/page';
import { directiveNamed, directiveNameIn, readUse } from '../directives/table';
import { parseTriggerName } from '../dom/modifiers';
import { closest, findAll } from '../dom/nodes';
import type { Host } from '../expression';
import { readAttribute } from '../islands/data';
import { definitions, waiting } from '../islands/definitions';
import { islandSelector } from '../islands/registry';
import { appAt } from '../templates/nesting';
import { ATTRIBUTES } from './attributes';
import { describeElement, warn, whenLoaded } from './messages';
import { eventMeantBy, nearest, suggest } from './spelling';
import { checkEventModifiers } from './triggers';
import { noteCompiled } from './written';

/** These mean something with no island around them. */
const STANDS_ALONE = /^c-(app|define|props|pre|preserve)$/;

const ownDirectivesAt = (element: Element): string[] =>
  Object.keys((appAt(element) as { directives?: object } | undefined)?.directives ?? {}).map(
    (name) => name.toLowerCase(),
  );

function checkDefinition(element: Element): void {
  if (!waiting().has(element)) return;
  const [name] = readAttribute(element);
  const meant = suggest(nearest(name, definitions().keys()));
  warn(
    `c-app="${name}" has not started: the page has loaded, and nothing has called defineApp('${name}', …).${meant} Check that its script is on this page.`,
    element,
  );
}

function checkParts(attribute: string, findElement: () => Element): void {
  const { name, argument, modifiers } = readUse(attribute, '');
  if (name === 'on') {
    const meant = eventMeantBy(argument, ['visible', 'hidden']);
    if (meant)
      warn(
        `${attribute} listens for an event that browsers never fire.${suggest(meant)}`,
        findElement(),
      );
    const text = attribute.slice('c-on:'.length);
    return checkEventModifiers(attribute, findElement, () => parseTriggerName(text));
  }
  if (name === 'bind' && argument === 'key' && !findElement().localName.includes('-'))
    return warn('c-bind:key only sets an attribute. To name a row, write c-key.', findElement());
  const known = directiveNamed(name)!.modifiers;
  const unknown = known && modifiers.find((word) => !known.includes(word) && !/^\d/.test(word));
  if (!unknown) return;
  const advice =
    suggest(nearest(unknown, known)) ||
    (known.length ? ` It has .${known.join(', .')}.` : ' Remove it.');
  warn(`"${unknown}" in ${attribute} is no modifier of c-${name}.${advice}`, findElement());
}

/** A template drops the directives that it compiles, so no look at the page would find them. */
export function checkCompiled(model: Element, { el }: Partial<Host>): void {
  const names = noteCompiled(model).map(({ name }) => name);
  if (!el || !names.length) return;
  whenLoaded(() => {
    for (const name of names) {
      const isBuiltIn = directiveNamed(directiveNameIn(name) ?? '')?.compile;
      if (isBuiltIn) checkParts(name, () => findLike(model, name, el));
    }
  });
}

/** The element that still has the attribute, or else the first of the model's tag and class. */
function findLike(model: Element, attribute: string, root: Element): Element {
  const alike = findAll(root, '*').filter(({ localName }) => localName === model.localName);
  return (
    alike.find((element) => element.hasAttribute(attribute)) ??
    alike.find((element) => element.className === model.className) ??
    root
  );
}

export function checkDirective(element: Element, attribute: string): void {
  const name = directiveNameIn(attribute);
  const own = ownDirectivesAt(element);
  if (!name || own.includes(attribute)) return;
  const isInApp = !!appAt(element) || !!closest(element, islandSelector());
  if (directiveNamed(name)) {
    checkParts(attribute, () => element);
    if (attribute === 'c-app') checkDefinition(element);
    // A hidden element may be the template of an AppBlock.
    if (isInApp || STANDS_ALONE.test(attribute) || closest(element, '[hidden]')) return;
    return warn(
      `${attribute} on ${describeElement(element)} is outside any island, so it does nothing. Put c-app on it, or on an element around it.`,
      element,
    );
  }
  const defined = [...shared('directives', () => new Map<string, unknown>()).keys()];
  const known = [...Object.keys(ATTRIBUTES), ...defined.map((each) => `c-${each}`), ...own];
  if (known.includes(`c-${name}`)) return;
  const withColon = /^(on|bind)-./.test(name) ? `c-${name.replace('-', ':')}` : undefined;
  const meant = withColon ?? nearest(`c-${name}`, known);
  // Outside islands, the prefix may be another library's.
  if (isInApp || meant) {
    warn(
      `"c-${name}" is no directive.${suggest(meant)} Add your own with defineDirective.`,
      element,
    );
  }
}
