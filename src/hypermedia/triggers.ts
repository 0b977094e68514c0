// When callers fire. Events are delegated: a caller holds nothing unless it polls, waits to be
// seen or listens beyond itself.
import { isActive, type Root } from '../core/behaviours';
import { closest, contains, is, isElement } from '../core/dom';
import { attempt } from '../core/errors';
import { accept, gate, listen, parseTrigger, type Gate, type Trigger } from '../core/modifiers';
import type { Dispose, Scope } from '../core/scope';
import { opensElsewhere, POSSIBLE_CALLER, readCaller, type Caller } from './callers';
import { attribute, has, isField, isForm, isSubmitButton, LINK } from './elements';
import { hold } from './held';
import { fire, isPending } from './requests';

const roots = new Set<Root>();

/** The common types are known ahead, so that a caller works in the very task that inserted it. */
const types = new Set(['click', 'submit', 'change', 'focus', 'blur', 'input', 'keydown', 'keyup']);

const parsed = new Map<string, Trigger[]>();
const gates = new WeakMap<Element, Map<Trigger, Gate>>();

/** Events that a caller has taken, which those around it must leave alone. */
const taken = new WeakSet<Event>();

/** Held weakly, or it would keep its target from being collected. */
let noticed: WeakRef<Event> | undefined;

/** The event being handled. `window.event` is unset in shadow trees, and in simulated DOMs. */
export function currentEvent(): Event | undefined {
  const event = window.event ?? noticed?.deref();
  return event?.eventPhase ? event : undefined;
}

/** A fault is reported once, and the other triggers still work. */
function parse(text: string, element: Element): Trigger[] {
  let triggers = parsed.get(text);
  if (!triggers) {
    parsed.set(text, (triggers = []));
    for (const word of text.match(/\S+/g) ?? []) {
      attempt(() => triggers!.push(parseTrigger(word)), 'mix-trigger', element);
    }
  }
  return triggers;
}

/** Whether it names a moment in the element's life, and no event. */
const isMoment = ({ type }: Trigger): boolean => /^(load|visible|every)$/.test(type);

const isDelegated = (trigger: Trigger): boolean =>
  !trigger.window && !trigger.outside && !isMoment(trigger);

function triggersOf({ element, isExtended }: Caller): Trigger[] {
  const names = [
    attribute(element, 'mix-trigger')?.trim(),
    has(element, 'mix-focus') && 'focus.self',
    has(element, 'mix-blur') && 'blur.self',
    isForm(element) && 'submit.self',
  ].filter(Boolean);
  return parse(names.join(' ') || (isExtended && isField(element) ? 'change' : 'click'), element);
}

/** The attributes are read now, which may be a while after a debounced event. */
function fireNow(element: HTMLElement, event: Event): void {
  const caller = isActive(element) && readCaller(element, (event as SubmitEvent).submitter);
  if (!caller) return;
  // This request carries the edits that a debounced one is waiting to send.
  if (!isPending(element)) gates.get(element)?.forEach((each) => each.cancel());
  void fire(caller, event);
}

function gateOf(element: HTMLElement, trigger: Trigger): Gate {
  const own = gates.get(element) ?? new Map<Trigger, Gate>();
  gates.set(element, own);
  if (!own.has(trigger))
    own.set(
      trigger,
      gate(trigger, element, (event) => fireNow(element, event)),
    );
  return own.get(trigger)!;
}

function isForBrowser(event: MouseEvent, link: Element, trigger: Trigger): boolean {
  const isModified = (['ctrl', 'meta', 'shift', 'alt'] as const).some(
    (key) => event[`${key}Key`] && !trigger[key],
  );
  return isModified || event.button > 0 || opensElsewhere(link);
}

