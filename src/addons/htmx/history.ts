// Saves the page's markup when an address is left, and brings it back on Back and Forward.
import { openRequest, trackHistory, type HistoryTracker } from 'blockframe';
import { parseJson, selectorFor } from './attributes';
import { removeClass } from './classes';
import { config, replaceable } from './config';
import { CACHE_BUSTER, setHeaders } from './describing';
import { fire, fireError } from './events';
import { DISABLED_MARK } from './indicators';
import { processing } from './state';
import { swap } from './swap';
import type { ResponseInfo, SwapSpec } from './types';

/** Pages clear this key of `sessionStorage`, at a logout for example. */
const CACHE_KEY = 'htmx-history-cache';
const PROBE_KEY = 'htmx-storage-probe';
const ENTRY_STATE = { htmx: true };

export interface HistoryUpdate {
  type: 'push' | 'replace';
  path: string;
}

interface SavedPage {
  url: string;
  content: string;
  title: string;
  scroll: number;
}

let tracker: HistoryTracker | undefined;
/** The address of what the page shows. The browser's has changed by the time of a `popstate`. */
let shownUrl: string;
/** Whether the tracker has told of the present `popstate`. */
let hasReturned = false;
/** As in htmx, only those that the first page has. */
let awaitingRestoration: Iterable<Element> = [];

/** It starts at its first use, since a script may make a request before the document is parsed. */
const historyTracker = (): HistoryTracker =>
  (tracker ??= trackHistory((state, leftUrl) => {
    hasReturned = !!leftUrl;
    if (state.htmx) returnToPage(leftUrl);
    // The library may have put copies in the page.
    else processing.process(document.body);
  }));

export function startHistory(): void {
  const noteAddress = (): unknown => (shownUrl = location.href);
  noteAddress();
  document.addEventListener('mix:load', noteAddress);
  awaitingRestoration = document.querySelectorAll(
    '[hx-trigger=restored],[data-hx-trigger=restored]',
  );
  historyTracker();
  // As in htmx, the page's own handler does not hear of the entries that are restored here.
  const pagesOwn = window.onpopstate;
  if (pagesOwn)
    window.onpopstate = (event) => void (event.state?.htmx || pagesOwn.call(window, event));
  // The tracker passes over an entry or an event that a script has made with htmx's state.
  addEventListener('popstate', ({ state, isTrusted }) => {
    const isScripted = !isTrusted || state?.blockframe === undefined;
    if (state?.htmx && isScripted && !hasReturned) returnToPage(shownUrl);
    hasReturned = false;
    noteAddress();
  });
}

const historyElement = (): Element =>
  document.querySelector(selectorFor('hx-history-elt')) ?? document.body;

function pathOf(url: string): string {
  const { pathname, search } = new URL(url);
  return pathname + search;
}

const keyOf = (path: string): string => path.replace(/(?<!^)\/+$/, '');

/** @returns Nothing where the browser refuses storage. */
export function readCache(): SavedPage[] | undefined {
  try {
    // Some browsers let a page read, and refuse every write.
    sessionStorage.setItem(PROBE_KEY, '');
    sessionStorage.removeItem(PROBE_KEY);
    return parseJson(sessionStorage.getItem(CACHE_KEY)) ?? [];
  } catch {
    return undefined;
  }
}

/** Drops the oldest pages until the rest fit. */
function writeCache(cache: SavedPage[]): void {
  for (; cache.length; cache.shift()) {
    try {
      return sessionStorage.setItem(CACHE_KEY, JSON.stringify(cache));
    } catch (cause) {
      fireError(document.body, 'htmx:historyCacheError', { cause, cache });
    }
  }
}

function markupAtRest(element: Element): string {
  const copy = historyTracker().copy(element);
  const { requestClass } = config;
  for (const each of copy.querySelectorAll('.' + requestClass)) removeClass(each, requestClass);
  for (const each of copy.querySelectorAll(`[${DISABLED_MARK}]`)) each.removeAttribute('disabled');
  return copy.innerHTML;
}

