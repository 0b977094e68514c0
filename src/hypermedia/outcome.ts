// Decides what the reply to a caller's request does to the page.
import { findAll, idOf, is, isElement } from '../core/dom';
import { attempt } from '../core/errors';
import { isEdited, isTickable, type Field } from '../core/fields';
import { findAnchor } from '../core/urls';
import { isOk } from '../http/transports';
import { setting, type Caller } from './callers';
import { attribute, has, isForm, LINK, type Emit } from './elements';
import { spareTyping } from './focus';
import { activate } from './pages';
import { parseReply } from './parsing';
import { deliver, followRedirect, mainSwap, peek, wholePage } from './replies';
import type { Delivery, Destination } from './replies';
import { overwrites } from './swaps';
import { download, type Received } from './transfer';
import { beginVisit, moves } from './visits';

const NOT_MARKUP = /^(image|audio|video|application)\/(?!xhtml)/;

let requestCount = 0;

/** The number of the request whose reply an element shows. */
const shownRequests = new WeakMap<Node, number>();

const withoutMarker = (url: string): string =>
  url.replace(/([?&])spa=yes(&|$)/, (_, before: string, after: string) => after && before);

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
  (status === 422 ||
    ![...headers].length ||
    (method !== 'DELETE' &&
      findAll<Field>(target, 'input,textarea').some(
        (field) => !isTickable(field) && isEdited(field),
      )));

/** After a link, the user starts to read at the fragment, or at the top of what is new. */
function scrollAfterLink(top: Element | undefined): void {
  const anchor = findAnchor();
  if (anchor) anchor.scrollIntoView();
  else if (top && top.getBoundingClientRect().top < 0) top.scrollIntoView();
}

/**
 * Reads the caller's attributes as its request starts.
 * @returns What applies the reply. It throws if the reply is unusable.
 */
export function expectReply(
  caller: Caller,
  destination: Destination | undefined,
  type: string,
  emit: Emit,
): (received: Received) => void {
  const { element, method, url = '' } = caller;
  const isGet = method === 'GET';
  const pushSetting = has(element, 'mix-on-url')
    ? undefined
    : setting(caller, 'mix-push-url')?.trim();
  const wantsPush = pushSetting !== undefined && pushSetting !== 'false';
  const number = ++requestCount;
  const movesBefore = moves;
  const sparingTyping = spareTyping();

  return (received) => {
    const { status, redirected } = received;
    if (received.attachment) return download(received);
    const address = withoutMarker(received.url) + (/#.*/.exec(url) ?? '');
    // A plain link may lead to a picture or a PDF, which is for the browser to show.
    if (caller.boost && isGet && NOT_MARKUP.test(received.headers.get('content-type')!)) {
      return location.assign(address);
    }
    const hasMovedOn = wantsPush && moves !== movesBefore;
    if (isGet && hasMovedOn) return;
    const reply = parseReply(received.text);
    if (followRedirect(reply, element)) return;

    const isForTarget = (isOk(status) && status !== 204) || status === 422;
    const wantsSwap = isForTarget && destination && !reply.isOnlyInstructions;
    const overwriting = wantsSwap && overwrites(destination.position);
    let main: Delivery['main'];
    try {
      if (wantsSwap) {
        const target = peek(destination.find);
        // A read is no longer wanted if its caller went away with its target, which is no fault, or
        // if another caller's newer reply has got there first.
        const isStale = target
          ? overwriting && shownRequests.get(target)! > number
          : !element.isConnected;
        if (isGet && isStale) return;
        if (target && overwriting && isEmptyByAccident(received, method, target)) {
          throw new Error('The reply is empty. To clear the target, send an empty template.');
        }
        main = mainSwap(reply, destination, element);
      } else if (isForTarget && reply.isDocument && !reply.instructions.length) {
        if (redirected || caller.boost) throw wholePage();
      }
    } catch (error) {
      if (!redirected) throw error;
      return location.assign(address);
    }

    const submitted = type === 'submit' && isForm(element) ? element : undefined;
    const delivery: Delivery = { emit, origin: element, main, submitted };
    // The address must not name content that had nowhere to go.
    const isLost = wantsSwap && !main;
    const pushes = wantsPush && !hasMovedOn && !isLost && isOk(status) && (isGet || redirected);
    if (pushes) {
      const push = (): void => {
        const typist = type === 'input' ? (idOf(element) ?? element) : undefined;
        delivery.place = beginVisit(/^(true)?$/.test(pushSetting) ? address : pushSetting, typist);
        if (reply.title) document.title = reply.title;
      };
      attempt(push, 'mix-push-url', element);
    }
    delivery.swapped = (nodes) => {
      const isPage = (page: Element): boolean => attribute(page, 'mix-on-url') === url;
      if (isGet || nodes.some((node) => findAll(node, '[mix-on-url]').some(isPage))) activate(url);
      const target = main && destination!.find();
      if (target && overwriting) shownRequests.set(target, number);
      if (pushes && is(element, LINK)) scrollAfterLink(target ?? nodes.find(isElement));
    };
    sparingTyping(() => deliver(reply, delivery));
  };
}
