// Fetches the page that Back or Forward has reached, when its saved copy is missing or not fresh.
import { isOwnOrigin } from '../../http/prepare';
import { isOk } from '../../http/transports';
import { writeCount } from '../../http/writes';
import { replaceEntry } from '../../navigation/history';
import { parseReply, type Reply } from '../reply/parsing';
import { attributeHeaders } from '../request/attributes/headers';
import { fetchReply, type Received } from '../request/transfer';
import { pageBoost } from './obstacles';
import { showProgress } from './progress';
import { isFresh, mayBeShown, storageRuleOf, type Freshness } from './storage';

export interface FetchedPage {
  received: Received;
  reply: Reply;
  /** Whether it gets what the user had entered in the saved copy. */
  takesEdits: boolean;
}

/** Whether the saved copy is the one to show after all. It learns from the reply if it may be kept. */
function prefersCopy(saved: Freshness, received: Received | undefined): boolean {
  if (saved.storage.verdict === 'forbidden') return false;
  // The session has expired under a form. Its text would be out of reach behind the login page.
  const holdsUnsentText = saved.writesAfterSubmit === writeCount();
  if (!received || received.status >= 500) return holdsUnsentText || mayBeShown(saved);
  if (received.redirected || !isOk(received.status)) return holdsUnsentText;
  saved.storage.verdict = storageRuleOf(received.headers).verdict;
  return isFresh(saved);
}

/**
 * @param signal Ends the request.
 * @param isWanted Asked when the reply has come.
 * @returns Nothing if the page is no longer wanted, or has been left to the browser.
 */
export async function fetchAgain(
  saved: Freshness | undefined,
  signal: AbortSignal,
  isWanted = (): boolean => true,
): Promise<FetchedPage | 'saved' | undefined> {
  const boost = pageBoost();
  const ownHeaders = boost && attributeHeaders(boost);
  const hideProgress = showProgress(signal);
  const received = await fetchReply(
    { url: location.href, headers: ownHeaders, signal, cache: 'no-cache' },
    { wantsPage: true, defaultHeaders: { 'Mix-Visit': 'true' } },
  ).catch(() => undefined);
  hideProgress();
  if (signal.aborted || !isWanted()) return;
  if (saved && prefersCopy(saved, received)) return 'saved';
  if (!received || !isOwnOrigin(received.url)) return void location.reload();
  const { text, headers, redirected, status } = received;
  const reply = parseReply(text, headers);
  if (!reply.page) {
    // A caller may have pushed the address of a fragment.
    const isFragment = isOk(status) && !redirected;
    return isFragment && saved && mayBeShown(saved) ? 'saved' : void location.reload();
  }
  if (redirected) replaceEntry(received.url);
  const takesEdits = !redirected && storageRuleOf(headers).verdict === 'allowed';
  return { received, reply, takesEdits };
}
