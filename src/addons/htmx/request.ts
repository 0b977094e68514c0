// One request, from `htmx:confirm` to `htmx:afterRequest`.
import { openRequest } from 'blockframe';
import { inherited, isElement } from './attributes';
import { config } from './config';
import { bodyOf, describe, setHeaders, withQuery, type Call } from './describing';
import { fire, fireError } from './events';
import { mayHaveExtensions } from './extensions';
import { submitterOf } from './fields';
import { showPending } from './indicators';
import { toFormData } from './parameters';
import { handleResponse } from './response';
import { mergedObjects } from './scripts';
import { resolve, targetOf } from './selectors';
import { takeTurn, type Turn } from './turns';
import type { AjaxContext, RequestConfig, ResponseInfo } from './types';

export const VERBS = ['get', 'post', 'put', 'delete', 'patch'];

/** Hears whether the request failed. One that was dropped, queued or cancelled has not. */
type Done = (hasFailed?: boolean) => void;

const FAILURES = { onerror: 'sendError', onabort: 'sendAbort', ontimeout: 'timeout' } as const;

function isAllowed(element: Element, path: string, request: RequestConfig): boolean {
  const url = new URL(path, document.baseURI);
  // A frame with no address of its own has its parent's origin.
  const sameHost = url.origin === (location.protocol === 'about:' ? origin : location.origin);
  if (config.selfRequestsOnly && !sameHost) return false;
  return fire(element, 'htmx:validateUrl', { url, sameHost, ...request });
}

/** A page's stand-in for the request may have no address, or a relative one. */
function responsePathOf({ responseURL: url }: XMLHttpRequest): string | undefined {
  if (!url) return;
  try {
    const { pathname, search } = new URL(url);
    return pathname + search;
  } catch {
    fireError(document.body, 'htmx:badResponseUrl', { url });
  }
}

/** Calls back to hide the indicators between the swap and the last events. */
function receive(element: Element, info: ResponseInfo, hidePending: () => void): void {
  const ancestors: Element[] = [];
  for (let above = element.parentElement; above; above = above.parentElement) ancestors.push(above);
  info.pathInfo.responsePath = responsePathOf(info.xhr);
  try {
    if (info.etc.handler) info.etc.handler(element, info);
    else handleResponse(element, info, ajax);
  } catch (error) {
    fireError(element, 'htmx:onLoadError', { error, ...info });
    throw error;
  } finally {
    if (!info.keepIndicators) hidePending();
  }
  const announceEnd = (target: Element): void => {
    fire(target, 'htmx:afterRequest', info);
    fire(target, 'htmx:afterOnLoad', info);
  };
  announceEnd(element);
  // Events from an element that was swapped out no longer bubble into the page.
  const survivor = !element.isConnected && ancestors.find((each) => each.isConnected);
  if (survivor) announceEnd(survivor);
}

function reportProgress(element: Element, xhr: XMLHttpRequest): void {
  for (const type of ['loadstart', 'loadend', 'progress', 'abort'] as const) {
    const report = ({ lengthComputable, loaded, total }: ProgressEvent): unknown =>
      fire(element, `htmx:xhr:${type}`, { lengthComputable, loaded, total });
    xhr.addEventListener(type, report);
    xhr.upload.addEventListener(type, report);
  }
}

