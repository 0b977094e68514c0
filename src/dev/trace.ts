// `configure({ trace: true })`: a line for each request, swap, visit and navigation.
import { configuration } from '../core/config';
import { printInfo } from '../core/console';
import type { MixRequestDetail } from '../hypermedia/events';
import type { Caller } from '../hypermedia/request/callers';
import { describeElement, PREFIX } from './messages';

function trace(text: string, ...elements: unknown[]): void {
  if (configuration().trace)
    printInfo(`${PREFIX} ${text}`, ...elements.filter((each) => each instanceof Element));
}

/** The latest request of each caller, as text. */
const requests = new WeakMap<EventTarget, string>();

function describeCause(source: EventTarget | null): string {
  if (!(source instanceof Element)) return 'a script, or a caller that has left the page';
  const request = requests.get(source);
  return request ? `${request} from ${describeElement(source)}` : describeElement(source);
}

export function traceRequest(
  { element, options }: Caller,
  type: string,
  request: MixRequestDetail,
): void {
  const text = `${request.method} ${request.url}`;
  const cause = options
    ? 'send()'
    : element.isConnected
      ? `${type} on ${describeElement(element)}`
      : 'a script';
  requests.set(element, text);
  trace(`request: ${text}, caused by ${cause}`, element);
}

/** The position of the swap that the next `mix:swap` tells of. */
let latestPosition = '';

export function noteSwapPosition(position: string): void {
  latestPosition = position;
}

export function traceNavigation(path: string, redirectedFrom?: string): void {
  const { type, target } = window.event ?? {};
  const event =
    type && (target instanceof Element ? `${type} on ${describeElement(target)}` : type);
  const cause =
    redirectedFrom === undefined ? (event ?? 'a script') : `a redirect from "${redirectedFrom}"`;
  trace(`navigation: "${path}", caused by ${cause}`, target);
}

export function traceEvents(): void {
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    hear: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, hear, true);
  listen('mix:response', ({ detail, target }) =>
    trace(`reply: ${detail.status}, to ${describeCause(target)}`, target),
  );
  listen('mix:swap', ({ detail, target }) =>
    trace(
      `swap: ${latestPosition} at ${describeElement(detail.target)}, caused by ${describeCause(target)}`,
      detail.target,
      target,
    ),
  );
  listen('mix:visit', ({ detail, target }) =>
    trace(
      `visit: ${detail.url}, caused by ${target instanceof Element ? describeElement(target) : 'a script'}`,
      target,
    ),
  );
  listen('popstate', () =>
    trace(`history: ${location.href}, caused by Back, Forward or a new fragment`),
  );
}
