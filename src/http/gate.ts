// Decides whether one caller's request is sent, dropped or queued, and which ones it supersedes.
import { isRead } from './prepare';

/**
 * What a caller wants to send.
 *
 * | Caller               | `key`                 | `lane`                                |
 * | -------------------- | --------------------- | ------------------------------------- |
 * | an element's read    |                       | `'read'`                              |
 * | an element's write   | `[]`                  |                                       |
 * | an app's call        | `[method, url, body]` |                                       |
 * | an app's, with delay | `[method, url, body]` | `'read'`, or a write's method and URL |
 */
export interface Intent {
  method: string;
  /** The request is dropped while one whose key has the same items is in flight. */
  key?: unknown[];
  /** Queues it instead: called when the request in its way has ended. Only the latest is kept. */
  retry?: () => void;
  /** It supersedes the earlier requests of its lane, except writes that have been sent. */
  lane?: string;
  /** True during a delay. The caller clears it on the ticket when it sends the request. */
  isWaiting?: boolean;
}

/** A request that was let through. */
export interface Ticket extends Intent {
  /** Aborted when a newer request supersedes this one, whose outcome must then be ignored. */
  signal: AbortSignal;
  /** Aborts the signal, and takes the request off the pending ones. */
  cancel(): void;
  /** To be called however the request ends. Calling it twice is harmless. */
  end(): void;
}

/** The pending requests of one caller. Its `size` is their number. */
export type Gate = Map<Ticket, AbortController>;

const isSameKey = (a?: unknown[], b?: unknown[]): boolean =>
  !!a && a.length === b?.length && a.every((item, index) => item === b[index]);

/** @returns Nothing if the request is dropped or queued. */
export function admit(gate: Gate, intent: Intent): Ticket | undefined {
  for (const [pending] of gate) {
    if (!pending.isWaiting && isSameKey(pending.key, intent.key)) {
      pending.retry = intent.retry ?? pending.retry;
      return;
    }
  }
  for (const [pending] of gate) {
    if (
      intent.lane &&
      intent.lane === pending.lane &&
      (pending.isWaiting || isRead(pending.method))
    ) {
      pending.cancel();
    }
  }
  const controller = new AbortController();
  const ticket: Ticket = {
    ...intent,
    retry: undefined,
    signal: controller.signal,
    cancel() {
      controller.abort();
      ticket.end();
    },
    end() {
      if (gate.delete(ticket)) ticket.retry?.();
    },
  };
  gate.set(ticket, controller);
  return ticket;
}
