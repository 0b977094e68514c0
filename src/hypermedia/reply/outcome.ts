// The reply side of a caller's request: what it begins, and whether its reply is still wanted.
import { runCleanups, type Cleanups } from '../../core/owner';
import { resolveUrl } from '../../core/urls';
import { isRead } from '../../http/prepare';
import { writeCount } from '../../http/writes';
import { beginNavigation, currentNavigation } from '../../navigation/newest';
import { isForm, type Emit } from '../elements';
import type { Caller } from '../request/callers';
import { cacheModeFor, contextHeaders } from '../request/describe';
import type { ExpectedReply } from '../request/expected-reply';
import { isMoment } from '../request/trigger-syntax';
import { lookUpFirstPage } from '../visit/first-source';
import { shown } from '../visit/page';
import { showProgress } from '../visit/progress';
import { pauseRestoring } from '../visit/restore';
import { applyReply } from './apply';
import { errorDestinationOf } from './destination';
import type { Exchange } from './exchange';
import { spareTyping } from './focus';
import { historySettingOf, settingsOf, type HistoryChange } from './plan';
import { takePrefetched } from './prefetched';
import { purposeOf } from './purpose';

let requestCount = 0;

/** The navigations whose request is under way. */
const pendingNavigations = new WeakSet<AbortSignal>();

/** For each caller, the signal that aborts when a visit replaces the page that it last fired in. */
const stays = new WeakMap<Element, AbortSignal>();

/** Reads the caller's attributes as its request starts. */
export function expectReply(caller: Caller, type: string, emit: Emit): ExpectedReply {
  const { element, boost } = caller;
  const purpose = purposeOf(caller);
  const { standsForPage } = purpose;
  const wasConnected = element.isConnected;
  if (wasConnected) stays.set(element, shown().stay.signal);
  const stay = stays.get(element) ?? shown().stay.signal;
  // An edit made during a save is sent afterwards, even if the user has gone elsewhere by then.
  const isLeftBehind = !wasConnected && stays.has(element);
  const history: HistoryChange | undefined = isLeftBehind
    ? { mode: 'none' }
    : historySettingOf(caller);
  const changesAddress = standsForPage || (!!history && history.mode !== 'none');
  const isAutomatic = isMoment({ type });
  const navigates = changesAddress && !isLeftBehind && !isAutomatic;
  const settings = settingsOf(caller, purpose.destination);
  const errorDestination = errorDestinationOf(element);
  const cleanups: Cleanups = [];
  let exchange: Exchange;

  function beginOwnNavigation(): AbortSignal {
    cleanups.push(pauseRestoring());
    const navigation = beginNavigation();
    pendingNavigations.add(navigation);
    cleanups.push(() => pendingNavigations.delete(navigation));
    return navigation;
  }

  /** A read ends with its page, unless its caller is carried over to the next. */
  function endingWithPage(): AbortSignal {
    const controller = new AbortController();
    const end = (): unknown => element.isConnected || controller.abort();
    stay.addEventListener('abort', end);
    cleanups.push(() => stay.removeEventListener('abort', end));
    return controller.signal;
  }

  const expected: ExpectedReply = {
    ...purpose,
    begin(request) {
      const url = resolveUrl(request.url).href;
      if (purpose.isVisit && !emit('mix:visit', { url })) return false;
      const navigation = navigates ? beginOwnNavigation() : currentNavigation();
      const signal = (expected.signal = navigates ? navigation : endingWithPage());
      exchange = {
        ...purpose,
        caller,
        type,
        emit,
        url,
        settings,
        history,
        errorDestination,
        navigation,
        navigates,
        isAutomatic,
        mustNotLeave: () =>
          navigation.aborted || (isAutomatic && pendingNavigations.has(navigation)),
        isRead: isRead(request.method),
        number: ++requestCount,
        writes: writeCount(),
        submitted: type === 'submit' && isForm(element) ? element : undefined,
        sparingTyping: spareTyping(),
        isCallerGone: () => wasConnected && !element.isConnected,
        isPageGone: () => stay.aborted && !element.isConnected,
      };
      const headers = { ...contextHeaders(element, purpose), ...request.headers };
      const cache = cacheModeFor(purpose);
      expected.prefetched = takePrefetched({ ...request, headers, cache }, signal, !!boost);
      if (!standsForPage) return;
      void lookUpFirstPage();
      if (navigates) cleanups.push(showProgress(navigation));
    },
    apply: (received, reportStatus) => applyReply(exchange, received, reportStatus),
    fail(isCancelled) {
      // The browser has its own page for that, with a way to try again. A form keeps its text.
      if (!standsForPage || isCancelled || isForm(element) || !exchange?.isRead) return;
      if (history?.mode === 'replace') location.replace(exchange.url);
      else location.assign(exchange.url);
      return true;
    },
    end: () => runCleanups(cleanups),
  };
  return expected;
}
