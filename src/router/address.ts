// Keeps the address in step with the view, when the address has changed first.
import { pushEntry, replaceEntry, type Entry, type Move } from '../core/history';
import { current, notifyReaders } from './location';
import { addressOf, pathIn } from './paths';

/** A link, Back or Forward that no navigation has accepted or refused yet. */
export let unsettled: Move | undefined;

/** The entry before it, or before the first of several. */
let origin: Entry;

export function setUnsettled(move: Move | undefined): void {
  if (move && !unsettled) origin = move.from;
  unsettled = move;
}

/** Puts the path in the address. Returns the entry if the user came back to it. */
export function acceptAddress(address: string): Entry | undefined {
  const move = unsettled;
  const path = pathIn(address);
  unsettled = undefined;
  if (path === (pathIn(location.href) ?? '')) {
    if (move) return move.isNew ? undefined : move.to;
    if (!location.href.includes('#')) replaceEntry(address);
  }
  // A redirect takes the place of the path that was refused.
  else (move ? replaceEntry : pushEntry)(address);
}

export function restoreAddress(): void {
  const move = unsettled;
  if (!move) return;
  unsettled = undefined;
  // A link that was followed from an in-page anchor leads back to the route, not to the anchor.
  if (move.isNew && move.to !== origin && current && pathIn(origin.href) !== current.path) {
    replaceEntry(addressOf(current.path));
  } else move.undo(origin);
  notifyReaders();
}
