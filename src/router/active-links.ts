// `route-active`: a link has `aria-current="page"` while it leads to the current path.
import { printWarning } from '../core/console';
import { withoutFragment } from '../core/urls';
import { changeListeners } from '../dom/lifecycle';
import { findAll } from '../dom/nodes';
import { current } from './current';
import { addressOfLink } from './link-address';
import { routeLocation, usesRealPaths } from './mode';
import { segmentsOf } from './paths';

const ACTIVE_LINKS = '[route-active]';

/** Past this many changes, one query of the page is cheaper than one for each. */
const MANY_CHANGES = 16;

const knownLinks = new WeakSet<Element>();
let linkObserver: MutationObserver | undefined;

function leadsHere(link: Element): boolean {
  const address = addressOfLink(link);
  if (!address || !current || !link.hasAttribute('route-active')) return false;
  if (!usesRealPaths() && withoutFragment(address) !== withoutFragment(location.href)) return false;
  const path = routeLocation.pathIn(address);
  if (path === undefined) return false;
  const [own, shown] = [segmentsOf(path), segmentsOf(current.path)];
  const isPrefix = link.getAttribute('route-active') === 'prefix';
  return (isPrefix || own.length === shown.length) && own.every((part, at) => part === shown[at]);
}

/** Follows the link's own attributes, which a render or a morph may change. */
function observe(link: Element): void {
  knownLinks.add(link);
  const kind = link.getAttribute('route-active')!;
  if (!/^(|true|prefix)$/.test(kind)) {
    printWarning(`route-active="${kind}" is unknown. Leave it empty, or write "prefix".`, link);
  }
  linkObserver ??= new MutationObserver((records) => {
    for (const { target } of records) mark(target as Element);
  });
  const attributeFilter = ['href', 'route-active', 'aria-current'];
  linkObserver.observe(link, { attributes: true, attributeFilter });
}

function mark(link: Element): void {
  if (!knownLinks.has(link)) observe(link);
  const isMarked = link.getAttribute('aria-current') === 'page';
  if (leadsHere(link) === isMarked) return;
  if (isMarked) link.removeAttribute('aria-current');
  else link.setAttribute('aria-current', 'page');
}

function markAdded(records?: MutationRecord[]): void {
  const added = records?.flatMap(({ addedNodes }) => [...addedNodes]);
  const places = added && added.length <= MANY_CHANGES ? added : [document.documentElement];
  for (const place of places) findAll(place, ACTIVE_LINKS).forEach(mark);
}

/** Marks the links in the page now, and those that enter it later. */
export function markActiveLinks(): void {
  changeListeners.add(markAdded);
  markAdded();
}
