// What a reply that swaps a part of the page does to the address and the title.
import { isOk } from '../../http/transports';
import { replaceEntry } from '../../navigation/history';
import { beginNavigation } from '../../navigation/newest';
import type { Received } from '../request/transfer';
import { addressLeftBehind } from '../visit/awaiting';
import { storageRuleOf } from '../visit/storage';
import type { Swap } from './commit';
import { addressOf, freshnessOf, type Exchange } from './exchange';
import type { HistoryChange, Plan } from './plan';
import { pushSwap, type Selection } from './pushed-swaps';

function selectionOf({ selectsPage, destination }: Exchange): Selection | undefined {
  if (!selectsPage) return;
  const { name, select, position } = destination!;
  return { target: name, select: select!, position };
}

/** @returns After a push, the way to swap that lets Back undo it. */
export function changeAddress(
  exchange: Exchange,
  plan: Plan,
  received: Received,
): Swap | undefined {
  const { caller, type, selectsPage, isRead, navigates, isAutomatic } = exchange;
  const { title, page } = plan.reply;
  // The selected part of a whole page stands for that page, also if it tells of an error.
  const isNewPage = selectsPage && !!page && plan.destination === exchange.destination;
  if (!(isOk(received.status) || isNewPage) || exchange.navigation.aborted) return;

  const own: HistoryChange = exchange.history ?? { mode: isNewPage ? 'push' : 'none' };
  // The address of a write is not one to load again, unless the server says so.
  const change = plan.history ?? (isRead || received.redirected ? own : { mode: 'none' });
  const url = change.url ?? addressOf(exchange, received);
  let swap: Swap | undefined;
  // Back has left the entry that the reply would replace, and the one that it reached must stay.
  const isAhead = !!addressLeftBehind();
  const isPushedByServer = plan.history?.mode === 'push' && !navigates && !isAutomatic;
  if (isAhead && !navigates && !isPushedByServer) return;
  if (change.mode === 'replace' && !isAhead) replaceEntry(url);
  else if (change.mode !== 'none') {
    if (isPushedByServer) beginNavigation();
    swap = pushSwap({
      url,
      freshness: freshnessOf(exchange),
      storage: storageRuleOf(received.headers),
      selection: selectionOf(exchange),
      typist: type === 'input' ? caller.element : undefined,
    });
  }
  if (title && (change.mode !== 'none' || (isNewPage && own.mode !== 'none')))
    document.title = title;
  return swap;
}
