// The triggers for which a caller holds something while it is in the page: a timer, an observer,
// or a listener beyond itself.
import { accept, listen } from '../../dom/modifiers';
import { is, isElement } from '../../dom/nodes';
import type { Cleanups } from '../../core/owner';
import { attribute, isForm, LINK } from '../elements';
import { lookUpAll } from '../selectors';
import { runWhileConnected } from '../while-connected';
import { readCaller } from './callers';
import { delegateType, isDelegated } from './delegation';
import { isPending } from './fire';
import { isMoment, isPageWide, parseTriggers, type CallerTrigger } from './trigger-syntax';
import {
  createListener,
  defaultTriggers,
  listenerOf,
  listenForThis,
  namesTriggers,
  takeEvent,
  writtenTriggers,
} from './triggers';

/** Values of `mix-from` that name no element. Every event that bubbles reaches them. */
const WHOLE_PAGE = /^(window|document)$/;

function watchMoment(element: HTMLElement, trigger: CallerTrigger, cleanups: Cleanups): void {
  const { type, every } = trigger;
  const fire = (): void => listenerOf(element, trigger)(new Event(type));
  if (every) {
    const timer = setInterval(() => document.hidden || isPending(element) || fire(), every);
    cleanups.push(() => clearInterval(timer));
  } else if (type === 'load') {
    // Once the swap that brought the element is over, and its directives are applied.
    queueMicrotask(() => cleanups.length && fire());
  } else {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      fire();
    });
    observer.observe(element);
    cleanups.push(() => observer.disconnect());
  }
}

function watchEvents(element: HTMLElement, trigger: CallerTrigger, cleanups: Cleanups): void {
  const filters = { ...trigger, once: undefined, debounce: undefined, throttle: undefined };
  const stop = listen(filters, element, (event) => {
    const leavesDefault = isPageWide(trigger) || trigger.passive;
    if (leavesDefault || takeEvent(event, element, trigger)) listenerOf(element, trigger)(event);
  });
  cleanups.push(stop);
}

/** A link or form that is no caller would leave the page before the reply could come. */
const wouldNavigate = (source: Element): boolean =>
  (isForm(source) || is(source, LINK)) && !readCaller(source as HTMLElement);

/** `mix-from` is looked up at each event, so it also covers elements that come later. */
function watchSources(
  element: HTMLElement,
  trigger: CallerTrigger,
  selector: string,
  cleanups: Cleanups,
): void {
  const isDefault = !namesTriggers(element);
  const notice = (event: Event): void => {
    const sources = new Set(lookUpAll(selector, element));
    const source = event
      .composedPath()
      .filter(isElement)
      .find((each) => sources.has(each) && each.getRootNode() === event.currentTarget);
    if (!source || (isDefault && defaultTriggers(source, true)[0].type !== event.type)) return;
    listenForThis(event, source, () => {
      if (!accept(trigger, event, source)) return;
      const isOwn = event.type === (isForm(source) ? 'submit' : 'click');
      if (isOwn && wouldNavigate(source) && !takeEvent(event, source, trigger)) return;
      listenerOf(element, trigger)(event);
    });
  };
  for (const root of new Set([document, element.getRootNode()])) {
    root.addEventListener(trigger.type, notice, true);
    cleanups.push(() => root.removeEventListener(trigger.type, notice, true));
  }
}

/** Sets up what an element's `mix-trigger` and `mix-from` need. */
export function enterTriggers(element: Element): void {
  const caller = element as HTMLElement;
  const from = attribute(element, 'mix-from')?.trim();
  const triggers =
    from === undefined || namesTriggers(element)
      ? writtenTriggers(element)
      : parseTriggers('click change submit', element);
  const isPageSource = WHOLE_PAGE.test(from ?? '');
  const watched: CallerTrigger[] = [];
  for (const trigger of triggers) {
    if (from === undefined && isDelegated(trigger)) delegateType(trigger.type);
    else watched.push(isPageSource ? { ...trigger, window: true } : trigger);
  }

  // A morph may turn a placeholder into the next one, which has yet to load.
  const key = ['mix-trigger', 'mix-from', 'mix-get'].map((name) => attribute(element, name)).join();
  runWhileConnected(element, 'trigger', watched.length ? key : null, (cleanups) => {
    const hasSources = from !== undefined && !isPageSource;
    // An invalid selector throws now, and not at every event.
    if (hasSources) lookUpAll(from, element);
    for (const trigger of watched) {
      cleanups.push(createListener(caller, trigger).cancel);
      if (isMoment(trigger)) watchMoment(caller, trigger, cleanups);
      else if (hasSources && !isPageWide(trigger)) watchSources(caller, trigger, from, cleanups);
      else watchEvents(caller, trigger, cleanups);
    }
  });
}
