// Turns Back, Forward and changes of the fragment into navigations.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { rootAt } from '../components/view-root';
import { attempt } from '../core/errors';
import { findAnchor, withoutFragment } from '../core/urls';
import type { Move } from '../navigation/history';
import { beginNavigation } from '../navigation/newest';
import { restoreScroll } from '../navigation/scroll';
import {
  isOthersAddress,
  isSwapOverOtherRoute,
  setUnsettled,
  shownEntry,
  unsettled,
} from './address';
import { current, noteAddressChange } from './current';
import { lacksRoot, levelAt, levelsFrom, rootElementOf } from './level';
import { pathInAddress, usesRealPaths } from './mode';
import { hasVisitedEmptyPath, startNavigation } from './navigation';
import { isNavigating } from './progress';
import { hasOwnRoute, hasRouteForEmptyPath, match } from './table';
import { hasLostNodes } from './views';

/** Whether the address asks for a navigation, and is not a place in the page that is showing. */
function leadsAway(path: string, { isNew }: Move): boolean {
  if (path === current?.path || !match(path)) return false;
  if (usesRealPaths()) return true;
  // A reload forgets the visit, but Back must still find the home page.
  const knowsEmptyPath = hasVisitedEmptyPath || (!isNew && hasRouteForEmptyPath());
  return (!!location.hash || knowsEmptyPath) && (hasOwnRoute(path) || !findAnchor());
}

/** Whether the path's root holds a copy of its markup, or the server's, with no view at work. */
function needsView(path: string): boolean {
  const route = match(path)?.[0].route;
  const root = route && rootElementOf(route);
  return !!root && (!rootAt(root) || levelsFrom(levelAt(root)).some(hasLostNodes));
}

function isNavigationDue(path: string | undefined, move: Move, isOtherPage: boolean): boolean {
  // Another page's address says nothing about routes if it holds no path, or is not the router's.
  if (path === undefined ? isOtherPage || usesRealPaths() : isOthersAddress()) return false;
  if (usesRealPaths() && (move.isNew || lacksRoot(path!))) return false;
  return leadsAway(path ?? '', move) || (isOtherPage && path === current?.path && needsView(path!));
}

function settle(move: Move, isOtherPage: boolean): void {
  const path = pathInAddress();
  if (IS_DEVELOPMENT) checks.addressChanged?.(path ?? '');
  if (isOtherPage && isSwapOverOtherRoute()) location.reload();
  else if (isNavigationDue(path, move, isOtherPage)) {
    setUnsettled(move);
    // The navigation drops a leading slash, and the path has lost one already.
    startNavigation(`/${path ?? ''}`);
    // While the old page waits, the browser scrolls it to the position of the new one.
    if (unsettled && !move.isNew) {
      requestAnimationFrame(() => unsettled === move && restoreScroll(shownEntry()));
    }
  } else if (unsettled) {
    setUnsettled(undefined);
    if (move.isNew) beginNavigation();
  }
}

/** Shows the address's route after a visit has brought a page with its root. */
export function followVisit(): void {
  const path = pathInAddress();
  if (!current || path === undefined || isNavigating() || !needsView(path)) return;
  attempt(() => void startNavigation(`/${path}`), 'route');
}

export function followMove(move: Move): void {
  noteAddressChange();
  if (withoutFragment(move.from.href) === withoutFragment(move.to.href)) settle(move, false);
  // The content of a `mix-push-url` entry may hold the root, so it has to come back first.
  else queueMicrotask(() => attempt(() => settle(move, true), 'route'));
}
