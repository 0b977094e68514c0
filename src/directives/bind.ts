import { isFunction, isObject } from '../core/values';
import { isFormField, isTickable } from '../dom/fields';
import { HTML } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import type { Scope } from '../expression';
import { comparable, isBooleanAttribute, isHandlerName, ruleFor } from '../vdom/attributes';
import { isCustomElement, isLive } from '../vdom/bind';
import { attributeBinding, propertyBinding } from '../vdom/bindings';
import { boundValues } from '../vdom/model';
import { createBinding, type Binding } from '../vdom/skeleton';
import { addToAttribute, asFlag } from './attribute-values';
import { compileObjectBinding } from './bind-object';
import { isDrafting } from './drafts';
import { callIfFunction, expressionIn, followHandlers, type Read } from './expressions';
import { isComponentTag, passInput } from './inputs';
import type { Directive, DirectiveUse, ElementPlan } from './types';

export const isChoice = (node: Element): boolean => node.localName === 'option' || isTickable(node);

/** The parser lowers the case of `c-bind:viewBox`, but knows how SVG spells the name. */
const spell = (node: Element, name: string): string =>
  node.namespaceURI === HTML
    ? name
    : (parseHTML(`<svg ${name}>`).firstChild as Element).getAttributeNames()[0];

/** Makes an object's text while its place is known, so that one which has no text is reported there. */
function converterFor(name: string): (value: unknown, scope: Scope) => unknown {
  if (isHandlerName(name)) return (value) => value;
  if (isBooleanAttribute(name)) return callIfFunction;
  return (given, scope) => {
    const value = callIfFunction(given, scope);
    const text = comparable(name, value);
    // A field takes the value itself.
    return name === 'value' ? value : text;
  };
}

const readingFlag =
  (read: Read): Read =>
  (scope, target) =>
    asFlag(read(scope, target));

/** Passes the value on as it is. A component's tag shows it as an attribute only if it is no object. */
function passing(name: string, read: Read): Read {
  const convert = converterFor(name);
  return (scope, target) => {
    const value = read(scope, target);
    passInput(target as Element, name, value);
    if (!isObject(value) && !isFunction(value)) return value;
    return isComponentTag(target as Element) ? null : convert(value, scope);
  };
}

function compileAttribute(use: DirectiveUse, plan: ElementPlan): void {
  const { node, compiler, attributes } = plan;
  const name = spell(node, use.argument);
  ruleFor(name);
  const isPassed = isCustomElement(node) && !/^(class|style|id)$/.test(name);
  const read = isPassed
    ? passing(name, expressionIn(compiler, use))
    : expressionIn(compiler, use, converterFor(name));
  if (name === 'class' || name === 'style') addToAttribute(plan, name, read);
  else attributes.set(name, isBooleanAttribute(name) ? readingFlag(read) : read);
}

function propertyBindingFor(node: Element, argument: string, read: Read): Binding {
  const name = argument.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
  const { write } = propertyBinding(node, name, -1);
  const isPassed = isCustomElement(node);
  return createBinding({
    node,
    read,
    // A morph carries only attributes to the page, so this is written again on the live element.
    isAttached: true,
    isLate: true,
    write(element: Element, value: unknown, previous, m) {
      if (isPassed) passInput(element, name, value);
      if (!isDrafting && Reflect.get(element, name) !== value)
        write(element as never, value as never, previous, m);
      return value;
    },
  });
}

/** The user changes a field's state without announcing it, so it is compared after each handler. */
export const comparedAfterHandlers =
  (read: Read): Read =>
  (scope, target) => {
    followHandlers(scope);
    return read(scope, target);
  };

/** `c-model` stores the value of a box or an option itself, and not its text. */
function choiceValueBinding(node: Element, read: Read): Binding {
  const { write } = attributeBinding(node, 'value', { read });
  return createBinding({
    node,
    read,
    isAttached: true,
    write(element: Element, value: unknown, previous, m) {
      boundValues.set(element, value);
      write(element as never, value as never, previous, m);
      return value;
    },
  });
}

/** The bindings for the attributes that placeholders and `c-bind` have put in the plan. */
function attributeBindings({ node, compiler, attributes }: ElementPlan): Binding[] {
  const isControl = !compiler.rendersWhole && (isFormField(node) || node.localName === 'option');
  return [...attributes].map(([name, read]) => {
    if (name === 'value' && isChoice(node)) return choiceValueBinding(node, read);
    const isUsers = isControl && isLive(node, name);
    return attributeBinding(node, name, { read: isUsers ? comparedAfterHandlers(read) : read });
  });
}

/** All of a plan's bindings but the early ones. Attributes come after `c-bind="object"`, and before `c-model`. */
export const bindingsOf = (plan: ElementPlan): Binding[] => [
  ...plan.bindings.filter(({ isLate }) => !isLate),
  ...attributeBindings(plan),
  ...plan.bindings.filter(({ isLate }) => isLate),
];

/** `c-bind:name` sets an attribute, `c-bind:name.prop` a property, and `c-bind` each key of an object. */
export const bind: Directive = {
  name: 'bind',
  modifiers: ['prop'],
  takesArgument: true,
  compile(use, plan) {
    const { argument, modifiers } = use;
    if (!modifiers.length) return (argument ? compileAttribute : compileObjectBinding)(use, plan);
    if (!argument) throw new Error('.prop needs a name, as in c-bind:rows.prop.');
    plan.bindings.push(propertyBindingFor(plan.node, argument, expressionIn(plan.compiler, use)));
  },
};
