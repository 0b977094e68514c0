// Adds to a request what the page has configured, whichever API and transport it goes through.
import { configuration } from '../core/config';
import { resolveUrl } from '../core/urls';
import { decode, isFunction, type Dictionary } from '../core/values';

/** A request as its caller describes it. Other members are passed on to `fetch`. */
export interface RequestDescription extends Omit<RequestInit, 'window'> {
  url: string;
  /** Milliseconds; 0 is none. */
  timeout?: number;
}

/** A request that is ready for a transport. */
export interface Prepared extends RequestDescription {
  method: string;
  headers: Dictionary<string>;
  timeout: number;
}

type Header = [name: string, value: string | null | undefined];

/**
 * Asks for JSON, and accepts anything else. It spells out the other types, because Rails takes a
 * list that ends in a full wildcard for a browser's, and answers it with HTML.
 */
export const JSON_HEADERS = {
  Accept: 'application/json, text/*;q=0.9, application/*;q=0.8, image/*;q=0.8',
};

export const isRead = (method: string): boolean => /^(GET|HEAD|OPTIONS)$/i.test(method);

export function isOwnOrigin(url: string): boolean {
  try {
    return resolveUrl(url).origin === location.origin;
  } catch {
    return false;
  }
}

const cookie = (name: string): string =>
  decode(document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1] ?? '');

function csrfHeaders(): Header[] {
  const { csrf = true } = configuration();
  if (csrf !== true) return csrf ? [[csrf.header, csrf.token()]] : [];
  const meta = document.querySelector<HTMLMetaElement>('meta[name="csrf-token"]');
  const field = document.querySelector<HTMLInputElement>('[name="csrfmiddlewaretoken"]');
  return [
    ['X-CSRF-Token', meta?.content],
    ['X-XSRF-TOKEN', cookie('XSRF-TOKEN')],
    ['X-CSRFToken', cookie('csrftoken') || field?.value],
  ];
}

export const listHeaders = (headers?: HeadersInit): Header[] =>
  Symbol.iterator in Object(headers) ? [...(headers as Header[])] : Object.entries(headers ?? {});

/**
 * Headers rank, whatever their letter case: `defaults`, then CSRF tokens, then those of
 * `configure`, then the request's own. So do timeouts. Call it once the URL is final, since the
 * URL decides whether tokens go along.
 */
export function prepare(
  description: RequestDescription,
  defaults: Partial<RequestDescription> = {},
): Prepared {
  const { headers: configured, timeout } = configuration();
  const method = (description.method ?? 'GET').toUpperCase();
  const headers = listHeaders(defaults.headers);
  if (isOwnOrigin(description.url)) {
    if (!isRead(method)) headers.push(...csrfHeaders().filter(([, token]) => token));
    headers.push(...listHeaders(isFunction(configured) ? configured() : configured));
  }
  headers.push(...listHeaders(description.headers));
  const winners = new Map(headers.map((header) => [header[0].toLowerCase(), header]));
  return {
    ...description,
    method,
    headers: Object.fromEntries(
      [...winners.values()].filter((header): header is [string, string] => header[1] != null),
    ),
    timeout: description.timeout ?? timeout ?? defaults.timeout ?? 0,
  };
}

/** Adds to a URL's query, before any fragment. The rest stays as it is written. */
export const addQuery = (url: string, query: string): string =>
  query
    ? url.replace(
        /^[^#]*/,
        (start) => start + (/[?&]$/.test(start) ? '' : start.includes('?') ? '&' : '?') + query,
      )
    : url;
