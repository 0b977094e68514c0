// What a page's own scripts can call.
import { closest, isElement } from '../core/dom';
import { attempt, report } from '../core/errors';
import { shared } from '../core/page';
import { nearestCaller, readCaller } from './callers';
import { emitterOf, lookUp } from './elements';
import { activate } from './pages';
import { parseReply } from './parsing';
import { applyMessage, peek } from './replies';
import { fire } from './requests';
import { POSITIONS, type Position } from './swaps';
import { currentEvent } from './triggers';

/** The options of {@link swap}. */
export interface SwapOptions {
  /** An element or a selector, for the part of the reply that is no `<template mix-…>`. */
  target?: Element | string;
  /** @default 'update' */
  position?: Position;
}

async function call(element: Element | undefined, always: boolean): Promise<void> {
  const event = currentEvent();
  const target = isElement(event?.target) ? event.target : null;
  const chosen = isElement(element)
    ? (element as HTMLElement)
    : nearestCaller(element === null ? null : target);
  const button =
    (event as SubmitEvent | undefined)?.submitter ??
    (target && event!.type === 'click' ? closest(target, 'button,input') : null);
  const caller = chosen && readCaller(chosen, button);
  if (caller) return fire(caller, target ? event : undefined, always);
  const message = 'mixhtml() needs a caller: an element with mix-get, mix-post or the like.';
  report(new Error(message), 'request', chosen);
}

function apply(html: string, { target, position = 'update' }: SwapOptions = {}): void {
  if (typeof html !== 'string') throw new TypeError(`swap() needs a string of HTML, not ${html}.`);
  if (position !== 'morph update' && !POSITIONS.includes(position)) {
    throw new TypeError(`"${position}" is no position. Use one of: ${POSITIONS.join(', ')}.`);
  }
  const find = (): Element | undefined => (isElement(target) ? target : lookUp(`${target}`));
  const destination = target === undefined ? undefined : { name: `${target}`, find, position };
  const origin = destination && peek(find);
  attempt(() => applyMessage(parseReply(html), emitterOf(origin), destination), 'swap', origin);
}

/** What the copy of the library that was started does for the others, whose islands it runs. */
export const services = { call, apply, activate };
export const startedServices = (): Partial<typeof services> => shared('hypermedia', () => ({}));
const current = (): typeof services => ({ ...services, ...startedServices() });

/**
 * Fires a caller as its event would: by default, the caller closest to the target of the event
 * being handled. Resolves, and never rejects, when the reply has been applied or nothing was sent.
 * @example
 * await mixhtml(document.querySelector('#refresh'));
 */
export const mixhtml = (element?: Element): Promise<void> => current().call(element, false);

/** Like {@link mixhtml}, but sends even if the page for the URL is already in the document. */
export const mix_fetch_data = (element?: Element): Promise<void> => current().call(element, true);

/**
 * Shows the `mix-on-url` page for a URL at once, with no request.
 * @param push False leaves the history alone.
 * @example
 * mixonurl('/map');
 */
export const mixonurl = (url: string, push = true): void => current().activate(url, push);

/** Does nothing: callers work as soon as they are in the page. It is here for mixhtml's pages. */
export function mix_convert(): void {}

/**
 * Applies a reply that came some other way than by a caller's request.
 * @example
 * socket.onmessage = ({ data }) => swap(data, { target: '#chat', position: 'bottom' });
 */
export const swap = (html: string, options?: SwapOptions): void => current().apply(html, options);