function store(path: string, element: Element): void {
  const url = keyOf(path);
  const cache = readCache()?.filter((page) => page.url !== url);
  if (!cache) return;
  if (config.historyCacheSize <= 0) return sessionStorage.removeItem(CACHE_KEY);
  const item = { url, content: markupAtRest(element), title: document.title, scroll: scrollY };
  fire(document.body, 'htmx:historyItemCreated', { item, cache });
  writeCache([...cache, item].slice(-config.historyCacheSize));
}

/** @param url The address of what the page shows. */
export function savePage(url = location.href): void {
  if (!document.querySelector('[hx-history=false i],[data-hx-history=false i]')) {
    const [path, historyElt] = [pathOf(url), historyElement()];
    fire(document.body, 'htmx:beforeHistorySave', { path, historyElt });
    store(path, historyElt);
  }
  if (config.historyEnabled) historyTracker().replace(location.href, ENTRY_STATE);
}

const withoutCacheBuster = (path: string): string =>
  config.getCacheBusterParam
    ? path.replace(new RegExp(`${CACHE_BUSTER}=[^&]*&?`), '').replace(/[?&]$/, '')
    : path;

export function updateHistory(update: HistoryUpdate, info: ResponseInfo): void {
  fire(document.body, 'htmx:beforeHistoryUpdate', { history: update, ...info });
  const { type, path } = update;
  if (config.historyEnabled) {
    historyTracker()[type](type === 'push' ? withoutCacheBuster(path) : path, ENTRY_STATE);
  }
  shownUrl = location.href;
  fire(document.body, type === 'push' ? 'htmx:pushedIntoHistory' : 'htmx:replacedInHistory', {
    path,
  });
}

const immediateSwap = (): SwapSpec => ({ swapStyle: 'innerHTML', swapDelay: 0, settleDelay: 0 });

function fetchPage(path: string): void {
  const xhr = openRequest('GET', path);
  const detail = {
    path,
    xhr,
    historyElt: historyElement(),
    swapSpec: immediateSwap(),
    response: undefined as string | undefined,
  };
  setHeaders(xhr, {
    'HX-Request': config.historyRestoreAsHxRequest ? 'true' : null,
    'HX-History-Restore-Request': 'true',
    'HX-Current-URL': location.href,
  });
  xhr.onload = () => {
    // The user has moved on meanwhile.
    if (pathOf(location.href) !== path) return;
    if (xhr.status >= 400)
      return fireError(document.body, 'htmx:historyCacheMissLoadError', detail);
    detail.response = xhr.response;
    fire(document.body, 'htmx:historyCacheMissLoad', detail);
    const { historyElt, response = '', swapSpec } = detail;
    swap(historyElt, response, swapSpec, { contextElement: historyElt, historyRequest: true });
    fire(document.body, 'htmx:historyRestore', { path, cacheMiss: true, serverResponse: response });
  };
  if (fire(document.body, 'htmx:historyCacheMiss', detail)) xhr.send();
}

function restorePage(): void {
  const path = pathOf(location.href);
  const item = readCache()?.find((page) => page.url === keyOf(path));
  if (!item) return config.refreshOnHistoryMiss ? replaceable.location.reload() : fetchPage(path);
  const swapSpec = { ...immediateSwap(), scroll: item.scroll };
  const detail = { path, item, historyElt: historyElement(), swapSpec };
  if (!fire(document.body, 'htmx:historyCacheHit', detail)) return;
  const { historyElt } = detail;
  swap(historyElt, item.content, swapSpec, { contextElement: historyElt, title: item.title });
  fire(document.body, 'htmx:historyRestore', detail);
}

function returnToPage(leftUrl?: string): void {
  if (leftUrl) savePage(leftUrl);
  restorePage();
  for (const element of awaitingRestoration) {
    fire(element, 'htmx:restored', { document, triggerEvent: fire });
  }
}
