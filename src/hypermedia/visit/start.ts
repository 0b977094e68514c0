import { attempt } from '../../core/errors';
import type { Dispose } from '../../core/owner';
import { currentEntry, followHistory } from '../../navigation/history';
import { pageNonces } from '../reply/nonces';
import { nameFirstEntry, returnToPage } from '../reply/pages';
import { noteLeaving } from './awaiting';
import { pageBoost } from './obstacles';
import { shownPage } from './page';
import { announceLoad } from './render';
import { restoreEntry } from './restore';
import { markEntry } from './saved-pages';

/** Makes Back and Forward work for visits, pushed swaps and `mix-on-url`. */
export function startNavigation(): Dispose {
  attempt(nameFirstEntry, 'start');
  // Both read the first page before any reply has changed it.
  shownPage();
  pageNonces();
  if (pageBoost()) markEntry();
  // A script that has just called `start` may still add its listener.
  queueMicrotask(announceLoad);
  return followHistory((move) => {
    if (move.isNew) return pageBoost() && markEntry();
    noteLeaving(move.from);
    const restoring = restoreEntry(move.to);
    if (!restoring) return returnToPage(move);
    attempt(
      () => restoring.then(() => currentEntry() === move.to && returnToPage(move)),
      'history',
    );
  });
}
