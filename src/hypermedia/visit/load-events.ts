// Lets scripts that were written for a page load work in a page that is shown without one.
import { attempt } from '../../core/errors';
import { copyAttribute } from '../../dom/nodes';
import { parseHTML } from '../../dom/parsing';

/** In the order in which a page load fires them. */
const TYPES = ['readystatechange', 'DOMContentLoaded', 'load', 'pageshow'];

type Listener = EventListenerOrEventListenerObject;

/** Gives an object a member of its own for a while. */
function shadow<T extends object, K extends keyof T>(host: T, name: K, value: T[K]): () => void {
  const own = Object.getOwnPropertyDescriptor(host, name);
  host[name] = value;
  return () => void (own ? Object.defineProperty(host, name, own) : delete host[name]);
}

/**
 * Runs the scripts, and then the listeners that they have added for the events of a page load.
 * Firing the events themselves would call the listeners of the first page again.
 */
export async function withLoadEvents(runScripts: () => Promise<void>): Promise<void> {
  const { body } = document;
  const listeners: [type: string, host: EventTarget, listener: Listener][] = [];
  const collectOn = (host: EventTarget): (() => void) => {
    const add = host.addEventListener;
    return shadow(host, 'addEventListener', (type, listener, options) => {
      if (listener && TYPES.includes(type)) listeners.push([type, host, listener]);
      else add.call(host, type, listener, options);
    });
  };
  // After a load, the real one would wipe the page.
  const write = (...parts: string[]): void =>
    document.currentScript?.before(parseHTML(parts.join('')));
  const undo = [collectOn(document), collectOn(window), shadow(document, 'write', write)];
  window.onload = null;
  if (body.hasAttribute('onload')) {
    const source = body.cloneNode() as Element;
    body.removeAttribute('onload');
    attempt(() => copyAttribute(body, source, 'onload'), 'visit', body);
  }
  await runScripts();
  for (const type of body.isConnected ? TYPES : []) {
    if (type === 'load' && window.onload) listeners.push([type, window, window.onload]);
    // A listener may add more, so this list can grow.
    for (const [wanted, host, listener] of listeners) {
      if (wanted !== type) continue;
      const event = new Event(type);
      const call = (): unknown =>
        typeof listener === 'function' ? listener.call(host, event) : listener.handleEvent(event);
      attempt(call, type);
    }
  }
  undo.forEach((each) => each());
}
