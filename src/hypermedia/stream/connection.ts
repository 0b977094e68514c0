// Keeps a stream or a socket connected while its page is live, without hammering the server.
import { LONGEST_DELAY } from '../while-connected';
import type { Cleanups } from '../../core/owner';

const SHORTEST_PAUSE = 100;
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;

/** How long a tab is hidden before it gives up its connection, of which a host gets only six. */
const HIDDEN_GRACE = 5000;

/** How one connection ended. */
export interface Ending {
  /** The server wants no further connection. */
  isFinal?: boolean;
  /** It brought a message, so the pause starts from its first length again. */
  wasSound?: boolean;
  /** The first length of the pause, in milliseconds. */
  pause?: number;
  /** The server's `Retry-After`, in milliseconds. */
  notBefore?: number;
}

export interface Transport {
  /** Holds one connection until it ends or the signal aborts. Never rejects. */
  connect(signal: AbortSignal): Promise<Ending>;
  /** Whether the connection is kept in a hidden tab. */
  staysWhenHidden(): boolean;
}

/** The pause doubles with each failure in a row. */
function pauseAfter({ pause = FIRST_PAUSE, notBefore = 0 }: Ending, failures: number): number {
  const first = Math.max(pause, SHORTEST_PAUSE);
  const grown = Math.max(first, notBefore, Math.min(first * 2 ** failures, LONGEST_PAUSE));
  // Pages that lost one server at once should not all come back at once.
  return grown * (1 + Math.random() / 4);
}

export function keepConnected({ connect, staysWhenHidden }: Transport, cleanups: Cleanups): void {
  /** Unset while suspended. */
  let controller: AbortController | undefined;
  let isFinal = false;
  let failures = 0;
  let earliestRetry = 0;
  let retryTimer: ReturnType<typeof setTimeout>;
  let hiddenTimer: ReturnType<typeof setTimeout>;

  async function connectWhenDue(signal: AbortSignal): Promise<void> {
    const began = performance.now();
    if (began < earliestRetry) {
      const delay = Math.min(Math.ceil(earliestRetry - began), LONGEST_DELAY);
      retryTimer = setTimeout(connectWhenDue, delay, signal);
      return;
    }
    const ending = await connect(signal);
    const now = performance.now();
    // A quiet connection that lasted was a sound one too.
    if (ending.wasSound || now - began > LONGEST_PAUSE) failures = 0;
    isFinal ||= !!ending.isFinal;
    if (isFinal || signal.aborted) return;
    earliestRetry = now + pauseAfter(ending, failures++);
    void connectWhenDue(signal);
  }

  function suspend(): void {
    clearTimeout(retryTimer);
    clearTimeout(hiddenTimer);
    controller?.abort();
    controller = undefined;
  }

  function resume(): void {
    clearTimeout(hiddenTimer);
    if (document.hidden)
      hiddenTimer = setTimeout(() => staysWhenHidden() || suspend(), HIDDEN_GRACE);
    if (!controller && !isFinal) void connectWhenDue((controller = new AbortController()).signal);
  }

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener('pagehide', suspend, { signal });
  addEventListener('pageshow', (event) => event.persisted && resume(), { signal });
  // A page that is being left turns hidden too, which must not connect it again.
  const onVisibilityChange = (): unknown => (controller || !document.hidden) && resume();
  document.addEventListener('visibilitychange', onVisibilityChange, { signal });
  cleanups.push(suspend, () => listening.abort());
  resume();
}
