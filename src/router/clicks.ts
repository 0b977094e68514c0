// In path mode, plain clicks on links to routes navigate. All others are left to the browser.
import { attempt } from '../core/errors';
import { withoutFragment } from '../core/urls';
import { is, isElement } from '../dom/nodes';
import { setRoutedLinkTest } from '../navigation/links';
import { lacksRoot } from './level';
import { addressOfLink } from './link-address';
import { routeLocation, usesRealPaths } from './mode';
import { startNavigation } from './navigation';
import { match } from './table';

const NOT_ROUTED =
  '[download],[rel~=external i],[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete]';

function opensElsewhere(link: Element): boolean {
  const source = link.hasAttribute('target') ? link : document.querySelector('base[target]');
  return !/^(_self)?$/i.test(source?.getAttribute('target') ?? '');
}

/** The path, with its fragment, that a plain click on the link navigates to. */
function routedPathOf(link: Element): string | undefined {
  const address = usesRealPaths() && addressOfLink(link);
  if (!address || is(link, NOT_ROUTED) || opensElsewhere(link)) return;
  const page = withoutFragment(address);
  // The browser goes to a place in the page that is showing.
  if (page !== address && page === withoutFragment(location.href)) return;
  const path = routeLocation.pathIn(address);
  if (path !== undefined && match(path) && !lacksRoot(path))
    return path + address.slice(page.length);
}

function hearClick(event: MouseEvent): void {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (!usesRealPaths() || defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey)
    return;
  const link = event
    .composedPath()
    .find((node) => isElement(node as Node) && is(node as Element, 'a[href],area[href]'));
  const path = link && !(link as HTMLElement).isContentEditable && routedPathOf(link as Element);
  if (typeof path !== 'string') return;
  event.preventDefault();
  // The navigation drops a leading slash, and the path has lost one already.
  const updatesPage = addressOfLink(link as Element) === location.href ? 'always' : undefined;
  attempt(() => void startNavigation(`/${path}`, { updatesPage, isLink: true }), 'route');
}

export function followClicks(): void {
  setRoutedLinkTest((link) => routedPathOf(link) !== undefined);
  // On the window, so that the page's own handlers come first and can prevent it.
  addEventListener('click', hearClick);
}
