// An app's requests, and the `state` flags that follow them.
import { isThenable } from '../core/errors';
import { isObject, isPlainObject, type Dictionary, type Untyped } from '../core/values';
import { admit, type Gate } from '../http/gate';
import { isRead, JSON_HEADERS, prepare } from '../http/prepare';
import { sendFetch } from '../http/transports';
import { guard, logError } from '../core/app-errors';

/** Where an app's requests stand. At most one flag is true. */
export interface RequestState {
  loading: boolean;
  success: boolean;
  error: boolean;
}

/** The callbacks of `fetchRequest` and `axiosRequest`. */
export interface RequestCallbacks<Result = Untyped> {
  /** If it throws, the request counts as failed and `error` gets the exception. */
  success?(result: Result): unknown;
  error?(reason: Untyped): unknown;
  /** Called after either of the others, before the app renders. */
  finally?(): unknown;
}

/** The callbacks of `request`. If `success` returns an object, its `data` is set in the app. */
export interface DataRequestCallbacks<Data = unknown> extends Omit<
  RequestCallbacks<AxiosReply<Data>>,
  'finally'
> {
  /** Called last, after the app has rendered. */
  done?(): unknown;
}

/** A request, as the page's axios takes it. */
export interface AxiosOptions {
  url?: string;
  method?: string;
  baseURL?: string;
  params?: unknown;
  data?: unknown;
  [option: string]: unknown;
}

/** A response, as the page's axios gives it. */
export interface AxiosReply<Data = unknown> {
  data: Data;
  status: number;
  headers: Dictionary;
}

export interface RequestHost {
  name: string;
  state: RequestState;
  axiosConfig: AxiosOptions;
  render(): void;
  setData(data: Dictionary, replaceData?: boolean): void;
}

/** The calls of one app that overlap. */
interface Traffic {
  gate: Gate;
  hasFailed?: boolean;
}

interface Call<Result> {
  method?: string;
  /** What makes up the URL. */
  address: unknown[];
  body: unknown;
  delay?: number;
  send(signal: AbortSignal): Promise<Result>;
  /** What follows the callbacks, in place of a render. */
  finish?(): void;
}

const traffics = new WeakMap<RequestHost, Traffic>();

/** Values to compare, since a double click makes two equal bodies and not one. */
function contentOf(value: unknown): unknown[] {
  if (value instanceof FormData) {
    // An empty file field gives a new, nameless file each time.
    return [...value].flat().map((item) => ((item as File).name === '' ? '' : item));
  }
  if (value instanceof URLSearchParams) return [String(value)];
  if (!isPlainObject(value) && !Array.isArray(value)) return [value];
  // The keys come first, so that different shapes never flatten to the same list.
  return [JSON.stringify(Object.keys(value)), ...Object.values(value).flatMap(contentOf)];
}

async function perform<Result>(
  app: RequestHost,
  { method = 'GET', address, body, delay = 0, send, finish = () => app.render() }: Call<Result>,
  callbacks?: RequestCallbacks<Result> | null,
): Promise<void> {
  const traffic: Traffic = traffics.get(app) ?? { gate: new Map() };
  traffics.set(app, traffic);
  const { gate } = traffic;
  const showState = (): void => {
    const error = !gate.size && !!traffic.hasFailed;
    Object.assign(app.state, { loading: gate.size > 0, success: !gate.size && !error, error });
  };

  const target = [method.toUpperCase(), ...contentOf(address)];
  const isWaiting = delay > 0;
  const lane = isWaiting ? (isRead(method) ? 'read' : target.join()) : undefined;
  if (!gate.size) traffic.hasFailed = false;
  const ticket = admit(gate, { method, key: [...target, ...contentOf(body)], lane, isWaiting });
  if (!ticket) return;
  const { signal } = ticket;
  showState();
  app.render();

  if (isWaiting) {
    await new Promise((resume) => {
      const timer = setTimeout(resume, delay);
      signal.onabort = () => clearTimeout(timer);
    });
  }
  ticket.isWaiting = false;
  const [outcome] = await Promise.allSettled([send(signal)]);
  // WebKit may get here from inside `abort()`, while the ticket is still in the gate.
  if (signal.aborted || !gate.has(ticket)) return;
  // Before the callbacks, which may send the same request again.
  ticket.end();

  const fail = (reason: unknown, isFault: boolean): void => {
    traffic.hasFailed = true;
    showState();
    guard(app, 'The error callback failed', () => callbacks?.error?.(reason));
    if (isFault && !callbacks?.error)
      logError(app, 'A request failed', reason, undefined, 'handler');
  };
  if (outcome.status === 'rejected') fail(outcome.reason, outcome.reason instanceof ReferenceError);
  else {
    showState();
    try {
      const result = callbacks?.success?.(outcome.value);
      guard(app, 'The success callback failed', () => result);
    } catch (error) {
      fail(error, true);
    }
  }
  guard(app, 'The finally callback failed', () => callbacks?.finally?.());
  finish();
}