/** @returns True once it is under way, and will end its turn itself. */
function send(
  call: Call,
  target: Element,
  turn: Turn,
  done: Done,
  answer?: string,
): boolean | void {
  const { element, overrides } = call;
  const options = mergedObjects(element, 'hx-request');
  const request = describe(call, target, options, answer);
  if (!fire(element, 'htmx:configRequest', request)) return;
  if (request.errors?.length) return void fire(element, 'htmx:validation:halted', request);

  const { path, useUrlParams } = request;
  const data = toFormData(request.parameters);
  const url = useUrlParams ? withQuery(path, data) : path;
  if (!isAllowed(element, url, request)) {
    fireError(element, 'htmx:invalidPath', request);
    return done(true);
  }
  const xhr = (turn.xhr = openRequest(request.verb.toUpperCase(), url, {
    timeout: request.timeout,
    credentials: request.withCredentials ? 'include' : undefined,
  }));
  xhr.overrideMimeType('text/html');
  if (!options.noHeaders) setHeaders(xhr, request.headers);

  const anchor = path.split('#')[1];
  const info: ResponseInfo = {
    xhr,
    target,
    requestConfig: request,
    etc: overrides,
    boosted: request.boosted,
    select: overrides.select ?? null,
    pathInfo: { requestPath: path, finalRequestPath: url, responsePath: null, anchor },
  };
  let hidePending = (): void => {};
  xhr.onload = () => {
    try {
      receive(element, info, hidePending);
      done();
    } finally {
      turn.end();
    }
  };
  for (const [handler, name] of Object.entries(FAILURES)) {
    xhr[handler as keyof typeof FAILURES] = () => {
      hidePending();
      fireError(element, 'htmx:afterRequest', info);
      fireError(element, `htmx:${name}`, info);
      done(true);
      turn.end();
    };
  }
  if (!fire(element, 'htmx:beforeRequest', info)) return;
  hidePending = showPending(element);
  reportProgress(element, xhr);
  fire(element, 'htmx:beforeSend', info);
  xhr.send(useUrlParams ? null : bodyOf(xhr, element, data));
  return true;
}

/** Applies the submitter's `formaction` and `formmethod`. A method such as "dialog" makes no request. */
function withSubmitter(call: Call): Call | undefined {
  const submitter = submitterOf(call.element);
  const verb = submitter?.getAttribute('formmethod')?.toLowerCase();
  if (verb !== undefined && !VERBS.includes(verb)) return;
  return {
    ...call,
    verb: verb ?? call.verb,
    path: submitter?.getAttribute('formaction') ?? call.path,
  };
}

/** @param isConfirmed Set once `htmx:confirm` has fired. True skips the question too. */
export function makeRequest(asked: Call, done: Done = () => {}, isConfirmed?: boolean): void {
  const { element, event, overrides } = asked;
  if (!element.isConnected) return done();
  // A script may have added `hx-ext` without processing it.
  mayHaveExtensions(element);
  const { targetOverride: target = targetOf(element) } = overrides;
  if (!isElement(target)) {
    fireError(element, 'htmx:targetError', { target: inherited(element, 'hx-target') });
    return done(true);
  }
  const call = withSubmitter(asked);
  if (!call) return done();

  const question = inherited(element, 'hx-confirm');
  if (isConfirmed === undefined) {
    const { verb, path } = call;
    const issueRequest = (skipsQuestion?: boolean): unknown =>
      overrides.returnPromise
        ? promiseRequest(call, !!skipsQuestion)
        : makeRequest(call, done, !!skipsQuestion);
    const detail = {
      target,
      path,
      verb,
      triggeringEvent: event,
      etc: overrides,
      issueRequest,
      question,
    };
    if (!fire(element, 'htmx:confirm', detail)) return done();
  }

  const turn = takeTurn(element, event, () => makeRequest(call));
  if (!turn) return done();
  let isUnderWay: boolean | void = false;
  try {
    const request = inherited(element, 'hx-prompt');
    const answer = request ? prompt(request) : undefined;
    if (answer === null) return;
    if (request && !fire(element, 'htmx:prompt', { prompt: answer, target })) return;
    if (question && !isConfirmed && !confirm(question)) return;
    isUnderWay = send(call, target, turn, done, answer);
  } finally {
    if (!isUnderWay) {
      done();
      turn.end();
    }
  }
}

function promiseRequest(call: Call, isConfirmed?: boolean): Promise<void> {
  let done!: Done;
  const ended = new Promise<void>((succeed, fail) => {
    done = (hasFailed) => (hasFailed ? fail() : succeed());
  });
  // Outside the promise, so that a fault in an attribute throws at the caller.
  makeRequest(call, done, isConfirmed);
  return ended;
}

export function ajax(
  verb: string,
  path: string,
  given?: AjaxContext | Element | string,
): Promise<void> {
  const context = isElement(given) || typeof given === 'string' ? { target: given } : (given ?? {});
  const { source, event, target, swap, ...rest }: AjaxContext = context;
  const element = resolve(source);
  // A source that is missing must not make the body the target.
  const targetOverride = target ? resolve(target) : source && !element ? null : undefined;
  const overrides = { ...rest, targetOverride, swapOverride: swap, returnPromise: true };
  return promiseRequest({
    verb: verb.toLowerCase(),
    path,
    element: element ?? document.body,
    event,
    overrides,
  });
}
