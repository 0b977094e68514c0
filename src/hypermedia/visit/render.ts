// Puts another page in the place of the shown one: head, body and scripts.
import { attempt } from '../../core/errors';
import { arrive } from '../../dom/behaviours';
import { pauseObserver, resumeObserver } from '../../dom/lifecycle';
import { contains, findAll } from '../../dom/nodes';
import { fragmentOf } from '../../dom/parsing';
import { withoutFocusEvents } from '../../dom/typing';
import { prepareHead } from '../../navigation/head';
import { emitterOf } from '../elements';
import { finishAdding } from '../reply/added';
import { endNodes, saveEdits } from '../reply/saving';
import { runScripts, scriptsArrivedIn, type Script } from '../reply/scripts';
import { disarm, place } from '../reply/swaps';
import { inTransition } from '../reply/transition';
import { withLoadEvents } from './load-events';
import { shown, type Page } from './page';
import { liftPreserved } from './preserve';
import { changeRootAttributes } from './root-attributes';
import { copyLater, savePage } from './saved-pages';
import { saveScrollers, type Scrollers } from './scrollers';
import type { Freshness } from './storage';

export interface Rendering {
  page: Page;
  title: string;
  body: HTMLElement;
  /** If it aborts before the change, nothing changes. */
  signal: AbortSignal;
  /** Set if the shown page is to be saved. */
  freshness?: Freshness;
  hasTransition?: boolean;
  /** Morphs the shown body into the new one. */
  morph?: { submitted?: HTMLFormElement };
  /** The page's scripts were written for a page load. */
  needsLoadEvents?: boolean;
  /** Runs just before the change. */
  changeHistory?(): void;
  /** Sets the scroll position and the focus. `ready` settles when the scripts have run. */
  placeUser(ready: Promise<unknown>): void;
}

/** Unmarked scripts count as `mix-once` in the head, and as `mix-rerun` in the body. */
function scriptsToRun(page: Page, kept: Element[]): Script[] {
  const inBody = scriptsArrivedIn([document.body], page.bodyScripts).filter(
    ({ element }) => !kept.some((each) => contains(each, element)),
  );
  return [
    ...page.headScripts.map((each): Script => ({ ...each, mark: each.mark ?? 'once' })),
    ...inBody,
  ];
}

/** An island on `<html>` outlives the body. It saves only nodes that it holds, and binds only swaps. */
const isInIsland = (): boolean => document.documentElement.hasAttribute('c-app');

/** @returns The elements that were carried over. */
function replaceBody(
  { body, freshness }: Rendering,
  title: string,
  scrollers: Scrollers,
): Element[] {
  const { page, stay } = shown();
  const old = document.body;
  const lifted = liftPreserved(body);
  const edits = saveEdits(old);
  endNodes([old]);
  if (freshness && freshness.storage.verdict !== 'forbidden') {
    const readBody = copyLater(old, lifted.copies());
    if (isInIsland()) readBody();
    savePage({
      ...freshness,
      page,
      title,
      edits,
      scrollers,
      readBody,
    });
  }
  disarm(body);
  old.replaceWith(body);
  shown().stay = new AbortController();
  const carried = lifted.lower();
  stay.abort();
  return carried;
}

function morphBody({ body, morph }: Rendering): Element[] {
  const preserved = findAll(document.body, '[c-preserve]');
  place(document.body, 'morph', fragmentOf([body]), morph!.submitted);
  finishAdding();
  return preserved;
}

/** Resuming the observer starts islands and callers: after the scripts, as in a page load. */
async function runPageScripts(
  scripts: Script[],
  { needsLoadEvents, morph }: Rendering,
): Promise<void> {
  const { signal } = shown().stay;
  let isPaused = true;
  const resume = (): void => {
    if (isPaused) resumeObserver();
    isPaused = false;
  };
  // A script that never comes must not hold up the next page.
  signal.addEventListener('abort', resume);
  const run = (): Promise<void> => runScripts(scripts, signal);
  if (scripts.length || needsLoadEvents) await (needsLoadEvents ? withLoadEvents(run) : run());
  signal.removeEventListener('abort', resume);
  if (!morph && !signal.aborted && isInIsland()) arrive([document.body]);
  resume();
}

/** @returns Whether the page is shown, once its scripts have run. */
export async function renderPage(rendering: Rendering): Promise<boolean> {
  const { page, signal } = rendering;
  if (signal.aborted) return false;
  const state = shown();
  const head = prepareHead(state.head, page.head);
  let ready: Promise<void> | undefined;
  let stopWaiting!: () => void;
  const overtaken = new Promise<void>((resolve) => (stopWaiting = resolve));
  const giveUp = (): void => {
    head.cancel();
    stopWaiting();
  };
  signal.addEventListener('abort', giveUp);

  function change(): void {
    if (signal.aborted) return;
    signal.removeEventListener('abort', giveUp);
    if (!rendering.morph) emitterOf()('mix:unload', {});
    const oldTitle = document.title;
    const scrollers = saveScrollers(document.body);
    attempt(() => rendering.changeHistory?.(), 'history');
    pauseObserver();
    let kept: Element[] = [];
    const changeDocument = (): void => {
      state.head = head.commit();
      changeRootAttributes(state.page.rootAttributes, page.rootAttributes);
      document.title = rendering.title;
      kept = rendering.morph
        ? morphBody(rendering)
        : withoutFocusEvents(() => replaceBody(rendering, oldTitle, scrollers));
    };
    attempt(changeDocument, 'visit');
    state.page = page;
    ready = runPageScripts(scriptsToRun(page, kept), rendering);
    rendering.placeUser(ready);
  }

  if (head.loading) await Promise.race([head.loading, overtaken]);
  if (!signal.aborted) await inTransition(!!rendering.hasTransition, change);
  await ready;
  return !!ready && state.page === page;
}

export const announceLoad = (): unknown => emitterOf()('mix:load', { url: location.href });
