// `x-bind`: one attribute, or an object of attributes and directives.
import { onMorph, toRaw, writeAttribute } from 'blockframe';
import { droppedTest, partsOf, readUse, usesOf, type Use } from './attributes';
import type { AlpineElement } from './elements';
import { dontAutoEvaluateFunctions, evaluate, evaluateLater } from './evaluation';
import { comparisons } from './names';
import { mutateDom } from './observer';
import { isObject, reactive } from './reactivity';
import { camelCase, setClasses, setStyles } from './styling';
import { startUses, type Directive } from './tree';
import type { Any, Names, Stop } from './types';

/** What `Alpine.bind` was given, by name. */
export const bindProviders: Names = /* @__PURE__ */ Object.create(null);

const BOOLEAN =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected|shadowroot(clonable|delegatesfocus|serializable))$/;

/** For these, "false" says something that their absence does not. */
const KEPT_WHEN_FALSE = /^aria-(pressed|checked|expanded|selected)$/;

export const isCheckbox = (field: Any): boolean =>
  field.type === 'checkbox' || /^ui-(checkbox|switch)$/.test(field.localName);

export const isRadio = (field: Any): boolean =>
  field.type === 'radio' || field.localName === 'ui-radio';

function setAttribute(element: Element, name: string, value: Any): void {
  if ((value == null || value === false) && !KEPT_WHEN_FALSE.test(name))
    return element.removeAttribute(name);
  const text = BOOLEAN.test(name) ? name : isObject(value) ? JSON.stringify(value) : value;
  // Loosely, so that an absent attribute stays absent for `undefined`.
  if (element.getAttribute(name) == text) return;
  if (/^(srcdoc|xlink:href)$/.test(name)) writeAttribute(element, name, String(text));
  // A bound attribute that looks like a directive starts none.
  else if (partsOf(name)) mutateDom(() => element.setAttribute(name, text));
  // A morph would take what the library writes for the markup's own, such as an `id`.
  else element.setAttribute(name, text);
}

export function setChecked(box: Any, value: unknown): void {
  box.checked = Array.isArray(value) ? value.some((item) => item == box.value) : !!value;
}

export function setValue(field: Any, value: Any): void {
  if (isRadio(field)) {
    if (!field.hasAttribute('value')) field.value = value;
  } else if (isCheckbox(field)) {
    if (value == null || typeof value === 'boolean' || Array.isArray(value))
      setChecked(field, value);
    else field.value = String(value);
  } else if (field.localName === 'select') {
    const chosen = new Set([value].flat().map(String));
    for (const option of field.options) option.selected = chosen.has(option.value);
  } else if (field.localName === 'option') setAttribute(field, 'value', value);
  else if (field.value !== value || isObject(value)) field.value = value === undefined ? '' : value;
}

/** A path whose last key is missing shows as empty. */
export const orEmpty = (value: unknown, expression: unknown): unknown =>
  value === undefined && typeof expression === 'string' && expression.includes('.') ? '' : value;

function bindAttribute(element: AlpineElement, use: Use, written: string): void {
  const name = use.has('camel') ? camelCase(written) : written;
  const read = evaluateLater(element, use.expression);
  const bindings = toRaw((element._x_bindings ??= {}));
  const isState = name === 'checked' || name === 'selected';
  const markupText = use.isInCopy ? null : element.getAttribute(name);
  let lastText = markupText;
  const undoKey =
    name === 'class' ? '_x_undoAddedClasses' : name === 'style' && '_x_undoAddedStyles';

  function write(given: unknown): void {
    const value = orEmpty(given, use.expression);
    // In a list, most rows go from no class to no class.
    if (name === 'class' && value === '' && bindings[written] === '') return;
    element._x_bindings![written] = value;
    if (undoKey) element[undoKey]?.();
    if (name === 'class') element._x_undoAddedClasses = setClasses(element, value);
    else if (name === 'style') element._x_undoAddedStyles = setStyles(element, value);
    else if (name === 'value') setValue(element, value);
    else setAttribute(element, name, value);
    if (isState) (element as Any)[name] = value;
    if (!use.isInCopy) lastText = element.getAttribute(name);
  }

  use.effect(() => {
    comparisons.areShared = use.isInCopy;
    read(write);
    comparisons.areShared = false;
  });
  if (undoKey) use.cleanup(() => (element[undoKey] = void element[undoKey]?.()));
  if (use.isInCopy) return;
  // A morph writes what the markup has changed, and may have taken the directive away.
  function afterMorph(): void {
    if (!(written in bindings)) return;
    if (!isDropped()) write(bindings[written]);
    else if (!undoKey && element.getAttribute(name) === lastText)
      writeAttribute(element, name, markupText);
  }
  const isDropped = droppedTest(use);
  use.cleanup(onMorph(element, afterMorph));
}

/** Starts each key of the object as a directive. Another key is a fixed attribute. */
export function bindObject(element: AlpineElement, object: Names, original?: string): Stop {
  const uses = Object.entries(object).map(
    ([name, value]) =>
      readUse(element, name, value, original) ??
      readUse(element, `:${name}`, JSON.stringify(String(value)), original)!,
  );
  startUses(element, uses);
  return () => uses.forEach((use) => use.end());
}

/** The use of `x-bind:name` on an element. */
export const bindingOf = (element: Element, name: string): Use | undefined =>
  usesOf(element)?.find(({ type, value }) => type === 'bind' && value === name);

/** What an attribute is bound to, or else what it says. A bare attribute gives `true`. */
export function bound(element: AlpineElement, name: string, fallback?: Any): Any {
  // Few are ever asked for, so the bindings become reactive only now.
  element._x_bindings = reactive(element._x_bindings ?? {});
  const [value, text] = [element._x_bindings[name], element.getAttribute(name)];
  if (value !== undefined) return value;
  if (text === null) return typeof fallback === 'function' ? fallback() : fallback;
  return !text || (BOOLEAN.test(name) ? text === name || text === 'true' : text);
}

/** Like `bound`, also before the binding has started. With `isTaken` it then never does. */
export function extractProp(
  element: AlpineElement,
  name: string,
  fallback?: Any,
  isTaken = true,
): Any {
  const use = element._x_bindings?.[name] === undefined && bindingOf(element, name);
  if (!use) return bound(element, name, fallback);
  if (isTaken) use.end();
  return dontAutoEvaluateFunctions(() => evaluate(element, use.expression));
}

export const bind: Directive = {
  start(element, use) {
    // `x-for` reads the key.
    if (use.value === 'key') return;
    if (use.value) return bindAttribute(element, use, use.value);
    const read = evaluateLater(element, use.expression);
    read((object) => bindObject(element, object, use.original), { scope: bindProviders });
  },
};
