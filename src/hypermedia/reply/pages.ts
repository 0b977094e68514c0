// `mix-on-url`: pages that stay in the document, and are shown or hidden.
import { attempt } from '../../core/errors';
import { pushEntry, replaceEntry, type Move } from '../../navigation/history';
import { beginNavigation } from '../../navigation/newest';
import { restoreScroll } from '../../navigation/scroll';
import { shared } from '../../core/page';
import { resolveUrl, withoutFragment } from '../../core/urls';
import { attribute } from '../elements';
import { lookUpAll, selectAll } from '../selectors';
import { HIDDEN } from '../request/busy-indicators';

/** A page may declare it with `let` or `const`, which makes it no property of `window`. */
declare const mix_replace_url: unknown;

export const pagesFor = (url: string | undefined, name = 'mix-on-url'): Element[] =>
  selectAll('[mix-on-url]:not([c-pre] *)').filter((page) => attribute(page, name) === url);

export const isAddress = (url: string): boolean => resolveUrl(url).href === location.href;

function showPages(pages: Element[], push: boolean): void {
  for (const page of pages) {
    const apply = (name: string, effect: (value: string) => unknown): void => {
      const value = attribute(page, name);
      if (value) attempt(() => effect(value), name, page);
    };
    const toggle = (isHidden: boolean) => (selector: string) => {
      for (const { classList } of lookUpAll(selector, page)) {
        for (const name of ['hidden', HIDDEN]) classList.toggle(name, isHidden);
      }
    };
    // Before the title, which would otherwise rename the entry that is left.
    apply('mix-push-url', (url) => {
      if (push && !isAddress(url)) {
        beginNavigation();
        pushEntry(url, { mixonurl: url }, 'page');
      }
      push = false;
    });
    apply('mix-title', (title) => (document.title = title));
    apply('mix-hide', toggle(true));
    apply('mix-show', toggle(false));
  }
}

export const activate = (url: string | undefined, push = true): void =>
  showPages(pagesFor(url), push);

/** Activates the page of the entry that Back or Forward has reached. */
export function returnToPage({ from, to }: Move): void {
  const pushed = to.state.mixonurl as string | undefined;
  if (withoutFragment(from.href) === withoutFragment(to.href) && !pushed?.includes('#')) return;
  let pages = pagesFor(pushed ?? location.pathname + location.search);
  if (pushed && !pages.length) pages = pagesFor(pushed, 'mix-push-url');
  if (pages.length) {
    showPages(pages, false);
    restoreScroll(to);
  } else if (pushed) location.reload();
}

/** Gives the first entry the address in `mix_replace_url`, once for the page. */
export function nameFirstEntry(): void {
  if (typeof mix_replace_url !== 'string') return;
  const url = mix_replace_url;
  shared('firstEntry', () => replaceEntry(url, { mixonurl: url }, 'page').href);
}
