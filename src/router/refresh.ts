// Fetches the data of the page that is showing, after a change of its query or `reloadRoute`.
// This is no navigation: it overtakes none, so a timer that reloads cannot cancel the user's click.
import { report } from '../core/errors';
import { untracked } from '../reactive/graph';
import { causePass } from '../sling/passes';
import { focusLevel } from './arrival';
import { current, type Page } from './current';
import { isShown } from './level';
import { loadLevels } from './loading';
import { searchOf } from './paths';
import { setWaiting } from './progress';
import { Redirect } from './redirect';
import { runSteps, type Steps } from './steps';
import { followTitle } from './title';
import { showLevel } from './views';

type FollowRedirect = (redirect: Redirect) => Promise<unknown>;

let running: AbortController | undefined;
let wasStopped = false;

export function stopRefresh(): void {
  wasStopped ||= !!running;
  running?.abort();
}

/** Whether the page lacks data that a navigation stopped it from getting. */
export const isRefreshDue = (): boolean =>
  wasStopped &&
  isShown(current!.levels[0]) &&
  current!.levels.some((level) => level.needsData(level.search)) &&
  !current!.levels.some(({ failure }) => failure);

function* refreshSteps(page: Page, signal: AbortSignal): Steps<Redirect | undefined> {
  const { levels } = page;
  const search = searchOf(page.path);
  const loaded = yield* loadLevels(levels, search, page, signal);
  if (loaded instanceof Redirect) return loaded;
  for (const [level, data] of loaded.data) level.setData(data, search);

  const { failure } = loaded;
  // After a failed reload, the data that it has is still right for the address.
  const staysAsItIs = failure?.level.dataSearch === search && !failure.level.errorView;
  if (failure && !failure.level.errorView) report(failure.error, 'route');
  if (staysAsItIs) return void levels.forEach((level) => (level.mustReload = false));

  const restarted = levels.find((level) => level.failure || level === failure?.level);
  for (const level of levels) level.failure = level === failure?.level ? failure : undefined;
  const focused = document.activeElement;
  try {
    if (restarted && isShown(restarted)) showLevel(restarted);
  } finally {
    if (page === current) followTitle(levels);
    causePass();
    if (restarted && !focused?.isConnected) focusLevel(restarted, focused);
  }
}

/** @returns Whether it came to its end, with the data or an error view, and was not cut short. */
export function refresh(followRedirect: FollowRedirect): Promise<boolean> {
  stopRefresh();
  wasStopped = false;
  const page = current;
  if (!page) return Promise.resolve(false);
  const { signal } = (running = new AbortController());
  return new Promise((resolve) => {
    let isOver = false;
    const end = (result: boolean | Promise<boolean>): void => {
      isOver = true;
      if (running?.signal === signal) running = undefined;
      setWaiting(signal, false);
      resolve(result);
    };
    function* steps(): Steps {
      try {
        const redirect = yield* refreshSteps(page!, signal);
        if (!redirect) return;
        // Over before the redirect starts, so that a refusal of that does not make it due again.
        running = undefined;
        end(followRedirect(redirect).then(() => false));
      } catch (error) {
        report(error, 'route');
      } finally {
        end(true);
      }
    }
    signal.addEventListener('abort', () => end(false));
    runSteps(steps(), signal, untracked);
    if (!isOver) setWaiting(signal, true);
  });
}
