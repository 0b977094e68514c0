// `x-intersect`: runs an expression when the element scrolls into or out of view.
import type { Use } from './attributes';
import { evaluateLater } from './evaluation';
import { durationAfter } from './on';
import type { Directive } from './tree';

function thresholdOf(use: Use): number {
  if (use.has('full')) return 0.99;
  if (use.has('half')) return 0.5;
  // The digits are decimals, so `.threshold.5` is a half and `.threshold.05` a twentieth.
  const digits = use.after('threshold') ?? '0';
  return digits === '100' ? 1 : Number(`0.${digits}`);
}

function marginOf(use: Use): string {
  const start = use.modifiers.indexOf('margin') + 1;
  const words = start ? use.modifiers.slice(start, start + 4) : [];
  const lengths = words.filter((word) => /^-?\d+(px|%)?$/.test(word));
  return lengths.map((word) => word.replace(/\d$/, '$&px')).join(' ') || '0px';
}

export const intersect: Directive = {
  start(element, use) {
    const run = evaluateLater(element, use.expression);
    const threshold = thresholdOf(use);
    const dwells = use.has('dwell');
    let timer: number | undefined;

    function fire(): void {
      run();
      if (use.has('once')) stop();
    }

    function follow({ isIntersecting, intersectionRatio }: IntersectionObserverEntry): void {
      const isInView = isIntersecting && (!dwells || intersectionRatio >= threshold);
      if (isInView === (use.value === 'leave')) cancel();
      else if (!dwells) fire();
      else if (!document.hidden) timer ??= setTimeout(fire, durationAfter(use, 'dwell', 250));
    }

    function cancel(): void {
      clearTimeout(timer);
      timer = undefined;
    }

    /** Time in a hidden tab does not count. Observing anew reports where the element is now. */
    function restart(): void {
      cancel();
      observer.disconnect();
      observer.observe(element);
    }

    function stop(): void {
      cancel();
      observer.disconnect();
      document.removeEventListener('visibilitychange', restart);
    }

    const observer = new IntersectionObserver((entries) => entries.forEach(follow), {
      threshold,
      rootMargin: marginOf(use),
      root: use.has('parent') ? element.parentElement : null,
    });
    observer.observe(element);
    if (dwells) document.addEventListener('visibilitychange', restart);
    use.cleanup(stop);
  },
};
