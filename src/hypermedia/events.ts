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
  /** Cancelling it stops the request. */
  'mix:request': CustomEvent<MixRequestDetail>;
  'mix:progress': CustomEvent<{ loaded: number; total: number }>;
  /** Cancelling it stops the swap. */
  'mix:response': CustomEvent<{ status: number; headers: Headers; text: string }>;
  'mix:swap': CustomEvent<{ target: Element; nodes: Node[] }>;
  /** The status of a network failure or a timeout is 0. */
  'mix:error': CustomEvent<{ status: number; error: Error }>;
  'mix:end': CustomEvent<{ status: number; ok: boolean }>;
}

declare global {
  // Gives `addEventListener` these types on elements, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends MixEventMap {}
}
