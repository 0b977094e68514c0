// Back and Forward: brings back the page of the entry, and then the swaps that were pushed in it.
import { attempt } from '../../core/errors';
import type { Dispose } from '../../core/owner';
import { withoutFragment } from '../../core/urls';
import { writeCount } from '../../http/writes';
import { announce, focusPage } from '../../navigation/focus';
import { currentEntry, type Entry } from '../../navigation/history';
import { currentNavigation } from '../../navigation/newest';
import { restoreScrollUntil } from '../../navigation/scroll';
import { emitterOf, isOn } from '../elements';
import { commit } from '../reply/commit';
import { planReply, settingsOf } from '../reply/plan';
import { forgetSteps, pendingSteps, wantStepsTo } from '../reply/pushed-swaps';
import { carryEdits, restoreEdits } from '../reply/saving';
import { obstacleIn, obstacleInWindow, pageBoost, takesUnmarked } from './obstacles';
import { readPage, shownPage } from './page';
import { fetchAgain } from './refetch';
import { announceLoad, renderPage, type Rendering } from './render';
import { restoreSwaps, stopRestoringSwaps } from './restore-swaps';
import { pageIdOf, savedPages } from './saved-pages';
import { restoreScrollers } from './scrollers';
import { isFresh } from './storage';

/** Goes up with each restoration and each pause. */
let turnCount = 0;

async function restorePage(entry: Entry, id: number, signal: AbortSignal): Promise<void> {
  // Scripts that were written for a page load are at work in this window.
  if (obstacleIn(shownPage(), shownPage().takesUnmarked || takesUnmarked(pageBoost()))) {
    return location.reload();
  }
  const saved = savedPages.get(id);
  entry.awaitsContent = true;
  const fetched = saved && isFresh(saved) ? 'saved' : await fetchAgain(saved, signal);
  if (!fetched) return;
  const boost = pageBoost();
  let content: Pick<Rendering, 'page' | 'title' | 'body'>;
  if (fetched !== 'saved') {
    const { received, reply, takesEdits } = fetched;
    const page = { ...readPage(reply, received.headers, received.url), id };
    page.takesUnmarked = takesUnmarked(boost) || saved?.page.takesUnmarked;
    const inWindow = obstacleInWindow(page, reply.policy, received.status, page.takesUnmarked);
    if (inWindow ?? obstacleIn(page)) return location.reload();
    page.version = (entry.state.mixvisit as number) ?? page.version;
    content = { page, title: reply.title ?? '', body: reply.page!.body };
    if (saved && takesEdits) carryEdits(saved.readBody(), content.body);
  } else if (obstacleIn(saved!.page)) return location.reload();
  else content = { page: saved!.page, title: saved!.title, body: saved!.readBody() };

  const isShown = await renderPage({
    ...content,
    signal,
    freshness: { storage: shownPage().storage, writes: writeCount() },
    hasTransition: !!boost && isOn(boost, 'mix-transition'),
    changeHistory() {
      savedPages.delete(id);
      if (fetched !== 'saved') forgetSteps(id);
    },
    placeUser(ready) {
      focusPage();
      announce(document.title);
      restoreScrollUntil(entry, ready, signal);
    },
  });
  if (!isShown) return;
  if (saved && (fetched === 'saved' || fetched.takesEdits)) restoreScrollers(saved.scrollers);
  if (saved && fetched !== 'saved' && fetched.takesEdits) restoreEdits(document.body, saved.edits);
  if (fetched !== 'saved')
    await commit(planReply(fetched.reply, settingsOf()), { emit: emitterOf() });
  else if (!signal.aborted) await restoreSwaps(entry);
  announceLoad();
}

/**
 * Shows what the entry showed. If it is saved and fresh, that is done on return.
 * @returns A promise, if the entry belongs to another page.
 */
export function restoreEntry(entry: Entry): Promise<void> | undefined {
  const id = pageIdOf(entry);
  turnCount++;
  stopRestoringSwaps();
  wantStepsTo(entry);
  if (id !== shownPage().id) return restorePage(entry, id, currentNavigation());
  // The router has looked for its root by the time that a fetched part comes, and so looks again.
  attempt(async () => (await restoreSwaps(entry)) && announceLoad(), 'history');
}

/**
 * Call it before a request begins a navigation, and the result when that request has ended.
 * A Back that was still fetching then goes on, if the request has led nowhere.
 */
export function pauseRestoring(): Dispose {
  const turn = ++turnCount;
  const paused = currentEntry();
  stopRestoringSwaps();
  return () => {
    const entry = currentEntry();
    const isAtAddress = withoutFragment(entry.href) === withoutFragment(paused.href);
    const isUnfinished = entry.awaitsContent || pendingSteps().length > 0;
    if (turn === turnCount && isAtAddress && isUnfinished) {
      attempt(() => restoreEntry(entry), 'history');
    }
  };
}
