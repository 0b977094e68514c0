// The parts of a request that depend on what will become of its reply.
import { idOf } from '../../dom/nodes';
import { addQuery, isOwnOrigin, type RequestDescription } from '../../http/prepare';
import type { MixRequestDetail } from '../events';
import { peek } from '../reply/destination';
import type { Caller } from './callers';
import type { ExpectedReply } from './expected-reply';
import { readPayload, type Payload } from './payload';

type Purpose = Pick<ExpectedReply, 'destination' | 'isVisit' | 'wantsPage'>;

/** The request as `mix:request` first shows it. `spa=yes` asks a mixhtml server for templates. */
export function initialRequest(
  { method }: Caller,
  { url, body, headers, publicHeaders }: Payload,
  { destination, isVisit }: Purpose = {},
): MixRequestDetail {
  return {
    url: destination || isVisit ? url : addQuery(url, 'spa=yes'),
    method,
    headers: { ...(isOwnOrigin(url) ? headers : publicHeaders) },
    body,
  };
}

/** What the page's own origin is told of the caller, and of where its reply will go. */
export function contextHeaders(element: Element, purpose: Purpose): Record<string, string> {
  const { destination, isVisit, wantsPage } = purpose;
  const target = destination && peek(destination.find);
  const headers: Record<string, string> = isVisit || wantsPage ? { 'Mix-Visit': 'true' } : {};
  const ids = { 'Mix-Trigger': idOf(element), 'Mix-Target': target && idOf(target) };
  for (const [name, id] of Object.entries(ids)) if (id) headers[name] = encodeURIComponent(id);
  return headers;
}

/** One address may serve a page and a fragment, and Back must never get the fragment. */
export const cacheModeFor = ({ destination, isVisit }: Purpose): RequestCache | undefined =>
  destination && !isVisit ? 'no-store' : undefined;

/** What a link to the page's own origin would send, with no event or question. Throws on a fault. */
export function describeRequest(
  caller: Caller,
  purpose: Purpose,
): (MixRequestDetail & Pick<RequestDescription, 'cache'>) | undefined {
  const payload = readPayload(caller);
  if (!payload) return;
  const request = initialRequest(caller, payload, purpose);
  const headers = { ...contextHeaders(caller.element, purpose), ...request.headers };
  return { ...request, headers, cache: cacheModeFor(purpose) };
}
