// The two ways to send a prepared request. Neither judges the status, and neither retries.
import type { Prepared } from './prepare';
import { countWrite } from './writes';

export const isOk = (status: number): boolean => status >= 200 && status < 300;

/** A 422 is none: it brings a form with its messages. */
export const isErrorStatus = (status: number): boolean => status >= 400 && status !== 422;

const timedOut = (url: string, timeout: number): Error =>
  new DOMException(`The request to ${url} took more than ${timeout} ms.`, 'TimeoutError');

/** Resolves to what `read` makes of the response. The timeout and the signal cover that too. */
export async function sendFetch<T>(
  { url, timeout, signal, ...options }: Prepared,
  read: (response: Response) => T | Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(signal?.reason);
  const timer = timeout && setTimeout(() => controller.abort(timedOut(url, timeout)), timeout);
  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  countWrite(options.method);
  try {
    return await read(await fetch(url, { ...options, signal: controller.signal }));
  } catch (error) {
    // Not every browser rejects with the reason for an abort.
    throw controller.signal.reason ?? error;
  } finally {
    countWrite(options.method);
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

/** What {@link openRequest} takes. */
export interface OpenOptions {
  /** Milliseconds. @default 0, which is none */
  timeout?: number;
  /** With `'include'`, cookies go to other origins too. */
  credentials?: RequestCredentials;
}

/**
 * Opens a request that the caller completes and sends, with no header added. Like any write by the
 * library, a write sent this way makes saved and prefetched pages stale.
 * @example
 * const xhr = openRequest('POST', '/notes', { timeout: 5000 });
 * xhr.send(new FormData(form));
 */
export function openRequest(
  method: string,
  url: string,
  { timeout = 0, credentials }: OpenOptions = {},
): XMLHttpRequest {
  const xhr = new XMLHttpRequest();
  xhr.open(method, url);
  xhr.timeout = timeout;
  xhr.withCredentials = credentials === 'include';
  // The state changes when the reply starts and ends, ahead of the caller's `load` listeners.
  for (const type of ['loadstart', 'readystatechange']) {
    xhr.addEventListener(type, () => countWrite(method));
  }
  return xhr;
}

/**
 * Resolves to the request once the whole reply has come. `setUp` runs just before it is sent: the
 * place for `upload.onprogress` and `responseType`.
 */
export function sendXhr(
  { url, method, headers, body, timeout, credentials, signal }: Prepared,
  setUp?: (xhr: XMLHttpRequest) => void,
): Promise<XMLHttpRequest> {
  const xhr = new XMLHttpRequest();
  const abort = (): void => xhr.abort();
  countWrite(method);
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    xhr.open(method, url);
    xhr.timeout = timeout;
    xhr.withCredentials = credentials === 'include';
    for (const name in headers) xhr.setRequestHeader(name, headers[name]);
    xhr.onload = () => resolve(xhr);
    xhr.ontimeout = () => reject(timedOut(url, timeout));
    xhr.onerror = xhr.onabort = () =>
      reject(new DOMException(`The request to ${url} failed.`, 'NetworkError'));
    setUp?.(xhr);
    xhr.send(body as XMLHttpRequestBodyInit);
  }).finally(() => {
    countWrite(method);
    signal?.removeEventListener('abort', abort);
  });
}
