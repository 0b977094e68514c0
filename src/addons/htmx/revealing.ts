// The triggers that wait for an element to come into view.
import { fire } from './events';
import { select } from './selectors';
import { addCleanup } from './state';
import type { TriggerSpec } from './types';

/** The mark goes into saved pages, so that Back does not fire the trigger again. */
const REVEALED = 'data-hx-revealed';
const SCROLL_PAUSE = 100;

const waiting = new Set<Element>();
let isCheckDue = false;

function revealIfInView(element: Element): void {
  if (!element.isConnected || element.hasAttribute(REVEALED)) return void waiting.delete(element);
  const { top, bottom } = element.getBoundingClientRect();
  if (top >= innerHeight || bottom < 0) return;
  waiting.delete(element);
  element.setAttribute(REVEALED, 'true');
  fire(element, 'revealed');
}

function checkSoon(): void {
  if (isCheckDue || !waiting.size) return;
  isCheckDue = true;
  setTimeout(() => {
    isCheckDue = false;
    waiting.forEach(revealIfInView);
  }, SCROLL_PAUSE);
}

export function watchRevealed(element: Element): void {
  waiting.add(element);
  addCleanup(element, () => waiting.delete(element));
  addEventListener('scroll', checkSoon);
  addEventListener('resize', checkSoon);
  revealIfInView(element);
}

export function watchIntersection(element: Element, { root, threshold }: TriggerSpec): void {
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && fire(element, 'intersect'),
    { root: root ? select(element, root) : null, threshold: parseFloat(threshold ?? '') || 0 },
  );
  observer.observe(element);
  addCleanup(element, () => observer.disconnect());
}
