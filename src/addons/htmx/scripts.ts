// The JavaScript in attributes: `hx-on`, trigger filters, and `js:` values.
import { compileScript } from 'blockframe';
import { isDisabled, own, parseJson, warnUnsupported } from './attributes';
import { config } from './config';
import { fireError } from './events';
import { stateOf } from './state';
import type { TriggerSpec, Values } from './types';

function mayEvaluate(element: Element): boolean {
  if (!config.allowEval) fireError(element, 'htmx:evalDisallowedError');
  return config.allowEval;
}

function runScript(code: string, names: object, element: Element): unknown {
  try {
    return compileScript(code)(names, element);
  } catch (error) {
    // Only `eval` can reach what a script declares with these words.
    const [, name] = /^ReferenceError: (\S+) is not defined$/.exec(String(error)) ?? [];
    if (name && code.includes(name)) {
      warnUnsupported(`"${name}" as a top-level let, const or class: make it window.${name}`);
    }
    throw error;
  }
}

const HANDLER = /^(?:data-)?hx-on[:-]([:-]|htmx-)?(.*)/;

export const isHandler = (attribute: string): boolean => HANDLER.test(attribute);

/** Listens as the element's `hx-on:` attributes say, in place of what they said before. */
export function bindHandlers(element: Element): void {
  const state = stateOf(element);
  state.handlerCleanups?.forEach((cleanup) => cleanup());
  state.handlerCleanups = [];
  for (const attribute of element.getAttributeNames()) {
    const [matched, isOwnEvent, name] = HANDLER.exec(attribute) ?? [];
    if (!matched) continue;
    const type = isOwnEvent ? 'htmx:' + name : name;
    // To JavaScript that prefix is a label, which does nothing.
    const code = element.getAttribute(attribute)!.replace(/^\s*(js|javascript):/, '');
    const listener = (event: Event): unknown =>
      mayEvaluate(element) &&
      !isDisabled(element) &&
      runScript(code, { event, arguments: [event] }, element);
    element.addEventListener(type, listener);
    state.handlerCleanups.push(() => element.removeEventListener(type, listener));
  }
}

/** In a filter, a name is the event's member if that is truthy, else a global, else undefined. */
const namesOfEvent = (event: Values): object =>
  new Proxy(
    {},
    {
      has: (_, name: string) => name === 'event' || !!event[name] || !(name in window),
      get: (_, name: string) => (name === 'event' ? event : event[name] || undefined),
    },
  );

/** A filter that cannot be compiled is reported, and lets every event through. */
export function compileFilter(element: Element, source: string): TriggerSpec['eventFilter'] {
  if (!mayEvaluate(element) || !source.trim()) return;
  try {
    const run = compileScript(source);
    const filter = function (this: Element, event: Event): unknown {
      return run(namesOfEvent(event), this);
    };
    return Object.assign(filter, { source });
  } catch (error) {
    fireError(document.body, 'htmx:syntax:error', { error, source });
  }
}

/** The braces may be left out. */
function readObject(element: Element, name: string, text: string, event?: Event): Values {
  const body = text.replace(/^(js|javascript):/, '').trim();
  const source = body.startsWith('{') ? body : `{${body}}`;
  if (name === 'hx-vars' || /^(js|javascript):/.test(text)) {
    if (!mayEvaluate(element)) return {};
    return runScript(`(${source})`, event ? { event } : {}, element) as Values;
  }
  const values = parseJson<Values>(source);
  if (!values) throw new TypeError(`${name}="${text}" is no JSON object.`);
  return values;
}

/**
 * Adds the objects that an attribute holds on the element and its ancestors. The nearest key wins.
 * @returns As in htmx, no values at all if one of them says "unset".
 */
export function mergedObjects(
  element: Element,
  name: string,
  event?: Event,
  values: Values = {},
): Values {
  for (let holder: Element | null = element; holder; holder = holder.parentElement) {
    const text = own(holder, name)?.trim();
    if (text === 'unset') return {};
    if (!text) continue;
    for (const [key, value] of Object.entries(readObject(holder, name, text, event))) {
      values[key] ??= value;
    }
  }
  return values;
}

export const extraValues = (element: Element, event?: Event): Values => ({
  ...mergedObjects(element, 'hx-vars', event),
  ...mergedObjects(element, 'hx-vals', event),
});
