// Event modifiers, shared by `c-on` and `mix-trigger`.
import type { Dispose } from './scope';

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const;
const FLAGS = ['prevent', 'stop', 'once', 'self', 'outside', 'window', ...SYSTEM_KEYS] as const;
const DEFAULT_DELAY = 250;
const KEY_ALIASES = new Map([
  [' ', 'space'],
  ['.', 'period'],
  ['-', 'minus'],
]);

/** An event name with its modifiers. */
export type Trigger = Partial<Record<(typeof FLAGS)[number], true>> & {
  type: string;
  /** In lower case and without hyphens. Any one of them will do. */
  keys: string[];
  debounce?: number;
  throttle?: number;
  /** The period of `every.MS`. */
  every?: number;
};

/** Reads `keydown.ctrl.k` or `input.debounce.300`. Throws on a modifier that cannot apply. */
export function parseTrigger(text: string): Trigger {
  // A dot between digits is a decimal point, as in `every.1.5s`.
  const [type, ...words] = text.split(/\.(?!(?<=\.\d+\.)\d+m?s)/i);
  const trigger: Trigger = { type, keys: [] };
  const takeDuration = (): number | undefined => {
    const [, amount, unit] = /^([\d.]+)(m?s)?$/i.exec(words[0]) ?? [];
    if (!amount) return undefined;
    words.shift();
    return Number(amount) * (unit?.length === 1 ? 1000 : 1);
  };
  if (type === 'every' && !(trigger.every = takeDuration())) {
    throw new Error(`"${text}" needs a period, as in "every.2s".`);
  }
  while (words.length) {
    const word = words.shift()!.toLowerCase() as (typeof FLAGS)[number] | 'debounce' | 'throttle';
    if (word === 'debounce' || word === 'throttle') trigger[word] = takeDuration() ?? DEFAULT_DELAY;
    else if (FLAGS.includes(word)) trigger[word] = true;
    else if (type.startsWith('key')) trigger.keys.push(word.replaceAll('-', ''));
    else
      throw new Error(`"${word}" in "${text}" is no modifier, and "${type}" events have no key.`);
  }
  return trigger;
}

/** Whether the event passes the trigger's filters. If so, applies `prevent` and `stop`. */
export function accept(trigger: Trigger, event: Event, element: Element): boolean {
  const { key = '', isComposing } = event as KeyboardEvent;
  if (
    (trigger.self && event.target !== element) ||
    (trigger.outside && event.composedPath().includes(element)) ||
    SYSTEM_KEYS.some((name) => trigger[name] && !(event as KeyboardEvent)[`${name}Key`]) ||
    // Enter and Escape belong to the input method while it composes.
    (trigger.keys.length &&
      (isComposing || !trigger.keys.includes(KEY_ALIASES.get(key) ?? key.toLowerCase())))
  ) {
    return false;
  }
  if (trigger.prevent) event.preventDefault();
  if (trigger.stop) event.stopPropagation();
  return true;
}

/** A listener that applies all of a trigger's modifiers. */
export interface Gate {
  (event: Event): void;
  /** Drops a debounced call that is still waiting. */
  cancel: Dispose;
}

export function gate(trigger: Trigger, element: Element, handler: (event: Event) => void): Gate {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let closedUntil = 0;
  const cancel = (): void => clearTimeout(timer);
  const listener = (event: Event): void => {
    if (closedUntil === Infinity || !accept(trigger, event, element)) return;
    if (Date.now() < closedUntil) return;
    closedUntil = trigger.once ? Infinity : trigger.throttle ? Date.now() + trigger.throttle : 0;
    cancel();
    if (trigger.debounce === undefined) handler(event);
    else timer = setTimeout(handler, trigger.debounce, event);
  };
  return Object.assign(listener, { cancel });
}

/** Listens on the element, or wherever `window` and `outside` say. */
export function listen(
  trigger: Trigger,
  element: Element,
  handler: (event: Event) => void,
): Dispose {
  const target = trigger.window || trigger.outside ? window : element;
  const listener = gate(trigger, element, handler);
  // Capturing, so that the click that reveals an element is over before the element can hear it.
  const capture = !!trigger.outside;
  target.addEventListener(trigger.type, listener, { capture, passive: false });
  return () => {
    listener.cancel();
    target.removeEventListener(trigger.type, listener, { capture });
  };
}
