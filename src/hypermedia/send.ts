// A request that a script describes, in place of attributes.
import { report } from '../core/errors';
import { isElement } from '../dom/nodes';
import { isButton } from './elements';
import { destinationOf, type Destination } from './reply/destination';
import { POSITIONS, type Position } from './reply/swaps';
import type { Caller, SendOptions } from './request/callers';
import { fire } from './request/fire';
import { lookUp } from './selectors';

/** Where a script wants a reply to go. Throws if the position is none. */
export function scriptDestination(
  target: Element | string | undefined,
  position: Position = 'update',
  origin?: Element,
): Destination | undefined {
  if (position !== 'morph update' && !POSITIONS.includes(position)) {
    throw new TypeError(`"${position}" is no position. Use one of: ${POSITIONS.join(', ')}.`);
  }
  if (target === undefined) return;
  const find = (): Element | undefined =>
    isElement(target) ? target : lookUp(`${target}`, origin);
  return { name: `${target}`, find, position };
}

function findSource(source: SendOptions['source']): HTMLElement | undefined {
  if (source === undefined) return;
  const element = typeof source === 'string' ? lookUp(source) : source;
  if (isElement(element)) return element as HTMLElement;
  throw new TypeError(`The source of send(), "${source}", is no element in the page.`);
}

function callerFor(method: string, url: string | URL, options: SendOptions): Caller {
  if (typeof method !== 'string' || !/^[a-z]+$/i.test(method) || url == null) {
    throw new TypeError(`send() needs a method and a URL, as in send('GET', '/notes').`);
  }
  const source = findSource(options.source);
  const caller: Caller = {
    // An element outside the page has no attributes or ancestors, and its events go to the document.
    element: source ?? document.createElement('span'),
    method: method.toUpperCase(),
    url: `${url}` || location.href,
    submitter: source && isButton(source) && source.type === 'submit' ? source : undefined,
    isExtended: true,
    options,
  };
  const { target, position, select } = options;
  const destination =
    scriptDestination(target ?? undefined, position, source) ??
    destinationOf(caller) ??
    scriptDestination(select, 'replace', source);
  if (target === null) throw new TypeError('The target of send() is null: it is not in the page.');
  caller.destination = destination && {
    ...destination,
    position: position ?? destination.position,
    select: select ?? destination.select,
  };
  return caller;
}

export async function sendRequest(
  method: string,
  url: string | URL,
  options?: SendOptions,
): Promise<void> {
  try {
    await fire(callerFor(method, url, options ?? {}), undefined, true);
  } catch (error) {
    report(error, 'request');
  }
}
