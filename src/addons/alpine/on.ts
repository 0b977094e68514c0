// `x-on`, and the modifiers that it shares with `x-model`.
import type { Use } from './attributes';
import { closestDataStack, type AlpineElement } from './elements';
import { evaluateLater, isBlank, isCompiled } from './evaluation';
import { debounce, throttle } from './reactivity';
import { camelCase, kebabCase } from './styling';
import type { Directive } from './tree';
import type { Any, Names, Stop } from './types';

const NOT_A_KEY =
  /^(window|document|prevent|stop|once|capture|self|away|outside|passive|dot|camel|debounce|throttle|preserve-scroll|blur|change|lazy|number|boolean|trim|fill|unintrusive|parent)$/;

const HELD_KEY = /^(ctrl|shift|alt|meta|cmd|super)$/;

const DURATION = /^\d+(ms)?$/;

/** The name in `event.key` for each modifier that differs from it. */
const KEY_NAMES: Record<string, string> = {
  ctrl: 'control',
  cmd: 'meta',
  esc: 'escape',
  space: ' ',
  spacebar: ' ',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
  slash: '/',
  period: '.',
  comma: ',',
  equal: '=',
  minus: '-',
  underscore: '_',
};

const isMouseEvent = (type: string): boolean => /click|mouse|contextmenu/.test(type);

const keysOf = (modifiers: string[]): string[] =>
  modifiers.filter((word, index) => {
    const before = modifiers[index - 1];
    if (before === 'passive' && word === 'false') return false;
    if ((before === 'debounce' || before === 'throttle') && DURATION.test(word)) return false;
    return !NOT_A_KEY.test(word);
  });

/** One key alone must be the event's. Of several, all but one are held down. */
function hasKeys(event: Any, keys: string[]): boolean {
  const name = event.key && kebabCase(event.key);
  const isPressed = (key?: string): boolean => !!name && (key === name || KEY_NAMES[key!] === name);
  if (!keys.length || (keys.length === 1 && isPressed(keys[0]))) return true;
  const held = keys.filter((key) => HELD_KEY.test(key));
  const isHeld = (key: string): boolean => event[`${key.replace(/cmd|super/, 'meta')}Key`];
  if (!held.length || !held.every(isHeld)) return false;
  return isMouseEvent(event.type) || isPressed(keys.find((key) => !held.includes(key)));
}

/** The milliseconds after a modifier. */
export function durationAfter(use: Use, modifier: string, fallback: number): number {
  const word = use.after(modifier) ?? '';
  return DURATION.test(word) ? parseInt(word) : fallback;
}

/** Applies `.debounce` and `.throttle`. */
export function paced(use: Use, callback: (value: Any) => void): (value: Any) => void {
  if (use.has('debounce')) callback = debounce(callback, durationAfter(use, 'debounce', 250));
  return use.has('throttle') ? throttle(callback, durationAfter(use, 'throttle', 250)) : callback;
}

/** An element that is not shown has no outside. */
const isOutside = (element: AlpineElement, target: Node): boolean =>
  !element.contains(target) &&
  target.isConnected !== false &&
  !(element.offsetWidth < 1 && element.offsetHeight < 1) &&
  element._x_isShown !== false;

/** For each form, what writes the fields to the data that wait for a blur. */
export const beforeSubmit = new WeakMap<EventTarget, Set<() => void>>();

/** Listens as the directive's modifiers say, until it ends or the result is called. */
export function listen(use: Use, written: string, callback: (event: Any) => void): Stop {
  const { element } = use;
  const dotted = use.has('dot') ? written.replaceAll('-', '.') : written;
  const type = use.has('camel') ? camelCase(dotted) : dotted;
  const wantsOutside = use.has('outside') || use.has('away');
  const target =
    wantsOutside || use.has('document') ? document : use.has('window') ? window : element;
  const capture = use.has('capture');
  const act = paced(use, callback);

  function hear(event: Event): void {
    const takesKeys = type === 'keydown' || type === 'keyup' || isMouseEvent(type);
    if (takesKeys && !hasKeys(event, keysOf(use.modifiers))) return;
    if (type === 'submit') beforeSubmit.get(event.target!)?.forEach((write) => write());
    if (use.has('self') && event.target !== element) return;
    if (wantsOutside && !isOutside(element, event.target as Node)) return;
    if (use.has('stop')) event.stopPropagation();
    if (use.has('prevent')) event.preventDefault();
    act(event);
    if (use.has('once')) stop();
  }

  const stop = (): void => target.removeEventListener(type, hear, capture);
  const options = use.has('passive') && { capture, passive: use.after('passive') !== 'false' };
  target.addEventListener(type, hear, options || capture);
  use.cleanup(stop);
  return stop;
}

/** A list has thousands of handlers and few ever run, so each is one small object until it does. */
class Handler {
  private readonly stack: Names[];

  constructor(private readonly use: Use) {
    this.stack = closestDataStack(use.element);
  }

  handleEvent($event: Event): void {
    const { element, expression } = this.use;
    if (isBlank(expression)) return;
    const run = evaluateLater(element, expression, this.stack);
    run(undefined, { scope: { $event }, params: [$event] });
  }

  stop(): void {
    this.use.element.removeEventListener(this.use.value!, this);
  }
}

export const on: Directive = {
  start(element, use) {
    const { expression, modifiers, value: type } = use;
    // A syntax error is reported now, and not at the first event.
    if (!isCompiled(expression) && !isBlank(expression)) evaluateLater(element, expression);
    const handler = new Handler(use);
    if (modifiers.length || !type || type === 'submit')
      return listen(use, type ?? '', (event) => handler.handleEvent(event));
    element.addEventListener(type, handler);
    use.cleanup(() => handler.stop());
  },
};
