// Event modifiers, shared by `c-on` and `mix-trigger`.
import type { Dispose } from '../core/owner';
import { isBrowserEvent, onOtherSpelling } from './event-names';
import { isKeyName, normalizeKey } from './keys';

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const;
const LISTENER_FLAGS = ['outside', 'window', 'document', 'capture', 'passive'] as const;
const OTHER_FLAGS = ['prevent', 'stop', 'once', 'self'] as const;
const DEFAULT_DELAY = 250;

type Flag = (typeof SYSTEM_KEYS | typeof LISTENER_FLAGS | typeof OTHER_FLAGS)[number];

const isFlag = (word: string): word is Flag =>
  [SYSTEM_KEYS, LISTENER_FLAGS, OTHER_FLAGS].flat().includes(word as Flag);

/** Other names for the system keys. */
const toFlagName = (word: string): string =>
  word
    .replace(/^control$/, 'ctrl')
    .replace(/^option$/, 'alt')
    .replace(/^(cmd|command|super|win)$/, 'meta');

/** An event name with its modifiers. */
export type Trigger = Partial<Record<Flag, true>> & {
  type: string;
  /** As `normalizeKey` gives them. Any one of them will do. */
  keys: string[];
  debounce?: number;
  throttle?: number;
  /** The period of `every.MS`. */
  every?: number;
  /** The type may have had capitals before HTML lower-cased it. */
  hasLostCase?: true;
};

/** `CLICK` and `keyUp` are the browser's events, but `Close` or `itemAdded` may be the page's own. */
function readType(name: string): string {
  const lower = name.toLowerCase();
  const isCommon =
    /^((dbl)?click|submit|change|input|blur|focus(in|out)?|load|visible|every)$/.test(lower) ||
    ((name === name.toUpperCase() || /^(key|mouse|pointer)/.test(lower)) && isBrowserEvent(lower));
  return isCommon ? lower : name;
}

/** Reads `300`, `300ms` or `0.3s` as milliseconds. */
export function readDuration(word: string): number | undefined {
  const [, amount, unit] = /^([\d.]+)(m?s)?$/.exec(word) ?? [];
  return amount ? Number(amount) * (unit === 's' ? 1000 : 1) : undefined;
}

/** Reads `keydown.ctrl.k` or `input.debounce.300`. Throws on a modifier that cannot apply. */
export function parseTrigger(text: string): Trigger {
  // A dot between digits is a decimal point, as in `every.1.5s`, and a second dot at the end a key.
  const [name, ...parts] = text.replace(/\.\.$/, '.period').split(/\.(?!(?<=\.\d+\.)\d+m?s)/i);
  const words = parts.flatMap((part) => part.toLowerCase().split(/(?<=.)\+(?=.)/));
  if (!name) throw new Error(`"${text}" names no event.`);
  const trigger: Trigger = { type: readType(name), keys: [] };
  const takeDuration = (): number | undefined => {
    const duration = readDuration(words[0] ?? '');
    if (duration !== undefined) words.shift();
    return duration;
  };
  if (trigger.type === 'every' && !(trigger.every = takeDuration())) {
    throw new Error(`"${text}" needs a period, as in "every.2s".`);
  }
  while (words.length) {
    const word = toFlagName(words.shift()!);
    if (word === 'debounce' || word === 'throttle') trigger[word] = takeDuration() ?? DEFAULT_DELAY;
    else if (isFlag(word)) trigger[word] = true;
    else if (word === 'dot') trigger.type = trigger.type.replaceAll('-', '.');
    else if (word === 'camel') {
      trigger.type = trigger.type.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    } else if (!trigger.type.startsWith('key')) {
      throw new Error(`"${word}" in "${text}" is no modifier, and "${name}" events have no key.`);
    } else if (isKeyName(normalizeKey(word))) trigger.keys.push(normalizeKey(word));
    else throw new Error(`"${word}" in "${text}" is neither a modifier nor the name of a key.`);
  }
  if (trigger.passive && trigger.prevent) {
    throw new Error(`"${text}" cannot be both passive and prevent the default.`);
  }
  // Written out and alone, it names the key itself.
  if (/^key\w+\.control$/i.test(text)) trigger.keys.push('control');
  return trigger;
}

/** Like `parseTrigger`, for text from an attribute's name, whose capitals HTML has dropped. */
export function parseTriggerName(text: string): Trigger {
  const trigger = parseTrigger(text);
  if (/^[a-z:]+$/.test(trigger.type) && !isBrowserEvent(trigger.type)) trigger.hasLostCase = true;
  return trigger;
}

/** Whether the trigger needs `listen`, as a plain listener on the element will not do. */
export const needsOwnListener = (trigger: Trigger): boolean =>
  !!trigger.hasLostCase || LISTENER_FLAGS.some((flag) => trigger[flag]);

function hasWantedKeys(trigger: Trigger, event: KeyboardEvent): boolean {
  const key = normalizeKey(event.key ?? '');
  // A system key that is being released no longer counts as held.
  const isHeld = (name: (typeof SYSTEM_KEYS)[number]): boolean =>
    event[`${name}Key`] || toFlagName(key) === name;
  if (SYSTEM_KEYS.some((name) => trigger[name] && !isHeld(name))) return false;
  // Enter and Escape belong to the input method while it composes. Safari ends a composition
  // before it sends the key that ended it, which keeps the code 229.
  const isComposing = event.isComposing || event.keyCode === 229;
  return !trigger.keys.length || (!isComposing && trigger.keys.includes(key));
}

/** Whether the event passes the trigger's filters. If so, applies `prevent` and `stop`. */
export function accept(trigger: Trigger, event: Event, element: Element): boolean {
  if (
    (trigger.self && event.target !== element) ||
    (trigger.outside && event.composedPath().includes(element)) ||
    !hasWantedKeys(trigger, event as KeyboardEvent)
  ) {
    return false;
  }
  if (trigger.prevent) event.preventDefault();
  if (trigger.stop) event.stopPropagation();
  return true;
}

/** A listener that applies all of a trigger's modifiers. */
export interface ModifiedListener {
  (event: Event): void;
  /** Drops a debounced call that is still waiting. */
  cancel: Dispose;
}

export function withModifiers(
  trigger: Trigger,
  element: Element,
  handler: (event: Event) => void,
): ModifiedListener {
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

/** Listens on the element, or wherever `window`, `document` and `outside` say. */
export function listen(
  trigger: Trigger,
  element: Element,
  handler: (event: Event) => void,
): Dispose {
  const target = trigger.window || trigger.outside ? window : trigger.document ? document : element;
  const listener = withModifiers(trigger, element, handler);
  // `outside` captures, so that the click that reveals an element is over before it can hear it.
  const options = { capture: !!(trigger.capture || trigger.outside), passive: !!trigger.passive };
  const types = new Set<string>();
  const add = (type: string): void => {
    types.add(type);
    target.addEventListener(type, listener, options);
  };
  add(trigger.type);
  const stopSpellings = trigger.hasLostCase && onOtherSpelling(target, trigger.type, add);
  return () => {
    listener.cancel();
    stopSpellings?.();
    for (const type of types) target.removeEventListener(type, listener, options);
  };
}
