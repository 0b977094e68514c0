// What a caller sends: its values, checked, and encoded as the browser would.
import { is } from '../../dom/nodes';
import { addQuery, isRead, listHeaders } from '../../http/prepare';
import { attribute, has, isButton, isField, isForm } from '../elements';
import type { MixRequestDetail } from '../events';
import { lookUp } from '../selectors';
import { addressLeftBehind } from '../visit/awaiting';
import { CALLER_ATTRIBUTES } from './attributes';
import { withoutBusyControls } from './busy-indicators';
import { formSetting, SOCKET_METHOD, type Caller } from './callers';
import type { Outgoing } from './outgoing';
import { removeTokens, tokenHeadersOf } from './token-fields';
import { groupByName, toFormData, toJson } from './values';

export interface Payload extends Pick<Outgoing, 'headers' | 'publicHeaders'> {
  url: string;
  body?: MixRequestDetail['body'];
  /** The names and values as text. Empty if there are none. */
  summary: string;
  /** The form's CSRF tokens, if the server would not find them in the body. */
  tokenHeaders?: Record<string, string>;
}

const takesBody = (method: string): boolean => !isRead(method) && method !== 'DELETE';

/** Which fields a caller sends. Throws if its `mix-data` matches nothing. */
export function sourceOf(caller: Caller): Pick<Outgoing, 'source' | 'button' | 'isMultipart'> {
  const { element, method, submitter, isExtended } = caller;
  const selector = (takesBody(method) || isExtended) && attribute(element, 'mix-data');
  if (selector) {
    const source = lookUp(selector, element);
    if (!source) throw new Error(`mix-data="${selector}" matches no element.`);
    return { source, button: source === element ? submitter : undefined, isMultipart: true };
  }
  const form = isForm(element) ? element : isExtended && !isRead(method) && submitter?.form;
  if (form) {
    const isMultipart = /^multipart\/form-data$/i.test(formSetting(form, submitter, 'enctype')!);
    return { source: form, button: submitter, isMultipart };
  }
  if (isField(element)) return { source: element, isMultipart: is(element, '[type=file]') };
  const isSent = method === SOCKET_METHOD || (isExtended && !isRead(method) && submitter);
  return { button: isSent && isButton(element) ? element : undefined, isMultipart: false };
}

/** Preventing a submit button's click has skipped the browser's own validation of its form. */
function passesValidation({ source, button }: Outgoing, { element, method }: Caller): boolean {
  if (!isForm(source) || button !== element || !takesBody(method)) return true;
  if (has(source, 'novalidate') || button.formNoValidate) return true;
  return HTMLFormElement.prototype.reportValidity.call(source);
}

/** What a call of `send` gives wins over its source's attributes. */
function addOptions(outgoing: Outgoing, { options }: Caller): void {
  const given = options?.values ?? {};
  const values = typeof given === 'string' ? new URLSearchParams(given) : given;
  const headers = Object.fromEntries(listHeaders(options?.headers));
  const isList = Symbol.iterator in values;
  for (const [name, value] of isList ? groupByName(values as FormData) : Object.entries(values)) {
    outgoing.values.set(name, value);
    outgoing.isMultipart ||= [value].flat().some((item) => item instanceof Blob);
  }
  Object.assign(outgoing.headers, headers);
  Object.assign(outgoing.publicHeaders, headers);
}

/** Outside multipart bodies, a file is its name and every line ends in CR LF. */
const asText = (value: FormDataEntryValue): string =>
  (typeof value === 'string' ? value : value.name).replace(/\r\n?|\n/g, '\r\n');

const pairsOf = (data: FormData): string[][] => [...data].map((pair) => pair.map(asText));

const queryOf = (data: FormData): URLSearchParams => new URLSearchParams(pairsOf(data));

/** Takes out of a URL's query what the values are about to replace. */
function withoutOldQuery(url: string, data: FormData, caller: Caller): string {
  if (caller.method !== 'GET') return url;
  if (isForm(caller.element) && !caller.options) return url.replace(/^([^?#]*)\?[^#]*/, '$1');
  if (!caller.usesAddress) return url;
  const address = new URL(url);
  for (const name of data.keys())
    if (address.searchParams.has(name)) address.searchParams.delete(name);
  return address.href;
}

function encode(outgoing: Outgoing, caller: Caller, url: string): Payload {
  const { element, method, submitter, options } = caller;
  const { source, button, headers, publicHeaders } = outgoing;
  const data = toFormData(outgoing);
  const payload = { url, headers, publicHeaders };
  const tokenHeaders = isRead(method) ? undefined : tokenHeadersOf(data);

  if (options?.body !== undefined)
    return { ...payload, body: options.body ?? undefined, summary: '', tokenHeaders };
  if (outgoing.isJson && !isRead(method)) {
    for (const each of method === SOCKET_METHOD ? [] : [headers, publicHeaders]) {
      if (!new Headers(each).has('content-type')) each['Content-Type'] = 'application/json';
    }
    const body = toJson(data, outgoing);
    return { ...payload, body, summary: body, tokenHeaders };
  }
  if (!takesBody(method)) {
    // The browser itself puts every field of a GET form in the URL.
    const isNative =
      method === 'GET' &&
      source === element &&
      formSetting(element, submitter, 'method')?.toUpperCase() !== 'POST';
    if (!isNative) removeTokens(data);
    const summary = `${queryOf(data)}`;
    url = addQuery(withoutOldQuery(url, data, caller), summary);
    return { ...payload, url, summary, tokenHeaders };
  }
  const query = queryOf(data);
  const summary = `${query}`;
  if (outgoing.isMultipart) return { ...payload, body: data, summary };
  if (isForm(source) && formSetting(source, button, 'enctype')?.toLowerCase() === 'text/plain') {
    const lines = pairsOf(data).map((pair) => pair.join('=') + '\r\n');
    return { ...payload, body: lines.join(''), summary };
  }
  return { ...payload, body: isForm(source) || summary ? query : undefined, summary };
}

/** A relative URL belongs to the page that is shown, also when the address has gone ahead of it. */
function urlOf({ url, usesAddress }: Caller): string | undefined {
  const left = url && addressLeftBehind();
  if (!left) return url?.trim();
  if (usesAddress) return left;
  return document.querySelector('base[href]') ? url : new URL(url, left).href;
}

/** @returns Nothing if a field fails its check. Throws if an attribute is at fault. */
export function readPayload(caller: Caller): Payload | undefined {
  const { method } = caller;
  const url = urlOf(caller);
  if (!url) {
    if (method === SOCKET_METHOD) throw new Error('mix-send needs mix-socket="URL" around it.');
    const hint = method === 'GET' ? ' Beside mix-target, an empty one means the current URL.' : '';
    throw new Error(`mix-${method.toLowerCase()} needs a URL, as its value or in href.${hint}`);
  }
  const outgoing: Outgoing = {
    ...sourceOf(caller),
    values: new Map(),
    headers: {},
    publicHeaders: {},
    isJson: method === SOCKET_METHOD,
  };
  return withoutBusyControls(() => {
    if (!passesValidation(outgoing, caller)) return;
    if (CALLER_ATTRIBUTES.some(({ prepare }) => prepare?.(outgoing, caller) === false)) return;
    addOptions(outgoing, caller);
    return encode(outgoing, caller, url);
  });
}
