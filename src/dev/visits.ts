// Says what turned a visit into a page load.
import { parseUrl } from '../core/urls';
import { closest, isElement } from '../dom/nodes';
import { isOff, LINK } from '../hypermedia/elements';
import { opensElsewhere, setting } from '../hypermedia/request/callers';
import { isLeftToPageLoad, obstacleIn } from '../hypermedia/visit/obstacles';
import { shownPage } from '../hypermedia/visit/page';
import { warn } from './messages';

/** A page load clears the console, so the message waits here for the next page. */
const STORAGE_KEY = 'blockframe-dev:page-load';

function withStorage(task: (storage: Storage) => void): void {
  try {
    task(sessionStorage);
  } catch {
    // Where storage is refused, the message shows only on the page that is left.
  }
}

function explain(url: string, reason: string, element?: Element | null): void {
  const advice = reason.includes('mix-once')
    ? ' Mark it mix-once or mix-rerun, or write mix-boost="all".'
    : '';
  const text = `The visit to ${url} became a page load: ${reason}.${advice}`;
  warn(text, element);
  const keep = (): void => withStorage((storage) => storage.setItem(STORAGE_KEY, text));
  addEventListener('pagehide', keep, { once: true });
}

/** On some pages, links and forms are not even sent as visits, so no `mix:fallback` comes. */
function hearActivation(event: Event): void {
  const source = event.composedPath().find(isElement as never) as Element | undefined;
  const element =
    source && (closest(source, event.type === 'click' ? LINK : 'form') as HTMLElement);
  const boost = element && closest(element, '[mix-boost]');
  if (!boost || event.defaultPrevented || isOff(boost.getAttribute('mix-boost'))) return;
  const written = element.getAttribute('href') ?? element.getAttribute('action') ?? '';
  const url = parseUrl(written);
  const isSwap = ['mix-target', 'mix-select'].some((name) => setting({ element, boost }, name));
  if (!url || url.origin !== location.origin || written[0] === '#' || isSwap) return;
  if (!opensElsewhere(element) && isLeftToPageLoad(boost)) {
    explain(url.href, obstacleIn(shownPage(), false)!, element);
  }
}

export function watchVisits(): void {
  withStorage((storage) => {
    const text = storage.getItem(STORAGE_KEY);
    storage.removeItem(STORAGE_KEY);
    if (text) warn(`On the page before this one: ${text}`);
  });
  let source: Element | undefined;
  addEventListener('mix:visit', ({ target }) => {
    source = target instanceof Element ? target : undefined;
  });
  addEventListener('mix:end', () => (source = undefined));
  addEventListener('mix:fallback', ({ detail }) => explain(detail.url, detail.reason, source));
  addEventListener('click', hearActivation);
  addEventListener('submit', hearActivation);
}
