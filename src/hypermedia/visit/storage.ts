// Whether Back may show a saved copy of a page, or must ask the server.
import { writeCount } from '../../http/writes';

/** What a page's `Cache-Control` says about keeping it. The first page's is learnt later. */
export interface StorageRule {
  verdict: 'allowed' | 'forbidden' | 'unknown';
}

/** Kept with a saved copy. */
export interface Freshness {
  storage: StorageRule;
  /** `writeCount()` from before the request that led away from it. */
  writes: number;
  /** `writeCount()` after that request, if it was the submit of a form with typed text. */
  writesAfterSubmit?: number;
}

export const storageRuleOf = (headers: Headers): StorageRule => ({
  verdict: /\bno-store\b/i.test(headers.get('cache-control') ?? '') ? 'forbidden' : 'allowed',
});

/** Whether a saved copy may be shown at all, such as when the server is out of reach. */
export const mayBeShown = ({ storage }: Freshness): boolean => storage.verdict === 'allowed';

export const isFresh = (saved: Freshness): boolean =>
  mayBeShown(saved) && saved.writes === writeCount();
