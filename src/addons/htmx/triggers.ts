// Calls a handler whenever one of an element's triggers fires.
import { isElement } from './attributes';
import { createEvent, fire, fireError } from './events';
import { watchIntersection, watchRevealed } from './revealing';
import { selectAll } from './selectors';
import { addCleanup, stateOf } from './state';
import type { TriggerSpec } from './types';

export type Handler = (element: Element, event?: Event) => void;

/** For each event, the elements that it has fired, and by which trigger. */
const firedBy = new WeakMap<Event, Map<Element, TriggerSpec>>();

export const triggerBehind = (element: Element, event?: Event): TriggerSpec | undefined =>
  event && firedBy.get(event)?.get(element);

/** Whether the browser would leave the page for this event on this element. */
export function wouldNavigate({ type }: Event, source: EventTarget): boolean {
  if (type === 'submit') return source instanceof HTMLFormElement;
  if (type !== 'click' || !isElement(source)) return false;
  const button = source.closest<HTMLButtonElement>('button,input[type=submit]');
  if (button?.form && button.type === 'submit') return true;
  const link = source.closest('a');
  return !!link?.href && !/^#./.test(link.getAttribute('href')!);
}

function passesFilter(element: Element, { eventFilter }: TriggerSpec, event: Event): boolean {
  try {
    return !eventFilter || eventFilter.call(element, event) === true;
  } catch (error) {
    fireError(document.body, 'htmx:eventFilter:error', { error, source: eventFilter!.source });
    return false;
  }
}

function run(element: Element, handler: Handler, event?: Event): void {
  fire(element, 'htmx:trigger');
  handler(element, event);
}

/** All triggers of an element share one delay and one throttle. */
function runInTime(element: Element, spec: TriggerSpec, handler: Handler, event: Event): void {
  const state = stateOf(element);
  const { delay = 0, throttle = 0 } = spec;
  clearTimeout(state.delayTimer);
  if (state.isThrottled) return;
  if (throttle > 0) {
    state.isThrottled = true;
    setTimeout(() => (state.isThrottled = false), throttle);
  } else if (delay > 0) {
    state.delayTimer = setTimeout(run, delay, element, handler, event);
    return;
  }
  run(element, handler, event);
}

const valueOf = (target: EventTarget): unknown => (target as HTMLInputElement).value;

export function listen(element: Element, spec: TriggerSpec, handler: Handler): void {
  const sources = spec.from ? selectAll(element, spec.from) : [element];
  const lastValues =
    spec.changed && new WeakMap<EventTarget, unknown>(sources.map((each) => [each, valueOf(each)]));

  function listener(event: Event): void {
    const source = event.currentTarget!;
    const target = event.target!;
    if (!element.isConnected) {
      if (source !== element) source.removeEventListener(spec.trigger, listener);
      return;
    }
    const state = stateOf(element);
    const { ctrlKey, metaKey } = event as MouseEvent;
    const isLinkClick = event.type === 'click' && element instanceof HTMLAnchorElement;
    if (state.boosted && isLinkClick && (ctrlKey || metaKey)) return;
    if (state.boosted || wouldNavigate(event, source)) event.preventDefault();
    if (!passesFilter(element, spec, event) || triggerBehind(element, event)) return;
    firedBy.set(event, (firedBy.get(event) ?? new Map()).set(element, spec));

    if (spec.consume) event.stopPropagation();
    if (spec.target && !(isElement(target) && target.matches(spec.target))) return;
    if (spec.once && state.hasFiredOnce) return;
    if (spec.once) state.hasFiredOnce = true;
    if (lastValues) {
      if (lastValues.has(target) && lastValues.get(target) === valueOf(target)) return;
      lastValues.set(target, valueOf(target));
    }
    runInTime(element, spec, handler, event);
  }

  for (const source of sources) {
    source.addEventListener(spec.trigger, listener);
    addCleanup(element, () => source.removeEventListener(spec.trigger, listener));
  }
}

function poll(element: Element, spec: TriggerSpec, handler: Handler): void {
  const timer = setInterval(() => {
    if (!element.isConnected || stateOf(element).cancelled) return clearInterval(timer);
    const event = createEvent('hx:poll:trigger', { triggerSpec: spec, target: element });
    if (passesFilter(element, spec, event)) handler(element);
  }, spec.pollInterval);
  addCleanup(element, () => clearInterval(timer));
}

function load(element: Element, spec: TriggerSpec, handler: Handler): void {
  if (!passesFilter(element, spec, createEvent('load', { elt: element }))) return;
  const runOnce = (): void => {
    const state = stateOf(element);
    if (state.loaded) return;
    state.loaded = true;
    run(element, handler);
  };
  if (spec.delay! > 0) setTimeout(runOnce, spec.delay);
  else runOnce();
}

export function bindTrigger(element: Element, spec: TriggerSpec, handler: Handler): void {
  const { trigger, pollInterval = 0 } = spec;
  if (pollInterval > 0) poll(element, spec, handler);
  else if (trigger === 'load' && !stateOf(element).firstInitCompleted) load(element, spec, handler);
  else listen(element, spec, handler);
  if (trigger === 'revealed') watchRevealed(element);
  if (trigger === 'intersect') watchIntersection(element, spec);
}
