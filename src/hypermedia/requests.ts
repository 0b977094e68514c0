// A caller's request, from the event that fires it to `mix:end`.
import { messageOf, report } from '../core/errors';
import { isTickable } from '../core/fields';
import { admit, type Gate, type Ticket } from '../http/gate';
import { addQuery } from '../http/prepare';
import { isOk } from '../http/transports';
import type { Caller } from './callers';
import { attribute, emitterOf, has, type Emit } from './elements';
import type { MixRequestDetail } from './events';
import { expectReply } from './outcome';
import { activate, pagesFor } from './pages';
import { readPayload, type Payload } from './payload';
import { destinationOf } from './replies';
import { transfer } from './transfer';
import { beginWaiting } from './waiting';

/** One caller's requests. */
interface Traffic {
  pending: Gate;
  /** The fields of the last request that was sent or queued. */
  summary?: string;
  /** Settles once the latest request, and any that is queued behind it, has ended. */
  done?: Promise<void>;
}

const traffic = new WeakMap<Element, Traffic>();

/** The callers that each event has fired, so that a handler's `mixhtml()` does not double one. */
const fired = new WeakMap<Event, Element[]>();

export const isPending = (element: Element): boolean => !!traffic.get(element)?.pending.size;

/** Tells the page of a fault, and the console too. */
export function fail(emit: Emit, status: number, error: unknown, element?: Element): void {
  report(error, 'request', element);
  emit('mix:error', { status, error });
}

async function send(caller: Caller, payload: Payload, type: string, ticket: Ticket): Promise<void> {
  const { element, method } = caller;
  const { signal } = ticket;
  const emit = emitterOf(element);
  const destination = destinationOf(caller);
  const url = destination ? payload.url : addQuery(payload.url, 'spa=yes');
  const request: MixRequestDetail = { url, method, headers: {}, body: payload.body };
  const describe = (what: string): string => `${request.method} ${request.url} ${what}`;
  let status = 0;
  try {
    if (!emit('mix:request', request)) return;
    const apply = expectReply(caller, destination, type, emit);
    const endWaiting = beginWaiting(caller);
    // One address may serve a page and a fragment, and Back must never get the fragment.
    const cache = destination && 'no-store';
    const received = await transfer({ ...request, signal, cache }, emit).finally(endWaiting);
    if (signal.aborted) return;
    const { headers, text } = received;
    status = received.status;
    if (emit('mix:response', { status, headers, text })) apply(received);
    if (status >= 400 && status !== 422) {
      emit('mix:error', { status, error: new Error(describe(`was answered with ${status}.`)) });
    }
  } catch (cause) {
    const error = new Error(describe(`failed: ${messageOf(cause)}`), { cause });
    if (!signal.aborted) fail(emit, status, error, element);
  } finally {
    const { retry } = ticket;
    // A listener for the end may fire the caller again, but must not overtake a queued write.
    if (!retry) ticket.end();
    emit('mix:end', { status, ok: isOk(status) });
    ticket.end();
  }
}

function dispatch(caller: Caller, state: Traffic, event?: Event, always?: boolean): void {
  const { element, method, url, submitter } = caller;
  const type = event?.type ?? 'submit';
  const isGet = method === 'GET';
  const isWriting = !isGet && isPending(element);
  const isToggle = type === 'click' && isTickable(event!.target as Element);
  // A second click or submit repeats the pending write, whereas an edit must follow it.
  if (isWriting && event && /^(click|submit)$/.test(type) && !isToggle) return;

  const payload = readPayload(caller);
  if (!payload) return;
  if (isWriting && payload.summary === state.summary && !/^(input|change)$/.test(type)) return;
  const question =
    (submitter && attribute(submitter, 'mix-confirm')) ?? attribute(element, 'mix-confirm');
  if (question !== null && !confirm(question)) return;
  if (
    isGet &&
    !always &&
    !payload.summary &&
    !has(element, 'mix-trigger') &&
    pagesFor(url).length
  ) {
    return activate(url);
  }

  state.summary = payload.summary;
  const start = (): void => {
    const intent = isGet ? { method, lane: 'read' } : { method, key: [], retry: start };
    const ticket = admit(state.pending, intent);
    if (ticket) state.done = send(caller, payload, type, ticket);
  };
  start();
}

/**
 * Fires a caller. Resolves when its reply has been applied or nothing was sent, and never rejects.
 * @param always Sends even if the page for the URL is in the document.
 */
export async function fire(caller: Caller, event?: Event, always?: boolean): Promise<void> {
  const { element } = caller;
  const state: Traffic = traffic.get(element) ?? { pending: new Map() };
  traffic.set(element, state);
  const earlier = (event && fired.get(event)) ?? [];
  if (event) {
    fired.set(event, [...earlier, element]);
    // A script may dispatch the same event again.
    setTimeout(() => fired.delete(event));
  }
  try {
    if (!earlier.includes(element)) dispatch(caller, state, event, always);
  } catch (error) {
    report(error, 'request', element);
  }
  for (let done; done !== state.done;) await (done = state.done);
}
