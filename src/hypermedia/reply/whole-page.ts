// A reply that takes the place of the whole page, and not of a part.
import { parseUrl, withoutFragment } from '../../core/urls';
import { findAll, is } from '../../dom/nodes';
import { isErrorStatus } from '../../http/transports';
import { beginNavigation } from '../../navigation/newest';
import { attribute, LINK } from '../elements';
import { METHOD_CALLER } from '../request/callers';
import type { Received } from '../request/transfer';
import { selectAll } from '../selectors';
import { addressLeftBehind } from '../visit/awaiting';
import { pageBoost } from '../visit/obstacles';
import { showPage } from '../visit/show';
import { peek } from './destination';
import { addressOf, freshnessOf, type Exchange } from './exchange';
import type { Reply } from './parsing';
import type { HistoryChange, Plan } from './plan';
import { mayLeave } from './typed-text';

export const hasMatch = ({ page }: Reply, selector: string | null | undefined): boolean =>
  !!page && !!selector && !!peek(() => selectAll(selector, page)[0]);

/** Whether the reply is an error that a page load would have shown, and that has no other place. */
export const isErrorPage = (exchange: Exchange, plan: Plan, { status }: Received): boolean =>
  exchange.standsForPage &&
  isErrorStatus(status) &&
  !!plan.reply.page &&
  plan.destination === exchange.destination;

export function replacesPage(exchange: Exchange, plan: Plan, received: Received): boolean {
  const { reply, destination } = plan;
  if (!reply.page || reply.isOnlyInstructions || hasMatch(reply, destination?.select)) return false;
  if (isErrorStatus(received.status)) return isErrorPage(exchange, plan, received);
  if (!destination && exchange.isVisit) return true;
  // A redirect has led to a page that the caller cannot use, such as a login.
  if (received.redirected) return !!destination || !reply.instructions.length;
  return exchange.selectsPage && received.status === 422;
}

function historyFor(exchange: Exchange, plan: Plan, isAnswer: boolean): HistoryChange {
  // Another caller's setting is for the reply that it had hoped for, and not for a login page.
  const own = exchange.isVisit ? exchange.history : undefined;
  const change = plan.history ?? (own && isAnswer ? { mode: own.mode } : own) ?? { mode: 'push' };
  const isReload = exchange.isRead && (change.url ?? exchange.url) === location.href;
  return isReload && change.mode === 'push' ? { mode: 'replace' } : change;
}

/** A page that is shown at another address than its own must still link and send to the same places. */
function resolveLinks(page: Document, own: string, address: string): void {
  if (own === withoutFragment(address) || page.querySelector('base[href]')) return;
  const targets = { href: LINK, action: 'form', formaction: '[formaction]', src: 'img[src]' };
  for (const [name, selector] of Object.entries(targets)) {
    for (const element of findAll(page, selector)) {
      const url = attribute(element, name) ?? '';
      const isCaller = is(element, METHOD_CALLER);
      const isRelative =
        !/^\s*(\/|[a-z][\w+.-]*:)/i.test(url) && !(name === 'href' && url[0] === '#');
      const absolute = isRelative && !isCaller && parseUrl(url, own);
      if (absolute) element.setAttribute(name, absolute.href);
    }
  }
}

export function showWholePage(
  exchange: Exchange,
  plan: Plan,
  received: Received,
): void | Promise<void> {
  const { caller, emit, navigation, submitted } = exchange;
  const isAnswer = !exchange.isRead && !received.redirected;
  const { mode, url } = historyFor(exchange, plan, isAnswer);
  const keepsAddress = isAnswer || mode === 'none';
  const fragment = /#.*/.exec(exchange.url)?.[0];
  const kept = new URL(fragment ?? location.hash, addressLeftBehind() ?? location.href).href;
  const address = url ?? (keepsAddress ? kept : addressOf(exchange, received));
  if (exchange.mustNotLeave() || (received.redirected && !mayLeave(address, emit))) return;
  if (keepsAddress)
    resolveLinks(plan.reply.page!, withoutFragment(addressOf(exchange, received)), address);
  return showPage({
    plan,
    received,
    address,
    mode,
    isAnswer,
    submitted,
    scroll: exchange.isVisit && !isErrorStatus(received.status) ? plan.scroll : null,
    boost: caller.boost ?? pageBoost(),
    signal: exchange.navigates ? navigation : beginNavigation(),
    freshness: freshnessOf(exchange),
  });
}
