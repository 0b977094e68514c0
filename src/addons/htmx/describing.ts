// The headers, values, address and body of a request.
import { inherited, own } from './attributes';
import { config } from './config';
import { withExtensions } from './extensions';
import { gatherFields } from './fields';
import { asParameters, filterValues, override, urlEncode } from './parameters';
import { extraValues, mergedObjects } from './scripts';
import { stateOf } from './state';
import type { Overrides, RequestConfig, Values } from './types';

export const CACHE_BUSTER = 'org.htmx.cache-buster';

/** A request as an element's trigger or a script asks for it. */
export interface Call {
  verb: string;
  path: string | null;
  element: Element;
  event?: Event;
  overrides: Overrides;
}

export function headersFor(element: Element, target?: Element, answer?: string): Values {
  const headers: Values = {
    'HX-Request': 'true',
    'HX-Trigger': element.getAttribute('id'),
    'HX-Trigger-Name': element.getAttribute('name'),
    'HX-Target': target ? own(target, 'id') : null,
    'HX-Current-URL': location.href,
  };
  mergedObjects(element, 'hx-headers', undefined, headers);
  if (answer !== undefined) headers['HX-Prompt'] = answer;
  if (stateOf(element).boosted) headers['HX-Boosted'] = 'true';
  return headers;
}

const isMultipart = (element: Element): boolean =>
  inherited(element, 'hx-encoding') === 'multipart/form-data' ||
  element.matches('form[enctype="multipart/form-data"]');

/**
 * @param options What `hx-request` holds.
 * @param answer What the user gave for `hx-prompt`.
 */
export function describe(
  { verb, path, element, event, overrides }: Call,
  target: Element,
  options: Values,
  answer?: string,
): RequestConfig {
  const headers = headersFor(element, target, answer);
  if (verb !== 'get' && !isMultipart(element)) {
    headers['Content-Type'] = 'application/x-www-form-urlencoded';
  }
  const { errors, formData: all } = gatherFields(element, verb);
  override(override(all, overrides.values ?? {}), extraValues(element, event));
  const formData = filterValues(all, element);
  if (config.getCacheBusterParam && verb === 'get') {
    formData.set(CACHE_BUSTER, target.getAttribute('id') || 'true');
  }
  return {
    boosted: stateOf(element).boosted,
    useUrlParams: config.methodsThatUseUrlParams.includes(verb),
    formData,
    parameters: asParameters(formData),
    unfilteredFormData: all,
    unfilteredParameters: asParameters(all),
    headers: { ...headers, ...overrides.headers },
    elt: element,
    target,
    verb,
    errors,
    withCredentials: options.credentials || config.withCredentials,
    timeout: options.timeout || config.timeout,
    path: path || location.href,
    triggeringEvent: event,
  };
}

export function withQuery(path: string, data: FormData): string {
  const [base, anchor] = path.split('#');
  const query = urlEncode(data);
  if (!query) return base;
  return `${base}${base.includes('?') ? '&' : '?'}${query}${anchor ? '#' + anchor : ''}`;
}

/** A value that no header may hold goes percent-encoded, with a second header that says so. */
export function setHeaders(xhr: XMLHttpRequest, headers: RequestConfig['headers']): void {
  for (const [name, value] of Object.entries(headers)) {
    if (value === null) continue;
    try {
      xhr.setRequestHeader(name, value);
    } catch {
      xhr.setRequestHeader(name, encodeURIComponent(value));
      xhr.setRequestHeader(`${name}-URI-AutoEncoded`, 'true');
    }
  }
}

export function bodyOf(
  xhr: XMLHttpRequest,
  element: Element,
  data: FormData,
): XMLHttpRequestBodyInit {
  let body: unknown;
  withExtensions(element, (extension) => {
    body ??= extension.encodeParameters(xhr, asParameters(data), element);
  });
  // The data may be a proxy, which the browser cannot send.
  body ??= isMultipart(element) ? override(new FormData(), data) : urlEncode(data);
  return body as XMLHttpRequestBodyInit;
}
