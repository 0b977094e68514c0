// The extension `response-targets`: `hx-target-404` and its like name a target for a status.
import { inherited } from './attributes';
import { config } from './config';
import { selectFor } from './selectors';
import type { Extension } from './types';

/** From the most exact to the widest. A wildcard is `*` or `x`. */
function patternsFor(status: number): string[] {
  const [first, second] = `${status}`;
  const widened = [`${first}${second}*`, `${first}*`, `${first}**`, '*', '***'];
  const patterns = widened.flatMap((pattern) => [pattern, pattern.replaceAll('*', 'x')]);
  return [`${status}`, ...patterns, ...(status >= 400 ? ['error'] : [])];
}

function targetFor(element: Element, status: number): Element | undefined {
  for (const pattern of patternsFor(status)) {
    const name = 'hx-target-' + pattern;
    const selector = inherited(element, name);
    if (selector) return selectFor(element, name, selector);
  }
}

export const responseTargets: Extension = {
  onEvent(name, { detail }) {
    if (name !== 'htmx:beforeSwap' || detail.xhr.status === 200) return;
    const { xhr, requestConfig } = detail;
    const keepsTarget =
      config.responseTargetPrefersExisting ||
      (config.responseTargetPrefersRetargetHeader && xhr.getResponseHeader('HX-Retarget'));
    const target = keepsTarget ? detail.target : targetFor(requestConfig.elt, xhr.status);
    if (!target) return;
    const isError = detail.isError
      ? !config.responseTargetUnsetsError
      : config.responseTargetSetsError;
    Object.assign(detail, { target, isError, shouldSwap: true });
  },
};
