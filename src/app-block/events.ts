// The `events` option: handlers that are delegated from the app's element.
import { closest, contains } from '../dom/nodes';
import type { Dispose } from '../core/owner';
import { isFunction, type Dictionary } from '../core/values';
import { guard } from '../core/app-errors';

interface EventHost {
  name: string;
  el: Element;
  events: Dictionary;
}

function findMatch(el: Element, event: Event, selector: string): Element | undefined {
  try {
    const found = closest(event.target as Element, selector);
    if (found && contains(el, found) && (event.bubbles || found === event.target)) return found;
  } catch {
    // An invalid selector matches nothing.
  }
}

export function delegateEvents(app: EventHost): Dispose {
  const { el, events } = app;
  const rules = Object.keys(events)
    .filter((key) => isFunction(events[key]))
    .map((key) => /^\s*(\S*)(.*)/s.exec(key)!);
  const matchesOf = new WeakMap<Event, (Element | undefined)[]>();

  const run = (event: Event): void =>
    matchesOf.get(event)?.forEach((element, index) => {
      const [key] = rules[index];
      const handle = (): unknown => (events as Dictionary<CallableFunction>)[key](event, element);
      if (element) guard(app, `The handler of "${key}" failed`, handle, element);
    });
  // Matching happens on the way down, before any handler's render can remove the target.
  const onWayDown = (event: Event): void => {
    matchesOf.set(
      event,
      rules.map(([, type, selector]) =>
        type === event.type ? findMatch(el, event, selector.trim()) : undefined,
      ),
    );
    if (!event.bubbles) run(event);
  };
  const onWayUp = (event: Event): unknown => event.bubbles && run(event);

  // A listener that is added twice for one type counts once.
  const apply = (method: 'addEventListener' | 'removeEventListener'): void =>
    rules.forEach(([, type]) => {
      el[method](type, onWayDown, true);
      el[method](type, onWayUp);
    });
  apply('addEventListener');
  return () => apply('removeEventListener');
}
