// What the request side asks of the reply side: fetch, then plan and commit.
import type { MixRequestDetail } from '../events';
import type { Destination } from '../reply/destination';
import type { Received } from './transfer';

/** Made before `mix:request`, which may stop the request, so making it has no effects. */
export interface ExpectedReply {
  destination?: Destination;
  isVisit?: boolean;
  /** A whole page is wanted, of which a part is selected. */
  wantsPage?: boolean;
  /** Called just before the request is sent. `false` stops it. */
  begin?(request: MixRequestDetail): boolean | void;
  /** Cancels the request if it is a read. Read after `begin`. */
  signal?: AbortSignal;
  /** Used in place of a fetch. Read after `begin`. */
  prefetched?: Promise<Received>;
  /**
   * Plans and commits the reply, and throws if it is unusable.
   * @param reportStatus Fires the `mix:error` of an error status now, in place of afterwards.
   * Returns false if the page cancelled it.
   */
  apply(received: Received, reportStatus: () => boolean): void | Promise<void>;
  /**
   * Called after the `mix:error` of a network failure or a timeout.
   * @returns True if the browser takes the request over, so that there is no fault to report.
   */
  fail?(isCancelled: boolean): boolean | void;
  /** Called however the request ended, just before `mix:end`. */
  end?(): void;
}
