// No script can read the response that the browser loaded the first page from, but the HTTP cache
// has it, unless it said `no-store`.
import { is } from '../../dom/nodes';
import { parseDocument } from '../../dom/parsing';
import { readHeadItem, STYLES, type HeadItem } from '../../navigation/head-items';
import { shown } from './page';
import { storageRuleOf } from './storage';

let hasLooked = false;

/** Styles that a script added before the library had loaded were taken for the server's. */
function releaseForeignStyles(source: string, url: string): void {
  const state = shown();
  const page = parseDocument(source.split(/<body[\s>]/i, 1)[0]);
  const base = page.querySelector('base[href]') ? document.baseURI : url;
  const written = new Set(
    [...page.querySelectorAll(STYLES)].map((each) => readHeadItem(each, base).key),
  );
  const isServers = ({ key, source }: HeadItem): boolean => written.has(key) || !is(source, STYLES);
  if (state.page !== state.first) return;
  state.first.head = state.first.head.filter(isServers);
  state.head = state.head.filter(isServers);
}

/** Learns what it can about the first page, before that is left. It sends no request. */
export async function lookUpFirstPage(): Promise<void> {
  const { storage } = shown().first;
  const url = performance.getEntriesByType('navigation')[0]?.name;
  // WebKit without a disk cache, as in a private window, would send this to the server.
  if (hasLooked || !url || navigator.vendor.startsWith('Apple')) return;
  hasLooked = true;
  try {
    const response = await fetch(url, { cache: 'only-if-cached', mode: 'same-origin' });
    storage.verdict = response.ok ? storageRuleOf(response.headers).verdict : 'unknown';
    if (response.ok) releaseForeignStyles(await response.text(), url);
  } catch {
    storage.verdict = 'unknown';
  }
}
