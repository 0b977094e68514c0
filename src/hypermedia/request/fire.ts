// Decides whether a caller that was fired sends a request: now, after its pending one, or not at all.
import { report } from '../../core/errors';
import { markSent } from '../../dom/edits';
import { isTickable } from '../../dom/fields';
import { admit, type Gate, type Intent } from '../../http/gate';
import { isRead } from '../../http/prepare';
import { has, isForm } from '../elements';
import { activate, pagesFor } from '../reply/pages';
import { sendOverSocket } from '../stream/sockets';
import { SOCKET_METHOD, type Caller } from './callers';
import { noteSentValues } from './changed';
import { isConfirmed } from './confirm';
import { readPayload, type Payload } from './payload';
import { runRequest } from './requests';
import { isDropped, readSync, type Sync } from './turns';

/** One caller's requests. */
interface Traffic {
  pending: Gate;
  /** The values of the last request that was sent or queued. */
  summary?: string;
  /** Settles once the latest request has ended. */
  done?: Promise<void>;
}

/** One firing of a caller. */
interface Firing {
  caller: Caller;
  event?: Event;
  /** Sends even if the `mix-on-url` page for the URL is in the document. */
  always?: boolean;
  isConfirmed?: boolean;
}

const traffics = new WeakMap<Element, Traffic>();

/** The callers that each event has fired, so that a handler's `mixhtml()` does not double one. */
const fired = new WeakMap<Event, Element[]>();

export const isPending = (element: Element): boolean => !!traffics.get(element)?.pending.size;

/** A click or a submit asks for the same write again, whereas a click on a checkbox is an edit. */
const isRepeat = (event?: Event): boolean =>
  event?.type === 'submit' || (event?.type === 'click' && !isTickable(event.target as Element));

/** Notes that the caller's values are on their way. The result takes that back. */
function noteSent(caller: Caller, isSubmit: boolean): () => void {
  const { element } = caller;
  const undos = [noteSentValues(element)];
  if (isSubmit && isForm(element)) undos.push(markSent(element));
  return () => undos.forEach((undo) => undo());
}

function start(firing: Firing, traffic: Traffic, payload: Payload, sync?: Sync): void {
  const { caller, event } = firing;
  const { element, method, options } = caller;
  const type = event?.type ?? 'submit';
  // A write that follows the pending one leaves the fields as edits, which the first reply keeps.
  const onUnsent = noteSent(caller, type === 'submit' && (isRead(method) || !isPending(element)));
  if (method === SOCKET_METHOD) return sendOverSocket(caller, payload, type, onUnsent);
  const send = (): void => {
    const intent: Intent = { method };
    if (isRead(method)) intent.lane = sync?.mode === 'queue' ? undefined : 'read';
    // Each write of a script is meant, but of the edits during a save only the latest matters.
    else if (!options) Object.assign(intent, { key: [], retry: send });
    const ticket = admit(traffic.pending, intent);
    if (ticket) traffic.done = runRequest({ caller, payload, type, ticket, sync, onUnsent });
  };
  traffic.summary = payload.summary;
  send();
}

function decide(firing: Firing, traffic: Traffic): void {
  const { caller, event, always } = firing;
  const { element, method, url, options } = caller;
  const isWriting = !isRead(method) && !options && isPending(element);
  if (isWriting && isRepeat(event)) return;
  const sync = readSync(caller);
  if (isDropped(sync)) return;

  const payload = readPayload(caller);
  if (!payload) return;
  const isEdit = event?.type === 'input' || event?.type === 'change';
  if (isWriting && payload.summary === traffic.summary && !isEdit) return;
  const sendLater = (): Promise<void> => run({ ...firing, isConfirmed: true });
  if (!firing.isConfirmed && !isConfirmed(caller, sendLater)) return;

  const mayShowPage =
    method === 'GET' && !always && !payload.summary && !has(element, 'mix-trigger');
  if (mayShowPage && pagesFor(url).length) activate(url);
  else start(firing, traffic, payload, sync);
}

async function settled(element: Element): Promise<void> {
  const traffic = traffics.get(element);
  // A request that ends may start the write that was queued behind it.
  for (let done; done !== traffic?.done;) await (done = traffic!.done);
}

async function run(firing: Firing): Promise<void> {
  const { element, options } = firing.caller;
  const traffic: Traffic = traffics.get(element) ?? { pending: new Map() };
  traffics.set(element, traffic);
  try {
    decide(firing, traffic);
  } catch (error) {
    report(error, 'request', element);
  }
  await (options ? traffic.done : settled(element));
}

/**
 * Fires a caller. Resolves when its reply has been applied or nothing was sent, and never rejects.
 * @param always Sends even if the page for the URL is in the document.
 */
export function fire(caller: Caller, event?: Event, always?: boolean): Promise<void> {
  const { element } = caller;
  if (event) {
    const earlier = fired.get(event) ?? [];
    if (earlier.includes(element)) return settled(element);
    fired.set(event, [...earlier, element]);
    // A script may dispatch the same event again.
    setTimeout(() => fired.delete(event));
  }
  return run({ caller, event, always });
}
