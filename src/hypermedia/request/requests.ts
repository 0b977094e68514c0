// One request of a caller, from `mix:request` to `mix:end`.
import { checks } from '../../core/checks';
import { IS_DEVELOPMENT } from '../../core/development';
import { messageOf, report } from '../../core/errors';
import type { Ticket } from '../../http/gate';
import { isOwnOrigin, isRead } from '../../http/prepare';
import { isErrorStatus, isOk } from '../../http/transports';
import { emitterOf, type Emit } from '../elements';
import type { MixRequestDetail } from '../events';
import { expectReply } from '../reply/outcome';
import type { Caller } from './callers';
import { cacheModeFor, contextHeaders, initialRequest } from './describe';
import type { ExpectedReply } from './expected-reply';
import type { Payload } from './payload';
import { fetchReply, type Received } from './transfer';
import { takeTurn, type Sync } from './turns';
import { beginWaiting } from './waiting';

/** A request that its caller's other requests have let through. */
export interface Admitted {
  caller: Caller;
  payload: Payload;
  /** The type of the event that fired it. */
  type: string;
  ticket: Ticket;
  sync?: Sync;
  /** Called if the server did not take the values. */
  onUnsent(): void;
}

/** Tells the page of a fault, and the console too. */
export function fail(emit: Emit, status: number, error: unknown, element?: Element): void {
  report(error, 'request', element);
  emit('mix:error', { status, error });
}

/** Leaves out what ancestors gave for the page's origin, if a listener has changed the URL's. */
function headersFor({ url, headers }: MixRequestDetail, payload: Payload): Record<string, string> {
  if (isOwnOrigin(url)) return headers;
  const isPublic = ([name, value]: string[]): boolean =>
    value !== payload.headers[name] || value === payload.publicHeaders[name];
  return Object.fromEntries(Object.entries(headers).filter(isPublic));
}

function fetchFor(
  { caller, payload, ticket }: Admitted,
  request: MixRequestDetail,
  expected: ExpectedReply,
  emit: Emit,
): Promise<Received> {
  const description = {
    ...request,
    headers: headersFor(request, payload),
    signal: ticket.signal,
    timeout: caller.options?.timeout,
    cache: cacheModeFor(expected),
  };
  const defaultHeaders = { ...contextHeaders(caller.element, expected), ...payload.tokenHeaders };
  const wantsPage = expected.isVisit || !!caller.boost;
  return expected.prefetched ?? fetchReply(description, { emit, wantsPage, defaultHeaders });
}

/** Cancels a request when the signal aborts. The result stops listening. */
function cancelOn(signal: AbortSignal | undefined, ticket: Ticket): () => void {
  if (signal?.aborted) ticket.cancel();
  signal?.addEventListener('abort', ticket.cancel);
  return () => signal?.removeEventListener('abort', ticket.cancel);
}

/** Firefox and WebKit fail the pending requests of a page that is being left, before `pagehide`. */
function onLeaving(listener: () => void): () => void {
  addEventListener('beforeunload', listener);
  return () => removeEventListener('beforeunload', listener);
}

/** Waits for the request's turn, sends it and applies its reply. Never rejects. */
export async function runRequest(admitted: Admitted): Promise<void> {
  const { caller, payload, type, ticket, sync } = admitted;
  const { element } = caller;
  const { signal } = ticket;
  const emit = emitterOf(element);
  const turn = sync && takeTurn(ticket, sync);
  const stopListening = [cancelOn(caller.options?.signal, ticket)];
  let request = initialRequest(caller, payload);
  const describe = (what: string): string => `${request.method} ${request.url} ${what}`;
  let endWaiting = turn?.ready && beginWaiting(caller);
  let expected: ExpectedReply | undefined;
  let hasStarted = false;
  let isLeavingRead = false;
  let status = 0;

  let statusOutcome: boolean | undefined;
  const reportStatus = (): boolean =>
    (statusOutcome ??=
      !isErrorStatus(status) ||
      emit('mix:error', { status, error: new Error(describe(`was answered with ${status}.`)) }));

  try {
    expected = expectReply(caller, type, emit);
    if (turn?.ready) {
      await turn.ready;
      if (isRead(caller.method) && !element.isConnected) return;
    }
    if (signal.aborted) return;
    request = initialRequest(caller, payload, expected);
    hasStarted = true;
    if (!emit('mix:request', request) || expected.begin?.(request) === false) return;
    if (IS_DEVELOPMENT) checks.request?.(caller, type, request);
    if (isRead(request.method)) {
      stopListening.push(
        cancelOn(expected.signal, ticket),
        onLeaving(() => (isLeavingRead = true)),
      );
    }

    endWaiting ??= beginWaiting(caller);
    const received = await fetchFor(admitted, request, expected, emit).finally(endWaiting);
    if (signal.aborted) return;
    const { headers, text } = received;
    status = received.status;
    if (isErrorStatus(status)) admitted.onUnsent();
    if (emit('mix:response', { status, headers, text }))
      await expected.apply(received, reportStatus);
    reportStatus();
  } catch (cause) {
    const error = new Error(describe(`failed: ${messageOf(cause)}`), { cause });
    if ((signal.aborted || isLeavingRead) && !status) return;
    const isCancelled = !emit('mix:error', { status, error });
    const isHandedOver = hasStarted && !status && expected?.fail?.(isCancelled);
    if (!isHandedOver) report(error, 'request', element);
  } finally {
    endWaiting?.();
    stopListening.forEach((stop) => stop());
    if (!status) admitted.onUnsent();
    expected?.end?.();
    turn?.end();
    // A listener for the end may fire the caller again, but must not overtake a queued write.
    if (!ticket.retry) ticket.end();
    if (hasStarted) emit('mix:end', { status, ok: isOk(status) });
    ticket.end();
  }
}
