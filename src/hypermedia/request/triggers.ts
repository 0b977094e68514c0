// What fires a caller, and what becomes of the event that does.
import { withModifiers, type ModifiedListener } from '../../dom/modifiers';
import { closest, contains, is } from '../../dom/nodes';
import { attempt } from '../../core/errors';
import { attribute, isButton, isField, isForm, isOn, isSubmitButton, LINK } from '../elements';
import { isTurnedOn } from '../roots';
import { opensElsewhere, readCaller } from './callers';
import { hasChanged } from './changed';
import { fire, isPending } from './fire';
import { parseTriggers, type CallerTrigger } from './trigger-syntax';

const listeners = new WeakMap<Element, Map<CallerTrigger, ModifiedListener>>();

/** The triggers that an element's attributes name. */
export const writtenTriggers = (element: Element): CallerTrigger[] => [
  ...parseTriggers(attribute(element, 'mix-trigger') ?? '', element),
  ...(isOn(element, 'mix-focus') ? parseTriggers('focus.self', element) : []),
  ...(isOn(element, 'mix-blur') ? parseTriggers('blur.self', element) : []),
];

/** A `mix-trigger` that is all faults names triggers too: it must not fall back on a click. */
export const namesTriggers = (element: Element): boolean =>
  !!attribute(element, 'mix-trigger')?.trim() || writtenTriggers(element).length > 0;

/** The trigger of an element that has none written. */
export const defaultTriggers = (element: Element, isExtended: boolean): CallerTrigger[] =>
  parseTriggers(
    isForm(element) ? 'submit.self' : isExtended && isField(element) ? 'change' : 'click',
    element,
  );

/** The attributes are read now, which may be a while after a debounced event. */
function fireNow(element: HTMLElement, trigger: CallerTrigger, event: Event): void {
  const caller = isTurnedOn(element) && readCaller(element, (event as SubmitEvent).submitter);
  if (!caller || (trigger.changed && !hasChanged(element))) return;
  // This request carries the edits that a debounced one is waiting to send.
  if (!isPending(element)) listeners.get(element)?.forEach((each) => each.cancel());
  void fire(caller, event);
}

/** Fires the caller by the trigger's `once`, `debounce`, `throttle` and `changed`. */
export function createListener(element: HTMLElement, trigger: CallerTrigger): ModifiedListener {
  const { type, once, debounce, throttle, changed } = trigger;
  const timed = withModifiers({ type, keys: [], once, debounce, throttle }, element, (event) =>
    attempt(() => fireNow(element, trigger, event), 'request', element),
  );
  const listener = (event: Event): void => {
    if (!changed) return timed(event);
    // An event that changed nothing must not use up `once` or `throttle`.
    attempt(() => hasChanged(element) && timed(event), 'request', element);
  };
  const cancellable = Object.assign(listener, { cancel: timed.cancel });
  listeners.set(element, (listeners.get(element) ?? new Map()).set(trigger, cancellable));
  return cancellable;
}

export const listenerOf = (element: HTMLElement, trigger: CallerTrigger): ModifiedListener =>
  listeners.get(element)?.get(trigger) ?? createListener(element, trigger);

function isForBrowser(event: MouseEvent, link: Element, trigger: CallerTrigger): boolean {
  const isModified = (['ctrl', 'meta', 'shift', 'alt'] as const).some(
    (key) => event[`${key}Key`] && !trigger[key],
  );
  return isModified || event.button > 0 || opensElsewhere(link);
}

/**
 * Prevents the navigation that an event on `source` would start.
 * @returns False if the event is left to the browser, and fires nothing.
 */
export function takeEvent(event: Event, source: Element, trigger: CallerTrigger): boolean {
  if (event.type === 'submit') event.preventDefault();
  if (event.type !== 'click') return true;
  const target = event.composedPath()[0] as Element;
  const nearest = closest(target, `${LINK},button,input,select,textarea,label`);
  // A button inside a link is only its look.
  const control = nearest && isButton(nearest) && is(source, LINK) ? source : nearest;
  const labelled = (control as HTMLLabelElement | null)?.control;
  // The browser goes on to click the label's field, and that click counts.
  if (labelled && !isForm(control) && contains(source, labelled)) return false;
  if (!control) return true;
  const isLink = is(control, LINK);
  if (isLink && isForBrowser(event as MouseEvent, control, trigger)) return false;
  if (isLink || isSubmitButton(control)) event.preventDefault();
  return true;
}

/** Listens on a target that an event has yet to reach, for that event alone. */
export function listenForThis(event: Event, target: EventTarget, handle: () => void): void {
  const listener = (heard: Event): unknown => heard === event && handle();
  target.addEventListener(event.type, listener);
  setTimeout(() => target.removeEventListener(event.type, listener));
}
