// Handlers of `markup` elements and of templates.
import { attempt } from '../core/errors';
import type { Dictionary } from '../core/values';
import { untracked } from '../reactive/graph';
import { isFirstWrite } from './bind';
import { recall, type Known, type Mounted } from './mounted';
import type { Skeleton } from './skeleton';

export function callHandler(
  m: Mounted,
  element: Element,
  call: () => unknown,
  isAttribute = false,
): unknown {
  let result: unknown;
  attempt(() => (result = untracked(call)), 'handler', element);
  m.tree.afterHandler?.(m, result, isAttribute);
  return result;
}

const BOUND_POSITION = /* @__PURE__ */ Symbol();
const IS_RELAY = /* @__PURE__ */ Symbol();

type Handler = ((this: Element, ...args: unknown[]) => unknown) & { [IS_RELAY]?: boolean };
/** An element has several positions where an island binds what a view has rendered. */
type Bound = Element & { [BOUND_POSITION]?: Mounted | Mounted[] };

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

/** The positions that bind the element now. Others have ended, or have gone to another value. */
const positionsOf = (element: Bound): Mounted[] =>
  [element[BOUND_POSITION] ?? []]
    .flat()
    .filter(
      (m) =>
        m.part &&
        (m.value as Skeleton | null)?.bindings &&
        (m.state as unknown[]).includes(element),
    );

/** The calls that the bindings of an element have for an event. */
const callsFor = (element: Bound, event: Event): (() => unknown)[] =>
  positionsOf(element).flatMap((m) => {
    const memory = m.state as unknown[];
    return (m.value as Skeleton).bindings.flatMap((binding, index) => {
      const value = memory[2 * index + 1];
      const isDue = binding.event === event.type && memory[2 * index] === element;
      return isDue && value && !isFirstWrite(value)
        ? () => callHandler(m, element, () => binding.handle!(event, element, value))
        : [];
    });
  });

function dispatch(this: Bound, event: Event): void {
  for (const call of callsFor(this, event)) call();
}

/**
 * Delegation without imitating the browser: while an event is on its way down, the elements on its
 * path get their real listeners. Order, `currentTarget` and `stopPropagation` are thus native, and
 * a row that nobody touches never has a listener.
 */
function listenJustInTime(event: Event): void {
  for (const node of event.composedPath() as Bound[]) {
    // Reading a member that is not there is slow for each kind of node that the engine meets anew.
    if (Object.hasOwn(node, BOUND_POSITION) && callsFor(node, event).length) {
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
export function keepShape(model: Bound): void {
  model[BOUND_POSITION] = undefined;
}

/** Makes the element's bindings hear events of that type. */
export function listenToBindings(
  m: Mounted,
  element: Bound,
  type: string,
  delegable: boolean,
): void {
  const known = element[BOUND_POSITION];
  if (known === undefined) element[BOUND_POSITION] = m;
  else if (known !== m) element[BOUND_POSITION] = [...new Set([...positionsOf(element), m])];
  if (!delegable || !m.tree.delegates) element.addEventListener(type, dispatch);
  else if (!delegated.has(type)) {
    delegated.add(type);
    document.addEventListener(type, listenJustInTime, true);
  }
}