function handle(element: HTMLElement, event: Event, target: Element): void {
  const { type } = event;
  const caller = !taken.has(event) && readCaller(element, (event as SubmitEvent).submitter);
  // A plain link or form that the page has stopped is not ours to send.
  if (!caller || (caller.boost && event.defaultPrevented)) return;
  const trigger = triggersOf(caller).find(
    (each) => each.type === type && isDelegated(each) && accept(each, event, element),
  );
  if (!trigger) return;
  taken.add(event);
  if (type === 'submit') event.preventDefault();
  if (type === 'click') {
    const control = closest(target, `${LINK},button,input,select,textarea,label`);
    const labelled = (control as HTMLLabelElement | null)?.control;
    // The browser goes on to click the label's field, and that click counts.
    if (labelled && !isForm(control) && contains(element, labelled)) return;
    const isLink = control && is(control, LINK);
    if (isLink && isForBrowser(event as MouseEvent, control, trigger)) return;
    if (isLink || (control && isSubmitButton(control))) event.preventDefault();
  }
  gateOf(element, trigger)(event);
}

/**
 * Hears an event on its way down, and gives each caller on its path a listener for this one event.
 * A caller so behaves as if it had listened all along: it comes after its element's own handlers,
 * hears events that do not bubble, and is not cut off by an ancestor's `stopPropagation`.
 */
function notice(event: Event): void {
  const { type, target } = event;
  noticed = new WeakRef(event);
  // Most events are nowhere near a caller. A started shadow root hears its own.
  if (event.currentTarget === document && isElement(target) && !closest(target, POSSIBLE_CALLER))
    return;
  taken.delete(event);
  const path = event.composedPath().filter(isElement) as HTMLElement[];
  for (const element of path) {
    if (!is(element, POSSIBLE_CALLER)) continue;
    const caller = readCaller(element, (event as SubmitEvent).submitter);
    if (!caller || !isActive(element) || has(element, 'c-pre')) continue;
    if (triggersOf(caller).some((trigger) => trigger.type === type)) {
      // A boosted link waits until the page's delegated handlers have had their say.
      const host = caller.boost && event.bubbles ? (event.currentTarget as Root) : element;
      const listener = (heard: Event): unknown =>
        heard === event && handle(element, event, path[0]);
      host.addEventListener(type, listener);
      setTimeout(() => host.removeEventListener(type, listener));
    } else if (
      type === 'click' &&
      (isForm(element) || isField(element) || !has(element, 'mix-trigger'))
    ) {
      // Working a form or a field is not a click on the caller around it.
      return;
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

function watch(element: HTMLElement, trigger: Trigger, scope: Scope): void {
  const { type, every } = trigger;
  const handler = (event: Event): void => fireNow(element, event);
  if (!isMoment(trigger)) return void scope.push(listen(trigger, element, handler));
  const listener = gate(trigger, element, handler);
  const pulse = (): void => listener(new Event(type));
  scope.push(listener.cancel);
  if (every) {
    const timer = setInterval(() => document.hidden || isPending(element) || pulse(), every);
    scope.push(() => clearInterval(timer));
  } else if (type === 'load') {
    // Once the swap that brought the element is over, and its directives are applied.
    queueMicrotask(() => scope.length && pulse());
  } else {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      pulse();
    });
    observer.observe(element);
    scope.push(() => observer.disconnect());
  }
}

/** Sets up what an element's `mix-trigger` needs. */
export function enterTriggers(element: Element): void {
  const text = attribute(element, 'mix-trigger') ?? '';
  const own: Trigger[] = [];
  for (const trigger of parse(text, element)) {
    if (!isDelegated(trigger)) own.push(trigger);
    else if (!types.has(trigger.type)) {
      types.add(trigger.type);
      roots.forEach(delegate);
    }
  }
  // A morph may turn a placeholder into the next one, which has yet to load.
  const key = own.length ? `${text} ${attribute(element, 'mix-get')}` : null;
  hold(element, 'trigger', key, (scope) => {
    for (const trigger of own) watch(element as HTMLElement, trigger, scope);
  });
}
