// `mix-stream`: one connection, exactly while the element is in a live page.
import type { Scope } from '../core/scope';
import { sendFetch } from '../http/transports';
import { attribute, emitterOf } from './elements';
import { readEvents, type Cursor } from './event-stream';
import { hold } from './held';
import { parseReply } from './parsing';
import { applyMessage, destinationOf } from './replies';
import { fail } from './requests';
import { prepareMix } from './transfer';

const SHORTEST_PAUSE = 100;
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;

/** A restart or an overload passes; other refusals would only be repeated. */
const isPassing = (status: number): boolean => status >= 500 || status === 408 || status === 429;

function follow(element: HTMLElement, scope: Scope, url: string): void {
  const emit = emitterOf(element);
  const cursor: Cursor = {};
  let controller: AbortController;
  let timer: ReturnType<typeof setTimeout>;
  let failures = 0;
  let isOver = false;

  async function read(response: Response, signal: AbortSignal): Promise<void> {
    const { status, ok, headers, body } = response;
    if (status === 200 && /^text\/event-stream/i.test(headers.get('content-type')!)) {
      const opened = Date.now();
      return readEvents(body!, cursor, (text) => {
        if (signal.aborted) return;
        failures = 0;
        try {
          applyMessage(parseReply(text), emit, destinationOf({ element }), element);
        } catch (error) {
          fail(emit, status, error, element);
        }
      }).finally(() => {
        // A quiet stream that lasted was a sound one too.
        if (Date.now() - opened > LONGEST_PAUSE) failures = 0;
      });
    }
    void body?.cancel();
    const error = new Error(
      `mix-stream="${url}" was answered with ${ok ? 'no event stream' : status}.`,
    );
    isOver = !isPassing(status);
    if (!isOver) emit('mix:error', { status, error });
    else if (status !== 204) fail(emit, status, error, element);
  }

  async function connect(): Promise<void> {
    const { signal } = (controller = new AbortController());
    const headers: Record<string, string> = { Accept: 'text/event-stream' };
    // A header holds bytes, so the id goes as UTF-8.
    if (cursor.lastId) {
      headers['Last-Event-ID'] = String.fromCharCode(...new TextEncoder().encode(cursor.lastId));
    }
    try {
      const request = prepareMix({ url, headers, signal, cache: 'no-store', timeout: 0 });
      await sendFetch(request, (response) => read(response, signal));
    } catch (error) {
      if (!signal.aborted) emit('mix:error', { status: 0, error });
    }
    if (isOver || signal.aborted) return;
    const pause = Math.max(cursor.retry ?? FIRST_PAUSE, SHORTEST_PAUSE);
    const grown = Math.max(pause, Math.min(pause * 2 ** failures++, LONGEST_PAUSE));
    // Pages that lost one server at once should not all come back at once.
    timer = setTimeout(connect, grown * (1 + Math.random() / 4));
  }

  const disconnect = (): void => {
    clearTimeout(timer);
    controller.abort();
  };
  const resume = (event: PageTransitionEvent): unknown => event.persisted && !isOver && connect();
  addEventListener('pagehide', disconnect);
  addEventListener('pageshow', resume);
  scope.push(disconnect, () => {
    removeEventListener('pagehide', disconnect);
    removeEventListener('pageshow', resume);
  });
  void connect();
}

export const enterStream = (element: Element): void =>
  hold(element, 'stream', attribute(element, 'mix-stream') || null, (scope, url) =>
    follow(element as HTMLElement, scope, url),
  );
