import { isPlainObject, type Dictionary } from '../core/values';
import { addQuery, JSON_HEADERS, prepare } from '../http/prepare';
import { isOk, sendXhr } from '../http/transports';

/** A plain object or an array is sent as JSON, anything else as it is. */
export type RequestBody = XMLHttpRequestBodyInit | object | null;

/** The options of {@link slRequest}. */
export interface RequestOptions {
  /**
   * Not sent with GET or HEAD.
   * @default ''
   */
  body?: RequestBody;
  /**
   * The `Content-Type`, unless `headers` has one. `FormData`, `URLSearchParams` and `Blob` bodies
   * have their own by default.
   * @default 'application/json'
   */
  contentType?: string;
  /** @default {} */
  headers?: Record<string, string>;
  /**
   * Sends cookies across origins.
   * @default false
   */
  withCredentials?: boolean;
  /** Milliseconds; 0 is no limit. The default is that of `configure`, else 0. */
  timeout?: number;
}

/** What a failed {@link slRequest} rejects with. The status of a network failure or timeout is 0. */
export interface RequestFailure {
  status: number;
  statusText: string;
  /** The reply's text, such as a 422's messages. It is not enumerable. */
  response: string;
}

const failureOf = (status: number, statusText: string, response: string): RequestFailure =>
  Object.defineProperty({ status, statusText } as RequestFailure, 'response', { value: response });

const isBodiless = (method: string): boolean => /^(GET|HEAD)$/i.test(method);

/**
 * Sends an `XMLHttpRequest`. Resolves to it for a 2xx status, and otherwise rejects with a
 * {@link RequestFailure}.
 * @example
 * const { response } = await slRequest('/books', 'POST', { body: { title: 'Emma' } });
 */
export async function slRequest(
  url: string | URL,
  method = 'GET',
  { body = '', contentType, headers, withCredentials, timeout }: RequestOptions = {},
): Promise<XMLHttpRequest> {
  if (url == null) throw new TypeError(`A request needs a URL, not ${url}.`);
  if (isPlainObject(body) || Array.isArray(body)) body = JSON.stringify(body);
  const hasOwnType = [FormData, URLSearchParams, Blob].some((type) => body instanceof type);
  const request = prepare(
    {
      url: String(url),
      method,
      headers: { ...(contentType && { 'Content-Type': contentType }), ...headers },
      body: isBodiless(method) ? null : (body as BodyInit),
      credentials: withCredentials ? 'include' : undefined,
      timeout,
    },
    { headers: { ...JSON_HEADERS, ...(!hasOwnType && { 'Content-Type': 'application/json' }) } },
  );
  const xhr = await sendXhr(request).catch((error: Error) => {
    // A bad URL, method or header is the caller's mistake, and keeps its message.
    throw /^(Network|Timeout)/.test(error.name) ? failureOf(0, '', '') : error;
  });
  if (!isOk(xhr.status)) throw failureOf(xhr.status, xhr.statusText, xhr.response);
  return xhr;
}

/** An array repeats its name, and `null` and `undefined` are left out. */
function toQuery(data: Dictionary): string {
  const query = new URLSearchParams();
  for (const name in data) {
    for (const value of [data[name]].flat()) {
      if (value != null)
        query.append(name, isPlainObject(value) ? JSON.stringify(value) : `${value}`);
    }
  }
  return `${query}`;
}

/**
 * {@link slRequest} with `data` as the body or, for GET and HEAD, in the query string.
 * @example
 * await slRequestWithBody('/loans/7', 'PUT', { weeks: 3 });
 */
export function slRequestWithBody(
  url: string | URL,
  method: string,
  data: RequestBody = {},
): Promise<XMLHttpRequest> {
  if (url != null && isBodiless(method)) {
    if (isPlainObject(data)) url = addQuery(`${url}`, toQuery(data));
    else if (data instanceof URLSearchParams) url = addQuery(`${url}`, `${data}`);
  }
  return slRequest(url, method, { body: data });
}

type Shorthand = (url: string | URL, data?: RequestBody) => Promise<XMLHttpRequest>;

/**
 * Sends a GET, with the entries of `data` in the query string.
 * @example
 * const books = JSON.parse((await slGet('/books', { author: 'Austen' })).response);
 */
export const slGet: Shorthand = (url, data) => slRequestWithBody(url, 'GET', data);

/**
 * Sends a POST with `data` as its body.
 * @example
 * await slPost('/loans', { isbn: '42' });
 */
export const slPost: Shorthand = (url, data) => slRequestWithBody(url, 'POST', data);

/**
 * Sends a PUT with `data` as its body.
 * @example
 * await slPut('/loans/7', { isbn: '42', weeks: 3 });
 */
export const slPut: Shorthand = (url, data) => slRequestWithBody(url, 'PUT', data);

/**
 * Sends a PATCH with `data` as its body.
 * @example
 * await slPatch('/loans/7', { weeks: 4 });
 */
export const slPatch: Shorthand = (url, data) => slRequestWithBody(url, 'PATCH', data);

/**
 * Sends a DELETE with `data` as its body.
 * @example
 * await slDelete('/loans/7');
 */
export const slDelete: Shorthand = (url, data) => slRequestWithBody(url, 'DELETE', data);
