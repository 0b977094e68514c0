// `mix-sync`: callers that name one element take turns.
import type { Ticket } from '../../http/gate';
import { isRead } from '../../http/prepare';
import { isOff } from '../elements';
import { lookUpSetting, setting, type Caller } from './callers';

export interface Sync {
  /** The element that the callers name. */
  group: Element;
  mode: 'drop' | 'replace' | 'queue';
}

/** A request's place among the others. */
export interface Turn {
  /** Set if the request must wait, until this resolves. */
  ready?: Promise<unknown>;
  end(): void;
}

interface Pending {
  group: Element;
  ticket: Ticket;
  ended: Promise<void>;
}

const pending = new Set<Pending>();

/** htmx writes a colon before the mode, and has modes that are only named here to be refused. */
const SELECTOR_AND_MODE = /^([^]*?)(?:(?:^|\s*:\s*|\s+)(drop|replace|queue(?:\s+\w+)?|abort))?$/i;

/** Throws if the attribute is at fault. */
export function readSync(caller: Caller): Sync | undefined {
  const text = setting(caller, 'mix-sync')?.trim();
  if (text === undefined || isOff(text)) return;
  const [, selector, word = 'drop'] = SELECTOR_AND_MODE.exec(text)!;
  const mode = word.toLowerCase();
  if (mode !== 'drop' && mode !== 'replace' && mode !== 'queue') {
    throw new Error(`mix-sync="${text}" has no mode "${word}". Use drop, replace or queue.`);
  }
  const [group] = lookUpSetting(caller, 'mix-sync', selector || 'this');
  if (!group) {
    throw new Error(
      `mix-sync="${text}" matches no element. Write a selector, then drop, replace or queue.`,
    );
  }
  return { group, mode };
}

const pendingIn = ({ group }: Sync): Pending[] =>
  [...pending].filter((each) => each.group === group && !each.ticket.signal.aborted);

export const isDropped = (sync?: Sync): boolean =>
  sync?.mode === 'drop' && pendingIn(sync).length > 0;

function cancelIfRead({ ticket }: Pending): void {
  if (isRead(ticket.method)) ticket.cancel();
}

/** Enters a request. `replace` cancels the group's reads, and like `queue` waits for its writes. */
export function takeTurn(ticket: Ticket, sync: Sync): Turn {
  if (sync.mode === 'replace') pendingIn(sync).forEach(cancelIfRead);
  const earlier = pendingIn(sync).map(({ ended }) => ended);
  let resolve: () => void;
  const ended = new Promise<void>((settle) => (resolve = settle));
  const own: Pending = { group: sync.group, ticket, ended };
  pending.add(own);
  return {
    ready: earlier.length ? Promise.all(earlier) : undefined,
    end() {
      pending.delete(own);
      resolve();
    },
  };
}
