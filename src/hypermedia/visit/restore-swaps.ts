// Back and Forward among the entries that pushed swaps have made in the shown page.
import { attempt } from '../../core/errors';
import { withoutFragment } from '../../core/urls';
import { currentEntry, restoreScroll, type Entry } from '../../navigation/history';
import { currentNavigation } from '../../navigation/newest';
import { finishAdding } from '../reply/added';
import { spareTyping } from '../reply/focus';
import { canReach, crossPendingSteps, pendingSteps, type Selection } from '../reply/pushed-swaps';
import { carryEdits, restoreEdits, saveEdits } from '../reply/saving';
import { parentFor, place } from '../reply/swaps';
import { readTokens } from '../reply/tokens';
import { hasMatch } from '../reply/whole-page';
import { lookUp } from '../selectors';
import { pageBoost } from './obstacles';
import { shownPage } from './page';
import { fetchAgain, type FetchedPage } from './refetch';
import { isFresh, mayBeShown, storageRuleOf, type Freshness } from './storage';

let fetching: AbortController | undefined;

/** Ends the fetch for an entry, if there is one. Its steps stay pending. */
export const stopRestoringSwaps = (): void => fetching?.abort();

/** Swaps in the part of a page that a boosted link or form had selected. */
function swapSelection(
  { target, select, position }: Selection,
  { received, reply, takesEdits }: FetchedPage,
): void {
  const element = lookUp(target, pageBoost());
  if (!element) return location.reload();
  const updateTokens = readTokens(reply.page!);
  const content = reply.rest(parentFor(element, position), select);
  if (takesEdits && !position.startsWith('morph')) carryEdits(element, content);
  const edits = saveEdits(element);
  place(element, position, content);
  finishAdding();
  if (takesEdits) restoreEdits(lookUp(target, pageBoost()) ?? undefined, edits);
  updateTokens();
  document.title = reply.title ?? document.title;
  shownPage().storage = storageRuleOf(received.headers);
}

/** Shows the saved copies, with the selected part of a fetched page over them. */
function showEntry(entry: Entry, swapFetched?: () => void): void {
  const isArriving = pendingSteps().length > 0 && currentEntry() === entry;
  if (!crossPendingSteps()) return location.reload();
  swapFetched?.();
  entry.awaitsContent = false;
  if (isArriving) restoreScroll(entry);
}

/**
 * A route or a link to a fragment does not end the fetch, since it leaves the part as it is.
 * @returns Whether it has changed the page.
 */
async function fetchAndShow(entry: Entry, saved: Freshness, part: Selection): Promise<boolean> {
  const page = shownPage();
  const address = withoutFragment(location.href);
  const navigation = currentNavigation();
  const { signal } = (fetching = new AbortController());
  const isWanted = (): boolean =>
    page === shownPage() && address === withoutFragment(location.href);
  // A route that starts from this entry may draw in its content, so that cannot wait any longer.
  const showCopyNow = (): void => {
    if (signal.aborted || currentEntry() !== entry || !mayBeShown(saved)) return;
    attempt(() => showEntry(entry), 'history');
  };
  entry.awaitsContent = true;
  navigation.addEventListener('abort', showCopyNow);
  const fetched = await fetchAgain(saved, signal, isWanted);
  navigation.removeEventListener('abort', showCopyNow);
  if (!fetched) return false;
  // The user may be typing elsewhere by now, so `autofocus` must not take them away.
  spareTyping(null)(() => {
    if (fetched === 'saved') showEntry(entry);
    else if (!hasMatch(fetched.reply, part.select)) location.reload();
    else showEntry(entry, () => swapSelection(part, fetched));
  });
  return true;
}

/** @returns A promise of whether it has changed the page, if it has to fetch. Else it is done. */
export function restoreSwaps(entry: Entry): Promise<boolean> | void {
  if (!canReach(entry)) return location.reload();
  const last = pendingSteps().at(-1);
  if (!last) return;
  const { selection, hidden } = last;
  return selection && !isFresh(hidden) ? fetchAndShow(entry, hidden, selection) : showEntry(entry);
}
