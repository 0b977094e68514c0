// Shows a reply that is a whole page: by a visit, or else as near to a page load as can be.
import { resolveUrl, withoutFragment } from '../../core/urls';
import { isOwnOrigin } from '../../http/prepare';
import { writeCount } from '../../http/writes';
import { currentEntry, pushEntry, replaceEntry } from '../../navigation/history';
import { emitterOf, isOn } from '../elements';
import { commit } from '../reply/commit';
import { forgetSteps } from '../reply/pushed-swaps';
import { loadInBrowser, loadKeepingReply, type PageReply } from './fallback';
import { obstacleIn, obstacleInWindow, takesUnmarked } from './obstacles';
import { readPage, shownPage, type Page } from './page';
import { placeUserAtStart, scrollAsAsked } from './place-user';
import { announceLoad, renderPage } from './render';
import { markEntry, noteFirstEntry, pageIdOf, savedPages } from './saved-pages';
import type { Freshness } from './storage';

/** Adds what only a visit needs to know of the request. */
export interface Arrival extends PageReply {
  /** Of the page that is shown now. */
  freshness: Freshness;
  boost?: Element | null;
  submitted?: HTMLFormElement;
  /** The value of `mix-scroll`, if it was meant for this page. */
  scroll?: string | null;
}

function recordEntry(page: Page, address: string, isPush: boolean): void {
  const state = { mixpage: page.id, mixvisit: page.version };
  if (isPush) {
    markEntry();
    noteFirstEntry(pushEntry(address, state, 'visit'), page.id);
  } else {
    forgetSteps(page.id);
    savedPages.delete(page.id);
    noteFirstEntry(replaceEntry(address, state, 'visit'), page.id);
  }
}

/** A redirect, or an earlier write, may have left a message that only this reply has. */
const mayHoldFlash = ({ received }: Arrival): boolean =>
  received.redirected || writeCount() !== shownPage().writes;

export async function showPage(arrival: Arrival): Promise<void> {
  const { plan, received, isAnswer, signal, boost, mode, scroll } = arrival;
  const { reply } = plan;
  const address = resolveUrl(arrival.address).href;
  if (!isOwnOrigin(received.url) || !isOwnOrigin(address)) return location.assign(received.url);

  const page = readPage(reply, received.headers, isAnswer ? address : received.url);
  const isAll = takesUnmarked(boost);
  const inWindow = obstacleInWindow(page, reply.policy, received.status, isAll);
  const reason = inWindow ?? obstacleIn(page, isAll);
  if (reason) {
    emitterOf()('mix:fallback', { url: address, reason });
    if (!isAnswer && !mayHoldFlash(arrival)) return loadInBrowser(address, mode);
    // Where only the new page's scripts are in the way, this window is as good as a new one.
    const isWindowFit = !inWindow && !page.loadOnlyPart;
    if (!isWindowFit && (await loadKeepingReply({ ...arrival, address }))) return;
  }
  page.takesUnmarked = isAll;
  shownPage().takesUnmarked ||= isAll;

  const isSameAddress = withoutFragment(address) === withoutFragment(location.href);
  // Back may have reached an entry whose page has not come yet.
  const entryPageId = pageIdOf(currentEntry());
  const isShownEntry = entryPageId === shownPage().id;
  const morphs = isSameAddress && isShownEntry && !reason && !!boost && isOn(boost, 'mix-morph');
  const isPush = mode === 'push' && !morphs;
  if (!isPush && isSameAddress) page.id = entryPageId;
  let position: [x: number, y: number];
  const isShown = await renderPage({
    page,
    signal,
    title: reply.title ?? '',
    body: reply.page!.body,
    freshness: isPush || !isShownEntry ? arrival.freshness : undefined,
    hasTransition: plan.hasTransition,
    morph: morphs ? { submitted: arrival.submitted } : undefined,
    needsLoadEvents: !!reason,
    changeHistory() {
      if (scroll != null) position = [scrollX, scrollY];
      recordEntry(page, address, isPush);
    },
    placeUser(ready) {
      if (!morphs) placeUserAtStart(ready, scroll == null);
      if (scroll != null) scrollAsAsked(scroll, position, ready, signal);
    },
  });
  if (!isShown) return;
  await commit({ ...plan, hasTransition: false }, { emit: emitterOf() });
  announceLoad();
}
