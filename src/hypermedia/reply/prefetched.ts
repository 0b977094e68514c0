// Replies that were fetched ahead of a click.
import { resolveUrl, withoutFragment } from '../../core/urls';
import type { RequestDescription } from '../../http/prepare';
import { writeCount } from '../../http/writes';
import type { MixRequestDetail } from '../events';
import { fetchReply, type Received } from '../request/transfer';

const LIFETIME = 10_000;

/** A pointer that wanders over a long list must not keep every page in it. */
const REMEMBERED_REPLIES = 5;

interface Prefetched {
  reply: Promise<Received>;
  time: number;
  writes: number;
  controller: AbortController;
}

export type PrefetchRequest = MixRequestDetail & Pick<RequestDescription, 'cache'>;

const replies = new Map<string, Prefetched>();

/** Links share a reply if they ask for the same thing, whatever their own ids. */
const keyOf = ({ url, headers }: PrefetchRequest): string =>
  JSON.stringify([
    withoutFragment(resolveUrl(url).href),
    Object.entries(headers)
      .filter(([name]) => name !== 'Mix-Trigger')
      .sort(),
  ]);

const isUsable = ({ time, writes }: Prefetched): boolean =>
  Date.now() - time < LIFETIME && writes === writeCount();

export function prefetch(request: PrefetchRequest, wantsPage: boolean): void {
  const key = keyOf(request);
  for (const [other, each] of replies) {
    if (isUsable(each) && (other === key || replies.size < REMEMBERED_REPLIES)) continue;
    each.controller.abort();
    replies.delete(other);
  }
  if (replies.has(key)) return;
  const controller = new AbortController();
  const headers = { ...request.headers, 'Mix-Prefetch': 'true' };
  const reply = fetchReply({ ...request, headers, signal: controller.signal }, { wantsPage });
  replies.set(key, { reply, controller, time: Date.now(), writes: writeCount() });
  // A failure matters only to a click, which sends its own request then.
  reply.catch(() => replies.get(key)?.reply === reply && replies.delete(key));
}

/** The reply for this request, if one is waiting. It is used once. */
export function takePrefetched(
  request: PrefetchRequest,
  signal: AbortSignal,
  wantsPage: boolean,
): Promise<Received> | undefined {
  if (!replies.size || request.method !== 'GET') return;
  const key = keyOf(request);
  const waiting = replies.get(key);
  replies.delete(key);
  if (!waiting || !isUsable(waiting)) return;
  signal.addEventListener('abort', () => waiting.controller.abort());
  const fetchAnew = (): Promise<Received> => fetchReply({ ...request, signal }, { wantsPage });
  // A server may refuse prefetches.
  return waiting.reply.then(
    (received) => (received.status === 204 || received.status >= 400 ? fetchAnew() : received),
    fetchAnew,
  );
}
