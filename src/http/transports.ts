// The two ways to send a prepared request. Neither judges the status, and neither retries.
import type { Prepared } from './prepare';

export const isOk = (status: number): boolean => status >= 200 && status < 300;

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
  try {
    return await read(await fetch(url, { ...options, signal: controller.signal }));
  } catch (error) {
    // Not every browser rejects with the reason for an abort.
    throw controller.signal.reason ?? error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

/**
 * Resolves to the request once the whole reply has come. `setUp` runs just before it is sent: the
 * place for `upload.onprogress` and `responseType`.
 */
export function sendXhr(
  { url, method, headers, body, timeout, credentials }: Prepared,
  setUp?: (xhr: XMLHttpRequest) => void,
): Promise<XMLHttpRequest> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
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
  });
}
