// The slots that bind an element's attributes, properties, listeners and ref.
import { HTML } from '../core/dom';
import { attempt } from '../core/errors';
import { comparable, attributeText, ruleFor } from './attributes';
import { bindAttribute, bindLive, isFirstWrite, isLive } from './bind';
import { isDelegable, keepShape, listenToSlots } from './events';
import { textOf } from './patch';
import { afterRender } from './render';
import { createSlot, type Slot } from './skeleton';

/** Where a slot's value comes from. */
export type Reading = Partial<Pick<Slot, 'read' | 'index'>>;

/** Remembered in place of a value, so that the slot is written on every render. */
export const ALWAYS = /* @__PURE__ */ Symbol();

function attributeSlot(node: Element, name: string, reading: Reading): Slot {
  ruleFor(name);
  return createSlot({
    node,
    ...reading,
    attribute: name,
    write(element: Element, given: unknown, previous) {
      const value = comparable(name, given);
      if (value !== previous) bindAttribute(element, name, value, previous);
      return value;
    },
  });
}

/** `value`, `checked` or `selected`: the user changes these too, so the live property is the judge. */
export const liveSlot = (node: Element, name: string, reading: Reading): Slot =>
  createSlot({
    node,
    ...reading,
    attribute: name,
    isLate: true,
    isAttached: true,
    write(element: Element, value: unknown) {
      bindLive(element, name, value);
      bindAttribute(element, name, value, ALWAYS);
      return ALWAYS;
    },
  });

/** The content of a textarea, which is its value. */
export function textareaSlot(node: Element, reading: Reading): Slot {
  const slot = liveSlot(node, 'value', reading);
  node.textContent = '';
  slot.write = (field: HTMLTextAreaElement, value: unknown) => {
    const text = textOf(value);
    bindLive(field, 'value', text);
    if (field.defaultValue !== text) field.defaultValue = text;
    return ALWAYS;
  };
  return slot;
}

/** The attribute, and the live property behind it where there is one. */
export const boundSlot = (node: Element, name: string, reading: Reading): Slot =>
  isLive(node, name.toLowerCase())
    ? liveSlot(node, name.toLowerCase(), reading)
    : attributeSlot(node, node.namespaceURI === HTML ? name.toLowerCase() : name, reading);

export function propertySlot(node: Element, name: string, index: number): Slot {
  if (isLive(node, name)) {
    return liveSlot(
      node,
      name,
      name === 'value' ? { index } : { read: (values: unknown[]) => !!values[index] },
    );
  }
  const isUrl =
    /^(href|src|(form)?action)$/i.test(name) || (name === 'data' && node.localName === 'object');
  return createSlot({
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

function checkFunction(name: string, value: unknown): void {
  if (value != null && typeof value !== 'function') {
    throw new TypeError(`"${name}" takes a function, but got ${typeof value} "${String(value)}".`);
  }
}

/** The handler is only remembered: an event looks it up, so a new one costs no DOM work. */
export function listenerSlot(
  node: Element,
  event: string,
  reading: Reading,
  handle?: Slot['handle'],
): Slot {
  const delegable = isDelegable(event);
  keepShape(node);
  return createSlot({
    node,
    ...reading,
    event,
    isAttached: true,
    handle:
      handle ??
      ((happened, element, handler) => (handler as EventListener).call(element, happened)),
    write(element: Element, value: unknown, previous, m) {
      if (!handle && typeof value !== 'function') checkFunction(`on${event}`, value);
      if (typeof previous === 'symbol') listenToSlots(m, element, event, delegable);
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
export const refSlot = (node: Element, reading: Reading): Slot =>
  createSlot({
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
