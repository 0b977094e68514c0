// Scrolling after a swap.
import { isElement } from '../../dom/nodes';
import { goToFragment } from '../../navigation/scroll';
import { isOff } from '../elements';
import { overwrites, type Position } from './swaps';

/** `mix-scroll`: scrolls the target, or brings it into view. */
export function scrollAfterSwap(
  value: string,
  target: Element,
  position: Position,
  nodes: Node[],
): void {
  if (isOff(value)) return;
  const place = value.trim().toLowerCase();
  if (!/^(top|bottom|show)$/.test(place)) {
    throw new Error(`mix-scroll="${value}" is not known. Use "top", "bottom" or "show".`);
  }
  const isReplaced = overwrites(position) && !target.isConnected;
  const element = isReplaced ? nodes.find(isElement) : target;
  if (place === 'show') return element?.scrollIntoView({ block: 'nearest' });
  const scroller = element === document.body ? document.scrollingElement : element;
  scroller?.scrollTo({ top: place === 'top' ? 0 : scroller.scrollHeight });
}

/** After a pushed link, the user starts to read at the fragment, or at the top of what is new. */
export function scrollAfterLink(top: Element | undefined): void {
  if (!goToFragment() && top && top.getBoundingClientRect().top < 0) top.scrollIntoView();
}
