// Decides what the reply to a caller's request does: a swap, a whole page, a file or nothing.
import { attempt } from '../../core/errors';
import { findAll, is, isElement } from '../../dom/nodes';
import { isAttachment } from '../../http/disposition';
import { isOwnOrigin } from '../../http/prepare';
import { isErrorStatus, isOk } from '../../http/transports';
import { announce } from '../../navigation/focus';
import { goToFragment, scrollToTop } from '../../navigation/scroll';
import { attribute, LINK, warnOnce } from '../elements';
import { handToBrowser } from '../request/files';
import type { Received } from '../request/transfer';
import { changeAddress } from './address';
import { commit, type Swap } from './commit';
import { peek, type Destination } from './destination';
import { addressOf, type Exchange } from './exchange';
import { applyHeaders } from './headers';
import { followRedirect } from './instructions';
import { activate } from './pages';
import { parseReply, type Reply } from './parsing';
import { planMainSwap, planReply, wholePageError, type MainSwap, type Plan } from './plan';
import { scrollAfterLink } from './scroll';
import { overwrites } from './swaps';
import { readTokens } from './tokens';
import { holdsTypedText, mayLeave } from './typed-text';
import { hasMatch, isErrorPage, replacesPage, showWholePage } from './whole-page';

/** The number of the request whose reply an element shows. */
const shownRequests = new WeakMap<Node, number>();

/**
 * An error page may be a bare heading, and any page may lack a doctype or have a warning printed
 * before it. A browser shows them all the same.
 */
function readReply(exchange: Exchange, { text, headers, status }: Received): Reply {
  const reply = parseReply(text, headers);
  const isBare = !reply.page && !reply.instructions.length && !!text.trim();
  const isPage = isErrorStatus(status)
    ? exchange.standsForPage
    : exchange.isVisit && !headers.has('mix-target') && (!!reply.title || /<body[\s>]/i.test(text));
  return isBare && isPage ? parseReply(text, headers, true) : reply;
}

/** Of a whole page, `mix-error-target` gets the selected part, or else what is in the body. */
function errorDestinationOf(exchange: Exchange, reply: Reply): Destination | undefined {
  const { errorDestination, destination, standsForPage } = exchange;
  if (!errorDestination) return standsForPage && reply.page ? destination : undefined;
  const select = destination?.select;
  return { ...errorDestination, select: hasMatch(reply, select) ? select : null };
}

function planFor(exchange: Exchange, received: Received): Plan {
  const plan = planReply(readReply(exchange, received), exchange.settings);
  if (isErrorStatus(received.status)) plan.destination = errorDestinationOf(exchange, plan.reply);
  applyHeaders(plan, received.headers, exchange.caller);
  const { status, text } = received;
  const hasContent = isErrorStatus(status) ? !!text.trim() : isOk(status) || status === 422;
  const isSaved = received.isFile && isOk(status);
  if (!hasContent || isSaved || status === 204 || plan.reply.isOnlyInstructions)
    plan.destination = undefined;
  return plan;
}

/**
 * An empty reply clears its target, as for a deleted row or a search with no results. But it must
 * not cost the user what they typed, and a connection that is dropped early can pass for a bare 200.
 */
const isEmptyByAccident = (
  { text, status, headers }: Received,
  method: string,
  target: Element,
): boolean =>
  !text &&
  (status === 422 || ![...headers].length || (method !== 'DELETE' && holdsTypedText(target)));

/**
 * A read is no longer wanted if its caller went away with its target, which is no fault, or if
 * another caller's newer reply has got there first.
 */
function isOutdated(exchange: Exchange, { find, position }: Destination): boolean {
  const target = peek(find);
  if (!target) return exchange.isCallerGone();
  return overwrites(position) && shownRequests.get(target)! > exchange.number;
}

/** @throws If the reply is unusable for its destination. */
function mainSwapOf({ caller }: Exchange, plan: Plan, received: Received): MainSwap | undefined {
  const { reply, destination } = plan;
  if (!destination) return;
  const target = peek(destination.find);
  const isOverwritten = target && overwrites(destination.position);
  if (isOverwritten && isEmptyByAccident(received, caller.method, target)) {
    throw new Error('The reply is empty. To clear the target, send an empty template.');
  }
  const isWhole = reply.page && !destination.select && !isErrorStatus(received.status);
  if (target && isWhole) throw wholePageError();
  return planMainSwap(reply, destination, caller.element);
}

/** Activates the caller's `mix-on-url` page: after any read, and after a write that brought it. */
function activateOwnPage({ caller: { url = '' }, isRead }: Exchange, nodes: Node[]): void {
  const isOwn = (page: Element): boolean => attribute(page, 'mix-on-url') === url;
  if (isRead || nodes.some((node) => findAll(node, '[mix-on-url]').some(isOwn))) activate(url);
}

