/** Deferred scripts run while the document is "interactive", and so may scripts that come later. */
function hasParsedDocument(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'complete';
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return timing?.domContentLoadedEventStart > 0;
}

/** Runs the task on `DOMContentLoaded`, or now if that has come. */
export function whenReady(task: () => void): void {
  if (hasParsedDocument()) task();
  else document.addEventListener('DOMContentLoaded', task, { once: true });
}
