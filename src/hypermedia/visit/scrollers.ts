// The scroll positions inside a page, such as of a `<main>` that scrolls in place of the window.
import { scrolled } from '../../dom/typing';
import { childElementsOf, locate, type Finder } from '../reply/locate';

export type Scrollers = [find: Finder, position: ScrollToOptions][];

export function saveScrollers(element: Element): Scrollers {
  if (!scrolled.has(element)) return [];
  const { scrollLeft: left, scrollTop: top } = element;
  const own: Scrollers = left || top ? [[locate(element), { left, top, behavior: 'instant' }]] : [];
  return own.concat(childElementsOf(element).flatMap(saveScrollers));
}

export function restoreScrollers(scrollers: Scrollers): void {
  for (const [find, position] of scrollers) find()?.scrollTo(position);
}
