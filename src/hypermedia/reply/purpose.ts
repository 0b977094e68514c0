// What a caller wants from its request.
import { has } from '../elements';
import type { Caller } from '../request/callers';
import { destinationOf, type Destination } from './destination';
import { overwrites } from './swaps';

export interface Purpose {
  destination?: Destination;
  /** It is boosted, and a whole page will take the place of the shown one. */
  isVisit: boolean;
  /** It selects a part of a whole page. */
  wantsPage: boolean;
  /** It is boosted, and the selected part stands for the page. */
  selectsPage: boolean;
  /** It does the work of a page load, in either way. */
  standsForPage: boolean;
}

export function purposeOf(caller: Caller): Purpose {
  const { element, boost } = caller;
  const destination = destinationOf(caller);
  const wantsPage = !!destination?.select;
  const selectsPage =
    !!boost && wantsPage && overwrites(destination.position) && !has(element, 'mix-target');
  const isVisit = !!boost && !destination;
  return { destination, isVisit, wantsPage, selectsPage, standsForPage: isVisit || selectsPage };
}
