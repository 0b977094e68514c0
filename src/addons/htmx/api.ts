// The object `htmx`.
import { parseInterval, warnUnsupported } from './attributes';
import { addClass, removeClass } from './classes';
import { config, replaceable, type HtmxConfig } from './config';
import { printMessage } from './console';
import { fire } from './events';
import { extensionApi } from './extension-api';
import { addExtension, expectExtensions, extensions } from './extensions';
import { gatherFields } from './fields';
import { forgetSelector, process } from './process';
import { whenReady } from './ready';
import { ajax } from './request';
import { resolve } from './selectors';
import { swap } from './swap';
import type { Extension, Parameters } from './types';

type Target<T = Element> = T | string;
type Listener = (event: CustomEvent) => unknown;
type ListenerOptions = AddEventListenerOptions | boolean;
type Listening =
  | [type: string, listener: Listener, options?: ListenerOptions]
  | [target: Target<EventTarget>, type: string, listener: Listener, options?: ListenerOptions];

/** Without a target it is the body, which may not be there yet. */
function listen(method: 'addEventListener' | 'removeEventListener', given: Listening): Listener {
  const [target, type, listener, options] = (
    typeof given[1] === 'function' ? ['body', ...given] : given
  ) as [Target<EventTarget>, string, EventListener, ListenerOptions?];
  whenReady(() => resolve(target)[method](type, listener, options));
  return listener;
}

function changeLater(
  target: Target,
  delay: number | undefined,
  change: (element: Element) => void,
): void {
  if (delay) setTimeout(change, delay, resolve(target));
  else change(resolve(target));
}

const functions = {
  /** The release of htmx whose behaviour this follows. */
  version: '2.0.11',
  ajax,
  swap,
  parseInterval,
  process: (root: Target<Element | Document | DocumentFragment>): void => process(resolve(root)),
  values: (element: Element, verb = 'post'): Parameters => gatherFields(element, verb).values,

  on: (...given: Listening): Listener => listen('addEventListener', given),
  off: (...given: Listening): Listener => listen('removeEventListener', given),
  onLoad: (callback: (element: Element) => unknown): Listener =>
    functions.on('htmx:load', ({ detail }) => callback(detail.elt)),
  trigger: (target: Target<EventTarget>, name: string, detail?: object | null): boolean =>
    fire(resolve(target), name, detail),

  find: (root: Target<ParentNode>, selector?: string): Element | null =>
    typeof root === 'string' ? document.querySelector(root) : root.querySelector(selector!),
  findAll: (root: Target<ParentNode>, selector?: string): NodeListOf<Element> =>
    typeof root === 'string' ? document.querySelectorAll(root) : root.querySelectorAll(selector!),
  closest: (target: Target, selector: string): Element | null =>
    resolve(target)?.closest?.(selector) ?? null,
  remove: (target: Target, delay?: number): void =>
    changeLater(target, delay, (element) => element.parentNode?.removeChild(element)),

  addClass: (target: Target, name: string, delay?: number): void =>
    changeLater(target, delay, (element) => addClass(element, name)),
  removeClass: (target: Target, name: string, delay?: number): void =>
    changeLater(target, delay, (element) => removeClass(element, name)),
  toggleClass: (target: Target, name: string): void => void resolve(target).classList.toggle(name),
  takeClass(target: Target, name: string): void {
    const element = resolve(target);
    for (const sibling of element.parentNode!.querySelectorAll(':scope>*'))
      removeClass(sibling, name);
    addClass(element, name);
  },

  defineExtension(name: string, extension: Extension): void {
    extension.init?.(extensionApi);
    addExtension(name, extension);
    expectExtensions();
    forgetSelector();
  },
  removeExtension(name: string): void {
    extensions.delete(name);
    forgetSelector();
  },

  /** In htmx, this evaluates code among its private functions. */
  _: (): void => warnUnsupported('htmx._'),

  logAll(): void {
    replaceable.logger = (element, name, detail) => printMessage(name, element, detail);
  },
  logNone(): void {
    replaceable.logger = null;
  },
};

/** The functions and options of htmx 2. */
export type Htmx = typeof functions & typeof replaceable & { config: HtmxConfig };

/** Call it once. Assigning to `config` changes the options that are given. */
export function createApi(): Htmx {
  const api = Object.assign(replaceable, functions, { location, config });
  return Object.defineProperty(api, 'config', {
    get: () => config,
    set: (options) => Object.assign(config, options),
  });
}
