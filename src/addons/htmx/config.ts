// What a page can set on the global `htmx`.
import type { TriggerSpec } from './types';

/** What happens to the replies whose status matches the regular expression `code`. */
export interface ResponseRule {
  code?: string;
  swap: boolean;
  error?: boolean;
  ignoreTitle?: boolean;
  select?: string;
  target?: string;
  swapOverride?: string;
  event?: string;
}

const defaults = {
  historyEnabled: true,
  historyCacheSize: 10,
  refreshOnHistoryMiss: false,
  historyRestoreAsHxRequest: true,

  defaultSwapStyle: 'innerHTML',
  defaultSwapDelay: 0,
  defaultSettleDelay: 20,
  attributesToSettle: ['class', 'style', 'width', 'height'],
  allowNestedOobSwaps: true,
  globalViewTransitions: false,
  ignoreTitle: false,
  scrollBehavior: 'instant' as ScrollBehavior,
  scrollIntoViewOnBoost: true,
  defaultFocusScroll: false,

  includeIndicatorStyles: true,
  indicatorClass: 'htmx-indicator',
  requestClass: 'htmx-request',
  addedClass: 'htmx-added',
  settlingClass: 'htmx-settling',
  swappingClass: 'htmx-swapping',

  allowEval: true,
  allowScriptTags: true,
  inlineScriptNonce: '',
  inlineStyleNonce: '',
  selfRequestsOnly: true,
  disableSelector: '[hx-disable], [data-hx-disable]',
  disableInheritance: false,
  triggerSpecsCache: null as Record<string, TriggerSpec[]> | null,

  withCredentials: false,
  timeout: 0,
  getCacheBusterParam: false,
  methodsThatUseUrlParams: ['get', 'delete'],
  reportValidityOfForms: false,
  responseHandling: [
    { code: '204', swap: false },
    { code: '[23]..', swap: true },
    { code: '[45]..', swap: false, error: true },
  ] as ResponseRule[],

  wsReconnectDelay: 'full-jitter' as 'full-jitter' | ((retries: number) => number),
  wsBinaryType: 'blob' as BinaryType,

  responseTargetUnsetsError: true,
  responseTargetSetsError: false,
  responseTargetPrefersExisting: false,
  responseTargetPrefersRetargetHeader: true,
};

/** The options of htmx 2, with its defaults. */
export type HtmxConfig = typeof defaults;

export const config: HtmxConfig = defaults;

/** The members of `htmx` that a page may replace. The global is this very object. */
export const replaceable = {
  logger: null as ((element: EventTarget, name: string, detail: unknown) => void) | null,
  /** Takes the place of the window's for redirects and reloads. */
  location: undefined as unknown as Pick<Location, 'href' | 'reload'>,
  createEventSource: (url: string): EventSource => new EventSource(url, { withCredentials: true }),
  createWebSocket: (url: string): WebSocket =>
    Object.assign(new WebSocket(url), { binaryType: config.wsBinaryType }),
};
