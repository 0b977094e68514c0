// Handlers of `markup` elements and of templates.
import { attempt } from '../core/errors';
import type { Dictionary } from '../core/values';
import { untracked } from '../reactive/graph';
import { isFirstWrite } from './bind';
import { recall, type Known, type Mounted } from './mounted';
import type { Skeleton } from './skeleton';

function callHandler(
  m: Mounted,
  element: Element,
  call: () => unknown,
  isAttribute = false,
): unknown {
  let result: unknown;
  attempt(() => (result = untracked(call)), 'handler', element);
  m.context.afterHandler?.(m, result, isAttribute);
  return result;
}

const SLOTS_OWNER = /* @__PURE__ */ Symbol();
const IS_RELAY = /* @__PURE__ */ Symbol();

type Handler = ((this: Element, ...args: unknown[]) => unknown) & { [IS_RELAY]?: boolean };
type Owned = Element & { [SLOTS_OWNER]?: Mounted };

/** Every property that a function in `attrs` has been assigned to. */
const handlerNames = new Set<string>();

/** Controls whose own `input` or `change` handler has run since they were last rendered. */
export const handledControls = new WeakSet<Element>();

function noteHandled(control: HTMLInputElement): void {
  const group =
    control.type === 'radio'
      ? document.getElementsByName(control.name)
      : (control as unknown as HTMLSelectElement).options;
  for (const element of [control, ...(group ?? [])]) handledControls.add(element);
}

/** Assigns or clears the property for a function in `attrs`. */
export function setHandler(m: Mounted, name: string, isOn: boolean): void {
  const element = m.node as Element;
  // It looks up the latest handler, so a new one costs no DOM write.
  const relay: Handler = (...args) => {
    const handler = m.node === element && (recall(m.state as Known, name) as Handler);
    if (name === 'oninput' || name === 'onchange') noteHandled(element as never);
    return handler ? callHandler(m, element, () => handler.apply(element, args), true) : undefined;
  };
  // A mark on the element would change its shape, and with it the code compiled for elements.
  relay[IS_RELAY] = true;
  handlerNames.add(name);
  (element as unknown as Dictionary)[name] = isOn ? relay : null;
}

/** Clears the handlers that an earlier view left on an element. */
export function forgetHandlers(element: Element): void {
  const properties = element as unknown as Dictionary<Handler | null>;
  for (const name of handlerNames) if (properties[name]?.[IS_RELAY]) properties[name] = null;
}

/** The calls that the slots of an element have for an event. */
function callsFor(element: Owned, event: Event): (() => unknown)[] {
  const calls: (() => unknown)[] = [];
  const m = element[SLOTS_OWNER];
  // The position may have ended, or have gone to another kind of value.
  if (!m?.part) return calls;
  const memory = m.state as unknown[];
  (m.value as Skeleton | null)?.slots?.forEach((slot, index) => {
    const value = memory[2 * index + 1];
    if (
      slot.event === event.type &&
      memory[2 * index] === element &&
      value &&
      !isFirstWrite(value)
    ) {
      calls.push(() => slot.handle!(event, element, value));
    }
  });
  return calls;
}

function dispatch(this: Owned, event: Event): void {
  const m = this[SLOTS_OWNER]!;
  for (const call of callsFor(this, event)) callHandler(m, this, call);
}

/**
 * Delegation without imitating the browser: while an event is on its way down, the elements on its
 * path get their real listeners. Order, `currentTarget` and `stopPropagation` are thus native, and
 * a row that nobody touches never has a listener.
 */
function listenJustInTime(event: Event): void {
  for (const node of event.composedPath() as Owned[]) {
    // Reading a member that is not there is slow for each kind of node that the engine meets anew.
    if (Object.hasOwn(node, SLOTS_OWNER) && callsFor(node, event).length) {
      node.addEventListener(event.type, dispatch);
    }
  }
}

const delegated = new Set<string>();

export const isDelegable = (type: string): boolean =>
  /^((dbl)?click|input|change|submit|contextmenu|(key|mouse|pointer)(down|up)|focus(in|out))$/.test(
    type,
  );

/**
 * Gives a skeleton's element the shape that its clones will have. Engines forget a shape with its
 * last object, and all the code that they compiled for it, as they would whenever a list is emptied.
 */
export function keepShape(model: Owned): void {
  model[SLOTS_OWNER] = undefined;
}

/** Makes the element's slots hear events of that type. */
export function listenToSlots(m: Mounted, element: Owned, type: string, delegable: boolean): void {
  element[SLOTS_OWNER] = m;
  if (!delegable || !m.context.delegates) element.addEventListener(type, dispatch);
  else if (!delegated.has(type)) {
    delegated.add(type);
    document.addEventListener(type, listenJustInTime, true);
  }
}
