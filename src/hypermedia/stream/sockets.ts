// `mix-socket` holds a WebSocket while its element is in a live page, and `mix-send` sends over it.
import type { Cleanups, Dispose } from '../../core/owner';
import { resolveUrl, withoutFragment } from '../../core/urls';
import type { Field } from '../../dom/fields';
import { countWrite } from '../../http/writes';
import { ancestryOf, attribute, emitterOf, has, isForm, isOff, type Emit } from '../elements';
import type { MixRequestDetail } from '../events';
import { SOCKET_METHOD, type Caller } from '../request/callers';
import type { Payload } from '../request/payload';
import { fail } from '../request/requests';
import { beginWaiting } from '../request/waiting';
import { runWhileConnected } from '../while-connected';
import { keepConnected, type Ending } from './connection';
import { createReceiver } from './messages';

/** How many messages may wait while a socket is down. */
const MAX_WAITING = 100;

/** The close code by which a server refuses a client, who would only be refused again. */
const POLICY_VIOLATION = 1008;

interface Waiting {
  data: string | Blob;
  /** The form whose submit this is. */
  form?: HTMLFormElement;
  endWaiting: Dispose;
}

interface Channel {
  url: string;
  socket?: WebSocket;
  waiting: Waiting[];
  /** The form that was sent last, until the user edits it again. A morph may clear its fields. */
  submitted?: HTMLFormElement;
  /** No further connection will be made. */
  isClosed: boolean;
}

const channels = new WeakMap<Element, Channel>();

const addressOf = (url: string): string =>
  withoutFragment(resolveUrl(url).href).replace(/^http/, 'ws');

function flush(channel: Channel): void {
  const { socket, waiting } = channel;
  if (socket?.readyState !== WebSocket.OPEN) return;
  for (const { data, form, endWaiting } of waiting.splice(0)) {
    socket.send(data);
    countWrite(SOCKET_METHOD);
    channel.submitted = form;
    endWaiting();
  }
}

/** Tells the page of the messages that will now never be sent. */
function close(channel: Channel, emit: Emit, element: Element): void {
  channel.isClosed = true;
  const lost = channel.waiting.splice(0);
  if (!lost.length) return;
  for (const { endWaiting } of lost) endWaiting();
  const message = `mix-socket="${channel.url}" ended with messages unsent: ${lost.length}.`;
  fail(emit, 0, new Error(message, { cause: lost.map(({ data }) => data) }), element);
}

function follow(element: HTMLElement, cleanups: Cleanups, url: string): void {
  const emit = emitterOf(element);
  const channel: Channel = { url, waiting: [], isClosed: false };
  channels.set(element, channel);
  const receive = createReceiver(element, emit, 0, cleanups, () => channel.submitted);
  const noteEdit = ({ target }: Event): void => {
    if ((target as Field).form === channel.submitted) channel.submitted = undefined;
  };
  element.addEventListener('input', noteEdit, true);
  cleanups.push(
    () => element.removeEventListener('input', noteEdit, true),
    () => close(channel, emit, element),
  );

  function giveUp(what: string, cause?: unknown): Ending {
    fail(emit, 0, new Error(`mix-socket="${url}" ${what}`, { cause }), element);
    close(channel, emit, element);
    return { isFinal: true };
  }

  async function connect(signal: AbortSignal): Promise<Ending> {
    let socket: WebSocket;
    try {
      socket = channel.socket = new WebSocket(addressOf(url));
    } catch (error) {
      return giveUp(`cannot be opened: ${(error as Error).message}`, error);
    }
    let wasOpen = false;
    let wasSound = false;
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      wasOpen = true;
      flush(channel);
      emit('mix:open', { url });
    };
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      wasSound = true;
      receive(typeof data === 'string' ? data : new TextDecoder().decode(data));
    };
    signal.onabort = () => socket.close(1000);
    const { code, reason, wasClean } = await new Promise<CloseEvent>(
      (resolve) => (socket.onclose = resolve),
    );
    if (wasOpen) emit('mix:close', { url });
    if (signal.aborted) return {};
    if (code === POLICY_VIOLATION) return giveUp(`was refused by the server. ${reason}`.trim());
    if (!wasClean) {
      emit('mix:error', { status: 0, error: new Error(`mix-socket="${url}" is down.`) });
    }
    return { wasSound };
  }

  // Sockets do not count towards a host's six connections.
  keepConnected({ connect, staysWhenHidden: () => true }, cleanups);
}

export function enterSocket(element: Element): void {
  const url = attribute(element, 'mix-socket');
  runWhileConnected(element, 'socket', url && !isOff(url) ? url : null, (cleanups) =>
    follow(element as HTMLElement, cleanups, url!),
  );
}

/** Throws if the socket cannot take another message. */
function channelFor(element: Element): Channel {
  const holder = ancestryOf(element).find((each) => has(each, 'mix-socket'))!;
  // The element may have entered the page in this very task.
  if (holder?.isConnected) enterSocket(holder);
  const channel = channels.get(holder);
  if (!channel || channel.isClosed) throw new Error('Nothing was sent: the mix-socket is closed.');
  const { url, waiting } = channel;
  if (waiting.length >= MAX_WAITING) {
    throw new Error(
      `Nothing was sent: ${MAX_WAITING} messages already wait for mix-socket="${url}".`,
    );
  }
  return channel;
}

/** Sends a `mix-send` caller's values, or queues them. `mix:end` tells whether they were taken. */
export function sendOverSocket(
  caller: Caller,
  payload: Payload,
  type: string,
  onUnsent: () => void,
): void {
  const { element, method } = caller;
  const emit = emitterOf(element);
  const request: MixRequestDetail = { url: payload.url, method, headers: {}, body: payload.body };
  let ok = false;
  try {
    if (!emit('mix:request', request)) return;
    const channel = channelFor(element);
    const { body = '' } = request;
    const isDown = channel.socket?.readyState !== WebSocket.OPEN;
    const endWaiting = isDown ? beginWaiting(caller) : () => {};
    const form = type === 'submit' && isForm(element) ? element : undefined;
    channel.waiting.push({ data: body instanceof Blob ? body : `${body}`, form, endWaiting });
    flush(channel);
    ok = true;
  } catch (error) {
    fail(emit, 0, error, element);
  } finally {
    if (!ok) onUnsent();
    emit('mix:end', { status: 0, ok });
  }
}
