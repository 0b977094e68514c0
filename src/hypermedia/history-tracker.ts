// History entries for code that restores their content itself, beside visits and the router.
import { saveSource } from '../dom/behaviours';
import { followHistory, knownEntries, pushEntry, replaceEntry } from '../navigation/history';
import { pageIdOf } from './visit/saved-pages';

/** What {@link trackHistory} returns. */
export interface HistoryTracker {
  /** Adds an entry. Call it before changing the page. */
  push(url: string, state: object): void;
  /** Changes the current entry's address, and adds to its state. */
  replace(url: string, state: object): void;
  /** An inert copy of an element to restore later: islands keep their data, and lose what they rendered. */
  copy(element: Element): Element;
  stop(): void;
}

/**
 * Makes history entries that the rest of the library knows of, and tells of Back and Forward.
 * @param onReturn Gets the state of the entry that is reached, and the address that was left. If a
 * visit lay between them, it is called once the entry's page is back, with no address, and only
 * if that page has later entries.
 * @example
 * const tabs = trackHistory((state) => showTab(state.tab));
 * tabs.push('?tab=2', { tab: 2 });
 */
export function trackHistory(
  onReturn: (state: Record<string, unknown>, leftUrl?: string) => void,
): HistoryTracker {
  let afterLoad: (() => void) | undefined;
  const onLoad = (): void => {
    const task = afterLoad;
    afterLoad = undefined;
    task?.();
  };
  document.addEventListener('mix:load', onLoad);
  const stopFollowing = followHistory(({ from, to, isNew }) => {
    afterLoad = undefined;
    if (isNew) return;
    if (pageIdOf(from) === pageIdOf(to)) return onReturn(to.state, from.href);
    const next = knownEntries()[to.index + 1];
    if (next && pageIdOf(next) === pageIdOf(to)) afterLoad = () => onReturn(to.state);
  });
  return {
    push: (url, state) => void pushEntry(url, state),
    replace: (url, state) => void replaceEntry(url, state),
    copy: saveSource,
    stop() {
      stopFollowing();
      document.removeEventListener('mix:load', onLoad);
    },
  };
}