async function readJSON(response: Response): Promise<unknown> {
  const { status } = response;
  const text = await response.text();
  let data: unknown = text;
  let parseError: unknown;
  try {
    data = text ? JSON.parse(text) : null;
  } catch (error) {
    parseError = error;
  }
  if ((data as Dictionary | null)?.error) throw data;
  if (status < 200 || status > 299) {
    const error = new Error(`The server answered with status ${status}.`);
    throw Object.assign(error, { response: { status, data: text && data } });
  }
  if (parseError) throw parseError;
  return data;
}

export function fetchRequest<Result>(
  app: RequestHost,
  url: string | URL,
  options?: RequestInit | null,
  callbacks?: RequestCallbacks<Result> | null,
  delay?: number,
): void {
  const description = { ...options, url: String(url) };
  const send = async (own: AbortSignal): Promise<Result> => {
    const signal = description.signal ? AbortSignal.any([own, description.signal]) : own;
    const prepared = prepare({ ...description, signal }, { headers: JSON_HEADERS });
    return sendFetch(prepared, readJSON) as Promise<Result>;
  };
  const { method, body } = description;
  guard(app, 'fetchRequest', () =>
    perform(app, { method, address: [description.url], body, delay, send }, callbacks),
  );
}

export function axiosRequest<Data>(
  app: RequestHost,
  config: AxiosOptions,
  callbacks: RequestCallbacks<AxiosReply<Data>> | null | undefined,
  delay?: number,
  finish?: () => void,
): void {
  const send = async (signal: AbortSignal): Promise<AxiosReply<Data>> => {
    const { axios } = globalThis as { axios?: { request(config: object): AxiosReply<Data> } };
    if (!axios) throw new ReferenceError('axios is not loaded: load it, or use fetchRequest.');
    // Only a delayed call can be replaced by a newer one.
    return axios.request(delay ? { signal, ...config } : config);
  };
  guard(app, 'axios request', () => {
    const { method, baseURL, url, params, data: body } = config;
    const address = [baseURL, url, params];
    return perform(app, { method, address, body, delay, send, finish }, callbacks);
  });
}

export function request<Data>(
  app: RequestHost,
  config?: AxiosOptions | null,
  callbacks?: DataRequestCallbacks<Data> | null,
  replaceData?: boolean,
): void {
  let data: unknown;
  const success = (response: AxiosReply<Data>): unknown => {
    const result = callbacks?.success?.(response);
    data = (isObject(result) && !isThenable(result) ? (result as Dictionary) : response).data;
    return result;
  };
  const finish = (): void => {
    if (isObject(data)) app.setData(data as Dictionary, replaceData);
    else app.render();
    guard(app, 'The done callback failed', () => callbacks?.done?.());
  };
  const error = callbacks?.error?.bind(callbacks);
  axiosRequest(app, { ...app.axiosConfig, ...config }, { success, error }, 0, finish);
}

/** Aborts the app's reads. Its writes are still sent, since a write is never lost. No callback runs. */
export function cancelRequests(app: RequestHost): void {
  const gate = traffics.get(app)?.gate;
  gate?.forEach((controller, { method }) => isRead(method) && controller.abort());
  gate?.clear();
}
