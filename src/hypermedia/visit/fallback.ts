// Has the browser load a page that cannot be visited.
import { withoutFragment } from '../../core/urls';
import { isOk } from '../../http/transports';
import { pushEntry, replaceEntry } from '../../navigation/history';
import { parseReply } from '../reply/parsing';
import type { HistoryChange, Plan } from '../reply/plan';
import { fetchReply, type Received } from '../request/transfer';
import { handOver, splitAtLibrary } from './handover';

/** A whole page that has come, and where it is to be shown. */
export interface PageReply {
  plan: Plan;
  received: Received;
  /** What the address bar is to show. */
  address: string;
  mode: HistoryChange['mode'];
  /** It answers a write directly, so it cannot be fetched again. */
  isAnswer: boolean;
  signal: AbortSignal;
}

export function loadInBrowser(address: string, mode: HistoryChange['mode']): void {
  const isPush = mode === 'push';
  if (withoutFragment(address) !== withoutFragment(location.href)) {
    return isPush ? location.assign(address) : location.replace(address);
  }
  // A change of the fragment alone would load nothing.
  if (!address.includes('#')) return location.replace(address);
  if (isPush && address !== location.href) pushEntry(address);
  else replaceEntry(address);
  location.reload();
}

const textOf = (html: string, { headers }: Received): string | null =>
  parseReply(html, headers, true).page!.body.textContent;

/**
 * Has the browser load the page, if the user will then see all that the reply holds.
 * @returns False if the reply has to be shown in this window instead.
 */
export async function loadKeepingReply(page: PageReply): Promise<boolean> {
  const { plan, received, address, mode, isAnswer, signal } = page;
  const parts = splitAtLibrary(received.text, address);
  let isHandedOver = false;
  if (isAnswer && !parts) return false;
  if (parts && !isAnswer) isHandedOver = handOver(parts, plan.reply.policy, address);
  if (!isHandedOver) {
    const again = await fetchReply({ url: address, signal }, { wantsPage: true }).catch(() => null);
    if (signal.aborted) return true;
    if (!again || again.redirected || !isOk(again.status)) return false;
    // An answer travels with a load of the form's own page, if that opens in the same way.
    const isKept = isAnswer
      ? splitAtLibrary(again.text, address)?.opening === parts!.opening &&
        handOver(parts!, plan.reply.policy, address)
      : textOf(again.text, again) === textOf(received.text, received);
    if (!isKept) return false;
  }
  loadInBrowser(address, mode);
  return true;
}
