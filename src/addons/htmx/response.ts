// What a reply's status and headers call for.
import { inherited, isElement, parseJson } from './attributes';
import { addClass } from './classes';
import { config, replaceable, type ResponseRule } from './config';
import { fire, fireError } from './events';
import { transformed } from './extensions';
import { savePage, updateHistory, type HistoryUpdate } from './history';
import { resolve, select } from './selectors';
import { stateOf } from './state';
import { swap } from './swap';
import { swapSpecOf } from './swap-syntax';
import type { AjaxContext, ResponseInfo, Values } from './types';

const STOP_POLLING = 286;

type Ajax = (verb: string, path: string, context: AjaxContext) => unknown;

/** Fires the events of a header: a list of names, or a JSON object of names and details. */
function fireListed(element: Element, header: string | null): void {
  if (header === null) return;
  if (!header.startsWith('{')) {
    for (const name of header.split(',')) fire(element, name.trim(), []);
    return;
  }
  for (const [name, value] of Object.entries(parseJson<Values>(header) ?? {})) {
    const detail: Values = value?.constructor === Object ? value : { value };
    // As in htmx, a target holds for the events after it too.
    element = resolve(detail.target ?? element);
    fire(element, name, detail);
  }
}

/** @returns Whether a header sends the user elsewhere. */
function followsRedirect(info: ResponseInfo, ajax: Ajax): boolean {
  const { xhr } = info;
  const location = xhr.getResponseHeader('HX-Location');
  if (location !== null) {
    const { path, ...context } = location.startsWith('{')
      ? JSON.parse(location)
      : { path: location };
    ajax('get', path, { ...context, push: context.push ?? 'true' });
    return true;
  }
  const redirect = xhr.getResponseHeader('HX-Redirect');
  const refreshes = xhr.getResponseHeader('HX-Refresh') === 'true';
  if (redirect !== null) replaceable.location.href = redirect;
  if (refreshes) replaceable.location.reload();
  if (redirect === null && !refreshes) return false;
  return (info.keepIndicators = true);
}

function historyUpdateFor(element: Element, info: ResponseInfo): HistoryUpdate | undefined {
  const { xhr, etc, pathInfo } = info;
  const pushHeader = xhr.getResponseHeader('HX-Push') ?? xhr.getResponseHeader('HX-Push-Url');
  const header = pushHeader ?? xhr.getResponseHeader('HX-Replace-Url');
  if (header === 'false') return;
  if (header) return { type: pushHeader ? 'push' : 'replace', path: header };

  const push = etc.push || inherited(element, 'hx-push-url');
  const replace = etc.replace || inherited(element, 'hx-replace-url');
  const replaces = !push && !!replace && replace !== 'false';
  const wanted = replaces ? replace : push || `${!!info.boosted}`;
  if (wanted === 'false') return;
  const path = `${wanted}` === 'true' ? pathInfo.responsePath || pathInfo.finalRequestPath : wanted;
  const anchor = pathInfo.anchor && !path.includes('#') ? '#' + pathInfo.anchor : '';
  return { type: replaces ? 'replace' : 'push', path: path + anchor };
}

function retarget(element: Element, selector: string): Element {
  const target = selector === 'this' ? element : select(element, selector);
  if (isElement(target)) return target;
  fireError(element, 'htmx:targetError', { target: selector });
  throw new Error(`The reply's target, "${selector}", matches nothing.`);
}

const ruleFor = (status: number): ResponseRule =>
  config.responseHandling.find(({ code = '' }) => new RegExp(code).test(`${status}`)) ?? {
    swap: false,
  };

/** @param decided The detail of `htmx:beforeSwap`, as the listeners have left it. */
function swapResponse(
  element: Element,
  info: ResponseInfo,
  decided: Values,
  update?: HistoryUpdate,
): void {
  const { xhr, target } = info;
  if (xhr.status === STOP_POLLING) stateOf(element).cancelled = true;
  const text = transformed(decided.serverResponse, xhr, element);
  if (update) savePage();
  const spec = { ignoreTitle: decided.ignoreTitle, ...swapSpecOf(element, decided.swapOverride) };
  addClass(target, config.swappingClass);
  const selector = xhr.getResponseHeader('HX-Reselect') ?? (info.select || decided.selectOverride);
  const fireLater = (header: string) => (): void =>
    fireListed(element.isConnected ? element : document.body, xhr.getResponseHeader(header));
  swap(target, text, spec, {
    select: selector === 'unset' ? null : selector || inherited(element, 'hx-select'),
    selectOOB: info.etc.selectOOB || inherited(element, 'hx-select-oob'),
    eventInfo: info,
    anchor: info.pathInfo.anchor,
    contextElement: element,
    beforeSwapCallback: () => update && updateHistory(update, info),
    afterSwapCallback: fireLater('HX-Trigger-After-Swap'),
    afterSettleCallback: fireLater('HX-Trigger-After-Settle'),
  });
}

/** @param ajax Makes the request that `HX-Location` asks for. */
export function handleResponse(element: Element, info: ResponseInfo, ajax: Ajax): void {
  const { xhr, target: firstTarget } = info;
  if (!fire(element, 'htmx:beforeOnLoad', info)) return;
  fireListed(element, xhr.getResponseHeader('HX-Trigger'));
  if (followsRedirect(info, ajax)) return;

  const update = historyUpdateFor(element, info);
  const rule = ruleFor(xhr.status);
  for (const selector of [rule.target, xhr.getResponseHeader('HX-Retarget')]) {
    if (selector) info.target = retarget(element, selector);
  }
  const decided = {
    shouldSwap: rule.swap,
    serverResponse: xhr.response,
    isError: !!rule.error,
    ignoreTitle: config.ignoreTitle || rule.ignoreTitle,
    selectOverride: rule.select,
    swapOverride: xhr.getResponseHeader('HX-Reswap') ?? info.etc.swapOverride ?? rule.swapOverride,
    ...info,
  };
  if (rule.event && !fire(firstTarget, rule.event, decided)) return;
  if (!fire(firstTarget, 'htmx:beforeSwap', decided)) return;

  const { target, isError } = decided;
  Object.assign(info, { target, failed: isError, successful: !isError });
  if (decided.shouldSwap) swapResponse(element, info, decided, update);
  if (isError) {
    // Pages show and match this text, so it is the one that htmx gives.
    const error = `Response Status Error Code ${xhr.status} from ${info.pathInfo.requestPath}`;
    fireError(element, 'htmx:responseError', { error, ...info });
  }
}