function swapIn(exchange: Exchange, plan: Plan, received: Received): void | Promise<void> {
  const { caller, emit, submitted, selectsPage } = exchange;
  const { element } = caller;
  const { reply, destination } = plan;
  const isUnwanted = (): boolean =>
    exchange.isPageGone() ||
    (!!destination && exchange.isRead && isOutdated(exchange, destination));
  if (isUnwanted()) return;
  // Before the selected part is taken out of the reply.
  const updateTokens = reply.page && isOwnOrigin(received.url) && readTokens(reply.page);
  let main: MainSwap | undefined;
  try {
    main = mainSwapOf(exchange, plan, received);
  } catch (error) {
    if (!received.redirected) throw error;
    if (!exchange.mustNotLeave()) followRedirect(addressOf(exchange, received), emit, element);
    return;
  }

  function wrap(swapAll: (swap?: Swap) => Node[]): void {
    // A view transition takes a moment to start.
    if (isUnwanted()) return;
    const address = location.href;
    let swap: Swap | undefined;
    // The address must not name content that had nowhere to go.
    if ((main || !destination) && !received.isFile) {
      attempt(() => void (swap = changeAddress(exchange, plan, received)), 'mix-push-url', element);
    }
    const hasMoved = !!swap || location.href !== address;
    if (updateTokens) updateTokens();
    const nodes = swapAll(swap);
    if (!received.isFile) activateOwnPage(exchange, nodes);
    const target = main && peek(destination!.find);
    if (target && overwrites(destination!.position)) shownRequests.set(target, exchange.number);
    const startsAnew = is(element, LINK) || (selectsPage && submitted && location.href !== address);
    if (hasMoved && selectsPage) announce(document.title);
    if (!hasMoved || !startsAnew || plan.scroll != null) return;
    if (!selectsPage) scrollAfterLink(target ?? nodes.find(isElement));
    else if (!goToFragment()) scrollToTop();
  }
  const sparingTyping: typeof wrap = (swapAll) => exchange.sparingTyping(() => wrap(swapAll));
  return commit(plan, { emit, origin: element, main, submitted, wrap: sparingTyping });
}

const isWithoutEffect = ({ destination, reply, events, history }: Plan): boolean =>
  !destination && !reply.instructions.length && !events.length && !history;

/** A boosted link or form has got nothing that could be shown. */
function explainNoPage(exchange: Exchange, received: Received, reportStatus: () => boolean): void {
  const { caller, url, errorDestination } = exchange;
  const isFailedLink = isErrorStatus(received.status) && is(caller.element, LINK);
  if (received.text.trim()) {
    warnOnce(
      `The reply from ${url} is not shown: it is no whole page, and there is no mix-target.`,
    );
  } else if (isFailedLink && !errorDestination && reportStatus()) {
    // The browser has its own page for an error with no body.
    location.assign(url);
  }
}

/**
 * @param reportStatus Fires the `mix:error` of an error status, and tells whether nobody cancelled it.
 * @throws If the reply is unusable.
 */
export function applyReply(
  exchange: Exchange,
  received: Received,
  reportStatus: () => boolean,
): void | Promise<void> {
  const { caller, emit, standsForPage } = exchange;
  const isOvertaken = exchange.navigation.aborted;
  const address = addressOf(exchange, received);
  if (received.isFile && isOk(received.status)) {
    // A download takes the user nowhere, so it is wanted wherever they have gone.
    const isDownload = received.file && isAttachment(received.headers.get('content-disposition'));
    if (isDownload || !isOvertaken) handToBrowser(received, address);
    if (!isDownload) return;
  }
  const hasWalkedAway = exchange.isPageGone() || (isOvertaken && exchange.isCallerGone());
  if (hasWalkedAway || (isOvertaken && exchange.isRead && exchange.history)) return;
  if (received.isFile && !isOk(received.status) && standsForPage && !exchange.errorDestination) {
    return !isOvertaken && reportStatus() ? handToBrowser(received, address) : undefined;
  }

  const plan = planFor(exchange, received);
  const isPage = standsForPage && !!plan.reply.page && !plan.reply.isOnlyInstructions;
  if (exchange.mustNotLeave() && (isPage || plan.refresh || plan.redirect !== undefined)) return;
  if (plan.redirect !== undefined) return followRedirect(plan.redirect, emit, caller.element);
  if (plan.refresh) return location.reload();
  if (isErrorPage(exchange, plan, received) && !reportStatus()) return;
  if (replacesPage(exchange, plan, received)) return showWholePage(exchange, plan, received);
  if (standsForPage && !isOvertaken && isWithoutEffect(plan))
    explainNoPage(exchange, received, reportStatus);
  if (isPage && received.redirected && !mayLeave(address, emit)) return;
  return swapIn(exchange, plan, received);
}
