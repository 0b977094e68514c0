// `<a ${object}>`: each key of the object is bound as if it were written in the tag.
import type { Dispose } from '../core/owner';
import { isObject, type Dictionary } from '../core/values';
import { ADOPTED, CREATED, isFirstWrite } from './bind';
import { attributeBinding, checkFunction, propertyBinding, refBinding } from './bindings';
import { callHandler } from './events';
import { acceptFunctions } from './function-values';
import { eventOf, isListener } from './holes';
import type { Mounted } from './mounted';
import { fail } from './render';
import { createBinding, type Binding } from './skeleton';

/** A value in a spread that brings its own binding, as the one from `bind` does. */
export class BindingValue<Input = unknown> {
  constructor(
    readonly createBinding: (element: Element) => Binding,
    readonly input: Input,
  ) {}
}

export function checkSpread(tag: string, value: unknown): void {
  if (value == null || value === false || (isObject(value) && !Array.isArray(value))) return;
  throw new TypeError(
    `A template cannot have a hole in an attribute name of <${tag}>, ` +
      `but only an object of attributes there. This one holds "${String(value)}".`,
  );
}

/** A component's props may be spread as they are, so the two that are no attributes are left out. */
export const entriesOfSpread = (value: unknown): [name: string, value: unknown][] =>
  Object.entries((value || {}) as Dictionary).filter(
    ([name]) => name !== 'children' && name !== 'key',
  );

interface Listening {
  handler: EventListener | null | undefined;
  stop: Dispose;
}

/** A listener whose event is not known until the render, so that it cannot be delegated. */
function directListenerBinding(node: Element, name: string): Binding {
  const type = eventOf(node, name);
  function listen(element: Element, m: Mounted): Listening {
    const listener = (event: Event): unknown =>
      listening.handler && callHandler(m, element, () => listening.handler!.call(element, event));
    const listening: Listening = {
      handler: null,
      stop: () => element.removeEventListener(type, listener),
    };
    element.addEventListener(type, listener);
    return listening;
  }
  return createBinding({
    node,
    write(element: Element, handler: Listening['handler'], previous, m) {
      checkFunction(name, handler);
      return Object.assign(isFirstWrite(previous) ? listen(element, m) : (previous as Listening), {
        handler,
      });
    },
    release: (listening: Listening) => listening.stop(),
  });
}

function bindingFor(element: Element, name: string, value: unknown): Binding {
  if (value instanceof BindingValue) return value.createBinding(element);
  if (name === 'ref') return refBinding(element, {});
  if (name[0] === '.') return propertyBinding(element, name.slice(1), 0);
  if (isListener(name)) return directListenerBinding(element, name);
  return acceptFunctions(attributeBinding(element, name, {}));
}

interface Entry {
  binding: Binding;
  remembered: unknown;
}

/** The bindings of one spread on one element, by name. */
class Entries extends Map<string, Entry> {}

function writeEntry(entry: Entry, element: Element, given: unknown, m: Mounted): void {
  const { read, write } = entry.binding;
  try {
    const value = read ? read([given] as never, element as never) : given;
    if (Object.is(value, entry.remembered)) return;
    entry.remembered = write(element as never, value as never, entry.remembered, m);
  } catch (error) {
    fail(error, m);
  }
}

function releaseEntry({ binding, remembered }: Entry, element: Element): void {
  if (isObject(remembered)) binding.release?.(remembered as never, element as never);
}

function writeSpread(element: Element, spread: unknown, previous: unknown, m: Mounted): Entries {
  checkSpread(element.localName, spread);
  const entries = previous instanceof Entries ? previous : new Entries();
  const values = new Map(entriesOfSpread(spread));
  for (const [name, entry] of entries) {
    if (values.has(name)) continue;
    writeEntry(entry, element, undefined, m);
    releaseEntry(entry, element);
    entries.delete(name);
  }
  for (const [name, value] of values) {
    if (entries.has(name)) continue;
    // A class or a style adds to the one written in the tag, as it does to one that other code set.
    const isAdded = name === 'class' || name === 'style';
    const remembered = isAdded ? undefined : previous === CREATED ? CREATED : ADOPTED;
    entries.set(name, { binding: bindingFor(element, name, value), remembered });
  }
  // An input needs its type before its value.
  for (const isLate of [false, true]) {
    for (const [name, entry] of entries) {
      if (!!entry.binding.isLate === isLate) writeEntry(entry, element, values.get(name), m);
    }
  }
  return entries;
}

export const spreadBinding = (node: Element, index: number): Binding =>
  createBinding({
    node,
    index,
    isLate: true,
    write: writeSpread,
    release: (entries: Entries, element: Element) =>
      entries.forEach((entry) => releaseEntry(entry, element)),
  });
