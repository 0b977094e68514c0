// The events of callers, for users' type checkers.

/** The `detail` of `mix:request`. Each member may be changed. */
export interface MixRequestDetail {
  url: string;
  method: string;
  /** These win over the CSRF tokens and the headers of `configure`, which are added afterwards. */
  headers: Record<string, string>;
  body: FormData | URLSearchParams | Blob | string | undefined;
}

/** The events that bubble from a caller. */
export interface MixEventMap {
  /** Cancel it to ask in the page's own dialog, and call `proceed` if the user agrees. */
  'mix:confirm': CustomEvent<{ question: string; proceed(): Promise<void> }>;
  /** Cancelling it stops the request. */
  'mix:request': CustomEvent<MixRequestDetail>;
  'mix:progress': CustomEvent<{ loaded: number; total: number }>;
  /** Cancelling it stops the swap. */
  'mix:response': CustomEvent<{ status: number; headers: Headers; text: string }>;
  'mix:swap': CustomEvent<{ target: Element; nodes: Node[] }>;
  /** The status of a network failure or a timeout is 0. */
  'mix:error': CustomEvent<{ status: number; error: Error }>;
  'mix:end': CustomEvent<{ status: number; ok: boolean }>;
  /** A boosted link or form is about to be sent for a visit. Cancelling it stops that. */
  'mix:visit': CustomEvent<{ url: string }>;
  /** On the document, before a visit or Back takes the page away, and before it is saved. */
  'mix:unload': CustomEvent<Record<string, never>>;
  /** On the document, at the start and after each visit and restoration. */
  'mix:load': CustomEvent<{ url: string }>;
  /** A redirect is about to take the user away from typed text. Cancelling it stays on the page. */
  'mix:leave': CustomEvent<{ url: string }>;
  /** On the document: the page that has come cannot be visited. */
  'mix:fallback': CustomEvent<{ url: string; reason: string }>;
  /** A stream or a socket has connected. */
  'mix:open': CustomEvent<{ url: string }>;
  /** Its connection has ended, for now or for good. */
  'mix:close': CustomEvent<{ url: string }>;
  /** `name` is the stream's event name, or `'message'`. `text` may be changed. Cancelling skips it. */
  'mix:message': CustomEvent<{ text: string; name: string }>;
}

declare global {
  // Gives `addEventListener` these types on elements, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends MixEventMap {}
}
