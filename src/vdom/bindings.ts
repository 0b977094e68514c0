// The bindings that bind an element's attributes, properties, listeners and ref.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { HTML } from '../dom/nodes';
import { attempt } from '../core/errors';
import { comparable, attributeText, ruleFor } from './attributes';
import { bindAttribute, bindLive, isCustomElement, isFirstWrite, isLive } from './bind';
import { isDelegable, keepShape, listenToBindings } from './events';
import { boundValues } from './model';
import { textOf } from './patch';
import { afterRender } from './render';
import { createBinding, type Binding } from './skeleton';

/** Where a binding's value comes from. */
export type Reading = Partial<Pick<Binding, 'read' | 'index'>>;

/** Remembered in place of a value, so that the binding is written on every render. */
export const ALWAYS = /* @__PURE__ */ Symbol();

function plainAttributeBinding(node: Element, name: string, reading: Reading): Binding {
  ruleFor(name);
  return createBinding({
    node,
    ...reading,
    attribute: name,
    write(element: Element, given: unknown, previous, m) {
      if (IS_DEVELOPMENT) checks.attribute?.(element, name, given, m);
      if (name === 'value') boundValues.set(element, given);
      const value = comparable(name, given);
      if (value !== previous) bindAttribute(element, name, value, previous);
      return value;
    },
  });
}

/** `value`, `checked` or `selected`: the user changes these too, so the live property is the judge. */
export function liveBinding(node: Element, name: string, reading: Reading): Binding {
  const isCustom = isCustomElement(node);
  return createBinding({
    node,
    ...reading,
    attribute: name,
    isLate: true,
    isAttached: true,
    write(element: Element, value: unknown) {
      if (name === 'value') boundValues.set(element, value);
      // A custom element may copy its attribute to its property, so there the property comes last.
      if (isCustom) bindAttribute(element, name, value, ALWAYS);
      bindLive(element, name, value);
      if (!isCustom) bindAttribute(element, name, value, ALWAYS);
      return ALWAYS;
    },
  });
}

/** The content of a textarea, which is its value. */
export function textareaBinding(node: Element, reading: Reading): Binding {
  const binding = liveBinding(node, 'value', reading);
  node.textContent = '';
  binding.write = (field: HTMLTextAreaElement, value: unknown) => {
    const text = textOf(value);
    bindLive(field, 'value', text);
    if (field.defaultValue !== text) field.defaultValue = text;
    return ALWAYS;
  };
  return binding;
}

/** The attribute, and the live property behind it where there is one. */
export const attributeBinding = (node: Element, name: string, reading: Reading): Binding =>
  isLive(node, name.toLowerCase())
    ? liveBinding(node, name.toLowerCase(), reading)
    : plainAttributeBinding(node, node.namespaceURI === HTML ? name.toLowerCase() : name, reading);

export function propertyBinding(node: Element, name: string, index: number): Binding {
  if (isLive(node, name) && !isCustomElement(node)) {
    return liveBinding(
      node,
      name,
      name === 'value' ? { index } : { read: (values: unknown[]) => !!values[index] },
    );
  }
  const isUrl =
    /^(href|src|(form)?action)$/i.test(name) || (name === 'data' && node.localName === 'object');
  return createBinding({
    node,
    index,
    write(element: Element, value: unknown) {
      if (isUrl && value && attributeText(name, value) === null) element.removeAttribute(name);
      // A property that can only be read, such as an input's `list`, has an attribute behind it.
      else if (!Reflect.set(element, name, value)) bindAttribute(element, name, value, ALWAYS);
      return value;
    },
  });
}

export function checkFunction(name: string, value: unknown): void {
  if (value != null && typeof value !== 'function') {
    throw new TypeError(`"${name}" takes a function, but got ${typeof value} "${String(value)}".`);
  }
}

/** The handler is only remembered: an event looks it up, so a new one costs no DOM work. */
export function listenerBinding(
  node: Element,
  event: string,
  reading: Reading,
  handle?: Binding['handle'],
): Binding {
  const delegable = isDelegable(event);
  keepShape(node);
  return createBinding({
    node,
    ...reading,
    event,
    isAttached: true,
    handle:
      handle ??
      ((happened, element, handler) => (handler as EventListener).call(element, happened)),
    write(element: Element, value: unknown, previous, m) {
      if (IS_DEVELOPMENT) checks.listener?.(element, value, m, reading.index);
      if (!handle && typeof value !== 'function') checkFunction(`on${event}`, value);
      if (typeof previous === 'symbol') listenToBindings(m, element, event, delegable);
      return value;
    },
  });
}

interface Ref {
  callback?: ((element: Element | null) => unknown) | null;
  isSet?: boolean;
}

function clearRef(ref: Ref, element: Element): void {
  const { callback, isSet } = ref;
  ref.callback = null;
  ref.isSet = false;
  if (isSet) attempt(() => callback?.(null), 'ref', element);
}

/** Most refs are written inline, so a new function takes the old one's place without being called. */
export const refBinding = (node: Element, reading: Reading): Binding =>
  createBinding({
    node,
    ...reading,
    write(element: Element, callback: Ref['callback'], previous): Ref {
      checkFunction('ref', callback);
      const ref = isFirstWrite(previous) ? {} : (previous as Ref);
      if (!callback) clearRef(ref, element);
      else if (!ref.callback) {
        afterRender(() => {
          ref.isSet = true;
          ref.callback?.(element);
        });
      }
      ref.callback = callback;
      return ref;
    },
    release: clearRef,
  });
