// The objects that pages and extensions see. Their members have htmx's names.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Pages put anything in these.
export type Values = Record<string, any>;

/** One entry of `hx-trigger`. */
export interface TriggerSpec {
  trigger: string;
  eventFilter?: ((this: Element, event: Event) => unknown) & { source?: string };
  pollInterval?: number;
  changed?: boolean;
  once?: boolean;
  consume?: boolean;
  delay?: number;
  throttle?: number;
  from?: string;
  target?: string;
  queue?: string;
  root?: string;
  threshold?: string;
}

/** What `hx-swap` says. */
export interface SwapSpec {
  swapStyle?: string;
  swapDelay?: number;
  settleDelay?: number;
  transition?: boolean;
  ignoreTitle?: boolean;
  /** A number is the window's position. */
  scroll?: string | number;
  scrollTarget?: string | null;
  show?: string;
  showTarget?: string | null;
  focusScroll?: boolean;
}

/** The last argument of `htmx.swap`. */
export interface SwapOptions {
  select?: string | null;
  selectOOB?: string | null;
  /** The `detail` of the swap's events. */
  eventInfo?: object;
  anchor?: string;
  /** The element whose extensions apply. */
  contextElement?: Element;
  title?: string;
  historyRequest?: boolean;
  beforeSwapCallback?(): void;
  afterSwapCallback?(): void;
  afterSettleCallback?(): void;
}

/** What a swap leaves to do once it settles, and the elements that get its events. */
export interface Settling {
  tasks: (() => void)[];
  elts: Element[];
  title?: string;
}

/** The last argument of `htmx.ajax`. */
export interface AjaxContext {
  source?: Element | string;
  event?: Event;
  /** Handles the reply in place of the swap. */
  handler?(element: Element, info: ResponseInfo): void;
  target?: Element | string;
  swap?: string;
  values?: Values | FormData;
  headers?: Record<string, string>;
  select?: string;
  selectOOB?: string;
  push?: string;
  replace?: string;
}

/** What a script gave for a request, in place of attributes. */
export interface Overrides extends Omit<AjaxContext, 'source' | 'event' | 'target' | 'swap'> {
  /** Null if the script named one that is not in the page. */
  targetOverride?: Element | null;
  swapOverride?: string;
  returnPromise?: boolean;
}

/** A `FormData` whose values can also be read and written as properties. */
export type Parameters = FormData & Values;

export interface FieldError {
  elt: Element;
  message: string;
  validity: ValidityState;
}

/** The `detail` of `htmx:configRequest`. */
export interface RequestConfig {
  boosted?: boolean;
  useUrlParams: boolean;
  formData: FormData;
  parameters: Parameters;
  unfilteredFormData: FormData;
  unfilteredParameters: Parameters;
  headers: Record<string, string | null>;
  elt: Element;
  target: Element;
  verb: string;
  errors: FieldError[];
  withCredentials: boolean;
  timeout: number;
  path: string;
  triggeringEvent?: Event;
}

/** The `detail` of the events from `htmx:beforeRequest` on. */
export interface ResponseInfo {
  xhr: XMLHttpRequest;
  target: Element;
  requestConfig: RequestConfig;
  etc: Overrides;
  boosted?: boolean;
  select: string | null;
  pathInfo: {
    requestPath: string;
    finalRequestPath: string;
    responsePath?: string | null;
    anchor?: string;
  };
  failed?: boolean;
  successful?: boolean;
  keepIndicators?: boolean;
}

/** What `htmx.defineExtension` takes. It applies inside the elements that name it in `hx-ext`. */
export interface Extension {
  init?(api: Values): void;
  /** More elements that get `htmx:beforeProcessNode` and `htmx:afterProcessNode`. */
  getSelectors?(): string[] | null;
  /** Returning false cancels the event. */
  onEvent?(name: string, event: CustomEvent): unknown;
  transformResponse?(text: string, xhr: XMLHttpRequest | null, element: Element): string;
  /** Whether an out-of-band element takes part in such a swap itself, and not only its children. */
  isInlineSwap?(style: string): boolean;
  /** @returns Something truthy if it has swapped: best, the new nodes. */
  handleSwap?(
    style: string,
    target: Element,
    content: Element | DocumentFragment,
    settling: Settling,
  ): unknown;
  encodeParameters?(xhr: XMLHttpRequest, parameters: Parameters, element: Element): unknown;
}
