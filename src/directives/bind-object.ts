// `c-bind="object"`: binds each key as an attribute.
import { isFunction, isObject } from '../core/values';
import { HTML } from '../dom/nodes';
import { compileExpression, type EvaluateAt, type Scope } from '../expression';
import { classText, comparable, isBooleanAttribute, isHandlerName } from '../vdom/attributes';
import { ruleFor, styleText } from '../vdom/attributes';
import { bindAttribute, bindLive, isCustomElement, isFirstWrite, isLive } from '../vdom/bind';
import { ALWAYS } from '../vdom/bindings';
import { createBinding } from '../vdom/skeleton';
import { addToAttribute, asFlag } from './attribute-values';
import { callIfFunction, readerOf, type Read } from './expressions';
import { isComponentTag, passInput } from './inputs';
import type { DirectiveUse, ElementPlan } from './types';

type Values = Map<string, unknown>;

/** For each key that is bound, its value and the attribute as it was before. */
export class BoundKeys extends Map<string, { value: unknown; original: string | null }> {}

function valuesOf(given: unknown, scope: Scope): Values {
  const object = callIfFunction(given, scope);
  if (object && (!isObject(object) || Array.isArray(object)))
    throw new TypeError('It needs an object, whose keys are attributes.');
  const values: Values = new Map(Object.entries(object || {}));
  for (const name of values.keys()) {
    if (/^(@|c-(?!preserve))/.test(name))
      throw new TypeError(`Its keys are attributes, so write "${name}" on the element itself.`);
    ruleFor(name);
  }
  return values;
}

function writeOne(element: Element, name: string, value: unknown, previous: unknown): void {
  if (value !== previous) bindAttribute(element, name, value, previous);
  if (isLive(element, name)) bindLive(element, name, value);
}

function write(element: Element, values: Values, previous: unknown): BoundKeys {
  const written = isFirstWrite(previous) ? new BoundKeys() : (previous as BoundKeys);
  for (const [name, { value, original }] of written) {
    if (values.has(name)) continue;
    written.delete(name);
    if (isCustomElement(element)) passInput(element, name, undefined);
    writeOne(element, name, original, value);
  }
  for (const [name, value] of values) {
    const entry = written.get(name) ?? { value: ALWAYS, original: element.getAttribute(name) };
    writeOne(element, name, value, entry.value);
    written.set(name, Object.assign(entry, { value }));
  }
  return written;
}

/** Turns the object's values into those of attributes, and passes them to a component as they are. */
function attributeValues(element: Element, values: Values, scope: Scope): Values {
  const converted: Values = new Map();
  for (const [key, given] of values) {
    const name = element.namespaceURI === HTML ? key.toLowerCase() : key;
    if (isCustomElement(element)) passInput(element, name, given);
    if (isComponentTag(element) && (isObject(given) || isFunction(given))) continue;
    const value = isHandlerName(name) ? given : callIfFunction(given, scope);
    converted.set(name, isBooleanAttribute(name) ? asFlag(value) : comparable(name, value));
  }
  return converted;
}

/** The readers of one object: of its `class`, its `style`, and its other keys, which must run first. */
function readersOf(readValues: Read): Record<'class' | 'style' | 'others', Read> {
  let classes: string | null = null;
  let style: string | null = null;
  return {
    others(scope, target) {
      const values = (readValues(scope, target) ?? new Map()) as Values;
      classes = classText(values.get('class'));
      style = styleText(values.get('style'));
      values.delete('class');
      values.delete('style');
      return attributeValues(target as Element, values, scope);
    },
    class: () => classes,
    style: () => style,
  };
}

function compileValues(expression: string): EvaluateAt & { needsElement?: boolean } {
  const evaluate = compileExpression(expression);
  const read: EvaluateAt = (scope, place) => valuesOf(evaluate(scope, place), scope);
  return Object.assign(read, { needsElement: evaluate.needsElement });
}

export function compileObjectBinding({ place, expression }: DirectiveUse, plan: ElementPlan): void {
  const readers = readersOf(readerOf(plan.compiler, place, () => compileValues(expression)));
  // The bindings of `plan.attributes` come after this one.
  plan.bindings.push(createBinding({ node: plan.node, read: readers.others, write }));
  addToAttribute(plan, 'class', readers.class);
  addToAttribute(plan, 'style', readers.style);
}
