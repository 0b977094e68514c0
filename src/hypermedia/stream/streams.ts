// `mix-stream`: server-sent events, exactly while the element is in a live page.
import type { Cleanups } from '../../core/owner';
import { isOwnOrigin } from '../../http/prepare';
import { sendFetch } from '../../http/transports';
import { attribute, emitterOf, isOff, isOn } from '../elements';
import { attributeHeaders } from '../request/attributes/headers';
import { fail } from '../request/requests';
import { prepareMix } from '../request/transfer';
import { runWhileConnected } from '../while-connected';
import { keepConnected, type Ending } from './connection';
import { readEvents, type Resumption } from './event-stream';
import { createReceiver } from './messages';

/** A restart or an overload passes; other refusals would only be repeated. */
const isPassing = (status: number): boolean => status >= 500 || status === 408 || status === 429;

/** `Retry-After` in milliseconds. A date is read by the server's own clock, where that is known. */
function retryAfter(headers: Headers): number {
  const text = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(text)) return Number(text) * 1000;
  return Date.parse(text) - (Date.parse(headers.get('date') ?? '') || Date.now()) || 0;
}

/** A header holds bytes, so text goes as UTF-8. */
const asHeader = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');

function follow(element: HTMLElement, cleanups: Cleanups, url: string): void {
  const emit = emitterOf(element);
  const receive = createReceiver(element, emit, 200, cleanups);
  const resumption: Resumption = {};
  const readHeaders = (): Record<string, string> =>
    isOwnOrigin(url) ? attributeHeaders(element) : {};
  // A fault in `mix-headers` throws now, and does not pass for a network failure.
  readHeaders();

  function refuse({ status, ok, headers, body }: Response): Ending {
    void body?.cancel();
    const what = ok ? 'no event stream' : status;
    const error = new Error(`mix-stream="${url}" was answered with ${what}.`);
    const isFinal = !isPassing(status);
    if (!isFinal) emit('mix:error', { status, error });
    else if (status !== 204) fail(emit, status, error, element);
    return { isFinal, notBefore: retryAfter(headers) };
  }

  async function connect(signal: AbortSignal): Promise<Ending> {
    let ending: Ending = {};
    const read = async (response: Response): Promise<unknown> => {
      const isStream = /^text\/event-stream\s*(;|$)/i.test(response.headers.get('content-type')!);
      if (response.status !== 200 || !isStream) return (ending = refuse(response));
      emit('mix:open', { url });
      await readEvents(response.body!, resumption, (text, name) => {
        ending.wasSound = true;
        receive(text, name);
      }).finally(() => emit('mix:close', { url }));
    };
    try {
      const headers: Record<string, string> = { ...readHeaders(), Accept: 'text/event-stream' };
      if (resumption.lastId) headers['Last-Event-ID'] = asHeader(resumption.lastId);
      await sendFetch(prepareMix({ url, headers, signal, cache: 'no-store', timeout: 0 }), read);
    } catch (error) {
      if (!signal.aborted) emit('mix:error', { status: 0, error });
    }
    return { ...ending, pause: resumption.retry };
  }

  keepConnected({ connect, staysWhenHidden: () => isOn(element, 'mix-stream-hidden') }, cleanups);
}

export function enterStream(element: Element): void {
  const url = attribute(element, 'mix-stream');
  runWhileConnected(element, 'stream', url && !isOff(url) ? url : null, (cleanups) =>
    follow(element as HTMLElement, cleanups, url!),
  );
}
