// Scroll positions that outlive the page. After a reload the browser restores its own before a
// view that waits for data is there, and so to no effect.
import { currentEntry, knownEntries, type Entry } from './history';

const STORAGE_KEY = 'blockframe.scroll';

type Positions = Record<number, Pick<Entry, 'href' | 'scroll'> | undefined>;

let stored: Positions | undefined;

function read(): Positions {
  try {
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const isReturn = load?.type === 'reload' || load?.type === 'back_forward';
    return (isReturn && JSON.parse(sessionStorage.getItem(STORAGE_KEY)!)) || {};
  } catch {
    // Storage may be blocked, and then the browser's own restoration is all that there is.
    return {};
  }
}

function write(): void {
  const positions = { ...stored };
  const here = currentEntry();
  if (!here.awaitsContent) here.scroll = [scrollX, scrollY];
  for (const entry of knownEntries()) {
    if (entry?.scroll) positions[entry.index] = { href: entry.href, scroll: entry.scroll };
  }
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(positions));
  } catch {
    // Storage is blocked or full.
  }
}

/** From now on, the entries' positions are stored when the page is left. */
export function storeScrollOnLeaving(): void {
  stored ??= read();
  addEventListener('pagehide', write);
}

/** Gives the entry the position that it had before the page was loaded, unless it has a newer one. */
export function recallScroll(entry: Entry): void {
  const position = stored?.[entry.index];
  if (position?.href === entry.href) entry.scroll ??= position.scroll;
}
