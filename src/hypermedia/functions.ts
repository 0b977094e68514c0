// What a page's own scripts can call.
import { closest, isElement } from '../dom/nodes';
import { attempt, report } from '../core/errors';
import { shared } from '../core/page';
import { nearestCaller, readCaller, type SendOptions } from './request/callers';
import { emitterOf } from './elements';
import { activate } from './reply/pages';
import { parseReply } from './reply/parsing';
import { applyMessage } from './reply/commit';
import { peek } from './reply/destination';
import { fire } from './request/fire';
import type { Position } from './reply/swaps';
import { currentEvent } from './request/delegation';
import { scriptDestination, sendRequest } from './send';
import { visitUrl, type VisitOptions } from './visit/visit';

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

function apply(html: string, { target, position }: SwapOptions = {}): void {
  if (typeof html !== 'string') throw new TypeError(`swap() needs a string of HTML, not ${html}.`);
  const destination = scriptDestination(target, position);
  const origin = destination && peek(destination.find);
  attempt(() => applyMessage(parseReply(html), emitterOf(origin), destination), 'swap', origin);
}

/** Other copies of the library call these of the started copy, which knows the pending requests. */
export const services = { call, apply, activate, send: sendRequest, visit: visitUrl };
export const startedServices = (): Partial<typeof services> => shared('hypermedia', () => ({}));
const current = (): typeof services => ({ ...services, ...startedServices() });

/**
 * Fires a caller as its event would: by default, the caller closest to the target of the event
 * being handled. Resolves, and never rejects, when the reply has been applied or nothing was sent.
 * @example
 * await mixhtml(document.querySelector('#refresh'));
 */
export const mixhtml = (element?: Element): Promise<void> => current().call(element, false);

/**
 * Like {@link mixhtml}, but sends even if the page for the URL is already in the document.
 * @example
 * await mix_fetch_data(document.querySelector('#reload'));
 */
export const mix_fetch_data = (element?: Element): Promise<void> => current().call(element, true);

/**
 * Shows the `mix-on-url` page for a URL at once, with no request.
 * @param push False leaves the history alone.
 * @example
 * mixonurl('/map');
 */
export const mixonurl = (url: string, push = true): void => current().activate(url, push);

/**
 * Makes a caller's request from a script. Resolves, and never rejects, when the reply has been
 * applied or nothing was sent.
 * @example
 * await send('POST', '/cart', { values: { sku: 'tea' }, target: '#cart' });
 */
export const send = (method: string, url: string | URL, options?: SendOptions): Promise<void> =>
  current().send(method, url, options);

/**
 * Goes to a page as a boosted link would. Resolves when it is shown, when a newer navigation has
 * overtaken it, or when it has been left to the browser.
 * @example
 * await visit('/orders', { replace: true });
 */
export const visit = (url: string | URL, options?: VisitOptions): Promise<void> =>
  current().visit(url, options);

/**
 * Does nothing: callers work as soon as they are in the page. It is here for mixhtml's pages.
 * @example
 * mix_convert();
 */
export function mix_convert(): void {}

/**
 * Applies a reply that came some other way than by a caller's request.
 * @example
 * socket.onmessage = ({ data }) => swap(data, { target: '#chat', position: 'bottom' });
 */
export const swap = (html: string, options?: SwapOptions): void => current().apply(html, options);
