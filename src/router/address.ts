// Keeps the address in step with the view, also when the address has changed first.
import { currentEntry, knownEntries, pushEntry, replaceEntry } from '../navigation/history';
import type { Entry, Move } from '../navigation/history';
import { current, noteAddressChange } from './current';
import { pathInAddress, routeLocation, usesRealPaths } from './mode';

const WANTED_KEY = 'blockframeWanted';

/** A link, Back or Forward that no navigation has accepted or refused yet. */
export let unsettled: Move | undefined;

/** The entry before it, or before the first of several. */
let origin: Entry;

export function setUnsettled(move: Move | undefined): void {
  if (move && unsettled?.to !== move.from) origin = move.from;
  if (unsettled) unsettled.to.awaitsContent = false;
  if (move) move.to.awaitsContent = true;
  unsettled = move;
}

/** The unsettled move, unless a visit or a pushed swap has left its entry since. */
const moveToSettle = (): Move | undefined =>
  unsettled?.to === currentEntry() ? unsettled : undefined;

/** The entry whose content is on the page while a move is unsettled. */
export const shownEntry = (): Entry => origin;

/** Whether the address holds the path already. */
export const isInAddress = (path: string): boolean => path === (pathInAddress() ?? '');

/** Whether a visit or a pushed swap made the real path that the address has. */
export const isOthersAddress = (): boolean =>
  usesRealPaths() && (currentEntry().owner ?? 'router') !== 'router';

/** The entry at which the router last put its address. */
let acceptedEntry: Entry | undefined;

/**
 * Whether the current entry is a swap that was pushed over another route than the one that shows.
 * Its address names no route, so only the server can say what belongs there.
 */
export function isSwapOverOtherRoute(): boolean {
  const { index, owner } = currentEntry();
  if (!acceptedEntry || !isOthersAddress() || owner === 'visit') return false;
  const before = knownEntries()
    .slice(0, index)
    .filter((entry) => entry?.owner === 'router');
  return before.at(-1) !== acceptedEntry;
}

/** The path that was wanted when a redirect made the current entry. */
export const wantedInEntry = (): string | undefined =>
  currentEntry().state[WANTED_KEY] as string | undefined;

/** Puts the address in the history. Returns the entry if the user came back to it. */
export function acceptAddress(
  address: string,
  replace: boolean,
  wanted: string | undefined,
  isLink?: boolean,
): Entry | undefined {
  const move = moveToSettle();
  const state = wanted === wantedInEntry() ? {} : { [WANTED_KEY]: wanted };
  const hasNewFragment = usesRealPaths() && address.includes('#') && address !== location.href;
  setUnsettled(undefined);
  if (hasNewFragment || !isInAddress(routeLocation.pathIn(address)!)) {
    // A redirect takes the place of the path that was refused.
    if ((move && !isLink) || replace) acceptedEntry = replaceEntry(address, state, 'router');
    else
      acceptedEntry = pushEntry(
        address,
        wanted === undefined ? {} : { [WANTED_KEY]: wanted },
        'router',
      );
    return;
  }
  // The address keeps its own spelling, unless it has yet to get a `#`.
  const spelling = move || pathInAddress() !== undefined ? location.href : address;
  const isClaimed = !currentEntry().owner || isOthersAddress();
  if (spelling !== location.href || WANTED_KEY in state || isClaimed) {
    replaceEntry(spelling, state, isClaimed ? 'router' : undefined);
  }
  acceptedEntry = currentEntry();
  return move && !move.isNew ? move.to : undefined;
}

/** Takes back the move of a navigation that has stopped short. */
export function restoreAddress(): void {
  const move = unsettled && moveToSettle();
  unsettled = undefined;
  if (!move) return;
  const isFromAnchor = current && routeLocation.pathIn(origin.href) !== current.path;
  // A link that was followed from an in-page anchor leads back to the route, not to the anchor.
  if (move.isNew && move.to !== origin && isFromAnchor) {
    replaceEntry(routeLocation.addressOf(current!.path));
  } else move.undo(origin);
  // The user stays on an entry that a link made, unless the undo has yet to leave it.
  if (move.isNew) move.to.awaitsContent = false;
  noteAddressChange();
}
