// `mix-wait`: an element that shows while a request is pending.
import type { Cleanups } from '../../../core/owner';
import { contains } from '../../../dom/nodes';
import { attribute, isField } from '../../elements';
import { lookUp } from '../../selectors';
import { HIDE, SHOW, showIndicator } from '../busy-indicators';
import type { Caller } from '../callers';

export function showWaitElement({ element, isExtended }: Caller, cleanups: Cleanups): void {
  const selector = attribute(element, 'mix-wait');
  const match = selector && lookUp(selector, element);
  if (!match) return;
  cleanups.push(showIndicator(match, SHOW));
  // In mixhtml, the match takes the caller's place.
  if (!isExtended && !isField(element) && !contains(element, match)) {
    cleanups.push(showIndicator(element, HIDE));
  }
}
