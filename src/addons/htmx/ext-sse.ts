// The extension `sse`: `sse-connect` opens a stream, whose events swap or fire triggers inside it.
import { onDisconnect } from 'blockframe';
import { nearest, own, selectorFor } from './attributes';
import { replaceable } from './config';
import { fire, fireError } from './events';
import { transformed } from './extensions';
import { targetOf } from './selectors';
import { addCleanup } from './state';
import { swap } from './swap';
import { swapSpecOf } from './swap-syntax';
import { triggersOf } from './trigger-syntax';
import type { Extension } from './types';

const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 64_000;

type Subscription = [name: string, listener: (event: MessageEvent) => void];

interface Stream {
  url: string;
  source: EventSource;
  /** They pass on to the next source when the stream reconnects. */
  subscriptions: Set<Subscription>;
  timer?: number;
}

const streams = new WeakMap<Element, Stream>();

function close(element: Element, type: string): void {
  const stream = streams.get(element);
  if (!stream) return;
  streams.delete(element);
  clearTimeout(stream.timer);
  fire(element, 'htmx:sseClose', { source: stream.source, type });
  stream.source.close();
}

function connect(
  element: Element,
  url: string,
  subscriptions: Set<Subscription>,
  pause = FIRST_PAUSE,
): void {
  const source = replaceable.createEventSource(url);
  const stream: Stream = { url, source, subscriptions };
  streams.set(element, stream);
  source.onopen = () => {
    pause = FIRST_PAUSE;
    fire(element, 'htmx:sseOpen', { source });
  };
  source.onerror = (error) => {
    fireError(element, 'htmx:sseError', { error, source });
    if (!element.isConnected) close(element, 'nodeMissing');
    // The browser reconnects by itself, unless it has given up.
    if (source.readyState !== EventSource.CLOSED || streams.get(element) !== stream) return;
    const nextPause = Math.min(pause * 2, LONGEST_PAUSE);
    stream.timer = setTimeout(connect, pause, element, url, subscriptions, nextPause);
  };
  const lastEvent = own(element, 'sse-close');
  if (lastEvent) source.addEventListener(lastEvent, () => close(element, 'message'));
  for (const subscription of subscriptions) source.addEventListener(...subscription);
}

function subscribe(element: Element, name: string, onMessage: Subscription[1]): void {
  const holder = nearest(element, (each) => streams.has(each));
  if (!holder) return;
  const { source, subscriptions } = streams.get(holder)!;
  const listener = (event: MessageEvent): void => {
    if (!holder.isConnected) close(holder, 'nodeMissing');
    else if (element.isConnected) onMessage(event);
  };
  const subscription: Subscription = [name, listener];
  subscriptions.add(subscription);
  source.addEventListener(...subscription);
  addCleanup(element, () => {
    subscriptions.delete(subscription);
    streams.get(holder)?.source.removeEventListener(...subscription);
  });
}

function swapMessage(element: Element, event: MessageEvent): void {
  if (!fire(element, 'htmx:sseBeforeMessage', event)) return;
  const text = transformed(event.data, null, element);
  swap(targetOf(element)!, text, swapSpecOf(element), { contextElement: element });
  fire(element, 'htmx:sseMessage', event);
}

function start(element: Element): void {
  const url = own(element, 'sse-connect');
  const earlier = streams.get(element);
  if (url !== earlier?.url) close(element, 'nodeReplaced');
  if (url && url !== earlier?.url) {
    connect(element, url, earlier?.subscriptions ?? new Set());
    onDisconnect(element, () => close(element, 'nodeMissing'));
  }
  for (const name of own(element, 'sse-swap')?.split(',') ?? []) {
    subscribe(element, name.trim(), (event) => swapMessage(element, event));
  }
  for (const { trigger } of triggersOf(element)) {
    if (!trigger.startsWith('sse:')) continue;
    subscribe(element, trigger.slice('sse:'.length), (event) => {
      fire(element, trigger, event);
      fire(element, 'htmx:sseMessage', event);
    });
  }
}

export const serverEvents: Extension = {
  getSelectors: () => [selectorFor('sse-connect', 'sse-swap')],
  onEvent(name, { detail }) {
    if (name === 'htmx:afterProcessNode') start(detail.elt);
    if (name === 'htmx:beforeCleanupElement') close(detail.elt, 'nodeReplaced');
  },
};
