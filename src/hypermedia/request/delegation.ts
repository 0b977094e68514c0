// Hears callers' own events at the started roots, so that an ordinary caller holds no listener.
import type { Root } from '../../dom/behaviours';
import { accept, needsOwnListener } from '../../dom/modifiers';
import { closest, is, isElement } from '../../dom/nodes';
import type { Dispose } from '../../core/owner';
import { has, isField, isForm } from '../elements';
import { isTurnedOn } from '../roots';
import { POSSIBLE_CALLER, readCaller, type Caller } from './callers';
import { isMoment, type CallerTrigger } from './trigger-syntax';
import {
  defaultTriggers,
  listenerOf,
  listenForThis,
  namesTriggers,
  takeEvent,
  writtenTriggers,
} from './triggers';

const roots = new Set<Root>();

/** The common types are known ahead, so that a caller works in the very task that inserted it. */
const types = /* @__PURE__ */ new Set([
  'click',
  'submit',
  'change',
  'focus',
  'blur',
  'input',
  'keydown',
  'keyup',
]);

/** Events that a caller has taken, which those around it must leave alone. */
const taken = new WeakSet<Event>();

/** Held weakly, or it would keep its target from being collected. */
let noticed: WeakRef<Event> | undefined;

/** The event being handled. `window.event` is unset in shadow trees, and in simulated DOMs. */
export function currentEvent(): Event | undefined {
  const event = window.event ?? noticed?.deref();
  return event?.eventPhase ? event : undefined;
}

/** Whether the trigger needs no listener, timer or observer of its own. */
export const isDelegated = (trigger: CallerTrigger): boolean =>
  !needsOwnListener(trigger) && !isMoment(trigger);

/** With `mix-from`, the triggers are heard elsewhere. A form always fires on its own submit. */
function delegatedTriggers({ element, isExtended }: Caller): CallerTrigger[] {
  const isHeardElsewhere = has(element, 'mix-from');
  const usesDefault = isForm(element) || !(isHeardElsewhere || namesTriggers(element));
  return [
    ...(isHeardElsewhere ? [] : writtenTriggers(element).filter(isDelegated)),
    ...(usesDefault ? defaultTriggers(element, isExtended) : []),
  ];
}

function handle(element: HTMLElement, event: Event): void {
  const caller = !taken.has(event) && readCaller(element, (event as SubmitEvent).submitter);
  // A plain link or form that the page has stopped is not ours to send.
  if (!caller || (caller.boost && event.defaultPrevented)) return;
  const trigger = delegatedTriggers(caller).find(
    (each) => each.type === event.type && accept(each, event, element),
  );
  if (!trigger) return;
  taken.add(event);
  if (takeEvent(event, element, trigger)) listenerOf(element, trigger)(event);
}

/**
 * Hears an event on its way down, and gives each caller on its path a listener for this one event.
 * A caller so behaves as if it had listened all along: it comes after its element's own handlers,
 * hears events that do not bubble, and is not cut off by an ancestor's `stopPropagation`.
 */
function notice(event: Event): void {
  const { type, target, currentTarget } = event;
  noticed = new WeakRef(event);
  // Most events are nowhere near a caller. A started shadow root hears its own.
  if (currentTarget === document && isElement(target) && !closest(target, POSSIBLE_CALLER)) return;
  taken.delete(event);
  for (const element of event.composedPath().filter(isElement) as HTMLElement[]) {
    if (!is(element, POSSIBLE_CALLER)) continue;
    const caller = readCaller(element, (event as SubmitEvent).submitter);
    if (!caller || !isTurnedOn(element) || has(element, 'c-pre')) continue;
    if (delegatedTriggers(caller).some((trigger) => trigger.type === type)) {
      // A boosted link waits until the page's delegated handlers have had their say.
      const host = caller.boost && event.bubbles ? currentTarget! : element;
      listenForThis(event, host, () => handle(element, event));
    } else if (type === 'click') {
      // Working a form or a field is not a click on the caller around it.
      const isRegion = has(element, 'mix-trigger') || has(element, 'mix-from');
      if (isForm(element) || isField(element) || !isRegion) return;
    }
  }
}

export function delegate(root: Root): Dispose {
  roots.add(root);
  for (const type of types) root.addEventListener(type, notice, true);
  return () => {
    roots.delete(root);
    for (const type of types) root.removeEventListener(type, notice, true);
  };
}

/** Makes every started root hear one more type of event. */
export function delegateType(type: string): void {
  if (types.has(type)) return;
  types.add(type);
  roots.forEach(delegate);
}
