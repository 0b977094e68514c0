// The extension `ws`: `ws-connect` opens a socket, whose messages swap out of band, and `ws-send` writes to it.
import { onDisconnect } from 'blockframe';
import { has, nearest, own, selectorFor } from './attributes';
import { config, replaceable } from './config';
import { headersFor } from './describing';
import { fire, fireError } from './events';
import { transformed } from './extensions';
import { gatherFields } from './fields';
import { swapOutOfBand } from './out-of-band';
import { filterValues, toObject } from './parameters';
import { parseReply } from './parsing';
import { extraValues } from './scripts';
import { targetOf } from './selectors';
import { runTasks, startSettling } from './settling';
import { triggersOf } from './trigger-syntax';
import { bindTrigger } from './triggers';
import type { Extension, Values } from './types';

/** A lost connection, a server's fault, its restart, and "try again later". */
const PASSING_FAILURES = [1006, 1011, 1012, 1013];

/** The `socketWrapper` in the events' details. */
interface Wrapper {
  /** Waits until the socket is open. */
  send(message: string, sendElt?: Element): void;
  sendImmediately(message: string, sendElt?: Element): void;
  reconnect(): void;
  queue: { message: string; sendElt?: Element }[];
}

const connections = new WeakMap<Element, { url: string; wrapper: Wrapper; close(): void }>();

function pauseBefore(retries: number): number {
  const { wsReconnectDelay: delay } = config;
  return typeof delay === 'function'
    ? delay(retries)
    : 1000 * 2 ** Math.min(retries, 6) * Math.random();
}

function swapMessage(element: Element, data: string, socketWrapper: Wrapper): void {
  if (!fire(element, 'htmx:wsBeforeMessage', { message: data, socketWrapper })) return;
  const message = transformed(data, null, element);
  const settling = startSettling(element);
  for (const part of [...parseReply(message).children]) {
    swapOutOfBand(own(part, 'hx-swap-oob') || 'true', part, settling);
  }
  runTasks(settling.tasks);
  fire(element, 'htmx:wsAfterMessage', { message, socketWrapper });
}

function connect(element: Element, url: string): void {
  let socket: WebSocket | undefined;
  let retries = 0;
  let timer: number | undefined;
  let isClosed = false;

  const socketWrapper: Wrapper = {
    queue: [],
    send(message, sendElt) {
      if (socket!.readyState === socket!.OPEN) socketWrapper.sendImmediately(message, sendElt);
      else socketWrapper.queue.push({ message, sendElt });
    },
    sendImmediately(message, sendElt) {
      if (sendElt && !fire(sendElt, 'htmx:wsBeforeSend', { message, socketWrapper })) return;
      socket!.send(message);
      if (sendElt) fire(sendElt, 'htmx:wsAfterSend', { message, socketWrapper });
    },
    reconnect() {
      clearTimeout(timer);
      if (socket?.readyState === WebSocket.OPEN) socket.close();
      const address = url.startsWith('/') ? origin.replace('http', 'ws') + url : url;
      const opened = (socket = replaceable.createWebSocket(address));
      fire(element, 'htmx:wsConnecting', { event: { type: 'connecting' } });
      opened.onopen = (event) => {
        retries = 0;
        fire(element, 'htmx:wsOpen', { event, socketWrapper });
        for (const { message, sendElt } of socketWrapper.queue.splice(0)) {
          socketWrapper.send(message, sendElt);
        }
      };
      opened.onclose = (event) => {
        if (!element.isConnected) close();
        if (!isClosed && opened === socket && PASSING_FAILURES.includes(event.code)) {
          timer = setTimeout(socketWrapper.reconnect, pauseBefore(retries++));
        }
        fire(element, 'htmx:wsClose', { event, socketWrapper });
      };
      opened.onerror = (error) => fireError(element, 'htmx:wsError', { error, socketWrapper });
      opened.addEventListener('message', ({ data }) =>
        element.isConnected ? swapMessage(element, data, socketWrapper) : close(),
      );
    },
  };

  function close(): void {
    if (isClosed) return;
    isClosed = true;
    connections.delete(element);
    clearTimeout(timer);
    socket!.close();
  }

  connections.set(element, { url, wrapper: socketWrapper, close });
  socketWrapper.reconnect();
  onDisconnect(element, close);
}

/** Applies `hx-params`, and keeps the values' types. */
function filtered(values: Values, element: Element): Values {
  const names = new FormData();
  for (const name in values) names.set(name, '');
  return Object.fromEntries(
    [...filterValues(names, element).keys()].map((name) => [name, values[name]]),
  );
}

function sendValues(element: Element, event?: Event): void {
  const holder = nearest(element, (each) => connections.has(each));
  if (!holder) return;
  const socketWrapper = connections.get(holder)!.wrapper;
  const headers = headersFor(element, targetOf(element));
  const { errors, formData } = gatherFields(element, 'post');
  const values = { ...toObject(formData), ...extraValues(element, event) };
  const detail = {
    unfilteredParameters: values,
    parameters: filtered(values, element),
    headers,
    errors,
    triggeringEvent: event,
    messageBody: undefined,
    socketWrapper,
  };
  if (!fire(element, 'htmx:wsConfigSend', detail)) return;
  if (errors.length) return void fire(element, 'htmx:validation:halted', errors);
  const body =
    detail.messageBody ??
    JSON.stringify({ ...detail.parameters, HEADERS: detail.headers || undefined });
  socketWrapper.send(body, element);
}

function start(element: Element): void {
  const url = own(element, 'ws-connect');
  const earlier = connections.get(element);
  if (url !== earlier?.url) earlier?.close();
  if (url && url !== earlier?.url) connect(element, url);
  if (!has(element, 'ws-send')) return;
  for (const spec of triggersOf(element)) bindTrigger(element, spec, sendValues);
}

export const webSockets: Extension = {
  getSelectors: () => [selectorFor('ws-connect', 'ws-send')],
  onEvent(name, { detail }) {
    if (name === 'htmx:beforeProcessNode') start(detail.elt);
    if (name === 'htmx:beforeCleanupElement') connections.get(detail.elt)?.close();
  },
};
