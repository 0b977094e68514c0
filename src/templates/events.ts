// The `events` option: handlers that are delegated from the app's element.
import { closest, contains } from '../core/dom';
import { endScope, type Dispose, type Scope } from '../core/scope';
import { isFunction, type Dictionary } from '../core/values';
import { guard } from './log';

interface EventHost {
  name: string;
  el?: Element;
  events: Dictionary;
}

type Rule = [key: string, selector: string];
type Match = [key: string, element: Element];

function findMatch(el: Element, event: Event, selector: string): Element | undefined {
  try {
    const found = closest(event.target as Element, selector);
    if (found && contains(el, found) && (event.bubbles || found === event.target)) return found;
  } catch {
    // An invalid selector matches nothing.
  }
}

export function delegateEvents(app: EventHost): Dispose {
  const { el, events } = app as Required<EventHost>;
  const rulesByType = new Map<string, Rule[]>();
  for (const key of Object.keys(events)) {
    const [, type, selector] = /^\s*(\S*)(.*)/s.exec(key)!;
    if (!isFunction(events[key])) continue;
    rulesByType.set(type, [...(rulesByType.get(type) ?? []), [key, selector.trim()]]);
  }

  const matchesOf = new WeakMap<Event, Match[]>();
  const run = (event: Event): void =>
    matchesOf.get(event)?.forEach(([key, element]) => {
      const handle = (): unknown => (events as Dictionary<CallableFunction>)[key](event, element);
      guard(app, `The handler of "${key}" failed`, handle, element);
    });

  const scope: Scope = [];
  const listen = (type: string, listener: (event: Event) => void, capture: boolean): void => {
    el.addEventListener(type, listener, capture);
    scope.push(() => el.removeEventListener(type, listener, capture));
  };
  for (const [type, rules] of rulesByType) {
    // Matching happens on the way down, before any handler's render can remove the target.
    const match = (event: Event): void => {
      const matches = rules.map(([key, selector]) => [key, findMatch(el, event, selector)]);
      matchesOf.set(event, matches.filter(([, element]) => element) as Match[]);
      if (!event.bubbles) run(event);
    };
    listen(type, match, true);
    listen(type, (event) => event.bubbles && run(event), false);
  }
  return () => endScope(scope);
}
