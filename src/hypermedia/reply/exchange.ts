import { writeCount } from '../../http/writes';
import type { Emit } from '../elements';
import type { Caller } from '../request/callers';
import type { Received } from '../request/transfer';
import { shownPage } from '../visit/page';
import type { Freshness } from '../visit/storage';
import type { Destination } from './destination';
import type { HistoryChange, ReplySettings } from './plan';
import type { Purpose } from './purpose';
import { holdsTypedText } from './typed-text';

/** A request that has been sent, as its reply needs to know it. */
export interface Exchange extends Purpose {
  caller: Caller;
  /** The type of the event that fired it. */
  type: string;
  emit: Emit;
  url: string;
  isRead: boolean;
  settings: ReplySettings;
  history?: HistoryChange;
  errorDestination?: Destination;
  /** Aborts when the user navigates after this request began. */
  navigation: AbortSignal;
  /** Whether it began that navigation itself. */
  navigates: boolean;
  /** The user has not asked for it, so it overtakes no navigation. */
  isAutomatic: boolean;
  /** Whether the user has gone elsewhere since, or is on the way there and has not asked for this. */
  mustNotLeave(): boolean;
  /** A later request has a higher one. */
  number: number;
  /** `writeCount()` before it. */
  writes: number;
  submitted?: HTMLFormElement;
  sparingTyping(swaps: () => void): void;
  /** Whether the caller has left the page since. */
  isCallerGone(): boolean;
  /** Whether a visit has replaced the caller's page. */
  isPageGone(): boolean;
}

const withoutMarker = (url: string): string =>
  url.replace(/([?&])spa=yes(&|$)/, (_, before: string, after: string) => after && before);

/** Where the request ended up, as the address bar would show it. */
export const addressOf = ({ url }: Exchange, received: Received): string =>
  withoutMarker(received.url) + (/#.*/.exec(url) ?? '');

/** For the saved copy of what the reply is about to replace. */
export const freshnessOf = ({ writes, submitted }: Exchange): Freshness => ({
  storage: shownPage().storage,
  writes,
  writesAfterSubmit: submitted && holdsTypedText(submitted) ? writeCount() : undefined,
});
